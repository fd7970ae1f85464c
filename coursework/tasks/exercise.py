"""A task together with its calculator."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from calculators.engine.inputs import SOLVE_FOR, Input, Number, Value, Values
from calculators.engine.solution import Pick, Solution
from calculators.engine.tables import Table
from calculators.engine.task import Task
from calculators.engine.text import SYMBOL_MARKUP, Shown, Symbol, Text, joined
from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing
from calculators.figures.placing import STATEMENT, Passage, illustrated
from calculators.joints.definition import Calculator
from coursework.marking.answers import names_used_through
from coursework.marking.problem import LeftOut, Problem, pose
from coursework.tasks.recasting import with_modes, with_samples, with_sizes
from coursework.tasks.scope import left_out_of

SLOT = re.compile(r"\{(\w+)\}")
_MARKUP = re.compile(f"{SLOT.pattern}|{SYMBOL_MARKUP.pattern}")


@dataclass(frozen=True)
class Page:
    """What a student reads before answering."""

    statement: Passage
    sketch: Drawing
    sections: Sequence[tuple[Text, Passage]]
    tables: Sequence[Table]

    @property
    def context(self) -> dict[str, object]:
        """For `student/problem.html`."""
        return {"page": self, "statement": self.statement, "sketch": self.sketch}

    @property
    def table_titles(self) -> str:
        return " ".join(str(table.title) for table in self.tables)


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
    # The instructor has unticked a step that the task's own wording asks for.
    is_cut: bool = False
    # The instructor has chosen what to find.
    is_turned: bool = False
    # The inputs that the instructor has set and the task's own wording takes for granted.
    recast: Sequence[str] = ()
    # The course's. They go over the task's own values.
    conventions: Values = field(default_factory=dict)

    @property
    def is_recast(self) -> bool:
        return bool(self.recast)

    @property
    def is_reshaped(self) -> bool:
        return self.is_turned or self.is_recast

    @property
    def is_drawn_freely(self) -> bool:
        """Its ranges are a lecturer's, so its variants hold or fail as they come."""
        return self.task.is_authored or self.is_reshaped

    @property
    def usual_givens(self) -> list[str]:
        return list(dict.fromkeys([*self.task.drawn, *self.slots, *self.task.chosen]))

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

    def beyond_the_table(self, number: int) -> "Exercise":
        """To draw variants from. What the task has no range for is as in that number's row."""
        givens, task = self.row_for(number)[1].givens, self.task
        kept = {name: givens[name] for name in self.rows[0] if name not in task.drawn}
        return replace(self, task=replace(task, fixed={**task.fixed, **kept}), rows=())

    def left_out(self, problem: Problem) -> LeftOut | None:
        """None if it is to be shown whole. An outdated problem cannot be solved to find out."""
        if problem.left_out or problem.is_outdated or not self.is_cut or self.is_reshaped:
            return problem.left_out
        return left_out_of(problem)

    @property
    def slots(self) -> list[str]:
        """The givens that the task's own statement names."""
        return _slots_in(self.task.statement)

    def pose(self, givens: Mapping[str, object]) -> Problem:
        task = self.task
        typed = {**task.fixed, **givens, **dict.fromkeys(task.left_blank, "")}
        if self.is_reshaped:
            typed = with_samples(self.calculator, with_modes(self.calculator, typed, self.recast))
        if self.conventions:
            # One that is of another mode must not switch that mode on.
            values, inputs = self.calculator.read(typed).values, self.calculator.inputs
            typed |= {n: x for n, x in self.conventions.items() if inputs[n].applies(values)}
        if self.is_turned and SOLVE_FOR in typed:
            usual = pose(self.calculator, typed, asked=(), chosen=task.chosen).default_choices
            sized = with_sizes(self.calculator, {**usual, **typed})
            typed = {name: x for name, x in sized.items() if name in typed or name not in usual}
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

    def page(self, problem: Problem) -> Page:
        calculator, givens = problem.calculator, problem.givens

        def passage(paragraphs: Sequence[Text], among: str | int) -> Passage:
            return illustrated(enumerate(paragraphs), calculator.figures, among, givens)

        return Page(
            passage(self.statement(problem), STATEMENT),
            calculator.sketch(givens),
            [(title, passage(text, n)) for n, (title, text) in enumerate(self.task.sections)],
            self.tables_for(problem),
        )

    def tables_for(self, problem: Problem) -> Sequence[Table]:
        """Another mode may read tables that the task did not."""
        tables = {table.title: table for table in self.task.tables}
        if self.is_recast or self.conventions:
            for step in problem.solve().steps.values():
                if step.citation:
                    tables.setdefault(step.citation.table.title, step.citation.table)
        return list(tables.values())

    def statement(self, problem: Problem) -> list[Text]:
        """Givens that are needed and that the wording leaves out are listed after it."""
        inputs = problem.calculator.inputs
        stated = {name: _stated(inputs[name], value) for name, value in problem.givens.items()}
        if problem.statement and not problem.given_since:
            return list(problem.statement)
        left_out, demand = self.left_out(problem), []
        sought = {str(problem.givens[SOLVE_FOR]): "?"} if SOLVE_FOR in problem.givens else {}
        if problem.statement:
            paragraphs, named = list(problem.statement), set(stated) - set(problem.given_since)
        elif self.own_statement:
            lines = filter(str.strip, self.own_statement.splitlines())
            paragraphs = [_filled(line, {**stated, **sought}) for line in lines]
            named = set(SLOT.findall(self.own_statement))
        else:
            # The wording may name an input that an older variant has under another name.
            filled = {**dict.fromkeys(self.slots, "…"), **_unstated(problem), **stated, **sought}
            wording = self.task.statement
            if self.is_reshaped:
                wording, demand = self._reshaped_wording(problem), [_demand(problem)]
            elif left_out and self.task.settles is not None:
                wording, demand = self._wording_without(left_out), [_demand(problem)]
            paragraphs, named = [p.fill(**filled) for p in wording], set(_slots_in(wording))
        needed = names_used_through(problem.solve(), set(problem.asked)) | set(self.slots)
        is_renamed = problem.is_outdated and any(name not in problem.givens for name in named)
        if self.is_reshaped:
            needed |= {n for n in stated if getattr(inputs.get(n), "in_report", True)}
        if is_renamed or self.task.is_authored:
            needed |= set(stated)
        needed -= set(left_out.givens if left_out else ())
        conventions = [n for n, asked in inputs.items() if asked.is_convention and n in stated]
        listed = [
            _named(asked, stated[name])
            for name, asked in inputs.items()
            if name in stated and name in needed - named - {SOLVE_FOR, *conventions}
        ]
        if listed:
            paragraphs.append(_("Given. {givens}.", givens=joined(". ", *listed)))
        if in_use := [_named(inputs[n], stated[n]) for n in conventions if n not in named]:
            paragraphs.append(_("Conventions. {givens}.", givens=joined(". ", *in_use)))
        return paragraphs + demand

    def _reshaped_wording(self, problem: Problem) -> list[Text]:
        if self.task.is_authored:
            return list(self.task.statement)
        steps, title = problem.solve().steps, joined("", self.calculator.title, ".")
        if self.is_recast or self.task.settles is None:
            return [title]
        standing = (
            text
            for name, text in self.task.settles.items()
            if not name or (name in steps and not getattr(steps[name], "is_given", False))
        )
        return [*(self.task.statement[:-1] or [title]), *dict.fromkeys(standing)]

    def _wording_without(self, left_out: LeftOut) -> list[Text]:
        """Without the last paragraph, which says what to find, and any of spare givens alone."""
        scene, *others = self.task.statement[:-1]
        needed = [p for p in others if not set(_slots_in([p]) or [""]) <= set(left_out.givens)]
        conventions = (self.task.settles or {}).items()
        standing = (text for step, text in conventions if step not in left_out.steps)
        return [scene, *needed, *dict.fromkeys(standing)]


def _slots_in(paragraphs: Sequence[Text]) -> list[str]:
    return list(dict.fromkeys(SLOT.findall(" ".join(p.template for p in paragraphs))))


def _demand(problem: Problem) -> Text:
    key = problem.solve()
    names = [key.unknown] if key.unknown in problem.asked else problem.asked
    found = _("To find. {steps}.", steps=joined(". ", *(key.steps[n].label for n in names)))
    return joined(" ", found, _edge(key)) if key.unknown else found


def _edge(key: Solution) -> Text:
    if key.is_greatest:
        return _("Give the greatest value at which every condition of strength holds.")
    if isinstance(key.steps[key.unknown], Pick):
        return _("Give the smallest standard size at which every condition of strength holds.")
    return _("Give the least value at which every condition of strength holds.")


def _stated(asked: Input, value: Value) -> Shown:
    return asked.unit.stated(float(value)) if isinstance(asked, Number) else asked.show(value)


def _named(asked: Input, value: Shown) -> Text:
    return joined(" = " if isinstance(asked, Number) else ": ", asked.caption, value)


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
