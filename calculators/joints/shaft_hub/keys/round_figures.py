"""The sketch of round keys."""

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing, rectangle
from calculators.figures.known import Known, clamp
from calculators.joints.shaft_hub.figures import shafts
from calculators.joints.shaft_hub.figures.keys import cut_key, scale_of
from calculators.joints.shaft_hub.figures.shafts import HUB, SHAFT, X, Y

_MOST_DRAWN = 8


def sketch(values: Values) -> Drawing:
    known = Known(values)
    drawing = known.sheet(_("Round keys in the end of a shaft"), shafts.HEIGHT, shafts.CAPTION)
    d, scale = known.number("shaft_diameter", 40), scale_of(known)
    radius = clamp(scale * known.number("key_diameter", d / 6) / 2, 4, 26)
    count = int(min(known.number("key_count", 1), _MOST_DRAWN))
    shafts.shaft_in_hub(drawing)
    for key in range(count):
        outline = shafts.disc(radius, (X, Y - SHAFT))
        cut_key(drawing, shafts.turned(outline, 360 * key / count))
    shafts.finish_section(drawing)

    length = clamp(scale * known.number("length", 0.6 * d), 36, 150)
    view = shafts.SideView(drawing, max(length + 24, 120))
    view.draw_hub()
    start, end, top = view.ends[0], view.right, Y - SHAFT
    drawing.polygon(rectangle(start, top, end, Y + SHAFT))
    view.draw_axis()
    drawing.vertical_dimension((start, top), (start, Y + SHAFT), start - 16, Symbol("d"))
    for side in (-1, 1)[: 2 - count % 2]:
        y = Y + side * SHAFT
        view.break_out_to_end(end - length, end, radius + 4, side)
        drawing.polygon(rectangle(end - length, y - radius, end, y + radius), "bar")
    drawing.horizontal_dimension((end - length, top), (end, top), Y - HUB - 14, Symbol("l"))
    drawing.vertical_dimension((end, top - radius), (end, top + radius), end + 22, Symbol(_("d_k")))
    return drawing
