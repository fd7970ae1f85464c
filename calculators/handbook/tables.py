"""The tables of the handbook: those that the calculators say they read."""

from collections.abc import Mapping, Sequence
from functools import cache

from calculators.engine.tables import HandbookTable
from calculators.engine.text import Text
from calculators.handbook.topics import Topic, topics_of
from calculators.joints.definition import Calculator
from calculators.joints.registry import all_calculators, families


@cache
def all_tables() -> Mapping[str, HandbookTable]:
    return {slug: t for c in all_calculators().values() for slug, t in c.all_tables.items()}


def readers_of(table: HandbookTable) -> list[Calculator]:
    return [c for c in all_calculators().values() if table.slug in c.all_tables]


def tables_of(topic: Topic) -> list[HandbookTable]:
    """A calculator that serves several topics would bring the tables of the others."""
    own = (all_calculators()[name] for name in topic.calculators if len(topics_of(name)) == 1)
    read = (slug for calculator in own for slug in calculator.all_tables)
    return [all_tables()[slug] for slug in dict.fromkeys((*topic.tables, *read))]


@cache
def by_family() -> Sequence[tuple[Text, Sequence[HandbookTable]]]:
    """Each table once, under the first family that reads it."""
    left = dict(all_tables())
    return [
        (family.title, tables)
        for family in families()
        if (tables := [left.pop(s) for c in family.calculators for s in c.all_tables if s in left])
    ]
