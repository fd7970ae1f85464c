"""The section and the plan of a spot-welded joint."""

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, NEWTON
from calculators.figures.drawing import (
    Drawing,
    Point,
    arc,
    rectangle,
)
from calculators.figures.known import Known, clamp
from calculators.joints.permanent.shared_figures import LEFT, MIDDLE, RIGHT, draw_lap, grid

_SHEETS, _THICKNESS, _TOP, _BOTTOM = 26, 14, 104, 204


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {
        "load": ("F", NEWTON),
        "spot_diameter": ("d", MM),
        "spot_count": ("z", COUNT),
        "shear_planes": ("i", COUNT),
    }
    drawing = known.sheet(_("Section and plan of a spot-welded joint"), 210, caption)
    count = int(known.number("spot_count", known.number("required_count", 4)))
    in_row, planes = (2 if count <= 8 else 3), int(min(known.number("shear_planes", 1), 3))
    reach = clamp(52 * -(-count // in_row), 70, 300)
    start, end = MIDDLE - reach / 2, MIDDLE + reach / 2
    places = grid(count, in_row, (start, _TOP, end, _BOTTOM))
    radius = clamp(1.4 * known.number("spot_diameter", 7), 6, 14)

    draw_lap(drawing, _SHEETS, _THICKNESS, reach, planes + 1)
    for x in {x for x, _y in places}:
        for plane in range(1, planes + 1):
            lens = arc((0, 0), radius, 0, 360)
            drawing.polygon(
                [(x + u, _SHEETS + plane * _THICKNESS + 5 * v / radius) for u, v in lens], "head"
            )
    drawing.polygon(rectangle(LEFT, _TOP, RIGHT, _BOTTOM))
    drawing.polygon(rectangle(LEFT, _TOP, end, _BOTTOM))
    drawing.line((start, _TOP), (start, _BOTTOM), pen="level")
    for place in places:
        _draw_spot(drawing, place, radius)
    x, y = places[0]
    drawing.leader((x - radius, y), (start - 14, y), Symbol("d"))
    return drawing


def _draw_spot(drawing: Drawing, centre: Point, radius: float) -> None:
    """A cross, as drawings mark a spot, within the hidden outline of its nugget."""
    x, y = centre
    drawing.line(*arc(centre, radius, 0, 360), pen="level")
    drawing.line((x - 0.6 * radius, y), (x + 0.6 * radius, y))
    drawing.line((x, y - 0.6 * radius), (x, y + 0.6 * radius))
