"""The ESKD frame, and title blocks (forms 2 and 2a of GOST 2.104) as tables to type in."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from django.utils.translation import gettext as _
from docx.enum.table import WD_ALIGN_VERTICAL, WD_ROW_HEIGHT_RULE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Mm, Pt
from docx.text.paragraph import Paragraph

from calculators.reports.title_block import fitted, outside_the_frame
from calculators.reports.word.markup import field, legal, runs, twips
from calculators.reports.word.pictures import add_behind
from calculators.reports.word.styles import Look, borders
from calculators.reports.word.tables import (
    MILLIMETRES_A_POINT,
    Place,
    add,
    add_table,
    cells_of,
    close,
    rule,
)

# In millimetres.
_LEFT, EDGE, _WIDTH, _HEIGHT, _ROW = 20, 5, 185, 287, 5
_CHANGES = (0, 7, 17, 40, 55, 65)
_THICK, _THIN = 12, 4


@dataclass(frozen=True)
class _Box:
    left: int
    top: int
    right: int
    bottom: int
    text: str = ""
    size: float = 2.8
    is_field: bool = False
    flush_left: bool = False


def add_frame(header: Place) -> Paragraph:
    """In VML, which every Word since 2007 draws. A page border cannot stand 20 mm from the edge."""
    box = {"margin-left": _LEFT, "margin-top": EDGE, "width": _WIDTH, "height": _HEIGHT}
    style = "".join(f"{name}:{x / MILLIMETRES_A_POINT:.2f}pt;" for name, x in box.items())
    return add(
        header,
        "Header",
        f'<w:r><w:pict><v:rect style="position:absolute;{style}z-index:-251658240;'
        'mso-position-horizontal-relative:page;mso-position-vertical-relative:page" '
        'filled="f" strokecolor="black" strokeweight="1.5pt"/></w:pict></w:r>',
    )


def add_frame_with_margins(header: Place) -> None:
    """The archive's columns are never typed in, so the PDF's drawing of them serves."""
    add_behind(add_frame(header), outside_the_frame(""), _LEFT - 13, EDGE + _HEIGHT - 146)


def add_first_block(
    footer: Place,
    look: Look,
    designation: str,
    title: str,
    author: str,
    checker: str,
    institution: str,
) -> None:
    roles = (_("Drawn"), _("Checked"), "", _("Std. check"), _("Approved"))
    boxes = _changes()
    for row, (role, name) in enumerate(zip(roles, (author, checker, "", "", ""), strict=True)):
        top = 15 + _ROW * row
        cells = zip((0, *_CHANGES[2:]), _CHANGES[2:], (role, name, "", ""), strict=False)
        boxes += [
            _Box(x, top, right, top + _ROW, text, flush_left=True) for x, right, text in cells
        ]
    boxes += [
        _Box(65, 0, 185, 15, designation, 5),
        _Box(65, 15, 135, 40, title, 4.2),
        _Box(135, 15, 150, 20, _("Stage")),
        _Box(150, 15, 165, 20, _("Sheet")),
        _Box(165, 15, 185, 20, _("In all")),
        *(_Box(x, 20, x + 5, 25) for x in (135, 140, 145)),
        _Box(150, 20, 165, 25, "PAGE", 3.2, is_field=True),
        _Box(165, 20, 185, 25, "NUMPAGES", 3.2, is_field=True),
        _Box(135, 25, 185, 40, institution, 3.6),
    ]
    _add_block(footer, look, boxes)


def add_later_block(footer: Place, look: Look, designation: str) -> None:
    boxes = [
        _Box(65, 0, 175, 15, designation, 5),
        _Box(175, 0, 185, 5, _("Sheet")),
        _Box(175, 5, 185, 15, "PAGE", 3.9, is_field=True),
    ]
    _add_block(footer, look, [*_changes(), *boxes])


def _changes() -> list[_Box]:
    captions = (_("Rev."), _("Sheet"), _("Document no."), _("Signed"), _("Date"))
    return [
        _Box(left, top, right, top + _ROW, caption * (top == 10))
        for top in (0, 5, 10)
        for caption, left, right in zip(captions, _CHANGES, _CHANGES[1:], strict=False)
    ]


def _add_block(footer: Place, look: Look, boxes: Sequence[_Box]) -> None:
    edges = sorted({x for box in boxes for x in (box.left, box.right)})
    widths = [right - left for left, right in pairwise(edges)]
    # The gap that GOST 2.105 wants between the text and the block.
    add(footer, "Footer").paragraph_format.space_after = Mm(3)
    # A table's indent is to the outer edge of its line, and the frame's to the middle.
    indent = f'<w:tblInd w:w="{twips(_LEFT - look.margins[3] - 0.26)}" w:type="dxa"/>'
    rows = max(box.bottom for box in boxes) // _ROW
    table = add_table(footer, widths, rows, look=indent, margin=0.3)
    for index, (row, cells) in enumerate(zip(table.rows, cells_of(table), strict=True)):
        row.height, row.height_rule = Mm(_ROW), WD_ROW_HEIGHT_RULE.EXACTLY
        top = _ROW * index
        starting = {box.left: box for box in boxes if box.top <= top < box.bottom}
        for left, cell in zip(edges, cells, strict=False):
            if not (box := starting.get(left)):
                row._tr.remove(cell._tc)
                continue
            cell.width = Mm(box.right - left)
            cell._tc.grid_span = edges.index(box.right) - edges.index(left)
            if box.bottom - box.top > _ROW:
                cell._tc.vMerge = "restart" if box.top == top else "continue"
            rule(cell, _lines(box))
            cell.vertical_alignment = WD_ALIGN_VERTICAL.CENTER
            if box.top == top:
                _letter(cell, box)
            close(cell)


def _lines(box: _Box) -> str:
    """Thin between the rows for changes and signatures, and between the letters of the stage."""
    across = (5, 20, 25, 30, 35) if box.right <= _CHANGES[-1] else ()
    thin = {
        "top": box.top in across,
        "left": box.left in (140, 145),
        "bottom": box.bottom in across,
        "right": box.right in (140, 145),
    }
    return "".join(borders(side, eighths=_THIN if x else _THICK) for side, x in thin.items())


def _letter(cell: Place, box: _Box) -> None:
    size, xml = box.size, field(box.text, "1")
    if not box.is_field:
        width, height = box.right - box.left - 1, box.bottom - box.top - 0.6
        size, lines = fitted(legal(box.text), width, height, box.size)
        xml = runs(" ".join(lines))
    paragraph = add(cell, "TitleBlock", xml)
    if box.flush_left:
        paragraph.alignment = WD_ALIGN_PARAGRAPH.LEFT
        paragraph.paragraph_format.left_indent = Mm(0.4)
    for run in paragraph.runs:
        run.font.size = Pt(int(2 * size / MILLIMETRES_A_POINT) / 2)
