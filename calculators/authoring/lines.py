"""The shape that givens and steps share: `label, unit: symbol = …, clauses`."""

import re
from dataclasses import dataclass

from calculators.authoring import names
from calculators.authoring.errors import Fault
from calculators.authoring.units import unit_of
from calculators.engine.text import Prose, Text, joined
from calculators.engine.text import message as _
from calculators.engine.units import Unit

_LONGEST_FORMULA = 1500
_DEFINITION = re.compile(r"([^=<>≤≥⩽⩾!≠]*)=(?!=)(.*)")


@dataclass(frozen=True)
class Shape:
    label: str
    unit: Unit | None
    # Empty in a check.
    symbol: str
    # None for a given that is only listed.
    right: str | None


def words(text: str) -> Text:
    """An author's own, in which only `$σ_1$` is markup."""
    return joined("", Prose.of({"": text}))


def shape_of(text: str) -> Shape:
    if len(text) > _LONGEST_FORMULA:
        raise Fault(_("Too long: at most {limit} characters.", limit=_LONGEST_FORMULA))
    # A label may have colons and "=" of its own, and so may a «word» on the right.
    label, colon, body = text.partition("«")[0].rpartition(":")
    if not colon and re.search("»[^=]*:", text):
        label, colon, body = text.rpartition(":")
    body = text[len(label) + len(colon) :].strip()
    label, unit = _label_and_unit(label)
    if found := _DEFINITION.fullmatch(body):
        symbol, own = _label_and_unit(found[1])
        return Shape(label, unit or own, symbol, found[2].strip())
    symbol, own = _label_and_unit(body)
    if names.is_name(symbol):
        return Shape(label, unit or own, symbol, None)
    return Shape(label, unit, "", body)


def _label_and_unit(text: str) -> tuple[str, Unit | None]:
    label, comma, last = text.rpartition(",")
    unit = unit_of(last) if comma else None
    return (label.strip(), unit) if unit else (text.strip(), None)


def items_of(text: str) -> list[str]:
    """Divided by semicolons outside brackets."""
    items, level, start = [], 0, 0
    for place, sign in enumerate(text):
        level += (sign == "(") - (sign == ")")
        if sign == ";" and level <= 0:
            items.append(text[start:place])
            start = place + 1
    return [item.strip() for item in (*items, text[start:]) if item.strip()]
