"""The sketch of a turnbuckle."""

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol, joined
from calculators.engine.text import message as _
from calculators.engine.units import NEWTON, PLAIN
from calculators.figures.drawing import (
    Drawing,
    about_vertical,
    arc,
    rectangle,
)
from calculators.figures.fasteners import (
    threaded_end,
)
from calculators.figures.known import Known
from calculators.joints.threads.shared_figures import (
    drawn_width,
    thread_label,
)

_MIDDLE, _AXIS = 280, 106


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {"load": ("F", NEWTON), "friction": ("f", PLAIN)}
    drawing = known.sheet(_("A turnbuckle in section"), 190, caption)
    width = 0.8 * drawn_width(known)
    bore, wall = width / 2, width / 2 + 26
    drawing.polygon(rectangle(_MIDDLE - 110, _AXIS - wall, _MIDDLE + 110, _AXIS + wall))
    for side in (-1, 1):
        half = [(76, bore + 12), (76, bore), (110, bore), (110, wall)]
        drawing.section([(x, _AXIS + side * y) for x, y in about_vertical(_MIDDLE, half)], 1)
    for side in (-1, 1):
        eye = (_MIDDLE + side * 204, _AXIS)
        with drawing.on_its_side():
            threaded_end(drawing, _AXIS, _MIDDLE + side * 150, _MIDDLE + side * 34, width)
        drawing.polygon(rectangle(_MIDDLE + side * 150, _AXIS - bore, eye[0], _AXIS + bore))
        drawing.polygon(arc(eye, 26, 0, 360))
        drawing.circle(eye, 12)
    drawing.line((46, _AXIS), (514, _AXIS), pen="centre")
    drawing.pull_apart((50, _AXIS), (510, _AXIS))
    # The torque is a circle round the axis, seen almost edge on.
    ring = [(_MIDDLE + x / 4, _AXIS + y) for x, y in arc((0, 0), wall + 22, -115, 70)]
    drawing.line(*ring[:-3], pen="force")
    drawing.force(ring[-5], ring[-1])
    drawing.label((_MIDDLE + 22, _AXIS - wall - 16), Symbol("T"), accent=True)
    label = thread_label(known)
    drawing.leader((_MIDDLE + 130, _AXIS + bore), (_MIDDLE + 144, _AXIS + 66), label)
    drawing.leader(
        (_MIDDLE - 130, _AXIS + bore), (_MIDDLE - 144, _AXIS + 66), joined(" ", label, "LH")
    )
    return drawing
