"""Rearranges a condition for one of its quantities, into a formula as it is written by hand."""

import math
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import lru_cache, reduce
from typing import TypeAlias

from calculators.engine.errors import SolveError
from calculators.engine.expressions import (
    Condition,
    Constant,
    Expression,
    Operation,
    Quantity,
    quantities_in,
)
from calculators.engine.units import MM, Unit

# The factor that stands at each power of the unknown.
Collected: TypeAlias = dict[float, Expression]

_ONE = Constant(1)
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3, "abs": 1.0}


class _Tangled(Exception):
    """The unknown cannot be brought to one side."""


def rearranged(check: Callable[[Quantity], Condition], unit: Unit = MM) -> Expression:
    """The formula for the value at which a check is just met, so that it is typed only once."""
    formula = isolate(check(Quantity("?", "x", 1, unit)), "?")
    assert formula, "this check cannot be rearranged"
    return formula


# Marking solves a problem several times over, and most of its checks stay as they were.
@lru_cache(maxsize=8)
def isolate(condition: Condition, name: str) -> Expression | None:
    """The positive value of that quantity which makes the sides equal; None if none is found."""
    side, other = condition.demand, condition.capacity
    if not holds_quantity(side, name):
        side, other = other, side
    try:
        # An allowable stress is the last factor.
        return _tidied(_isolated(side, other, name), last=condition.capacity)
    except (_Tangled, SolveError):
        return None


def holds_quantity(tree: Expression, name: str) -> bool:
    return any(quantity.name == name for quantity in quantities_in(tree))


def _isolated(side: Expression, other: Expression, name: str) -> Expression:
    while isinstance(side, Operation) and not holds_quantity(other, name):
        places = [i for i, operand in enumerate(side.operands) if holds_quantity(operand, name)]
        undone = side.operand_for(other, places[0]) if len(places) == 1 else None
        if undone is None:
            break
        side, other = side.operands[places[0]], undone
    if isinstance(side, Quantity) and side.name == name and not holds_quantity(other, name):
        return other
    return _from_two_powers(_collected(side, name), _collected(other, name))


def _from_two_powers(left: Collected, right: Collected) -> Expression:
    """Solves a·xᵐ = b·xⁿ, with the terms of each power gathered where they come out positive."""
    if len(powers := sorted({*left, *right})) != 2:
        raise _Tangled
    low, high = powers
    if high not in left or (high in right and left[high].evaluate() < right[high].evaluate()):
        left, right = right, left
    ratio = _op("/", _less(right.get(low), left.get(low)), _less(left.get(high), right.get(high)))
    root = {2.0: "sqrt", 3.0: "cbrt"}.get(high - low)
    if high - low == 1:
        return ratio
    return _op(root, ratio) if root else _op("^", ratio, Constant(1 / (high - low)))


def _op(operator: str, *operands: Expression) -> Operation:
    return Operation(operator, operands)


def _less(whole: Expression | None, part: Expression | None) -> Expression:
    if whole and part:
        return _op("-", whole, part)
    only = whole or part
    assert only
    return only if whole else _op("neg", only)


def _collected(tree: Expression, name: str) -> Collected:
    if not holds_quantity(tree, name):
        return {0: tree}
    if not isinstance(tree, Operation):
        return {1: _ONE}
    parts = [_collected(operand, name) for operand in tree.operands]
    match tree.operator:
        case "+":
            return reduce(_added, parts)
        case "-":
            powers = {*parts[0], *parts[1]}
            return {power: _less(parts[0].get(power), parts[1].get(power)) for power in powers}
        case "*":
            return reduce(_multiplied, parts)
        case "/":
            below, divisor = _single(parts[1])
            return {power - below: _op("/", x, divisor) for power, x in parts[0].items()}
        case "^" if set(parts[1]) == {0}:
            (power, base), exponent = _single(parts[0]), tree.operands[1]
            return {power * exponent.evaluate(): _op("^", base, exponent)}
        case "max" | "min" if len({_single(part)[0] for part in parts}) == 1:
            factors = (_single(part)[1] for part in parts)
            return {_single(parts[0])[0]: _op(tree.operator, *factors)}
        case operator if operator in _ROOTS:
            power, radicand = _single(parts[0])
            return {power * _ROOTS[operator]: _op(operator, radicand)}
    raise _Tangled


def _single(terms: Collected) -> tuple[float, Expression]:
    if len(terms) != 1:
        raise _Tangled
    return next(iter(terms.items()))


def _added(first: Collected, second: Collected) -> Collected:
    both = {power: _sum(first[power], second[power]) for power in first if power in second}
    return first | second | both


def _sum(first: Expression, second: Expression) -> Expression:
    """With their common factors taken out of the bracket."""
    own, its = (list(_factors(term, is_above=True)) for term in (first, second))
    common = []
    for factor in list(own):
        if factor in its:
            common.append(factor)
            own.remove(factor)
            its.remove(factor)
    return _op("*", _product(common), _op("+", _product(own), _product(its)))


def _product(factors: list[tuple[Expression, bool]]) -> Expression:
    above, below = ([x for x, side in factors if side == wanted] for wanted in (True, False))
    return _op("/", _op("*", _ONE, *above), _op("*", _ONE, *below))


def _multiplied(first: Collected, second: Collected) -> Collected:
    if len(first) > 1 < len(second):
        raise _Tangled
    return {m + n: _op("*", a, b) for m, a in first.items() for n, b in second.items()}


def _tidied(tree: Expression, last: Expression) -> Expression:
    """Each product as one fraction: numbers first, and no factor both above and below."""
    if not isinstance(tree, Operation):
        return tree
    if tree.operator not in ("*", "/"):
        operands = [_tidied(operand, last) for operand in tree.operands]
        if tree.operator == "+" and set(operands) == {_ONE}:
            return Constant(len(operands))
        is_one = operands[0] == _ONE and tree.operator in ("^", *_ROOTS)
        return _ONE if is_one else _op(tree.operator, *operands)
    above: list[Expression] = []
    below: list[Expression] = []
    for factor, is_above in _factors(tree, is_above=True):
        own, opposite = (above, below) if is_above else (below, above)
        if (factor := _tidied(factor, last)) in opposite:
            opposite.remove(factor)
        elif factor != _ONE:
            own.append(factor)

    whole = Fraction(*(math.prod(map(_whole_number, side)) for side in (above, below)))

    def product(side: list[Expression], number: int) -> Expression:
        factors = [x for x in side if _whole_number(x) == 1]
        factors[:0] = [Constant(number)] if number != 1 else []
        factors.sort(key=lambda x: (not x.is_bare_number, x == last, bool(_symbol(x))))
        return _op("*", *factors) if factors[1:] else [*factors, _ONE][0]

    top, bottom = product(above, whole.numerator), product(below, whole.denominator)
    return top if bottom == _ONE else _op("/", top, bottom)


def _whole_number(tree: Expression) -> int:
    is_whole = isinstance(tree, Constant) and not tree.symbol and tree.value % 1 == 0
    return (is_whole and int(tree.evaluate())) or 1


def _symbol(tree: Expression) -> str:
    return tree.symbol if isinstance(tree, Constant) else ""


def _factors(tree: Expression, *, is_above: bool) -> Iterator[tuple[Expression, bool]]:
    if isinstance(tree, Operation) and tree.operator in ("*", "/"):
        for place, operand in enumerate(tree.operands):
            yield from _factors(operand, is_above=is_above != (tree.operator == "/" and place == 1))
    else:
        yield tree, is_above
