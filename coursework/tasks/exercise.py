"""A task together with its calculator."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from calculators.engine.inputs import Number, Value
from calculators.engine.task import Task
from calculators.engine.text import SYMBOL_MARKUP, Shown, Symbol, Text, joined
from calculators.engine.text import message as _
from calculators.joints.definition import Calculator
from coursework.marking.answers import names_used_through
from coursework.marking.problem import Problem, pose

SLOT = re.compile(r"\{(\w+)\}")
_MARKUP = re.compile(f"{SLOT.pattern}|{SYMBOL_MARKUP.pattern}")


@dataclass(frozen=True)
class Exercise:
    calculator: Calculator
    task: Task
    # A handout's own table of variants, if it has one, and their numbers if not 1, 2, 3…
    rows: Sequence[Mapping[str, object]] = ()
    row_numbers: Sequence[int] = ()
    # An instructor's wording. It is their text, in which only `{name}` and `$symbol$` are read.
    own_statement: str = ""
    # The names of the concept questions that follow it.
    questions: Sequence[str] = ()

    @cached_property
    def table(self) -> Sequence[Problem]:
        return [self.pose(row) for row in self.rows]

    @property
    def numbered_table(self) -> dict[int, Problem]:
        return dict(zip(self.row_numbers or range(1, len(self.rows) + 1), self.table, strict=True))

    def row_for(self, number: int) -> tuple[int, Problem]:
        """Past the end of the table, the register starts again from its first row."""
        rows = self.numbered_table
        number = number if number in rows else list(rows)[(number - 1) % len(rows)]
        return number, rows[number]

    @property
    def slots(self) -> list[str]:
        """The givens that the task's own statement names."""
        return list(dict.fromkeys(SLOT.findall(" ".join(p.template for p in self.task.statement))))

    def pose(self, givens: Mapping[str, object]) -> Problem:
        task = self.task
        typed = {**task.fixed, **givens}
        return pose(
            self.calculator, typed, asked=task.asked, chosen=task.chosen, either=task.either
        )

    def statement(self, problem: Problem) -> list[Text]:
        """Givens that are needed and that the wording leaves out are listed after it."""
        stated = {name: self._stated(name, value) for name, value in problem.givens.items()}
        if self.own_statement:
            lines = filter(str.strip, self.own_statement.splitlines())
            paragraphs, named = (
                [_filled(line, stated) for line in lines],
                SLOT.findall(self.own_statement),
            )
        else:
            paragraphs, named = [p.fill(**stated) for p in self.task.statement], self.slots
        needed = names_used_through(problem.solve(), set(problem.asked)) | set(self.slots)
        if left_out := [
            name
            for name in self.calculator.inputs
            if name in stated and name in needed and name not in named
        ]:
            listed = (
                joined(
                    " = " if isinstance(self.calculator.inputs[name], Number) else ": ",
                    self.calculator.inputs[name].caption,
                    stated[name],
                )
                for name in left_out
            )
            paragraphs.append(_("Given. {givens}.", givens=joined(". ", *listed)))
        return paragraphs

    def _stated(self, name: str, value: Value) -> Shown:
        asked = self.calculator.inputs[name]
        return asked.unit.stated(float(value)) if isinstance(asked, Number) else asked.show(value)


def _filled(line: str, stated: Mapping[str, Shown]) -> Text:
    parts: list[Shown] = []
    end = 0
    for markup in _MARKUP.finditer(line):
        name, notation = markup.groups()
        parts += [
            line[end : markup.start()],
            stated.get(name, markup[0]) if name else Symbol(notation),
        ]
        end = markup.end()
    return joined("", *parts, line[end:])
