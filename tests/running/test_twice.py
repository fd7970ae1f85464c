"""Every form may be sent twice, at once or one after the other, with no script to stop it."""

import re
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import transaction
from django.utils import timezone

from coursework.models import Assignment, Course, Student, Submission
from coursework.services import assignments, courses
from tests.coursework.lab_work import RIGHT, form, in_hours
from tests.web import Visitor, session_of

pytestmark = pytest.mark.postgres
PASSWORD = {"password": "three green bolts", "password_again": "three green bolts"}


def tap_twice(server, session, page, address, fields):
    """Two requests at once and then a third, whose answer alone reaches the browser."""
    taps = [Visitor(server.address, session) for _tap in range(3)]
    token = re.search(r'csrfmiddlewaretoken" value="(\w+)"', taps[0].get(page).content.decode())[1]
    sent = fields | {"csrfmiddlewaretoken": token}
    with ThreadPoolExecutor(2) as threads:
        replies = list(threads.map(lambda tap: tap.post(address, sent), taps[:2]))
    replies.append(taps[2].post(address, sent))
    (answer,) = {(reply.status, reply.headers["Location"]) for reply in replies}
    assert answer[0] == 302
    return taps[2]


def test_a_second_tap_gets_the_first_ones_answer(shared, server):
    code = shared.group.students.get(number=1).user.sign_in_code.digits
    browser = tap_twice(
        server, "", "/sign-in/", "/sign-in/code/", {"code": code, "login": "kim"} | PASSWORD
    )
    assert browser.get("/work/").status == 200

    courses.set_joining(course=shared.course, allowed=True)
    joining = {"code": shared.course.join_code, "joining": "1", "group": shared.group.pk}
    browser = tap_twice(
        server, "", "/join/", "/join/", joining | {"last_name": "Ной", "login": "noy"} | PASSWORD
    )
    assert (browser.get("/work/").status, Student.objects.count()) == (200, 4)

    teacher, new = (
        session_of(shared.teacher),
        {"title": "New", "time_zone": "UTC", "language": "ru"},
    )
    for made in (1, 2):
        tap_twice(server, teacher, "/courses/", "/courses/", new)
        assert Course.objects.filter(title="New").count() == made

    terms = {"course": shared.course, "groups": [shared.group], "deadline": in_hours(9)}
    draft = assignments.create_draft(task="questions:pins", **terms)
    page = f"/assignments/{draft.pk}/"
    tap_twice(server, teacher, page, page + "tasks/", {"task": "questions:threads"})
    assert draft.parts.count() == 2
    tap_twice(server, teacher, page, f"/tasks/{draft.parts.last().pk}/remove/", {})
    tap_twice(server, teacher, page, page + "delete/", {})
    assert Assignment.objects.count() == 1


@pytest.mark.full
def test_work_goes_by_when_it_arrived_although_every_thread_was_busy(shared, server):
    session, began = session_of(shared.student.user), threading.Barrier(13)

    def hand_in(number):
        visitor = Visitor(server.address, session)
        visitor.get("/healthz")
        began.wait()
        visitor.post(shared.url, form(RIGHT | {"thread": f"M{number}"}))

    with ThreadPoolExecutor(12) as threads:
        sending = threads.map(hand_in, (6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30))
        # Eight threads wait for this lock, and four requests for a thread.
        with transaction.atomic():
            type(shared.variant).objects.select_for_update().get(pk=shared.variant.pk)
            began.wait()
            time.sleep(1.5)
            freed = timezone.now()
        list(sending)
    stamps = Submission.objects.values_list("created_at", flat=True)
    assert (len(stamps), max(stamps) < freed - timedelta(milliseconds=1)) == (12, True)
