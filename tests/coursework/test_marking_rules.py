"""An assignment's rules of marking: whose they are, what an answer gives, what steps weigh."""

import re
from dataclasses import replace
from decimal import Decimal
from importlib import import_module

import pytest
from django.apps import apps

from coursework.grading.insight import step_failures
from coursework.grading.records import record_of
from coursework.marking.marks import Required
from coursework.models import Assignment, Part, Submission
from coursework.services import assignments, courses
from coursework.showing.review import step_marks
from tests.coursework.lab_work import (
    agree,
    change_settings,
    hand_in,
    in_hours,
    mark_of,
    review,
)
from tests.support import page_text, sample


def rules_of(assignment):
    return Part.objects.filter(assignment=assignment).first().rules


def weigh(lab, **weights):
    return change_settings(
        lab, **{f"step-{lab.variant.part_id}-{n}": x for n, x in weights.items()}
    )


def test_only_what_was_published_before_keeps_the_old_rules(lab):
    draft = assignments.create_draft(
        course=lab.course, groups=[], task="bolt-lab", deadline=in_hours(9)
    )
    import_module("coursework.migrations.0009_earned_marks_and_fresh_numbers").keep_rules(
        apps, None
    )
    change_settings(lab, title="Saved again")
    assert rules_of(draft).is_strict
    assert not rules_of(lab.assignment).is_strict
    copy = courses.copy_course(course=lab.course, title="Next", weeks=52)
    assert all(rules_of(assignment).is_strict for assignment in copy.assignments.all())
    assignments.unpublish(assignment=Assignment.objects.get(pk=lab.assignment.pk))
    assert rules_of(lab.assignment).is_strict


def test_a_new_assignment_offers_three_attempts_and_an_old_one_keeps_no_limit(lab):
    new = lab.as_teacher.get(f"/courses/{lab.course.pk}/new-assignment/").context["form"]
    assert (new["attempts"].value(), new["deals_afresh"].value()) == (3, None)
    change_settings(lab)
    assert Assignment.objects.get().attempts is None


def test_what_an_answer_gives_is_fixed_once_work_is_in(lab):
    change_settings(lab, required="result")
    hand_in(lab)
    refusal, _sent = change_settings(lab, required="both")
    assert "can no longer change" in refusal.context["form"].errors["required"][0]
    assert change_settings(lab, required="")[0].status_code == 302
    assert (rules_of(lab.assignment).required, mark_of(lab)) == (Required.RESULT, 100)


@pytest.mark.full
def test_weights_hold_wherever_the_task_goes(lab):
    hand_in(lab, trial_capacity="1")
    preview, sent = weigh(lab, trial_capacity="4,5", thread="1,5")
    assert [(c.old, c.new) for c in preview.context["changes"]] == [(75, Decimal("43.75"))]
    agree(lab, f"/assignments/{lab.assignment.pk}/settings/", sent)
    page = review(lab, **{"credit-trial_capacity": 50}, reason="nearly")
    assert mark_of(lab) == Decimal("71.88")
    assert "1 : 1 : 1 : 1 → 1 : 1 : 1.5 : 4.5" in page_text(page)

    questions = lab.as_student.get(lab.url).context["form"].questions
    assert [question.worth for question in questions] == [12.5, 12.5, 18.75, 56.25]
    export = lab.as_teacher.get(f"/tasks/{lab.variant.part_id}/moodle.xml").content.decode()
    assert re.findall(r"\{(\d+):", export)[:4] == ["100", "100", "150", "450"]
    copy = courses.copy_course(course=lab.course, title="Next", weeks=52)
    assert rules_of(copy.assignments.get()).weights == rules_of(lab.assignment).weights

    agree(
        lab,
        f"/assignments/{lab.assignment.pk}/settings/",
        weigh(lab, trial_capacity="1", thread="1")[1],
    )
    assert (mark_of(lab), rules_of(lab.assignment).weights) == (Decimal("87.5"), ())
    assert lab.as_student.get(lab.url).context["form"].questions[0].worth is None


@pytest.mark.parametrize("weight", sample(["0"], full=["0", "-1", "много", "1e400"]))
def test_a_weight_that_is_none_is_refused(lab, weight):
    refusal, _sent = weigh(lab, thread=weight)
    assert list(refusal.context["form"].errors) == [f"step-{lab.variant.part_id}-thread"]


def test_an_unearned_step_is_not_shown_or_counted_as_right(lab):
    hand_in(lab)
    sent = Submission.objects.get()
    sent.stored_marks["thread"] = replace(sent.marks["thread"], is_unearned=True).to_json()
    sent.save()
    [task] = record_of(lab.variant).tasks
    assert step_marks(task) == ["correct", "correct", "unearned", "correct"]
    assert [step.still_missed for step in step_failures([task])] == [0, 0, 1, 0]
