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
from calculators.engine.units import ANGLE, FORCE, LENGTH, MICROMETRE, PLAIN, STRESS, TORQUE

_RADIAN = math.degrees(1)
_DIRECT = {name for name, operator in OPERATORS.items() if operator.takes == OF_ANGLE}
_INVERSE = {f"a{name}" for name in _DIRECT}
# The kinds of slip, from the commonest. Those on one line are about as likely.
_KINDS = (
    "known rounded_down",
    "units radians lost_root square_root lost_term",
    "left_out lost_power radius diameter not_rounded not_interpolated other_extreme",
    "row column upside_down added complement denominator sign",
    "mistaken brackets power function power_of_ten minutes",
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
_OTHER_EXTREME = Slip("other_extreme", _("Are the greater and the lesser mixed up?"))
_ADDED = Slip("added", _("Did you simply add the components? They add as squares, under a root."))
_SIGN = Slip("sign", _("Are a plus and a minus mixed up?"))
_DENOMINATOR = Slip(
    "denominator", _("Did you divide by the whole denominator? On a calculator it needs brackets.")
)
_BRACKETS = Slip("brackets", _("Is a bracket missing or misplaced?"))
_SHORT_ROOT = Slip("brackets:root", _("Is the whole fraction under the root?"))
_POWER = Slip("power", _("Are a square and a cube mixed up?"))
_DOUBLED = Slip("power:doubled", _("Did you multiply by the exponent? It is a power."))
_FUNCTION = Slip("function", _("Are the sine, the cosine and the tangent mixed up?"))
_LOST_INVERSE = Slip("function:inverse", _("Did you forget to turn the ratio into an angle?"))
_POWER_OF_TEN = Slip("power_of_ten", _("Is the decimal point in its place? Check the units."))
_MINUTES = Slip("minutes", _("Did you write minutes as decimals? A degree has 60 minutes."))
_MISTAKEN_FUNCTIONS = {"sin": "cos", "cos": "sin", "tan": "sin"}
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
        degrees = Operation("floor_to", (tree,))
        minutes = Operation("round_to", (60 * Operation("-", (tree, degrees)),))
        yield _MINUTES, Operation("+", (degrees, minutes / 100))
    if is_diameter(result):
        yield _RADIUS_FOUND, tree / 2
    for power in (1, -1, 2, -2, 3, -3):
        yield _POWER_OF_TEN, tree * 10.0**power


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


def other_extreme(tree: Expression) -> Alterations:
    if isinstance(tree, Operation) and tree.operator in ("max", "min"):
        yield _OTHER_EXTREME, Operation("min" if tree.operator == "max" else "max", tree.operands)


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
    yield from _misbracketed(tree)
    yield from other_extreme(tree)
    for index, operand in enumerate(tree.operands):
        inside = list(_altered_at_one_node(operand))
        if tree.operator in ("*", "/"):
            inside += _as_a_factor(operand)
        if tree.operator == "*":
            inside += _inverted(operand)
        for slip, altered in inside:
            operands = (*tree.operands[:index], altered, *tree.operands[index + 1 :])
            yield slip, Operation(tree.operator, operands)


def _altered_operation(tree: Operation) -> Alterations:
    first, last = tree.operands[0], tree.operands[-1]
    if tree.operator in ("sqrt", "cbrt") or (tree.operator == "^" and 0 < last.evaluate() < 1):
        yield _LOST_ROOT, first
        if tree.operator == "cbrt":
            yield _SQUARE_ROOT, sqrt(first)
        elif tree.operator == "sqrt" and len(components := _squared_terms(first)) > 1:
            yield _ADDED, Operation("+", tuple(Operation("abs", (x,)) for x in components))
    elif tree.operator == "^":
        name, symbol = _named(first) or ("", "(…)")
        hint = _("Did you forget to raise {symbol} to its power?", symbol=symbol)
        yield Slip(f"lost_power:{name}", hint), first
        if last.evaluate() in (2, 3):
            yield _POWER, Operation("^", (first, Constant(5 - last.evaluate())))
            yield _DOUBLED, first * last
    elif tree.operator in _MISTAKEN_FUNCTIONS:
        yield _FUNCTION, Operation(_MISTAKEN_FUNCTIONS[tree.operator], tree.operands)
    elif tree.operator in _INVERSE:
        yield _LOST_INVERSE, first
    elif tree.operator in ("+", "-"):
        yield LOST_TERM, first
        if tree.operator == "+":
            yield LOST_TERM, last
        elif first == Constant(1) and isinstance(last, Quantity):
            hint = _("Did you take {symbol} in place of 1 − {symbol}?", symbol=last.symbol)
            yield Slip(f"complement:{last.name}", hint), last
        turned = Operation("-" if tree.operator == "+" else "+", (first, last))
        yield _SIGN, Operation("abs", (turned,)) if tree.evaluate() > 0 else turned
    elif tree.operator == "/":
        yield _UPSIDE_DOWN, last / first
        if divisor := _named(last):
            hint = _("Did you multiply by {symbol} where you should divide?", symbol=divisor[1])
            yield Slip(f"multiplied:{divisor[0]}", hint), first * last


def _squared_terms(tree: Expression) -> list[Expression]:
    """The a and b of a² + b², or nothing if it is another sum."""
    if not isinstance(tree, Operation):
        return []
    if tree.operator == "+" and all(terms := list(map(_squared_terms, tree.operands))):
        return [term for each in terms for term in each]
    return [tree.operands[0]] if tree.operator == "^" and tree.operands[1] == Constant(2) else []


def _misbracketed(tree: Operation) -> Alterations:
    """What a calculator gives when the formula is keyed in as it is read."""
    match tree.operator, tree.operands:
        case "/", (above, Operation("*", (first, *others))):
            yield _DENOMINATOR, Operation("*", (Operation("/", (above, first)), *others))
        case "/", (above, Operation("+" | "-" as sign, (first, last))):
            yield _DENOMINATOR, Operation(sign, (Operation("/", (above, first)), last))
        case "/", (Operation("+" | "-" as sign, (first, last)), below):
            yield _BRACKETS, Operation(sign, (first, Operation("/", (last, below))))
        case "*", (*factors, Operation("+" | "-" as sign, (first, last))):
            yield _BRACKETS, Operation(sign, (Operation("*", (*factors, first)), last))
        case "+", (Operation("*", (Constant() as factor, first)), last):
            yield _BRACKETS, Operation("*", (factor, Operation("+", (first, last))))
        case "sqrt" | "cbrt", (Operation("/", (above, below)),):
            yield _SHORT_ROOT, Operation("/", (Operation(tree.operator, (above,)), below))


def _inverted(factor: Expression) -> Alterations:
    if isinstance(factor, Quantity) and factor.unit is PLAIN:
        hint = _("Is {symbol} on the wrong side of the fraction bar?", symbol=factor.symbol)
        yield Slip(f"divided:{factor.name}", hint), Operation("/", (Constant(1), factor))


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
