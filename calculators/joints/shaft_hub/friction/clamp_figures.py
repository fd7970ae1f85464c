"""The sketch of a clamped hub, from its end and from above."""

import math

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, NEWTON_METRE
from calculators.figures.drawing import Drawing, arc, rectangle
from calculators.figures.fasteners import bolt_from_above, bolt_from_side
from calculators.figures.known import Known, clamp
from calculators.joints.shaft_hub.figures.shafts import disc
from calculators.joints.threads.shared_figures import thread_label

_X, _Y = _CENTRE = (150, 128)
_SHAFT, _HUB, _BOLTS, _LUG, _LUG_END, _SLIT = 42, 66, 92, 30, 118, 3
_PLAN, _MOST_BOLTS_DRAWN = 432, 5


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {
        "torque": ("T", NEWTON_METRE),
        "diameter": ("d", MM),
        "length": ("l", MM),
        "bolt_count": ("z", COUNT),
    }
    drawing = known.sheet(_("A clamped hub from its end and from above"), 280, caption)
    sides = (1, -1) if known.option("hub") == "split" else (1,)
    _draw_end(drawing, known, sides)
    _draw_plan(drawing, known, sides)
    return drawing


def _draw_end(drawing: Drawing, known: Known, sides: tuple[int, ...]) -> None:
    for side in sides:
        axis = _X + side * _BOLTS
        bolt_from_side(drawing, axis, _Y - _LUG, _Y + _LUG, 18)
        for top, bottom in ((_Y - _LUG, _Y - _SLIT), (_Y + _SLIT, _Y + _LUG)):
            drawing.polygon(rectangle(_X + side * (_HUB - 7), top, _X + side * _LUG_END, bottom))
        drawing.line((axis, _Y - _LUG), (axis, _Y + _LUG), pen="centre")
    for start, end in ((0, 180), (180, 360)) if len(sides) == 2 else ((0, 360),):
        inner, outer = (
            arc(_CENTRE, r, start + math.degrees(_SLIT / r), end - math.degrees(_SLIT / r))
            for r in (_SHAFT, _HUB)
        )
        drawing.polygon([*outer, *inner[::-1]])
    drawing.section(disc(_SHAFT, _CENTRE), -1)
    drawing.line((_X, _Y - _HUB - 6), (_X, _Y + _HUB + 8), pen="centre")
    drawing.moment(_CENTRE, _HUB + 16, anticlockwise=False, sweep=84)
    drawing.label((_X, _Y - _HUB - 24), Symbol("T"), accent=True)
    drawing.horizontal_dimension((_X - _SHAFT, _Y), (_X + _SHAFT, _Y), _Y + _HUB + 34, Symbol("d"))
    drawing.leader((_X + _BOLTS, _Y + 50), (_X + _BOLTS + 10, _Y + 92), thread_label(known))


def _draw_plan(drawing: Drawing, known: Known, sides: tuple[int, ...]) -> None:
    d, count = (
        known.number("diameter", 40),
        int(min(known.number("bolt_count", 2), _MOST_BOLTS_DRAWN)),
    )
    half = clamp(_SHAFT * known.number("length", 1.4 * d) / d, max(28, 17 * count), 88)
    left, right = _PLAN - half, _PLAN + half
    drawing.polygon(rectangle(left - 22, _Y - _SHAFT, right + 22, _Y + _SHAFT))
    for side in sides:
        drawing.polygon(rectangle(left, _Y, right, _Y - side * _LUG_END))
        for bolt in range(count):
            bolt_from_above(
                drawing, (left + 2 * half * (bolt + 0.5) / count, _Y - side * _BOLTS), 14
            )
    drawing.polygon(rectangle(left, _Y - _HUB, right, _Y + _HUB))
    drawing.line((left - 30, _Y), (right + 30, _Y), pen="centre")
    bottom = _Y + (_LUG_END if len(sides) == 2 else _HUB)
    drawing.horizontal_dimension((left, bottom), (right, bottom), bottom + 26, Symbol("l"))
