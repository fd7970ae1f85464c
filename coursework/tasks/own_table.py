"""Turns the rows of a department's variant table into problems, or says what is wrong."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from random import Random
from typing import Any

from calculators.engine.errors import JointsError, SolveError
from calculators.engine.inputs import Values
from calculators.engine.numbers import Converted, printed
from calculators.engine.rows import Rows
from calculators.engine.text import Shown, Text, joined
from calculators.engine.text import message as _
from coursework.marking.marks import Rules
from coursework.marking.problem import Problem
from coursework.tasks.asking import explained
from coursework.tasks.exercise import Exercise
from coursework.tasks.generator import draw_givens
from coursework.tasks.variant_tables import VariantTable
from coursework.tasks.vetting import corners, is_fair, is_realistic

_MOST_DRAWS = 60


@dataclass
class CheckedTable:
    # As `Part.table` stores them.
    rows: list[dict[str, Any]] = field(default_factory=list)
    faults: list[Text] = field(default_factory=list)
    remarks: list[Text] = field(default_factory=list)


def table_columns(exercise: Exercise) -> list[str]:
    """The givens that a table usually sets: those that the statement allows for."""
    inputs = exercise.calculator.inputs
    return [name for name in exercise.usual_givens if not isinstance(inputs[name], Rows)]


def all_columns(exercise: Exercise) -> list[str]:
    others = [n for n, x in exercise.calculator.own_inputs.items() if not isinstance(x, Rows)]
    return list(dict.fromkeys([*table_columns(exercise), *others]))


def _under(exercise: Exercise, given: Values) -> Exercise:
    """It draws only what a table with these columns lacks."""
    task = exercise.task
    drawn = {
        name: draw
        for name, draw in task.drawn.items()
        if name not in given and name not in task.fixed
    }
    chosen = [name for name in task.chosen if name not in given]
    return replace(
        exercise,
        task=replace(task, drawn=drawn, chosen=chosen),
        conventions={n: x for n, x in exercise.conventions.items() if n not in given},
        recast=[*exercise.recast, *(given.keys() - set(exercise.usual_givens))],
    )


def completed(exercise: Exercise, values: Values, number: int) -> Values:
    """For a combination of rows that was not checked at the import. A JointsError if none suit."""
    whole = _under(exercise, values)
    return _completed(whole, _as_printed(values), Random(number), Rules().tolerance)[0]


def _as_printed(values: Values) -> Values:
    """The key must follow from the givens as they are printed."""
    return {n: printed(x) if isinstance(x, Converted) else x for n, x in values.items()}


def as_stored(table: VariantTable) -> dict[str, Any]:
    rows = [replace(row, values=_as_printed(row.values)) for row in table.rows]
    return replace(table, rows=rows).to_json()


def check_table(
    exercise: Exercise,
    rows: Sequence[tuple[int, Values]],
    tolerance: float,
    labels: Mapping[int, Shown] | None = None,
) -> CheckedTable:
    """Givens that the table lacks are drawn for each row, as for a generated variant."""
    exercise, checked = _under(exercise, rows[0][1]), CheckedTable()
    if drawn := exercise.task.drawn:
        lacking = joined("; ", *(exercise.calculator.inputs[name].label for name in drawn))
        checked.remarks.append(
            _("Not in the table, and so drawn for each variant: {givens}.", givens=lacking)
        )
    for number, values in rows:
        where = _("Variant {number}:", number=(labels or {}).get(number, number))
        try:
            givens, remarks = _completed(exercise, _as_printed(values), Random(number), tolerance)
        except JointsError as error:
            checked.faults.append(joined(" ", where, explained(exercise, error)))
        else:
            checked.rows.append({"number": number, "givens": dict(givens)})
            checked.remarks += [joined(" ", where, remark) for remark in remarks]
    return checked


def _completed(
    exercise: Exercise, values: Values, chance: Random, tolerance: float
) -> tuple[Values, list[Text]]:
    usable: list[tuple[Values, list[Text]]] = []
    refusal = JointsError(_("No values for the other givens suit this row."))
    for draw in range(2 * _MOST_DRAWS if exercise.task.drawn else 1):
        try:
            givens = draw_givens(exercise.task, chance, values)
            # What is drawn should suit the row, for as long as there is hope of that.
            is_early = exercise.task.drawn and draw < _MOST_DRAWS
            if is_early and not is_realistic(exercise.task, exercise.pose(givens).solve()):
                continue
            usable.append((givens, _remarks(exercise.pose(givens), tolerance)))
        except JointsError as error:
            refusal = error
            continue
        if not usable[-1][1]:
            return usable[-1]
        if len(usable) == _MOST_DRAWS:
            break
    if not usable:
        raise refusal
    return usable[0]


def _remarks(problem: Problem, tolerance: float) -> list[Text]:
    for corner in corners(problem):
        try:
            steps = problem.solve(corner).steps
        except SolveError as error:
            if not problem.coefficients:
                raise
            at_some = _("With some of the coefficients that a student may choose:")
            raise JointsError(joined(" ", at_some, error.message)) from None
        if not set(problem.asked) <= set(steps):
            raise JointsError(_("Its solution does not have all the steps that are asked."))
    if warnings := problem.solve().warnings:
        return [warning.message for warning in warnings]
    if is_fair(problem, tolerance):
        return []
    return [
        _(
            "A size or a verdict is close to changing, so rounding may tip it. What follows from "
            "a student’s own accepted values is marked right."
        )
    ]
