"""A required safety factor: the product of three partial ones, or the one usual for the case."""

from calculators.engine.expressions import Quantity
from calculators.engine.inputs import AT_LEAST_ONE, Choice, Number, Range, Section
from calculators.engine.tables import HandbookTable
from calculators.engine.task import Span, Task
from calculators.engine.text import Symbol, Text, joined
from calculators.engine.text import message as _
from calculators.engine.units import MPA, PLAIN
from calculators.engine.worksheet import Worksheet
from calculators.joints.aids.safety_factor_figures import sketch
from calculators.joints.definition import Calculator
from calculators.joints.usual_ranges import range_by
from calculators.standards.sources import USUAL_VALUES

_SAFETY_FROM = Choice(
    "safety_from",
    _("The required safety is found"),
    {"factors": _("from three partial factors"), "case": _("from the table, by the case")},
    default="factors",
    legacy="factors",
    in_report=False,
)
_CASES = {
    "ductile": _("ductile material, steady load"),
    "brittle": _("brittle material, steady load"),
    "fatigue": _("varying load"),
}
_USUAL = {"ductile": Range(1.2, 1.5), "fatigue": Range(1.3, 2.5)}
_LEAST_IF_BRITTLE = 3
_CASE_TABLE = HandbookTable.of(
    "safety-factors",
    _("Required safety by the case"),
    USUAL_VALUES,
    (_("Design case"), Symbol("[n]")),
    {
        case: (
            label,
            _USUAL[case].show(PLAIN) if case in _USUAL else joined(" ", "≥", _LEAST_IF_BRITTLE),
        )
        for case, label in _CASES.items()
    },
    _(
        "It is counted from the yield strength of a ductile material, the ultimate strength of a "
        "brittle one, or the endurance limit of the part."
    ),
)


def _partial(name: str, label: Text, notation: str, low: float) -> Number:
    usual, mode = Range(low, 1.5), _SAFETY_FROM.among("factors")
    return Number(name, label, notation, limits=AT_LEAST_ONE, handbook=usual, when=mode)


_STRESSES = (
    Number(
        "limit_stress",
        _("Limit stress"),
        _("σ_lim"),
        MPA,
        help=_(
            "The yield strength if ductile, the ultimate if brittle, the part’s endurance limit "
            "if the load varies."
        ),
    ),
    Number("stress", _("Working stress"), "σ", MPA),
)
_FACTORS = (
    _partial("load_factor", _("For doubt about the loads"), "n_1", 1),
    _partial("material_factor", _("For scatter in the material"), "n_2", 1.2),
    _partial("risk_factor", _("For the cost of a failure"), "n_3", 1),
)
_BY_CASE = (
    Choice(
        "case",
        _("Design case"),
        _CASES,
        default="ductile",
        when=_SAFETY_FROM.among("case"),
        tables=(_CASE_TABLE,),
    ),
    Number(
        "required_safety",
        _("Required safety"),
        "[n]",
        optional=True,
        limits=AT_LEAST_ONE,
        handbook=range_by("case", _USUAL),
        help=_("Blank: the greatest value in the table’s row."),
        when=_SAFETY_FROM.among("case"),
    ),
)


def method(sheet: Worksheet) -> None:
    limit, stress = map(sheet.given, ("limit_stress", "stress"))
    required = _by_the_case(sheet) if sheet.has("case") else _by_factors(sheet)
    allowable = sheet.step("allowable_stress", _("Allowable stress"), "[σ]", limit / required, MPA)
    actual = sheet.step("actual_safety", _("Actual safety"), "n", limit / stress)
    sheet.slip(
        actual,
        allowable / stress,
        hint=_("Did you take the allowable stress? Safety is counted from the limit stress."),
    )
    figures = {
        "actual": actual.amount,
        "required": required.amount,
        "allowable": allowable.as_a_maximum,
    }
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


def _by_factors(sheet: Worksheet) -> Quantity:
    n1, n2, n3 = (sheet.given(factor.name) for factor in _FACTORS)
    required = sheet.step("required_safety", _("Required safety"), "[n]", n1 * n2 * n3)
    sheet.slip(required, n1 + n2 + n3, hint=_("Did you add the partial factors? They multiply."))
    return required


def _by_the_case(sheet: Worksheet) -> Quantity:
    case = sheet.option("case")
    if not sheet.has("required_safety"):
        entry = _USUAL[case].high if case in _USUAL else _LEAST_IF_BRITTLE
        source = _("The greatest value in the table for this case: {case}.", case=_CASES[case])
        row = _CASE_TABLE.cite(case)
        return sheet.lookup(
            "required_safety", _("Required safety"), "[n]", entry, PLAIN, source, row
        )
    required = sheet.given("required_safety")
    if case == "brittle" and required.value < _LEAST_IF_BRITTLE:
        too_low = _("A brittle part needs a safety of {least} or more.", least=_LEAST_IF_BRITTLE)
        sheet.warn("required_safety", too_low)
    return required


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
    settles={},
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
        "Find the required safety from three partial factors or from a table, and compare the "
        "actual one with it."
    ),
    sections=(
        Section(_("Stresses"), _STRESSES),
        Section(_("Required safety"), (_SAFETY_FROM, *_FACTORS, *_BY_CASE)),
    ),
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
