from itertools import product

import pytest

from coursework.marking.examiner import mark
from coursework.marking.problem import Problem
from coursework.tasks.lab import BOLT_LAB

PROBLEMS = [BOLT_LAB.pose(row) for row in BOLT_LAB.rows]


def test_steels_and_trial_threads_repeat_every_seven_variants():
    first = ["Ст2 M5", "Ст3 M6", "Ст4 M7", "Ст5 M8", "30 M9", "35 M10", "40 M11"]
    assert [f"{p.givens['steel']} {p.givens['trial_thread']}" for p in PROBLEMS] == first * 5


def test_the_yield_strength_is_chosen_only_where_the_table_gives_a_range():
    assert ["yield_strength" in p.coefficients for p in PROBLEMS[:7]] == [True] * 3 + [False] * 4


@pytest.mark.parametrize("safety_factor", [2, 3])
def test_the_trial_bolts_are_a_real_question(safety_factor):
    trials = [p.solve({"safety_factor": safety_factor}).steps["trial_strength"] for p in PROBLEMS]
    assert 12 <= sum(trial.value for trial in trials) <= 23
    assert all(0.3 < trial.utilisation < 2.6 for trial in trials)


@pytest.mark.parametrize("number", range(1, 36))
def test_every_extreme_choice_has_a_thread_in_both_lists_and_earns_full_marks(number):
    problem = Problem.from_json(PROBLEMS[number - 1].to_json())
    ends = [(c.allowed.low, c.allowed.high) for c in problem.coefficients.values()]
    for corner, series in product(product(*ends), ["second", "lab"]):
        chosen = dict(zip(problem.coefficients, corner, strict=True))
        solution = problem.solve(chosen | {"series": series})
        assert not solution.warnings
        assert mark(problem, solution.results | chosen).score == 1
