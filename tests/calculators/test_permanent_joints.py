"""Modes that the known cases do not reach, against values worked by hand."""

import pytest

from calculators import solve
from tests.calculators.varied import changed


def conclusion(solution):
    return " ".join(" ".join(map(str, solution.conclusions)).split())


@pytest.mark.parametrize(
    ("changes", "shear"),
    [
        ({"load_kind": "pulsating"}, 112),
        ({"load_kind": "reversing"}, 70),
        ({"reduction": "15 %"}, 119),
    ],
)
def test_a_varying_load_lowers_a_rivets_allowables(changes, shear):
    assert changed("rivet-seam", **changes).results["reduced_allowable_shear"] == pytest.approx(
        shear
    )


def test_a_seam_without_a_count_takes_the_required_one():
    solution = changed("rivet-seam", rivet_count="", seam="one_strap")
    # 220 kN over 28.15 kN a rivet is 7.8.
    assert solution.results["required_count"] == 8
    assert solution.results["shear_stress"] == pytest.approx(136.8, abs=0.05)
    assert "each strap 15…18 mm" in conclusion(solution)
    assert "16.5…17 mm; steel rivets of this size are set hot" in conclusion(solution)


def test_a_count_that_is_exactly_enough_is_not_rounded_up_further():
    results = changed("rivet-seam", load=3 * 16 * 1.1 * 280, thickness=1.1).results
    assert results["required_count"] == 3


def test_the_conclusion_names_the_checks_that_fail():
    words = conclusion(changed("rivet-seam", allowable_bearing=150))
    assert "Strength in bearing: the condition is not met" in words
    assert "Strength in shear" not in words


@pytest.mark.parametrize(
    ("slug", "blank", "headline"),
    [
        ("weld-butt", "length", "112.9\u00a0mm of weld is needed"),
        ("weld-fillet", "length", "173.7\u00a0mm of weld is needed"),
        ("weld-spot", "spot_count", "Spots needed: 3"),
        ("adhesive-joint", "overlap", "An overlap of 22.67\u00a0mm is needed"),
    ],
)
def test_a_size_left_blank_is_found(slug, blank, headline):
    assert str(changed(slug, **{blank: ""}).headline) == headline


def test_flank_runs_take_what_the_frontal_one_leaves():
    assert changed("weld-fillet", frontal_length=60).results["run_length"] == 80
    assert "alone is enough" in conclusion(changed("weld-fillet", frontal_length=200, length=""))


@pytest.mark.parametrize(
    ("pattern", "polar_moment"),
    # The handbook's b (3 h² + b²) / 6, (2 b + h)³ / 12 − b² (b + h)² / (2 b + h), (b + h)³ / 6.
    [("two_runs", 1_381_333), ("three_runs", 2_002_863), ("box", 2_929_333)],
)
def test_presets_of_weld_groups_have_the_handbooks_polar_moments(pattern, polar_moment):
    results = changed("weld-group", pattern=pattern, width=80, height=180).results
    assert results["polar_moment"] == pytest.approx(polar_moment, abs=1)


def test_the_required_leg_is_just_enough():
    leg = solve("weld-group").results["required_leg"]
    assert changed("weld-group", leg=leg).checks[0].utilisation == pytest.approx(1)


@pytest.mark.parametrize(("check", "holds"), [("lap", False), ("butt", True)])
def test_a_soldered_seam_under_a_load(check, holds):
    # 100 MPa, against 170 / 2 in shear and 220 / 2 in tension.
    solution = changed("solder-joint", check=check, load=9000, width=30, seam_width=3)
    assert (solution.results["seam_stress"], solution.holds) == (100, holds)


def test_a_bonded_sleeve_and_a_bonded_butt():
    sleeve = solve("adhesive-joint", load=3142, diameter=10, overlap=20, allowable_shear=6)
    assert sleeve.results["shear_stress"] == pytest.approx(5, abs=0.001)
    butt = solve("adhesive-joint", load=3000, width=25, thickness=12, allowable_tension=8)
    assert (butt.results["tension_stress"], butt.holds) == (10, False)
