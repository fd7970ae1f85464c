"""Conclusions for joints of a shaft and a hub, which claim only what was checked."""

from calculators.engine.expressions import Quantity
from calculators.engine.inputs import SOLVE_FOR
from calculators.engine.numbers import at_most, round_size
from calculators.engine.text import Symbol, Text, joined
from calculators.engine.text import message as _
from calculators.engine.units import MM
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import conclude_on_strength


def conclude_on_bearing(sheet: Worksheet, advice: Text) -> None:
    if not sheet.solution().holds:
        conclude_on_strength(sheet, advice)
        return
    sheet.conclude(_("The joint is strong enough in bearing."), headline=_("The joint holds"))


def conclude_on_length(sheet: Worksheet, required: Quantity) -> None:
    """States the least length, and adopts one if the given length is too short."""
    if sheet.has(SOLVE_FOR):
        return
    least = _("The working length must be at least {length}.", length=required.as_a_minimum)
    sheet.conclude(least)
    if not at_most(required.value, sheet.given("length").value):
        adopt(sheet, "l", round_size(required.value))


def adopt(sheet: Worksheet, notation: str, size: float) -> None:
    sheet.conclude(_("Take {size}.", size=joined(" = ", Symbol(notation), MM.amount(size))))


def conclude_on_friction(sheet: Worksheet, advice: Text) -> None:
    """A joint that holds by friction may be checked for its grip, for its parts, or for both."""
    failed = [check.name for check in sheet.checks if not check.value]
    if failed == ["grip"]:
        sheet.conclude(_("The hub may slip under the load."), headline=_("The grip is not enough"))
        sheet.conclude(advice)
        return
    if failed:
        conclude_on_strength(sheet, advice)
        return
    checked = {check.name for check in sheet.checks}
    if "strength" in checked:
        sheet.conclude(_("The parts bear the pressure."), headline=_("The parts bear the pressure"))
    if "bearing_strength" in checked:
        sheet.conclude(_("The joint is strong enough in bearing."))
    if "grip" in checked:
        sheet.conclude(_("The hub does not slip under the load."), headline=_("The grip is enough"))
