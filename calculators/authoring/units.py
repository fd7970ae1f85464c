"""Any unit that an author may write, as a size in newtons, millimetres, seconds and degrees."""

import math
import re
from dataclasses import replace
from functools import lru_cache, partial
from typing import NamedTuple

from calculators.engine import units
from calculators.engine.dimensions import OF_ANGLE, PURE, Powers
from calculators.engine.numbers import FROM_SUPERSCRIPT, SUPERSCRIPTS, TO_SUPERSCRIPT
from calculators.engine.text import Text, joined, message_in
from calculators.engine.text import message as _
from calculators.engine.units import KILOGRAM_FORCE, Dimension, Unit


class Measure(NamedTuple):
    scale: float
    powers: Powers


_LENGTH, _FORCE, _TIME = Powers(length=1), Powers(force=1), Powers(time=1)
_STRESS, _WORK = Powers(force=1, length=-2), Powers(force=1, length=1)
_MASS, _POWER = Powers(force=1, length=-1, time=2), Powers(force=1, length=1, time=-1)
RATE = Powers(time=-1)
OF_A_DRIVE = (_WORK, _POWER)
_POUND = 4.4482216152605
_SPELLINGS: dict[Powers, dict[str, float]] = {
    _LENGTH: {
        "mm мм": 1,
        "cm см": 10,
        "dm дм": 100,
        "m м": 1e3,
        "km км": 1e6,
        "µm μm um мкм": 1e-3,
        "in inch inches дюйм дюйма дюймов дюйми дюймів": 25.4,
        "ft": 304.8,
    },
    _FORCE: {
        "N Н H": 1,
        "daN даН": 10,
        "kN кН кH кн": 1e3,
        "MN МН": 1e6,
        "kgf кгс кГ": KILOGRAM_FORCE,
        "tf тс": 1e3 * KILOGRAM_FORCE,
        "lbf lb": _POUND,
        "kip": 1e3 * _POUND,
    },
    _STRESS: {
        "Pa Па": 1e-6,
        "kPa кПа": 1e-3,
        "MPa МПа Мпа MПа МПa мпа": 1,
        "GPa ГПа": 1e3,
        "bar бар": 0.1,
        "ат": KILOGRAM_FORCE / 100,
        "atm атм": 0.101325,
        "psi": _POUND / 25.4**2,
        "ksi": 1e3 * _POUND / 25.4**2,
    },
    _WORK: {"J Дж Nm Нм": 1e3, "kJ кДж kNm кНм": 1e6, "Nmm Нмм": 1},
    _MASS: {"g г": 1e-6, "kg кг": 1e-3, "t т": 1},
    _POWER: {
        "W Вт": 1e3,
        "kW кВт квт": 1e6,
        "MW МВт": 1e9,
        "hp": 745699.87,
        "л.с. к.с.": 735498.75,
    },
    _TIME: {
        "ms мс": 1e-3,
        "s с c сек sec": 1,
        "min мин хв": 60,
        "h hr hours ч час часов год": 3600,
    },
    RATE: {"rpm": 1 / 60, "Hz Гц": 1},
    Powers(temperature=1): {"°C °С K К": 1},
    OF_ANGLE: {"° deg град": 1},
    PURE: {"%": 0.01, "rad рад об rev шт pcs": 1},
}
_ATOMS = {
    spelling: Measure(scale, powers)
    for powers, sizes in _SPELLINGS.items()
    for spellings, scale in sizes.items()
    for spelling in spellings.split()
}
ATOM = "|".join(map(re.escape, sorted(_ATOMS, key=len, reverse=True)))
_FACTOR = rf"({ATOM})(?![^\W\d{SUPERSCRIPTS}]|[′'])(\^[-−]?[1-6]|⁻?[¹²³⁴⁵⁶]|[2-4](?![\d,.]\d|\d))?"
_SIGN = r"\s?[·⋅∙*×/]\s?"
_PRODUCT = rf"{_FACTOR}(?:{_SIGN}{_FACTOR}){{0,4}}"
_UNIT = re.compile(rf"(?:1?/)?{_PRODUCT}(?:/\({_PRODUCT}\))?")
_FIRST = re.compile(_FACTOR)
_NEXT = re.compile(rf"[·⋅∙*×/]{_FACTOR}")

_KNOWN = [unit for unit in vars(units).values() if isinstance(unit, Unit) and unit.code]
_SECOND, _METRE = message_in("seconds", "s"), message_in("metres", "m")
_USUAL: dict[Powers, tuple[float, Text]] = {
    _WORK: (1e3, _("N·m")),
    _MASS: (1e-3, _("kg")),
    _POWER: (1e3, message_in("watts", "W")),
    Powers(length=1, time=-1): (1e3, joined("/", _METRE, _SECOND)),
    Powers(length=1, time=-2): (1e3, joined("", _METRE, "/", _SECOND, "²")),
}


def measure_of(spelling: str) -> Measure | None:
    text = spelling.strip()
    text = text if text in _ATOMS else text.removesuffix(".")
    if len(text) > 40 or not _UNIT.fullmatch(text):
        return None
    scale, powers, below = 1.0, PURE, text.find("/")
    for factor in _FIRST.finditer(text):
        written = (factor[2] or "1").translate(FROM_SUPERSCRIPT).lstrip("^").replace("−", "-")
        # As handbooks write it, all that follows the stroke divides: Вт/м²·°C.
        exponent = int(written) * (-1 if 0 <= below < factor.start() else 1)
        atom = _ATOMS[factor[1]]
        scale, powers = scale * atom.scale**exponent, powers.times(atom.powers.raised(exponent))
    return Measure(scale, powers)


def factors_at(text: str, start: int) -> list[re.Match[str]]:
    """The factors of a unit that starts there. The first group of each is its letters."""
    factors: list[re.Match[str]] = []
    found = _FIRST.match(text, start)
    while found and len(factors) < 5:
        factors.append(found)
        found = _NEXT.match(text, found.end())
    return factors


@lru_cache(maxsize=512)
def unit_of(spelling: str) -> Unit | None:
    measure = measure_of(spelling)
    if measure is None:
        return None
    # Alone, it is asked for as an angle.
    if spelling.strip(". ") in ("rad", "рад"):
        return _unit(Measure(math.degrees(1), OF_ANGLE), spelling.strip())
    return NUMBER if measure == (1, PURE) else _unit(measure, spelling.strip())


@lru_cache(maxsize=512)
def usual_unit(powers: Powers) -> Unit:
    if powers == PURE:
        return NUMBER
    scale, label = _USUAL.get(powers) or (1, _working_unit(powers))
    return _unit(Measure(scale, powers), label)


def powers_of(unit: Unit) -> Powers:
    return unit.dimension.powers or PURE


def named(powers: Powers) -> Text:
    """For an error."""
    return _("a plain number") if powers == PURE else joined("", usual_unit(powers).label)


@lru_cache(maxsize=512)
def without_scale(unit: Unit) -> Unit:
    """For an empirical formula, whose result is in this unit already."""
    if unit.scale == 1:
        return unit
    size = partial(_size_of, powers_of(unit), unit.scale)
    dimension = Dimension(unit.dimension.name, unit.label, {}, powers_of(unit), size)
    return replace(unit, dimension=dimension, power=0, factor=1)


def _unit(measure: Measure, label: str | Text) -> Unit:
    scale, powers = measure
    # The engine counts time in hours, and speeds in rpm.
    alike = [u for u in _KNOWN if u.dimension.powers == powers and not powers.time]
    # With no floor, since an author's right answer may be any size.
    for known in alike:
        if math.isclose(known.scale, scale) and not str(label).endswith(("Дж", "J")):
            return replace(known, floor=0)
    if alike:
        dimension = alike[0].dimension
    else:
        name = _("a quantity in {unit}", unit=label)
        dimension = Dimension(name, _working_unit(powers), {}, powers, partial(_size_of, powers, 1))
    power = round(math.log10(scale))
    if math.isclose(10.0**power, scale):
        return Unit(str(label), dimension, label, 0, power)
    return Unit(str(label), dimension, label, 0, factor=scale)


def _size_of(powers: Powers, working: float, spelling: str) -> float | None:
    measure = measure_of(spelling)
    return measure.scale / working if measure and measure.powers == powers else None


def _working_unit(powers: Powers) -> Text:
    if powers == _STRESS:
        return _("MPa")
    labels: tuple[str | Text, ...] = (_("N"), _("mm"), _SECOND, "°C", "°")
    exponents = (powers.force, powers.length, powers.time, powers.temperature, powers.angle)
    above, below = (
        [
            joined("", label, _raised(sign * exponent))
            for label, exponent in zip(labels, exponents, strict=True)
            if sign * exponent > 0
        ]
        for sign in (1, -1)
    )
    top, bottom = joined("·", *above or [joined("", "1")]), joined("·", *below)
    return joined("/", top, joined("", "(", bottom, ")") if below[1:] else bottom) if below else top


def _raised(exponent: float) -> str:
    if exponent % 1:
        return f"^{exponent:.3g}"
    return "" if exponent == 1 else f"{exponent:.0f}".translate(TO_SUPERSCRIPT)


NUMBER = replace(units.PLAIN, floor=0)
