import dataclasses

import pytest

from calculators import solve
from calculators.engine.errors import DomainError
from calculators.engine.expressions import atan, cos, sqrt, tan
from calculators.engine.inputs import Number
from calculators.engine.text import Text
from calculators.engine.units import MM, NEWTON, NEWTON_METRE
from calculators.engine.worksheet import Worksheet
from tests.support import EXAMPLE

LABEL = Text("Some step")
INPUTS = {"x": Number("x", LABEL, "x", MM), "T": Number("T", LABEL, "T", NEWTON_METRE)}


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        (lambda x: 1 / (x - 90), "divides by zero"),
        (lambda x: 1 / cos(x), "divides by zero"),
        (lambda x: sqrt(1 - x), "root of a negative"),
        (lambda x: (1 - x) ** (1 / 3), "root of a negative"),
        (lambda x: x**400, "too large"),
        (lambda x: x * 1e200 * 1e200, "too large"),
        (lambda x: x**-400, "too small"),
        (tan, "no tangent"),
    ],
)
def test_a_domain_error_names_the_step_and_the_cause(formula, cause):
    sheet = Worksheet(INPUTS, {"x": 90})
    with pytest.raises(DomainError, match=f"Some step.*{cause}") as raised:
        sheet.step("y", LABEL, "y", formula(sheet.given("x")))
    assert raised.value.field == "y"


def test_torques_enter_and_leave_formulas_in_newton_metres():
    sheet = Worksheet(INPUTS, {"x": 40, "T": 250})
    force = sheet.step("F", LABEL, "F", 2 * sheet.given("T") / sheet.given("x"), NEWTON)
    torque = sheet.step("M", LABEL, "M", force * sheet.given("x"), NEWTON_METRE)
    assert (force.value, torque.value) == (12500, 500)


def test_angles_are_in_degrees():
    x = Worksheet(INPUTS, {"x": 60}).given("x")
    assert cos(x).evaluate() == pytest.approx(0.5)
    assert atan(x / 60).evaluate() == pytest.approx(45)


@pytest.mark.parametrize(
    ("substitute", "later_step", "follows"),
    [
        ({"load": 4000}, "thread", "M14"),
        ({"allowable_stress": 450}, "design_diameter", pytest.approx(11.23, abs=0.005)),
        ({"design_diameter": 10}, "thread", "M12"),
        ({"thread": "M30"}, "pitch", 3.5),
        ({"pitch": 2}, "core_diameter", pytest.approx(25.2)),
        ({"stress": 113}, "strength", False),
    ],
)
def test_a_substitute_flows_into_all_that_follows(substitute, later_step, follows):
    assert solve("bolt-friction", substitutes=substitute, **EXAMPLE).results[later_step] == follows


def test_a_substituted_step_remembers_what_it_would_have_given():
    step = solve("bolt-friction", substitutes={"thread": "M30"}).steps["thread"]
    assert (step.value, step.derived) == ("M30", "M27")


def test_a_substitute_bridges_a_step_that_has_no_result():
    solution = solve("bolt-friction", substitutes={"design_diameter": 900, "thread": "M64"})
    assert solution.steps["thread"].derived is None
    assert solution.results["pitch"] == 6


def test_a_size_exactly_on_its_limit_is_enough():
    # M14 carries 14 - 0.9 * 2 = 12.2 mm.
    for diameter, thread in [(12.2, "M14"), (0.1 * 122, "M14"), (12.2001, "M16")]:
        solution = solve("bolt-friction", substitutes={"design_diameter": diameter})
        assert solution.results["thread"] == thread


def test_a_solution_cannot_be_changed():
    solution = solve("bolt-friction")
    with pytest.raises(dataclasses.FrozenInstanceError):
        solution.steps["thread"].value = "M5"
    with pytest.raises(TypeError):
        solution.inputs["load"] = 1
