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
    Equation,
    Figure,
    Grid,
    Heading,
    Paragraph,
    Title,
    blocks_of,
)
from calculators.reports.language import active_locale
from calculators.reports.printing import Document, Layout


@dataclass(frozen=True)
class Report:
    """What the templates need of one solution."""

    calculator: Calculator
    solution: Solution
    title: Shown
    statement: Passage = ()
    template = "reports/solution.html"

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
        columns = (_("Quantity"), _("Symbol"), _("Value"))
        rows = [given.cells for given in self.givens]
        blocks: list[Block] = [Title(self.title), *blocks_of(self.statement)]
        blocks += [Figure(self.sketch, self.sketch.title)] if self.sketch.height else []
        blocks += [Heading(_("Given")), Grid(Table(_("Given"), columns, rows), (0.5, 0.15, 0.35))]
        blocks += [Paragraph(warning.message, "warning") for warning in self.solution.warnings]
        blocks.append(Heading(_("Solution")))
        for step in self.steps_and_figures:
            if isinstance(step, Drawing):
                blocks.append(Figure(step, step.title))
                continue
            blocks += [Heading(step.label, 2), *map(Equation, step.table_lines)]
            blocks += [Grid(step.table)] if step.table else []
            blocks += map(Equation, step.lines)
            blocks += [Paragraph(step.remark, "remark")] if step.remark else []
        blocks += [Figure(chart, chart.title) for chart in self.charts]
        return [
            *blocks,
            Heading(_("Conclusion")),
            Paragraph(joined(" ", *self.solution.conclusions)),
        ]

    @property
    def document(self) -> Document:
        return Document(self.title, _("Calculation"), [self])
