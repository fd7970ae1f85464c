"""The sketch of a Woodruff key."""

import math

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing, arc, rectangle
from calculators.figures.known import Known, clamp
from calculators.joints.shaft_hub.figures import shafts
from calculators.joints.shaft_hub.figures.keys import dimension_height, draw_key_section, scale_of
from calculators.joints.shaft_hub.figures.shafts import HUB, MIDDLE, SHAFT, Y


def sketch(values: Values) -> Drawing:
    known = Known(values)
    drawing = known.sheet(_("A Woodruff key in two sections"), shafts.HEIGHT, shafts.CAPTION)
    key = draw_key_section(drawing, known, height=0.37, depth=0.27)
    dimension_height(drawing, key)

    diameter = known.number("key_diameter", 0.92 * known.number("shaft_diameter", 40))
    radius = clamp(scale_of(known) * diameter / 2, key.bottom - key.top, 72)
    centre = (MIDDLE, key.bottom - radius)
    rim = math.degrees(math.asin(1 - (key.bottom - key.top) / radius))
    segment = arc(centre, radius, rim, 180 - rim)
    view = shafts.SideView(drawing, 176)
    view.draw()
    drawing.polygon(rectangle(view.left, key.top - 3, view.right, Y - SHAFT))
    view.break_out(MIDDLE - radius, MIDDLE + radius, key.bottom - Y + SHAFT)
    drawing.polygon(segment, "bar")
    drawing.horizontal_dimension(segment[-1], segment[0], Y - HUB - 14, Symbol("l"))
    drawing.leader(segment[8], (MIDDLE + 52, Y + 24), Symbol("D"))
    return drawing
