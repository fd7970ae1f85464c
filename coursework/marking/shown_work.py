"""What a student's working adds to the mark of its step."""

import math
from collections.abc import Callable
from dataclasses import replace

from calculators.engine.errors import DomainError
from calculators.engine.expressions import Expression, Operation
from calculators.engine.numbers import Converted
from calculators.engine.solution import Formula, Solution
from calculators.engine.text import message as _
from coursework.marking.answers import PLAUSIBLE
from coursework.marking.comparing import Departure, departure
from coursework.marking.marks import Fault, Mark
from coursework.marking.slips import Slip
from coursework.marking.working import Calculation, Working

# Relative: a result at three figures, from numbers at three figures.
_ROUNDED = 0.011
ARITHMETIC = Slip("arithmetic", _("Calculate it again: your working gives another result."))
NO_BRACKETS = Slip(
    "denominator", _("Does the divisor lack its brackets? In a/b·c only b divides; write a/(b·c).")
)
NOT_ITS_RESULT = _("The result is right, but your working does not come to it.")
NO_DATA = _(
    "The result is right, but the working does not put this problem’s numbers in a formula."
)
_FINDINGS = {
    Fault.ARITHMETIC: _("The formula and its numbers are right; the slip is in the arithmetic."),
    Fault.NUMBER: _("The formula is right, but a wrong number is put in."),
    Fault.FORMULA: _("The formula is wrong."),
}


def value_of(calculation: Calculation, key: float) -> float:
    """Working alone is in whichever of its possible units brings it near the key."""
    if calculation.result is not None or not calculation.working:
        return calculation.value
    readings = calculation.working.readings
    return Converted(next((x for x in readings if key and x / key in PLAUSIBLE), readings[0]))


def comes_to_it(working: Working, result: float, is_right: Callable[[float], bool]) -> bool:
    """For a result that is right. The working may be in kilonewtons, metres or pascals."""
    readings = [
        x * 1000.0 ** round(math.log(result / x, 1000)) if x * result > 0 else x
        for x in working.readings
    ]
    is_near = any(math.isclose(x, result, rel_tol=_ROUNDED) for x in readings)
    return is_near or any(map(is_right, readings))


def lacks_brackets(working: Working, is_right: Callable[[float], bool]) -> bool:
    """Whether it is right if, as under a notebook's bar, all that follows a stroke divides."""
    try:
        regrouped = replace(working, value=_under_the_bar(working.tree).evaluate())
    except DomainError:
        return False
    return regrouped.value != working.value and any(map(is_right, regrouped.readings))


def _under_the_bar(tree: Expression) -> Expression:
    if not isinstance(tree, Operation):
        return tree
    first, *rest = map(_under_the_bar, tree.operands)
    if tree.operator == "*" and isinstance(first, Operation) and first.operator == "/":
        above, below = first.operands
        return Operation("/", (above, Operation("*", (below, *rest))))
    return Operation(tree.operator, (first, *rest))


def fault_in(
    working: Working,
    result: float,
    step: Formula,
    path: Solution,
    is_right: Callable[[float], bool],
) -> Departure:
    """For an answer that is wrong. `step` is as it follows from the student's earlier answers."""
    readings = working.readings
    meant = next((x for x in readings if math.isclose(x, result, rel_tol=_ROUNDED)), None)
    if any(map(is_right, readings if meant is None else [meant])):
        return Departure(Fault.ARITHMETIC, [ARITHMETIC])
    if lacks_brackets(working, is_right):
        return Departure(Fault.FORMULA, [NO_BRACKETS])
    found = departure(working.tree, readings[0] if meant is None else meant, step, path)
    if meant is None and found.slips and not comes_to_it(working, result, lambda _x: False):
        return replace(found, slips=[*found.slips, ARITHMETIC])
    return found


def with_fault(mark: Mark, fault: Fault) -> Mark:
    return replace(mark, fault=fault, diagnosis=_FINDINGS[fault])
