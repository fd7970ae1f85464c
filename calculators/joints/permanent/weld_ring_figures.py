"""A tube welded to a plate, from the side and from its end."""

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import MM
from calculators.figures.drawing import Drawing, rectangle
from calculators.figures.known import Known, clamp

_AXIS, _PLATE, _END, _VIEW, _RADIUS = 126, 70, 220, 450, 46
_LOADS = ("torque", "moment", "axial_force", "shear_force")


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {"diameter": ("D", MM), "leg": ("k", MM), "adopted_leg": ("k", MM)}
    drawing = known.sheet(_("A tube welded to a plate all round"), 228, caption)
    leg = known.number("leg", known.number("adopted_leg", 6))
    k = clamp(4 * _RADIUS * leg / known.number("diameter", 80), 8, 22)
    acting = [name for name in _LOADS if known.number(name, 0)] or list(_LOADS)
    top, bottom = _AXIS - _RADIUS, _AXIS + _RADIUS

    drawing.section(rectangle(_PLATE - 22, 36, _PLATE, 216), 1)
    for y, outward in ((top, -1), (bottom, 1)):
        drawing.section(rectangle(_PLATE, y, _END, y - 12 * outward), -1)
        drawing.polygon([(_PLATE, y + k * outward), (_PLATE + k, y), (_PLATE, y)], "head")
    drawing.line((_END, top), (_END, bottom))
    drawing.line((_PLATE - 32, _AXIS), (_END + 10, _AXIS), pen="centre")
    drawing.horizontal_dimension((_PLATE, bottom + k), (_PLATE + k, bottom), 206, Symbol("k"))
    drawing.vertical_dimension((_END - 41, top), (_END - 41, bottom), _END - 40, "")
    drawing.label((_END - 32, _AXIS - 10), Symbol("D"), "start")
    if "axial_force" in acting:
        drawing.named_force((_END + 14, _AXIS), (_END + 70, _AXIS), "N")
    if "shear_force" in acting:
        drawing.named_force((_PLATE + 40, top - 54), (_PLATE + 40, top - 2), "Q")
    if "moment" in acting:
        drawing.moment((_END - 20, top - 2), 34, anticlockwise=False)
        drawing.label((_END - 20, top - 44), Symbol("M"), accent=True)

    drawing.polygon(rectangle(_VIEW - 90, 36, _VIEW + 90, 216))
    drawing.circle((_VIEW, _AXIS), _RADIUS + 3, "seam")
    for radius in (_RADIUS, _RADIUS - 12):
        drawing.circle((_VIEW, _AXIS), radius)
    drawing.line((_VIEW - 70, _AXIS), (_VIEW + 70, _AXIS), pen="centre")
    drawing.line((_VIEW, _AXIS - 62), (_VIEW, _AXIS + 70), pen="centre")
    if "torque" in acting:
        drawing.moment((_VIEW, _AXIS), 72, sweep=90)
        drawing.label((_VIEW + 66, _AXIS - 56), Symbol("T"), accent=True)
    return drawing
