"""What several of the library's drawings have in common."""

from collections.abc import Sequence
from typing import Literal

from calculators.engine.text import Symbol, joined
from calculators.figures.drawing import Drawing, Point, arc, rectangle
from calculators.figures.known import WIDTH

MIDDLE = WIDTH / 2


def blank(height: float) -> Drawing:
    """The problem that names the drawing gives it a title."""
    return Drawing(WIDTH, height, joined(""))


def ring(sheet: Drawing, axis: float, half: Sequence[Point], slope: Literal[1, -1]) -> None:
    """A cut part round a level axis, from which the y of `half` is measured."""
    for side in (-1, 1):
        sheet.section([(x, axis + side * y) for x, y in half], slope)


def rod(sheet: Drawing, axis: float, left: float, right: float, radius: float) -> None:
    sheet.polygon(rectangle(left, axis - radius, right, axis + radius))


def diameter(sheet: Drawing, axis: float, x: float, radius: float, at: float, symbol: str) -> None:
    sheet.vertical_dimension((x, axis - radius), (x, axis + radius), at, Symbol(symbol))


def disc(sheet: Drawing, centre: Point, radius: float) -> None:
    """Unlike a circle, it hides what lies behind it."""
    sheet.polygon(arc(centre, radius, 0, 180) + arc(centre, radius, 180, 360))


def wheel(sheet: Drawing, centre: Point, radius: float) -> None:
    x, y = centre
    sheet.circle(centre, radius)
    sheet.line((x - radius - 8, y), (x + radius + 8, y), pen="centre")
    sheet.line((x, y - radius - 8), (x, y + radius + 8), pen="centre")


def ground(sheet: Drawing, left: int, right: int, y: float) -> None:
    sheet.line((left, y), (right, y))
    for x in range(left + 8, right + 1, 8):
        sheet.line((x, y), (x - 8, y + 8), pen="thin")


def pivot(sheet: Drawing, x: int, y: float) -> None:
    sheet.polygon([(x, y), (x - 12, y + 22), (x + 12, y + 22)])
    ground(sheet, x - 20, x + 20, y + 22)
    disc(sheet, (x, y), 4)


def clockwise(sheet: Drawing, centre: Point, radius: float, symbol: str) -> None:
    sheet.moment(centre, radius, anticlockwise=False)
    sheet.label((centre[0], centre[1] - radius - 8), Symbol(symbol), accent=True)


def twist(sheet: Drawing, x: float, axis: float, radius: float, *, down: bool = True) -> None:
    """A torque on a level shaft, as an arrow that wraps its near side."""
    sign = 1 if down else -1
    turn = [(x + dx / 3, axis + sign * dy) for dx, dy in arc((0, 0), radius + 14, -120, 60)]
    sheet.line(*turn, pen="force")
    sheet.force(turn[-1], (turn[-1][0] - 7, turn[-1][1] + sign * 13))
    sheet.label((x, axis - radius - 26), Symbol("T"), accent=True)
