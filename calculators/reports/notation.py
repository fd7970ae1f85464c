"""Writes an expression tree as a formula or as its numbers. Brackets are decided here, once."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from itertools import zip_longest
from typing import Generic, Protocol, TypeVar

from calculators.engine.expressions import Constant, Expression, Operation, Quantity
from calculators.engine.numbers import (
    NO_BREAK_SPACE,
    TO_SUPERSCRIPT,
    displayed,
    power_of_ten,
    printed,
    significant,
    write_number,
)
from calculators.engine.operators import OPERATORS, Form
from calculators.engine.text import ENGLISH, Locale, Shown, joined, message_in
from calculators.engine.text import message as _
from calculators.engine.units import Unit

T = TypeVar("T")

_WORDS, _SUM, _PRODUCT, _FUNCTION, _ATOM = range(5)
_IN_WORDS = {"max": _("the larger of"), "min": _("the smaller of")}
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
        if _is_whole(exponent):
            return base + _raised(exponent)
        written = self.text(exponent)
        if not re.fullmatch(r"−?[\w.,]+", written):
            written = self.brackets(written)
        return f"{base}^{written}"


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


class InSentence(_Exponent):
    """Sets a formula on one line, to stand among words."""

    def operator(self, sign: str) -> Shown:
        return sign if sign == "·" else f" {sign} "

    def power(self, base: Shown, exponent: Shown) -> Shown:
        return (
            self.row(base, _raised(exponent))
            if _is_whole(exponent)
            else super().power(base, exponent)
        )


@dataclass(frozen=True)
class _Written(Generic[T]):
    form: T
    # How tightly it holds together.
    binding: int
    # It opens with a minus, so it needs brackets after another sign.
    is_signed: bool = False
    # It ends as `cos 30°` does, so a factor after it would read as part of the angle.
    is_open: bool = False


class Notation(Generic[T]):
    def __init__(self, typesetter: Typesetter[T], *, numbers: bool) -> None:
        self._set = typesetter
        self._numbers = numbers

    def write(self, expression: Expression) -> T:
        return self._written(expression).form

    def _operand(self, tree: Expression, binding: int, *, leads: bool = False) -> _Written[T]:
        written = self._written(tree)
        is_clear = written.binding >= binding and (leads or not written.is_signed)
        return written if is_clear else self._bracketed(written)

    def _bracketed(self, written: _Written[T]) -> _Written[T]:
        return _Written(self._set.brackets(written.form), _ATOM)

    def _written(self, expression: Expression) -> _Written[T]:
        match expression:
            case Constant(value, symbol):
                return (
                    _Written(self._set.text(symbol), _ATOM)
                    if symbol
                    else self._number(value, value)
                )
            case Quantity() if not self._numbers:
                return _Written(self._set.text(expression.symbol), _ATOM)
            case Quantity(unit=unit, displayed=value):
                if unit.scale != 1:
                    return self._number(value, _converted(value, unit))
                return self._number(value, unit.amount(value) if unit.label == "°" else value)
            case Operation(operator, operands):
                return self._operation(operator, operands)
        raise TypeError(expression)

    def _number(self, value: float, shown: Shown) -> _Written[T]:
        is_product = "·" in ENGLISH.plain(shown)
        return _Written(self._set.text(shown), _PRODUCT if is_product else _ATOM, value < 0)

    def _operation(self, name: str, operands: tuple[Expression, ...]) -> _Written[T]:
        first, last, typeset = operands[0], operands[-1], self._set
        form, sign = OPERATORS[name].form, OPERATORS[name].sign
        match form:
            case Form.SIGMA if not self._numbers:
                term = self._operand(first, _PRODUCT).form
                return _Written(typeset.row(typeset.text(sign), term), _PRODUCT)
            case Form.SIGMA if len(operands) > MOST_TERMS_WRITTEN:
                value = displayed(Operation(name, operands).evaluate())
                return self._number(value, value)
            case Form.SIGMA:
                return self._operation("+", operands) if operands[1:] else self._written(first)
            case Form.PREFIX:
                negated = self._operand(first, _PRODUCT).form
                return _Written(typeset.row(typeset.text(sign), negated), _SUM, is_signed=True)
            case Form.BARS:
                return _Written(
                    typeset.row(typeset.text(sign), self.write(first), typeset.text(sign)), _ATOM
                )
            case Form.TERMS:
                later = (self._operand(x, _SUM if name == "+" else _PRODUCT) for x in operands[1:])
                return self._chain([self._operand(first, _SUM, leads=True), *later], sign, _SUM)
            case Form.FACTORS:
                return self._chain(self._factors(operands), sign, _PRODUCT)
            case Form.FRACTION if typeset.two_dimensional:
                return _Written(typeset.fraction(self.write(first), self.write(last)), _PRODUCT)
            case Form.FRACTION:
                above = self._operand(first, _PRODUCT, leads=True)
                below = self._operand(last, _FUNCTION)
                fraction = typeset.fraction(above.form, below.form)
                return _Written(fraction, _PRODUCT, above.is_signed, below.is_open)
            case Form.POWER:
                base = self._operand(first, _ATOM).form
                return _Written(typeset.power(base, self._exponent(last)), _FUNCTION)
            case Form.ROOT:
                return _Written(typeset.root(self.write(first), cubic=sign == "∛"), _FUNCTION)
            case Form.FUNCTION:
                return self._function(name, operands)

    def _factors(self, operands: tuple[Expression, ...]) -> list[_Written[T]]:
        factors: list[_Written[T]] = []
        for operand, following in zip_longest(operands, operands[1:]):
            factor = self._operand(operand, _PRODUCT, leads=not factors)
            is_closed = following is None or (
                isinstance(following, Operation) and _needs_no_brackets(following.operator)
            )
            factors.append(self._bracketed(factor) if factor.is_open and not is_closed else factor)
        return factors

    def _chain(self, links: list[_Written[T]], sign: Shown, binding: int) -> _Written[T]:
        row = self._set.row(
            *_between(lambda: self._set.operator(str(sign)), [x.form for x in links])
        )
        return _Written(row, binding, links[0].is_signed, links[-1].is_open)

    def _function(self, name: str, operands: tuple[Expression, ...]) -> _Written[T]:
        typeset, arguments = self._set, [self._written(operand) for operand in operands]
        sign, forms = typeset.text(OPERATORS[name].sign), [x.form for x in arguments]
        # With numbers it stays a function, which is what a student types.
        if name in _IN_WORDS and not self._numbers:
            words = typeset.text(joined("", _IN_WORDS[name], " "))
            listed = _between(lambda: typeset.text(", "), forms[:-1])
            final = [typeset.text(joined("", " ", message_in("larger of", "and"), " "))] * bool(
                listed
            )
            return _Written(typeset.row(words, *listed, *final, forms[-1]), _WORDS)
        is_simple = arguments[0].binding == _ATOM and not arguments[0].is_signed
        if _needs_no_brackets(name) and is_simple:
            row = typeset.row(sign, typeset.text(NO_BREAK_SPACE), forms[0])
            return _Written(row, _FUNCTION, is_open=True)
        inner = typeset.row(*_between(lambda: typeset.text("; "), forms))
        return _Written(typeset.row(sign, typeset.brackets(inner)), _FUNCTION)

    def _exponent(self, exponent: Expression) -> Shown:
        if isinstance(exponent, Constant):
            return exponent.symbol or exponent.value
        return Notation(_Exponent(), numbers=self._numbers).write(exponent)


def _needs_no_brackets(name: str) -> bool:
    """A sine or a logarithm of one letter or number."""
    operator = OPERATORS[name]
    return operator.form is Form.FUNCTION and operator.takes is not None and name != "exp"


def _between(separator: Callable[[], T], parts: list[T]) -> list[T]:
    return [piece for part in parts for piece in (separator(), part)][1:]


def _is_whole(exponent: Shown) -> bool:
    return bool(re.fullmatch("[0-9]+", ENGLISH.plain(exponent)))


def _raised(exponent: Shown) -> str:
    return ENGLISH.plain(exponent).translate(TO_SUPERSCRIPT)


def _converted(value: float, unit: Unit) -> Shown:
    """With the factors that bring it to the working unit: 250·10³, but 7·10⁶ for 7000·10³."""
    in_full = significant(value * unit.scale, 12)
    is_merged = unit.factor == 1 and unit.power > 0 and abs(value) >= 1000
    if not value or (is_merged and "·" in write_number(in_full)):
        return in_full
    factor: list[Shown] = [printed(unit.factor, 6)] if unit.factor != 1 else []
    return joined("·", value, *factor, *[power_of_ten(unit.power)] * bool(unit.power))
