"""The one table of operators: how each is evaluated, printed, checked and inverted."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache, reduce
from itertools import repeat
from operator import mul, neg, truediv
from typing import TYPE_CHECKING, TypeAlias

from calculators.engine.dimensions import OF_ANGLE, PURE, Powers
from calculators.engine.errors import DimensionError, DomainError
from calculators.engine.numbers import NOISE, round_half_up, significant
from calculators.engine.text import Shown, message_in
from calculators.engine.text import message as _

if TYPE_CHECKING:
    from calculators.engine.expressions import Expression

Operands: TypeAlias = Sequence["Expression"]
DimensionRule: TypeAlias = Callable[[Operands], Powers | None]
# From the result, the operands and the place of the unknown one: a formula for that one.
Inverse: TypeAlias = Callable[["Expression", Operands, int], "Expression"]


class Form(Enum):
    """How an operation stands on the page."""

    TERMS = auto()
    SIGMA = auto()
    FACTORS = auto()
    FRACTION = auto()
    POWER = auto()
    ROOT = auto()
    BARS = auto()
    PREFIX = auto()
    FUNCTION = auto()


@dataclass(frozen=True, slots=True)
class Operator:
    evaluate: Callable[..., float]
    form: Form
    sign: Shown
    dimension: DimensionRule
    # None if the result does not tell the operand.
    inverse: Inverse | None = None
    # What its last operand must be: an angle for a sine, a plain number for an exponent.
    takes: Powers | None = None


def expect(wanted: Powers | None, value: Expression) -> None:
    if wanted is not None and value.powers is not None and value.powers != wanted:
        raise DimensionError(
            _(
                "The formula has {found} where it needs {wanted}.",
                found=value.powers.unit,
                wanted=_("an angle") if wanted == OF_ANGLE else wanted.unit,
            )
        )


def alike(operands: Operands) -> Powers | None:
    """The dimension of values that are added or compared."""
    common = None
    for operand in operands:
        powers = operand.powers
        if common is None:
            common = powers
        elif powers is not None and powers != common:
            raise DimensionError(
                _(
                    "Unlike quantities cannot be added or compared: {one} and {other}.",
                    one=common.unit,
                    other=powers.unit,
                )
            )
    return common


# Formulas are built anew for every solution, from a few dozen dimensions.
@lru_cache(maxsize=4096)
def _combined(first: Powers, second: Powers, exponent: float) -> Powers:
    return first.times(second.raised(exponent))


def _of_factors(factors: Operands, exponents: Iterable[float]) -> Powers | None:
    product = None
    for factor, exponent in zip(factors, exponents, strict=False):
        if (powers := factor.powers) is not None:
            is_first = product is None and exponent == 1
            product = powers if is_first else _combined(product or PURE, powers, exponent)
        elif not factor.is_bare_number:
            return None
    return product


def _of_product(factors: Operands) -> Powers | None:
    return _of_factors(factors, repeat(1))


def _of_quotient(operands: Operands) -> Powers | None:
    return _of_factors(operands, (1, -1))


def _of_power(operands: Operands) -> Powers | None:
    base, exponent = operands
    if base.powers is None or base.powers == PURE:
        return base.powers
    try:
        return _combined(PURE, base.powers, exponent.evaluate())
    except DomainError:
        # The step will say so, by name.
        return None


def _of_root(degree: int) -> DimensionRule:
    return lambda operands: _of_factors(operands, (1 / degree,))


def _sum(*terms: float) -> float:
    # Terms that cancel leave zero, not float noise to be printed or divided by.
    result = math.fsum(terms)
    return 0.0 if abs(result) < 1e-13 * max(map(abs, terms)) else result


def _power(base: float, exponent: float) -> float:
    if base < 0 and exponent % 1:
        raise DomainError(_("it takes the root of a negative number"))
    return float(base**exponent)


def _ceiling(count: float) -> float:
    return math.ceil(count - abs(count) * NOISE)


def _rounding(whole: Callable[[float], float]) -> Callable[..., float]:
    """To a multiple of the second operand, if there is one."""
    return lambda value, step=1: significant(whole(value / abs(step)) * abs(step), 12)


def _nearest(count: float) -> float:
    return round_half_up(count, 0)


def _sine(degrees: float) -> float:
    # Exactly zero where it should be, so that dividing by it is an error and not 1e16.
    return 0.0 if degrees % 180 == 0 else math.sin(math.radians(degrees))


def _tangent(degrees: float) -> float:
    if degrees % 180 == 90:
        raise DomainError(_("a right angle has no tangent"))
    return _sine(degrees) / _sine(90 - degrees)


def _cotangent(degrees: float) -> float:
    return _sine(90 - degrees) / _sine(degrees)


def _arcsine(ratio: float) -> float:
    if abs(ratio) > 1 + NOISE:
        raise DomainError(_("no angle has a sine or a cosine beyond 1"))
    return math.degrees(math.asin(max(-1, min(ratio, 1))))


def _logarithm(number: float) -> float:
    if number <= 0:
        raise DomainError(_("only a positive number has a logarithm"))
    return math.log(number)


def _decades(number: float) -> float:
    return _logarithm(number) / math.log(10)


def _power_of_ten(result: Expression, _operands: Operands, _place: int) -> Expression:
    return 10**result


def _others(operands: Operands, place: int) -> Operands:
    return [*operands[:place], *operands[place + 1 :]]


def _term(result: Expression, terms: Operands, place: int) -> Expression:
    return reduce(lambda rest, term: rest - term, _others(terms, place), result)


def _part_of_difference(result: Expression, operands: Operands, place: int) -> Expression:
    return operands[0] - result if place else result + operands[1]


def _factor(result: Expression, factors: Operands, place: int) -> Expression:
    others: Expression = reduce(mul, _others(factors, place))
    return result / others


def _part_of_quotient(result: Expression, operands: Operands, place: int) -> Expression:
    return operands[0] / result if place else result * operands[1]


def _part_of_power(result: Expression, operands: Operands, place: int) -> Expression:
    """The exponent, or the base. Of an even power, the positive base."""
    base, exponent = operands
    if place:
        return result.through("ln") / base.through("ln")
    root = {2.0: "sqrt", 3.0: "cbrt"}.get(exponent.evaluate()) if exponent.is_bare_number else None
    return result.through(root) if root else result ** (1 / exponent)


def _undone_by(name: str) -> Inverse:
    return lambda result, _operands, _place: result.through(name)


def _raised_to(exponent: int) -> Inverse:
    return lambda result, _operands, _place: result**exponent


def _function(
    evaluate: Callable[[float], float], name: Shown, kinds: tuple[Powers, Powers], undone_by: str
) -> Operator:
    takes, gives = kinds
    return Operator(evaluate, Form.FUNCTION, name, lambda _x: gives, _undone_by(undone_by), takes)


_OF_AN_ANGLE, _TO_AN_ANGLE, _OF_A_NUMBER = (OF_ANGLE, PURE), (PURE, OF_ANGLE), (PURE, PURE)

ROUNDINGS = ("ceil_to", "floor_to", "round_to")
OPERATORS: Mapping[str, Operator] = {
    "+": Operator(_sum, Form.TERMS, "+", alike, _term),
    "-": Operator(lambda a, b: _sum(a, -b), Form.TERMS, "−", alike, _part_of_difference),
    "sum": Operator(_sum, Form.SIGMA, "Σ", alike),
    "*": Operator(lambda *factors: math.prod(factors), Form.FACTORS, "·", _of_product, _factor),
    "/": Operator(truediv, Form.FRACTION, "/", _of_quotient, _part_of_quotient),
    "^": Operator(_power, Form.POWER, "^", _of_power, _part_of_power, takes=PURE),
    "sqrt": Operator(lambda x: _power(x, 0.5), Form.ROOT, "√", _of_root(2), _raised_to(2)),
    "cbrt": Operator(math.cbrt, Form.ROOT, "∛", _of_root(3), _raised_to(3)),
    "abs": Operator(abs, Form.BARS, "|", alike),
    "max": Operator(lambda *x: max(x), Form.FUNCTION, "max", alike),
    "min": Operator(lambda *x: min(x), Form.FUNCTION, "min", alike),
    "ceil": Operator(_ceiling, Form.FUNCTION, _("ceil"), alike),
    "ceil_to": Operator(_rounding(_ceiling), Form.FUNCTION, _("ceil"), alike),
    "floor_to": Operator(_rounding(lambda x: -_ceiling(-x)), Form.FUNCTION, _("floor"), alike),
    "round_to": Operator(
        _rounding(_nearest), Form.FUNCTION, message_in("function", "round"), alike
    ),
    "mean": Operator(lambda *x: _sum(*x) / len(x), Form.FUNCTION, _("mean"), alike),
    "neg": Operator(neg, Form.PREFIX, "−", alike, _undone_by("neg")),
    "cot": Operator(_cotangent, Form.FUNCTION, _("cot"), lambda _x: PURE, takes=OF_ANGLE),
    "lg": Operator(_decades, Form.FUNCTION, "lg", lambda _x: PURE, _power_of_ten, takes=PURE),
    "sin": _function(_sine, "sin", _OF_AN_ANGLE, "asin"),
    "cos": _function(lambda degrees: _sine(90 - degrees), "cos", _OF_AN_ANGLE, "acos"),
    "tan": _function(_tangent, _("tan"), _OF_AN_ANGLE, "atan"),
    "asin": _function(_arcsine, "arcsin", _TO_AN_ANGLE, "sin"),
    "acos": _function(lambda ratio: 90 - _arcsine(ratio), "arccos", _TO_AN_ANGLE, "cos"),
    "atan": _function(lambda x: math.degrees(math.atan(x)), _("arctan"), _TO_AN_ANGLE, "tan"),
    "ln": _function(_logarithm, "ln", _OF_A_NUMBER, "exp"),
    "exp": _function(math.exp, "exp", _OF_A_NUMBER, "ln"),
}
