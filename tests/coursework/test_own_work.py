import pytest
from django.test import Client

from calculators import solve
from calculators.joints.registry import all_calculators
from tests.support import EXAMPLE, page_text

pytestmark = pytest.mark.django_db
PAGE = "/calculators/bolt-friction/check/"


def check(body, language="en", slug="bolt-friction"):
    client = Client(enforce_csrf_checks=True, headers={"Accept-Language": language})
    return client.post(f"/api/v1/check/{slug}/", body, content_type="application/json")


def test_the_route_gives_every_verdict():
    answers = {
        "allowable_stress": "112,5 МПа",
        "preload": "",
        "design_diameter": "19,7",
        "thread": "м22",
        "stress": "145 мм",
    }
    marks = check({"inputs": EXAMPLE, "answers": answers}, "ru").json()["marks"]
    assert [(mark["verdict"], mark["read_as"]) for mark in marks.values()] == [
        ("correct", 112.5),
        ("blank", None),
        ("wrong", 19.7),
        ("carried", "M22"),
        ("unreadable", None),
    ]
    assert marks["allowable_stress"]["diagnosis"] is None
    assert marks["design_diameter"]["diagnosis"] == "Не пропущен ли в формуле множитель k_зат?"
    assert "это длина" in marks["stress"]["diagnosis"]


@pytest.mark.parametrize(
    ("friction", "verdicts", "said"),
    [
        ("0,16", ["correct", "correct"], None),
        ("0,3", ["wrong", "wrong"], "0.3 is outside the handbook range, 0.11…0.18."),
        ("", ["blank", "wrong"], "Choose this value: your answers depend on it."),
    ],
)
def test_an_answer_may_choose_a_coefficient(friction, verdicts, said):
    inputs = {name: value for name, value in EXAMPLE.items() if name != "friction"}
    answers = {"friction": friction, "preload": 30000}
    marks = check({"inputs": inputs, "answers": answers}).json()["marks"]
    assert [mark["verdict"] for mark in marks.values()] == verdicts
    assert marks["friction"]["diagnosis"] == said


@pytest.mark.parametrize("slug", all_calculators())
def test_every_calculator_accepts_its_own_results(client, slug):
    solution = solve(slug)
    body = {"inputs": dict(solution.inputs), "answers": solution.results}
    assert {mark["verdict"] for mark in check(body, slug=slug).json()["marks"].values()} == {
        "correct"
    }
    typed = {f"answer-{n}": {True: "holds"}.get(v is True, v) for n, v in solution.results.items()}
    page = client.get(f"/calculators/{slug}/check/", typed | {"checked": 1})
    assert "All that you typed is right" in page_text(page)


def test_a_size_that_was_given_is_right_when_repeated():
    body = {"inputs": EXAMPLE | {"thread": "M12"}, "answers": {"thread": "12", "strength": "нет"}}
    assert [mark["verdict"] for mark in check(body).json()["marks"].values()] == ["correct"] * 2


@pytest.mark.parametrize("answer", [[1], {"a": 1}, True, float("nan"), 1e300, "9" * 500, "\0x"])
def test_an_answer_of_any_other_kind_is_unreadable(answer):
    marks = check({"inputs": EXAMPLE, "answers": {"preload": answer}}).json()["marks"]
    assert marks["preload"]["verdict"] == "unreadable"
    assert marks["preload"]["diagnosis"]


@pytest.mark.parametrize(
    ("body", "fields"),
    [
        ({}, {"inputs", "answers"}),
        ({"inputs": EXAMPLE, "answers": []}, {"answers"}),
        ({"inputs": EXAMPLE | {"load": "x"}, "answers": {}}, {"load"}),
        ({"inputs": EXAMPLE | {"load": 9e5}, "answers": {}}, {"load"}),
        ({"inputs": EXAMPLE, "answers": {"diameter": 1, "load": 2}}, {"diameter", "load"}),
    ],
)
def test_a_refusal_names_its_fields(body, fields):
    response = check(body)
    assert (response.status_code, set(response.json()["errors"])) == (400, fields)


def test_the_page_points_to_the_first_mistake_and_shows_no_key(client):
    typed = {"answer-preload": "28571", "answer-stress": "80,1", "checked": 1}
    text = page_text(client.get(PAGE, typed))
    assert "It first goes astray at step 2." in text
    assert "Did you leave K out of the formula?" in text
    assert "Carried" in text
    assert not any(key in text for key in ["34 290", "M27", "96.1"])


def test_results_outlast_a_mistyped_given(client):
    response = client.get(PAGE, {"load": "16 mm", "answer-preload": '"><b>28571', "checked": 1})
    assert "a length, but a force is asked" in page_text(response)
    assert 'name="answer-preload" value="&quot;&gt;&lt;b&gt;28571"' in response.content.decode()
