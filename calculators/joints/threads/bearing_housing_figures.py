"""A bearing housing on its frame, cut through its bolts, and its plan."""

import math

from calculators.engine.text import Symbol
from calculators.figures.drawing import Drawing, about_vertical, arc, rectangle
from calculators.figures.fasteners import bolt_from_above, bolt_from_side, drilled_plate
from calculators.figures.known import Known, clamp
from calculators.joints.threads.shared_figures import drawn_width, thread_label

_AXIS, _SHAFT, _FOOT, _JOINT, _UNDER = 185, 76, 146, 174, 202
_BOSS, _BOLT, _TOE, _FRAME = 58, 108, 144, 168
_PLAN = (464, 124)
_MOST_IN_A_ROW = 6


def draw_housing(drawing: Drawing, known: Known) -> None:
    width = 0.55 * drawn_width(known)
    hole = width + 8
    body = [(_AXIS + x, y) for x, y in ((_TOE, _FOOT), (_TOE, _JOINT))]
    body += [(_AXIS - _TOE, _JOINT), (_AXIS - _TOE, _FOOT), (_AXIS - _BOSS - 10, _FOOT)]
    drawing.polygon([*body, *arc((_AXIS, _SHAFT), _BOSS, 180, 360), (_AXIS + _BOSS + 10, _FOOT)])
    for radius in (40, 32, 22):
        drawing.circle((_AXIS, _SHAFT), radius)
    frame = rectangle(_AXIS - _FRAME, _JOINT, _AXIS + _FRAME, _UNDER)
    drawing.polygon(frame)
    inner = _BOLT - hole / 2
    drawing.section(about_vertical(_AXIS, [(inner, _JOINT), (inner, _UNDER)]), -1)
    for side in (-1, 1):
        x, toe = _AXIS + side * _BOLT, _AXIS + side * _TOE
        drawing.section(rectangle(x + side * hole / 2, _JOINT, _AXIS + side * _FRAME, _UNDER), -1)
        left, right = sorted((x - side * 34, toe))
        drilled_plate(drawing, (left, _FOOT, right, _JOINT), x, hole, 1)
        bolt_from_side(drawing, x, _FOOT, _UNDER, width)
    drawing.line((_AXIS, _SHAFT - _BOSS - 8), (_AXIS, _UNDER + 10), pen="centre")
    drawing.line((_AXIS - _BOSS - 10, _SHAFT), (_AXIS, _SHAFT), pen="centre")
    drawing.force((_AXIS, _SHAFT), (_AXIS + _BOSS + 56, _SHAFT))
    drawing.label((_AXIS + _BOSS + 34, _SHAFT - 10), Symbol("Q"), accent=True)
    drawing.leader(
        (_AXIS - _BOLT, _FOOT - 6), (_AXIS - _BOLT - 12, _FOOT - 42), thread_label(known)
    )
    _draw_plan(drawing, int(clamp(known.number("bolt_count", 4), 1, 2 * _MOST_IN_A_ROW)))


def _draw_plan(drawing: Drawing, bolts: int) -> None:
    x, y = _PLAN
    drawing.polygon(rectangle(x - 90, y - 62, x + 90, y + 62))
    drawing.polygon(rectangle(x - 78, y - 48, x + 78, y + 48))
    drawing.polygon(rectangle(x - 12, y - 76, x + 12, y + 76))
    drawing.polygon(rectangle(x - 34, y - 42, x + 34, y + 42))
    drawing.line((x, y - 84), (x, y + 84), pen="centre")
    for side, count in ((-1, math.ceil(bolts / 2)), (1, bolts // 2)):
        for bolt in range(count):
            centre = (x + side * 57, y + 92 * ((bolt + 0.5) / count - 0.5))
            bolt_from_above(drawing, centre, min(10, 32 / count))
