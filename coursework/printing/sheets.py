"""One holder's documents: the task sheet, the marked work and the worked solution."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from calculators.engine.inputs import Values
from calculators.engine.solution import Solution
from calculators.engine.text import joined
from calculators.engine.text import message as _
from calculators.figures.chart import Chart
from calculators.figures.drawing import Drawing
from calculators.figures.placing import Passage
from calculators.reports.document import Report
from calculators.reports.printing import Document
from coursework.grading.records import TaskRecord
from coursework.marking.answers import show_key
from coursework.marking.marks import Verdict
from coursework.marking.problem import LeftOut, Problem
from coursework.marking.quiz import Quiz
from coursework.printing.holders import Handout, Holder
from coursework.printing.task_sheet import QuizSheet, TaskSheet, task_sheet
from coursework.showing.answer_form import answer_fields
from coursework.showing.review import AnswerRow, Sent, answer_rows, history

__all__ = ["MarkedWork", "QuizSheet", "TaskSheet", "marked_work", "task_sheet", "worked_solution"]


@dataclass(frozen=True)
class MarkedWork:
    handout: Handout
    work: TaskRecord
    template = "reports/marked.html"

    @property
    def shows_key(self) -> bool:
        return self.work.terms.is_released

    @property
    def statement(self) -> Passage:
        paper = self.handout.paper
        return self.work.part.page(paper).statement if isinstance(paper, Problem) else ()

    @property
    def sent(self) -> Sent | None:
        return next((sent for sent in history(self.work) if sent.counts), None)

    @property
    def rows(self) -> list[tuple[AnswerRow, int | None, bool]]:
        """Each answer, its per cent, and whether that was set by hand."""
        variant, counted = self.work.variant, self.work.counted
        credits = self.work.credits_given(counted)
        return [
            (row, credits.get(row.name), row.name in variant.manual_steps)
            for row in answer_rows(variant, counted)
        ]


def marked_work(holder: Holder) -> Document:
    holder = holder.as_marked()
    sections = [MarkedWork(handout, handout.work) for handout in holder.handouts if handout.work]
    return holder.document(_("Marked work"), sections)


def worked_solution(holder: Holder) -> Document:
    holder = holder.as_marked()
    return holder.document(
        _("Worked solution"), [_solution(handout) for handout in holder.handouts]
    )


def _adopted(handout: Handout, solution: Solution) -> Values:
    """The sizes that the student was free to choose, and chose rightly."""
    counted = handout.work and handout.work.counted
    return {
        name: mark.read_as
        for name, mark in (counted.marks if counted else {}).items()
        if name in solution.steps and solution.steps[name].admits
        if mark.verdict is Verdict.CORRECT and mark.read_as is not None
    }


def _solution(handout: Handout) -> Report | QuizSheet:
    """For the coefficients of the attempt that counts."""
    problem, work = handout.paper, handout.work
    if isinstance(problem, Quiz):
        return QuizSheet(handout, problem, shows_key=True)
    choices = work.counted.choices if work and work.counted else {}
    statement = list(handout.part.page(problem).statement)
    solution = problem.solve(choices)
    if adopted := _adopted(handout, solution):
        solution = problem.calculator.solve(solution.inputs, adopted)
    if unchosen := [n for n in problem.coefficients if solution.inputs[n] != choices.get(n)]:
        fields = answer_fields(problem, problem.solve())
        remark = (
            _("The student chose no value for {symbols}, so a usual one is taken.")
            if work and choices.keys().isdisjoint(unchosen)
            else _("Usual values are taken for {symbols}.")
        )
        statement.append(remark.fill(symbols=joined(", ", *(fields[n].symbol for n in unchosen))))
    calculator = handout.part.exercise.calculator_of(problem)
    whole = Report(calculator, solution, handout.part.title, statement)
    return _cut_down(whole, problem.left_out, problem.asked) if problem.left_out else whole


@dataclass(frozen=True, kw_only=True)
class _CutReport(Report):
    whole: Report

    @property
    def sketch(self) -> Drawing:
        return self.whole.sketch

    @cached_property
    def charts(self) -> list[Chart]:
        return []


def _cut_down(whole: Report, left_out: LeftOut, asked: Sequence[str]) -> Report:
    """A method's conclusions and charts speak of all its steps, so the answers take their place."""
    solution = whole.solution
    steps = {n: s for n, s in solution.steps.items() if n not in left_out.steps}
    cut = replace(
        solution,
        inputs={name: x for name, x in solution.inputs.items() if name not in left_out.givens},
        steps=steps,
        conclusions=tuple(
            joined("", step.label, ": ", show_key(step, step.value), ".")
            for name, step in steps.items()
            if name in asked
        ),
    )
    return _CutReport(whole.calculator, cut, whole.title, whole.statement, whole=whole)
