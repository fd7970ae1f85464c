"""Solved variants of a built-in task, from which its text is derived."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice
from random import Random
from typing import Any

from calculators.engine.errors import JointsError
from calculators.engine.expressions import Condition
from calculators.engine.inputs import Choice, S, Sizes, Values
from calculators.engine.solution import Solution
from calculators.engine.text import Text
from calculators.engine.worksheet import Worksheet
from coursework.marking.marks import Rules
from coursework.marking.problem import Problem
from coursework.tasks.exercise import Exercise
from coursework.tasks.generator import draw_givens
from coursework.tasks.vetting import is_fair, is_realistic

_SAMPLES, _ROWS, _MOST_DRAWS = 60, 10, 400


class Inexpressible(JointsError):
    """The format has no way to say what this task's method does."""


@dataclass(frozen=True)
class Sample:
    problem: Problem
    solution: Solution
    # For each pick: every size that it may take, and the condition on that size.
    offers: dict[str, dict[Any, Callable[[Any], Condition]]]


class _Recording(Worksheet):
    offers: dict[str, dict[Any, Callable[[Any], Condition]]]

    def pick(
        self,
        name: str,
        label: Text,
        sizes: Sizes[S],
        candidates: Iterable[S],
        condition: Callable[[S], Condition],
        *others: Any,
        **options: Any,
    ) -> S:
        offered = self.offers[name] = dict.fromkeys(candidates, condition)
        return super().pick(name, label, sizes, offered, condition, *others, **options)


def sample_of(problem: Problem, substitutes: Values | None = None) -> Sample:
    sheet = _Recording(problem.calculator.inputs, problem.inputs(), substitutes)
    sheet.offers = {}
    problem.calculator.work(sheet)
    return Sample(problem, sheet.solution().up_to_the_unknown, sheet.offers)


def _drawn(exercise: Exercise) -> Iterator[Sample]:
    chance = Random(exercise.task.slug)
    for _draw in range(_MOST_DRAWS):
        with suppress(JointsError):
            sample = sample_of(exercise.pose(draw_givens(exercise.task, chance, {})))
            # One that ends before all is asked would never be issued.
            if set(exercise.task.asked) <= set(sample.solution.steps):
                yield sample


def samples_of(exercise: Exercise) -> list[Sample]:
    """As they come, and one for each listed word, so that no table lacks its row."""
    task, chance = exercise.task, Random(0)
    samples = [*map(sample_of, exercise.table), *islice(_drawn(exercise), _SAMPLES)]
    for name, draw in task.drawn.items():
        rest = replace(task, drawn={n: d for n, d in task.drawn.items() if n != name})
        seen = {sample.solution.inputs.get(name) for sample in samples}
        for word in draw if isinstance(draw, tuple | list) else ():
            if isinstance(word, str) and word not in seen:
                with suppress(JointsError):
                    samples.append(
                        sample_of(exercise.pose(draw_givens(rest, chance, {name: word})))
                    )
    return samples


def vetted_rows(exercise: Exercise) -> list[Sample]:
    """The handout's own variants, or such as the task would issue."""
    if exercise.rows:
        return list(map(sample_of, exercise.table))
    task, tolerance = exercise.task, Rules().tolerance
    rows: list[Sample] = []
    # A formula may name any option, and a text knows only those that its table has.
    unseen = {
        (name, option)
        for name, draw in task.drawn.items()
        if isinstance(exercise.calculator.inputs[name], Choice) and isinstance(draw, tuple)
        for option in draw
    }
    for sample in _drawn(exercise):
        key = sample.solution
        is_new = all(sample.problem.givens != row.problem.givens for row in rows)
        is_new &= len(rows) < _ROWS or bool(unseen & key.inputs.items())
        is_sound = is_new and (task.may_fail or key.holds) and is_realistic(task, key)
        if is_sound and is_fair(sample.problem, tolerance):
            rows.append(sample)
            unseen -= key.inputs.items()
        if len(rows) >= _ROWS and not unseen:
            break
    return rows


def with_every_size(sample: Sample) -> Iterator[Sample]:
    """It shows what is looked up for the sizes that no sample happened to pick."""
    for name, offered in sample.offers.items():
        for size in offered if name not in sample.solution.inputs else ():
            with suppress(JointsError):
                yield sample_of(sample.problem, {name: size})
