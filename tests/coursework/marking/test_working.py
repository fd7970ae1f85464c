"""Answers that show their working."""

import pytest

from calculators.joints.registry import get_calculator
from coursework.marking.examiner import mark
from coursework.marking.marks import Required, Rules
from coursework.marking.problem import pose_own

BOLTS = {
    "load": "16 kN",
    "bolt_count": 4,
    "friction": 0.14,
    "yield_strength": 225,
    "safety_factor": 2,
    "slip_factor": 1.2,
    "tightening_factor": 1.3,
}
RIGHT = "√(4·1,3·1,2·16000/(3,14·4·0,14·112,5))"
KEY = {
    "torque": 400,
    "shaft_diameter": 45,
    "allowable_bearing": 120,
    "allowable_shear": 90,
    "length": 56,
}


def marked(
    typed, name="design_diameter", language="ru", rules=None, given=("bolt-friction", BOLTS)
):
    answers = {name: typed} if isinstance(typed, str) else typed
    problem = pose_own(get_calculator(given[0]), given[1], answers, language)
    return mark(problem, answers, rules or Rules(), language).marks[name]


@pytest.mark.parametrize(
    "typed",
    [
        f"{RIGHT} = 22,46 мм",
        RIGHT,
        f"{RIGHT} мм",
        f"{RIGHT} =",
        f"d ≥ {RIGHT} ≈ 22,5",
        f"d = √(4kKQ/(πzf[σ])) = {RIGHT} = √504,7 = 22,46 мм",
        "sqrt(4*1.3*1.2*16e3/(pi*4*0.14*112.5))",
        "корень(4х1,3х1,2х16 000:(пи х4х0,14х112,5)) = 22,46",
        "[4×1,3×1,2×16×10³÷(π×4×0,14×112,5)]^0,5",
        "√(4·1,3·1,2·16 кН/(π·4·0,14·112,5 МПа))",
        "√(4·1,3·1,2·16000/(π·4·0,14·112,5·10⁶)) = 0,02246 м = 22,46 мм",
        "√(4·1,3·1,2·16000/(π·4·0,14·112,5·10⁶)) м",
        "1,128·√(1,3·34286/112,5) = 22,45",
    ],
)
def test_working_is_read_as_a_notebook_has_it(typed):
    given = marked(typed)
    assert (given.verdict, given.diagnosis) == ("correct", None)
    assert given.read_as == pytest.approx(22.46, abs=0.05)


@pytest.mark.parametrize(
    ("typed", "fault", "slips"),
    [
        (f"{RIGHT} = 25,1", "arithmetic", ["arithmetic"]),
        (f"{RIGHT} = 504,7", "arithmetic", ["arithmetic"]),
        (f"{RIGHT} = 2,246", "arithmetic", ["arithmetic"]),
        ("√(4·1,3·1,2·19000/(3,14·4·0,14·112,5)) = 24,48", "number", ["number:load"]),
        ("√(4·1,3·1,2·16/(3,14·4·0,14·112,5)) = 0,71", "number", ["units:force"]),
        ("√(4·1,3·1,2·16000/(3,14·6·0,14·112,5))", "number", ["number:bolt_count"]),
        ("√(4·1,2·16000/(3,14·4·0,14·112,5)) = 19,7", "formula", ["left_out:tightening_factor"]),
        (f"{RIGHT} => 25,1", "arithmetic", ["arithmetic"]),
        ("√(4·1,3·1,2·16000/3,14·4·0,14·112,5)", "formula", ["denominator"]),
        # As bare numbers, these two are one.
        ("√(1,3·1,2·16000/(3,14·4·0,14·112,5))", "formula", ["left_out:4"]),
        ("√(4·1,3·1,2·16000/(3,14·4²·0,14·112,5))", "formula", ["twice:bolt_count"]),
        ("√(4·1,3·1,2·16000/(3,14+4+0,14+112,5))", "formula", []),
        ("4·1,2·16000/(3,14·4·0,14·112,5)", "formula", ["left_out:tightening_factor", "lost_root"]),
        (
            "√(4·1,2·16/(3,14·4·0,14·112,5)) = 0,623",
            "formula",
            ["left_out:tightening_factor", "units:force"],
        ),
        (
            "√(4·1,3·1,2·19000/(3,14·6·0,14·112,5))",
            "number",
            ["number:bolt_count", "number:load"],
        ),
        (
            "√(4·1,2·16000/(3,14·4·0,14·112,5)) = 31",
            "formula",
            ["arithmetic", "left_out:tightening_factor"],
        ),
        ("√(4·1,5·1,4·19000/(3,14·4·0,14·112,5))", "number", []),
    ],
)
def test_the_working_tells_what_went_wrong(typed, fault, slips):
    given = marked(typed)
    assert (given.verdict, given.fault, sorted(given.slips)) == ("wrong", fault, slips)
    assert "22.4" not in str(given.diagnosis)


def test_working_builds_on_the_students_own_values():
    typed = {"allowable_stress": "225/3 = 75", "design_diameter": RIGHT.replace("112,5", "75")}
    assert marked(typed, "allowable_stress").slips == ("number:safety_factor",)
    assert marked(typed).verdict == "carried"


@pytest.mark.parametrize(
    "typed", ["120·42·3,5·45/2", "120·42·3,5·45/2 = 396,9", "120·42·3,5·45/2000", "17640·0,045/2"]
)
def test_a_torque_may_be_worked_in_newton_millimetres(typed):
    inputs = {**KEY, "solve_for": "torque"}
    assert marked(typed, "torque", given=("key-parallel", inputs)).verdict == "correct"


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("1+" * 400 + "1", "Too long"),
        ("1+" * 100 + "1 = 22,46", "too long"),
        ("(" * 30 + "1+1" + ")" * 30, "too deep"),
        ("√" * 300 + "4", "too deep"),
        ("ln " * 150 + "4", "too deep"),
        ("2" + "^1" * 40, "too deep"),
        ("1/(2−2) = 22,46", "divides by zero"),
        ("√(1−5)", "root of a negative"),
        ("9^9^9^9", "too large"),
        ("10^200/1", "too large"),
        ("√(4·1,3 = 22,46", "not closed"),
        ("√(4·k·16000)", "Put in numbers"),
        ("20-25", "range"),
        ("45/2 кН", "makes this a force"),
    ],
)
def test_working_with_no_value_is_refused_with_its_cause(typed, cause):
    given = marked(typed)
    assert given.verdict == "unreadable"
    assert cause in str(given.diagnosis)


def test_a_comma_that_may_part_thousands_is_not_guessed_in_english():
    assert "two ways" in str(marked("16,000/712", language="en").diagnosis)


@pytest.mark.parametrize(
    ("required", "verdicts"),
    [
        (Required.EITHER, ["correct", "correct", "correct", "correct", "correct"]),
        (Required.RESULT, ["correct", "unreadable", "correct", "correct", "correct"]),
        (Required.WORKING, ["unreadable", "correct", "correct", "wrong", "wrong"]),
        (Required.BOTH, ["unreadable", "unreadable", "correct", "wrong", "wrong"]),
    ],
)
def test_an_assignment_may_require_the_working_the_result_or_both(required, verdicts):
    answers = ["22,46", RIGHT, f"{RIGHT} = 22,46", "1+1 = 22,46", "20+2,46 = 22,46"]
    assert [marked(x, rules=Rules(required=required)).verdict for x in answers] == verdicts


def test_a_size_needs_no_working():
    assert marked("M27", "thread", rules=Rules(required=Required.BOTH)).verdict == "correct"


def test_the_older_rules_still_take_the_result_after_broken_working():
    assert marked("√(4·1,3 = 22,46", rules=Rules(is_strict=False)).verdict == "correct"
