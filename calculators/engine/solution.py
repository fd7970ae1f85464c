"""A finished solution: immutable, and in no language."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from calculators.engine.expressions import Condition, Expression, Operation, Quantity, quantities_in
from calculators.engine.inputs import SOLVE_FOR, Sizes, Value, Values
from calculators.engine.tables import Citation, Table
from calculators.engine.text import Text
from calculators.engine.units import Unit


@dataclass(frozen=True, slots=True)
class Column:
    """One quantity for every row, such as the force on each bolt."""

    cells: tuple[Quantity, ...]
    # How the first cell is found; None if the cells are givens.
    formula: Expression | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Step:
    name: str
    label: Text
    # What later steps use: the substitute, if there is one.
    value: Value
    # What follows from the steps above; None if nothing does.
    derived: Value | None
    # The rows of a table that `derived` was read from.
    citation: Citation | None = None
    # In place of the assignment's.
    tolerance: float | None = None
    # Where the student may adopt any value that qualifies: whether this one does.
    admits: Callable[[Any], bool] | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Numeric(Step):
    quantity: Quantity


@dataclass(frozen=True, slots=True, kw_only=True)
class Formula(Numeric):
    expression: Expression
    # The same result by way of other steps. It is not shown, but a student may have taken it.
    other_route: Expression | None
    # A table that is worked out on the way to this step.
    columns: tuple[Column, ...] = ()
    # Whether a result of this kind can be negative.
    signed: bool = False
    remark: Text | None = None

    @property
    def before_rounding_up(self) -> Expression | None:
        tree = self.expression
        return tree.operands[0] if isinstance(tree, Operation) and tree.operator == "ceil" else None


@dataclass(frozen=True, slots=True, kw_only=True)
class Interpolation(Formula):
    source: Text


@dataclass(frozen=True, slots=True, kw_only=True)
class Lookup(Numeric):
    source: Text


@dataclass(frozen=True, slots=True)
class Trial:
    size: str | float
    condition: Condition
    # If not the pick's own.
    unit: Unit | None = None
    # Of the later check that this is.
    label: Text | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Named(Step):
    """A result that is not calculated but named: a size, a fit, a designation."""

    sizes: Sizes[Any]
    source: Text
    table: Table | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Pick(Named):
    unit: Unit
    # Both are None in check mode, where the user names the size.
    fitting: Trial | None
    too_small: Trial | None
    # Those that met the condition and then failed a check further down.
    passed_over: tuple[Trial, ...] = ()

    @property
    def is_given(self) -> bool:
        return not self.fitting and not self.too_small


@dataclass(frozen=True, slots=True, kw_only=True)
class Check(Step):
    condition: Condition
    unit: Unit
    utilisation: float
    # False for a comparison that does not decide whether the joint holds.
    decisive: bool
    # False where the share means nothing, as in whether a key fits its hub.
    is_of_strength: bool = True


def names_used_in(step: Step) -> set[str]:
    trees: tuple[Expression, ...] = ()
    match step:
        case Formula(expression=formula):
            trees = (formula,)
        case Check(condition=rule) | Pick(fitting=Trial(condition=rule)):
            trees = (rule.demand, rule.capacity)
    return {quantity.name for tree in trees for quantity in quantities_in(tree)}


@dataclass(frozen=True, slots=True)
class Caution:
    """A warning about one input. It does not stop the calculation."""

    field: str
    message: Text


@dataclass(frozen=True, slots=True)
class KnownSlip:
    """What students are known to use in place of a quantity."""

    name: str
    instead: tuple[Expression, ...]
    hint: Text


@dataclass(frozen=True, slots=True)
class Sequel:
    """Another calculator to go on in, and the inputs to take there."""

    slug: str
    label: Text
    inputs: Values


@dataclass(frozen=True, slots=True)
class Solution:
    inputs: Values
    steps: Mapping[str, Step]
    warnings: tuple[Caution, ...]
    headline: Text | None
    conclusions: tuple[Text, ...]
    slips: tuple[KnownSlip, ...] = ()
    sequels: tuple[Sequel, ...] = ()
    # What the form says at an input that depends on results, such as where to read a chart.
    prompts: tuple[Caution, ...] = ()
    # False if an author does not want these givens in a variant.
    is_wanted: bool = True
    # Of an unknown: whether the checks bound it from above.
    is_greatest: bool = False
    # The search for it, which a solution of the same inputs need not repeat.
    memory: list[Any] = field(default_factory=list, compare=False, repr=False)

    @property
    def results(self) -> dict[str, Value]:
        return {name: step.value for name, step in self.steps.items()}

    @property
    def unknown(self) -> str:
        """The input that was solved for, if any."""
        return str(self.inputs.get(SOLVE_FOR, ""))

    @property
    def as_checked(self) -> "Solution":
        """With the value that was found among the inputs."""
        if self.unknown not in self.steps:
            return self
        inputs = {name: value for name, value in self.inputs.items() if name != SOLVE_FOR}
        return replace(self, inputs={**inputs, self.unknown: self.steps[self.unknown].value})

    @property
    def up_to_the_unknown(self) -> "Solution":
        """Without the check that follows it, which is on its boundary by design."""
        if self.unknown not in self.steps:
            return self
        names = list(self.steps)[: list(self.steps).index(self.unknown) + 1]
        return replace(self, steps={name: self.steps[name] for name in names})

    @property
    def checks(self) -> tuple[Check, ...]:
        return tuple(step for step in self.steps.values() if isinstance(step, Check))

    @property
    def holds(self) -> bool:
        return all(check.value for check in self.checks if check.decisive)
