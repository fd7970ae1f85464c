"""A straight round bar: its stiffness in bending or in torsion, or its safety against buckling."""

from calculators.engine.expressions import PI, Expression, Quantity, empirical
from calculators.engine.inputs import AT_LEAST_ONE, Choice, Mode, Number, Section
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import DEGREE, MM, MPA, NEWTON, NEWTON_METRE
from calculators.engine.worksheet import Worksheet
from calculators.joints.aids import bar_section
from calculators.joints.aids.bar_buckling import (
    ENDS,
    LENGTH_FACTOR_TABLE,
    MILD_STEEL,
    check_buckling,
)
from calculators.joints.aids.bar_figures import sketch
from calculators.joints.aids.bar_tasks import TASKS
from calculators.joints.definition import Calculator

_CHECK = Choice(
    "check",
    _("What is checked"),
    {
        "bending": _("stiffness in bending"),
        "torsion": _("stiffness in torsion"),
        "buckling": _("stability in compression"),
    },
    default="bending",
    in_report=False,
)
_BENDING, _TORSION, _BUCKLING = map(_CHECK.among, _CHECK.options)
_UNDER_A_FORCE = _CHECK.among("bending", "buckling")
_SUPPORTS = {
    "cantilever": _("a cantilever with the force at its end"),
    "span": _("a simply supported span with the force at its middle"),
}
# What divides F·l³/(E·I) for the deflection, and F·l²/(E·I) for the slope.
_DIVISORS = {"cantilever": (3, 2), "span": (48, 16)}
# Beyond this share of the length, the linear theory of bending is no longer close.
_SMALL_DEFLECTION = 0.1


def _of_mild_steel(name: str, label: Text, notation: str | Text, when: Mode = _BUCKLING) -> Number:
    return Number(name, label, notation, MPA, default=MILD_STEEL[name], when=when)


_LOADING = (
    _CHECK,
    Choice("support", _("Bending scheme"), _SUPPORTS, default="cantilever", when=_BENDING),
    Choice(
        "ends",
        _("How the ends are held"),
        ENDS,
        default="pinned",
        when=_BUCKLING,
        tables=(LENGTH_FACTOR_TABLE,),
    ),
    Number("load", _("Load"), "F", NEWTON, when=_UNDER_A_FORCE),
    Number("torque", _("Torque"), "T", NEWTON_METRE, when=_TORSION, sample=40),
)
_BAR = (
    Number("length", _("Length of the bar"), "l", MM),
    bar_section.DIAMETER,
    bar_section.BORE,
    _of_mild_steel("modulus", _("Modulus of elasticity"), "E", _UNDER_A_FORCE),
    Number("shear_modulus", _("Shear modulus"), "G", MPA, default=80_000, when=_TORSION),
    _of_mild_steel("proportional_limit", _("Proportional limit"), _("σ_pr")),
)
_ALLOWABLES = (
    Number("allowable_deflection", _("Allowable deflection"), "[λ]", MM, when=_BENDING),
    Number(
        "allowable_slope",
        _("Allowable slope"),
        "[θ]",
        DEGREE,
        optional=True,
        help=_("In degrees, or write the unit: 0.005 rad. Blank: the slope is not checked."),
        when=_BENDING,
    ),
    Number(
        "allowable_twist",
        _("Allowable angle of twist"),
        "[φ]",
        DEGREE,
        help=_("Over the whole length, not per metre."),
        when=_TORSION,
        sample=1.5,
    ),
    Number(
        "required_safety",
        _("Required safety against buckling"),
        _("[n_st]"),
        limits=AT_LEAST_ONE,
        when=_BUCKLING,
        sample=3,
    ),
)
_SHORT_BARS = (
    _of_mild_steel("yasinsky_a", _("Yasinsky’s constant term"), "a"),
    _of_mild_steel("yasinsky_b", _("Yasinsky’s factor of slenderness"), "b"),
    _of_mild_steel("yield_strength", _("Yield strength"), _("σ_y")),
)


def method(sheet: Worksheet) -> None:
    checks = {"bending": _check_bending, "torsion": _check_torsion, "buckling": check_buckling}
    checks[sheet.option("check")](sheet)


def _check_bending(sheet: Worksheet) -> None:
    F, length, E = map(sheet.given, ("load", "length", "modulus"))
    inertia = bar_section.second_moment(sheet)

    def deflection_of(support: str) -> Expression:
        return F * length**3 / (_DIVISORS[support][0] * E * inertia)

    def slope_of(support: str) -> tuple[Expression, Expression]:
        return F * length**2, _DIVISORS[support][1] * E * inertia

    support = sheet.option("support")
    (other,) = _SUPPORTS.keys() - {support}
    mixed_up = _("Did you take the formula for the other scheme of supports?")
    deflection = sheet.step("deflection", _("Greatest deflection"), "λ", deflection_of(support), MM)
    sheet.slip(deflection, deflection_of(other), hint=mixed_up)
    condition = deflection <= sheet.given("allowable_deflection")
    sheet.check("deflection_stiffness", _("Stiffness by deflection"), condition, MM)
    slope = _angle(sheet, "slope", _("Greatest slope"), "θ", *slope_of(support))
    sheet.slip(slope, _in_degrees(*slope_of(other)), hint=mixed_up)
    if sheet.has("allowable_slope"):
        condition = slope <= sheet.given("allowable_slope")
        sheet.check("slope_stiffness", _("Stiffness by slope"), condition, DEGREE)
    if deflection.value > _SMALL_DEFLECTION * length.value:
        too_bent = _("The deflection is over a tenth of the length. The formulas need it small.")
        sheet.warn("load", too_bent)
    _conclude_on_stiffness(sheet)


def _check_torsion(sheet: Worksheet) -> None:
    T, length, G = map(sheet.given, ("torque", "length", "shear_modulus"))
    polar = bar_section.polar_moment(sheet)
    twist = _angle(sheet, "twist", _("Angle of twist"), "φ", T * length, G * polar)
    condition = twist <= sheet.given("allowable_twist")
    sheet.check("twist_stiffness", _("Stiffness in torsion"), condition, DEGREE)
    _conclude_on_stiffness(sheet)


def _in_degrees(above: Expression, below: Expression) -> Expression:
    # The 180 is in degrees, which the check of dimensions cannot see.
    return empirical(180 * above / (below * PI))


def _angle(
    sheet: Worksheet, name: str, label: Text, notation: str, above: Expression, below: Expression
) -> Quantity:
    """`above / below` is the angle in radians."""
    angle = sheet.step(name, label, notation, _in_degrees(above, below), DEGREE)
    hint = _("Did you leave the angle in radians? Multiply it by 180/π.")
    sheet.slip(angle, empirical(above / below), hint=hint)
    return angle


def _conclude_on_stiffness(sheet: Worksheet) -> None:
    failed = [check for check in sheet.checks if not check.value]
    for check in failed:
        sheet.conclude(_("{condition}: the condition is not met.", condition=check.label))
    if failed:
        advice = _("Use a thicker or shorter bar, or a material with a higher modulus.")
        sheet.conclude(advice, headline=_("The bar is not stiff enough"))
    else:
        sentence = _("The given limits are not exceeded. Strength is not checked here.")
        sheet.conclude(sentence, headline=_("The bar is stiff enough"))


CALCULATOR = Calculator(
    slug="bar-stiffness",
    title=_("Stiffness and buckling of a bar"),
    summary=_("Check the deflection, the twist or the stability of a round bar or a tube."),
    sections=(
        Section(_("Loading of the bar"), _LOADING),
        Section(_("Sizes and material"), _BAR),
        Section(_("What is allowed"), _ALLOWABLES),
        Section(_("Bars too short for Euler’s formula"), _SHORT_BARS, is_folded=True),
    ),
    example={
        "support": "span",
        "load": 500,
        "length": 600,
        "diameter": 20,
        "allowable_deflection": 2,
        "allowable_slope": 0.5,
    },
    method=method,
    unknowns=("load", "torque", "diameter", "length"),
    sketch=sketch,
    tasks=TASKS,
)
