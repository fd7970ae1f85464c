"""Sets each kind of block."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import assert_never

from docx.document import Document as WordFile
from docx.enum.table import WD_ALIGN_VERTICAL
from docx.enum.text import WD_TAB_ALIGNMENT
from docx.shared import Mm, Pt

from calculators.engine.expressions import Expression
from calculators.engine.text import Shown, joined
from calculators.figures.chart import Chart
from calculators.figures.drawing import Drawing, Picture
from calculators.reports import blocks
from calculators.reports.word import markup
from calculators.reports.word.equations import displayed, equations
from calculators.reports.word.markup import TAB, lines_of, plain, runs
from calculators.reports.word.pictures import add_picture
from calculators.reports.word.styles import Look, borders
from calculators.reports.word.tables import (
    MILLIMETRES_A_POINT,
    Place,
    add,
    add_facts,
    add_grid,
    add_table,
    cells_of,
    close,
    rule,
    text_width,
)
from calculators.reports.worked import Line

# In millimetres.
_NUMBER_WIDTH, _BOX_WIDTH, _BOX_HEIGHT, _CELL_MARGINS, _GAP = 14, 42, 6, 2.5, 4


@dataclass(frozen=True)
class Body:
    file: WordFile
    look: Look

    def set(self, place: Place, items: Sequence[blocks.Block], room: float) -> None:
        for before, block in zip((None, *items), items, strict=False):
            runs_on = isinstance(before, blocks.Heading) and before.runs_on
            if runs_on and isinstance(block, blocks.Equation) and not self.look.is_eskd:
                heading = place.paragraphs[-1]
                line = runs("\u2003") + "".join(equations(block.line, math.inf))
                heading._p.extend(markup.elements(line))
                heading.paragraph_format.keep_with_next = False
                continue
            is_announced = isinstance(block, blocks.Grid | blocks.Equation) and block.number
            if is_announced and isinstance(before, blocks.Paragraph) and plain(before.text):
                place.paragraphs[-1].paragraph_format.keep_with_next = True
            self._block(place, block, room)

    def _block(self, place: Place, block: blocks.Block, room: float) -> None:
        match block:
            case blocks.Title():
                self._title(place, block)
            case blocks.Heading(text, level, number):
                lead = number and number + (" " if self.look.is_eskd else ". ")
                add(place, self.look.heading(min(level, 2)), runs(lead) + runs(text))
            case blocks.Paragraph(text, kind):
                for line in lines_of(text):
                    add(place, kind.title() or "BodyText", line)
            case blocks.Items(items):
                self._items(place, items)
            case blocks.Equation():
                self._equation(place, block, room)
            case blocks.Figure():
                self._figure(place, block, room)
            case blocks.Grid():
                add_grid(place, block, room, self.look)
            case blocks.Blank():
                self._blank(place, block, room)
            case blocks.Signature(fields):
                self._signature(place, fields, room)
            case blocks.Beside(columns):
                self._beside(place, columns, room)
            case blocks.Contents():
                self._contents(place, block)
            case blocks.Source():
                pass
            case _:
                assert_never(block)

    def _title(self, place: Place, title: blocks.Title) -> None:
        style, text = "Title", runs(title.text)
        if title.anchor:
            number, name = _bookmark(title.anchor)
            style = self.look.heading(0)
            text = f'<w:bookmarkStart w:id="{number}" w:name="{name}"/>{text}'
            text += f'<w:bookmarkEnd w:id="{number}"/>'
        if title.is_structural:
            is_of_contents = self.look.has_contents and not title.anchor
            style = "TocHeading" if is_of_contents else "StructuralTitle"
        add(place, style, text)
        if title.subtitle:
            add(place, "Subtitle", runs(title.subtitle))

    def _contents(self, place: Place, contents: blocks.Contents) -> None:
        """Only Word knows where its pages break, so it is asked to put their numbers in."""
        entries = []
        for title, anchor in contents.entries:
            _number, name = _bookmark(anchor)
            page = markup.field(rf"PAGEREF {name} \h")
            entries.append(f'<w:hyperlink w:anchor="{name}">{runs(title)}{TAB}{page}</w:hyperlink>')
        if not entries:
            return
        entries[0] = markup.field_start(r'TOC \o "1-1" \h \z \u') + entries[0]
        entries[-1] += markup.FIELD_END
        for entry in entries:
            add(place, "Toc1", entry)

    def _items(self, place: Place, items: Sequence[Shown]) -> None:
        counter = self.file.part.numbering_part.element.add_num(0)
        counter.add_lvlOverride(0).add_startOverride(1)
        for item in items:
            numbering = add(place, "ListNumber", runs(item))._p.get_or_add_pPr().get_or_add_numPr()
            numbering.get_or_add_ilvl().val = 0
            numbering.get_or_add_numId().val = counter.numId

    def _line(
        self, place: Place, line: Line, room: float, mark: str = "", *, keep: bool = False
    ) -> None:
        first, *others = line.pieces
        if not others and not isinstance(first.source, Expression):
            # A result in words, such as a designation, wraps as text does.
            rows = [runs(first.source) + runs(mark)]
        else:
            ems = (room - 5 * (not self.look.is_eskd)) / (self.look.size * MILLIMETRES_A_POINT)
            rows = [displayed(x, centred=self.look.is_eskd) for x in equations(line, ems, mark)]
        for count, row in enumerate(rows, start=1):
            paragraph = add(place, "Formula", row)
            paragraph.paragraph_format.keep_with_next = keep or count < len(rows) or None

    def _equation(self, place: Place, equation: blocks.Equation, room: float) -> None:
        line, mark, keep = equation.line, equation.mark, equation.mark == ","
        if not equation.number:
            self._line(place, line, room, mark, keep=keep)
        else:
            # Beside a tab and a number, Word would shrink the fractions as it does in running text.
            widths = (_NUMBER_WIDTH, room - 2 * _NUMBER_WIDTH, _NUMBER_WIDTH)
            [[margin, middle, right]] = cells_of(add_table(place, widths, margin=0))
            add(margin, "Hairline").paragraph_format.keep_with_next = keep
            self._line(middle, line, widths[1], mark, keep=keep)
            add(right, "FormulaNumber", runs(f"({equation.number})"))
            right.vertical_alignment = WD_ALIGN_VERTICAL.CENTER
        for index, explanation in enumerate(equation.explanations):
            add(place, "Legend", runs("" if index else equation.where) + TAB + runs(explanation))

    def _figure(self, place: Place, figure: blocks.Figure, room: float) -> None:
        picture, label = figure.picture, figure.label
        if isinstance(picture, Drawing) and not picture.height:
            return
        paragraph = add(place, "Figure")
        described = figure.caption or ("" if isinstance(picture, Picture) else picture.title)
        add_picture(paragraph, picture, room, plain(described), black=self.look.is_eskd)
        if isinstance(picture, Chart) and not figure.number:
            label = joined(". ", described, picture.caption or "")
        if label:
            paragraph.paragraph_format.keep_with_next = True
            add(place, "Caption", runs(label))

    def _blank(self, place: Place, blank: blocks.Blank, room: float) -> None:
        box_width = min(_BOX_WIDTH, room * 0.4) if blank.box else 0
        table = add_table(place, [room - box_width, box_width] if blank.box else [room])
        table.rows[0].height = Mm(blank.millimetres + 4 * bool(blank.label))
        [cells] = cells_of(table)
        for cell in cells:
            rule(cell, borders("top", eighths=2))
        add(cells[0], "FormText", runs(blank.label))
        if blank.formula:
            self._line(cells[0], blank.formula, room - box_width - _CELL_MARGINS)
        if blank.box:
            symbol, unit = blank.box
            cells[1].vertical_alignment = WD_ALIGN_VERTICAL.BOTTOM
            add(cells[1], "Hairline").paragraph_format.space_after = Pt(1)
            box = add_table(cells[1], [box_width - _CELL_MARGINS], style="TableGrid")
            box.rows[0].height = Mm(_BOX_HEIGHT)
            [[inside]] = cells_of(box)
            inside.vertical_alignment = WD_ALIGN_VERTICAL.CENTER
            text = runs(joined(" ", symbol, "=") if plain(symbol) else "") + TAB + runs(unit)
            stops = add(inside, "FormText", text).paragraph_format.tab_stops
            stops.add_tab_stop(Mm(box_width - 2 * _CELL_MARGINS), WD_TAB_ALIGNMENT.RIGHT)
            add(cells[1], "Hairline").paragraph_format.space_after = Pt(1)

    def _signature(self, place: Place, fields: Sequence[tuple[Shown, Shown]], room: float) -> None:
        if not fields:
            return
        labels = [text_width(plain(label), self.look.table_size + 1) for label, _value in fields]
        labels = [width * min(1, 0.7 * room / sum(labels)) for width in labels]
        rest = (room - sum(labels)) / len(fields)
        rest = rest if fields[1:] or plain(fields[0][1]) else min(rest, _BOX_WIDTH)
        widths = [x for label in labels for x in (label, rest)]
        add_facts(place, [fields], widths, height=10 if fields[1:] else 6)

    def _beside(
        self, place: Place, columns: Sequence[tuple[float, Sequence[blocks.Block]]], room: float
    ) -> None:
        if not columns:
            return
        widths = [room * share / sum(x for x, _items in columns) for share, _items in columns]
        [cells] = cells_of(add_table(place, widths, margin=0))
        for cell, width, (_share, items) in zip(cells, widths, columns, strict=True):
            gap = _GAP * (cell is not cells[-1])
            cell._tc.get_or_add_tcPr().extend(
                markup.elements(
                    f'<w:tcMar><w:right w:w="{markup.twips(gap)}" w:type="dxa"/></w:tcMar>'
                )
            )
            self.set(cell, items, width - gap)
            close(cell)
        if not columns[1:]:
            add(place, "TableGap")


def _bookmark(anchor: str) -> tuple[int, str]:
    """Its id, and a name of the kind that Word gives."""
    number = int(anchor.rpartition("-")[2])
    return number, f"_Toc{number:09}"
