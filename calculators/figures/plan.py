"""Points of a plane, drawn to scale with y upward."""

import math
from collections.abc import Sequence

from calculators.engine.text import Symbol
from calculators.figures.drawing import Box, Drawing, Point


class Plan:
    """Fits the points into the middle of a box."""

    def __init__(self, points: Sequence[Sequence[float]], box: Box) -> None:
        xs, ys = [point[0] for point in points], [point[1] for point in points]
        left, top, right, bottom = box
        self._from = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
        self._to = (left + right) / 2, (top + bottom) / 2
        shrink = max((max(xs) - min(xs)) / (right - left), (max(ys) - min(ys)) / (bottom - top))
        self.scale = 1 / shrink if shrink else 1

    def __call__(self, point: Sequence[float]) -> Point:
        x, y = point[0] - self._from[0], point[1] - self._from[1]
        return self._to[0] + x * self.scale, self._to[1] - y * self.scale


def towards(start: Point, x: float, y: float, length: float) -> Point:
    """The point `length` away along the vector (x, y), whose y is upward."""
    size = math.hypot(x, y)
    return start[0] + length * x / size, start[1] - length * y / size


def draw_axes(drawing: Drawing, corner: Point) -> None:
    x, y = corner
    drawing.line((x, y - 30), corner, (x + 30, y), pen="thin")
    drawing.polygon([(x, y - 36), (x - 2.5, y - 26), (x + 2.5, y - 26)], "head")
    drawing.polygon([(x + 36, y), (x + 26, y - 2.5), (x + 26, y + 2.5)], "head")
    drawing.label((x + 40, y + 5), Symbol("x"), "start")
    drawing.label((x, y - 43), Symbol("y"))
