"""A student's own report: as it stands, or as it was handed in."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from zoneinfo import ZoneInfo

from django.utils.formats import date_format

from calculators.engine.text import Shown
from calculators.engine.text import message as _
from calculators.engine.units import PERCENT
from calculators.figures.drawing import Picture
from calculators.reports.blocks import Block, Equation, Figure, Heading, Paragraph, Signature, Title
from calculators.reports.language import active_locale
from calculators.reports.printing import Document, Layout
from calculators.reports.sentences import ending_with
from coursework.grading.records import Record, photos_of
from coursework.models import Attachment, Course, HandIn, Review
from coursework.printing.attached import for_paper
from coursework.printing.project_report import handed_in_document
from coursework.reporting.frozen import thawed
from coursework.services.report_content import content_now

USUAL_LAYOUT = Layout("eskd", title_page=True)


@dataclass(frozen=True)
class Written:
    content: Sequence[Block]

    def blocks(self, layout: Layout) -> Sequence[Block]:
        if layout.style == "eskd":
            return self.content
        # The plain style does without the sentence that leads up to a formula.
        return [
            block
            for block, following in zip_longest(self.content, self.content[1:])
            if not (isinstance(block, Paragraph) and isinstance(following, Equation))
        ]


def files_in(record: Record, hand_in: HandIn | None = None) -> list[Attachment]:
    return list(hand_in.attachments.all()) if hand_in else photos_of(record)


def report_document(
    record: Record,
    hand_in: HandIn | None = None,
    *,
    for_instructor: bool = False,
    picture_of: Callable[[Attachment], Picture | None] = for_paper,
) -> Document:
    """The draft is frozen and read back too, so what the student sees is what a hand-in keeps."""
    content = hand_in.content if hand_in else content_now(record, active_locale().language)
    closing = list(_attached(files_in(record, hand_in), picture_of, record.assignment.is_project))
    review, mark = hand_in and hand_in.reviews.select_related("author").last(), ""
    is_told = for_instructor or record.shows_marks
    if is_told and review and review.outcome == Review.Outcome.ACCEPTED:
        closing.append(Signature(acceptance(review, record.assignment.course)))
        mark = active_locale().plain(_mark_of(review))
    if hand_in and "project" in content:
        document = handed_in_document(hand_in, closing)
    else:
        title, kind, imprint, text = thawed(content["report"])
        title = ending_with(title, "")
        document = Document(title, kind, [Written([Title(title, kind), *text, *closing])], imprint)
    return replace(document, imprint=replace(document.imprint, mark=mark))


def _mark_of(review: Review) -> Shown:
    return PERCENT.amount(float(review.score or 0))


def acceptance(review: Review, course: Course) -> list[tuple[Shown, Shown]]:
    day = date_format(review.created_at.astimezone(ZoneInfo(course.time_zone)), "SHORT_DATE_FORMAT")
    return [(_("Mark"), _mark_of(review)), (_("Accepted by"), str(review.author)), (_("Date"), day)]


def _attached(
    files: Sequence[Attachment],
    picture_of: Callable[[Attachment], Picture | None],
    are_drawings: bool,
) -> Iterator[Block]:
    if files and are_drawings:
        yield Title(_("Drawings"), is_structural=True, is_appendix=True)
    elif files:
        yield Heading(_("Handwritten work"))
    caption = _("Drawing {number}") if are_drawings else _("Handwritten work, photo {number}")
    for number, photo in enumerate((file for file in files if file.is_image), start=1):
        if picture := picture_of(photo):
            yield Figure(picture, caption.fill(number=number))
        else:
            yield Paragraph(_("The photo “{name}” could not be read.", name=photo.name), "warning")
    for file in files:
        if not file.is_image:
            yield Paragraph(_("The file “{name}” is attached.", name=file.name))
