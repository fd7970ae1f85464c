import pytest
from django.test import Client

from tests.support import EXAMPLE

ROUTE = "/api/v1/calculators/bolt-friction/"

pytestmark = pytest.mark.django_db


def post(body, language="en", route=ROUTE):
    client = Client(enforce_csrf_checks=True, headers={"Accept-Language": language})
    return client.post(route, body, content_type="application/json")


def test_the_list_describes_inputs_well_enough_to_call_them(client):
    listed = {c["slug"]: c for c in client.get("/api/v1/calculators/").json()["calculators"]}
    inputs = {asked["name"]: asked for asked in listed["bolt-friction"]["inputs"]}
    assert (inputs["load"]["unit"], inputs["load"]["required"]) == ("N", True)
    assert inputs["friction"]["range"] == [0.11, 0.18]
    assert list(inputs["series"]["options"]) == ["first", "second", "lab"]
    assert post(listed["bolt-friction"]["example"]).status_code == 200


def test_typed_inputs_give_results_checks_and_warnings():
    body = post(EXAMPLE | {"load": "16 кН", "friction": "0,2"}, "ru").json()
    assert body["results"]["thread"] == "M22"
    assert body["checks"][0]["limit"] == 112.5
    assert body["warnings"][0]["input"] == "friction"
    assert "0,11…0,18" in body["warnings"][0]["message"]


def test_a_failed_check_is_a_200():
    response = post(EXAMPLE | {"thread": "M12"})
    assert response.status_code == 200
    assert response.json()["checks"][0]["holds"] is False


@pytest.mark.parametrize(
    ("body", "fields"),
    [
        ({}, set(EXAMPLE)),
        (EXAMPLE | {"load": "16,000"}, {"load"}),
        (EXAMPLE | {"load": 9e5}, {"load"}),
        (EXAMPLE | {"load": 10**400, "friction": {"a": 1}}, {"load", "friction"}),
        (EXAMPLE | {"interface": 2}, {"interface"}),
        (EXAMPLE | {"series": "x\ud800"}, {"series"}),
        ('{"load": NaN}', set(EXAMPLE)),
        ("[1]", {"body"}),
        ("not json", {"body"}),
        (b"\xff\xfe\xfd", {"body"}),
        pytest.param("[" * 60_000, {"body"}, id="deep"),
    ],
)
def test_a_refusal_is_a_400_that_names_the_fields(body, fields):
    response = post(body)
    assert response.status_code == 400
    assert set(response.json()["errors"]) == fields


def test_an_unknown_calculator_is_a_404_in_json():
    response = post(EXAMPLE, route="/api/v1/calculators/no-such/")
    assert response.status_code == 404
    assert "bolt-friction" in response.json()["errors"]["slug"]
