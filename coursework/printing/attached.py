"""A student's photos and PDFs as parts of their report."""

import io
import logging
from collections.abc import Sequence

from django.urls import reverse
from pypdf import PdfReader, PdfWriter

from calculators.figures.drawing import Picture
from coursework.exchange.pictures import open_picture
from coursework.models import Attachment
from coursework.services.attachments import thumbnail_of

# An A4 sheet at about 130 dots to the inch.
_PIXELS, _QUALITY = 1_600_000, 70
_MOST_PAGES = 60
_log = logging.getLogger(__name__)


def for_paper(photo: Attachment) -> Picture | None:
    try:
        with photo.file.storage.open(photo.file.name or "") as file:
            image = open_picture(file).shrunk(_PIXELS)
    except Exception:  # A damaged image may raise anything.
        _log.exception("Attachment %s could not be read.", photo.pk)
        return None
    saved = io.BytesIO()
    image.save(saved, "JPEG", quality=_QUALITY)
    return Picture(saved.getvalue(), "image/jpeg", *image.size)


def for_screen(photo: Attachment) -> Picture | None:
    """The browser fetches its thumbnail, which is not sent again with each save."""
    if not (thumbnail := thumbnail_of(attachment=photo)):
        return None
    with thumbnail.storage.open(thumbnail.name or "") as file:
        size = open_picture(file).size
    return Picture(b"", "image/jpeg", *size, reverse("attachment", args=[photo.pk]) + "?thumbnail")


def with_pdfs(report: bytes, files: Sequence[Attachment]) -> bytes:
    """Their pages follow the report's. One that is locked, damaged or too long is only named."""
    for attached in (file for file in files if not file.is_image):
        try:
            with attached.file.storage.open(attached.file.name or "") as file:
                report = _joined(report, PdfReader(file))
        except Exception:  # A damaged PDF may raise anything.
            _log.warning("Attachment %s could not be appended.", attached.pk)
    return report


def _joined(report: bytes, attached: PdfReader) -> bytes:
    if len(attached.pages) > _MOST_PAGES:
        return report
    writer, joined = PdfWriter(clone_from=io.BytesIO(report)), io.BytesIO()
    for page in attached.pages:
        # Its links and scripts have no place in a department's file.
        writer.add_page(page, excluded_keys=("/Annots", "/AA", "/B"))
    writer.write(joined)
    return joined.getvalue()
