"""An interference fit: the fits that a load needs, or what a measured interference holds."""

from dataclasses import replace

from calculators.engine.expressions import PI, Expression, Quantity, largest
from calculators.engine.inputs import NOT_NEGATIVE, Choice, Number, Range, Section, Size
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import CELSIUS, MICROMETRE, MM, MPA, NEWTON, PER_CELSIUS
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import ALLOWABLE_BEARING, conventions
from calculators.joints.definition import Calculator
from calculators.joints.shaft_hub import shaft_inputs
from calculators.joints.shaft_hub.conclusions import conclude_on_friction
from calculators.joints.shaft_hub.friction import fit_choice, thick_walls
from calculators.joints.shaft_hub.friction.fit_figures import press_sketch, wall_chart, zones_chart
from calculators.joints.shaft_hub.friction.press_fit_tasks import DESIGN, MEASURED
from calculators.joints.shaft_hub.friction.thick_walls import Walls
from calculators.standards import fits
from calculators.standards.sources import gost

_LOAD = (
    replace(shaft_inputs.TORQUE, limits=NOT_NEGATIVE, unless="interference"),
    Number("axial_force", _("Axial load"), "F_a", NEWTON, default=0, limits=NOT_NEGATIVE),
    thick_walls.FRICTION,
    thick_walls.SAFETY,
)
_SOURCE = Choice(
    "interference_from",
    _("The interference is"),
    {"fit": _("that of a standard fit"), "measured": _("measured")},
    default="fit",
    legacy="fit",
    in_report=False,
)
_SEAT = (
    Number("diameter", _("Diameter of the seat"), "d", MM),
    shaft_inputs.WORKING_LENGTH,
    _SOURCE,
    Number(
        "interference",
        _("Measured interference"),
        "N",
        MICROMETRE,
        when=_SOURCE.among("measured"),
        sample=60,
        help=_("With it, the load, the yield strengths and the roughness may be left blank."),
    ),
    Size(
        "fit",
        _("Fit to check"),
        fits.FITS,
        optional=True,
        help=_("Leave blank to have one picked."),
        when=_SOURCE.among("fit"),
    ),
    replace(
        ALLOWABLE_BEARING,
        optional=True,
        help=_("If any: tempered steel 200…250, cast iron 20…50, aluminium 10…20."),
    ),
)
_ROUGHNESS = Number(
    "shaft_roughness",
    _("Roughness of the shaft"),
    "R_1",
    MICROMETRE,
    limits=NOT_NEGATIVE,
    unless="interference",
    help=_("Rz, unless the factor of roughness is set for Ra."),
)
_ROUGHNESS_FACTOR = Number(
    "roughness_factor",
    _("Factor of roughness"),
    "k_R",
    default=1.2,
    legacy=1.2,
    limits=Range(0, 10),
    help=_("1.2 for Rz; 5…5.5 for Ra."),
)
_SHAFT = (
    thick_walls.SHAFT_BORE,
    replace(thick_walls.SHAFT_YIELD, unless="interference"),
    *thick_walls.SHAFT_ELASTICITY,
    _ROUGHNESS,
)
_HUB = (
    thick_walls.HUB_DIAMETER,
    replace(thick_walls.HUB_YIELD, unless="interference"),
    *thick_walls.HUB_ELASTICITY,
    replace(_ROUGHNESS, name="hub_roughness", label=_("Roughness of the hub"), notation="R_2"),
)
_HEATING = (
    Number(
        "assembly_clearance",
        _("Clearance for assembly"),
        "Δ",
        MICROMETRE,
        default=10,
        limits=NOT_NEGATIVE,
    ),
    Number(
        "hub_expansion",
        _("Coefficient of expansion"),
        "α",
        PER_CELSIUS,
        default=11.5e-6,
        limits=Range(1e-7, 0.001),
    ),
)
_LOOSER = _("Use a looser fit, or a thicker or stronger hub.")
_TIGHTER = _("Use a tighter fit or a longer hub.")


def method(sheet: Worksheet) -> None:
    if sheet.has("interference"):
        _work_from_a_measurement(sheet)
    else:
        _work_from_a_fit(sheet)


def _is_loaded(sheet: Worksheet) -> bool:
    return any(sheet.has(name) and sheet.given(name).value for name in ("torque", "axial_force"))


def _work_from_a_fit(sheet: Worksheet) -> None:
    sheet.require(_is_loaded(sheet), "torque", _("Give a torque or an axial force."))
    sheet.require(
        sheet.given("diameter").value <= fits.LARGEST_DIAMETER,
        "diameter",
        _("The table of fits ends at {largest}.", largest=MM.amount(fits.LARGEST_DIAMETER)),
    )
    walls = thick_walls.walls(sheet)
    required = thick_walls.required_pressure(sheet)
    u = _roughness_loss(sheet)
    assert u, "both roughnesses are required"

    def interference(name: str, label: Text, notation: str | Text, pressure: Quantity) -> Quantity:
        return sheet.step(name, label, notation, walls.interference_at(pressure) + u, MICROMETRE)

    least = interference("required_interference", _("Required interference"), _("N_r"), required)
    allowed = thick_walls.allowed_pressure(sheet)
    assert allowed, "both yield strengths are required"
    most = interference("allowed_interference", _("Greatest allowed interference"), "[N]", allowed)
    fit = fit_choice.choose(sheet, least, most)

    loosest, tightest = fit_choice.interferences(sheet, fit)
    q_min = _pressure(sheet, "min_pressure", _("Least pressure"), "q_min", walls, loosest - u)
    grips = sheet.check("grip", thick_walls.GRIP, q_min >= required, MPA)
    q_max = _pressure(sheet, "max_pressure", _("Greatest pressure"), "q_max", walls, tightest - u)
    thick_walls.check_walls(sheet, q_max, allowed)
    thick_walls.torque_capacity(sheet, q_min)
    if q_min.value > 0:
        shaft_inputs.required_length(sheet, sheet.given("length") * required / q_min)
    force = _press(sheet, q_max)
    hint = _("Did you take the least pressure? The press must overcome the greatest.")
    sheet.slip(force, _friction_under(sheet, q_min), hint=hint)
    _heat(sheet, tightest)

    if sheet.solution().holds:
        sentence = _("The fit {fit} carries the load, and the parts do not yield.", fit=fit)
        sheet.conclude(sentence, headline=_("The fit {fit} holds", fit=fit))
    else:
        conclude_on_friction(sheet, _LOOSER if grips else _TIGHTER)


def _work_from_a_measurement(sheet: Worksheet) -> None:
    walls, N = thick_walls.walls(sheet), sheet.given("interference")
    required = thick_walls.required_pressure(sheet) if _is_loaded(sheet) else None
    u = _roughness_loss(sheet)
    least = sheet.step("min_interference", _("Least interference"), "N_min", N, MICROMETRE)
    sheet.amend(least.name, remark=_("A measured interference is both the least and the greatest."))
    most = sheet.step("max_interference", _("Greatest interference"), "N_max", N, MICROMETRE)
    q = _pressure(sheet, "min_pressure", _("Pressure"), "q", walls, N - u if u else N)
    if u:
        hint = _("Did you forget the interference that is lost to roughness?")
        sheet.slip(q, walls.pressure_at(N), hint=hint)
    grips = not required or sheet.check("grip", thick_walls.GRIP, q >= required, MPA)
    sheet.step("max_pressure", _("Greatest pressure"), "q_max", q, MPA)
    if allowed := thick_walls.allowed_pressure(sheet):
        thick_walls.check_walls(sheet, q, allowed)
    capacity = thick_walls.torque_capacity(sheet, q)
    if required and q.value > 0:
        shaft_inputs.required_length(sheet, sheet.given("length") * required / q)
    _press(sheet, q)
    _heat(sheet, most)

    conclude_on_friction(sheet, _LOOSER if grips else _TIGHTER)
    if not u:
        sheet.conclude(_("No roughness is given, so none of the interference is taken as lost."))
    slips_at = {"torque": capacity.amount}
    headline = None if sheet.checks else _("It slips at {torque}", **slips_at)
    sheet.conclude(_("The hub slips at {torque}.", **slips_at), headline=headline)


def _roughness_loss(sheet: Worksheet) -> Quantity | None:
    given = [sheet.given(x) for x in ("shaft_roughness", "hub_roughness") if sheet.has(x)]
    if not given:
        return None
    lost = sheet.given("roughness_factor") * (given[0] + given[1] if given[1:] else given[0])
    return sheet.step("roughness_loss", _("Interference lost to roughness"), "u", lost, MICROMETRE)


def _pressure(
    sheet: Worksheet, name: str, label: Text, notation: str, walls: Walls, squeeze: Expression
) -> Quantity:
    # A clearance gives no pressure, not a negative one.
    squeeze = largest(squeeze, 0) if squeeze.evaluate() < 0 else squeeze
    return sheet.step(name, label, notation, walls.pressure_at(squeeze), MPA)


def _friction_under(sheet: Worksheet, pressure: Quantity) -> Expression:
    d, length, f = map(sheet.given, ("diameter", "length", "friction"))
    return PI * pressure * d * length * f


def _press(sheet: Worksheet, pressure: Quantity) -> Quantity:
    force = _friction_under(sheet, pressure)
    return sheet.step("press_force", _("Force to press it on"), _("F_pr"), force, NEWTON)


def _heat(sheet: Worksheet, tightest: Quantity) -> None:
    d = sheet.given("diameter")
    sheet.step(
        "heating_temperature",
        _("Temperature of the hub, to shrink it on instead"),
        "t",
        20 + (tightest + sheet.given("assembly_clearance")) / (sheet.given("hub_expansion") * d),
        CELSIUS,
    )


CALCULATOR = Calculator(
    slug="press-fit",
    title=_("Press fit"),
    summary=_(
        "An interference holds the hub by friction. List the {standard} fits that work and pick "
        "one, or check yours.",
        standard=gost("25346"),
    ),
    sections=(
        Section(_("Load"), _LOAD),
        Section(_("Seat"), _SEAT),
        Section(_("Shaft"), _SHAFT),
        Section(_("Hub"), _HUB),
        Section(_("Assembly by heating"), _HEATING, is_folded=True),
        conventions(_ROUGHNESS_FACTOR),
    ),
    example={
        "torque": 400,
        "friction": 0.12,
        "diameter": 55,
        "length": 70,
        "shaft_yield": 650,
        "shaft_roughness": 3.2,
        "hub_diameter": 95,
        "hub_yield": 540,
        "hub_roughness": 6.3,
    },
    method=method,
    tables=(fits.ALL_TOLERANCES, fits.ALL_DEVIATIONS),
    unknowns=("torque", "axial_force", "length", "hub_diameter", "fit", "interference"),
    sketch=press_sketch,
    charts=(zones_chart, wall_chart),
    notes=(thick_walls.LAME_NOTE,),
    tasks=(DESIGN, MEASURED),
)
