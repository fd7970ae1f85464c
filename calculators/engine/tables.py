"""A handbook table as a reader sees it, and the rows of one that a solution cites."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

from calculators.engine.numbers import canonical
from calculators.engine.text import Shown, Text

Key = TypeVar("Key", str, float)


@dataclass(frozen=True)
class Table:
    title: Text
    columns: Sequence[Shown]
    rows: Sequence[Sequence[Shown]]

    def only(self, *columns: int) -> Table:
        rows = [tuple(row[index] for index in columns) for row in self.rows]
        return Table(self.title, tuple(self.columns[index] for index in columns), rows)


@dataclass(frozen=True)
class HandbookTable(Table):
    """A table with a page of its own, on which each row is known by a key."""

    slug: str
    source: Shown
    keys: Sequence[str]
    # How to read it, where the headings do not say.
    note: Text | None = None

    @classmethod
    def of(
        cls,
        slug: str,
        title: Text,
        source: Shown,
        columns: Sequence[Shown],
        rows: Mapping[Key, Sequence[Shown]],
        note: Text | None = None,
    ) -> HandbookTable:
        return cls(title, columns, tuple(rows.values()), slug, source, _spelled(rows), note)

    def cite(self, *keys: str | float) -> Citation:
        return Citation(self, _spelled(keys))


@dataclass(frozen=True, slots=True)
class Citation:
    table: HandbookTable
    keys: tuple[str, ...]


def cite_among(tables: Iterable[HandbookTable], key: str | float) -> Citation | None:
    """The row in whichever table has it. A size that is not standard is in none."""
    citations = (table.cite(key) for table in tables)
    return next((c for c in citations if c.keys[0] in c.table.keys), None)


def _spelled(keys: Iterable[str | float]) -> tuple[str, ...]:
    return tuple(key if isinstance(key, str) else canonical(key) for key in keys)
