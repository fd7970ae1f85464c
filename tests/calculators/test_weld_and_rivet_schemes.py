"""Adopted sizes, advice and refusals of permanent joints, and welds bent out of their plane."""

import math
import re

import pytest

from calculators import solve
from calculators.engine.errors import SolveError
from calculators.engine.text import ENGLISH
from calculators.figures.drawing import Label
from calculators.joints.registry import get_calculator
from calculators.reports.document import Report
from tests.calculators.varied import changed


def said(sentences):
    return " ".join(" ".join(map(str, sentences)).split())


@pytest.mark.parametrize(
    ("slug", "size", "changes", "adopted"),
    [
        ("weld-butt", "length", {}, "Take l = 115 mm"),
        ("weld-fillet", "length", {}, "Take l = 90 mm"),
        ("weld-fillet", "length", {"end_allowance": 10}, "Take l = 100 mm"),
        ("weld-group", "leg", {}, "Take k = 5 mm"),
        ("weld-ring", "leg", {}, "Take k = 4 mm"),
        ("adhesive-joint", "overlap", {"load": 3350}, "Take l = 23 mm"),
    ],
)
def test_the_stated_minimum_passes_and_a_size_is_adopted(slug, size, changes, adopted):
    words = said(changed(slug, **changes, **{size: ""}).conclusions)
    least = re.search(r"at least ([\d.]+) mm", words)[1]
    assert changed(slug, **changes, **{size: least}).holds
    assert adopted in words


def test_the_stated_runs_of_an_angle_pass_their_check():
    bar = {"frontal_length": 75, "end_allowance": 10}
    words = said(changed("weld-angle", **bar).conclusions)
    heel, toe = re.search(r"at least ([\d.]+) mm long at the heel and ([\d.]+)", words).groups()
    checks = changed("weld-angle", **bar, heel_length=heel, toe_length=toe).checks
    assert [(check.value, round(check.utilisation, 2)) for check in checks] == [(True, 1)] * 2


def test_a_given_size_is_told_what_to_become():
    assert "Take l = 115 mm" in said(changed("weld-butt", length=112.8).conclusions)
    assert "k = 5 mm would be enough" in said(changed("weld-group").conclusions)


def test_a_tiny_load_still_gets_a_sound_weld():
    assert "Take l = 30 mm" in said(changed("weld-fillet", load=5000, length="").conclusions)
    assert changed("weld-ring", torque=100, moment=0, leg="").results["adopted_leg"] == 3


@pytest.mark.parametrize(
    ("slug", "changes", "words"),
    [
        ("weld-angle", {"leg": 20, "load": 400_000}, "No rolled angle"),
        ("weld-angle", {"thickness": 6}, "7 mm is over the thickness of the part, 6 mm"),
        ("weld-angle", {"frontal_length": 80}, "longer than the flange"),
        ("weld-ring", {"leg": 2}, "under 3 mm"),
        ("weld-ring", {"leg": "", "thickness": 3}, "4 mm is over the thickness"),
        ("rivet-design", {"rivets_per_pitch": 4}, "over 6d = 84 mm"),
        ("rivet-design", {"allowable_bearing": 500, "shear_planes": 3}, "usual 2d = 28 mm"),
    ],
)
def test_unsound_proportions_get_a_warning(slug, changes, words):
    assert words in said(warning.message for warning in changed(slug, **changes).warnings)


@pytest.mark.parametrize(
    ("slug", "changes", "field", "words"),
    [
        ("weld-butt", {"end_allowance": 140}, "length", "leaves nothing"),
        ("weld-angle", {"load": 50_000, "frontal_length": 75}, "frontal_length", "flank runs"),
        ("weld-group", {"runs": "0 0 100 0", "moment_x": 50}, "runs", "along one line"),
        ("weld-group", {"runs": "0 0 60 80", "moment_x": 50}, "runs", "along one line"),
        ("weld-ring", {"torque": 0, "moment": 0}, "torque", "a force or a moment"),
        ("rivet-design", {"thickness": 40}, "thickness", "No standard size"),
        ("rivet-seam", {"hole_clearance": 2, "width": 54}, "width", "take up 54"),
    ],
)
def test_what_makes_no_joint_is_refused(slug, changes, field, words):
    with pytest.raises(SolveError, match=words) as refusal:
        changed(slug, **changes)
    assert refusal.value.field == field


def test_a_seam_by_the_rivet_says_what_the_holes_would_do():
    words = said(changed("rivet-seam").conclusions)
    assert "holes of 17 mm the stress between them would be 102.4 MPa" in words
    assert "Make the holes 17 mm" in said(changed("rivet-seam", hole_clearance=1).conclusions)


def test_an_equal_angle_bends_about_its_principal_axes():
    # Two runs of a = 120 have a³/3 about their axis of symmetry and a³/12 across it. Mx puts
    # M/√2 on each, and the far end is a/√2 and a/(2√2) from them: q = (1.5 + 3) M / a².
    results = solve(
        "weld-group", runs="0 0 120 0; 0 0 0 120", moment_x=1440, allowable_shear=96
    ).results
    assert results["force_per_length"] == pytest.approx(450)


@pytest.mark.parametrize("degrees", [30, 90, 200])
def test_turning_a_group_with_its_load_changes_nothing(degrees):
    def greatest(turn):
        ends = [turn * end for end in (0, 100, 0, 150j, 150j, 40 + 150j)]
        force, bending = turn * (3000 - 9000j), turn * (400 + 1000j)
        return solve(
            "weld-group",
            runs=[
                [a.real, a.imag, b.real, b.imag] for a, b in zip(ends[::2], ends[1::2], strict=True)
            ],
            force_x=force.real,
            force_y=force.imag,
            force_z=5000,
            moment=300,
            moment_y=bending.real,
            moment_x=bending.imag,
            allowable_shear=96,
        ).results["force_per_length"]

    angle = math.radians(degrees)
    turn = complex(round(math.cos(angle), 12), round(math.sin(angle), 12))
    assert greatest(turn) == pytest.approx(greatest(1 + 0j))


@pytest.mark.parametrize(("slug", "letter"), [("weld-group", "q"), ("bolt-group", "F")])
def test_a_plan_numbers_its_points_and_names_its_forces_and_centroid(slug, letter):
    shapes = Report(get_calculator(slug), solve(slug), "").sketch.shapes
    labels = {ENGLISH.plain(shape.text) for shape in shapes if isinstance(shape, Label)}
    assert labels >= {"C", "M", "F", *"1234", *(f"{letter}_{number}" for number in "1234")}
