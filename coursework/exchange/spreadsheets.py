"""Writes a table as XLSX or CSV, in which text stays text."""

import csv
import io
import re
from collections.abc import Sequence
from decimal import Decimal
from typing import TypeAlias

from calculators.engine.typed import visible

Cell: TypeAlias = str | Decimal | int | None
Rows: TypeAlias = Sequence[Sequence[Cell]]

_STARTS_A_FORMULA = ("=", "+", "-", "@")
_NARROWEST, _WIDEST = 8, 40


def to_xlsx(title: str, rows: Rows) -> bytes:
    """The first row is the headings."""
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    book = Workbook()
    page = book.worksheets[0]
    page.title = re.sub(r"[\\/*?:\[\]']", "-", visible(title))[:31] or "-"
    for line, row in enumerate(rows, start=1):
        for column, value in enumerate(row, start=1):
            cell = page.cell(line, column, visible(value) if isinstance(value, str) else value)
            if isinstance(value, str):
                cell.data_type = "s"
                # So that it stays text when someone edits the cell, too.
                cell.quotePrefix = value.startswith(_STARTS_A_FORMULA)
    for column, values in enumerate(zip(*rows, strict=True), start=1):
        heading = page.cell(1, column)
        heading.font, heading.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="top")
        longest = max(len(str(value or "")) for value in (*values[1:], str(values[0])[:16]))
        page.column_dimensions[get_column_letter(column)].width = min(
            max(longest + 2, _NARROWEST), _WIDEST
        )
    page.freeze_panes = "A2"
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def to_excel_csv(rows: Rows) -> bytes:
    """Excel in a Russian or Ukrainian locale needs the mark, semicolons and decimal commas."""
    return _csv(rows, ";", ",").encode("utf-8-sig")


def to_plain_csv(rows: Rows) -> bytes:
    return _csv(rows, ",", ".").encode()


def _csv(rows: Rows, separator: str, decimal_mark: str) -> str:
    def written(value: Cell) -> str:
        if isinstance(value, str):
            text = visible(value)
            return "'" * text.startswith(_STARTS_A_FORMULA) + text
        return "" if value is None else f"{Decimal(value).normalize():f}".replace(".", decimal_mark)

    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(map(written, row) for row in rows)
    return text.getvalue()
