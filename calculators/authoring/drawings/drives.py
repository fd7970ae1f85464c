"""A belt drive, a pair of gears and a brake."""

import math

from calculators.authoring.drawings.parts import blank, clockwise, diameter, disc, pivot, wheel
from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.figures.drawing import Drawing, Point, arc, rectangle


def _wrap(sheet: Drawing, centre: Point, radius: float, start: float, end: float) -> None:
    """The angle of wrap, between the radii to the ends of the arc of contact."""
    rim = arc(centre, radius, start, end)
    sheet.line(rim[0], centre, rim[-1], pen="thin")
    sheet.line(*arc(centre, 16, start, end), pen="thin")
    x, y = arc(centre, 30, start, end)[7]
    sheet.label((x, y + 5), Symbol("α"))


def flat_belt(_values: Values) -> Drawing:
    sheet, small, large = blank(260), (130, 115), (400, 115)
    tilt = math.degrees(math.asin((90 - 50) / 270))
    belt = arc(small, 52, 90 + tilt, 270 - tilt) + arc(large, 92, -90 - tilt, 90 + tilt)
    sheet.line(*belt, belt[0], pen="curve")
    wheel(sheet, small, 50)
    wheel(sheet, large, 90)
    _wrap(sheet, small, 50, 90 + tilt, 270 - tilt)
    # The driving pulley turns clockwise, so it pulls the lower side tight.
    clockwise(sheet, (small[0], small[1] - 42), 36, "n_1")
    sheet.label((255, 34), Symbol("F_2"), accent=True)
    sheet.label((255, 174), Symbol("F_1"), accent=True)
    diameter(sheet, 115, 130, 50, 48, "d_1")
    diameter(sheet, 115, 400, 90, 518, "d_2")
    sheet.horizontal_dimension((130, 173), (400, 213), 245, Symbol("a"))
    return sheet


def helical_gears(_values: Values) -> Drawing:
    sheet, axis = blank(275), 120
    wheel(sheet, (85, axis), 45)
    wheel(sheet, (230, axis), 100)
    clockwise(sheet, (85, axis - 32), 36, "T_1")
    # The forces on the wheel.
    sheet.force((130, axis), (130, 200))
    sheet.label((122, 200), Symbol("F_t"), "end", accent=True)
    sheet.named_force((130, axis), (185, axis), "F_r")
    sheet.leader((53, 152), (36, 182), Symbol("d_1"))
    sheet.leader((301, 49), (322, 24), Symbol("d_2"))
    sheet.horizontal_dimension((85, 173), (230, 228), 258, Symbol("a"))
    # The wheel's rim, seen from the pinion.
    sheet.polygon(rectangle(400, 20, 470, 220))
    sheet.line((385, axis), (545, axis), pen="centre")
    for y in (axis - 26, axis - 13, axis):
        sheet.line((400, y + 11), (470, y - 11), pen="thin")
    sheet.line((470, axis - 11), (535, axis - 31), pen="thin")
    sheet.line(*arc((435, axis), 88, -17.4, 0), pen="thin")
    sheet.label((536, axis - 8), Symbol("β"))
    sheet.force((435, axis), (435, 200))
    sheet.label((427, 195), Symbol("F_t"), "end", accent=True)
    sheet.force((435, axis), (468, axis))
    sheet.label((456, axis + 22), Symbol("F_a"), accent=True)
    return sheet


def band_brake(_values: Values) -> Drawing:
    sheet, centre, lever = blank(335), (190, 110), 250
    band = arc(centre, 82, 138, 360)
    sheet.line((205, lever), *band, (272, lever), pen="curve")
    wheel(sheet, centre, 80)
    _wrap(sheet, centre, 80, 138, 360)
    # Clockwise, the drum drags the band away from the pivot, so that end is the tight one.
    sheet.moment(centre, 56, anticlockwise=False, sweep=90)
    sheet.label((240, 84), Symbol("T"), accent=True)
    sheet.polygon(rectangle(205, lever - 3, 490, lever + 3))
    pivot(sheet, 205, lever)
    disc(sheet, (272, lever), 4)
    sheet.label((155, 222), Symbol("F_1"), "end", accent=True)
    sheet.label((281, 195), Symbol("F_2"), "start", accent=True)
    sheet.named_force((486, 195), (486, lever - 4))
    diameter(sheet, 110, 190, 80, 70, "D")
    sheet.horizontal_dimension((205, 282), (272, lever + 5), 302, Symbol("a"))
    sheet.horizontal_dimension((205, 282), (486, lever + 5), 327, Symbol("l"))
    return sheet
