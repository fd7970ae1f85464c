"""What a group's answers to one task have in common."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

from calculators.engine.errors import SolveError
from calculators.engine.solution import Formula
from calculators.engine.text import Text
from coursework.grading.records import TaskRecord
from coursework.marking.answers import agrees
from coursework.marking.marks import Mark, Verdict
from coursework.marking.problem import Problem
from coursework.models import Deal, Submission, Variant

# Tighter than any tolerance of marking, and still enough for three figures.
_SAME_NUMBER = 0.005
# One number fits some other variant by chance too often to be worth showing.
_LEAST_FITTING = 2


@dataclass(frozen=True)
class StepFailures:
    name: str
    ever_wrong: int
    # In the attempt that counts, wrong, blank or unearned.
    still_missed: int


def _is(marks: Mapping[str, Mark], name: str, *verdicts: Verdict) -> bool:
    return name in marks and marks[name].verdict in verdicts


def step_failures(tasks: Sequence[TaskRecord]) -> list[StepFailures]:
    """How many students, for each asked step. In a quiz, not everyone is asked the same."""
    part = tasks[0].part
    names = [question["name"] for question in part.questions] or tasks[0].variant.problem.asked
    tried = [[sent.marks for sent in task.attempts] for task in tasks]
    counted = [task.counted.marks for task in tasks if task.counted]
    return [
        StepFailures(
            name,
            sum(any(_is(marks, name, Verdict.WRONG) for marks in theirs) for theirs in tried),
            sum(
                _is(marks, name, Verdict.WRONG, Verdict.BLANK, Verdict.UNREADABLE)
                or (name in marks and marks[name].is_unearned)
                for marks in counted
            ),
        )
        for name in names
    ]


@dataclass(frozen=True)
class CommonSlip:
    step: str
    hint: Text
    students: int


def common_slips(tasks: Sequence[TaskRecord]) -> list[CommonSlip]:
    makers: dict[tuple[str, Text], set[int]] = defaultdict(set)
    for task in tasks:
        for sent in task.attempts:
            for name, mark in sent.marks.items():
                if mark.slips and mark.diagnosis:
                    makers[name, mark.diagnosis].add(task.variant.pk)
    slips = [CommonSlip(step, hint, len(who)) for (step, hint), who in makers.items()]
    return sorted(slips, key=lambda slip: -slip.students)


@dataclass(frozen=True)
class Likeness:
    """Answers that are not right for their own variant, and are for another."""

    variant: Variant
    steps: Sequence[str]
    # Several students may hold the same row of a table.
    others: Sequence[Deal]


def likenesses(tasks: Sequence[TaskRecord]) -> Iterator[Likeness]:
    holders: dict[str, list[Deal]] = defaultdict(list)
    for deal in (deal for task in tasks for deal in task.variant.deals):
        holders[repr(sorted(deal.problem.givens.items()))].append(deal)
    for task in tasks:
        own = set(task.variant.deals)
        found = (
            Likeness(task.variant, steps, others)
            for sent in task.submissions
            if len(doubtful := _doubtful_answers(task.variant, sent)) >= _LEAST_FITTING
            for others in holders.values()
            if own.isdisjoint(others)
            and len(steps := _fitting(doubtful, sent, others[0].problem)) >= _LEAST_FITTING
        )
        if best := max(found, key=lambda likeness: len(likeness.steps), default=None):
            yield best


def _doubtful_answers(variant: Variant, sent: Submission) -> dict[str, float]:
    problem = variant.deal_of(sent).problem
    steps, marks = problem.solve().steps, sent.marks
    missed = {
        name: mark
        for name in problem.asked
        if (mark := marks[name]).verdict in (Verdict.WRONG, Verdict.CARRIED)
        and isinstance(steps[name], Formula)
    }
    # A slip that the marker can name explains its own number, and those that follow from it.
    is_unexplained = any(m.verdict is Verdict.WRONG and not m.slips for m in missed.values())
    return {name: float(mark.read_as or 0) for name, mark in missed.items() if is_unexplained}


def _fitting(answers: dict[str, float], sent: Submission, other: Problem) -> list[str]:
    with suppress(SolveError):
        steps = other.solve(sent.choices).steps
        return [name for name, x in answers.items() if agrees(x, steps.get(name), _SAME_NUMBER)]
    return []
