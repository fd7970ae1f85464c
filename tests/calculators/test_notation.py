import pytest
from django.utils import translation

from calculators import solve
from calculators.engine.expressions import Quantity, largest, rounded_up, sqrt, tan
from calculators.engine.text import ENGLISH, Text
from calculators.engine.units import DEGREE, MM, NEWTON_METRE, PLAIN
from calculators.joints.registry import get_calculator
from calculators.reports.document import Report
from calculators.reports.html import Html, to_html
from calculators.reports.notation import Notation, PlainText
from calculators.reports.printing import Layout
from calculators.reports.worked import worked_steps
from tests.support import EXAMPLE, squeezed

a, b, c = (Quantity(name, name, value, MM) for name, value in [("a", 2), ("b", -3), ("c", 0.5)])
T = Quantity("T", "T", 250, NEWTON_METRE)
m = Quantity("m", "m_1", 3, PLAIN)
angle = Quantity("angle", "ψ", 2.5, DEGREE)


@pytest.mark.parametrize(
    ("tree", "formula", "numbers"),
    [
        (a - (b + c), "a − (b + c)", "2 − (−3 + 0.5)"),
        (a + (b - c), "a + b − c", "2 + (−3 − 0.5)"),
        ((a + c) * a, "(a + c)·a", "(2 + 0.5)·2"),
        (a / (c * a), "a / (c·a)", "2 / (0.5·2)"),
        (a / (c / a), "a / (c / a)", "2 / (0.5 / 2)"),
        ((a / c) ** 2, "(a / c)²", "(2 / 0.5)²"),
        (b**2, "b²", "(−3)²"),
        (sqrt(a + c), "√(a + c)", "√(2 + 0.5)"),
        (2 * T / a, "2·T / a", "2·250·10³ / 2"),
        (a / T, "a / T", "2 / (250·10³)"),
        (tan(angle), "tan ψ", "tan 2.5°"),
        (tan(angle) * a, "(tan ψ)·a", "(tan 2.5°)·2"),
        (tan(2 * angle), "tan(2·ψ)", "tan(2·2.5°)"),
        (tan(angle) ** 2, "(tan ψ)²", "(tan 2.5°)²"),
        (b / a, "b / a", "−3 / 2"),
        (a - b * m, "a − b·m_1", "2 − (−3·3)"),
        (a / b, "a / b", "2 / (−3)"),
        (a**m, "a^m_1", "2³"),
        (a ** (1 / m), "a^(1/m_1)", "2^(1/3)"),
        (2 ** (m - 1), "2^(m_1−1)", "2^(3−1)"),
        (a**0.94, "a^0.94", "2^0.94"),
        (rounded_up(a / c) * m, "ceil(a / c)·m_1", "ceil(2 / 0.5)·3"),
        (largest(a, c + a), "the larger of a and c + a", "max(2; 0.5 + 2)"),
    ],
)
def test_brackets_keep_the_meaning(tree, formula, numbers):
    assert squeezed(Notation(PlainText(ENGLISH), numbers=False).write(tree)) == formula
    assert squeezed(Notation(PlainText(ENGLISH), numbers=True).write(tree)) == numbers


def test_a_fraction_gets_tall_brackets_and_a_sum_ordinary_ones():
    write = Notation(Html(ENGLISH), numbers=True).write
    assert "fence" in write((1 + a / c) * a).html
    assert write((1 + a) * a).html.startswith("(1 + 2)")


def test_a_symbol_in_an_exponent_is_set_as_a_symbol():
    html = Notation(Html(ENGLISH), numbers=False).write(a**m).html
    assert html.endswith('<sup><i class="sym">m</i><sub class="sym">1</sub></sup>')


def test_users_text_is_never_markup_or_a_template():
    shown = Text("{text}").fill(text="<b>$x_1$ {text}")
    assert to_html(shown, ENGLISH) == "&lt;b&gt;$x_1$ {text}"


def lines(**changes):
    steps = worked_steps(solve("bolt-friction", **(EXAMPLE | changes)), ENGLISH)
    return {step.name: [squeezed(line.text) for line in step.lines] for step in steps}


def test_a_step_reads_formula_numbers_result():
    assert lines()["allowable_stress"] == ["[σ_t] = σ_y / [n] = 225 / 2 = 112.5 MPa"]


def test_a_pick_shows_the_size_below_failing():
    assert lines()["thread"][1:] == [
        "M24: 24 mm < 22.46 + 0.9·3 = 25.16 mm",
        "M27: 27 mm ≥ 22.46 + 0.9·3 = 25.16 mm",
    ]


def test_a_narrow_failure_is_printed_with_enough_digits_to_see_it():
    (line,) = lines(load=18731, thread="M27")["strength"]
    assert line == "σ_t = 112.51 MPa > [σ_t] = 112.5 MPa"


@pytest.mark.usefixtures("pango")
def test_on_paper_a_short_piece_of_a_formula_stays_on_one_line(monkeypatch):
    pages = []
    monkeypatch.setattr(
        "weasyprint.Document.write_pdf", lambda doc, *_, **__: pages.extend(doc.pages) or b""
    )
    with translation.override("ru"):
        Report(get_calculator("press-fit"), solve("press-fit"), "").document.to_pdf(Layout())
    boxes = [box for page in pages for box in page._page_box.descendants()]
    # A piece that breaks is a box on each line, or a block of several lines.
    pieces = [
        box
        for box in boxes
        if box.element_tag == "span" and "piece" in box.element.get("class", "")
    ]
    inline = [box.element for box in pieces if type(box).__name__ == "InlineBox"]
    assert len(inline) == len(set(inline)) > 50
    assert {len(box.children) for box in pieces if type(box).__name__ == "InlineBlockBox"} == {1}
