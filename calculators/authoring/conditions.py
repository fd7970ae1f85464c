"""Conditions: comparisons of quantities or of words, joined by "and" and "or"."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from calculators.authoring import names
from calculators.authoring.dimensions import Term, alike, common_powers
from calculators.authoring.errors import Fault
from calculators.authoring.formulas import Formulas
from calculators.authoring.habits import refuse_habits
from calculators.authoring.keywords import any_of
from calculators.authoring.parsing import parse
from calculators.authoring.scope import Env
from calculators.authoring.tables import fold
from calculators.authoring.units import NUMBER, usual_unit
from calculators.engine.expressions import Condition, Quantity
from calculators.engine.numbers import displayed
from calculators.engine.text import Shown, joined
from calculators.engine.text import message as _
from calculators.engine.units import Unit

INEQUALITY = re.compile("[≤≥⩽⩾<>]")
_RELATION = re.compile("(<=|>=|!=|<>|==|[≤≥⩽⩾<>=≠])")
_SIGNS = {"<=": "≤", "⩽": "≤", ">=": "≥", "⩾": "≥", "!=": "≠", "<>": "≠", "==": "="}
_OPPOSITE = {"≤": ">", "<": "≥", "≥": "<", ">": "≤", "=": "≠", "≠": "="}
_MOST_COMPARISONS = 20


@dataclass(frozen=True)
class Comparison:
    left: Term
    sign: str
    right: Term
    unit: Unit
    # Each side as it was typed.
    written: tuple[str, str]

    def condition(self, env: Env) -> Condition:
        left, right, strict = self.left.build(env), self.right.build(env), self.sign in "<>"
        if self.sign in "≥>":
            return Condition(right, left, capacity_first=True, strict=strict)
        return Condition(left, right, strict=strict)

    def holds(self, env: Env) -> bool:
        condition = self.condition(env)
        if self.sign not in "=≠":
            return condition.holds
        is_equal = condition.holds and Condition(condition.capacity, condition.demand).holds
        return is_equal == (self.sign == "=")

    def with_numbers(self, env: Env) -> Shown:
        sides = []
        for term, written in zip((self.left, self.right), self.written, strict=True):
            tree = term.build(env)
            amount = self.unit.amount(displayed(tree.value_in(self.unit)))
            symbol = tree.symbol if isinstance(tree, Quantity) else written
            sides.append(amount if term.constant is not None else joined(" = ", symbol, amount))
        return joined(f" {self.sign if self.holds(env) else _OPPOSITE[self.sign]} ", *sides)


@dataclass(frozen=True)
class WordTest:
    name: str
    written: str
    sign: str
    word: str

    def holds(self, env: Env) -> bool:
        return (fold(str(env[self.name])) == fold(self.word)) == (self.sign == "=")

    def with_numbers(self, env: Env) -> Shown:
        return joined(": ", self.written, str(env[self.name]))


@dataclass(frozen=True)
class Test:
    # It holds if all of any one of these do.
    alternatives: Sequence[Sequence[Comparison | WordTest]]

    def holds(self, env: Env) -> bool:
        return any(all(part.holds(env) for part in parts) for parts in self.alternatives)

    def grounds(self, env: Env) -> list[Shown]:
        """The comparisons that decide it, with their numbers."""
        for parts in self.alternatives:
            if all(part.holds(env) for part in parts):
                return [part.with_numbers(env) for part in parts]
        failing = (next(p for p in parts if not p.holds(env)) for parts in self.alternatives)
        return [part.with_numbers(env) for part in failing]

    def inequalities(self) -> list[list[Comparison]]:
        """For a check or a pick, which show how near the limit is."""
        parts = [part for parts in self.alternatives for part in parts]
        if not all(isinstance(part, Comparison) and part.sign not in "=≠" for part in parts):
            raise Fault(_("Only ≤, ≥, < and > can stand here."))
        return [[p for p in parts if isinstance(p, Comparison)] for parts in self.alternatives]


def read_test(text: str, formulas: Formulas) -> Test:
    if len(_RELATION.findall(text)) > _MOST_COMPARISONS:
        raise Fault(_("This formula is too long. Split it into several lines."))
    return Test(
        [
            [part for piece in _divided(alternative, "and") for part in _parts(piece, formulas)]
            for alternative in _divided(text, "or")
        ]
    )


def _divided(text: str, conjunction: str) -> list[str]:
    """The Ukrainian і may be a name too, so it divides only between two comparisons."""
    pieces, start = [], 0
    for found in re.finditer(rf",?\s{any_of(conjunction)}\s", text):
        before, after = text[start : found.start()], text[found.end() :]
        is_whole = not re.search(r"[-+−·*/(≤≥<>=]$", before.strip())
        if _RELATION.search(before) and _RELATION.search(after) and is_whole:
            pieces.append(before)
            start = found.end()
    return [*pieces, text[start:]]


def _parts(text: str, formulas: Formulas) -> Sequence[Comparison | WordTest]:
    pieces = [piece.strip() for piece in _RELATION.split(text)]
    sides, signs = pieces[::2], [_SIGNS.get(sign, sign) for sign in pieces[1::2]]
    if not signs:
        raise Fault(_("“{text}” is not a condition: it compares nothing.", text=text.strip()[:60]))
    name = formulas.scope.known.get(names.stored(sides[0]))
    if name and name.unit is None and signs in (["="], ["≠"]):
        if fold(sides[1]) not in map(fold, name.words):
            refusal = _("“{text}” is not one of: {options}.", options=", ".join(name.words[:30]))
            raise Fault(refusal.fill(text=sides[1][:60]))
        return [WordTest(name.stored, name.written, signs[0], sides[1])]
    nodes = [parse(side, formulas.scope) for side in sides]
    terms = [formulas.term(node) for node in nodes]
    if formulas.is_empirical:
        unit = NUMBER
    else:
        for node in nodes:
            refuse_habits(node, NUMBER, formulas.scope)
        terms = alike(terms, formulas.scope.language)
        powers = common_powers(terms)
        own = [formulas.unit, *(term.unit for term in terms)]
        unit = next((u for u in own if u and u.dimension.powers == powers), usual_unit(powers))
    return [
        Comparison(left, sign, right, unit, written)
        for (left, right), sign, written in zip(
            pairwise(terms), signs, pairwise(sides), strict=True
        )
    ]
