"""The steps and givens that a problem can do without when only some of its steps are asked."""

from collections.abc import Iterable

from calculators.engine.errors import JointsError
from calculators.engine.inputs import Number, Value, Values
from calculators.engine.solution import Check, Named, Pick, Step, names_used_in
from coursework.marking.problem import LeftOut, Problem

_NUDGES = (0.5, 0.8, 1.25, 2)


def left_out_of(problem: Problem) -> LeftOut:
    """A look-up does not say what it was made by, so each doubtful value is changed to see.

    What cannot be shown to be needless is kept: a spare given is better than a missing one.
    """
    steps = problem.solve().steps
    kept: list[Step] = []
    used: set[str] = set()
    keeps_the_rest = False
    for name, step in reversed(list(steps.items())):
        if (
            name in problem.asked
            or name in used
            or (keeps_the_rest and not isinstance(step, Check))
            or (kept and _bears_on(problem, step, kept))
        ):
            kept.append(step)
            used |= names_used_in(step)
            # A choice may rest on a limit that no nudge reaches.
            keeps_the_rest |= isinstance(step, Named) and not _is_given(step)
    used_at_all = {name for step in steps.values() for name in names_used_in(step)}
    spare = {
        name
        for name in problem.givens.keys() - used
        if _is_spare(problem, name, kept, is_in_a_formula=name in used_at_all)
    }
    return LeftOut(sorted(steps.keys() - {step.name for step in kept}), sorted(spare))


def _is_given(step: Step) -> bool:
    return isinstance(step, Pick) and step.is_given


def _bears_on(problem: Problem, step: Step, kept: list[Step]) -> bool:
    if isinstance(step, Check):
        return False
    others: list[Value]
    if isinstance(step, Named):
        others = [step.too_small.size] if isinstance(step, Pick) and step.too_small else []
    else:
        others = [float(step.value) * nudge for nudge in _NUDGES]
    return not _stay(problem, kept, ((problem.inputs(), {step.name: x}) for x in others))


def _is_spare(problem: Problem, name: str, kept: list[Step], *, is_in_a_formula: bool) -> bool:
    inputs, asked = problem.inputs(), problem.calculator.inputs.get(name)
    if asked is None or name not in inputs:
        return False
    if isinstance(asked, Number) and is_in_a_formula:
        nudged = ({**inputs, name: float(inputs[name]) * nudge} for nudge in _NUDGES)
        return _stay(problem, kept, ((values, {}) for values in nudged))
    if not asked.optional:
        return False
    # An optional given is spare if it only adds steps, as the trial thread does.
    without = {other: value for other, value in inputs.items() if other != name}
    shorter = _results(problem, without, {})
    adds_steps = shorter is not None and shorter.keys() < problem.solve().steps.keys()
    return adds_steps and _stay(problem, kept, [(without, {})])


def _results(problem: Problem, inputs: Values, substitutes: Values) -> Values | None:
    try:
        return problem.calculator.solve(inputs, substitutes).results
    except (JointsError, LookupError):
        return None


def _stay(problem: Problem, kept: list[Step], trials: Iterable[tuple[Values, Values]]) -> bool:
    """Whether some of these inputs and substitutes have a solution, and none moves a kept step."""
    solved = list(filter(None, (_results(problem, *trial) for trial in trials)))
    return bool(solved) and all(each.get(s.name) == s.value for each in solved for s in kept)
