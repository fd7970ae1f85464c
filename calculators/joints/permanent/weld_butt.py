"""A butt weld in tension: square across the strip, or slanting."""

from dataclasses import replace

from calculators.engine.expressions import Expression, Quantity, cos, sin
from calculators.engine.inputs import Choice, Number, Range, Section
from calculators.engine.rearranging import rearranged
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import DEGREE, MM, MPA
from calculators.engine.worksheet import Worksheet
from calculators.joints import common
from calculators.joints.definition import Calculator
from calculators.joints.permanent import weld_fatigue, welds
from calculators.joints.permanent.adopting import UNROUNDED, conclude_on_given, take
from calculators.joints.permanent.weld_butt_figures import chart, sketch
from calculators.joints.permanent.weld_fatigue import lowered
from calculators.standards.permanent_joints import WELD_CONCENTRATIONS

_KIND = Choice(
    "weld_kind",
    _("The weld runs"),
    {"square": _("square to the force"), "slanting": _("at a slant")},
    default="square",
    legacy="square",
)
_SLANTING = _KIND.among("slanting")
_LENGTH = Number(
    "length",
    _("Length of the weld"),
    "l",
    MM,
    optional=True,
    help=common.LEAVE_BLANK,
    when=_KIND.among("square"),
)
_WELD = (
    Number("thickness", _("Thickness of the thinner sheet"), "s", MM),
    _KIND,
    _LENGTH,
    Number("width", _("Width of the sheet"), "b", MM, when=_SLANTING, sample=110),
    Number(
        "angle",
        _("Angle between the weld and the force"),
        "β",
        DEGREE,
        limits=Range(1, 90),
        when=_SLANTING,
        sample=45,
    ),
)
_STRENGTH = (
    welds.BASE_METAL.choice,
    welds.ALLOWABLE_BASE,
    Number(
        "weld_factor",
        _("Strength factor of the weld"),
        "φ",
        default=0.9,
        limits=Range(0.01, 1),
        handbook=Range(0.85, 1),
    ),
    replace(welds.SHEAR_FACTOR, notation="φ_τ", legacy=0.6, when=_SLANTING),
)


def method(sheet: Worksheet) -> None:
    base = welds.BASE_METAL.strength(sheet, "allowable_base")
    gamma = weld_fatigue.fatigue_factor(sheet, "butt")
    allowable = sheet.step(
        "allowable_stress",
        _("Allowable tension of the weld"),
        _("[σ_t]′"),
        lowered(sheet.given("weld_factor") * base, gamma),
        MPA,
    )
    sheet.slip(allowable, lowered(base, gamma), hint=welds.WEAKER_THAN_BASE)
    if sheet.option("weld_kind") == "square":
        _square(sheet, allowable)
    else:
        _slanting(sheet, allowable, lowered(base, gamma))


def _square(sheet: Worksheet, allowable: Quantity) -> None:
    def stress(length: Expression) -> Expression:
        return sheet.given("load") / (length * sheet.given("thickness"))

    formula = welds.with_ends(sheet, rearranged(lambda length: stress(length) <= allowable))
    required = sheet.step(
        "required_length", _("Required length of the weld"), _("l_r"), formula, MM
    )
    if not sheet.has("length"):
        welds.conclude_on_length(sheet, required, is_the_verdict=True)
        label = _("Adopted length of the weld, a multiple of 5 mm")
        welds.warn_of_short_run(sheet, "length", required.value)
        sheet.conclude(take(welds.adopt_run(sheet, "adopted_length", label, "l", required)))
        return
    length = sheet.given("length")
    working = welds.without_ends(sheet, length, "length")
    sigma = sheet.step("stress", _("Tensile stress"), _("σ_t"), stress(working), MPA)
    common.check_tension(sheet, sigma <= allowable)
    common.conclude_on_strength(sheet, _("Use wider or thicker sheets, or a slanting weld."))
    welds.conclude_on_length(sheet, required, is_the_verdict=False)
    conclude_on_given(sheet, length, required.value)


def _slanting(sheet: Worksheet, allowable: Quantity, of_the_sheet: Expression) -> None:
    F, s, b, beta = map(sheet.given, ("load", "thickness", "width", "angle"))
    in_shear = sheet.step(
        "allowable_shear",
        welds.ALLOWABLE_WELD_SHEAR.label,
        "[τ]′",
        sheet.given("shear_factor") * of_the_sheet,
        MPA,
    )
    length = sheet.step("length", _LENGTH.label, "l", b / sin(beta), MM)
    area = welds.without_ends(sheet, length, "width") * s
    sigma = sheet.step("stress", _("Normal stress in the weld"), "σ", F * sin(beta) / area, MPA)
    common.check_tension(sheet, sigma <= allowable)
    tau = common.shear_stress(sheet, F * cos(beta) / area)
    common.check_shear(sheet, tau <= in_shear)
    swapped = _("Are the sine and the cosine swapped? The angle is measured from the force.")
    if beta.value not in (45, 90):
        sheet.slip(sigma, F * cos(beta) / area, hint=swapped)
        sheet.slip(tau, F * sin(beta) / area, hint=swapped)
    # A slant can make the weld stronger than the sheet beside it.
    sigma = sheet.step("sheet_stress", _("Stress in the sheet"), _("σ_t"), F / (b * s), MPA)
    sheet.check("sheet_strength", _("Strength of the sheet"), sigma <= of_the_sheet, MPA)
    common.conclude_on_strength(sheet, _("Use wider or thicker sheets."))


_TASK = Task(
    slug="weld-butt-check",
    title=_("Check a butt weld"),
    statement=(
        _(
            "Two strips $l$ = {length} wide and $s$ = {thickness} thick are butt-welded and "
            "pulled with $F$ = {load}. For the base metal $[σ_t]$ = {allowable_base}; the weld "
            "has the share $φ$ = {weld_factor} of that."
        ),
        welds.ENDS_STATED,
        _("Find the length of weld that the load needs, without rounding it, and check the weld."),
    ),
    settles={"required_length": UNROUNDED},
    drawn={
        "length": Span(60, 300, 10),
        "thickness": Span(4, 16, 1),
        "load": Span(30_000, 600_000, 5000),
        "allowable_base": Span(120, 220, 10),
        "weld_factor": (0.85, 0.9, 0.95),
    },
    realistic={"strength": Range(0.6, 1.4)},
    may_fail=True,
    asked=("allowable_stress", "required_length", "stress", "strength"),
)

CALCULATOR = Calculator(
    slug="weld-butt",
    title=_("Butt weld"),
    summary=_(
        "Two sheets welded edge to edge work in tension. Find the length of the weld, or check it."
    ),
    sections=(
        Section(_("Load"), (welds.TENSILE_LOAD, *weld_fatigue.inputs(WELD_CONCENTRATIONS["butt"]))),
        Section(_("Weld"), _WELD),
        Section(_("Material"), _STRENGTH),
        common.conventions(welds.END_ALLOWANCE),
    ),
    example={"load": 130_000, "length": 140, "thickness": 8, "allowable_base": 160},
    method=method,
    unknowns=("load", "thickness", "length", "width"),
    sketch=sketch,
    charts=(chart,),
    tables=weld_fatigue.TABLES,
    tasks=(_TASK,),
)
