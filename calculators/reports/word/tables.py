"""Tables: of values, and the unruled ones that hold things side by side."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise
from typing import TypeAlias

from docx.blkcntnr import BlockItemContainer
from docx.enum.table import WD_ALIGN_VERTICAL
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Mm
from docx.table import Table, _Cell
from docx.text.paragraph import Paragraph

from calculators.engine.text import Shown
from calculators.reports.blocks import Grid
from calculators.reports.language import active_locale
from calculators.reports.word.markup import elements, fill, plain, runs, twips
from calculators.reports.word.styles import Look, borders

Place: TypeAlias = BlockItemContainer

MILLIMETRES_A_POINT = 25.4 / 72
# At each side of a cell, in millimetres.
_MARGIN, _REFERENCE_MARGIN = 1.25, 0.4
# A table of fewer rows is kept on one page.
_SHORT_TABLE = 14
# A column of values with no more letters than this is centred.
_BRIEF_VALUE = 13


def add(place: Place, style: str, xml: str = "") -> Paragraph:
    return fill(place.add_paragraph(), style, xml)


def add_table(
    place: Place,
    widths: Sequence[float],
    rows: int = 1,
    *,
    look: str = "",
    style: str = "TableNormal",
    margin: float = _MARGIN,
) -> Table:
    """Its cells are empty, and each must be given a paragraph. `look` is its place or indent."""
    blocks = [child for child in place._element if not child.tag.endswith("}sectPr")]
    # Word joins tables that touch.
    if blocks and blocks[-1].tag.endswith("}tbl"):
        add(place, "Hairline")
    cells = "".join(
        f'<w:tc><w:tcPr><w:tcW w:w="{twips(x)}" w:type="dxa"/></w:tcPr></w:tc>' for x in widths
    )
    row = f"<w:tr><w:trPr><w:cantSplit/></w:trPr>{cells}</w:tr>"
    columns = "".join(f'<w:gridCol w:w="{twips(x)}"/>' for x in widths)
    margins = "".join(f'<w:{x} w:w="{twips(margin)}" w:type="dxa"/>' for x in ("left", "right"))
    [table] = elements(
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/>'
        f'<w:tblW w:w="{sum(map(twips, widths))}" w:type="dxa"/>{look}'
        f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>'
        f"<w:tblGrid>{columns}</w:tblGrid>{row * rows}</w:tbl>"
    )
    place._element._insert_tbl(table)
    return Table(table, place)


def cells_of(table: Table) -> list[list[_Cell]]:
    return [[_Cell(cell, table) for cell in row.tc_lst] for row in table._tbl.tr_lst]


def rule(cell: _Cell, xml: str) -> None:
    """Call it after merging and before aligning, which is the order that Word wants."""
    cell._tc.get_or_add_tcPr().extend(elements(f"<w:tcBorders>{xml}</w:tcBorders>"))


def close(cell: _Cell) -> None:
    """A cell must end in a paragraph."""
    if not cell._tc[-1].tag.endswith("}p"):
        add(cell, "Hairline")


def text_width(text: str, points: float, margin: float = _MARGIN) -> float:
    """An estimate, in millimetres."""
    ems = sum(0.3 if x in " .,:;()" else 0.72 if x.isupper() else 0.53 for x in text)
    return ems * points * MILLIMETRES_A_POINT + 2 * margin + 0.5


def add_grid(place: Place, grid: Grid, room: float, look: Look) -> None:
    count = len(grid.table.columns)
    rows = [[*row, *[""] * count][:count] for row in (grid.table.columns, *grid.table.rows)]
    say = active_locale().plain
    columns = [[say(x).replace("_", "") for x in column] for column in zip(*rows, strict=True)]
    are_brief = [all(len(text) <= _BRIEF_VALUE for text in column[1:]) for column in columns]
    are_brief[0] &= not grid.widths
    kind = "Reference" if grid.is_reference else "Table"
    size = look.reference_size if grid.is_reference else look.table_size
    margin = _REFERENCE_MARGIN if grid.is_reference else _MARGIN
    widths = [room * x / sum(grid.widths) for x in grid.widths]
    widths = widths or _fitted(columns, room, partial(text_width, points=size, margin=margin))
    if look.is_eskd:
        widths = [room * width / sum(widths) for width in widths]
    if grid.label:
        add(place, "TableCaption", runs(grid.label))
    table = add_table(place, widths, len(rows), style="TableGrid", margin=margin)
    table._tbl.tr_lst[0].trPr.extend(elements("<w:tblHeader/>"))
    for index, (row, cells) in enumerate(zip(rows, cells_of(table), strict=True)):
        for shown, cell, is_brief in zip(row, cells, are_brief, strict=True):
            paragraph = add(cell, kind + ("Text" if index else "Heading"), runs(shown))
            cell.vertical_alignment = WD_ALIGN_VERTICAL.CENTER
            if index and is_brief:
                paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER
            if 0 < index < len(rows) - 1 < _SHORT_TABLE:
                paragraph.paragraph_format.keep_with_next = True
    add(place, "TableGap")


def _fitted(
    columns: Sequence[Sequence[str]], room: float, width: Callable[[str], float]
) -> list[float]:
    """Room goes first to the longest words, then to whole values, and last to whole headings."""
    words = [max(width(x) for x in " ".join(column).split(" ")) for column in columns]
    values, headings = (
        [
            max([least, *(width(text) for text in column[start:])])
            for least, column in zip(words, columns, strict=True)
        ]
        for start in (1, 0)
    )
    for less, more in pairwise(([0.0] * len(columns), words, values, headings)):
        if sum(more) > room:
            share = (room - sum(less)) / (sum(more) - sum(less))
            return [low + share * (high - low) for low, high in zip(less, more, strict=True)]
    return headings


def add_facts(
    place: Place,
    rows: Sequence[Sequence[tuple[Shown, Shown]]],
    widths: Sequence[float],
    *,
    look: str = "",
    emphasis: str = "",
    height: float = 0,
) -> None:
    """Labelled values. An empty one is a line for a pen."""
    table = add_table(place, widths, len(rows), look=look)
    for facts, row, cells in zip(rows, table.rows, cells_of(table), strict=True):
        row.height = Mm(height) if height else None
        for (label, value), name, cell in zip(facts, cells[::2], cells[1::2], strict=False):
            add(name, "FormText", runs(label))
            add(cell, "FormText", runs(value, emphasis))
            if plain(label) and not plain(value):
                rule(cell, borders("bottom"))
            if height:
                name.vertical_alignment = cell.vertical_alignment = WD_ALIGN_VERTICAL.BOTTOM
        for cell in cells:
            close(cell)
