"""Everything that defines one calculator."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from calculators.engine.errors import InvalidInputs
from calculators.engine.inputs import (
    SOLVE_FOR,
    Input,
    Number,
    Reading,
    Section,
    Size,
    Unknown,
    Values,
    read_inputs,
)
from calculators.engine.solution import Pick, Solution
from calculators.engine.tables import HandbookTable
from calculators.engine.task import Task
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.unknowns.writing import solve_for_unknown
from calculators.engine.worksheet import Worksheet
from calculators.figures.chart import Chart
from calculators.figures.drawing import Drawing
from calculators.figures.placing import Figure


@dataclass(frozen=True, kw_only=True, eq=False)
class Calculator:
    slug: str
    title: Text
    summary: Text
    sections: Sequence[Section]
    example: Values
    method: Callable[[Worksheet], None]
    # Draws whatever inputs and results it is handed: a task hands it the givens alone.
    sketch: Callable[[Values], Drawing]
    # An author's pictures, each at its own line.
    figures: Sequence[Figure] = ()
    # One may give None for a solution about which it has nothing to show.
    charts: Sequence[Callable[[Solution], Chart | None]] = ()
    # The inputs that “Find” offers. With none, it has no such choice.
    unknowns: Sequence[str] = ()
    # Where the method differs from common handouts, and why.
    notes: Sequence[Text] = ()
    tasks: Sequence[Task] = ()
    # The tables that its steps cite, other than those that its inputs select from.
    tables: Sequence[HandbookTable] = ()
    # What a step is worth when it is asked, if not 1.
    weights: Mapping[str, float] = field(default_factory=dict)
    # Goes up whenever the same inputs come to give another number.
    revision: int = 1
    # What this revision does differently, for the instructor who is offered a re-key.
    change: Text | None = None
    # Those that go on marking the variants issued with them.
    earlier: Sequence["Calculator"] = ()

    def at(self, revision: int | None) -> "Calculator":
        """That revision, or the next one that is kept. None is the latest."""
        kept = (c for c in self.earlier if revision is not None and c.revision >= revision)
        return min(kept, key=lambda calculator: calculator.revision, default=self)

    @cached_property
    def own_inputs(self) -> Mapping[str, Input]:
        """Without the choice of the unknown."""
        return {asked.name: asked for section in self.sections for asked in section.inputs}

    @cached_property
    def inputs(self) -> Mapping[str, Input]:
        inputs = dict(self.own_inputs)
        if self.unknowns and SOLVE_FOR not in inputs:
            findable = {n: x.caption for n, x in inputs.items() if isinstance(x, Number | Size)}
            offered = {name: findable[name] for name in self.unknowns}
            inputs[SOLVE_FOR] = Unknown(
                SOLVE_FOR, _("Find"), offered, findable, optional=True, in_report=False
            )
        return inputs

    @cached_property
    def all_tables(self) -> Mapping[str, HandbookTable]:
        selected = (table for asked in self.inputs.values() for table in asked.selects_from)
        return {table.slug: table for table in (*self.tables, *selected)}

    @cached_property
    def defaults(self) -> Values:
        return {name: i.default for name, i in self.inputs.items() if i.default is not None}

    @cached_property
    def legacy_values(self) -> Values:
        return {name: i.legacy for name, i in self.inputs.items() if i.legacy is not None}

    @cached_property
    def samples(self) -> Values:
        """The example, with values for the inputs of its other modes."""
        others = {name: i.sample for name, i in self.inputs.items() if i.sample is not None}
        return {**others, **self.example}

    @cached_property
    def picked_in_the_example(self) -> Values:
        steps = self.solve(self.values(self.example)).steps
        return {n: s.value for n, s in steps.items() if isinstance(s, Pick) and n in self.inputs}

    @property
    def example_with_sizes(self) -> Values:
        return {**self.example, **self.picked_in_the_example}

    def read(self, typed: Mapping[str, object], language: str = "en") -> Reading:
        return read_inputs(self.inputs, typed, language)

    def samples_for_the_gaps(self, typed: Mapping[str, object]) -> Values:
        """For the inputs that are needed and were never mentioned."""
        missing = self.read(typed).errors.keys() - typed.keys()
        # Where the example has a steel and no yield strength, the steel fills the gap.
        missing |= {self.inputs[name].unless for name in missing if name not in self.samples}
        return {name: value for name, value in self.samples.items() if name in missing}

    def values(self, typed: Mapping[str, object], language: str = "en") -> Values:
        """A full set of values, defaults included, or InvalidInputs."""
        reading = self.read(typed, language)
        if reading.errors:
            raise InvalidInputs(reading.errors)
        return reading.values

    def solve(
        self, values: Values, substitutes: Values | None = None, *, digits: int | None = None
    ) -> Solution:
        sheet = Worksheet(self.inputs, values, substitutes, digits=digits)
        self.work(sheet)
        return sheet.solution()

    def work(self, sheet: Worksheet) -> None:
        """The method, or its rearrangement if the sheet names an unknown."""
        if sheet.has(SOLVE_FOR) and isinstance(self.inputs[SOLVE_FOR], Unknown):
            solve_for_unknown(sheet, self.method, self.samples)
        else:
            self.method(sheet)

    def charts_of(self, solution: Solution) -> list[Chart]:
        return [chart for draw in self.charts if (chart := draw(solution.as_checked))]
