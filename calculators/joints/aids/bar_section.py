"""The round or ring section of a bar."""

from calculators.engine.expressions import PI, Expression, Quantity
from calculators.engine.inputs import NOT_NEGATIVE, Number
from calculators.engine.text import message as _
from calculators.engine.units import MM, MM_TO_THE_FOURTH, SQUARE_MM
from calculators.engine.worksheet import Worksheet

DIAMETER = Number("diameter", _("Diameter"), "d", MM)
BORE = Number(
    "bore",
    _("Inner diameter"),
    "d_0",
    MM,
    optional=True,
    limits=NOT_NEGATIVE,
    help=_("Blank for a solid bar."),
)
_WHICH_MOMENT = _(
    "Did you mix up the second moments? Bending and buckling take the axial one, and torsion the "
    "polar one, which is twice as large."
)


def _less_the_bore(sheet: Worksheet, power: int) -> Expression:
    d = sheet.given("diameter")
    if not sheet.values.get("bore"):
        return d**power
    bore = sheet.given("bore")
    sheet.require(bore.value < d.value, "bore", _("The bore must be smaller than the diameter."))
    return d**power - bore**power


def area(sheet: Worksheet) -> Quantity:
    formula = PI * _less_the_bore(sheet, 2) / 4
    return sheet.step("area", _("Area of the section"), "A", formula, SQUARE_MM)


def second_moment(sheet: Worksheet) -> Quantity:
    ring, label = PI * _less_the_bore(sheet, 4), _("Second moment of area")
    moment = sheet.step("second_moment", label, "I", ring / 64, MM_TO_THE_FOURTH)
    sheet.slip(moment, ring / 32, hint=_WHICH_MOMENT)
    return moment


def polar_moment(sheet: Worksheet) -> Quantity:
    ring, label = PI * _less_the_bore(sheet, 4), _("Polar second moment of area")
    moment = sheet.step("polar_moment", label, "I_p", ring / 32, MM_TO_THE_FOURTH)
    sheet.slip(moment, ring / 64, hint=_WHICH_MOMENT)
    return moment
