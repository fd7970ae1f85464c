"""How numbers, symbols, functions, standards and givens are written, in every calculator."""

import re
from functools import cache

import pytest

from calculators.authoring import compile_text
from calculators.authoring.library import entries
from calculators.engine.numbers import displayed_down, displayed_up, write_number
from calculators.engine.solution import Formula
from calculators.engine.text import ENGLISH
from calculators.engine.units import COUNT
from calculators.joints.registry import all_calculators, get_calculator
from calculators.reports.html import to_html
from calculators.reports.language import locale_of
from calculators.reports.plain import as_text
from calculators.reports.worked import StepWriter, givens, worked_steps
from coursework.exchange.own_problems import read_problem, samples
from tests.calculators.varied import changed
from tests.support import squeezed

LANGUAGES = ("ru", "uk")
# Axes, rows, extremes, and the letters that the standards for gears, threads and fatigue set.
INTERNATIONAL = {"i", "x", "y", "z", "xi", "yi", "max", "min", "fmax", *"abefhlmprtwFR"}


@cache
def examples():
    return {
        slug: (calculator, calculator.solve(calculator.values(calculator.example)))
        for slug, calculator in all_calculators().items()
    }


@cache
def texts(language):
    locale = locale_of(language)
    return {slug: squeezed(as_text(*example, locale)) for slug, example in examples().items()}


def text_of(slug, **changes):
    return squeezed(as_text(get_calculator(slug), changed(slug, **changes), locale_of("ru")))


def own_text(given, solution):
    calculator = compile_text(f"Задача\nДано:\n{given}\nРешение:\n{solution}").calculator
    return squeezed(as_text(calculator, calculator.solve(calculator.example), locale_of("ru")))


FAULTS = {
    "a standard without its year": r"(?:ГОСТ|ДСТУ|ISO) \d[\d.]*(?![\d.]|(?:-\d)?[-:]\d\d)",
    "ISO in place of a GOST": r"(?<!ДСТУ )ISO (?:286|2904)",
    "micrometres by way of millimetres": r"мм = [\d,]+ мкм|10⁻³ [−+] [\d,]+·10⁻³",
    "thousands of thousands": r"\d{4}·10³|\d 000 000",
    "a coefficient of expansion": r"1/°C|·10⁻⁵|\de-\d",
    "max or min as a function": r"(?:max|min)\(",
    "a bracketed angle": r"(?:sin|cos|tg)\([\w′,]+°?\)",
    "a bracketed negative that opens a formula": r"[=(] ?\(−[\d ,]+\)(?![²³])",
    "a whole power after a caret": r"\^\d+(?![\d,])",
    "a subscript outside the square brackets": r"\]′?_",
    "an option of the form": r"Ряд розмірів|Ряд размеров|На ступице:|На маточині:|без п\w+ки\b",
    "a hardness as an equation": r": (?:H|HB|HRC) = \d+\n",
}


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("fault", FAULTS)
def test_no_example_has_the_fault(fault, language):
    found = {slug: re.findall(FAULTS[fault], text) for slug, text in texts(language).items()}
    assert not {slug: places for slug, places in found.items() if places}


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_table_cites_its_standard_with_a_year(language):
    say = locale_of(language).plain
    for calculator in all_calculators().values():
        for table in calculator.all_tables.values():
            cited = f"{say(table.title)}; {say(table.source)}"
            assert not re.search(FAULTS["a standard without its year"], cited)
            assert not re.search(FAULTS["ISO in place of a GOST"], cited)


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_subscript_is_an_english_word(language):
    for slug, text in texts(language).items():
        assert set(re.findall(r"_\d?([A-Za-z]+)", text)) <= INTERNATIONAL, slug


def test_no_result_has_more_than_four_figures():
    own = (read_problem(entry.text("ru")) for entry in entries()[:4])
    solutions = [solution for _calculator, solution in examples().values()]
    solutions += [problem.solve() for written in own for _number, problem in samples(written, 1)]
    for solution in solutions:
        for step in worked_steps(solution, ENGLISH):
            computed = solution.steps[step.name]
            if isinstance(computed, Formula) and computed.quantity.unit is not COUNT:
                number = re.match(r"−?([\d. ]+)", squeezed(step.lines[0].pieces[-1].text))[1]
                assert len(re.sub(r"\D", "", number).strip("0")) <= 4, step.lines[0].text


def test_no_cell_of_the_givens_is_empty_and_no_zero_is_a_placeholder():
    zeros = set()
    for slug, (calculator, solution) in examples().items():
        for given in givens(calculator, solution.inputs, solution.steps.values()):
            assert all(map(ENGLISH.plain, given.cells)), slug
            if re.fullmatch(r"0\s\D+", ENGLISH.plain(given.value)):
                zeros.add(ENGLISH.plain(given.symbol))
    # It is put into the formula for the load on each bolt or weld.
    assert zeros == {"F_x"}


@pytest.mark.parametrize(
    ("slug", "language", "expected"),
    [
        ("press-fit", "ru", "По ГОСТ 25346-2013 для H7"),
        ("press-fit", "uk", "За ДСТУ ISO 286-1-2002 для H7"),
        ("key-parallel", "uk", "12×8×50 ГОСТ 23360-78"),
        ("press-fit", "ru", "= 1,246·10⁶ Н·мм = 1246 Н·м"),
        ("press-fit", "ru", "= 135 600 Н"),
        ("press-fit", "ru", "(36 − 11,4)·10⁻³"),
        ("press-fit", "ru", "α = 11,5·10⁻⁶ °C⁻¹"),
        ("bolt-thermal", "ru", "82,8 + 9,45 = 92,25 мкм"),
        ("key-tangential", "ru", "= 7·10⁶ /"),
        ("spline-tractor", "ru", "N = 9·10⁸"),
        ("spline-tractor", "ru", "детали: 48 HRC"),
        ("spline-gost", "ru", "детали: 280 HB"),
        ("spline-gost", "ru", "d_w = 97,698 мм"),
        ("rivet-seam", "ru", "z_тр ≥ z″ = 4,09 Принято большее из значений: z′ = 3,91; z″ = 4,09."),
        ("bolt-group", "ru", "= −16 000 / 4"),
    ],
)
def test_an_example_reads_as_by_hand(slug, language, expected):
    assert expected in " ".join(texts(language)[slug].split())


def test_the_scale_of_hardness_follows_the_heat_treatment():
    assert "детали: 45 HRC" in text_of("spline-gost", treatment="hardened", hardness=45)


def test_a_value_in_place_of_a_zero_is_listed():
    assert "d_1 = 20 мм" in text_of("press-fit", shaft_bore=20)


def test_a_count_just_over_a_whole_number_shows_that_it_is():
    assert "= 3,001" in text_of("weld-spot", load=12068)


def test_a_formula_that_is_asked_does_not_say_which_value_governs():
    step = changed("bolt-fitted").steps["required_shank"]
    assert StepWriter(locale_of("ru")).method(step).text == "d_тр = большее из d′ и d″"


def test_an_own_problem_is_written_the_same_way():
    text = own_text(
        "F = 123456 Н\nα = 30°\nN_1 = 66 мкм\nN_2 = 30 мкм\nl = 0,1 мм",
        "Q = max(F·cos(α); F/2)\nN, мкм = N_1 − N_2 + l/2",
    )
    assert "Q = F·cos α = 123 456·cos 30° = 106 900 Н" in text
    assert "66 − 30 + 0,1·10³ / 2 = 86 мкм" in text


@pytest.mark.parametrize(
    ("value", "up", "down"),
    [
        (34281, 34290, 34280),
        (99991, 100000, 99990),
        (112.5, 112.5, 112.5),
        (-1.23451, -1.234, -1.235),
    ],
)
def test_a_limit_is_rounded_to_its_safe_side(value, up, down):
    assert (displayed_up(value), displayed_down(value)) == (up, down)


def test_a_long_given_keeps_every_digit():
    assert squeezed(write_number(1234567)) == "1 234 567"


def test_a_raised_minus_in_a_unit_is_set_as_a_superscript():
    assert to_html("°C⁻¹", ENGLISH) == "°C<sup>−1</sup>"
