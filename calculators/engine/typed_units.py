"""Reads a unit however it is typed: as a symbol or in words, in any case ending."""

import re
import unicodedata
from decimal import Decimal
from functools import lru_cache

from calculators.engine.errors import UnreadableValue
from calculators.engine.lettering import plain, skeleton
from calculators.engine.text import message as _
from calculators.engine.units import DIMENSIONS, NUMBER_OF_PARTS, RATIO, TORQUE, Unit

_ENDING = "(?:[аеиуыіяюь]|о[вм]|ів|е[йм]|[ая](?:х|ми?)|ой|ою)?"
_PREFIXES = {
    "мк": "микро|мікро|micro",
    "м": "мил+и|міл+і|mil+i",
    "с": "санти|centi",
    "д": "деци|deci",
    "да": "дека|de[ck]a",
    "к": "кило|кіло|kilo",
    "М": "мега|mega",
    "Г": "гига|гіга|giga",
}
_OF_FORCE = f"(?:[ -]?(?:сил{_ENDING}|force))?"
_NAMES = {
    "Н·м": f"ньютоно?метр{_ENDING}",
    "м": f"метр{_ENDING}|met(?:er|re)s?",
    "мкм": f"м[иі]крон{_ENDING}|microns?",
    "Н": f"ньютон{_ENDING}|newtons?",
    "Па": f"паскал{_ENDING}|pascals?",
    "кг": f"(?:(?:кило|кіло)грам+{_ENDING}|kilogram(?:me)?s?|кг|kg){_OF_FORCE}",
    "т": f"(?:тон+{_ENDING}|ton(?:ne)?s?){_OF_FORCE}",
    "°C": r"(?:(?:°|град\w*\.?|deg\w*) ?)?(?:(?:по|за) )?(?:цельс\w+|celsius)"
    r"|(?:град\w*\.?|deg\w*) [cс]|[oо0][cс]",
    "K": f"кельв[иі]н{_ENDING}|kelvins?",
    "°": f"градус{_ENDING}",
    "рад": f"рад[иі]ан{_ENDING}|radians?",
    "%": rf"процент{_ENDING}|відсот(?:ок|к{_ENDING})|per ?cent",
    "ч": f"час{_ENDING}|годин{_ENDING}|hours?|hrs",
    "мин": f"минут{_ENDING}|хвилин{_ENDING}|minutes?",
    "с": f"секунд{_ENDING}|seconds?",
    "об": f"оборот{_ENDING}|оберт{_ENDING}|rev(?:olution)?s?",
    "шт": f"штук{_ENDING}|pieces?",
}
_IN_WORDS = re.compile(
    rf"(?<!\w)(?:(?P<prefix>{'|'.join(_PREFIXES.values())})[ -]?)?"
    rf"(?P<name>{'|'.join(_NAMES.values())})(?![^\W\d])",
    re.IGNORECASE,
)
_POWERS = {"2": r"квадрат\w*|кв|squared?|sq", "3": r"куб\w*|cubic|cubed"}
_COUNTED = re.compile(
    r"раза?|раз[иі]в?|times|(?:болт|винт|гвинт|закл[её]п|шпил|шпон|штифт|вит[ок]|зуб|цикл|точ[еко]"
    r"|bolt|screw|rivet|stud|key|pin|turn|thread|teeth|cycle|spot)\w{0,4}",
    re.IGNORECASE,
)
_SMALL_M = re.compile(r"(?<!\w)[мmгg][НнNnH](?![^\W\dмm])")
# Kilogram-force metres, or kilogram centimetres?
_RUN_TOGETHER = re.compile(r"кгсм|тсм|tcm", re.IGNORECASE)


def _key(spelling: str) -> str:
    return re.sub(r"[ .*·^()-]", "", skeleton(unicodedata.normalize("NFKC", spelling)))


_SIZES = {
    dimension: {
        _key(spelling): Decimal(repr(size))
        for spellings, size in dimension.spellings.items()
        for spelling in spellings.split()
    }
    for dimension in DIMENSIONS
}
_KEYS = {key for sizes in _SIZES.values() for key in sizes}


def is_unit(spelling: str) -> bool:
    """Whether it is the symbol of a unit."""
    return _key(spelling) in _KEYS


def names_a_unit(words: str) -> bool:
    """Whether it is a unit, as a symbol or in words."""
    return len(words) < 60 and is_unit(_by_weight(_in_symbols(plain(words), "/")))


@lru_cache(maxsize=1024)
def size_of(spelling: str, unit: Unit) -> Decimal:
    """How many of `unit` make one of the unit that was typed."""
    dimension = unit.dimension
    if spelling in ("", ".", unit.label):
        return Decimal(1)
    if dimension in (RATIO, NUMBER_OF_PARTS) and _COUNTED.fullmatch(spelling.rstrip(".")):
        return Decimal(1)
    # A torque is spoken of as «ньютон на метр».
    symbols = _in_symbols(spelling, "·" if dimension is TORQUE else "/")
    key = _key(_by_weight(symbols))
    if key in _SIZES.get(dimension, ()):
        if _SMALL_M.search(symbols) or _RUN_TOGETHER.match(symbols):
            raise UnreadableValue(
                _(
                    "“{unit}” can be read as two different units. Use {label}.",
                    unit=spelling,
                    label=unit.label,
                )
            )
        return _SIZES[dimension][key].scaleb(-unit.power) / Decimal(repr(unit.factor))
    if dimension.size_of and (size := dimension.size_of(spelling) or dimension.size_of(symbols)):
        return Decimal(f"{size / unit.scale:.15g}")
    raise _refusal(spelling, key, unit)


def _in_symbols(words: str, per: str) -> str:
    text = _IN_WORDS.sub(_symbol, re.sub("^,? ?(?:(?:в|у|in) )?", "", words).replace("\\", "/"))
    for power, word in _POWERS.items():
        text = re.sub(rf"(?i)(?: [ву])? (?:{word})\.?$", power, text)
        text = re.sub(rf"(?i)\b(?:{word})[. ]+(\w+)", rf"\g<1>{power}", text)
    text = re.sub(r"(?i) (?:в|у|за|per) ", "/", text).replace(" на ", per)
    return re.sub(r"(?<=[НнNnHс]) ?[xх] ?(?=[мmсc])", "·", text)


def _symbol(word: re.Match[str]) -> str:
    return "".join(
        symbol
        for part, symbols in (("prefix", _PREFIXES), ("name", _NAMES))
        for symbol, spelled in symbols.items()
        if re.fullmatch(spelled, word[part] or "", re.IGNORECASE)
    )


def _by_weight(symbols: str) -> str:
    """Nothing here is a mass, so kilograms and tonnes are forces."""
    symbols = re.sub(r"(?i)\b(?:кг|kg)(?=м?\b)", "кгс", symbols)
    return re.sub(r"(?i)\b[тt]\b", "тс", symbols)


def _refusal(spelling: str, key: str, unit: Unit) -> UnreadableValue:
    for dimension, sizes in _SIZES.items():
        if key in sizes:
            return UnreadableValue(
                _(
                    "“{unit}” makes this {found}, but {wanted} is asked.",
                    unit=spelling,
                    found=dimension.name,
                    wanted=unit.dimension.name,
                )
            )
    if not key or re.match(r"[\W_]*[0-9]", key):
        return not_one_number()
    return UnreadableValue(
        _("“{unit}” is not a unit known here. Type the number alone.", unit=spelling)
        if not unit.label
        else _("“{unit}” is not a unit known here. Use {label}.", unit=spelling, label=unit.label)
    )


def not_one_number() -> UnreadableValue:
    return UnreadableValue(_("Type one number, not a range or an expression."))
