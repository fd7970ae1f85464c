"""The file as a whole: its settings, its title page, and what stands on every sheet."""

import io
from collections.abc import Sequence
from itertools import zip_longest

import docx
from django.utils import timezone
from docx.document import Document as WordFile
from docx.section import Section, _BaseHeaderFooter
from docx.shared import Mm, Pt

from calculators.engine.text import joined
from calculators.engine.text import message as _
from calculators.reports.blocks import Beside, Blank, Block, Composed, Contents, Title
from calculators.reports.language import active_locale
from calculators.reports.printing import Document, Layout
from calculators.reports.word import frame
from calculators.reports.word.body import Body
from calculators.reports.word.markup import TAB, elements, field, lines_of, plain, runs
from calculators.reports.word.styles import UNDER_FRAME, Look, define_styles
from calculators.reports.word.tables import Place, add, add_facts

_LONGEST_PROPERTY = 255
# What python-docx's blank file brings with it.
_LEFTOVERS = ("/thumbnail", "/stylesWithEffects", "/customXml")


def written(document: Document, layout: Layout) -> bytes:
    file, parts = docx.Document(), document.parts(layout)
    if unset := [section for section, _blocks in parts if not isinstance(section, Composed)]:
        raise TypeError(f"{type(unset[0]).__name__} has no blocks, so it cannot be set in Word")
    kinds = {type(block) for _section, blocks in parts for block in blocks}
    look = Look(layout.style == "eskd", active_locale().language, Contents in kinds, Blank in kinds)
    _prepare(file, document, look)
    place = file._body
    if layout.title_page:
        _title_page(place, document, look)
        file.add_section()
        file.paragraphs[-1]._p.style = "Hairline"
        _title_page_margins(file.sections[0], document, look)
    _margins(file.sections[-1], document, look)
    _head(place, document, look)
    for index, (_section, blocks) in enumerate(parts):
        start = len(file.paragraphs)
        Body(file, look).set(place, blocks, look.width)
        if index and _opens_a_sheet(blocks):
            file.paragraphs[start].paragraph_format.page_break_before = True
    # Word wants a paragraph after a last table.
    add(place, "Hairline")
    saved = io.BytesIO()
    file.save(saved)
    return saved.getvalue()


def _opens_a_sheet(blocks: Sequence[Block]) -> bool:
    """Questions, each in a column of its own, follow what is before them."""
    is_quiz = any(isinstance(block, Beside) and len(block.columns) == 1 for block in blocks)
    return bool(blocks) and isinstance(blocks[0], Title) and not is_quiz


def _prepare(file: WordFile, document: Document, look: Look) -> None:
    define_styles(file, look)
    for relations in (file.part.package.rels, file.part.rels):
        for key in [key for key, x in relations.items() if x.reltype.endswith(_LEFTOVERS)]:
            del relations[key]
    file.settings.element[:] = elements(
        '<w:updateFields w:val="true"/>'
        * look.has_contents
        + '<w:compat><w:compatSetting w:name="compatibilityMode" '
        'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
        '<m:mathPr><m:mathFont m:val="Cambria Math"/><m:brkBin m:val="repeat"/><m:dispDef/>'
        "</m:mathPr>"
    )
    about = file.core_properties
    about.title = plain(document.title)[:_LONGEST_PROPERTY]
    about.author = plain(document.imprint.student)[:_LONGEST_PROPERTY]
    about.language, about.comments = look.language, ""
    about.created = about.modified = timezone.now()
    section = file.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.top_margin, section.right_margin, section.bottom_margin, section.left_margin = map(
        Mm, look.margins
    )
    section.header_distance = section.footer_distance = Mm(8)


def _emptied(*margins: _BaseHeaderFooter) -> tuple[Place, ...]:
    for margin in margins:
        margin.is_linked_to_previous = False
        margin._element[:] = []
    return margins


def _margins(section: Section, document: Document, look: Look) -> None:
    if not look.is_eskd:
        [footer] = _emptied(section.footer)
        pages = field("PAGE", "1") + runs(" / ") + field("NUMPAGES", "1")
        add(footer, "Footer", runs(plain(document.whose)) + TAB + pages)
        return
    section.different_first_page_header_footer = True
    section.footer_distance = Mm(frame.EDGE - UNDER_FRAME)
    for header in _emptied(section.first_page_header, section.header):
        frame.add_frame_with_margins(header)
    first, later = _emptied(section.first_page_footer, section.footer)
    entries = document.title_block_entries
    frame.add_first_block(first, look, *entries)
    frame.add_later_block(later, look, entries[0])
    for footer in (first, later):
        add(footer, "UnderFrame", runs(plain(document.whose)))


def _title_page_margins(section: Section, document: Document, look: Look) -> None:
    if look.is_eskd:
        frame.add_frame(*_emptied(section.header))
    section.footer_distance = Mm(15)
    [footer] = _emptied(section.footer)
    add(footer, "CoverText", runs(f"{document.imprint.city} {document.imprint.year}".strip()))


def _title_page(place: Place, document: Document, look: Look) -> None:
    imprint = document.imprint
    for line in lines_of(f"{imprint.institution}\n{imprint.department}") or [""]:
        add(place, "CoverText", line)
    add(place, "CoverKind", runs(document.kind))
    add(place, "CoverTitle", runs(document.title))
    if imprint.discipline:
        add(place, "CoverText", runs(joined(": ", _("Discipline"), imprint.discipline)))
    designation = document.designation if look.is_eskd else imprint.designation
    add(place, "CoverText", runs(designation)).paragraph_format.space_after = Mm(25)
    rows = [[fact] for fact in imprint.title_page_lines]
    add_facts(place, rows, (36, 70), look='<w:jc w:val="right"/>', height=8)


def _head(place: Place, document: Document, look: Look) -> None:
    if document.head:
        rows = list(zip_longest(*document.head_columns, fillvalue=("", "")))
        label = 31 if look.is_eskd else 28
        widths = (label, look.width / 2 - label) * 2
        add_facts(place, rows, widths, emphasis="" if look.is_eskd else "Strong")
        add(place, "TableGap").paragraph_format.space_after = Pt(4)
