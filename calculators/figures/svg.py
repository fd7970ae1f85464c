"""A drawing as SVG, for both screen and paper."""

from html import escape

from calculators.engine.text import Locale
from calculators.figures.drawing import Circle, Drawing, Label, Path, Pen

FONT_SIZE = 16
INK, ACCENT, MUTED, TINT, GRID = "#1b2430", "#1459b3", "#8792a2", "#e9f1fb", "#dde2e9"

# Colours for paper, where the stylesheet does not reach into SVG. On screen the class wins.
_PENS: dict[Pen, str] = {
    "outline": f'fill="none" stroke="{INK}" stroke-width="1.6"',
    "thin": f'fill="none" stroke="{INK}" stroke-width="0.7"',
    "centre": f'fill="none" stroke="{INK}" stroke-width="0.7" stroke-dasharray="14 3 2 3"',
    "force": f'fill="none" stroke="{ACCENT}" stroke-width="2.4"',
    "curve": f'fill="none" stroke="{ACCENT}" stroke-width="2.2"',
    "seam": f'fill="none" stroke="{INK}" stroke-width="5"',
    "grid": f'fill="none" stroke="{GRID}" stroke-width="0.8"',
    "level": f'fill="none" stroke="{MUTED}" stroke-width="0.9" stroke-dasharray="5 4"',
    "band": f'fill="{TINT}"',
    "bar": f'fill="{TINT}" stroke="{ACCENT}" stroke-width="1.2"',
    "chosen-bar": f'fill="{ACCENT}" stroke="{ACCENT}" stroke-width="1.2"',
    "head": f'fill="{INK}"',
    "force-head": f'fill="{ACCENT}"',
}


def to_svg(drawing: Drawing, locale: Locale) -> str:
    shapes = "".join(_shape(shape, locale) for shape in drawing.shapes)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="drawing" role="img" '
        f'aria-label="{escape(locale.plain(drawing.title))}" '
        f'viewBox="0 0 {drawing.width:g} {drawing.height:g}" stroke-linejoin="round" '
        f'font-family="Source Serif Pro" font-size="{FONT_SIZE}">{shapes}</svg>'
    )


def _shape(shape: Path | Circle | Label, locale: Locale) -> str:
    match shape:
        case Path(strokes, pen, closed):
            path = "".join(
                "M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in points) for points in strokes
            )
            # A closed outline is a solid part, which hides what lies behind it.
            if closed and pen == "outline":
                style = 'class="outline solid" ' + _PENS[pen].replace("none", "#fff")
            else:
                style = f'class="{pen}" {_PENS[pen]}'
            return f'<path {style} d="{path}{"Z" * closed}"/>'
        case Circle((x, y), radius, pen):
            return (
                f'<circle class="{pen}" {_PENS[pen]} cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}"/>'
            )
        case Label((x, y), _, anchor, accent):
            style = f'class="accent" fill="{ACCENT}"' if accent else f'fill="{INK}"'
            return (
                f'<text {style} x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">'
                f"{_spans(shape, locale)}</text>"
            )


def _spans(label: Label, locale: Locale) -> str:
    spans, level = [], 0
    for run in locale.runs(label.text):
        if not run.text:
            continue
        drop = 4 if run.subscript else 0
        style = f' dy="{drop - level}"' if drop != level else ""
        style += ' font-size="11.5"' * run.subscript + ' font-style="italic"' * run.italic
        # SVG collapses an ordinary space at the edge of a span.
        text = escape(run.text).replace(" ", "\u00a0")
        spans.append(f"<tspan{style}>{text}</tspan>")
        level = drop
    return "".join(spans)
