"""Issuing work and releasing its solutions."""

from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal

from django.db import transaction
from django.utils import timezone

from coursework.models import Assignment, Group, Student, Variant


@transaction.atomic
def issue(
    *,
    group: Group,
    task: str,
    deadline: datetime,
    tolerance_percent: Decimal = Decimal(2),
    carried_percent: int = 100,
) -> Assignment:
    """Issue a task. Issuing the very same again, as a double click does, changes nothing."""
    Group.objects.select_for_update().get(pk=group.pk)
    assignment, created = Assignment.objects.get_or_create(
        group=group,
        task=task,
        deadline=deadline,
        tolerance_percent=tolerance_percent,
        carried_percent=carried_percent,
        released_at=None,
    )
    if created:
        deal_variants(assignment=assignment, students=group.students.all())
    return assignment


def deal_variants(*, assignment: Assignment, students: Iterable[Student]) -> None:
    exercise = assignment.exercise
    for student in students:
        # Past the end of a handout's table, the register starts again from its first row.
        number = (student.number - 1) % len(exercise.rows) + 1
        problem = exercise.pose(exercise.rows[number - 1])
        Variant.objects.create(
            assignment=assignment,
            student=student,
            number=number,
            issued=problem.to_json(),
            key=problem.solve().results,
        )


def move_deadline(*, assignment: Assignment, deadline: datetime) -> None:
    assignment.deadline = deadline
    assignment.save(update_fields=["deadline"])


def set_released(*, assignment: Assignment, released: bool) -> None:
    """Show the solutions, which also closes the assignment, or hide them again."""
    assignment.released_at = timezone.now() if released else None
    assignment.save(update_fields=["released_at"])
