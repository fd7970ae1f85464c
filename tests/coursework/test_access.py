"""Who may reach what. A new coursework route fails here until it is given a rule."""

import pytest
from django.test import Client
from django.urls import reverse

from coursework import urls
from coursework.models import Submission
from coursework.services import assignments, courses
from joints_site.accounts.models import User
from tests.support import page_text

# Route: the one who may use it, and the object in its address.
PRIVATE = {
    "course": ("teacher", "course"),
    "group": ("teacher", "group"),
    "codes": ("teacher", "group"),
    "issue": ("teacher", "group"),
    "student": ("teacher", "student"),
    "new-code": ("teacher", "student"),
    "assignment": ("teacher", "assignment"),
    "release": ("teacher", "assignment"),
    "answers": ("teacher", "variant"),
    "variant-solution": ("teacher", "variant"),
    "work": ("student", "variant"),
    "draft": ("student", "variant"),
    "work-solution": ("student", "variant"),
}
TESTED_ELSEWHERE = {"dashboard", "courses", "my-work", "demo-enter"}
PUBLIC = {"practice", "practice-task", "practice-variant", "check", "api-check"}


@pytest.fixture
def people(lab, signed_in):
    outsider = User.objects.create_user("outsider", is_instructor=True)
    courses.create_course(instructor=outsider, title="Another course", time_zone="UTC")
    return {
        "teacher": lab.as_teacher,
        "student": lab.as_student,
        "classmate": signed_in(lab.group.students.get(number=1).user),
        "outsider": signed_in(outsider),
        "administrator": signed_in(User.objects.create_superuser("admin")),
        "anonymous": Client(),
    }


def test_every_route_has_a_rule():
    assert {route.name for route in urls.urlpatterns} == set(PRIVATE) | TESTED_ELSEWHERE | PUBLIC


@pytest.mark.parametrize("route", PRIVATE)
def test_only_the_owner_gets_in(lab, people, route):
    assignments.set_released(assignment=lab.assignment, released=True)
    owner, kind = PRIVATE[route]
    lab.student = lab.variant.student
    url = reverse(route, args=[getattr(lab, kind).pk])
    for who, client in people.items():
        if who == owner:
            continue
        for response in (client.get(url), client.post(url, {"answer-thread": "M5"})):
            if who == "anonymous" and response.status_code in (204, 302):
                assert response.get("Location", "/sign-in/").startswith("/sign-in/")
            else:
                assert response.status_code in (404, 405), who
    assert not Submission.objects.exists()
    assert min(people[owner].get(url).status_code, people[owner].post(url).status_code) < 400


def test_lists_show_only_ones_own(lab, people):
    assert "Детали машин" not in page_text(people["outsider"].get("/start/", follow=True))
    assert lab.url not in people["classmate"].get("/start/", follow=True).content.decode()
    assert (
        people["student"].post("/courses/", {"title": "x", "time_zone": "UTC"}).status_code == 403
    )
