"""A lecturer's text as the editor shows it: what is wrong with it, and what it comes to."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from calculators.authoring import TextError
from calculators.engine.inputs import Number
from calculators.engine.solution import Numeric
from calculators.engine.text import Shown, Symbol, Text
from calculators.engine.text import message as _
from calculators.figures.drawing import Picture
from calculators.reports.document import Report
from calculators.reports.language import active_locale
from coursework.exchange.own_problems import Written, read_problem, samples
from coursework.marking.answers import show_key
from coursework.marking.problem import Problem
from coursework.showing.answer_form import AnswerForm
from coursework.tasks.naming import label_of

_log = logging.getLogger(__name__)
_DRAWN, _FROM_A_TABLE = 12, 40


class Row(NamedTuple):
    number: int
    label: Shown
    givens: list[Shown]
    answers: list[Shown]
    holds: bool


@dataclass
class Preview:
    written: Written
    variants: Sequence[tuple[int, Problem]]
    # The number of the variant to show, if there is such a one.
    wanted: str

    @cached_property
    def place(self) -> int:
        numbers = [str(number) for number, _problem in self.variants]
        return numbers.index(self.wanted) if self.wanted in numbers else 0

    @property
    def number(self) -> int:
        return self.variants[self.place][0]

    def label_of(self, number: int) -> Shown:
        exercise = self.written.exercise
        return label_of(exercise.listed_picks[number]) if exercise.rows else str(number)

    @property
    def label(self) -> Shown:
        return self.label_of(self.number)

    @property
    def previous(self) -> int:
        return self.variants[self.place - 1][0]

    @property
    def following(self) -> int:
        return self.variants[(self.place + 1) % len(self.variants)][0]

    @property
    def has_more(self) -> bool:
        return len(self.written.exercise.rows) > len(self.variants)

    @cached_property
    def _varying(self) -> list[str]:
        first = self.variants[0][1].givens
        problems = [problem for _number, problem in self.variants]
        return [name for name in first if any(p.givens.get(name) != first[name] for p in problems)]

    @property
    def headings(self) -> list[Shown]:
        first = self.variants[0][1]
        inputs = (first.calculator.inputs[name] for name in self._varying)
        steps = (first.solve().steps[name] for name in first.asked)
        return [
            *(Symbol(x.notation) if isinstance(x, Number) else x.label for x in inputs),
            *(x.quantity.symbol if isinstance(x, Numeric) else x.label for x in steps),
        ]

    @cached_property
    def rows(self) -> list[Row]:
        rows = []
        for number, problem in self.variants:
            key, inputs = problem.solve(), problem.calculator.inputs
            givens = [inputs[name].show(problem.givens[name]) for name in self._varying]
            answers = [show_key(key.steps[name], key.steps[name].value) for name in problem.asked]
            rows.append(Row(number, self.label_of(number), givens, answers, key.holds))
        return rows

    def context(self) -> dict[str, Any]:
        """Under the names that the students' own templates use."""
        exercise, problem = self.written.exercise, self.variants[self.place][1]
        task, holding = exercise.task, sum(row.holds for row in self.rows)
        return {
            "preview": self,
            "task": task,
            "is_being_typed": True,
            **exercise.page(problem).context,
            "form": AnswerForm(problem, {}, active_locale(), shows_formulas=task.shows_formulas),
            "report": Report(problem.calculator, problem.solve(), task.title),
            "holding": holding,
            "failing": len(self.rows) - holding,
        }


@dataclass(frozen=True)
class Reading:
    """Either a preview or an error."""

    preview: Preview | None = None
    error: TextError | None = None
    warnings: Sequence[tuple[int, Text]] = ()


def read_for_preview(text: str, pictures: Mapping[str, Picture], variant: str) -> Reading:
    try:
        written = read_problem(text, pictures=pictures)
        variants = samples(written, _FROM_A_TABLE if written.tables else _DRAWN)
    except TextError as error:
        return Reading(error=error)
    # Whatever the compiler does, the author must be able to open the text and change it.
    except Exception:
        _log.exception("An own problem could not be read")
        fault = _(
            "Joints could not read this text. Undo your last change, and tell the administrator."
        )
        return Reading(error=TextError(fault, 1))
    if not variants:
        return Reading(error=TextError(_("No sample variant has a solution."), 1))
    return Reading(
        Preview(written, variants, variant), warnings=sorted(written.warnings, key=lambda w: w[0])
    )
