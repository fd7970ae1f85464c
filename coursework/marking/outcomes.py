"""What each slip would make of one step, or of an unanswered step that leads to it."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from operator import is_not
from typing import NamedTuple

from calculators.engine.errors import DomainError
from calculators.engine.expressions import (
    Expression,
    Operation,
    Quantity,
    quantities_in,
    with_quantities,
)
from calculators.engine.numbers import HAND_DIGITS, significant
from calculators.engine.solution import Formula, Interpolation, Numeric, Solution
from coursework.marking.sizing import is_rounded_up, misrounded, not_interpolated
from coursework.marking.slips import Slip, miscalculated, misreported
from coursework.marking.stand_ins import StandIns

# Steps that build on one another can unfold into millions.
_MOST_UNSEEN = 120
# A slip in a step that is not shown ranks well below the same slip in this one.
_UNSEEN_RARITY = 2.5
# Rarer slips are not looked for there: nothing would bear them out.
_RAREST_UNSEEN = 3


class Outcome(NamedTuple):
    slip: Slip
    result: float
    rarity: float


def outcomes(
    step: Numeric, path: Solution, answered: Collection[str], *, is_far: bool = False
) -> Iterator[Outcome]:
    """Likeliest first, and worked out only as far as they are read.

    `is_far` says that the answer is more than ten times off, where few slips lie.
    """
    search = _Search(step, path, answered)
    found: Iterable[_Trial]
    if isinstance(step, Interpolation):
        # It can go wrong in so many small ways that some would fit any number.
        found = search.ranked(search.stand_ins.as_a_result(step.quantity), not_interpolated(step))
    elif isinstance(step, Formula) and is_rounded_up(step) and not is_far:
        found = search.ranked(misrounded(step.expression))
    else:
        found = search.everything()
    for rarity, slip, tree, instead in found:
        with suppress(DomainError):
            if result := search.put(tree, instead).value_in(step.quantity.unit):
                yield Outcome(slip, result, rarity)


class _Trial(NamedTuple):
    rarity: float
    slip: Slip
    tree: Expression
    # What is yet to be put into the tree, by name.
    instead: Mapping[str, Expression]


class _Search:
    def __init__(self, step: Numeric, path: Solution, answered: Collection[str]) -> None:
        self._step, self._answered = step, answered
        self.stand_ins = StandIns(path, step.name)
        self._unseen = {
            name: earlier.expression
            for name, earlier in path.steps.items()
            if type(earlier) is Formula and name not in answered
        }
        routes = (step.expression, step.other_route) if isinstance(step, Formula) else ()
        self._routes = [tree for tree in routes if tree]
        below = (name for tree in self._routes for name in self._unseen_below(tree))
        names = list(islice(below, _MOST_UNSEEN + 1))
        self._leading_here = dict.fromkeys(names if len(names) <= _MOST_UNSEEN else ())

    def ranked(self, *groups: Iterable[tuple[Slip, Expression]]) -> list[_Trial]:
        trials = (_Trial(slip.rarity, slip, tree, {}) for each in groups for slip, tree in each)
        return sorted(trials, key=_rarity)

    def everything(self) -> Iterator[_Trial]:
        result = self._step.quantity
        trials = self.ranked(self.stand_ins.as_a_result(result), misreported(result, result))
        by_hand = (with_quantities(tree, self._as_written_down) for tree in self._routes)
        for tree in dict.fromkeys([*self._routes, *by_hand]):
            trials += self.ranked(miscalculated(tree))
            trials += self._misread_in(tree, tree, 0)
        # Most answers are explained here, before the dearer search.
        yield from sorted((t for t in trials if t.rarity < _UNSEEN_RARITY), key=_rarity)
        rarer = [trial for tree in self._routes for trial in self._from_other_rows(tree)]
        rarer += (trial for trial in trials if trial.rarity >= _UNSEEN_RARITY)
        rarer += (trial for tree in self._routes for trial in self._in_unseen_steps(tree))
        yield from sorted(rarer, key=_rarity)

    def put(self, tree: Expression, instead: Mapping[str, Expression]) -> Expression:
        """Replace quantities wherever they are used, also by way of unseen steps."""
        if not instead:
            return tree
        if isinstance(tree, Quantity):
            if tree.name in instead or tree.name not in self._leading_here:
                return instead.get(tree.name, tree)
            formula = self._unseen[tree.name]
            altered = self.put(formula, instead)
            return tree if altered is formula else altered
        if isinstance(tree, Operation):
            operands = tuple([self.put(operand, instead) for operand in tree.operands])
            if any(map(is_not, operands, tree.operands)):
                return Operation(tree.operator, operands)
        return tree

    def _as_written_down(self, quantity: Quantity) -> Quantity:
        if quantity.name not in self._unseen:
            return quantity
        return replace(quantity, value=significant(quantity.value, HAND_DIGITS))

    def _from_other_rows(self, tree: Expression) -> Iterator[_Trial]:
        for slip, row in self.stand_ins.whole_rows():
            unshown = {name: cell for name, cell in row.items() if name not in self._answered}
            if (altered := self.put(tree, unshown)) is not tree:
                yield _Trial(slip.rarity, slip, altered, {})

    def _in_unseen_steps(self, tree: Expression) -> Iterator[_Trial]:
        for name in self._leading_here:
            formula = self._unseen[name]
            trials = [
                _Trial(slip.rarity + _UNSEEN_RARITY, slip, tree, {name: altered})
                for slip, altered in miscalculated(formula)
            ]
            trials += self._misread_in(formula, tree, _UNSEEN_RARITY)
            yield from (trial for trial in trials if trial.slip.rarity <= _RAREST_UNSEEN)

    def _misread_in(self, part: Expression, tree: Expression, rarer: float) -> Iterator[_Trial]:
        for quantity in {q.name: q for q in quantities_in(part)}.values():
            sources = list(quantities_in(self._unseen.get(quantity.name, quantity)))
            for slip, instead in self.stand_ins.in_a_formula(quantity):
                # The yield strength for the allowable stress is better named as a factor left out.
                if not (
                    slip.code.startswith("mistaken:") and instead in sources and len(sources) == 2
                ):
                    yield _Trial(slip.rarity + rarer, slip, tree, {quantity.name: instead})

    def _unseen_below(self, tree: Expression) -> Iterator[str]:
        for quantity in quantities_in(tree):
            if quantity.name in self._unseen:
                yield quantity.name
                yield from self._unseen_below(self._unseen[quantity.name])


def _rarity(trial: _Trial) -> float:
    return trial.rarity
