"""The kinds of answer: how each is read, shown and compared."""

import math
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress

from calculators.engine.errors import DomainError, UnreadableValue
from calculators.engine.expressions import Operation
from calculators.engine.inputs import Number, Range, Value
from calculators.engine.numbers import (
    HAND_DIGITS,
    NOISE,
    Converted,
    at_most,
    displayed,
    printed,
    significant,
)
from calculators.engine.operators import ROUNDINGS
from calculators.engine.solution import (
    Check,
    Formula,
    Lookup,
    Named,
    Numeric,
    Solution,
    Step,
    names_used_in,
)
from calculators.engine.text import Shown, Text
from calculators.engine.text import message as _
from calculators.engine.typed import is_blank, read_number, read_verdict
from calculators.engine.units import COUNT
from coursework.marking.marks import Mark, Required, Rules, Verdict
from coursework.marking.problem import Problem
from coursework.marking.working import Calculation, read_calculation

PLAUSIBLE = Range(0.1, 10)
_TABLED_DIGITS = 6


def is_calculated(step: Step) -> bool:
    """As against looked up, picked or rounded to a size. Only such a step has working."""
    if type(step) is not Formula or step.admits or step.quantity.unit is COUNT:
        return False
    return isinstance(step.expression, Operation) and step.expression.operator not in ROUNDINGS


def read_with_working(step: Numeric, typed: object, language: str, rules: Rules) -> Calculation:
    unit, symbols = step.quantity.unit, (str(step.quantity.notation),)
    try:
        calculation = read_calculation(
            typed, unit, language, symbols, adopted=not is_calculated(step)
        )
    except UnreadableValue as refusal:
        if rules.is_strict or rules.required is not Required.EITHER:
            raise
        # The older rules read what follows the last sign, whatever stands before it.
        try:
            calculation = Calculation(read_number(str(typed).rpartition("=")[2], unit, language))
        except UnreadableValue:
            raise refusal from None
    if lack := lack_in(calculation, step, rules.required):
        raise UnreadableValue(lack)
    return calculation


def needs_working(step: Step, required: Required) -> bool:
    """A sum over the rows of a table would not fit a line."""
    is_tabulated = isinstance(step, Formula) and bool(step.columns)
    return required.has_working and is_calculated(step) and not is_tabulated


def lack_in(calculation: Calculation, step: Step, required: Required) -> Text | None:
    if calculation.result is None and required.has_result:
        return _("Finish it: add “=” and your result.")
    if not calculation.working and needs_working(step, required):
        return _("Show the working: the formula with your numbers put in.")
    return None


def read_answer(step: Step, typed: object, language: str) -> Value:
    match step:
        case Numeric():
            return read_with_working(step, typed, language, Rules()).value
        case Named():
            size: Value = step.sizes.read(typed)
            return size
    return read_verdict(typed)


def show_answer(step: Step, value: Value) -> Shown:
    match step:
        case Numeric():
            return step.quantity.unit.amount(value)
        case Named():
            return step.sizes.show(value)
    return _("holds") if value else _("fails")


def show_key(step: Step, value: Value) -> Shown:
    if isinstance(step, Formula) and step.quantity.unit is not COUNT:
        return show_answer(step, displayed(float(value)))
    rounded = isinstance(step, Numeric) and not step.quantity.exact
    return show_answer(step, printed(float(value)) if rounded else value)


def mark_coefficients(
    problem: Problem,
    typed: Mapping[str, object],
    language: str,
    tables_to_read: Collection[Text] = (),
) -> dict[str, Mark]:
    return {
        name: _mark_coefficient(problem, name, typed.get(name), language, tables_to_read)
        for name in problem.coefficients
    }


def _mark_coefficient(
    problem: Problem, name: str, typed: object, language: str, tables_to_read: Collection[Text]
) -> Mark:
    if is_blank(typed):
        return Mark(Verdict.BLANK)
    number, allowed = problem.calculator.inputs[name], problem.coefficients[name].allowed
    assert isinstance(number, Number)
    try:
        value = read_number(typed, number.unit, language, adopted=True)
    except UnreadableValue as error:
        return Mark(Verdict.UNREADABLE, diagnosis=error.message)
    if value in allowed:
        return Mark(Verdict.CORRECT, value)
    if table := problem.table_for(name, tables_to_read):
        advice = _("{value} is not what the table “{table}” gives for your data.")
        return Mark(Verdict.WRONG, value, advice.fill(value=number.show(value), table=table.title))
    outside = (
        _("{value} is outside {range}.")
        if number.left_to
        else _("{value} is outside the handbook range, {range}.")
    )
    advice = outside.fill(
        value=number.show(value),
        range=allowed.show(number.unit),
    )
    return Mark(Verdict.WRONG, value, advice)


def agrees(answer: Value, step: Step | None, tolerance: float, *, is_strict: bool = False) -> bool:
    """Whether the answer is what this step gives for the values above it."""
    if step is None:
        return False
    if step.admits:
        return step.admits(answer)
    if is_strict and not isinstance(answer, Converted) and (exact := exact_answers(step)):
        return any(math.isclose(float(answer), right, rel_tol=NOISE) for right in exact)
    tolerance = step.tolerance or tolerance
    if not isinstance(step, Numeric) or step.quantity.unit is COUNT:
        return answer == step.derived
    for right in _results(step):
        # However tight the tolerance, the value as our own solution prints it is accepted.
        allowance = max(
            tolerance * abs(right), step.quantity.unit.floor, abs(displayed(right) - right)
        )
        if at_most(abs(float(answer) - right), allowance):
            return True
    return False


def exact_answers(step: Step) -> list[float]:
    """For a value that is read off: it, and it with decimals beyond three figures rounded away."""
    if not isinstance(step, Lookup) or step.tolerance or step.derived is None:
        return []
    entry = float(step.derived)
    # What has more figures than a table prints was calculated, or found by trial.
    if not math.isclose(entry, significant(entry, _TABLED_DIGITS), rel_tol=NOISE):
        return []
    figures = range(_TABLED_DIGITS, HAND_DIGITS - 1, -1)
    return list(dict.fromkeys(printed(entry, digits) for digits in figures))


def _results(step: Numeric) -> Iterator[float]:
    if step.derived is not None:
        yield float(step.derived)
    if isinstance(step, Formula) and step.other_route:
        with suppress(DomainError):
            yield step.other_route.value_in(step.quantity.unit)


def is_near(answer: Value, key: Step) -> bool:
    """Whether a wrong answer is near enough to the key to be a slip and not a guess."""
    if isinstance(key, Check):
        return True
    if isinstance(key, Named):
        theirs, ours = key.sizes.measure(answer), key.sizes.measure(key.value)
    else:
        theirs, ours = float(answer), float(key.value)
    return ours != 0 and theirs / ours in PLAUSIBLE


def names_used_through(key: Solution, answered: set[str]) -> set[str]:
    """The quantities that a solver needs in order to get as far as the last answered step."""
    used: set[str] = set()
    remaining = set(answered)
    for step in key.steps.values():
        if not remaining:
            break
        used |= names_used_in(step)
        remaining.discard(step.name)
    return used
