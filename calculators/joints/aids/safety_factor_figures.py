"""A tensile curve with the limit, the allowable and the working stress on it."""

import math

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import MPA
from calculators.figures.drawing import Drawing
from calculators.figures.known import Known, clamp

_LEFT, _BOTTOM, _LIMIT, _KNEE, _RIGHT = 120, 212, 72, 210, 440


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {"limit_stress": (_("σ_lim"), MPA), "stress": ("σ", MPA)}
    drawing = known.sheet(_("Stresses on the tensile curve of the material"), 230, caption)
    limit = known.number("limit_stress", 540)

    def height(stress: float) -> float:
        return _BOTTOM - (_BOTTOM - _LIMIT) * clamp(stress / limit, 0.04, 1.25)

    if "allowable_stress" in values:
        y = min(height(known.number("allowable_stress", 0)), _BOTTOM - 12)
        drawing.polygon([(_LEFT, y), (_RIGHT, y), (_RIGHT, _BOTTOM), (_LEFT, _BOTTOM)], "band")
        drawing.line((_LEFT, y), (_RIGHT, y), pen="level")
        drawing.label((_RIGHT + 8, y + 5), Symbol("[σ]"), "start")
    drawing.arrow((_LEFT, _BOTTOM), (_LEFT, 12), bold=False)
    drawing.label((_LEFT - 10, 24), Symbol("σ"), "end")
    drawing.arrow((_LEFT, _BOTTOM), (_RIGHT + 50, _BOTTOM), bold=False)
    drawing.label((_RIGHT + 58, _BOTTOM + 5), Symbol("ε"), "start")
    drawing.line((_LEFT, _LIMIT), (_RIGHT, _LIMIT), pen="level")
    drawing.label((_LEFT - 8, _LIMIT + 5), Symbol(_("σ_lim")), "end")
    hardening = [(_KNEE + 40 + 9 * step, _LIMIT - 42 * math.sin(step / 10)) for step in range(21)]
    drawing.line((_LEFT, _BOTTOM), (_KNEE, _LIMIT), *hardening)

    y = height(known.number("stress", limit / 3))
    x = _LEFT + (_KNEE - _LEFT) * (_BOTTOM - y) / (_BOTTOM - _LIMIT)
    if y < _LIMIT:
        x = _KNEE + 40 + 90 * math.asin((_LIMIT - y) / 42)
    drawing.circle((x, y), 5, "force-head")
    drawing.label((x + 12, y + 12), Symbol("σ"), "start", accent=True)
    return drawing
