"""Own sections of keys, measured interferences, and what the conclusions claim."""

import re

import pytest

from calculators import solve
from calculators.engine.errors import InvalidInputs, SolveError
from calculators.engine.text import ENGLISH
from calculators.joints.choosing.comparison import Option
from calculators.reports.worked import worked_steps
from tests.calculators.varied import changed

SEAT = {"friction": 0.12, "diameter": 50, "length": 60, "hub_diameter": 100}


def said(solution):
    return " ".join(" ".join(map(ENGLISH.plain, solution.conclusions)).split())


def test_a_share_of_the_height_needs_no_keyway_even_outside_the_table():
    own = {"shaft_diameter": 600, "width": 110, "height": 60}
    assert changed("key-parallel", height_rule="0.5h", **own).results["bearing_height"] == 30
    with pytest.raises(SolveError, match="give all the sizes"):
        changed("key-parallel", **own)


def test_only_a_standard_key_is_named_by_the_standard():
    assert "14×9×45, GOST 23360" in said(changed("key-parallel", width=14, height=9))
    assert "GOST" not in said(changed("key-parallel", width=13))
    assert "GOST" not in said(changed("key-woodruff", key_diameter=30))


@pytest.mark.parametrize(
    ("slug", "own", "field"),
    [
        ("key-parallel", {"width": 44}, "width"),
        ("key-parallel", {"shaft_depth": 8}, "shaft_depth"),
        ("key-parallel", {"height": 5.2, "height_rule": "0.94h-t1"}, "height"),
        ("key-parallel", {"height": 30, "shaft_depth": 22}, "shaft_depth"),
        ("key-woodruff", {"key_diameter": 15}, "key_diameter"),
    ],
)
def test_an_impossible_section_is_refused_at_its_field(slug, own, field):
    with pytest.raises(SolveError) as refusal:
        changed(slug, **own)
    assert refusal.value.field == field


def test_two_keys_are_not_advised_to_one_who_has_them():
    solution = changed("key-parallel", key_count=2, hub_length=30)
    assert said(solution) == (
        "The key is strong enough, but longer than the hub. Use a longer hub or a spline."
    )
    assert not solution.steps["fits_hub"].is_of_strength


def test_two_keys_carry_half_as_much_again():
    # 40 · (56 − 12) · 3 · 120 / 2 is 316.8 N·m for one key.
    key = {"shaft_diameter": 40, "length": 56, "allowable_bearing": 120, "allowable_shear": 70}
    found = solve("key-parallel", solve_for="torque", key_count=2, **key)
    assert found.results["torque"] == pytest.approx(475.2)


def test_a_stated_least_length_passes_and_a_whole_one_is_adopted():
    # 12 · 360 000 / (14 · 59 · 100) is 52.3002 mm.
    words = said(changed("key-taper", length=52.3))
    assert words.endswith("at least 52.31 mm. Take l = 55 mm.")
    assert changed("key-taper", length=52.31).holds


def test_a_stated_least_travel_passes_and_a_round_one_is_adopted():
    words = said(changed("cone-fit", travel=None))
    assert changed("cone-fit", travel=re.search(r"at least ([\d.]+)", words)[1]).holds
    assert words.endswith("Take s = 0.35 mm.")
    assert "Take" not in said(changed("cone-fit", travel=None, hub_yield=146.5))


def test_a_friction_joint_claims_only_what_was_checked():
    assert "bear" not in said(changed("cone-fit", hub_yield=None))
    assert "does not slip" not in said(changed("cone-fit", torque=None))
    assert "strong" not in said(changed("clamp"))


@pytest.mark.parametrize("slug", ["clamp", "cone-fit"])
def test_a_torque_times_its_safety_stays_in_newton_metres(slug):
    [grip] = (step for step in worked_steps(changed(slug), ENGLISH) if step.name == "grip")
    assert "10³" not in grip.lines[0].text


def test_a_measured_interference_is_checked_against_what_is_given():
    # 94.5 MPa slips at 2672 N·m, and the hub yields at 0.375 of its yield strength.
    assert not solve("press-fit", interference=60, **SEAT).checks
    assert solve("press-fit", interference=60, torque=1780, hub_yield=253, **SEAT).holds
    assert not solve("press-fit", interference=60, torque=1785, **SEAT).holds
    assert not solve("press-fit", interference=60, hub_yield=251, **SEAT).holds
    assert not solve("press-fit", interference=60, axial_force=72_000, **SEAT).holds


def test_a_measured_interference_needs_no_table_and_excludes_a_fit():
    large = {**SEAT, "diameter": 600, "hub_diameter": 1200, "interference": 720}
    assert solve("press-fit", **large).results["min_pressure"] == pytest.approx(94.5)
    with pytest.raises(InvalidInputs, match="interference_from"):
        changed("press-fit", interference=60, fit="H7/s6")


def test_the_hidden_interference_of_a_form_does_not_excuse_a_blank():
    with pytest.raises(InvalidInputs, match="hub_yield: This value is needed"):
        changed("press-fit", interference_from="fit", interference=60, hub_yield=None)


@pytest.mark.parametrize("torsion", [False, True])
def test_a_clamp_takes_the_smallest_bolts_that_grip_at_their_own_allowable(torsion):
    tabled = {"allowable_stress": None, "yield_strength": 300, "torsion": torsion}
    picked = changed("clamp", **tabled)
    assert picked.holds
    assert not changed("clamp", thread=picked.steps["thread"].too_small.size, **tabled).holds


@pytest.mark.parametrize(("length", "least"), [(46.61, 46.7), (50, 50), (999.1, 1000)])
def test_the_comparison_rounds_a_length_up(length, least):
    assert Option(length=length).least_length == least
