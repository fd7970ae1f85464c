"""Bolts in reamed holes, which carry a transverse load in shear."""

from dataclasses import replace

from calculators.engine.expressions import PI, Expression, Quantity, largest
from calculators.engine.inputs import Choice, Number, Range, Section
from calculators.engine.rearranging import rearranged
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, MPA, NEWTON
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import (
    ALLOWABLE_BEARING,
    ALLOWABLE_SHEAR,
    SHEAR_PLANES,
    bearing_stress,
    check_bearing,
    check_shear,
    conventions,
    shear_stress,
)
from calculators.joints.definition import Calculator
from calculators.joints.threads.bolt_fitted_figures import sketch
from calculators.joints.threads.bolt_steel import STEEL, YIELD_STRENGTH, yield_strength
from calculators.joints.threads.thread_steps import (
    THREAD_TO_CHECK,
    conclude_on_thread,
    nominal_diameter,
)
from calculators.standards.fitted_bolts import FITTED_SIZES, SHANK_TABLE, SHANKS
from calculators.standards.sources import gost
from calculators.standards.steels import CLASS_TABLE
from calculators.standards.threads import THREADS, show_thread

_JOINT = (
    Number("load", _("Transverse load"), "F", NEWTON),
    Number("bolt_count", _("Number of bolts"), "z", COUNT),
    SHEAR_PLANES,
    Number(
        "thickness",
        _("Bearing thickness"),
        "δ",
        MM,
        help=_("The least that bears in one direction."),
    ),
    ALLOWABLE_BEARING,
)
_SHEAR_FROM = Choice(
    "shear_from",
    _("The allowable shear stress is"),
    {"steel": _("a share of the yield strength"), "given": _("given")},
    default="steel",
    legacy="steel",
    in_report=False,
)
_BY_STEEL = _SHEAR_FROM.among("steel")
_SHANK_RULE = Choice(
    "shank_rule",
    _("Shank of a fitted bolt"),
    {
        "reamed": _("thicker than the thread, by {standard}", standard=gost("7817")),
        "nominal": _("$d_s$ = $d$"),
    },
    default="reamed",
    legacy="reamed",
)
_BOLTS = (
    _SHEAR_FROM,
    replace(ALLOWABLE_SHEAR, when=_SHEAR_FROM.among("given"), sample=100),
    replace(STEEL, when=_BY_STEEL),
    replace(YIELD_STRENGTH, when=_BY_STEEL),
    Number(
        "shear_ratio",
        _("Share of the yield strength"),
        "k_τ",
        default=0.25,
        limits=Range(0.01, 1),
        handbook=Range(0.2, 0.3),
        when=_BY_STEEL,
    ),
    replace(THREAD_TO_CHECK, sizes=FITTED_SIZES),
)
_ADVICE = _("Use more bolts, a stronger steel or thicker parts.")


def method(sheet: Worksheet) -> None:
    F, z, i, delta = map(sheet.given, ("load", "bolt_count", "shear_planes", "thickness"))
    shear, bearing = _allowable_shear(sheet), sheet.given("allowable_bearing")

    def in_shear(shank: Quantity) -> Expression:
        return 4 * F / (PI * z * i * shank**2)

    def in_bearing(shank: Quantity) -> Expression:
        return F / (z * shank * delta)

    for_shear = sheet.step(
        "diameter_for_shear",
        _("Shank diameter that shear needs"),
        "d′",
        rearranged(lambda shank: in_shear(shank) <= shear),
        MM,
    )
    for_bearing = sheet.step(
        "diameter_for_bearing",
        _("Shank diameter that bearing needs"),
        "d″",
        rearranged(lambda shank: in_bearing(shank) <= bearing),
        MM,
    )
    required = sheet.step(
        "required_shank",
        _("Required shank diameter"),
        _("d_r"),
        largest(for_shear, for_bearing),
        MM,
    )
    thread = sheet.pick(
        "thread",
        _("Thread"),
        FITTED_SIZES,
        SHANKS,
        lambda size: Quantity("shank", _("d_s"), _shank_size(sheet, size), MM) >= required,
        MM,
        source=_("fitted bolts of {standard}", standard=gost("7817")),
        blame="load",
        advice=_ADVICE,
    )
    ds = _shank(sheet, thread)
    check_shear(sheet, shear_stress(sheet, in_shear(ds)) <= shear)
    check_bearing(sheet, bearing_stress(sheet, in_bearing(ds)) <= bearing)
    conclude_on_thread(sheet, thread, _ADVICE)


def _allowable_shear(sheet: Worksheet) -> Quantity:
    if sheet.has("allowable_shear"):
        return sheet.given("allowable_shear")
    share = sheet.given("shear_ratio") * yield_strength(sheet)
    return sheet.step("allowable_shear", ALLOWABLE_SHEAR.label, "[τ]", share, MPA)


def _shank_size(sheet: Worksheet, thread: str) -> float:
    return SHANKS[thread] if sheet.option("shank_rule") == "reamed" else THREADS[thread].diameter


def _shank(sheet: Worksheet, thread: str) -> Quantity:
    label, size, shown = _("Shank diameter"), _shank_size(sheet, thread), show_thread(thread)
    if sheet.option("shank_rule") == "nominal":
        source = _("Taken as the nominal diameter of {size}.", size=shown)
        ds = sheet.lookup("shank", label, _("d_s"), size, MM, source)
        hint = _("Did you take the shank from the table? Here it is as thick as the thread.")
        sheet.slip(ds, SHANKS[thread], hint=hint)
        return ds
    source = _(
        "From the table of fitted bolts, {standard}, for {size}.", standard=gost("7817"), size=shown
    )
    ds = sheet.lookup("shank", label, _("d_s"), size, MM, source, SHANK_TABLE.cite(thread))
    hint = _("Did you take the thread? The shank is thicker.")
    sheet.slip(ds, nominal_diameter(thread), hint=hint)
    return ds


_TASK = Task(
    slug="bolt-fitted-design",
    title=_("Select fitted bolts"),
    statement=(
        _(
            "Bolts of {steel} in reamed holes carry a transverse load $F$ = {load}. The number "
            "of bolts is $z$ = {bolt_count}, of shear planes $i$ = {shear_planes}. The least "
            "thickness that bears in one direction is $δ$ = {thickness}."
        ),
        _(
            "Take $[τ]$ = {shear_ratio}$σ_y$ and $[σ_b]$ = {allowable_bearing}. Select the "
            "smallest bolts in the table that are strong enough, and find the stresses in them."
        ),
    ),
    settles={
        "allowable_shear": _("Take $[τ]$ = {shear_ratio}$σ_y$."),
        "thread": _("Take the smallest bolts in the table that are strong enough."),
    },
    drawn={
        "load": Span(15_000, 200_000, 1000),
        "bolt_count": (2, 3, 4, 6),
        "shear_planes": (1, 2),
        "thickness": Span(8, 25, 1),
        "steel": ("4.6", "4.8", "5.6", "5.8", "6.8", "8.8"),
        "shear_ratio": Span(0.2, 0.3, 0.01),
        "allowable_bearing": Span(150, 280, 10),
    },
    realistic={"thread": Range(8, 24)},
    asked=(
        "allowable_shear",
        "diameter_for_shear",
        "diameter_for_bearing",
        "thread",
        "shear_stress",
        "bearing_stress",
    ),
    tables=(CLASS_TABLE, SHANK_TABLE),
)

CALCULATOR = Calculator(
    slug="bolt-fitted",
    title=_("Fitted bolts"),
    summary=_(
        "Bolts in reamed holes carry a transverse load in shear and bearing. Pick them, or check "
        "them."
    ),
    sections=(Section(_("Joint"), _JOINT), Section(_("Bolts"), _BOLTS), conventions(_SHANK_RULE)),
    example={
        "load": 57000,
        "bolt_count": 4,
        "thickness": 10,
        "allowable_bearing": 240,
        "steel": "5.8",
    },
    method=method,
    unknowns=("load", "bolt_count", "thickness", "thread"),
    sketch=sketch,
    tasks=(_TASK,),
)
