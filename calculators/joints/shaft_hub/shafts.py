"""Inputs and steps that joints of a shaft and a hub share."""

from collections.abc import Callable

from calculators.engine.expressions import Expression, Quantity
from calculators.engine.inputs import Number, Values
from calculators.engine.numbers import significant
from calculators.engine.task import Span
from calculators.engine.text import message as _
from calculators.engine.units import MM, NEWTON_METRE
from calculators.engine.worksheet import Worksheet

TORQUE = Number("torque", _("Torque"), "T", NEWTON_METRE)
SHAFT_DIAMETER = Number("shaft_diameter", _("Shaft diameter"), "d", MM)
WORKING_LENGTH = Number("length", _("Working length"), "l", MM)
CAPACITY = _("Torque that the joint holds")
SLIPS_AT = _("Torque at which the hub slips")
PASSES_ON = _("The joint can pass on up to {torque}.")
USUAL_SHAFTS = (
    *(20, 22, 24, 25, 26, 28, 30, 32, 34, 35, 36, 38, 40, 42, 45, 48),
    *(50, 52, 55, 56, 60, 63, 65, 70, 75, 80, 85, 90),
)


def required_length(sheet: Worksheet, formula: Expression) -> Quantity:
    return sheet.step("required_length", _("Required length"), _("l_r"), formula, MM)


def round_values(low: float, high: float) -> Span:
    """Of two figures, or of three that end in 5, whatever their size."""
    decade = 10.0 ** (len(str(int(high))) - 1)
    return Span(
        low, high, significant(decade / (20 if high < 2 * decade and decade > 10 else 10), 1)
    )


def times(name: str, low: float, high: float) -> Callable[[Values], Span]:
    """For a task: a whole number in proportion to an earlier given."""
    return lambda givens: Span(low * float(givens[name]), high * float(givens[name]), 1)


def torque_for(name: str, low: float = 8, high: float = 30) -> Callable[[Values], Span]:
    """For a task: a torque that twists the shaft of diameter `name` by `low` to `high` MPa."""

    def draw(givens: Values) -> Span:
        per_megapascal = 0.2 * float(givens[name]) ** 3 / 1000
        return round_values(low * per_megapascal, high * per_megapascal)

    return draw
