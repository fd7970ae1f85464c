"""Issuing work and releasing its solutions."""

from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal
from random import Random

from django.db import transaction
from django.utils import timezone

from coursework.models import Assignment, Group, Student, Variant
from coursework.tasks.generator import variant_to_issue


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
        if not assignment.exercise.table:
            # With no students yet, a tolerance that leaves no variants would show only later.
            variant_to_issue(assignment.exercise, Random(), assignment.rules.tolerance)
        deal_variants(assignment=assignment, students=group.students.all())
    return assignment


def deal_variants(*, assignment: Assignment, students: Iterable[Student]) -> None:
    """Give each student their row of the task's table or, with no table, a new variant."""
    exercise, tolerance = assignment.exercise, assignment.rules.tolerance
    dealt = [variant.problem for variant in assignment.variants.order_by("pk")]
    for student in students:
        if exercise.table:
            # Past the end of a handout's table, the register starts again from its first row.
            number = (student.number - 1) % len(exercise.table) + 1
            problem = exercise.table[number - 1]
        else:
            number = student.number
            problem = variant_to_issue(exercise, Random(), tolerance, dealt)
            dealt.append(problem)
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
