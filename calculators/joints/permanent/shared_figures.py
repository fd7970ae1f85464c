"""What the sketches of lap seams share."""

from calculators.figures.drawing import Box, Drawing, Point, rectangle

LEFT, MIDDLE, RIGHT = 90, 280, 470
_MOST_IN_A_LINE = 8


def draw_lap(
    drawing: Drawing, top: float, thickness: float, overlap: float, sheets: int = 2
) -> None:
    """Sheets in section that come in turn from the left and the right, with their forces."""
    for sheet in range(sheets):
        y = top + sheet * thickness
        ends = (MIDDLE - overlap / 2, RIGHT) if sheet % 2 else (LEFT, MIDDLE + overlap / 2)
        drawing.section(rectangle(ends[0], y, ends[1], y + thickness), 1 if sheet % 2 else -1)
    left, right = (range(first, sheets, 2) for first in (0, 1))
    on_left, on_right = (top + thickness * (sum(side) / len(side) + 0.5) for side in (left, right))
    drawing.pull_apart((LEFT, on_left), (RIGHT, on_right))


def grid(count: int, in_row: int, box: Box) -> list[Point]:
    """Places for `count` rivets or spots in rows across the sheet; no more than can be seen."""
    left, top, right, bottom = box
    rows = min(-(-count // in_row), _MOST_IN_A_LINE)
    places = []
    for row in range(rows):
        here = min(count - row * in_row, in_row, _MOST_IN_A_LINE)
        x = left + (row + 0.5) * (right - left) / rows
        places += [(x, top + (place + 0.5) * (bottom - top) / here) for place in range(here)]
    return places
