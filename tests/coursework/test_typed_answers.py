import pytest

from calculators.joints.registry import get_calculator
from tests.support import data

pytestmark = pytest.mark.django_db
ROWS = data("typed-answers.json")


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["typed"])
def test_an_answer_is_read_as_it_was_meant(client, row):
    slug, field = row["calculator"], row["field"]
    body = {"inputs": get_calculator(slug).example, "answers": {field: row["typed"]}}
    reply = client.post(
        f"/api/v1/check/{slug}/",
        body,
        content_type="application/json",
        headers={"Accept-Language": "ru"},
    )
    mark = reply.json()["marks"][field]
    if row["right"] == "message":
        assert mark["verdict"] == "unreadable"
    elif isinstance(row["right"], str):
        assert mark["read_as"] == row["right"]
    else:
        assert mark["read_as"] == pytest.approx(row["right"], rel=1e-4)
