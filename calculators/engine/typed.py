"""The one reader of typed values, behind every form, the command line and the API."""

import re
from contextlib import suppress
from decimal import Decimal
from typing import NamedTuple, TypeVar

from calculators.engine.errors import UnreadableValue
from calculators.engine.lettering import plain, skeleton, visible
from calculators.engine.notebook import RELATION, Statement, chain_in, statement_in, two_values
from calculators.engine.numbers import SUPERSCRIPTS, Converted, canonical
from calculators.engine.text import message as _
from calculators.engine.typed_sizes import size_in
from calculators.engine.typed_units import is_unit, names_a_unit, not_one_number, size_of
from calculators.engine.typed_verdicts import verdict_in
from calculators.engine.units import ANGLE, COUNT, MM, TEMPERATURE_CHANGE, Unit

__all__ = [
    "LARGEST_EXPONENT",
    "LONGEST_VALUE",
    "TWO_WAYS_IN_ENGLISH",
    "as_text",
    "is_blank",
    "is_unit",
    "one_value",
    "read_dimensions",
    "read_length",
    "read_number",
    "read_spline_size",
    "read_verdict",
    "respelled",
    "skeleton",
    "tidy",
    "tidy_size",
    "visible",
    "with_unit",
]

LONGEST_VALUE = 100
LARGEST_EXPONENT = 15

_Cell = TypeVar("_Cell")
_VAST = 10**LONGEST_VALUE
_BARE = re.compile(r"-?[0-9]{1,9}(?:[.,][0-9]{1,9})?")
_SIMPLE = re.compile(
    r"[-−]?[0-9]+(?: [0-9]{3})*(?:[.,][0-9]+)?(?:e[-+]?[0-9]+)? ?(?P<unit>[^\W\d]{0,3})"
)
_SPACED_MARK = re.compile(r"(?<=[0-9])(?: ?, | ,| \.|\. )(?=[0-9]+(?![.,]?[0-9]))")
_RAISED_ZERO = re.compile(rf"(?<=[0-9 ])(?<![·*×xх]10)⁰(?![{SUPERSCRIPTS}])")
_EXPONENT = r"[+-]? ?[0-9]+"
_POWER_OF_TEN = rf"10 ?(?:\^|\*\*) ?[({{]?(?P<power>{_EXPONENT})[)}}]?"
_NUMBER = re.compile(
    r"(?P<sign>[+-]?) ?(?P<digits>[.,]?[0-9](?:[0-9.]|,(?! ?[^\W\d])| (?=[0-9](?!/)))*)"
    rf"(?: ?[eе] ?(?P<e>{_EXPONENT})| ?[*xх] ?{_POWER_OF_TEN}"
    r"| ?[*xх] ?10(?P<flat>-[0-9]{1,2})(?![.,]?[0-9]))? ?(?P<unit>.*)",
    re.IGNORECASE,
)
_DEGREES_AND_MINUTES = re.compile(
    r"(?P<sign>-?)(?P<degrees>[0-9]+) ?(?:°|(?:гр|(?:град|deg)[^\W\d]*)\.?) ?"
    r"(?P<minutes>[0-9]+(?:[.,][0-9]+)?) ?(?:(?:'|(?:мин|хв|min)[^\W\d]*\.?)"
    r"(?: ?(?P<seconds>[0-9]+(?:[.,][0-9]+)?) ?(?:\"|''|(?:сек|sec)\w*|[сs]))?)?\.?",
    re.IGNORECASE,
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

# Which length stands where in «Шпонка 14×9×63» and «Штифт 8×40».
_PARTS = {r"шпонк|key": "bhl", r"штифт|закл[её]пк|pin|rivet": "dl"}
_FIELD = r"(?:[a-wyz]{1,2}[0-9]{1,2}|[0-9]{1,2}[a-wyz])"


class _Amount(NamedTuple):
    value: float
    # What its last digit is worth.
    step: float

    def agrees_with(self, other: "_Amount") -> bool:
        """Whether one may be the other, rounded."""
        gap = abs(self.value - other.value)
        return gap < 0.999 * max(self.step, other.step) or gap <= 0.002 * abs(self.value)


def as_text(typed: object, longest: int = LONGEST_VALUE) -> str:
    if isinstance(typed, bool) or not isinstance(typed, str | int | float):
        raise UnreadableValue(_("Give a number or a text."))
    # Python refuses to write out a whole number of thousands of digits.
    text = str(_VAST if isinstance(typed, int) and abs(typed) > _VAST else typed)
    if len(text) > longest:
        raise UnreadableValue(_("Too long: at most {limit} characters.", limit=longest))
    return text


def tidy(typed: object) -> str:
    """The value alone: no `d =` before it, no invisible marks, one kind of space and dash."""
    text = as_text(typed)
    return plain(chain_in(text)[-1] if RELATION.search(text) else text).rstrip(";, ")


def tidy_size(typed: object) -> str:
    """A size without the words, the unit and the standard that are typed round it."""
    return size_in(as_text(typed))


def is_blank(typed: object) -> bool:
    return typed is None or (isinstance(typed, str) and not visible(typed))


def read_number(
    typed: object,
    unit: Unit,
    language: str = "en",
    *,
    symbols: tuple[str, ...] = (),
    adopted: bool = False,
    longest: int = LONGEST_VALUE,
) -> float:
    """Read the number that a line states, with an optional unit, and return it in `unit`.

    `symbols` are the spellings of what is asked. Of «43,2, принимаем 45» the first is read,
    unless the value is one that is `adopted`, as a count always is.
    """
    line = as_text(typed, longest)
    if _BARE.fullmatch(line) and unit is not COUNT and not TWO_WAYS_IN_ENGLISH.search(line):
        return float(line.replace(",", ".")) or 0.0
    if (simple := _SIMPLE.fullmatch(line)) and (not simple["unit"] or is_unit(simple["unit"])):
        return _whole_if_counted(_read_amount(line, unit, language).value, unit)
    if unit.dimension in (ANGLE, TEMPERATURE_CHANGE):
        line = _RAISED_ZERO.sub("°", line)
    statement = statement_in(line, symbols)
    if not statement.chain[-1]:
        raise UnreadableValue(_("“{text}” is not a number.", text=visible(line)))
    value = _read_statement(statement, unit, language, adopted or unit is COUNT)
    return _whole_if_counted(value, unit)


def read_length(typed: object, symbol: str = "") -> float:
    """A standard length or diameter, alone or in the designation of a key, a pin or a rivet."""
    line = as_text(typed)
    for part, letters in _PARTS.items():
        if symbol[:1] in set(letters) and re.search(part, line, re.IGNORECASE):
            numbers = read_dimensions(re.sub(r" [1-3] ?[-–—] ?", " ", line)) or ()
            if len(numbers) == len(letters):
                return numbers[letters.index(symbol[0])]
    return read_number(line, MM, symbols=(symbol,), adopted=True)


def respelled(typed: str, was: str, language: str) -> str:
    """What was typed in one language, so that it reads as the same number in another."""
    if language != "en" or was == "en":
        return typed
    return TWO_WAYS_IN_ENGLISH.sub(lambda number: number[0].replace(",", "."), typed)


def with_unit(cell: str, unit: str) -> str:
    """A cell with the unit of its heading, unless it has one of its own."""
    with suppress(UnreadableValue):
        stated = unit and plain(chain_in(as_text(one_value(cell)))[-1])
        parts = _number_in(stated)
        if parts and parts["unit"] in ("", "."):
            return f"{parts.string[: parts.start('unit')]} {unit}"
    return cell


def one_value(cell: _Cell) -> _Cell:
    """In a table `20, 25` is two values, and no cell has a second number in a remark."""
    if isinstance(cell, str) and not _BARE.fullmatch(cell):
        statement = statement_in(as_text(cell))
        is_compared = re.search(r"\d[^=]*[<>≤≥]", cell)
        if _SPACED_MARK.search(cell) or statement.restated or statement.adopted or is_compared:
            raise not_one_number()
    return cell


def read_dimensions(typed: object, prefix: str = "") -> tuple[float, ...] | None:
    """The numbers of a size such as `8×32×38` or `M12x1,25`; None if it has another shape."""
    text = skeleton(tidy_size(typed))
    if prefix:
        text = re.sub(f"^{re.escape(skeleton(prefix))} ?-?", "", text)
    parts = [part.strip().replace(",", ".") for part in re.split("[x*]", text)]
    if all(re.fullmatch(r"[0-9]{1,4}(\.[0-9]{1,4})?", part) for part in parts):
        return tuple(map(float, parts))
    return None


def read_spline_size(typed: object) -> str:
    line = plain(as_text(typed))
    named = dict(re.findall(r"\b([zdDm]) ?= ?([0-9]+(?:[.,][0-9]+)?)(?![0-9]| ?[xх*])", line))
    order = next((order for order in ("zdD", "Dm") if set(order) == named.keys()), "")
    text = "x".join(named[letter] for letter in order) or skeleton(tidy_size(line))
    # A whole designation also has the centring surface, the fits and the width of a tooth.
    text = re.sub(rf"^[dbi] ?-? ?|[ x*-]*{_FIELD}/{_FIELD}|[ x*-]*[a-wyz]{{1,2}}[0-9]+", "", text)
    if re.fullmatch(r"[0-9]+(?: ?[-/] ?[0-9]+){2}", text):
        text = re.sub("[-/]", "x", text)
    numbers = read_dimensions(text)
    if not numbers or len(numbers) not in (2, 3, 4):
        raise UnreadableValue(_("Write a spline size like 8×32×38 or 70×3."))
    return "x".join(map(canonical, numbers[:3]))


def read_verdict(typed: object) -> bool:
    """Whether a condition is said to hold."""
    verdict = typed if isinstance(typed, bool) else verdict_in(plain(as_text(typed)))
    if verdict is None:
        raise UnreadableValue(_("Answer “holds” or “fails”."))
    return verdict


def _read_statement(statement: Statement, unit: Unit, language: str, adopted: bool) -> float:
    *earlier, last = statement.chain
    if last[-1].isdigit() and (named := _unit_named(statement, unit)):
        last += f" {named}"
    answer = _read_amount(last, unit, language)
    for part in earlier:
        before = _amount_if_any(part, unit, language)
        if before and not (
            answer.agrees_with(before)
            or (adopted and _is_near(answer.value, before.value))
            or _is_rescaled(part, before, last, answer)
        ):
            raise two_values(part, last)
    for part in statement.restated:
        other = _amount_if_any(part, unit, language)
        # A stress may be followed by its share of the limit.
        if not (answer.agrees_with(other) if other else part.endswith("%")):
            raise two_values(last, part)
    if not (adopted and statement.adopted):
        return answer.value
    chosen = _read_amount(statement.adopted, unit, language)
    if not _is_near(chosen.value, answer.value):
        raise two_values(last, statement.adopted)
    return chosen.value


def _unit_named(statement: Statement, unit: Unit) -> str:
    """The unit that comes before the number, as in `F, кН = 34,3`."""
    label = statement.heading + " ".join(statement.chain[:-1][:1])
    named = re.search(r"(?:, ?|\w ?[(\[]|\b(?:в|у|in) )([^\s,()\[\]:]+)[)\]: ]*$", label)
    if not named or not names_a_unit(named[1]):
        return ""
    try:
        size_of(plain(named[1]), unit)
    except UnreadableValue:
        # One letter of another dimension is a symbol, as in «Итак, h = 9».
        return named[1] if named[1][1:] else ""
    return named[1]


def _is_near(chosen: float, calculated: float) -> bool:
    return bool(calculated) and 0.5 <= chosen / calculated <= 2


def _is_rescaled(part: str, before: _Amount, last: str, answer: _Amount) -> bool:
    """In «0,02246 = 22,46 мм» the first number is in a unit that goes unsaid."""
    scales = (1e-6, 1e-3, 1e3, 1e6) if part[-1].isdigit() and not last[-1].isdigit() else ()
    return any(answer.agrees_with(_Amount(before.value * by, before.step * by)) for by in scales)


def _whole_if_counted(value: float, unit: Unit) -> float:
    if unit is COUNT and not value.is_integer():
        raise UnreadableValue(_("This must be a whole number."))
    return value


def _amount_if_any(part: str, unit: Unit, language: str) -> _Amount | None:
    try:
        return _read_amount(part, unit, language)
    except UnreadableValue:
        return None


def _read_amount(part: str, unit: Unit, language: str) -> _Amount:
    text = _SPACED_MARK.sub(lambda mark: mark[0].strip(), plain(as_text(part)))
    if unit.dimension is ANGLE and (angle := _DEGREES_AND_MINUTES.fullmatch(text)):
        return _Amount(_read_angle(angle), 1 / (3600 if angle["seconds"] else 60))
    parts = _number_in(text)
    if not parts:
        raise UnreadableValue(_("“{text}” is not a number.", text=text))
    digits, size = _read_digits(parts["digits"], language), size_of(parts["unit"], unit)
    value = digits * size
    exponent = int((parts["e"] or parts["power"] or parts["flat"] or "0").replace(" ", ""))
    if not value:
        return _Amount(0.0, 0.0)
    if abs(value.adjusted() + exponent) > LARGEST_EXPONENT:
        raise _out_of_range()
    number = float(value.scaleb(exponent)) * (-1 if parts["sign"] == "-" else 1)
    # The zeros that end 34 000 may come of rounding; the one in 20 does not.
    place = min(int(digits.normalize().as_tuple().exponent), max(digits.adjusted() - 1, 0))
    step = float(size.scaleb(place + exponent))
    # A power of ten only moves the point, and the digits are still the user's own.
    if size.normalize().as_tuple().digits == (1,):
        return _Amount(number, step)
    own = canonical(float(digits.scaleb(exponent)) * (-1 if number < 0 else 1))
    return _Amount(Converted(number, f"{own} {parts['unit'].replace('^2', '²')}"), step)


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
