"""A bonded lap, sleeve or butt."""

from dataclasses import replace

from calculators.engine.expressions import PI, Expression
from calculators.engine.inputs import Choice, Number, Range, Section
from calculators.engine.rearranging import rearranged
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.text import message_in
from calculators.engine.units import MM, MPA, NEWTON, SQUARE_MM
from calculators.engine.worksheet import Worksheet
from calculators.joints import common
from calculators.joints.definition import Calculator
from calculators.joints.permanent.adhesive_joint_figures import sketch
from calculators.joints.permanent.adopting import UNROUNDED, adopt, conclude_on_given, take
from calculators.joints.permanent.materials import Material
from calculators.standards.permanent_joints import ADHESIVES

_FORM = Choice(
    "form", _("Joint"), {"lap": _("lap"), "sleeve": _("sleeve"), "butt": _("butt")}, default="lap"
)
_IN_SHEAR, _IN_TENSION = _FORM.among("lap", "sleeve"), _FORM.among("butt")
_ADHESIVE = Material("adhesive", _("Adhesive"), ADHESIVES)
_INPUTS = (
    _FORM,
    Number("load", _("Tensile load"), "F", NEWTON),
    Number("width", _("Width"), "b", MM, when=_FORM.among("lap", "butt")),
    Number("diameter", _("Diameter"), "d", MM, when=_FORM.among("sleeve"), sample=12),
    Number("thickness", _("Thickness"), "δ", MM, when=_IN_TENSION, sample=20),
    Number(
        "overlap", _("Overlap"), "l", MM, optional=True, help=common.LEAVE_BLANK, when=_IN_SHEAR
    ),
    _ADHESIVE.choice,
    replace(
        common.ALLOWABLE_SHEAR,
        label=message_in("adhesive", "Allowable shear stress"),
        when=_IN_SHEAR,
        unless="adhesive",
    ),
    replace(
        common.ALLOWABLE_TENSION,
        name="allowable_tension",
        when=_IN_TENSION,
        sample=8,
        unless="adhesive",
    ),
)
_AREA = _("Bonded area")


def method(sheet: Worksheet) -> None:
    if sheet.option("form") == "butt":
        _in_tension(sheet)
    elif sheet.option("form") == "sleeve":
        _in_shear(sheet, PI * sheet.given("diameter"))
    else:
        _in_shear(sheet, sheet.given("width"))


def _in_shear(sheet: Worksheet, breadth: Expression) -> None:
    F, allowable = sheet.given("load"), _ADHESIVE.strength(sheet, "allowable_shear")
    formula = rearranged(lambda overlap: F / (breadth * overlap) <= allowable)
    required = sheet.step("required_overlap", _("Required overlap"), _("l_r"), formula, MM)
    sheet.conclude(
        _("The overlap must be at least {length}.", length=required.as_a_minimum),
        headline=_("An overlap of {length} is needed", length=required.as_a_minimum),
    )
    if not sheet.has("overlap"):
        label = _("Adopted overlap, in whole millimetres")
        sheet.conclude(take(adopt(sheet, "adopted_overlap", label, "l", required)))
        return
    overlap = sheet.given("overlap")
    A = sheet.step("area", _AREA, "A", breadth * overlap, SQUARE_MM)
    if sheet.has("diameter"):
        sheet.slip(
            A,
            breadth * sheet.given("diameter") / 4,
            hint=_("Did you take the cross-section? The adhesive is on the cylinder."),
        )
    tau = sheet.step("shear_stress", message_in("adhesive", "Shear stress"), "τ", F / A, MPA)
    sheet.check("strength", message_in("adhesive", "Strength in shear"), tau <= allowable, MPA)
    common.conclude_on_strength(sheet, _("Use a larger bonded area or a stronger adhesive."))
    conclude_on_given(sheet, overlap, required.value)


def _in_tension(sheet: Worksheet) -> None:
    A = sheet.step("area", _AREA, "A", sheet.given("width") * sheet.given("thickness"), SQUARE_MM)
    sigma = sheet.step(
        "tension_stress", _("Tensile stress"), _("σ_t"), sheet.given("load") / A, MPA
    )
    common.check_tension(sheet, sigma <= _ADHESIVE.strength(sheet, "allowable_tension"))
    common.conclude_on_strength(sheet, _("Use a lap or a sleeve, which gives a larger area."))


_TASK = Task(
    slug="adhesive-joint-check",
    title=_("Check a bonded sleeve"),
    statement=(
        _(
            "A rod of $d$ = {diameter} is bonded $l$ = {overlap} deep into a sleeve and pulled "
            "with $F$ = {load}. For the adhesive $[τ]$ = {allowable_shear}."
        ),
        _(
            "Find the overlap that the load needs, without rounding it, and check the joint as it "
            "is made."
        ),
    ),
    settles={"required_overlap": UNROUNDED},
    drawn={
        "diameter": Span(8, 40, 2),
        "overlap": lambda drawn: Span(float(drawn["diameter"]), 2 * float(drawn["diameter"]), 1),
        "load": Span(1000, 50_000, 500),
        "allowable_shear": Span(3, 10, 0.5),
    },
    realistic={"strength": Range(0.6, 1.4)},
    may_fail=True,
    asked=("required_overlap", "area", "shear_stress", "strength"),
)

CALCULATOR = Calculator(
    slug="adhesive-joint",
    title=_("Adhesive joint"),
    summary=_(
        "A glued lap or sleeve works in shear, a butt in tension. Find the overlap, or check it."
    ),
    sections=(Section(_("Joint"), _INPUTS),),
    example={"load": 3400, "width": 25, "overlap": 30, "allowable_shear": 6},
    method=method,
    unknowns=("load", "width", "diameter", "overlap"),
    sketch=sketch,
    tasks=(_TASK,),
)
