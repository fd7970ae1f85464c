"""A task together with its calculator."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from calculators.engine.inputs import Input, Number, Value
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

    def at(self, revision: int | None) -> "Exercise":
        """As it was set with that revision of its method, if that one is kept."""
        calculator = self.calculator.at(revision)
        if calculator is self.calculator:
            return self
        task = next((task for task in calculator.tasks if task.slug == self.task.slug), self.task)
        return replace(self, calculator=calculator, task=task)

    def statement(self, problem: Problem) -> list[Text]:
        """Givens that are needed and that the wording leaves out are listed after it."""
        inputs = problem.calculator.inputs
        stated = {name: _stated(inputs[name], value) for name, value in problem.givens.items()}
        if problem.statement:
            if not problem.given_since:
                return list(problem.statement)
            paragraphs, named = list(problem.statement), set(stated) - set(problem.given_since)
        elif self.own_statement:
            lines = filter(str.strip, self.own_statement.splitlines())
            paragraphs = [_filled(line, stated) for line in lines]
            named = set(SLOT.findall(self.own_statement))
        else:
            # The wording may name an input that an older variant has under another name.
            filled = {**dict.fromkeys(self.slots, "…"), **_unstated(problem), **stated}
            paragraphs, named = [p.fill(**filled) for p in self.task.statement], set(self.slots)
        needed = names_used_through(problem.solve(), set(problem.asked)) | set(self.slots)
        if any(name not in problem.givens for name in named) and problem.is_outdated:
            needed |= set(stated)
        listed = [
            joined(" = " if isinstance(asked, Number) else ": ", asked.caption, stated[name])
            for name, asked in inputs.items()
            if name in stated and name in needed - named
        ]
        if listed:
            paragraphs.append(_("Given. {givens}.", givens=joined(". ", *listed)))
        return paragraphs


def _stated(asked: Input, value: Value) -> Shown:
    return asked.unit.stated(float(value)) if isinstance(asked, Number) else asked.show(value)


def _unstated(problem: Problem) -> dict[str, Shown]:
    inputs = problem.calculator.inputs
    return {name: _stated(inputs[name], value) for name, value in problem.unstated.items()}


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
