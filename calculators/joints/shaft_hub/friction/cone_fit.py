"""A hub drawn up a tapered seat by a nut."""

import re
from dataclasses import replace

from calculators.engine.errors import UnreadableValue
from calculators.engine.expressions import PI, Quantity
from calculators.engine.inputs import Number, Range, Section
from calculators.engine.numbers import Converted, canonical
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.typed import read_number, tidy
from calculators.engine.units import MICROMETRE, MM, MPA, NEWTON, NEWTON_METRE, PLAIN
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import LEAVE_BLANK, conclude_on_strength
from calculators.joints.definition import Calculator
from calculators.joints.shaft_hub import shaft_inputs, task_ranges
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

    if sheet.solution().checks:
        advice = _("Draw the hub further up, or use a longer seat.")
        conclude_on_strength(
            sheet,
            advice if is_borne else _("Use a longer seat with less travel, or stronger parts."),
        )
    headline = (
        _("Draw the hub up by {travel}") if travel is required else _("It slips at {torque}")
    ).fill(travel=travel.amount, torque=capacity.amount)
    sheet.conclude(
        _(
            "Drawn up by {travel} with a force of {force}, the hub slips at {torque}.",
            travel=travel.amount,
            force=nut.amount,
            torque=capacity.amount,
        ),
        headline=headline
        if sheet.solution().holds and (travel is required or not required)
        else None,
    )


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
            "{hub_poisson} and $f$ = {friction}. Find the pressure, the torque at which the hub "
            "slips, and the force of the nut."
        ),
    ),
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
