"""A small engineering drawing: outlines, hatching, centre lines, dimensions and forces."""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Literal, TypeAlias

from calculators.engine.text import Shown, Symbol, Text

Point: TypeAlias = tuple[float, float]
# Left, top, right, bottom.
Box: TypeAlias = tuple[float, float, float, float]
Pen: TypeAlias = Literal[
    "outline",
    "thin",
    "centre",
    "dashed",
    "force",
    "curve",
    "grid",
    "level",
    "band",
    "head",
    "force-head",
    "seam",
    "bar",
    "chosen-bar",
]
Anchor: TypeAlias = Literal["start", "middle", "end"]

_HATCH_SPACING = 11
_ROOM_FOR_ARROWS = 28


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


@dataclass(frozen=True, slots=True)
class Picture:
    content: bytes = field(repr=False)
    content_type: str
    # In pixels.
    width: int
    height: int
    # Where a page can fetch it, to spare sending it again. Paper needs the content itself.
    address: str = ""


@dataclass(frozen=True, slots=True)
class Placed:
    picture: Picture
    corner: Point
    width: float
    height: float


@dataclass
class Drawing:
    """Shapes in painting order, on a sheet whose y runs downward."""

    width: float
    height: float
    title: Shown
    shapes: list[Path | Circle | Label] = field(default_factory=list)
    pictures: list[Placed] = field(default_factory=list)

    def picture(self, picture: Picture, corner: Point, width: float, height: float) -> None:
        self.pictures.append(Placed(picture, corner, width, height))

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

    def arrow(self, tail: Point, tip: Point, *, bold: bool) -> None:
        """A force inside the joint. Its head shrinks with it, so that it stays to scale."""
        length = min(math.dist(tail, tip) / 2, 13 if bold else 9)
        head = _arrowhead(tail, tip, length, half_width=length / 3)
        self.line(tail, _along(tip, tail, length), pen="outline" if bold else "thin")
        self.polygon(head, "head")

    def named_force(self, tail: Point, tip: Point, notation: str | Text = "F") -> None:
        """A level force is named above its middle, an upright one to its right."""
        self.force(tail, tip)
        x, y = (tail[0] + tip[0]) / 2, (tail[1] + tip[1]) / 2
        if abs(tip[0] - tail[0]) > abs(tip[1] - tail[1]):
            self.label((x, y - 10), Symbol(notation), accent=True)
        else:
            self.label((x + 9, y + 5), Symbol(notation), "start", accent=True)

    def pull_apart(self, left: Point, right: Point) -> None:
        self.named_force((left[0] - 4, left[1]), (left[0] - 46, left[1]))
        self.named_force((right[0] + 4, right[1]), (right[0] + 46, right[1]))

    @contextmanager
    def on_its_side(self) -> Iterator[None]:
        """Swap x and y in the lines drawn within, so that an upright part lies level."""
        first = len(self.shapes)
        yield
        for index, shape in enumerate(self.shapes[first:], start=first):
            assert isinstance(shape, Path)
            strokes = [[(y, x) for x, y in stroke] for stroke in shape.strokes]
            self.shapes[index] = Path(strokes, shape.pen, shape.closed)

    @contextmanager
    def shifted(self, across: float) -> Iterator[None]:
        """Move the lines and labels drawn within to the right."""
        first = len(self.shapes)
        yield
        for index, shape in enumerate(self.shapes[first:], start=first):
            if isinstance(shape, Label):
                self.shapes[index] = replace(shape, at=(shape.at[0] + across, shape.at[1]))
            else:
                assert isinstance(shape, Path)
                strokes = [[(x + across, y) for x, y in stroke] for stroke in shape.strokes]
                self.shapes[index] = replace(shape, strokes=strokes)

    def moment(
        self, centre: Point, radius: float, *, anticlockwise: bool = True, sweep: float = 140
    ) -> None:
        """A curved arrow over the top of `centre`."""
        points = arc(centre, radius, sweep / 2 - 90, -sweep / 2 - 90)
        points = points if anticlockwise else points[::-1]
        self.line(*points[:-2], pen="force")
        self.polygon(_arrowhead(points[-5], points[-1], length=13, half_width=4.5), "force-head")

    def horizontal_dimension(self, left: Point, right: Point, y: float, text: Shown) -> None:
        for x, part_y in (left, right):
            self.line((x, part_y), (x, y + math.copysign(5, y - part_y)), pen="thin")
        self._dimension_line((left[0], y), (right[0], y))
        if abs(right[0] - left[0]) < _ROOM_FOR_ARROWS:
            self.label((max(left[0], right[0]) + 22, y + 5), text, "start")
        else:
            self.label(((left[0] + right[0]) / 2, y - 6), text)

    def vertical_dimension(self, top: Point, bottom: Point, x: float, text: Shown) -> None:
        """The text stands on the side away from the part."""
        side = math.copysign(1, x - top[0])
        for part_x, y in (top, bottom):
            self.line((part_x, y), (x + 5 * side, y), pen="thin")
        self._dimension_line((x, top[1]), (x, bottom[1]))
        at = (x + 8 * side, (top[1] + bottom[1]) / 2 + 5)
        self.label(at, text, "start" if side > 0 else "end")

    def leader(self, target: Point, at: Point, text: Shown) -> None:
        self.line(target, at, pen="thin")
        side = math.copysign(1, at[0] - target[0])
        self.label((at[0] + 4 * side, at[1] + 4), text, "start" if side > 0 else "end")

    def _dimension_line(self, start: Point, end: Point) -> None:
        length = math.dist(start, end)
        if length < 0.5:
            return
        ends = ((start, end), (end, start))
        if length >= _ROOM_FOR_ARROWS:
            self.line(start, end, pen="thin")
        else:
            outside = [_along(tip, other, -17) for tip, other in ends]
            self.line(*outside, pen="thin")
            ends = ((outside[0], start), (outside[1], end))
        for tail, tip in ends:
            self.polygon(_arrowhead(tail, tip, length=10, half_width=2.2), "head")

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


def arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    """From one angle to another, in degrees clockwise from the right."""
    angles = (math.radians(start + (end - start) * step / 24) for step in range(25))
    return [(centre[0] + radius * math.cos(a), centre[1] + radius * math.sin(a)) for a in angles]


def about_vertical(axis: float, half: Sequence[Point]) -> list[Point]:
    """A whole outline from one half, whose x is measured from the axis."""
    return [(axis + x, y) for x, y in half] + [(axis - x, y) for x, y in half[::-1]]


def _along(start: Point, towards: Point, distance: float) -> Point:
    share = distance / math.dist(start, towards)
    return start[0] + share * (towards[0] - start[0]), start[1] + share * (towards[1] - start[1])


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
