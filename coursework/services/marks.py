"""An instructor's changes to marks: by hand, by an extension or by new settings. All are logged."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, ClassVar

from django.db.models import QuerySet

from calculators.engine.errors import JointsError
from calculators.engine.text import message as _
from coursework.grading.log_detail import differences
from coursework.grading.records import Record, TaskRecord, load_records, record_of
from coursework.marking.marks import Marking, Rules, score_of, weighted
from coursework.marking.papers import mark_paper
from coursework.marking.problem import Problem
from coursework.marking.scales import to_hundredths
from coursework.models import (
    Assignment,
    Deal,
    Extension,
    Group,
    MarkChange,
    Part,
    Student,
    Submission,
    Variant,
)
from coursework.services.dealing import deal_missing, draw_missing, store_drawn, take_back_untouched
from coursework.services.submissions import put_marks, put_score
from coursework.services.totals import Change, Consent, Unseen, logged
from joints_site.accounts.models import User

_MANUAL_SCORE = ("manual_score", "exact_manual_score")

REQUIRED_STAYS = _("Work has been handed in, so what an answer gives can no longer change.")


def has_submissions(assignment: Assignment) -> bool:
    return Submission.objects.filter(variant__part__assignment=assignment).exists()


def _only(assignment: Assignment) -> QuerySet[Assignment]:
    return Assignment.objects.filter(pk=assignment.pk)


def _put_manual_score(task: TaskRecord, sent: Submission | None) -> None:
    weights = task.part.weights_in(task.variant.deal_of(sent).paper)
    exact = weighted(task.credits_given(sent), weights)
    task.variant.manual_score, task.variant.exact_manual_score = to_hundredths(exact), str(exact)


@contextmanager
def _by_hand(variant: Variant, **line: Any) -> Iterator[TaskRecord]:
    """Log the steps whose marks change too, and save the variant's manual mark."""
    assignment, student = variant.part.assignment, variant.student
    with logged(_only(assignment), student, **line):
        task = record_of(variant).task_of(variant.pk)
        before = task.credits_given(task.counted)
        yield task
        task.variant.save(update_fields=[*_MANUAL_SCORE, "manual_for", "manual_steps"])
        MarkChange.objects.bulk_create(
            MarkChange(
                assignment=assignment,
                student=student,
                variant=variant,
                step=step,
                old=before.get(step),
                new=new,
                **line,
            )
            for step, new in task.credits_given(task.counted).items()
            if new != before.get(step)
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
        _put_manual_score(task, sent)


def lift_manual_mark(*, variant: Variant, author: User, reason: str) -> None:
    with _by_hand(variant, author=author, cause=MarkChange.Cause.LIFTED, reason=reason) as task:
        task.variant.manual_score, task.variant.manual_for, task.variant.manual_steps = (
            None,
            None,
            {},
        )


def review(*, variant: Variant, comment: str, through: int) -> None:
    """`through` is the id of the last submission that the instructor had in sight."""
    variant.comment, variant.reviewed_through = comment, max(through, variant.reviewed_through)
    variant.save(update_fields=["comment", "reviewed_through"])


def extend(
    *,
    assignment: Assignment,
    student: Student,
    deadline: datetime | None,
    extra_attempts: int,
    author: User,
    reason: str = "",
    is_excused: bool = False,
    consent: Consent | None = None,
) -> None:
    """With no deadline, attempts or excuse, the student's own terms are taken away."""
    theirs = Extension.objects.filter(assignment=assignment, student=student)
    new = Extension(assignment=assignment, student=student, deadline=deadline, reason=reason)
    new.extra_attempts = extra_attempts
    new.excuse = Extension.Excuse.INSTRUCTOR if is_excused else ""
    detail = differences(_terms_in(theirs.first() or Extension()), _terms_in(new))
    line: dict[str, Any] = {"author": author, "cause": MarkChange.Cause.EXTENSION, "reason": reason}
    with logged(
        _only(assignment),
        student,
        consent=consent,
        even_unchanged=bool(detail),
        detail=detail,
        **line,
    ):
        theirs.delete()
        if deadline or extra_attempts or is_excused:
            new.save()


def _terms_in(extension: Extension) -> dict[str, Any]:
    return {
        "own_deadline": extension.deadline,
        "extra_attempts": extension.extra_attempts,
        "excused": bool(extension.excuse),
    }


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
        try:
            return self.apply(author=None, consent=lambda _changes: False)
        except Unseen as unseen:
            return list(unseen.changes)

    def apply(
        self, *, author: User | None, reason: str = "", consent: Consent | None = None
    ) -> list[Change]:
        # Marking and drawing are slow, so all but the last moment's work is done before the lock.
        self._regraded()
        stored = Assignment.objects.get(pk=self.assignment.pk)
        had = list(stored.groups.all())
        groups = had if self.groups is None else list(self.groups)
        added = Student.objects.filter(group__in=groups, is_withdrawn=False).exclude(group__in=had)
        in_order = added.select_related("user").order_by("group", "number")
        drawn = draw_missing(stored, list(in_order), strictly=False)
        line: dict[str, Any] = {"author": author, "cause": self.cause, "reason": reason}
        detail = self._differences(stored, had, groups)
        with logged(_only(stored), consent=consent, detail=detail, **line) as changes:
            assignment, records, marked = self._regraded()
            self._save(assignment, marked)
            manual = [task.variant for record in records for task in record.tasks if task.is_manual]
            Variant.objects.bulk_update(manual, _MANUAL_SCORE, batch_size=100)
            assignment.groups.set(groups)
            take_back_untouched(
                assignment=assignment, students=Student.objects.filter(group__in=had)
            )
            store_drawn(drawn)
        deal_missing(assignment=assignment, strictly=False)
        return changes

    def _differences(
        self, stored: Assignment, had: Sequence[Group], groups: Sequence[Group]
    ) -> list[list[Any]]:
        was, now = ({"groups": ", ".join(sorted(map(str, some)))} for some in (had, groups))
        detail = differences(vars(stored) | was, {**self.settings, **now})
        for part in stored.parts.all():
            old, new = vars(part), dict(self.parts.get(part.pk, {}))
            if new.get("step_weights", part.step_weights) != part.step_weights:
                old, new = (_with_listed_weights(part, side) for side in (old, new))
            detail += differences(old, new)
        return detail

    def _save(self, assignment: Assignment, marked: list[Submission]) -> None:
        assignment.save(update_fields=self.settings)
        Part.objects.bulk_update(
            assignment.parts.all(), ["weight", "step_weights", "tolerance_percent"]
        )
        columns = ["choices", "stored_marks", "score", "exact_score", "is_held"]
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
                _put_manual_score(task, task.counted)
        return assignment, records, marked

    def _prepare(self, assignment: Assignment) -> None:
        required = self.settings.get("required", assignment.required)
        if required != assignment.required and has_submissions(assignment):
            raise JointsError(REQUIRED_STAYS)
        for name, value in self.settings.items():
            setattr(assignment, name, value)
        for part in assignment.parts.all():
            for name, value in self.parts.get(part.pk, {}).items():
                setattr(part, name, value)

    def _marked_again(self, task: TaskRecord, *, has_new_rules: bool) -> list[Submission]:
        marked = [sent for sent in task.submissions if has_new_rules and not sent.is_held]
        for sent in marked:
            deal = task.variant.deal_of(sent)
            if _still_has_its_key(deal, sent):
                put_marks(sent, self._marking(task, sent))
            else:
                # Its verdicts stand until the re-key; only what they are worth can change.
                marks = sent.marks
                steps = {name: marks[name] for name in deal.problem.asked}
                put_score(sent, score_of(steps, task.part.rules, deal.problem.calculator.weights))
        return marked

    def _marking(self, task: TaskRecord, sent: Submission) -> Marking:
        paper, rules = task.variant.deal_of(sent).paper, task.part.rules
        if (sent.pk, rules) not in self._markings:
            self._markings[sent.pk, rules] = mark_paper(paper, sent.typed, rules, sent.language)
        return self._markings[sent.pk, rules]


def _with_listed_weights(part: Part, settings: Mapping[str, Any]) -> dict[str, Any]:
    """For the log: every step's weight, in the order of the steps."""
    weights = {**part.exercise.calculator.weights, **settings["step_weights"]}
    return {**settings, "step_weights": [weights.get(name, 1) for name in part.exercise.task.asked]}


def _still_has_its_key(deal: Deal, sent: Submission) -> bool:
    """The student's own coefficients may lead down a branch that the variant's key does not."""
    if not isinstance(deal.paper, Problem):
        return True
    key = {name: mark.key for name, mark in sent.marks.items() if mark.key is not None}
    return not deal.is_outdated and deal.paper.gives(key, sent.choices)
