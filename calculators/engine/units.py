"""Units of measure. Formulas work in newtons, millimetres and degrees."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

from calculators.engine.dimensions import OF_ANGLE, PURE, Powers
from calculators.engine.numbers import NO_BREAK_SPACE
from calculators.engine.text import Shown, Text, joined, message_in
from calculators.engine.text import message as _

KILOGRAM_FORCE = 9.80665


@dataclass(frozen=True, eq=False)
class Dimension:
    name: Text
    working_unit: str | Text
    # Space-separated spellings of one unit, and its size in the working unit.
    spellings: Mapping[str, float]
    # None: formulas with it are not checked.
    powers: Powers | None = None
    # The size of a unit that `spellings` lacks; None if it is of another dimension.
    size_of: Callable[[str], float | None] | None = None


_LENGTHS = {"mm мм": 1, "cm см": 10, "dm дм": 100, "m м": 1000, "µm um мкм": 0.001}
_FORCES = {
    "N Н": 1,
    "daN даН": 10,
    "kN кН": 1000,
    "MN МН": 1e6,
    "GN ГН": 1e9,
    "kgf кгс": KILOGRAM_FORCE,
    "tf тс": 9806.65,
}


def _compounds(pattern: str, force: int, length: int) -> dict[str, float]:
    """Every unit of force with every unit of length, each to its power."""
    return {
        " ".join(
            pattern.format(force=one, length=other)
            for one in forces.split()
            for other in lengths.split()
        ): float(f"{newtons**force * millimetres**length:.12g}")
        for forces, newtons in _FORCES.items()
        for lengths, millimetres in _LENGTHS.items()
    }


LENGTH = Dimension(_("a length"), _("mm"), {**_LENGTHS, "km км": 1e6}, Powers(length=1))
FORCE = Dimension(_("a force"), _("N"), _FORCES, Powers(force=1))
STRESS = Dimension(
    _("a stress"),
    _("MPa"),
    {
        "MPa МПа": 1,
        "Pa Па": 1e-6,
        "kPa кПа": 1e-3,
        "GPa ГПа": 1000,
        **_compounds("{force}/{length}2", 1, -2),
    },
    Powers(force=1, length=-2),
)
TORQUE = Dimension(
    _("a torque"), _("N·mm"), _compounds("{force}·{length}", 1, 1), Powers(force=1, length=1)
)
ANGLE = Dimension(
    _("an angle"),
    "°",
    {
        "° deg degree degrees гр град градус градуса градусов градуси градусів": 1,
        "rad рад": math.degrees(1),
        "mrad мрад": math.degrees(0.001),
    },
    OF_ANGLE,
)
RATIO = Dimension(_("a plain number"), "", {"%": 0.01}, PURE)
NUMBER_OF_PARTS = Dimension(_("a count"), "", {"pcs шт": 1}, PURE)
AREA = Dimension(
    _("an area"), _("mm²"), {"mm2 мм2": 1, "cm2 см2": 100, "m2 м2": 1e6}, Powers(length=2)
)
LENGTH_CUBED = Dimension(
    _("a length cubed"), _("mm³"), {"mm3 мм3": 1, "cm3 см3": 1000, "m3 м3": 1e9}, Powers(length=3)
)
LENGTH_TO_THE_FOURTH = Dimension(
    _("a length to the fourth power"),
    _("mm⁴"),
    {"mm4 мм4": 1, "cm4 см4": 1e4, "dm4 дм4": 1e8, "m4 м4": 1e12, "in4": 25.4**4},
    Powers(length=4),
)
FORCE_PER_LENGTH = Dimension(
    _("a force per length"),
    _("N/mm"),
    _compounds("{force}/{length}", 1, -1),
    Powers(force=1, length=-1),
)
COMPLIANCE = Dimension(
    _("a compliance"),
    _("mm/N"),
    _compounds("{length}/{force}", -1, 1),
    Powers(length=1, force=-1),
)
TEMPERATURE_CHANGE = Dimension(
    _("a change of temperature"),
    "°C",
    {"°C K ° C deg degree degrees гр град": 1},
    Powers(temperature=1),
)
EXPANSION = Dimension(
    _("a coefficient of expansion"),
    "°C⁻¹",
    {"1/°C /°C °C-1 1/K /K K-1 1/град 1/°": 1},
    Powers(temperature=-1),
)
PER_LENGTH = Dimension(
    _("a number per length"), _("1/mm"), {"1/mm 1/мм": 1, "1/m 1/м": 0.001}, Powers(length=-1)
)
TIME = Dimension(
    _("a time"),
    message_in("hours", "h"),
    {"h hr hours ч час часов год годин": 1, "s sec с сек": 1 / 3600},
    Powers(time=1),
)
SPEED = Dimension(
    _("a speed of rotation"),
    _("rpm"),
    {"rpm об/min 1/min min-1 об/мин 1/мин мин-1 об/хв 1/хв хв-1": 1, "1/s s-1 об/с 1/с с-1": 60},
    Powers(time=-1),
)

DIMENSIONS = (
    *(LENGTH, FORCE, STRESS, TORQUE, ANGLE, RATIO, NUMBER_OF_PARTS, AREA, LENGTH_CUBED),
    *(FORCE_PER_LENGTH, COMPLIANCE, TEMPERATURE_CHANGE, EXPANSION, PER_LENGTH, TIME, SPEED),
    LENGTH_TO_THE_FOURTH,
)


@dataclass(frozen=True, eq=False)
class Unit:
    """The unit in which a quantity is typed, stored and shown."""

    code: str
    dimension: Dimension
    label: str | Text
    # A difference too small to be a mistake, however small the right value is.
    floor: float
    # One of this unit is factor·10**power working units: an inch has the factor 25.4.
    power: int = 0
    factor: float = 1

    @cached_property
    def scale(self) -> float:
        return self.factor * 10.0**self.power

    def amount(self, value: Shown) -> Text:
        gap = NO_BREAK_SPACE if self.label not in ("", "°") else ""
        return joined(gap, value, self.label)

    def stated(self, value: float) -> Text:
        """As a textbook states a given: a large force is in kilonewtons."""
        if self is NEWTON and abs(value) >= 1000:
            return KILONEWTON.amount(value / 1000)
        return self.amount(value)


MM = Unit("mm", LENGTH, _("mm"), floor=0.005)
NEWTON = Unit("N", FORCE, _("N"), floor=0.05)
KILONEWTON = Unit("kN", FORCE, _("kN"), floor=0.00005, power=3)
MPA = Unit("MPa", STRESS, _("MPa"), floor=0.005)
NEWTON_METRE = Unit("N·m", TORQUE, _("N·m"), floor=0.005, power=3)
DEGREE = Unit("degree", ANGLE, "°", floor=0.005)
PLAIN = Unit("", RATIO, "", floor=0.0005)
PERCENT = Unit("%", RATIO, "%", floor=0.05, power=-2)
COUNT = Unit("", NUMBER_OF_PARTS, "", floor=0)
MICROMETRE = Unit("µm", LENGTH, _("µm"), floor=0.05, power=-3)
SQUARE_MM = Unit("mm²", AREA, _("mm²"), floor=0.005)
CUBIC_MM = Unit("mm³", LENGTH_CUBED, _("mm³"), floor=0.005)
MM_TO_THE_FOURTH = Unit("mm⁴", LENGTH_TO_THE_FOURTH, _("mm⁴"), floor=0.005)
NEWTON_PER_MM = Unit("N/mm", FORCE_PER_LENGTH, _("N/mm"), floor=0.005)
MM_PER_NEWTON = Unit("mm/N", COMPLIANCE, _("mm/N"), floor=5e-12)
CELSIUS = Unit("°C", TEMPERATURE_CHANGE, "°C", floor=0.05)
PER_CELSIUS = Unit("1/°C", EXPANSION, "°C⁻¹", floor=5e-10)
PER_METRE = Unit("1/m", PER_LENGTH, _("1/m"), floor=0.005, power=-3)
HOUR = Unit("h", TIME, message_in("hours", "h"), floor=0.05)
RPM = Unit("rpm", SPEED, _("rpm"), floor=0.05)
CYCLES = Unit("", RATIO, "", floor=0.5)
