"""What the sketches of keys share."""

from dataclasses import dataclass

from calculators.engine.text import Symbol
from calculators.figures.drawing import Drawing, rectangle
from calculators.figures.known import Known, clamp
from calculators.joints.shaft_hub.figures import shafts
from calculators.joints.shaft_hub.figures.shafts import HUB, SHAFT, X, Y


@dataclass(frozen=True)
class DrawnKey:
    width: float
    top: float
    bottom: float


def scale_of(known: Known) -> float:
    return 2 * SHAFT / known.number("shaft_diameter", 40)


def draw_key_section(drawing: Drawing, known: Known, height: float, depth: float) -> DrawnKey:
    """`height` and `depth` are shares of the shaft's diameter, for a key not yet looked up."""
    d, scale = known.number("shaft_diameter", 40), scale_of(known)
    width = clamp(scale * known.number("width", d / 4), 10, 60)
    bottom = Y - SHAFT + scale * known.number("shaft_depth", depth * d)
    key = DrawnKey(width, bottom - scale * known.number("height", height * d), bottom)
    shafts.shaft_in_hub(drawing)
    drawing.polygon(rectangle(X - width / 2, key.top - 3, X + width / 2, key.bottom))
    drawing.polygon(rectangle(X - width / 2, key.top, X + width / 2, key.bottom), "bar")
    shafts.finish_section(drawing)
    left, right = (X - width / 2, key.bottom), (X + width / 2, key.bottom)
    drawing.width_dimension(left, right, Y + HUB + 27, Symbol("b"))
    return key


def dimension_height(drawing: Drawing, key: DrawnKey) -> None:
    side = X + key.width / 2
    drawing.vertical_dimension((side, key.top), (side, key.bottom), X + HUB + 18, Symbol("h"))
    drawing.vertical_dimension((X, Y - SHAFT), (X, key.bottom), X - HUB - 6, Symbol("t_1"))
