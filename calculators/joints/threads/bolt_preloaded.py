"""Preloaded bolts under an outside load, as on the cover of a pressure vessel."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from calculators.engine.expressions import PI, Condition, Expression, Quantity
from calculators.engine.inputs import AT_LEAST_ONE, Choice, Flag, Number, Range, Section
from calculators.engine.solution import Numeric
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MICROMETRE, MM, MPA, NEWTON
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import LEAVE_BLANK, conventions
from calculators.joints.definition import Calculator
from calculators.joints.threads import fatigue_checks as fatigue
from calculators.joints.threads import thread_steps as steps
from calculators.joints.threads.bolt_allowable import allowable_for, allowable_inputs, size_bolt
from calculators.joints.threads.bolt_preloaded_figures import chart, sketch
from calculators.joints.threads.bolt_preloaded_tasks import DESIGN, FROM_GEOMETRY
from calculators.joints.threads.bolt_steel import known_yield_strength
from calculators.joints.threads.compliances import (
    BOLT_COMPLIANCE,
    PARTS_COMPLIANCE,
    compliances_from_geometry,
    geometry_inputs,
)
from calculators.joints.threads.load_share import GASKET, LOAD_SHARE, SHARES_SWAPPED, load_share
from calculators.joints.threads.nut_seat import FLATS, HOLE
from calculators.joints.usual_ranges import range_by, with_ranges
from calculators.standards.bolt_allowables import RATIO_TABLE
from calculators.standards.threads import HEXAGON_TABLE, THREADS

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
    {
        "given": _("given"),
        "compliances": _("found from the compliances"),
        "geometry": _("found from the sizes of the bolt and the parts"),
    },
    default="given",
    in_report=False,
)
_IN_A_VESSEL, _BY_COMPLIANCES = _LOAD_FROM.among("pressure"), _SHARE_FROM.among("compliances")
_BOLT_LOAD = _("Outside load on one bolt")
_PRELOAD = _("Preload of one bolt")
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
        unless="preload",
    ),
    Number("preload", _PRELOAD, "F_0", NEWTON, optional=True, help=LEAVE_BLANK),
)
_JOINT = (
    _SHARE_FROM,
    replace(GASKET, when=_SHARE_FROM.among("given")),
    replace(LOAD_SHARE, when=_SHARE_FROM.among("given")),
    replace(BOLT_COMPLIANCE, when=_BY_COMPLIANCES, sample=1.5e-6),
    replace(PARTS_COMPLIANCE, when=_BY_COMPLIANCES, sample=0.5e-6),
    *geometry_inputs(_SHARE_FROM.among("geometry")),
)
_BOLTS = (
    *allowable_inputs(
        asks_load_kind=False, sources=("given", "table", "safety", "given_with_steel")
    ),
    steps.SERIES_CHOICE,
    steps.THREAD_TO_CHECK,
)
_CHECKS_FATIGUE = Flag(
    "checks_fatigue",
    _("Check for fatigue"),
    {"false": _("no"), "true": _("yes, the load swings from zero")},
    default="false",
    legacy="false",
    in_report=False,
)
_FATIGUE = (
    _CHECKS_FATIGUE,
    *(
        replace(asked, when=_CHECKS_FATIGUE.among("true"), legacy=asked.default)
        for asked in (
            fatigue.ENDURANCE_LIMIT,
            fatigue.CONCENTRATION,
            fatigue.ASYMMETRY,
            *fatigue.MARGINS,
        )
    ),
)
_ADVICE = _("Use more bolts or a stronger steel.")


class _Loads(NamedTuple):
    share: Quantity
    preload: Quantity
    design: Quantity
    opening: Quantity


def method(sheet: Worksheet) -> None:
    F, blame = _bolt_load(sheet), "pressure" if sheet.has("pressure") else "bolt_load"
    if sheet.has("layers"):
        thread = _pick_with_its_own_share(sheet, F, blame)
        loads, core, allowable = _by_geometry(sheet, F, thread)
        steps.required_minor(sheet, loads.design, allowable)
        steps.check_core(sheet, loads.design, core, allowable)
    else:
        given = [
            sheet.given(x.name) for x in (BOLT_COMPLIANCE, PARTS_COMPLIANCE) if sheet.has(x.name)
        ]
        loads = _loads(sheet, F, given)
        thread = size_bolt(sheet, loads.design, blame=blame, advice=_ADVICE)
    is_closed = (F <= loads.opening).holds
    if sheet.has("endurance_limit") and is_closed:
        _check_fatigue(sheet, F, loads, thread)
    if is_closed:
        steps.conclude_on_thread(sheet, thread, _ADVICE)
        sheet.conclude(
            _(
                "With each bolt tightened to {preload}, the joint stays closed up to {opening} a "
                "bolt.",
                preload=loads.preload.as_a_minimum,
                opening=loads.opening.as_a_maximum,
            )
        )
    if sheet.has("preload"):
        _check_tightness(sheet, F, loads, is_closed=is_closed)


def _bolt_load(sheet: Worksheet) -> Quantity:
    if sheet.has("bolt_load"):
        return sheet.given("bolt_load")
    p, D, z = map(sheet.given, ("pressure", "inner_diameter", "bolt_count"))
    return sheet.step("bolt_load", _BOLT_LOAD, "F", PI * D**2 * p / (4 * z), NEWTON)


def _pick_with_its_own_share(sheet: Worksheet, F: Quantity, blame: str) -> str:
    for name in (FLATS.name, HOLE.name):
        refusal = _("This size belongs to one thread. Give the thread too, or leave this blank.")
        sheet.require(sheet.has("thread") or not sheet.has(name), name, refusal)

    def passes(size: str) -> Condition:
        loads, core, allowable = _by_geometry(sheet.scrap(), F, size)
        return steps.core_stress(loads.design, core) <= allowable

    return steps.pick_thread(
        sheet,
        passes,
        blame=blame,
        advice=_ADVICE,
        unit=MPA,
        among=lambda size: THREADS[size].across_flats and THREADS[size].hole,
    )


def _by_geometry(sheet: Worksheet, F: Quantity, thread: str) -> tuple[_Loads, Quantity, Quantity]:
    """The loads, the loaded diameter and the allowable stress, which all depend on the thread."""
    core = steps.loaded_diameter(sheet, thread)
    compliances = compliances_from_geometry(sheet, thread, steps.core_area(sheet, core))
    return _loads(sheet, F, compliances), core, allowable_for(sheet, thread)


def _loads(sheet: Worksheet, F: Quantity, compliances: Sequence[Quantity]) -> _Loads:
    """`compliances` are those of the bolt and the parts, or none if the share is given."""
    chi = _share(sheet, *compliances) if compliances else load_share(sheet)
    if sheet.has("preload"):
        F0 = sheet.given("preload")
    else:
        F0 = sheet.step("preload", _PRELOAD, "F_0", _needed_preload(sheet, F, chi), NEWTON)
        hint = _("Did you leave out 1 − $χ$? Only that share of the load relieves the joint.")
        sheet.slip(F0, sheet.given("preload_factor") * F, hint=hint)
    if compliances:
        bolt, parts = compliances
        sheet.step("bolt_stretch", _("Stretch of the bolt"), _("Δl_b"), F0 * bolt, MICROMETRE)
        label = _("Compression of the parts")
        sheet.step("parts_compression", label, _("Δl_p"), F0 * parts, MICROMETRE)
    sheet.step("total_load", _("Total load on the bolt"), _("F_b"), F0 + chi * F, NEWTON)
    label = _("Design load, with the torsion of tightening")
    design = sheet.step("design_load", label, _("F_d"), 1.3 * F0 + chi * F, NEWTON)
    label = _("Load that opens the joint")
    opening = sheet.step("opening_load", label, _("F_o"), F0 / (1 - chi), NEWTON)
    return _Loads(chi, F0, design, opening)


def _share(sheet: Worksheet, bolt: Quantity, parts: Quantity) -> Quantity:
    chi = sheet.step("load_share", LOAD_SHARE.label, "χ", parts / (bolt + parts))
    sheet.slip(chi, bolt / (bolt + parts), hint=SHARES_SWAPPED)
    return chi


def _needed_preload(sheet: Worksheet, F: Quantity, chi: Quantity) -> Expression:
    if sheet.has("preload_factor"):
        return sheet.given("preload_factor") * (1 - chi) * F
    return (1 - chi) * F


def _check_fatigue(sheet: Worksheet, F: Quantity, loads: _Loads, thread: str) -> None:
    if sheet.has("layers"):
        A = _written(sheet, "area")
    else:
        A = steps.core_area(sheet, _written(sheet, steps.tabled_core(sheet, thread).name))
    greatest = fatigue.check_fatigue(sheet, F, loads.preload, loads.share, A)
    if sheet.option("allowable_from") == "given":
        sheet.prompt("allowable_from", _("Give the steel too, to check the safety against yield."))
    else:
        fatigue.check_yield(sheet, known_yield_strength(sheet), greatest)


def _written(sheet: Worksheet, name: str) -> Quantity:
    step = sheet.written(name)
    assert isinstance(step, Numeric)
    return step.quantity


def _check_tightness(sheet: Worksheet, F: Quantity, loads: _Loads, *, is_closed: bool) -> None:
    needed = _needed_preload(sheet, F, loads.share)
    least = sheet.step("required_preload", _("Required preload"), _("F_0r"), needed, NEWTON)
    label = _("Tightness of the joint")
    if sheet.check("tightness", label, loads.preload >= least, NEWTON, is_of_strength=False):
        return
    if not is_closed:
        sheet.conclude(
            _("The joint opens, so the bolt carries more than the loads that are found above.")
        )
    advice = _("Tighten each bolt to at least {preload}.", preload=least.as_a_minimum)
    sheet.conclude(advice, headline=_("The preload is too small"))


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
        Section(_("Bolts"), _BOLTS),
        Section(_("Fatigue"), _FATIGUE, is_folded=True),
        conventions(steps.STRESS_AREA),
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
    tasks=(DESIGN, FROM_GEOMETRY),
    tables=(RATIO_TABLE, HEXAGON_TABLE),
)
