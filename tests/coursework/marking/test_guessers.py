"""What guessing earns over all tasks. With -s it prints the shares that it measures."""

from random import Random
from statistics import fmean

import pytest

from coursework.marking.marks import Rules
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.generator import variant_to_practise
from tests.coursework.guessers import GUESSERS, best_of
from tests.support import TIMES

ATTEMPTS = 3


@pytest.fixture(scope="module")
def problems():
    seeds = range(1, 1 + 4 * TIMES)
    return {s: [variant_to_practise(e, seed) for seed in seeds] for s, e in all_exercises().items()}


@pytest.mark.full
@pytest.mark.parametrize("guesser", GUESSERS)
def test_guessers_average_under_a_tenth(problems, guesser):
    def by_task(attempts, rules):
        chance = Random(1)
        return {
            slug: fmean(best_of(attempts, guesser, problem, chance, rules) for problem in some)
            for slug, some in problems.items()
        }

    once, released = by_task(1, Rules()), by_task(1, Rules(is_strict=False))
    earned = by_task(ATTEMPTS, Rules())
    worst = max(earned, key=earned.get)
    print(
        f"\n{guesser.__name__}: {fmean(once.values()):.1%} at one attempt "
        f"({fmean(released.values()):.1%} by the older rules), {fmean(earned.values()):.1%} "
        f"at {ATTEMPTS}; most in {worst}, {earned[worst]:.0%}"
    )
    assert fmean(earned.values()) < 0.1
