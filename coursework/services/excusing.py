"""Excuses newcomers from what they could not have done, or have done already in another group."""

from collections.abc import Collection

from django.utils import timezone

from coursework.grading.records import Terms, load_records
from coursework.models import Assignment, Extension, Student


def excuse_newcomers(assignment: Assignment, students: Collection[Student]) -> None:
    terms = Terms(assignment)
    if not assignment.is_draft and terms.is_over_at(timezone.now()):
        excuses = dict.fromkeys(students, Extension.Excuse.JOINED_LATE)
    else:
        excuses = dict.fromkeys(_doing_it_elsewhere(assignment, students), Extension.Excuse.MOVED)
    Extension.objects.bulk_create(
        (Extension(assignment=assignment, student=s, excuse=why) for s, why in excuses.items()),
        ignore_conflicts=True,
    )


def _doing_it_elsewhere(assignment: Assignment, students: Collection[Student]) -> list[Student]:
    """They have begun their former group's copy of it."""
    copies = assignment.course.assignments.filter(is_exam=assignment.is_exam).exclude(
        pk=assignment.pk
    )
    copies = copies.exclude(published_at=None).prefetch_related("parts", "groups")
    same = [other for other in copies if _tasks_of(other) == _tasks_of(assignment)]
    return [
        record.student
        for record in load_records(same, list(students), scores_only=True)
        if record.is_engaged
        and record.student.group_id not in {group.pk for group in record.assignment.groups.all()}
    ]


def _tasks_of(assignment: Assignment) -> set[str]:
    parts = assignment.parts.all()
    tasks = {part.task for part in parts if part.is_project or not part.is_quiz}
    return tasks or {question["name"] for part in parts for question in part.questions}
