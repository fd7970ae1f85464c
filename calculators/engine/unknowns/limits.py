"""The limit that each check sets on the unknown, as a formula."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

from calculators.engine.errors import SolveError
from calculators.engine.expressions import (
    Condition,
    Expression,
    Operation,
    Quantity,
    quantities_in,
    with_quantities,
)
from calculators.engine.rearranging import holds_quantity, isolate
from calculators.engine.solution import Check, Formula, Solution, names_used_in
from calculators.engine.unknowns.trials import Trials, decisive

# Nobody would write out a formula of more quantities than this.
_LONGEST = 30
_JUST_BESIDE = (0.9999, 1.0001)


@dataclass(frozen=True)
class Limit:
    check: Check
    formula: Expression
    is_upper: bool

    @property
    def value(self) -> float:
        """In working units."""
        return self.formula.evaluate()


def dependents(solution: Solution, unknown: str) -> list[Formula]:
    found: dict[str, Formula] = {}
    for step in solution.steps.values():
        if isinstance(step, Formula) and any(
            quantity.name == unknown or quantity.name in found
            for quantity in quantities_in(step.expression)
        ):
            found[step.name] = step
    return list(found.values())


def written_out(
    solution: Solution, unknown: str, instead: Mapping[str, Expression] | None = None
) -> dict[str, Condition] | None:
    """Each check with the steps that lead from the unknown put into it; None if one is too long.

    `instead` has formulas to take for some of those steps.
    """
    formulas: dict[str, Expression] = {}

    def inlined(tree: Expression) -> Expression:
        return with_quantities(tree, lambda quantity: formulas.get(quantity.name, quantity))

    too_long: set[str] = set()
    for step in dependents(solution, unknown):
        tree = inlined((instead or {}).get(step.name, step.expression))
        names = [quantity.name for quantity in quantities_in(tree)]
        if len(names) > _LONGEST or too_long.intersection(names):
            too_long.add(step.name)
        else:
            formulas[step.name] = tree
    conditions = {}
    for check in decisive(solution):
        demand, capacity = map(inlined, (check.condition.demand, check.condition.capacity))
        if any(q.name in too_long for side in (demand, capacity) for q in quantities_in(side)):
            return None
        conditions[check.name] = replace(check.condition, demand=demand, capacity=capacity)
    return conditions


def limits_in(solution: Solution, unknown: str) -> list[Limit] | None:
    """None if some check holds the unknown and cannot be rearranged for it."""
    limits = []
    try:
        conditions = written_out(solution, unknown)
        for name, condition in (conditions or {}).items():
            if not any(holds_quantity(s, unknown) for s in (condition.demand, condition.capacity)):
                continue
            if (formula := isolate(condition, unknown)) is None:
                return None
            if (edge := formula.evaluate()) <= 0:
                continue
            below, above = (_holds_at(condition, unknown, edge * x) for x in _JUST_BESIDE)
            if below == above:
                return None
            check = solution.steps[name]
            assert isinstance(check, Check)
            limits.append(Limit(check, formula, is_upper=below))
    except SolveError:
        return None
    return limits or None


def _holds_at(condition: Condition, unknown: str, value: float) -> bool:
    def put_in(quantity: Quantity) -> Quantity:
        is_it = quantity.name == unknown
        return replace(quantity, value=value / quantity.unit.scale) if is_it else quantity

    demand, capacity = (with_quantities(s, put_in) for s in (condition.demand, condition.capacity))
    return demand.evaluate() <= capacity.evaluate()


def _shape(solution: Solution, unknown: str) -> list[object]:
    """Its formulas and checks, with the values of only what does not follow from the unknown."""
    steps = dependents(solution, unknown)
    moving = {unknown, *(step.name for step in steps)}
    sides = (x for c in decisive(solution) for x in (c.condition.demand, c.condition.capacity))

    def outline(tree: Expression) -> object:
        if isinstance(tree, Operation):
            return tree.operator, *map(outline, tree.operands)
        return tree.name if isinstance(tree, Quantity) and tree.name in moving else tree.evaluate()

    return [outline(tree) for tree in (*(step.expression for step in steps), *sides)]


def hold_throughout(limits: list[Limit], trials: Trials, edge: float) -> bool:
    """A table that is read by the unknown leaves no trace in a formula, so other values tell."""
    for factors in ((0.5, 0.9), (2, 1.1)):
        next(filter(trials.at, (trials.near(edge * factor) for factor in factors)), None)
    bounded = {limit.check.name for limit in limits}
    first, *others = trials.solved.values()
    fixed = [check for check in decisive(first) if check.name not in bounded]
    moving = {step.name for step in dependents(first, trials.unknown.name)}
    shape = _shape(first, trials.unknown.name)
    for solution in others:
        if _shape(solution, trials.unknown.name) == shape:
            continue
        again = limits_in(solution, trials.unknown.name) or []
        if [x.check.name for x in again] != [x.check.name for x in limits] or not all(
            math.isclose(x.value, y.value) for x, y in zip(again, limits, strict=True)
        ):
            return False
        shares = {check.name: check.utilisation for check in decisive(solution)}
        if len(shares) != len(bounded) + len(fixed) or not all(
            math.isclose(shares.get(check.name, -1), check.utilisation)
            or {trials.unknown.name, *moving} & names_used_in(check)
            for check in fixed
        ):
            return False
    return True
