"""A chart as JSON, and back. The caller knows how words are kept."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from calculators.engine.inputs import Range
from calculators.engine.text import Shown
from calculators.figures.chart import Axis, Bar, Chart, Level, Note
from calculators.figures.drawing import Point


def _line(points: Sequence[Point]) -> list[list[float]]:
    # Finer than can be drawn, and half as long to store.
    return [[float(f"{value:.6g}") for value in point] for point in points]


def chart_to_json(chart: Chart, words: Callable[[Shown], Any]) -> dict[str, Any]:
    def axis(of: Axis) -> list[Any]:
        names = None if of.names is None else [[at, words(name)] for at, name in of.names]
        return [words(of.title), of.span.low, of.span.high, names]

    return {
        "title": words(chart.title),
        "caption": words(chart.caption),
        "axes": [axis(chart.x), axis(chart.y)],
        "curves": [_line(curve) for curve in (chart.curve, *chart.other_curves)],
        "guides": [_line(guide) for guide in chart.guides],
        "point": chart.working_point,
        "bars": [[b.x.low, b.x.high, b.y.low, b.y.high, b.pen] for b in chart.bars],
        "levels": [[level.y, words(level.label), level.chosen] for level in chart.legible_levels],
        "usual": chart.usual_x and [chart.usual_x.low, chart.usual_x.high],
        "notes": [[*note.at, words(note.text), note.anchor] for note in chart.notes],
    }


def chart_from_json(kept: Mapping[str, Any], words: Callable[[Any], Shown]) -> Chart:
    across, upward = (
        Axis(words(title), Range(low, high), names and [(at, words(name)) for at, name in names])
        for title, low, high, names in kept["axes"]
    )
    curve, *other_curves = ([(x, y) for x, y in line] for line in kept["curves"])
    return Chart(
        title=words(kept["title"]),
        caption=words(kept["caption"]),
        x=across,
        y=upward,
        curve=curve,
        other_curves=other_curves,
        guides=[[(x, y) for x, y in line] for line in kept["guides"]],
        working_point=kept["point"] and tuple(kept["point"]),
        bars=[Bar(Range(*bar[:2]), Range(*bar[2:4]), bar[4]) for bar in kept["bars"]],
        levels=[Level(y, words(label), chosen) for y, label, chosen in kept["levels"]],
        usual_x=kept["usual"] and Range(*kept["usual"]),
        notes=[Note((x, y), words(text), anchor) for x, y, text, anchor in kept["notes"]],
    )
