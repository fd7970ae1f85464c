"""Fillet welds of a lap joint: frontal, flank or both."""

from calculators.engine.expressions import Quantity
from calculators.engine.inputs import Choice, Number, Range, Section
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, MPA
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import LEAVE_BLANK, check_shear, conclude_on_strength
from calculators.joints.definition import Calculator
from calculators.joints.permanent import welds
from calculators.joints.permanent.weld_fillet_figures import sketch

_KIND = Choice(
    "weld_kind",
    _("Runs"),
    {"flank": _("flank"), "frontal": _("frontal"), "combined": _("one frontal and two flank")},
    default="flank",
)
_WELD = (
    welds.TENSILE_LOAD,
    welds.LEG,
    _KIND,
    Number(
        "run_count",
        _("Number of runs"),
        "n",
        COUNT,
        default=2,
        when=_KIND.among("flank", "frontal"),
    ),
    Number(
        "frontal_length", _("Frontal run"), _("l_f"), MM, when=_KIND.among("combined"), sample=60
    ),
    Number("length", _("Length of all runs"), "L", MM, optional=True, help=LEAVE_BLANK),
)
_STRENGTH = (
    welds.ALLOWABLE_BASE,
    Number(
        "shear_factor",
        _("Share of it in shear"),
        "φ",
        default=0.6,
        limits=Range(0.01, 1),
        handbook=Range(0.5, 0.65),
    ),
    Number(
        "throat_factor",
        _("Throat over leg"),
        "β",
        default=0.7,
        limits=Range(0.1, 1.5),
        help=_("Some courses take 0.707."),
    ),
)


def method(sheet: Worksheet) -> None:
    F, k, base = map(sheet.given, ("load", "leg", "allowable_base"))
    beta, factor = sheet.given("throat_factor"), sheet.given("shear_factor")
    allowable = sheet.step(
        "allowable_shear", welds.ALLOWABLE_WELD_SHEAR.label, "[τ]′", factor * base, MPA
    )
    sheet.slip(
        allowable,
        base,
        hint=_("Did you take the base metal’s allowable stress? The weld is weaker."),
    )
    required = sheet.step(
        "required_length",
        _("Required length of the weld"),
        _("L_r"),
        F / (beta * k * allowable),
        MM,
    )
    is_checked = sheet.has("length")
    L = sheet.given("length") if is_checked else required
    if is_checked:
        tau = sheet.step(
            "shear_stress", _("Shear stress in the throat"), "τ", F / (beta * k * L), MPA
        )
        check_shear(sheet, tau <= allowable, "strength")
        conclude_on_strength(sheet, _("Use longer runs or a larger leg."))
    welds.conclude_on_length(sheet, required, is_the_verdict=not is_checked)
    _share_out(sheet, L, k)


def _share_out(sheet: Worksheet, L: Quantity, k: Quantity) -> None:
    kind = sheet.option("weld_kind")
    if kind != "combined":
        run = sheet.step(
            "run_length", _("Length of one run"), "l", L / sheet.given("run_count"), MM
        )
        welds.warn_of_run(sheet, "length", run.value, k, flank=kind == "flank")
        return
    frontal = sheet.given("frontal_length")
    if frontal.value >= L.value and not sheet.has("length"):
        sheet.conclude(_("The frontal run alone is enough."))
        return
    sheet.require(
        frontal.value < L.value,
        "frontal_length",
        _("This leaves nothing of {length} for the flank runs.", length=L.amount),
    )
    run = sheet.step("run_length", _("Length of one flank run"), "l", (L - frontal) / 2, MM)
    welds.warn_of_run(sheet, "frontal_length", frontal.value, k, flank=False)
    welds.warn_of_run(sheet, "length", run.value, k, flank=True)


_TASK = Task(
    slug="weld-fillet-design",
    title=_("Design a welded lap joint"),
    statement=(
        _(
            "A strip carries $F$ = {load} into a gusset through one frontal run of "
            "$l_f$ = {frontal_length} and two equal flank runs. The leg is $k$ = {leg}, and the "
            "throat {throat_factor} of it. For the base metal $[σ_t]$ = {allowable_base}."
        ),
        _("Find the length of the flank runs."),
    ),
    drawn={
        "frontal_length": Span(50, 140, 10),
        "leg": Span(4, 10, 1),
        "load": Span(50_000, 300_000, 5000),
        "allowable_base": Span(120, 220, 10),
    },
    realistic={"run_length": Range(50, 200)},
    chosen=("shear_factor",),
    asked=("allowable_shear", "required_length", "run_length"),
)

_CAPACITY = Task(
    slug="weld-fillet-capacity",
    title=_("Find the load that a welded lap joint carries"),
    statement=(
        _(
            "A strip is welded to a gusset by two flank runs, $L$ = {length} long in all. The leg "
            "is $k$ = {leg}, and the throat {throat_factor} of it. For the base metal "
            "$[σ_t]$ = {allowable_base}."
        ),
        _("Find the allowable tensile load."),
    ),
    settles={},
    fixed={"solve_for": "load"},
    drawn={
        "leg": Span(4, 10, 1),
        "length": Span(100, 400, 10),
        "allowable_base": Span(120, 220, 5),
    },
    chosen=("shear_factor",),
    asked=("allowable_shear", "load"),
)

CALCULATOR = Calculator(
    slug="weld-fillet",
    title=_("Fillet welds of a lap joint"),
    summary=_(
        "Frontal, flank or combined runs work in shear across the throat. Find their length, or "
        "check them."
    ),
    sections=(Section(_("Weld"), _WELD), Section(_("Material"), _STRENGTH)),
    example={"load": 70000, "leg": 6, "length": 220, "allowable_base": 160},
    method=method,
    unknowns=("load", "leg", "length"),
    sketch=sketch,
    notes=(
        _(
            "Some handouts take $[τ]′$ as a share of the weld’s own allowable tension. It is a "
            "share of the base metal’s."
        ),
    ),
    tasks=(_TASK, _CAPACITY),
)
