"""An author's tables, and how a value is read from one."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, TypeAlias

from calculators.authoring import names
from calculators.authoring.errors import Fault, Line, at
from calculators.authoring.sections import Block, cells_of
from calculators.authoring.units import NUMBER, unit_of
from calculators.engine.errors import SolveError
from calculators.engine.expressions import Quantity
from calculators.engine.inputs import Range
from calculators.engine.numbers import at_most, canonical
from calculators.engine.tables import Table
from calculators.engine.text import Shown, Symbol, joined
from calculators.engine.text import message as _
from calculators.engine.typed import skeleton
from calculators.engine.units import Unit

if TYPE_CHECKING:
    from calculators.authoring.scope import Scope

# None is a cell that is empty, or has a dash.
Cell: TypeAlias = float | Range | str | None
Row: TypeAlias = Sequence[Cell]
Key: TypeAlias = Quantity | str

MOST_COLUMNS = 40
DOTS = r"\s*(?:…|\.{2,3})\s*"
_DIGITS = r"[-−]?(?:[0-9]{1,3}(?: [0-9]{3})+|[0-9]{1,15})(?:[.,][0-9]{1,15})?"
_RANGE = re.compile(rf"({_DIGITS})(?:{DOTS}|\s*[–—÷-]\s*)({_DIGITS})")
_OPEN_RANGE = re.compile(rf"(?i:(до|up to|[<≤…])|св\.|свыше|понад|over|>)\s*({_DIGITS})")
_VAST = 1e15
CITED_STANDARD = re.compile(r",? (?i:GOST|ГОСТ|ДСТУ|ISO|OST|ОСТ) .*\d$")


@dataclass(frozen=True)
class Column:
    written: str
    unit: Unit = NUMBER

    @property
    def stored(self) -> str:
        return names.stored(self.written)

    def quantity(self, value: float, *, exact: bool = True) -> Quantity:
        return Quantity(
            f"{self.stored}.cell", names.notation(self.written), value, self.unit, exact
        )


@dataclass(frozen=True, eq=False)
class DataTable:
    # It answers to any of these.
    titles: Sequence[str]
    columns: Sequence[Column]
    rows: Sequence[Row]
    shown: Table
    is_of_the_handbook: bool = False
    # Read only by a text that names it, since `b(d)` would suit several and `K(x)` is a product.
    must_be_named: bool = False

    def is_called(self, title: str) -> bool:
        # A stored text may cite the standard without its year, or by another edition.
        bare = CITED_STANDARD.sub("", title) if self.is_of_the_handbook else title
        return any(_as_title(own) in (_as_title(title), _as_title(bare)) for own in self.titles)

    def place_of(self, column: str, keys: int = 1) -> int | None:
        places = (place for place, c in enumerate(self.columns) if c.stored == column)
        return next((place for place in places if place >= keys), None)

    def has_words(self, place: int) -> bool:
        return any(isinstance(row[place], str) for row in self.rows)

    def has_ranges(self, place: int) -> bool:
        return any(isinstance(row[place], Range) for row in self.rows)

    def read(self, place: int, keys: Sequence[Key]) -> Found:
        return self._read(self.rows, place, keys, 0)

    def _read(self, rows: Sequence[Row], place: int, keys: Sequence[Key], depth: int) -> Found:
        if depth == len(keys):
            if rows[0][place] is None:
                raise self._lacks(keys)
            return Found(rows[0][place])
        key = keys[depth]
        if isinstance(key, str) or self.has_words(depth):
            wanted = fold(key if isinstance(key, str) else canonical(key.value))
            same = [row for row in rows if fold(as_word(row[depth])) == wanted]
        else:
            column = self.columns[depth]
            # A heading with no unit is in that of whatever reads it.
            x = key.value if column.unit is NUMBER else key.value_in(column.unit)
            same = _rows_at(rows, depth, x)
            if not same:
                return self._between(rows, place, keys, depth, x)
        if not same:
            raise self._lacks(keys)
        return self._read(same, place, keys, depth + 1)

    def _between(
        self, rows: Sequence[Row], place: int, keys: Sequence[Key], depth: int, x: float
    ) -> Found:
        points = sorted({cell for row in rows if isinstance(cell := row[depth], float)})
        for x1, x2 in pairwise(points):
            if x1 < x < x2:
                y1, y2 = (
                    self._read([r for r in rows if r[depth] == end], place, keys, depth + 1).cell
                    for end in (x1, x2)
                )
                if isinstance(y1, float) and isinstance(y2, float):
                    return Found(y1 + (y2 - y1) * (x - x1) / (x2 - x1), (depth, x1, y1, x2, y2))
        raise self._lacks(keys)

    def _lacks(self, keys: Sequence[Key]) -> SolveError:
        shown = (k if isinstance(k, str) else joined(" = ", k.symbol, k.amount) for k in keys)
        refusal = _("The table “{table}” has no value for {keys}.", table=self.shown.title)
        return SolveError(refusal.fill(keys=joined("; ", *shown)))


@dataclass(frozen=True)
class Found:
    cell: Cell
    # If it was interpolated: by which key, and between which two points.
    between: tuple[int, float, float, float, float] | None = None


def _rows_at(rows: Sequence[Row], depth: int, x: float) -> list[Row]:
    def holds(cell: Cell, *, with_start: bool) -> bool:
        if isinstance(cell, Range):
            return x in cell and (with_start or not at_most(x, cell.low))
        return isinstance(cell, float) and x in Range(cell, cell)

    # Over 22, up to 30. Where no row ends at 22, this one takes it too.
    return [row for row in rows if holds(row[depth], with_start=False)] or [
        row for row in rows if holds(row[depth], with_start=True)
    ]


def fold(text: str) -> str:
    return re.sub(r"[\s_«»\"“”]", "", skeleton(text)).replace("×", "x").replace(",", ".")


def _as_title(text: str) -> str:
    # Ukrainian has two words for a thread.
    return fold(re.sub(r"(?i)\bріз(?:ь|і|ей|ьб[аиі]?)\b", "різь", text))


def as_word(cell: Cell) -> str:
    if isinstance(cell, Range):
        return f"{canonical(cell.low)}…{canonical(cell.high)}"
    return canonical(cell) if isinstance(cell, float) else cell or ""


def number_in(text: str) -> float | None:
    if not re.fullmatch(_DIGITS, text):
        return None
    return float(text.replace(" ", "").replace(",", ".").replace("−", "-"))


def cell_of(text: str) -> Cell:
    if not text.strip("-–—"):
        return None
    if ends := _RANGE.fullmatch(text):
        low, high = (number_in(end) or 0.0 for end in ends.groups())
        if low < high:
            return Range(low, high)
    if end := _OPEN_RANGE.fullmatch(text):
        limit = number_in(end[2]) or 0.0
        return Range(-_VAST, limit) if end[1] else Range(limit, _VAST)
    number = number_in(text)
    return text.strip("«»") if number is None else number


def column_of(heading: str) -> Column:
    """`symbol` or `symbol, unit`. Words before the symbol are only shown."""
    symbol, comma, spelling = heading.rpartition(",")
    unit = unit_of(spelling) if comma else None
    written = (symbol if unit else heading).strip().rpartition(" ")[2]
    if comma and not unit and names.is_name(symbol.strip()) and len(symbol) < 5:
        raise Fault(_("“{unit}” is not a unit known here.", unit=spelling.strip()[:40]))
    if not names.is_name(written) or len(written) > names.LONGEST_NAME:
        refusal = _("A column’s heading is a name, or a name and its unit: “{text}” is neither.")
        raise Fault(refusal.fill(text=heading[:60]))
    return Column(written, unit or NUMBER)


def read_table(block: Block) -> DataTable:
    with at(block.heading):
        if len(block.lines) < 2:
            raise Fault(_("A table needs a row of headings and at least one row below it."))
    top, *lines = block.lines
    headings = cells_of(top.text)
    with at(top):
        if len(headings) > MOST_COLUMNS:
            raise Fault(_("A table may have {limit} columns at most.", limit=MOST_COLUMNS))
        columns = [column_of(heading) for heading in headings]
    rows = [_row(line, len(columns)) for line in lines]
    shown = Table(
        joined("", block.name or _("Table")),
        [_shown_heading(text, column) for text, column in zip(headings, columns, strict=True)],
        [cells_of(line.text) for line in lines],
    )
    return DataTable([block.name], columns, rows, shown)


def _row(line: Line, width: int) -> Row:
    cells = cells_of(line.text)
    with at(line):
        if len(cells) != width:
            refusal = _("This row has {found} cells and the heading {wanted}. Divide cells by “|”.")
            raise Fault(refusal.fill(found=len(cells), wanted=width))
        if cell_of(cells[0]) is None or max(map(len, cells)) > 80:
            raise Fault(_("A row needs its first cell, and no cell may be over 80 characters."))
    return [cell_of(cell) for cell in cells]


def _shown_heading(text: str, column: Column) -> Shown:
    before, _name, after = text.partition(column.written)
    return joined("", before, Symbol(names.notation(column.written)), after)


def table_for(scope: Scope, column: str, keys: Sequence[str]) -> DataTable | None:
    """The table that `column(keys)` reads; None if it is a product."""
    known: Mapping[str, object] = scope.known
    if not all(key in known for key in keys):
        return None
    arguments = [scope.known[key] for key in keys]
    first = arguments[0]

    def suits(table: DataTable) -> bool:
        if table.must_be_named and table not in scope.used_tables:
            return False
        if table.place_of(column, len(keys)) is None:
            return False
        if table.is_of_the_handbook and table is not first.table and table not in scope.used_tables:
            # Or `d(x)` would never be a product.
            heads = {fold(as_word(row[0])) for row in table.rows}
            is_its_word = any(fold(each) in heads for each in first.words)
            is_its_key = table.columns[0].stored == first.stored and column not in scope
            return is_its_word or (is_its_key and first.unit is not None)
        return not (first.unit and column in scope and table.columns[0].stored != first.stored) or (
            not table.is_of_the_handbook
        )

    def fit(table: DataTable) -> tuple[bool, bool, int, bool]:
        named = sum(c.stored == a.stored for c, a in zip(table.columns, arguments, strict=False))
        is_of_its_kind = table.has_words(0) == (first.unit is None)
        return table is first.table, not table.is_of_the_handbook, named, is_of_its_kind

    return max(filter(suits, scope.tables), key=fit, default=None)
