"""The approximate check of a spline of any profile, and the pick of its size."""

from dataclasses import replace

from calculators.engine.expressions import Condition, Quantity, cbrt
from calculators.engine.inputs import Choice, Number, Range, Section
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, MPA
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import bearing_stress, check_bearing, conclude_on_strength
from calculators.joints.definition import Calculator
from calculators.joints.shaft_hub import shaft_inputs
from calculators.joints.shaft_hub.splines import allowable as spline_allowable
from calculators.joints.shaft_hub.splines import teeth as spline_teeth
from calculators.joints.shaft_hub.splines.hub_figures import hub_sketch
from calculators.joints.shaft_hub.splines.teeth import BASE_CYCLES, CENTRING, Teeth
from calculators.standards import splines
from calculators.standards.spline_factors import BEARING_TABLE

_PROFILE = replace(
    spline_teeth.PROFILE, options={**splines.PROFILES, "triangular": _("triangular")}
)
_TRIANGULAR = _PROFILE.among("triangular")
_SIZE_FROM = Choice(
    "size_from",
    _("The size is"),
    {"given": _("given"), "least_diameter": _("picked for the shaft’s least diameter")},
    default="given",
    in_report=False,
    when=_PROFILE.among("straight", "involute"),
)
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
    replace(
        CENTRING,
        options={**CENTRING.options, "average": _("either: take $h$ = 0.815$m$")},
        when=_PROFILE.among("involute"),
    ),
    Number("tip_diameter", _("Outer diameter"), "D", MM, when=_TRIANGULAR, sample=45),
    Number("root_diameter", _("Inner diameter"), "d", MM, when=_TRIANGULAR, sample=41.4),
    Number("module", _("Module"), "m", MM, when=_TRIANGULAR, sample=1.2),
    Number(
        "tooth_count",
        spline_teeth.TOOTH_COUNT,
        "z",
        COUNT,
        limits=Range(6, 200),
        when=_TRIANGULAR,
        sample=36,
    ),
    shaft_inputs.WORKING_LENGTH,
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
        _("[σ]_ref"),
        MPA,
        help=_("25…50 untreated, 40…85 at 60 HRC."),
        when=_WEAR.among("short"),
        sample=70,
    ),
    replace(spline_teeth.LOAD_CYCLES, when=_WEAR.among("short"), sample=2e7),
)
_ADVICE = _("Use a longer hub, a heavier series or harder teeth.")


def method(sheet: Worksheet) -> None:
    T, length = sheet.given("torque"), sheet.given("length")
    if sheet.has("working_share"):
        K = sheet.step("unevenness", _UNEVENNESS.label, _("K_z"), 1 / sheet.given("working_share"))
    else:
        K = sheet.given("unevenness")
    allowable = spline_allowable.allowable_bearing(sheet)
    size = None if sheet.option("profile") == "triangular" else _size(sheet, K, allowable)
    teeth = spline_teeth.standard_teeth(sheet, size) if size else _triangular_teeth(sheet)

    sigma = bearing_stress(sheet, teeth.pressure(2 * T * K, length))
    check_bearing(sheet, sigma <= allowable)
    shaft_inputs.required_length(sheet, teeth.pressure(2 * T * K, allowable))
    if size in splines.STRAIGHT:
        _bend_a_tooth(sheet, size, teeth, K)
    if sheet.has("wear_pressure"):
        at_this_life = sheet.given("wear_pressure") * cbrt(BASE_CYCLES / sheet.given("cycles"))
        limit = sheet.step(
            "allowable_wear", spline_teeth.ALLOWABLE_WEAR, _("[σ]_wear"), at_this_life, MPA
        )
        spline_teeth.check_wear(sheet, sigma <= limit)

    conclude_on_strength(sheet, _ADVICE)
    if size and not sheet.has("size") and sheet.solution().holds:
        shown = splines.show_size(size)
        sheet.conclude(
            _("Take the spline {size}.", size=shown),
            headline=_("The spline {size} holds", size=shown),
        )


def _size(sheet: Worksheet, K: Quantity, allowable: Quantity) -> str:
    profile = sheet.option("profile")
    if sheet.has("size"):
        return spline_teeth.size_of_the_profile(sheet, profile)
    least = sheet.given("least_diameter")
    candidates = splines.sizes_reaching(profile, least.value)
    too_thick = _("No standard spline has a core of {diameter} or more.", diameter=least.amount)
    sheet.require(candidates, "least_diameter", too_thick)

    def holds(size: str) -> Condition:
        teeth = spline_teeth.standard_teeth(sheet.scrap(), size)
        return teeth.pressure(2 * sheet.given("torque") * K, sheet.given("length")) <= allowable

    return sheet.pick(
        "size",
        spline_teeth.SIZE.label,
        splines.STRAIGHT_SIZES if profile == "straight" else splines.INVOLUTE_SIZES,
        candidates,
        holds,
        MPA,
        source=_(
            "with a core of {diameter} or more; of equal cores, the lighter series",
            diameter=least.amount,
        ),
        blame="torque",
        advice=_ADVICE,
    )


def _triangular_teeth(sheet: Worksheet) -> Teeth:
    D, d, m, z = map(sheet.given, ("tip_diameter", "root_diameter", "module", "tooth_count"))
    refusal = _("The inner diameter must be less than the outer one.")
    sheet.require(d.value < D.value, "root_diameter", refusal)
    teeth = spline_teeth.teeth_from(sheet, z, m * z, (D - d) / 2)
    if teeth.mean_diameter.value not in Range(d.value, D.value):
        outside = _("$m$·$z$ = {mean} does not lie between the inner and the outer diameter.")
        sheet.warn("module", outside.fill(mean=teeth.mean_diameter.amount))
    return teeth


def _bend_a_tooth(sheet: Worksheet, size: str, teeth: Teeth, K: Quantity) -> None:
    spline, T, length = splines.STRAIGHT[size], sheet.given("torque"), sheet.given("length")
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


def _task(profile: str) -> Task:
    is_straight = profile == "straight"
    opening = (
        _("A straight-sided spline {size} with a hub of $l$ = {length} passes on $T$ = {torque}.")
        if is_straight
        else _(
            "An involute spline {size}, centred on the flanks, with a hub of $l$ = {length} passes "
            "on $T$ = {torque}. Its chamfer is $c$ = 0.15$m$, and $h$ = 0.9$m$ − $c$/2."
        )
    )
    return Task(
        slug=f"spline-{profile}-check",
        title=_("Check a straight-sided spline") if is_straight else _("Check an involute spline"),
        statement=(
            opening,
            _("Take $K_z$ = {unevenness} and $[σ_b]$ = {allowable_bearing}."),
            _("Check the joint in bearing, and find the least length that would hold."),
        ),
        fixed={"profile": profile},
        drawn={
            "size": spline_teeth.USUAL_STRAIGHT if is_straight else spline_teeth.USUAL_INVOLUTE,
            "length": spline_teeth.length_for(0.7, 1.4),
            "torque": spline_teeth.torque_for(12, 60),
            "unevenness": Span(1.1, 1.5, 0.05),
            "allowable_bearing": Span(25, 70, 5),
        },
        realistic={"bearing_strength": Range(0.5, 1.6)},
        may_fail=True,
        asked=(
            "mean_diameter",
            "tooth_height",
            "bearing_stress",
            "bearing_strength",
            "required_length",
        ),
        tables=(splines.STRAIGHT_TABLE if is_straight else splines.INVOLUTE_TABLE,),
    )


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
    ),
    example={
        "size": "8x42x46",
        "length": 50,
        "torque": 620,
        "unevenness": 1.3,
        "allowable_bearing": 100,
    },
    method=method,
    tables=(BEARING_TABLE,),
    unknowns=("torque", "length", "size"),
    sketch=hub_sketch,
    notes=(
        _(
            "Some handouts leave the chamfers out of the height of a tooth. They do not bear, so "
            "here they are taken off."
        ),
        _(
            "A bending stress twice as large comes from putting the force at the tip of the tooth. "
            "You can choose that under “Further checks”."
        ),
        spline_teeth.SIZE_MISPRINTS,
    ),
    tasks=tuple(map(_task, splines.PROFILES)),
)
