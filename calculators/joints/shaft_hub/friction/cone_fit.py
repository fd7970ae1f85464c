"""A hub drawn up a tapered seat by a nut."""

import math
import re
from dataclasses import replace

from calculators.engine.errors import UnreadableValue
from calculators.engine.expressions import PI, Quantity
from calculators.engine.inputs import SOLVE_FOR, Number, Range, Section
from calculators.engine.numbers import NOISE, Converted, at_most, canonical
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.typed import read_number, tidy
from calculators.engine.units import MICROMETRE, MM, MPA, NEWTON, NEWTON_METRE, PLAIN
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import LEAVE_BLANK
from calculators.joints.definition import Calculator
from calculators.joints.shaft_hub import shaft_inputs, task_ranges
from calculators.joints.shaft_hub.conclusions import adopt, conclude_on_friction
from calculators.joints.shaft_hub.friction import thick_walls
from calculators.joints.shaft_hub.friction.fit_figures import cone_sketch, wall_chart


class _Taper(Number):
    def read(self, typed: object, language: str) -> float:
        ratio = re.fullmatch("1 ?[:/] ?(.+)", tidy(typed))
        if not ratio:
            return super().read(typed, language)
        length = read_number(ratio[1], PLAIN, language)
        if length <= 0:
            raise UnreadableValue(_("This must be greater than zero."))
        return Converted(super().read(1 / length, "en"), f"1:{canonical(length)}")


_SEAT = (
    Number("diameter", _("Mean diameter of the seat"), "d", MM),
    shaft_inputs.WORKING_LENGTH,
    _Taper("taper", _("Taper"), "K", default=0.1, limits=Range(0.001, 1), help=_("1:10 or 0.1.")),
    Number(
        "travel", _("Travel of the hub up the seat"), "s", MM, unless="torque", help=LEAVE_BLANK
    ),
)
_LOAD = (replace(shaft_inputs.TORQUE, optional=True), thick_walls.SAFETY, thick_walls.FRICTION)
_SHAFT = (
    thick_walls.SHAFT_BORE,
    replace(thick_walls.SHAFT_YIELD, optional=True),
    *thick_walls.SHAFT_ELASTICITY,
)
_HUB = (
    thick_walls.HUB_DIAMETER,
    replace(thick_walls.HUB_YIELD, optional=True),
    *thick_walls.HUB_ELASTICITY,
)
# A travel is set by a gauge, to a twentieth of a millimetre.
_MARKS_PER_MM = 20


def method(sheet: Worksheet) -> None:
    d, length, K, f = map(sheet.given, ("diameter", "length", "taper", "friction"))
    walls = thick_walls.walls(sheet)
    swell = K.value * length.value / 2
    sheet.require(
        sheet.given("shaft_bore").value + swell
        < d.value
        < sheet.given("hub_diameter").value - swell,
        "taper",
        _("Over this length the taper would cut through the shaft or the hub."),
    )
    required = _required_travel(sheet, walls) if sheet.has("torque") else None
    travel = sheet.given("travel") if sheet.has("travel") else required
    assert travel, "one of the two is required"

    delta = sheet.step("interference", _("Interference"), "δ", K * travel, MICROMETRE)
    sheet.slip(
        K, K / 2, hint=_("Did you take the slope? The taper is of the diameter, twice that.")
    )
    q = sheet.step("pressure", _("Pressure"), "q", walls.pressure_at(delta), MPA)
    capacity = thick_walls.torque_capacity(sheet, q)
    nut = sheet.step(
        "nut_force", _("Force of the nut"), _("F_nut"), PI * q * d * length * (K / 2 + f), NEWTON
    )
    if required and sheet.has("travel"):
        demand = sheet.given("safety_factor") * sheet.given("torque")
        sheet.check("grip", thick_walls.GRIP, demand <= capacity, NEWTON_METRE)
    is_borne = True
    if allowed := thick_walls.allowed_pressure(sheet):
        is_borne = thick_walls.check_walls(sheet, q, allowed)

    advice = (
        _("Draw the hub further up, or use a longer seat.")
        if is_borne
        else _("Use a longer seat with less travel, or stronger parts.")
    )
    conclude_on_friction(sheet, advice)
    # A travel that has been found is a minimum.
    is_found = travel is required or sheet.values.get(SOLVE_FOR) == "travel"
    shown = {
        "travel": travel.as_a_minimum if is_found else travel.amount,
        "torque": capacity.amount,
    }
    headline = None
    if is_borne and travel is required:
        headline = _("Draw the hub up by at least {travel}", travel=travel.as_a_minimum)
    elif is_borne and not required:
        headline = _("It slips at {torque}", torque=capacity.amount)
    sentence = _("Drawn up by {travel} with a force of {force}, the hub slips at {torque}.")
    sheet.conclude(sentence.fill(force=nut.amount, **shown), headline=headline)
    if required and not (sheet.has("travel") and at_most(required.value, travel.value)):
        _adopt_a_travel(sheet, required, q.value / travel.value, allowed)


def _adopt_a_travel(
    sheet: Worksheet, required: Quantity, pressure_per_mm: float, allowed: Quantity | None
) -> None:
    sheet.conclude(
        _("The torque needs a travel of at least {travel}.", travel=required.as_a_minimum)
    )
    travel = math.ceil(required.value * _MARKS_PER_MM * (1 - NOISE)) / _MARKS_PER_MM
    if not allowed or at_most(travel * pressure_per_mm, allowed.value):
        adopt(sheet, "s", travel)


def _required_travel(sheet: Worksheet, walls: thick_walls.Walls) -> Quantity:
    interference = walls.interference_at(thick_walls.required_pressure(sheet))
    label = _("Travel that the torque needs")
    return sheet.step("required_travel", label, _("s_r"), interference / sheet.given("taper"), MM)


_TASK = Task(
    slug="cone-fit-capacity",
    title=_("Find what a cone fit holds"),
    statement=(
        _(
            "A nut draws a hub of $d_2$ = {hub_diameter} by $s$ = {travel} up a solid steel cone "
            "with a taper of $K$ = {taper}, a mean diameter of $d$ = {diameter} and a length of "
            "$l$ = {length}."
        ),
        _(
            "Take $E_1$ = {shaft_modulus}, $μ_1$ = {shaft_poisson}, $E_2$ = {hub_modulus}, $μ_2$ = "
            "{hub_poisson} and $f$ = {friction}. Work as for a cylinder of the mean diameter, and "
            "leave out roughness."
        ),
        thick_walls.LAME_RULE,
        _(
            "Find the pressure, the torque at which the hub slips, and the force of the nut, which "
            "overcomes both the friction and the slope $K$/2."
        ),
    ),
    settles={"nut_force": _("The nut overcomes both the friction and the slope $K$/2.")},
    drawn={
        "diameter": task_ranges.USUAL_SHAFTS[6:],
        "length": task_ranges.times("diameter", 1, 1.5),
        "hub_diameter": task_ranges.times("diameter", 1.5, 2),
        "taper": (0.1, 0.05),
        "travel": Span(0.2, 1.6, 0.05),
        "hub_modulus": (210_000, 110_000),
        "hub_poisson": lambda givens: (0.3,) if givens["hub_modulus"] == 210_000 else (0.35,),
        "friction": Span(0.1, 0.15, 0.01),
    },
    realistic={"pressure": Range(25, 110)},
    asked=("c_hub", "interference", "pressure", "torque_capacity", "nut_force"),
)

CALCULATOR = Calculator(
    slug="cone-fit",
    title=_("Cone fit"),
    summary=_(
        "A nut draws the hub up a taper. Find the torque that a travel gives, or the travel that "
        "a torque needs."
    ),
    sections=(
        Section(_("Seat"), _SEAT),
        Section(_("Load"), _LOAD),
        Section(_("Shaft"), _SHAFT),
        Section(_("Hub"), _HUB),
    ),
    example={
        "diameter": 50,
        "length": 60,
        "travel": 0.45,
        "torque": 900,
        "friction": 0.12,
        "hub_diameter": 85,
        "hub_yield": 360,
    },
    method=method,
    unknowns=("torque", "length", "travel"),
    sketch=cone_sketch,
    charts=(wall_chart,),
    notes=(thick_walls.LAME_NOTE,),
    tasks=(_TASK,),
)
