"""Gives a draft's task the department's tables, what reads them, and their schemes' pictures."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from typing import IO

from django.conf import settings
from django.db import transaction

from calculators.engine.errors import JointsError
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.reports.language import locale_of
from coursework.exchange.illustrations import read_illustration
from coursework.exchange.sheets import BadFile, Sheet
from coursework.exchange.variant_table import read_tables, with_readings
from coursework.models import Part
from coursework.services.assignments import lock_draft, save_part
from coursework.services.problems import discard_unused, keep_picture
from coursework.tasks.editing import edited
from coursework.tasks.exercise import SLOT, Exercise
from coursework.tasks.naming import label_of
from coursework.tasks.own_table import all_columns, as_stored, check_table, table_columns
from coursework.tasks.variant_tables import (
    Reading,
    VariantTable,
    givens_in,
    listed,
    reread,
    schemes_of,
)


def import_tables(*, part: Part, sheet: Sheet | None) -> list[Text]:
    """None removes them. Returns what the instructor should know."""
    tables, notes = _tables_in(sheet, _bare(part)) if sheet else ([], [])
    part.printed_tables, part.digits, part.column_digits = list(map(as_stored, tables)), [], {}
    part.table = []
    notes += _list_rows(part)
    _check_statement(part)
    vars(part).pop("exercise", None)
    save_part(part=part)
    remove_pictures(part=part, but=schemes_of(tables))
    return notes


def set_readings(
    *, part: Part, digits: Sequence[Reading], by_column: Mapping[str, Reading]
) -> list[Text]:
    part.digits, part.column_digits = list(digits), dict(by_column)
    notes = _list_rows(part)
    vars(part).pop("exercise", None)
    try:
        save_part(part=part)
    except JointsError as error:
        raise BadFile(error.message) from None
    return notes


def _bare(part: Part) -> Exercise:
    settings_kept = {n: x for n, x in part.ranges.items() if n not in part.original.task.drawn}
    return edited(part.original, "", settings_kept, part.asked, [], part.conventions)


def _tables_in(sheet: Sheet, exercise: Exercise) -> tuple[list[VariantTable], list[Text]]:
    """The usual givens are tried first, since a rare input may have the symbol of one."""
    locales = [locale_of(code) for code, _name in settings.LANGUAGES]

    def read(names: Sequence[str]) -> tuple[list[VariantTable], list[Text]]:
        inputs, notes = [exercise.calculator.inputs[name] for name in names], list(sheet.notes)
        return with_readings(read_tables(sheet, inputs, locales, notes)), notes

    try:
        return read(table_columns(exercise))
    except BadFile:
        with suppress(BadFile):
            return read(all_columns(exercise))
        raise


def _list_rows(part: Part) -> list[Text]:
    """Solves variants that between them have every row."""
    if not part.printed_tables:
        return []
    printed = list(map(VariantTable.from_json, part.printed_tables))
    variants = listed(reread(printed, part.digits, part.column_digits))
    checked = check_table(
        _bare(part),
        [(number, givens_in(picks)) for number, picks in variants.items()],
        part.rules.tolerance,
        {number: label_of(picks) for number, picks in variants.items()},
    )
    if checked.faults:
        raise BadFile(*checked.faults)
    part.table = checked.rows
    return checked.remarks


def _check_statement(part: Part) -> None:
    for name in SLOT.findall(part.statement):
        if name not in part.known_givens:
            refusal = _(
                "Your statement names “{name}”, which only the present table gives. Take it out "
                "of the statement first."
            )
            raise JointsError(refusal.fill(name=name))


def attach_pictures(*, part: Part, uploads: Mapping[str, IO[bytes]]) -> None:
    """By the name of each scheme. All of them, or none and a BadFile."""
    pictures = {
        scheme: read_illustration(upload, getattr(upload, "name", scheme))
        for scheme, upload in uploads.items()
    }
    with transaction.atomic():
        lock_draft(part.assignment)
        remove_pictures(part=part, but=set(schemes_of(part.exercise.tables)) - set(pictures))
        part.scheme_pictures.add(*(keep_picture(name, each) for name, each in pictures.items()))


@transaction.atomic
def remove_pictures(*, part: Part, but: Collection[str]) -> None:
    lock_draft(part.assignment)
    rows = list(part.scheme_pictures.exclude(name__in=but))
    part.scheme_pictures.remove(*rows)
    discard_unused(rows)
