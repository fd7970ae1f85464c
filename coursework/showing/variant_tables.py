"""A task's tables of variants, and who has which rows, for its instructor."""

from calculators.engine.tables import Table
from calculators.engine.text import Shown, Text, joined
from calculators.engine.text import message as _
from coursework.tasks.exercise import Exercise
from coursework.tasks.naming import READINGS, label_of
from coursework.tasks.variant_tables import (
    OF_THE_SCHEME,
    SCHEME,
    VariantTable,
    readings_of,
    spelled,
)


def title_of(table: VariantTable, place: int) -> Text:
    return _("Schemes") if table.lists_schemes else _("Table {number}", number=place + 1)


def caption_of(exercise: Exercise, name: str) -> Shown:
    return _("Scheme") if name == SCHEME else exercise.calculator.inputs[name].caption


def shown_tables(exercise: Exercise) -> list[Table]:
    """A single table is shown with what has been drawn for its rows."""
    inputs, tables = exercise.calculator.inputs, exercise.printed_tables
    if not exercise.rows or not inputs.keys() >= exercise.rows[0].keys():
        return []
    if tables[1:] or readings_of(tables)[1:]:
        return [_as_printed(exercise, table, place) for place, table in enumerate(tables)]
    columns = [asked for name, asked in inputs.items() if name in exercise.rows[0]]
    has_schemes = tables[0].scheme == SCHEME and not tables[0].lists_schemes
    rows = [
        (
            label_of(exercise.listed_picks[number]),
            *[problem.scheme] * has_schemes,
            *(c.show(problem.givens[c.name]) if c.name in problem.givens else "—" for c in columns),
        )
        for number, problem in exercise.numbered_table.items()
    ]
    heads = (_("Variant"), *[_("Scheme")] * has_schemes, *(c.caption for c in columns))
    title = joined(", ", _("Table of variants"), READINGS[readings_of(tables)[0]])
    return [Table(title, heads, rows)]


def _as_printed(exercise: Exercise, table: VariantTable, place: int) -> Table:
    inputs = exercise.calculator.inputs
    names = [name for name in table.columns if not (table.lists_schemes and name == table.scheme)]
    heads = [
        joined("", caption_of(exercise, name), " (", READINGS[table.by_column[name]], ")")
        if name in table.by_column
        else caption_of(exercise, name)
        for name in names
    ]
    rows = [
        (
            row.label,
            *(
                inputs[n].show(row.values[n]) if n in inputs else spelled(row.values[n])
                for n in names
            ),
        )
        for row in table.rows
    ]
    title = title_of(table, place)
    if table.reading != OF_THE_SCHEME and not table.by_column:
        title = joined(", ", title, READINGS[table.reading])
    return Table(title, (_("Scheme") if table.lists_schemes else _("Row"), *heads), rows)


def gaps_in(exercise: Exercise) -> list[Text]:
    """Where a table and the digit that reads it do not match."""
    gaps = []
    for place, table in enumerate(exercise.printed_tables):
        readings = {table.by_column.get(name, table.reading) for name in table.columns}
        if not all(isinstance(reading, int) for reading in readings):
            continue
        found = {digit: table.named(digit) or table.named(digit or 10) for digit in range(10)}
        title = title_of(table, place)
        if lacking := [str(digit) for digit, row in found.items() if row is None]:
            note = _("{table}: there is no row for the digits {digits}, so they count round it.")
            gaps.append(note.fill(table=title, digits=", ".join(lacking)))
        if unread := [row.label for row in table.rows if row not in found.values()]:
            note = _("{table}: one digit cannot reach the rows {rows}.")
            gaps.append(note.fill(table=title, rows=", ".join(unread)))
    return gaps
