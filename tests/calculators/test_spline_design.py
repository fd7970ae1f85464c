"""Splines in design: what is picked or found, what is concluded, and what a task assumes."""

from random import Random

import pytest

from calculators import solve
from calculators.engine.errors import SolveError
from calculators.engine.text import ENGLISH
from calculators.joints.registry import get_calculator
from calculators.joints.shaft_hub.figures.splines import triangular_profile
from calculators.joints.shaft_hub.splines.gost.task import TASK
from calculators.reports.plain import as_text
from calculators.standards.splines import INVOLUTE, ROOT_TABLE, STRAIGHT
from coursework.tasks.generator import draw_givens
from tests.calculators.varied import changed

TRIANGULAR = {"profile": "triangular", "size": None, "tip_diameter": 45, "root_diameter": 41.4}
TRIANGULAR |= {"module": 1.2, "tooth_count": 36}


def said(solution):
    return " ".join(map(str, solution.conclusions)).replace("\u00a0", " ")


def test_the_tasks_ke_follows_the_line_through_the_known_points():
    chance, treatments = Random(1), set()
    for _ in range(20):
        givens = draw_givens(TASK, chance, {})
        results = solve("spline-gost", **givens).results
        assert results["psi"] == pytest.approx(0.36, abs=0.04)
        assert results["k_offset"] == pytest.approx(1 + 1.72 * results["epsilon"], abs=0.05)
        treatments.add(givens["treatment"])
    assert len(treatments) == 4


@pytest.mark.parametrize(("yield_strength", "torque"), [(750, 570.3), (150, 230.4)])
def test_a_dynamic_factor_lets_the_peak_follow_the_torque_that_is_found(yield_strength, torque):
    # ψ = 0.3812, and 11.704 N·m give 1 MPa. Wear allows 48.73 MPa; the softer steel's peak, 42.51.
    solution = changed(
        "spline-gost",
        solve_for="torque",
        loading="spur",
        peak_torque=None,
        dynamic_factor=2.16,
        yield_strength=yield_strength,
    )
    assert solution.results["torque"] == pytest.approx(torque, rel=0.001)
    assert solution.results["peak_torque"] == pytest.approx(2.16 * torque, rel=0.001)


def test_given_cycles_are_extrapolated_in_cycles_and_marked_so():
    solution = changed("spline-gost", speed=None, life=None, cycles=1.08e9)
    # The published example: 1.08·10⁹·(51.83 / 23.92)³.
    assert solution.results["wear_cycles"] == pytest.approx(1.098e10, rel=0.002)
    calculator = get_calculator("spline-gost")
    assert "not part of GOST 21425-75" in as_text(calculator, solution, ENGLISH)
    assert calculator.charts_of(solution)[0].working_point[0] == 1080


@pytest.mark.parametrize(
    ("torque", "headline"), [(340, "The teeth resist wear"), (900, "The teeth wear out too soon")]
)
def test_the_tractor_method_claims_only_wear(torque, headline):
    solution = changed("spline-tractor", torque=torque)
    assert str(solution.headline) == headline
    assert "strong" not in said(solution)


def test_the_least_length_that_is_stated_passes():
    assert "at least 38.17 mm long: take l = 39 mm" in said(changed("spline-crushing", length=30))
    assert changed("spline-crushing", length=38.17).holds


@pytest.mark.parametrize("slug", ["spline-crushing", "spline-tractor"])
@pytest.mark.parametrize(("profile", "sizes"), [("straight", STRAIGHT), ("involute", INVOLUTE)])
def test_the_size_that_is_found_is_the_smallest_of_its_profile_that_passes(slug, profile, sizes):
    solution = changed(slug, profile=profile, solve_for="size")
    found = sizes[solution.results["size"]]
    smaller = [size for size, spline in sizes.items() if spline.outer < found.outer]
    assert smaller
    assert not any(changed(slug, profile=profile, size=size).holds for size in smaller)
    assert "The core of the shaft" in said(solution)


def test_a_search_for_the_size_names_a_wrong_hardness():
    with pytest.raises(SolveError, match="in HRC"):
        changed("spline-tractor", solve_for="size", hardness=280)


def test_with_both_left_open_the_lightest_size_gets_the_length_that_it_needs():
    results = changed("spline-crushing", size=None, least_diameter=41, length_from="series").results
    assert (results["size"], results["length"]) == ("8x42x46", 40)


@pytest.mark.parametrize(
    ("slug", "changes", "field"),
    [
        ("spline-crushing", {"length_from": "series", "solve_for": "torque"}, "length_from"),
        ("spline-crushing", {"length_from": "series", "torque": 5000}, "torque"),
        ("spline-crushing", TRIANGULAR | {"tooth_count": 6, "groove_angle": 60}, "groove_angle"),
        ("spline-involute", {"runout": 2}, "runout"),
    ],
)
def test_what_makes_no_joint_is_refused_at_its_field(slug, changes, field):
    with pytest.raises(SolveError) as refusal:
        changed(slug, **changes)
    assert refusal.value.field == field


def test_triangular_teeth_too_tall_for_their_angle_get_a_warning():
    fitting = changed("spline-crushing", **TRIANGULAR, groove_angle=90)
    assert (fitting.results["tooth_angle"], fitting.warnings) == (80, ())
    # 41.4·sin 45° / sin 40° is 45.54.
    too_tall = changed("spline-crushing", **TRIANGULAR | {"tip_diameter": 46}, groove_angle=90)
    assert "45.54" in str(too_tall.warnings[0].message)


def test_drawn_triangular_teeth_are_pointed_where_their_flanks_meet():
    assert triangular_profile(36, 45.543, 41.4, 90).shaft[1][1] == pytest.approx(0, abs=1e-5)
    assert triangular_profile(36, 45, 41.4, 60).shaft[1][1] > 0.01


def test_root_sizes_are_listed_as_far_as_the_table_has_them():
    light = changed("spline-crushing", root_sizes=True).results
    assert [light[n] for n in ("relief_diameter", "land_width", "fillet_radius")] == [
        40.4,
        5.03,
        0.3,
    ]
    assert "land_width" not in changed("spline-crushing", size="10x42x52", root_sizes=True).results
    beyond = changed("spline-crushing", size="10x72x78", root_sizes=True)
    assert [warning.field for warning in beyond.warnings] == ["root_sizes"]


def test_an_involute_spline_has_fits_for_the_surfaces_that_do_not_centre():
    def fits(centring):
        results = changed("spline-involute", centring=centring, free_fits=True).results
        return {name: fit for name, fit in results.items() if name.endswith("_fit")}

    assert fits("flank") == {"outer_fit": "H16/h12", "inner_fit": "H11/h16"}
    assert fits("outer") == {"flank_fit": "9H/9h", "inner_fit": "H11/h16"}


def test_each_relief_lies_below_its_core_and_each_fillet_clears_the_chamfer():
    for size, (_shown, relief, _land, radius) in zip(ROOT_TABLE.keys, ROOT_TABLE.rows, strict=True):
        assert 0.85 < relief / STRAIGHT[size].inner < 1
        assert radius <= STRAIGHT[size].chamfer
