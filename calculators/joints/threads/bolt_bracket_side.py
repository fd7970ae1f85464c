"""A bracket on a wall, cut through its screws."""

from collections.abc import Iterable

from calculators.figures.drawing import Drawing, rectangle
from calculators.figures.fasteners import hexagon_from_side, threaded_end

_FLANGE, _SCREW, _DEPTH, ARM = 16, 15, 34, 130


def draw_bracket(
    drawing: Drawing, wall: float, top: float, bottom: float, screws: Iterable[float]
) -> None:
    """Its face lies on x = `wall`. The arm is a rib, which a section leaves unhatched."""
    middle, reach = (top + bottom) / 2, (bottom - top) / 2
    drawing.section(rectangle(wall - _DEPTH - 14, top - 14, wall, bottom + 14), 1)
    tip = min(reach / 2, 13)
    drawing.polygon(
        [
            (wall + _FLANGE, top),
            (wall + ARM, middle - tip),
            (wall + ARM, middle + tip),
            (wall + _FLANGE, bottom),
        ]
    )
    drawing.section(rectangle(wall, top, wall + _FLANGE, bottom), -1)
    seat, half = wall + _FLANGE, _SCREW / 2
    for y in sorted({round(y) for y in screws}):
        with drawing.on_its_side():
            drawing.polygon(rectangle(y - half - 2, wall, y + half + 2, seat))
            drawing.polygon(rectangle(y - half, wall + 6, y + half, seat))
            threaded_end(drawing, y, wall + 6, wall - _DEPTH, _SCREW)
            hexagon_from_side(drawing, y, seat, seat + 8, _SCREW)
            drawing.line((y, wall - _DEPTH - 6), (y, seat + 14), pen="centre")
