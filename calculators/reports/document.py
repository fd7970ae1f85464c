"""A solution as a page section and as a printable report."""

from dataclasses import dataclass
from functools import cached_property

from django.urls import reverse

from calculators.engine.solution import Check, Solution
from calculators.engine.tables import Table
from calculators.engine.text import Shown, joined
from calculators.engine.text import message as _
from calculators.figures.chart import Chart
from calculators.figures.drawing import Drawing
from calculators.figures.placing import SOLUTION, Passage, illustrated
from calculators.joints.definition import Calculator
from calculators.reports import worked
from calculators.reports.blocks import (
    Block,
    Figure,
    Grid,
    Heading,
    Paragraph,
    Title,
    blocks_of,
)
from calculators.reports.language import active_locale
from calculators.reports.printing import Document, Layout
from calculators.reports.step_blocks import StrictSteps, compact_step


@dataclass(frozen=True)
class Report:
    """What the templates need of one solution."""

    calculator: Calculator
    solution: Solution
    title: Shown
    statement: Passage = ()

    @property
    def givens(self) -> list[worked.Given]:
        return worked.givens(self.calculator, self.solution.inputs, self.solution.steps.values())

    @property
    def steps(self) -> list[worked.WorkedStep]:
        return worked.worked_steps(self.solution, active_locale())

    @property
    def steps_and_figures(self) -> list[worked.WorkedStep | Drawing]:
        named = ((step.name, step) for step in self.steps)
        return illustrated(named, self.calculator.figures, SOLUTION, self.solution.inputs)

    @property
    def margins(self) -> list[tuple[Check, Shown, float]]:
        """Each check, its utilisation in words, and how much of its bar that fills."""
        return [
            (c, worked.utilisation(c) if c.is_of_strength else "", min(c.utilisation, 1))
            for c in self.solution.checks
        ]

    @property
    def sequels(self) -> list[tuple[Shown, str]]:
        return [
            (sequel.label, reverse("calculator", args=[sequel.slug], query=dict(sequel.inputs)))
            for sequel in self.solution.sequels
        ]

    @property
    def sketch(self) -> Drawing:
        return self.calculator.sketch({**self.solution.inputs, **self.solution.results})

    @cached_property
    def charts(self) -> list[Chart]:
        return self.calculator.charts_of(self.solution)

    def blocks(self, layout: Layout) -> list[Block]:
        is_strict, solution = layout.style == "eskd", self.solution
        problem = blocks_of(self.statement)
        if (sketch := self.sketch).height:
            problem.append(Figure(sketch, sketch.title))
        given = Heading(_("Given"))
        blocks: list[Block] = [Title(self.title)]
        blocks += [given, *problem] if is_strict else [*problem, given]
        if rows := [x.cells for x in self.givens]:
            columns = (_("Quantity"), _("Symbol"), _("Value"))
            widths = (0.5, 0.2, 0.3) if is_strict else (0.49, 0.18, 0.33)
            blocks.append(Grid(Table(_("Given"), columns, rows), widths))
        blocks += [Paragraph(warning.message, "warning") for warning in solution.warnings]
        blocks.append(Heading(_("Solution")))
        written = StrictSteps(self.calculator, solution) if is_strict else compact_step
        for step in self.steps_and_figures:
            blocks += blocks_of([step]) if isinstance(step, Drawing) else written(step)
        blocks += [Figure(chart, chart.title) for chart in self.charts]
        if solution.conclusions:
            blocks += [Heading(_("Conclusion")), Paragraph(joined(" ", *solution.conclusions))]
        return blocks

    @property
    def document(self) -> Document:
        return Document(self.title, _("Calculation"), [self])
