"""Marks a student's steps by solving again with the student's own earlier values."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import partial

from calculators.engine.errors import SolveError, UnreadableValue
from calculators.engine.expressions import Expression
from calculators.engine.inputs import Value, Values
from calculators.engine.solution import Formula, Numeric, Solution, Step
from calculators.engine.text import Text, joined
from calculators.engine.text import message as _
from calculators.engine.typed import is_blank
from calculators.engine.worksheet import Reached, Worksheet
from coursework.marking import shown_work
from coursework.marking.answers import (
    agrees,
    is_calculated,
    is_near,
    mark_coefficients,
    names_used_through,
    needs_working,
    read_answer,
    read_with_working,
)
from coursework.marking.comparing import Departure, uses_the_data
from coursework.marking.diagnosis import name_coefficient_slips, name_slips
from coursework.marking.earning import as_earned
from coursework.marking.marks import Mark, Marking, Rules, Verdict, score_of
from coursework.marking.problem import Problem
from coursework.marking.slips import Slip
from coursework.marking.working import Calculation, Working

_USUAL_RULES = Rules()


def mark(
    problem: Problem,
    typed: Mapping[str, object],
    rules: Rules = _USUAL_RULES,
    language: str = "en",
) -> Marking:
    coefficients = mark_coefficients(problem, typed, language, rules.tables_to_read)
    markings, findings = [], _Findings()
    for choices in _ways_to_solve(problem, coefficients):
        key = problem.solve(choices)
        steps = dict(_Examiner(problem, key, rules, findings).mark_steps(typed, language))
        if rules.is_strict:
            steps = as_earned(steps, key, is_self_set=problem.is_self_set)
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
        examiner = _Examiner(problem, problem.solve(choices), Rules(tolerance, is_strict=False))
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


@dataclass
class _Findings:
    """What holds for every reading of the problem, and is too slow to find out for each."""

    calculations: dict[str, Calculation] = field(default_factory=dict)
    faults: dict[tuple[str, Expression], Departure] = field(default_factory=dict)


class _Examiner:
    """Goes down the steps once, keeping the answers that later steps may build on."""

    def __init__(
        self, problem: Problem, key: Solution, rules: Rules, findings: _Findings | None = None
    ) -> None:
        self._findings = findings or _Findings()
        self._problem, self._key, self._rules = problem, key, rules
        self.questions = [name for name in key.steps if name in problem.asked]
        self._accepted: dict[str, Value] = {}
        # The accepted answers, and the wrong ones that are plausible.
        self._carried: dict[str, Value] = {}
        self._key_results = key.results
        self._last_carried: tuple[str, Step | None] = ("", None)
        self._solved: dict[tuple[tuple[str, Value], ...], Solution] = {(): key}

    def mark_steps(self, typed: Mapping[str, object], language: str) -> Iterator[tuple[str, Mark]]:
        for name in self.questions:
            step = self._key.steps[name]
            if is_blank(typed.get(name)):
                yield name, Mark(Verdict.BLANK, key=step.value)
                continue
            try:
                answer, working = self._read(step, typed[name], language)
            except UnreadableValue as error:
                yield name, Mark(Verdict.UNREADABLE, diagnosis=error.message, key=step.value)
            else:
                yield name, self._judge(name, answer, working)

    def _read(self, step: Step, typed: object, language: str) -> tuple[Value, Working | None]:
        if not isinstance(step, Numeric):
            return read_answer(step, typed, language), None
        read = self._findings.calculations
        if step.name not in read:
            read[step.name] = read_with_working(step, typed, language, self._rules)
        calculation = read[step.name]
        value = shown_work.value_of(calculation, float(step.value))
        return value, calculation.working if is_calculated(step) else None

    def accepts(self, name: str, answer: Value | None) -> bool:
        if answer is None or not self._is_right(name, answer):
            return False
        self._accepted[name] = self._carried[name] = answer
        return True

    def _agrees(self, answer: Value, step: Step | None) -> bool:
        return agrees(answer, step, self._rules.tolerance, is_strict=self._rules.is_strict)

    def _is_right(self, name: str, answer: Value) -> bool:
        # An accepted value may lie across a size boundary, and then the size that follows is right.
        return self._agrees(answer, self._key.steps[name]) or self._agrees(
            answer, self._solved_with(self._accepted).steps.get(name)
        )

    def _is_carried(self, name: str, answer: Value) -> bool:
        if self._carried == self._accepted:
            return False
        if self._last_carried[0] != name:
            self._last_carried = name, self._rework(self._carried, stop_after=name).written(name)
        return self._agrees(answer, self._last_carried[1])

    def _follows(self, name: str, answer: Value) -> bool:
        return self._is_right(name, answer) or self._is_carried(name, answer)

    def _judge(self, name: str, answer: Value, working: Working | None) -> Mark:
        step = self._key.steps[name]
        if self._problem.is_outdated:
            return Mark(Verdict.PENDING, answer)
        is_right = self._is_right(name, answer)
        if not is_right and not self._is_carried(name, answer):
            mark = self._diagnosed(Mark(Verdict.WRONG, answer, key=step.value), name, working)
            if mark.slips or is_near(answer, step):
                self._carried[name] = answer
            return mark
        mark = Mark(Verdict.CORRECT if is_right else Verdict.CARRIED, answer, key=step.value)
        if working:
            mark = self._backed_by(working, mark, name)
        self._carried[name] = answer
        if is_right:
            self._accepted[name] = answer
        return mark

    def _backed_by(self, working: Working, mark: Mark, name: str) -> Mark:
        """Working that nobody asked for cannot spoil a right result."""
        step, follows = self._key.steps[name], partial(self._follows, name)
        assert isinstance(step, Formula)
        is_required = needs_working(step, self._rules.required)
        if not shown_work.comes_to_it(working, float(mark.read_as or 0), follows):
            verdict = Verdict.WRONG if is_required else mark.verdict
            mark = replace(mark, verdict=verdict, diagnosis=shown_work.NOT_ITS_RESULT)
            lacks_brackets = shown_work.lacks_brackets(working, follows)
            return _with_slips(mark, [shown_work.NO_BRACKETS] * lacks_brackets)
        if not is_required or uses_the_data(working.tree, step, self._key):
            return mark
        path = self._solved_with(self._carried)
        theirs = path.steps.get(name)
        if isinstance(theirs, Formula) and uses_the_data(working.tree, theirs, path):
            return mark
        return replace(mark, verdict=Verdict.WRONG, diagnosis=shown_work.NO_DATA)

    def _diagnosed(self, mark: Mark, name: str, working: Working | None) -> Mark:
        answer = mark.read_as
        assert answer is not None
        path = self._solved_with(self._carried)
        if working and isinstance(step := path.steps.get(name), Formula):
            faults, follows = self._findings.faults, partial(self._follows, name)
            if not (found := faults.get((name, step.expression))):
                found = shown_work.fault_in(working, float(answer), step, path, follows)
                faults[name, step.expression] = found
            mark = shown_work.with_fault(mark, found.fault)
            if found.slips:
                return _with_slips(mark, found.slips)
        return _with_slips(mark, name_slips(answer, name, path, answered=self._carried))

    def _solved_with(self, substitutes: Values) -> Solution:
        """As much of the solution as follows from the student's values."""
        these = tuple(substitutes.items())
        if these not in self._solved:
            self._solved[these] = self._rework(substitutes).solution(warns=False)
        return self._solved[these]

    def _rework(self, substitutes: Values, stop_after: str = "") -> Worksheet:
        calculator, inputs = self._problem.calculator, self._key.inputs
        sheet = Worksheet(calculator.inputs, inputs, substitutes, self._key_results, stop_after)
        sheet.memory = self._key.memory
        with suppress(SolveError, Reached):
            calculator.work(sheet)
        return sheet
