"""Documents in Word, read back with python-docx and lxml."""

import io
import re
from dataclasses import dataclass
from itertools import pairwise
from unittest import mock

import pytest
from django.core.management import CommandError, call_command
from django.utils import translation
from lxml import etree
from PIL import ExifTags, Image

from calculators.engine.expressions import Constant, Operation
from calculators.engine.tables import Table
from calculators.engine.text import Symbol, joined
from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing, Picture
from calculators.joints.registry import all_calculators
from calculators.reports import blocks
from calculators.reports.document import Report
from calculators.reports.printing import Document, Imprint, Layout
from calculators.reports.word import to_docx
from calculators.reports.worked import Line, Piece
from tests.support import ROOT
from tests.word_files import WordFile, find, text_of

REPORT = "/calculators/bolt-friction/report.docx"
# As in the schemas of ECMA-376, part 1. Word refuses a file that departs from them.
ORDERS = {
    "pPr": "pStyle keepNext keepLines pageBreakBefore widowControl numPr pBdr tabs spacing ind jc "
    "outlineLvl rPr sectPr",
    "rPr": "nor rStyle rFonts b i caps noProof sz szCs vertAlign lang",
    "style": "name basedOn next qFormat pPr rPr tblPr",
    "tblPr": "tblStyle tblW jc tblInd tblBorders tblLayout tblCellMar",
    "tcPr": "tcW gridSpan vMerge tcBorders tcMar vAlign",
    "tcBorders": "top left bottom right",
    "lvl": "start numFmt pStyle suff lvlText lvlJc pPr",
    "settings": "updateFields compat mathPr",
    "rad": "radPr deg e",
    "sSubSup": "e sub sup",
}


@dataclass
class Part:
    items: list

    def blocks(self, layout):
        return self.items


def in_word(*items, style="plain", more=(), **about):
    document = Document("Title", "Kind", [Part(list(items)), *map(Part, more)], **about)
    return WordFile(to_docx(document, Layout(style, "imprint" in about)))


def line(*pieces):
    return Line([Piece(sign, "", "", source) for sign, source in pieces])


def operation(name, *operands):
    return Operation(name, tuple(Constant(x) if isinstance(x, float) else x for x in operands))


def picture(image, kind, **options):
    saved = io.BytesIO()
    image.save(saved, kind, **options)
    return Picture(saved.getvalue(), f"image/{kind.lower()}", *image.size, address="/elsewhere")


def every_kind(words):
    formula = line(("", Symbol("σ_p")), ("=", operation("/", 1.5, 2.0)), ("=", words))
    sketch = Drawing(100, 50, words)
    sketch.label((50, 20), words)
    grid = blocks.Grid(Table(joined("", words), (words, "B"), [(words, 1.5)]))
    return [
        blocks.Contents(),
        blocks.Title(words, words),
        blocks.Heading(words),
        blocks.Heading(words, 2),
        blocks.Paragraph(words, "warning"),
        blocks.Source(words, is_cited=True),
        blocks.Items([words]),
        blocks.Equation(formula, is_general=True, legend=[(Symbol("σ_p"), words)]),
        blocks.Figure(sketch, words),
        blocks.Figure(picture(Image.new("RGB", (40, 30)), "WEBP"), words),
        blocks.Beside([(0.5, [grid]), (0.3, [blocks.Blank(words, 0, box=("", ""))]), (0.2, [])]),
        blocks.Blank(words, 20, formula, (Symbol("d"), words)),
        blocks.Signature([(words, ""), ("Date", words)]),
    ]


def assert_in_order(word):
    styles = set(find(word.file.styles.element, "w:style/@w:styleId"))
    for name in word.archive.namelist():
        if not (name.startswith("word/") and name.endswith(".xml") and "theme" not in name):
            continue
        root = etree.fromstring(word.archive.read(name))
        for element in root.iter():
            order = ORDERS.get(etree.QName(element).localname, "").split()
            places = [order.index(etree.QName(child).localname) for child in element if order]
            assert places == sorted(set(places)), etree.tostring(element)
        assert not find(root, "//w:tc[not(*[last()][self::w:p])]")
        assert not find(root, "//w:tbl[not(following-sibling::*[1][self::w:p])]")
        assert set(find(root, "//w:pStyle/@w:val | //w:basedOn/@w:val")) <= styles
        marks = find(root, "//w:fldChar/@w:fldCharType")
        assert marks.count("begin") == marks.count("separate") == marks.count("end")


@pytest.mark.parametrize("style", ["plain", "eskd"])
def test_every_kind_of_block_keeps_to_the_schema_and_users_text_stays_text(style):
    words = 'a<w:p/> & "$b_1$"\x00\x1b\ufffe{c}'
    imprint = Imprint(words, words, words, words, words, [words], words)
    word = in_word(*every_kind(words), style=style, imprint=imprint, head=[(words, words)])
    assert_in_order(word)
    assert word.styled("Subtitle") == ['a<w:p/> & "$b_1$"\ufffd\ufffd\ufffd{c}']
    assert not find(word.body, ".//w:p[not(w:pPr/w:pStyle)]")


def test_a_report_has_native_equations_its_language_and_needs_no_pango(client):
    with mock.patch("calculators.reports.pdf.is_available", return_value=False):
        reply = client.get(REPORT, headers={"Accept-Language": "ru"})
    assert reply["Content-Disposition"] == 'attachment; filename="bolt-friction.docx"'
    word = WordFile(reply.content)
    page = word.file.sections[0]
    assert (round(page.page_width.mm), round(page.page_height.mm)) == (210, 297)
    assert find(word.file.styles.element, ".//w:lang/@w:val") == ["ru-RU"]
    assert word.styled("Title") == ["Болты, поставленные с зазором"]
    assert "Исходные данные" in word.styled("Heading1")
    assert any(x.startswith("sSub(Fsub(0))=f(num(K·Q)den(z·f·i))=") for x in word.equations)
    assert any("=rad(deg()f(num(4·1,3·1,2·16" in x for x in word.equations)
    slanted = set("".join(find(word.body, ".//m:r[not(m:rPr/m:nor)]/m:t/text()")))
    assert {"F", "Q", "="} <= slanted
    assert slanted.isdisjoint("σπрмН,")
    assert find(word.body, ".//w:tr[1]/w:trPr/w:tblHeader")
    assert all(find(word.body, ".//wp:docPr/@descr"))
    assert Image.open(io.BytesIO(word.pictures[0])).convert("L").getextrema()[0] < 60


def test_powers_roots_and_brackets_are_structures():
    squared = operation("^", Constant(2.0, Symbol("d_1")), 2.0)
    tree = operation("*", operation("cbrt", squared), operation("+", 1.0, operation("abs", 3.0)))
    word = in_word(blocks.Equation(line(("", tree), ("=", "2·10⁻³"))))
    assert word.equations == ["rad(deg(3)sSubSup(dsub(1)sup(2)))·d(1+d(3))=2·sSup(10sup(−3))"]


def test_a_long_line_breaks_at_a_sign_which_is_repeated_and_loses_no_term():
    terms = [float(1001 + n) for n in range(24)]
    tree = operation("/", operation("+", *terms), 7.0)
    rows = in_word(blocks.Equation(line(("", Symbol("x")), ("=", tree)))).equations
    assert len(rows) >= 2
    assert all(row[-1] == following[0] for row, following in pairwise(rows))
    assert re.findall(r"\d{4}", "".join(rows)) == [f"{term:.0f}" for term in terms]


def test_a_symbol_in_a_sentence_has_a_true_subscript_and_each_line_is_a_paragraph():
    text = joined("", _("Take $d_1$"), "\r\nnext")
    first, second = in_word(blocks.Paragraph(text)).file.paragraphs[:2]
    assert [(x.text, x.italic, x.font.subscript) for x in first.runs] == [
        ("Take ", None, None),
        ("d", True, None),
        ("1", None, True),
    ]
    assert (second.text, second.style.name) == ("next", "Body Text")


def test_eskd_has_numbers_legends_captions_a_frame_and_page_fields():
    word = in_word(*every_kind("Stress"), style="eskd", imprint=Imprint(student="Ёлкина Анна"))
    normal = word.file.styles["Normal"].font
    assert (normal.name, normal.size.pt) == ("Times New Roman", 14)
    assert word.styled("FormulaNumber") == ["(1)"]
    assert word.styled("Legend") == ["whereσp – stress."]
    assert word.styled("Caption") == ["Figure 1 – Stress", "Figure 2 – Stress"]
    assert word.styled("TableCaption") == ["Table 1 – Stress"]
    cover, sheets = word.file.sections
    for header in (cover.header, sheets.first_page_header, sheets.header):
        assert find(header._element, ".//w:pict")
    first, later = sheets.first_page_footer._element, sheets.footer._element
    assert find(first, ".//w:instrText/text()") == [" PAGE ", " NUMPAGES "]
    assert find(later, ".//w:instrText/text()") == [" PAGE "]
    assert "DrawnЁлкина" in text_of(first)


def test_the_contents_are_a_field_whose_entries_lead_to_headings_on_new_pages():
    chapters = [[blocks.Title(name), blocks.Items(["a", "b"])] for name in ("Keys", "Bolts")]
    word = in_word(blocks.Title("Contents"), blocks.Contents(), more=chapters)
    assert word.styled("Toc1") == word.styled("Heading1") == ["Keys", "Bolts"]
    assert find(word.body, ".//w:instrText/text()")[0].startswith(' TOC \\o "1-1"')
    targets = find(word.body, ".//w:p[w:pPr/w:pageBreakBefore]/w:bookmarkStart/@w:name")
    assert find(word.body, ".//w:hyperlink/@w:anchor") == targets
    # Each list counts from 1.
    assert len(set(find(word.body, ".//w:numId/@w:val"))) == 2


def test_a_photo_is_turned_upright_and_fitted_to_the_page():
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = 6
    word = in_word(blocks.Figure(picture(Image.new("RGB", (1200, 600)), "JPEG", exif=exif)))
    [shape] = word.file.inline_shapes
    assert Image.open(io.BytesIO(word.pictures[0])).size == (600, 1200)
    assert shape.height == pytest.approx(2 * shape.width, rel=0.001)
    assert 150 < shape.height.mm < 230


@pytest.mark.parametrize("kind", ["PNG", "JPEG", "WEBP"])
def test_a_picture_placed_in_a_drawing_is_drawn(kind):
    drawing = Drawing(3, 60, "Lever")
    drawing.picture(picture(Image.new("RGB", (3, 60), "red"), kind), (0, 0), 3, 60)
    [drawn] = in_word(blocks.Figure(drawing)).pictures
    red, green, _blue = Image.open(io.BytesIO(drawn)).convert("RGB").getpixel((50, 50))
    assert red > 240 > 15 > green


def test_it_is_refused_and_rationed_as_the_pdf_is(client, settings):
    assert client.get(REPORT, {"load": "much"}).status_code == 400
    assert client.get("/calculators/none/report.docx").status_code == 404
    settings.PDFS_A_MINUTE = 1
    assert client.get(REPORT).status_code == 429


def test_calc_writes_a_lecturers_problem_for_word(tmp_path):
    problem, path = ROOT / "fixtures/problems/16-band-brake/uk.joint", tmp_path / "brake.docx"
    call_command("calc", str(problem), "--docx", str(path), "--style=eskd", stdout=io.StringIO())
    word = WordFile(path.read_bytes())
    assert word.styled("Caption")
    assert find(word.file.styles.element, ".//w:lang/@w:val") == ["uk-UA"]
    assert word.equations
    with pytest.raises(CommandError, match="Cannot write"):
        call_command("calc", "pin", "--lang=en", "--docx", str(tmp_path / "absent" / "pin.docx"))


@pytest.mark.full
@pytest.mark.parametrize("style", ["plain", "eskd"])
def test_every_calculator_is_set_in_word(style):
    for calculator in all_calculators().values():
        with translation.override("uk"):
            solution = calculator.solve(calculator.values(calculator.example, "en"))
            document = Report(calculator, solution, calculator.title).document
            assert_in_order(WordFile(to_docx(document, Layout(style))))
