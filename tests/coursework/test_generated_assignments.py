from dataclasses import replace
from datetime import timedelta
from random import Random
from unittest import mock

import pytest
from django.utils import timezone

from coursework.exchange.roster import read_roster
from coursework.models import Assignment, Submission
from coursework.services import assignments, rosters
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.generator import NoVariant, variant_to_issue, variant_to_practise
from tests.coursework.by_hand import handed_in, work
from tests.support import page_text, pdf_text, some_of

TASK = "bolt-friction-design"


def issue(lab, task=TASK):
    return assignments.issue(
        group=lab.group, task=task, deadline=timezone.now() + timedelta(1)
    ).parts.get()


def add_student(lab, line):
    rosters.import_roster(
        course=lab.course, entries=read_roster(line).entries, group=lab.group.name
    )


def hand_in(lab, variant, **changes):
    answers = handed_in(variant.problem, work(variant.problem)) | changes
    sent = {f"answer-{name}": value for name, value in answers.items()}
    return page_text(lab.as_student.post(f"/work/{variant.pk}/", sent, follow=True))


@pytest.mark.parametrize("task", some_of(s for s, e in all_exercises().items() if not e.rows))
def test_any_task_can_be_issued_solved_and_reviewed(lab, task):
    part = issue(lab, task)
    variant = part.variants.get(student__number=2)
    assert variant.key == variant.problem.solve().results
    assert "Your mark: 100 %" in hand_in(lab, variant)
    assert Submission.objects.get().score == 100
    for page in (f"/assignments/{part.assignment_id}/", f"/variants/{variant.pk}/"):
        assert "100 %" in page_text(lab.as_teacher.get(page))


def test_a_newcomer_gets_a_variant_of_their_own_and_changes_no_other(lab):
    part = issue(lab)
    before = list(part.variants.order_by("pk").values_list("issued", flat=True))
    add_student(lab, "40. Новак Ян")
    *others, new = part.variants.order_by("pk")
    assert [variant.issued for variant in others] == before
    assert (new.number, new.issued in before) == (40, False)


def test_student_and_instructor_both_see_the_named_slip_in_their_language(lab, signed_in):
    variant = issue(lab).variants.get(student__number=2)
    assert "kilonewtons and newtons" in hand_in(lab, variant, preload=variant.key["preload"] / 1000)
    review = signed_in(lab.teacher, "uk").get(f"/variants/{variant.pk}/")
    assert "кілоньютони й ньютони" in page_text(review)


@pytest.mark.usefixtures("pango")
@pytest.mark.full
def test_the_solution_of_a_generated_variant_has_its_statement(lab):
    variant = issue(lab).variants.get(student__number=2)
    text = pdf_text(lab.as_teacher.get(f"/variants/{variant.pk}/solution.pdf").content)
    assert "Dry steel plates" in text
    assert f"Take {variant.key['thread']}," in text


@pytest.mark.usefixtures("few_draws")
def test_a_tolerance_that_leaves_no_fair_variant_issues_nothing_and_says_why(lab):
    deadline = f"{timezone.now().year + 1}-04-15T23:59"
    form = {"task": TASK, "deadline": deadline, "tolerance_percent": "10", "groups": lab.group.pk}
    text = page_text(lab.as_teacher.post(f"/courses/{lab.course.pk}/new-assignment/", form))
    assert "too few fair variants for this group at a tolerance of 10 %" in text
    assert Assignment.objects.count() == 1


@pytest.mark.usefixtures("few_draws")
def test_a_newcomer_for_whom_no_variant_is_left_shares_one(lab):
    part = issue(lab)
    with mock.patch("coursework.tasks.generator.stands_apart", return_value=False):
        add_student(lab, "Новак Ян")
    *others, new = part.variants.order_by("pk").values_list("issued", flat=True)
    assert (len(others), new in others) == (3, True)


def test_a_student_whose_dealing_was_cut_short_gets_their_variant_on_signing_in(lab):
    issue(lab).variants.filter(student=lab.student).delete()
    assert "Select bolts for a friction joint" in page_text(lab.as_student.get("/work/"))


@pytest.mark.usefixtures("few_draws")
def test_even_a_tiny_task_keeps_practice_and_issued_variants_apart():
    whole = all_exercises()[TASK]
    drawn = {"load": range(5000, 30000, 2500)}
    fixed = {"bolt_count": 4, "friction": 0.15, "steel": "5.8", "safety_factor": 3}
    tiny = replace(whole, task=replace(whole.task, drawn=drawn, fixed=fixed))
    issued = {variant_to_issue(tiny, Random(seed), 0.02).givens["load"] for seed in range(60)}
    practised = {variant_to_practise(tiny, seed).givens["load"] for seed in range(60)}
    assert issued
    assert practised
    assert not issued & practised
    with pytest.raises(NoVariant):
        variant_to_issue(tiny, Random(), 0.02, [tiny.pose({"load": load}) for load in issued])
