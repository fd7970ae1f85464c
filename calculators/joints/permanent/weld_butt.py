"""A butt weld in tension."""

from calculators.engine.inputs import Number, Range, Section
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import MM, MPA
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import LEAVE_BLANK, check_tension, conclude_on_strength
from calculators.joints.definition import Calculator
from calculators.joints.permanent.weld_butt_figures import sketch
from calculators.joints.permanent.welds import ALLOWABLE_BASE, TENSILE_LOAD, conclude_on_length

_INPUTS = (
    TENSILE_LOAD,
    Number("thickness", _("Thickness of the thinner sheet"), "s", MM),
    ALLOWABLE_BASE,
    Number(
        "weld_factor",
        _("Strength factor of the weld"),
        "φ",
        default=0.9,
        limits=Range(0.01, 1),
        handbook=Range(0.85, 1),
    ),
    Number("length", _("Length of the weld"), "l", MM, optional=True, help=LEAVE_BLANK),
)


def method(sheet: Worksheet) -> None:
    F, s, base, factor = map(sheet.given, ("load", "thickness", "allowable_base", "weld_factor"))
    allowable = sheet.step(
        "allowable_stress", _("Allowable tension of the weld"), _("[σ_t]′"), factor * base, MPA
    )
    sheet.slip(
        allowable,
        base,
        hint=_("Did you take the base metal’s allowable stress? The weld is weaker."),
    )
    required = sheet.step(
        "required_length", _("Required length of the weld"), _("l_r"), F / (s * allowable), MM
    )
    if sheet.has("length"):
        stress = sheet.step(
            "stress", _("Tensile stress"), _("σ_t"), F / (sheet.given("length") * s), MPA
        )
        check_tension(sheet, stress <= allowable)
        conclude_on_strength(sheet, _("Use wider or thicker sheets, or a slanting weld."))
    conclude_on_length(sheet, required, is_the_verdict=not sheet.has("length"))


_TASK = Task(
    slug="weld-butt-check",
    title=_("Check a butt weld"),
    statement=(
        _(
            "Two strips $l$ = {length} wide and $s$ = {thickness} thick are butt-welded and "
            "pulled with $F$ = {load}. For the base metal $[σ_t]$ = {allowable_base}; the weld "
            "has the share $φ$ = {weld_factor} of that."
        ),
        _("Find the length of weld that the load needs, and check the weld."),
    ),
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
    sections=(Section(_("Weld"), _INPUTS),),
    example={"load": 130_000, "length": 140, "thickness": 8, "allowable_base": 160},
    method=method,
    unknowns=("load", "thickness", "length"),
    sketch=sketch,
    tasks=(_TASK,),
)
