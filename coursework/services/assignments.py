"""Drafting, publishing and releasing assignments."""

from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal
from random import Random
from typing import Any

from django.db import transaction
from django.utils import timezone

from calculators.engine.errors import JointsError
from calculators.engine.text import message as _
from coursework.grading.log_detail import differences
from coursework.grading.records import load_records
from coursework.marking.quiz import MOST_QUESTIONS
from coursework.models import (
    Assignment,
    Course,
    Group,
    OwnProblem,
    Part,
    ProblemPicture,
    SetAsideVariant,
    Student,
    Variant,
    WorkedExample,
)
from coursework.services import briefs, own_parts, packs
from coursework.services.courses import ARCHIVED
from coursework.services.dealer import too_few_numbers
from coursework.services.dealing import deal_missing, draw_paper, draw_variants, students_of
from coursework.services.examples import fix_examples
from coursework.services.issuing import restate
from coursework.services.locking import lock, lock_course
from coursework.services.problems import discard_unused
from coursework.services.repeats import has_repeats, redraw_repeats
from coursework.services.totals import Consent, logged
from coursework.tasks.course_project import FIXED_TERMS, PROJECT
from coursework.tasks.question_bank import OWN, QUESTIONS, after_task, on_topic
from joints_site.accounts.models import User

# A task outweighs the questions that end it.
_TASK_TO_QUESTIONS = 4


class Refused(JointsError):
    """The assignment is not in a state for this."""


def _drawn_for(part: Part, students: Sequence[Student]) -> list[Variant]:
    if not students:
        # Or ranges that leave no variant would show only when someone joins.
        draw_paper(part, 1, (), Random())
    return draw_variants(part, students)


def lock_draft(assignment: Assignment) -> None:
    if not Assignment.objects.select_for_update().get(pk=assignment.pk).is_draft:
        raise Refused(_("The assignment is published, and issued variants never change."))


def _parts_for(assignment: Assignment, task: str, *, with_questions: bool) -> list[Part]:
    """`task` is the slug of a task, `questions:` and a topic, or `own:` and a problem's id."""
    task, _colon, topic = task.partition(":")
    part = Part(assignment=assignment, task=task)
    if part.is_project:
        return [part]
    if task == OWN:
        problem = OwnProblem.objects.get(pk=topic)
        part.task, part.revision = problem.task, own_parts.sound_revision(problem)
    part.conventions = part.own_among(assignment.course.conventions)
    if part.is_quiz:
        own = [question.content for question in assignment.course.questions.all()]
        part.questions = own if topic == OWN else on_topic(topic)
        if not part.questions:
            raise Refused(_("There are no questions on this topic."))
        part.question_count = MOST_QUESTIONS * (len(part.questions) > MOST_QUESTIONS)
    questions = own_parts.open_questions(part.revision) if part.revision else after_task(task)
    if with_questions and questions:
        part.weight = _TASK_TO_QUESTIONS
        return [part, Part(assignment=assignment, task=QUESTIONS, questions=questions)]
    return [part]


def _store(part: Part) -> None:
    part.save()
    if part.revision:
        part.revision.problem.courses.add(part.assignment.course_id)


def create_draft(
    *,
    course: Course,
    groups: Sequence[Group],
    task: str,
    tolerance_percent: Decimal = Decimal(2),
    with_questions: bool = False,
    **settings: Any,
) -> Assignment:
    """With its variants drawn already, so that a preview shows what will be issued."""
    if task == PROJECT:
        settings |= FIXED_TERMS
    assignment = Assignment(course=course, **settings)
    parts = _parts_for(assignment, task, with_questions=with_questions)
    active = Student.objects.filter(group__in=groups, is_withdrawn=False)
    first, students = parts[0], list(active.select_related("user"))
    first.tolerance_percent = tolerance_percent
    variants = [variant for part in parts for variant in _drawn_for(part, students)]
    with transaction.atomic():
        lock_course(course.pk)
        # The very same again is a double click.
        for twin in course.assignments.filter(
            published_at=None,
            parts__task=first.task,
            parts__revision=first.revision,
            parts__questions=first.questions,
            parts__tolerance_percent=tolerance_percent,
            **settings,
        ):
            if set(twin.groups.all()) == set(groups):
                return twin
        assignment.save()
        assignment.groups.set(groups)
        for part in parts:
            _store(part)
        Variant.objects.bulk_create(variants)
    return assignment


def add_task(*, assignment: Assignment, task: str) -> None:
    """It weighs at least as much as the weightiest task so far."""
    if task == PROJECT or assignment.is_project:
        raise Refused(_("A course project is an assignment of its own, with no other tasks."))
    parts = _parts_for(assignment, task, with_questions=True)
    parts[0].weight = max(part.weight for part in (parts[0], *assignment.parts.all()))
    for part in parts:
        save_part(part=part)


def save_part(*, part: Part) -> None:
    """Add a task to a draft, or change what its variants are drawn from, and draw them anew."""
    variants = _drawn_for(part, students_of(part.assignment))
    with transaction.atomic():
        lock_draft(part.assignment)
        _store(part)
        part.variants.all().delete()
        part.blanks.all().delete()
        Variant.objects.bulk_create(variants)


def draw_from_new_text(*, part: Part) -> None:
    """Move a draft's own problem to its working copy, and its open questions with it."""
    assert part.revision
    before = own_parts.open_questions(part.revision)
    revision = own_parts.sound_revision(part.revision.problem)
    own_parts.pin(part, revision)
    save_part(part=part)
    after, prefix = own_parts.open_questions(revision), own_parts.question_prefix(revision)
    if after == before:
        return
    for quiz in part.assignment.parts.filter(task=QUESTIONS):
        others = [q for q in quiz.questions if not q["name"].startswith(prefix)]
        if others == quiz.questions:
            continue
        quiz.questions = [*after, *others]
        quiz.question_count = min(quiz.question_count, len(quiz.questions))
        if quiz.questions:
            save_part(part=quiz)
        else:
            remove_part(part=quiz)
    if not before:
        part.weight = max(part.weight, _TASK_TO_QUESTIONS)
        part.save(update_fields=["weight"])
        save_part(part=Part(assignment=part.assignment, task=QUESTIONS, questions=after))


@transaction.atomic
def reword(*, part: Part, statement: str) -> None:
    if statement != Part.objects.select_for_update().get(pk=part.pk).statement:
        part.statement = statement
        part.save(update_fields=["statement"])
        restate(Part.objects.get(pk=part.pk))


@transaction.atomic
def remove_part(*, part: Part) -> None:
    lock_draft(part.assignment)
    if part.assignment.parts.count() == 1:
        raise Refused(_("An assignment needs at least one task."))
    part.variants.all().delete()
    pictures = list(part.scheme_pictures.all())
    part.delete()
    discard_unused(pictures)


@transaction.atomic
def delete_draft(*, assignment: Assignment) -> None:
    lock_draft(assignment)
    Variant.objects.filter(part__assignment=assignment).delete()
    packs.discard(packs=assignment.packs.all())
    briefs.discard_uploads(assignment=assignment)
    pictures = list(ProblemPicture.objects.filter(parts__assignment=assignment))
    assignment.delete()
    discard_unused(pictures)


def publish(*, assignment: Assignment) -> int:
    """Says how many of the draft's variants were drawn anew so as not to repeat numbers."""
    if assignment.course.is_archived:
        raise Refused(ARCHIVED)
    if not assignment.groups.exists():
        raise Refused(_("Choose its groups in the settings first."))
    if assignment.is_past:
        raise Refused(_("Its deadline has passed. Change it in the settings first."))
    variants = Variant.objects.filter(part__assignment=assignment).select_related("part")
    if assignment.is_draft and any(variant.is_outdated for variant in variants):
        raise Refused(_("Its answer key is out of date. Review the new key first."))
    stored = Assignment.objects.get(pk=assignment.pk)
    parts = list(stored.parts.all()) if stored.is_draft else []
    # Of two tasks with the same numbers, the later gives way.
    redrawn = sum(map(redraw_repeats, reversed(parts)))
    deal_missing(assignment=assignment, strictly=True)
    with transaction.atomic():
        # Another draft may be being published at this moment.
        lock_course(assignment.course_id)
        for part in filter(has_repeats, parts):
            raise Refused(too_few_numbers(part))
        assignment.published_at = stored.published_at or timezone.now()
        assignment.own_brief = stored.own_brief or ({} if stored.is_draft else stored.own_brief)
        assignment.save(update_fields=["published_at", "own_brief"])
    fix_examples(assignment=assignment)
    return redrawn


@transaction.atomic
def unpublish(*, assignment: Assignment) -> None:
    lock(Variant.objects.filter(part__assignment=assignment))
    if not assignment.is_draft and (assignment.is_past or assignment.is_released):
        raise Refused(
            _("It has closed and counts in the totals, so it cannot become a draft again.")
        )
    if assignment.mark_changes.exclude(old=None, new=None).exists() or any(
        record.is_begun for record in load_records([assignment], scores_only=True)
    ):
        raise Refused(_("Someone has begun it, so it cannot become a draft again."))
    SetAsideVariant.objects.filter(part__assignment=assignment).delete()
    WorkedExample.objects.filter(part__assignment=assignment).delete()
    assignment.mark_changes.all().delete()
    assignment.published_at = assignment.released_at = None
    assignment.is_strict = True
    assignment.save(update_fields=["published_at", "released_at", "is_strict"])


def issue(*, group: Group, task: str, deadline: datetime, **settings: Any) -> Assignment:
    """Draft and publish one task for one group."""
    assignment = create_draft(
        course=group.course, groups=[group], task=task, deadline=deadline, **settings
    )
    publish(assignment=assignment)
    return assignment


def set_released(
    *,
    assignment: Assignment,
    released: bool,
    author: User | None = None,
    consent: Consent | None = None,
) -> None:
    """Show the solutions, which also closes the assignment, or hide them again."""
    detail = differences({"released": assignment.is_released}, {"released": released})
    with logged(
        Assignment.objects.filter(pk=assignment.pk), consent=consent, author=author, detail=detail
    ):
        assignment.released_at = (assignment.released_at or timezone.now()) if released else None
        assignment.releases_on_closing &= released or not assignment.is_past
        assignment.save(update_fields=["released_at", "releases_on_closing"])
