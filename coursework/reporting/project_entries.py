"""The calculations and texts of a project report, ready to be listed or printed."""

import hashlib
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.urls import reverse

from calculators.engine.errors import JointsError
from calculators.engine.text import Prose, Shown, message_in
from calculators.engine.text import message as _
from calculators.joints.registry import get_calculator
from calculators.reports.blocks import Block, Paragraph, Title
from calculators.reports.document import Report
from calculators.reports.language import active_locale
from calculators.reports.printing import Layout
from calculators.web.forms import spell
from coursework.models import Project
from coursework.reporting.frozen import thawed

INTRODUCTION, CONCLUSION = "introduction", "conclusion"
EMPTY = _("The project report is empty. Add a calculation or a text first.")
_ROLES = {INTRODUCTION: _("Introduction"), CONCLUSION: message_in("of a report", "Conclusion")}


@dataclass(frozen=True)
class Calculation:
    stored: Mapping[str, Any]
    title: Shown
    # None while there is a `problem`.
    report: Report | None
    problem: Shown = ""

    @property
    def link(self) -> str:
        return link_of(self.stored)

    def body(self, style: str) -> Sequence[Block]:
        assert self.report
        return [x for x in self.report.blocks(Layout(style)) if not isinstance(x, Title)]


@dataclass(frozen=True)
class KeptCalculation:
    """As it was handed in. It needs no calculator."""

    stored: Mapping[str, Any]

    @property
    def title(self) -> Shown:
        title: Shown = thawed(self.stored["title"])[0]
        return title

    def body(self, style: str) -> Sequence[Block]:
        bodies = self.stored["bodies"]
        return list(thawed(bodies.get(active_locale().language, bodies["en"])[style]))


@dataclass(frozen=True)
class OwnText:
    stored: Mapping[str, Any]

    @property
    def title(self) -> Shown:
        return _ROLES.get(self.stored["role"], "")

    @property
    def seen(self) -> str:
        return digest(self.stored["text"])

    def body(self, style: str) -> Sequence[Block]:
        lines = map(str.strip, self.stored["text"].split("\n"))
        return [Paragraph(Prose.of({"": line})) for line in lines if line]


Entry = Calculation | OwnText
Chapter = Entry | KeptCalculation


def is_text(entry: Mapping[str, Any]) -> bool:
    return "text" in entry


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:12]


def link_of(stored: Mapping[str, Any]) -> str:
    typed = {name: spell(value) for name, value in stored["inputs"].items()}
    return reverse("calculator", args=[stored["calculator"]], query=typed)


def entries_of(project: Project, locked: Collection[str]) -> list[Entry]:
    return [OwnText(e) if is_text(e) else _solved(e, locked) for e in project.entries]


def printable(entries: Sequence[Entry]) -> list[Entry]:
    """Without the texts that were never written."""
    for entry in entries:
        if isinstance(entry, Calculation) and not entry.report:
            refusal = _("“{title}” cannot go into the report now. {problem}", problem=entry.problem)
            raise JointsError(refusal.fill(title=entry.stored["caption"] or entry.title))
    return [
        entry
        for entry in entries
        if isinstance(entry, Calculation) or entry.stored["text"].strip() or entry.stored["caption"]
    ]


def _solved(stored: Mapping[str, Any], locked: Collection[str]) -> Calculation:
    calculator = get_calculator(stored["calculator"])
    if calculator.slug in locked:
        problem = _("This calculator is closed while an exam in your course is open.")
        return Calculation(stored, calculator.title, None, problem)
    try:
        solution = calculator.solve(calculator.values(stored["inputs"]))
    except JointsError as error:
        return Calculation(stored, calculator.title, None, error.message)
    return Calculation(stored, calculator.title, Report(calculator, solution, calculator.title))
