"""Finds calculators by words in any of the site's languages, whichever the page is in."""

from collections.abc import Iterator, Set
from contextlib import suppress
from enum import IntEnum
from functools import cache

from calculators.engine.errors import JointsError
from calculators.engine.inputs import Choice
from calculators.engine.solution import Solution
from calculators.engine.text import Shown
from calculators.joints.definition import Calculator
from calculators.joints.registry import Family, all_calculators, families
from calculators.web.terms import found_among, sought_in, terms_in, usual_terms
from calculators.web.words import in_every_language


class Depth(IntEnum):
    """How far into a calculator a search looks. Each takes in those before it."""

    TITLE = 0
    # With its family and the course's usual terms.
    DESCRIPTION = 1
    # Inputs, steps, and the tables and standards that it reads.
    METHOD = 2
    # The options of its lists and the sizes in its tables.
    SIZES = 3


def search(query: str) -> list[Family]:
    """Those that have every word, at the least depth at which any has; the best named first."""
    sought = sought_in(query)

    def found(calculator: Calculator, depth: Depth) -> int:
        return len(found_among(sought, vocabulary(calculator, depth)))

    def has_all(calculator: Calculator, depth: Depth) -> bool:
        return found(calculator, depth) == len(sought)

    def rank(calculator: Calculator) -> tuple[int, int]:
        return -found(calculator, Depth.TITLE), -found(calculator, Depth.DESCRIPTION)

    everything = all_calculators().values()
    for depth in (Depth.DESCRIPTION, Depth.METHOD, Depth.SIZES):
        if matching := {c for c in everything if has_all(c, depth)}:
            break
    # "Key bearing" is every key with that step, whether or not its summary names it.
    matching |= {c for c in everything if found(c, Depth.TITLE) and has_all(c, Depth.METHOD)}
    narrowed = [
        Family(family.title, sorted(kept, key=rank))
        for family in families()
        if (kept := [c for c in family.calculators if c in matching])
    ]
    return sorted(narrowed, key=lambda family: rank(family.calculators[0]))


@cache
def vocabulary(calculator: Calculator, depth: Depth) -> Set[str]:
    terms = terms_in(in_every_language(list(_texts(calculator, depth))))
    return terms.union(vocabulary(calculator, Depth(depth - 1))) if depth else terms


def _texts(calculator: Calculator, depth: Depth) -> Iterator[Shown]:
    inputs, tables = calculator.inputs.values(), calculator.all_tables.values()
    match depth:
        case Depth.TITLE:
            yield from (calculator.slug, calculator.title)
        case Depth.DESCRIPTION:
            yield from (calculator.summary, usual_terms("calculators", calculator.slug))
            yield from (family.title for family in families() if calculator in family.calculators)
        case Depth.METHOD:
            yield from (asked.label for asked in inputs)
            yield from {step.label for s in _solutions(calculator) for step in s.steps.values()}
            for table in tables:
                yield from (table.title, table.source, usual_terms("tables", table.slug))
        case Depth.SIZES:
            yield from (o for i in inputs if isinstance(i, Choice) for o in i.options.values())
            yield from (key for table in tables for key in table.keys)


def _solutions(calculator: Calculator) -> Iterator[Solution]:
    """Of the example, and of each other mode, which has steps of its own."""
    yield calculator.solve(calculator.values(calculator.example))
    choices = [asked for asked in calculator.inputs.values() if isinstance(asked, Choice)]
    unchanged = {choice.name: choice.default for choice in choices} | dict(calculator.samples)
    for mode in {asked.when for asked in calculator.inputs.values() if asked.when}:
        with suppress(JointsError):
            yield calculator.solve(calculator.values(unchanged | {mode.choice: mode.options[0]}))
