"""Writes an expression tree as a formula or as its numbers. Brackets are decided here, once."""

import re
from typing import Generic, Protocol, TypeVar

from calculators.engine.expressions import Constant, Expression, Operation, Quantity
from calculators.engine.numbers import power_of_ten, printed, write_number
from calculators.engine.operators import OPERATORS, Form
from calculators.engine.text import Locale, Shown, joined
from calculators.engine.units import Unit

T = TypeVar("T")

_SUM, _PRODUCT, _FUNCTION, _ATOM = range(4)
# A longer sum would run off the page; its terms stand in a table above it.
MOST_TERMS_WRITTEN = 6


class Typesetter(Protocol[T]):
    # True if a fraction bar or a radical shows by itself how far it reaches.
    two_dimensional: bool

    def text(self, shown: Shown) -> T: ...
    def row(self, *parts: T) -> T: ...
    def operator(self, sign: str) -> T: ...
    def brackets(self, inner: T) -> T: ...
    def fraction(self, numerator: T, denominator: T) -> T: ...
    def root(self, radicand: T, *, cubic: bool) -> T: ...
    def power(self, base: T, exponent: Shown) -> T: ...


class PlainText:
    """For the command line, the API and screen readers."""

    two_dimensional = False

    def __init__(self, locale: Locale) -> None:
        self._locale = locale

    def text(self, shown: Shown) -> str:
        return self._locale.plain(shown)

    def row(self, *parts: str) -> str:
        return "".join(parts)

    def operator(self, sign: str) -> str:
        return sign if sign == "·" else f" {sign} "

    def brackets(self, inner: str) -> str:
        return f"({inner})"

    def fraction(self, numerator: str, denominator: str) -> str:
        return f"{numerator} / {denominator}"

    def root(self, radicand: str, *, cubic: bool) -> str:
        return f"{'∛' if cubic else '√'}({radicand})"

    def power(self, base: str, exponent: Shown) -> str:
        written = self.text(exponent)
        if not re.fullmatch(r"−?[\w.,]+", written):
            written = self.brackets(written)
        return base + {"2": "²", "3": "³"}.get(written, f"^{written}")


class _Exponent:
    """Sets an exponent on one line, for another typesetter to raise."""

    two_dimensional = False

    def text(self, shown: Shown) -> Shown:
        return shown

    def row(self, *parts: Shown) -> Shown:
        return joined("", *parts)

    def operator(self, sign: str) -> Shown:
        return sign

    def brackets(self, inner: Shown) -> Shown:
        return self.row("(", inner, ")")

    def fraction(self, numerator: Shown, denominator: Shown) -> Shown:
        return self.row(numerator, "/", denominator)

    def root(self, radicand: Shown, *, cubic: bool) -> Shown:
        return self.row("∛" if cubic else "√", self.brackets(radicand))

    def power(self, base: Shown, exponent: Shown) -> Shown:
        return self.row(base, "^", self.brackets(exponent))


class Notation(Generic[T]):
    def __init__(self, typesetter: Typesetter[T], *, numbers: bool) -> None:
        self._set = typesetter
        self._numbers = numbers

    def write(self, expression: Expression) -> T:
        return self._written(expression)[0]

    def _operand(self, expression: Expression, binding: int) -> T:
        written, own_binding = self._written(expression)
        return written if own_binding >= binding else self._set.brackets(written)

    def _written(self, expression: Expression) -> tuple[T, int]:
        """The written form, and how tightly it holds together."""
        match expression:
            case Constant(value, symbol):
                return (self._set.text(symbol), _ATOM) if symbol else self._number(value, value)
            case Quantity() if not self._numbers:
                return self._set.text(expression.symbol), _ATOM
            case Quantity(unit=unit, printed=value):
                if unit.scale != 1:
                    return self._number(value, joined("·", value, *_conversion(unit)))
                return self._number(value, unit.amount(value) if unit.label == "°" else value)
            case Operation(operator, operands):
                return self._operation(operator, operands)
        raise TypeError(expression)

    def _number(self, value: float, shown: Shown) -> tuple[T, int]:
        written = self._set.text(shown)
        if value < 0:
            return self._set.brackets(written), _ATOM
        is_product = "·" in (write_number(value) if shown is value else str(shown))
        return written, _PRODUCT if is_product else _ATOM

    def _operation(self, name: str, operands: tuple[Expression, ...]) -> tuple[T, int]:
        first, last, typeset = operands[0], operands[-1], self._set
        form, sign = OPERATORS[name].form, OPERATORS[name].sign
        match form:
            case Form.SIGMA if not self._numbers:
                return typeset.row(typeset.text(sign), self._operand(first, _PRODUCT)), _PRODUCT
            case Form.SIGMA if len(operands) > MOST_TERMS_WRITTEN:
                value = printed(Operation(name, operands).evaluate())
                return self._number(value, value)
            case Form.SIGMA:
                return self._operation("+", operands) if operands[1:] else self._written(first)
            case Form.PREFIX:
                return typeset.row(typeset.text(sign), self._operand(first, _PRODUCT)), _SUM
            case Form.BARS:
                return typeset.row(typeset.text(sign), self.write(first), typeset.text(sign)), _ATOM
            case Form.TERMS | Form.FACTORS:
                binding = _PRODUCT if form is Form.FACTORS else _SUM
                parts = [self._operand(first, binding)]
                for operand in operands[1:]:
                    needed = _SUM if name == "+" else _PRODUCT
                    parts += [typeset.operator(str(sign)), self._operand(operand, needed)]
                return typeset.row(*parts), binding
            case Form.FRACTION if typeset.two_dimensional:
                return typeset.fraction(self.write(first), self.write(last)), _PRODUCT
            case Form.FRACTION:
                above, below = self._operand(first, _PRODUCT), self._operand(last, _FUNCTION)
                return typeset.fraction(above, below), _PRODUCT
            case Form.POWER:
                return typeset.power(self._operand(first, _ATOM), self._exponent(last)), _FUNCTION
            case Form.ROOT:
                return typeset.root(self.write(first), cubic=sign == "∛"), _FUNCTION
            case Form.FUNCTION:
                parts = [part for x in operands for part in (typeset.text("; "), self.write(x))]
                arguments = typeset.brackets(typeset.row(*parts[1:]))
                return typeset.row(typeset.text(sign), arguments), _FUNCTION

    def _exponent(self, exponent: Expression) -> Shown:
        if isinstance(exponent, Constant):
            return exponent.symbol or exponent.value
        return Notation(_Exponent(), numbers=self._numbers).write(exponent)


def _conversion(unit: Unit) -> list[Shown]:
    """The factors that bring a number in this unit to the working unit."""
    factor: list[Shown] = [printed(unit.factor, 6)] if unit.factor != 1 else []
    return [*factor, power_of_ten(unit.power)] if unit.power else factor
