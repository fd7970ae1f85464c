"""Threads, and the joints made with them."""

import math
from dataclasses import dataclass
from functools import partial

from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing, Point, about_vertical, rectangle
from calculators.figures.fasteners import (
    bolt_from_side,
    drilled_plate,
    hexagon_from_side,
    threaded_end,
)
from calculators.figures.known import WIDTH
from calculators.handbook.sketches.sheet import break_line, hatch, numbered


@dataclass(frozen=True)
class Ridge:
    """The depth and the crest are shares of the pitch; the flanks lean by so many degrees."""

    depth: float
    crest: float
    left: float
    right: float

    def outline(self, start: float, pitch: float, count: int) -> list[Point]:
        """From the middle of one root to the middle of another, with the crests on y = 0."""
        left, right = (self.depth * math.tan(math.radians(a)) for a in (self.left, self.right))
        foot = (1 - left - self.crest - right) / 2
        turn = [(foot, self.depth), (foot + left, 0), (1 - foot - right, 0), (1 - foot, self.depth)]
        turns = [(index + x, y) for index in range(count) for x, y in turn]
        whole = [(0, self.depth), *turns, (count, self.depth)]
        return [(start + pitch * x, pitch * y) for x, y in whole]


# The bolt's own root, deeper and narrower than the basic one, keeps it from looking trapezoidal.
_METRIC = Ridge(0.613, 0.125, 30, 30)
_BASIC_METRIC = Ridge(0.541, 0.125, 30, 30)
_TRAPEZOIDAL = Ridge(0.5, 0.366, 15, 15)
_BUTTRESS = Ridge(0.868, 0.264, 3, 30)
_SQUARE = Ridge(0.5, 0.5, 0, 0)

# The joint face is at y = 0.
_BOLT, _HOLE, _FLANGE, _REACH = 26, 34, 34, 72


def profiles() -> Drawing:
    rows = ((_TRAPEZOIDAL, _METRIC), (_SQUARE, _BUTTRESS))
    views = ([partial(_profile, ridge=ridge) for ridge in row] for row in rows)
    return numbered(_("Four thread profiles in axial section"), *views, height=110, origin=(0, -16))


def _profile(drawing: Drawing, ridge: Ridge) -> None:
    edge = ridge.outline(-112, pitch=56, count=4)
    corners = [edge[-1], (112, 66), (-112, 66), edge[0]]
    broken = break_line(drawing, corners[1], corners[2])
    drawing.line(*corners[:2], pen="thin")
    drawing.line(*corners[2:], pen="thin")
    hatch(drawing, edge + broken, 1)
    drawing.line(*edge)


def dimensions() -> Drawing:
    drawing = Drawing(WIDTH, 220, _("A thread in axial section with four numbered dimensions"))
    start, pitch, axis, major = 120, 52, 128, 82
    minor, mean = (major - share * pitch for share in (_BASIC_METRIC.depth, 0.325))
    ridges = _BASIC_METRIC.outline(start, pitch, count=5)
    end = ridges[-1][0]
    top = [(x, axis - major + y) for x, y in ridges]
    # With one start, a crest lies opposite a root.
    opposite = _BASIC_METRIC.outline(start - pitch / 2, pitch, count=6)[3:-3]
    bottom = [(x, axis + major - y) for x, y in [(start, 0), *opposite, (end, 0)]][::-1]
    right, left = break_line(drawing, top[-1], bottom[0]), break_line(drawing, bottom[-1], top[0])
    hatch(drawing, top + right + bottom + left, 1)
    drawing.line(*top)
    drawing.line(*bottom)
    for y in (axis - mean, axis, axis + mean):
        drawing.line((start - 10, y), (end + 10, y), pen="centre")

    drawing.vertical_dimension((end + 10, axis - mean), (end + 10, axis + mean), end + 96, "1")
    drawing.horizontal_dimension(top[6], top[10], axis - major - 20, "2")
    drawing.vertical_dimension(top[2], bottom[-1], start - 48, "3")
    drawing.vertical_dimension(top[-1], (end - pitch / 2, axis + minor), end + 44, "4")
    return drawing


def fastenings() -> Drawing:
    title = _("Three threaded joints in section")
    return numbered(title, (_stud, _bolt, _screw), height=212, origin=(0, -84))


def _flange(drawing: Drawing) -> None:
    drilled_plate(drawing, (-_REACH, -_FLANGE, _REACH, 0), 0, _HOLE, 1)


def _bolt(drawing: Drawing) -> None:
    _flange(drawing)
    drilled_plate(drawing, (-_REACH, 0, _REACH, _FLANGE), 0, _HOLE, -1)
    bolt_from_side(drawing, 0, -_FLANGE, _FLANGE, _BOLT)


def _screwed_in(drawing: Drawing, thread_start: float, shank_top: float) -> None:
    """A rod through the flange, in a blind hole that is drilled deeper than it is tapped."""
    major, minor, tapped, drilled = _BOLT / 2, 0.4 * _BOLT, 56, 68
    _flange(drawing)
    drawing.section(rectangle(-_REACH, 0, _REACH, 92), -1)
    drawing.polygon(about_vertical(0, [(minor, 0), (minor, drilled), (0, drilled + 0.6 * minor)]))
    drawing.line((-minor, drilled), (minor, drilled))
    drawing.line((-major, tapped), (major, tapped))
    for x in (-major, major):
        drawing.line((x, 0), (x, tapped), pen="thin")
    drawing.polygon(rectangle(-major, shank_top, major, thread_start))
    threaded_end(drawing, 0, thread_start, 40, _BOLT)


def _screw(drawing: Drawing) -> None:
    _screwed_in(drawing, thread_start=-14, shank_top=-_FLANGE)
    head = -_FLANGE - 0.65 * _BOLT
    hexagon_from_side(drawing, 0, -_FLANGE, head, _BOLT)
    drawing.line((0, head - 8), (0, 98), pen="centre")


def _stud(drawing: Drawing) -> None:
    # A stud is driven in until its thread runs out, so the thread starts at the joint face.
    _screwed_in(drawing, thread_start=0, shank_top=-20)
    seat = -_FLANGE - 4
    threaded_end(drawing, 0, -20, -72, _BOLT)
    drawing.polygon(rectangle(-1.05 * _BOLT, seat, 1.05 * _BOLT, -_FLANGE))
    hexagon_from_side(drawing, 0, seat, seat - 0.8 * _BOLT, _BOLT)
    drawing.line((0, -80), (0, 98), pen="centre")


def bolts_in_holes() -> Drawing:
    views = [partial(_across_the_load, fitted=fitted) for fitted in (True, False)]
    title = _("Two bolted joints under a transverse force")
    return numbered(title, views, height=200, origin=(0, -76))


def _across_the_load(drawing: Drawing, *, fitted: bool) -> None:
    plate, width, hole = 40, 34, 40 if fitted else 47
    drilled_plate(drawing, (-82, -plate, 60, 0), 0, hole, 1)
    drilled_plate(drawing, (-60, 0, 82, plate), 0, hole, -1)
    bolt_from_side(drawing, 0, -plate, plate, width)
    if fitted:
        # The shank stops short of the washer, or the nut could not be tightened.
        drawing.polygon(rectangle(-hole / 2, -plate, hole / 2, plate - 8))
        drawing.line((0, -plate), (0, plate - 8), pen="centre")
    drawing.pull_apart((-82, -plate / 2), (82, plate / 2))
