"""Modes that the known cases do not reach, against values worked by hand."""

import html
import re

import pytest

from calculators import solve
from calculators.engine.errors import InvalidInputs
from calculators.engine.text import ENGLISH
from calculators.reports.worked import worked_steps
from tests.calculators.varied import changed
from tests.support import page_text, pdf_text, squeezed


def test_bearing_can_decide_a_fitted_bolt_and_shanks_grow_by_two_from_m30():
    results = changed("bolt-fitted", load=120_000, thickness=4).results
    assert (results["required_shank"], results["thread"], results["shank"]) == (31.25, "M30", 32)


@pytest.mark.parametrize("slug", ["bolt-fitted", "bolt-axial", "bolt-preloaded", "bolt-bracket"])
def test_check_mode_gives_a_verdict_on_the_thread_named(slug):
    small, large = changed(slug, thread="M8"), changed(slug, thread="M36")
    assert (small.holds, str(small.headline), large.holds) == (False, "M8 fails", True)


def test_an_axial_bolt_is_tried_at_each_sizes_own_ratio():
    solution = solve("bolt-axial", load=20_000, yield_strength=240)
    # M20 would carry 85.1 MPa against 0.2929 · 240 = 70.3; M22 carries 68.4 against 75.4.
    assert solution.results["thread"] == "M22"
    assert solution.results["allowable_stress"] == pytest.approx(75.43, abs=0.01)
    below = next(s for s in worked_steps(solution, ENGLISH) if s.name == "thread").lines[1]
    assert re.fullmatch(r"M20: .* 85.14 MPa > .* 70.29 MPa", squeezed(below.text))


@pytest.mark.parametrize(
    ("thread", "kinds", "share"),
    [
        ("M4", ("carbon", "steady"), 0.2),
        ("M16", ("carbon", "steady"), 0.25),
        ("M48", ("alloy", "steady"), 0.3),
        ("M10", ("carbon", "pulsating"), 0.096),
        ("M24", ("alloy", "pulsating"), 0.15),
    ],
)
def test_the_table_of_ratios(thread, kinds, share):
    inputs = {"load": 100, "steel": "8.8", "steel_kind": kinds[0], "load_kind": kinds[1]}
    assert solve("bolt-axial", thread=thread, **inputs).results["stress_share"] == pytest.approx(
        share
    )


def test_a_bolts_share_follows_from_the_compliances_and_its_load_may_be_given():
    inputs = {"bolt_compliance": "3e-6", "parts_compliance": "1·10⁻⁶ мм/Н", "allowable_stress": 100}
    results = solve("bolt-preloaded", bolt_load="8 kN", preload_factor=2, **inputs).results
    assert (results["load_share"], results["preload"]) == pytest.approx((0.25, 12_000))


def test_an_input_of_another_mode_is_not_passed_over_in_silence():
    with pytest.raises(InvalidInputs, match="bolt_load: This is used only when load_from"):
        changed("bolt-preloaded", bolt_load=8000)


def test_cooling_takes_preload_away_and_like_materials_change_nothing():
    cooled = changed("bolt-thermal", temperature_rise=-90, allowable_from="none")
    assert cooled.results["thermal_load"] == pytest.approx(-18545.6, rel=1e-5)
    assert "loses 18" in str(cooled.headline)
    alike = changed("bolt-thermal", layers="10.1 11.5e-6; 20.3 11.5e-6", allowable_from="none")
    assert (alike.results["thermal_load"], str(alike.headline)) == (
        0,
        "The preload does not change",
    )


def test_a_torque_gives_back_its_preload_with_the_tables_sizes():
    results = solve(
        "tightening-torque", torque=112.425, thread="M16", friction=0.18, face_friction=0.17
    ).results
    assert results["preload"] == pytest.approx(31_000, rel=1e-5)
    assert [results[n] for n in ("across_flats", "hole_diameter", "wrench_length")] == [
        24,
        17.5,
        240,
    ]


@pytest.mark.parametrize(
    ("profile", "angle"), [("square", 6), ("inch", 6.76), ("trapezoidal", 6.21)]
)
def test_published_angles_of_friction(profile, angle):
    results = changed("screw-pair", profile=profile, friction=0.1051).results
    assert results["friction_angle"] == pytest.approx(angle, abs=0.005)
    assert (results["self_locking"], results["back_efficiency"]) == (True, 0)


@pytest.mark.parametrize(
    ("typed", "sizes"),
    [("Тр 40х7", (7, 36.5, 15)), ("tr40", (7, 36.5, 15)), ("м12", (1.75, 10.863, 30))],
)
def test_a_screw_may_be_a_standard_thread(typed, sizes):
    results = solve("screw-pair", thread=typed, load=1000, friction=0.1).results
    assert (results["pitch"], results["pitch_diameter"], results["flank_angle"]) == sizes


def test_a_soft_nut_strips_first():
    results = changed("thread-strength", allowable_nut_shear=30).results
    assert (results["bolt_strength"], results["nut_strength"]) == (True, False)


def test_the_published_bolt_group_as_a_rectangle_loaded_at_a_point():
    rectangle = {"count_x": 2, "count_y": 2, "spacing_x": 150, "spacing_y": 120}
    results = solve("bolt-group", force_y=-16_000, point_x=425, **rectangle).results
    assert (results["moment"], results["max_force"]) == pytest.approx((-6800, 21_000), rel=0.002)


def test_a_point_of_action_is_measured_in_the_bolts_own_coordinates():
    inputs = {"bolts": "100 50; 300 50", "force_x": 1000, "point_x": 0, "point_y": 150}
    results = solve("bolt-group", **inputs).results
    assert (results["moment"], results["max_force"]) == pytest.approx((-100, 500 * 2**0.5))


def test_bolts_on_a_circle_share_a_torque_alike_and_one_bolt_takes_a_whole_force():
    flange = solve("bolt-group", bolt_count=8, circle_diameter=200, moment=4000)
    assert flange.results["max_force"] == pytest.approx(5000)
    assert solve("bolt-group", bolts="5 5", force_x=300, force_y=400).results["max_force"] == 500


def test_links_carry_the_greatest_force_on_to_both_kinds_of_bolt(client):
    markup = client.get("/calculators/bolt-group/").content.decode()
    links = re.findall(r'href="(/calculators/bolt-f[^"]+)"', markup)
    force = round(solve("bolt-group").results["max_force"])
    assert len(links) == 2
    for link in links:
        inputs = client.get(html.unescape(link)).context["form"].solution.inputs
        assert (inputs["load"], inputs["bolt_count"]) == (force, 1)


@pytest.mark.usefixtures("pango")
@pytest.mark.full
def test_two_hundred_bolts_survive_in_the_link_and_fill_the_report(client):
    rows = "\n".join(f"{12.5 * (n % 20)}\t{15 * (n // 20)}".replace(".", ",") for n in range(200))
    page = client.get("/calculators/bolt-group/", {"bolts": rows, "moment": 9000})
    assert "rows: 200" in page_text(page)
    form = page.context["form"]
    assert (
        client.get(f"/calculators/bolt-group/?{form.query}").context["form"].values == form.values
    )
    assert " 200 " in pdf_text(
        client.get(f"/calculators/bolt-group/report.pdf?{form.query}").content
    )


def test_the_face_of_a_bracket_is_pressed_hardest_at_its_heel():
    # 4 · 8171.9 / 35 100 + 0.75 · (25 555.6 − 3500) / 35 100
    solution = changed("bolt-bracket", allowable_bearing=1.2)
    assert solution.results["face_pressure"] == pytest.approx(1.4025, abs=1e-4)
    assert (solution.holds, str(solution.headline)) == (False, "The joint fails")
