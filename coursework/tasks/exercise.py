"""A task together with its calculator."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from calculators.engine.inputs import SOLVE_FOR, Values
from calculators.engine.tables import Table
from calculators.engine.task import Task
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing
from calculators.figures.placing import STATEMENT, Passage, illustrated
from calculators.joints.definition import Calculator
from coursework.marking.problem import LeftOut, Problem, pose
from coursework.tasks.brief import Brief
from coursework.tasks.recasting import with_modes, with_sizes
from coursework.tasks.scope import left_out_of
from coursework.tasks.variant_tables import (
    Pick,
    VariantTable,
    Who,
    givens_in,
    listed,
    picks_for,
    readings_of,
    rows_in,
    scheme_in,
    set_by_the_scheme,
)
from coursework.tasks.wording import SLOT, slots_in, statement_of

__all__ = ["SLOT", "Exercise", "Page"]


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

    def without_theory(self) -> "Page":
        sections = [each for each in self.sections if each[0] not in (_("Theory"), _("Example"))]
        return replace(self, sections=sections)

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
    # The tables as they are printed. Of several, `rows` has only some combinations.
    tables: Sequence[VariantTable] = ()
    # Draws what another combination lacks, the same each time for one number.
    complete: Callable[["Exercise", Values, int], Values] | None = None
    # The instructor's picture of a scheme, by its name.
    picture_of: Callable[[str], Drawing | None] | None = None
    # That of every variant which is drawn from it.
    scheme: str = ""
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
    # What an assignment of it says, unless the instructor writes otherwise.
    brief: Brief = field(default_factory=Brief)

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
        problems = [self.pose(row) for row in self.rows]
        if not any(table.scheme for table in self.tables):
            return problems
        return [
            replace(problem, scheme=scheme_in(picks))
            for problem, picks in zip(problems, self.listed_picks.values(), strict=True)
        ]

    @property
    def _numbers(self) -> Sequence[int]:
        return self.row_numbers or range(1, len(self.rows) + 1)

    @property
    def numbered_table(self) -> dict[int, Problem]:
        return dict(zip(self._numbers, self.table, strict=True))

    @cached_property
    def printed_tables(self) -> Sequence[VariantTable]:
        if self.tables or not self.rows:
            return self.tables
        return [VariantTable.of_numbered(zip(self._numbers, self.rows, strict=True))]

    @cached_property
    def listed_picks(self) -> dict[int, list[Pick]]:
        """What each of `rows` is made of, by its number."""
        return listed(self.printed_tables)

    def number_for(self, who: Who) -> int:
        """That of the listed row which they read, or else the digits that read the tables."""
        return self._listed_as(who) or who.digits or who.number

    def _listed_as(self, who: Who) -> int | None:
        readings = readings_of(self.printed_tables)
        if readings[1:] and not who.cipher and all(isinstance(x, int) for x in readings):
            # What the rows lack is drawn by the whole number, not just by the digits that are read.
            return who.number if who.number in self.listed_picks else None
        return self._numbers_by_rows.get(rows_in(picks_for(self.printed_tables, who)))

    @cached_property
    def _numbers_by_rows(self) -> dict[tuple[int, ...], int]:
        return {rows_in(picks): number for number, picks in reversed(self.listed_picks.items())}

    @cached_property
    def _combined(self) -> dict[tuple[int, ...], Problem]:
        return {}

    def row_for(self, number: int) -> tuple[int, Problem]:
        return self.row_of(Who(number))

    def row_of(self, who: Who) -> tuple[int, Problem]:
        """Past the end of a table, the count starts again from its first row."""
        if number := self._listed_as(who):
            return number, self.numbered_table[number]
        picks, number = picks_for(self.printed_tables, who), self.number_for(who)
        if (key := (number, *rows_in(picks))) not in self._combined:
            assert self.complete
            problem = self.pose(self.complete(self, givens_in(picks), number))
            self._combined[key] = replace(problem, scheme=scheme_in(picks))
        return number, self._combined[key]

    def beyond_the_table(self, number: int) -> "Exercise":
        """To draw variants from. What has no range, or goes with a scheme, is as in a row."""
        rows = self.numbered_table
        row, task = rows.get(number) or self.table[(number - 1) % len(rows)], self.task
        # An own problem draws its picture from its givens, whatever they are.
        held = set() if task.is_authored else set_by_the_scheme(self.tables)
        drawn = {name: draw for name, draw in task.drawn.items() if name not in held}
        kept = {n: row.givens[n] for n in self.rows[0] if n not in drawn and n in row.givens}
        # Held as a range of one value, since other ranges may depend on it.
        drawn = {n: (kept[n],) if n in kept else draw for n, draw in task.drawn.items()}
        task = replace(task, fixed={**task.fixed, **kept}, drawn=drawn)
        return replace(self, task=task, rows=(), tables=(), scheme=row.scheme)

    def left_out(self, problem: Problem) -> LeftOut | None:
        """None if it is to be shown whole. An outdated problem cannot be solved to find out."""
        if problem.left_out or problem.is_outdated or not self.is_cut or self.is_reshaped:
            return problem.left_out
        return left_out_of(problem)

    @property
    def slots(self) -> list[str]:
        """The givens that the task's own statement names."""
        return slots_in(self.task.statement)

    def pose(self, givens: Mapping[str, object]) -> Problem:
        task = self.task
        typed = {**task.fixed, **givens, **dict.fromkeys(task.left_blank, "")}
        if self.is_reshaped:
            typed = with_modes(self.calculator, typed, self.recast)
            typed = {**self.calculator.samples_for_the_gaps(typed), **typed}
        if self.conventions:
            # One that is of another mode must not switch that mode on.
            values, inputs = self.calculator.read(typed).values, self.calculator.inputs
            typed |= {n: x for n, x in self.conventions.items() if inputs[n].applies(values)}
        if self.is_turned and SOLVE_FOR in typed:
            usual = pose(self.calculator, typed, asked=(), chosen=task.chosen).default_choices
            sized = with_sizes(self.calculator, {**usual, **typed})
            typed = {name: x for name, x in sized.items() if name in typed or name not in usual}
        problem = pose(
            self.calculator, typed, asked=task.asked, chosen=task.chosen, either=task.either
        )
        return replace(problem, scheme=self.scheme) if self.scheme else problem

    def calculator_of(self, problem: Problem) -> Calculator:
        """For showing it: a scheme's picture takes the place of the sketch."""
        picture = self.picture_of(problem.scheme) if problem.scheme and self.picture_of else None
        if picture is None:
            return problem.calculator
        return replace(problem.calculator, sketch=lambda _values: picture)

    def at(self, revision: int | None) -> "Exercise":
        """As it was set with that revision of its method, if that one is kept."""
        calculator = self.calculator.at(revision)
        if calculator is self.calculator:
            return self
        task = next((task for task in calculator.tasks if task.slug == self.task.slug), self.task)
        return replace(self, calculator=calculator, task=task)

    def page(self, problem: Problem) -> Page:
        calculator, givens = self.calculator_of(problem), problem.givens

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
        return statement_of(self, problem)
