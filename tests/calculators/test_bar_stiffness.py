"""The bar's refusals, warnings and unknowns. Its worked cases are with all the others."""

import pytest

from calculators import solve
from calculators.engine.errors import SolveError
from calculators.engine.typed import read_number
from calculators.engine.units import MM_TO_THE_FOURTH

STRUT = {"load": 20000, "length": 400, "diameter": 20, "required_safety": 3}
CANTILEVER = {"load": 500, "length": 400, "diameter": 30, "allowable_deflection": 1}
SHAFT = {"torque": 200, "length": 800, "diameter": 40, "allowable_twist": 0.5}


@pytest.mark.parametrize(
    ("changes", "field", "cause"),
    [
        ({"bore": 20}, "bore", "smaller than the diameter"),
        ({"modulus": 70000, "length": 200}, "yasinsky_a", "mild steel only"),
        ({"proportional_limit": 280}, "yasinsky_a", "mild steel only"),
        ({"yield_strength": 150}, "yield_strength", "below the proportional limit"),
        ({"yasinsky_b": 11.4}, "yasinsky_b", "falls to zero"),
    ],
)
def test_a_strut_that_cannot_be_worked_is_refused(changes, field, cause):
    with pytest.raises(SolveError, match=cause) as refusal:
        solve("bar-stiffness", **STRUT | changes)
    assert refusal.value.field == field


def test_a_slender_strut_of_any_material_needs_no_line():
    solution = solve("bar-stiffness", **STRUT | {"modulus": 70000, "length": 500})
    assert solution.results["critical_stress"] == pytest.approx(69.09, rel=1e-3)


@pytest.mark.parametrize(
    ("inputs", "fields"),
    [
        (STRUT, []),
        (STRUT | {"yasinsky_a": 450}, ["yasinsky_a"]),
        (CANTILEVER | {"diameter": 12}, ["load"]),
    ],
)
def test_doubtful_data_are_warned_of(inputs, fields):
    assert [warning.field for warning in solve("bar-stiffness", **inputs).warnings] == fields


@pytest.mark.parametrize(
    ("inputs", "unknown", "expected"),
    [
        (CANTILEVER, "load", 372.76),
        (CANTILEVER, "diameter", 32.286),
        (SHAFT, "torque", 219.32),
        (STRUT, "load", 22913),
        # On Yasinsky's line, and then on Euler's curve.
        (STRUT | {"load": 22000}, "length", 438.2),
        (STRUT | {"load": 5000}, "length", 1016.6),
        (STRUT | {"length": 1500}, "diameter", 34.357),
    ],
)
def test_unknowns(inputs, unknown, expected):
    found = solve("bar-stiffness", **inputs, solve_for=unknown).results[unknown]
    assert found == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize("typed", ["25000 мм⁴", "2.5 cm^4", "2.5e-8 m4"])
def test_a_second_moment_is_read_in_any_unit(typed):
    assert read_number(typed, MM_TO_THE_FOURTH) == pytest.approx(25000)
