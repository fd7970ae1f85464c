"""Anything that is printed: its sections, whose it is, and the style of its sheets."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Protocol

from django.template.loader import render_to_string
from django.utils import timezone

from calculators.engine.text import Shown, Text
from calculators.engine.text import message as _
from calculators.figures.svg import in_black
from calculators.reports import pdf
from calculators.reports.blocks import Block, Composed
from calculators.reports.language import active_locale
from calculators.reports.numbering import numbered
from calculators.reports.title_block import first_block, later_block

STYLES = {"plain": _("plain"), "eskd": _("ESKD, with a frame")}


@dataclass(frozen=True)
class Layout:
    style: str = "plain"
    title_page: bool = False

    @classmethod
    def asked_in(cls, query: Mapping[str, object]) -> "Layout":
        return cls("eskd" if query.get("style") == "eskd" else "plain", "title_page" in query)


@dataclass(frozen=True)
class Imprint:
    """What a title page and a title block say. What is empty is left for a pen."""

    institution: str = ""
    discipline: str = ""
    # Surname first.
    student: str = ""
    group: str = ""
    variant: str = ""
    instructors: Sequence[str] = ()
    designation: str = ""
    # False for a list of a whole group.
    names_student: bool = True
    year: int = field(default_factory=lambda: timezone.now().year)

    @property
    def facts(self) -> list[tuple[Text, str]]:
        group, instructor = (_("Group"), self.group), (_("Instructor"), "; ".join(self.instructors))
        if not self.names_student:
            return [group, instructor]
        return [(_("Student"), self.student), group, (_("Variant"), self.variant), instructor]


class Section(Protocol):
    @property
    def template(self) -> str:
        """It gets this object as `section`."""


@dataclass(frozen=True)
class Document:
    """Sheets that are numbered together."""

    title: Shown
    # Such as "Task sheet".
    kind: Shown
    sections: Sequence[Section | Composed]
    imprint: Imprint = field(default_factory=Imprint)
    # Labelled facts at the top of the first sheet.
    head: Sequence[tuple[Shown, Shown]] = ()

    @property
    def head_columns(self) -> list[Sequence[tuple[Shown, Shown]]]:
        """Split here, because WeasyPrint balances CSS columns by laying them out many times."""
        return [self.head[: len(self.head) // 2 or 1], self.head[len(self.head) // 2 or 1 :]]

    @property
    def whose(self) -> str:
        """For the foot of each sheet, and a pack's bookmarks."""
        imprint, say = self.imprint, active_locale().plain
        variant = imprint.variant and f"{say(_('Variant'))} {imprint.variant}"
        return " · ".join(
            filter(None, (_cut(imprint.student, 44), _cut(imprint.group, 20), variant))
        )

    @property
    def title_block_entries(self) -> tuple[str, str, str, str, str]:
        """The designation, the title, the author, the checker and the institution."""
        imprint, say = self.imprint, active_locale().plain
        # Only this block stands on later sheets, so with no designation it says whose they are.
        designation = imprint.designation or self.whose
        title = f"{say(self.title)}. {say(self.kind)}"
        author, checker = (
            name.partition(" ")[0]
            for name in (imprint.student, next(iter(imprint.instructors), ""))
        )
        return designation, title, author, checker, imprint.institution

    @property
    def title_blocks(self) -> tuple[str, str]:
        entries = self.title_block_entries
        return first_block(*entries), later_block(entries[0])

    def parts(self, layout: Layout) -> list[tuple[Section | Composed, list[Block]]]:
        """Each section with its blocks, numbered throughout. One with a template has none."""
        blocks = [s.blocks(layout) if isinstance(s, Composed) else () for s in self.sections]
        return list(zip(self.sections, numbered(blocks, layout.style), strict=True))

    def to_html(self, layout: Layout) -> str:
        context = {"documents": [self], "layout": layout, "LANGUAGE_CODE": active_locale().language}
        html = render_to_string("reports/document.html", context)
        return in_black(html) if layout.style == "eskd" else html

    def to_pdf(self, layout: Layout) -> bytes:
        return pdf.render_pdf(self.to_html(layout))


def _cut(text: str, longest: int) -> str:
    return text if len(text) <= longest else text[: longest - 1] + "…"
