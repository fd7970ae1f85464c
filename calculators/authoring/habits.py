"""Finds the factors that are written from habit to convert units, and would convert twice."""

import math
from collections.abc import Iterator

from calculators.authoring import names
from calculators.authoring.errors import Edit, Fault
from calculators.authoring.keywords import word
from calculators.authoring.parsing import Node
from calculators.authoring.scope import Scope
from calculators.authoring.units import OF_A_DRIVE, RATE, powers_of
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import Unit

# Each factor, and what is left of it once the conversion is taken out.
_OF_A_PREFIX = {1e3: "1", 1e6: "1", 1e9: "1", 1e-3: "1", 1e-6: "1", 2000: "2", 4000: "4"}
_OF_A_SPEED = {60: "1", 6e4: "1", 30: "0,5"} | dict.fromkeys(
    (9550, 9549, 9554, 9.55, 9.55e6, 974, 975, 716.2, 71620, 97400, 63025, 63000), "1/(2π)"
)
_OF_A_TIME: dict[float, str] = {60: "1", 3600: "1"}
_OF_AN_ANGLE = {180: "π", 360: "(2π)", 57.3: "1"}


def refuse_habits(formula: Node, result: Unit, scope: Scope) -> None:
    for factors in _products(formula):
        units = [unit for factor in factors for unit in _units_in(factor, scope)]
        # The line's unit converts the whole formula, or each of its terms.
        suspects = {n: left for u in units for n, left in _habits_with(u, is_result=False).items()}
        if _is_a_term_of(formula, factors):
            suspects |= _habits_with(result, is_result=True) if units else {}
        for factor in factors:
            value = _value(factor)
            if habit := next((n for n in suspects if value and math.isclose(n, value)), None):
                raise _fault(factor.text, suspects[habit], scope.language)


def missing_turn(formula: Node, result: Unit, scope: Scope) -> Text | None:
    """`T = P/n` has the right dimensions, and is 2π times too large."""
    if powers_of(result) not in OF_A_DRIVE and not (
        powers_of(result) == RATE and result.scale == 1
    ):
        return None
    for factors in [*_products(formula), [formula]]:
        speeds = [f.text for f in factors if f.kind == "name" and _counts_turns(f, scope)]
        if len(speeds) == 1 and not _has_pi(formula):
            doubt = _("{name} counts turns. If an angular speed is meant here, write 2π·{name}.")
            return doubt.fill(name=speeds[0])
    return None


def _counts_turns(name: Node, scope: Scope) -> bool:
    return any(powers_of(unit) == RATE and unit.scale != 1 for unit in _units_in(name, scope))


def _has_pi(node: Node) -> bool:
    is_rounded = node.kind == "number" and round(node.value, 2) in (3.14, 6.28)
    return node.kind == "pi" or is_rounded or any(map(_has_pi, node.children))


def _habits_with(unit: Unit, *, is_result: bool) -> dict[float, str]:
    powers = powers_of(unit)
    habits: dict[float, str] = {}
    if unit.power and unit.power % 3 == 0:
        habits |= _OF_A_PREFIX
    if powers == RATE and unit.scale != 1:
        habits |= _OF_A_SPEED
    if powers.time == 1 and unit.scale != 1:
        habits |= _OF_A_TIME
    if powers.angle:
        habits |= _OF_AN_ANGLE
    return habits | ({100: "1"} if is_result and unit.code == "%" else {})


def _fault(number: str, left: str, language: str) -> Fault:
    drop = _("Drop {number}", number=number)
    if left == "1":
        olds = (f"{sign}{number}" for sign in "·*×/")
        edits = [Edit(drop, old, "") for old in (*olds, f"{number}·", f"{number}*", number)]
    elif left == "0,5":
        edits = [Edit(drop, f"/{number}", "·2"), Edit(drop, number, "0.5")]
    else:
        edits = [Edit(drop, f"{number}·", f"{left}·"), Edit(drop, number, f"({left})")]
    return Fault(
        _(
            "Units convert themselves here, so the factor {number} would convert twice. Drop it, "
            "or mark the line as empirical.",
            number=number,
        ),
        *edits,
        Edit(_("Mark as empirical"), "", f", {word('empirical', language)}"),
    )


def _factors(node: Node) -> list[Node]:
    if node.kind in ("*", "/", "neg"):
        return [factor for child in node.children for factor in _factors(child)]
    return [node]


def _products(node: Node) -> Iterator[list[Node]]:
    factors = _factors(node)
    if factors[1:]:
        yield factors
    for factor in factors:
        for child in factor.children:
            yield from _products(child)


def _is_a_term_of(node: Node, factors: list[Node]) -> bool:
    if node.kind in ("+", "-", "ceil_to", "floor_to", "round_to"):
        return any(_is_a_term_of(child, factors) for child in node.children)
    return _factors(node) == factors


def _value(node: Node) -> float | None:
    if node.kind == "^" and node.children[0].kind == "number" and node.children[0].value == 10:
        exponent = node.children[1]
        sign, digits = (-1, exponent.children[0]) if exponent.kind == "neg" else (1, exponent)
        return 10.0 ** (sign * digits.value) if abs(digits.value) < 20 else None
    return node.value if node.kind == "number" else None


def _units_in(node: Node, scope: Scope) -> Iterator[Unit]:
    """What goes into a sine has been converted by then, and so has a ratio such as (C/F)³."""
    if node.kind == "/" and all(child.kind == "name" for child in node.children):
        above, below = ([*map(powers_of, _units_in(child, scope))] for child in node.children)
        if above == below:
            return
    if node.kind == "name" and (name := scope.known.get(names.stored(node.text))) and name.unit:
        yield name.unit
    elif node.kind not in ("sin", "cos", "tan", "cot", "lookup"):
        for child in node.children:
            yield from _units_in(child, scope)
