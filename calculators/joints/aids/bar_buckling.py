"""The safety of a compressed bar against buckling: by Euler if it is slender, else by Yasinsky."""

from calculators.engine.expressions import PI, Quantity, smallest, sqrt
from calculators.engine.inputs import Range
from calculators.engine.tables import HandbookTable
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import MM, MPA, NEWTON, PLAIN
from calculators.engine.worksheet import Worksheet
from calculators.joints.aids import bar_section
from calculators.standards.sources import USUAL_VALUES

ENDS = {
    "pinned": _("both ends pinned"),
    "fixed_free": _("one end fixed, the other free"),
    "fixed_pinned": _("one end fixed, the other pinned"),
    "fixed": _("both ends fixed"),
}
LENGTH_FACTORS = {"pinned": 1, "fixed_free": 2, "fixed_pinned": 0.7, "fixed": 0.5}
LENGTH_FACTOR_TABLE = HandbookTable.of(
    "length-factors",
    _("Effective length factors of compressed bars"),
    USUAL_VALUES,
    (_("How the ends are held"), Symbol("μ")),
    {ends: (label, LENGTH_FACTORS[ends]) for ends, label in ENDS.items()},
)
MILD_STEEL = {
    "modulus": 200_000,
    "proportional_limit": 200,
    "yield_strength": 240,
    "yasinsky_a": 310,
    "yasinsky_b": 1.14,
}
_LIKE_MILD_STEEL = {"modulus": Range(190_000, 220_000), "proportional_limit": Range(180, 220)}
# Yasinsky's line should end on Euler's curve. Textbook coefficients miss it by up to this much.
_ON_THE_CURVE = Range(0.85, 1.15)
_CRITICAL_STRESS = _("σ_cr")


def check_buckling(sheet: Worksheet) -> None:
    F, length, E = map(sheet.given, ("load", "length", "modulus"))
    A, inertia = bar_section.area(sheet), bar_section.second_moment(sheet)
    i = sheet.step("gyration_radius", _("Radius of gyration"), "i", sqrt(inertia / A), MM)
    sheet.slip(
        i,
        sheet.given("diameter") / 2,
        hint=_("Did you take the radius of the bar? The radius of gyration is √($I$/$A$)."),
    )
    ends = sheet.option("ends")
    source = _("For these supports: {ends}.", ends=ENDS[ends])
    row = LENGTH_FACTOR_TABLE.cite(ends)
    mu = sheet.lookup(
        "length_factor", _("Effective length factor"), "μ", LENGTH_FACTORS[ends], PLAIN, source, row
    )
    slenderness = sheet.step("slenderness", _("Slenderness"), "λ", mu * length / i)
    sheet.slip(slenderness, length / i, hint=_("Did you leave out the length factor $μ$?"))
    formula = PI * sqrt(E / sheet.given("proportional_limit"))
    limit = sheet.step("limit_slenderness", _("Limiting slenderness"), _("λ_lim"), formula)
    stress = _critical_stress(sheet, slenderness, limit)
    force = sheet.step("critical_force", _("Critical force"), _("F_cr"), stress * A, NEWTON)
    safety = sheet.step("actual_safety", _("Safety against buckling"), _("n_st"), force / F)
    required = sheet.given("required_safety")
    figures = {"actual": safety.amount, "required": required.amount}
    if sheet.check("stability", _("Stability"), safety >= required, PLAIN):
        sentence = _(
            "The safety against buckling is {actual}, and {required} is required.", **figures
        )
        sheet.conclude(sentence, headline=_("The bar is stable enough"))
    else:
        sentence = _(
            "The safety is only {actual}, and {required} is required. Use a thicker or shorter "
            "bar.",
            **figures,
        )
        sheet.conclude(sentence, headline=_("The bar is not stable enough"))


def _critical_stress(sheet: Worksheet, slenderness: Quantity, limit: Quantity) -> Quantity:
    a, b, yielding = map(sheet.given, ("yasinsky_a", "yasinsky_b", "yield_strength"))
    euler, line = PI**2 * sheet.given("modulus") / slenderness**2, a - b * slenderness
    if slenderness >= limit:
        formula, wrong = euler, line
        reason = _("Since $λ$ ≥ $λ_lim$, Euler’s formula holds.")
        hint = _("Did you use Yasinsky’s line? A bar this slender follows Euler’s formula.")
    else:
        _vet_the_line(sheet, limit)
        formula, wrong = smallest(line, yielding), euler
        reason = _(
            "Since $λ$ < $λ_lim$, Euler’s formula does not hold. Yasinsky’s line is used, up to "
            "the yield strength."
        )
        hint = _("Did you use Euler’s formula? It does not hold below the limiting slenderness.")
    stress = sheet.step("critical_stress", _("Critical stress"), _CRITICAL_STRESS, formula, MPA)
    sheet.amend(stress.name, remark=reason)
    sheet.slip(stress, wrong, hint=hint)
    return stress


def _vet_the_line(sheet: Worksheet, limit: Quantity) -> None:
    a, b, yielding, proportional = (
        sheet.given(name).value
        for name in ("yasinsky_a", "yasinsky_b", "yield_strength", "proportional_limit")
    )
    is_mild = all(sheet.given(name).value in usual for name, usual in _LIKE_MILD_STEEL.items())
    sheet.require(
        is_mild or (a, b) != (MILD_STEEL["yasinsky_a"], MILD_STEEL["yasinsky_b"]),
        "yasinsky_a",
        _(
            "The bar is too short for Euler’s formula, and these coefficients are for mild steel "
            "only. Give Yasinsky’s coefficients and the yield strength of your material."
        ),
    )
    sheet.require(
        proportional <= yielding,
        "yield_strength",
        _("The yield strength cannot be below the proportional limit."),
    )
    at_the_limit = a - b * limit.value
    sheet.require(
        at_the_limit > 0,
        "yasinsky_b",
        _("Yasinsky’s line falls to zero before the limiting slenderness. Check its coefficients."),
    )
    if at_the_limit / proportional not in _ON_THE_CURVE:
        sheet.warn(
            "yasinsky_a",
            _("Yasinsky’s line ends far from Euler’s curve. Check that it is for this material."),
        )
