"""Writes an expression tree as a formula or as its numbers. Brackets are decided here, once."""

from typing import Generic, Protocol, TypeVar

from calculators.engine.expressions import Constant, Expression, Operation, Quantity
from calculators.engine.numbers import power_of_ten, printed, write_number
from calculators.engine.text import Locale, Shown, joined
from calculators.engine.text import message as _

T = TypeVar("T")

_SUM, _PRODUCT, _FUNCTION, _ATOM = range(4)
_SIGNS = {"+": "+", "-": "−", "*": "·"}
_FUNCTION_NAMES: dict[str, Shown] = {"tan": _("tan"), "atan": _("arctan")}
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
        return base + {"2": "²", "3": "³"}.get(written, f"^{written}")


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
                if unit.power:
                    return self._number(value, joined("·", value, power_of_ten(unit.power)))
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

    def _operation(self, operator: str, operands: tuple[Expression, ...]) -> tuple[T, int]:
        first, last, typeset = operands[0], operands[-1], self._set
        match operator:
            case "sum" if not self._numbers:
                return typeset.row(typeset.text("Σ"), self._operand(first, _PRODUCT)), _PRODUCT
            case "sum" if len(operands) > MOST_TERMS_WRITTEN:
                value = printed(Operation(operator, operands).evaluate())
                return self._number(value, value)
            case "sum":
                return self._operation("+", operands) if operands[1:] else self._written(first)
            case "ceil":
                return self._written(first)
            case "abs":
                return typeset.row(typeset.text("|"), self.write(first), typeset.text("|")), _ATOM
            case "max" | "min":
                parts = [part for x in operands for part in (typeset.text("; "), self.write(x))]
                listed = typeset.brackets(typeset.row(*parts[1:]))
                return typeset.row(typeset.text(operator), listed), _FUNCTION
            case "+" | "-" | "*":
                binding = _PRODUCT if operator == "*" else _SUM
                parts = [self._operand(first, binding)]
                for operand in operands[1:]:
                    needed = _SUM if operator == "+" else _PRODUCT
                    parts += [typeset.operator(_SIGNS[operator]), self._operand(operand, needed)]
                return typeset.row(*parts), binding
            case "/" if typeset.two_dimensional:
                return typeset.fraction(self.write(first), self.write(last)), _PRODUCT
            case "/":
                above, below = self._operand(first, _PRODUCT), self._operand(last, _FUNCTION)
                return typeset.fraction(above, below), _PRODUCT
            case "^":
                return typeset.power(self._operand(first, _ATOM), last.evaluate()), _FUNCTION
            case "sqrt" | "cbrt":
                return typeset.root(self.write(first), cubic=operator == "cbrt"), _FUNCTION
        name = typeset.text(_FUNCTION_NAMES.get(operator, operator))
        return typeset.row(name, typeset.brackets(self.write(first))), _FUNCTION
