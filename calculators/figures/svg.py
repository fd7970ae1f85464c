"""A drawing as SVG, for both screen and paper."""

from base64 import b64encode
from collections.abc import Iterable
from html import escape
from itertools import groupby

from calculators.engine.text import Locale
from calculators.figures.drawing import Circle, Drawing, Label, Path, Pen, Picture, Placed

FONT_SIZE = 16
INK, ACCENT, MUTED, TINT, GRID = "#1b2430", "#1459b3", "#8792a2", "#e9f1fb", "#dde2e9"
_GREYS = {INK: "#000", ACCENT: "#000", MUTED: "#000", TINT: "#eee", GRID: "#ccc"}

# Colours for paper, where the stylesheet does not reach into SVG. On screen the class wins.
_PENS: dict[Pen, str] = {
    "outline": f'fill="none" stroke="{INK}" stroke-width="1.6"',
    "thin": f'fill="none" stroke="{INK}" stroke-width="0.7"',
    "centre": f'fill="none" stroke="{INK}" stroke-width="0.7" stroke-dasharray="14 3 2 3"',
    "dashed": f'fill="none" stroke="{INK}" stroke-width="0.8" stroke-dasharray="5 3"',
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
    shapes = "".join(_shape(shape, locale) for shape in _merged(drawing.shapes))
    shapes += "".join(map(_picture, drawing.pictures))
    if not drawing.height:
        return ""
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="drawing" role="img" '
        f'aria-label="{escape(locale.plain(drawing.title))}" '
        f'viewBox="0 0 {drawing.width:g} {drawing.height:g}" stroke-linejoin="round" '
        f'font-family="Source Serif Pro" font-size="{FONT_SIZE}">{shapes}</svg>'
    )


def in_black(markup: str) -> str:
    """The drawings in it without colour. Users' text is safe, since its quotes are escaped."""
    for colour, grey in _GREYS.items():
        markup = markup.replace(f'="{colour}"', f'="{grey}"')
    return markup


def picture_source(picture: Picture) -> str:
    return picture.address or (
        f"data:{picture.content_type};base64,{b64encode(picture.content).decode()}"
    )


def _picture(placed: Placed) -> str:
    (x, y), source = placed.corner, escape(picture_source(placed.picture))
    size = f'width="{placed.width:.1f}" height="{placed.height:.1f}"'
    return f'<image x="{x:.1f}" y="{y:.1f}" {size} href="{source}"/>'


def _merged(shapes: Iterable[Path | Circle | Label]) -> list[Path | Circle | Label]:
    """Open lines that follow one another in one pen make one element, which prints faster."""
    merged: list[Path | Circle | Label] = []
    for shape in shapes:
        match merged[-1:], shape:
            case [Path(before, pen, False)], Path(strokes, same, False) if pen == same:
                merged[-1] = Path([*before, *strokes], pen)
            case _:
                merged.append(shape)
    return merged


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
    runs = (run for run in locale.runs(label.text) if run.text)
    for (italic, subscript), alike in groupby(runs, lambda run: (run.italic, run.subscript)):
        drop = 4 if subscript else 0
        style = f' dy="{drop - level}"' if drop != level else ""
        style += ' font-size="11.5"' * subscript + ' font-style="italic"' * italic
        # SVG collapses an ordinary space at the edge of a span.
        spans.append((style, escape("".join(run.text for run in alike)).replace(" ", "\u00a0")))
        level = drop
    if len(spans) == 1 and not spans[0][0]:
        return spans[0][1]
    return "".join(f"<tspan{style}>{text}</tspan>" for style, text in spans)
