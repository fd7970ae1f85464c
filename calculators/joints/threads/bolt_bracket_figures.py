"""The sketch of a bracket from the side, and of its face."""

import math
from statistics import fmean

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import NEWTON, NEWTON_METRE
from calculators.figures.drawing import Drawing, rectangle
from calculators.figures.fasteners import bolt_from_above
from calculators.figures.known import Known, clamp
from calculators.figures.plan import Plan
from calculators.joints.threads.bolt_bracket_side import ARM, draw_bracket
from calculators.joints.threads.bolt_pattern import positions

_WALL = 62
_ROOM_FOR_THE_FACE = (345, 36, 475, 206)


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
    middle, axis = plan((xc, yc))
    drawing.line((left - 8, axis), (right + 14, axis), pen="centre")
    drawing.label((right + 18, axis + 5), Symbol("x"), "start")
    drawing.line((middle, top - 12), (middle, bottom + 8), pen="centre")
    drawing.label((middle, top - 18), Symbol("y"))
    farthest = max(map(plan, points), key=lambda at: (round(abs(at[1] - axis)), -at[1], -at[0]))
    if abs(farthest[1] - axis) > 1:
        drawing.vertical_dimension(farthest, (left, axis), left - 18, Symbol("y_max"))
    drawing.horizontal_dimension((left, bottom), (right, bottom), 236, Symbol("b"))
    drawing.vertical_dimension((right, top), (right, bottom), right + 44, Symbol("h"))

    draw_bracket(drawing, _WALL, top, bottom, (plan(point)[1] for point in points))
    drawing.named_force((_WALL + ARM, axis), (_WALL + ARM + 52, axis))
    drawing.moment((_WALL + ARM - 6, axis - 34), 34, anticlockwise=False, sweep=110)
    drawing.label((_WALL + ARM - 6, axis - 78), Symbol("M"), accent=True)
    return drawing
