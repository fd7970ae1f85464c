"""The plan of a lap joint, and the section of its fillet."""

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import MM, NEWTON
from calculators.figures.drawing import (
    Drawing,
    rectangle,
)
from calculators.figures.known import Known, clamp

_AXIS, _EDGE, _END = 104, 250, 330


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {"load": ("F", NEWTON), "leg": ("k", MM), "length": ("L", MM)}
    drawing = known.sheet(
        _("The plan of a welded lap joint, and the section of the weld"), 206, caption
    )
    kind, run = known.option("weld_kind", "flank"), known.number("run_length", 100)
    half = clamp(0.35 * (run if kind == "frontal" else known.number("frontal_length", 100)), 18, 48)
    start = _EDGE - (70 if kind == "frontal" else clamp(run, 40, 160))
    top, bottom = _AXIS - half, _AXIS + half

    drawing.polygon([(56, 22), (_EDGE, 44), (_EDGE, 164), (56, 186)])
    drawing.polygon(rectangle(start, top, _END, bottom))
    drawing.line((_EDGE, top), (_EDGE, bottom), pen="dashed")
    drawing.pull_apart((56, _AXIS), (_END, _AXIS))
    if kind != "flank":
        drawing.line((start - 2, top), (start - 2, bottom), pen="seam")
        name = Symbol("l" if kind == "frontal" else _("l_f"))
        drawing.vertical_dimension((start, top), (start, bottom), start + 24, name)
    if kind != "frontal":
        for y in (top - 2, bottom + 2)[: int(known.number("run_count", 2))]:
            drawing.line((start, y), (_EDGE, y), pen="seam")
        drawing.horizontal_dimension((start, bottom), (_EDGE, bottom), 200, Symbol("l"))
    _draw_fillet(drawing, clamp(18 + 3 * known.number("leg", 6), 28, 48))
    return drawing


def _draw_fillet(drawing: Drawing, leg: float) -> None:
    x, y = 470, 120
    drawing.section(rectangle(400, y, 546, y + 24), 1)
    drawing.section(rectangle(400, y - leg, x, y), -1)
    drawing.polygon([(x, y - leg), (x + leg, y), (x, y)], "head")
    drawing.line((x, y), (x + leg / 2, y - leg / 2), pen="curve")
    drawing.leader((x + leg / 2, y - leg / 2), (x + leg / 2 + 20, y - leg / 2 - 26), Symbol("βk"))
    drawing.horizontal_dimension((x, y), (x + leg, y), y + 54, Symbol("k"))
