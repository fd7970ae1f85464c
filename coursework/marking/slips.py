"""The slips that any formula invites, each as an altered tree and a hint."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from calculators.engine.dimensions import OF_ANGLE
from calculators.engine.expressions import (
    Constant,
    Expression,
    Operation,
    Quantity,
    quantities_in,
    sqrt,
    with_quantities,
)
from calculators.engine.operators import OPERATORS
from calculators.engine.text import Shown, Text
from calculators.engine.text import message as _
from calculators.engine.units import ANGLE, FORCE, LENGTH, MICROMETRE, STRESS, TORQUE

_RADIAN = math.degrees(1)
_DIRECT = {name for name, operator in OPERATORS.items() if operator.takes == OF_ANGLE}
_INVERSE = {f"a{name}" for name in _DIRECT}
# The kinds of slip, from the commonest. Those on one line are about as likely.
_KINDS = (
    "known rounded_down",
    "units radians lost_root square_root lost_term",
    "left_out lost_power radius diameter not_rounded not_interpolated other_extreme",
    "row column upside_down added complement",
    "mistaken sign brackets power function power_of_ten minutes",
    "twice multiplied divided",
)
_RARITY = {kind: place for place, kinds in enumerate(_KINDS) for kind in kinds.split()}


@dataclass(frozen=True)
class Slip:
    # Stored with the mark: the kind of slip, then what it concerns.
    code: str
    # A question, because a number that fits a slip does not prove it.
    hint: Text

    @property
    def is_of_units(self) -> bool:
        return self.code.startswith("units:")

    @property
    def rarity(self) -> int:
        """0 for the likeliest."""
        return _RARITY.get(self.code.partition(":")[0], len(_KINDS))


Alterations = Iterator[tuple[Slip, Expression]]

ROUNDED_DOWN = Slip(
    "rounded_down", _("Did you round down? The size must be enough, not merely the nearest.")
)
LOST_TERM = Slip("lost_term", _("Did you leave out a term of a sum or a difference?"))
_LOST_ROOT = Slip("lost_root", _("Did you forget to take the root?"))
_SQUARE_ROOT = Slip("square_root", _("Did you take a square root? It is a cube root."))
_MICROMETRES = Slip(
    "units:micrometre", _("Are micrometres and millimetres mixed up? 1 mm is 1000 µm.")
)
_UPSIDE_DOWN = Slip("upside_down", _("Is a fraction upside down?"))
_RADIANS = Slip("radians", _("Are degrees and radians mixed up? Check your calculator’s mode."))
_RADIUS_FOUND = Slip("radius", _("Have you found a radius? The diameter is asked."))
_PREFIXES = {
    FORCE: Slip("units:force", _("Are kilonewtons and newtons mixed up? 1 kN is 1000 N.")),
    TORQUE: Slip("units:torque", _("Are N·m and N·mm mixed up? 1 N·m is 1000 N·mm.")),
}
# A result worked out in SI base units and typed without its unit.
_BASE_UNITS = {
    LENGTH: (Slip("units:length", _("Is this in metres? Millimetres are asked.")), 1e-3),
    STRESS: (Slip("units:stress", _("Is this in pascals? Megapascals are asked.")), 1e6),
}


def misreported(result: Quantity, tree: Expression) -> Alterations:
    """The right calculation, with its result in the wrong terms."""
    dimension = result.unit.dimension
    if dimension in _PREFIXES:
        yield _PREFIXES[dimension], tree / 1000
        yield _PREFIXES[dimension], tree * 1000
    if result.unit is MICROMETRE:
        yield _MICROMETRES, tree / 1000
    elif dimension in _BASE_UNITS:
        slip, factor = _BASE_UNITS[dimension]
        yield slip, tree * factor
    if dimension is ANGLE:
        yield _RADIANS, tree / _RADIAN
    if is_diameter(result):
        yield _RADIUS_FOUND, tree / 2


def misread(quantity: Quantity) -> Alterations:
    """What may have gone into a formula in place of this quantity."""
    if slip := _PREFIXES.get(quantity.unit.dimension):
        yield slip, quantity / 1000
        yield slip, quantity * 1000
    if quantity.unit is MICROMETRE:
        yield _MICROMETRES, quantity * 1000
        yield _MICROMETRES, quantity / 1000
    if is_diameter(quantity):
        hint = _("Did you put in a radius where {symbol} is a diameter?", symbol=quantity.symbol)
        yield Slip(f"radius:{quantity.name}", hint), quantity / 2


def miscalculated(tree: Expression) -> Alterations:
    """The tree with one thing done wrong."""
    yield from _altered_at_one_node(tree)
    for functions in (_DIRECT, _INVERSE, _DIRECT | _INVERSE):
        if (in_radians := _in_radian_mode(tree, functions)) != tree:
            yield _RADIANS, in_radians
    for dimension, slip in _PREFIXES.items():
        names = {q.name for q in quantities_in(tree) if q.unit.dimension is dimension}
        if len(names) > 1:
            yield slip, _in_thousands(tree, names)


def is_diameter(quantity: Quantity) -> bool:
    # In this field a length written d or D is a diameter, and no other is.
    return quantity.unit.dimension is LENGTH and letters_of(quantity).startswith(("d", "D"))


def letters_of(quantity: Quantity) -> str:
    return _in_english(quantity.notation)


@lru_cache(maxsize=1024)
def _in_english(notation: str | Text) -> str:
    return str(notation)


def _in_thousands(tree: Expression, names: set[str]) -> Expression:
    return with_quantities(tree, lambda q: q / 1000 if q.name in names else q)


def _in_radian_mode(tree: Expression, functions: set[str]) -> Expression:
    if not isinstance(tree, Operation):
        return tree
    operands = tuple(_in_radian_mode(operand, functions) for operand in tree.operands)
    same = Operation(tree.operator, operands)
    if tree.operator not in functions:
        return same
    return (
        same / _RADIAN
        if tree.operator in _INVERSE
        else Operation(tree.operator, (operands[0] * _RADIAN,))
    )


def _altered_at_one_node(tree: Expression) -> Alterations:
    # A slip in one row of a sum is a slip of arithmetic, which has no name.
    if not isinstance(tree, Operation) or tree.operator == "sum":
        return
    yield from _altered_operation(tree)
    for index, operand in enumerate(tree.operands):
        inside = list(_altered_at_one_node(operand))
        if tree.operator in ("*", "/"):
            inside += _as_a_factor(operand)
        for slip, altered in inside:
            operands = (*tree.operands[:index], altered, *tree.operands[index + 1 :])
            yield slip, Operation(tree.operator, operands)


def _altered_operation(tree: Operation) -> Alterations:
    first, last = tree.operands[0], tree.operands[-1]
    if tree.operator in ("sqrt", "cbrt") or (tree.operator == "^" and 0 < last.evaluate() < 1):
        yield _LOST_ROOT, first
        if tree.operator == "cbrt":
            yield _SQUARE_ROOT, sqrt(first)
    elif tree.operator == "^":
        name, symbol = _named(first) or ("", "(…)")
        hint = _("Did you forget to raise {symbol} to its power?", symbol=symbol)
        yield Slip(f"lost_power:{name}", hint), first
    elif tree.operator in ("+", "-"):
        yield LOST_TERM, first
        if tree.operator == "+":
            yield LOST_TERM, last
    elif tree.operator == "/":
        yield _UPSIDE_DOWN, last / first
        if divisor := _named(last):
            hint = _("Did you multiply by {symbol} where you should divide?", symbol=divisor[1])
            yield Slip(f"multiplied:{divisor[0]}", hint), first * last


def _as_a_factor(factor: Expression) -> Alterations:
    if named := _named(factor):
        name, symbol = named
        left_out = _("Did you leave {symbol} out of the formula?", symbol=symbol)
        yield Slip(f"left_out:{name}", left_out), Constant(1)
        yield Slip(f"twice:{name}", _("Did you use {symbol} twice?", symbol=symbol)), factor**2
    elif isinstance(factor, Operation) and factor.operator not in ("*", "/"):
        yield Slip("left_out:", _("Did you leave a factor out of the formula?")), Constant(1)


def _named(node: Expression) -> tuple[str, Shown] | None:
    if isinstance(node, Quantity):
        return node.name, node.symbol
    if isinstance(node, Constant):
        return node.symbol or f"{node.value:g}", node.symbol or node.value
    return None
