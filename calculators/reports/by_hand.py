"""Rewrites a tree as a designer would put it on paper. Its value stays the same."""

from dataclasses import replace

from calculators.engine.errors import DomainError
from calculators.engine.expressions import (
    Constant,
    Expression,
    Operation,
    Quantity,
    quantities_in,
    with_quantities,
)
from calculators.engine.numbers import displayed, power_of_ten
from calculators.engine.text import Shown, Text, joined
from calculators.engine.text import message as _
from calculators.engine.units import PLAIN, Unit
from calculators.reports.notation import InSentence, Notation

_CHOICES = {
    "max": _("The larger of these is taken: {values}."),
    "min": _("The smaller of these is taken: {values}."),
}
_SUMS = ("+", "-", "sum")
_THOUSAND = Constant(1000, power_of_ten(3))


def chosen(tree: Expression, unit: Unit | None) -> tuple[Expression, list[Text]]:
    """With the value that governs in place of each max and min, and a sentence on each choice."""
    if not isinstance(tree, Operation):
        return tree, []
    keeps_unit = tree.operator in (*_CHOICES, *_SUMS)
    operands, sentences = [], []
    for operand in tree.operands:
        rewritten, said = chosen(operand, unit if keeps_unit else None)
        operands.append(rewritten)
        sentences += said
    if tree.operator not in _CHOICES:
        return replace(tree, operands=tuple(operands)), sentences
    unit = unit or _own_unit(tree)
    values = joined("; ", *(_candidate(operand, unit) for operand in operands))
    governing = (max if tree.operator == "max" else min)(operands, key=lambda x: x.evaluate())
    return governing, [*sentences, _CHOICES[tree.operator].fill(values=values)]


def _candidate(tree: Expression, unit: Unit | None) -> Shown:
    formula = Notation(InSentence(), numbers=False).write(tree)
    if isinstance(tree, Quantity):
        return joined(" = ", formula, tree.amount)
    if not unit:
        return formula
    amount = unit.amount(number_of(tree, unit))
    return amount if isinstance(tree, Constant) else joined(" = ", formula, amount)


def with_enough_figures(tree: Expression) -> Expression:
    """Two values that differ beyond the fourth figure must not print as a divisor of zero."""
    try:
        with_quantities(tree, lambda x: replace(x, value=x.displayed)).evaluate()
    except DomainError:
        return with_quantities(tree, lambda x: replace(x, value=displayed(x.value, 9), exact=True))
    return tree


def number_of(tree: Expression, unit: Unit) -> float:
    """What was given keeps its digits, and what is calculated has four."""
    if isinstance(tree, Quantity) and tree.unit is unit:
        return tree.displayed
    is_given = isinstance(tree, Constant) and not tree.symbol
    return tree.value_in(unit) if is_given else displayed(tree.value_in(unit))


def _own_unit(tree: Operation) -> Unit | None:
    units = (q.unit for q in quantities_in(tree))
    return next((u for u in units if any(_stays_in(x, u) for x in tree.operands)), None)


def numbers_in(tree: Expression, unit: Unit) -> Expression | None:
    """The tree that gives its number in this unit; None if it goes through the working unit."""
    if unit.scale == 1:
        return factored(tree)
    if _stays_in(tree, unit):
        return _without_scale(tree)
    # Micrometres are never found by way of millimetres.
    return _in_thousandths(tree, unit) if (unit.power, unit.factor) == (-3, 1) else None


def factored(tree: Expression) -> Expression:
    """Terms in one unit are added in it: (36 − 11.4)·10⁻³."""
    if not isinstance(tree, Operation):
        return tree
    first = next((q for q in quantities_in(tree) if q.unit.power and q.unit.factor == 1), None)
    if first and tree.operator in _SUMS and tree.operands[1:] and _stays_in(tree, first.unit):
        scale = Constant(first.unit.scale, power_of_ten(first.unit.power))
        return Operation("*", (_without_scale(tree), scale))
    return replace(tree, operands=tuple(map(factored, tree.operands)))


def _in_thousandths(tree: Expression, unit: Unit) -> Expression:
    if _stays_in(tree, unit):
        return _without_scale(tree)
    match tree:
        case Quantity() if tree.unit.scale == unit.scale:
            return _without_scale(tree)
        case Constant(value, ""):
            return Constant(value / unit.scale)
        case Operation("+" | "-" | "sum", terms):
            return replace(tree, operands=tuple(_in_thousandths(term, unit) for term in terms))
        case Operation("/", (above, below)):
            return Operation("/", (Operation("*", (factored(above), _THOUSAND)), factored(below)))
    return Operation("*", (factored(tree), _THOUSAND))


def _stays_in(tree: Expression, unit: Unit) -> bool:
    """Whether it only adds, compares and scales values that are in this unit."""
    if isinstance(tree, Quantity):
        # An author's units are made anew for each line.
        return (tree.unit.scale, tree.unit.label) == (unit.scale, unit.label)
    if not isinstance(tree, Operation):
        return False
    if tree.operator in (*_SUMS, *_CHOICES, "abs", "neg", "mean"):
        return all(_stays_in(operand, unit) for operand in tree.operands)
    scaled = [x for x in tree.operands if any(q.unit.label for q in quantities_in(x))]
    is_scaling = tree.operator == "*" or (tree.operator == "/" and scaled == [tree.operands[0]])
    return is_scaling and len(scaled) == 1 and _stays_in(scaled[0], unit)


def _without_scale(tree: Expression) -> Expression:
    return with_quantities(tree, lambda quantity: replace(quantity, unit=PLAIN))
