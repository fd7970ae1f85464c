"""Draws a variant of an author's own problem.

Their ranges are theirs: if these leave no variant that passes every test, the best one is given.
"""

import time
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from coursework.marking.problem import Problem
from coursework.tasks.vetting import is_fair, is_solvable, stands_apart

# For one variant, so that no text can hold up a class's worth of them for long.
_SECONDS = 0.25
_MOST_VETTED = 4
_MOST_CANDIDATES = 60
_COMPARED_NEIGHBOURS = 12


def best_of(
    candidates: Iterator[Problem],
    tolerance: float,
    group: Sequence[Problem],
    suits: Callable[[Problem], bool],
) -> Problem | None:
    taken, until = [other.givens for other in group], time.thread_time() + _SECONDS
    ranked: list[tuple[tuple[bool, int, bool], int, Problem]] = []
    vetted, tried = 0, []
    for problem in islice(filter(suits, candidates), _MOST_CANDIDATES):
        if problem.givens in tried:
            continue
        tried.append(problem.givens)
        holders, started = taken.count(problem.givens), time.thread_time()
        # One that someone holds was the best there was when they got it.
        is_sound = bool(holders) or is_solvable(problem)
        # Vetting solves it again for each step, which a very long solution cannot afford.
        is_quick = (time.thread_time() - started) * len(problem.solve().steps) < 4 * _SECONDS
        is_good = is_sound and not holders and is_quick and is_fair(problem, tolerance)
        if is_good and stands_apart(problem, group[-_COMPARED_NEIGHBOURS:], tolerance):
            return problem
        ranked.append(((not is_sound, holders, not is_good), len(tried), problem))
        vetted += is_good
        if vetted >= _MOST_VETTED or time.thread_time() > until:
            break
    return min(ranked)[2] if ranked else None
