"""An interference fit: the interference that a load needs, and the ISO 286 fits that give it."""

from dataclasses import replace

from calculators.engine.expressions import PI, Expression, Quantity, largest
from calculators.engine.inputs import NOT_NEGATIVE, Number, Range, Section, Size
from calculators.engine.task import Span, Task
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import CELSIUS, MICROMETRE, MM, MPA, NEWTON, PER_CELSIUS
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import ALLOWABLE_BEARING, conclude_on_strength
from calculators.joints.definition import Calculator
from calculators.joints.shaft_hub import shaft_inputs, task_ranges
from calculators.joints.shaft_hub.friction import fit_choice, thick_walls
from calculators.joints.shaft_hub.friction.fit_figures import press_sketch, wall_chart, zones_chart
from calculators.joints.shaft_hub.friction.thick_walls import Walls
from calculators.standards import fits

_LOAD = (
    replace(shaft_inputs.TORQUE, limits=NOT_NEGATIVE),
    Number("axial_force", _("Axial load"), "F_a", NEWTON, default=0, limits=NOT_NEGATIVE),
    thick_walls.FRICTION,
    thick_walls.SAFETY,
)
_SEAT = (
    Number("diameter", _("Diameter of the seat"), "d", MM),
    shaft_inputs.WORKING_LENGTH,
    Size(
        "fit",
        _("Fit to check"),
        fits.FITS,
        optional=True,
        help=_("Leave blank to have one picked."),
    ),
    replace(
        ALLOWABLE_BEARING,
        optional=True,
        help=_("If any: tempered steel 200…250, cast iron 20…50, aluminium 10…20."),
    ),
)
_SHAFT = (
    thick_walls.SHAFT_BORE,
    thick_walls.SHAFT_YIELD,
    *thick_walls.SHAFT_ELASTICITY,
    Number("shaft_roughness", _("Roughness of the shaft"), "Rz_1", MICROMETRE, limits=NOT_NEGATIVE),
)
_HUB = (
    thick_walls.HUB_DIAMETER,
    thick_walls.HUB_YIELD,
    *thick_walls.HUB_ELASTICITY,
    Number("hub_roughness", _("Roughness of the hub"), "Rz_2", MICROMETRE, limits=NOT_NEGATIVE),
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


def method(sheet: Worksheet) -> None:
    is_loaded = sheet.given("torque").value or sheet.given("axial_force").value
    sheet.require(is_loaded, "torque", _("Give a torque or an axial force."))
    sheet.require(
        sheet.given("diameter").value <= fits.LARGEST_DIAMETER,
        "diameter",
        _("The table of fits ends at {largest}.", largest=MM.amount(fits.LARGEST_DIAMETER)),
    )
    walls = thick_walls.walls(sheet)
    required = thick_walls.required_pressure(sheet)
    rough = 1.2 * (sheet.given("shaft_roughness") + sheet.given("hub_roughness"))
    u = sheet.step("roughness_loss", _("Interference lost to roughness"), "u", rough, MICROMETRE)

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
    _assemble(sheet, q_min, q_max, tightest)

    looser = _("Use a looser fit, or a thicker or stronger hub.")
    conclude_on_strength(sheet, looser if grips else _("Use a tighter fit or a longer hub."))
    if sheet.solution().holds:
        sentence = _("The fit {fit} carries the load, and the parts do not yield.", fit=fit)
        sheet.conclude(sentence, headline=_("The fit {fit} holds", fit=fit))


def _pressure(
    sheet: Worksheet, name: str, label: Text, notation: str, walls: Walls, squeeze: Expression
) -> Quantity:
    # A clearance gives no pressure, not a negative one.
    squeeze = largest(squeeze, 0) if squeeze.evaluate() < 0 else squeeze
    return sheet.step(name, label, notation, walls.pressure_at(squeeze), MPA)


def _assemble(sheet: Worksheet, q_min: Quantity, q_max: Quantity, tightest: Quantity) -> None:
    d, length, f = map(sheet.given, ("diameter", "length", "friction"))
    force = sheet.step(
        "press_force", _("Force to press it on"), _("F_pr"), PI * q_max * d * length * f, NEWTON
    )
    hint = _("Did you take the least pressure? The press must overcome the greatest.")
    sheet.slip(force, PI * q_min * d * length * f, hint=hint)
    sheet.step(
        "heating_temperature",
        _("Temperature of the hub, to shrink it on instead"),
        "t",
        20 + (tightest + sheet.given("assembly_clearance")) / (sheet.given("hub_expansion") * d),
        CELSIUS,
    )


_TASK = Task(
    slug="press-fit-design",
    title=_("Select a press fit"),
    statement=(
        _(
            "A steel hub of $d_2$ = {hub_diameter} and $l$ = {length} is pressed on a solid steel "
            "shaft of $d$ = {diameter} and carries $T$ = {torque}. Take $f$ = {friction} and $n$ = "
            "{safety_factor}."
        ),
        _(
            "For the shaft, $E_1$ = {shaft_modulus}, $μ_1$ = {shaft_poisson}, $σ_y1$ = "
            "{shaft_yield} and $Rz_1$ = {shaft_roughness}. For the hub, $E_2$ = {hub_modulus}, "
            "$μ_2$ = {hub_poisson}, $σ_y2$ = {hub_yield} and $Rz_2$ = {hub_roughness}."
        ),
        _(
            "Of the listed fits that carry the load, select the one whose greatest interference is "
            "the smallest; of two such, the one with the larger least interference. Find the "
            "greatest pressure and the force to press the hub on."
        ),
    ),
    drawn={
        "diameter": task_ranges.USUAL_SHAFTS[6:],
        "length": task_ranges.times("diameter", 0.9, 1.5),
        "hub_diameter": task_ranges.times("diameter", 1.5, 2),
        "torque": task_ranges.torque_for("diameter", 6, 35),
        "friction": Span(0.1, 0.15, 0.01),
        "safety_factor": Span(1.5, 2, 0.1),
        "shaft_yield": Span(500, 750, 50),
        "hub_yield": Span(450, 750, 50),
        "shaft_roughness": (1.6, 3.2, 6.3),
        "hub_roughness": (3.2, 6.3, 10),
    },
    asked=(
        *("c_hub", "required_pressure", "required_interference", "fit"),
        *("min_interference", "max_interference", "max_pressure", "press_force"),
    ),
    tables=(fits.PRESS_FIT_TABLE, fits.TOLERANCE_TABLE, fits.DEVIATION_TABLE),
)

CALCULATOR = Calculator(
    slug="press-fit",
    title=_("Press fit"),
    summary=_(
        "An interference holds the hub by friction. List the ISO 286 fits that work and pick one, "
        "or check yours."
    ),
    sections=(
        Section(_("Load"), _LOAD),
        Section(_("Seat"), _SEAT),
        Section(_("Shaft"), _SHAFT),
        Section(_("Hub"), _HUB),
        Section(_("Assembly by heating"), _HEATING),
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
    unknowns=("torque", "axial_force", "length", "hub_diameter", "fit"),
    sketch=press_sketch,
    charts=(zones_chart, wall_chart),
    notes=(thick_walls.LAME_NOTE,),
    tasks=(_TASK,),
)
