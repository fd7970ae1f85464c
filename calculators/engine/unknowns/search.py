"""Finds the edge of the values that pass: by formula if it can, and otherwise by trial."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from calculators.engine.errors import NoStandardSize, SizeNeeded, SolveError
from calculators.engine.inputs import SOLVE_FOR, Number, Value
from calculators.engine.numbers import NOISE, PRINTED_DIGITS, significant
from calculators.engine.solution import Check, Formula, Pick
from calculators.engine.text import Text, joined
from calculators.engine.text import message as _
from calculators.engine.units import COUNT
from calculators.engine.unknowns.limits import Limit, hold_throughout, limits_in
from calculators.engine.unknowns.trials import Trials, decisive, worst

_MOST_COUNTED = 200
_CLOSE, _FAIR, _ROUGH = 1e-6, 0.002, 0.02
# Only values of so many figures are tried, so an issued key does not depend on the way to it.
_DIGITS = 5
_LEAPS = (2, 32, 1024, 65536)


@dataclass(frozen=True)
class Finding:
    value: Value
    is_greatest: bool
    # None if the edge is where the data stop making a joint.
    governing: Check | None
    # Empty if it was found by trial.
    limits: Sequence[Limit] = ()
    # The upper end, if the checks bound it on both sides.
    other_end: float | None = None
    # The size before it, which fails.
    too_small: Value | None = None


def find_number(trials: Trials, *, has_formulas: bool = False) -> Finding:
    """`has_formulas` if an earlier search has shown that the limits hold at any value."""
    seed = next(filter(None, map(trials.at, trials.ladder())), None)
    if seed is None:
        raise _no_joint(trials)
    if not decisive(seed):
        raise _unlimited(trials)
    limits = limits_in(seed, trials.unknown.name)
    if limits and (found := _by_formula(trials, limits, is_verified=has_formulas)):
        return found
    return _count_by_trial(trials) if trials.is_count else _by_trial(trials)


def find_size(trials: Trials, series: Sequence[Value]) -> Finding:
    too_small = None
    for size in series:
        if trials.passes(size):
            governing = worst(trials.solved[too_small or size])
            return Finding(size, False, governing, too_small=too_small)
        too_small = size if trials.fails(size) else too_small
    if not trials.solved:
        raise _no_joint(trials)
    if too_small is None:
        raise _unlimited(trials)
    raise _conflict(trials, [size for size in series if size in trials.solved])


def _by_formula(trials: Trials, limits: list[Limit], *, is_verified: bool) -> Finding | None:
    assert isinstance(trials.unknown, Number)
    scale = trials.unknown.unit.scale
    lower = max((x for x in limits if not x.is_upper), key=lambda x: x.value, default=None)
    upper = min((x for x in limits if x.is_upper), key=lambda x: x.value, default=None)
    low, high = (limit.value / scale if limit else None for limit in (lower, upper))
    if trials.is_count:
        low = low and math.ceil(low * (1 - NOISE))
        high = high and math.floor(high * (1 + NOISE))
    governing, edge = (lower, low) if lower else (upper, high)
    if not (governing and edge and trials.passes(edge)):
        return None
    if not (is_verified or hold_throughout(limits, trials, edge)):
        return None
    return Finding(edge, not lower, governing.check, limits, high if lower else None)


def _count_by_trial(trials: Trials) -> Finding:
    counts = range(1, _MOST_COUNTED + 1)
    least = next(filter(trials.passes, counts), None)
    if least is None:
        raise _conflict(trials, [number for number in counts if number in trials.solved])
    if trials.fails(least - 1):
        return Finding(least, False, worst(trials.solved[least - 1]))
    eases = trials.passes(least + 1) and trials.share(least + 1) < trials.share(least)
    beyond = None if eases else next((n for n in counts[least:] if not trials.passes(n)), None)
    if beyond and trials.fails(beyond):
        return Finding(beyond - 1, True, worst(trials.solved[beyond]))
    if not eases or _picked_anew(trials):
        raise _unlimited(trials)
    return Finding(least, False, None)


def _by_trial(trials: Trials) -> Finding:
    inside = _one_that_passes(trials)
    ends = [_end(trials, inside, upwards=upwards) for upwards in (False, True)]
    (low, below), (high, above) = ends
    # A load that is too small for some check is an oddity. The question is how much is carried.
    if below and trials.fails(below) and not (trials.is_load and above in trials.refused):
        other_end = high if above and trials.fails(above) else None
        governing = worst(trials.solved[below])
        return Finding(low, False, governing, other_end=other_end)
    if above and trials.fails(above):
        return Finding(high, True, worst(trials.solved[above]))
    is_greatest = trials.is_load or trials.share(high) > trials.share(low)
    edge, beyond = ends[is_greatest]
    is_refused = beyond in trials.refused and not isinstance(trials.refused[beyond], NoStandardSize)
    if not beyond or not is_refused or trials.share(high) == trials.share(low):
        raise _unlimited(trials)
    if _picked_anew(trials):
        raise _unlimited(trials)
    edge, beyond = _narrowed(trials, edge, beyond, _FAIR)
    # Such an edge is often another given, as the peak torque is for the torque.
    given = significant(edge, PRINTED_DIGITS - 1)
    just_beyond = given * (1 + _CLOSE if is_greatest else 1 - _CLOSE)
    is_it = trials.passes(given) and not trials.passes(just_beyond)
    return Finding(
        given if is_it else _narrowed(trials, edge, beyond, 0)[0],
        is_greatest,
        None,
    )


def _one_that_passes(trials: Trials) -> float:
    if inside := next(filter(trials.passes, trials.ladder()), None):
        return inside
    # Two checks may leave a window narrower than the ladder's steps.
    for ratio in (2 ** (1 / 2**halving) for halving in range(1, 14)):
        best = float(min(filter(trials.fails, list(trials.solved)), key=trials.share))
        if inside := next(filter(trials.passes, (best / ratio, best * ratio)), None):
            return float(inside)
    raise _conflict(trials, sorted(trials.solved))


def _end(trials: Trials, inside: float, *, upwards: bool) -> tuple[float, float | None]:
    """The last value that passes, and the first that does not, if there is one."""
    for place, leap in enumerate(_LEAPS):
        further = inside * leap if upwards else inside / leap
        if not trials.passes(further):
            return _narrowed(trials, inside, further, _ROUGH)
        tightens, inside = trials.share(further) > trials.share(inside), further
        # A count that follows the unknown grows so large out there that rounding fails its check.
        if place and (not tightens or _picked_anew(trials)):
            break
    return inside, None


def _narrowed(trials: Trials, inside: float, outside: float, enough: float) -> tuple[float, float]:
    """An edge that a check sets is always found closely."""
    latest = inside, outside
    for attempt in range(100):
        by_a_check = trials.fails(outside)
        gap = math.log(outside / inside)
        if abs(gap) < enough and not by_a_check:
            break
        part = 0.5
        # Halving now and then copes with a utilisation that jumps.
        if by_a_check and (attempt < 7 or attempt % 2):
            aims = (_aim(trials, *pair) for pair in (latest, (inside, outside)))
            parts = ((aim - math.log(inside)) / gap for aim in aims if aim is not None)
            part = next((min(max(x, 0), 1) for x in parts if -_CLOSE <= x <= 1 + _CLOSE), part)
        between = _round_between(inside * math.exp(part * gap), *sorted((inside, outside)))
        if between is None:
            break
        latest = (latest[1] if attempt else inside), between
        if not trials.passes(between):
            outside = between
            continue
        eases, inside = trials.share(between) <= trials.share(inside), between
        if eases and not by_a_check and enough == _ROUGH and not _picked_anew(trials):
            break
    return inside, outside


def _round_between(wanted: float, low: float, high: float) -> float | None:
    nearest = significant(wanted, _DIGITS)
    last_place = 10.0 ** (math.floor(math.log10(wanted)) + 1 - _DIGITS)
    beside = (significant(nearest + way * last_place, _DIGITS) for way in (0, 1, -1))
    return next((value for value in beside if low < value < high), None)


def _aim(trials: Trials, first: float, second: float) -> float | None:
    """The logarithm of where utilisation would be 1, going by these two values."""
    shares = [trials.share(x) for x in (first, second) if x in trials.solved]
    if len(set(shares)) < 2 or not all(1e-100 < share < 1e100 for share in shares):
        return None
    if (shares[1] > shares[0]) == (second > first):
        # A load adds to the others as a vector, so the squares lie on a line.
        square = _where(1, (first**2, shares[0] ** 2), (second**2, shares[1] ** 2))
        return math.log(square) / 2 if square and square > 0 else None
    # A size lowers the stress by some power.
    (x1, x2), (y1, y2) = map(math.log, (first, second)), map(math.log, shares)
    return _where(0, (x1, y1), (x2, y2))


def _where(level: float, first: tuple[float, float], second: tuple[float, float]) -> float | None:
    (x1, y1), (x2, y2) = first, second
    return None if y1 == y2 else x1 + (level - y1) * (x2 - x1) / (y2 - y1)


def _picked_anew(trials: Trials) -> str | None:
    """A size or a count that was left blank and follows the unknown, so its check always holds."""
    blank = [
        asked
        for name, asked in trials.sheet.inputs.items()
        if asked.optional and asked is not trials.unknown and not trials.sheet.has(name)
    ]
    counts = [x.name for x in blank if isinstance(x, Number) and x.unit is COUNT]
    picked: dict[str, Value] = {}
    for solution in trials.solved.values():
        for name, step in solution.steps.items():
            if picked.setdefault(name, step.value) == step.value:
                continue
            if isinstance(step, Pick) and name in trials.sheet.inputs and not step.is_given:
                return name
            if counts and isinstance(step, Formula) and step.quantity.unit is COUNT:
                return counts[0]
    return None


def _unlimited(trials: Trials) -> SolveError:
    if size := _picked_anew(trials):
        asked = trials.sheet.inputs[size]
        if asked.when and not asked.applies(trials.sheet.values):
            refusal = _("“{size}” is picked anew for each value. Give it, to find “{unknown}”.")
            refusal = refusal.fill(size=asked.label, unknown=trials.unknown.label)
            return SolveError(refusal, asked.when.choice)
        return SizeNeeded(_("Give this, to find “{unknown}”.", unknown=trials.unknown.label), size)
    if any(map(decisive, trials.solved.values())):
        refusal = _("No check limits “{unknown}” here.")
        return SolveError(refusal.fill(unknown=trials.unknown.label), SOLVE_FOR)
    refusal = _(
        "Nothing is checked yet. To find “{unknown}”, fill in the sizes and the allowables."
    )
    return SolveError(refusal.fill(unknown=trials.unknown.label), SOLVE_FOR)


def _no_joint(trials: Trials) -> SolveError:
    first = next(iter(trials.refused.values()), None)
    return first if first and first.field != trials.unknown.name else _none_passes(trials, [])


def _conflict(trials: Trials, values: Sequence[Value]) -> SolveError:
    """The checks that no value meets; or else those that fail on either side of the best one."""
    if not values:
        return _no_joint(trials)
    failed = [[c for c in decisive(trials.solved[x]) if not c.value] for x in values]
    failing = [checks for checks in failed if checks]
    names = [{check.name for check in checks} for checks in failing]
    if always := [c for c in failing[0] if all(c.name in each for each in names)] if names else []:
        return _none_passes(trials, always)
    best = min(values, key=trials.share)
    around = failed[max(values.index(best) - 1, 0) : values.index(best) + 2]
    nearby = {check.name: check for checks in around for check in checks}
    everywhere = {check.name: check for checks in failing for check in checks}
    return _none_passes(trials, (nearby if len(nearby) > 1 else everywhere).values())


def _none_passes(trials: Trials, checks: Iterable[Check]) -> SolveError:
    labels = [_("“{text}”", text=check.label) for check in checks]
    refusal: Text = _("No value of “{unknown}” makes a joint with these data.")
    if len(labels) == 1:
        refusal = _("No value of “{unknown}” meets the condition {checks}.")
    elif labels:
        refusal = _("No value of “{unknown}” meets these conditions together: {checks}.")
    checked = joined(", ", *labels)
    return SolveError(refusal.fill(unknown=trials.unknown.label, checks=checked), SOLVE_FOR)
