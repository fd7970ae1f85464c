"""A shaft and a hub as thick-walled cylinders (Lamé): what press and cone fits share."""

from dataclasses import dataclass

from calculators.engine.expressions import PI, Expression, Quantity, smallest, sqrt
from calculators.engine.inputs import AT_LEAST_ONE, NOT_NEGATIVE, Number, Range
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import MM, MPA, NEWTON_METRE
from calculators.engine.worksheet import Worksheet
from calculators.joints.shaft_hub import shaft_inputs

_POISSON = Range(0, 0.5)
SHAFT_BORE = Number("shaft_bore", _("Bore of the shaft"), "d_1", MM, default=0, limits=NOT_NEGATIVE)
HUB_DIAMETER = Number("hub_diameter", _("Outer diameter of the hub"), "d_2", MM)
FRICTION = Number(
    "friction", _("Coefficient of friction"), "f", help=_("Steel in cast iron: 0.10…0.15.")
)
SAFETY = Number(
    "safety_factor",
    _("Safety factor of the grip"),
    "n",
    default=1.5,
    limits=AT_LEAST_ONE,
    handbook=Range(1.5, 2),
)
SHAFT_YIELD = Number("shaft_yield", _("Yield strength of the shaft"), _("σ_y1"), MPA)
HUB_YIELD = Number("hub_yield", _("Yield strength of the hub"), _("σ_y2"), MPA)
GRIP = _("Grip without slipping")
LAME_NOTE = _(
    "Some lectures subtract $μ_2$ in the hub’s coefficient. By Lamé’s solution it is added: only "
    "the shaft’s is subtracted."
)
# For a statement: some courses leave Poisson's ratio out of the coefficients.
LAME_RULE = _(
    "By Lamé, a pressure $q$ takes an interference of $q·d$($C_1$/$E_1$ + $C_2$/$E_2$), where "
    "$C_1$ and $C_2$ include Poisson’s ratios."
)
# Steel's, unless they are changed.
SHAFT_ELASTICITY = (
    Number("shaft_modulus", _("Modulus of the shaft"), "E_1", MPA, default=210_000),
    Number("shaft_poisson", _("Poisson’s ratio of the shaft"), "μ_1", default=0.3, limits=_POISSON),
)
HUB_ELASTICITY = (
    Number("hub_modulus", _("Modulus of the hub"), "E_2", MPA, default=210_000),
    Number("hub_poisson", _("Poisson’s ratio of the hub"), "μ_2", default=0.3, limits=_POISSON),
)


@dataclass(frozen=True)
class Walls:
    diameter: Quantity
    # Times the diameter and the pressure, it is the interference.
    compliance: Expression

    def interference_at(self, pressure: Quantity) -> Expression:
        return pressure * self.diameter * self.compliance

    def pressure_at(self, interference: Expression) -> Expression:
        return interference / (self.diameter * self.compliance)


def walls(sheet: Worksheet) -> Walls:
    d, d1, d2 = map(sheet.given, ("diameter", "shaft_bore", "hub_diameter"))
    mu1, mu2 = sheet.given("shaft_poisson"), sheet.given("hub_poisson")
    sheet.require(d1.value < d.value, "shaft_bore", _("The bore must be smaller than the shaft."))
    sheet.require(d2.value > d.value, "hub_diameter", _("The hub must be larger than the shaft."))

    of_shaft = (d**2 + d1**2) / (d**2 - d1**2) if d1.value else 1
    C1 = sheet.step("c_shaft", _("Lamé coefficient of the shaft"), "C_1", of_shaft - mu1)
    of_hub = (d2**2 + d**2) / (d2**2 - d**2)
    C2 = sheet.step("c_hub", _("Lamé coefficient of the hub"), "C_2", of_hub + mu2)
    hint = _(
        "Did you check the sign of Poisson’s ratio? It is minus for the shaft, plus for the hub."
    )
    sheet.slip(C1, of_shaft + mu1, hint=hint)
    sheet.slip(C2, of_hub - mu2, hint=hint)
    return Walls(d, C1 / sheet.given("shaft_modulus") + C2 / sheet.given("hub_modulus"))


def required_pressure(sheet: Worksheet) -> Quantity:
    d, length, f, n = map(sheet.given, ("diameter", "length", "friction", "safety_factor"))
    if not sheet.has("torque"):
        formula = n * sheet.given("axial_force") / (PI * d * length * f)
    elif sheet.has("axial_force") and sheet.given("axial_force").value:
        force = sqrt((2 * sheet.given("torque") / d) ** 2 + sheet.given("axial_force") ** 2)
        formula = n * force / (PI * d * length * f)
    else:
        formula = 2 * n * sheet.given("torque") / (PI * d**2 * length * f)
    return sheet.step(
        "required_pressure", _("Pressure that the load needs"), _("q_r"), formula, MPA
    )


def torque_capacity(sheet: Worksheet, pressure: Quantity) -> Quantity:
    d, length, f = map(sheet.given, ("diameter", "length", "friction"))
    formula = PI * pressure * d**2 * length * f / 2
    return sheet.step("torque_capacity", shaft_inputs.SLIPS_AT, _("T_sl"), formula, NEWTON_METRE)


def allowed_pressure(sheet: Worksheet) -> Quantity | None:
    """The least of the limits that the inputs set, if they set any."""
    d, d1, d2 = map(sheet.given, ("diameter", "shaft_bore", "hub_diameter"))

    def limit(name: str, label: Text, notation: str, strength: str, ratio: Expression) -> Quantity:
        return sheet.step(name, label, notation, 0.5 * sheet.given(strength) * (1 - ratio**2), MPA)

    limits = []
    if sheet.has("shaft_yield"):
        label = _("Pressure at which the shaft yields")
        limits.append(
            limit("shaft_limit", label, "[q_1]", "shaft_yield", d1 / d)
            if d1.value
            else sheet.given("shaft_yield")
        )
    if sheet.has("hub_yield"):
        label = _("Pressure at which the hub yields")
        limits.append(limit("hub_limit", label, "[q_2]", "hub_yield", d / d2))
    if sheet.has("allowable_bearing"):
        limits.append(sheet.given("allowable_bearing"))
    if len(limits) < 2:
        return next(iter(limits), None)
    return sheet.step(
        "allowed_pressure", _("Greatest allowed pressure"), "[q]", smallest(*limits), MPA
    )


def check_walls(sheet: Worksheet, pressure: Quantity, allowed: Quantity) -> bool:
    return sheet.check("strength", _("Strength of the parts"), pressure <= allowed, MPA)
