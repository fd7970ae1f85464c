"""One calculation with its sketch, kept so that it prints the same with no calculator."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from calculators.engine.inputs import Section
from calculators.engine.solution import Solution
from calculators.engine.text import Prose, Shown, Text, joined
from calculators.figures.chart import Chart
from calculators.figures.drawing import Circle, Drawing, Label, Path
from calculators.joints.definition import Calculator
from coursework.issued.reading import read_back
from coursework.issued.writing import written_down

_Shape = Path | Circle | Label


def calculation_to_json(
    calculator: Calculator, solution: Solution, in_words: Callable[[Shown], Prose]
) -> dict[str, Any]:
    def words(shown: Shown) -> list[list[str]]:
        return [list(version) for version in in_words(shown).versions]

    sketch = calculator.sketch({**solution.inputs, **solution.results})
    return {
        "calculator": calculator.slug,
        "title": words(calculator.title),
        "solution": written_down(calculator, [solution], in_words),
        "sketch": {
            "size": [sketch.width, sketch.height],
            "title": words(sketch.title),
            "shapes": [_shape_to_json(shape, words) for shape in sketch.shapes],
        },
    }


def calculation_from_json(stored: Mapping[str, Any]) -> tuple[Calculator, Solution]:
    """The calculator only describes that solution, and cannot solve."""
    (kept,), title, drawn = read_back(stored["solution"]), _words(stored["title"]), stored["sketch"]
    width, height = drawn["size"]
    sketch = Drawing(width, height, _words(drawn["title"]), list(map(_shape, drawn["shapes"])))
    calculator = Calculator(
        slug=stored["calculator"],
        title=title,
        summary=title,
        sections=[Section(title, kept.inputs)],
        example={},
        method=lambda _sheet: None,
        sketch=lambda _values: sketch,
        charts=[partial(_as_kept, chart) for chart in kept.charts],
    )
    return calculator, kept.solution


def _as_kept(chart: Chart, _solution: Solution) -> Chart:
    return chart


def _words(versions: Any) -> Text:
    return joined("", Prose.of(dict(versions)))


def _shape_to_json(shape: _Shape, words: Callable[[Shown], Any]) -> list[Any]:
    if isinstance(shape, Label):
        return ["label", *shape.at, words(shape.text), shape.anchor, shape.accent]
    if isinstance(shape, Circle):
        return ["circle", *shape.centre, shape.radius, shape.pen]
    strokes = [[[round(x, 2), round(y, 2)] for x, y in stroke] for stroke in shape.strokes]
    return ["path", strokes, shape.pen, shape.closed]


def _shape(kept: Any) -> _Shape:
    match kept:
        case ["label", x, y, text, anchor, accent]:
            return Label((x, y), _words(text), anchor, accent)
        case ["circle", x, y, radius, pen]:
            return Circle((x, y), radius, pen)
    _kind, strokes, pen, closed = kept
    return Path([[(x, y) for x, y in stroke] for stroke in strokes], pen, closed)
