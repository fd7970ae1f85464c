"""Sizes the fasteners of a group for the force on the most loaded one."""

from dataclasses import replace

from calculators.engine.expressions import PI, Expression, Quantity, largest
from calculators.engine.inputs import Choice, Input, Mode, Number, Section, lengths
from calculators.engine.rearranging import rearranged
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import MM, MPA, NEWTON
from calculators.engine.worksheet import Worksheet
from calculators.joints import common
from calculators.joints.definition import Calculator
from calculators.joints.threads import bolt_fitted, bolt_friction, thread_core
from calculators.joints.threads import thread_steps as steps
from calculators.joints.threads.bolt_allowable import (
    allowable_inputs,
    allowable_of_any_size,
    is_by_the_table,
    pick_by_the_table,
)
from calculators.joints.threads.bolt_steel import STEEL, YIELD_STRENGTH, yield_strength
from calculators.standards.bolt_allowables import RATIO_TABLE
from calculators.standards.fitted_bolts import FITTED_SIZES, SHANK_TABLE, SHANKS
from calculators.standards.permanent_joints import RIVET_DIAMETERS, RIVET_SERIES
from calculators.standards.sources import gost
from calculators.standards.threads import THREADS, show_thread

_FASTENER = Choice(
    "fastener",
    _("Go on to size"),
    {
        "none": _("nothing: the forces alone"),
        "friction": _("bolts in clearance holes"),
        "fitted": _("fitted bolts"),
        "rivet": _("rivets"),
    },
    default="none",
    legacy="none",
    in_report=False,
    # Only some options read these, so they go with the choice.
    tables=(RATIO_TABLE, SHANK_TABLE),
)
_FRICTION, _FITTED = _FASTENER.among("friction"), _FASTENER.among("fitted")
_BOLTS, _IN_SHEAR = _FASTENER.among("friction", "fitted"), _FASTENER.among("fitted", "rivet")
_OF_THE_STEEL = (STEEL.name, YIELD_STRENGTH.name)


def _inputs_of(calculator: Calculator, mode: Mode, *names: str) -> list[Input]:
    return [replace(calculator.inputs[name], when=mode) for name in names]


def _of_friction(*names: str) -> list[Input]:
    return _inputs_of(bolt_friction.CALCULATOR, _FRICTION, *names)


(_FRICTION_COEFFICIENT,) = _of_friction("friction")
(_THICKNESS,) = _inputs_of(bolt_fitted.CALCULATOR, _IN_SHEAR, "thickness")
FASTENERS = Section(
    _("Fasteners"),
    (
        _FASTENER,
        *_of_friction("interfaces", "slip_factor", "surfaces"),
        replace(_FRICTION_COEFFICIENT, sample=0.15),
        # Both kinds of bolt have a steel, so it stands outside the choice of the allowable stress.
        replace(STEEL, when=_BOLTS),
        replace(YIELD_STRENGTH, when=_BOLTS, optional=True, sample=640),
        *(
            asked
            for asked in allowable_inputs(_FRICTION, sources=("safety", "given", "table"))
            if asked.name not in _OF_THE_STEEL
        ),
        *_of_friction("tightening_factor", "series", "size_rule"),
        *_inputs_of(bolt_fitted.CALCULATOR, _FITTED, "shear_ratio"),
        replace(
            common.ALLOWABLE_SHEAR,
            when=_IN_SHEAR,
            optional=True,
            sample=140,
            help=_("For a bolt, leave blank to take a share of the yield strength."),
        ),
        replace(common.SHEAR_PLANES, when=_IN_SHEAR),
        replace(_THICKNESS, optional=True, sample=10),
        replace(common.ALLOWABLE_BEARING, when=_IN_SHEAR, optional=True, sample=280),
        replace(steps.THREAD_TO_CHECK, when=_BOLTS),
        Number(
            "rivet_diameter",
            _("Rivet diameter"),
            "d",
            MM,
            optional=True,
            help=common.LEAVE_BLANK,
            when=_FASTENER.among("rivet"),
            tables=(RIVET_SERIES,),
        ),
    ),
)
CONVENTIONS = common.conventions(
    *_of_friction("stress_area"), *_inputs_of(bolt_fitted.CALCULATOR, _FITTED, "shank_rule")
)
_ADVICE = _("Use more fasteners, set them further apart, or take a stronger material.")


def size_fasteners(sheet: Worksheet, F: Quantity) -> None:
    methods = {"friction": _friction_bolts, "fitted": _fitted_bolts, "rivet": _rivets}
    methods[sheet.option("fastener")](sheet, F)


def _take_the_steel(sheet: Worksheet, *, unless: str) -> None:
    """A given allowable stress takes the place of the steel, which the report then leaves out."""
    if sheet.has(unless):
        for name in (*_OF_THE_STEEL, "shear_ratio"):
            sheet.leave_out(name)
    else:
        needed = _("Give the steel, its yield strength or the allowable stress.")
        sheet.require(any(map(sheet.has, _OF_THE_STEEL)), YIELD_STRENGTH.name, needed)


def _friction_bolts(sheet: Worksheet, F: Quantity) -> None:
    _take_the_steel(sheet, unless="allowable_stress")
    if sheet.has("stress_area"):
        sheet.leave_out("size_rule")
    K, f, i, k = map(sheet.given, ("slip_factor", "friction", "interfaces", "tightening_factor"))
    F0 = sheet.step("preload", _("Preload of one bolt"), "F_0", K * F / (f * i), NEWTON)

    def stress(core: Quantity) -> Expression:
        return steps.core_stress(k * F0, core)

    def design_diameter(allowable: Quantity) -> Quantity:
        least = rearranged(lambda core: stress(core) <= allowable)
        return sheet.step("design_diameter", _("Design diameter of the bolt"), _("d_p"), least, MM)

    if is_by_the_table(sheet):
        thread, allowable = pick_by_the_table(
            sheet, stress, blame="fastener", advice=_ADVICE, core=thread_core.core_to_try
        )
        design_diameter(allowable)
    else:
        allowable = allowable_of_any_size(sheet)
        dp = design_diameter(allowable)
        thread = steps.pick_thread(
            sheet,
            lambda size: thread_core.core_reaches(sheet, size, dp),
            blame="fastener",
            advice=_ADVICE,
        )
    formula = stress(thread_core.core_diameter(sheet, thread))
    sigma = sheet.step("stress", _("Design stress in the bolt"), _("σ_t"), formula, MPA)
    common.check_tension(sheet, sigma <= allowable)
    steps.conclude_on_thread(sheet, thread, _ADVICE)
    sheet.conclude(
        _("Against slip, each bolt needs a preload of {preload}.", preload=F0.as_a_minimum)
    )


def _fitted_bolts(sheet: Worksheet, F: Quantity) -> None:
    _take_the_steel(sheet, unless="allowable_shear")
    if sheet.has("thread"):
        only = _("Fitted bolts come in these sizes only: {sizes}.", sizes=", ".join(SHANKS))
        sheet.require(sheet.option("thread") in SHANKS, "thread", only)
    if sheet.has("allowable_shear"):
        shear = sheet.given("allowable_shear")
    else:
        share = sheet.given("shear_ratio") * yield_strength(sheet)
        shear = sheet.step("allowable_shear", common.ALLOWABLE_SHEAR.label, "[τ]", share, MPA)
    required = _required(sheet, F, shear, "required_shank", _("Required shank diameter"))
    is_reamed = sheet.option("shank_rule") == "reamed"

    def shank(size: str) -> float:
        return SHANKS[size] if is_reamed else THREADS[size].diameter

    thread = sheet.pick(
        "thread",
        _("Thread"),
        FITTED_SIZES,
        SHANKS,
        lambda size: Quantity("shank", _("d_s"), shank(size), MM) >= required,
        MM,
        source=_("fitted bolts of {standard}", standard=gost("7817")),
        blame="fastener",
        advice=_ADVICE,
    )
    source = (
        _("From the table of fitted bolts, {standard}, for {size}.", standard=gost("7817"))
        if is_reamed
        else _("Taken as the nominal diameter of {size}.")
    ).fill(size=show_thread(thread))
    row = SHANK_TABLE.cite(thread) if is_reamed else None
    ds = sheet.lookup("shank", _("Shank diameter"), _("d_s"), shank(thread), MM, source, row)
    if is_reamed:
        hint = _("Did you take the thread? The shank is thicker.")
        sheet.slip(ds, steps.nominal_diameter(thread), hint=hint)
    _check_the_shank(sheet, F, ds, shear)
    steps.conclude_on_thread(sheet, thread, _ADVICE)


def _rivets(sheet: Worksheet, F: Quantity) -> None:
    sheet.require(sheet.has("allowable_shear"), "allowable_shear", _("This value is needed."))
    shear = sheet.given("allowable_shear")
    required = _required(sheet, F, shear, "required_diameter", _("Required rivet diameter"))
    size = sheet.pick(
        "rivet_diameter",
        _("Rivet diameter"),
        lengths("d", (RIVET_SERIES,)),
        RIVET_DIAMETERS,
        lambda size: Quantity("rivet_diameter", "d", size, MM) >= required,
        MM,
        source=_("rivets of {standard}", standard=gost("10299")),
        blame="fastener",
        advice=_ADVICE,
    )
    d = Quantity("rivet_diameter", "d", size, MM)
    _check_the_shank(sheet, F, d, shear)
    if sheet.solution().holds:
        sentence = _("Rivets of {size} are strong enough. The plate is not checked in tension.")
        headline = _("Rivets of {size} hold", size=d.amount)
        sheet.conclude(sentence.fill(size=d.amount), headline=headline)
    else:
        common.conclude_on_strength(sheet, _ADVICE)


def _in_shear(sheet: Worksheet, F: Quantity, d: Quantity) -> Expression:
    return 4 * F / (PI * sheet.given("shear_planes") * d**2)


def _in_bearing(sheet: Worksheet, F: Quantity, d: Quantity) -> Expression:
    return F / (d * sheet.given("thickness"))


def _required(sheet: Worksheet, F: Quantity, shear: Quantity, name: str, label: Text) -> Quantity:
    """The least diameter of a shank: by shear, and by bearing too if its data are given."""
    by_shear = rearranged(lambda d: _in_shear(sheet, F, d) <= shear)
    if not sheet.has("allowable_bearing"):
        return sheet.step(name, label, _("d_r"), by_shear, MM)
    sheet.require(sheet.has("thickness"), "thickness", _("The check in bearing needs this value."))
    bearing = sheet.given("allowable_bearing")
    for_shear = sheet.step(
        "diameter_for_shear", _("Shank diameter that shear needs"), "d′", by_shear, MM
    )
    by_bearing = rearranged(lambda d: _in_bearing(sheet, F, d) <= bearing)
    for_bearing = sheet.step(
        "diameter_for_bearing", _("Shank diameter that bearing needs"), "d″", by_bearing, MM
    )
    return sheet.step(name, label, _("d_r"), largest(for_shear, for_bearing), MM)


def _check_the_shank(sheet: Worksheet, F: Quantity, d: Quantity, shear: Quantity) -> None:
    common.check_shear(sheet, common.shear_stress(sheet, _in_shear(sheet, F, d)) <= shear)
    if sheet.has("thickness"):
        sigma = common.bearing_stress(sheet, _in_bearing(sheet, F, d))
        if sheet.has("allowable_bearing"):
            common.check_bearing(sheet, sigma <= sheet.given("allowable_bearing"))
    if not sheet.has("allowable_bearing"):
        sheet.conclude(_("Bearing is not checked, since its allowable stress is not given."))
