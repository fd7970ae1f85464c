"""Opening, late work, attempts, extensions, release and exams."""

from datetime import timedelta
from unittest import mock

import pytest
from django.test import Client
from django.utils import timezone

from coursework.exchange.roster import read_roster
from coursework.models import Submission
from coursework.services import assignments, courses, marks, rosters, submissions
from joints_site.accounts.models import User
from tests.coursework.lab_work import RIGHT, agree, form, hand_in, in_hours, mark_of, set_terms
from tests.support import EXAMPLE, page_text


def extend(lab, hours=None, attempts=0):
    deadline = hours and in_hours(hours).isoformat()
    sent = {"student": lab.student.pk, "deadline": deadline or "", "extra_attempts": attempts}
    removal = {} if hours or attempts else {"remove": ""}
    assert (
        agree(lab, f"/assignments/{lab.assignment.pk}/extensions/", sent | removal).status_code
        == 302
    )


def release(lab, **sent):
    return lab.as_teacher.post(f"/assignments/{lab.assignment.pk}/release/", sent, follow=True)


def test_before_it_opens_only_its_title_and_dates_show(lab):
    set_terms(lab, opens_at=in_hours(1))
    assert "Opens:" in page_text(lab.as_student.get("/work/"))
    assert hand_in(lab).status_code == lab.as_student.get(lab.url).status_code == 404


@pytest.mark.parametrize(
    ("in_time", "mark"), [({"thread": "M64"}, 75), ({"thread": "", "trial_capacity": ""}, 70)]
)
def test_late_work_loses_its_penalty_and_the_best_attempt_is_found_after_that(lab, in_time, mark):
    hand_in(lab, **in_time)
    Submission.objects.update(created_at=in_hours(-2))
    set_terms(lab, deadline=in_hours(-1), late_until=in_hours(1), late_penalty=30)
    assert "Past the deadline" in page_text(lab.as_student.get("/work/"))
    assert "Attempt 2: 70 %" in page_text(hand_in(lab))
    assert mark_of(lab) == mark


@pytest.mark.parametrize(("seconds", "mark"), [(59.9, 100), (60, 70), (3659.9, 70), (3660, None)])
def test_the_deadline_and_the_late_window_both_include_their_last_minute(lab, seconds, mark):
    hand_in(lab)
    deadline = in_hours(-5)
    set_terms(lab, deadline=deadline, late_until=deadline + timedelta(hours=1), late_penalty=30)
    Submission.objects.update(created_at=deadline + timedelta(seconds=seconds))
    assert mark_of(lab) == mark


def test_after_the_late_window_nothing_counts_and_nothing_is_told(lab):
    set_terms(lab, deadline=in_hours(-2), late_until=in_hours(-1))
    response = hand_in(lab, thread="M64")
    assert mark_of(lab) is None
    assert response.redirect_chain[0][0].endswith("#outcome")
    assert b"badge wrong" not in response.content


def test_the_last_attempt_may_be_the_one_that_counts(lab):
    set_terms(lab, last_counts=True)
    hand_in(lab)
    hand_in(lab, thread="M64")
    assert mark_of(lab) == 75


def test_attempts_run_out_and_an_extra_one_is_a_fresh_one(lab):
    set_terms(lab, attempts=1)
    hand_in(lab, thread="9 kN")
    for _double_tap in range(2):
        text = page_text(hand_in(lab, thread="M64"))
        assert "Attempt 1: 75 % Attempts left: 0" in text
    assert "do not count" in page_text(hand_in(lab))
    extend(lab, attempts=1)
    assert "Attempts left: 1" in page_text(lab.as_student.get(lab.url))
    assert "Attempt 2: 100 %" in page_text(hand_in(lab))
    assert [s.status for s in Submission.objects.all()] == [
        "unreadable",
        "marked",
        "spare",
        "marked",
    ]


def test_an_extension_counts_work_that_came_after_closing_until_it_is_taken_away(lab):
    set_terms(lab, deadline=in_hours(-1))
    hand_in(lab)
    extend(lab, hours=5)
    assert mark_of(lab) == 100
    extend(lab)
    assert mark_of(lab) is None
    changes = lab.assignment.mark_changes.values_list("cause", "old", "new")
    assert list(changes) == [("extension", 100, 0), ("extension", 0, 100), ("closed", None, 0)]


@pytest.mark.parametrize("by_hand", [True, False])
def test_a_student_with_an_extension_sees_no_solution_until_their_own_deadline(
    lab, signed_in, by_hand, monkeypatch
):
    set_terms(lab, deadline=in_hours(-1), releases_on_closing=not by_hand)
    extend(lab, hours=5)
    warned = page_text(lab.as_teacher.get(f"/assignments/{lab.assignment.pk}/"))
    assert "could show them one: Ёлкина Анна Петровна" in warned
    if by_hand:
        release(lab)
    classmate = lab.part.variants.get(student__number=1)
    assert (
        signed_in(classmate.student.user).get(f"/work/{classmate.pk}/solution.pdf").status_code
        == 200
    )
    assert lab.as_student.get(lab.url + "solution.pdf").status_code == 404
    assert "Your mark: 100 %" in page_text(hand_in(lab))

    later = timezone.now() + timedelta(hours=6)
    monkeypatch.setattr(timezone, "now", lambda: later)
    assert lab.as_student.get(lab.url + "solution.pdf").status_code == 200


def test_answers_sent_with_the_solution_in_sight_never_count(lab):
    release(lab)
    hand_in(lab)
    release(lab, withdraw="")
    assert lab.as_student.get(lab.url + "solution.pdf").status_code == 404
    assert mark_of(lab) is None


def test_an_exam_tells_nothing_until_its_release(lab):
    set_terms(lab, is_exam=True)
    marks.review(variant=lab.variant, comment="Look at the thread", through=0)
    pages = []
    for thread in ("M16", "M64"):
        response = hand_in(lab, thread=thread)
        assert response.redirect_chain[0][0].endswith("#outcome")
        pages += [
            response,
            lab.as_student.get("/work/"),
            lab.as_student.post(lab.url + "draft/", form(RIGHT)),
        ]
    for page in pages:
        markup = page.content.decode()
        for telling in (
            "badge correct",
            "badge wrong",
            "100\u00a0%",
            "75\u00a0%",
            "Look at the thread",
        ):
            assert telling not in markup
    assert "a stress, but a length" in page_text(hand_in(lab, design_diameter="1 MPa"))
    release(lab)
    text = page_text(lab.as_student.get(lab.url))
    assert "Your mark: 100 %" in text
    assert "Look at the thread" in text


def statuses(client, slug="bolt-friction", task="bolt-friction-design"):
    pages = [f"/calculators/{slug}/{end}" for end in ("", "report.pdf", "report.docx", "check/")]
    pages += [f"/practice/{task}/5/?solution=1"]
    bodies = {
        f"/api/v1/calculators/{slug}/": EXAMPLE,
        f"/api/v1/check/{slug}/": {"inputs": EXAMPLE, "answers": {}},
    }
    posted = (
        client.post(url, body, content_type="application/json") for url, body in bodies.items()
    )
    return {response.status_code for response in (*map(client.get, pages), *posted)}


def test_an_open_exam_closes_its_calculator_to_the_whole_course_and_to_nobody_else(lab, signed_in):
    elsewhere = courses.create_course(instructor=lab.teacher, title="Other", time_zone="UTC")
    other_group, stranger = (
        signed_in(
            rosters.import_roster(
                course=course, entries=read_roster("Бойко Яна").entries, group="Б"
            )[0].user
        )
        for course in (lab.course, elsewhere)
    )
    assert statuses(lab.as_student) == {200}
    set_terms(lab, is_exam=True)
    assert statuses(lab.as_student) == statuses(other_group) == {403}
    assert statuses(stranger) == statuses(lab.as_teacher) == statuses(Client()) == {200}
    assert lab.as_student.get("/calculators/pin/").status_code == 200
    live = lab.as_student.get("/calculators/bolt-friction/", headers={"HX-Request": "true"})
    assert (live.content, live["HX-Refresh"]) == (b"", "true")

    set_terms(lab, deadline=in_hours(-1))
    extend(lab, hours=5)
    assert (statuses(lab.as_student), statuses(other_group)) == ({403}, {200})


def test_an_exam_on_a_key_closes_the_comparison_that_would_solve_it(lab):
    assignments.issue(
        group=lab.group, task="key-parallel-design", deadline=in_hours(1), is_exam=True
    )
    assert "closed while an exam" in page_text(lab.as_student.get("/which-joint/"))


def test_members_only_shuts_out_strangers_and_the_form_says_which_holds(lab, signed_in):
    def says_public():
        return "walk round the lock by signing out" in page_text(
            lab.as_teacher.get(f"/courses/{lab.course.pk}/new-assignment/")
        )

    assert says_public()
    signed_in(User.objects.create_superuser("admin")).post("/site/", {"members_only": "on"})
    assert not says_public()
    assert (statuses(Client()), statuses(lab.as_student)) == ({302, 403}, {200})
    lab.as_teacher.post(f"/students/{lab.student.pk}/withdraw/")
    assert statuses(lab.as_student) == {403}


@pytest.mark.parametrize("closing", ["by the clock", "by hand"])
def test_work_that_arrives_in_time_counts_though_it_closes_while_being_marked(lab, closing):
    mark_paper = submissions.mark_paper

    def slowly(*arguments):
        by_the_clock = {"deadline": in_hours(0) - timedelta(minutes=1), "releases_on_closing": True}
        set_terms(lab, **{"released_at": in_hours(0)} if closing == "by hand" else by_the_clock)
        return mark_paper(*arguments)

    with mock.patch.object(submissions, "mark_paper", slowly):
        hand_in(lab, thread="M64")
    hand_in(lab)
    assert [sent.status for sent in Submission.objects.all()] == ["marked", "spare"]
    assert mark_of(lab) == 75
