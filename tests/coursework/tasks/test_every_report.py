"""Before the release, a student's report tells nothing that their task's page does not."""

import re
from html import unescape

import pytest

from calculators.engine.solution import Check, Named, Numeric
from calculators.engine.text import ENGLISH
from calculators.figures.drawing import Drawing
from calculators.figures.svg import to_svg
from calculators.reports.blocks import Equation, Grid, Heading, Paragraph
from calculators.reports.html import to_html
from calculators.reports.language import locale_of
from calculators.reports.worked import StepWriter
from coursework.reporting.calculation import OwnCalculation, givens_table, stated_givens
from coursework.reporting.frozen import frozen, thawed
from tests.support import sample

_NUMBER = re.compile(r"\d+(?:\.\d+)?")


def numbers_in(*texts):
    """Their figures alone, since 4 kN is put in as 4000."""
    digits = (re.sub(r"(?<=\d)\s(?=\d{3})", "", unescape(text)) for text in texts)
    return {n.replace(".", "").strip("0") for text in digits for n in _NUMBER.findall(text)}


def words_of(block):
    match block:
        case Equation():
            return [block.line.text, *(ENGLISH.plain(x) for pair in block.legend for x in pair)]
        case Grid():
            return [ENGLISH.plain(cell) for row in block.table.rows for cell in row]
        case Heading() | Paragraph():
            return [ENGLISH.plain(block.text)]
    raise TypeError(block)


def set_in(locale, item):
    return to_svg(item, locale) if isinstance(item, Drawing) else to_html(item, locale)


def made_up(problem):
    """Answers that owe nothing to the key."""
    typed = {name: f"7.{place}91" for place, name in enumerate(problem.coefficients)}
    for place, name in enumerate(problem.asked):
        step = problem.solve().steps[name]
        if isinstance(step, Numeric) or (isinstance(step, Named) and step.sizes.notation):
            typed[name] = f"98{place}7"
        elif isinstance(step, Check):
            typed[name] = "fails"
    return typed


def report(exercise, problem, typed, shows_formulas):
    givens = stated_givens(problem, exercise.page(problem).statement)
    own = OwnCalculation(problem, givens, typed, shows_formulas=shows_formulas)
    return thawed(frozen([*givens_table(problem, givens), *own.blocks()]))


@pytest.mark.parametrize("shows_formulas", [False, True])
def test_every_number_was_given_or_typed(exercise, variants, shows_formulas):
    for problem in variants[: sample(1, full=30)]:
        key, typed = problem.solve(), made_up(problem)
        asked = [key.steps[name] for name in problem.asked]
        statement = [x for x in exercise.page(problem).statement if not isinstance(x, Drawing)]
        named = [*problem.calculator.inputs.values(), *key.steps.values()]
        symbols = [getattr(x, "notation", "") for x in named]
        symbols += [step.quantity.symbol for step in asked if isinstance(step, Numeric)]
        labels = [x.label for x in [*problem.calculator.inputs.values(), *asked]]
        told = [*map(ENGLISH.plain, [*statement, *labels, *symbols]), *typed.values(), "10"]
        if shows_formulas:
            told += [line.text for step in asked if (line := StepWriter(ENGLISH).method(step))]
        for answers in (typed, {}):
            blocks = report(exercise, problem, answers, shows_formulas)
            assert numbers_in(*(x for b in blocks for x in words_of(b))) <= numbers_in(*told)


def test_hidden_formulas_stay_hidden(exercise, variants):
    blocks = report(exercise, variants[0], made_up(variants[0]), shows_formulas=False)
    for equation in (block for block in blocks if isinstance(block, Equation)):
        _symbol, result = equation.line.pieces
        assert result.text.startswith("98")
        assert not equation.legend


def test_a_verdict_is_their_own(exercise, variants):
    problem = variants[0]
    checks = [name for name in problem.asked if isinstance(problem.solve().steps[name], Check)]
    for verdict, sentence in (("holds", "is met."), ("fails", "is not met.")):
        blocks = report(exercise, problem, dict.fromkeys(checks, verdict), shows_formulas=True)
        said = [x for b in blocks for x in words_of(b) if x.startswith("The condition is")]
        assert said == [f"The condition {sentence}"] * len(checks)


def test_its_statement_and_sketch_are_those_of_the_task_in_each_language(exercise, variants):
    page = exercise.page(variants[0])
    shown = [*page.statement, page.sketch]
    kept = thawed(frozen(shown))
    for locale in map(locale_of, sample(["ru"], full=["ru", "uk", "en"])):
        assert [set_in(locale, x) for x in kept] == [set_in(locale, x) for x in shown]
