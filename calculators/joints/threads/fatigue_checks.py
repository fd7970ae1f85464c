"""The checks of a preloaded bolt whose outside load swings from zero to its full value."""

from calculators.engine.expressions import Expression, Quantity
from calculators.engine.inputs import AT_LEAST_ONE, Number, Range, Values
from calculators.engine.text import message as _
from calculators.engine.units import MPA, PLAIN
from calculators.engine.worksheet import Worksheet
from calculators.joints.threads.bolt_steel import steel_kind

CONCENTRATIONS = {"carbon": Range(3.5, 4.5), "alloy": Range(4, 5.5)}


def _usual_concentration(values: Values) -> Range | None:
    return CONCENTRATIONS.get(steel_kind(values))


ENDURANCE_LIMIT = Number("endurance_limit", _("Endurance limit"), "σ_−1", MPA, sample=180)
CONCENTRATION = Number(
    "concentration",
    _("Stress concentration"),
    "K_σ",
    limits=AT_LEAST_ONE,
    handbook=_usual_concentration,
    sample=4,
)
ASYMMETRY = Number(
    "asymmetry", _("Sensitivity to mean stress"), "ψ_σ", default=0.1, limits=Range(0, 1)
)
MARGINS = (
    Number(
        "required_fatigue_safety",
        _("Least safety against fatigue"),
        "[S]",
        default=2,
        limits=AT_LEAST_ONE,
        handbook=Range(1.3, 2.5),
    ),
    Number(
        "required_yield_safety",
        _("Least safety against yield"),
        _("[S_y]"),
        default=1.5,
        limits=AT_LEAST_ONE,
        handbook=Range(1.5, 2.5),
    ),
)


def check_fatigue(
    sheet: Worksheet, F: Quantity, F0: Quantity, chi: Quantity, A: Quantity
) -> Expression:
    """Gives the greatest stress of the cycle."""
    endurance, K, psi = map(sheet.given, ("endurance_limit", "concentration", "asymmetry"))
    mean = sheet.step("mean_stress", _("Mean stress"), "σ_m", (F0 + 0.5 * chi * F) / A, MPA)
    amplitude = sheet.step("amplitude", _("Stress amplitude"), "σ_a", 0.5 * chi * F / A, MPA)

    S = sheet.step(
        "fatigue_safety", _("Safety against fatigue"), "S", endurance / (K * amplitude + psi * mean)
    )
    sheet.check(
        "fatigue_strength",
        _("Fatigue strength"),
        S >= sheet.given("required_fatigue_safety"),
        PLAIN,
    )
    return amplitude + mean


def check_yield(sheet: Worksheet, strength: Quantity, greatest: Expression) -> None:
    S = sheet.step("yield_safety", _("Safety against yield"), _("S_y"), strength / greatest)
    least = sheet.given("required_yield_safety")
    sheet.check("static_strength", _("Static strength"), S >= least, PLAIN)
