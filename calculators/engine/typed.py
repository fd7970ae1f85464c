"""The one reader of typed values, behind every form, the command line and the API."""

import re
import unicodedata
from decimal import Decimal

from calculators.engine.errors import UnreadableValue
from calculators.engine.numbers import FROM_SUPERSCRIPT, SUPERSCRIPTS, Converted, canonical
from calculators.engine.text import message as _
from calculators.engine.units import ANGLE, COUNT, DIMENSIONS, Unit

LONGEST_VALUE = 100
LARGEST_EXPONENT = 15

_VAST = 10**LONGEST_VALUE
_PUNCTUATION = str.maketrans("−–—‐‑º˚’′”″×⋅∙•·", "-----°°''\"\"*****")
_LOOK_ALIKES = str.maketrans("авекмнорстх", "abekmhopctx")
_EXPONENT = r"[+-]? ?[0-9]+"
_POWER_OF_TEN = rf"10 ?(?:\^|\*\*) ?[({{]?(?P<power>{_EXPONENT})[)}}]?"
_NUMBER = re.compile(
    r"(?P<sign>[+-]?) ?(?P<digits>[.,]?[0-9](?:[0-9.,]| (?=[0-9](?!/)))*)"
    rf"(?: ?[eе] ?(?P<e>{_EXPONENT})| ?[*xх] ?{_POWER_OF_TEN})? ?(?P<unit>.*)",
    re.IGNORECASE,
)
_DEGREES_AND_MINUTES = re.compile(
    r"(?P<sign>-?)(?P<degrees>[0-9]+) ?° ?(?P<minutes>[0-9]+(?:[.,][0-9]+)?) ?'?"
    r"(?:(?<=') ?(?P<seconds>[0-9]+(?:[.,][0-9]+)?) ?(?:\"|''))?"
)
_PLAIN_DIGITS = re.compile(
    r"(?P<whole>[0-9]*|[1-9][0-9]{0,2}(?: [0-9]{3})+)"
    r"(?:[.,](?P<fraction>[0-9]*|(?:[0-9]{3} )+[0-9]{1,3}))?"
)
_GROUPED_DIGITS = re.compile(
    r"(?P<whole>[1-9][0-9]{0,2}(?P<mark>[.,])[0-9]{3}(?:(?P=mark)[0-9]{3})*)"
    r"(?:(?!(?P=mark))[.,](?P<fraction>[0-9]+))?"
)
TWO_WAYS_IN_ENGLISH = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2},[0-9]{3}(?![.,]?[0-9])")

_HOLDS = "holds ok yes true да так выполняется выполнено виконується виконано проходит проходить"
_FAILS = "fails no false нет ні"
_VERDICTS = (
    dict.fromkeys(_HOLDS.split(), True)
    | dict.fromkeys([*_FAILS.split(), "does not hold"], False)
    | {f"{negation} {word}": False for negation in ("not", "не") for word in _HOLDS.split()}
)


def tidy(typed: object) -> str:
    """The value alone: no `d =` before it, no invisible marks, one kind of space and dash."""
    if isinstance(typed, bool) or not isinstance(typed, str | int | float):
        raise UnreadableValue(_("Give a number or a text."))
    # Python refuses to write out a whole number of thousands of digits.
    text = str(_VAST if isinstance(typed, int) and abs(typed) > _VAST else typed)
    if len(text) > LONGEST_VALUE:
        raise UnreadableValue(_("Too long: at most {limit} characters.", limit=LONGEST_VALUE))
    text = re.sub(f"[{SUPERSCRIPTS}]+", lambda run: "^" + run[0].translate(FROM_SUPERSCRIPT), text)
    # Else 10₂ would become 102.
    text = re.sub(r"(?<=\d)(?=[₀-₉①-⒛])", "_", text)
    text = unicodedata.normalize("NFKC", text.translate(_PUNCTUATION))
    return re.split("[=≈~≥≤]", visible(text))[-1].strip()


def visible(text: str) -> str:
    """Collapse white space, and drop the marks that copying from a page leaves behind."""
    text = " ".join(text.split())
    if text.isprintable():
        return text
    # What is neither printable nor white space is a control, format or unassigned character.
    return " ".join("".join(filter(str.isprintable, text)).split())


def is_blank(typed: object) -> bool:
    return typed is None or (isinstance(typed, str) and not visible(typed))


def skeleton(text: str) -> str:
    """Fold case, and Cyrillic letters into the Latin ones that look the same."""
    return text.casefold().translate(_LOOK_ALIKES)


def read_number(typed: object, unit: Unit, language: str = "en") -> float:
    """Read a number with an optional unit, and return it in `unit`."""
    text = tidy(typed)
    if unit.dimension is ANGLE and (angle := _DEGREES_AND_MINUTES.fullmatch(text)):
        return _read_angle(angle)
    parts = _number_in(text)
    if not parts:
        raise UnreadableValue(_("“{text}” is not a number.", text=text or visible(str(typed))))
    digits, size = _read_digits(parts["digits"], language), _size_of(parts["unit"], unit)
    value = digits * size
    exponent = int((parts["e"] or parts["power"] or "0").replace(" ", ""))
    if not value:
        return 0.0
    if abs(value.adjusted() + exponent) > LARGEST_EXPONENT:
        raise _out_of_range()
    value = value.scaleb(exponent)
    if unit is COUNT and value != value.to_integral_value():
        raise UnreadableValue(_("This must be a whole number."))
    sign = -1 if parts["sign"] == "-" else 1
    # A power of ten only moves the point, and the digits are still the user's own.
    if size.normalize().as_tuple().digits == (1,):
        return float(sign * value)
    number, spelling = canonical(float(sign * digits.scaleb(exponent))), parts["unit"]
    return Converted(float(sign * value), f"{number} {spelling.replace('^2', '²')}")


def respelled(typed: str, was: str, language: str) -> str:
    """What was typed in one language, so that it reads as the same number in another."""
    if language != "en" or was == "en":
        return typed
    return TWO_WAYS_IN_ENGLISH.sub(lambda number: number[0].replace(",", "."), typed)


def with_unit(cell: str, unit: str) -> str:
    """A cell with the unit of its heading, unless it has one of its own."""
    parts = _number_in(tidy(cell)) if unit and len(cell) <= LONGEST_VALUE else None
    if parts and parts["unit"] in ("", "."):
        return f"{parts.string[: parts.start('unit')]} {unit}"
    return cell


def read_dimensions(typed: object, prefix: str = "") -> tuple[float, ...] | None:
    """The numbers of a size such as `8×32×38` or `M12x1,25`; None if it has another shape."""
    text = skeleton(tidy(typed)).removeprefix(skeleton(prefix)).removesuffix(".")
    parts = [part.strip().replace(",", ".") for part in re.split("[x*]", text)]
    if all(re.fullmatch(r"[0-9]{1,4}(\.[0-9]{1,4})?", part) for part in parts):
        return tuple(map(float, parts))
    return None


def read_spline_size(typed: object) -> str:
    numbers = read_dimensions(typed)
    if not numbers or len(numbers) not in (2, 3):
        raise UnreadableValue(_("Write a spline size like 8×32×38 or 70×3."))
    return "x".join(map(canonical, numbers))


def read_verdict(typed: object) -> bool:
    """Whether a condition is said to hold."""
    if isinstance(typed, bool):
        return typed
    words = tidy(typed).casefold().strip(".!")
    if words not in _VERDICTS:
        raise UnreadableValue(_("Answer “holds” or “fails”."))
    return _VERDICTS[words]


def _number_in(text: str) -> re.Match[str] | None:
    return _NUMBER.fullmatch("1*" + text if re.match(_POWER_OF_TEN, text) else text)


def _out_of_range() -> UnreadableValue:
    return UnreadableValue(_("This number is too large or too small to calculate with."))


def _read_digits(digits: str, language: str) -> Decimal:
    if language == "en" and TWO_WAYS_IN_ENGLISH.fullmatch(digits):
        raise UnreadableValue(
            _(
                "“{text}” can be read in two ways. Type {decimal} or {thousands}.",
                text=digits,
                decimal=canonical(float(digits.replace(",", "."))),
                thousands=digits.replace(",", ""),
            )
        )
    # A full stop may end the sentence: "22,45."
    unstopped = digits.removesuffix(".")
    parts = _PLAIN_DIGITS.fullmatch(unstopped) or _GROUPED_DIGITS.fullmatch(unstopped)
    if not parts:
        raise UnreadableValue(
            _("“{text}” has a comma, point or space out of place.", text=digits),
        )
    whole, fraction = (re.sub("[ .,]", "", parts[part] or "0") for part in ("whole", "fraction"))
    return Decimal(f"{whole}.{fraction}")


def _read_angle(parts: re.Match[str]) -> float:
    degrees, minutes, seconds = (
        float((parts[part] or "0").replace(",", ".")) for part in ("degrees", "minutes", "seconds")
    )
    if max(minutes, seconds) >= 60:
        raise UnreadableValue(_("Minutes and seconds of arc must be under 60."))
    value = degrees + minutes / 60 + seconds / 3600
    if not value:
        return 0.0
    if abs(Decimal(value).adjusted()) > LARGEST_EXPONENT:
        raise _out_of_range()
    return Converted(-value if parts["sign"] else value, parts.string.replace(",", "."))


def _unit_key(spelling: str) -> str:
    return re.sub(r"[ .*·^-]", "", skeleton(unicodedata.normalize("NFKC", spelling)))


_SIZES = {
    dimension: {
        _unit_key(spelling): Decimal(repr(size))
        for spellings, size in dimension.spellings.items()
        for spelling in spellings.split()
    }
    for dimension in DIMENSIONS
}


def is_unit(spelling: str) -> bool:
    return any(_unit_key(spelling) in sizes for sizes in _SIZES.values())


def _size_of(spelling: str, unit: Unit) -> Decimal:
    """How many of `unit` make one of the unit that was typed."""
    if spelling in ("", "."):
        return Decimal(1)
    key = _unit_key(spelling)
    if key in _SIZES.get(unit.dimension, ()):
        return _SIZES[unit.dimension][key].scaleb(-unit.power) / Decimal(repr(unit.factor))
    if spelling == unit.label:
        return Decimal(1)
    if unit.dimension.size_of and (size := unit.dimension.size_of(spelling)):
        return Decimal(f"{size / unit.scale:.15g}")
    for dimension, sizes in _SIZES.items():
        if key in sizes:
            raise UnreadableValue(
                _(
                    "“{unit}” makes this {found}, but {wanted} is asked.",
                    unit=spelling,
                    found=dimension.name,
                    wanted=unit.dimension.name,
                )
            )
    if not key or re.match(r"[\W_]*[0-9]", key):
        raise UnreadableValue(_("Type one number, not a range or an expression."))
    raise UnreadableValue(
        _("“{unit}” is not a unit known here. Type the number alone.", unit=spelling)
        if not unit.label
        else _("“{unit}” is not a unit known here. Use {label}.", unit=spelling, label=unit.label)
    )
