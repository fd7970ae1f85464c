"""What earns a mark, as the check route scores it."""

import pytest

from calculators.joints.registry import get_calculator
from coursework.marking.examiner import mark
from coursework.marking.marks import Rules
from coursework.marking.problem import pose_own
from tests.coursework.marking.test_working import BOLTS

HONEST = {"design_diameter": "22,46", "thread": "M27", "stress": "96,1", "strength": "holds"}


def check(client, answers, slug="bolt-friction", inputs=BOLTS):
    body = {"inputs": inputs, "answers": answers}
    return client.post(f"/api/v1/check/{slug}/", body, content_type="application/json").json()


@pytest.mark.parametrize(
    ("answers", "score"),
    [
        (HONEST, 1),
        (HONEST | {"friction": "0,14"}, 1),
        ({"strength": "holds"}, 0),
        ({"allowable_stress": "112,5", "strength": "holds"}, 1 / 2),
        ({"stress": "96,1", "strength": "holds"}, 1),
        ({"stress": "", "strength": "holds"}, 0),
        ({"stress": "61", "strength": "holds"}, 0),
        # An invented diameter, and the size that suits it.
        ({"design_diameter": "13,7", "thread": "M16"}, 0),
        ({"design_diameter": "13,7", "thread": "M16", "stress": "61", "strength": "holds"}, 0),
        ({"design_diameter": "21,7", "thread": "M27"}, 0),
        ({"thread": "M27"}, 1),
        # An invented diameter, and a stress that was worked out for its size.
        ({"design_diameter": "13,7", "thread": "M16", "stress": "282", "strength": "fails"}, 3 / 4),
        # Without k: the slip is named.
        ({"design_diameter": "19,7", "thread": "M22"}, 1 / 2),
        (HONEST | {"stress": "73,9"}, 3 / 4),
        (HONEST | {"stress": "4·1,3·34286/(3,14·24,3²) = 61"}, 3 / 4),
        ({}, 0),
    ],
)
def test_the_score_is_the_share_that_was_earned(client, db, answers, score):
    assert check(client, answers)["score"] == score


def test_a_lone_verdict_is_told_why_it_earns_nothing(client, db):
    given = check(client, {"strength": "holds"})["marks"]["strength"]
    assert (given["verdict"], given["earned"]) == ("correct", False)
    assert "values that it compares" in given["diagnosis"]


@pytest.mark.parametrize(
    ("slug", "inputs", "name", "right", "wrong"),
    [
        ("designation", {"designation": "Болт М10-6g×100.58"}, "length", ["100", "10 см"], ["101"]),
        (
            "bolt-axial",
            {"load": 20000, "allowable_stress": 100, "thread": "M27"},
            "minor_diameter",
            ["23,752", "23.75", "23,8"],
            ["23,7", "24", "23,76"],
        ),
    ],
)
def test_what_is_read_off_must_be_exact(client, db, slug, inputs, name, right, wrong):
    def score(typed):
        return check(client, {name: typed.replace(",", ".")}, slug, inputs)["score"]

    assert [score(typed) for typed in right + wrong] == [1] * len(right) + [0] * len(wrong)


def test_the_older_rules_give_what_they_gave():
    answers = {"design_diameter": "13,7", "thread": "M16", "stress": "61", "strength": "holds"}
    problem = pose_own(get_calculator("bolt-friction"), BOLTS, answers, "ru")
    assert mark(problem, answers, Rules(is_strict=False), "ru").score == 1 / 2
