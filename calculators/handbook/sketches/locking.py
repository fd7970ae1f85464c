"""Ways to keep a nut from unscrewing."""

from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing, rectangle
from calculators.figures.fasteners import drilled_plate, hexagon_from_side, threaded_end
from calculators.handbook.sketches.sheet import break_line, numbered

# The face of the clamped part is at y = 0.
_BOLT, _PART, _WASHER, _NUT = 36, 30, 4, 28
_CORNER = 0.9 * _BOLT


def locked_nuts() -> Drawing:
    views = (_split_pin, _lock_nut, _tab_washer)
    return numbered(_("Three locked nuts"), views, height=170, origin=(0, -90))


def _nut_on_a_part(drawing: Drawing, end: float, edge: float = 66) -> None:
    drilled_plate(drawing, (-66, 0, edge, _PART), 0, _BOLT + 6, 1)
    radius, cut = _BOLT / 2, _PART + 14
    drawing.polygon(rectangle(-radius, 0, radius, _PART))
    for x in (-radius, radius):
        drawing.line((x, _PART), (x, cut))
    break_line(drawing, (-radius, cut), (radius, cut))
    threaded_end(drawing, 0, 12, end, _BOLT)
    drawing.polygon(rectangle(-_CORNER - 4, -_WASHER, _CORNER + 4, 0))
    hexagon_from_side(drawing, 0, -_WASHER, -_WASHER - _NUT, _BOLT)


def _axis(drawing: Drawing, end: float) -> None:
    drawing.line((0, end - 6), (0, _PART + 20), pen="centre")


def _split_pin(drawing: Drawing) -> None:
    base = -_WASHER - _NUT
    top, level, crown = base - 18, base - 8, 26
    _nut_on_a_part(drawing, end=top - 14)
    for left, right in ((-crown, -17), (-8, 8), (17, crown)):
        drawing.polygon(rectangle(left, top, right, base))
    drawing.polygon(rectangle(-crown - 6, level - 3, -crown, level + 3))
    drawing.circle((-crown - 12, level), 8)
    drawing.circle((-crown - 12, level), 4)
    for side in (-1, 1):
        leg = [(0, 0), (8, 0), (21, 11), (19, 13.5), (7, 3), (0, 3)]
        drawing.polygon([(crown + x, level + side * y) for x, y in leg])
    _axis(drawing, top - 14)


def _lock_nut(drawing: Drawing) -> None:
    seat = -_WASHER - _NUT
    end = seat - _NUT - 14
    _nut_on_a_part(drawing, end)
    hexagon_from_side(drawing, 0, seat, seat - _NUT, _BOLT)
    _axis(drawing, end)


def _tab_washer(drawing: Drawing) -> None:
    edge, end = 54, -_WASHER - _NUT - 16
    _nut_on_a_part(drawing, end, edge)
    up, down = -_CORNER - _WASHER, edge + _WASHER
    upper = [(up, -24), (-_CORNER, -24), (-_CORNER, -_WASHER), (down, -_WASHER)]
    drawing.polygon([*upper, (down, 20), (edge, 20), (edge, 0), (up, 0)], "head")
    _axis(drawing, end)
