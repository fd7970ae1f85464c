"""Takes back the credit that a guess could get: a verdict or a size with no work behind it."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from calculators.engine.expressions import Expression, quantities_in
from calculators.engine.solution import Check, Named, Solution, Step, names_used_in
from calculators.engine.text import message as _
from coursework.marking.answers import is_calculated
from coursework.marking.marks import Mark, Verdict

_LONE_VERDICT = _("A verdict earns its mark once the values that it compares have earned theirs.")
_LONE_SIZE = _("This rests on a wrong value above, and no calculated step is right yet.")


def as_earned(marks: Mapping[str, Mark], key: Solution, *, is_self_set: bool) -> dict[str, Mark]:
    """In a problem that is `is_self_set`, what was not answered could have been."""
    earned = dict(marks)
    has_calculated = any(m.earns and _takes_work(key.steps[n]) for n, m in marks.items())
    are_slips_named = True
    for name, mark in marks.items():
        step = key.steps[name]
        if isinstance(step, Check):
            if mark.earns and not _is_founded(step, earned, key, is_self_set=is_self_set):
                earned[name] = replace(mark, is_unearned=True, diagnosis=_LONE_VERDICT)
        elif mark.verdict is Verdict.WRONG:
            are_slips_named &= bool(mark.slips)
        elif mark.verdict is Verdict.CARRIED and not (has_calculated or are_slips_named):
            earned[name] = replace(mark, verdict=Verdict.WRONG, diagnosis=_LONE_SIZE)
        elif mark.earns and not has_calculated:
            above = (marks[n] for n in _answered(names_used_in(step), marks, key, set()))
            # An invented number leads to the right size now and then.
            if any(given.verdict is Verdict.WRONG and not given.slips for given in above):
                earned[name] = replace(mark, is_unearned=True, diagnosis=_LONE_SIZE)
    return earned


def _takes_work(step: Step) -> bool:
    """A designation that is put together can no more be guessed than a number."""
    is_composed = type(step) is Named and not step.sizes.listed and not step.citation
    return is_composed or is_calculated(step)


def _is_founded(
    check: Check, marks: Mapping[str, Mark], key: Solution, *, is_self_set: bool
) -> bool:
    """A value with a named slip in it will do, or that one slip would cost two steps."""
    condition = check.condition
    subject = condition.capacity if condition.capacity_first else condition.demand
    is_found = any(name in key.steps for name in _names(subject))
    if is_self_set and is_found and not any(_answered(_names(subject), marks, key, set())):
        return False
    compared = (marks[name] for name in _answered(names_used_in(check), marks, key, set()))
    return all(mark.earns or mark.slips for mark in compared)


def _names(tree: Expression) -> list[str]:
    return [quantity.name for quantity in quantities_in(tree)]


def _answered(
    names: Iterable[str], marks: Mapping[str, Mark], key: Solution, seen: set[str]
) -> Iterator[str]:
    """Those that are asked; for each that is not, the nearest asked ones that lead to it."""
    for name in (name for name in names if name not in seen):
        seen.add(name)
        if name in marks:
            yield name
        elif name in key.steps:
            yield from _answered(names_used_in(key.steps[name]), marks, key, seen)
