"""Poses an issued variant of an own problem again, by its corrected text."""

from dataclasses import replace

from calculators.engine.errors import InvalidInputs, JointsError
from calculators.engine.inputs import Number
from calculators.engine.text import joined
from calculators.engine.text import message as _
from coursework.marking.problem import Problem, pose
from coursework.tasks.exercise import Exercise


def corrected(issued: Problem, exercise: Exercise) -> Problem:
    """Nothing is asked that was not asked before. A JointsError says why it cannot be done."""
    calculator, task = exercise.calculator, exercise.task
    before, inputs = issued.calculator.inputs, calculator.inputs
    for name, given in inputs.items():
        old = before.get(name)
        if isinstance(old, Number) and isinstance(given, Number) and old.unit != given.unit:
            raise JointsError(_("The unit of “{given}” has changed.", given=given.caption))
        if not (name in issued.givens or name in task.fixed or name in task.chosen):
            raise JointsError(_("It was issued with no value for “{given}”.", given=given.caption))
    givens = {name: value for name, value in issued.givens.items() if name in inputs}
    chosen = [name for name in task.chosen if name not in givens]
    try:
        problem = pose(calculator, {**task.fixed, **givens}, asked=(), chosen=chosen)
    except InvalidInputs as error:
        name, cause = next(iter(error.errors.items()))
        raise JointsError(joined(": ", inputs[name].caption, cause)) from None
    kept = {n: c for n, c in problem.coefficients.items() if n in issued.coefficients}
    usual = {n: value for n, value in problem.default_choices.items() if n not in kept}
    asked = [name for name in problem.solve().steps if name in issued.asked]
    if not asked:
        raise JointsError(_("The new text has none of the steps that were asked."))
    givens = {**problem.givens, **usual}
    return replace(
        problem,
        givens=givens,
        coefficients=kept,
        asked=asked,
        either=task.either,
        scheme=issued.scheme,
    )
