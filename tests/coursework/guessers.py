"""Students who calculate nothing. Each knows every answer to within three times."""

from fractions import Fraction

from calculators.engine.solution import Check, Named, Pick
from calculators.engine.units import COUNT
from coursework.marking.answers import is_calculated
from coursework.marking.examiner import mark
from tests.coursework.by_hand import _step, three_figures

SPREAD = 3


def _invented(step, chance):
    value = step.value * SPREAD ** chance.uniform(-1, 1)
    return max(round(value), 1) if step.quantity.unit is COUNT else three_figures(value)


def _wildly(step, chance):
    if isinstance(step, Check):
        return chance.choice([True, False])
    if isinstance(step, Named):
        return chance.choice(step.sizes.listed) if step.sizes.listed else ""
    return _invented(step, chance)


def verdicts_alone(problem, chance, last):
    """Says “holds”, and next time “fails”."""
    steps = problem.solve().steps
    return {n: not last.get(n) for n in problem.asked if isinstance(steps[n], Check)}


def invented_numbers(problem, chance, last):
    """Makes up each number, and takes the size, its table's row and the verdict that follow."""
    typed, steps, has_a_size = {}, problem.solve().steps, False
    for name in problem.asked:
        has_a_size |= isinstance(steps[name], Pick)
        follows = isinstance(steps[name], Check) or (has_a_size and not is_calculated(steps[name]))
        theirs = follows and _step(problem, typed, name)
        answer = theirs.value if theirs else _wildly(steps[name], chance)
        if answer != "":
            typed[name] = answer
    return typed


def rising_numbers(problem, chance, last):
    """Goes up by the width of the tolerance at each attempt."""
    steps, typed = problem.solve().steps, {}
    for name in problem.asked:
        is_rising = name in last and is_calculated(steps[name])
        typed[name] = 1.04 * last[name] if is_rising else _wildly(steps[name], chance)
    return typed


GUESSERS = (verdicts_alone, invented_numbers, rising_numbers)


def best_of(attempts, guesser, problem, chance, rules):
    """They keep whatever the marker calls right."""
    best, typed, kept = Fraction(0), {}, {}
    for _attempt in range(attempts):
        typed = guesser(problem, chance, typed) | kept
        marking = mark(problem, problem.default_choices | typed, rules)
        kept = {n: typed[n] for n in problem.asked if marking.marks[n].verdict == "correct"}
        best = max(best, marking.score)
    return best
