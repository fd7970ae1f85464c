"""The one way in which a mark in the gradebook changes: shown first if need be, and logged."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from decimal import Decimal
from hashlib import sha256
from typing import Any, TypeAlias

from django.db import transaction
from django.db.models import QuerySet

from coursework.grading.gradebook import Cell, cell_of
from coursework.grading.records import load_records
from coursework.marking.scales import plain_mean
from coursework.models import Assignment, Course, MarkChange, Student, Variant
from coursework.services.locking import lock
from joints_site.accounts.models import User

# By the ids of the assignment and the student.
_Cells: TypeAlias = dict[tuple[int, int], Cell]


@dataclass(frozen=True)
class Change:
    student: Student
    old: Decimal | None
    new: Decimal | None
    assignment: Assignment | None = None
    # In the course's gradebook. Worked out only for a preview.
    old_total: Decimal | None = None
    new_total: Decimal | None = None

    @property
    def is_gain(self) -> bool:
        if self.old_total is not None and self.new_total is not None:
            return self.new_total >= self.old_total
        return (self.new or 0) > (self.old or 0)


# Whether the instructor has agreed to these changes.
Consent: TypeAlias = Callable[[Sequence[Change]], bool]


class Unseen(Exception):
    """Nothing was saved, because these changes have to be shown first."""

    def __init__(self, changes: Sequence[Change]) -> None:
        self.changes = changes


def seal_of(changes: Sequence[Change]) -> str:
    """A form sends it back, to say that these very changes were seen."""
    shown = repr([(change.student.pk, change.old, change.new) for change in changes])
    return sha256(shown.encode()).hexdigest()


@contextmanager
def logged(
    assignments: QuerySet[Assignment],
    student: Student | None = None,
    *,
    consent: Consent | None = None,
    even_unchanged: bool = False,
    author: User | None = None,
    cause: MarkChange.Cause = MarkChange.Cause.STANDING,
    reason: str = "",
    detail: Sequence[Any] = (),
) -> Iterator[list[Change]]:
    """Hold off submissions, and log each mark that differs afterwards. The list is filled then.

    Without `consent` to those very changes it is all rolled back, so a preview cannot be wrong.
    """
    students = [student] if student else None
    changes: list[Change] = []
    line = {"author": author, "cause": cause, "reason": reason, "detail": list(detail)}
    with transaction.atomic():
        variants = Variant.objects.filter(part__assignment__in=assignments)
        lock(variants.filter(student=student) if student else variants)
        before = _cells(assignments, students)
        _log_what_time_did(before, assignments, students)
        yield changes
        after = _cells(assignments, students)
        lines = []
        for place, cell in (before | after).items():
            old, new = (cells[place].mark if place in cells else None for cells in (before, after))
            whose = {"assignment": cell.record.assignment, "student": cell.record.student}
            if old != new:
                changes.append(Change(cell.record.student, old, new, cell.record.assignment))
            if old != new or even_unchanged:
                lines.append(MarkChange(old=old, new=new, **whose, **line))
        if consent and not consent(changes):
            raise Unseen(_with_totals(changes))
        MarkChange.objects.bulk_create(lines)


def catch_up(course: Course) -> None:
    """Missing work turns 0 by the clock, with no request to log it. This writes those lines."""
    assignments = course.assignments.all()
    if _unlogged(_cells(assignments, None), assignments, None):
        with logged(assignments):
            pass


def last_logged(assignment: Assignment, student: Student) -> Decimal | None:
    lines = MarkChange.objects.filter(assignment=assignment, student=student, step="")
    return lines.values_list("new", flat=True).first()


def _cells(assignments: QuerySet[Assignment], students: Sequence[Student] | None) -> _Cells:
    # Students are read afresh too, since the change may be to them.
    students = students and list(Student.objects.filter(pk__in=[s.pk for s in students]))
    records = load_records(assignments.exclude(published_at=None), students, scores_only=True)
    return {(record.assignment.pk, record.student.pk): cell_of(record) for record in records}


def _log_what_time_did(
    cells: _Cells, assignments: QuerySet[Assignment], students: Sequence[Student] | None
) -> None:
    MarkChange.objects.bulk_create(_unlogged(cells, assignments, students))


def _unlogged(
    cells: _Cells, assignments: QuerySet[Assignment], students: Sequence[Student] | None
) -> list[MarkChange]:
    lines = MarkChange.objects.filter(assignment__in=assignments, step="").order_by("pk")
    lines = lines.filter(student__in=students) if students else lines
    last = {(a, s): new for a, s, new in lines.values_list("assignment", "student", "new")}
    unlogged = []
    for place, cell in cells.items():
        if cell.mark != last.get(place):
            record = cell.record
            line = MarkChange(assignment=record.assignment, student=record.student, new=cell.mark)
            line.old, line.cause = last.get(place), MarkChange.Cause.EARLIER
            if cell.is_missing:
                line.cause, line.created_at = MarkChange.Cause.CLOSED, record.terms.ended_at
            unlogged.append(line)
    return unlogged


def _with_totals(changes: Sequence[Change]) -> list[Change]:
    """Called before the rollback, so the gradebook is as it would be."""
    students = list(dict.fromkeys(change.student for change in changes))
    courses = {change.assignment.course_id for change in changes if change.assignment}
    new: dict[int, dict[Any, Decimal | None]] = {student.pk: {} for student in students}
    for cell in _cells(Assignment.objects.filter(course__in=courses), students).values():
        new[cell.record.student.pk][cell.record.assignment] = cell.mark
    old = {pk: dict(marks) for pk, marks in new.items()}
    for change in changes:
        old[change.student.pk][change.assignment] = change.old
    return [
        replace(
            change,
            old_total=plain_mean(old[change.student.pk].values()),
            new_total=plain_mean(new[change.student.pk].values()),
        )
        for change in changes
    ]
