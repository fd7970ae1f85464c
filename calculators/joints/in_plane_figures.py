"""The load on a bolt group or a weld group, on its plan."""

import math
from collections.abc import Sequence

from calculators.engine.numbers import printed
from calculators.engine.text import Symbol, Text
from calculators.engine.units import NEWTON, NEWTON_METRE
from calculators.figures.drawing import Box, Drawing, Point, rectangle
from calculators.figures.known import Known
from calculators.figures.plan import Plan, draw_axes, towards
from calculators.joints.free_labels import FreeLabels

_ROOM = (150, 66, 430, 216)
_EDGE, _LONGEST_ARROW, _FORCE_ARROW, _MOMENT_RADIUS = 28, 50, 48, 24
_MOST_NUMBERED, _MOST_NAMED = 24, 6
# Any one of these sets of inputs fixes the points. Without it they are only a usual layout.
_LAYOUTS = (
    {"bolts"},
    {"runs"},
    {"width", "height"},
    {"count_x", "count_y", "spacing_x", "spacing_y"},
    {"bolt_count", "circle_diameter"},
)


def plan_sheet(
    known: Known, title: Text, points: Sequence[Sequence[float]], room: Box = _ROOM
) -> tuple[Drawing, Plan]:
    """A plate that holds the points and the force's point of action."""
    caption = {
        "force_x": ("F_x", NEWTON),
        "force_y": ("F_y", NEWTON),
        "moment": ("M", NEWTON_METRE),
    }
    drawing = known.sheet(title, 296, caption)
    everything = [*points, *filter(None, [_point_of_action(known)])]
    plan = Plan(everything, room)
    xs, ys = zip(*map(plan, everything), strict=True)
    left, bottom = min(xs) - _EDGE, max(ys) + _EDGE
    drawing.polygon(rectangle(left, min(ys) - _EDGE, max(xs) + _EDGE, bottom))
    draw_axes(drawing, (14, 284))
    if any(layout <= known.values.keys() for layout in _LAYOUTS):
        _draw_extent(drawing, plan, points, (left - 26, bottom + 38))
    return drawing, plan


def _draw_extent(
    drawing: Drawing, plan: Plan, points: Sequence[Sequence[float]], lines: Point
) -> None:
    """The distances between the outermost points, in millimetres."""
    first, last = (
        end(points, key=lambda p: (p[0], way * p[1])) for end, way in ((min, 1), (max, -1))
    )
    if plan(last)[0] - plan(first)[0] > 1:
        drawing.horizontal_dimension(plan(first), plan(last), lines[1], printed(last[0] - first[0]))
    low, high = (
        end(points, key=lambda p: (p[1], way * p[0])) for end, way in ((min, 1), (max, -1))
    )
    if plan(low)[1] - plan(high)[1] > 1:
        drawing.vertical_dimension(plan(high), plan(low), lines[0], printed(high[1] - low[1]))


def draw_load(drawing: Drawing, known: Known, plan: Plan, centroid: Point) -> None:
    centre, point = plan(centroid), _point_of_action(known)
    named: list[tuple[Point, str]] = []
    if not point and (moment := known.number("moment", 0)):
        drawing.moment(centre, _MOMENT_RADIUS, anticlockwise=moment > 0)
        named.append(((centre[0], centre[1] - _MOMENT_RADIUS), "M"))
    x, y = known.number("force_x", 0), known.number("force_y", 0)
    if x or y:
        start = plan(point or centroid)
        drawing.circle(start, 3, "force-head")
        drawing.force(start, towards(start, x, y, _FORCE_ARROW))
        named.append((towards(start, x, y, 0.8 * _FORCE_ARROW), "F"))
    drawing.circle(centre, 3, "head")
    labels = FreeLabels(drawing)
    labels.put(centre, Symbol("C"), gap=3)
    for place, notation in named:
        labels.put(place, Symbol(notation), accent=True)


def draw_shares(
    drawing: Drawing,
    known: Known,
    plan: Plan,
    points: Sequence[Point],
    centroid: Point,
    extent: float,
    letter: str = "F",
    seams: Sequence[tuple[Point, Point]] = (),
) -> None:
    """Numbers the points as the tables do. A solved joint also gets an arrow to scale at each."""
    shares = _shares(known, points, centroid, extent)
    greatest = max((math.hypot(*share) for share in shares), default=0)
    named = []
    for number, (point, share) in enumerate(zip(points, shares, strict=False), start=1):
        length = greatest and _LONGEST_ARROW * math.hypot(*share) / greatest
        if length <= 1:
            continue
        # An arrow that would be lost in a weld comes to its point from the other side.
        is_behind = any(_lies_along(seam, point, share) for seam in seams)
        start, is_greatest = plan(point), length > 0.9999 * _LONGEST_ARROW
        far = towards(start, *share, -length if is_behind else length)
        tail, tip = (far, start) if is_behind else (start, far)
        drawing.arrow(tail, tip, bold=is_greatest)
        if len(points) <= _MOST_NAMED or (is_greatest and not named):
            named.append((far, f"{letter}_{number}"))
    labels = FreeLabels(drawing)
    if len(points) <= _MOST_NUMBERED:
        for number, point in enumerate(points, start=1):
            labels.put(plan(point), str(number), gap=6 if seams else 11)
    for place, notation in named:
        labels.put(place, Symbol(notation), gap=3)


def _shares(known: Known, points: Sequence[Point], centroid: Point, extent: float) -> list[Point]:
    if "polar_moment" not in known.values:
        return []
    moment = 1000 * known.number("moment", 0)
    turn = moment and moment / known.number("polar_moment", 1)
    along_x, along_y = known.number("force_x", 0) / extent, known.number("force_y", 0) / extent
    return [
        (along_x - turn * (y - centroid[1]), along_y + turn * (x - centroid[0])) for x, y in points
    ]


def _lies_along(seam: tuple[Point, Point], start: Point, direction: Point) -> bool:
    if start not in seam:
        return False
    end = seam[start == seam[0]]
    x, y = end[0] - start[0], end[1] - start[1]
    return abs(x * direction[1] - y * direction[0]) < 0.3 * (x * direction[0] + y * direction[1])


def _point_of_action(known: Known) -> Point | None:
    if "point_x" not in known.values:
        return None
    return known.number("point_x", 0), known.number("point_y", 0)
