"""An instructor's changes to marks: by hand, by an extension or by new settings. All are logged."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.db import transaction

from coursework.grading.records import Record, TaskRecord, load_records, record_of
from coursework.marking.marks import Marking, Rules
from coursework.marking.papers import mark_paper
from coursework.marking.scales import plain_mean
from coursework.models import (
    Assignment,
    Extension,
    Group,
    MarkChange,
    Part,
    Student,
    Submission,
    Variant,
)
from coursework.services.dealing import deal_missing, take_back_untouched
from coursework.services.locking import lock
from coursework.services.submissions import put_marks
from joints_site.accounts.models import User


@dataclass(frozen=True)
class Change:
    student: Student
    old: Decimal | None
    new: Decimal | None

    @property
    def is_gain(self) -> bool:
        return (self.new or 0) > (self.old or 0)


def _scores(
    assignment_id: int, students: Sequence[Student] | None
) -> dict[Student, Decimal | None]:
    records = load_records(Assignment.objects.filter(pk=assignment_id), students, scores_only=True)
    return {record.student: record.score for record in records}


@contextmanager
def _logged(assignment: Assignment, student: Student | None, **line: Any) -> Iterator[None]:
    """Hold off submissions, and log each mark that differs afterwards."""
    students = [student] if student else None
    with transaction.atomic():
        variants = Variant.objects.filter(part__in=assignment.parts.all())
        lock(variants.filter(student=student) if student else variants)
        before = _scores(assignment.pk, students)
        yield
        MarkChange.objects.bulk_create(
            MarkChange(assignment=assignment, student=whose, old=before.get(whose), new=new, **line)
            for whose, new in _scores(assignment.pk, students).items()
            if new != before.get(whose)
        )


def _manual_score(task: TaskRecord, sent: Submission | None) -> Decimal | None:
    return plain_mean(task.credits_given(sent).values())


@contextmanager
def _by_hand(variant: Variant, **line: Any) -> Iterator[TaskRecord]:
    """Log the steps whose marks change too, and save the variant's manual mark."""
    assignment, student = variant.part.assignment, variant.student
    with _logged(assignment, student, **line):
        task = record_of(variant).task_of(variant.pk)
        before = task.credits_given(task.counted)
        yield task
        task.variant.save(update_fields=["manual_score", "manual_for", "manual_steps"])
        MarkChange.objects.bulk_create(
            MarkChange(
                assignment=assignment,
                student=student,
                variant=variant,
                step=step,
                old=before[step],
                new=new,
                **line,
            )
            for step, new in task.credits_given(task.counted).items()
            if new != before[step]
        )


def mark_by_hand(
    *,
    variant: Variant,
    sent: Submission | None,
    steps: Mapping[str, int],
    author: User,
    reason: str,
) -> None:
    """Make `sent` the work that counts, with these per cents in place of the marker's."""
    with _by_hand(variant, author=author, cause=MarkChange.Cause.MANUAL, reason=reason) as task:
        sent = next((stored for stored in task.submissions if stored == sent), None)
        task.variant.manual_for, task.variant.manual_steps = sent, dict(steps)
        task.variant.manual_score = _manual_score(task, sent)


def lift_manual_mark(*, variant: Variant, author: User, reason: str) -> None:
    with _by_hand(variant, author=author, cause=MarkChange.Cause.LIFTED, reason=reason) as task:
        task.variant.manual_score, task.variant.manual_for, task.variant.manual_steps = (
            None,
            None,
            {},
        )


def review(*, variant: Variant, comment: str, through: int) -> None:
    """`through` is the id of the last submission that the instructor had in sight."""
    variant.comment, variant.reviewed_through = comment, through
    variant.save(update_fields=["comment", "reviewed_through"])


def extend(
    *,
    assignment: Assignment,
    student: Student,
    deadline: datetime | None,
    extra_attempts: int,
    author: User,
    reason: str = "",
) -> None:
    """With neither a deadline nor attempts, the extension is taken away."""
    with _logged(
        assignment, student, author=author, cause=MarkChange.Cause.EXTENSION, reason=reason
    ):
        Extension.objects.filter(assignment=assignment, student=student).delete()
        if deadline or extra_attempts:
            Extension.objects.create(
                assignment=assignment,
                student=student,
                deadline=deadline,
                extra_attempts=extra_attempts,
            )


@dataclass
class NewSettings:
    """A change of an assignment's settings, which can be tried before it is applied."""

    assignment: Assignment
    settings: Mapping[str, Any]
    # By the id of each part.
    parts: Mapping[int, Mapping[str, Any]] = field(default_factory=dict)
    groups: Sequence[Group] | None = None
    _markings: dict[tuple[int, Rules], Marking] = field(default_factory=dict)

    def preview(self) -> list[Change]:
        before = _scores(self.assignment.pk, None)
        _assignment, records, _marked = self._regraded()
        changes = (Change(r.student, before.get(r.student), r.score) for r in records)
        return [change for change in changes if change.old != change.new]

    def apply(self, *, author: User, reason: str = "") -> None:
        # Marking is slow, so all but the last moment's submissions are done before the lock.
        self._regraded()
        with _logged(
            self.assignment, None, author=author, cause=MarkChange.Cause.REGRADE, reason=reason
        ):
            assignment, records, marked = self._regraded()
            assignment.save(update_fields=self.settings)
            Part.objects.bulk_update(assignment.parts.all(), ["weight", "tolerance_percent"])
            Submission.objects.bulk_update(
                marked, ["choices", "stored_marks", "score"], batch_size=100
            )
            manual = [task.variant for record in records for task in record.tasks if task.is_manual]
            Variant.objects.bulk_update(manual, ["manual_score"], batch_size=100)
            if self.groups is not None:
                assignment.groups.set(self.groups)
                take_back_untouched(assignment=assignment)
        deal_missing(assignment=assignment, strictly=False)

    def _regraded(self) -> tuple[Assignment, list[Record], list[Submission]]:
        """A copy under the new settings, its records, and the submissions marked again. Unsaved."""
        assignment = Assignment.objects.prefetch_related("parts").get(pk=self.assignment.pk)
        old_rules = {part.pk: part.rules for part in assignment.parts.all()}
        for name, value in self.settings.items():
            setattr(assignment, name, value)
        for part in assignment.parts.all():
            for name, value in self.parts.get(part.pk, {}).items():
                setattr(part, name, value)
        records, marked = load_records([assignment]), []
        for task in (task for record in records for task in record.tasks):
            rules = task.part.rules
            for sent in task.submissions if rules != old_rules[task.part.pk] else ():
                if (sent.pk, rules) not in self._markings:
                    self._markings[sent.pk, rules] = mark_paper(
                        task.variant.paper, sent.typed, rules, sent.language
                    )
                put_marks(sent, self._markings[sent.pk, rules])
                marked.append(sent)
            if task.is_manual:
                task.variant.manual_score = _manual_score(task, task.counted)
        return assignment, records, marked
