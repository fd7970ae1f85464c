"""Bolts as a drawing shows them."""

import math
from typing import Literal

from calculators.engine.text import Shown
from calculators.figures.drawing import (
    Box,
    Drawing,
    Point,
    about_vertical,
    rectangle,
    regular_polygon,
)


def bolt_from_side(
    drawing: Drawing,
    axis: float,
    top: float,
    bottom: float,
    width: float,
    size: Shown | None = None,
) -> None:
    """A bolt, washer and nut that clamp the parts between `top` and `bottom`."""
    radius, chamfer = width / 2, width / 10
    head, nut = top - 0.65 * width, bottom + 0.14 * width
    end = nut + 0.8 * width + 0.35 * width
    thread_start = bottom - (bottom - top) / 4

    drawing.polygon(rectangle(axis - radius, top, axis + radius, thread_start))
    threaded_end(drawing, axis, thread_start, end, width)
    hexagon_from_side(drawing, axis, top, head, width)
    drawing.polygon(rectangle(axis - 1.05 * width, bottom, axis + 1.05 * width, nut))
    hexagon_from_side(drawing, axis, nut, nut + 0.8 * width, width)
    drawing.line((axis, head - 8), (axis, end + 8), pen="centre")
    if size:
        left, right = (axis - radius, end - chamfer), (axis + radius, end - chamfer)
        drawing.width_dimension(left, right, end + 22, size)


def threaded_end(drawing: Drawing, axis: float, start: float, end: float, width: float) -> None:
    """The threaded length of an upright rod, chamfered at `end`."""
    radius, chamfer = width / 2, width / 10
    shoulder = end - math.copysign(chamfer, end - start)
    half = [(radius, start), (radius, shoulder), (radius - chamfer, end)]
    drawing.polygon(about_vertical(axis, half))
    drawing.line((axis - radius, shoulder), (axis + radius, shoulder))
    for x in (axis - radius + chamfer, axis + radius - chamfer):
        drawing.line((x, start), (x, end), pen="thin")


def drilled_plate(
    drawing: Drawing, box: Box, axis: float, hole: float, slope: Literal[1, -1]
) -> None:
    """A plate cut through a hole of width `hole`."""
    left, top, right, bottom = box
    drawing.polygon(rectangle(*box))
    drawing.section(rectangle(left, top, axis - hole / 2, bottom), slope)
    drawing.section(rectangle(axis + hole / 2, top, right, bottom), slope)


def bolt_from_above(drawing: Drawing, centre: Point, radius: float) -> None:
    x, y = centre
    drawing.polygon(regular_polygon(centre, radius, sides=6))
    drawing.circle(centre, 0.8 * radius, "thin")
    drawing.line((x - 1.3 * radius, y), (x + 1.3 * radius, y), pen="thin")
    drawing.line((x, y - 1.3 * radius), (x, y + 1.3 * radius), pen="thin")


def hexagon_from_side(
    drawing: Drawing, axis: float, seat: float, face: float, bolt_width: float
) -> None:
    """Three flats, chamfered at the free face."""
    corner = 0.9 * bolt_width
    shoulder = face + (seat - face) / 6
    half = [(corner, seat), (corner, shoulder), (0.8 * corner, face)]
    drawing.polygon(about_vertical(axis, half))
    for left, right in ((-corner, -corner / 2), (-corner / 2, corner / 2), (corner / 2, corner)):
        middle, reach = axis + (left + right) / 2, (right - left) / 2
        arc = (step / 4 for step in range(-4, 5))
        drawing.line(*((middle + reach * t, face + (shoulder - face) * t * t) for t in arc))
    for x in (axis - corner / 2, axis + corner / 2):
        drawing.line((x, seat), (x, shoulder))
