"""Threads of every profile: their dimensions, and their designations as documents write them."""

import pytest

from calculators import solve
from calculators.engine.errors import JointsError, UnreadableValue
from calculators.standards.screw_threads import FRICTION_RATIO_TABLE, SCREWS, TRIANGULAR
from calculators.standards.typed_designations import DESIGNATIONS


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        (
            "Болт 2М12×1,25-6g×60.109.40Х.016 ГОСТ 7798-70",
            "Bolt 2M12×1.25-6g×60.109.40Х.016 GOST 7798-70",
        ),
        ("Болт М10-6g×100.58.ГОСТ 7798-70", "Bolt M10-6g×100.58 GOST 7798-70"),
        ("Болт М10-6g×100.58-4Х13. ГОСТ 7798-70", "Bolt M10-6g×100.58.4Х13 GOST 7798-70"),
        ("Болт 1М10×40.48.10кп по ГОСТ 7805-70*", "Bolt M10×40.48.10кп GOST 7805-70"),
        ("Болт В3М12×60.58.05", "Bolt B3M12×60.58.05 GOST 7798-70"),
        ("Болт М8×30-8.8", "Bolt M8×30.88 GOST 7798-70"),
        ("G 1½ LH - A", "G1 1/2LH-A"),
        ('g3/4"', "G3/4"),
        ("1 1/4″", "1 1/4″"),
        ("S80х10LH-7h", "S80×10LH-7h"),
        ("Tr40×14(Р7)LH-8e", "Tr40×14(P7)LH-8e"),
        ("M24×3(P1)-6g", "M24×3(P1)-6g"),
        ("M16×Ph3P1,5", "M16×3(P1.5)"),
    ],
)
def test_a_designation_from_a_document_is_read_and_reads_back(typed, written):
    assert DESIGNATIONS.read(typed) == DESIGNATIONS.read(written) == written


@pytest.mark.parametrize(
    ("typed", "parts"),
    [
        ("Болт 2М12×1,25-6g×60.109.40Х.016", {"version": 2, "pitch": 1.25, "steel": "40Х"}),
        ("Болт М10-6g×100.58.4Х13", {"length": 100, "yield_strength": 400, "steel": "4Х13"}),
        ("Tr40×21(P7)", {"pitch": 7, "lead": 21, "starts": 3}),
        ("G1/2-B", {"diameter": 20.955, "pitch": 1.814, "accuracy": "B"}),
    ],
)
def test_each_part_is_explained(typed, parts):
    assert solve("designation", designation=typed).results.items() >= parts.items()


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("Tr40×10(P7)", "whole number of pitches"),
        ("Tr40×0(P7)", "whole number of pitches"),
        ("G7/9", "these sizes only: G1/8"),
        ("Болт S40×7×100", "metric thread"),
    ],
)
def test_an_impossible_designation_says_why(typed, cause):
    with pytest.raises(UnreadableValue, match=cause):
        DESIGNATIONS.read(typed)


def test_several_starts_are_written_with_the_lead_and_the_pitch():
    assert solve("designation", thread="Tr40", starts=2).results["written"] == "Tr40×14(P7)"
    with pytest.raises(JointsError, match="has one start"):
        solve("designation", thread="G1", starts=2)


def test_every_thread_is_named_from_a_bolt_that_is_a_little_under_its_size():
    for name in list(TRIANGULAR)[::5]:
        screw = SCREWS[name]
        solution = solve(
            "thread-geometry",
            measured_diameter=screw.diameter - 0.1 * screw.pitch,
            turns=10,
            measured_length=10 * screw.pitch,
        )
        assert (solution.results["thread"], solution.warnings) == (name, ())


def test_measurements_that_fit_no_thread_get_a_warning():
    solution = solve("thread-geometry", measured_diameter=12, turns=5, measured_length=20)
    assert "only the nearest" in str(solution.warnings[0].message)


def test_a_pitch_too_coarse_for_its_diameter_is_refused():
    with pytest.raises(JointsError, match="leaves no core"):
        solve("thread-geometry", diameter=6, pitch=5)


def test_reduced_friction_by_profile():
    ratios = [ratio for _profile, ratio in FRICTION_RATIO_TABLE.rows]
    assert ratios == [1, 1.001, 1.035, 1.035, 1.127, 1.127, 1.155]


def test_the_turns_alone_are_said_to_hold():
    assert str(solve("thread-strength").headline) == "The turns of M16 hold"


@pytest.mark.parametrize(("case", "warnings"), [("brittle", 1), ("ductile", 1), ("fatigue", 0)])
def test_a_required_safety_outside_its_case_gets_a_warning(case, warnings):
    solution = solve("safety-factor", limit_stress=300, stress=90, case=case, required_safety=2)
    assert len(solution.warnings) == warnings
