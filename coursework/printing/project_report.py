"""A project report as a document: as it stands now, or as it was handed in."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count
from typing import Any

from calculators.engine.text import Shown, joined
from calculators.engine.text import message as _
from calculators.reports.blocks import Block, Contents, Paragraph, Title
from calculators.reports.printing import Document, Imprint, Layout
from coursework.models import HandIn
from coursework.printing.holders import course_imprint
from coursework.reporting.project_entries import Chapter, Entry
from coursework.services.project_hand_ins import chapters_in
from coursework.tasks.course_project import TITLE

_PLACE = ("institution", "department", "city")
_NAMED = (*_PLACE, "discipline", "student", "group", "variant", "designation")


@dataclass(frozen=True)
class _Front:
    title: Shown
    imprint: Imprint

    def blocks(self, layout: Layout) -> list[Block]:
        whose = [joined(": ", *fact) for fact in self.imprint.facts if fact[1]]
        head: list[Block] = [Title(self.title), *map(Paragraph, whose)]
        contents: list[Block] = [Title(_("Contents"), is_structural=True), Contents()]
        return contents if layout.title_page else head + contents


@dataclass(frozen=True)
class _Body:
    """One section, so that texts and calculations follow each other on a sheet."""

    chapters: Sequence[Chapter]
    closing: Sequence[Block]

    def blocks(self, layout: Layout) -> list[Block]:
        blocks: list[Block] = []
        numbers = count(1)
        for chapter in self.chapters:
            heading, is_structural = _heading(chapter), bool(chapter.stored.get("role"))
            # `numbering.numbered` counts titles in the strict style alone.
            if heading and layout.style != "eskd" and not is_structural:
                heading = joined(". ", next(numbers), heading)
            blocks += [Title(heading, is_structural=is_structural)] if heading else []
            blocks += chapter.body(layout.style)
        return [*blocks, *self.closing]


def _heading(chapter: Chapter) -> Shown:
    return chapter.stored["caption"] or chapter.title


def _document(
    title: Shown, chapters: Sequence[Chapter], imprint: Imprint, closing: Sequence[Block] = ()
) -> Document:
    front = [_Front(title, imprint)] if any(map(_heading, chapters)) else []
    return Document(title, _("Explanatory note"), [*front, _Body(chapters, closing)], imprint)


def project_document(entries: Sequence[Entry], details: Mapping[str, Any]) -> Document:
    imprint = Imprint(instructors=[details["instructor"]], **{n: details[n] for n in _NAMED})
    return _document(details["title"] or TITLE, entries, imprint)


def handed_in_document(hand_in: HandIn, closing: Sequence[Block] = ()) -> Document:
    """Its title page names the real student, group and course, whatever was typed."""
    details, student = hand_in.content["project"]["details"], hand_in.student
    imprint = course_imprint(hand_in.assignment)
    imprint = replace(
        imprint,
        **{name: getattr(imprint, name) or details[name] for name in _PLACE},
        student=str(student),
        group=student.group.name,
        variant=details["variant"] or str(student.variant_number or student.number),
        designation=details["designation"],
        year=hand_in.created_at.year,
    )
    title = details["title"] or hand_in.assignment.heading
    return _document(title, chapters_in(hand_in), imprint, closing)
