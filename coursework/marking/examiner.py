"""Marks a student's steps by solving again with the student's own earlier values."""

from collections.abc import Mapping
from contextlib import suppress
from fractions import Fraction

from calculators.engine.errors import SolveError, UnreadableValue
from calculators.engine.inputs import Value, Values
from calculators.engine.solution import Solution
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.typed import is_blank
from calculators.engine.worksheet import Worksheet
from coursework.marking.answers import (
    agrees,
    is_near,
    mark_coefficients,
    names_used_through,
    read_answer,
)
from coursework.marking.marks import Mark, Marking, Rules, Verdict
from coursework.marking.problem import Problem

_USUAL_RULES = Rules()


def mark(
    problem: Problem,
    typed: Mapping[str, object],
    rules: Rules = _USUAL_RULES,
    language: str = "en",
) -> Marking:
    coefficients = mark_coefficients(problem, typed, language)
    chosen = {
        name: mark.read_as
        for name, mark in coefficients.items()
        if mark.verdict is Verdict.CORRECT and mark.read_as is not None
    }
    markings = []
    for reading in problem.readings:
        choices = {**chosen, **reading}
        key = problem.solve(choices)
        steps = _Examiner(problem, key, rules).mark_steps(typed, language)
        marks = coefficients | steps
        markings.append(
            Marking(marks, choices, _score(steps, rules), _obstacles(marks, key, steps))
        )
    return max(markings, key=_merit)


def _merit(marking: Marking) -> tuple[Fraction, int]:
    return marking.score, sum(m.verdict is Verdict.CORRECT for m in marking.marks.values())


def _score(steps: Mapping[str, Mark], rules: Rules) -> Fraction:
    worth = {Verdict.CORRECT: Fraction(1), Verdict.CARRIED: rules.carried_share}
    earned = sum(worth.get(mark.verdict, 0) for mark in steps.values())
    return Fraction(earned, max(len(steps), 1))


def _obstacles(
    marks: Mapping[str, Mark], key: Solution, steps: Mapping[str, Mark]
) -> dict[str, Text]:
    answered = {name for name, mark in steps.items() if mark.verdict is not Verdict.BLANK}
    needed = names_used_through(key, answered)
    obstacles = {}
    for name, mark in marks.items():
        is_coefficient = name not in steps
        if mark.diagnosis and (is_coefficient or mark.verdict is Verdict.UNREADABLE):
            obstacles[name] = mark.diagnosis
        elif is_coefficient and mark.verdict is Verdict.BLANK and name in needed:
            obstacles[name] = _("Choose this value: your answers depend on it.")
    return obstacles


class _Examiner:
    """Goes down the steps once, keeping the answers that later steps may build on."""

    def __init__(self, problem: Problem, key: Solution, rules: Rules) -> None:
        self._problem, self._key, self._tolerance = problem, key, rules.tolerance
        self._accepted: dict[str, Value] = {}
        # The accepted answers, and the wrong ones that are plausible.
        self._carried: dict[str, Value] = {}

    def mark_steps(self, typed: Mapping[str, object], language: str) -> dict[str, Mark]:
        marks = {}
        for name, step in self._key.steps.items():
            if name not in self._problem.asked:
                continue
            if is_blank(typed.get(name)):
                marks[name] = Mark(Verdict.BLANK, key=step.value)
                continue
            try:
                marks[name] = self._judge(name, read_answer(step, typed[name], language))
            except UnreadableValue as error:
                marks[name] = Mark(Verdict.UNREADABLE, diagnosis=error.message, key=step.value)
        return marks

    def _judge(self, name: str, answer: Value) -> Mark:
        step, tolerance = self._key.steps[name], self._tolerance
        # An accepted value may lie across a size boundary, and then the size that follows is right.
        if agrees(answer, step, tolerance) or agrees(
            answer, self._rework(self._accepted).steps.get(name), tolerance
        ):
            self._accepted[name] = self._carried[name] = answer
            return Mark(Verdict.CORRECT, answer, key=step.value)

        theirs = self._rework(self._carried)
        if agrees(answer, theirs.steps.get(name), tolerance):
            self._carried[name] = answer
            return Mark(Verdict.CARRIED, answer, key=step.value)

        if is_near(answer, step):
            self._carried[name] = answer
        return Mark(Verdict.WRONG, answer, key=step.value)

    def _rework(self, substitutes: Values) -> Solution:
        """As much of the solution as follows from the student's values."""
        if not substitutes:
            return self._key
        calculator, key = self._problem.calculator, self._key
        sheet = Worksheet(calculator.inputs, key.inputs, dict(substitutes), fallbacks=key.results)
        with suppress(SolveError):
            calculator.method(sheet)
        return sheet.solution()
