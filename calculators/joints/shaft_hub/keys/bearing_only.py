"""What round, taper and tangential keys share: one check in bearing, and the length it needs."""

from collections.abc import Callable

from calculators.engine.expressions import Expression, Quantity
from calculators.engine.rearranging import rearranged
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import bearing_stress, check_bearing
from calculators.joints.shaft_hub import shaft_inputs
from calculators.joints.shaft_hub.conclusions import conclude_on_bearing, conclude_on_length
from calculators.joints.shaft_hub.keys import allowables

TO_FIND = _(
    "Check the joint in bearing, and find the least length that would hold, without rounding it."
)
SETTLES = {"required_length": _("Do not round the required length.")}


def check(
    sheet: Worksheet, stress_at: Callable[[Quantity], Expression], *, if_halved: Text, advice: Text
) -> None:
    """`if_halved` is the hint for the slip that gives half the stress."""
    allowable = allowables.bearing(sheet)
    sigma = bearing_stress(sheet, stress_at(sheet.given("length")))
    sheet.slip(sigma, sigma / 2, hint=if_halved)
    check_bearing(sheet, sigma <= allowable)
    least = rearranged(lambda length: stress_at(length) <= allowable)
    required = shaft_inputs.required_length(sheet, least)
    conclude_on_bearing(sheet, advice)
    conclude_on_length(sheet, required)
