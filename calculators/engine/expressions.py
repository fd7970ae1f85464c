"""Arithmetic on quantities builds a tree, which gives the value, the formula and the numbers."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from calculators.engine.dimensions import Powers
from calculators.engine.errors import DomainError
from calculators.engine.numbers import at_most, displayed, displayed_down, displayed_up, printed
from calculators.engine.operators import OPERATORS, alike, expect
from calculators.engine.text import Symbol, Text
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, Unit


class Expression:
    __slots__ = ()

    def evaluate(self) -> float:
        """The value in working units: always finite, or a DomainError."""
        raise NotImplementedError

    def value_in(self, unit: Unit) -> float:
        return self.evaluate() / unit.scale

    @property
    def powers(self) -> Powers | None:
        """Its dimension. None fits anywhere, as the number does in `l + 15`."""
        return None

    @property
    def is_bare_number(self) -> bool:
        return next(quantities_in(self), None) is None

    def through(self, function: str) -> Expression:
        return apply(function, self)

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

    def __pow__(self, other: Expression | float) -> Expression:
        return apply("^", self, other)

    def __rpow__(self, other: float) -> Expression:
        return apply("^", other, self)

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

    @property
    def is_bare_number(self) -> bool:
        return True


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
        return self.value * self.unit.scale

    @property
    def powers(self) -> Powers | None:
        return self.unit.dimension.powers

    @property
    def is_bare_number(self) -> bool:
        return False

    @property
    def symbol(self) -> Symbol:
        return Symbol(self.notation)

    @property
    def printed(self) -> float:
        return self.value if self.exact else printed(self.value)

    @property
    def displayed(self) -> float:
        return self.printed if self.exact or self.unit is COUNT else displayed(self.value)

    @property
    def amount(self) -> Text:
        return self.unit.amount(self.displayed)

    @property
    def as_a_minimum(self) -> Text:
        """Rounded up, so that the printed value passes the check."""
        return self.unit.amount(displayed_up(self.value))

    @property
    def as_a_maximum(self) -> Text:
        return self.unit.amount(displayed_down(self.value))


@dataclass(frozen=True, slots=True)
class Operation(Expression):
    """Built by `apply`, which checks dimensions. Built directly, it may be a student's slip."""

    operator: str
    operands: tuple[Expression, ...]
    powers: Powers | None = field(default=None, compare=False, repr=False)

    def evaluate(self) -> float:
        values = [operand.evaluate() for operand in self.operands]
        try:
            result = OPERATORS[self.operator].evaluate(*values)
        except ZeroDivisionError:
            raise DomainError(_("it divides by zero")) from None
        except OverflowError:
            result = math.inf
        if not math.isfinite(result):
            raise DomainError(_("the result is too large"))
        if result == 0 and self.operator in ("*", "/", "^") and all(values):
            raise DomainError(_("the result is too small"))
        return result

    def operand_for(self, result: Expression, place: int) -> Expression | None:
        """The formula of the operand at `place` that gives this result; None if there is none."""
        inverse = OPERATORS[self.operator].inverse
        return inverse(result, self.operands, place) if inverse else None


@dataclass(frozen=True, slots=True)
class Condition:
    """`demand <= capacity`, remembering which way round it was written."""

    demand: Expression
    capacity: Expression
    capacity_first: bool = False
    # With `<` in place of `<=`.
    strict: bool = False

    def __post_init__(self) -> None:
        alike((self.demand, self.capacity))

    @property
    def holds(self) -> bool:
        demand, capacity = self.demand.evaluate(), self.capacity.evaluate()
        return not at_most(capacity, demand) if self.strict else at_most(demand, capacity)

    @property
    def utilisation(self) -> float:
        """Infinite where there is no capacity at all, as in a fit with a clearance."""
        if self.capacity.evaluate() <= 0 and not self.holds:
            return math.inf
        if self.capacity.evaluate() == 0:
            return 0.0
        return (self.demand / self.capacity).evaluate()

    def __bool__(self) -> bool:
        return self.holds


PI = Constant(math.pi, "π")


def apply(name: str, *operands: Expression | float) -> Operation:
    trees = [x if isinstance(x, Expression) else Constant(x) for x in operands]
    nodes = trees
    if name == "*":
        nodes = []
        for x in trees:
            nodes += x.operands if isinstance(x, Operation) and x.operator == "*" else (x,)
    return Operation(name, tuple(nodes), OPERATORS[name].dimension(trees))


def quantities_in(expression: Expression) -> Iterator[Quantity]:
    waiting = [expression]
    while waiting:
        node = waiting.pop()
        if isinstance(node, Quantity):
            yield node
        elif isinstance(node, Operation):
            waiting += node.operands[::-1]


def operations_in(expression: Expression) -> Iterator[Operation]:
    if isinstance(expression, Operation):
        yield expression
        for operand in expression.operands:
            yield from operations_in(operand)


def check_in_full(formula: Expression, unit: Unit) -> None:
    """Sums and comparisons are always checked. This adds functions' arguments and the result."""
    for operation in operations_in(formula):
        expect(OPERATORS[operation.operator].takes, operation.operands[-1])
    expect(unit.dimension.powers, formula)


def with_quantities(expression: Expression, change: Callable[[Quantity], Expression]) -> Expression:
    """The same tree with `change` applied to each of its quantities."""
    if isinstance(expression, Quantity):
        return change(expression)
    if isinstance(expression, Operation):
        operands = (with_quantities(operand, change) for operand in expression.operands)
        return Operation(expression.operator, tuple(operands))
    return expression


def empirical(formula: Expression) -> Expression:
    """A rule of thumb whose numbers hide units, such as 6·√t in millimetres. It fits anywhere."""
    assert isinstance(formula, Operation), "a quantity has its own unit"
    return Operation(formula.operator, formula.operands)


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
    """The next whole number."""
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
