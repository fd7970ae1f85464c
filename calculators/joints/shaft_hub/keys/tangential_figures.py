"""The sketch of tangential keys."""

import math

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing, rectangle
from calculators.figures.known import Known, clamp
from calculators.joints.shaft_hub.figures import shafts
from calculators.joints.shaft_hub.figures.keys import cut_key, scale_of
from calculators.joints.shaft_hub.figures.shafts import HUB, SHAFT, X, Y


def sketch(values: Values) -> Drawing:
    known = Known(values)
    title = _("Tangential keys in section, and one pair from above")
    drawing = known.sheet(title, shafts.HEIGHT, shafts.CAPTION)
    d = known.number("shaft_diameter", 120)
    depth = clamp(scale_of(known) * known.number("depth", d / 11), 7, 20)
    width, top = math.sqrt(depth * (2 * SHAFT - depth)), Y - SHAFT
    shafts.shaft_in_hub(drawing)
    for side, angle in ((-1, 0), (1, 120)):
        for start, end in ((0, width / 2), (width / 2, width)):
            wedge = rectangle(X + side * start, top, X + side * end, top + depth)
            cut_key(drawing, shafts.turned(wedge, angle))
    shafts.finish_section(drawing)
    drawing.vertical_dimension(
        (X - width, top), (X - width, top + depth), X - HUB - 10, Symbol("t")
    )

    view = shafts.SideView(drawing, shafts.drawn_length(known.number("length", 1.4 * d), d))
    view.draw_shaft()
    view.diameter(SHAFT, Symbol("d"))
    parting = [(view.right, Y + 0.62 * width), (view.left, Y + 0.38 * width)]
    for y in (Y, Y + width):
        drawing.polygon([(view.left, y), (view.right, y), *parting], "bar")
    ends = (view.left, Y + width), (view.right, Y + width)
    drawing.horizontal_dimension(*ends, Y + SHAFT + 30, Symbol("l"))
    return drawing
