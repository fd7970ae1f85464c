"""A shaft and its bearings."""

from calculators.authoring.drawings.parts import (
    MIDDLE,
    blank,
    diameter,
    disc,
    pivot,
    ring,
    rod,
    twist,
)
from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.figures.drawing import Drawing, rectangle


def gear_shaft(_values: Values) -> Drawing:
    sheet, axis = blank(270), 130
    rod(sheet, axis, 100, 490, 11)
    rod(sheet, axis, 140, 390, 16)
    rod(sheet, axis, 215, 255, 72)
    for x, name in ((120, "A"), (410, "B")):
        pivot(sheet, x, axis + 15)
        sheet.label((x, axis - 22), Symbol(name))
    sheet.line((90, axis), (500, axis), pen="centre")
    sheet.named_force((235, 8), (235, 56), "F_n")
    twist(sheet, 465, axis, 11)
    diameter(sheet, axis, 215, 72, 62, "d_w")
    sheet.horizontal_dimension((120, 178), (235, 202), 250, Symbol("a"))
    sheet.horizontal_dimension((235, 202), (410, 178), 250, Symbol("b"))
    return sheet


def ball_bearing(_values: Values) -> Drawing:
    sheet, axis = blank(275), 160
    ring(sheet, axis, rectangle(250, 44, 310, 66), 1)
    ring(sheet, axis, rectangle(250, 82, 310, 104), -1)
    for side in (-1, 1):
        disc(sheet, (MIDDLE, axis + side * 74), 17)
    rod(sheet, axis, 160, 250, 55)
    rod(sheet, axis, 250, 350, 44)
    sheet.line((160, axis), (362, axis), pen="centre")
    sheet.named_force((MIDDLE, 6), (MIDDLE, 54), "F_r")
    sheet.named_force((100, axis), (158, axis), "F_a")
    diameter(sheet, axis, 350, 44, 390, "d")
    return sheet


def plain_bearing(_values: Values) -> Drawing:
    sheet, axis = blank(255), 115
    ring(sheet, axis, rectangle(232, 50, 340, 85), 1)
    ring(sheet, axis, [(220, 38), (340, 38), (340, 50), (232, 50), (232, 64), (220, 64)], -1)
    rod(sheet, axis, 110, 218, 50)
    rod(sheet, axis, 218, 352, 38)
    sheet.line((98, axis), (364, axis), pen="centre")
    sheet.force((MIDDLE, axis - 26), (MIDDLE, axis + 36))
    sheet.label((MIDDLE + 9, axis - 10), Symbol("F"), "start", accent=True)
    diameter(sheet, axis, 352, 38, 395, "d")
    sheet.horizontal_dimension((220, 179), (340, 200), 236, Symbol("l"))
    return sheet
