"""The sketch of a soldered lap and a scarfed butt."""

import math

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import MM, NEWTON
from calculators.figures.drawing import (
    Drawing,
)
from calculators.figures.known import Known, clamp
from calculators.joints.permanent.shared_figures import LEFT, MIDDLE, RIGHT, draw_lap

_THICKNESS, _LAP, _BUTT = 24, 40, 150


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {"thickness": ("δ", MM), "load": ("F", NEWTON), "seam_width": ("l", MM)}
    drawing = known.sheet(_("A soldered lap and a scarfed butt"), 200, caption)
    delta = known.number("thickness", 1)
    lap = clamp(_THICKNESS * known.number("lap_width", 3 * delta) / delta, 16, 260)
    face = clamp(_THICKNESS * known.number("butt_width", 2 * delta) / delta, _THICKNESS, 200)

    draw_lap(drawing, _LAP, _THICKNESS, lap)
    start, end, y = MIDDLE - lap / 2, MIDDLE + lap / 2, _LAP + _THICKNESS
    drawing.line((start, y), (end, y), pen="seam")
    drawing.horizontal_dimension((start, y), (end, _LAP), _LAP - 16, Symbol("l_1"))

    run, bottom = math.sqrt(face**2 - _THICKNESS**2) / 2, _BUTT + _THICKNESS
    upper, lower = (MIDDLE + run, _BUTT), (MIDDLE - run, bottom)
    drawing.section([(LEFT, _BUTT), upper, lower, (LEFT, bottom)], -1)
    drawing.section([(RIGHT, _BUTT), upper, lower, (RIGHT, bottom)], 1)
    drawing.line(upper, lower, pen="seam")
    drawing.leader((MIDDLE, _BUTT + _THICKNESS / 2), (MIDDLE - 26, _BUTT - 22), Symbol("l_2"))
    drawing.vertical_dimension((RIGHT - 60, _BUTT), (RIGHT - 60, bottom), RIGHT - 50, "")
    drawing.label((RIGHT - 42, _BUTT - 8), Symbol("δ"), "start")
    drawing.pull_apart((LEFT, _BUTT + _THICKNESS / 2), (RIGHT, _BUTT + _THICKNESS / 2))
    return drawing
