"""Draws variants of a task until one passes every test."""

import hashlib
import math
import time
from collections.abc import Callable, Iterator, Sequence
from random import Random

from calculators.engine.errors import JointsError
from calculators.engine.inputs import Value, Values
from calculators.engine.numbers import canonical, significant
from calculators.engine.task import Draw, Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import PERCENT
from coursework.marking.marks import Rules
from coursework.marking.problem import Problem
from coursework.tasks.authored import best_of
from coursework.tasks.exercise import Exercise
from coursework.tasks.vetting import (
    is_fair,
    is_realistic,
    is_solvable,
    keeps_its_margins,
    stands_apart,
)

_MOST_DRAWS = 8000
_AUTHORED_SECONDS = 1
_SPLIT_DRAWS = 80
# Comparing every pair of a larger group would take too long.
_COMPARED_NEIGHBOURS = 49


class NoVariant(JointsError):
    """The task's ranges hold no further variant that passes the tests."""


def variant_to_issue(
    exercise: Exercise,
    chance: Random,
    tolerance: float,
    group: Sequence[Problem] = (),
    suits: Callable[[Problem], bool] = lambda _problem: True,
) -> Problem:
    """A variant unlike those that `group` already has."""
    taken = [other.givens for other in group]
    if exercise.is_drawn_freely and (
        best := best_of(_authored(exercise, chance, for_practice=False), tolerance, group, suits)
    ):
        return best
    for problem in (
        () if exercise.is_drawn_freely else _candidates(exercise, chance, for_practice=False)
    ):
        if (
            problem.givens not in taken
            and suits(problem)
            and is_fair(problem, tolerance)
            and stands_apart(problem, group[-_COMPARED_NEIGHBOURS:], tolerance)
        ):
            return problem
    raise NoVariant(
        _(
            "“{task}” has too few fair variants for this group at a tolerance of {tolerance}. "
            "It needs a lower tolerance, wider ranges or a smaller group.",
            tolerance=PERCENT.amount(100 * tolerance),
            task=exercise.task.title,
        )
    )


def variant_to_practise(exercise: Exercise, seed: int, issued: Sequence[Values] = ()) -> Problem:
    """The same seed gives the same variant. It is never a generated one, nor one of `issued`."""
    in_the_table = [*(problem.givens for problem in exercise.table), *issued]
    chance, tolerance = Random(f"{exercise.task.slug} {seed}"), Rules().tolerance

    def is_free(problem: Problem) -> bool:
        return not any(row.items() <= problem.givens.items() for row in in_the_table)

    if exercise.is_drawn_freely:
        free = filter(is_free, _authored(exercise, chance, for_practice=True))
        found = (problem for problem in free if is_solvable(problem))
    else:
        free = filter(is_free, _candidates(exercise, chance, for_practice=True))
        found = (problem for problem in free if is_fair(problem, tolerance))
    for problem in found:
        return problem
    raise NoVariant(_("“{task}” has no variants for practice.", task=exercise.task.title))


def _authored(exercise: Exercise, chance: Random, *, for_practice: bool) -> Iterator[Problem]:
    """Each once. They may be few, so the other half of the split follows this one."""
    task, until = exercise.task, time.thread_time() + _AUTHORED_SECONDS
    seen: list[Values] = []
    for draw in range(_MOST_DRAWS // 20 if task.drawn else 1):
        if time.thread_time() > until:
            return
        try:
            givens = draw_givens(task, chance, {})
            if givens and draw < _SPLIT_DRAWS and _is_kept_for_practice(givens) != for_practice:
                continue
            if givens in seen:
                continue
            seen.append(givens)
            problem = exercise.pose(givens)
            key = problem.solve()
        except JointsError:
            continue
        # The task's own margins are kept for as long as there is hope of them.
        is_late = draw >= 2 * _SPLIT_DRAWS or time.thread_time() > until - _AUTHORED_SECONDS / 2
        is_sensible = is_late or keeps_its_margins(task, key)
        if key.is_wanted and is_sensible:
            yield problem


def _candidates(exercise: Exercise, chance: Random, *, for_practice: bool) -> Iterator[Problem]:
    task = exercise.task
    # Settled first, so that the verdict cannot be guessed from which is the easier to draw.
    must_hold = not task.may_fail or chance.random() < 0.5
    for _draw in range(_MOST_DRAWS):
        try:
            givens = draw_givens(task, chance, {})
            if _is_kept_for_practice(givens) != for_practice:
                continue
            problem = exercise.pose(givens)
            key = problem.solve()
        except JointsError:
            continue
        asked = (check.value for check in key.checks if check.name in task.asked)
        if (key.holds and all(asked)) == must_hold and is_realistic(task, key):
            yield problem


def _is_kept_for_practice(drawn: Values) -> bool:
    """Splits all possible variants in two. Changing this would let practice show issued ones."""
    spelled = sorted(
        f"{name}={value if isinstance(value, str) else canonical(value)}"
        for name, value in drawn.items()
    )
    return hashlib.sha256(" ".join(spelled).encode()).digest()[0] % 2 == 0


def draw_givens(task: Task, chance: Random, known: Values) -> Values:
    givens = dict(known)
    for name, draw in task.drawn.items():
        try:
            givens[name] = _draw(draw(givens) if callable(draw) else draw, chance)
        except (LookupError, ValueError):
            # An instructor's values may lie where a given that depends on them has no range.
            raise NoVariant(_("No values for the other givens suit this row.")) from None
    return givens


def _draw(draw: Draw, chance: Random) -> Value:
    if not isinstance(draw, Span):
        return chance.choice(draw)
    first, last = draw.multiples
    if first > 0:
        # Evenly by ratio, since a tolerance tells values apart by their ratio.
        multiple = round(math.exp(chance.uniform(math.log(first - 0.5), math.log(last + 0.5))))
    else:
        multiple = chance.randint(first, last)
    return significant(multiple * draw.step, 10)
