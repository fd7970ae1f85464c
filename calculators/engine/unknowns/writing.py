"""Writes the solution for an unknown: what it rests on, its limits, its value, then the check."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from calculators.engine.errors import NoStandardSize, SolveError
from calculators.engine.expressions import (
    Expression,
    Quantity,
    apply,
    quantities_in,
    rounded_up,
)
from calculators.engine.inputs import SOLVE_FOR, Number, Size, Sizes, Value, Values
from calculators.engine.numbers import displayed_down, displayed_up, round_size
from calculators.engine.rearranging import isolate
from calculators.engine.solution import Check, Formula, Named, Pick, Solution, Step, names_used_in
from calculators.engine.text import Shown, Symbol, Text, joined
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, PLAIN
from calculators.engine.unknowns.limits import Limit, dependents, written_out
from calculators.engine.unknowns.search import Finding, find_number, find_size
from calculators.engine.unknowns.trials import Method, Trials, decisive
from calculators.engine.worksheet import Worksheet

_ANY_START = 10


def solve_for_unknown(sheet: Worksheet, method: Method, samples: Values) -> None:
    unknown = sheet.inputs[sheet.option(SOLVE_FOR)]
    sheet.leave_out(unknown.name)
    standing_in = (name for name, other in sheet.inputs.items() if other.unless == unknown.name)
    may_be_blank = unknown.optional and all(map(sheet.has, standing_in))
    own_pick = _own_pick(sheet, method, unknown.name) if may_be_blank else None
    if own_pick and own_pick[1].holds:
        method(sheet)
        return
    sizes = own_pick[0].sizes if own_pick else unknown.sizes if isinstance(unknown, Size) else None
    series = _series(sizes, own_pick and own_pick[0].value) if sizes else ()
    sample = samples.get(unknown.name, unknown.default)
    start = abs(sample) if sample and not isinstance(sample, str) else _ANY_START

    def search(substitutes: Values, before: Finding | None = None) -> tuple[Trials, Finding]:
        near = float(before.value) if before and not sizes else start
        trials = Trials(sheet.scrap(), method, unknown, near, substitutes)
        if sizes:
            return trials, find_size(trials, series)
        return trials, find_number(trials, has_formulas=bool(before and before.limits))

    if not sheet.memory:
        trials, found = search({})
        fixed = _unmoved(trials, found)
        known = {x.check.name: name for x in found.limits if (name := _twin(x, fixed))}
        sheet.memory.append((trials, found, fixed, known))
    trials, found, fixed, known = sheet.memory[0]
    if own := _write_first(sheet, trials, found, fixed, known):
        trials, found = search(own, found)
    if sizes:
        value = _write_size(sheet, trials, found, sizes)
    elif found.limits:
        value = _write_formulas(sheet, trials, found, known)
    else:
        value = _write_by_trial(sheet, trials, found)
    sheet.finds_the_greatest = found.is_greatest
    headline = _conclude(sheet, trials, found) if not sizes else None
    sheet.resume(method, unknown.name, value, headline)


def _own_pick(sheet: Worksheet, method: Method, name: str) -> tuple[Pick, Solution] | None:
    """If the method itself picks this size when it is left blank."""
    scrap = sheet.scrap()
    try:
        method(scrap)
    except SolveError as error:
        if isinstance(error, NoStandardSize) and error.size == name:
            raise
        return None
    step = scrap.written(name)
    return (step, scrap.solution()) if isinstance(step, Pick) else None


def _series(sizes: Sizes[Any], above: Value | None) -> list[Value]:
    tabled = (sizes.read(key) for table in sizes.tables for key in table.keys)
    series = sorted(sizes.series or dict.fromkeys(tabled), key=sizes.measure)
    return [size for size in series if not above or sizes.measure(size) >= sizes.measure(above)]


def _unmoved(trials: Trials, found: Finding) -> dict[str, Step]:
    """The steps that do not depend on the unknown."""
    solution, name = trials.solved[found.value], trials.unknown.name
    if len(trials.solved) < 2:
        return {}
    moving = {name, *(step.name for step in dependents(solution, name))}
    fixed = {}
    for step in solution.steps.values():
        others = (other.steps.get(step.name) for other in trials.solved.values())
        if (
            step.name in moving
            or moving & names_used_in(step)
            or any(other and other.value != step.value for other in others)
        ):
            moving.add(step.name)
        elif not isinstance(step, Check):
            fixed[step.name] = step
    return fixed


def _twin(limit: Limit, fixed: Mapping[str, Step]) -> str | None:
    """The method's own step for this limit, such as a required length."""
    names = {quantity.name for quantity in quantities_in(limit.formula)}
    for step in fixed.values():
        if (
            isinstance(step, Formula)
            and names_used_in(step) == names
            and math.isclose(step.quantity.evaluate(), limit.value)
        ):
            return step.name
    return None


def _write_first(
    sheet: Worksheet,
    trials: Trials,
    found: Finding,
    fixed: Mapping[str, Step],
    known: Mapping[str, str],
) -> Values:
    """Writes the steps that the checks rest on. Gives those that a student has otherwise."""
    solution = trials.solved[found.value]
    used = {*known.values(), *(check.name for check in decisive(solution))}
    for step in reversed(list(solution.steps.values())):
        if step.name in used or (isinstance(step, Named) and step.name in fixed):
            used |= {step.name, *names_used_in(step)}
    first = [name for name in fixed if name in used]
    steps = [fixed[name] for name in first]
    if scrap := sheet.scrap_as_by_hand({trials.unknown.name: found.value}, first):
        with suppress(SolveError):
            trials.method(scrap)
        steps = list(filter(None, map(scrap.written, first)))
    for step in steps:
        sheet.copy(step)
    is_own = any(step.value != fixed[step.name].value for step in steps)
    return {step.name: step.value for step in steps} if is_own else {}


def _write_size(sheet: Worksheet, trials: Trials, found: Finding, sizes: Sizes[Any]) -> Value:
    check = found.governing
    assert check
    size: Value = sheet.pick(
        trials.unknown.name,
        trials.unknown.label,
        sizes,
        filter(None, (found.too_small, found.value)),
        lambda size: {c.name: c for c in trials.solved[size].checks}[check.name].condition,
        check.unit,
        source=_("by trial, from the condition “{check}”", check=check.label),
        blame=SOLVE_FOR,
        advice=joined(""),
    )
    return size


def _write_by_trial(sheet: Worksheet, trials: Trials, found: Finding) -> Value:
    unknown = trials.unknown
    assert isinstance(unknown, Number)
    source = (
        _("Found by trial: the greatest value that passes the checks below.")
        if found.is_greatest
        else _("Found by trial: the least value that passes the checks below.")
    )
    notation, value = _notation(unknown, is_upper=found.is_greatest), float(found.value)
    quantity = sheet.lookup(unknown.name, unknown.label, notation, value, unknown.unit, source)
    sheet.amend(unknown.name, quantity=replace(quantity, exact=False))
    return quantity.value


def _write_formulas(
    sheet: Worksheet, trials: Trials, found: Finding, known: Mapping[str, str]
) -> Value:
    unknown, limits = trials.unknown, found.limits
    assert isinstance(unknown, Number)
    assert found.governing
    solution, bounds = trials.solved[found.value], []
    for place, limit in enumerate(limits, start=1):
        bound = limit.formula
        if isinstance(twin := sheet.written(known.get(limit.check.name, "")), Formula):
            bound = twin.quantity
        elif limits[1:]:
            bound = sheet.step(
                f"{unknown.name}_by_{limit.check.name}",
                _("{unknown}, by “{check}”", unknown=unknown.label, check=limit.check.label),
                _notation(unknown, is_upper=limit.is_upper, primes=place),
                limit.formula,
                PLAIN if unknown.unit is COUNT else unknown.unit,
            )
            if limit.is_upper != found.is_greatest:
                sheet.amend(bound.name, remark=_("This is an upper limit."))
            _carry_slips(sheet, solution, unknown.name, limit, bound)
        if limit.is_upper == found.is_greatest:
            bounds.append(bound)
    formula: Expression = bounds[0]
    if bounds[1:]:
        formula = apply("min" if found.is_greatest else "max", *bounds)
    if trials.is_count:
        formula = apply("floor_to", formula) if found.is_greatest else rounded_up(formula)
    # A lone quantity may be the allowable load itself, brackets and all.
    notation = _notation(unknown, is_upper=found.is_greatest and not isinstance(formula, Quantity))
    result = sheet.step(unknown.name, unknown.label, notation, formula, unknown.unit)
    remark = (
        _("The condition “{check}” governs.") if bounds[1:] else _("From the condition “{check}”.")
    )
    sheet.amend(unknown.name, remark=remark.fill(check=found.governing.label))
    if formula is limits[0].formula:
        _carry_slips(sheet, solution, unknown.name, limits[0], result)
    return result.value


def _carry_slips(
    sheet: Worksheet, solution: Solution, unknown: str, limit: Limit, result: Quantity
) -> None:
    """A slip that is known for a step that has been written into the limit is one of the limit."""
    moving = {step.name for step in dependents(solution, unknown)}
    for slip in (slip for slip in solution.slips if slip.name in moving):
        for wrong in slip.instead:
            with suppress(SolveError):
                conditions = written_out(solution, unknown, {slip.name: wrong}) or {}
                condition = conditions.get(limit.check.name)
                formula = None if condition is None else isolate(condition, unknown)
                if formula and formula != limit.formula:
                    sheet.slip(result, formula, hint=slip.hint)


def _notation(unknown: Number, *, is_upper: bool, primes: int = 0) -> str | Text:
    """An allowable load stands in square brackets."""
    powers = unknown.unit.dimension.powers
    is_load = is_upper and powers and powers.force and not str(unknown.notation).startswith("[")
    parts: Sequence[Shown] = ("[", unknown.notation, "]") if is_load else (unknown.notation,)
    marks = "′" * primes
    return joined("", *parts, marks) if is_load or marks else unknown.notation


def _conclude(sheet: Worksheet, trials: Trials, found: Finding) -> Text:
    """Gives the headline. A limit is rounded to its safe side, so the printed value passes."""
    unknown, value = trials.unknown, float(found.value)
    assert isinstance(unknown, Number)
    edge = unknown.unit.amount((displayed_down if found.is_greatest else displayed_up)(value))
    symbol = Symbol(unknown.notation)
    headline = joined(" ≤ " if found.is_greatest else " ≥ ", symbol, edge)
    if found.other_end:
        upper = unknown.unit.amount(displayed_down(found.other_end))
        headline = joined(" ≤ ", edge, symbol, upper)
    sheet.conclude(_("The checks hold for {range}.", range=headline))
    if found.governing:
        sheet.conclude(_("The condition “{check}” governs.", check=found.governing.label))
    if unknown.unit is MM and not found.is_greatest and trials.passes(size := round_size(value)):
        sheet.conclude(_("Take {size}.", size=joined(" = ", symbol, MM.amount(size))))
    return headline
