"""Sets each kind of block."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import assert_never

from docx.document import Document as WordFile
from docx.enum.table import WD_ALIGN_VERTICAL
from docx.enum.text import WD_TAB_ALIGNMENT
from docx.shared import Mm

from calculators.engine.expressions import Expression
from calculators.engine.text import Shown, joined
from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing, Picture
from calculators.reports import blocks
from calculators.reports.word import markup
from calculators.reports.word.equations import equations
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
_NUMBER_WIDTH, _BOX_WIDTH, _BOX_HEIGHT, _CELL_MARGINS = 14, 50, 8, 2.5


@dataclass
class Body:
    file: WordFile
    look: Look
    # Every title of the document, for its contents to point at.
    titles: Sequence[blocks.Title]
    _titles_set: int = field(default=0, init=False)

    def set(self, place: Place, items: Sequence[blocks.Block], room: float) -> None:
        for block in items:
            self._block(place, block, room)

    def _block(self, place: Place, block: blocks.Block, room: float) -> None:
        match block:
            case blocks.Title():
                self._title(place, block)
            case blocks.Heading(text, level, number):
                add(place, f"Heading{min(level, 2)}", runs(number and f"{number} ") + runs(text))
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
                if block.number:
                    caption = _("Table {number} – {title}", number=block.number)
                    add(place, "TableCaption", runs(caption.fill(title=block.table.title)))
                add_grid(place, block, room, self.look)
            case blocks.Blank():
                self._blank(place, block, room)
            case blocks.Signature(fields):
                self._signature(place, fields, room)
            case blocks.Beside(columns):
                self._beside(place, columns, room)
            case blocks.Contents():
                self._contents(place)
            case blocks.Source():
                pass
            case _:
                assert_never(block)

    def _title(self, place: Place, title: blocks.Title) -> None:
        index = self._titles_set
        self._titles_set += 1
        start = f'<w:bookmarkStart w:id="{index}" w:name="{_bookmark(index)}"/>'
        add(place, "Title", f'{start}{runs(title.text)}<w:bookmarkEnd w:id="{index}"/>')
        if title.subtitle:
            add(place, "Subtitle", runs(title.subtitle))

    def _contents(self, place: Place) -> None:
        """Only Word knows where its pages break, so it is asked to put their numbers in."""
        entries = [
            f'<w:hyperlink w:anchor="{_bookmark(index)}">{runs(title.text)}{TAB}'
            + markup.field(rf"PAGEREF {_bookmark(index)} \h")
            + "</w:hyperlink>"
            for index, title in enumerate(self.titles)
            if index >= self._titles_set
        ]
        if not entries:
            return
        entries[0] = markup.field_start(r"TOC \h \z \u \o " + '"1-1"') + entries[0]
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

    def _line(self, place: Place, line: Line, room: float, *, keep: bool = False) -> None:
        first, *others = line.pieces
        if not others and not isinstance(first.source, Expression):
            # A result in words, such as a designation, wraps as text does.
            rows = [runs(first.source)]
        else:
            ems = (room - 5 * (not self.look.is_eskd)) / (self.look.size * MILLIMETRES_A_POINT)
            rows = equations(line, ems, centred=self.look.is_eskd)
        for count, row in enumerate(rows, start=1):
            paragraph = add(place, "Formula", row)
            paragraph.paragraph_format.keep_with_next = keep or count < len(rows) or None

    def _equation(self, place: Place, equation: blocks.Equation, room: float) -> None:
        if not equation.number:
            self._line(place, equation.line, room)
        else:
            # Beside a tab and a number, Word would shrink the fractions as it does in running text.
            widths = (_NUMBER_WIDTH, room - 2 * _NUMBER_WIDTH, _NUMBER_WIDTH)
            [[margin, middle, right]] = cells_of(add_table(place, widths))
            add(margin, "Hairline").paragraph_format.keep_with_next = True
            self._line(middle, equation.line, widths[1] - _CELL_MARGINS, keep=True)
            add(right, "FormulaNumber", runs(f"({equation.number})"))
            right.vertical_alignment = WD_ALIGN_VERTICAL.CENTER
        for index, (symbol, meaning) in enumerate(equation.legend if self.look.is_eskd else ()):
            end = "." if index == len(equation.legend) - 1 else ";"
            entry = runs(joined("", symbol, " – ", meaning, end))
            add(place, "Legend", runs("" if index else _("where")) + TAB + entry)

    def _figure(self, place: Place, figure: blocks.Figure, room: float) -> None:
        picture, caption = figure.picture, figure.caption
        if isinstance(picture, Drawing) and not picture.height:
            return
        paragraph = add(place, "Figure")
        described = caption or ("" if isinstance(picture, Picture) else picture.title)
        add_picture(paragraph, picture, room, plain(described))
        if figure.number:
            paragraph.paragraph_format.keep_with_next = True
            caption = _("Figure {number} – {title}", number=figure.number, title=caption)
            add(place, "Caption", runs(caption))

    def _blank(self, place: Place, blank: blocks.Blank, room: float) -> None:
        box_width = min(_BOX_WIDTH, room / 2) if blank.box else 0
        table = add_table(place, [room - box_width, box_width] if blank.box else [room])
        table.rows[0].height = Mm(blank.millimetres + 5)
        [cells] = cells_of(table)
        for cell in cells:
            rule(cell, borders("top", eighths=2))
        add(cells[0], "FormText", runs(blank.label))
        if blank.formula:
            self._line(cells[0], blank.formula, room - box_width - _CELL_MARGINS)
        if blank.box:
            symbol, unit = blank.box
            cells[1].vertical_alignment = WD_ALIGN_VERTICAL.BOTTOM
            add(cells[1], "Hairline")
            box = add_table(cells[1], [box_width - _CELL_MARGINS], style="TableGrid")
            box.rows[0].height = Mm(_BOX_HEIGHT)
            [[inside]] = cells_of(box)
            inside.vertical_alignment = WD_ALIGN_VERTICAL.CENTER
            text = runs(joined(" ", symbol, "=") if plain(symbol) else "") + TAB + runs(unit)
            stops = add(inside, "FormText", text).paragraph_format.tab_stops
            stops.add_tab_stop(Mm(box_width - 2 * _CELL_MARGINS), WD_TAB_ALIGNMENT.RIGHT)
            add(cells[1], "TableGap")

    def _signature(self, place: Place, fields: Sequence[tuple[Shown, Shown]], room: float) -> None:
        if not fields:
            return
        labels = [
            min(text_width(plain(label), self.look.table_size + 1), room / 2 / len(fields))
            for label, _value in fields
        ]
        rest = (room - sum(labels)) / len(fields)
        add_facts(place, [fields], [x for label in labels for x in (label, rest)], height=10)
        add(place, "TableGap")

    def _beside(
        self, place: Place, columns: Sequence[tuple[float, Sequence[blocks.Block]]], room: float
    ) -> None:
        if not columns:
            return
        widths = [room * share / sum(x for x, _items in columns) for share, _items in columns]
        [cells] = cells_of(add_table(place, widths, may_split=True))
        for cell, width, (_share, items) in zip(cells, widths, columns, strict=True):
            self.set(cell, items, width - _CELL_MARGINS)
            close(cell)


def _bookmark(index: int) -> str:
    return f"_Toc{index + 1:09}"
