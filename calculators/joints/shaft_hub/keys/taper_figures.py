"""The sketch of a taper key with a gib head. Its slope is drawn steeper than it is."""

from calculators.engine.inputs import Values
from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing, rectangle
from calculators.figures.known import Known
from calculators.joints.shaft_hub.figures import shafts
from calculators.joints.shaft_hub.figures.keys import cut_key, draw_key_section
from calculators.joints.shaft_hub.figures.shafts import HUB, MIDDLE, SHAFT, X, Y


def sketch(values: Values) -> Drawing:
    known = Known(values)
    drawing = known.sheet(_("A taper key in two sections"), shafts.HEIGHT, shafts.CAPTION)
    key = draw_key_section(drawing, known, height=0.19, depth=0.11)
    # Unlike a parallel key, it is tight at the top and free at the sides.
    left, right = X - key.width / 2, X + key.width / 2
    drawing.polygon(rectangle(left - 3, key.top - 3, right + 3, key.bottom))
    cut_key(drawing, rectangle(left, key.top - 3, right, key.bottom))

    d = known.number("shaft_diameter", 40)
    view = shafts.SideView(drawing, shafts.drawn_length(known.number("length", 1.3 * d), d))
    view.draw()
    start, end = view.ends
    view.break_out_to_end(start + 20, end, key.bottom - Y + SHAFT)
    drawing.polygon(rectangle(start + 20, Y - SHAFT, end, key.bottom))
    head, thick, thin = view.right + 8, key.top - 5, key.top + 1
    wedge = [(view.left, key.bottom), (view.left, thin), (head, thick), (head, thick - 14)]
    drawing.polygon([*wedge, (head + 7, thick - 14), (end, thick - 7), (end, key.bottom)], "bar")
    drawing.leader((MIDDLE, key.top - 2), (MIDDLE + 22, Y - HUB - 18), "1:100")
    view.length_below()
    return drawing
