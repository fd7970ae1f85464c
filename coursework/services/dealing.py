"""Gives students their variants. Drawing takes seconds, so it is done outside any transaction."""

from collections import defaultdict
from collections.abc import Iterable
from random import Random

from coursework.grading.records import load_records
from coursework.marking.problem import Problem
from coursework.models import Assignment, Group, Part, Student, Variant
from coursework.tasks.generator import NoVariant, variant_to_issue


def students_of(assignment: Assignment) -> list[Student]:
    return list(
        Student.objects.filter(group__assignments=assignment, is_withdrawn=False).order_by(
            "group", "number"
        )
    )


def draw_variants(
    part: Part, students: Iterable[Student], dealt: Iterable[Variant] = (), *, strictly: bool = True
) -> list[Variant]:
    """Unsaved, for those who have none among `dealt`: their row of the table, or a new one."""
    exercise, tolerance, dealt = part.exercise, part.rules.tolerance, list(dealt)
    served = {variant.student_id for variant in dealt}
    groups: dict[int, list[Problem]] = defaultdict(list)
    waiting = [student for student in students if student.pk not in served]
    for variant in dealt if waiting else ():
        groups[variant.student.group_id].append(variant.problem)
    drawn = []
    for student in waiting:
        number = student.variant_number or student.number
        if exercise.rows:
            number, problem = exercise.row_for(number)
        else:
            try:
                problem = variant_to_issue(exercise, Random(), tolerance, groups[student.group_id])
            except NoVariant:
                if strictly:
                    raise
                problem = _any_variant(part, dealt)
            groups[student.group_id].append(problem)
        drawn.append(
            Variant(
                part=part,
                student=student,
                number=number,
                issued=problem.to_json(),
                key=problem.solve().results,
            )
        )
    return drawn


def _any_variant(part: Part, dealt: list[Variant]) -> Problem:
    """For a latecomer, a variant like someone else's is better than none."""
    if dealt:
        return Random().choice(dealt).problem
    # The tolerance may have been widened since the task was checked.
    return variant_to_issue(part.exercise, Random(), tolerance=0.005)


def deal_missing(*, assignment: Assignment, strictly: bool) -> None:
    students = students_of(assignment)
    drawn = [
        variant
        for part in assignment.parts.all()
        for variant in draw_variants(
            part,
            students,
            part.variants.select_related("student").order_by("pk"),
            strictly=strictly,
        )
    ]
    # Whoever got there first stands.
    Variant.objects.bulk_create(drawn, ignore_conflicts=True)


def deal_to_newcomers(*, groups: Iterable[Group]) -> None:
    for assignment in Assignment.objects.filter(groups__in=list(groups)).distinct():
        deal_missing(assignment=assignment, strictly=False)


def deal_what_is_owed(*, students: Iterable[Student]) -> None:
    for student in students:
        owed = Part.objects.filter(assignment__groups=student.group_id).exclude(
            variants__student=student
        )
        if not student.is_withdrawn and owed.exists():
            deal_to_newcomers(groups=[student.group])


def take_back_untouched(*, assignment: Assignment) -> None:
    """From those who are in none of its groups any more and have done nothing in it."""
    outsiders = Student.objects.filter(variants__part__assignment=assignment).exclude(
        group__assignments=assignment
    )
    for record in load_records([assignment], list(outsiders.distinct())):
        is_logged = assignment.mark_changes.filter(student=record.student).exists()
        if not record.is_begun and not is_logged:
            Variant.objects.filter(pk__in=[task.variant.pk for task in record.tasks]).delete()
