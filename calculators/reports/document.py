"""A solution as a page section and as a printable report."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.http import content_disposition_header

from calculators.engine.solution import Check, Solution
from calculators.engine.text import Shown
from calculators.figures.chart import Chart
from calculators.figures.drawing import Drawing
from calculators.joints.definition import Calculator
from calculators.reports import pdf, worked
from calculators.reports.language import active_locale


@dataclass(frozen=True)
class Report:
    """What the templates need of one solution."""

    calculator: Calculator
    solution: Solution
    title: Shown
    # Labelled facts above the title, such as whose work this is.
    head: Sequence[tuple[Shown, Shown]] = ()
    statement: Sequence[Shown] = ()

    @property
    def givens(self) -> list[worked.Given]:
        return worked.givens(self.calculator, self.solution.inputs)

    @property
    def steps(self) -> list[worked.WorkedStep]:
        return worked.worked_steps(self.solution, active_locale())

    @property
    def margins(self) -> list[tuple[Check, Shown, float]]:
        """Each check, its utilisation in words, and how much of its bar that fills."""
        return [(c, worked.utilisation(c), min(c.utilisation, 1)) for c in self.solution.checks]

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
        return [chart for draw in self.calculator.charts if (chart := draw(self.solution))]

    def to_pdf(self) -> bytes:
        context = {"report": self, "LANGUAGE_CODE": active_locale().language}
        return pdf.render_pdf(render_to_string("reports/solution.html", context))


def report_response(request: HttpRequest, report: Report, *name_parts: str) -> HttpResponse:
    """The PDF, or without Pango the same report as a page to print."""
    if not pdf.is_available():
        context = {"report": report, "in_browser": True}
        return HttpResponse(render_to_string("reports/solution.html", context, request))
    disposition = content_disposition_header(False, file_name(*name_parts) + ".pdf")
    return HttpResponse(
        report.to_pdf(),
        content_type="application/pdf",
        headers={"Content-Disposition": disposition},
    )


def file_name(*parts: str) -> str:
    """Readable, and legal on any file system: `ДМ-21/1` becomes `ДМ-21-1`."""
    cleaned = (re.sub(r"[\W_]+", "-", part).strip("-")[:36] for part in parts)
    return "_".join(filter(None, cleaned))
