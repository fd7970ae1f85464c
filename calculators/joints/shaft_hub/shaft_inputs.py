"""Inputs and steps that joints of a shaft and a hub share."""

from calculators.engine.expressions import Expression, Quantity
from calculators.engine.inputs import Number
from calculators.engine.text import message as _
from calculators.engine.units import MM, NEWTON_METRE
from calculators.engine.worksheet import Worksheet

TORQUE = Number("torque", _("Torque"), "T", NEWTON_METRE)
SHAFT_DIAMETER = Number("shaft_diameter", _("Shaft diameter"), "d", MM)
WORKING_LENGTH = Number("length", _("Working length"), "l", MM)
CAPACITY = _("Torque that the joint holds")
SLIPS_AT = _("Torque at which the hub slips")
PASSES_ON = _("The joint can pass on up to {torque}.")


def required_length(sheet: Worksheet, formula: Expression) -> Quantity:
    return sheet.step("required_length", _("Required length"), _("l_r"), formula, MM)
