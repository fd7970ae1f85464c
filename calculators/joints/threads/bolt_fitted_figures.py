"""The sketch of a joint with fitted bolts."""

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, NEWTON
from calculators.figures.drawing import (
    Drawing,
    rectangle,
)
from calculators.figures.fasteners import (
    bolt_from_side,
)
from calculators.figures.known import Known
from calculators.joints.threads.shared_figures import (
    AXIS,
    BOTTOM,
    TOP,
    draw_plan,
    draw_plates,
    drawn_width,
    thread_label,
)


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {
        "load": ("F", NEWTON),
        "bolt_count": ("z", COUNT),
        "shear_planes": ("i", COUNT),
        "thickness": ("δ", MM),
    }
    drawing = known.sheet(_("Section and plan of a joint with fitted bolts"), 226, caption)
    width = drawn_width(known)
    shank = width if known.option("shank_rule") == "nominal" else width + 6
    plate = draw_plates(drawing, known.number("shear_planes", 1), shank, "F")
    bolt_from_side(drawing, AXIS, TOP, BOTTOM, width, thread_label(known))
    drawing.polygon(rectangle(AXIS - shank / 2, TOP, AXIS + shank / 2, BOTTOM - 10))
    drawing.line((AXIS, TOP), (AXIS, BOTTOM), pen="centre")
    drawing.leader((AXIS + shank / 2 - 4, TOP + 10), (AXIS + 62, TOP - 26), Symbol(_("d_s")))
    drawing.vertical_dimension(
        (AXIS - 88, BOTTOM - plate), (AXIS - 88, BOTTOM), AXIS - 102, Symbol("δ")
    )
    draw_plan(drawing, known.number("bolt_count", 4))
    return drawing
