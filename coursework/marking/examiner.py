"""Marks a student's steps by solving again with the student's own earlier values."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from calculators.engine.errors import SolveError, UnreadableValue
from calculators.engine.inputs import Value, Values
from calculators.engine.solution import Solution
from calculators.engine.text import Text, joined
from calculators.engine.text import message as _
from calculators.engine.typed import is_blank
from calculators.engine.worksheet import Reached, Worksheet
from coursework.marking.answers import (
    agrees,
    is_near,
    mark_coefficients,
    names_used_through,
    read_answer,
)
from coursework.marking.diagnosis import name_coefficient_slips, name_slips
from coursework.marking.marks import Mark, Marking, Rules, Verdict, score_of
from coursework.marking.problem import Problem
from coursework.marking.slips import Slip

_USUAL_RULES = Rules()


def mark(
    problem: Problem,
    typed: Mapping[str, object],
    rules: Rules = _USUAL_RULES,
    language: str = "en",
) -> Marking:
    coefficients = mark_coefficients(problem, typed, language)
    markings = []
    for choices in _ways_to_solve(problem, coefficients):
        key = problem.solve(choices)
        steps = dict(_Examiner(problem, key, rules).mark_steps(typed, language))
        marks = {name: _explained(name, m, key) for name, m in coefficients.items()} | steps
        score, obstacles = (
            score_of(steps, rules, problem.calculator.weights),
            _obstacles(marks, key, steps),
        )
        markings.append(Marking(marks, choices, score, obstacles, is_held=problem.is_outdated))
        if (
            all(step.verdict is Verdict.CORRECT for step in steps.values())
            and not markings[-1].obstacles
        ):
            break
    return max(markings, key=_merit)


def is_faultless(problem: Problem, answers: Values, tolerance: float) -> bool:
    """Whether `mark` would give full marks. It stops at the first fault, so it is quick."""
    for choices in _ways_to_solve(problem, mark_coefficients(problem, answers, "en")):
        examiner = _Examiner(problem, problem.solve(choices), Rules(tolerance))
        if all(examiner.accepts(name, answers.get(name)) for name in examiner.questions):
            return True
    return False


def _ways_to_solve(problem: Problem, coefficients: Mapping[str, Mark]) -> list[Values]:
    chosen = {
        name: mark.read_as
        for name, mark in coefficients.items()
        if mark.verdict is Verdict.CORRECT and mark.read_as is not None
    }
    return [{**chosen, **reading} for reading in problem.readings]


def _explained(name: str, coefficient: Mark, key: Solution) -> Mark:
    if coefficient.verdict is not Verdict.WRONG or coefficient.read_as is None:
        return coefficient
    return _with_slips(coefficient, name_coefficient_slips(float(coefficient.read_as), name, key))


def _with_slips(mark: Mark, slips: Sequence[Slip]) -> Mark:
    if not slips:
        return mark
    sentences = filter(None, [mark.diagnosis, *(slip.hint for slip in slips)])
    return replace(mark, diagnosis=joined(" ", *sentences), slips=tuple(s.code for s in slips))


def _merit(marking: Marking) -> tuple[Fraction, int, int]:
    marks = marking.marks.values()
    correct = sum(mark.verdict is Verdict.CORRECT for mark in marks)
    return marking.score, correct, sum(bool(mark.slips) for mark in marks)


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
        self.questions = [name for name in key.steps if name in problem.asked]
        self._accepted: dict[str, Value] = {}
        # The accepted answers, and the wrong ones that are plausible.
        self._carried: dict[str, Value] = {}
        self._key_results = key.results
        self._memory: list[object] = []
        self._last_solved: tuple[Values, Solution] = ({}, key)

    def mark_steps(self, typed: Mapping[str, object], language: str) -> Iterator[tuple[str, Mark]]:
        for name in self.questions:
            step = self._key.steps[name]
            if is_blank(typed.get(name)):
                yield name, Mark(Verdict.BLANK, key=step.value)
                continue
            try:
                answer = read_answer(step, typed[name], language)
            except UnreadableValue as error:
                yield name, Mark(Verdict.UNREADABLE, diagnosis=error.message, key=step.value)
            else:
                yield name, self._judge(name, answer)

    def accepts(self, name: str, answer: Value | None) -> bool:
        if answer is None:
            return False
        # An accepted value may lie across a size boundary, and then the size that follows is right.
        if agrees(answer, self._key.steps[name], self._tolerance) or agrees(
            answer, self._solved_with(self._accepted).steps.get(name), self._tolerance
        ):
            self._accepted[name] = self._carried[name] = answer
            return True
        return False

    def _judge(self, name: str, answer: Value) -> Mark:
        step = self._key.steps[name]
        if self._problem.is_outdated:
            return Mark(Verdict.PENDING, answer)
        if self.accepts(name, answer):
            return Mark(Verdict.CORRECT, answer, key=step.value)

        if self._carried != self._accepted and agrees(
            answer, self._rework(self._carried, stop_after=name).written(name), self._tolerance
        ):
            self._carried[name] = answer
            return Mark(Verdict.CARRIED, answer, key=step.value)

        slips = name_slips(answer, name, self._solved_with(self._carried), answered=self._carried)
        if slips or is_near(answer, step):
            self._carried[name] = answer
        return _with_slips(Mark(Verdict.WRONG, answer, key=step.value), slips)

    def _solved_with(self, substitutes: Values) -> Solution:
        """As much of the solution as follows from the student's values."""
        if substitutes and self._last_solved[0] != substitutes:
            self._last_solved = dict(substitutes), self._rework(substitutes).solution()
        return self._last_solved[1] if substitutes else self._key

    def _rework(self, substitutes: Values, stop_after: str = "") -> Worksheet:
        calculator, inputs = self._problem.calculator, self._key.inputs
        sheet = Worksheet(calculator.inputs, inputs, substitutes, self._key_results, stop_after)
        sheet.memory = self._memory
        with suppress(SolveError, Reached):
            calculator.work(sheet)
        return sheet
