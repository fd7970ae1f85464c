"""A student with a pocket calculator, who may slip.

Slips are made by putting wrong numbers into the calculator, not by altering its trees as the
marker does, so the two do not share their mistakes.
"""

import math
from collections import Counter
from contextlib import suppress

from calculators.engine.errors import SolveError
from calculators.engine.expressions import Operation, Quantity, quantities_in
from calculators.engine.solution import Check, Formula, Lookup, Pick
from calculators.engine.units import ANGLE, FORCE, TORQUE
from calculators.engine.worksheet import Worksheet


def three_figures(value):
    return float(f"{value:.3g}") if isinstance(value, float) else value


def _steps(problem, written):
    sheet = Worksheet(problem.calculator.inputs, problem.inputs(), written)
    with suppress(SolveError):
        problem.calculator.method(sheet)
    return sheet.solution().steps


def work(problem, written=None):
    """Finish the notebook, at three figures. None if it runs off the end of a table."""
    written = dict(written or {})
    for name in problem.solve().steps:
        if name not in written:
            step = _steps(problem, written).get(name)
            if step is None:
                return None
            written[name] = three_figures(step.value) if isinstance(step, Formula) else step.value
    return written


def above(notebook, name):
    return dict(list(notebook.items())[: list(notebook).index(name)])


def handed_in(problem, notebook):
    return {**problem.default_choices, **{name: notebook[name] for name in problem.asked}}


def slips(problem, before, name):
    """Each slip that clearly changes this step, as (its code or None, the wrong answer)."""
    step = _steps(problem, before)[name]
    if isinstance(step, Check):
        return [(None, not step.value)]
    if isinstance(step, Pick):
        return [("rounded_down", step.too_small.size)] if step.too_small else []
    made = _known(problem, name, lambda value: value)
    if isinstance(step, Lookup):
        made.append((None, 1.25 * step.value))
    else:
        made += [*_of_the_result(step), *_of_the_numbers(problem, before, step)]
    return [
        (code, three_figures(float(value)))
        for code, value in made
        if value and abs(value - step.value) > 0.05 * abs(step.value)
    ]


def _known(problem, name, result_with):
    return [
        (f"known:{name}", result_with(wrong.value))
        for known in problem.solve().slips
        for wrong in known.instead
        if known.name == name and isinstance(wrong, Quantity)
    ]


def _of_the_result(step):
    top, scale = getattr(step.expression, "operator", ""), 10.0**step.quantity.unit.power
    if top == "sqrt":
        yield "lost_root", step.value**2 * scale
    if top == "/":
        yield "upside_down", 1 / step.value / scale**2
    if top == "atan":
        yield "radians", math.radians(step.value)
    if "diameter" in step.name:
        yield "radius", step.value / 2


def _of_the_numbers(problem, before, step):
    def result_with(**wrong):
        return getattr(_steps(problem, before | wrong).get(step.name), "derived", None)

    used = list(quantities_in(step.expression))
    times = Counter(quantity.name for quantity in used)
    if angles := {q.name: math.degrees(q.value) for q in used if q.unit.dimension is ANGLE}:
        yield "radians", result_with(**angles)
    for quantity in {q.name: q for q in used}.values():
        name, value, scale = quantity.name, quantity.value, 10.0**quantity.unit.power

        def put(wrong, name=name):
            return result_with(**{name: wrong})

        yield from _known(problem, name, put)
        if kind := {FORCE: "force", TORQUE: "torque"}.get(quantity.unit.dimension):
            yield f"units:{kind}", put(value / 1000)
        if "diameter" in name:
            yield f"radius:{name}", put(value / 2)
        parent = _parent(step.expression, quantity)
        if times[name] > 1 or parent is None:
            continue
        if parent.operator in ("*", "/"):
            yield f"left_out:{name}", put(1 / scale)
            yield f"twice:{name}", put(value**2 * scale)
        if parent.operator == "^" and (power := parent.operands[1].evaluate()) > 1:
            yield f"lost_power:{name}", put((value * scale) ** (1 / power) / scale)


def _parent(tree, quantity):
    if not isinstance(tree, Operation):
        return None
    if quantity in tree.operands:
        return tree
    return next(filter(None, (_parent(operand, quantity) for operand in tree.operands)), None)
