"""Rounding and writing numbers the way a hand solution does."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal

PRINTED_DIGITS = 4
# As many as a student carries from one step to the next.
HAND_DIGITS = 3
# Two floats this close, relatively, are one number that took two routes.
NOISE = 1e-9
NO_BREAK_SPACE = "\u00a0"
SUPERSCRIPTS = "⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹"
TO_SUPERSCRIPT = str.maketrans("-+0123456789", SUPERSCRIPTS)
FROM_SUPERSCRIPT = str.maketrans(SUPERSCRIPTS, "-+0123456789")

_WIDE_ENOUGH_FOR_ANY_FLOAT = Context(prec=400)
_WRITTEN_OUT = range(-4, 9)
_MILLIONS = 6


class Converted(float):
    """A value typed in other terms, such as kgf/mm². It is used in full, but printed rounded."""

    __slots__ = ("spelling",)

    def __new__(cls, value: float, spelling: str = "") -> "Converted":
        converted = super().__new__(cls, value)
        converted.spelling = spelling
        return converted

    # How it was typed, in a form that reads the same in every language.
    spelling: str


def _decimal(value: float) -> Decimal:
    # Twelve digits drop the binary noise that would turn a half into 0.4999...
    return Decimal(f"{value:.12g}")


def round_half_up(value: float, places: int) -> float:
    step = Decimal(1).scaleb(-places)
    return float(_decimal(value).quantize(step, ROUND_HALF_UP, _WIDE_ENOUGH_FOR_ANY_FLOAT))


def significant(value: float, digits: int) -> float:
    return round_half_up(value, digits - 1 - _decimal(value).adjusted())


def printed(value: float, digits: int = PRINTED_DIGITS) -> float:
    """Round a value that is passed on or compared. Whole digits stay: 15 769, not 15 770."""
    exponent = _decimal(value).adjusted()
    return significant(value, max(digits, exponent + 1) if exponent in _WRITTEN_OUT else digits)


def printed_up(value: float) -> float:
    """For “at least”: whoever takes the printed value must pass the check."""
    shown = printed(value)
    if at_most(value, shown):
        return shown
    exponent = _decimal(value).adjusted()
    last_place = exponent + 1 - PRINTED_DIGITS
    return printed(shown + 10.0 ** (min(last_place, 0) if exponent in _WRITTEN_OUT else last_place))


def printed_down(value: float) -> float:
    """For “at most”."""
    return -printed_up(-value)


def displayed(value: float, digits: int = PRINTED_DIGITS) -> float:
    """A result as a reader gets it: 15 770, where `printed` keeps 15 769."""
    return significant(value, digits)


def displayed_up(value: float) -> float:
    """For “at least”: whoever takes the displayed value must pass the check."""
    nearest = displayed(value)
    if at_most(value, nearest):
        return nearest
    return displayed(nearest + 10.0 ** (_decimal(value).adjusted() + 1 - PRINTED_DIGITS))


def displayed_down(value: float) -> float:
    """For “at most”."""
    return -displayed_up(-value)


def round_size(least: float) -> float:
    """The size to adopt where no standard gives one: whole millimetres, and fives above 50."""
    step = 5 if least > 50 else 1
    return float(step * math.ceil(least * (1 - NOISE) / step))


def canonical(value: float) -> str:
    """The spelling that reads back as the same number in every language."""
    return f"{Decimal(repr(float(value))).normalize():f}"


def write_number(value: float, decimal_mark: str = ".") -> str:
    number = _decimal(abs(displayed(value) if isinstance(value, Converted) else value))
    exponent = number.adjusted()
    is_round = len(number.normalize().as_tuple().digits) <= PRINTED_DIGITS
    if exponent in _WRITTEN_OUT and not (exponent >= _MILLIONS and is_round):
        digits = f"{number:,f}" if exponent >= 4 else f"{number:f}"
    else:
        # Handbooks give expansion and compliance in millionths: 11.5·10⁻⁶.
        exponent = -_MILLIONS if exponent == 1 - _MILLIONS else exponent
        digits = f"{number.scaleb(-exponent).normalize():f}·{power_of_ten(exponent)}"
    sign = "−" if value < 0 else ""
    return sign + digits.replace(",", NO_BREAK_SPACE).replace(".", decimal_mark)


def power_of_ten(exponent: int) -> str:
    return "10" + str(exponent).translate(TO_SUPERSCRIPT)


def at_most(value: float, limit: float) -> bool:
    return value <= limit + NOISE * max(abs(value), abs(limit))
