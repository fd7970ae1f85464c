"""An input of several rows, such as the positions of bolts: typed, pasted or sent as JSON."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calculators.engine.errors import UnreadableValue
from calculators.engine.inputs import Input, Number, Value
from calculators.engine.numbers import NO_BREAK_SPACE, canonical
from calculators.engine.text import Shown, Symbol, Text, joined
from calculators.engine.text import message as _
from calculators.engine.typed import is_blank, is_unit, skeleton, visible, with_unit

MOST_ROWS = 200
_LONGEST_TEXT = 100_000
# In any digits, or after `x =`: a row that is taken for headings would be lost.
_STARTS_AS_A_NUMBER = re.compile(r"(?:[^=≈]*[=≈])?[\W_]*\d")


def write_rows(rows: Sequence[Sequence[float]]) -> str:
    """The value of a Rows input. As one string it can be stored, compared and put in a link."""
    return "; ".join(" ".join(map(canonical, row)) for row in rows)


def rows_of(value: Value) -> list[tuple[float, ...]]:
    return [tuple(map(float, row.split())) for row in str(value).split(";")]


@dataclass(frozen=True)
class Rows(Input):
    columns: Sequence[Number]

    @property
    def symbols(self) -> Shown:
        return joined("; ", *(Symbol(column.notation) for column in self.columns))

    def read(self, typed: object, language: str) -> str:
        rows = self._split(typed) if isinstance(typed, str) else typed
        if not isinstance(rows, list | tuple):
            raise UnreadableValue(_("Give a list of rows."))
        if not rows:
            raise UnreadableValue(_("Give at least one row."))
        if len(rows) > MOST_ROWS:
            raise UnreadableValue(_too_many_rows())
        numbered = enumerate(rows, start=1)
        return write_rows([self._read_row(row, number, language) for number, row in numbered])

    def show(self, value: Value) -> Shown:
        units = [column.unit for column in self.columns]
        is_uniform = len(set(units)) == 1
        rows = (
            joined(
                ";" + NO_BREAK_SPACE,
                *(x if is_uniform else u.amount(x) for u, x in zip(units, row, strict=True)),
            )
            for row in rows_of(value)
        )
        listed = joined(", ", *(joined("", "(", row, ")") for row in rows))
        return units[0].amount(listed) if is_uniform else listed

    def _read_row(self, row: object, number: int, language: str) -> list[float]:
        names = [column.name for column in self.columns]
        if isinstance(row, Mapping) and set(row) == set(names):
            row = [row[name] for name in names]
        if not isinstance(row, list | tuple) or len(row) != len(names) or any(map(is_blank, row)):
            raise UnreadableValue(self._wrong_shape(number))
        values = []
        for column, cell in zip(self.columns, row, strict=True):
            try:
                values.append(column.read(cell, language))
            except UnreadableValue as error:
                where = _("Row {row}, {symbol}:", row=number, symbol=Symbol(column.notation))
                raise UnreadableValue(joined(" ", where, error.message)) from None
        return values

    def _wrong_shape(self, number: int) -> Text:
        names = ", ".join(column.name for column in self.columns)
        return _(
            "Row {row} needs one value for each of: {symbols} ({names}).",
            row=number,
            symbols=self.symbols,
            names=names,
        )

    def _split(self, text: str) -> list[list[str]]:
        if len(text) > _LONGEST_TEXT:
            raise UnreadableValue(_too_many_rows())
        lines = [line for line in text.splitlines() if visible(line).strip(";, ")]
        if len(lines) == 1 and "\t" not in lines[0]:
            # On one line a semicolon ends a row, unless it stands between the cells of one.
            parts = [visible(part) for part in lines[0].split(";") if visible(part)]
            if any(re.search(r"[0-9],? [-−+]?[0-9]", part) for part in parts):
                lines = parts
        if len(lines) > MOST_ROWS + 1:
            raise UnreadableValue(_too_many_rows())
        rows = [self._cells(line) for line in lines]
        if rows and not any(_STARTS_AS_A_NUMBER.match(cell) for cell in rows[0]):
            return self._under_headings(rows[0], rows[1:])
        return rows

    def _cells(self, line: str) -> list[str]:
        line = line if "\t" in line else visible(line)
        separator = next((mark for mark in ("\t", ";", ", ", " ") if mark in line), ",")
        cells = [visible(cell).strip('"') for cell in line.split(separator)]
        # A spreadsheet's selection may take in empty columns on either side.
        start, end = 0, len(cells)
        while end - start > len(self.columns) and "" in (cells[start], cells[end - 1]):
            start, end = (start + 1, end) if cells[end - 1] else (start, end - 1)
        return cells[start:end]

    def _under_headings(self, headings: list[str], rows: list[list[str]]) -> list[list[str]]:
        """Follow the order and the units that a pasted header states, as in `y, cm`."""
        if len(headings) != len(self.columns):
            raise UnreadableValue(self._wrong_shape(1))
        names, units = zip(*map(_name_and_unit, headings), strict=True)
        places = [
            next((i for i, name in enumerate(names) if name in _spellings(column)), None)
            for column in self.columns
        ]
        known = [place for place in places if place is not None]
        order = known if len(known) == len(places) else range(len(places))
        return [
            [with_unit(row[i], units[i]) for i in order] if len(row) == len(units) else row
            for row in rows
        ]


def _too_many_rows() -> Text:
    return _("There are too many rows: at most {limit} are allowed.", limit=MOST_ROWS)


def _name_and_unit(heading: str) -> tuple[str, str]:
    stated = re.fullmatch(r"(.*?) ?[,(\[] ?(.*?)[)\]]?", heading)
    name, unit = stated.groups() if stated else heading.rpartition(" ")[::2]
    return (_folded(name), unit) if stated or (name and is_unit(unit)) else (_folded(heading), "")


def _folded(name: str) -> str:
    return re.sub(r"[\W_]", "", skeleton(name).replace("у", "y"))


def _spellings(column: Number) -> set[str]:
    return {_folded(column.name), _folded(str(column.notation))}
