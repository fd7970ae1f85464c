"""The sketch of a clamped hub, from its end and from the side of its bolts."""

import math

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, NEWTON_METRE
from calculators.figures.drawing import Drawing, Point, arc, rectangle
from calculators.figures.fasteners import bolt_from_side
from calculators.figures.known import Known, clamp
from calculators.joints.shaft_hub.figures.shafts import disc
from calculators.joints.threads.shared_figures import thread_label

_X, _Y = _CENTRE = (160, 128)
_SHAFT, _HUB, _BOLTS, _LUG, _LUG_END, _SLIT = 42, 66, 92, 30, 118, 3
_SIDE, _MOST_BOLTS_DRAWN = 424, 4


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {
        "torque": ("T", NEWTON_METRE),
        "diameter": ("d", MM),
        "length": ("l", MM),
        "bolt_count": ("z", COUNT),
    }
    drawing = known.sheet(_("A clamped hub from its end and from the side"), 280, caption)
    # The right view is the one from the left, so that is where a single lug stands.
    _draw_end(drawing, known, (-1, 1) if known.option("hub") == "split" else (-1,))
    _draw_side(drawing, known)
    return drawing


def _quarter(*, has_lug: bool) -> list[Point]:
    """A quarter of the hub's outline about its centre, from the top to the bore."""
    if not has_lug:
        return arc((0, 0), _HUB, 90, 0)
    rim = arc((0, 0), _HUB, 90, math.degrees(math.asin(_LUG / _HUB)))
    return [*rim, (_LUG_END, _LUG), (_LUG_END, _SLIT), (_SHAFT - 1, _SLIT)]


def _draw_end(drawing: Drawing, known: Known, sides: tuple[int, ...]) -> None:
    for side in sides:
        bolt_from_side(drawing, _X + side * _BOLTS, _Y - _LUG, _Y + _LUG, 18)
    left, right = ([(side * x, y) for x, y in _quarter(has_lug=side in sides)] for side in (-1, 1))
    half = [*left[::-1], *right]
    upper, lower = ([(_X + x, _Y + up * y) for x, y in half] for up in (-1, 1))
    for outline in (upper, lower) if len(sides) == 2 else ([*upper, *lower[::-1]],):
        drawing.polygon(outline)
    for side in sides:
        axis = _X + side * _BOLTS
        drawing.line((axis, _Y - _LUG), (axis, _Y + _LUG), pen="centre")
    drawing.section(disc(_SHAFT, _CENTRE), -1)
    drawing.line((_X, _Y - _HUB - 6), (_X, _Y + _HUB + 8), pen="centre")
    reach = _SHAFT if len(sides) == 2 else _HUB + 8
    drawing.line((_X - _SHAFT, _Y), (_X + reach, _Y), pen="centre")
    drawing.moment(_CENTRE, _HUB + 16, anticlockwise=False, sweep=84)
    drawing.label((_X, _Y - _HUB - 24), Symbol("T"), accent=True)
    drawing.horizontal_dimension((_X - _SHAFT, _Y), (_X + _SHAFT, _Y), _Y + _HUB + 34, Symbol("d"))
    drawing.leader((_X - _BOLTS, _Y + 50), (_X - _BOLTS + 12, _Y + 126), thread_label(known))


def _draw_side(drawing: Drawing, known: Known) -> None:
    d = known.number("diameter", 40)
    count = int(min(known.number("bolt_count", 2), _MOST_BOLTS_DRAWN))
    half = clamp(_SHAFT * known.number("length", 1.4 * d) / d, max(28, 22 * count), 88)
    left, right = _SIDE - half, _SIDE + half
    drawing.polygon(rectangle(left - 22, _Y - _SHAFT, right + 22, _Y + _SHAFT))
    drawing.polygon(rectangle(left, _Y - _HUB, right, _Y + _HUB))
    axes = [left + 2 * half * (bolt + 0.5) / count for bolt in range(count)]
    for axis in axes:
        bolt_from_side(drawing, axis, _Y - _LUG, _Y + _LUG, 18)
    for top, bottom in ((_Y - _LUG, _Y - _SLIT), (_Y + _SLIT, _Y + _LUG)):
        drawing.polygon(rectangle(left, top, right, bottom))
    for axis in axes:
        drawing.line((axis, _Y - _LUG), (axis, _Y + _LUG), pen="centre")
    drawing.line((left - 30, _Y), (right + 30, _Y), pen="centre")
    bottom = _Y + _HUB
    drawing.horizontal_dimension((left, bottom), (right, bottom), bottom + 34, Symbol("l"))
