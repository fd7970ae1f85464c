"""A task as an instructor has changed it."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, replace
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
    """A range is a list of values, or any of "low", "high" and "step".

    What is empty stays as it was. Under a table, ranges serve only once its rows run out.
    """
    task = replace(exercise.task, asked=tuple(asked) or exercise.task.asked)
    is_cut = not set(exercise.task.asked) <= set(task.asked)
    exercise = replace(exercise, own_statement=statement, is_cut=is_cut)
    if ranges:
        own = {name: _draw(stored, task.drawn.get(name)) for name, stored in ranges.items()}
        # The task's idea of a realistic size was for its own ranges. That of a margin still holds.
        realistic = task.realistic if task.may_fail else {}
        task = replace(task, drawn={**task.drawn, **own}, realistic=realistic)
        exercise = replace(exercise, rows=())
    if table:
        rows, numbers = [row["givens"] for row in table], [row["number"] for row in table]
        # A coefficient that the table gives is no longer the student's to choose.
        task = replace(task, chosen=[name for name in task.chosen if name not in rows[0]])
        exercise = replace(exercise, rows=rows, row_numbers=numbers)
    return replace(exercise, task=task)


def whole_span(typed: Mapping[str, float], usual: object) -> dict[str, float]:
    """What was not typed is as the task has it."""
    return {**(asdict(usual) if isinstance(usual, Span) else {"step": 1}), **typed}


def _draw(stored: Any, usual: object) -> Draw:
    return Span(**whole_span(stored, usual)) if isinstance(stored, dict) else tuple(stored)
