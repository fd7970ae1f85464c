"""What the sketches of keys share."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculators.engine.text import Symbol
from calculators.figures.drawing import Drawing, Point, rectangle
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


def cut_key(drawing: Drawing, outline: Sequence[Point]) -> None:
    """A key that is cut across is hatched, more closely than its neighbours."""
    drawing.polygon(outline, "bar")
    shafts.hatch(drawing, outline, 1, density=2.5)


def draw_key_section(drawing: Drawing, known: Known, height: float, depth: float) -> DrawnKey:
    """`height` and `depth` are shares of the shaft's diameter, for a key not yet looked up."""
    d, scale = known.number("shaft_diameter", 40), scale_of(known)
    width = clamp(scale * known.number("width", d / 4), 10, 60)
    sunk = clamp(scale * known.number("shaft_depth", depth * d), 3, 44)
    proud = clamp(scale * known.number("height", height * d) - sunk, 3, 24)
    key = DrawnKey(width, Y - SHAFT - proud, Y - SHAFT + sunk)
    shafts.shaft_in_hub(drawing)
    for angle in (0, 180) if known.option("key_count") == "2" else (0,):
        keyway = rectangle(X - width / 2, key.top - 3, X + width / 2, key.bottom)
        drawing.polygon(shafts.turned(keyway, angle))
        outline = rectangle(X - width / 2, key.top, X + width / 2, key.bottom)
        cut_key(drawing, shafts.turned(outline, angle))
    shafts.finish_section(drawing)
    left, right = (X - width / 2, key.bottom), (X + width / 2, key.bottom)
    drawing.width_dimension(left, right, Y + HUB + 27, Symbol("b"))
    return key


def dimension_height(drawing: Drawing, key: DrawnKey) -> None:
    side = X + key.width / 2
    drawing.vertical_dimension((side, key.top), (side, key.bottom), X + HUB + 18, Symbol("h"))
    drawing.vertical_dimension((X, Y - SHAFT), (X, key.bottom), X - HUB - 6, Symbol("t_1"))
