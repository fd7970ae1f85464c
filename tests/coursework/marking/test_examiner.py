"""Worked examples. The key: 112.5 MPa, 34 286 N, 22.46 mm, M27, 24.3 mm, 96.11 MPa."""

from fractions import Fraction

import pytest

from calculators.joints.registry import get_calculator
from coursework.marking.examiner import mark
from coursework.marking.marks import Mark, Rules
from coursework.marking.problem import pose, pose_own
from tests.coursework.screw_jack import SCREW_JACK
from tests.support import EXAMPLE

BOLTS = get_calculator("bolt-friction")
JACK = SCREW_JACK.calculator


def marks(answers, calculator=BOLTS, **inputs):
    problem = pose_own(calculator, {**calculator.example, **inputs}, answers, "en")
    return mark(problem, answers).marks


def verdicts(answers, calculator=BOLTS, **inputs):
    return [given.verdict for given in marks(answers, calculator, **inputs).values()]


@pytest.mark.parametrize(
    ("name", "typed", "slip"),
    [
        ("allowable_stress", "225", "left_out:safety_factor"),
        ("allowable_stress", "450", "multiplied:safety_factor"),
        ("allowable_stress", "0,00889", "upside_down"),
        ("allowable_stress", "186.5", "known:yield_strength"),
        ("allowable_stress", "1.125e8", "units:stress"),
        ("preload", "28.6 kN", "left_out:slip_factor"),
        ("preload", "41143", "twice:slip_factor"),
        ("preload", "34.3", "units:force"),
        ("design_diameter", "19.7", "left_out:tightening_factor"),
        ("design_diameter", "0.71", "units:force"),
        ("design_diameter", "504", "lost_root"),
        ("design_diameter", "11.23", "radius"),
        ("design_diameter", "0.0225", "units:length"),
        ("thread", "M24", "rounded_down"),
        ("stress", "2335", "lost_power:core_diameter"),
        ("stress", "384.4", "radius:core_diameter"),
        ("stress", "77.8", "known:core_diameter"),
        # Slips in steps that were not shown: [n] left out, and 0.9 left out of d − 0.9 P.
        ("design_diameter", "15.88", "left_out:safety_factor"),
        ("stress", "98.53", "left_out:0.9"),
    ],
)
def test_a_slip_is_named(name, typed, slip):
    given = marks({name: typed})[name]
    assert given.verdict == "wrong"
    assert slip in given.slips
    assert Mark.from_json(given.to_json()) == given


@pytest.mark.parametrize(
    ("name", "typed", "slip"),
    [
        # 0.5 · 20 000 · 30 · tan(3.643° + 5.711°) = 49.42 N·m
        ("torque", "49400", "units:torque"),
        ("torque", "-21.5", "radians"),
        ("lead_angle", "0.0636", "radians"),
        ("shear", "0.00932", "units:torque"),
    ],
)
def test_slips_of_torque_and_angle_are_named(name, typed, slip):
    assert slip in marks({name: typed}, JACK)[name].slips


@pytest.mark.parametrize(
    ("name", "typed"), [("design_diameter", "23.3"), ("design_diameter", "0"), ("thread", "M36")]
)
def test_a_number_that_fits_no_slip_gets_no_hint(name, typed):
    given = marks({name: typed})[name]
    assert (given.verdict, given.diagnosis) == ("wrong", None)


def test_a_number_that_fits_many_slips_gets_two_hints_at_most():
    # With z = K = 4, half the diameter may be a radius, or 4 or K left out, or z used twice.
    assert marks({"design_diameter": "20.5"}, slip_factor=4)["design_diameter"].slips == (
        "radius",
        "left_out:4",
    )


def test_a_second_slip_is_named_from_the_students_own_values():
    given = marks({"allowable_stress": "225", "design_diameter": "252"})
    assert given["design_diameter"].slips == ("lost_root",)


def test_a_slip_is_carried_through_the_pick_and_its_look_ups():
    answers = {"design_diameter": 19.7, "thread": "M22", "pitch": 2.5, "core_diameter": 19.75}
    answers |= {"stress": 145.5, "strength": "fails"}
    assert verdicts(answers) == ["wrong"] + 5 * ["carried"]


@pytest.mark.parametrize(
    ("preload", "stress", "verdict"),
    [
        (0, 0, "wrong"),
        (-34286, -96.1, "wrong"),
        (3429, 9.61, "carried"),
        (3300, 9.25, "wrong"),
        (34.29, 0.0961, "carried"),
    ],
)
def test_only_a_near_value_or_a_named_slip_is_carried(preload, stress, verdict):
    assert verdicts({"preload": preload, "stress": stress}) == ["wrong", verdict]


def test_a_value_that_no_size_suffices_for_leaves_later_steps_to_the_key():
    answers = {"design_diameter": 504, "thread": "M68", "core_diameter": 24.3}
    assert verdicts(answers) == ["wrong", "wrong", "correct"]


def test_an_accepted_value_across_a_size_boundary_brings_its_size_with_it():
    # 14.5 kN needs 21.38 mm, and M24 gives 21.3.
    assert verdicts({"design_diameter": 21.2, "thread": "M24"}, load=14500) == ["correct"] * 2
    assert verdicts({"design_diameter": 21.4, "thread": "M24"}, load=14500)[1] == "wrong"


@pytest.mark.parametrize(
    ("typed", "verdict"), [(0, "correct"), (0.005, "correct"), (0.01, "wrong")]
)
def test_a_key_of_zero_has_an_absolute_floor(typed, verdict):
    assert verdicts({"friction_angle": typed}, JACK, friction=0) == [verdict]


def test_the_instructor_sets_the_tolerance_and_the_worth_of_a_carried_step():
    problem = pose(BOLTS, EXAMPLE, asked=["allowable_stress", "design_diameter"])
    answers = {"allowable_stress": 120, "design_diameter": 21.75}
    assert mark(problem, answers).score == Fraction(1, 2)
    assert mark(problem, answers, Rules(0.02, Fraction(1, 2))).score == Fraction(1, 4)
    assert mark(problem, answers, Rules(0.07)).score == 1


def test_a_coefficient_steers_the_key_and_earns_nothing():
    problem = pose_own(BOLTS, BOLTS.example, ["friction", "preload"], "en")
    assert mark(problem, {"friction": "0,16"}).score == 0
    assert mark(problem, {"friction": "0,16", "preload": "30 кН"}).score == 1


def test_a_coefficient_from_the_wrong_column_is_refused_with_a_hint():
    given = marks({"yield_strength": 400})["yield_strength"]
    assert "216…235" in str(given.diagnosis)
    assert given.slips == ("known:yield_strength",)
