"""Takes a calculator's place for a variant whose key that calculator no longer gives."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from calculators.engine.expressions import Quantity
from calculators.engine.inputs import Choice, Input, Number, Section, Sizes, Value, Values
from calculators.engine.solution import Lookup, Named, Numeric, Solution, Step
from calculators.engine.text import Shown, joined
from calculators.engine.text import message as _
from calculators.engine.typed import tidy
from calculators.engine.units import PLAIN
from calculators.figures.chart import Chart
from calculators.joints.definition import Calculator
from coursework.issued.reading import Kept, read_back
from coursework.marking.problem import Problem

_STORED = _("From the stored answer key.")


@dataclass(frozen=True, kw_only=True, eq=False)
class _StandIn(Calculator):
    solutions: Sequence[Solution]

    def solve(
        self, values: Values, substitutes: Values | None = None, *, digits: int | None = None
    ) -> Solution:
        """The solution that was kept for these values, or else the one that was issued."""
        return next((s for s in self.solutions if s.inputs == values), self.solutions[0])


def outdated(problem: Problem, key: Values, written: Iterable[str]) -> Problem:
    """It shows what was issued, and cannot mark."""
    kept = [entry for text in written if text for entry in read_back(text)]
    if not kept or not _is_of(kept[0].solution, key):
        kept = [_from_the_key_alone(problem, key)]
    inputs: dict[str, Input] = {}
    for asked in (asked for entry in kept for asked in entry.inputs):
        known = inputs.setdefault(asked.name, asked)
        if isinstance(known, Choice) and isinstance(asked, Choice):
            inputs[asked.name] = replace(known, options={**known.options, **asked.options})
    today, solutions = problem.calculator, [entry.solution for entry in kept]
    calculator = _StandIn(
        slug=today.slug,
        title=today.title,
        summary=today.summary,
        sketch=today.sketch,
        figures=today.figures,
        sections=[Section(today.title, list(inputs.values()))],
        charts=[partial(_if_of, entry.solution, chart) for entry in kept for chart in entry.charts],
        weights=today.weights,
        example={},
        method=lambda _sheet: None,
        solutions=solutions,
    )
    # Among them are the inputs that it had gained before the solution was kept.
    gained = {n: x for n, x in solutions[0].inputs.items() if n not in problem.coefficients}
    return replace(problem, calculator=calculator, unstated=gained, is_outdated=True)


def _if_of(own: Solution, chart: Chart, solution: Solution) -> Chart | None:
    return chart if solution.steps is own.steps else None


def _is_of(solution: Solution, key: Values) -> bool:
    return all(name in solution.steps for name in key)


def _from_the_key_alone(problem: Problem, key: Values) -> Kept:
    """For a variant from before solutions were kept: its results, without their formulas."""
    values = {**problem.givens, **problem.default_choices}
    solved = problem.solution_if_any()
    today = solved.steps if solved else {}
    # A blank variant of release 0.1.0 had no key at all.
    results = {**dict.fromkeys(() if key else problem.asked, "—"), **key}
    steps = {name: _result(name, value, today.get(name)) for name, value in results.items()}
    inputs = [_described(name, x, problem.calculator.inputs) for name, x in values.items()]
    return Kept(inputs, Solution(values, steps, warnings=(), headline=None, conclusions=()))


def _described(name: str, value: Value, today: Mapping[str, Input]) -> Input:
    asked = today.get(name)
    label = asked.label if asked else joined("", name)
    if not isinstance(value, str):
        is_number = isinstance(asked, Number)
        return replace(asked, when=None) if asked and is_number else Number(name, label, "")
    shown = asked.options.get(value, value) if isinstance(asked, Choice) else value
    return Choice(name, label, {value: shown})


def _result(name: str, value: Value, today: Step | None) -> Step:
    label = today.label if today else joined("", name)
    step: dict[str, Any] = {"name": name, "label": label, "value": value, "derived": value}
    if isinstance(value, bool):
        return Named(**step, sizes=Sizes(tidy, _verdict, listed=("holds", "fails")), source=_STORED)
    if isinstance(value, str):
        return Named(**step, sizes=Sizes(tidy, str), source=_STORED)
    if isinstance(today, Named):
        return Named(**step, sizes=today.sizes, source=_STORED)
    known = today.quantity if isinstance(today, Numeric) else Quantity(name, "", 0, PLAIN)
    return Lookup(**step, quantity=replace(known, value=value, exact=False), source=_STORED)


def _verdict(holds: Value) -> Shown:
    return _("holds") if holds in (True, "holds") else _("fails")
