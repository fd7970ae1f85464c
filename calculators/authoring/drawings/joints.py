"""Joints held by a pin, a cotter or rivets."""

from calculators.authoring.drawings.parts import MIDDLE, blank, diameter, disc, rod
from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.figures.drawing import Drawing, arc, rectangle


def knuckle_pin(_values: Values) -> Drawing:
    sheet, axis = blank(230), 125
    fork = [(80, 18), (150, 18), (185, 54), (335, 54), (335, 26), (215, 26)]
    sheet.section([(x, axis - y) for x, y in fork] + [(x, axis + y) for x, y in fork[::-1]], 1)
    rod(sheet, axis, 328, 480, 25)
    sheet.section(rectangle(232, axis - 25, 328, axis + 25), -1)
    sheet.polygon(rectangle(260, 71, 300, 198))
    sheet.polygon(rectangle(250, 59, 310, 71))
    sheet.circle((MIDDLE, 187), 4)
    sheet.line((MIDDLE, 48), (MIDDLE, 206), pen="centre")
    sheet.horizontal_dimension((260, 198), (300, 198), 224, Symbol("d"))
    sheet.vertical_dimension((335, 71), (335, 99), 365, Symbol("a"))
    diameter(sheet, axis, 400, 25, 410, "b")
    sheet.pull_apart((80, axis), (480, axis))
    return sheet


def cotter_joint(_values: Values) -> Drawing:
    sheet, axis = blank(250), 130
    socket = [(60, 22), (105, 22), (125, 56), (305, 56), (305, 30), (145, 30)]
    sheet.section([(x, axis - y) for x, y in socket] + [(x, axis + y) for x, y in socket[::-1]], 1)
    rod(sheet, axis, 305, 365, 22)
    rod(sheet, axis, 155, 305, 30)
    sheet.polygon([(200, 52), (268, 52), (260, 208), (200, 208)])
    sheet.line((60, axis), (365, axis), pen="centre")
    sheet.horizontal_dimension((200, 52), (268, 52), 32, Symbol("h"))
    sheet.horizontal_dimension((155, 160), (200, 208), 234, Symbol("a"))
    sheet.pull_apart((60, axis), (365, axis))
    # The spigot's section through the slot.
    for start in (-75, 105):
        sheet.section(arc((470, axis), 30, start, start + 150), -1)
    sheet.polygon(rectangle(462, 52, 478, 208))
    sheet.horizontal_dimension((462, 52), (478, 52), 32, Symbol("b"))
    diameter(sheet, axis, 480, 30, 522, "d")
    return sheet


def boiler_seam(_values: Values) -> Drawing:
    sheet, centre = blank(250), (135, 125)
    sheet.circle(centre, 92)
    sheet.circle(centre, 84)
    for x, y in arc((0, 0), 1, 22.5, 382.5)[:-1:3]:
        sheet.force((135 + 52 * x, 125 + 52 * y), (135 + 83 * x, 125 + 83 * y))
    sheet.label((135, 130), Symbol("p"), accent=True)
    sheet.horizontal_dimension((51, 125), (219, 125), 240, Symbol("D"))
    sheet.leader((197, 63), (225, 32), Symbol("δ"))
    # The lap from outside. The boiler's axis is level.
    sheet.polygon(rectangle(300, 50, 520, 215))
    sheet.line((300, 178), (520, 178))
    sheet.line((300, 87), (520, 87), pen="dashed")
    for y, places in ((113, (335, 405, 475)), (152, (370, 440))):
        for x in places:
            disc(sheet, (x, y), 11)
        sheet.line((306, y), (514, y), pen="centre")
    sheet.horizontal_dimension((335, 113), (405, 113), 32, Symbol("t"))
    sheet.leader((481, 104), (505, 28), Symbol("d"))
    return sheet
