"""The sketch of an angle bar on a gusset."""

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import MM, NEWTON
from calculators.figures.drawing import (
    Drawing,
    rectangle,
)
from calculators.figures.known import Known, clamp

_HEEL, _FLANGE, _EDGE, _END = 62, 92, 270, 340


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {
        "load": ("F", NEWTON),
        "flange_width": ("b", MM),
        "centroid_offset": ("z_0", MM),
        "leg": ("k", MM),
    }
    drawing = known.sheet(_("An angle bar welded to a gusset"), 216, caption)
    share = clamp(
        known.number("centroid_offset", 28) / known.number("flange_width", 100), 0.12, 0.88
    )
    toe, line = _HEEL + _FLANGE, _HEEL + _FLANGE * share
    # Until the lengths are known, the runs are drawn in a usual proportion.
    at_heel, at_toe = known.number("heel_length", 2), known.number("toe_length", 1)
    # A frontal run goes on round the corner into both.
    longest = _EDGE - 66 if known.number("frontal_length", 0) else 190
    at_heel, at_toe = (max(longest * run / max(at_heel, at_toe), 30) for run in (at_heel, at_toe))

    drawing.polygon([(40, 36), (_EDGE, 44), (_EDGE, 174), (40, 190)])
    drawing.polygon(rectangle(70, _HEEL, _END, toe))
    drawing.line((70, _HEEL + 10), (_END, _HEEL + 10))
    drawing.line((_EDGE, _HEEL), (_EDGE, toe), pen="level")
    drawing.line((56, line), (_END, line), pen="centre")
    drawing.named_force((_END + 2, line), (_END + 50, line))
    for length, y, level, name in ((at_heel, _HEEL - 2, 24, "l_1"), (at_toe, toe + 2, 210, "l_2")):
        start = 66 if known.number("frontal_length", 0) else _EDGE - length
        drawing.line((start, y), (start + length, y), pen="seam")
        drawing.horizontal_dimension((start, y), (start + length, y), level, Symbol(name))
    if frontal := known.number("frontal_length", 0):
        half = _FLANGE / 2 * clamp(frontal / known.number("flange_width", frontal), 0.2, 1)
        middle = _HEEL + _FLANGE / 2
        drawing.line((68, middle - half), (68, middle + half), pen="seam")
        drawing.leader((68, middle + half / 2), (96, toe - 14), Symbol(_("l_f")))

    x = 446
    drawing.section(rectangle(x - 12, 44, x, 174), 1)
    profile = [(0, 0), (56, 0), (56, 10), (10, 10), (10, _FLANGE), (0, _FLANGE)]
    drawing.section([(x + u, _HEEL + v) for u, v in profile], -1)
    drawing.polygon([(x, _HEEL - 10), (x + 10, _HEEL), (x, _HEEL)], "head")
    drawing.polygon([(x, toe + 10), (x + 10, toe), (x, toe)], "head")
    drawing.circle((x + 20, line), 3, "force-head")
    drawing.vertical_dimension((x + 56, _HEEL), (x + 20, line), x + 72, Symbol("z_0"))
    drawing.vertical_dimension((x, _HEEL), (x, toe), x - 26, Symbol("b"))
    return drawing
