"""Four ways to give a nut a square seat on a part that slopes."""

from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing, Point, rectangle
from calculators.figures.fasteners import hexagon_from_side, threaded_end
from calculators.handbook.sketches.sheet import numbered

_HALF, _HOLE, _BOLT, _BOTTOM = 60, 13, 22, 122
_SEAT = 27


def _surface(x: float) -> float:
    return 78 + x / 8


def _part(drawing: Drawing, seat: float | None = None) -> None:
    """Cut through its hole. With a `seat`, it is flat at that level round the hole."""
    for side in (-1, 1):
        hole, edge, far = side * _HOLE, side * _SEAT, side * _HALF
        top: list[Point] = [(hole, _surface(hole))]
        if seat is not None:
            top = [(hole, seat), (edge, seat), (edge, _surface(edge))]
        drawing.section([*top, (far, _surface(far)), (far, _BOTTOM), (hole, _BOTTOM)], 1)


def _bolt(drawing: Drawing, seat: float) -> None:
    drawing.polygon(rectangle(-_BOLT / 2, seat + 14, _BOLT / 2, _BOTTOM + 8))
    threaded_end(drawing, 0, seat + 14, seat - 28, _BOLT)
    hexagon_from_side(drawing, 0, seat, seat - 18, _BOLT)
    drawing.line((0, seat - 36), (0, _BOTTOM + 14), pen="centre")


def _taper_washer(drawing: Drawing) -> None:
    _part(drawing)
    for side in (-1, 1):
        hole, edge = side * _HOLE, side * _SEAT
        drawing.section(
            [(hole, 66), (edge, 66), (edge, _surface(edge)), (hole, _surface(hole))], -1
        )
    _bolt(drawing, 66)


def _boss(drawing: Drawing) -> None:
    _part(drawing, 66)
    _bolt(drawing, 66)


def _spot_face(drawing: Drawing) -> None:
    _part(drawing, 86)
    _bolt(drawing, 86)


def _spherical_washers(drawing: Drawing) -> None:
    _part(drawing)
    for side in (-1, 1):
        across = [side * (_HOLE + (_SEAT - _HOLE) * step / 4) for step in range(5)]
        sphere = [(x, 72 - x * x / 90) for x in across]
        hole, edge = across[0], across[-1]
        drawing.section([*sphere, (edge, _surface(edge)), (hole, _surface(hole))], -1)
        drawing.section([*sphere, (edge, 56), (hole, 56)], 1)
    _bolt(drawing, 56)


def square_seats() -> Drawing:
    views = (_taper_washer, _boss, _spot_face, _spherical_washers)
    return numbered(_("Four seats for a nut on a slope"), views, height=160, origin=(0, 8))
