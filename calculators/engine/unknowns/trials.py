"""Solves a joint on scrap for one value of the unknown after another."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from calculators.engine.errors import SolveError
from calculators.engine.inputs import SOLVE_FOR, Input, Number, Value, Values
from calculators.engine.solution import Check, Formula, Solution
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, FORCE, TORQUE
from calculators.engine.worksheet import Worksheet

Method = Callable[[Worksheet], None]
_DOUBLINGS = 20
# In steps and cells of tables. Anyone may ask, so no search may hold up the site.
_MOST_WORK = 12_000


def decisive(solution: Solution) -> list[Check]:
    return [check for check in solution.checks if check.decisive]


def worst(solution: Solution) -> Check:
    return max(decisive(solution), key=lambda check: (not check.value, check.utilisation))


@dataclass
class Trials:
    sheet: Worksheet
    method: Method
    unknown: Input
    # A value of about the right size.
    start: float
    substitutes: Values = field(default_factory=dict)
    solved: dict[Value, Solution] = field(default_factory=dict)
    refused: dict[Value, SolveError] = field(default_factory=dict)
    work: int = 0

    @property
    def is_count(self) -> bool:
        return isinstance(self.unknown, Number) and self.unknown.unit is COUNT

    @property
    def is_load(self) -> bool:
        return isinstance(self.unknown, Number) and self.unknown.unit.dimension in (FORCE, TORQUE)

    def at(self, value: Value) -> Solution | None:
        if value not in self.solved and value not in self.refused and self._is_possible(value):
            scrap = self.sheet.scrap_with({self.unknown.name: value}, self.substitutes)
            try:
                self.method(scrap)
            except SolveError as error:
                self.refused[value] = error
            else:
                self.solved[value] = scrap.solution(warns=False)
                self._spend(self.solved[value])
        return self.solved.get(value)

    def _spend(self, solution: Solution) -> None:
        columns = (c for x in solution.steps.values() if isinstance(x, Formula) for c in x.columns)
        self.work += len(solution.steps) + sum(len(column.cells) for column in columns)
        if self.work > _MOST_WORK:
            refusal = _("“{unknown}” was not found in time. Check the data, or use fewer rows.")
            raise SolveError(refusal.fill(unknown=self.unknown.label), SOLVE_FOR)

    def passes(self, value: Value) -> bool:
        solution = self.at(value)
        return bool(solution and decisive(solution) and solution.holds)

    def fails(self, value: Value) -> bool:
        """By a check. A value that makes no joint neither passes nor fails."""
        solution = self.at(value)
        return bool(solution and not solution.holds)

    def share(self, value: Value) -> float:
        return worst(self.solved[value]).utilisation

    def near(self, value: float) -> float:
        return max(round(value), 1) if self.is_count else value

    def ladder(self) -> Iterator[float]:
        """Ever further from the start, both ways."""
        yield self.near(self.start)
        for power in range(1, _DOUBLINGS):
            yield from (self.near(self.start * 2.0**exponent) for exponent in (power, -power))

    def _is_possible(self, value: Value) -> bool:
        if not isinstance(self.unknown, Number):
            return True
        limits = self.unknown.limits
        return float(value) > 0 and (limits is None or float(value) in limits)
