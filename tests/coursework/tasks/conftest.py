"""Runs a test once for each task of each calculator, so a new one needs no new test."""

from random import Random

import pytest

from coursework.tasks.catalogue import all_exercises
from coursework.tasks.generator import variant_to_issue
from tests.coursework.screw_jack import SCREW_JACK
from tests.support import sample

EXERCISES = [*all_exercises().values(), SCREW_JACK]


@pytest.fixture(scope="session", params=EXERCISES, ids=lambda exercise: exercise.task.slug)
def exercise(request):
    return request.param


@pytest.fixture(scope="session")
def groups(exercise):
    """Dealt at a tolerance of 2 %."""
    chance, dealt = Random(exercise.task.slug), [[] for _group in range(sample(1, full=7))]
    for group in dealt:
        for _student in range(sample(6, full=30)):
            group.append(variant_to_issue(exercise, chance, 0.02, group))
    return dealt


@pytest.fixture(scope="session")
def variants(groups):
    return [problem for group in groups for problem in group]
