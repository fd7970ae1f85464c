"""Template filters for the engine's language-free values."""

import re
from decimal import Decimal

from django import template
from django.utils.safestring import SafeString, mark_safe

from calculators.engine.numbers import round_half_up
from calculators.engine.text import Shown
from calculators.engine.units import PERCENT
from calculators.figures.chart import Chart, draw_chart
from calculators.figures.drawing import Drawing
from calculators.figures.interactive import to_plotly_json
from calculators.figures.placing import Passage
from calculators.figures.svg import picture_source, to_svg
from calculators.reports.blocks import in_steps
from calculators.reports.html import to_html
from calculators.reports.language import active_locale
from calculators.reports.printing import Document

register = template.Library()


@register.filter
def show(shown: Shown | None) -> SafeString:
    return mark_safe("" if shown is None else to_html(shown, active_locale()))


@register.filter
def plain(shown: Shown | None) -> str:
    return "" if shown is None else active_locale().plain(shown)


@register.filter
def subscripts(text: str) -> str:
    """`d_1` as `d₁`, for a drop-down list, which takes no markup."""
    return re.sub("_([0-9])", lambda digit: chr(ord("₀") + int(digit[1])), text)


@register.filter
def percent(value: Decimal | float | None) -> str:
    return "—" if value is None else plain(PERCENT.amount(round_half_up(float(value), 2)))


@register.filter
def points(value: Decimal | None) -> str:
    return "—" if value is None else plain(float(value))


@register.filter
def svg(figure: Drawing | Chart) -> SafeString:
    drawing = draw_chart(figure) if isinstance(figure, Chart) else figure
    return mark_safe(to_svg(drawing, active_locale()))


@register.filter
def passage(items: Passage) -> SafeString:
    return mark_safe(
        "".join(
            f'<figure class="sketch">{svg(x)}</figure>'
            if isinstance(x, Drawing)
            else f"<p>{show(x)}</p>"
            for x in items
        )
    )


register.filter("parts", Document.parts)
register.filter(in_steps)
register.filter(picture_source)


@register.filter
def plotly(chart: Chart) -> str:
    return to_plotly_json(chart, active_locale())
