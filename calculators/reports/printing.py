"""Anything that is printed: its sections, whose it is, and the style of its sheets."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Protocol, TypeAlias

from django.template.loader import render_to_string
from django.utils import timezone

from calculators.engine.text import Shown, Text
from calculators.engine.text import message as _
from calculators.figures.svg import in_black
from calculators.reports import pdf
from calculators.reports.blocks import Block, Composed
from calculators.reports.language import active_locale
from calculators.reports.numbering import numbered
from calculators.reports.title_block import first_block, later_block, outside_the_frame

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
    department: str = ""
    city: str = ""
    mark: str = ""

    @property
    def facts(self) -> list[tuple[Text, str]]:
        group, instructor = (_("Group"), self.group), (_("Instructor"), "; ".join(self.instructors))
        if not self.names_student:
            return [group, instructor]
        return [(_("Student"), self.student), group, (_("Variant"), self.variant), instructor]

    @property
    def title_page_lines(self) -> list[tuple[Text, str]]:
        """A student's document is signed by both, and marked."""
        if not (self.names_student and self.student):
            return self.facts
        *author, instructor = self.facts
        signed = (_("Signature, date"), "")
        return [*author, signed, instructor, (_("Mark"), self.mark), signed]


class Templated(Protocol):
    @property
    def template(self) -> str:
        """It gets this object as `section`."""


Section: TypeAlias = Templated | Composed


@dataclass(frozen=True)
class Document:
    """Sheets that are numbered together."""

    title: Shown
    # Such as "Task sheet".
    kind: Shown
    sections: Sequence[Section]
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
    def designation(self) -> str:
        """Unless one is given, it is made as departments do: the subject, the variant, the kind."""
        variant = self.imprint.variant if re.fullmatch(r"\w{1,4}", self.imprint.variant) else ""
        made = _("ME {variant}.00.000 RR", variant=variant.zfill(2))
        return self.imprint.designation or active_locale().plain(made)

    @property
    def title_block_entries(self) -> tuple[str, str, str, str, str]:
        """The designation, the title, the author, the checker and the institution."""
        imprint, say, designation = self.imprint, active_locale().plain, self.designation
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

    @property
    def margins(self) -> str:
        return outside_the_frame(self.whose)

    def parts(self, layout: Layout) -> list[tuple[Section, list[Block]]]:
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
