"""The section and the plan of a butt weld."""

from calculators.engine.inputs import Range, Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import MM, NEWTON
from calculators.figures.chart import sampled
from calculators.figures.drawing import (
    Drawing,
    rectangle,
)
from calculators.figures.known import Known, clamp
from calculators.joints.permanent.shared_figures import LEFT, MIDDLE, RIGHT

_TOP, _PLAN = 30, 150


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {"load": ("F", NEWTON), "thickness": ("s", MM), "length": ("l", MM)}
    drawing = known.sheet(_("Section and plan of a butt weld"), 216, caption)
    thickness = known.number("thickness", 8)
    bottom = _TOP + clamp(2.5 * thickness, 12, 40)
    groove = 4 + (bottom - _TOP) / 2
    drawing.section(
        [(LEFT, _TOP), (MIDDLE - groove, _TOP), (MIDDLE - 3, bottom), (LEFT, bottom)], -1
    )
    drawing.section(
        [(RIGHT, _TOP), (MIDDLE + groove, _TOP), (MIDDLE + 3, bottom), (RIGHT, bottom)], 1
    )
    crown = sampled(
        lambda x: _TOP - 5 * (1 - ((x - MIDDLE) / groove) ** 2),
        Range(MIDDLE - groove, MIDDLE + groove),
    )
    drawing.polygon([*crown[::6], (MIDDLE + 3, bottom), (MIDDLE - 3, bottom)], "head")
    drawing.vertical_dimension((RIGHT, _TOP), (RIGHT, bottom), RIGHT + 22, Symbol("s"))

    half = clamp(known.number("length", known.number("required_length", 140)) / 3, 22, 60)
    drawing.polygon(rectangle(LEFT, _PLAN - half, RIGHT, _PLAN + half))
    drawing.line((MIDDLE, _PLAN - half), (MIDDLE, _PLAN + half), pen="seam")
    drawing.vertical_dimension(
        (MIDDLE, _PLAN - half), (MIDDLE, _PLAN + half), MIDDLE + 40, Symbol("l")
    )
    drawing.pull_apart((LEFT, _PLAN), (RIGHT, _PLAN))
    return drawing
