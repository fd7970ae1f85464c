"""Marked work laid out for reading: submissions, the log, and answers beside the key."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from django.db.models import QuerySet

from calculators.engine.inputs import Number
from calculators.engine.text import Shown, joined
from calculators.figures.drawing import Drawing
from calculators.reports.language import active_locale
from coursework.grading.log_detail import in_detail
from coursework.grading.records import TaskRecord
from coursework.marking.answers import show_answer, show_key
from coursework.marking.marks import Mark, Verdict
from coursework.marking.papers import labels_of
from coursework.marking.questions import Kind
from coursework.marking.quiz import Quiz
from coursework.models import MarkChange, Submission, Variant
from coursework.showing.answer_form import answer_fields
from coursework.showing.quiz_form import in_words, sketch_of


def step_marks(task: TaskRecord) -> list[str]:
    """The marker's verdicts on the work that counts."""
    marks = task.counted.marks if task.counted else {}
    return [marks[name].standing for name in task.counted_deal.issued["asked"] if name in marks]


@dataclass(frozen=True)
class Sent:
    """A submission, and what became of it."""

    submission: Submission
    # None if it is no attempt.
    attempt: int | None
    score: Decimal
    penalty: int
    counts: bool


def history(task: TaskRecord) -> list[Sent]:
    numbers = {sent: number for number, sent in enumerate(task.attempts, start=1)}
    counted = task.counted
    return [
        Sent(
            sent,
            numbers.get(sent),
            task.score_of(sent),
            task.terms.penalty_at(sent.created_at),
            sent == counted,
        )
        for sent in task.submissions
    ]


def log_entries(changes: QuerySet[MarkChange]) -> list[tuple[MarkChange, Shown, Shown]]:
    """`log_lines`, with the settings that were changed."""
    return [
        (change, step, in_detail(change.detail, change.assignment.course) if change.detail else "")
        for change, step in log_lines(changes)
    ]


def log_lines(changes: QuerySet[MarkChange]) -> list[tuple[MarkChange, Shown]]:
    """Each change, with the label of its step if it has one."""
    related = changes.select_related(
        "author", "student__user", "assignment__course", "variant__part"
    )
    return [
        (change, _label_of(change.variant, change.step) if change.variant else "")
        for change in related.prefetch_related("assignment__parts")
    ]


def _label_of(variant: Variant, step: str) -> Shown:
    """A question may be on one of the student's papers and not on the others."""
    labels = (labels_of(deal.paper) for deal in variant.deals)
    return next((found[step] for found in labels if step in found), step)


@dataclass(frozen=True)
class AnswerRow:
    name: str
    label: Shown
    symbol: Shown
    typed: Shown
    read_as: Shown | None
    key: Shown
    mark: Mark
    is_coefficient: bool
    sketch: Drawing | None = None
    # Whether it was picked from a list, so that what was sent is a code and not their words.
    is_picked: bool = False
    # As `Part.worth_in` gives it.
    worth: Decimal | None = None

    @property
    def verdict(self) -> str:
        return self.mark.standing

    @property
    def answer(self) -> Shown:
        """As it was read, with its unit; after what was typed, if that was written otherwise."""
        if self.read_as is None:
            return self.typed
        typed, read = (_squeezed(active_locale().plain(x)) for x in (self.typed, self.read_as))
        if self.is_picked or re.fullmatch(rf"{re.escape(typed)}([^\d.].*)?", read):
            return self.read_as
        result = typed.rpartition("=")[2]
        if "=" in typed and result and re.fullmatch(rf"{re.escape(result)}([^\d.].*)?", read):
            return self.typed
        return joined(" → ", self.typed, self.read_as)


def _squeezed(text: str) -> str:
    return "".join(text.split()).replace(",", ".")


def _quiz_rows(quiz: Quiz, submission: Submission | None) -> Iterator[AnswerRow]:
    marks = submission.marks if submission else {}
    for name, posed in quiz.posed.items():
        question, typed = posed.question, submission.typed.get(name, "") if submission else ""
        answer: Shown
        key: Shown
        answer, key = (
            joined("\n", *(joined(" ", "•", line) for line in in_words(posed, places)))
            if any(places)
            else ""
            for places in (posed.chosen(typed) or [], posed.key)
        )
        if question.kind is Kind.FREE:
            answer, key = typed, question.explanation
        mark = marks.get(name, Mark(Verdict.BLANK))
        yield AnswerRow(
            name, question.text, "", answer, None, key, mark, False, sketch_of(question)
        )


def answer_rows(variant: Variant, submission: Submission | None) -> list[AnswerRow]:
    """What was typed beside the key. Without a submission, the key at default coefficients."""
    problem = variant.deal_of(submission).paper
    if isinstance(problem, Quiz):
        return list(_quiz_rows(problem, submission))
    solution, worth = problem.solve(), variant.part.worth_in(problem)
    rows, marks = [], submission.marks if submission else {}
    for name, field in answer_fields(problem, solution).items():
        mark = marks.get(name, Mark(Verdict.BLANK))
        read_as: Shown | None
        if name in problem.coefficients:
            number, coefficient = problem.calculator.inputs[name], problem.coefficients[name]
            read_as = None if mark.read_as is None else number.show(mark.read_as)
            assert isinstance(number, Number)
            allowed = coefficient.allowed.show(number.unit)
            key = allowed if submission else number.show(coefficient.default)
        else:
            step = solution.steps[name]
            read_as = None if mark.read_as is None else show_answer(step, mark.read_as)
            key = show_key(step, step.value if mark.key is None else mark.key)
        typed = submission.typed.get(name, "") if submission else ""
        is_coefficient = name in problem.coefficients
        rows.append(
            AnswerRow(
                name,
                field.label,
                field.symbol,
                typed,
                read_as,
                key,
                mark,
                is_coefficient,
                is_picked=bool(field.options),
                worth=worth.get(name),
            )
        )
    return rows
