"""A task together with its calculator."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from calculators.engine.inputs import Number, Values
from calculators.engine.task import Task
from calculators.engine.text import Shown, Text
from calculators.joints.definition import Calculator
from coursework.marking.problem import Problem, pose


@dataclass(frozen=True)
class Exercise:
    calculator: Calculator
    task: Task
    # A handout's own table of variants, if it has one.
    rows: Sequence[Mapping[str, object]] = ()

    @cached_property
    def table(self) -> Sequence[Problem]:
        return [self.pose(row) for row in self.rows]

    def pose(self, givens: Mapping[str, object]) -> Problem:
        task = self.task
        typed = {**task.fixed, **givens}
        return pose(
            self.calculator, typed, asked=task.asked, chosen=task.chosen, either=task.either
        )

    def statement(self, givens: Values) -> list[Text]:
        stated: dict[str, Shown] = {}
        for name, value in givens.items():
            asked = self.calculator.inputs[name]
            if isinstance(asked, Number):
                stated[name] = asked.unit.stated(float(value))
            else:
                stated[name] = asked.show(value)
        return [paragraph.fill(**stated) for paragraph in self.task.statement]
