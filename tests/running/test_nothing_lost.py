"""A real server under parallel submissions, a regrade and a sudden death."""

import re
import signal
import threading
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise

import pytest
from django.utils import timezone

from coursework.grading.records import load_records, record_of
from coursework.marking.examiner import mark
from coursework.models import Assignment, MarkChange, Submission
from coursework.views.forms.assignments import SettingsForm
from tests.coursework.lab_work import as_sent, form, set_terms
from tests.processes import serving_this_site
from tests.running.traffic import handing_in, numbered, stored
from tests.support import sample
from tests.web import Visitor, session_of


def test_every_acknowledged_submission_outlives_a_killed_server(shared):
    acknowledged = []
    for more in sample((25,), full=(25, 40)):
        with serving_this_site() as server, handing_in(shared, server) as traffic:
            traffic.wait_for(more)
            server.process.send_signal(signal.SIGKILL)
        assert server.process.returncode == -signal.SIGKILL
        with serving_this_site() as restarted:
            student = Visitor(restarted.address, session_of(shared.student.user))
            attempts = len(record_of(shared.variant).tasks[0].attempts)
            assert f"Attempts: {attempts}" in student.get(shared.url).content.decode()
        assert len(traffic.acknowledged) >= more
        acknowledged += traffic.acknowledged
        assert not Counter(acknowledged) - Counter(stored())


@pytest.mark.postgres
def test_parallel_submissions_never_exceed_the_attempts(shared, server):
    session, together = session_of(shared.student.user), threading.Barrier(12)

    def hand_in(number):
        visitor = Visitor(server.address, session)
        visitor.get("/healthz")
        together.wait()
        return visitor.post(shared.url, form(numbered(number))).status

    for wave, allowed in enumerate((1, 3, 6), start=1):
        set_terms(shared, attempts=allowed)
        with ThreadPoolExecutor(12) as threads:
            assert set(threads.map(hand_in, range(12 * wave, 12 * wave + 12))) == {302}
        assert Submission.objects.filter(status="marked").count() == allowed
        assert len(set(stored())) == 12 * wave


@pytest.mark.postgres
def test_regrades_during_submissions_lose_none_and_leave_none_behind(shared, server):
    teacher = Visitor(server.address, session_of(shared.teacher))
    address = f"/assignments/{shared.assignment.pk}/settings/"
    with timezone.override(shared.course.time_zone):
        settings = as_sent(SettingsForm(assignment=shared.assignment))
    # Without a pause, work piles up faster than it can be marked again.
    with handing_in(shared, server, pause=0.4) as traffic:
        for tolerance in sample((5,), full=(5, 2, 5)):
            traffic.wait_for(8)
            sent = settings | {f"tolerance-{shared.part.pk}": tolerance}
            # A preview that new work has overtaken is shown again.
            for _try in range(50):
                if (reply := teacher.post(address, sent)).status == 302:
                    break
                sent["seen"] = re.search(r'name="seen" value="(\w+)"', reply.content.decode())[1]
            assert reply.status == 302
        traffic.wait_for(8)

    assert stored() == sorted(traffic.acknowledged)
    for record in load_records(Assignment.objects.all()):
        (task,) = record.tasks
        assert task.part.rules.tolerance == 0.05
        for sent in task.submissions:
            again = mark(task.variant.problem, sent.typed, task.part.rules)
            assert sent.score == 100 * float(again.score)
            assert sent.marks["trial_capacity"].verdict == again.marks["trial_capacity"].verdict
        log = list(MarkChange.objects.filter(student=record.student).order_by("pk"))
        assert all(before.new == after.old for before, after in pairwise(log))
        assert (log[-1].new if log else None) == record.score
    assert record_of(shared.variant).score == 100
