"""Packs as jobs: made once, never served stale, and finished or failed if their worker dies."""

from concurrent.futures import BrokenExecutor
from datetime import timedelta
from unittest import mock

import pytest
from django.db.models import F
from django_tasks_db.models import DBTaskResult

from coursework.models import Course, Pack
from coursework.printing.jobs import revive_abandoned
from coursework.services import assignments, marks, students
from joints_site.accounts.services import rename
from tests.coursework.lab_work import hand_in, in_hours, set_terms
from tests.coursework.pack_work import download, order, work
from tests.coursework.quiz_work import set_task
from tests.support import page_text, stored_files

pytestmark = pytest.mark.usefixtures("pango")


@pytest.fixture(autouse=True)
def bind():
    """test_printouts.py renders for real."""
    with mock.patch("coursework.printing.jobs.bind") as stand_in:
        stand_in.side_effect = lambda _i, _o, into, _p: into.write(b"%d" % stand_in.call_count)
        yield stand_in


def listed(lab, language="en"):
    address = f"/assignments/{lab.assignment.pk}/print/"
    return page_text(lab.as_teacher.get(address, headers={"Accept-Language": language}))


def kill_the_worker(state):
    DBTaskResult.objects.ready().get().claim("dead")
    Pack.objects.update(state=state, heard_at=F("heard_at") - timedelta(minutes=1))


def test_an_unchanged_pack_is_served_again_without_a_job(lab):
    pack = order(lab, "tasks")
    assert order(lab, "tasks") == pack
    assert work() == 1
    hand_in(lab)
    assert order(lab, "tasks") == pack
    assert work() == 0
    assert download(lab, pack) == b"1"
    order(lab, "tasks", style="eskd")
    assert work() == 1


CHANGES = {
    "a submission": hand_in,
    "a name": lambda lab: rename(user=lab.student.user, last_name="Новая", first_name=""),
    "an instructor": lambda lab: rename(user=lab.teacher, last_name="Other", first_name=""),
    "the scale": lambda lab: Course.objects.update(scale_name="ects"),
    "the wording": lambda lab: assignments.reword(part=lab.part, statement="Find it."),
    "a withdrawal": lambda lab: students.set_withdrawn(student=lab.student, withdrawn=True),
    "a release": lambda lab: assignments.set_released(assignment=lab.assignment, released=True),
    "the deadline": lambda lab: set_terms(lab, deadline=in_hours(-1)),
    "a manual mark": lambda lab: marks.mark_by_hand(
        variant=lab.variant, sent=None, steps={"thread": 100}, author=lab.teacher, reason="paper"
    ),
    "a lost file": lambda lab: Pack.objects.get().file.storage.delete(Pack.objects.get().file.name),
}


@pytest.mark.parametrize("change", CHANGES)
def test_a_pack_that_is_out_of_date_is_not_served(lab, change):
    pack = order(lab, "marks")
    work()
    CHANGES[change](lab)
    assert "out of date" in page_text(lab.as_teacher.get(f"/packs/{pack.pk}/file", follow=True))
    lab.as_teacher.post(f"/packs/{pack.pk}/again/")
    work()
    assert download(lab, pack) == b"2"
    assert len(stored_files("packs")) == 1


def test_blanks_drawn_anew_outdate_their_pack_even_if_the_task_is_as_before(lab):
    lab.assignment = set_task(lab, "weld-butt-check")
    order(lab, "tasks", whom="blanks", blanks=2)
    work()
    assignments.save_part(part=lab.assignment.parts.get())
    order(lab, "key", whom="blanks", blanks=2)
    work()
    assert listed(lab).count("Out of date") == 1


@pytest.mark.parametrize("state", ["waiting", "running"])
def test_a_job_whose_worker_died_is_done_by_the_next(lab, state):
    pack = order(lab, "key")
    kill_the_worker(state)
    assert "started again" in listed(lab)
    assert work() == 1
    assert download(lab, pack) == b"1"


def test_a_job_that_keeps_killing_its_worker_fails_clearly_and_can_be_ordered_again(lab):
    pack = order(lab, "key")
    for _death in range(3):
        kill_the_worker("running")
        revive_abandoned()
    assert "stopped three times" in listed(lab)
    assert "трижды" in listed(lab, "ru")
    assert work() == 0
    order(lab, "key")
    work()
    assert download(lab, pack) == b"1"


def test_a_worker_that_was_only_slow_does_not_overwrite_its_successor(lab, bind):
    def overtaken(_items, _order, into, _progress):
        bind.side_effect = lambda _i, _o, into, _p: into.write(b"successor")
        Pack.objects.update(heard_at=F("heard_at") - timedelta(minutes=1))
        revive_abandoned()
        work()
        into.write(b"slow")

    bind.side_effect = overtaken
    pack = order(lab, "key")
    work()
    assert download(lab, pack) == b"successor"


def test_with_no_worker_at_all_the_page_says_how_to_start_one(lab):
    order(lab, "key")
    Pack.objects.update(heard_at=F("heard_at") - timedelta(minutes=1))
    assert "joints worker" in listed(lab)
    assert work() == 1


@pytest.mark.parametrize(
    ("fault", "tries", "said"),
    [
        (BrokenExecutor(), 3, "stopped three times"),
        (OSError(28, "No space left on device"), 1, "No space left on device"),
    ],
)
def test_a_fault_is_named(lab, bind, fault, tries, said):
    bind.side_effect = fault
    order(lab, "key")
    assert work() == tries
    assert said in listed(lab)


def test_erasing_a_student_takes_the_packs_that_name_them(lab, django_capture_on_commit_callbacks):
    order(lab, "marks")
    work()
    with django_capture_on_commit_callbacks(execute=True):
        students.erase(user=lab.student.user)
    assert not Pack.objects.exists()
    assert stored_files("packs") == []


def test_without_pango_a_pack_is_a_page_to_print(lab):
    sent = {"kind": "tasks", "whom": 0, "language": "ru", "style": "eskd"}
    with mock.patch("calculators.reports.pdf.is_available", return_value=False):
        page = page_text(lab.as_teacher.post(f"/assignments/{lab.assignment.pk}/print/", sent))
    assert page.count("Ваши результаты") == 3
    assert "Pango" in page
    assert not Pack.objects.exists()
