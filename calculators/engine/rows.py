"""An input of several rows, such as the positions of bolts: typed, pasted or sent as JSON."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass

from calculators.engine.errors import UnreadableValue
from calculators.engine.inputs import Input, Number, Value
from calculators.engine.numbers import NO_BREAK_SPACE, canonical
from calculators.engine.text import Shown, Symbol, Text, joined
from calculators.engine.text import message as _
from calculators.engine.typed import (
    is_blank,
    is_unit,
    one_value,
    respelled,
    skeleton,
    visible,
    with_unit,
)

MOST_ROWS = 200
_LONGEST_TEXT = 100_000
# In any digits, or after `x =`: a row that is taken for headings would be lost.
_STARTS_AS_A_NUMBER = re.compile(r"(?:[^=≈]*[=≈])?[\W_Øøф]*\d")


def write_rows(rows: Sequence[Sequence[float]]) -> str:
    """The value of a Rows input. As one string it can be stored, compared and put in a link."""
    return "; ".join(" ".join(map(canonical, row)) for row in rows)


def rows_of(value: Value) -> list[tuple[float, ...]]:
    return [tuple(map(float, row.split())) for row in str(value).split(";")]


@dataclass(frozen=True)
class Rows(Input):
    columns: Sequence[Number]
    _: KW_ONLY
    # Why these rows, each under the number that the user sees, make no joint; None if they do.
    fault: Callable[[Mapping[int, Sequence[float]]], Text | None] | None = None

    @property
    def symbols(self) -> Shown:
        return joined("; ", *(Symbol(column.notation) for column in self.columns))

    def read(self, typed: object, language: str) -> str:
        rows: Mapping[int, object]
        if isinstance(typed, str):
            rows = self._without_headings(self._split(typed))
        elif isinstance(typed, list | tuple):
            rows = dict(enumerate(typed, start=1))
        else:
            raise UnreadableValue(_("Give a list of rows."))
        if not rows:
            raise UnreadableValue(_("Give at least one row."))
        if len(rows) > MOST_ROWS:
            raise UnreadableValue(_too_many_rows())
        values = {number: self._read_row(row, number, language) for number, row in rows.items()}
        if self.fault and (fault := self.fault(values)):
            raise UnreadableValue(fault)
        return write_rows(list(values.values()))

    def portable(self, typed: str, language: str) -> str:
        with suppress(UnreadableValue):
            for cell in (cell for row in self._split(typed).values() for cell in row):
                typed = typed.replace(cell, respelled(cell, language, "en"))
        return typed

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
                values.append(column.read(one_value(cell), language))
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

    def _split(self, text: str) -> dict[int, list[str]]:
        """The cells of each row by its number. A blank row is left out, but counts."""
        if len(text) > _LONGEST_TEXT:
            raise UnreadableValue(_too_many_rows())
        numbered = enumerate(text.splitlines(), start=1)
        lines = {number: line for number, line in numbered if visible(line).strip(";, ")}
        if len(lines) == 1 and "\t" not in (line := next(iter(lines.values()))):
            # On one line a semicolon ends a row, unless it stands between the cells of one.
            parts = enumerate(map(visible, line.split(";")), start=min(lines))
            if re.search(r"[0-9],? [-−+]?[0-9]", visible(line)):
                lines = {number: part for number, part in parts if part}
        if len(lines) > MOST_ROWS + 1:
            raise UnreadableValue(_too_many_rows())
        return {number: self._cells(line) for number, line in lines.items()}

    def _cells(self, line: str) -> list[str]:
        line = line if "\t" in line else visible(line)
        separator = next((mark for mark in ("\t", ";", ", ", " ") if mark in line), ",")
        cells = [visible(cell).strip('"') for cell in line.split(separator)]
        # A spreadsheet's selection may take in empty columns on either side.
        start, end = 0, len(cells)
        while end - start > len(self.columns) and "" in (cells[start], cells[end - 1]):
            start, end = (start + 1, end) if cells[end - 1] else (start, end - 1)
        return cells[start:end]

    def _without_headings(self, rows: dict[int, list[str]]) -> dict[int, list[str]]:
        """Follow the order and the units that a pasted header states, as in `y, cm`."""
        top = min(rows, default=0)
        if not rows or any(_STARTS_AS_A_NUMBER.match(cell) for cell in rows[top]):
            return rows
        headings = rows[top]
        if len(headings) != len(self.columns):
            raise UnreadableValue(self._wrong_shape(top))
        names, units = zip(*map(_name_and_unit, headings), strict=True)
        places = [
            next((i for i, name in enumerate(names) if name in _spellings(column)), None)
            for column in self.columns
        ]
        known = [place for place in places if place is not None]
        order = known if len(known) == len(places) else range(len(places))
        return {
            number - top: (
                [with_unit(row[i], units[i]) for i in order] if len(row) == len(units) else row
            )
            for number, row in rows.items()
            if number > top
        }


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
