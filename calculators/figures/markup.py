"""Text as the bare HTML that other programs show, where our stylesheet is not at hand."""

from html import escape

from calculators.engine.text import Locale, Shown


def to_markup(shown: Shown, locale: Locale) -> str:
    return "".join(
        ("<sub>{}</sub>" if run.subscript else "<i>{}</i>" if run.italic else "{}").format(
            escape(run.text)
        )
        for run in locale.runs(shown)
    )
