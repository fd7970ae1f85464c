"""The load on a bolt group or a weld group, on its plan."""

import math
from collections.abc import Sequence

from calculators.engine.text import Symbol, Text
from calculators.engine.units import NEWTON, NEWTON_METRE
from calculators.figures.drawing import Drawing, Point, rectangle
from calculators.figures.known import Known
from calculators.figures.plan import Plan, draw_axes, towards

_ROOM = (140, 58, 420, 216)
_EDGE = 28


def plan_sheet(
    known: Known, title: Text, points: Sequence[Sequence[float]]
) -> tuple[Drawing, Plan]:
    """A plate that holds the points and the force's point of action."""
    caption = {
        "force_x": ("F_x", NEWTON),
        "force_y": ("F_y", NEWTON),
        "moment": ("M", NEWTON_METRE),
    }
    drawing = known.sheet(title, 272, caption)
    everything = [*points, *filter(None, [_point_of_action(known)])]
    plan = Plan(everything, _ROOM)
    xs, ys = zip(*map(plan, everything), strict=True)
    drawing.polygon(rectangle(min(xs) - _EDGE, min(ys) - _EDGE, max(xs) + _EDGE, max(ys) + _EDGE))
    draw_axes(drawing, (20, 256))
    return drawing, plan


def draw_load(drawing: Drawing, known: Known, plan: Plan, centroid: Point) -> None:
    drawing.circle(plan(centroid), 3, "head")
    point = _point_of_action(known)
    if not point and (moment := known.number("moment", 0)):
        # A couple is the same anywhere, so it is drawn clear of the plate.
        drawing.moment((510, 150), 30, anticlockwise=moment > 0)
        drawing.label((510, 152), Symbol("M"), accent=True)
    x, y = known.number("force_x", 0), known.number("force_y", 0)
    if x or y:
        start = plan(point or centroid)
        drawing.circle(start, 3, "force-head")
        drawing.force(start, towards(start, x, y, 48))
        beside = towards(towards(start, x, y, 36), -y, x, 15)
        drawing.label((beside[0], beside[1] + 5), Symbol("F"), accent=True)


def draw_shares(
    drawing: Drawing,
    known: Known,
    plan: Plan,
    points: Sequence[Point],
    centroid: Point,
    extent: float,
) -> None:
    """An arrow to scale at each point. Only a solved joint has what they need."""
    if "polar_moment" not in known.values:
        return
    moment = 1000 * known.number("moment", 0)
    turn = moment and moment / known.number("polar_moment", 1)
    along_x, along_y = known.number("force_x", 0) / extent, known.number("force_y", 0) / extent
    shares = [
        (along_x - turn * (y - centroid[1]), along_y + turn * (x - centroid[0])) for x, y in points
    ]
    greatest = max(math.hypot(*share) for share in shares)
    for point, share in zip(points, shares, strict=True):
        length = greatest and 56 * math.hypot(*share) / greatest
        if length > 1:
            start = plan(point)
            drawing.arrow(start, towards(start, *share, length), bold=length > 55.99)


def _point_of_action(known: Known) -> Point | None:
    if "point_x" not in known.values:
        return None
    return known.number("point_x", 0), known.number("point_y", 0)
