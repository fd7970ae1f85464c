"""Bolts in clearance holes that carry a transverse load by friction."""

from calculators.engine.expressions import PI, Quantity, sqrt
from calculators.engine.inputs import AT_LEAST_ONE, Choice, Number, Range, Section, Size
from calculators.engine.task import Draw, Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, MPA, NEWTON
from calculators.engine.worksheet import Worksheet
from calculators.joints.definition import Calculator
from calculators.joints.threads.bolt_friction_figures import chart, sketch
from calculators.joints.threads.bolt_steel import STEEL, YIELD_STRENGTH, yield_strength
from calculators.joints.threads.thread_core import SIZE_RULE, core_diameter, core_reaches
from calculators.joints.threads.thread_steps import SERIES_CHOICE, THREAD_TO_CHECK, pick_thread
from calculators.joints.usual_ranges import range_by, with_ranges
from calculators.standards.friction import FRICTION, FRICTION_TABLE, SURFACES
from calculators.standards.steels import CLASS_TABLE, STEEL_TABLE
from calculators.standards.threads import (
    THREAD_SIZES,
    THREAD_TABLE,
    show_thread,
)

_SAFETY = {"ductile": Range(2, 4), "brittle": Range(4, 6)}

_JOINT = (
    Number("load", _("Transverse load"), "Q", NEWTON),
    Number("bolt_count", _("Number of bolts"), "z", COUNT),
    Number("interfaces", _("Friction interfaces"), "i", COUNT, default=1),
    Number("slip_factor", _("Safety against slip"), "K", default=1.2, limits=AT_LEAST_ONE),
    Choice("surfaces", _("Surfaces"), SURFACES, default="steel_dry", tables=(FRICTION_TABLE,)),
    Number(
        "friction",
        _("Coefficient of friction"),
        "f",
        handbook=range_by("surfaces", FRICTION),
    ),
)
_BOLTS = (
    STEEL,
    YIELD_STRENGTH,
    with_ranges(
        Choice(
            "ductility",
            _("Bolt material"),
            {"ductile": _("ductile"), "brittle": _("brittle")},
            default="ductile",
        ),
        _SAFETY,
        "bolt-safety-factors",
        _("Safety factors of bolts"),
        "[n]",
    ),
    Number(
        "safety_factor",
        _("Safety factor"),
        "[n]",
        limits=AT_LEAST_ONE,
        handbook=range_by("ductility", _SAFETY),
    ),
    Number(
        "tightening_factor",
        _("Tightening factor"),
        _("k_t"),
        default=1.3,
        limits=AT_LEAST_ONE,
        handbook=Range(1.25, 2),
    ),
)
_THREAD = (
    SERIES_CHOICE,
    SIZE_RULE,
    THREAD_TO_CHECK,
    Size(
        "trial_thread",
        _("Trial thread"),
        THREAD_SIZES,
        optional=True,
        help=_("Finds the load it would hold."),
    ),
)


def method(sheet: Worksheet) -> None:
    Q, z, i, f = map(sheet.given, ("load", "bolt_count", "interfaces", "friction"))
    K, k, n = map(sheet.given, ("slip_factor", "tightening_factor", "safety_factor"))

    allowable = sheet.step(
        "allowable_stress",
        _("Allowable tensile stress"),
        _("[σ_t]"),
        yield_strength(sheet) / n,
        MPA,
    )
    F0 = sheet.step("preload", _("Preload of one bolt"), "F_0", K * Q / (z * f * i), NEWTON)
    dp = sheet.step(
        "design_diameter",
        _("Design diameter of the bolt"),
        _("d_p"),
        sqrt(4 * k * K * Q / (PI * z * f * i * allowable)),
        MM,
        other_route=sqrt(4 * k * F0 / (PI * allowable)),
    )
    thread = pick_thread(
        sheet,
        lambda size: core_reaches(sheet, size, dp),
        blame="load",
        advice=_("Use more bolts, a stronger steel or more friction interfaces."),
    )
    dc = core_diameter(sheet, thread)
    stress = sheet.step(
        "stress", _("Design stress in the bolt"), _("σ_t"), 4 * k * F0 / (PI * dc**2), MPA
    )
    holds = sheet.check("strength", _("Strength of the bolts"), stress <= allowable, MPA)
    _conclude(sheet, thread, holds, F0)

    if sheet.has("trial_thread"):
        trial = sheet.option("trial_thread")
        dc = core_diameter(sheet, trial, trial=True)
        capacity = sheet.step(
            "trial_capacity",
            _("Load that the trial bolts would hold"),
            "[Q]",
            PI * dc**2 * z * f * i * allowable / (4 * k * K),
            NEWTON,
        )
        enough = sheet.check(
            "trial_strength",
            _("Strength of the trial bolts"),
            Q <= capacity,
            NEWTON,
            decisive=False,
        )
        sentence = (
            _("The trial bolts {thread} would hold up to {capacity}, which is enough.")
            if enough
            else _("The trial bolts {thread} would hold only {capacity}, which is not enough.")
        )
        sheet.conclude(sentence.fill(thread=show_thread(trial), capacity=capacity.amount))


def _conclude(sheet: Worksheet, thread: str, holds: bool, preload: Quantity) -> None:
    if holds:
        headline = _("Bolts {thread} hold")
        sentence = _("Bolts {thread}, each tightened to {preload}, carry the load without slip.")
    else:
        headline = _("Bolts {thread} fail")
        sentence = _(
            "Bolts {thread} are overstressed by the preload of {preload} that the joint needs. "
            "Use a larger thread, more bolts or a stronger steel."
        )
    shown = show_thread(thread)
    sheet.conclude(
        sentence.fill(thread=shown, preload=preload.amount), headline=headline.fill(thread=shown)
    )


_STATED_JOINT = _(
    "Dry steel plates are clamped by bolts in clearance holes and carry a transverse load "
    "$Q$ = {load} by friction. The number of bolts is $z$ = {bolt_count}, of friction interfaces "
    "$i$ = {interfaces}. The coefficient of friction is $f$ = {friction} and the safety against "
    "slip $K$ = {slip_factor}."
)
_STATED_BOLTS = _(
    "The bolts are of {steel}, with a safety factor $[n]$ = {safety_factor} on the yield "
    "strength. The factor $k_t$ = {tightening_factor} allows for torsion in tightening."
)
_DRAWN: dict[str, Draw] = {
    "load": Span(3000, 60000, 500),
    "bolt_count": (2, 3, 4, 6, 8),
    "interfaces": (1, 2),
    "friction": Span(0.12, 0.18, 0.01),
    "slip_factor": Span(1.2, 1.6, 0.1),
    "safety_factor": Span(2, 4, 0.1),
}

_TASKS = (
    Task(
        slug="bolt-friction-design",
        title=_("Select bolts for a friction joint"),
        statement=(
            _STATED_JOINT,
            _STATED_BOLTS,
            _(
                "Select the smallest coarse thread of the first or second choice, and find the "
                "design stress in it. Take the loaded diameter as $d_c$ = $d$ − 0.9$P$."
            ),
        ),
        drawn={**_DRAWN, "steel": ("4.6", "4.8", "5.6", "5.8", "6.8", "8.8")},
        realistic={"thread": Range(8, 30)},
        asked=(
            "allowable_stress",
            "preload",
            "design_diameter",
            "thread",
            "core_diameter",
            "stress",
        ),
        tables=(CLASS_TABLE, THREAD_TABLE),
    ),
    Task(
        slug="bolt-friction-check",
        title=_("Check the bolts of a friction joint"),
        statement=(
            _STATED_JOINT,
            _STATED_BOLTS,
            _("Check the strength of bolts {thread} on their minor diameter $d_1$."),
        ),
        fixed={"size_rule": "minor"},
        drawn={
            **_DRAWN,
            "steel": ("Ст5", "30", "35", "40", "45"),
            "thread": ("M10", "M12", "M14", "M16", "M18", "M20", "M22", "M24", "M27", "M30"),
        },
        realistic={"strength": Range(0.6, 1.5)},
        may_fail=True,
        asked=("allowable_stress", "preload", "core_diameter", "stress", "strength"),
        tables=(STEEL_TABLE, THREAD_TABLE),
    ),
)

CALCULATOR = Calculator(
    slug="bolt-friction",
    title=_("Bolts in clearance holes"),
    summary=_(
        "Tightened bolts press the parts together, and friction carries a transverse load. "
        "Pick the thread, or check one."
    ),
    sections=(
        Section(_("Joint"), _JOINT),
        Section(_("Bolts"), _BOLTS),
        Section(_("Thread"), _THREAD),
    ),
    example={
        "load": 16000,
        "bolt_count": 4,
        "friction": 0.14,
        "steel": "Ст3",
        "yield_strength": 225,
        "safety_factor": 2,
    },
    method=method,
    unknowns=("load", "bolt_count", "thread"),
    sketch=sketch,
    charts=(chart,),
    tasks=_TASKS,
    notes=(
        _(
            "Some handouts call 225 MPa the allowable stress of steel St3. It is the yield "
            "strength, still to be divided by $[n]$. The coefficient of friction has no unit, "
            "and the thickness of the parts does not enter the calculation."
        ),
        _(
            "The lab sheet’s list of threads lacks M14, M18, M22, M27 and some larger sizes. "
            "Where the standard series gives M27, that list gives M30."
        ),
    ),
)
