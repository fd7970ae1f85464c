"""An assignment's brief in full, the same for every student: its handout and worked examples."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from calculators.engine.text import joined
from calculators.engine.text import message as _
from calculators.handbook.topics import Topic, all_topics
from calculators.reports.blocks import (
    Block,
    Composed,
    Figure,
    Heading,
    Items,
    Paragraph,
    Title,
    blocks_of,
)
from calculators.reports.document import Report
from calculators.reports.printing import Document, Layout
from coursework.models import Assignment, WorkedExample
from coursework.printing.holders import Handout, Holder, course_imprint
from coursework.printing.sheets import worked_solution
from coursework.printing.task_sheet import purpose_of, with_numbers
from coursework.services.examples import example_of
from coursework.tasks.brief import Brief


@dataclass(frozen=True)
class Example:
    row: WorkedExample

    @cached_property
    def report(self) -> Report:
        part = self.row.part
        holder = Holder(part.assignment, 1, [Handout(part, 1, self.row.paper)])
        report = worked_solution(holder).sections[0]
        assert isinstance(report, Report)
        return report

    def blocks(self, layout: Layout) -> list[Block]:
        title = Title(joined(". ", _("Worked example"), self.row.part.title))
        return [title, *(x for x in self.report.blocks(layout) if _belongs(x))]


def _belongs(block: Block) -> bool:
    return not isinstance(block, Title) and not (
        isinstance(block, Figure) and block.kind == "chart"
    )


@dataclass(frozen=True)
class FullBrief:
    """As students may see it."""

    assignment: Assignment

    @cached_property
    def brief(self) -> Brief:
        return self.assignment.brief

    @property
    def topic(self) -> Topic | None:
        return all_topics().get(self.brief.handbook)

    @cached_property
    def examples(self) -> list[Example]:
        parts = self.assignment.parts.all() if self.brief.has_example else ()
        return [Example(row) for part in parts if (row := example_of(part))]

    @property
    def lacks_an_example(self) -> bool:
        problems = sum(not part.is_quiz for part in self.assignment.parts.all())
        return self.brief.has_example and len(self.examples) < problems

    def blocks(self, layout: Layout) -> list[Block]:
        brief = self.brief
        blocks = [Title(brief.heading or self.assignment.heading), *purpose_of(brief)]
        # A page of the handbook is long, so beside a theory of the brief's own it is only named.
        theory = blocks_of(brief.theory) or (list(_page(self.topic)) if self.topic else [])
        if brief.theory and self.topic:
            more = _("Read the page “{title}” of the handbook on the site.", title=self.topic.title)
            theory.append(Paragraph(more))
        if theory:
            blocks += [Heading(_("Theory")), *theory]
        if questions := list(brief.questions.values()):
            blocks += [Heading(_("Questions to answer in words")), Items(questions)]
        if brief.reading:
            blocks += [Heading(_("Reading list")), Items(brief.reading)]
        return with_numbers(blocks)

    @property
    def document(self) -> Document:
        assignment = self.assignment
        sections: list[Composed] = [self, *self.examples]
        return Document(assignment.heading, _("Handout"), sections, course_imprint(assignment))


def _page(topic: Topic) -> Iterator[Block]:
    for section in topic.sections:
        yield Heading(section.heading, 2)
        if section.figure:
            yield Figure(section.figure.drawing, section.figure.caption)
        for line in section.lines:
            yield Paragraph(joined("", "– " * line.is_item, line.whole))
