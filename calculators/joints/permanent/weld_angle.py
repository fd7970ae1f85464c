"""An angle bar welded to a gusset by two flank runs."""

from calculators.engine.inputs import Number, Range, Section
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import MM
from calculators.engine.worksheet import Worksheet
from calculators.joints.definition import Calculator
from calculators.joints.permanent import welds
from calculators.joints.permanent.weld_angle_figures import sketch

_INPUTS = (
    welds.TENSILE_LOAD,
    welds.LEG,
    Number("flange_width", _("Width of the flange"), "b", MM),
    Number("centroid_offset", _("Centroid from the heel"), "z_0", MM),
    welds.ALLOWABLE_WELD_SHEAR,
)


def method(sheet: Worksheet) -> None:
    F, k, allowable = map(sheet.given, ("load", "leg", "allowable_shear"))
    b, z0 = sheet.given("flange_width"), sheet.given("centroid_offset")
    sheet.require(
        z0.value < b.value, "centroid_offset", _("The centroid must lie within the flange.")
    )

    L = sheet.step(
        "required_length", _("Required length of the weld"), "L", F / (0.7 * k * allowable), MM
    )
    heel = sheet.step("heel_length", _("Run at the heel"), "l_1", L * (b - z0) / b, MM)
    toe = sheet.step("toe_length", _("Run at the toe"), "l_2", L * z0 / b, MM)
    swapped = _("Are the runs the wrong way round? The one nearer the force’s line takes more.")
    sheet.slip(heel, L * z0 / b, hint=swapped)
    sheet.slip(toe, L * (b - z0) / b, hint=swapped)
    for run in (heel, toe):
        welds.warn_of_run(sheet, "leg", run.value, k, flank=True)
    sheet.conclude(
        _(
            "Runs of {heel} at the heel and {toe} at the toe carry the load and are stressed "
            "alike.",
            heel=heel.amount,
            toe=toe.amount,
        ),
        headline=_("{heel} at the heel, {toe} at the toe", heel=heel.amount, toe=toe.amount),
    )


_TASK = Task(
    slug="weld-angle-design",
    title=_("Design the welds of an angle bar"),
    statement=(
        _(
            "An angle bar with a flange of $b$ = {flange_width} is welded to a gusset by two "
            "flank runs with a leg of $k$ = {leg}. The load $F$ = {load} acts along its centroid, "
            "$z_0$ = {centroid_offset} from the heel."
        ),
        _("With $[τ]′$ = {allowable_shear} and a throat of 0.7$k$, find the length of each run."),
    ),
    drawn={
        "flange_width": (50, 56, 63, 70, 75, 80, 90, 100, 110, 125),
        "centroid_offset": lambda drawn: Span(
            0.27 * float(drawn["flange_width"]), 0.3 * float(drawn["flange_width"]), 0.5
        ),
        "leg": lambda drawn: Span(4, float(drawn["flange_width"]) / 10, 1),
        "load": lambda drawn: Span(
            10 * float(drawn["flange_width"]) ** 2, 26 * float(drawn["flange_width"]) ** 2, 1000
        ),
        "allowable_shear": Span(80, 110, 2),
    },
    realistic={"toe_length": Range(35, 150)},
    asked=("required_length", "heel_length", "toe_length"),
)

CALCULATOR = Calculator(
    slug="weld-angle",
    title=_("Angle bar on a gusset"),
    summary=_(
        "Two flank welds share the load unequally. Find the runs at the heel and at the toe."
    ),
    sections=(Section(_("Weld"), _INPUTS),),
    example={
        "load": 130_000,
        "leg": 7,
        "flange_width": 75,
        "centroid_offset": 21.5,
        "allowable_shear": 96,
    },
    method=method,
    sketch=sketch,
    tasks=(_TASK,),
)
