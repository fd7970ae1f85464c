"""What the sketches of a shaft in a hub share: a cross-section, and beside it a side view."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from calculators.engine.text import Shown, Symbol
from calculators.engine.units import MM, NEWTON_METRE
from calculators.figures.drawing import Drawing, Path, Point, rectangle, regular_polygon
from calculators.figures.known import clamp

HEIGHT = 268
X, Y = CENTRE = (128, 138)
SHAFT, HUB = 56, 94
MIDDLE = 392
CAPTION = {"torque": ("T", NEWTON_METRE), "shaft_diameter": ("d", MM), "length": ("l", MM)}


def disc(radius: float, centre: Point = CENTRE) -> list[Point]:
    return regular_polygon(centre, radius, 96)


def turned(points: Sequence[Point], degrees: float) -> list[Point]:
    """Clockwise about the centre of the cross-section."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return [
        (X + (x - X) * cos - (y - Y) * sin, Y + (x - X) * sin + (y - Y) * cos) for x, y in points
    ]


def hatch(
    drawing: Drawing, outline: Sequence[Point], slope: Literal[1, -1], density: float = 1
) -> None:
    """The hatching alone, for a cut that has no thick edge or is too small for the usual lines."""
    scrap = Drawing(0, 0, "")
    scrap.section([(x * density, y * density) for x, y in outline], slope)
    lines = scrap.shapes[-1]
    assert isinstance(lines, Path)
    strokes = [[(x / density, y / density) for x, y in line] for line in lines.strokes]
    drawing.shapes.append(Path(strokes, "thin"))


def wavy(start: Point, end: Point) -> list[Point]:
    """The edge of a local section."""
    length = math.dist(start, end)
    dx, dy = (end[0] - start[0]) / length, (end[1] - start[1]) / length
    waves = max(round(length / 36), 1)
    shares = (step / (10 * waves) for step in range(10 * waves + 1))
    offsets = ((share * length, 2.2 * math.sin(math.tau * waves * share)) for share in shares)
    return [(start[0] + dx * a - dy * b, start[1] + dy * a + dx * b) for a, b in offsets]


def shaft_in_hub(drawing: Drawing, shaft: float = SHAFT) -> None:
    drawing.section(disc(HUB), 1)
    drawing.section(disc(shaft), -1)


def finish_section(drawing: Drawing) -> None:
    """The centre lines and the torque, over whatever has been drawn."""
    drawing.line((X - HUB - 8, Y), (X + HUB + 8, Y), pen="centre")
    drawing.line((X, Y - HUB - 6), (X, Y + HUB + 8), pen="centre")
    drawing.moment(CENTRE, HUB + 13, anticlockwise=False, sweep=76)
    drawing.label((X, Y - HUB - 21), Symbol("T"), accent=True)


def drawn_length(length: float, diameter: float, radius: float = SHAFT) -> float:
    return clamp(2 * radius * length / diameter, 56, 176)


@dataclass(frozen=True)
class SideView:
    """A hub cut along its axis, on a shaft that is not cut."""

    drawing: Drawing
    length: float
    shaft: float = SHAFT
    hub: float = HUB

    @property
    def left(self) -> float:
        return MIDDLE - self.length / 2

    @property
    def right(self) -> float:
        return MIDDLE + self.length / 2

    @property
    def ends(self) -> tuple[float, float]:
        return self.left - 26, self.right + 22

    def draw_hub(self) -> None:
        self.drawing.section(rectangle(self.left, Y - self.hub, self.right, Y + self.hub), 1)

    def draw_shaft(self) -> None:
        start, end = self.ends
        self.drawing.polygon(rectangle(start, Y - self.shaft, end, Y + self.shaft))
        self.draw_axis()

    def draw_axis(self) -> None:
        self.drawing.line((self.ends[0] - 8, Y), (self.ends[1] + 8, Y), pen="centre")

    def draw(self) -> None:
        self.draw_hub()
        self.draw_shaft()
        self.diameter(self.shaft, Symbol("d"))

    def diameter(self, radius: float, text: Shown) -> None:
        end = self.ends[1]
        self.drawing.vertical_dimension((end, Y - radius), (end, Y + radius), end + 20, text)

    def length_below(self) -> None:
        bottom = Y + self.hub
        ends = (self.left, bottom), (self.right, bottom)
        self.drawing.horizontal_dimension(*ends, bottom + 26, Symbol("l"))

    def break_out(self, left: float, right: float, depth: float) -> None:
        """Cut the top of the shaft open, to show what is sunk in it."""
        top, span = Y - self.shaft, right - left + 24
        edge = [
            (
                left - 12 + span * step / 24,
                top
                + (depth + 12 + 2 * math.sin(1.3 * step)) * math.sin(math.pi * step / 24) ** 0.2,
            )
            for step in range(1, 24)
        ]
        self._cut([(left - 12, top), *edge, (right + 12, top)])

    def break_out_to_end(self, left: float, end: float, depth: float, side: int = -1) -> None:
        """The same up to the end of the shaft, at its top or, with `side` 1, its bottom."""
        surface = Y + side * self.shaft
        floor = surface - side * (depth + 12)
        edge = [(left - 16, surface), (left - 14, floor + side * 10), (left - 10, floor + side * 3)]
        self._cut([*edge, *wavy((left - 3, floor), (end, floor))], (end, surface))

    def break_through(self, left: float, right: float) -> None:
        """Cut the shaft open from top to bottom, between two places."""
        edges = [wavy((x, Y - self.shaft), (x, Y + self.shaft)) for x in (left, right)]
        self._cut(edges[0], *edges[1][::-1])
        self.drawing.line(*edges[1], pen="thin")

    def _cut(self, edge: Sequence[Point], *closing: Point) -> None:
        hatch(self.drawing, [*edge, *closing], -1)
        self.drawing.line(*edge, pen="thin")
