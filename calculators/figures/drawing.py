"""A small engineering drawing: outlines, hatching, centre lines, dimensions and forces."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from calculators.engine.text import Shown

Point: TypeAlias = tuple[float, float]
Pen: TypeAlias = Literal[
    "outline", "thin", "centre", "force", "curve", "grid", "level", "band", "head", "force-head"
]
Anchor: TypeAlias = Literal["start", "middle", "end"]

_HATCH_SPACING = 11


@dataclass(frozen=True, slots=True)
class Path:
    strokes: Sequence[Sequence[Point]]
    pen: Pen
    closed: bool = False


@dataclass(frozen=True, slots=True)
class Circle:
    centre: Point
    radius: float
    pen: Pen


@dataclass(frozen=True, slots=True)
class Label:
    at: Point
    text: Shown
    anchor: Anchor
    accent: bool


@dataclass
class Drawing:
    """Shapes in painting order, on a sheet whose y runs downward."""

    width: float
    height: float
    title: Shown
    shapes: list[Path | Circle | Label] = field(default_factory=list)

    def line(self, *points: Point, pen: Pen = "outline") -> None:
        self.shapes.append(Path([points], pen))

    def polygon(self, points: Sequence[Point], pen: Pen = "outline") -> None:
        self.shapes.append(Path([points], pen, closed=True))

    def section(self, points: Sequence[Point], slope: Literal[1, -1]) -> None:
        """A cut part. Give neighbours opposite slopes."""
        self.polygon(points)
        self.shapes.append(Path(list(_hatching(points, slope)), "thin"))

    def circle(self, centre: Point, radius: float, pen: Pen = "outline") -> None:
        self.shapes.append(Circle(centre, radius, pen))

    def label(
        self, at: Point, text: Shown, anchor: Anchor = "middle", *, accent: bool = False
    ) -> None:
        self.shapes.append(Label(at, text, anchor, accent))

    def force(self, tail: Point, tip: Point) -> None:
        head = _arrowhead(tail, tip, length=14, half_width=4.5)
        neck = ((head[1][0] + head[2][0]) / 2, (head[1][1] + head[2][1]) / 2)
        self.line(tail, neck, pen="force")
        self.polygon(head, "force-head")

    def width_dimension(self, left: Point, right: Point, y: float, text: Shown) -> None:
        """Dimension a narrow part: arrows outside it, the text on a shelf to the right."""
        for x, part_y in (left, right):
            self.line((x, part_y), (x, y + math.copysign(5, y - part_y)), pen="thin")
        start, end = (left[0] - 22, y), (right[0] + 88, y)
        self.line(start, end, pen="thin")
        self.polygon(_arrowhead(start, (left[0], y), length=11, half_width=2.2), "head")
        self.polygon(_arrowhead(end, (right[0], y), length=11, half_width=2.2), "head")
        self.label((right[0] + 52, y - 5), text)


def rectangle(left: float, top: float, right: float, bottom: float) -> list[Point]:
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def regular_polygon(centre: Point, radius: float, sides: int) -> list[Point]:
    angles = (math.tau * corner / sides for corner in range(sides))
    return [(centre[0] + radius * math.cos(a), centre[1] + radius * math.sin(a)) for a in angles]


def _arrowhead(tail: Point, tip: Point, length: float, half_width: float) -> list[Point]:
    distance = math.dist(tail, tip)
    dx, dy = (tip[0] - tail[0]) / distance, (tip[1] - tail[1]) / distance
    x, y = tip[0] - dx * length, tip[1] - dy * length
    return [
        tip,
        (x - dy * half_width, y + dx * half_width),
        (x + dy * half_width, y - dx * half_width),
    ]


def _hatching(outline: Sequence[Point], slope: int) -> Iterator[tuple[Point, Point]]:
    """Real 45° lines cut to the outline; unlike an SVG pattern, they print the same anywhere."""
    offsets = [x + slope * y for x, y in outline]
    corners = list(zip(outline, offsets, strict=True))
    edges = list(zip(corners, corners[1:] + corners[:1], strict=True))
    first = math.ceil(min(offsets) / _HATCH_SPACING) * _HATCH_SPACING
    for offset in range(first, math.ceil(max(offsets)), _HATCH_SPACING):
        crossings = []
        for ((x1, y1), offset1), ((x2, y2), offset2) in edges:
            if (offset1 <= offset) != (offset2 <= offset):
                share = (offset - offset1) / (offset2 - offset1)
                crossings.append((x1 + share * (x2 - x1), y1 + share * (y2 - y1)))
        crossings.sort()
        yield from zip(crossings[::2], crossings[1::2], strict=True)
