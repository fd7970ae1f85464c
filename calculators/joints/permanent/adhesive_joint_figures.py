"""The sketch of a bonded lap, sleeve or butt."""

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import MM, NEWTON
from calculators.figures.drawing import (
    Drawing,
    rectangle,
)
from calculators.figures.known import Known, clamp
from calculators.joints.permanent.shared_figures import LEFT, MIDDLE, RIGHT, draw_lap

_AXIS = 110


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {
        "load": ("F", NEWTON),
        "width": ("b", MM),
        "diameter": ("d", MM),
        "thickness": ("δ", MM),
        "overlap": ("l", MM),
    }
    drawing = known.sheet(_("An adhesive joint"), 216, caption)
    draw = {"lap": _draw_lap, "sleeve": _draw_sleeve, "butt": _draw_butt}[
        known.option("form", "lap")
    ]
    draw(drawing, known)
    return drawing


def _overlap(known: Known, across: str, drawn_across: float) -> float:
    size = known.number(across, 20)
    length = known.number("overlap", known.number("required_overlap", size))
    return clamp(drawn_across * length / size, 30, 200)


def _draw_lap(drawing: Drawing, known: Known) -> None:
    length = _overlap(known, "width", 76)
    start, end, top, bottom = MIDDLE - length / 2, MIDDLE + length / 2, 100, 176
    draw_lap(drawing, 28, 18, length)
    drawing.line((start, 46), (end, 46), pen="seam")
    drawing.polygon(rectangle(LEFT, top, RIGHT, bottom))
    drawing.polygon(rectangle(start, top + 1, end, bottom - 1), "band")
    drawing.line((end, top), (end, bottom))
    drawing.line((start, top), (start, bottom), pen="dashed")
    drawing.horizontal_dimension((start, bottom), (end, bottom), bottom + 30, Symbol("l"))
    drawing.vertical_dimension((RIGHT, top), (RIGHT, bottom), RIGHT + 22, Symbol("b"))


def _draw_sleeve(drawing: Drawing, known: Known) -> None:
    length, radius = _overlap(known, "diameter", 68), 34
    start, end = MIDDLE - length / 2, MIDDLE + length / 2
    cup = [(start, radius), (start, radius + 24), (RIGHT, radius + 24)]
    cup += [(x, -y) for x, y in cup[::-1]] + [(end + 12, -radius), (end + 12, radius)]
    drawing.section([(x, _AXIS + y) for x, y in cup], 1)
    drawing.polygon(rectangle(LEFT, _AXIS - radius, end, _AXIS + radius))
    for y in (_AXIS - radius, _AXIS + radius):
        drawing.line((start, y), (end, y), pen="seam")
    drawing.line((LEFT, _AXIS), (RIGHT, _AXIS), pen="centre")
    drawing.pull_apart((LEFT, _AXIS), (RIGHT, _AXIS))
    drawing.horizontal_dimension((start, _AXIS + radius), (end, _AXIS + radius), 202, Symbol("l"))
    x = LEFT + 30
    drawing.vertical_dimension((x - 1, _AXIS - radius), (x - 1, _AXIS + radius), x, "")
    drawing.label((x + 8, _AXIS - 10), Symbol("d"), "start")


def _draw_butt(drawing: Drawing, known: Known) -> None:
    width, thickness = known.number("width", 25), known.number("thickness", 20)
    across, high = (clamp(90 * size / max(width, thickness), 14, 90) for size in (width, thickness))
    top, bottom = _AXIS - high / 2, _AXIS + high / 2
    drawing.section(rectangle(56, top, 186, bottom), -1)
    drawing.section(rectangle(186, top, 316, bottom), 1)
    drawing.line((186, top), (186, bottom), pen="seam")
    drawing.pull_apart((56, _AXIS), (316, _AXIS))
    left, right = 450 - across / 2, 450 + across / 2
    drawing.polygon(rectangle(left, top, right, bottom))
    drawing.polygon(rectangle(left + 1, top + 1, right - 1, bottom - 1), "band")
    drawing.horizontal_dimension((left, bottom), (right, bottom), bottom + 30, Symbol("b"))
    drawing.vertical_dimension((right, top), (right, bottom), right + 22, Symbol("δ"))
