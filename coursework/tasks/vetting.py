"""The tests that a variant must pass before anyone is given it."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from random import Random
from statistics import fmean

from calculators.engine.errors import SolveError
from calculators.engine.expressions import operations_in
from calculators.engine.inputs import Values
from calculators.engine.numbers import HAND_DIGITS
from calculators.engine.solution import Check, Formula, Named, Pick, Solution, Step
from calculators.engine.task import Task
from coursework.marking.answers import agrees
from coursework.marking.examiner import is_faultless
from coursework.marking.problem import Problem

# With more coefficients than this, only some corners of their ranges are tried.
_MOST_EXHAUSTED = 5


def is_realistic(task: Task, key: Solution) -> bool:
    is_whole = task.realistic.keys() <= key.steps.keys()
    return not key.warnings and is_whole and keeps_its_margins(task, key)


def keeps_its_margins(task: Task, key: Solution) -> bool:
    ranges = task.realistic.items()
    return all(_measure(key.steps[name]) in usual for name, usual in ranges if name in key.steps)


def is_fair(problem: Problem, tolerance: float) -> bool:
    """Whether any sound way of solving it gets to full marks."""
    try:
        keys = [problem.solve(reading) for reading in problem.readings]
        return (
            all(_is_clear_of_boundaries(key, tolerance) for key in keys)
            and all(_is_whole(problem, problem.solve(corner)) for corner in corners(problem))
            and is_faultless(problem, _key_answers(problem), tolerance)
            and is_faultless(problem, _hand_answers(problem), tolerance)
        )
    except SolveError:
        return False


def is_solvable(problem: Problem) -> bool:
    """Whether it has every asked step, whatever a student chooses."""
    solutions = map(problem.solution_if_any, corners(problem))
    return all(solved and set(problem.asked) <= set(solved.steps) for solved in solutions)


def stands_apart(problem: Problem, others: Sequence[Problem], tolerance: float) -> bool:
    """Whether copying between this variant and any of the others would not pay."""
    pairs = [pair for other in others for pair in ((problem, other), (other, problem))]
    if pairs and fmean(_shared_steps(mine, theirs, tolerance) for mine, theirs in pairs) >= 0.5:
        return False
    return not any(is_faultless(mine, _key_answers(theirs), tolerance) for mine, theirs in pairs)


def _measure(step: Step) -> float:
    if isinstance(step, Check):
        return step.utilisation
    return step.sizes.measure(step.value) if isinstance(step, Named) else float(step.value)


def _is_clear_of_boundaries(key: Solution, tolerance: float) -> bool:
    steps = list(key.steps.values())
    if key.unknown in key.steps:
        # The check that follows is on its boundary by design.
        del steps[list(key.steps).index(key.unknown) + 1 :]
    utilisations = [step.utilisation for step in steps if isinstance(step, Check)]
    for step in steps:
        if isinstance(step, Pick):
            trials = filter(None, (step.fitting, step.too_small, *step.passed_over))
            utilisations += [trial.condition.utilisation for trial in trials]
        elif isinstance(step, Formula):
            for rounding in (o for o in operations_in(step.expression) if o.operator == "ceil"):
                count, whole = rounding.operands[0].evaluate(), rounding.evaluate()
                # In a large count, the next is within the tolerance wherever it lies.
                utilisations += [
                    count / n for n in (whole, whole - 1) if n > 0 and n * tolerance < 1
                ]
    # Either side of a condition may be the one that is out.
    return all(min(share, 1 / share) < 1 - tolerance for share in utilisations if share > 0)


def _is_whole(problem: Problem, solution: Solution) -> bool:
    return not solution.warnings and all(name in solution.steps for name in problem.asked)


def corners(problem: Problem) -> Iterator[Values]:
    ends = [(c.allowed.low, c.allowed.high) for c in problem.coefficients.values()]
    every: Iterable[tuple[float, ...]] = product(*ends)
    if len(ends) > _MOST_EXHAUSTED:
        chance = Random(0)
        some = (tuple(map(chance.choice, ends)) for _corner in range(2**_MOST_EXHAUSTED))
        every = [*zip(*ends, strict=True), *some]
    for corner, reading in product(every, problem.readings):
        yield {**dict(zip(problem.coefficients, corner, strict=True)), **reading}


def _key_answers(problem: Problem) -> Values:
    return {**problem.default_choices, **problem.solve().results}


def _hand_answers(problem: Problem) -> Values:
    """Each result rounded to three figures before the next step uses it."""
    solution = problem.calculator.solve(problem.inputs(), digits=HAND_DIGITS)
    return {**problem.default_choices, **solution.results}


def _shared_steps(mine: Problem, theirs: Problem, tolerance: float) -> float:
    """The share of my computed steps that their key would get right."""
    steps, their_steps = mine.solve().steps, theirs.solve().steps
    computed = [name for name in mine.asked if isinstance(steps[name], Formula)]
    shared = sum(agrees(their_steps[name].value, steps[name], tolerance) for name in computed)
    return shared / max(len(computed), 1)
