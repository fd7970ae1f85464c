"""Marked work laid out for reading: submissions, the log and the worked solution."""

from dataclasses import dataclass
from decimal import Decimal
from zoneinfo import ZoneInfo

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.utils.formats import date_format

from calculators.engine.inputs import Number
from calculators.engine.text import Shown, joined
from calculators.engine.text import message as _
from calculators.reports.document import Report, report_response
from coursework.grading.records import TaskRecord
from coursework.marking.answers import show_answer, show_key
from coursework.marking.marks import Mark, Verdict
from coursework.models import MarkChange, Submission, Variant
from coursework.views.answer_form import answer_fields


def step_marks(task: TaskRecord) -> list[Verdict]:
    """The marker's verdicts on the work that counts."""
    marks = task.counted.marks if task.counted else {}
    return [marks[name].verdict for name in task.variant.issued["asked"] if name in marks]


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


def log_lines(changes: QuerySet[MarkChange]) -> list[tuple[MarkChange, Shown]]:
    """Each change, with the label of its step if it has one."""
    related = changes.select_related("author", "student__user", "assignment__course", "variant")
    return [
        (change, change.variant.problem.solve().steps[change.step].label if change.variant else "")
        for change in related.prefetch_related("assignment__parts")
    ]


@dataclass(frozen=True)
class AnswerRow:
    name: str
    label: Shown
    symbol: Shown
    typed: str
    read_as: Shown | None
    key: Shown
    mark: Mark
    is_coefficient: bool


def answer_rows(variant: Variant, submission: Submission | None) -> list[AnswerRow]:
    """What was typed beside the key. Without a submission, the key at default coefficients."""
    problem = variant.problem
    solution = problem.solve()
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
            key = show_key(step, variant.key[name] if mark.key is None else mark.key)
        typed = submission.typed.get(name, "") if submission else ""
        is_coefficient = name in problem.coefficients
        rows.append(
            AnswerRow(name, field.label, field.symbol, typed, read_as, key, mark, is_coefficient)
        )
    return rows


def solution_response(request: HttpRequest, task: TaskRecord) -> HttpResponse:
    """The worked solution for the coefficients of the attempt that counts."""
    variant, assignment, exercise = task.variant, task.part.assignment, task.part.exercise
    problem, group, course = variant.problem, variant.student.group, assignment.course
    issued_on = (assignment.published_at or timezone.now()).astimezone(ZoneInfo(course.time_zone))
    choices = task.counted.choices if task.counted else {}
    statement: list[Shown] = list(exercise.statement(problem))
    if unchosen := [name for name in problem.coefficients if name not in choices]:
        fields = answer_fields(problem, problem.solve())
        statement.append(
            _(
                "The student chose no value for {symbols}, so a usual one is taken.",
                symbols=joined(", ", *(fields[name].symbol for name in unchosen)),
            )
        )
    head: list[tuple[Shown, Shown]] = [
        (_("Student"), str(variant.student)),
        (_("Group"), group.name),
        (_("Discipline"), course.title),
        (_("Variant"), variant.number),
        (_("Date of issue"), date_format(issued_on, "DATE_FORMAT")),
    ]
    report = Report(
        problem.calculator, problem.solve(choices), exercise.task.title, head, statement
    )
    name = (variant.student.user.last_name, group.name, task.part.task, str(variant.number))
    return report_response(request, report, *name)
