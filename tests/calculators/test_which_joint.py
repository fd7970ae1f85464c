from random import Random

import pytest

from calculators import solve
from calculators.joints.choosing.which_joint import FORM
from tests.support import page_text, sample

SHAFTS = [
    FORM.example,
    {"torque": 25, "shaft_diameter": 20, "hub_length": 30, "hub_diameter": 40},
    {"torque": 9000, "shaft_diameter": 100, "hub_length": 130, "hub_diameter": 170},
]


def rows(client, **inputs):
    response = client.get("/which-joint/", {**FORM.example, **inputs})
    assert response.status_code == 200
    return {str(row.title): row for row in response.context["rows"]}


def test_the_page_opens_solved_with_its_chart_and_its_assumptions(client):
    response = client.get("/which-joint/")
    text = page_text(response)
    # By hand: 2 · 400 000 / (45 · 3.5 · 100) + 14 = 64.8, so 70; 70 − 14 bears 441 N·m.
    assert "Parallel key14×9×70 Length needed 70 mm Margin 1.1 ✓" in text
    # Two M16 at 160 MPa grip with 2 · 48 106 · 45 · 0.12 = 519.5 N·m, against 1.5 · 400.
    assert "Clamp joint2 × M16 Length needed 72 mm with 2 × M18 Margin 0.866 ✗" in text
    assert "Joints that hold: 4 of 5" in text
    assert "Only bearing is checked, not wear." in text
    assert len(response.context["chart"].bars) == 5


@pytest.mark.parametrize("shaft", SHAFTS)
def test_each_link_opens_the_calculation_with_the_same_verdict(client, shaft):
    for row in rows(client, **shaft).values():
        opened = client.get(row.link, headers={"Accept-Language": "ru"}).context["report"].solution
        assert opened.results == solve(row.option.slug, **row.option.inputs).results
        assert opened.holds == row.option.holds


@pytest.mark.parametrize("shaft", SHAFTS)
def test_the_margin_is_how_far_the_torque_may_grow(client, shaft):
    for row in rows(client, **shaft).values():
        option, limit = row.option, shaft["torque"] * row.option.margin
        verdicts = [
            solve(option.slug, **{**option.inputs, "torque": limit * k}).holds
            for k in (0.999, 1.001)
        ]
        assert verdicts == [True, False], row.title


@pytest.mark.parametrize("shaft", SHAFTS)
def test_each_joint_holds_in_a_hub_of_the_length_that_it_needs(client, shaft):
    for title, row in rows(client, **shaft).items():
        if row.option.length and not row.option.remark:
            assert rows(client, **{**shaft, "hub_length": row.option.length * 1.001})[
                title
            ].option.holds
            assert row.option.holds == (row.option.length <= shaft["hub_length"])


@pytest.mark.parametrize(
    ("inputs", "title", "words"),
    [
        ({"shaft_diameter": 5}, "Parallel key", "no key for this shaft"),
        ({"torque": 3000}, "Parallel key", "No standard key is that long"),
        ({"hub_length": 20}, "Parallel key", "longer than the hub"),
        ({"hub_diameter": 48}, "Straight-sided spline", "fits in the hub"),
        ({"hub_yield": 20}, "Press fit", "making a part yield"),
        ({"torque": 3000}, "Clamp joint", "too weak"),
        ({"bolt_count": 40}, "Clamp joint", "do not fit"),
    ],
)
def test_a_joint_that_cannot_be_made_says_why_and_the_others_still_show(
    client, inputs, title, words
):
    compared = rows(client, **inputs)
    assert (len(compared), compared[title].option.holds) == (5, False)
    assert words in str(compared[title].option.remark)


@pytest.mark.parametrize(
    "inputs", [{"hub_diameter": 48}, {"hub_length": 20, "torque": 20}, {"bolt_count": 40}]
)
def test_a_joint_that_cannot_be_made_never_opens_a_page_that_says_it_holds(client, inputs):
    failing = [row for row in rows(client, **inputs).values() if not row.option.holds]
    assert failing
    for row in failing:
        report = row.link and client.get(row.link).context["report"]
        assert not report.solution.holds if report else row.option.remark


def test_a_spline_that_is_too_large_names_the_hub_that_it_needs(client):
    remark = rows(client, hub_diameter=48)["Straight-sided spline"].option.remark
    assert "8×46×50, needs a hub more than 50\xa0mm across" in str(remark)


def test_a_hub_inside_its_shaft_is_refused_at_its_field(client):
    response = client.get("/which-joint/", {**FORM.example, "hub_diameter": 45})
    assert list(response.context["form"].errors) == ["hub_diameter"]
    assert "rows" not in response.context


def test_wild_inputs_give_a_page(client):
    chance = Random(5)
    for _ in range(sample(10, full=150)):
        wild = {name: 10 ** chance.randint(-15, 15) for name in chance.sample(list(FORM.inputs), 3)}
        response = client.get("/which-joint/", {**FORM.example, **wild})
        assert "rows" in response.context or response.context["form"].errors
