"""Spot welds in shear."""

from calculators.engine.expressions import PI, Expression, Quantity, rounded_up
from calculators.engine.inputs import Number, Range, Section
from calculators.engine.rearranging import rearranged
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, NEWTON
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import (
    LEAVE_BLANK,
    SHEAR_PLANES,
    check_shear,
    conclude_on_strength,
    shear_stress,
)
from calculators.joints.definition import Calculator
from calculators.joints.permanent.weld_spot_figures import sketch
from calculators.joints.permanent.welds import ALLOWABLE_WELD_SHEAR, TENSILE_LOAD

_INPUTS = (
    TENSILE_LOAD,
    Number("spot_diameter", _("Diameter of a spot"), "d", MM),
    SHEAR_PLANES,
    ALLOWABLE_WELD_SHEAR,
    Number("spot_count", _("Number of spots"), "z", COUNT, optional=True, help=LEAVE_BLANK),
)


def method(sheet: Worksheet) -> None:
    F, d, i, allowable = map(
        sheet.given, ("load", "spot_diameter", "shear_planes", "allowable_shear")
    )

    def stress(force: Quantity, planes: Expression) -> Expression:
        return 4 * force / (planes * PI * d**2)

    formula = rearranged(lambda force: stress(force, i) <= allowable, NEWTON)
    one = sheet.step("spot_capacity", _("Load that one spot holds"), "[F]", formula, NEWTON)
    given = sheet.has("spot_count")
    required = sheet.step(
        "required_count",
        _("Required number of spots"),
        _("z_r") if given else "z",
        rounded_up(F / one),
        COUNT,
    )
    z = sheet.given("spot_count") if given else required
    tau = shear_stress(sheet, stress(F, z * i))
    check_shear(sheet, tau <= allowable, "strength")
    conclude_on_strength(sheet, _("Use more spots or larger ones."))
    sheet.conclude(
        _("The least number of spots is {count}.", count=required.amount),
        headline=None if given else _("Spots needed: {count}", count=required.amount),
    )


_TASK = Task(
    slug="weld-spot-design",
    title=_("Design a spot-welded joint"),
    statement=(
        _(
            "Spot welds of $d$ = {spot_diameter} join thin sheets that carry $F$ = {load}. The "
            "number of shear planes is $i$ = {shear_planes}, and $[τ]′$ = {allowable_shear}."
        ),
        _("Find the least whole number of spots, and the stress in that many."),
    ),
    settles={"required_count": _("Take the least whole number of spots.")},
    drawn={
        "spot_diameter": Span(4, 10, 0.5),
        "shear_planes": (1, 2),
        "load": Span(3000, 60_000, 500),
        "allowable_shear": Span(60, 90, 2),
    },
    realistic={"required_count": Range(2, 10)},
    asked=("spot_capacity", "required_count", "shear_stress"),
)

CALCULATOR = Calculator(
    slug="weld-spot",
    title=_("Spot welds"),
    summary=_(
        "Spots that join thin sheets work in shear. Find how many are needed, or check them."
    ),
    sections=(Section(_("Weld"), _INPUTS),),
    example={"load": 12000, "spot_count": 4, "spot_diameter": 8, "allowable_shear": 80},
    method=method,
    unknowns=("load", "spot_diameter", "spot_count"),
    sketch=sketch,
    tasks=(_TASK,),
)
