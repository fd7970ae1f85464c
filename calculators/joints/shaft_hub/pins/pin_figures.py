"""The sketch of a pin across a shaft, or through plates."""

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol, Text
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, NEWTON, NEWTON_METRE, Unit
from calculators.figures.drawing import Drawing, about_vertical
from calculators.figures.known import Known, clamp
from calculators.joints.shaft_hub.figures import shafts
from calculators.joints.shaft_hub.figures.shafts import HUB, MIDDLE, SHAFT, X, Y
from calculators.joints.threads import shared_figures as plates


def sketch(values: Values) -> Drawing:
    known = Known(values)
    return _across_a_shaft(known) if known.option("loading") == "torque" else _in_plates(known)


def _draw_pin(drawing: Drawing, axis: float, top: float, bottom: float, width: float) -> None:
    radius, chamfer = width / 2, min(width / 6, 4)
    ends = [(radius - chamfer, top), (radius, top + chamfer)]
    ends += [(radius, bottom - chamfer), (radius - chamfer, bottom)]
    drawing.polygon(about_vertical(axis, ends))
    for y in (top + chamfer, bottom - chamfer):
        drawing.line((axis - radius, y), (axis + radius, y))
    drawing.line((axis, top - 6), (axis, bottom + 6), pen="centre")


def _across_a_shaft(known: Known) -> Drawing:
    caption: dict[str, tuple[str | Text, Unit]] = {
        "torque": ("T", NEWTON_METRE),
        "shaft_diameter": (_("d_sh"), MM),
        "diameter": ("d", MM),
    }
    drawing = known.sheet(_("A pin across a shaft and a hub"), shafts.HEIGHT, caption)
    shaft = known.number("shaft_diameter", 32)
    width = clamp(2 * SHAFT * known.number("diameter", shaft / 4) / shaft, 8, 70)
    shafts.shaft_in_hub(drawing)
    _draw_pin(drawing, X, Y - HUB - 3, Y + HUB + 3, width)
    shafts.finish_section(drawing)

    view = shafts.SideView(drawing, 130)
    view.draw_hub()
    view.draw_shaft()
    view.break_through(MIDDLE - width / 2 - 20, MIDDLE + width / 2 + 20)
    _draw_pin(drawing, MIDDLE, Y - HUB - 3, Y + HUB + 3, width)
    drawing.line((MIDDLE - width / 2, Y), (MIDDLE + width / 2, Y), pen="centre")
    view.diameter(SHAFT, Symbol(_("d_sh")))
    left, right = (MIDDLE - width / 2, Y + HUB), (MIDDLE + width / 2, Y + HUB)
    drawing.width_dimension(left, right, Y + HUB + 27, Symbol("d"))
    return drawing


def _in_plates(known: Known) -> Drawing:
    caption = {"load": ("F", NEWTON), "shear_planes": ("i", COUNT), "diameter": ("d", MM)}
    drawing = known.sheet(_("A pin through plates that are pulled apart"), 196, caption)
    width = clamp(14 + known.number("diameter", 12), 16, 56)
    # The plates are drawn for the left of a sheet, and here stand alone.
    with drawing.shifted(drawing.width / 2 - plates.AXIS):
        plates.draw_plates(drawing, known.number("shear_planes", 1), width, "F")
        _draw_pin(drawing, plates.AXIS, plates.TOP - 12, plates.BOTTOM + 12, width)
    left, right = ((drawing.width + side * width) / 2 for side in (-1, 1))
    edge = plates.BOTTOM + 8
    drawing.width_dimension((left, edge), (right, edge), edge + 28, Symbol("d"))
    return drawing
