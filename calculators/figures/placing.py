"""Pictures that stand among the lines of a text."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import TypeAlias, TypeVar

from calculators.engine.inputs import Values
from calculators.engine.text import Shown
from calculators.figures.drawing import Drawing, Picture
from calculators.figures.known import WIDTH

Passage: TypeAlias = Sequence[Shown | Drawing]
Item = TypeVar("Item")

STATEMENT, SOLUTION = "statement", "solution"
_TALLEST = 460


@dataclass(frozen=True)
class Figure:
    # STATEMENT, SOLUTION, or the place of a section in `Task.sections`.
    among: str | int
    # The places of the paragraphs above it, or the names of the steps. None puts it last.
    above: Collection[str | int] | None
    draw: Callable[[Values], Drawing]


def drawing_of(picture: Picture, title: Shown) -> Drawing:
    scale = min(WIDTH / picture.width, _TALLEST / picture.height, 1.5)
    width, height = picture.width * scale, picture.height * scale
    sheet = Drawing(WIDTH, height, title)
    sheet.picture(picture, ((WIDTH - width) / 2, 0), width, height)
    return sheet


def illustrated(
    items: Iterable[tuple[str | int, Item]],
    figures: Iterable[Figure],
    among: str | int,
    values: Values,
) -> list[Item | Drawing]:
    """The items, each given with its place or name, and between them the figures of that part."""
    listed = list(items)
    placed: list[tuple[int, Item | Drawing]] = [(n, item) for n, (_key, item) in enumerate(listed)]
    for figure in figures:
        if figure.among == among and (drawing := figure.draw(values)).height:
            above = (
                place
                for place, (key, _item) in enumerate(listed)
                if figure.above is None or key in figure.above
            )
            placed.append((max(above, default=-1), drawing))
    return [item for _place, item in sorted(placed, key=lambda entry: entry[0])]
