"""The sketch of a bolt that clamps layers of different materials."""

from calculators.engine.inputs import Values
from calculators.engine.rows import rows_of
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import CELSIUS
from calculators.figures.drawing import (
    Drawing,
)
from calculators.figures.fasteners import (
    bolt_from_side,
    drilled_plate,
)
from calculators.figures.known import Known
from calculators.joints.threads.shared_figures import (
    drawn_width,
    thread_label,
)

_AXIS, _TOP, _BOTTOM, _LEFT, _RIGHT = 280, 40, 170, 180, 380
_ROOM_FOR_A_LABEL = 22


def sketch(values: Values) -> Drawing:
    known = Known(values)
    title = _("A bolt that clamps layers of different materials")
    drawing = known.sheet(title, 250, {"temperature_rise": ("t", CELSIUS)})
    width, layers = drawn_width(known), rows_of(values.get("layers", "4 0; 1 0"))
    scale = (_BOTTOM - _TOP) / sum(thickness for thickness, _expansion in layers)
    top: float = _TOP
    for number, (thickness, _expansion) in enumerate(layers, start=1):
        bottom = top + scale * thickness
        drilled_plate(
            drawing, (_LEFT, top, _RIGHT, bottom), _AXIS, width + 10, 1 if number % 2 else -1
        )
        if bottom - top >= _ROOM_FOR_A_LABEL:
            name = Symbol(f"h_{number}")
            drawing.leader(
                (_RIGHT - 14, (top + bottom) / 2), (_RIGHT + 22, (top + bottom) / 2), name
            )
        top = bottom
    bolt_from_side(drawing, _AXIS, _TOP, _BOTTOM, width, thread_label(known))
    drawing.vertical_dimension((_LEFT, _TOP), (_LEFT, _BOTTOM), _LEFT - 22, Symbol("l"))
    return drawing
