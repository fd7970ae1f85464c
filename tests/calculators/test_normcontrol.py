"""What GOST 2.105 and DSTU 3008 ask of a report's text."""

import re
from collections import Counter

import pytest
from django.utils import translation
from django.utils.html import strip_tags

from calculators.engine.solution import Numeric
from calculators.engine.tables import Table
from calculators.engine.text import Prose, Symbol, joined
from calculators.figures.drawing import Drawing, Picture
from calculators.joints.registry import all_calculators, get_calculator
from calculators.reports.blocks import (
    Beside,
    Contents,
    Equation,
    Figure,
    Grid,
    Heading,
    Items,
    Paragraph,
    Source,
    Title,
)
from calculators.reports.document import Report
from calculators.reports.language import active_locale
from calculators.reports.legends import symbols_in
from calculators.reports.numbering import numbered
from calculators.reports.printing import Document, Imprint, Layout
from calculators.reports.sentences import in_lower_case
from tests.calculators.varied import changed, plausible_solutions
from tests.support import sample

ESKD = Layout("eskd")
PHOTO = Picture(b"", "image/png", 4, 3)


def say(shown):
    return active_locale().plain(shown)


def document_of(slug):
    return Report(get_calculator(slug), changed(slug), "").document


def text_of(document, layout=ESKD):
    html = re.sub(r"<svg.*?</svg>", "", document.to_html(layout)).replace("&nbsp;", " ")
    return " ".join(strip_tags(re.sub(r"</(p|div|h\d|td|figcaption)>", " ", html)).split())


def unexplained_and_repeated(calculator, solution):
    [(_report, blocks)] = Report(calculator, solution, "").document.parts(ESKD)
    steps = iter(solution.steps.values())
    known, legends, missing = set(), Counter(), set()
    for block in blocks:
        if isinstance(block, Heading) and block.level == 2:
            if isinstance(step := next(steps), Numeric):
                known.add(say(step.quantity.symbol))
        elif isinstance(block, Equation):
            legends.update((say(symbol), say(meaning)) for symbol, meaning in block.legend)
            known.update(say(symbol) for symbol, _meaning in block.legend)
            missing |= {say(quantity.symbol) for quantity in symbols_in(block.line)} - known
    return missing, [entry for entry, count in legends.items() if count > 1]


@pytest.mark.parametrize("slug", all_calculators())
def test_every_symbol_is_explained_once_where_it_first_stands(slug):
    calculator = get_calculator(slug)
    varied = plausible_solutions(calculator, sample(1, full=60))
    turned = plausible_solutions(calculator, sample(0, full=8), finds=True)
    for solution in (changed(slug), *varied, *turned):
        assert unexplained_and_repeated(calculator, solution) == (set(), [])


def test_a_formula_is_led_into_numbered_explained_and_then_worked():
    with translation.override("ru"):
        text = text_of(document_of("bolt-friction"))
    assert re.search(
        r"2\.2 Сила затяжки одного болта Значение F0, Н, вычисляем по формуле \[1\] "
        r"F0 = \S+, \(2\) где K – коэффициент запаса по сдвигу; Q – поперечная сила, Н; "
        r"z – число болтов; "
        r"f – коэффициент трения; i – число стыков\. F0 = 1,2·16 000",
        text,
    )
    assert text.index("в таблице 1.") < text.index("Таблица 1 – Исходные данные")
    assert text.index("На рисунке 2") < text.index("Рисунок 2 – ") < text.index("3 Вывод")
    assert re.search(r"Список использованных источников 1 Иванов .* 2 ГОСТ 8724", text)


def test_a_ukrainian_report_has_the_words_of_its_own_standard():
    with translation.override("uk"):
        text = text_of(document_of("spline-gost"))
    assert "де K1 – табличне значення для ψ1; K2 – табличне значення для ψ2; ψ1 – найближче" in text
    assert "Таблиця 1 – " in text
    assert "Перелік джерел посилання" in text


def test_the_plain_style_has_none_of_it():
    text = text_of(document_of("bolt-friction"), Layout())
    assert "2. Preload of one bolt" in text
    assert not re.search(r"where K|Figure 1|Table 1|\[1\]|List of sources", text)


def test_a_drawing_is_black_in_a_frame_and_keeps_its_colour_without():
    document = document_of("bolt-friction")
    colours = set(re.findall(r'(?:fill|stroke)="#(\w+)"', document.to_html(ESKD)))
    assert colours <= {"000", "fff", "eee", "ccc"}
    assert "#1459b3" in document.to_html(Layout())


def test_any_figure_or_table_is_mentioned_before_it_stands():
    table = Grid(Table(joined("", "Sizes."), ["d"], [[1]]))
    pair = Beside([(1, [Figure(Drawing(1, 1, ""))]), (1, [table])])
    first, second = numbered([[Figure(PHOTO, "Page 1")], [pair]], "eskd")
    assert say(first[0].text) == "The photo is shown in figure 1."
    assert say(second[0].text) == (
        "The scheme is shown in figure 2. The values are given in table 1."
    )
    labels = [
        say(x.label) for x in (first[1], *(column[0] for _share, column in second[1].columns))
    ]
    assert labels == ["Figure 1 – Page 1", "Figure 2", "Table 1 – Sizes"]


def test_sources_are_listed_once_in_the_order_of_their_mention():
    parts = [
        [Paragraph("Costs $x$ 5."), Source("B", is_cited=True), Source("A")],
        [Paragraph("By the formula"), Source("A", is_cited=True)],
        [],
    ]
    first, second, templated = numbered(parts, "eskd")
    assert [say(x.text) for x in first] == ["Costs $x$ 5\u00a0[1]."]
    assert say(second[0].text) == "By the formula\u00a0[2]"
    assert (second[-1], templated) == (Items(["B", "A"]), [])


def test_several_calculations_are_chapters_and_the_contents_list_them():
    chapter = [Heading("Given"), Heading("Solution"), Heading("Force", 2)]
    front, opening, _bolts, keys = numbered(
        [
            [Title("Project"), Contents()],
            [Title("Introduction", is_structural=True)],
            [Title("Bolts"), *chapter],
            [Title("Keys"), *chapter],
        ],
        "eskd",
    )
    assert [say(x) for x in front[1].titles] == ["Introduction", "1 Bolts", "2 Keys"]
    assert front[1].anchors[0] == opening[0].anchor != ""
    assert [heading.number for heading in keys[1:]] == ["2.1", "2.2", "2.2.1"]


@pytest.mark.parametrize(
    ("words", "lowered"),
    [
        ("Yield strength", "yield strength"),
        ("GOST size", "GOST size"),
        ("Poisson’s ratio", "Poisson’s ratio"),
        (Prose.of({"en": "Force at $A_1$"}), "force at A_1"),
        (joined(" ", Symbol("F"), "at rest"), "F at rest"),
    ],
)
def test_a_meaning_starts_small_unless_it_is_a_name(words, lowered):
    assert say(in_lower_case(words)) == lowered


def test_a_students_title_page_is_signed_and_marked_and_the_designation_names_nobody():
    imprint = Imprint(student="Elkina Anna", variant="7", department="Mechanics", city="Lviv")
    document = Document("Bolts", "Report on lab work No. 11", [], imprint)
    text = text_of(document, Layout("eskd", title_page=True))
    assert "Mechanics Report on lab work No. 11 Bolts ME 07.00.000 RR" in text
    assert f"Signature, date Instructor Mark Signature, date Lviv {imprint.year}" in text
    assert "Elkina" not in document.title_blocks[1]
    assert "Elkina Anna" in document.margins
    assert "Mark" not in text_of(document_of("pin"), Layout("plain", title_page=True))
