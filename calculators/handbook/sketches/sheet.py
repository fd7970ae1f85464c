"""What the sketches of questions share: numbered views, and parts that are broken off."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Literal, TypeAlias

from calculators.engine.text import Text
from calculators.figures.drawing import Circle, Drawing, Label, Path, Point
from calculators.figures.known import WIDTH

View: TypeAlias = Callable[[Drawing], None]


def numbered(title: Text, *rows: Sequence[View], height: float, origin: Point) -> Drawing:
    """Rows of views, each `height` high with its number.

    A view draws in coordinates of its own, in which `origin` is the middle of its cell's top edge.
    """
    sheet = Drawing(WIDTH, height * len(rows), title)
    cells = (
        (view, WIDTH * (column + 0.5) / len(views), height * row)
        for row, views in enumerate(rows)
        for column, view in enumerate(views)
    )
    for number, (view, middle, top) in enumerate(cells, start=1):
        drawn = Drawing(0, 0, title)
        view(drawn)
        sheet.shapes += [_moved(s, middle - origin[0], top - origin[1]) for s in drawn.shapes]
        sheet.label((middle, top + height - 8), str(number))
    return sheet


def _moved(shape: Path | Circle | Label, across: float, down: float) -> Path | Circle | Label:
    def moved(point: Point) -> Point:
        return point[0] + across, point[1] + down

    match shape:
        case Path():
            return replace(shape, strokes=[list(map(moved, stroke)) for stroke in shape.strokes])
        case Circle():
            return replace(shape, centre=moved(shape.centre))
        case Label():
            return replace(shape, at=moved(shape.at))


def hatch(drawing: Drawing, points: Sequence[Point], slope: Literal[1, -1]) -> None:
    """Hatching with no outline, which hides nothing that is already drawn."""
    cut = Drawing(0, 0, drawing.title)
    cut.section(points, slope)
    drawing.shapes += [s for s in cut.shapes if isinstance(s, Path) and not s.closed]


def break_line(drawing: Drawing, start: Point, end: Point) -> list[Point]:
    """The thin wavy edge of a part that goes on. Returns it, to bound the hatching."""
    (x, y), length = start, math.dist(start, end)
    dx, dy = (end[0] - x) / length, (end[1] - y) / length
    half_waves = max(2, round(length / 30))
    steps = 6 * half_waves
    wave = ((length * step / steps, 2 * math.sin(math.pi * step / 6)) for step in range(steps + 1))
    points = [(x + along * dx - off * dy, y + along * dy + off * dx) for along, off in wave]
    drawing.line(*points, pen="thin")
    return points
