"""A task as an instructor has changed it."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, replace
from typing import Any

from calculators.engine.inputs import SOLVE_FOR, Values
from calculators.engine.task import Draw, Span, Task
from coursework.tasks.exercise import Exercise
from coursework.tasks.own_table import completed
from coursework.tasks.variant_tables import Reading, VariantTable, reread


def edited(
    exercise: Exercise,
    statement: str,
    ranges: Mapping[str, Any],
    asked: Sequence[str],
    table: Sequence[Mapping[str, Any]],
    conventions: Values | None = None,
) -> Exercise:
    """A range is a list of values, or any of "low", "high" and "step".

    An input with no range stays as it was, and one with an empty list is left out. Under a table,
    what is drawn serves only once its rows run out.
    """
    original = exercise.task
    task = replace(original, asked=tuple(asked) or original.asked)
    in_the_table = table[0]["givens"] if table else {}
    if ranges:
        task = _with_ranges(task, ranges)
    if ranges.keys() & {*task.drawn, *next(iter(exercise.rows), ())}:
        exercise = replace(exercise, rows=(), tables=())
    if table:
        rows, numbers = [row["givens"] for row in table], [row["number"] for row in table]
        exercise = replace(exercise, rows=rows, row_numbers=numbers, tables=())
    own = {*ranges, *in_the_table}
    course = {name: value for name, value in (conventions or {}).items() if name not in own}
    # A coefficient that is given is no longer the student's to choose.
    settled = {*own, *course, *ranges.get(SOLVE_FOR, ())}
    task = replace(
        task,
        chosen=[name for name in task.chosen if name not in settled],
        either={name: options for name, options in task.either.items() if name not in settled},
    )
    recast = [name for name in sorted(own) if _outgrows_the_wording(exercise, name, ranges)]
    return replace(
        exercise,
        task=replace(task, shows_formulas=task.shows_formulas or bool(recast)),
        own_statement=statement,
        conventions=course,
        is_cut=not set(original.asked) <= set(task.asked),
        recast=recast,
        is_turned=SOLVE_FOR in ranges,
    )


def with_tables(
    exercise: Exercise,
    stored: Sequence[Mapping[str, Any]],
    readings: Sequence[Reading],
    by_column: Mapping[str, Reading],
) -> Exercise:
    """A built-in task with the printed tables that its rows came from, and what reads them."""
    if not exercise.rows or not (stored or readings):
        return exercise
    tables = list(map(VariantTable.from_json, stored)) or exercise.printed_tables
    return replace(exercise, tables=reread(tables, readings, by_column), complete=completed)


def _with_ranges(task: Task, ranges: Mapping[str, Any]) -> Task:
    fixed = {name: value for name, value in task.fixed.items() if name not in ranges}
    drawn = dict(task.drawn)
    for name, stored in ranges.items():
        if isinstance(stored, list) and len(stored) == 1 and name not in drawn:
            # So that it holds for the rows of a table too.
            fixed[name] = stored[0]
        elif stored:
            drawn[name] = _draw(stored, task.drawn.get(name))
    # The task's idea of a realistic size was for its own ranges. That of a margin still holds.
    keeps_margins = task.may_fail or ranges.keys() == {SOLVE_FOR}
    return replace(
        task,
        fixed=fixed,
        drawn=drawn,
        realistic=task.realistic if keeps_margins else {},
        # What is left out is still drawn, since other givens may be drawn to suit it.
        left_blank=[name for name, stored in ranges.items() if not stored],
    )


def _outgrows_the_wording(exercise: Exercise, name: str, ranges: Mapping[str, Any]) -> bool:
    """Whether the task's own words could be untrue of its variants with this input set."""
    inputs, stored = exercise.calculator.own_inputs, ranges.get(name)
    if name not in inputs or inputs[name].is_convention:
        return False
    usual = exercise.task.drawn.get(name)
    is_a_mode = any(other.when and other.when.choice == name for other in inputs.values())
    if is_a_mode and isinstance(stored, list) and isinstance(usual, Sequence):
        return not stored or not set(stored) <= set(usual)
    return stored == [] or name not in exercise.usual_givens


def whole_span(typed: Mapping[str, float], usual: object) -> dict[str, float]:
    """What was not typed is as the task has it."""
    return {**(asdict(usual) if isinstance(usual, Span) else {"step": 1}), **typed}


def _draw(stored: Any, usual: object) -> Draw:
    return Span(**whole_span(stored, usual)) if isinstance(stored, dict) else tuple(stored)
