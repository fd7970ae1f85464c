"""Preloaded bolts under an outside load, as on the cover of a pressure vessel."""

from dataclasses import replace

from calculators.engine.expressions import PI, Quantity
from calculators.engine.inputs import AT_LEAST_ONE, Choice, Number, Range, Section
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, MM_PER_NEWTON, MPA, NEWTON
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import ALLOWABLE_TENSION
from calculators.joints.definition import Calculator
from calculators.joints.threads import thread_steps as steps
from calculators.joints.threads.bolt_preloaded_figures import chart, sketch
from calculators.joints.threads.load_share import GASKET, LOAD_SHARE, load_share
from calculators.joints.usual_ranges import range_by, with_ranges
from calculators.standards.threads import THREAD_TABLE

_LOAD_FROM = Choice(
    "load_from",
    _("The load is given"),
    {"pressure": _("as a pressure in the vessel"), "bolt": _("for one bolt")},
    default="pressure",
    in_report=False,
)
_SHARE_FROM = Choice(
    "share_from",
    _("The bolt’s share is"),
    {"given": _("given"), "compliances": _("found from the compliances")},
    default="given",
    in_report=False,
)
_IN_A_VESSEL, _BY_COMPLIANCES = _LOAD_FROM.among("pressure"), _SHARE_FROM.among("compliances")
_BOLT_LOAD = _("Outside load on one bolt")
_PRELOAD_FACTORS = {"steady": Range(1.25, 2), "varying": Range(2.5, 4)}

_LOAD = (
    _LOAD_FROM,
    Number("pressure", _("Pressure"), "p", MPA, when=_IN_A_VESSEL),
    Number("inner_diameter", _("Inner diameter"), "D", MM, when=_IN_A_VESSEL),
    Number("bolt_count", _("Number of bolts"), "z", COUNT, when=_IN_A_VESSEL),
    Number("bolt_load", _BOLT_LOAD, "F", NEWTON, when=_LOAD_FROM.among("bolt"), sample=15000),
    with_ranges(
        Choice(
            "load_kind",
            _("Kind of load"),
            {"steady": _("steady"), "varying": _("varying")},
            default="steady",
        ),
        _PRELOAD_FACTORS,
        "preload-factors",
        _("Preload factors of bolts"),
        _("K_t"),
    ),
    Number(
        "preload_factor",
        _("Preload factor"),
        _("K_t"),
        limits=AT_LEAST_ONE,
        handbook=range_by("load_kind", _PRELOAD_FACTORS),
    ),
)
_JOINT = (
    _SHARE_FROM,
    replace(GASKET, when=_SHARE_FROM.among("given")),
    replace(LOAD_SHARE, when=_SHARE_FROM.among("given")),
    Number(
        "bolt_compliance",
        _("Compliance of the bolt"),
        _("λ_b"),
        MM_PER_NEWTON,
        when=_BY_COMPLIANCES,
        sample=1.5e-6,
    ),
    Number(
        "parts_compliance",
        _("Compliance of the parts"),
        _("λ_p"),
        MM_PER_NEWTON,
        when=_BY_COMPLIANCES,
        sample=0.5e-6,
    ),
)
_ADVICE = _("Use more bolts or a stronger steel.")


def method(sheet: Worksheet) -> None:
    F, chi, K = _bolt_load(sheet), _share(sheet), sheet.given("preload_factor")
    F0 = sheet.step("preload", _("Preload of one bolt"), "F_0", K * (1 - chi) * F, NEWTON)
    sheet.step("total_load", _("Total load on the bolt"), _("F_b"), F0 + chi * F, NEWTON)
    label = _("Design load, with the torsion of tightening")
    design = sheet.step("design_load", label, _("F_d"), 1.3 * F0 + chi * F, NEWTON)
    opening = sheet.step(
        "opening_load", _("Load that opens the joint"), _("F_o"), F0 / (1 - chi), NEWTON
    )
    blame = "pressure" if sheet.has("pressure") else "bolt_load"
    steps.conclude_on_thread(
        sheet, steps.size_for_tension(sheet, design, blame=blame, advice=_ADVICE), _ADVICE
    )
    sheet.conclude(
        _(
            "With each bolt tightened to {preload}, the joint stays closed up to {opening} a bolt.",
            preload=F0.amount,
            opening=opening.amount,
        )
    )


def _bolt_load(sheet: Worksheet) -> Quantity:
    if sheet.has("bolt_load"):
        return sheet.given("bolt_load")
    p, D, z = map(sheet.given, ("pressure", "inner_diameter", "bolt_count"))
    return sheet.step("bolt_load", _BOLT_LOAD, "F", PI * D**2 * p / (4 * z), NEWTON)


def _share(sheet: Worksheet) -> Quantity:
    if sheet.has("load_share"):
        return load_share(sheet)
    bolt, parts = sheet.given("bolt_compliance"), sheet.given("parts_compliance")
    return sheet.step("load_share", LOAD_SHARE.label, "χ", parts / (bolt + parts))


_TASK = Task(
    slug="bolt-preloaded-design",
    title=_("Select the bolts of a vessel’s cover"),
    statement=(
        _(
            "A vessel of inner diameter $D$ = {inner_diameter} is under a steady pressure "
            "$p$ = {pressure}. Bolts hold its cover without a gasket ($z$ = {bolt_count}); "
            "$[σ_t]$ = {allowable_stress}."
        ),
        _(
            "Find the preload that keeps the joint closed, and select the smallest coarse thread "
            "of the first or second choice. Allow for torsion by taking 1.3 times the preload."
        ),
    ),
    drawn={
        "inner_diameter": Span(150, 500, 10),
        "pressure": Span(0.5, 3, 0.1),
        "bolt_count": (8, 10, 12, 16, 20),
        "allowable_stress": Span(90, 200, 10),
    },
    realistic={"thread": Range(10, 27)},
    chosen=("preload_factor", "load_share"),
    asked=("bolt_load", "preload", "design_load", "required_minor", "thread"),
    tables=(THREAD_TABLE,),
)

CALCULATOR = Calculator(
    slug="bolt-preloaded",
    title=_("Preloaded bolts of a cover"),
    summary=_(
        "Pressure tries to lift the cover of a vessel. Find the preload that keeps the joint "
        "tight, and the thread."
    ),
    sections=(
        Section(_("Load"), _LOAD),
        Section(_("Joint"), _JOINT),
        Section(_("Bolts"), (ALLOWABLE_TENSION, steps.SERIES_CHOICE, steps.THREAD_TO_CHECK)),
    ),
    example={
        "pressure": 2.1,
        "inner_diameter": 340,
        "bolt_count": 12,
        "load_share": 0.25,
        "preload_factor": 1.75,
        "allowable_stress": 110,
    },
    method=method,
    unknowns=("pressure", "bolt_load", "inner_diameter", "bolt_count", "thread"),
    sketch=sketch,
    charts=(chart,),
    tasks=(_TASK,),
)
