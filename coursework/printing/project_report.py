"""A project report as a document: as it stands now, or as it was handed in."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count
from typing import Any

from calculators.engine.text import Prose, Shown, joined
from calculators.engine.text import message as _
from calculators.reports.blocks import Block, Contents, Paragraph, Title
from calculators.reports.printing import Document, Imprint, Layout
from coursework.models import HandIn
from coursework.printing.holders import course_imprint
from coursework.services.project_hand_ins import entries_in
from coursework.showing.project_entries import Calculation, Entry
from coursework.tasks.course_project import TITLE

_NAMED = ("institution", "discipline", "student", "group", "variant", "designation")


@dataclass(frozen=True)
class _Front:
    title: Shown
    imprint: Imprint

    def blocks(self, layout: Layout) -> list[Block]:
        whose = [joined(": ", *fact) for fact in self.imprint.facts if fact[1]]
        head = [] if layout.title_page else [Title(self.title), *map(Paragraph, whose)]
        return [*head, Title(_("Contents"), is_structural=True), Contents()]


@dataclass(frozen=True)
class _Body:
    """One section, so that texts and calculations follow each other on a sheet."""

    entries: Sequence[Entry]

    def blocks(self, layout: Layout) -> list[Block]:
        blocks = [block for entry in self.entries for block in _blocks(entry, layout)]
        if layout.style == "eskd":
            return blocks
        # The plain style leaves titles unnumbered, which suits a single calculation only.
        numbers = count(1)
        return [
            replace(block, text=joined(". ", next(numbers), block.text))
            if isinstance(block, Title) and not block.is_structural
            else block
            for block in blocks
        ]


def _blocks(entry: Entry, layout: Layout) -> Iterator[Block]:
    heading = entry.stored["caption"] or entry.title
    if isinstance(entry, Calculation):
        assert entry.report
        yield from replace(entry.report, title=heading).blocks(layout)
        return
    if heading:
        yield Title(heading, is_structural=bool(entry.stored["role"]))
    for line in filter(None, map(str.strip, entry.stored["text"].split("\n"))):
        yield Paragraph(Prose.of({"": line}))


def _document(title: Shown, entries: Sequence[Entry], imprint: Imprint) -> Document:
    has_titles = any(entry.stored["caption"] or entry.title for entry in entries)
    front = [_Front(title, imprint)] if has_titles else []
    return Document(title, _("Explanatory note"), [*front, _Body(entries)], imprint)


def project_document(entries: Sequence[Entry], details: Mapping[str, Any]) -> Document:
    imprint = Imprint(instructors=[details["instructor"]], **{n: details[n] for n in _NAMED})
    return _document(details["title"] or TITLE, entries, imprint)


def handed_in_document(hand_in: HandIn) -> Document:
    """Its title page names the real student, group and course, whatever was typed."""
    details, student = hand_in.content["project"]["details"], hand_in.student
    imprint = course_imprint(hand_in.assignment)
    imprint = replace(
        imprint,
        institution=imprint.institution or details["institution"],
        student=str(student),
        group=student.group.name,
        variant=details["variant"] or str(student.variant_number or student.number),
        designation=details["designation"],
        year=hand_in.created_at.year,
    )
    return _document(details["title"] or hand_in.assignment.heading, entries_in(hand_in), imprint)
