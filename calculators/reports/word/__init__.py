"""A document as a Word file, set from the same blocks as its PDF."""

from calculators.reports.printing import Document, Layout


def to_docx(document: Document, layout: Layout) -> bytes:
    # python-docx is slow to load, and most processes never need it.
    from calculators.reports.word.pages import written

    return written(document, layout)
