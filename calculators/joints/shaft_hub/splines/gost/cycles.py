"""The number of cycles of a spline, and how far its wear limit would let that go."""

from dataclasses import dataclass, replace

from calculators.engine.expressions import PI, Constant, Expression, Quantity, empirical, total
from calculators.engine.inputs import Choice, Input, Mode, Number
from calculators.engine.rows import Rows, write_rows
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import CYCLES, HOUR, MM, RPM, Dimension, Unit
from calculators.engine.worksheet import Worksheet
from calculators.joints.shaft_hub.splines.teeth import LOAD_CYCLES

# Not a length like the others, or a worked line would take a mileage through millimetres.
_DISTANCE = Dimension(_("a distance"), _("km"), {}, size_of={"km": 1.0, "км": 1.0}.get)
KILOMETRE = Unit("km", _DISTANCE, _("km"), floor=0.05)
_MM_IN_A_KM = Constant(1e6, "10⁶")
_SPEED = Number("speed", _("Speed of rotation"), _("n_sh"), RPM)
_LIFE = Number("life", _("Service life"), "t", HOUR)


@dataclass(frozen=True)
class Measure:
    """What the service is counted in, and the step for the service up to the wear limit."""

    limit: str
    label: Text
    notation: Text
    axis: Text
    # How many make one on the axis of a chart.
    scale: float


# The first of these that a solution has is its measure.
MEASURES = {
    "life": Measure(
        "wear_life",
        _("Life to the wear limit, extrapolated"),
        _("t_lim"),
        _("Life, thousands of hours"),
        1e3,
    ),
    "mileage": Measure(
        "wear_mileage",
        _("Mileage to the wear limit, extrapolated"),
        _("S_lim"),
        _("Mileage, thousands of km"),
        1e3,
    ),
    "cycles": Measure(
        "wear_cycles",
        _("Cycles to the wear limit, extrapolated"),
        _("N_lim"),
        _("Millions of cycles"),
        1e6,
    ),
}


def inputs(when: Mode) -> tuple[Input, ...]:
    source = Choice(
        "cycles_from",
        _("The cycles are counted"),
        {
            "life": _("from the speed and the life"),
            "steps": _("over several speeds"),
            "mileage": _("from a vehicle’s mileage"),
            "given": _("already: their number is given"),
        },
        default="life",
        legacy="life",
        in_report=False,
        when=when,
    )
    by_life, by_mileage = source.among("life"), source.among("mileage")
    return (
        source,
        replace(_SPEED, when=by_life),
        replace(_LIFE, when=by_life),
        Rows(
            "speed_steps",
            _("Speeds and their times"),
            (replace(_SPEED, notation="n_i"), Number("time", _("Time at this speed"), "t_i", HOUR)),
            when=source.among("steps"),
            sample=write_rows([(450, 4000), (1000, 16_000)]),
        ),
        Number("mileage", _("Mileage"), "S", KILOMETRE, when=by_mileage, sample=300_000),
        Number(
            "wheel_radius",
            _("Rolling radius of a wheel"),
            _("r_w"),
            MM,
            when=by_mileage,
            sample=450,
        ),
        Number(
            "gear_ratio",
            _("Turns of the shaft to one of a wheel"),
            "u",
            when=by_mileage,
            sample=6.3,
        ),
        replace(LOAD_CYCLES, when=source.among("given"), sample=1e9),
    )


def count(sheet: Worksheet) -> tuple[Quantity, Quantity]:
    """The cycles, and the service that they are counted from."""
    formula: Expression
    if sheet.has("cycles"):
        return sheet.given("cycles"), sheet.given("cycles")
    if sheet.has("mileage"):
        service, radius, ratio = map(sheet.given, ("mileage", "wheel_radius", "gear_ratio"))
        formula = empirical(_MM_IN_A_KM * service * ratio / (2 * PI * radius))
    elif sheet.has("speed_steps"):
        speeds, times = sheet.rows("speed_steps")
        service = sheet.step(_LIFE.name, _LIFE.label, _LIFE.notation, total(times), HOUR)
        formula = total(60 * n * t for n, t in zip(speeds, times, strict=True))
    else:
        service = sheet.given("life")
        formula = 60 * sheet.given("speed") * service
    return sheet.step("cycles", LOAD_CYCLES.label, "N", formula, CYCLES), service


def extrapolate(sheet: Worksheet, service: Quantity, margin: Expression) -> None:
    measure = MEASURES[service.name]
    sheet.step(measure.limit, measure.label, measure.notation, service * margin**3, service.unit)
    remark = _(
        "This is not part of GOST 21425-75. It carries the cube law of $K_cyc$ on to where the "
        "pressure meets its limit, so it is only an estimate."
    )
    sheet.amend(measure.limit, remark=remark)
