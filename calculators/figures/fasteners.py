"""Bolts as a drawing shows them."""

from calculators.engine.text import Shown
from calculators.figures.drawing import Drawing, Point, rectangle, regular_polygon


def bolt_from_side(
    drawing: Drawing, axis: float, top: float, bottom: float, width: float, size: Shown
) -> None:
    """A bolt, washer and nut that clamp the parts between `top` and `bottom`."""
    radius, chamfer = width / 2, width / 10
    head, nut = top - 0.65 * width, bottom + 0.14 * width
    end = nut + 0.8 * width + 0.35 * width
    thread_start = bottom - (bottom - top) / 4

    shank = [(radius, top), (radius, end - chamfer), (radius - chamfer, end)]
    drawing.polygon([(axis + x, y) for x, y in shank] + [(axis - x, y) for x, y in shank[::-1]])
    for y in (thread_start, end - chamfer):
        drawing.line((axis - radius, y), (axis + radius, y))
    for x in (axis - radius + chamfer, axis + radius - chamfer):
        drawing.line((x, thread_start), (x, end), pen="thin")

    _hexagon_from_side(drawing, axis, top, head, width)
    drawing.polygon(rectangle(axis - 1.05 * width, bottom, axis + 1.05 * width, nut))
    _hexagon_from_side(drawing, axis, nut, nut + 0.8 * width, width)
    drawing.line((axis, head - 8), (axis, end + 8), pen="centre")
    drawing.width_dimension(
        (axis - radius, end - chamfer), (axis + radius, end - chamfer), end + 22, size
    )


def bolt_from_above(drawing: Drawing, centre: Point, radius: float) -> None:
    x, y = centre
    drawing.polygon(regular_polygon(centre, radius, sides=6))
    drawing.circle(centre, 0.8 * radius, "thin")
    drawing.line((x - 1.3 * radius, y), (x + 1.3 * radius, y), pen="thin")
    drawing.line((x, y - 1.3 * radius), (x, y + 1.3 * radius), pen="thin")


def _hexagon_from_side(
    drawing: Drawing, axis: float, seat: float, face: float, bolt_width: float
) -> None:
    """Three flats, chamfered at the free face."""
    corner = 0.9 * bolt_width
    shoulder = face + (seat - face) / 6
    half = [(corner, seat), (corner, shoulder), (0.8 * corner, face)]
    drawing.polygon([(axis + x, y) for x, y in half] + [(axis - x, y) for x, y in half[::-1]])
    for left, right in ((-corner, -corner / 2), (-corner / 2, corner / 2), (corner / 2, corner)):
        middle, reach = axis + (left + right) / 2, (right - left) / 2
        arc = (step / 4 for step in range(-4, 5))
        drawing.line(*((middle + reach * t, face + (shoulder - face) * t * t) for t in arc))
    for x in (axis - corner / 2, axis + corner / 2):
        drawing.line((x, seat), (x, shoulder))
