"""Finds the slips that would give a wrong answer, or keeps silent."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from itertools import islice

from calculators.engine.errors import DomainError
from calculators.engine.expressions import Expression, Quantity, quantities_in, with_quantities
from calculators.engine.inputs import Range, Value
from calculators.engine.numbers import HAND_DIGITS, canonical, significant
from calculators.engine.solution import Formula, Interpolation, KnownSlip, Numeric, Pick, Solution
from coursework.marking.answers import PLAUSIBLE
from coursework.marking.slips import (
    LOST_TERM,
    ROUNDED_DOWN,
    Alterations,
    Slip,
    miscalculated,
    misread,
    misreported,
)

# More explanations than this are a guess.
_MOST_NAMED = 3
# With more near misses than this, a random number would too often fit one.
_MOST_NEAR_MISSES = 20
# Steps that build on one another can unfold into millions.
_MOST_UNSEEN = 120
# All relative. The first allows for 3.14 in place of π.
_HAND_WORK = 0.0006
_COARSEST_ROUNDING = 0.005
# Far from the right result few slips lie, and all that follows hangs on naming one.
_FIT_FAR_AWAY = 0.015


def name_slips(answer: Value, name: str, path: Solution, answered: Collection[str]) -> list[Slip]:
    """`path` is the solution that follows from the student's earlier answers."""
    step = path.steps.get(name)
    if isinstance(step, Pick):
        is_next_below = step.fitting and step.too_small and answer == step.too_small.size
        return [ROUNDED_DOWN] if is_next_below else []
    # An interpolation can go wrong in so many small ways that some would fit any number.
    if isinstance(step, Interpolation):
        return []
    if not isinstance(step, Numeric) or not step.derived or not answer:
        return []
    if isinstance(step, Formula) and step.before_rounding_up:
        return [ROUNDED_DOWN] if answer == float(step.derived) - 1 else []
    search, number, right = _Search(step, path, answered), float(answer), float(step.derived)
    found = _fitting(number, right, search.own()) or _fitting(number, right, search.inherited())
    if len(found) > _MOST_NAMED and LOST_TERM in found:
        # The others fit only because they shrink that term to nothing.
        found = [LOST_TERM, *(slip for slip in found if slip.is_of_units)]
    return found if len(found) <= _MOST_NAMED else []


def name_coefficient_slips(value: float, quantity: str, key: Solution) -> list[Slip]:
    """A coefficient may come from anywhere in the wrong column of a table."""
    named = []
    for known in key.slips:
        if known.name == quantity:
            values = [wrong.value for wrong in known.instead if isinstance(wrong, Quantity)]
            if values and value in Range(min(values), max(values)):
                named.append(_own(known))
    return named


def _own(known: KnownSlip) -> Slip:
    return Slip(f"known:{known.name}", known.hint)


def _fitting(number: float, right: float, outcomes: list[tuple[Slip, float]]) -> list[Slip]:
    fit = _HAND_WORK + _rounding(number) if number / right in PLAUSIBLE else _FIT_FAR_AWAY
    fitting = (slip for slip, result in outcomes if abs(number - result) <= fit * abs(result))
    return list(dict.fromkeys(fitting))


def _rounding(number: float) -> float:
    """Half a unit of the last significant digit, as a share of the number."""
    last_place = int(Decimal(canonical(number)).normalize().as_tuple().exponent)
    return min(0.5 * 10.0**last_place / abs(number), _COARSEST_ROUNDING)


class _Search:
    """What each slip would make of one step, or of an unanswered step that leads to it."""

    def __init__(self, step: Numeric, path: Solution, answered: Collection[str]) -> None:
        self._step, self._known = step, path.slips
        self._unseen = {
            name: earlier.expression
            for name, earlier in path.steps.items()
            if type(earlier) is Formula and name not in answered
        }

    def own(self) -> list[tuple[Slip, float]]:
        return self._evaluated(self._in_the_step())

    def inherited(self) -> list[tuple[Slip, float]]:
        below = (name for tree in self._routes for name in self._unseen_below(tree))
        if next(islice(below, _MOST_UNSEEN, None), None):
            return []
        outcomes, right = self._evaluated(self._in_unseen_steps()), self._step.quantity.value
        near = {f"{result:.3g}" for _slip, result in outcomes if result / right in PLAUSIBLE}
        return outcomes if len(near) <= _MOST_NEAR_MISSES else []

    def _evaluated(self, alterations: Alterations) -> list[tuple[Slip, float]]:
        results = []
        for slip, tree in alterations:
            with suppress(DomainError):
                results.append((slip, tree.value_in(self._step.quantity.unit)))
        return results

    @property
    def _routes(self) -> list[Expression]:
        if not isinstance(self._step, Formula):
            return []
        return [tree for tree in (self._step.expression, self._step.other_route) if tree]

    def _in_the_step(self) -> Alterations:
        result = self._step.quantity
        yield from self._known_for(result)
        by_hand = (with_quantities(tree, self._as_written_down) for tree in self._routes)
        for tree in dict.fromkeys([*self._routes, *by_hand]):
            yield from miscalculated(tree)
            yield from self._misread_in(tree, tree)
        yield from misreported(result, result)

    def _as_written_down(self, quantity: Quantity) -> Quantity:
        if quantity.name not in self._unseen:
            return quantity
        return replace(quantity, value=significant(quantity.value, HAND_DIGITS))

    def _in_unseen_steps(self) -> Alterations:
        for tree in self._routes:
            for name in dict.fromkeys(self._unseen_below(tree)):
                for slip, altered in miscalculated(self._unseen[name]):
                    yield slip, self._put(tree, name, altered)
                yield from self._misread_in(self._unseen[name], tree)

    def _misread_in(self, part: Expression, tree: Expression) -> Alterations:
        for quantity in {q.name: q for q in quantities_in(part)}.values():
            for slip, instead in (*self._known_for(quantity), *misread(quantity)):
                yield slip, self._put(tree, quantity.name, instead)

    def _known_for(self, quantity: Quantity) -> Alterations:
        for known in self._known:
            if known.name == quantity.name:
                yield from ((_own(known), instead) for instead in known.instead)

    def _unseen_below(self, tree: Expression) -> Iterator[str]:
        for quantity in quantities_in(tree):
            if quantity.name in self._unseen:
                yield quantity.name
                yield from self._unseen_below(self._unseen[quantity.name])

    def _put(self, tree: Expression, name: str, instead: Expression) -> Expression:
        """Replace a quantity wherever it is used, also by way of unseen steps."""

        def change(quantity: Quantity) -> Expression:
            if quantity.name == name:
                return instead
            formula = self._unseen.get(quantity.name)
            if formula and (altered := self._put(formula, name, instead)) != formula:
                return altered
            return quantity

        return with_quantities(tree, change)
