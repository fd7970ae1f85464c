"""The load factors of GOST 21425-75, each as a step of the solution."""

from dataclasses import dataclass, replace

from calculators.engine.expressions import Quantity, absolute, cbrt, cos, largest, sqrt, total
from calculators.engine.inputs import Range
from calculators.engine.numbers import at_most, displayed
from calculators.engine.tables import cite_among
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import NEWTON, NEWTON_METRE, PLAIN
from calculators.engine.worksheet import Worksheet
from calculators.joints.shaft_hub.splines.gost import inputs
from calculators.joints.shaft_hub.splines.teeth import K_TEETH_WEAR, outer_diameter
from calculators.standards import spline_factors as tables
from calculators.standards.splines import SPLINE_SERIES, StraightSpline

_K_TEETH = _("Uneven loading of the teeth")
# Shares typed to two places, such as three thirds, may miss 1 by this much.
_WHOLE_LIFE = Range(0.985, 1.015)
_SAME_FORCE = Range(0.95, 1.05)


@dataclass(frozen=True)
class SideLoad:
    """What a gear's forces do to the teeth."""

    k_teeth: Quantity
    k_teeth_wear: Quantity
    k_offset: Quantity


def side_load(sheet: Worksheet, mean_diameter: Quantity) -> SideLoad | None:
    """None under torque alone."""
    F = _transverse_force(sheet)
    if F is None:
        return None
    ratio = F * mean_diameter / (2 * sheet.given("torque"))
    label = _("Relative transverse force")
    if sheet.has("pressure_angle"):
        # The torque cancels, which lets the checks be rearranged for it.
        base = sheet.given("gear_diameter") * cos(sheet.given("pressure_angle"))
        psi = sheet.step("psi", label, "ψ", mean_diameter / base, other_route=ratio)
    else:
        psi = sheet.step("psi", label, "ψ", ratio)
    field = "tangential_force" if sheet.has("tangential_force") else "gear_diameter"
    _keep_to_the_table(
        sheet, psi, tables.PSI_RANGE, field, _("Use a larger gear or a thinner spline.")
    )
    epsilon = _relative_moment(sheet, F)
    source, table = _("From the table, by $ψ$."), tables.TEETH_FACTOR_TABLE.cite()
    k_teeth, k_wear = (
        sheet.interpolate(name, label, notation, psi, tables.teeth_factors(name), source, table)
        for name, label, notation in (
            ("k_teeth", _K_TEETH, _("K_z")),
            ("k_teeth_wear", K_TEETH_WEAR.label, K_TEETH_WEAR.notation),
        )
    )
    hint = _("Did you take the factor for the other check? Crushing and wear each have their own.")
    sheet.slip(k_teeth, k_wear.value, hint=hint)
    sheet.slip(k_wear, k_teeth.value, hint=hint)
    return SideLoad(k_teeth, k_wear, _offset_factor(sheet, psi, epsilon))


def even_teeth(sheet: Worksheet) -> Quantity:
    source = _("Under torque alone the teeth share the load evenly.")
    return sheet.lookup("k_teeth", _K_TEETH, _("K_z"), 1, PLAIN, source)


def _transverse_force(sheet: Worksheet) -> Quantity | None:
    name, label, loading = "transverse_force", _("Transverse load"), sheet.option("loading")
    if loading == "coupling":
        return None
    T, dw = sheet.given("torque"), sheet.given("gear_diameter")
    if loading == "spur":
        return sheet.step(
            name, label, "F", 2 * T / (dw * cos(sheet.given("pressure_angle"))), NEWTON
        )
    Fr, from_torque = sheet.given("radial_force"), 2 * T / dw
    if not sheet.has("tangential_force"):
        Ft = sheet.step(
            "tangential_force", inputs.TANGENTIAL_FORCE.label, "F_t", from_torque, NEWTON
        )
    elif not (Ft := sheet.given("tangential_force")).value and not Fr.value:
        refusal = _("The method has no case for an axial force without a transverse one.")
        sheet.require(not sheet.given("axial_force").value, "axial_force", refusal)
        return None
    elif Ft.value / from_torque.evaluate() not in _SAME_FORCE:
        expected = NEWTON.amount(displayed(from_torque.evaluate()))
        mismatch = _(
            "The torque and the gear give 2$T$/$d_w$ = {force}. Check $F_t$.", force=expected
        )
        sheet.warn("tangential_force", mismatch)
    return sheet.step(name, label, "F", sqrt(Ft**2 + Fr**2), NEWTON)


def _relative_moment(sheet: Worksheet, F: Quantity) -> Quantity:
    moment = F * sheet.given("offset")
    other_way = None
    if sheet.has("axial_force") and sheet.given("axial_force").value:
        axial = sheet.given("axial_force") * sheet.given("gear_diameter") / 2
        ways = [moment + axial, absolute(moment - axial)]
        moment, other_way = ways if sheet.option("moments") == "same" else ways[::-1]
    M = sheet.step("bending_moment", _("Moment that tilts the hub"), "M", moment, NEWTON_METRE)
    if other_way:
        sheet.slip(M, other_way, hint=_("Did you check whether the two moments add or oppose?"))
    return sheet.step("epsilon", _("Relative tilting moment"), "ε", M / (F * sheet.given("length")))


def _offset_factor(sheet: Worksheet, psi: Quantity, epsilon: Quantity) -> Quantity:
    place = {"psi": psi.amount, "epsilon": epsilon.amount}
    typed = sheet.given("offset_factor").value if sheet.has("offset_factor") else None
    if not epsilon.value:
        entry, source = 1.0, _("At $ε$ = 0 it is 1.")
        sheet.prompt("offset_factor", source)
        if typed not in (None, 1):
            sheet.warn(
                "offset_factor", _("At $ε$ = 0 the factor $K_e$ is 1, so yours is not used.")
            )
    else:
        where = _("Read $K_e$ from the chart in GOST 21425-75 at $ψ$ = {psi} and $ε$ = {epsilon}.")
        sheet.require(typed, "offset_factor", where.fill(**place))
        sheet.prompt("offset_factor", where.fill(**place))
        entry = sheet.given("offset_factor").value
        source = _("Given. The standard has it as a chart: here $ψ$ = {psi} and $ε$ = {epsilon}.")
    label = inputs.OFFSET_FACTOR.label
    return sheet.lookup("k_offset", label, "K_e", entry, PLAIN, source.fill(**place))


def _keep_to_the_table(
    sheet: Worksheet, x: Quantity, covered: Range, field: str, advice: Text
) -> None:
    if x.value in covered:
        return
    sheet.require(
        at_most(x.value, covered.high),
        field,
        _(
            "{symbol} = {value} is over {limit}, where the table of the standard ends, so the "
            "method does not apply. {advice}",
            symbol=x.symbol,
            value=x.amount,
            limit=covered.high,
            advice=advice,
        ),
    )
    below = _("{symbol} = {value} is below the table, so its first column, {first}, is used.")
    sheet.warn(field, below.fill(symbol=x.symbol, value=x.amount, first=covered.low))


def duty_factor(sheet: Worksheet) -> Quantity:
    if not sheet.has("spectrum"):
        return inputs.DUTY.on(sheet)
    torques, cycles = sheet.rows("spectrum")
    whole = total(cycles).evaluate()
    refusal = _("The shares of the cycles add up to {sum}, but must make 1.", sum=displayed(whole))
    sheet.require(whole in _WHOLE_LIFE, "spectrum", refusal)
    sheet.require(
        any(a.value and b.value for a, b in zip(torques, cycles, strict=True)),
        "spectrum",
        _("No row of the spectrum carries a load."),
    )
    alphas = sheet.column("α_i", PLAIN, [share.value for share in torques])
    betas = sheet.column("β_i", PLAIN, [share.value for share in cycles])
    terms = sheet.column("k_i", PLAIN, [a**3 * b for a, b in zip(alphas, betas, strict=True)])
    number = inputs.DUTY.number
    return sheet.step(number.name, number.label, number.notation, cbrt(total(terms)))


def length_ratio(sheet: Worksheet, spline: StraightSpline) -> Quantity:
    relative = sheet.given("length") / outer_diameter(spline)
    ratio = sheet.step("length_ratio", _("Relative length $l$/$D$"), "λ", relative)
    advice = _("Use a shorter hub or a thicker spline.")
    _keep_to_the_table(
        sheet, replace(ratio, notation="l/D"), tables.LENGTH_RATIO_RANGE, "length", advice
    )
    return ratio


@dataclass(frozen=True)
class AlongTheHub:
    """Finds how the load gathers at one end of the hub, before or after the teeth run in."""

    sheet: Worksheet
    spline: StraightSpline
    length_ratio: Quantity
    duty: Quantity
    side: SideLoad | None

    def for_crushing(self, *, run_in: bool) -> Quantity:
        twist = self._twist(
            "k_twist", _("Concentration from the twist of the shaft"), _("K_tw"), run_in
        )
        return self._combined("k_length", _("Concentration along the hub"), _("K_l"), twist)

    def for_wear(self, as_in_crushing: Quantity | None = None) -> Quantity:
        """Teeth that run in have the same factor in both checks."""
        name, label = "k_length_wear", _("Concentration along the hub, after run-in")
        if as_in_crushing:
            return self.sheet.step(name, label, _("K′_l"), as_in_crushing)
        of_twist = _("Concentration from the twist, after run-in")
        twist = self._twist("k_twist_wear", of_twist, _("K′_tw"), run_in=True)
        return self._combined(name, label, _("K′_l"), twist)

    def _twist(self, name: str, label: Text, notation: Text, run_in: bool) -> Quantity:
        if run_in and at_most(1, self.duty.value):
            source = _("Teeth that have run in under a constant load bear evenly along the hub.")
            return self.sheet.lookup(name, label, notation, 1, PLAIN, source)
        source = (
            _("From the table, after run-in: {series}, $D$ = {outer}.")
            if run_in
            else _("From the table, before run-in: {series}, $D$ = {outer}.")
        ).fill(series=SPLINE_SERIES[self.spline.series], outer=outer_diameter(self.spline).amount)
        points = tables.twist_factors(self.spline, run_in=run_in)
        row = tables.cite_twist(self.spline)
        return self.sheet.interpolate(name, label, notation, self.length_ratio, points, source, row)

    def _combined(self, name: str, label: Text, notation: Text, twist: Quantity) -> Quantity:
        if self.side is None:
            return self.sheet.step(name, label, notation, largest(twist, 1))
        rules = [twist + self.side.k_offset - 1, largest(twist, self.side.k_offset)]
        right, wrong = rules if self.sheet.option("gear_side") == "twisted" else rules[::-1]
        combined = self.sheet.step(name, label, notation, right)
        self.sheet.slip(
            combined, wrong, hint=_("Did you take the rule for the other side of the hub?")
        )
        return combined


def error_factor(sheet: Worksheet, *, run_in: bool) -> Quantity:
    number = inputs.ERROR_FACTOR
    if sheet.has(number.name):
        return sheet.given(number.name)
    if run_in:
        entry, source, row = 1.0, _("Running in evens out the errors."), None
    else:
        accuracy = sheet.option("accuracy") if sheet.has("accuracy") else "coarse"
        usual = inputs.ACCURACIES[accuracy]
        entry, row = usual.high, cite_among(inputs.ACCURACY.tables, accuracy)
        source = _(
            "The upper end of {range}, for this accuracy before run-in.", range=usual.show(PLAIN)
        )
    return sheet.lookup(number.name, number.label, number.notation, entry, PLAIN, source, row)
