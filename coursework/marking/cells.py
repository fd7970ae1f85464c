"""The cells around the one that a step was read from."""

import re
from collections.abc import Iterator
from functools import lru_cache

from calculators.engine.inputs import Range
from calculators.engine.solution import Lookup, Named, Solution, Step
from calculators.engine.tables import Citation, HandbookTable
from calculators.engine.text import ENGLISH, SYMBOL_MARKUP, Shown

_NUMBER = re.compile(r"\d+(?:\.\d+)?")
# Nobody takes a diameter of 20 for a pitch of 2.5, though their columns adjoin.
_MISTAKABLE = Range(1 / 3, 3)


def adjoining_keys(citation: Citation, path: Solution) -> list[str]:
    """The rows above and below, and those that are so in a table without the rare sizes."""
    if len(citation.keys) != 1:
        return []
    key, all_keys = citation.keys[0], citation.table.keys
    series = (step.sizes.series for step in path.steps.values() if isinstance(step, Named))
    beside = (
        keys[place]
        for keys in (all_keys, *series)
        if key in keys
        for place in (keys.index(key) - 1, keys.index(key) + 1)
        if 0 <= place < len(keys)
    )
    return [other for other in dict.fromkeys(beside) if other in all_keys]


def in_row(step: Step, key: str) -> list[float]:
    """What the look-up gives if it is made in another row."""
    if not (found := _place_of(step)):
        return []
    table, _key, column, ends = found
    return _read(_row(table, key)[column], ends)


def in_adjoining_columns(step: Step) -> Iterator[float]:
    if not (found := _place_of(step)):
        return
    table, key, column, ends = found
    row, unit = _row(table, key), _heading(table.columns[column])[1]
    (right, *_others) = _read(row[column], ends)
    # The first column is what a row is found by.
    for other in (column - 1, column + 1):
        if 0 < other < len(row) and _heading(table.columns[other])[1] == unit:
            yield from (x for x in _read(row[other], ends) if right and x / right in _MISTAKABLE)


def by_symbol(citation: Citation) -> Iterator[tuple[str, float]]:
    """The cited row's plain numbers, each with the symbol that heads its column."""
    table = citation.table
    if len(citation.keys) == 1 and citation.keys[0] in table.keys:
        for heading, cell in zip(table.columns, _row(table, citation.keys[0]), strict=True):
            if isinstance(cell, int | float) and (symbol := _heading(heading)[0]):
                yield symbol, cell


def nominal_size(table: HandbookTable, key: str) -> float | None:
    """The number in a row's name, such as the 12 of M12."""
    numbers = _numbers(_row(table, key)[0]) if key in table.keys else ()
    return numbers[0] if len(numbers) == 1 else None


def _place_of(step: Step) -> tuple[HandbookTable, str, int, list[int]] | None:
    """A citation names a row. The column is the one with the value, and best with its symbol."""
    if not isinstance(step, Lookup) or not step.citation or len(step.citation.keys) != 1:
        return None
    table, key = step.citation.table, step.citation.keys[0]
    if key not in table.keys:
        return None
    symbol = str(step.quantity.notation).replace("′", "")
    places = [
        (_heading(table.columns[column])[0] != symbol, column == 0, column, ends)
        for column, cell in enumerate(_row(table, key))
        if (ends := [end for end, x in enumerate(_ends_and_middle(cell)) if x == step.derived])
    ]
    return (table, key, *min(places)[2:]) if places else None


def _row(table: HandbookTable, key: str) -> list[Shown]:
    return list(table.rows[table.keys.index(key)])


def _read(cell: Shown, ends: list[int]) -> list[float]:
    values = _ends_and_middle(cell)
    return list(dict.fromkeys(values[end] for end in ends if values))


def _ends_and_middle(cell: Shown) -> tuple[float, ...]:
    numbers = _numbers(cell)
    if len(numbers) not in (1, 2):
        return ()
    return numbers[0], (numbers[0] + numbers[-1]) / 2, numbers[-1]


@lru_cache(maxsize=4096)
def _numbers(cell: Shown) -> tuple[float, ...]:
    if isinstance(cell, int | float):
        return (float(cell),)
    digits = re.sub(r"(?<=\d)\s(?=\d{3})", "", ENGLISH.plain(cell))
    return tuple(map(float, _NUMBER.findall(digits)))


@lru_cache(maxsize=1024)
def _heading(heading: Shown) -> tuple[str, str]:
    """Its symbol and its unit; either may be missing."""
    symbol = SYMBOL_MARKUP.search(ENGLISH.marked_up(heading))
    _words, comma, unit = ENGLISH.plain(heading).rpartition(", ")
    return symbol[1] if symbol else "", unit if comma else ""
