"""The steps that a task can ask, whatever an instructor has made of it."""

from collections.abc import Sequence
from random import Random

from calculators.engine.errors import InvalidInputs, JointsError, SizeNeeded
from calculators.engine.solution import Check, Formula, Pick, Solution, Step
from calculators.engine.text import Text, joined
from calculators.engine.text import message as _
from coursework.tasks.exercise import Exercise
from coursework.tasks.generator import draw_givens

_SAMPLES, _MOST_DRAWS = 12, 200


def askable(exercise: Exercise, samples: Sequence[Solution] = ()) -> dict[str, Step]:
    """Those that every sample has. If none can be drawn, the error is that of the first try."""
    first, *others = samples or _samples(exercise)
    steps = first.up_to_the_unknown.steps.values()
    return {
        step.name: step
        for step in steps
        if all(step.name in other.steps for other in others)
        and step.name not in exercise.task.chosen
        and not (isinstance(step, Pick) and step.is_given)
    }


def findable(exercise: Exercise) -> list[str]:
    """The unknowns that it has in its present mode."""
    calculator = exercise.calculator
    try:
        modes = _samples(exercise, count=1)[0].inputs
    except JointsError:
        return list(calculator.unknowns)
    return [name for name in calculator.unknowns if calculator.inputs[name].applies(modes)]


def fitted(asked: Sequence[str], before: Sequence[str], steps: dict[str, Step]) -> list[str]:
    """What was asked and still can be, and the results that the change has brought."""
    new = [s for s in steps.values() if s.name not in before and isinstance(s, Formula | Check)]
    wanted = {*asked, *(step.name for step in new)}
    last = list(steps)[-1:]
    if not wanted & steps.keys() or last[0] not in before:
        wanted.update(last)
    return [name for name in steps if name in wanted]


def _samples(exercise: Exercise, count: int = _SAMPLES) -> list[Solution]:
    solved: list[Solution] = []
    refusal: JointsError | None = None
    chance = Random(0)
    for row in exercise.rows[:_MOST_DRAWS] or [{}] * _MOST_DRAWS:
        try:
            givens = row or draw_givens(exercise.task, chance, {})
            solved.append(exercise.pose(givens).solve())
        except JointsError as error:
            refusal = refusal or error
        if len(solved) == count and (count == 1 or not exercise.rows):
            break
    if refusal and not solved:
        raise JointsError(joined(" ", _("No variant can be made."), explained(exercise, refusal)))
    return solved


def explained(exercise: Exercise, error: JointsError) -> Text:
    """With the label of each input at fault."""
    inputs = exercise.calculator.inputs
    errors = error.errors if isinstance(error, InvalidInputs) else {}
    if isinstance(error, SizeNeeded):
        errors = {error.field: error.message}
    named = [
        joined(". ", inputs[n].label, why) if n in inputs else why for n, why in errors.items()
    ]
    return joined(" ", *named) if named else error.message
