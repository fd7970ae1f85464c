"""A document as the reply to a request."""

import re
from collections.abc import Sequence

from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils.http import content_disposition_header

from calculators.reports import pdf
from calculators.reports.pool import RENDERERS
from calculators.reports.printing import Document, Layout
from calculators.reports.word import to_docx

_WORD = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"


def page_to_print(
    request: HttpRequest, documents: Sequence[Document], layout: Layout
) -> HttpResponse:
    """For a site without Pango. Browsers cannot repeat a title block, so the style is plain."""
    context = {
        "documents": documents,
        "layout": Layout("plain", layout.title_page),
        "in_browser": True,
        "lacks_frame": layout.style == "eskd",
    }
    return HttpResponse(render_to_string("reports/document.html", context, request))


def document_response(
    request: HttpRequest,
    document: Document,
    *name_parts: str,
    word: bool = False,
    layout: Layout | None = None,
) -> HttpResponse:
    layout = layout or Layout.asked_in(request.GET)
    if word:
        disposition = content_disposition_header(True, file_name(*name_parts) + ".docx")
        return HttpResponse(
            to_docx(document, layout),
            content_type=_WORD,
            headers={"Content-Disposition": disposition},
        )
    if not pdf.is_available():
        return page_to_print(request, [document], layout)
    disposition = content_disposition_header(False, file_name(*name_parts) + ".pdf")
    return HttpResponse(
        RENDERERS.render_one(document.to_html(layout)),
        content_type="application/pdf",
        headers={"Content-Disposition": disposition},
    )


def file_name(*parts: str) -> str:
    """Readable, and legal on any file system: `ДМ-21/1` becomes `ДМ-21-1`."""
    cleaned = (re.sub(r"[\W_]+", "-", part).strip("-")[:36] for part in parts)
    return "_".join(filter(None, cleaned))
