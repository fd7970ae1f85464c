"""An instructor's changes to marks: by hand, by an extension or by new settings. All are logged."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from hashlib import sha256
from typing import Any, ClassVar

from django.db import transaction

from coursework.grading.records import Record, TaskRecord, load_records, record_of
from coursework.marking.marks import Marking, Rules, score_of
from coursework.marking.papers import mark_paper
from coursework.marking.problem import Problem
from coursework.marking.scales import plain_mean, to_hundredths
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


def seal_of(changes: Sequence[Change]) -> str:
    """A form sends it back, to say that these very changes were seen."""
    shown = repr([(change.student.pk, change.old, change.new) for change in changes])
    return sha256(shown.encode()).hexdigest()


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
    cause: ClassVar[MarkChange.Cause] = MarkChange.Cause.REGRADE

    def preview(self) -> list[Change]:
        before = _scores(self.assignment.pk, None)
        _assignment, records, _marked = self._regraded()
        changes = (Change(r.student, before.get(r.student), r.score) for r in records)
        return [change for change in changes if change.old != change.new]

    def apply(self, *, author: User, reason: str = "") -> None:
        # Marking is slow, so all but the last moment's submissions are done before the lock.
        self._regraded()
        with _logged(self.assignment, None, author=author, cause=self.cause, reason=reason):
            assignment, records, marked = self._regraded()
            self._save(assignment, marked)
            manual = [task.variant for record in records for task in record.tasks if task.is_manual]
            Variant.objects.bulk_update(manual, ["manual_score"], batch_size=100)
            if self.groups is not None:
                assignment.groups.set(self.groups)
                take_back_untouched(assignment=assignment)
        deal_missing(assignment=assignment, strictly=False)

    def _save(self, assignment: Assignment, marked: list[Submission]) -> None:
        assignment.save(update_fields=self.settings)
        Part.objects.bulk_update(assignment.parts.all(), ["weight", "tolerance_percent"])
        columns = ["choices", "stored_marks", "score", "is_held"]
        Submission.objects.bulk_update(marked, columns, batch_size=100)

    def _regraded(self) -> tuple[Assignment, list[Record], list[Submission]]:
        """A copy under the new settings, its records, and the submissions marked again. Unsaved."""
        assignment = Assignment.objects.prefetch_related("parts").get(pk=self.assignment.pk)
        old_rules = {part.pk: part.rules for part in assignment.parts.all()}
        self._prepare(assignment)
        records, marked = load_records([assignment]), []
        for task in (task for record in records for task in record.tasks):
            has_new_rules = task.part.rules != old_rules[task.part.pk]
            marked += self._marked_again(task, has_new_rules=has_new_rules)
            if task.is_manual:
                task.variant.manual_score = _manual_score(task, task.counted)
        return assignment, records, marked

    def _prepare(self, assignment: Assignment) -> None:
        for name, value in self.settings.items():
            setattr(assignment, name, value)
        for part in assignment.parts.all():
            for name, value in self.parts.get(part.pk, {}).items():
                setattr(part, name, value)

    def _marked_again(self, task: TaskRecord, *, has_new_rules: bool) -> list[Submission]:
        marked = [sent for sent in task.submissions if has_new_rules and not sent.is_held]
        for sent in marked:
            if _still_has_its_key(task.variant, sent):
                put_marks(sent, self._marking(task, sent))
            else:
                # Its verdicts stand until the re-key; only what they are worth can change.
                marks = sent.marks
                steps = {name: marks[name] for name in task.variant.problem.asked}
                sent.score = to_hundredths(100 * score_of(steps, task.part.rules))
        return marked

    def _marking(self, task: TaskRecord, sent: Submission) -> Marking:
        paper, rules = task.variant.paper, task.part.rules
        if (sent.pk, rules) not in self._markings:
            self._markings[sent.pk, rules] = mark_paper(paper, sent.typed, rules, sent.language)
        return self._markings[sent.pk, rules]


def _still_has_its_key(variant: Variant, sent: Submission) -> bool:
    """The student's own coefficients may lead down a branch that the variant's key does not."""
    if not isinstance(variant.paper, Problem):
        return True
    key = {name: mark.key for name, mark in sent.marks.items() if mark.key is not None}
    return not variant.is_outdated and variant.paper.gives(key, sent.choices)
