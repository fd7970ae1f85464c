"""Splines: the published example, the tables and their edges, and the drawn profiles."""

import math
from itertools import pairwise

import pytest

from calculators import solve
from calculators.engine.errors import SolveError
from calculators.engine.text import ENGLISH
from calculators.joints.registry import get_calculator
from calculators.joints.shaft_hub.figures.splines import involute_profile, straight_profile
from calculators.reports.plain import as_text
from calculators.standards.splines import INVOLUTE, STRAIGHT
from tests.calculators.varied import changed
from tests.support import page_text

HARDENED = {"treatment": "hardened", "hardness": 45}


def gost(**changes):
    return changed("spline-gost", **changes)


def test_the_published_example_comes_from_names_alone_with_three_verdicts():
    checks = solve("spline-gost").checks
    sides = [(c.condition.demand.evaluate(), c.condition.capacity.evaluate()) for c in checks]
    published = [(27.3, 217.8), (24, 52), (24, 5.1)]
    assert sides == [pytest.approx(pair, rel=0.015) for pair in published]
    assert [(c.name, c.value, c.decisive) for c in checks] == [
        ("crushing_strength", True, True),
        ("wear_resistance", True, True),
        ("no_wear", False, False),
    ]


@pytest.mark.parametrize(
    ("changes", "verdicts", "headline"),
    [
        ({"yield_strength": 80}, [False, True, False], "The teeth are crushed"),
        ({"fixing": "sliding"}, [True, False, False], "The teeth wear out too soon"),
        (
            {"torque": 50, "tangential_force": None, "radial_force": 0},
            [True, True, True],
            "The joint holds",
        ),
    ],
)
def test_each_verdict_stands_by_itself(changes, verdicts, headline):
    solution = gost(**changes)
    assert ([c.value for c in solution.checks], str(solution.headline)) == (verdicts, headline)


def test_each_interpolation_is_written_out():
    text = as_text(get_calculator("spline-gost"), solve("spline-gost"), ENGLISH)
    assert "1.7 + (1.8 − 1.7)·(0.3614 − 0.35) / (0.4 − 0.35) = 1.723" in text
    longer = as_text(get_calculator("spline-gost"), gost(length=66.5), ENGLISH)
    assert "1.5 + (1.8 − 1.5)·(1.75 − 1.5) / (2 − 1.5) = 1.65" in longer


@pytest.mark.parametrize(("force", "k_teeth"), [(3000, 1.6), (4800, 1.6), (12000, 3)])
def test_psi_takes_the_first_column_below_the_table_and_the_last_at_its_end(force, k_teeth):
    solution = gost(tangential_force=force, radial_force=0, gear_diameter=560_000 / force)
    assert solution.results["k_teeth"] == k_teeth
    said = [str(warning.message) for warning in solution.warnings]
    assert said == ["ψ = 0.1875 is below the table, so its first column, 0.3, is used."] * (
        force == 3000
    )


def test_psi_over_the_table_is_refused_with_the_reason():
    with pytest.raises(SolveError, match=r"ψ = 0\.7506 is over 0\.75.*does not apply"):
        gost(tangential_force=12010, radial_force=0)


def test_a_hub_of_three_diameters_is_the_longest():
    assert gost(length=114).results["k_twist"] == 2.3
    with pytest.raises(SolveError, match=r"l/D = 3\.026 is over 3.*does not apply"):
        gost(length=115)
    assert "first column, 1," in str(gost(length=30).warnings[0].message)


@pytest.mark.parametrize(
    ("size", "k_twist"), [("6x23x26", 1.3), ("6x26x30", 1.5), ("8x46x50", 1.5), ("8x52x58", 1.8)]
)
def test_the_twist_table_takes_the_first_row_that_reaches_the_diameter(size, k_twist):
    assert gost(size=size, length=STRAIGHT[size].outer, **HARDENED).results["k_twist"] == k_twist


def test_every_standard_size_has_a_row_of_twist_factors():
    for size, spline in STRAIGHT.items():
        assert gost(size=size, length=2 * spline.outer, loading="coupling").results["k_twist"] > 1


def test_hardened_teeth_crush_as_new_and_wear_as_run_in():
    results = gost(**HARDENED).results
    assert (results["k_twist"], results["k_twist_wear"], results["error_factor"]) == (1.9, 1.3, 1.6)
    assert gost(accuracy="precise", **HARDENED).results["error_factor"] == 1.2
    assert gost(run_in=True, **HARDENED).results["k_twist"] == 1.3


def test_a_constant_load_evens_out_the_twist_only_after_run_in():
    assert gost(duty="constant", length=76).results["k_twist"] == 1
    hardened = gost(duty="constant", length=76, **HARDENED).results
    assert (hardened["k_twist"], hardened["k_twist_wear"]) == (3.7, 1)


@pytest.mark.parametrize(
    ("treatment", "hardness", "pressure"),
    [
        ("none", 218, 95),
        ("improved", 269, 95),
        ("improved", "270 HB", 110),
        ("hardened", "HRC 51", 170),
        ("carburised", 58, 185),
        ("carburised", 63, 205),
    ],
)
def test_the_reference_pressure_is_the_nearest_row_at_or_below_the_hardness(
    treatment, hardness, pressure
):
    assert gost(treatment=treatment, hardness=hardness).results["reference_pressure"] == pressure


def test_frequent_reversals_take_a_quarter_off_the_wear_limit():
    assert gost(reversals="yes").results["allowable_wear"] / gost().results[
        "allowable_wear"
    ] == pytest.approx(0.75)


def test_a_spectrum_gives_the_duty_factor():
    def factor(rows):
        return gost(duty=None, spectrum=rows).results["duty_factor"]

    assert factor("0,6 1") == pytest.approx(0.6)
    assert factor([["100 %", "12,5 %"], [0, 0.875]]) == pytest.approx(0.5)
    # Every load equally often is the table's uniform duty.
    assert factor([[(step + 0.5) / 100, 0.01] for step in range(100)]) == pytest.approx(
        0.63, abs=0.001
    )


def test_a_spur_gear_is_a_gear_whose_radial_force_follows_from_its_angle():
    spur = gost(loading="spur").results
    radial = 560_000 / 97.698 * math.tan(math.radians(20))
    by_forces = gost(tangential_force=None, radial_force=radial, axial_force=0).results
    assert spur == pytest.approx({name: by_forces[name] for name in spur})


@pytest.mark.parametrize(
    "changes",
    [
        {"loading": "coupling"},
        dict.fromkeys(("tangential_force", "radial_force", "axial_force"), 0),
    ],
)
def test_torque_alone_is_checked_for_crushing_only(changes):
    solution = gost(**changes)
    assert [check.name for check in solution.checks] == ["crushing_strength"]
    assert (solution.results["k_teeth"], solution.results["k_length"]) == (1, 1.3)


def test_the_form_says_where_to_read_ke_and_fills_in_the_named_factors(client):
    example = get_calculator("spline-gost").example
    where = "at ψ = 0.3614 and ε = 0.2448"
    solved = page_text(client.get("/calculators/spline-gost/"))
    assert where in solved
    assert "= 0.77, from the table" in solved
    form = client.get("/calculators/spline-gost/", {**example, "offset_factor": ""}).context["form"]
    assert where in str(form.errors["offset_factor"])
    assert gost(offset=0, axial_force=0, offset_factor=None).results["k_offset"] == 1


def test_the_wear_limit_is_reached_at_the_life_that_is_found():
    assert gost(life=gost().results["wear_life"]).steps[
        "wear_resistance"
    ].utilisation == pytest.approx(1)


@pytest.mark.parametrize(
    ("least", "torque", "size"),
    [
        (42, 620, "8x42x46"),
        (42.1, 620, "8x46x50"),
        (42, 1000, "8x42x48"),
        (42, 2500, "10x42x52"),
        (12, 10, "6x13x16"),
    ],
)
def test_a_pick_takes_the_thinnest_core_then_the_lightest_series_that_holds(least, torque, size):
    assert (
        changed("spline-crushing", size=None, least_diameter=least, torque=torque).results["size"]
        == size
    )


def test_the_options_of_the_approximate_check():
    def results(**changes):
        return changed("spline-crushing", **changes).results

    assert (
        results(unevenness=None, working_share=0.8)["bearing_stress"]
        == results(unevenness=1.25)["bearing_stress"]
    )
    assert results(force_at="tip")["bending_stress"] == pytest.approx(
        2 * results()["bending_stress"]
    )
    assert results(wear_pressure=40, cycles=8e8)["allowable_wear"] == pytest.approx(20)
    by_duty = [
        results(allowable_bearing=None, duty=d)["allowable_bearing"]
        for d in ("heavy", "medium", "light")
    ]
    assert by_duty == [100, 120, 140]
    heights = [
        results(profile="involute", size="45x2", centring=c)["tooth_height"]
        for c in ("flank", "outer", "average")
    ]
    assert heights == pytest.approx([1.65, 1.85, 1.63])
    assert "bending_strength" not in results()
    assert results(allowable_bending=1)["bending_strength"] is False


def test_a_tractor_gear_on_the_twisted_side_is_the_worst_and_in_the_middle_the_best():
    sides = ("twisted", "untwisted", "symmetric")
    factors = [changed("spline-tractor", gear_side=side).results["k_total"] for side in sides]
    assert factors == pytest.approx([3.25, 2.2857, 1.8036], abs=1e-4)


@pytest.mark.parametrize("root", ["flat", "round"])
@pytest.mark.parametrize("centring", ["flank", "outer"])
def test_the_drawn_involute_has_the_calculated_sizes(centring, root):
    for size, spline in INVOLUTE.items():
        sizes = solve("spline-involute", size=size, centring=centring, root=root).results
        profile = involute_profile(spline, centring, root)
        drawn = [2 * half[end][0] for half in (profile.shaft, profile.hub) for end in (0, -1)]
        names = ("shaft_tip", "shaft_root", "hub_root", "hub_tip")
        assert drawn == pytest.approx([sizes[f"{name}_diameter"] for name in names])
        assert all(0 <= angle <= math.pi / spline.teeth + 1e-9 for _r, angle in profile.shaft), size
        # The flank is drawn as chords, so the thickness is met between two of its points.
        pitch = sizes["pitch_diameter"] / 2
        for (r1, a1), (r2, a2) in pairwise(profile.shaft):
            if r2 < pitch <= r1:
                angle = a2 + (a1 - a2) * (pitch - r2) / (r1 - r2)
                assert 2 * pitch * angle == pytest.approx(sizes["tooth_thickness"], rel=0.01), size


def test_drawn_straight_teeth_have_parallel_sides_of_the_standard_width():
    for spline in STRAIGHT.values():
        side = straight_profile(spline).shaft[5:7]
        assert [2 * r * math.sin(angle) for r, angle in side] == pytest.approx([spline.width] * 2)
