"""Helical parts: a jack's screw, a bolt on a test rig and a spring."""

from calculators.authoring.drawings.parts import (
    MIDDLE,
    blank,
    diameter,
    disc,
    ground,
    ring,
    rod,
    twist,
)
from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.figures.drawing import Drawing, about_vertical, rectangle


def screw_jack(_values: Values) -> Drawing:
    sheet, axis = blank(345), 240
    body = [(32, 192), (48, 192), (72, 318), (95, 318), (95, 330), (60, 330), (36, 240), (32, 240)]
    nut = [(15, 180), (42, 180), (42, 192), (32, 192), (32, 236), (15, 236)]
    for side in (-1, 1):
        sheet.section([(axis + side * x, y) for x, y in body], 1)
        sheet.section([(axis + side * x, y) for x, y in nut], -1)
    sheet.polygon(rectangle(axis - 15, 104, axis + 15, 285))
    for y in range(110, 280, 9):
        sheet.line((axis - 15, y + 4), (axis + 15, y), pen="thin")
    sheet.polygon(rectangle(axis - 45, 83, 450, 93))
    sheet.polygon(rectangle(axis - 24, 72, axis + 24, 104))
    sheet.polygon(about_vertical(axis, [(38, 52), (24, 72)]))
    sheet.line((axis, 52), (axis, 325), pen="centre")
    ground(sheet, 125, 355, 330)
    sheet.named_force((axis, 6), (axis, 50))
    sheet.vertical_dimension((axis - 24, 72), (axis - 42, 180), 150, Symbol("l"))
    sheet.vertical_dimension((axis - 42, 180), (axis - 32, 236), 150, Symbol("H"))
    sheet.horizontal_dimension((axis, 104), (450, 93), 135, Symbol("L"))
    return sheet


def thread_friction_lab(_values: Values) -> Drawing:
    sheet, axis = blank(220), 115
    ring(sheet, axis, rectangle(240, 20, 285, 85), 1)
    # The load cell, then the thrust bearing.
    for side in (-1, 1):
        sheet.polygon(rectangle(160, axis + side * 20, 240, axis + side * 42), "bar")
        disc(sheet, (303, axis + side * 34), 9)
    ring(sheet, axis, rectangle(285, 20, 294, 48), -1)
    ring(sheet, axis, rectangle(312, 20, 321, 48), -1)
    sheet.line((200, axis - 42), (200, 52))
    disc(sheet, (200, 34), 20)
    sheet.arrow((193, 43), (211, 21), bold=False)
    sheet.label((170, 39), Symbol("F"), "end", accent=True)
    rod(sheet, axis, 160, 420, 16)
    for side in (-1, 1):
        sheet.line((295, axis + side * 12), (420, axis + side * 12), pen="thin")
    for left, right in ((136, 160), (321, 353)):
        rod(sheet, axis, left, right, 32)
        rod(sheet, axis, left, right, 16)
    sheet.line((124, axis), (432, axis), pen="centre")
    twist(sheet, 340, axis, 44)
    diameter(sheet, axis, 420, 16, 450, "d")
    return sheet


def compression_spring(_values: Values) -> Drawing:
    sheet, axis, radius, pitch = blank(215), 100, 48, 48
    tops = range(136, 425, pitch)
    for x in tops[:-1]:
        for top in (x, x + pitch):
            low = x + pitch / 2
            far = [(top - 8, -radius), (top + 8, -radius), (low + 8, radius), (low - 8, radius)]
            sheet.polygon([(across, axis + y) for across, y in far])
    for x in tops:
        disc(sheet, (x, axis - radius), 8)
    for x in tops[:-1]:
        disc(sheet, (x + pitch / 2, axis + radius), 8)
    rod(sheet, axis, 122, 128, 60)
    rod(sheet, axis, 432, 438, 60)
    sheet.line((122, axis), (438, axis), pen="centre")
    sheet.named_force((70, axis), (120, axis))
    sheet.named_force((490, axis), (440, axis))
    sheet.horizontal_dimension((MIDDLE - 8, 52), (MIDDLE + 8, 52), 22, Symbol("d"))
    sheet.horizontal_dimension((128, 160), (432, 160), 198, Symbol("l_0"))
    diameter(sheet, axis, 440, radius, 512, "D")
    return sheet
