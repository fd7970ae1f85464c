"""The sketch of a crane hook."""

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import NEWTON
from calculators.figures.drawing import (
    Drawing,
    arc,
    rectangle,
)
from calculators.figures.fasteners import (
    drilled_plate,
    hexagon_from_side,
    threaded_end,
)
from calculators.figures.known import Known
from calculators.joints.threads.shared_figures import (
    drawn_width,
    thread_label,
)

_AXIS, _SEAT, _UNDERSIDE = 280, 58, 96


def sketch(values: Values) -> Drawing:
    known = Known(values)
    drawing = known.sheet(_("A crane hook that hangs by its nut"), 276, {"load": ("F", NEWTON)})
    width = drawn_width(known)
    radius, nut = width / 2, _SEAT - 0.8 * width
    drilled_plate(drawing, (_AXIS - 110, _SEAT, _AXIS + 110, _UNDERSIDE), _AXIS, width + 10, 1)

    centre = (_AXIS, 192)
    outside = [(_AXIS - radius, 128), *arc((_AXIS - 5, 194), 56, 222, 0)]
    inside = [(_AXIS + 44, 168), *arc(centre, 28, -10, 232), (_AXIS + radius, 140)]
    drawing.polygon([(_AXIS - radius, _SEAT), *outside, *inside, (_AXIS + radius, _SEAT)])
    threaded_end(drawing, _AXIS, _SEAT + 14, nut - 20, width)
    _split_pin(drawing, nut - 5, radius)
    hexagon_from_side(drawing, _AXIS, _SEAT, nut, width)
    drawing.line((_AXIS, nut - 26), (_AXIS, 214), pen="centre")
    drawing.leader((_AXIS + radius, nut - 14), (_AXIS + 70, nut - 14), thread_label(known))
    drawing.force((_AXIS, 220), (_AXIS, 276))
    drawing.label((_AXIS + 10, 272), Symbol("F"), "start", accent=True)
    return drawing


def _split_pin(drawing: Drawing, y: float, radius: float) -> None:
    """It keeps the loose nut on: the eye is on the left, and the legs are spread on the right."""
    left, right = _AXIS - radius, _AXIS + radius
    drawing.polygon(rectangle(left - 7, y - 1.5, left, y + 1.5))
    drawing.polygon(arc((left - 11, y), 4.5, 0, 360))
    for side in (-1, 1):
        drawing.line((right, y + side), (right + 7, y + side), (right + 15, y + 4 * side))
