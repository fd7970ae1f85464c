import pytest
from django.contrib.auth import get_user
from django.core.management import CommandError, call_command

from coursework.models import Student, Submission
from tests.support import page_text

pytestmark = pytest.mark.django_db


@pytest.fixture
def _demo(settings):
    settings.DEMO = True
    settings.ALLOWED_HOSTS = ["*"]
    call_command("seed_demo")


@pytest.mark.usefixtures("_demo")
def test_the_demo_has_a_group_with_work_of_every_kind():
    assert Student.objects.count() == 14
    assert {s.status for s in Submission.objects.all()} == {"marked"}
    verdicts = {mark.verdict for sent in Submission.objects.all() for mark in sent.marks.values()}
    assert verdicts == {"correct", "carried", "wrong", "blank"}
    slips = {
        slip for sent in Submission.objects.all() for m in sent.marks.values() for slip in m.slips
    }
    assert "left_out:safety_factor" in slips


@pytest.mark.usefixtures("_demo")
@pytest.mark.parametrize(("role", "sees"), [("student", "Варіант 2"), ("instructor", "ДМ-21/1")])
def test_one_click_enters_in_the_visitors_language(client, role, sees):
    response = client.post(f"/demo/{role}/", headers={"Accept-Language": "uk"}, follow=True)
    assert sees in page_text(response)


@pytest.mark.usefixtures("_demo")
@pytest.mark.parametrize("origin", [{"REMOTE_ADDR": "192.0.2.7"}, {"HTTP_HOST": "lab.example"}])
def test_one_click_entry_is_for_this_machine_alone(client, origin):
    assert client.post("/demo/instructor/", **origin).status_code == 404
    assert "Enter as" not in page_text(client.get("/", **origin))
    assert not get_user(client).is_authenticated


def test_a_real_site_has_no_demo(client):
    assert client.post("/demo/instructor/").status_code == 404
    with pytest.raises(CommandError):
        call_command("seed_demo")
