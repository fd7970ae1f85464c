"""The stress area, the sources of a bolt's allowable stress, and the cover's further schemes."""

import pytest

from calculators import solve
from calculators.engine.errors import SolveError
from calculators.engine.text import ENGLISH
from calculators.joints.threads.thread_steps import STRESS_AREA
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.generator import variant_to_practise
from tests.calculators.varied import changed

COVER = {"bolt_load": 10000, "load_share": 0.25, "allowable_stress": 200, "thread": "M16"}
FATIGUE = {"endurance_limit": 180, "concentration": 4}
LAYERS = {"bolt_load": 10000, "layers": "40 210000", "preload_factor": 2, "allowable_stress": 200}


def said(texts):
    return " ".join(" ".join(map(ENGLISH.plain, texts)).split())


def test_the_pitch_and_the_diameters_are_credited_to_their_own_standards():
    steps = solve("bolt-turnbuckle").steps
    assert "GOST 8724" in said([steps["pitch"].source])
    assert "GOST 24705" in said([steps["pitch_diameter"].source])
    assert "GOST 24705" in said([steps["minor_diameter"].source])


@pytest.mark.parametrize("area", STRESS_AREA.options)
@pytest.mark.parametrize("task", ["bolt-lab", "bolt-axial-design", "bolt-friction-check"])
def test_a_task_has_its_steps_under_every_stress_area_and_names_it(task, area):
    exercise = all_exercises()[task]
    problem = exercise.pose({**variant_to_practise(exercise, 1).givens, "stress_area": area})
    assert set(problem.asked) <= set(problem.solve().steps)
    assert said([STRESS_AREA.options[area]]) in said(exercise.statement(problem))


def test_a_stress_area_takes_the_place_of_the_size_rule():
    solution = changed("bolt-friction", stress_area="minor")
    assert solution.results["core_diameter"] == 23.752
    assert "size_rule" not in solution.inputs


@pytest.mark.parametrize("typed", ["40Х", "40x", "сталь 40Х", "steel 40Kh"])
def test_an_alloy_grade_takes_the_rows_of_alloy_steel(typed):
    solution = solve("bolt-axial", load=10000, thread="M16", steel=typed)
    assert solution.results["stress_share"] == 0.2
    assert "steel_kind" not in solution.inputs


def test_an_alloy_grade_has_the_concentration_of_alloy_steel():
    assert not changed("bolt-fatigue", steel="40Х", yield_strength="", concentration=5.5).warnings
    assert changed("bolt-fatigue", concentration=5.5).warnings


def test_a_joint_that_opens_is_not_called_strong_or_checked_for_fatigue():
    solution = solve("bolt-preloaded", **COVER, **FATIGUE, preload=7000)
    assert not solution.holds
    assert "fatigue_safety" not in solution.results
    assert "The joint opens" in said(solution.conclusions)
    assert "strong enough" not in said(solution.conclusions)
    assert "at least 7500 N" in said(solution.conclusions)


def test_a_given_preload_is_held_to_a_given_factor():
    solution = solve("bolt-preloaded", **COVER, preload=10000, preload_factor=1.5)
    assert solution.results["required_preload"] == pytest.approx(11250)
    assert said([solution.headline]) == "The preload is too small"


def test_the_load_of_a_given_preload_is_limited_by_opening():
    given = {**COVER, "bolt_load": "", "preload": 6000, "solve_for": "bolt_load"}
    assert solve("bolt-preloaded", **given).results["bolt_load"] == pytest.approx(8000)


def test_fatigue_without_a_steel_asks_for_one():
    solution = solve("bolt-preloaded", **COVER, **FATIGUE, preload_factor=2)
    assert "fatigue_safety" in solution.results
    assert "yield_safety" not in solution.results
    assert [prompt.field for prompt in solution.prompts] == ["allowable_from"]


def test_an_own_nut_needs_its_thread():
    with pytest.raises(SolveError, match="Give the thread too"):
        solve("bolt-preloaded", **LAYERS, across_flats=24)


@pytest.mark.parametrize(
    ("load", "warning"), [(5000, "goes slack"), (40000, "Before the temperature changes")]
)
def test_cooling_warns_of_what_the_check_does_not_see(load, warning):
    solution = changed("bolt-thermal", temperature_rise=-60, load=load)
    assert warning in said(caution.message for caution in solution.warnings)
