"""Makes a task's tables small enough for its sheet."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, zip_longest

from calculators.engine.solution import Pick
from calculators.engine.tables import Citation, Table, cite_among
from calculators.engine.text import Shown
from calculators.reports.language import active_locale
from coursework.marking.problem import Problem

# A longer table is cut to the rows round those of the givens, or else is folded.
_SHORT_TABLE = 8
_ROWS_AROUND = 2
# Of small print across the page, in each style.
_LETTERS_ACROSS = {"plain": 140, "eskd": 100}
_CELL_PADDING, _NARROWEST = 2, 3


def needed_rows(table: Table, problem: Problem) -> Table:
    """It is cut only where the givens name the rows, so what is left tells nothing of the key."""
    steps, given = problem.solve().steps.values(), set(_given_rows(table, problem))
    read = {row for step in steps if step.citation for row in _rows(table, step.citation)}
    is_picked_from = any(isinstance(step, Pick) and _lists_sizes_of(step, table) for step in steps)
    if len(table.rows) <= _SHORT_TABLE or not given or read - given or is_picked_from:
        return table
    rows = [
        row
        for place, row in enumerate(table.rows)
        if any(abs(place - theirs) <= _ROWS_AROUND for theirs in given)
    ]
    return Table(table.title, table.columns, rows)


def _lists_sizes_of(step: Pick, table: Table) -> bool:
    return not step.is_given and any(each.title == table.title for each in step.sizes.tables)


def _given_rows(table: Table, problem: Problem) -> Iterator[int]:
    for name, value in problem.givens.items():
        asked = problem.calculator.inputs.get(name)
        if asked and (citation := cite_among(asked.selects_from, value)):
            yield from _rows(table, citation)


def _rows(table: Table, citation: Citation) -> list[int]:
    """A task's table may be the handbook's with other columns."""
    cited = citation.table
    if cited.title != table.title or len(cited.rows) != len(table.rows):
        return []
    return [cited.keys.index(key) for key in citation.keys if key in cited.keys]


def shares_of_page(table: Table, style: str) -> list[float]:
    """About how much of the width each column needs, if only its heading is wrapped."""
    say = active_locale().plain

    def letters(heading: Shown, *cells: Shown) -> int:
        words = (*say(heading).split(), *map(say, cells))
        return max(_NARROWEST, *map(len, words)) + _CELL_PADDING

    columns = zip(table.columns, *table.rows, strict=False)
    return [letters(*column) / _LETTERS_ACROSS[style] for column in columns]


def folded(table: Table, style: str) -> Table:
    """A long, narrow table stands beside itself."""
    most = math.ceil(len(table.rows) / (_SHORT_TABLE // 2))
    folds = min(most, math.floor(1 / sum(shares_of_page(table, style))))
    if len(table.rows) <= _SHORT_TABLE or folds < 2:
        return table
    height = math.ceil(len(table.rows) / folds)
    pieces = [table.rows[start : start + height] for start in range(0, len(table.rows), height)]
    gap: Sequence[Shown] = [""] * len(table.columns)
    rows = [list(chain(*abreast)) for abreast in zip_longest(*pieces, fillvalue=gap)]
    return replace(table, columns=[*table.columns] * len(pieces), rows=rows)
