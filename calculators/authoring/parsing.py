"""Reads a formula as it is written by hand. What a run of letters means depends on the names."""

import re
from dataclasses import dataclass

from calculators.authoring import names
from calculators.authoring.errors import Edit, Fault
from calculators.authoring.keywords import FUNCTIONS
from calculators.authoring.scope import Scope
from calculators.authoring.tables import table_for
from calculators.authoring.units import factors_at, unit_of
from calculators.engine.numbers import FROM_SUPERSCRIPT, SUPERSCRIPTS
from calculators.engine.text import message as _

MOST_LEVELS = 50
MOST_PARTS = 200
_NUMBER = re.compile(r"(?:[1-9][0-9]{0,2}(?: [0-9]{3})+(?![0-9])|[0-9]+)(?:[.,][0-9]+)?")
_EXPONENT = re.compile(r"[eE][-+−]?[0-9]{1,2}(?![0-9.,])")
_LETTERS = re.compile(rf"(?:{names.NAME})(?:\[{names.PLAIN_NAME}\]{names.PART}*){{0,9}}")
_RAISED = re.compile(f"[{SUPERSCRIPTS}]+")
_KEYS = re.compile(rf"\s*\(\s*({names.NAME}(?:\s*;\s*{names.NAME}){{0,5}})\s*\)")
_MINUTES = re.compile(r"°\s?([0-9]{1,2})[′']")
_TIMES, _MINUS = "·⋅∙•*×", "-−–—"
_PI = ("π", "pi")


@dataclass(frozen=True)
class Node:
    # An operator, or: number, measure, name, pi, lookup.
    kind: str
    # As typed; for a measure, its unit; for a look-up, its column.
    text: str = ""
    children: tuple["Node", ...] = ()
    value: float = 0


def parse(text: str, scope: Scope) -> Node:
    return _Parser(text, scope).whole()


class _Parser:
    def __init__(self, text: str, scope: Scope) -> None:
        self._text, self._scope, self._at = text, scope, 0
        self._level = self._parts = self._bars = 0
        # Where a run of letters divides into names: the end of the name that starts at each place.
        self._ends: dict[int, int] = {}

    def whole(self) -> Node:
        node = self._sum()
        if rest := self._text[self._at :].strip():
            if rest[0] == ")":
                raise Fault(_("A bracket is closed that was not opened."))
            raise self._unexpected()
        return node

    def _unexpected(self) -> Fault:
        rest = self._text[self._at :].strip()
        if not rest:
            return Fault(_("The formula breaks off: a number or a name is missing."))
        if rest[0] == "," and self._level:
            cure = Edit(_("Write {text}", text=";"), rest, ";" + rest[1:])
            return Fault(_("Divide arguments with “;”, since a comma may be decimal."), cure)
        return Fault(_("The formula cannot be read from “{text}” on.", text=rest[:30]))

    def _peek(self) -> str:
        while self._text[self._at : self._at + 1] == " ":
            self._at += 1
        return self._text[self._at : self._at + 1]

    def _take(self, signs: str) -> bool:
        if is_there := bool(self._peek()) and self._peek() in signs:
            self._at += 1
        return is_there

    def _count(self) -> None:
        self._parts += 1
        if self._parts > MOST_PARTS:
            raise Fault(_("This formula is too long. Split it into several lines."))

    def _sum(self) -> Node:
        node = self._signed()
        while self._peek() and self._peek() in "+" + _MINUS:
            operator = "+" if self._peek() == "+" else "-"
            self._at += 1
            node = Node(operator, children=(node, self._signed()))
        return node

    def _signed(self) -> Node:
        if self._take(_MINUS):
            return Node("neg", children=(self._product(),))
        self._take("+")
        return self._product()

    def _product(self) -> Node:
        node = self._run()
        while True:
            if self._take(_TIMES):
                node = Node("*", children=(node, self._run()))
            elif self._take("/"):
                start = self._at
                divisor = self._power()
                if self._is_at_a_factor():
                    raise self._ambiguous(start)
                node = Node("/", children=(node, divisor))
            else:
                return node

    def _ambiguous(self, start: int) -> Fault:
        middle = self._at
        self._run()
        first, rest = self._text[start:middle].strip(), self._text[middle : self._at].strip()
        old = self._text[start - 1 : self._at].strip()
        under, beside = f"{old[0]}({old[1:].strip()})", f"{old[0]}{first}·{rest}"
        return Fault(
            _("“{text}” can be read in two ways. Write {one} or {other}.", text=old).fill(
                one=under, other=beside
            ),
            *(Edit(_("Write {text}", text=new), old, new) for new in (under, beside)),
        )

    def _run(self, *, until_a_function: bool = False) -> Node:
        """Factors with no sign between them."""
        factors = [self._power()]
        while self._is_at_a_factor() and not (until_a_function and self._function()):
            factors.append(self._power())
        return Node("*", children=tuple(factors)) if factors[1:] else factors[0]

    def _is_at_a_factor(self) -> bool:
        sign = self._peek()
        is_opening = bool(sign) and sign in "(√∛" + "|" * (not self._bars)
        return is_opening or _LETTERS.match(self._text, self._at) is not None

    def _power(self, *, may_have_a_unit: bool = True) -> Node:
        self._count()
        if self._take(_MINUS):
            return Node("neg", children=(self._power(may_have_a_unit=may_have_a_unit),))
        self._peek()
        start, base = self._at, self._atom()
        is_number = base.kind == "number" and self._text[start] != "("
        if exponent := self._exponent():
            base = Node("^", self._text[start : self._at].strip(), (base, exponent))
        return self._with_unit(base) if is_number and may_have_a_unit else base

    def _exponent(self) -> Node | None:
        if raised := _RAISED.match(self._text, self._at):
            digits = raised[0].translate(FROM_SUPERSCRIPT)
            if not re.fullmatch("[-+]?[0-9]{1,3}", digits):
                raise self._unexpected()
            self._at = raised.end()
            return Node("number", digits, value=int(digits))
        if sign := re.compile(r" *(?:\^|\*\*)").match(self._text, self._at):
            self._at = sign.end()
            return self._power(may_have_a_unit=False)
        return None

    def _with_unit(self, number: Node) -> Node:
        if number.kind == "number" and (minutes := _MINUTES.match(self._text, self._at)):
            self._at = minutes.end()
            angle = Node("number", number.text, value=number.value + int(minutes[1]) / 60)
            return Node("measure", "°", (angle,))
        is_spaced = self._text[self._at : self._at + 1] == " "
        start = self._at + is_spaced
        factors = factors_at(self._text, start)
        letters = _LETTERS.match(self._text, start)
        if not factors or self._function(start):
            return number
        if not is_spaced and letters and self._splits(letters[0], letters.end()):
            return number
        if names.stored(factors[0][1]) in self._scope:
            old = f"{number.text} {factors[0][1]}"
            new = old.replace(" ", "·")
            raise Fault(
                _(
                    "In “{text}”, {name} may be a unit or your name. Write {product} for the "
                    "product, or spell the unit another way.",
                    text=old,
                    name=factors[0][1],
                    product=new,
                ),
                Edit(_("Write {text}", text=new), old, new),
            )
        # In `15 мм·h` the h is the author's.
        end = factors[0].end()
        for factor in factors[1:]:
            if names.stored(factor[1]) in self._scope or names.stored(factor[0][1:]) in self._scope:
                break
            end = factor.end()
        if unit_of(self._text[start:end]) is None:
            return number
        self._at = end
        return Node("measure", self._text[start:end], (number,))

    def _atom(self) -> Node:
        sign, start = self._peek(), self._at
        if number := _NUMBER.match(self._text, start):
            return self._number(number)
        if sign == "(":
            (inner,) = self._bracketed(most=1)
            return inner
        if self._take("√∛"):
            is_bracketed = self._peek() == "("
            radicand = self._atom() if is_bracketed else self._power()
            if not is_bracketed and self._is_at_a_factor():
                raise self._ambiguous(start + 1)
            return Node("sqrt" if sign == "√" else "cbrt", children=(radicand,))
        if self._take("|"):
            self._count()
            self._bars += 1
            inner = self._sum()
            self._bars -= 1
            if not self._take("|"):
                raise Fault(_("A bar, |, is opened and not closed."))
            return Node("abs", children=(inner,))
        if function := self._function():
            return self._call(function)
        if _LETTERS.match(self._text, start):
            return self._name()
        raise self._unexpected()

    def _number(self, digits: re.Match[str]) -> Node:
        self._at = digits.end()
        exponent = _EXPONENT.match(self._text, self._at)
        if exponent and exponent[0][0] not in self._scope and exponent[0] not in self._scope:
            self._at = exponent.end()
        text = self._text[digits.start() : self._at]
        value = float(text.replace(" ", "").replace(",", ".").replace("−", "-"))
        if value and not 1e-15 <= value <= 1e15:
            raise Fault(_("This number is too large or too small to calculate with."))
        return Node("number", text, value=value)

    def _bracketed(self, most: int) -> list[Node]:
        self._at += 1
        self._level += 1
        if self._level > MOST_LEVELS:
            raise Fault(_("Brackets may go {limit} levels deep at most.", limit=MOST_LEVELS))
        bars, self._bars = self._bars, 0
        arguments = [self._sum()]
        while len(arguments) < most and self._take(";"):
            arguments.append(self._sum())
        if not self._take(")"):
            if self._peek():
                raise self._unexpected()
            cure = Edit(_("Close it at the end"), self._text, self._text + ")")
            raise Fault(_("A bracket is opened and not closed."), cure)
        self._level, self._bars = self._level - 1, bars
        return arguments

    def _function(self, start: int | None = None) -> str:
        start = self._at if start is None else start
        if start not in self._ends and (letters := _LETTERS.match(self._text, start)):
            if letters[0].casefold() in FUNCTIONS and names.stored(letters[0]) not in self._scope:
                return letters[0]
            # As in `tgψ` and `cos30°`.
            glued = re.match("(?:arc)?(?:sin|cos|c?tg|tan|cot)|ln|lg", letters[0])
            if glued and glued[0] in FUNCTIONS and not self._splits(letters[0], letters.end()):
                return glued[0]
        return ""

    def _call(self, spelling: str) -> Node:
        self._at += len(spelling)
        operator, exponent = FUNCTIONS[spelling.casefold()], None
        if _RAISED.match(self._text, self._at):
            exponent = self._exponent()
        most = MOST_PARTS if operator in ("min", "max", "mean") else 1 + operator.endswith("_to")
        if self._peek() == "(":
            arguments = self._bracketed(most)
        else:
            arguments = [self._run(until_a_function=True)]
        call = Node(operator, spelling, tuple(arguments))
        return Node("^", children=(call, exponent)) if exponent else call

    def _name(self) -> Node:
        start = self._at
        if start not in self._ends:
            letters = _LETTERS.match(self._text, start)
            assert letters
            self._divide(letters)
        self._at = self._ends[start]
        written = self._text[start : self._at]
        if keys := self._keys_after(written, self._at):
            self._at = keys.end()
            arguments = (Node("name", key.strip()) for key in keys[1].split(";"))
            return Node("lookup", written, tuple(arguments))
        return Node("pi" if written in _PI else "name", written)

    def _keys_after(self, column: str, at: int) -> re.Match[str] | None:
        keys = _KEYS.match(self._text, at)
        if not keys:
            return None
        arguments = [names.stored(key.strip()) for key in keys[1].split(";")]
        return keys if table_for(self._scope, names.stored(column), arguments) else None

    def _divide(self, letters: re.Match[str]) -> None:
        ways = self._splits(letters[0], letters.end())
        if not ways:
            keys = _KEYS.match(self._text, letters.end())
            for key in map(str.strip, keys[1].split(";") if keys else ()):
                if names.stored(key) not in self._scope:
                    raise self._scope.unknown(key)
            raise self._scope.unknown(letters[0])
        if ways[1:]:
            one, other = ("·".join(way) for way in ways)
            raise Fault(
                _("“{text}” can be read in two ways. Write {one} or {other}.").fill(
                    text=letters[0], one=one, other=other
                ),
                *(Edit(_("Write {text}", text=new), letters[0], new) for new in (one, other)),
            )
        at = letters.start()
        for piece in ways[0]:
            self._ends[at] = at + len(piece)
            at += len(piece)

    def _splits(self, letters: str, end: int) -> list[list[str]]:
        """Up to two ways in which it is a product of names. A whole name is the only way."""

        def is_known(piece: str, is_last: bool) -> bool:
            if piece in _PI or names.stored(piece) in self._scope:
                return True
            return is_last and self._keys_after(piece, end) is not None

        if len(letters) > 3 * names.LONGEST_NAME:
            return []
        if is_known(letters, True):
            return [[letters]]
        ways: dict[int, list[list[str]]] = {len(letters): [[]]}
        for start in reversed(range(len(letters))):
            ways[start] = [
                [letters[start:stop], *rest]
                for stop in range(start + 1, min(len(letters), start + names.LONGEST_NAME) + 1)
                if ways[stop] and is_known(letters[start:stop], stop == len(letters))
                for rest in ways[stop]
            ][:2]
        return ways[0]
