"""Fillet welds of a lap joint: frontal, flank or both."""

from calculators.engine.expressions import Expression, Quantity
from calculators.engine.inputs import Choice, Number, Range, Section, Values
from calculators.engine.rearranging import rearranged
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, MPA
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import LEAVE_BLANK, check_shear, conclude_on_strength, conventions
from calculators.joints.definition import Calculator
from calculators.joints.permanent import weld_fatigue, welds
from calculators.joints.permanent.adopting import UNROUNDED, conclude_on_given, take
from calculators.joints.permanent.weld_fatigue import lowered
from calculators.joints.permanent.weld_fillet_figures import sketch
from calculators.standards.permanent_joints import BASE_METALS, WELD_CONCENTRATIONS

_KIND = Choice(
    "weld_kind",
    _("Runs"),
    {"flank": _("flank"), "frontal": _("frontal"), "combined": _("one frontal and two flank")},
    default="flank",
)
_WELD = (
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
    welds.THINNER_PART,
)
_STRENGTH = (welds.BASE_METAL.choice, welds.ALLOWABLE_BASE, welds.SHEAR_FACTOR)


def _worst_run(values: Values) -> str:
    return "frontal" if values.get("weld_kind") == "frontal" else "flank"


_LOAD = (
    welds.TENSILE_LOAD,
    *weld_fatigue.inputs(lambda values: WELD_CONCENTRATIONS[_worst_run(values)]),
)


def method(sheet: Worksheet) -> None:
    F, k, beta = map(sheet.given, ("load", "leg", "throat_factor"))
    base = welds.BASE_METAL.strength(sheet, "allowable_base")
    gamma = weld_fatigue.fatigue_factor(sheet, _worst_run(sheet.values))
    allowable = sheet.step(
        "allowable_shear",
        welds.ALLOWABLE_WELD_SHEAR.label,
        "[τ]′",
        lowered(sheet.given("shear_factor") * base, gamma),
        MPA,
    )
    sheet.slip(allowable, lowered(base, gamma), hint=welds.WEAKER_THAN_BASE)

    def stress(length: Expression) -> Expression:
        return F / (beta * k * length)

    formula = rearranged(lambda length: stress(length) <= allowable)
    required = sheet.step("required_length", welds.length_label(sheet), _("L_r"), formula, MM)
    # A frontal run between two flank runs has no ends of its own.
    runs = sheet.given("run_count") if sheet.has("run_count") else 2
    full, allowance = required, sheet.given("end_allowance")
    if allowance.value:
        label = _("Required length with the ends")
        full = sheet.step("full_length", label, "L′", required + runs * allowance, MM)

    if sheet.has("length"):
        L = sheet.given("length")
        tau = welds.throat_stress(sheet, stress(welds.without_ends(sheet, L, "length", runs)))
        check_shear(sheet, tau <= allowable, "strength")
        conclude_on_strength(sheet, _("Use longer runs or a larger leg."))
        welds.conclude_on_length(sheet, full, is_the_verdict=False)
        conclude_on_given(sheet, L, full.value)
        _share_out(sheet, L, k)
    else:
        welds.conclude_on_length(sheet, full, is_the_verdict=True)
        if run := _share_out(sheet, required, k):
            label = _("Adopted length of a run, a multiple of 5 mm")
            sheet.conclude(take(welds.adopt_run(sheet, "adopted_length", label, "l", run)))
    welds.advise_on_leg(sheet, k)


def _share_out(sheet: Worksheet, L: Quantity, k: Quantity) -> Quantity | None:
    """The length of one run; None if no flank run is needed."""
    kind, is_checked = sheet.option("weld_kind"), sheet.has("length")
    if kind == "combined":
        frontal, allowance = sheet.given("frontal_length"), sheet.given("end_allowance").value
        if not is_checked and frontal.value >= L.value + allowance:
            sheet.conclude(_("The frontal run alone is enough."))
            return None
        sheet.require(
            not is_checked or frontal.value + 2 * allowance < L.value,
            "frontal_length",
            _("This leaves nothing of {length} for the flank runs.", length=L.amount),
        )
        welds.warn_of_short_run(sheet, "frontal_length", frontal.value)
        label, share = _("Length of one flank run"), (L - frontal) / 2
    else:
        label, share = _("Length of one run"), L / sheet.given("run_count")
    formula = share if is_checked else welds.with_ends(sheet, share)
    run = sheet.step("run_length", label, "l" if is_checked else _("l_r"), formula, MM)
    welds.warn_of_run(sheet, "length", run.value, k, flank=kind != "frontal")
    return run


_TASK = Task(
    slug="weld-fillet-design",
    title=_("Design a welded lap joint"),
    statement=(
        _(
            "A strip carries $F$ = {load} into a gusset through one frontal run of "
            "$l_f$ = {frontal_length} and two equal flank runs. The leg is $k$ = {leg}, and the "
            "throat {throat_factor} of it. For the base metal $[σ_t]$ = {allowable_base}."
        ),
        _(
            "The frontal run counts in full. The allowance for the ends of each flank run is "
            "{end_allowance}."
        ),
        _("Find the length of the flank runs, without rounding it."),
    ),
    settles={"": UNROUNDED},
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
        welds.ENDS_STATED,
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

_ROUND_TO_FIVES = _("Round the length of a run up to a multiple of 5 mm.")
_VARYING = Task(
    slug="weld-fillet-varying",
    title=_("Design flank welds for a varying load"),
    statement=(
        _(
            "A strip of steel {base_metal} is welded to a gusset by two equal flank runs with a "
            "leg of $k$ = {leg}. The load varies with a stress ratio of $R$ = {stress_ratio}, and "
            "its greatest value is $F$ = {load}."
        ),
        _(
            "Take $[σ_t]$ and the greatest $K$ for this weld from the tables. The allowable shear "
            "is $[τ]′$ = $γφ[σ_t]$, with $φ$ = {shear_factor} and "
            "$γ$ = 1/(0.6$K$ + 0.2 − (0.6$K$ − 0.2)$R$)."
        ),
        welds.THROAT_STATED,
        welds.ENDS_STATED,
        _("Find the length that each run needs, then round it up to a multiple of 5 mm."),
    ),
    settles={"adopted_length": _ROUND_TO_FIVES},
    drawn={
        "base_metal": tuple(BASE_METALS.names),
        "leg": Span(5, 12, 1),
        "stress_ratio": (-1, -0.8, -0.6, -0.5, -0.4, -0.2, 0.1, 0.2, 0.3, 0.4, 0.5),
        "load": Span(20_000, 120_000, 1000),
        "shear_factor": (0.5, 0.6, 0.65),
    },
    realistic={"run_length": Range(50, 200)},
    asked=(
        "allowable_base",
        "concentration",
        "fatigue_factor",
        "allowable_shear",
        "required_length",
        "run_length",
        "adopted_length",
    ),
    tables=(BASE_METALS.table, *weld_fatigue.TABLES),
)

CALCULATOR = Calculator(
    slug="weld-fillet",
    title=_("Fillet welds of a lap joint"),
    summary=_(
        "Frontal, flank or combined runs work in shear across the throat. Find their length, or "
        "check them."
    ),
    sections=(
        Section(_("Load"), _LOAD),
        Section(_("Weld"), _WELD),
        Section(_("Material"), _STRENGTH),
        conventions(welds.THROAT_FACTOR, welds.END_ALLOWANCE),
    ),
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
    tables=weld_fatigue.TABLES,
    tasks=(_TASK, _CAPACITY, _VARYING),
)
