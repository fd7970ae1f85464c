"""Finds numbers for a worked example that give away no student's answers."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

from calculators.engine.errors import JointsError
from calculators.engine.inputs import Value, Values
from calculators.engine.numbers import significant
from coursework.marking.problem import Problem
from coursework.tasks.exercise import Exercise
from coursework.tasks.generator import variant_to_practise

_MOST_TRIED, _MOST_COMPARED, _SEEDS = 40, 4, 16
# Such as one size among four answers, which some student of a group is bound to have.
_HARMLESS_SHARE = 0.25
_SCALES = (1.15, 0.85, 1.4, 0.7)


@dataclass(frozen=True)
class Answers:
    """One variant, as far as an example could give it away."""

    givens: Values
    key: Values
    asked: Sequence[str]

    @classmethod
    def of(cls, problem: Problem) -> "Answers":
        solution = problem.solution_if_any()
        return cls(problem.givens, solution.results if solution else {}, problem.asked)

    def share_in(self, example: "Answers", tolerance: float) -> float:
        """Of its answers, how many the example has too. A verdict is one of two, so is left out."""
        if self.givens.items() <= example.givens.items():
            return 1
        told = [name for name in self.asked if not isinstance(self.key.get(name, True), bool)]
        fitting = sum(_fits(example.key.get(name), self.key[name], tolerance) for name in told)
        return fitting / max(len(told), 1)


def _fits(answer: Value | None, key: Value, tolerance: float) -> bool:
    if answer is None or isinstance(answer, str) or isinstance(key, str):
        return answer == key
    return math.isclose(answer, key, rel_tol=tolerance)


def example_for(exercise: Exercise, held: Sequence[Answers], tolerance: float) -> Problem | None:
    """The same again for the same `held`. None if every one that was tried fits somebody's key."""
    safe: list[tuple[float, Problem]] = []
    for problem in islice(filter(_is_sound, _candidates(exercise)), _MOST_TRIED):
        example = Answers.of(problem)
        worst = max((theirs.share_in(example, tolerance) for theirs in held), default=0)
        if worst <= _HARMLESS_SHARE:
            return problem
        if worst < 1:
            safe.append((worst, problem))
        if len(safe) == _MOST_COMPARED:
            break
    return min(safe, key=lambda each: each[0])[1] if safe else None


def _is_sound(problem: Problem) -> bool:
    solution = problem.solution_if_any()
    return solution is not None and set(problem.asked) <= set(solution.steps)


def _candidates(exercise: Exercise) -> Iterator[Problem]:
    own = exercise.brief.example
    if own and exercise.rows and own.keys() >= exercise.rows[0].keys():
        with suppress(JointsError):
            yield exercise.pose(own)
    for row in _rows_out_of_the_table(exercise):
        with suppress(JointsError):
            yield exercise.pose(row)
    if exercise.task.drawn:
        with suppress(JointsError):
            drawn = exercise.beyond_the_table(1) if exercise.rows else exercise
            # Practice has half of all the variants to itself.
            yield from (variant_to_practise(drawn, seed) for seed in range(_SEEDS))


def _rows_out_of_the_table(exercise: Exercise) -> Iterator[Mapping[str, object]]:
    """Each has a value that its column lacks, so that no cipher can come to it."""
    rows = [
        {name: x.givens[name] for name in exercise.rows[0] if name in x.givens}
        for x in exercise.table
    ]
    columns = {
        name: {row.get(name) for row in rows}
        for name, value in (rows[0] if rows else {}).items()
        if not isinstance(value, str | bool)
    }
    for name in sorted(columns, key=lambda name: -len(columns[name]))[:2]:
        for row in (row for row in rows[:: len(rows) // 3 or 1] if name in row):
            values = (significant(float(row[name]) * scale, 2) for scale in _SCALES)
            yield from ({**row, name: value} for value in values if value not in columns[name])
