"""The approximate check of a spline of any profile, and the pick of its size."""

from dataclasses import replace

from calculators.engine.expressions import Condition, Quantity, cbrt
from calculators.engine.inputs import SOLVE_FOR, Choice, Flag, Number, Range, Section, lengths
from calculators.engine.numbers import round_size
from calculators.engine.rearranging import rearranged
from calculators.engine.text import Symbol, joined
from calculators.engine.text import message as _
from calculators.engine.units import MM, MPA
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import (
    bearing_stress,
    check_bearing,
    conclude_on_strength,
    conventions,
)
from calculators.joints.definition import Calculator
from calculators.joints.shaft_hub import shaft_inputs
from calculators.joints.shaft_hub.splines import allowable as spline_allowable
from calculators.joints.shaft_hub.splines import teeth as spline_teeth
from calculators.joints.shaft_hub.splines import triangular
from calculators.joints.shaft_hub.splines.crushing_tasks import TASKS
from calculators.joints.shaft_hub.splines.hub_figures import hub_sketch
from calculators.joints.shaft_hub.splines.teeth import BASE_CYCLES, CENTRING, Teeth
from calculators.standards import splines
from calculators.standards.sources import gost
from calculators.standards.spline_factors import BEARING_TABLE

_PROFILE = replace(
    spline_teeth.PROFILE, options={**splines.PROFILES, "triangular": _("triangular")}
)
_SIZE_FROM = Choice(
    "size_from",
    _("The size is"),
    {"given": _("given"), "least_diameter": _("picked for the shaft’s least diameter")},
    default="given",
    in_report=False,
    when=_PROFILE.among("straight", "involute"),
)
_CENTRING = replace(
    CENTRING,
    options={**CENTRING.options, "average": _("either: take $h$ = 0.815$m$")},
    when=_PROFILE.among("involute"),
)
_LENGTH_FROM = Choice(
    "length_from",
    _("The hub’s length is"),
    {"given": _("given"), "series": _("picked from the normal series")},
    default="given",
    legacy="given",
    in_report=False,
)
_LENGTH = replace(shaft_inputs.WORKING_LENGTH, when=_LENGTH_FROM.among("given"))
_JOINT = (
    _PROFILE,
    _SIZE_FROM,
    replace(spline_teeth.SIZE, when=_SIZE_FROM.among("given")),
    Number(
        "least_diameter",
        _("Least diameter of the shaft"),
        "d_min",
        MM,
        when=_SIZE_FROM.among("least_diameter"),
        sample=40,
    ),
    _CENTRING,
    *triangular.inputs(_PROFILE.among("triangular")),
    _LENGTH_FROM,
    _LENGTH,
)
_UNEVEN_AS = Choice(
    "unevenness_as",
    _("Uneven loading is given"),
    {"factor": _("as a factor over 1"), "share": _("as the share of teeth that work")},
    default="factor",
    in_report=False,
)
_UNEVENNESS = replace(spline_teeth.UNEVENNESS, when=_UNEVEN_AS.among("factor"))
_LOAD = (
    shaft_inputs.TORQUE,
    _UNEVEN_AS,
    _UNEVENNESS,
    Number(
        "working_share",
        _("Share of the teeth that work"),
        "ψ",
        limits=Range(0.01, 1),
        handbook=Range(0.7, 0.8),
        when=_UNEVEN_AS.among("share"),
        sample=0.75,
    ),
)
_WEAR = Choice(
    "wear_check",
    _("Wear"),
    {"none": _("no check"), "short": _("the short check")},
    default="none",
    in_report=False,
)
_FURTHER = (
    Choice(
        "force_at",
        _("The force bends a tooth"),
        {"middle": _("at half its height"), "tip": _("at its tip")},
        default="middle",
        in_report=False,
        when=_PROFILE.among("straight"),
    ),
    Number(
        "allowable_bending",
        _("Allowable bending stress"),
        _("[σ_f]"),
        MPA,
        optional=True,
        when=_PROFILE.among("straight"),
    ),
    _WEAR,
    Number(
        "wear_pressure",
        _("Allowable pressure at 10⁸ cycles"),
        _("[σ_ref]"),
        MPA,
        help=_("25…50 untreated, 40…85 at 60 HRC."),
        when=_WEAR.among("short"),
        sample=70,
    ),
    replace(spline_teeth.LOAD_CYCLES, when=_WEAR.among("short"), sample=2e7),
    Flag(
        "root_sizes",
        _("List the sizes of the roots, for a drawing"),
        {"false": _("no"), "true": _("yes")},
        default="false",
        legacy="false",
        in_report=False,
        when=_PROFILE.among("straight"),
    ),
)
_CONVENTIONS = conventions(
    Choice(
        "chamfer_rule",
        _("Working height of a straight-sided tooth"),
        {"deducted": _("($D$ − $d$)/2 − 2$c$"), "ignored": _("($D$ − $d$)/2")},
        default="deducted",
        legacy="deducted",
        when=_PROFILE.among("straight"),
    ),
    Choice(
        "involute_height",
        _("Working height of an involute tooth"),
        {
            "by_centring": _("0.825$m$, or 0.925$m$ if centred on $D$"),
            "0.815m": _("0.815$m$"),
            "0.8m": _("0.8$m$"),
        },
        default="by_centring",
        legacy="by_centring",
        when=_CENTRING.among("flank", "outer"),
    ),
    Choice(
        "involute_diameter",
        _("Mean diameter of involute teeth"),
        {"D-1.1m": _("$D$ − 1.1$m$"), "mz": _("$m$·$z$")},
        default="D-1.1m",
        legacy="D-1.1m",
        when=_PROFILE.among("involute"),
    ),
)
_ADVICE = _("Use a longer hub, a heavier series or harder teeth.")


def method(sheet: Worksheet) -> None:
    T, is_length_given = sheet.given("torque"), sheet.has("length")
    follows = _("A length that is picked suits any load and size. Give it, to find another input.")
    sheet.require(is_length_given or not sheet.has(SOLVE_FOR), "length_from", follows)
    if sheet.has("working_share"):
        K = sheet.step("unevenness", _UNEVENNESS.label, _("K_z"), 1 / sheet.given("working_share"))
    else:
        K = sheet.given("unevenness")
    allowable = spline_allowable.allowable_bearing(sheet)
    size = None if sheet.option("profile") == "triangular" else _size(sheet, K, allowable)
    teeth = spline_teeth.standard_teeth(sheet, size) if size else triangular.teeth(sheet)

    def required_length() -> Quantity:
        least = rearranged(lambda length: teeth.pressure(2 * T * K, length) <= allowable)
        return shaft_inputs.required_length(sheet, least)

    length = sheet.given("length") if is_length_given else _normal_length(sheet, required_length())
    sigma = bearing_stress(sheet, teeth.pressure(2 * T * K, length))
    bears = check_bearing(sheet, sigma <= allowable)
    required = required_length() if is_length_given else None
    if size in splines.STRAIGHT:
        _bend_a_tooth(sheet, size, teeth, K, length)
    if sheet.has("wear_pressure"):
        at_this_life = sheet.given("wear_pressure") * cbrt(BASE_CYCLES / sheet.given("cycles"))
        limit = sheet.step(
            "allowable_wear", spline_teeth.ALLOWABLE_WEAR, _("[σ_wear]"), at_this_life, MPA
        )
        spline_teeth.check_wear(sheet, sigma <= limit)
    if size and sheet.values.get("root_sizes") == "true":
        spline_teeth.list_root_sizes(sheet, size)

    conclude_on_strength(sheet, _ADVICE)
    if required and not bears:
        longer = _("In bearing, the hub must be at least {least} long: take $l$ = {length}.")
        adopted = MM.amount(round_size(required.value))
        sheet.conclude(longer.fill(least=required.as_a_minimum, length=adopted))
    if all(check.value for check in sheet.checks):
        _conclude_on_what_was_picked(sheet, size, length)


def _conclude_on_what_was_picked(sheet: Worksheet, size: str | None, length: Quantity) -> None:
    if not sheet.has("length"):
        adopted = joined(" = ", Symbol(length.notation), length.amount)
        sheet.conclude(_("Take {size}.", size=adopted), headline=adopted)
    if size and not sheet.has("size"):
        shown = splines.show_size(size)
        sheet.conclude(
            _("Take the spline {size}.", size=shown),
            headline=_("The spline {size} holds", size=shown),
        )
    spline_teeth.conclude_on_a_found_size(sheet)


def _normal_length(sheet: Worksheet, required: Quantity) -> Quantity:
    def length(size: float) -> Quantity:
        return Quantity("length", _LENGTH.notation, size, MM)

    picked = sheet.pick(
        "length",
        _LENGTH.label,
        lengths(_LENGTH.notation, (splines.HUB_LENGTH_TABLE,)),
        map(float, splines.HUB_LENGTHS),
        lambda size: length(size) >= required,
        MM,
        source=_("series Ra20 of {standard}", standard=gost("6636")),
        blame="torque",
        advice=_("Use a larger spline or harder teeth."),
    )
    return length(picked)


def _size(sheet: Worksheet, K: Quantity, allowable: Quantity) -> str:
    profile = sheet.option("profile")
    if sheet.has("size"):
        return spline_teeth.size_of_the_profile(sheet, profile)
    least = sheet.given("least_diameter")
    candidates = splines.sizes_reaching(profile, least.value)
    too_thick = _("No standard spline has a core of {diameter} or more.", diameter=least.amount)
    sheet.require(candidates, "least_diameter", too_thick)

    def holds(size: str) -> Condition:
        if not sheet.has("length"):
            return Quantity("core", "d", splines.SPLINES[size].inner, MM, exact=False) >= least
        teeth = spline_teeth.standard_teeth(sheet.scrap(), size)
        return teeth.pressure(2 * sheet.given("torque") * K, sheet.given("length")) <= allowable

    return sheet.pick(
        "size",
        spline_teeth.SIZE.label,
        splines.STRAIGHT_SIZES if profile == "straight" else splines.INVOLUTE_SIZES,
        candidates,
        holds,
        MPA if sheet.has("length") else MM,
        source=_(
            "with a core of {diameter} or more; of equal cores, the lighter series",
            diameter=least.amount,
        ),
        blame="torque",
        advice=_ADVICE,
    )


def _bend_a_tooth(sheet: Worksheet, size: str, teeth: Teeth, K: Quantity, length: Quantity) -> None:
    spline, T = splines.STRAIGHT[size], sheet.given("torque")
    D, d = spline_teeth.outer_diameter(spline), spline_teeth.inner_diameter(spline)
    b = spline_teeth.tooth_width(sheet, size)
    arm = 6 if sheet.option("force_at") == "tip" else 3
    sigma = sheet.step(
        "bending_stress",
        _("Bending stress in a tooth"),
        _("σ_f"),
        arm * T * K * (D - d) / (teeth.mean_diameter * length * b**2 * teeth.count),
        MPA,
    )
    if sheet.has("allowable_bending"):
        holds = sigma <= sheet.given("allowable_bending")
        sheet.check("bending_strength", _("Strength in bending"), holds, MPA)


CALCULATOR = Calculator(
    slug="spline-crushing",
    title=_("Splines: the approximate check"),
    summary=_(
        "Straight-sided, involute or triangular teeth in bearing. Pick a size for a shaft, or "
        "check one."
    ),
    sections=(
        Section(_("Joint"), _JOINT),
        Section(_("Load"), _LOAD),
        Section(_("Material"), spline_allowable.INPUTS),
        Section(_("Further checks"), _FURTHER),
        _CONVENTIONS,
    ),
    example={
        "size": "8x42x46",
        "length": 50,
        "torque": 620,
        "unevenness": 1.3,
        "allowable_bearing": 100,
    },
    method=method,
    tables=(BEARING_TABLE, splines.HUB_LENGTH_TABLE, splines.ROOT_TABLE),
    unknowns=("torque", "length", "size"),
    sketch=hub_sketch,
    notes=(
        _(
            "Some handouts leave the chamfers out of the height of a tooth. They do not bear, so "
            "here they are taken off. You can change that under “Conventions of the course”."
        ),
        _(
            "A bending stress twice as large comes from putting the force at the tip of the tooth. "
            "You can choose that under “Further checks”."
        ),
        spline_teeth.SIZE_MISPRINTS,
    ),
    tasks=TASKS,
)
