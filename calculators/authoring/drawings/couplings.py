"""Couplings and a clutch, each cut along its axis."""

from calculators.authoring.drawings.parts import blank, diameter, ring, rod, twist
from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.figures.drawing import Drawing, rectangle

_AXIS = 130


def _shafts(sheet: Drawing, radius: float) -> None:
    rod(sheet, _AXIS, 95, 277, radius)
    rod(sheet, _AXIS, 283, 465, radius)
    sheet.line((85, _AXIS), (475, _AXIS), pen="centre")
    twist(sheet, 120, _AXIS, radius)
    twist(sheet, 435, _AXIS, radius, down=False)


def _flanges(sheet: Drawing) -> None:
    half = [(0, 22), (95, 22), (95, 44), (28, 44), (28, 108), (0, 108)]
    ring(sheet, _AXIS, [(280 - x, y) for x, y in half], 1)
    ring(sheet, _AXIS, [(280 + x, y) for x, y in half], -1)
    _shafts(sheet, 22)


def sleeve_coupling(_values: Values) -> Drawing:
    sheet = blank(240)
    ring(sheet, _AXIS, rectangle(170, 32, 390, 56), 1)
    _shafts(sheet, 32)
    for x in (225, 335):
        rod(sheet, _AXIS, x - 9, x + 9, 60)
        sheet.line((x, 62), (x, 198), pen="centre")
    sheet.horizontal_dimension((216, 70), (234, 70), 42, Symbol("d_1"))
    sheet.horizontal_dimension((170, 186), (390, 186), 226, Symbol("L"))
    diameter(sheet, _AXIS, 95, 32, 68, "d")
    diameter(sheet, _AXIS, 390, 56, 500, "D")
    return sheet


def flange_coupling(_values: Values) -> Drawing:
    sheet = blank(255)
    _flanges(sheet)
    for y in (_AXIS - 78, _AXIS + 78):
        rod(sheet, y, 252, 330, 8)
        rod(sheet, y, 240, 252, 15)
        rod(sheet, y, 308, 322, 15)
        sheet.line((230, y), (340, y), pen="centre")
    diameter(sheet, _AXIS, 340, 78, 500, "D_0")
    return sheet


def shear_pin_coupling(_values: Values) -> Drawing:
    sheet, y = blank(255), _AXIS - 78
    _flanges(sheet)
    # The hardened bushes that cut the pin.
    rod(sheet, y, 252, 280, 14)
    rod(sheet, y, 280, 308, 14)
    sheet.polygon(rectangle(246, y - 4, 314, y + 4), "chosen-bar")
    sheet.line((232, y), (330, y), pen="centre")
    sheet.line((232, _AXIS + 78), (330, _AXIS + 78), pen="centre")
    sheet.vertical_dimension((246, y - 4), (246, y + 4), 218, Symbol("d"))
    diameter(sheet, _AXIS, 330, 78, 500, "D")
    return sheet


def disc_clutch(_values: Values) -> Drawing:
    sheet = blank(255)
    drum = [
        (150, 18),
        (205, 18),
        (205, 96),
        (330, 96),
        (330, 110),
        (190, 110),
        (190, 34),
        (150, 34),
    ]
    ring(sheet, _AXIS, drum, 1)
    hub = [(215, 18), (370, 18), (370, 38), (232, 38), (232, 88), (215, 88)]
    ring(sheet, _AXIS, hub, -1)
    rod(sheet, _AXIS, 90, 205, 18)
    rod(sheet, _AXIS, 215, 440, 18)
    for side in (-1, 1):
        for place, x in enumerate(range(232, 302, 10)):
            inner, outer = (38, 88) if place % 2 else (52, 96)
            plate = rectangle(x, _AXIS + side * inner, x + 10, _AXIS + side * outer)
            sheet.polygon(plate, "outline" if place % 2 else "bar")
    ring(sheet, _AXIS, rectangle(302, 38, 320, 88), 1)
    sheet.named_force((385, _AXIS - 68), (322, _AXIS - 68))
    sheet.force((385, _AXIS + 68), (322, _AXIS + 68))
    sheet.line((80, _AXIS), (450, _AXIS), pen="centre")
    twist(sheet, 112, _AXIS, 18)
    diameter(sheet, _AXIS, 322, 52, 465, "D_2")
    diameter(sheet, _AXIS, 322, 88, 510, "D_1")
    return sheet
