"""Marked work laid out for reading: the mark sheet, a submission, the worked solution."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from zoneinfo import ZoneInfo

from django.http import HttpRequest, HttpResponse
from django.utils.formats import date_format

from calculators.engine.inputs import Number
from calculators.engine.text import Shown, joined
from calculators.engine.text import message as _
from calculators.reports.document import Report, report_response
from coursework.marking.answers import show_answer, show_key
from coursework.marking.marks import Mark, Verdict
from coursework.models import Assignment, Submission, Variant
from coursework.views.answer_form import answer_fields


@dataclass(frozen=True)
class MarkSheet:
    # The label and symbol of each asked step.
    steps: Sequence[tuple[Shown, Shown]]
    rows: Sequence[tuple[Variant, Sequence[Verdict]]]
    scores: Sequence[Decimal]

    @property
    def mean(self) -> Decimal | None:
        return sum(self.scores, Decimal(0)) / len(self.scores) if self.scores else None


def mark_sheet(assignment: Assignment) -> MarkSheet:
    variants = list(
        assignment.variants.select_related("student__user")
        .prefetch_related("submissions")
        .order_by("student__number")
    )
    if not variants:
        return MarkSheet([], [], [])
    problem = variants[0].problem
    fields = answer_fields(problem, problem.solve())
    rows, scores = [], []
    for variant in variants:
        best = variant.best
        verdicts = [best.marks[name].verdict if best else Verdict.BLANK for name in problem.asked]
        rows.append((variant, verdicts))
        scores += [best.score] if best else []
    return MarkSheet([(fields[n].label, fields[n].symbol) for n in problem.asked], rows, scores)


@dataclass(frozen=True)
class AnswerRow:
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
    rows = []
    for name, field in answer_fields(problem, solution).items():
        mark = submission.marks[name] if submission else Mark(Verdict.BLANK)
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
        rows.append(AnswerRow(field.label, field.symbol, typed, read_as, key, mark, is_coefficient))
    return rows


def solution_response(request: HttpRequest, variant: Variant) -> HttpResponse:
    """The worked solution for the coefficients of the attempt that counts."""
    assignment, problem, best = variant.assignment, variant.problem, variant.best
    group, exercise = assignment.group, assignment.exercise
    issued_on = assignment.issued_at.astimezone(ZoneInfo(group.course.time_zone))
    choices = best.choices if best else {}
    statement: list[Shown] = list(exercise.statement(problem.givens))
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
        (_("Discipline"), group.course.title),
        (_("Variant"), variant.number),
        (_("Date of issue"), date_format(issued_on, "DATE_FORMAT")),
    ]
    report = Report(
        problem.calculator, problem.solve(choices), exercise.task.title, head, statement
    )
    name = (variant.student.user.last_name, group.name, assignment.task, str(variant.number))
    return report_response(request, report, *name)
