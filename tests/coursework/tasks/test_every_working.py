"""Working in every task. With -s, the full run prints the shares that it measures."""

from dataclasses import replace
from random import Random

import pytest
from django.utils import translation

from calculators.engine.expressions import Constant, Operation, quantities_in, with_quantities
from calculators.reports.language import active_locale
from calculators.reports.notation import Notation, PlainText
from calculators.reports.worked import worked_steps
from coursework.marking.answers import is_calculated
from coursework.marking.examiner import mark
from coursework.marking.marks import Required, Rules
from tests.coursework.by_hand import three_figures
from tests.coursework.tasks.shares import at_most


def written(tree):
    with translation.override("ru"):
        return Notation(PlainText(active_locale()), numbers=True).write(tree)


def calculated(problem):
    steps = problem.solve().steps
    return [steps[name] for name in problem.asked if is_calculated(steps[name])]


def in_full(problem):
    """As our own solution puts in the numbers."""
    typed = {name: problem.solve().results[name] for name in problem.asked}
    for step in calculated(problem):
        result = f"{step.value:.4g}".replace(".", ",")
        typed[step.name] = f"{written(step.expression)} = {result}"
    return problem.default_choices | typed


def test_the_working_that_we_print_earns_full_marks(variants):
    for problem in variants[:20:3]:
        typed = in_full(problem)
        marking = mark(
            replace(problem, is_self_set=True), typed, Rules(required=Required.BOTH), "ru"
        )
        assert marking.score == 1, (typed, marking.marks)


def _with_a_wrong_number(step, chance):
    quantity = chance.choice([q for q in quantities_in(step.expression) if q.value])
    wrong = replace(quantity, value=three_figures(quantity.value * chance.uniform(1.2, 1.6)))
    return with_quantities(step.expression, lambda q: wrong if q == quantity else q)


def _with_a_stray_factor(step, chance):
    return Operation("*", (Constant(chance.choice([0.35, 1.7, 2.3])), step.expression))


@pytest.mark.full
def test_the_kind_of_fault_is_told_from_the_working(exercise, variants):
    chance, told = Random(3), {"arithmetic": [], "number": [], "formula": []}
    for problem in variants[:10]:
        for step in calculated(problem):
            typed = {
                "arithmetic": f"{written(step.expression)} = {1.3 * step.value:.3e}",
                "number": written(_with_a_wrong_number(step, chance)),
                "formula": written(_with_a_stray_factor(step, chance)),
            }
            for fault, text in typed.items():
                answers = problem.default_choices | {step.name: text}
                given = mark(problem, answers, language="ru").marks[step.name]
                if given.verdict == "wrong":
                    told[fault].append(given.fault == fault)
    if not told["formula"]:
        pytest.skip("the task has no formula to slip in")
    shares = (f"{fault} {sum(right)}/{len(right)}" for fault, right in told.items())
    print(f"\n{exercise.task.slug}: told rightly", *shares)
    assert at_most([not right for some in told.values() for right in some], 0.1)


def test_the_line_that_a_solution_prints_can_be_copied_as_working(variants):
    problem = variants[0]
    typed = in_full(problem)
    with translation.override("ru"):
        lines = {step.name: step.lines for step in worked_steps(problem.solve(), active_locale())}
    for step in calculated(problem):
        *pieces, result = lines[step.name][0].pieces
        for numbers in (piece for piece in pieces if piece.in_numbers):
            typed[step.name] = f"{numbers.text} = {result.text}"
    marking = mark(replace(problem, is_self_set=True), typed, Rules(required=Required.BOTH), "ru")
    assert marking.score == 1, (typed, marking.marks)
