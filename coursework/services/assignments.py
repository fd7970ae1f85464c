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
from coursework.grading.records import load_records
from coursework.models import Assignment, Course, Group, Part, Student, Variant
from coursework.services.dealing import deal_missing, draw_variants, students_of
from coursework.tasks.generator import variant_to_issue


class Refused(JointsError):
    """The assignment is not in a state for this."""


def _drawn_for(part: Part, students: Sequence[Student]) -> list[Variant]:
    if not students and not part.exercise.rows:
        # Or ranges that leave no variant would show only when someone joins.
        variant_to_issue(part.exercise, Random(), part.rules.tolerance)
    return draw_variants(part, students)


def _lock_draft(assignment: Assignment) -> None:
    if not Assignment.objects.select_for_update().get(pk=assignment.pk).is_draft:
        raise Refused(_("The assignment is published, and issued variants never change."))


def create_draft(
    *,
    course: Course,
    groups: Sequence[Group],
    task: str,
    tolerance_percent: Decimal = Decimal(2),
    **settings: Any,
) -> Assignment:
    """With its variants drawn already, so that a preview shows what will be issued."""
    assignment = Assignment(course=course, **settings)
    part = Part(assignment=assignment, task=task, tolerance_percent=tolerance_percent)
    variants = _drawn_for(part, list(Student.objects.filter(group__in=groups, is_withdrawn=False)))
    with transaction.atomic():
        Course.objects.select_for_update().get(pk=course.pk)
        # The very same again is a double click.
        for twin in course.assignments.filter(published_at=None, parts__task=task, **settings):
            if set(twin.groups.all()) == set(groups):
                return twin
        assignment.save()
        assignment.groups.set(groups)
        part.save()
        Variant.objects.bulk_create(variants)
    return assignment


def save_part(*, part: Part) -> None:
    """Add a task to a draft, or change what its variants are drawn from, and draw them anew."""
    variants = _drawn_for(part, students_of(part.assignment))
    with transaction.atomic():
        _lock_draft(part.assignment)
        part.save()
        part.variants.all().delete()
        Variant.objects.bulk_create(variants)


def reword(*, part: Part, statement: str) -> None:
    part.statement = statement
    part.save(update_fields=["statement"])


@transaction.atomic
def remove_part(*, part: Part) -> None:
    _lock_draft(part.assignment)
    if part.assignment.parts.count() == 1:
        raise Refused(_("An assignment needs at least one task."))
    part.variants.all().delete()
    part.delete()


@transaction.atomic
def delete_draft(*, assignment: Assignment) -> None:
    _lock_draft(assignment)
    Variant.objects.filter(part__assignment=assignment).delete()
    assignment.delete()


def publish(*, assignment: Assignment) -> None:
    if not assignment.groups.exists():
        raise Refused(_("Choose its groups in the settings first."))
    if assignment.is_past:
        raise Refused(_("Its deadline has passed. Change it in the settings first."))
    deal_missing(assignment=assignment, strictly=True)
    assignment.published_at = assignment.published_at or timezone.now()
    assignment.save(update_fields=["published_at"])


@transaction.atomic
def unpublish(*, assignment: Assignment) -> None:
    list(
        Variant.objects.select_for_update(of=["self"])
        .filter(part__assignment=assignment)
        .values("pk")
    )
    if assignment.mark_changes.exists() or any(
        record.is_begun for record in load_records([assignment], scores_only=True)
    ):
        raise Refused(_("Someone has begun it, so it cannot become a draft again."))
    assignment.published_at = assignment.released_at = None
    assignment.save(update_fields=["published_at", "released_at"])


def issue(*, group: Group, task: str, deadline: datetime, **settings: Any) -> Assignment:
    """Draft and publish one task for one group."""
    assignment = create_draft(
        course=group.course, groups=[group], task=task, deadline=deadline, **settings
    )
    publish(assignment=assignment)
    return assignment


def set_released(*, assignment: Assignment, released: bool) -> None:
    """Show the solutions, which also closes the assignment, or hide them again."""
    assignment.released_at = timezone.now() if released else None
    assignment.releases_on_closing &= released or not assignment.is_past
    assignment.save(update_fields=["released_at", "releases_on_closing"])
