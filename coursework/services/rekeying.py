"""Brings an assignment's answer keys up to the latest method, when its instructor says so."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from django.utils import timezone

from calculators.engine.errors import JointsError
from calculators.engine.text import Shown
from calculators.engine.text import message as _
from coursework.grading.records import Record, TaskRecord
from coursework.marking.answers import show_key
from coursework.marking.problem import Problem
from coursework.models import (
    Assignment,
    BlankVariant,
    Deal,
    EarlierDeal,
    MarkChange,
    Part,
    ProblemRevision,
    Submission,
    Variant,
)
from coursework.models.issued import Issued
from coursework.models.resolver import latest_exercise_of, solvable_paper_of
from coursework.services.issuing import COLUMNS, put_paper, solution_for
from coursework.services.marks import NewSettings
from coursework.services.own_parts import pin
from coursework.services.submissions import put_marks
from coursework.tasks.correcting import corrected


def _latest(row: Issued) -> Problem:
    paper = solvable_paper_of(row, latest=True)
    assert isinstance(paper, Problem)
    return paper


def _solves(problem: Problem, sent: Iterable[Submission]) -> bool:
    ways = [None, *problem.readings, *(submission.choices for submission in sent)]
    solutions = map(problem.solution_if_any, ways)
    return all(solved and set(problem.asked) <= set(solved.steps) for solved in solutions)


def _rows_of(assignment: Assignment, records: Iterable[Record]) -> list[Issued]:
    deals = [deal for record in records for task in record.tasks for deal in task.variant.deals]
    blanks = [blank for part in assignment.parts.all() for blank in part.blanks.defer("solution")]
    return [row for row in (*deals, *blanks) if not row.part.is_quiz]


def need_of(assignment: Assignment, records: Sequence[Record]) -> str:
    """`due` if marking has stopped, `offered` if it goes on by an earlier revision, or nothing."""
    rows = _rows_of(assignment, records)
    is_held = any(record.is_held for record in records)
    outdated = (row for row in rows if row.is_outdated)
    if is_held or any(assignment.is_draft or _solves(_latest(row), ()) for row in outdated):
        return "due"
    behind = (
        r
        for r in rows
        if not r.part.revision_id
        and r.problem.calculator is not latest_exercise_of(r.part).calculator
    )
    newer = ((_latest(row), row.key) for row in behind)
    return "offered" if any(_solves(new, ()) and not new.gives(key) for new, key in newer) else ""


@dataclass
class KeyChange:
    """What becomes of the keys of one task."""

    part: Part
    variants: int = 0
    # Of the first variant that changes: its name, and each step with its old and new value.
    label: str = ""
    steps: list[tuple[Shown, Shown, Shown]] = field(default_factory=list)
    # The new method cannot solve these, so they keep their keys and are marked by hand.
    unsolved: list[Issued] = field(default_factory=list)
    # A corrected text cannot take these, each for its reason. They go on by the text they have.
    left_behind: list[tuple[Issued, Shown]] = field(default_factory=list)
    # The labels of asked steps that a corrected text has not, by their names.
    dropped: dict[str, Shown] = field(default_factory=dict)

    @property
    def reason(self) -> Shown | None:
        return latest_exercise_of(self.part).calculator.change


@dataclass
class Rekey(NewSettings):
    """The givens stay. Keys, solutions and statements are made anew, and work is marked again."""

    settings: dict[str, object] = field(default_factory=dict)
    # Corrected texts of own problems, by the id of each part. With any, only those parts change.
    texts: Mapping[int, ProblemRevision] = field(default_factory=dict)
    # Filled in by `preview`, by the id of each part.
    keys: dict[int, KeyChange] = field(default_factory=dict)
    _rekeyed: list[Issued] = field(default_factory=list)
    cause = MarkChange.Cause.REKEY

    def _prepare(self, assignment: Assignment) -> None:
        self.keys, self._rekeyed = {}, []
        for part in assignment.parts.all():
            if part.pk in self.texts:
                pin(part, self.texts[part.pk])
                self.keys[part.pk] = KeyChange(part)
            elif not (part.is_quiz or self.texts):
                part.method_revision = latest_exercise_of(part).calculator.revision
        for blank in _rows_of(assignment, ()):
            self._rekey(blank, ())

    def _marked_again(self, task: TaskRecord, *, has_new_rules: bool) -> list[Submission]:
        deals = [] if task.part.is_quiz else task.variant.deals
        return [sent for deal in deals for sent in self._marked_by_new_key(task, deal)]

    def _marked_by_new_key(self, task: TaskRecord, deal: Deal) -> list[Submission]:
        submissions = task.sent_for(deal)
        if not self._rekey(deal, submissions):
            return []
        kept = []
        for sent in submissions:
            marking = self._marking(task, sent)
            if sent.is_held and marking.obstacles and sent.status == Submission.Status.MARKED:
                sent.status = Submission.Status.UNREADABLE
            put_marks(sent, marking)
            is_first = sent.choices not in kept
            sent.solution = solution_for(deal.paper, sent.choices) if is_first else ""
            kept.append(sent.choices)
        return submissions

    def _rekey(self, row: Issued, sent: Iterable[Submission]) -> bool:
        if self.texts:
            return row.part.pk in self.texts and self._correct(row, sent)
        if row.part.revision and row.issued["calculator"] != row.part.revision.slug:
            # It was left behind by a correction, and only the next one can move it.
            return False
        problem = _latest(row)
        if not _solves(problem, sent):
            self._change_of(row).unsolved.append(row)
            return False
        self._put(row, problem)
        return True

    def _correct(self, row: Issued, sent: Iterable[Submission]) -> bool:
        change, issued = self._change_of(row), row.problem
        try:
            problem = corrected(issued, row.part.exercise)
            if not _solves(problem, sent):
                raise JointsError(_("It has no solution with the values that the student chose."))
        except JointsError as error:
            change.left_behind.append((row, error.message))
            return False
        steps = issued.solve().steps
        change.dropped |= {n: steps[n].label for n in issued.asked if n not in problem.asked}
        self._put(row, problem)
        return True

    def _put(self, row: Issued, problem: Problem) -> None:
        if not problem.gives(row.key):
            self._note(row, problem)
        self._rekeyed.append(put_paper(row, problem))

    def _change_of(self, row: Issued) -> KeyChange:
        return self.keys.setdefault(row.part.pk, KeyChange(row.part))

    def _note(self, row: Issued, problem: Problem) -> None:
        change = self._change_of(row)
        change.variants += 1
        row.part.rekeyed_at = timezone.now()
        if change.steps:
            return
        old, new = row.problem.solve().steps, problem.solve().steps
        change.label = row.label
        change.steps = [
            (step.label, show_key(step, step.value), show_key(new[name], new[name].value))
            for name, step in old.items()
            if name in new and not problem.gives({name: step.value})
        ]

    def _save(self, assignment: Assignment, marked: list[Submission]) -> None:
        super()._save(assignment, marked)
        Submission.objects.bulk_update(marked, ["status", "solution"], batch_size=100)
        columns = ["method_revision", "rekeyed_at", "revision", "asked", "digits", "column_digits"]
        Part.objects.bulk_update(assignment.parts.all(), columns)
        for model in (Variant, EarlierDeal, BlankVariant):
            rows: list[Any] = [row for row in self._rekeyed if isinstance(row, model)]
            model.objects.bulk_update(rows, COLUMNS, batch_size=50)
        if assignment.is_draft:
            # Nobody has seen them, so others are drawn in their place.
            unsolved = (row for change in self.keys.values() for row in change.unsolved)
            Variant.objects.filter(
                pk__in=[r.pk for r in unsolved if isinstance(r, Variant)]
            ).delete()
