"""The sketch of a bracket from the side, and of its face."""

import math
from statistics import fmean

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import NEWTON, NEWTON_METRE
from calculators.figures.drawing import (
    Drawing,
    rectangle,
)
from calculators.figures.fasteners import (
    bolt_from_above,
    hexagon_from_side,
    threaded_end,
)
from calculators.figures.known import Known, clamp
from calculators.figures.plan import Plan
from calculators.joints.threads.bolt_pattern import positions

_WALL, _MIDDLE = 84, 118
_ROOM_FOR_THE_FACE = (350, 30, 490, 206)


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {"load": ("F", NEWTON), "moment": ("M", NEWTON_METRE)}
    drawing = known.sheet(_("A bracket on a wall, and its face"), 246, caption)
    b, h = known.number("face_width", 130), known.number("face_height", 270)
    points = positions(values) or [(x * b / 3, y * h / 3) for x in (-1, 1) for y in (-1, 1)]
    xc, yc = fmean(x for x, _y in points), fmean(y for _x, y in points)
    corners = [(xc - b / 2, yc + h / 2), (xc + b / 2, yc - h / 2)]
    plan = Plan([*corners, *points], _ROOM_FOR_THE_FACE)
    (left, top), (right, bottom) = map(plan, corners)

    drawing.polygon(rectangle(left, top, right, bottom))
    for point in points:
        bolt_from_above(drawing, plan(point), clamp(22 / math.sqrt(len(points)), 2, 9))
    axis = plan((xc, yc))[1]
    drawing.line((left - 14, axis), (right + 8, axis), pen="centre")
    drawing.label((left - 18, axis + 5), Symbol("x"), "end")
    drawing.horizontal_dimension((left, bottom), (right, bottom), 236, Symbol("b"))
    drawing.vertical_dimension((right, top), (right, bottom), right + 24, Symbol("h"))

    drawing.section(rectangle(_WALL - 44, 14, _WALL, 222), 1)
    reach = min((bottom - top) / 5, 26)
    drawing.polygon(
        [
            (_WALL, axis - reach),
            (_WALL + 130, axis - reach / 2),
            (_WALL + 130, axis + reach / 2),
            (_WALL, axis + reach),
        ]
    )
    drawing.polygon(rectangle(_WALL, top, _WALL + 16, bottom))
    for y in {round(plan(point)[1]) for point in points}:
        with drawing.on_its_side():
            threaded_end(drawing, y, _WALL, _WALL - 32, 10)
            hexagon_from_side(drawing, y, _WALL + 16, _WALL + 24, 10)
            drawing.line((y, _WALL - 38), (y, _WALL + 30), pen="centre")
    drawing.named_force((_WALL + 130, _MIDDLE), (_WALL + 186, _MIDDLE))
    drawing.moment((_WALL + 94, _MIDDLE - 8), 34, anticlockwise=False)
    drawing.label((_WALL + 94, _MIDDLE - 52), Symbol("M"), accent=True)
    return drawing
