"""The section and the plan of a riveted seam."""

from collections.abc import Iterable

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, NEWTON
from calculators.figures.drawing import (
    Drawing,
    Point,
    arc,
    rectangle,
)
from calculators.figures.known import Known, clamp
from calculators.joints.permanent.shared_figures import LEFT, MIDDLE, RIGHT, draw_lap, grid

_SHEET, _TOP, _BOTTOM = 52, 122, 232
_HALF_A_HATCH = 5.5


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {
        "load": ("F", NEWTON),
        "thickness": ("δ", MM),
        "rivet_diameter": ("d", MM),
        "rivet_count": ("z", COUNT),
    }
    drawing = known.sheet(_("Section and plan of a riveted seam"), 266, caption)
    seam = known.option("seam", "lap" if known.number("shear_planes", 1) == 1 else "two_straps")
    in_row = int(known.number("rivets_in_row", 3))
    count = int(known.number("rivet_count", known.number("required_count", 2 * in_row)))
    rows = -(-count // in_row)
    reach = clamp(48 * rows, 56, 240 if seam == "lap" else 150)
    start, middle, end = zones_of(seam, reach)
    places = grid(count, in_row, (start, _TOP, middle, _BOTTOM))
    nearest_the_edge = max(places)
    places += [(2 * MIDDLE - x, y) for x, y in places if seam != "lap"]
    to_scale = (_BOTTOM - _TOP) * known.number("rivet_diameter", 16) / known.number("width", 200)
    d = clamp(to_scale, 4, min(18, 0.5 * reach / min(rows, 8)))

    draw_riveted_section(drawing, seam, (start, end), {x for x, _y in places}, 1.3 * d, "δ")
    drawing.polygon(rectangle(LEFT, _TOP, RIGHT, _BOTTOM))
    drawing.polygon(rectangle(LEFT if seam == "lap" else start, _TOP, end, _BOTTOM))
    drawing.line(*((start if seam == "lap" else MIDDLE, y) for y in (_TOP, _BOTTOM)), pen="level")
    for place in places:
        drawing.circle(place, 0.8 * d)
        drawing.circle(place, 1, "head")
    drawing.vertical_dimension((RIGHT, _TOP), (RIGHT, _BOTTOM), RIGHT + 22, Symbol("b"))
    drawing.horizontal_dimension(nearest_the_edge, (middle, _BOTTOM), _BOTTOM + 26, Symbol("e"))
    return drawing


def zones_of(seam: str, reach: float) -> tuple[float, float, float]:
    """Where the rivets start, where the left sheet ends, and where the rivets end."""
    if seam == "lap":
        return MIDDLE - reach / 2, MIDDLE + reach / 2, MIDDLE + reach / 2
    return MIDDLE - reach, MIDDLE, MIDDLE + reach


def draw_riveted_section(
    drawing: Drawing,
    seam: str,
    ends: tuple[float, float],
    xs: Iterable[float],
    d: float,
    thickness: str,
) -> None:
    """`thickness` is the symbol of the sheet's."""
    top, bottom = _draw_sheets(drawing, seam, *ends)
    first, *others = sorted(xs)
    for x in (first, *others):
        _draw_rivet(drawing, x, top, bottom, d)
    # The shank is what is measured, so the extension lines run up from it through the head.
    left, right = (first - d / 2, top), (first + d / 2, top)
    drawing.horizontal_dimension(left, right, max(top - d - 6, 14), "")
    drawing.label((first - d / 2 - 22, max(top - d - 6, 14) + 5), Symbol("d"), "end")
    y, x = _SHEET - 9 if seam == "lap" else _SHEET, LEFT + 14
    drawing.vertical_dimension((x - 1, y), (x - 1, y + 18), x, "")
    drawing.label((x + 7, y - 7), Symbol(thickness), "start")


def _draw_sheets(drawing: Drawing, seam: str, start: float, end: float) -> tuple[float, float]:
    """Returns the top and the bottom of the stack."""
    if seam == "lap":
        draw_lap(drawing, _SHEET - 9, 18, end - start)
        return _SHEET - 9, _SHEET + 27
    drawing.section(rectangle(LEFT, _SHEET, MIDDLE - 1, _SHEET + 18), -1)
    drawing.section(rectangle(MIDDLE + 1, _SHEET, RIGHT, _SHEET + 18), 1)
    drawing.pull_apart((LEFT, _SHEET + 9), (RIGHT, _SHEET + 9))
    if seam == "one_strap":
        _draw_strap(drawing, rectangle(start, _SHEET - 22, end, _SHEET))
        return _SHEET - 22, _SHEET + 18
    for top in (_SHEET - 13, _SHEET + 18):
        _draw_strap(drawing, rectangle(start, top, end, top + 13))
    return _SHEET - 13, _SHEET + 31


def _draw_strap(drawing: Drawing, outline: list[Point]) -> None:
    """It touches sheets of both slopes, so its hatching is twice as close."""
    drawing.section(outline, 1)
    moved = Drawing(0, 0, "")
    with moved.shifted(-_HALF_A_HATCH):
        moved.section([(x + _HALF_A_HATCH, y) for x, y in outline], 1)
    drawing.shapes.append(moved.shapes[-1])


def _draw_rivet(drawing: Drawing, x: float, top: float, bottom: float, d: float) -> None:
    drawing.polygon(rectangle(x - d / 2, top, x + d / 2, bottom))
    drawing.polygon(arc((x, top), 0.8 * d, 180, 360))
    drawing.polygon(arc((x, bottom), 0.8 * d, 0, 180))
    drawing.line((x, top - d - 3), (x, bottom + d + 3), pen="centre")
