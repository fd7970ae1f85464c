"""Inputs and rules that calculators of riveted seams share."""

import math
from dataclasses import replace

from calculators.engine.expressions import PI, Expression, Quantity
from calculators.engine.inputs import NOT_NEGATIVE, Number, Range, Values
from calculators.engine.numbers import printed, round_half_up
from calculators.engine.text import message as _
from calculators.engine.units import MM
from calculators.engine.worksheet import Worksheet
from calculators.joints import common
from calculators.joints.permanent.materials import Material
from calculators.standards.permanent_joints import RIVET_MATERIALS

MATERIAL = Material("material", _("Steel and holes"), RIVET_MATERIALS)
ALLOWABLES = (
    replace(common.ALLOWABLE_SHEAR, unless="material"),
    replace(common.ALLOWABLE_BEARING, unless="material"),
    replace(common.ALLOWABLE_TENSION, name="allowable_tension", unless="material"),
)
STACK = Number(
    "stack", _("Thickness of the stack"), "s", MM, optional=True, help=_("Only for unequal sheets.")
)
HOLE_CLEARANCE = Number(
    "hole_clearance",
    _("Hole over the rivet, in the net section"),
    "Δd",
    MM,
    default=0,
    legacy=0,
    limits=NOT_NEGATIVE,
    help=_("With 0 the sheet is weakened by the rivet’s own diameter."),
)
HOLES_STATED = _(
    "For the sheet’s net section only, take the holes as {hole_clearance} wider than the rivets."
)
EFFICIENCY = _("Efficiency of the seam, as net section over full")
EDGE_BY_RIVET = _("The sheet’s edge is given the same allowable shear as the rivets.")

# In thicknesses of the sheet.
STRAPS = {"one_strap": Range(1.25, 1.5), "two_straps": Range(0.6, 0.8)}
CLEARANCES = Range(0.5, 1)
_LARGEST_SET_COLD = 10


def usual_diameter(values: Values) -> Range | None:
    if "stack" in values:
        root = math.sqrt(float(values["stack"]))
        return Range(round_half_up(3 * root, 1), round_half_up(3.5 * root, 1))
    delta = values.get("thickness")
    return Range(float(delta) + 4, float(delta) + 8) if delta else None


def allowables(sheet: Worksheet) -> list[Quantity]:
    """In shear, in bearing and in tension."""
    return [MATERIAL.strength(sheet, asked.name) for asked in ALLOWABLES]


def shear_stress(force: Quantity, planes: Expression, d: Quantity) -> Expression:
    return 4 * force / (planes * PI * d**2)


def hole(sheet: Worksheet, d: Quantity) -> Quantity:
    """The diameter that weakens the sheet: `d` itself, if no clearance is counted."""
    clearance = sheet.given("hole_clearance")
    if not clearance.value:
        return d
    return sheet.step("hole_diameter", _("Diameter of the holes"), "d_0", d + clearance, MM)


def conclude_on_holes(sheet: Worksheet, d: Quantity, counted: Quantity) -> None:
    sentence = (
        _("Make the holes {holes}; steel rivets of this size are set cold.")
        if d.value <= _LARGEST_SET_COLD
        else _("Make the holes {holes}; steel rivets of this size are set hot.")
    )
    if counted is not d:
        sheet.conclude(sentence.fill(holes=counted.amount))
        return
    usual = Range(printed(d.value + CLEARANCES.low), printed(d.value + CLEARANCES.high))
    sheet.conclude(sentence.fill(holes=usual.show(MM)))
    sheet.conclude(_("The net section is taken by the rivet’s diameter, not by the hole’s."))


def conclude_on_straps(sheet: Worksheet, seam: str) -> None:
    sheet.conclude(_("Make each strap {thickness} thick.", thickness=straps(sheet, seam).show(MM)))


def straps(sheet: Worksheet, seam: str) -> Range:
    share, thickness = STRAPS[seam], sheet.given("thickness").value
    return Range(printed(share.low * thickness), printed(share.high * thickness))
