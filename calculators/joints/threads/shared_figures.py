"""What the sketches of bolted joints share."""

import math

from calculators.engine.text import Shown, Symbol
from calculators.figures.drawing import Drawing, rectangle
from calculators.figures.fasteners import bolt_from_above, drilled_plate
from calculators.figures.known import Known
from calculators.standards.threads import THREADS, show_thread

AXIS, TOP, BOTTOM = 172, 56, 146
_MOST_PLATES_DRAWN = 6
_MOST_BOLTS_DRAWN = 30


def drawn_width(known: Known) -> float:
    """It grows with the thread, but slowly, so that M3 and M68 both fit the sheet."""
    thread = known.option("thread")
    return 22 + 22 * math.sqrt(THREADS[thread].diameter / 68) if thread else 32


def thread_label(known: Known) -> Shown:
    thread = known.option("thread")
    return show_thread(thread) if thread else Symbol("d")


def draw_plates(drawing: Drawing, planes: float, hole: float, force: str) -> float:
    """Plates pulled in turn to the left and the right. Returns the thickness of one."""
    plates = min(int(planes) + 1, _MOST_PLATES_DRAWN)
    thickness = (BOTTOM - TOP) / plates
    for side, first in ((-1, 0), (1, 1)):
        tops = [TOP + plate * thickness for plate in range(first, plates, 2)]
        end = AXIS + side * 116
        left, right = sorted((end, AXIS - side * 88))
        for top in tops:
            drilled_plate(
                drawing, (left, top, right, top + thickness), AXIS, hole, 1 if first else -1
            )
        middles = [top + thickness / 2 for top in tops]
        # A fork gathers the plates of one side under their one force.
        for y in middles:
            drawing.line((end, y), (end + side * 9, y), (end + side * 9, middles[0]), pen="force")
        y = sum(middles) / len(middles)
        drawing.force((end + side * 9, y), (end + side * 50, y))
        drawing.label((end + side * 34, y - 11), Symbol(force), accent=True)
    return thickness


def draw_plan(drawing: Drawing, bolts: float) -> None:
    left, top, right, bottom = 392, TOP - 8, 516, BOTTOM + 16
    drawing.polygon(rectangle(left, top - 8, right + 30, bottom + 8))
    drawing.polygon(rectangle(left - 26, top, right, bottom))

    count = min(int(bolts), _MOST_BOLTS_DRAWN)
    columns = {3: 3, 8: 4}.get(count, math.ceil(math.sqrt(count)))
    rows = math.ceil(count / columns)
    across, down = (right - left) / columns, (bottom - top) / rows
    for bolt in range(count):
        row, column = divmod(bolt, columns)
        indent = (columns - min(columns, count - row * columns)) / 2
        centre = (left + (indent + column + 0.5) * across, top + (row + 0.5) * down)
        bolt_from_above(drawing, centre, min(17, 0.33 * min(across, down)))
