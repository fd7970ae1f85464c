"""A project report as a document: as it stands now, or as it was handed in."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from calculators.engine.text import Prose, Shown
from calculators.engine.text import message as _
from calculators.reports.blocks import Block, Contents, Paragraph, Title
from calculators.reports.printing import Document, Imprint, Layout
from coursework.showing.project_entries import Entry, OwnText

_NAMED = ("institution", "discipline", "student", "group", "variant", "designation")


@dataclass(frozen=True)
class _Body:
    """One section, so that texts and calculations follow each other on a page."""

    title: Shown
    entries: Sequence[Entry]

    def blocks(self, layout: Layout) -> list[Block]:
        body = [block for entry in self.entries for block in _blocks(entry, layout)]
        return [Title(self.title), Contents([b.text for b in body if isinstance(b, Title)]), *body]


def _blocks(entry: Entry, layout: Layout) -> list[Block]:
    heading = entry.stored["caption"] or entry.title
    if not isinstance(entry, OwnText):
        assert entry.report
        return replace(entry.report, title=heading).blocks(layout)
    lines = filter(str.strip, entry.stored["text"].split("\n"))
    return [Title(heading), *(Paragraph(Prose.of({"": line.strip()})) for line in lines)]


def project_document(
    entries: Sequence[Entry], details: Mapping[str, Any], layout: Layout
) -> Document:
    imprint = Imprint(instructors=[details["instructor"]], **{n: details[n] for n in _NAMED})
    head = [] if layout.title_page else [fact for fact in imprint.facts if fact[1]]
    title = details["title"] or _("Course project")
    return Document(title, _("Calculations"), [_Body(title, entries)], imprint, head)
