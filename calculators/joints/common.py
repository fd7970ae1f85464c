"""Inputs, steps and wording that calculators of every family share."""

from dataclasses import replace

from calculators.engine.expressions import Condition, Expression, Quantity
from calculators.engine.inputs import Input, Number, Section
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MPA, NEWTON
from calculators.engine.worksheet import Worksheet

AXIAL_LOAD = Number("load", _("Axial load"), "F", NEWTON)
ALLOWABLE_TENSION = Number("allowable_stress", _("Allowable tensile stress"), _("[σ_t]"), MPA)
ALLOWABLE_SHEAR = Number("allowable_shear", _("Allowable shear stress"), "[τ]", MPA)
ALLOWABLE_BEARING = Number("allowable_bearing", _("Allowable bearing stress"), _("[σ_b]"), MPA)
SHEAR_PLANES = Number("shear_planes", _("Shear planes"), "i", COUNT, default=1)

LEAVE_BLANK = _("Leave blank to have it found.")


def conventions(*inputs: Input) -> Section:
    """The last section of a form: the small things in which courses differ."""
    marked = [replace(asked, is_convention=True) for asked in inputs]
    return Section(_("Conventions of the course"), marked, is_folded=True)


def shear_stress(sheet: Worksheet, formula: Expression) -> Quantity:
    return sheet.step("shear_stress", _("Shear stress"), "τ", formula, MPA)


def bearing_stress(sheet: Worksheet, formula: Expression) -> Quantity:
    return sheet.step("bearing_stress", _("Bearing stress"), _("σ_b"), formula, MPA)


def check_tension(sheet: Worksheet, condition: Condition, name: str = "strength") -> bool:
    return sheet.check(name, _("Strength in tension"), condition, MPA)


def check_shear(sheet: Worksheet, condition: Condition, name: str = "shear_strength") -> bool:
    return sheet.check(name, _("Strength in shear"), condition, MPA)


def check_bearing(sheet: Worksheet, condition: Condition) -> bool:
    return sheet.check("bearing_strength", _("Strength in bearing"), condition, MPA)


def conclude_on_strength(sheet: Worksheet, advice: Text) -> None:
    """Give the verdict of the checks so far and, if one fails, say what to change."""
    failed = [check for check in sheet.checks if check.decisive and not check.value]
    if not failed:
        sheet.conclude(_("The joint is strong enough."), headline=_("The joint holds"))
        return
    for check in failed:
        sheet.conclude(_("{condition}: the condition is not met.", condition=check.label))
    sheet.conclude(advice, headline=_("The joint fails"))
