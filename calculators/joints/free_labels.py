"""Labels for points that may lie anywhere: each takes the clearest free place beside its point."""

import math
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from calculators.engine.text import ENGLISH, Shown
from calculators.figures.drawing import Box, Circle, Drawing, Label, Path, Point

# Generous, since phones set the labels larger.
_LETTER, _SMALL_LETTER, _ABOVE, _BELOW = 11.5, 7.5, 14, 4
_DIRECTIONS = 12
_DOT_SPACING = 5
# A label can be read across a thin line, but not across a weld.
_SEAM_WEIGHT = 8


class FreeLabels:
    """Make it once the lines are drawn."""

    def __init__(self, drawing: Drawing) -> None:
        self._drawing = drawing
        self._ink: Counter[tuple[int, int]] = Counter()
        for shape in drawing.shapes:
            weight = _SEAM_WEIGHT if isinstance(shape, Path) and shape.pen == "seam" else 1
            self._ink.update(dict.fromkeys(map(_cell, _dots(shape)), weight))
        self._taken = [_box(shape) for shape in drawing.shapes if isinstance(shape, Label)]

    def put(self, point: Point, text: Shown, *, gap: float = 5, accent: bool = False) -> None:
        """It is left out if other labels leave it no room."""
        half_width, half_height = _width(text) / 2, (_ABOVE + _BELOW) / 2
        best: tuple[float, Label] | None = None
        for reach in (gap, gap + 6, gap + 12):
            for turn in range(_DIRECTIONS):
                angle = math.tau * (turn / _DIRECTIONS - 5 / 12)
                x = point[0] + (reach + half_width) * math.cos(angle)
                y = point[1] + (reach + half_height) * math.sin(angle) + half_height - _BELOW
                label = Label((x, y), text, "middle", accent)
                if self._is_free(box := _box(label)):
                    crossed = self._ink_in(box)
                    best = best if best and best[0] <= crossed else (crossed, label)
            if best and not best[0]:
                break
        if best:
            self._drawing.shapes.append(best[1])
            self._taken.append(_box(best[1]))

    def _is_free(self, box: Box) -> bool:
        left, top, right, bottom = box
        if left < 0 or top < 0 or right > self._drawing.width or bottom > self._drawing.height:
            return False
        return all(
            right <= x[0] or x[2] <= left or bottom <= x[1] or x[3] <= top for x in self._taken
        )

    def _ink_in(self, box: Box) -> int:
        (left, top), (right, bottom) = (
            _cell((box[0] + 2, box[1] + 2)),
            _cell((box[2] - 2, box[3] - 2)),
        )
        return sum(self._ink[x, y] for x in range(left, right + 1) for y in range(top, bottom + 1))


def _cell(point: Point) -> tuple[int, int]:
    return int(point[0] // _DOT_SPACING), int(point[1] // _DOT_SPACING)


def _dots(shape: Path | Circle | Label) -> Iterator[Point]:
    if isinstance(shape, Circle):
        yield shape.centre
    elif isinstance(shape, Path):
        for stroke in shape.strokes:
            for (x1, y1), (x2, y2) in pairwise([*stroke, *stroke[: shape.closed]]):
                count = min(int(math.hypot(x2 - x1, y2 - y1) / _DOT_SPACING), 120) + 1
                for dot in range(count + 1):
                    yield x1 + (x2 - x1) * dot / count, y1 + (y2 - y1) * dot / count


def _width(text: Shown) -> float:
    return (
        sum(
            (len(run.text) + 0.4 * run.text.count("M"))
            * (_SMALL_LETTER if run.subscript else _LETTER)
            for run in ENGLISH.runs(text)
        )
        + 2
    )


def _box(label: Label) -> Box:
    width, (x, y) = _width(label.text), label.at
    left = x - width * {"start": 0, "middle": 0.5, "end": 1}[label.anchor]
    return left, y - _ABOVE, left + width, y + _BELOW
