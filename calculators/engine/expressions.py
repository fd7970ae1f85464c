"""Arithmetic on quantities builds a tree, which gives the value, the formula and the numbers."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from calculators.engine.errors import DomainError
from calculators.engine.numbers import NOISE, at_most, printed
from calculators.engine.text import Symbol, Text
from calculators.engine.text import message as _
from calculators.engine.units import Unit


class Expression:
    __slots__ = ()

    def evaluate(self) -> float:
        """The value in working units: always finite, or a DomainError."""
        raise NotImplementedError

    def value_in(self, unit: Unit) -> float:
        return self.evaluate() / 10.0**unit.power

    def __add__(self, other: Expression | float) -> Expression:
        return apply("+", self, other)

    def __radd__(self, other: float) -> Expression:
        return apply("+", other, self)

    def __sub__(self, other: Expression | float) -> Expression:
        return apply("-", self, other)

    def __rsub__(self, other: float) -> Expression:
        return apply("-", other, self)

    def __mul__(self, other: Expression | float) -> Expression:
        return apply("*", self, other)

    def __rmul__(self, other: float) -> Expression:
        return apply("*", other, self)

    def __truediv__(self, other: Expression | float) -> Expression:
        return apply("/", self, other)

    def __rtruediv__(self, other: float) -> Expression:
        return apply("/", other, self)

    def __pow__(self, other: float) -> Expression:
        return apply("^", self, other)

    def __le__(self, other: Expression) -> Condition:
        return Condition(demand=self, capacity=other)

    def __ge__(self, other: Expression) -> Condition:
        return Condition(demand=other, capacity=self, capacity_first=True)


@dataclass(frozen=True, slots=True)
class Constant(Expression):
    value: float
    symbol: str = ""

    def evaluate(self) -> float:
        return self.value


@dataclass(frozen=True, slots=True)
class Quantity(Expression):
    """A named value: an input, a table entry or the result of an earlier step."""

    name: str
    notation: str | Text
    value: float
    unit: Unit
    # Inputs and table entries are printed in full, results rounded.
    exact: bool = True

    def evaluate(self) -> float:
        return self.value * 10.0**self.unit.power

    @property
    def symbol(self) -> Symbol:
        return Symbol(self.notation)

    @property
    def printed(self) -> float:
        return self.value if self.exact else printed(self.value)

    @property
    def amount(self) -> Text:
        return self.unit.amount(self.printed)


@dataclass(frozen=True, slots=True)
class Operation(Expression):
    operator: str
    operands: tuple[Expression, ...]

    def evaluate(self) -> float:
        values = [operand.evaluate() for operand in self.operands]
        try:
            result = _OPERATORS[self.operator](*values)
        except ZeroDivisionError:
            raise DomainError(_("it divides by zero")) from None
        except OverflowError:
            result = math.inf
        if not math.isfinite(result):
            raise DomainError(_("the result is too large"))
        if result == 0 and self.operator in ("*", "/", "^") and all(values):
            raise DomainError(_("the result is too small"))
        return result


@dataclass(frozen=True, slots=True)
class Condition:
    """`demand <= capacity`, remembering which way round it was written."""

    demand: Expression
    capacity: Expression
    capacity_first: bool = False

    @property
    def holds(self) -> bool:
        return at_most(self.demand.evaluate(), self.capacity.evaluate())

    @property
    def utilisation(self) -> float:
        """Infinite where there is no capacity at all, as in a fit with a clearance."""
        if self.capacity.evaluate() <= 0 and not self.holds:
            return math.inf
        return (self.demand / self.capacity).evaluate()

    def __bool__(self) -> bool:
        return self.holds


PI = Constant(math.pi, "π")


def apply(name: str, *operands: Expression | float) -> Operation:
    nodes: list[Expression] = []
    for operand in operands:
        if name == "*" and isinstance(operand, Operation) and operand.operator == "*":
            nodes.extend(operand.operands)
        else:
            nodes.append(operand if isinstance(operand, Expression) else Constant(operand))
    return Operation(name, tuple(nodes))


def quantities_in(expression: Expression) -> Iterator[Quantity]:
    if isinstance(expression, Quantity):
        yield expression
    elif isinstance(expression, Operation):
        for operand in expression.operands:
            yield from quantities_in(operand)


def with_quantities(expression: Expression, change: Callable[[Quantity], Expression]) -> Expression:
    """The same tree with `change` applied to each of its quantities."""
    if isinstance(expression, Quantity):
        return change(expression)
    if isinstance(expression, Operation):
        operands = (with_quantities(operand, change) for operand in expression.operands)
        return Operation(expression.operator, tuple(operands))
    return expression


def sqrt(radicand: Expression) -> Expression:
    return apply("sqrt", radicand)


def cbrt(radicand: Expression) -> Expression:
    return apply("cbrt", radicand)


def absolute(value: Expression) -> Expression:
    return apply("abs", value)


def total(terms: Iterable[Expression]) -> Expression:
    """A sum over rows. It is written as Σ and the first term, so the terms must look alike."""
    return apply("sum", *terms)


def largest(*values: Expression | float) -> Expression:
    return apply("max", *values)


def smallest(*values: Expression | float) -> Expression:
    return apply("min", *values)


def rounded_up(count: Expression) -> Expression:
    """The next whole number. It must be the whole of its step's formula."""
    return apply("ceil", count)


def sin(degrees: Expression) -> Expression:
    return apply("sin", degrees)


def cos(degrees: Expression) -> Expression:
    return apply("cos", degrees)


def tan(degrees: Expression) -> Expression:
    return apply("tan", degrees)


def atan(ratio: Expression) -> Expression:
    """The angle in degrees."""
    return apply("atan", ratio)


def _sum(*terms: float) -> float:
    # Terms that cancel leave zero, not float noise to be printed or divided by.
    result = math.fsum(terms)
    return 0.0 if abs(result) < 1e-13 * max(map(abs, terms)) else result


def _power(base: float, exponent: float) -> float:
    if base < 0 and exponent % 1:
        raise DomainError(_("it takes the root of a negative number"))
    return float(base**exponent)


def _sine(degrees: float) -> float:
    # Exactly zero where it should be, so that dividing by it is an error and not 1e16.
    return 0.0 if degrees % 180 == 0 else math.sin(math.radians(degrees))


def _tangent(degrees: float) -> float:
    if degrees % 180 == 90:
        raise DomainError(_("a right angle has no tangent"))
    return _sine(degrees) / _sine(90 - degrees)


_OPERATORS: dict[str, Callable[..., float]] = {
    "+": _sum,
    "-": lambda first, second: _sum(first, -second),
    "sum": _sum,
    "max": max,
    "min": min,
    "abs": abs,
    "ceil": lambda count: math.ceil(count * (1 - NOISE)),
    "*": lambda *factors: math.prod(factors),
    "/": operator.truediv,
    "^": _power,
    "sqrt": lambda radicand: _power(radicand, 0.5),
    "cbrt": math.cbrt,
    "sin": _sine,
    "cos": lambda degrees: _sine(90 - degrees),
    "tan": _tangent,
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
}
