"""A required safety factor as the product of three partial ones."""

from calculators.engine.inputs import AT_LEAST_ONE, Number, Range, Section
from calculators.engine.task import Span, Task
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import MPA, PLAIN
from calculators.engine.worksheet import Worksheet
from calculators.joints.aids.safety_factor_figures import sketch
from calculators.joints.definition import Calculator


def _partial(name: str, label: Text, notation: str, low: float) -> Number:
    return Number(name, label, notation, limits=AT_LEAST_ONE, handbook=Range(low, 1.5))


_STRESSES = (
    Number(
        "limit_stress",
        _("Limit stress"),
        "σ_lim",
        MPA,
        help=_(
            "The yield strength if ductile, the ultimate if brittle, the endurance limit if the "
            "load varies."
        ),
    ),
    Number("stress", _("Working stress"), "σ", MPA),
)
_FACTORS = (
    _partial("load_factor", _("For doubt about the loads"), "n_1", 1),
    _partial("material_factor", _("For scatter in the material"), "n_2", 1.2),
    _partial("risk_factor", _("For the cost of a failure"), "n_3", 1),
)


def method(sheet: Worksheet) -> None:
    limit, stress, n1, n2, n3 = (sheet.given(number.name) for number in (*_STRESSES, *_FACTORS))
    required = sheet.step("required_safety", _("Required safety"), "[n]", n1 * n2 * n3)
    sheet.slip(required, n1 + n2 + n3, hint=_("Did you add the partial factors? They multiply."))
    allowable = sheet.step("allowable_stress", _("Allowable stress"), "[σ]", limit / required, MPA)
    actual = sheet.step("actual_safety", _("Actual safety"), "n", limit / stress)
    sheet.slip(
        actual,
        allowable / stress,
        hint=_("Did you take the allowable stress? Safety is counted from the limit stress."),
    )
    figures = {"actual": actual.amount, "required": required.amount, "allowable": allowable.amount}
    if sheet.check("strength", _("Enough safety"), actual >= required, PLAIN):
        sentence = _("The safety is {actual}, and {required} is required.", **figures)
        sheet.conclude(sentence, headline=_("The part is safe enough"))
    else:
        sentence = _(
            "The safety is only {actual}, and {required} is required. Bring the stress down to "
            "{allowable}.",
            **figures,
        )
        sheet.conclude(sentence, headline=_("The part is not safe enough"))


_TASK = Task(
    slug="safety-factor-check",
    title=_("Check the safety of a part"),
    statement=(
        _(
            "A part works at $σ$ = {stress}, and its material yields at $σ_lim$ = {limit_stress}. "
            "The partial safety factors are $n_1$ = {load_factor}, $n_2$ = {material_factor} and "
            "$n_3$ = {risk_factor}."
        ),
        _(
            "Find the required safety, the allowable stress and the actual safety, and check the "
            "part."
        ),
    ),
    drawn={
        "limit_stress": Span(220, 900, 10),
        "stress": Span(70, 500, 5),
        "load_factor": Span(1.05, 1.5, 0.05),
        "material_factor": Span(1.2, 1.5, 0.05),
        "risk_factor": Span(1.05, 1.5, 0.05),
    },
    realistic={"strength": Range(0.55, 1.5)},
    may_fail=True,
    asked=("required_safety", "allowable_stress", "actual_safety", "strength"),
)

CALCULATOR = Calculator(
    slug="safety-factor",
    title=_("Safety factor"),
    summary=_(
        "Build the required safety from three partial factors, and compare the actual one with it."
    ),
    sections=(Section(_("Stresses"), _STRESSES), Section(_("Partial safety factors"), _FACTORS)),
    example={
        "limit_stress": 540,
        "stress": 160,
        "load_factor": 1.1,
        "material_factor": 1.3,
        "risk_factor": 1.5,
    },
    method=method,
    unknowns=("stress", "limit_stress"),
    sketch=sketch,
    tasks=(_TASK,),
)
