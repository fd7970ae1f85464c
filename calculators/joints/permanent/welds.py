"""Inputs and rules that calculators of welds share."""

from dataclasses import replace

from calculators.engine.expressions import Expression, Quantity, largest, sqrt
from calculators.engine.inputs import NOT_NEGATIVE, Choice, Number, Range
from calculators.engine.numbers import at_most, displayed
from calculators.engine.rearranging import rearranged
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import MM, MPA, NEWTON
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import LEAVE_BLANK, check_shear, conclude_on_strength
from calculators.joints.permanent.adopting import adopt, conclude_on_given, take
from calculators.joints.permanent.materials import Material
from calculators.standards.permanent_joints import BASE_METALS

TENSILE_LOAD = Number("load", _("Tensile load"), "F", NEWTON)
LEG = Number("leg", _("Leg of the weld"), "k", MM)
OPTIONAL_LEG = replace(LEG, optional=True, help=LEAVE_BLANK)
THINNER_PART = Number(
    "thickness",
    _("Thickness of the thinner part"),
    "δ",
    MM,
    optional=True,
    help=_("Only to see that the leg is not over it."),
)
BASE_METAL = Material("base_metal", _("Base metal"), BASE_METALS)
ALLOWABLE_BASE = Number(
    "allowable_base", _("Allowable tension of the base metal"), _("[σ_t]"), MPA, unless="base_metal"
)
ALLOWABLE_WELD_SHEAR = Number("allowable_shear", _("Allowable shear of the weld"), "[τ]′", MPA)
SHEAR_FACTOR = Number(
    "shear_factor",
    _("Strength factor of the weld in shear"),
    "φ",
    default=0.6,
    limits=Range(0.01, 1),
    handbook=Range(0.5, 0.65),
)

THROAT_FACTOR = Number(
    "throat_factor",
    _("Throat over leg"),
    "β",
    default=0.7,
    legacy=0.7,
    limits=Range(0.1, 1.5),
    help=_("Some courses take 0.707."),
)
END_ALLOWANCE = Number(
    "end_allowance",
    _("Allowance for the ends of each run"),
    "Δl",
    MM,
    default=0,
    legacy=0,
    limits=NOT_NEGATIVE,
    help=_("It is added to a run that is found, and taken off a run that is checked."),
)
COMBINE = Choice(
    "combine",
    _("Normal and shear stress combine"),
    {
        "vector": _("as vectors, √($σ$² + $τ$²)"),
        "max_shear": _("by the greatest shear, √(($σ$/2)² + $τ$²)"),
    },
    default="vector",
    legacy="vector",
)

# Sentences that statements share.
ENDS_STATED = _("The allowance for the ends of each run is {end_allowance}.")
THROAT_STATED = _("The throat of the weld is {throat_factor} of its leg.")
COMBINING_STATED = _("Combine normal and shear stress {combine}.")
WHOLE_LEG = _("Adopt the least leg in whole millimetres.")

WEAKER_THAN_BASE = _("Did you take the base metal’s allowable stress? The weld is weaker.")
_THROAT_STRESS = _("Shear stress in the throat")
_SHORTEST_RUN, _RUN_STEP = 30, 5
_LONGEST_FLANK_IN_LEGS = 50
_LEAST_LEG = 3


def throat_stress(sheet: Worksheet, formula: Expression) -> Quantity:
    return sheet.step("shear_stress", _THROAT_STRESS, "τ", formula, MPA)


def length_label(sheet: Worksheet) -> Text:
    """Of the length that carries the load, which leaves out the ends."""
    if sheet.given("end_allowance").value:
        return _("Required working length, without the ends")
    return _("Required length of all runs")


def with_ends(sheet: Worksheet, working: Expression) -> Expression:
    allowance = sheet.given("end_allowance")
    return working + allowance if allowance.value else working


def without_ends(
    sheet: Worksheet, length: Quantity, field: str, runs: Quantity | int = 1
) -> Expression:
    """What works of `length`, which is that of so many runs together."""
    allowance = sheet.given("end_allowance")
    if not allowance.value:
        return length
    working = length - (allowance if runs == 1 else runs * allowance)
    sheet.require(
        working.evaluate() > 0, field, _("The allowance for the ends leaves nothing of this weld.")
    )
    return working


def combined(sheet: Worksheet, normal: Quantity, *shear: Quantity) -> Expression:
    counted = normal if sheet.option("combine") == "vector" else normal / 2
    squares = counted**2
    for component in shear:
        squares += component**2
    return sqrt(squares) if shear else counted


def warn_of_run(sheet: Worksheet, field: str, length: float, leg: Quantity, *, flank: bool) -> None:
    warn_of_short_run(sheet, field, length)
    longest = _LONGEST_FLANK_IN_LEGS * leg.value
    if flank and length > max(longest, _SHORTEST_RUN):
        words = _(
            "A flank run of {run} is over 50$k$ = {most}, and its middle carries little. Use a "
            "larger leg."
        )
        run, most = MM.amount(displayed(length)), MM.amount(displayed(longest))
        sheet.warn(field, words.fill(run=run, most=most))


def warn_of_short_run(sheet: Worksheet, field: str, length: float) -> None:
    if length < _SHORTEST_RUN:
        words = _("A run of {run} is mostly its faulty start and end. Make it at least {least}.")
        run, least = MM.amount(displayed(length)), MM.amount(_SHORTEST_RUN)
        sheet.warn(field, words.fill(run=run, least=least))


def adopt_run(sheet: Worksheet, name: str, label: Text, notation: str, least: Quantity) -> Quantity:
    return adopt(sheet, name, label, notation, largest(least, _SHORTEST_RUN), _RUN_STEP)


def advise_on_leg(sheet: Worksheet, leg: Quantity) -> None:
    if not at_most(_LEAST_LEG, leg.value):
        words = _("A leg under {least} is hard to weld soundly.", least=MM.amount(_LEAST_LEG))
        sheet.warn("leg", words)
    if not sheet.has("thickness"):
        sheet.conclude(_("Keep the leg within the thickness of the thinner part."))
    elif not at_most(leg.value, (thickness := sheet.given("thickness")).value):
        words = _("A leg of {leg} is over the thickness of the part, {thickness}.")
        sheet.warn("leg", words.fill(leg=leg.amount, thickness=thickness.amount))


def conclude_on_length(sheet: Worksheet, required: Quantity, *, is_the_verdict: bool) -> None:
    sheet.conclude(
        _("The weld must be at least {length} long in all.", length=required.as_a_minimum),
        headline=_("{length} of weld is needed", length=required.as_a_minimum)
        if is_the_verdict
        else None,
    )


def size_the_leg(sheet: Worksheet, q: Quantity, allowable: Quantity, advice: Text) -> None:
    """Check the leg under the force per length `q`, or adopt one if none is given."""

    def stress(leg: Quantity) -> Expression:
        return q / (sheet.given("throat_factor") * leg)

    if sheet.has("leg"):
        check_shear(
            sheet, throat_stress(sheet, stress(sheet.given("leg"))) <= allowable, "strength"
        )
        conclude_on_strength(sheet, advice)
    formula = rearranged(lambda leg: stress(leg) <= allowable)
    required = sheet.step("required_leg", _("Required leg"), _("k_r"), formula, MM)
    sheet.conclude(_("The leg must be at least {leg}.", leg=required.as_a_minimum))
    if sheet.has("leg"):
        k = sheet.given("leg")
        conclude_on_given(sheet, k, max(required.value, _LEAST_LEG))
    else:
        rounds_to_enough = not at_most(required.value, _LEAST_LEG - 1)
        least = required if rounds_to_enough else largest(required, _LEAST_LEG)
        k = adopt(sheet, "adopted_leg", _("Adopted leg, in whole millimetres"), "k", least)
        sheet.conclude(take(k), headline=_("A leg of {leg} is needed", leg=k.amount))
    advise_on_leg(sheet, k)
