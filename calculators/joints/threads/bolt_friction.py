"""Bolts in clearance holes that carry a transverse load by friction."""

from calculators.engine.expressions import PI, Expression, Quantity
from calculators.engine.inputs import AT_LEAST_ONE, Choice, Number, Range, Section, Size
from calculators.engine.rearranging import rearranged
from calculators.engine.task import Draw, Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, MPA, NEWTON
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import conventions
from calculators.joints.definition import Calculator
from calculators.joints.threads.bolt_allowable import (
    allowable_inputs,
    allowable_of_any_size,
    is_by_the_table,
    pick_by_the_table,
    trial_allowable,
)
from calculators.joints.threads.bolt_friction_figures import chart, sketch
from calculators.joints.threads.thread_core import (
    OVERRIDING_AREA,
    SIZE_RULE,
    core_diameter,
    core_reaches,
    core_to_try,
)
from calculators.joints.threads.thread_steps import (
    SERIES_CHOICE,
    SMALLEST_THREAD,
    THREAD_TO_CHECK,
    USUAL_THREADS,
    pick_thread,
)
from calculators.joints.usual_ranges import range_by
from calculators.standards.bolt_allowables import RATIO_TABLE
from calculators.standards.friction import FRICTION, FRICTION_TABLE, SURFACES
from calculators.standards.steels import CLASS_TABLE, STEEL_TABLE
from calculators.standards.threads import (
    THREAD_SIZES,
    THREAD_TABLE,
    show_thread,
)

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
    *allowable_inputs(sources=("safety", "given", "table")),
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
_DRAWN_AS = Choice(
    "drawn_as",
    _("The sketch shows"),
    {"plates": _("lapped plates"), "housing": _("a bearing housing on its frame")},
    default="plates",
    legacy="plates",
    in_report=False,
)
_ADVICE = _("Use more bolts, a stronger steel or more friction interfaces.")


def method(sheet: Worksheet) -> None:
    if sheet.has("stress_area"):
        # Or the report would name two sections.
        sheet.leave_out("size_rule")
    Q, k = sheet.given("load"), sheet.given("tightening_factor")
    if is_by_the_table(sheet):
        F0 = _preload(sheet)
        thread, allowable = pick_by_the_table(
            sheet, lambda dc: _stress(k, F0, dc), blame="load", advice=_ADVICE, core=core_to_try
        )
        _design_diameter(sheet, F0, allowable)
    else:
        allowable, F0 = allowable_of_any_size(sheet), _preload(sheet)
        dp = _design_diameter(sheet, F0, allowable)
        thread = pick_thread(
            sheet, lambda size: core_reaches(sheet, size, dp), blame="load", advice=_ADVICE
        )
    dc = core_diameter(sheet, thread)
    stress = sheet.step("stress", _("Design stress in the bolt"), _("σ_t"), _stress(k, F0, dc), MPA)
    holds = sheet.check("strength", _("Strength of the bolts"), stress <= allowable, MPA)
    _conclude(sheet, thread, holds, F0)
    if sheet.has("trial_thread"):
        _try_other_bolts(sheet, Q, allowable)


def _stress(k: Quantity, F0: Expression, dc: Quantity) -> Expression:
    return 4 * k * F0 / (PI * dc**2)


def _preload_for(sheet: Worksheet, Q: Quantity) -> Expression:
    K, z, f, i = map(sheet.given, ("slip_factor", "bolt_count", "friction", "interfaces"))
    return K * Q / (z * f * i)


def _preload(sheet: Worksheet) -> Quantity:
    needed = _preload_for(sheet, sheet.given("load"))
    return sheet.step("preload", _("Preload of one bolt"), "F_0", needed, NEWTON)


def _design_diameter(sheet: Worksheet, F0: Quantity, allowable: Quantity) -> Quantity:
    k, in_full = sheet.given("tightening_factor"), _preload_for(sheet, sheet.given("load"))
    return sheet.step(
        "design_diameter",
        _("Design diameter of the bolt"),
        _("d_p"),
        rearranged(lambda dc: _stress(k, in_full, dc) <= allowable),
        MM,
        other_route=rearranged(lambda dc: _stress(k, F0, dc) <= allowable),
    )


def _try_other_bolts(sheet: Worksheet, Q: Quantity, allowable: Quantity) -> None:
    trial, k = sheet.option("trial_thread"), sheet.given("tightening_factor")
    dc = core_diameter(sheet, trial, trial=True)
    allowable = trial_allowable(sheet, trial) if is_by_the_table(sheet) else allowable
    capacity = sheet.step(
        "trial_capacity",
        _("Load that the trial bolts would hold"),
        "[Q]",
        rearranged(lambda load: _stress(k, _preload_for(sheet, load), dc) <= allowable, NEWTON),
        NEWTON,
    )
    label = _("Strength of the trial bolts")
    enough = sheet.check(
        "trial_strength", label, Q <= capacity, NEWTON, decisive=False, is_of_strength=False
    )
    sentence = (
        _("The trial bolts {thread} would hold up to {capacity}, which is enough.")
        if enough
        else _("The trial bolts {thread} would hold only {capacity}, which is not enough.")
    )
    sheet.conclude(sentence.fill(thread=show_thread(trial), capacity=capacity.as_a_maximum))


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
        sentence.fill(thread=shown, preload=preload.as_a_minimum),
        headline=headline.fill(thread=shown),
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
# A course's own stress area is listed after the statement, and takes the place of these.
BY_PITCH = _("The loaded diameter is $d$ − 0.9$P$, unless a convention below gives another.")
_BY_MINOR = _("The loaded diameter is $d_1$, unless a convention below gives another.")
_CLASSES = ("4.6", "4.8", "5.6", "5.8", "6.8", "8.8")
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
            BY_PITCH,
            _(
                "Select the smallest coarse thread of the first or second choice, and find the "
                "design stress in it."
            ),
        ),
        settles={"thread": SMALLEST_THREAD},
        drawn={**_DRAWN, "steel": _CLASSES},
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
            _BY_MINOR,
            _("Check the strength of bolts {thread}."),
        ),
        settles={},
        fixed={"size_rule": "minor"},
        drawn={
            **_DRAWN,
            "steel": ("Ст5", "30", "35", "40", "45"),
            "thread": USUAL_THREADS,
        },
        realistic={"strength": Range(0.6, 1.5)},
        may_fail=True,
        asked=("allowable_stress", "preload", "core_diameter", "stress", "strength"),
        tables=(STEEL_TABLE, THREAD_TABLE),
    ),
    Task(
        slug="bolt-friction-capacity",
        title=_("Find the load that a friction joint carries"),
        statement=(
            _(
                "Dry steel plates are clamped by bolts {thread} in clearance holes. The number "
                "of bolts is $z$ = {bolt_count}, of friction interfaces $i$ = {interfaces}. The "
                "coefficient of friction is $f$ = {friction} and the safety against slip "
                "$K$ = {slip_factor}."
            ),
            _STATED_BOLTS,
            _BY_MINOR,
            _("Find the allowable transverse load."),
        ),
        settles={},
        fixed={"solve_for": "load", "size_rule": "minor"},
        drawn={
            **{name: draw for name, draw in _DRAWN.items() if name != "load"},
            "steel": _CLASSES,
            "thread": USUAL_THREADS,
        },
        asked=("yield_strength", "allowable_stress", "core_diameter", "load"),
        tables=(CLASS_TABLE, THREAD_TABLE),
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
        Section(_("Sketch"), (_DRAWN_AS,), is_folded=True),
        conventions(OVERRIDING_AREA),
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
    tables=(RATIO_TABLE,),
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
