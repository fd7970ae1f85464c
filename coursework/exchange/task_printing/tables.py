"""Finds what each looked-up value depends on, and prints the tables that give it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import combinations
from typing import Any, TypeAlias, TypeVar

from calculators.engine.inputs import Range
from coursework.exchange.task_printing.spelling import Speller

# The values met together in one solution, by name.
Facts: TypeAlias = Mapping[str, Any]
T = TypeVar("T")


def by_keys(pairs: Sequence[tuple[Facts, T]], keys: Sequence[str]) -> dict[Any, T] | None:
    """None if these keys do not settle the value."""
    found: dict[Any, T] = {}
    for facts, value in pairs:
        row = tuple(facts.get(key) for key in keys)
        if None in row or found.setdefault(row, value) != value:
            return None
    return found


def band_of(name: str) -> str:
    """The fact that says in which row of sizes, such as 30…38, a given lies."""
    return f"{name}.band"


@dataclass
class Tables:
    speller: Speller
    facts: list[dict[str, Any]]
    # What a table may be read by: words, and bands of givens.
    keys: list[str] = field(default_factory=list)
    titles: dict[tuple[str, ...], str] = field(default_factory=dict)
    _columns: dict[tuple[str, ...], dict[str, dict[Any, Any]]] = field(default_factory=dict)

    def reading(self, name: str, title: str = "") -> str | None:
        """A number, or a look-up such as `b(d)`. None if no table can give it."""
        pairs = [(facts, facts[name]) for facts in self.facts if name in facts]
        for keys in (c for size in range(3) for c in combinations(self.keys, size)):
            if column := by_keys(pairs, keys):
                if not keys:
                    return self.speller.cell(column[()])
                self.add(keys, name, column, title)
                return f"{self.speller.symbols[name]}({'; '.join(map(self._symbol, keys))})"
        return None

    def add(self, keys: tuple[str, ...], name: str, column: dict[Any, Any], title: str) -> None:
        self._columns.setdefault(keys, {}).setdefault(name, column)
        if keys not in self.titles:
            title = re.split("[,:(]", title)[0].strip()
            is_free = title and title not in self.titles.values()
            own = " ".join(map(self._symbol, keys)).replace("_", " ")
            self.titles[keys] = title if is_free else own[0].upper() + own[1:]

    def columns_by(self, key: str) -> list[str]:
        return list(self._columns.get((key,), ()))

    def _symbol(self, key: str) -> str:
        return self.speller.symbols[key.removesuffix(".band")]

    def lines(self) -> list[str]:
        speller, lines = self.speller, []
        for keys, columns in self._columns.items():
            headings = [speller.heading(n.removesuffix(".band")) for n in (*keys, *columns)]
            rows = list(dict.fromkeys(row for column in columns.values() for row in column))
            cells = ([*row, *(c.get(row) for c in columns.values())] for row in _in_order(rows))
            lines += ["", f"{speller.keyword('table')} {self.titles[keys]}:"]
            lines += aligned([headings, *([speller.cell(x) for x in row] for row in cells)])
        return lines


def natural(cell: object) -> list[tuple[str, float]]:
    """A key that puts M8 before M10."""
    text = str(cell.low if isinstance(cell, Range) else cell).replace(",", ".")
    return [(a, float(b or 0)) for a, b in re.findall(r"(\D*)(\d+(?:\.\d+)?)?", text)]


def _in_order(rows: Sequence[tuple[Any, ...]]) -> list[tuple[Any, ...]]:
    return sorted(rows, key=lambda row: list(map(natural, row)))


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [" | ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
