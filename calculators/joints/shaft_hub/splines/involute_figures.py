"""The true profile of an involute spline: whole, and one tooth enlarged."""

import math

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing
from calculators.figures.known import Known
from calculators.joints.shaft_hub.figures import shafts
from calculators.joints.shaft_hub.figures.shafts import HUB, X, Y
from calculators.joints.shaft_hub.figures.splines import TIPS, draw_spline_section, tooth_thickness
from calculators.joints.shaft_hub.splines.tooth_figures import ToothView
from calculators.standards.splines import INVOLUTE

_AXIS, _TOP, _MODULE = 388, 96, 46


def sketch(values: Values) -> Drawing:
    known = Known({"size": "40x2", **values})
    drawing = Drawing(560, shafts.HEIGHT + 8, _("The profile of an involute spline"))
    profile = draw_spline_section(drawing, known)
    drawing.line((X - HUB - 8, Y), (X + HUB + 8, Y), pen="centre")
    drawing.line((X, Y - HUB - 8), (X, Y + HUB + 8), pen="centre")
    drawing.circle((X, Y - TIPS + 3), 18, "force")

    spline = INVOLUTE[known.option("size")]
    m, shaft, hub = spline.module, profile.shaft, profile.hub
    view = ToothView(drawing, profile, (_AXIS, _TOP), _MODULE / m, math.pi * _MODULE / 2)
    view.draw()
    left, right = _AXIS - view.half_width, _AXIS + view.half_width
    pitch = view.level(m * spline.teeth)
    drawing.line((left - 6, pitch), (right, pitch), pen="centre")
    view.diameter(2 * hub[0][0], "D_f", 0, -56)
    view.diameter(2 * hub[-1][0], "D_a", view.half_width, -22)
    view.diameter(2 * shaft[0][0], "d_a", 0, 78)
    view.diameter(m * spline.teeth, "d", view.half_width, 49)
    view.diameter(2 * shaft[-1][0], "d_f", view.half_width, 20)
    drawing.horizontal_dimension((left, view.top), (right, view.top), view.top - 16, Symbol("p"))
    half = view.scale * tooth_thickness(spline) / 2
    ends = (_AXIS - half, pitch), (_AXIS + half, pitch)
    drawing.horizontal_dimension(*ends, view.bottom + 28, Symbol("s"))
    return drawing
