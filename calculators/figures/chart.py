"""One description of a chart, and its drawing for paper and for the first paint."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from calculators.engine.inputs import Range
from calculators.engine.text import Shown
from calculators.figures.drawing import Anchor, Drawing, Point, rectangle

_WIDTH, _HEIGHT = 560, 320
_LEFT, _TOP, _RIGHT, _BOTTOM = 52, 32, 504, 268
_LEVELS_THAT_FIT, _NAMES_THAT_FIT = 14, 7


@dataclass(frozen=True)
class Axis:
    title: Shown
    span: Range
    # Places and names of categories, in place of a scale.
    names: Sequence[tuple[float, Shown]] | None = None

    @property
    def marks(self) -> Sequence[tuple[float, Shown]]:
        return [(tick, tick) for tick in self._ticks] if self.names is None else self.names

    @property
    def _ticks(self) -> list[float]:
        """Round values, at most seven or so."""
        rough = (self.span.high - self.span.low) / 7
        decade = 10.0 ** math.floor(math.log10(rough))
        step = next(decade * factor for factor in (1, 2, 5, 10) if decade * factor >= rough)
        counts = range(math.floor(self.span.low / step), math.ceil(self.span.high / step) + 1)
        return [count * step for count in counts if count * step in self.span]

    def share(self, value: float) -> float:
        return (value - self.span.low) / (self.span.high - self.span.low)


@dataclass(frozen=True)
class Level:
    """A labelled horizontal line, such as a standard size."""

    y: float
    label: Shown
    chosen: bool = False


@dataclass(frozen=True)
class Note:
    """Words on the chart, just above a point."""

    at: Point
    text: Shown
    anchor: Anchor = "start"


@dataclass(frozen=True)
class Bar:
    x: Range
    y: Range
    pen: Literal["bar", "chosen-bar", "outline"] = "bar"


@dataclass(frozen=True)
class Chart:
    title: Shown
    caption: Shown
    x: Axis
    y: Axis
    curve: Sequence[Point] = ()
    working_point: Point | None = None
    bars: Sequence[Bar] = ()
    levels: Sequence[Level] = ()
    usual_x: Range | None = None
    other_curves: Sequence[Sequence[Point]] = ()
    # Dashed construction lines.
    guides: Sequence[Sequence[Point]] = ()
    notes: Sequence[Note] = ()

    @property
    def legible_levels(self) -> list[Level]:
        """The levels in view, less those whose labels would collide. The chosen one stays."""
        kept: list[Level] = []
        for level in sorted(self.levels, key=lambda level: (not level.chosen, -level.y)):
            gaps = (abs(self.y.share(level.y) - self.y.share(other.y)) for other in kept)
            if level.y in self.y.span and all(gap >= 1 / _LEVELS_THAT_FIT for gap in gaps):
                kept.append(level)
        return kept


def sampled(function: Callable[[float], float], span: Range) -> list[Point]:
    places = (span.low + (span.high - span.low) * step / 60 for step in range(61))
    return [(x, function(x)) for x in places]


def draw_chart(chart: Chart) -> Drawing:
    def across(x: float) -> float:
        return _LEFT + chart.x.share(x) * (_RIGHT - _LEFT)

    def up(y: float) -> float:
        return _BOTTOM - chart.y.share(y) * (_BOTTOM - _TOP)

    drawing = Drawing(_WIDTH, _HEIGHT, chart.title)
    if usual := chart.usual_x:
        drawing.polygon(rectangle(across(usual.low), _TOP, across(usual.high), _BOTTOM), "band")
    is_crowded = len(chart.x.names or ()) > _NAMES_THAT_FIT
    for index, (x, text) in enumerate(chart.x.marks):
        drawing.line((across(x), _TOP), (across(x), _BOTTOM), pen="grid")
        drawing.label((across(x), _BOTTOM + 20 + 20 * (is_crowded and index % 2)), text)
    for y, text in chart.y.marks:
        drawing.line((_LEFT - 4, up(y)), (_LEFT, up(y)), pen="thin")
        drawing.label((_LEFT - 8, up(y) + 5), text, "end")
    for bar in chart.bars:
        corners = across(bar.x.low), up(bar.y.high), across(bar.x.high), up(bar.y.low)
        drawing.polygon(rectangle(*corners), bar.pen)
    for level in chart.legible_levels:
        y = up(level.y)
        drawing.line((_LEFT, y), (_RIGHT, y), pen="outline" if level.chosen else "level")
        drawing.label((_RIGHT + 6, y + 5), level.label, "start", accent=level.chosen)
    drawing.line((_LEFT, _TOP), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM), pen="thin")
    for guide in chart.guides:
        drawing.line(*((across(x), up(y)) for x, y in guide), pen="level")
    for curve in chart.other_curves:
        drawing.line(*((across(x), up(y)) for x, y in curve))
    if chart.curve:
        drawing.line(*((across(x), up(y)) for x, y in chart.curve), pen="curve")
    for note in chart.notes:
        shift = {"start": 6, "middle": 0, "end": -6}[note.anchor]
        drawing.label((across(note.at[0]) + shift, up(note.at[1]) - 7), note.text, note.anchor)
    if point := chart.working_point:
        drawing.circle((across(point[0]), up(point[1])), 5, "force-head")
    drawing.label(((_LEFT + _RIGHT) / 2, _HEIGHT - 8), chart.x.title)
    drawing.label((8, 18), chart.y.title, "start")
    return drawing
