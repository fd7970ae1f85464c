"""A student with a pocket calculator, who may slip.

Slips are made by putting wrong numbers into the calculator, not by altering its trees as the
marker does, so the two do not share their mistakes.
"""

import math
import re
from collections import Counter
from contextlib import suppress

from calculators.engine.errors import SolveError
from calculators.engine.expressions import Operation, quantities_in
from calculators.engine.solution import Check, Formula, Interpolation, Named, Pick
from calculators.engine.units import ANGLE, COUNT, FORCE, MICROMETRE, TORQUE
from calculators.engine.worksheet import Reached, Worksheet


def three_figures(value):
    return float(f"{value:.3g}") if isinstance(value, float) else value


def _sheet(problem, written, stop_after=""):
    sheet = Worksheet(problem.calculator.inputs, problem.solve().inputs, written, None, stop_after)
    with suppress(SolveError, Reached):
        problem.calculator.work(sheet)
    return sheet


def _step(problem, written, name):
    return _sheet(problem, written, stop_after=name).written(name)


def solved_after(problem, written):
    return _sheet(problem, written).solution()


def work(problem, written=None):
    """Finish the notebook, at three figures. None if it runs off the end of a table."""
    written = dict(written or {})
    for name in problem.solve().steps:
        if name not in written:
            step = _step(problem, written, name)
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
    step = _step(problem, before, name)
    if isinstance(step, Check):
        return [(None, not step.value)]
    if isinstance(step, Pick):
        return [("rounded_down", step.too_small.size)] if step.too_small else []
    if isinstance(step, Named):
        return [(None, other) for other in _misnamed(step)]
    if isinstance(step, Formula) and step.before_rounding_up:
        return [("rounded_down", step.value - 1)] if step.value > 1 else []
    if isinstance(step, Formula) and getattr(step.expression, "operator", "") == "ceil_to":
        _needed, *multiple = step.expression.operands
        lower = step.value - (multiple[0].evaluate() if multiple else 1)
        is_clear = 0 < lower < 0.95 * min(step.value, problem.solve().results[name])
        return [("rounded_down", lower) if is_clear else (None, three_figures(1.5 * step.value))]
    made = _known(problem, before, step.quantity, lambda value: value)
    if isinstance(step, Interpolation):
        made = []
    elif isinstance(step, Formula):
        made += [*_of_the_result(step), *_of_the_numbers(problem, before, step)]
    clear = [
        (code, three_figures(float(value)))
        for code, value in made
        if value and abs(value - step.value) > 0.05 * abs(step.value)
    ]
    # A slip of arithmetic has no name.
    misread = step.value + 2 if step.quantity.unit is COUNT else three_figures(1.25 * step.value)
    return clear or [(None, misread)] * bool(step.value)


def _misnamed(step):
    """Another option of the list, or the same designation with one tolerance grade off."""
    if step.sizes.listed:
        return [option for option in step.sizes.listed if option != step.value]
    return [re.sub(r"(?<=[a-zA-Z])[0-9]+", lambda n: str(int(n[0]) + 1), step.value, count=1)]


def _known(problem, before, quantity, result_with):
    return [
        (f"known:{known.name}", result_with(wrong.evaluate() / 10.0**quantity.unit.power))
        for known in solved_after(problem, before).slips
        if known.name == quantity.name
        for wrong in known.instead
    ]


def _top(step):
    return getattr(getattr(step, "expression", None), "operator", "")


def _of_the_result(step):
    top, scale = _top(step), 10.0**step.quantity.unit.power
    if top == "sqrt":
        yield "lost_root", step.value**2 * scale
    if top == "cbrt":
        yield "lost_root", step.value**3
        yield "square_root", step.value**1.5
    if top == "/":
        yield "upside_down", 1 / step.value / scale**2
    if top == "atan":
        yield "radians", math.radians(step.value)
    if "diameter" in step.name:
        yield "radius", step.value / 2


def _of_the_numbers(problem, before, step):
    def result_with(**wrong):
        again = _step(problem, before | wrong, step.name)
        # A number put wrongly into a formula does not make the student choose another formula.
        is_same = _top(again) == _top(step)
        return getattr(again, "derived", None) if is_same else None

    used = list(quantities_in(step.expression))
    times = Counter(quantity.name for quantity in used)
    if angles := {q.name: math.degrees(q.value) for q in used if q.unit.dimension is ANGLE}:
        yield "radians", result_with(**angles)
    for quantity in {q.name: q for q in used}.values():
        name, value, scale = quantity.name, quantity.value, 10.0**quantity.unit.power

        def put(wrong, name=name):
            return result_with(**{name: wrong})

        yield from _known(problem, before, quantity, put)
        if kind := {FORCE: "force", TORQUE: "torque"}.get(quantity.unit.dimension):
            yield f"units:{kind}", put(value / 1000)
        if quantity.unit is MICROMETRE:
            yield "units:micrometre", put(value * 1000)
        if "diameter" in name:
            yield f"radius:{name}", put(value / 2)
        parent = _parent(step.expression, quantity)
        if times[name] > 1 or parent is None:
            continue
        # Where a slip all but wipes out one term of a sum, the lost term is what shows.
        wiped_out = {three_figures(put(wrong)) for wrong in (value * 1e-12, value * 1e12)}
        if parent.operator in ("*", "/"):
            for kind, wrong in (("left_out", put(1 / scale)), ("twice", put(value**2 * scale))):
                is_lost = three_figures(wrong) in wiped_out
                yield "lost_term" if is_lost else f"{kind}:{name}", wrong
        if parent.operator == "^" and (power := parent.operands[1].evaluate()) > 1 and value > 0:
            wrong = put((value * scale) ** (1 / power) / scale)
            yield "lost_term" if three_figures(wrong) in wiped_out else f"lost_power:{name}", wrong


def _parent(tree, quantity):
    if not isinstance(tree, Operation):
        return None
    if quantity in tree.operands:
        return tree
    return next(filter(None, (_parent(operand, quantity) for operand in tree.operands)), None)
