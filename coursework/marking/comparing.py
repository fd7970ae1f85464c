"""Finds where a student's working departs from the formula: in a number, or in its form."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeAlias

from calculators.engine.errors import DomainError
from calculators.engine.expressions import (
    Constant,
    Expression,
    Operation,
    Quantity,
    quantities_in,
    with_quantities,
)
from calculators.engine.solution import Formula, Solution
from calculators.engine.text import message as _
from coursework.marking.marks import Fault
from coursework.marking.slips import Slip, miscalculated
from coursework.marking.stand_ins import stand_ins

# Relative. A number at three figures, and a value whose numbers are already the student's.
_SAME_NUMBER, _SAME_VALUE = 0.0051, 0.003
_FIRST_SLIPS_TRIED = 3
_MOST_REPLACEMENTS = 36
_MOST_UNFOLDED = 12
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}

# For each number, and whether it stands above the bar: the sum of the powers that it has there.
Makeup: TypeAlias = dict[tuple[float, bool], float]


@dataclass(frozen=True)
class Departure:
    fault: Fault
    slips: Sequence[Slip] = ()


class _Change(NamedTuple):
    tree: Expression
    # A named slip of form; or the quantity, and the number that stands in its place.
    slips: tuple[Slip | tuple[Quantity, float], ...]

    @property
    def unlikeliness(self) -> float:
        """A wrong number is likelier the nearer it is to the right one, or to a multiple of it."""
        total = 0.0
        for slip in self.slips:
            if isinstance(slip, Slip):
                total += 1 + slip.rarity / 10
            elif (right := abs(slip[0].evaluate())) and slip[1]:
                ratio = slip[1] / right
                total += 0 if _is_a_prefix(ratio) else 0.5 + abs(math.log(ratio))
        return total


def numbers_in(tree: Expression, power: float = 1) -> Iterator[tuple[float, float]]:
    """Each number with its power, as if the formula were one product."""
    if not isinstance(tree, Operation) or _is_a_power_of_ten(tree):
        yield abs(tree.evaluate()), power
    elif tree.operator == "^":
        yield from numbers_in(tree.operands[0], power * tree.operands[1].evaluate())
    elif tree.operator == "*":
        found: list[tuple[float, float]] = []
        for factor in tree.operands:
            for number, own in numbers_in(factor, power):
                # 16·10³ is one number.
                is_a_scale = _is_a_power_of_ten(factor) or _is_a_prefix(number)
                if found and found[-1][1] == own and is_a_scale:
                    found[-1] = (found[-1][0] * number, own)
                else:
                    found.append((number, own))
        yield from found
    else:
        for place, operand in enumerate(tree.operands):
            is_below = tree.operator == "/" and place == 1
            yield from numbers_in(operand, power * _ROOTS.get(tree.operator, -1 if is_below else 1))


def _is_a_power_of_ten(tree: Expression) -> bool:
    return isinstance(tree, Operation) and tree.operator == "^" and tree.operands[0] == Constant(10)


def _is_a_prefix(number: float) -> bool:
    return number > 0 and number != 1 and abs(math.remainder(math.log10(number), 3)) < 1e-9


def _is_same(one: float, other: float) -> bool:
    return abs(one - other) <= _SAME_NUMBER * abs(other)


def uses_the_data(working: Expression, step: Formula, path: Solution) -> bool:
    """Whether it calculates from the problem's numbers, and does not just dress up a result."""
    theirs = {number for number, _power in numbers_in(working) if number}
    direct = {q.name for q in quantities_in(step.expression) if q.evaluate() not in (0, 1)}
    data, waiting = {}, [step.expression, *filter(None, [step.other_route])]
    while waiting:
        for quantity in (q for q in quantities_in(waiting.pop()) if q.name not in data):
            data[quantity.name] = abs(quantity.evaluate())
            if isinstance(earlier := path.steps.get(quantity.name), Formula):
                waiting.append(earlier.expression)
    # In whatever multiple of their units.
    used = sum(
        any(abs(math.remainder(math.log10(x / value), 1)) < 0.01 for x in theirs)
        for value in data.values()
        if value not in (0, 1)
    )
    return used >= min(2, math.ceil(len(direct) / 2))


def departure(working: Expression, value: float, step: Formula, path: Solution) -> Departure:
    """`value` is that of the working, in the step's unit."""
    return _Comparison(working, value * step.quantity.unit.scale, step, path).result()


class _Comparison:
    def __init__(self, working: Expression, value: float, step: Formula, path: Solution) -> None:
        self._value, self._step, self._path = value, step, path
        found = list(numbers_in(working))
        self._numbers = list(dict.fromkeys(number for number, _power in found))
        self._as_theirs: dict[float, float] = {}
        self._theirs = self._makeup(working)

    def result(self) -> Departure:
        routes = filter(None, (self._step.expression, self._step.other_route))
        tree = min(map(self._unfolded, routes), key=self._distance)
        tree = with_quantities(tree, self._as_they_rounded_it)
        start, before = _Change(tree, ()), self._distance(tree)
        numbers, forms = [*self._other_numbers(start)], [*self._known_forms(), *_other_forms(start)]
        fitting = self._ranked(filter(self._fits, [*numbers, *forms]), before)
        far, found = fitting[0] if fitting else (math.inf, None)
        if far:
            found = self._pair(numbers, forms, before) or found
        if not found:
            return Departure(Fault.NUMBER if self._has_the_form_of(tree) else Fault.FORMULA)
        slips = found.slips
        is_of_form = any(isinstance(slip, Slip) and not slip.is_of_units for slip in slips)
        named = (slip if isinstance(slip, Slip) else self._wrong_number(*slip) for slip in slips)
        return Departure(Fault.FORMULA if is_of_form else Fault.NUMBER, list(dict.fromkeys(named)))

    def _ranked(self, changes: Iterable[_Change], limit: float) -> list[tuple[float, _Change]]:
        nearer = [(far, c) for c in changes if (far := self._distance(c.tree)) <= limit]
        return sorted(nearer, key=lambda each: (each[0], each[1].unlikeliness))

    def _pair(self, numbers: list[_Change], forms: list[_Change], before: float) -> _Change | None:
        """Among so many pairs some value would fit by chance, so a pair must match throughout."""
        of_number, of_form = (
            [change for _far, change in self._ranked(singles, before)[:_FIRST_SLIPS_TRIED]]
            for singles in (numbers, forms)
        )
        # A second wrong number is much the quicker to look for.
        for firsts, seconds in (
            (of_number + of_form, self._other_numbers),
            (of_form, _other_forms),
        ):
            pairs = (pair for first in firsts for pair in seconds(first) if self._fits(pair))
            if whole := self._ranked(pairs, 0):
                return whole[0][1]
        return None

    def _their(self, number: float) -> float:
        """The student's rounding of a number of ours, if they have it."""
        if number not in self._as_theirs:
            near = [theirs for theirs in self._numbers if _is_same(theirs, number)]
            self._as_theirs[number] = min(near, key=lambda x: abs(x - number), default=number)
        return self._as_theirs[number]

    def _as_they_rounded_it(self, quantity: Quantity) -> Quantity:
        value = math.copysign(self._their(abs(quantity.evaluate())), quantity.value)
        return replace(quantity, value=value / quantity.unit.scale)

    def _makeup(self, tree: Expression) -> Makeup:
        makeup: Makeup = defaultdict(float)
        with suppress(DomainError):
            for number, power in numbers_in(tree):
                if number != 1:
                    makeup[self._their(number), power > 0] += abs(power)
        return makeup

    def _distance(self, tree: Expression) -> float:
        ours = self._makeup(tree)
        apart = (abs(ours.get(x, 0) - self._theirs.get(x, 0)) for x in {*ours, *self._theirs})
        return round(sum(apart), 2)

    def _unfolded(self, tree: Expression) -> Expression:
        """With an earlier step's formula in place of its value, where they wrote it so."""
        for _round in range(_MOST_UNFOLDED):
            unfolded = (
                _put(tree, quantity, earlier.expression)
                for quantity in dict.fromkeys(quantities_in(tree))
                if isinstance(earlier := self._path.steps.get(quantity.name), Formula)
                and self._their(abs(quantity.evaluate())) not in self._numbers
            )
            nearest = min([tree, *unfolded], key=self._distance)
            if nearest is tree:
                break
            tree = nearest
        return tree

    def _known_forms(self) -> Iterator[_Change]:
        for known in self._path.slips:
            if known.name == self._step.name:
                slip = Slip(f"known:{known.name}", known.hint)
                yield from (_Change(instead, (slip,)) for instead in known.instead)

    def _other_numbers(self, start: _Change) -> Iterator[_Change]:
        tree, ours = start.tree, self._makeup(start.tree)
        lacking = {x for x, _above in _beyond(ours, self._theirs)}
        strays = dict.fromkeys(x for x, _above in _beyond(self._theirs, ours))
        # A factor of 1 is in no makeup, so a stray number may stand for it.
        lacking |= {1} - {*self._numbers}
        missed = [
            quantity
            for quantity in dict.fromkeys(quantities_in(tree))
            if self._their(abs(quantity.evaluate())) in lacking
        ]
        for quantity, stray in [(q, x) for q in missed for x in strays][:_MOST_REPLACEMENTS]:
            for number in dict.fromkeys((stray, stray * quantity.unit.scale)):
                instead = Constant(math.copysign(number, quantity.value))
                yield _Change(_put(tree, quantity, instead), (*start.slips, (quantity, number)))

    def _fits(self, change: _Change) -> bool:
        try:
            return abs(change.tree.evaluate() - self._value) <= _SAME_VALUE * abs(self._value)
        except DomainError:
            return False

    def _has_the_form_of(self, tree: Expression) -> bool:
        """Whether the same powers stand above the bar and below it, with other numbers in them."""
        ours = self._makeup(tree)
        lacking, strays = _beyond(ours, self._theirs), _beyond(self._theirs, ours)
        data = {self._their(abs(quantity.evaluate())) for quantity in quantities_in(tree)}
        forms = [
            sorted((above, p) for (_x, above), p in some.items()) for some in (lacking, strays)
        ]
        return bool(lacking) and forms[0] == forms[1] and all(x in data for x, _above in lacking)

    def _wrong_number(self, quantity: Quantity, number: float) -> Slip:
        for slip, instead in stand_ins(quantity, self._path):
            with suppress(DomainError):
                if _is_same(number, abs(instead.evaluate())):
                    return slip
        hint = _("Check the number that you put in for {symbol}.", symbol=quantity.symbol)
        return Slip(f"number:{quantity.name}", hint)


def _other_forms(start: _Change) -> Iterator[_Change]:
    with suppress(DomainError):
        for slip, altered in miscalculated(start.tree):
            yield _Change(altered, (*start.slips, slip))


def _beyond(one: Makeup, other: Makeup) -> Makeup:
    return {x: round(more, 2) for x in one if (more := one[x] - other.get(x, 0)) > 0.01}


def _put(tree: Expression, quantity: Quantity, instead: Expression) -> Expression:
    return with_quantities(tree, lambda q: instead if q.name == quantity.name else q)
