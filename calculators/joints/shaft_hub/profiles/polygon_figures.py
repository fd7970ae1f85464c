"""The sketch of a square or hexagonal shaft, with the pressure on its faces."""

import math

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import MM, NEWTON_METRE
from calculators.figures.drawing import Drawing
from calculators.figures.known import Known
from calculators.joints.shaft_hub.figures import shafts
from calculators.joints.shaft_hub.figures.shafts import HUB, X, Y

_CORNER = 62


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {"torque": ("T", NEWTON_METRE), "face_width": ("a", MM), "length": ("l", MM)}
    drawing = known.sheet(
        _("A polygon joint, and the pressure on its faces"), shafts.HEIGHT, caption
    )
    faces = 6 if known.number("faces", 4) == 6 else 4
    half, flat = (_CORNER * function(math.pi / faces) for function in (math.sin, math.cos))
    corner, angles = (X - half, Y - flat), [360 * face / faces for face in range(faces)]
    drawing.section(shafts.disc(HUB), 1)
    drawing.section([shafts.turned([corner], angle)[0] for angle in angles], -1)
    for angle in angles:
        pressure = [(X, Y - flat), corner, (X - half, Y - flat - 18)]
        drawing.polygon(shafts.turned(pressure, angle), "bar")
    shafts.finish_section(drawing)
    ends = (X - half, Y + flat), (X + half, Y + flat)
    drawing.horizontal_dimension(*ends, Y + HUB + 28, Symbol("a"))

    a = known.number("face_width", 17)
    view = shafts.SideView(
        drawing, shafts.drawn_length(known.number("length", 2 * a), a, half), flat
    )
    view.draw_hub()
    view.draw_shaft()
    start, end = view.ends
    if faces == 6:
        drawing.line((start, Y), (end, Y))
    else:
        drawing.line((start, Y - flat), (end, Y + flat), pen="thin")
        drawing.line((start, Y + flat), (end, Y - flat), pen="thin")
    view.length_below()
    return drawing
