import subprocess
import sys

import pytest

from calculators import solve
from calculators.engine.errors import InvalidInputs, NoStandardSize
from calculators.standards.threads import THREADS
from tests.support import EXAMPLE, ROOT


def solved(**changes):
    return solve("bolt-friction", **(EXAMPLE | changes))


def test_the_published_example():
    solution = solved()
    assert solution.results["allowable_stress"] == 112.5
    assert round(solution.results["design_diameter"], 2) == 22.46
    assert solution.results["thread"] == "M27"
    assert solution.holds
    assert not solution.warnings


@pytest.mark.parametrize(("series", "thread"), [("first", "M10"), ("second", "M10"), ("lab", "M9")])
def test_a_pick_keeps_to_its_series(series, thread):
    assert solved(load=1800, series=series).results["thread"] == thread


@pytest.mark.parametrize(
    ("thread", "minor"), [("M5", 4.134), ("M7", 5.917), ("M12", 10.106), ("M64", 57.505)]
)
def test_minor_diameters_match_the_printed_standard(thread, minor):
    assert THREADS[thread].minor_diameter == minor


@pytest.mark.parametrize(
    ("steel", "strength"),
    [("Ст3", 216), ("ст. 5", 265), ("St2", 186), ("Сталь 45", 294), (45, 294), ("8,8", 640)],
)
def test_a_steel_or_class_gives_the_yield_strength(steel, strength):
    assert solved(steel=steel, yield_strength=None).results["yield_strength"] == strength


def test_check_mode_judges_the_named_thread():
    solution = solved(thread="M24")
    assert solution.results["stress"] == pytest.approx(125.1, abs=0.05)
    assert solution.checks[0].utilisation == pytest.approx(1.112, abs=0.001)
    assert not solution.holds
    assert solved(thread="М24х1").results["strength"] is True


def test_a_weak_trial_thread_does_not_fail_the_joint():
    solution = solved(trial_thread="M6")
    assert solution.results["trial_strength"] is False
    assert solution.holds


def test_bolts_loaded_to_their_capacity_are_fully_used():
    capacity = solved(trial_thread="M10").results["trial_capacity"]
    solution = solved(load=capacity, thread="M10")
    assert solution.checks[0].utilisation == pytest.approx(1)
    assert solution.holds


@pytest.mark.parametrize(
    ("changes", "field", "usual"),
    [
        ({"friction": 0.3}, "friction", "0.11…0.18"),
        ({"surfaces": "steel_oiled"}, "friction", "0.04…0.1"),
        ({"ductility": "brittle"}, "safety_factor", "4…6"),
        ({"steel": "45"}, "yield_strength", "294"),
    ],
)
def test_an_unusual_value_is_a_warning_not_a_refusal(changes, field, usual):
    (warning,) = solved(**changes).warnings
    assert warning.field == field
    assert usual in str(warning.message)


def test_a_load_beyond_the_table_says_what_to_change():
    with pytest.raises(NoStandardSize, match=r"M68.*more bolts"):
        solved(load="900 kN")


def test_every_bad_input_is_reported_at_once():
    with pytest.raises(InvalidInputs) as raised:
        solved(load=0, bolt_count=2.5, friction="", safety_factor=0.5, series="third", lod=1)
    assert set(raised.value.errors) == {
        *("load", "bolt_count", "friction", "safety_factor", "series", "lod")
    }


def test_solving_needs_no_django():
    code = (
        "import sys; from calculators import solve;"
        "print(solve('bolt-friction').results['thread'], 'django' in sys.modules)"
    )
    output = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True)
    assert output.split() == ["M27", "False"]
