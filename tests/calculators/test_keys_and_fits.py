"""Keys, pins and friction fits: the edges of their tables, and their modes against each other."""

import math
from itertools import pairwise

import pytest

from calculators import solve
from calculators.engine.errors import InvalidInputs, NoStandardSize, SolveError
from calculators.joints.registry import get_calculator
from calculators.reports.document import Report
from calculators.standards.fits import PRESS_FITS, read_fit, zones
from tests.calculators.varied import changed
from tests.support import page_text


@pytest.mark.parametrize(
    ("diameter", "section"),
    [(22, (6, 6)), (22.01, (8, 7)), (30, (8, 7)), (30.01, (10, 8)), (500, (100, 50))],
)
def test_a_range_of_shafts_includes_its_end_and_not_its_start(diameter, section):
    results = changed("key-parallel", shaft_diameter=diameter, torque=40).results
    assert (results["width"], results["height"]) == section


def test_a_key_is_no_shorter_than_its_section_allows():
    assert changed("key-parallel", torque=1).results["length"] == 28


@pytest.mark.parametrize("ends", ["round", "one_round", "square"])
@pytest.mark.parametrize("allowable_shear", [80, 15], ids=["bearing decides", "shear decides"])
def test_the_picked_key_holds_and_the_next_shorter_one_does_not(ends, allowable_shear):
    inputs = {"ends": ends, "allowable_shear": allowable_shear, "hub_length": None}
    picked = changed("key-parallel", **inputs)
    assert picked.holds
    assert not changed("key-parallel", length=picked.steps["length"].too_small.size, **inputs).holds


def test_a_key_too_long_for_its_hub_leads_to_a_spline_that_holds_in_it(client):
    calculator = get_calculator("key-parallel")
    report = client.get(
        "/calculators/key-parallel/", {**calculator.example, "hub_length": 40}
    ).context["report"]
    assert [check.name for check in report.solution.checks if not check.value] == ["fits_hub"]
    assert "two keys" in str(report.solution.conclusions[-1])
    ((_label, link),) = report.sequels
    spline = client.get(link).context["report"].solution
    assert (spline.holds, spline.results["size"], spline.inputs["length"]) == (True, "8x46x50", 40)


def test_the_allowable_stress_of_a_key_comes_from_its_duty_or_its_steel():
    light = {"torque": 50, "allowable_bearing": None}
    assert changed("key-parallel", duty="continuous", **light).results["allowable_bearing"] == 50
    sliding = changed(
        "key-parallel", yield_strength=300, safety_factor=1.5, sliding_factor=4, **light
    )
    assert sliding.steps["bearing_strength"].condition.capacity.evaluate() == 50


def test_a_cross_pin_is_a_pin_in_double_shear_under_twice_the_torque_over_the_shaft():
    across = solve("pin", torque=100, shaft_diameter=40, allowable_shear=80).results
    plain = solve("pin", load=5000, shear_planes=2, allowable_shear=80).results
    assert plain.items() <= across.items()


@pytest.mark.parametrize(
    ("slug", "check"),
    [
        *(
            (slug, "bearing_strength")
            for slug in ("key-round", "key-taper", "key-tangential", "spline-crushing")
        ),
        ("press-fit", "grip"),
    ],
)
def test_the_required_length_is_just_enough(slug, check):
    fit = {"fit": "H7/u7"} if slug == "press-fit" else {}
    length = changed(slug, **fit).results["required_length"]
    assert changed(slug, length=length, **fit).steps[check].utilisation == pytest.approx(1)


@pytest.mark.parametrize(
    ("fit", "diameter", "interferences"),
    [
        ("H7/s6", 50, (18, 59)),
        ("H7/s6", 50.1, (23, 72)),
        ("H7/s6", 65, (23, 72)),
        ("H7/s6", 65.1, (29, 78)),
        ("H7/t6", 24.1, (20, 54)),
        ("H7/k6", 40, (-23, 18)),
        ("H8/k8", 40, (-39, 39)),
        ("H8/z8", 500, (1153, 1347)),
    ],
)
def test_the_edge_of_a_size_step_belongs_to_the_lower_step(fit, diameter, interferences):
    results = changed("press-fit", fit=fit, diameter=diameter, hub_diameter=2 * diameter).results
    assert (results["min_interference"], results["max_interference"]) == pytest.approx(
        interferences
    )


def test_field_t_is_neither_listed_nor_checked_up_to_24_mm():
    small = {"diameter": 24, "torque": 20, "hub_yield": 1200, "shaft_yield": 1200}
    listed = changed("press-fit", **small).steps["working_fits"].table
    assert [row[0] for row in listed.rows] == [fit for fit in PRESS_FITS if fit != "H7/t6"]
    with pytest.raises(SolveError, match="no shaft field t for a diameter of 24"):
        changed("press-fit", fit="H7/t6", **small)


@pytest.mark.parametrize("diameter", [18, 24, 30, 50, 55, 65, 100, 180, 400])
@pytest.mark.parametrize("pressure", [2, 15, 40, 70, 200])
def test_the_listed_fits_are_those_that_pass_the_check_and_the_pick_is_the_lightest(
    diameter, pressure
):
    torque = pressure * diameter**3 * 1e-4
    inputs = {
        "diameter": diameter,
        "length": diameter,
        "hub_diameter": 1.8 * diameter,
        "torque": torque,
    }
    exist = [fit for fit in PRESS_FITS if zones(fit, diameter)]
    checked = {fit: changed("press-fit", fit=fit, **inputs) for fit in exist}
    holding = {fit: s.results["max_interference"] for fit, s in checked.items() if s.holds}
    assert checked["H7/p6"].results["working_fits"] == (", ".join(sorted(holding)) or "none")
    if holding:
        assert holding[changed("press-fit", **inputs).results["fit"]] == min(holding.values())
    else:
        with pytest.raises(NoStandardSize, match="None of the usual fits"):
            changed("press-fit", **inputs)


def test_a_fit_that_may_have_a_clearance_fails_with_no_pressure_and_still_shows(client):
    inputs = {**get_calculator("press-fit").example, "fit": "H7/k6"}
    assert "utilisation ∞" in page_text(client.get("/calculators/press-fit/", inputs))
    reply = client.post(
        "/api/v1/calculators/press-fit/", inputs, content_type="application/json"
    ).json()
    assert (
        reply["holds"],
        reply["results"]["min_pressure"],
        reply["checks"][0]["utilisation"],
    ) == (False, 0, None)


def test_a_bearing_limit_rules_out_the_tighter_fits():
    assert changed("press-fit").results["working_fits"] == "H7/t6, H7/u7, H8/u8"
    assert changed("press-fit", allowable_bearing=100).results["working_fits"] == "H7/t6"


def test_the_hub_is_heated_until_it_has_grown_by_the_interference_and_the_clearance():
    # 85 + 10 µm on 55 mm at 11.5e-6 is 150.2 degrees above the room.
    assert changed("press-fit").results["heating_temperature"] == pytest.approx(170.2, abs=0.05)


def test_the_charts_show_the_zones_that_work_and_stresses_that_balance():
    solution = changed("press-fit", shaft_bore=25, fit="H7/t6")
    zones_chart, walls = Report(get_calculator("press-fit"), solution, "").charts
    (chosen,) = [bar for bar in zones_chart.bars if bar.pen == "chosen-bar"]
    assert (chosen.y.low, chosen.y.high) == (66, 85)
    assert ", ".join(name for _at, name in zones_chart.x.names) == solution.results["working_fits"]
    (radial,) = walls.other_curves
    assert (radial[0][1], radial[-1][1]) == pytest.approx((0, 0), abs=1e-9)
    assert min(y for _r, y in radial) == pytest.approx(-solution.results["max_pressure"])
    # Across a cut along the axis, the hub pulls as hard as the shaft pushes.
    strips = [(r2 - r1) * (y1 + y2) / 2 for (r1, y1), (r2, y2) in pairwise(walls.curve)]
    assert abs(math.fsum(strips)) < 1e-3 * math.fsum(map(abs, strips))


@pytest.mark.parametrize("typed", ["H7/s6", "Н7/s6", "h7 / S6", "H7s6", "H7-s6."])
def test_a_fit_is_read_however_it_is_typed(typed):
    assert read_fit(typed) == "H7/s6"


def test_the_travel_found_for_a_torque_gives_that_torque_with_its_safety():
    travel = changed("cone-fit", travel=None).results["required_travel"]
    assert changed("cone-fit", travel=travel, torque=None).results[
        "torque_capacity"
    ] == pytest.approx(1350)


@pytest.mark.parametrize("typed", ["1:20", "1 : 20", "1/20", "0,05", "5 %"])
def test_a_taper_is_a_ratio_or_a_number(typed):
    assert changed("cone-fit", taper=typed).inputs["taper"] == 0.05


def test_a_cone_needs_a_travel_or_a_torque():
    with pytest.raises(InvalidInputs, match="travel: This value is needed"):
        changed("cone-fit", travel=None, torque=None)


def test_the_picked_bolts_of_a_clamp_hold_and_the_twist_of_tightening_weakens_them():
    picked = changed("clamp")
    assert (picked.results["thread"], picked.holds) == ("M12", True)
    assert not changed("clamp", thread="M10").holds
    twisted = changed("clamp", thread="M12", torsion=True)
    assert picked.results["torque_capacity"] / twisted.results["torque_capacity"] == pytest.approx(
        1.3
    )
