"""A course's marks: students by assignments."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from django.utils import timezone

from calculators.engine.text import Shown
from coursework.exchange.roster import fold_name
from coursework.grading.records import Record, load_records
from coursework.marking.scales import plain_mean
from coursework.models import Assignment, Course, Group, Student


@dataclass(frozen=True)
class Cell:
    record: Record
    # Zero for work that was not handed in before it closed.
    mark: Decimal | None
    is_missing: bool

    @property
    def waits(self) -> bool:
        """For an instructor."""
        record = self.record
        has_unread_text = any(task.awaits_marking for task in record.tasks)
        return has_unread_text or record.is_held or record.awaits_reading

    @property
    def is_about_report(self) -> bool:
        return self.record.awaits_reading or self.record.report.is_pending


@dataclass(frozen=True)
class Row:
    student: Student
    # None where the assignment is not theirs.
    cells: Sequence[Cell | None]
    total: Decimal | None
    grade: Shown | None

    @property
    def marks(self) -> list[Decimal | None]:
        return [cell.mark if cell else None for cell in self.cells]


@dataclass(frozen=True)
class Gradebook:
    course: Course
    assignments: Sequence[Assignment]
    rows: Sequence[Row]

    @cached_property
    def means(self) -> list[Decimal | None]:
        """Of each assignment, then of the totals."""
        columns = zip(*([*row.marks, row.total] for row in self.rows), strict=True)
        return [plain_mean(column) for column in columns]


def cell_of(record: Record) -> Cell:
    score, course = record.score, record.assignment.course
    # Until the instructor has read it, 0 is not its mark.
    if record.is_excused or (record.awaits_marking and not score):
        return Cell(record, None, is_missing=False)
    now = (course.archived_at if course.is_archived else None) or timezone.now()
    is_missing = score is None and record.terms.is_over_at(now) and not record.student.is_withdrawn
    return Cell(record, Decimal(0) if is_missing else score, is_missing)


def gradebook(
    course: Course, *, group: Group | None = None, name: str = "", show: str = ""
) -> Gradebook:
    """`show` keeps only those with `missing`, `newer` or `unmarked` work, or the `withdrawn`."""
    students = Student.objects.filter(group__course=course, is_withdrawn=show == "withdrawn")
    students = students.filter(group=group) if group else students
    published = list(course.assignments.filter(published_at__isnull=False))
    cells: dict[int, dict[int, Cell]] = defaultdict(dict)
    for record in load_records(published, scores_only=True):
        cells[record.student.pk][record.assignment.pk] = cell_of(record)

    def is_wanted(student: Student) -> bool:
        theirs = cells[student.pk].values()
        if show == "missing" and not any(cell.is_missing for cell in theirs):
            return False
        if show == "newer" and not any(cell.record.has_newer_work for cell in theirs):
            return False
        if show == "unmarked" and not any(cell.waits for cell in theirs):
            return False
        return fold_name(name) in fold_name(str(student))

    listed = list(
        filter(
            is_wanted, students.select_related("user", "group").order_by("group__name", "number")
        )
    )
    assignments = [a for a in published if any(a.pk in cells[student.pk] for student in listed)]
    rows = []
    for student in listed:
        total = plain_mean([cell.mark for cell in cells[student.pk].values()])
        grade = None if total is None else course.scale.grade(total)
        rows.append(Row(student, [cells[student.pk].get(a.pk) for a in assignments], total, grade))
    return Gradebook(course, assignments, rows)
