"""Manual marks, regrading, the log and insight."""

from unittest import mock

import pytest

from coursework.grading.records import record_of
from coursework.marking.examiner import mark
from coursework.models import MarkChange, Submission
from coursework.services import marks, submissions
from tests.coursework.lab_work import (
    RIGHT,
    change_settings,
    hand_in,
    in_hours,
    mark_of,
    review,
    set_terms,
)
from tests.support import page_text

pytestmark = pytest.mark.postgres


def log():
    return list(
        MarkChange.objects.order_by("pk").values_list(
            "author__last_name", "cause", "step", "old", "new", "reason"
        )
    )


def test_the_answers_stand_beside_the_key_with_the_named_slip(lab):
    assert "11.23 mm" in page_text(lab.as_teacher.get(f"/variants/{lab.variant.pk}/"))
    hand_in(lab, trial_capacity="0,6265")
    assert "Handed in: 1 of 3" in page_text(
        lab.as_teacher.get(f"/assignments/{lab.assignment.pk}/")
    )
    text = page_text(lab.as_teacher.get(f"/variants/{lab.variant.pk}/"))
    assert "1 kN is 1000 N. 0.6265 N 626.5 N Wrong" in text


def test_a_step_marked_by_hand_needs_a_reason_and_is_logged_and_shown(lab):
    hand_in(lab, thread="M64")
    refused = review(lab, **{"credit-thread": 50, "comment": "Почти <b>"})
    assert "Say why the mark changes" in page_text(refused)
    assert (mark_of(lab), "Почти <b>" in page_text(refused)) == (75, True)

    following = review(
        lab, **{"credit-thread": 50, "comment": "Почти <b>", "reason": "A misprint", "next": ""}
    )
    assert following.context["record"].student.number == 3
    assert log() == [
        ("Ёлкина", "attempt", "", None, 75, ""),
        ("Teacher", "manual", "thread", 0, 50, "A misprint"),
        ("Teacher", "manual", "", 75, 87.5, "A misprint"),
    ]
    assert "Teacher · by hand: A misprint 75 % → 87.5 %" in page_text(
        lab.as_teacher.get(f"/courses/{lab.course.pk}/log/")
    )
    seen = page_text(lab.as_student.get(lab.url))
    for words in ("Почти <b>", "Thread: 50 %", "Your mark: 87.5 %"):
        assert words in seen


def is_told(lab):
    pages = (f"/courses/{lab.course.pk}/", f"/assignments/{lab.assignment.pk}/")
    (told,) = {
        "which still stands: Ёлкина" in page_text(lab.as_teacher.get(page)) for page in pages
    }
    return told


def test_a_manual_mark_stays_until_it_is_lifted_and_the_instructor_is_told_of_new_work(lab):
    hand_in(lab, thread="M64")
    review(lab, **{"credit-thread": 25, "reason": "The method is right"})
    assert not is_told(lab)
    hand_in(lab)
    assert (mark_of(lab), is_told(lab)) == (81.25, True)
    review(lab)
    assert (mark_of(lab), is_told(lab)) == (81.25, False)
    review(lab, lift="", reason="Corrected")
    assert mark_of(lab) == 100
    assert log()[-1] == ("Teacher", "lifted", "", 81.25, 100, "Corrected")


def test_work_that_arrives_while_the_instructor_is_marking_is_not_overlooked(lab):
    hand_in(lab, thread="M64")
    first = Submission.objects.get().pk
    hand_in(lab)
    lab.as_teacher.post(
        f"/variants/{lab.variant.pk}/",
        {"sent": first, "through": first, "credit-thread": 50, "reason": "x"},
    )
    assert (mark_of(lab), is_told(lab)) == (87.5, True)


def test_a_comment_alone_does_not_freeze_the_mark(lab):
    hand_in(lab, thread="M64")
    review(lab, comment="Try again")
    hand_in(lab)
    assert mark_of(lab) == 100


def test_work_on_paper_and_work_after_closing_can_be_counted_by_hand(lab):
    review(lab, **{"credit-thread": 100, "reason": "In the notebook"})
    assert mark_of(lab) == 25
    set_terms(lab, deadline=in_hours(-1))
    hand_in(lab)
    review(lab, sent=Submission.objects.get().pk, count_this="on", reason="Was ill")
    review(lab, comment="Get well")
    assert mark_of(lab) == 100


def test_a_regrade_shows_who_gains_and_loses_before_it_changes_anything(lab):
    hand_in(lab, trial_capacity="650")
    late = lab.part.variants.get(student__number=1)
    submissions.submit(variant=late, typed=late.problem.default_choices | late.key, language="en")
    Submission.objects.filter(variant=lab.variant).update(created_at=in_hours(-100))
    yesterday, tomorrow = (in_hours(hours).strftime("%Y-%m-%dT12:00") for hours in (-24, 24))

    response, sent = change_settings(
        lab, deadline=yesterday, late_until=tomorrow, **{f"tolerance-{lab.part.pk}": "5"}
    )
    assert "Ким-Орлов Лев100 %80 % ↓ Ёлкина Анна Петровна75 %100 % ↑" in page_text(response)
    assert (mark_of(lab), record_of(late).score) == (75, 100)

    lab.as_teacher.post(
        response.request["PATH_INFO"], sent | {"seen": response.context["seal"], "reason": "Agreed"}
    )
    assert (mark_of(lab), record_of(late).score) == (100, 80)
    assert log()[-2:] == [
        ("Teacher", "regrade", "", 100, 80, "Agreed"),
        ("Teacher", "regrade", "", 75, 100, "Agreed"),
    ]
    assert Submission.objects.get(variant=lab.variant).marks["trial_capacity"].verdict == "correct"


def test_a_preview_that_has_gone_stale_is_shown_again(lab):
    hand_in(lab, trial_capacity="650", thread="M64")
    response, sent = change_settings(lab, **{f"tolerance-{lab.part.pk}": "5"})
    hand_in(lab, trial_capacity="650")
    again = lab.as_teacher.post(
        response.request["PATH_INFO"], sent | {"seen": response.context["seal"]}
    )
    assert "75 %100 % ↑" in page_text(again)


def test_settings_saved_untouched_stay_as_they_were(lab):
    set_terms(
        lab,
        deadline=in_hours(50).replace(hour=12, second=0, microsecond=0),
        last_counts=True,
        attempts=2,
        late_penalty=0,
    )
    before = type(lab.assignment).objects.values().get()
    assert change_settings(lab)[0].status_code == 302
    assert type(lab.assignment).objects.values().get() == before


def test_a_regrade_keeps_the_steps_set_by_hand_and_marks_the_others_again(lab):
    hand_in(lab, trial_capacity="650")
    review(lab, **{"credit-thread": 0, "reason": "Guessed"})
    marks.NewSettings(lab.assignment, {}, {lab.part.pk: {"tolerance_percent": 5}}).apply(
        author=lab.teacher
    )
    assert log()[-1][1:5] == ("regrade", "", 50, 75)


def test_a_submission_overtaken_by_a_regrade_is_marked_by_the_new_rules(lab):
    def regrade_meanwhile(*arguments):
        marks.NewSettings(lab.assignment, {}, {lab.part.pk: {"tolerance_percent": 5}}).apply(
            author=lab.teacher
        )
        return mark(*arguments)

    with mock.patch("coursework.services.submissions.mark_paper", regrade_meanwhile):
        hand_in(lab, trial_capacity="650")
    assert mark_of(lab) == 100


def insight(lab):
    return lab.as_teacher.get(f"/assignments/{lab.assignment.pk}/insight/")


def test_insight_counts_students_and_not_attempts(lab):
    assert "Not started: 3" in page_text(insight(lab))
    hand_in(lab, allowable_stress="230", design_diameter="", thread="", trial_capacity="")
    hand_in(lab, allowable_stress="230,0", design_diameter="", thread="", trial_capacity="")
    hand_in(lab, thread="")
    response = insight(lab)
    (part,) = response.context["parts"]
    assert [(step.ever_wrong, step.still_missed) for _label, step in part["steps"]] == [
        (1, 0),
        (0, 0),
        (0, 1),
        (0, 0),
    ]
    assert [(slip.step, slip.students) for _label, slip in part["slips"]] == [
        ("allowable_stress", 1)
    ]
    assert [(bar.x.low // 10, bar.y.high) for bar in response.context["spread"].bars] == [(7, 1)]
    assert response.content.count(b"data-figure=") == 3
    assert "Not started: 2 Ким-Орлов Лев; Дем'яненко" in page_text(response)
    assert part["likenesses"] == []


def test_answers_that_fit_a_classmates_variant_are_shown_as_a_fact(lab):
    theirs = lab.part.variants.get(student__number=3).problem
    results = theirs.solve(
        {"yield_strength": 230, "safety_factor": 2.5, "friction": 0.15, "tightening_factor": 1.5}
    ).results
    hand_in(
        lab,
        RIGHT,
        **{name: f"{results[name]:.4g}" for name in ("design_diameter", "trial_capacity")},
    )
    text = page_text(insight(lab))
    assert "Variant 3: Дем'яненко Ігор Євгенович" in text
    assert "This says nothing of why" in text


def test_a_percentage_left_blank_stays_as_it_was(lab):
    set_terms(lab, late_penalty=10, carried_percent=50)
    assert change_settings(lab, late_penalty="", carried_percent="")[0].status_code == 302
    lab.assignment.refresh_from_db()
    assert (lab.assignment.late_penalty, lab.assignment.carried_percent) == (10, 50)
