"""Everything that can be assigned: the presets, and the tasks that calculators declare."""

from collections.abc import Mapping
from functools import cache

from calculators.joints.registry import all_calculators
from coursework.tasks.exercise import Exercise
from coursework.tasks.lab import BOLT_LAB


@cache
def all_exercises() -> Mapping[str, Exercise]:
    declared = (
        Exercise(calculator, task)
        for calculator in all_calculators().values()
        for task in calculator.tasks
    )
    return {exercise.task.slug: exercise for exercise in (BOLT_LAB, *declared)}
