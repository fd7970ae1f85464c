"""A task as an instructor has changed it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from calculators.engine.task import Draw, Span
from coursework.tasks.exercise import Exercise


def edited(
    exercise: Exercise,
    statement: str,
    ranges: Mapping[str, Any],
    asked: Sequence[str],
    table: Sequence[Mapping[str, Any]],
) -> Exercise:
    """A range is {"low", "high", "step"} or a list of values. What is empty stays as it was."""
    task = replace(exercise.task, asked=tuple(asked) or exercise.task.asked)
    exercise = replace(exercise, task=task, own_statement=statement)
    if table:
        rows, numbers = [row["givens"] for row in table], [row["number"] for row in table]
        # A coefficient that the table gives is no longer the student's to choose.
        task = replace(task, chosen=[name for name in task.chosen if name not in rows[0]])
        return replace(exercise, task=task, rows=rows, row_numbers=numbers)
    if ranges:
        drawn = {**task.drawn, **{name: _draw(stored) for name, stored in ranges.items()}}
        # The task's idea of a realistic size was for its own ranges. That of a margin still holds.
        realistic = task.realistic if task.may_fail else {}
        return replace(exercise, task=replace(task, drawn=drawn, realistic=realistic), rows=())
    return exercise


def _draw(stored: Any) -> Draw:
    return Span(**stored) if isinstance(stored, dict) else tuple(stored)
