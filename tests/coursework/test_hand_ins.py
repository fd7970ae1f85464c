"""A report's rounds, and what they do to a mark."""

from datetime import timedelta
from decimal import Decimal

import pytest
from django.db import OperationalError, connection
from django.db.models import F
from django.test.utils import CaptureQueriesContext

from coursework.grading.gradebook import gradebook
from coursework.grading.records import record_of
from coursework.models import Attachment, HandIn, MarkChange, Reply, ReportDraft, Review
from coursework.services import assignments, courses, hand_ins, students
from joints_site.accounts.models import User
from tests.coursework.lab_work import (
    agree,
    as_sent,
    attach,
    change_settings,
    hand_in,
    in_hours,
    set_terms,
)
from tests.coursework.report_work import (
    accept,
    cell,
    desk,
    give_back,
    opened_review,
    report_of,
    send_report,
    waiting,
)
from tests.support import log_in, page_text, photo, stored_files

full = pytest.mark.full


def pass_the_deadline(lab, **terms):
    """All that has been done so far was done in time."""
    for model in (HandIn, Attachment, Review):
        model.objects.update(created_at=F("created_at") - timedelta(hours=3))
    set_terms(lab, deadline=in_hours(-1), **terms)


@pytest.mark.postgres
def test_photos_alone_go_through_a_return_to_a_mark_with_no_penalty(lab):
    scan = photo()
    attach(lab, scan)
    assert "These photos are not handed in yet" in page_text(lab.as_student.get(lab.url))
    assert "Your report is handed in" in send_report(lab)
    pass_the_deadline(lab, late_until=in_hours(1))
    assignments.set_released(assignment=lab.assignment, released=True)
    assert (cell(lab).mark, cell(lab).is_missing, waiting(lab)) == (None, False, [lab.student])

    give_back(lab, "<b>Units?</b>")
    assert (cell(lab).mark, waiting(lab)) == (None, [])
    assert "Nothing has changed" in send_report(lab)
    first = Attachment.objects.get()
    lab.as_student.post(f"/attachments/{first.pk}/remove/")
    attach(lab, photo("PNG"))
    assert "<b>Units?</b>" in send_report(lab, "M16 holds.")
    accept(lab, "87,5")

    assert cell(lab).mark == Decimal("87.5")
    one, two = HandIn.objects.all()
    assert list(one.attachments.all()) == [first] != list(two.attachments.all())
    assert lab.as_student.get(f"/attachments/{first.pk}/").getvalue() == scan
    line = MarkChange.objects.filter(student=lab.student).first()
    assert (line.cause, line.new, line.author) == ("accepted", Decimal("87.5"), lab.teacher)


@pytest.mark.postgres
def test_an_empty_report_is_refused_and_a_double_tap_is_one_round(lab):
    assert "The report is empty" in send_report(lab, "  ")
    for _tap in range(2):
        send_report(lab, "M16 holds.")
    assert HandIn.objects.get().content["words"]["conclusion"] == "M16 holds."


def test_the_share_weighs_the_report_against_the_typed_answers(lab):
    hand_in(lab, trial_capacity="1")
    send_report(lab, "M16 holds.")
    accept(lab, "50")
    assert cell(lab).mark == 75
    preview, sent = change_settings(lab, report_percent="40")
    assert [(change.old, change.new) for change in preview.context["changes"]] == [(75, 65)]
    agree(lab, f"/assignments/{lab.assignment.pk}/settings/", sent)
    assert cell(lab).mark == 65
    set_terms(lab, report_percent=100)
    assert cell(lab).mark == 50


@full
def test_a_late_first_report_follows_the_late_rules(lab):
    set_terms(lab, deadline=in_hours(-1), late_until=in_hours(1))
    send_report(lab, "M16 holds.")
    accept(lab, "90")
    assert cell(lab).mark == 72
    assert cell(lab).record.is_late


@full
def test_a_report_after_closing_is_kept_and_listed_and_counts_once_it_is_reviewed(lab):
    set_terms(lab, deadline=in_hours(-1))
    assert "does not count" in send_report(lab, "M16 holds.")
    assert (cell(lab).mark, waiting(lab)) == (0, [lab.student])
    accept(lab, "60")
    assert cell(lab).mark == 60


@full
def test_a_version_sent_after_acceptance_is_kept_and_leaves_the_mark(lab):
    send_report(lab, "M16 holds.")
    accept(lab, "60")
    assert "does not count" in send_report(lab, "M20 holds.")
    assert (cell(lab).mark, len(report_of(lab).rounds)) == (60, 2)


@full
def test_photos_that_were_never_handed_in_are_listed_and_can_be_marked(lab):
    attach(lab, photo())
    pass_the_deadline(lab)
    page = page_text(lab.as_teacher.get(f"/assignments/{lab.assignment.pk}/"))
    assert f"not handed in: {lab.student}" in page
    assert (cell(lab).mark, waiting(lab)) == (0, [lab.student])
    accept(lab, "80")
    assert (cell(lab).mark, waiting(lab)) == (80, [])


@full
def test_the_report_does_not_stand_for_questions_skipped_by_one_who_typed_the_problem(lab):
    draft = assignments.create_draft(
        course=lab.course,
        groups=[lab.group],
        task="bolt-lab",
        deadline=in_hours(5),
        with_questions=True,
    )
    assignments.publish(assignment=draft)
    lab.variant = draft.parts.first().variants.get(student=lab.student)
    lab.url = f"/work/{lab.variant.pk}/"
    send_report(lab, "See the notebook.")
    accept(lab, "90")
    assert record_of(lab.variant).score == 90
    lab.variant.submissions.create(typed={}, choices={}, stored_marks={}, status="marked", score=50)
    assert record_of(lab.variant).score == 40


@pytest.mark.postgres
def test_a_review_of_a_superseded_round_is_not_saved_and_keeps_its_text(lab):
    send_report(lab, "M14 holds.")
    opened = opened_review(lab)
    send_report(lab, "M16 holds.")
    told = page_text(give_back(lab, "Too thin.", opened))
    assert all(text in told for text in ("sent newer work", "Too thin.", "M16 holds."))
    assert not Review.objects.exists()


@full
def test_a_colleague_s_review_is_shown_before_it_is_replaced(lab):
    send_report(lab, "M16 holds.")
    opened = opened_review(lab)
    colleague = User.objects.create_user("colleague", last_name="Ward", is_instructor=True)
    courses.add_instructor(course=lab.course, user=colleague)
    seen = {"number": 1, "seen": opened["seen"], "remarks": "", "score": Decimal(70)}
    hand_ins.review_report(record=record_of(lab.variant), author=colleague, **seen)
    told = accept(lab, "90", opened)
    assert "Ward has just reviewed" in page_text(told)
    assert cell(lab).mark == 70
    accept(lab, "90", as_sent(told.context["verdict"]))
    assert (cell(lab).mark, Review.objects.count()) == (90, 2)


@full
@pytest.mark.parametrize(("score", "cause"), [("", "Give a mark"), ("101", "100"), ("x", "number")])
def test_a_bad_mark_is_refused_with_its_cause(lab, score, cause):
    send_report(lab, "M16 holds.")
    assert cause in accept(lab, score).context["verdict"].errors["score"][0]


@full
def test_an_exam_hides_the_review_until_its_release(lab):
    set_terms(lab, is_exam=True)
    send_report(lab, "M16 holds.")
    give_back(lab, "The thread is wrong.")
    pages = (lab.url, lab.url + "report/", "/work/")
    seen = " ".join(page_text(lab.as_student.get(page)) for page in pages)
    assert "thread is wrong" not in seen
    assert "returned" not in seen.lower()
    assignments.set_released(assignment=lab.assignment, released=True)
    assert "The thread is wrong." in page_text(lab.as_student.get(lab.url))


@full
def test_files_that_are_left_out_make_room_and_can_come_back(lab):
    scans = [photo() + bytes(count) for count in range(11)]
    attach(lab, *scans[:10])
    send_report(lab)
    for stored in Attachment.objects.all()[:2]:
        lab.as_student.post(f"/attachments/{stored.pk}/remove/")
    assert "at most" not in attach(lab, scans[10], scans[0])
    send_report(lab)
    assert [one.attachments.count() for one in HandIn.objects.all()] == [10, 10]
    assert Attachment.objects.count() == 11


@full
def test_words_sent_after_the_sign_in_expired_wait_and_are_not_called_handed_in(lab, client):
    sent = client.post(lab.url + "hand-in/", {"answer-conclusion": "M16 holds."})
    log_in(client, lab.student.user)
    back = page_text(client.get(sent.url.partition("?next=")[2], follow=True))
    assert "not handed in yet" in back
    assert ReportDraft.objects.get().draft == {"conclusion": "M16 holds."}
    assert not HandIn.objects.exists()


@full
def test_a_failing_database_gives_the_words_back_to_be_sent_again(lab, monkeypatch):
    def fail(*_args, **_row):
        raise OperationalError

    with monkeypatch.context() as patch:
        patch.setattr(MarkChange.objects, "bulk_create", fail)
        failed = lab.as_student.post(lab.url + "hand-in/", {"answer-conclusion": "M16 holds."})
    assert (failed.status_code, HandIn.objects.count()) == (503, 0)
    lab.as_student.post(lab.url + "hand-in/", dict(failed.context["carried"]))
    assert HandIn.objects.get().content["words"]["conclusion"] == "M16 holds."


@pytest.mark.postgres
def test_a_question_waits_until_it_is_answered_and_one_unseen_goes_on_waiting(lab):
    for _tap in range(2):
        lab.as_student.post(lab.url + "reply/", {"text": "Why <i>0</i>?"})
    opened = lab.as_teacher.get(desk(lab))
    assert "Why <i>0</i>?" in page_text(opened)
    lab.as_student.post(lab.url + "reply/", {"text": "And step 2?"})
    lab.as_teacher.post(desk(lab), as_sent(opened.context["answer"]) | {"answer": "No units."})
    assert waiting(lab) == [lab.student]
    lab.as_teacher.post(desk(lab), {"through": Reply.objects.last().pk, "settle": ""})
    assert (waiting(lab), Reply.objects.count()) == ([], 4)
    assert "No units." in page_text(lab.as_student.get(lab.url))


def everyone_hands_in(lab):
    for variant in lab.part.variants.all():
        hand_ins.hand_in_report(record=record_of(variant), language="en", content={"words": {}})


@full
def test_the_next_student_is_the_next_who_waits(lab):
    first = lab.part.variants.get(student__number=1)
    hand_ins.hand_in_report(record=record_of(first), language="en", content={"words": {}})
    assert lab.as_teacher.get(desk(lab)).context["following"] == first


@full
def test_reports_add_no_queries_to_the_gradebook(lab):
    with CaptureQueriesContext(connection) as before:
        gradebook(lab.course)
    everyone_hands_in(lab)
    for sent in HandIn.objects.all():
        sent.reviews.create(outcome="accepted", score=80, author=lab.teacher)
    with CaptureQueriesContext(connection) as after:
        marks = [row.total for row in gradebook(lab.course).rows]
    assert (marks, len(after)) == ([80] * 3, len(before))


@full
def test_erasing_a_student_takes_their_rounds_and_replies(lab, django_capture_on_commit_callbacks):
    attach(lab, photo())
    send_report(lab, "M16 holds.")
    give_back(lab)
    lab.as_student.post(lab.url + "reply/", {"text": "Why?"})
    with django_capture_on_commit_callbacks(execute=True):
        students.erase(user=lab.student.user)
    assert not any(model.objects.exists() for model in (HandIn, Review, Reply, ReportDraft))
    assert stored_files("attachments") == []
