"""Groups of bolts that go on to a size. The numbers are worked by hand."""

import pytest

from calculators import solve
from calculators.engine.errors import JointsError

# Each of the four takes 800·10³ / (4·50) = 4000 N.
FLANGE = {"bolt_count": 4, "circle_diameter": 100, "moment": 800}
ROWS = {"rows": "200 2; 100 2", "moment": 2500}


def results(slug, **inputs):
    return solve(slug, **inputs).results


def test_bearing_may_decide_the_size_of_a_rivet():
    rivets = {**FLANGE, "fastener": "rivet", "allowable_shear": 100}
    assert results("bolt-group", **rivets)["rivet_diameter"] == 8
    thin = results("bolt-group", **rivets, thickness=2, allowable_bearing=210)
    assert (thin["required_diameter"], thin["rivet_diameter"]) == (pytest.approx(9.524, 1e-3), 10)


def test_a_shank_as_thick_as_the_thread_takes_a_larger_bolt():
    fitted = {**FLANGE, "fastener": "fitted", "allowable_shear": 70}
    assert results("bolt-group", **fitted)["thread"] == "M8"
    assert results("bolt-group", **fitted, shank_rule="nominal")["thread"] == "M10"


def test_the_torque_and_the_power_that_fitted_bolts_carry():
    bolts = {"bolt_count": 4, "circle_diameter": 100, "thread": "M10", "allowable_shear": 100}
    # A shank of 11 mm takes 9503 N.
    assert results("bolt-group", **bolts, solve_for="moment")["moment"] == pytest.approx(
        1900.7, 1e-3
    )
    power = results("bolt-group", **bolts, speed=95.5, solve_for="power")["power"]
    assert power == pytest.approx(19.007, 1e-3)


def test_the_number_of_rivets_on_a_circle():
    rivets = {"circle_diameter": 100, "moment": 800, "rivet_diameter": 6, "allowable_shear": 100}
    assert results("bolt-group", **rivets, solve_for="bolt_count")["bolt_count"] == 6


def test_a_power_may_be_typed_in_watts():
    driven = results("bolt-group", bolt_count=4, circle_diameter=100, power="9500 Вт", speed=955)
    assert driven["moment"] == pytest.approx(95)


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"fastener": "rivet"}, "is needed"),
        ({"fastener": "fitted"}, "Give the steel"),
        ({"friction": 0.15, "safety_factor": 2}, "Give the steel"),
        ({"allowable_shear": 90, "thread": "M7"}, "these sizes only"),
        ({"allowable_shear": 90, "allowable_bearing": 200}, "check in bearing"),
        ({"fastener": "rivet", "allowable_shear": 1}, "No standard size"),
    ],
)
def test_fasteners_that_cannot_be_sized_say_why(inputs, cause):
    with pytest.raises(JointsError, match=cause):
        solve("bolt-group", **FLANGE, **inputs)


def test_the_moment_that_a_tipping_bracket_carries():
    # M12 has 80.21 mm², so Fb = 8021 / 1.3 and M = Fb·100 000 / 200.
    found = results(
        "bolt-tipping", rows=ROWS["rows"], thread="M12", allowable_stress=100, solve_for="moment"
    )
    assert found["moment"] == pytest.approx(3085, 1e-3)


def test_bolts_on_the_tipping_edge_are_refused():
    with pytest.raises(JointsError, match="on the edge itself"):
        solve("bolt-tipping", rows="0 2", moment=100, allowable_stress=100)


@pytest.mark.parametrize(
    ("slug", "inputs"),
    [
        ("bolt-tipping", ROWS),
        ("bolt-group", {**FLANGE, "moment": 150, "friction": 0.15, "allowable_from": "table"}),
        (
            "bolt-bracket",
            {"load": 3500, "moment": 1150, "bolts": "0 100; 0 -100", "load_share": 0.25}
            | {"face_width": 130, "face_height": 270},
        ),
    ],
)
def test_the_allowable_stress_may_come_from_the_table(slug, inputs):
    found = results(slug, **inputs, steel="5.8")
    assert 0.2 <= found["stress_share"] <= 0.6
    assert (
        found["stress"] <= found["allowable_stress"] == pytest.approx(400 * found["stress_share"])
    )
