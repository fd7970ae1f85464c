"""Finds the likeliest slip that would give a wrong answer, or keeps silent."""

import math
from collections.abc import Collection, Iterable, Iterator
from decimal import Decimal

from calculators.engine.expressions import Quantity
from calculators.engine.inputs import Range, Value
from calculators.engine.numbers import canonical
from calculators.engine.solution import Numeric, Pick, Solution
from coursework.marking.answers import PLAUSIBLE
from coursework.marking.outcomes import Outcome, outcomes
from coursework.marking.sizing import mispicked
from coursework.marking.slips import Slip
from coursework.marking.stand_ins import own_slip

_MOST_OFFERED = 2
# All relative. The first allows for 3.14 in place of π.
_HAND_WORK = 0.0006
_COARSEST_ROUNDING = 0.005
# Far from the right result few slips lie, and all that follows hangs on naming one.
_FIT_FAR_AWAY = 0.015
# Each result that is tried is one more chance for a guess to fit. So the likeliest are tried
# until a guess would have this chance: under twice the right result, or from there to ten times.
_CHANCE_OF_A_GUESS = 0.03
_NEAR = Range(0.51, 1.96)
# However coarsely the answer is rounded, a near one is tried against this many.
_FEWEST_TRIED = 8
# These pass as right at the usual tolerance, so they take no place among those tried.
_ALL_BUT_RIGHT = Range(0.98, 1.02)


def name_slips(answer: Value, name: str, path: Solution, answered: Collection[str]) -> list[Slip]:
    """The likeliest slip, and a second if it is as likely.

    `path` is the solution that follows from the student's earlier answers.
    """
    step = path.steps.get(name)
    if isinstance(step, Pick):
        return list(mispicked(answer, step, path))
    if not isinstance(step, Numeric) or not step.derived or not answer:
        return []
    number, right = float(answer), float(step.derived)
    is_far = number / right not in PLAUSIBLE
    possible = outcomes(step, path, answered, is_far=is_far)
    fit = _FIT_FAR_AWAY if is_far else _HAND_WORK + _rounding(number)
    found: list[Outcome] = []
    for each in possible if is_far else _worth_trying(possible, number, right, fit):
        if found and each.rarity > found[0].rarity:
            break
        if abs(number - each.result) <= fit * abs(each.result):
            found.append(each)
    found.sort(key=lambda each: round(abs(number / each.result - 1), 9))
    return list(dict.fromkeys(each.slip for each in found))[:_MOST_OFFERED]


def name_coefficient_slips(value: float, quantity: str, key: Solution) -> list[Slip]:
    """A coefficient may come from anywhere in the wrong column of a table."""
    named = []
    for known in key.slips:
        if known.name == quantity:
            values = [wrong.value for wrong in known.instead if isinstance(wrong, Quantity)]
            if values and value in Range(min(values), max(values)):
                named.append(own_slip(known))
    return named[:_MOST_OFFERED]


def _worth_trying(
    possible: Iterable[Outcome], number: float, right: float, fit: float
) -> Iterator[Outcome]:
    is_near = number / right in _NEAR
    span = math.log(_NEAR.high if is_near else PLAUSIBLE.high / _NEAR.high)
    most = max(_CHANCE_OF_A_GUESS * span / fit, _FEWEST_TRIED * span / math.log(_NEAR.high))
    tried: set[str] = set()
    for each in possible:
        share, result = each.result / right, f"{each.result:.3g}"
        if share in PLAUSIBLE and (share in _NEAR) == is_near and share not in _ALL_BUT_RIGHT:
            if result not in tried and len(tried) + 1 > most:
                return
            tried.add(result)
        yield each


def _rounding(number: float) -> float:
    """Half a unit of the last significant digit, as a share of the number."""
    last_place = int(Decimal(canonical(number)).normalize().as_tuple().exponent)
    return min(0.5 * 10.0**last_place / abs(number), _COARSEST_ROUNDING)
