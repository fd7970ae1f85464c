"""How every task is marked. With -s, the tests on naming print the shares that they measure."""

from collections import Counter
from fractions import Fraction
from statistics import fmean

import pytest
from django.utils import translation

from calculators.engine.numbers import canonical
from calculators.engine.solution import Check, Named, Numeric
from calculators.reports.language import active_locale
from coursework.marking.answers import show_key
from coursework.marking.examiner import mark
from coursework.marking.marks import Rules
from coursework.showing.answer_form import answer_fields
from tests.coursework.by_hand import above, handed_in, work
from tests.coursework.naming import (
    formulas,
    guesses_named,
    offered_or_the_same,
    one_slip_in_each_step,
)
from tests.coursework.tasks.shares import at_most
from tests.support import TIMES, sample


def verdicts(problem, typed, *options):
    marks = mark(problem, {**problem.default_choices, **typed}, *options).marks
    return {name: marks[name].verdict for name in problem.asked}


@pytest.fixture(scope="session")
def slipped(variants):
    """For each asked step of some variants, one slip at random, carried to the end and marked."""
    return one_slip_in_each_step(variants[: sample(2, full=20 * TIMES)])


def test_one_slip_costs_one_step(exercise, slipped):
    assert set(exercise.task.asked) == {name for _problem, name, _code, _marking in slipped}
    for problem, name, code, marking in slipped:
        wrong = [n for n, given in marking.marks.items() if given.verdict == "wrong"]
        assert wrong == [name], (problem.givens, code, marking.marks)
        # A verdict on a wrong value earns only if the slip in that value is named.
        verdicts = [n for n, given in marking.marks.items() if given.is_unearned]
        assert not verdicts or not marking.marks[name].slips
        assert all(isinstance(problem.solve().steps[n], Check) for n in verdicts)
        assert marking.score == 1 - Fraction(1 + len(verdicts), len(problem.asked))


def test_naming_of_seeded_slips(exercise, slipped):
    named = [
        (code, marking.marks[name].slips, offered_or_the_same(problem, name, marking))
        for problem, name, code, marking in slipped
        if code
    ]
    if not named:
        pytest.skip("the task has no formula to slip in")
    rightly = fmean(code in same for code, _said, same in named)
    itself = fmean(code in said for code, said, _same in named)
    alone = fmean(len(said) == 1 for _code, said, _same in named)
    wrongly = fmean(bool(said) and code not in same for code, said, same in named)
    print(
        f"\n{exercise.task.slug}: {len(named)} slips; named {rightly:.1%}, "
        f"itself offered {itself:.1%}, one hint {alone:.1%}, misnamed {wrongly:.1%}"
    )
    assert max(len(said) for _code, said, _same in named) <= 2
    # The rarest kind gives way where likelier slips crowd a step.
    missed = [code not in same for code, _said, same in named if not code.startswith("twice:")]
    assert not missed or at_most(missed, 0.1), Counter(
        code for code, _said, same in named if code not in same
    )


@pytest.mark.parametrize(("spread", "shows_work"), [(10, True), (2, False)], ids=["far", "near"])
@pytest.mark.full
def test_naming_of_random_numbers(exercise, variants, spread, shows_work):
    # Near guesses come close to their limit, so they need every variant.
    named = guesses_named(variants[: 70 * TIMES] if shows_work else variants, spread, shows_work)
    if not named:
        pytest.skip("the task has no formula to slip in")
    share = fmean(named)
    print(f"\n{exercise.task.slug}: {len(named)} numbers within {spread} times; named {share:.1%}")
    assert at_most(named, 0.05)


def test_a_hint_never_holds_the_key(slipped):
    for problem, name, _code, marking in slipped:
        step, hint = problem.solve().steps[name], str(marking.marks[name].diagnosis or "")
        assert str(show_key(step, step.value)) not in hint


@pytest.mark.parametrize("language", ["ru", "uk", "en"])
def test_what_our_solution_prints_is_right_however_tight_the_tolerance(variants, language):
    with translation.override(language):
        say = active_locale().plain
        for problem in variants[:40]:
            steps = problem.solve().steps
            typed = {name: say(show_key(steps[name], steps[name].value)) for name in problem.asked}
            # These are chosen from a list, not typed.
            fields = answer_fields(problem, problem.solve())
            typed |= {
                n: steps[n].value
                for n in problem.asked
                if isinstance(steps[n], Named) and fields[n].options
            }
            assert set(verdicts(problem, typed, Rules(0), language).values()) == {"correct"}


def test_the_edge_of_the_tolerance_is_right_and_just_beyond_it_is_not(variants):
    for problem in variants[:40]:
        for step in formulas(problem):
            if 0.02 * abs(step.value) < step.quantity.unit.floor:
                continue
            for factor, verdict in [(0.98, "correct"), (1.02, "correct"), (1.0201, "wrong")]:
                assert verdicts(problem, {step.name: step.value * factor})[step.name] == verdict


@pytest.mark.full
def test_the_edge_of_the_tolerance_is_right_in_another_unit(variants):
    for problem in variants[:40]:
        for step in formulas(problem):
            quantity = step.quantity
            for spellings, size in quantity.unit.dimension.spellings.items():
                typed = f"{canonical(1.02 * quantity.evaluate() / size)} {spellings.split()[-1]}"
                assert verdicts(problem, {step.name: typed})[step.name] == "correct", typed


def test_zeros_earn_nothing(variants):
    for problem in variants[:40]:
        numbers = [n for n in problem.asked if isinstance(problem.solve().steps[n], Numeric)]
        nonzero = [name for name in numbers if problem.solve().results[name]]
        assert mark(problem, problem.default_choices | dict.fromkeys(nonzero, "0")).score == 0


def test_after_blank_steps_an_answer_is_marked_against_the_key(variants):
    for problem in variants[:40]:
        for name in problem.asked:
            marked = verdicts(problem, {name: problem.solve().results[name]})
            assert marked == dict.fromkeys(problem.asked, "blank") | {name: "correct"}


@pytest.mark.full
def test_a_wild_guess_is_not_carried(variants):
    for problem in variants[:40]:
        if not formulas(problem):
            pytest.skip("the task has no formula to guess at")
        first = formulas(problem)[0]
        guess = 13.37 * first.value
        notebook = work(problem, above(work(problem), first.name) | {first.name: guess})
        marking = notebook and mark(problem, handed_in(problem, notebook))
        if marking and not marking.marks[first.name].slips:
            spoiled = [m.verdict for m in marking.marks.values() if m.verdict != "correct"]
            assert "carried" not in spoiled[:2]
