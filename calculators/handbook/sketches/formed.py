"""Joints that hold by the shape given to the parts themselves."""

from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing, arc, rectangle
from calculators.figures.fasteners import threaded_end
from calculators.handbook.sketches.sheet import hatch, numbered

_SHEET = 11


def formed_joints() -> Drawing:
    views = (_bayonet, _folded_seam, _insert, _bent_tab)
    return numbered(_("Four joints of small parts"), views, height=184, origin=(0, -80))


def _folded_seam(drawing: Drawing) -> None:
    centre = (16, _SHEET / 2)
    hook = [(-62, 2 * _SHEET), *arc(centre, 1.5 * _SHEET, 90, -90), (-14, -_SHEET), (-14, 0)]
    hook += [*arc(centre, _SHEET / 2, -90, 90), (-62, _SHEET)]
    drawing.section(hook, 1)
    # Thin sheets that wind round each other are easier to follow by a tint than by hatching.
    drawing.polygon([(-x, -y) for x, y in hook], "bar")


def _bent_tab(drawing: Drawing) -> None:
    face, left, tip = -52, -20, 34
    right = left + _SHEET
    drawing.polygon(rectangle(-56, face, 56, face + _SHEET))
    drawing.section(rectangle(-56, face, left - 2, face + _SHEET), 1)
    drawing.section(rectangle(right, face, 56, face + _SHEET), 1)
    bend = arc((right, face), _SHEET, 180, 270)
    tab = [*bend, (tip, face - _SHEET), (tip, face), (right, face), (right, -4), (left, -4)]
    drawing.polygon(tab, "bar")

    # Only the view from above shows that the bent piece is a narrow tongue in a slot.
    drawing.polygon(rectangle(-56, 8, 56, 68))
    for top, bottom in ((12, 24), (64, 52)):
        drawing.line((left, bottom), (left, top), (right, top), (right, bottom), pen="dashed")
    drawing.polygon(rectangle(left - 2, 24, right, 52))
    tongue = [(left, 27), (tip - 6, 27), (tip, 33), (tip, 43), (tip - 6, 49), (left, 49)]
    drawing.polygon(tongue, "bar")


def _bayonet(drawing: Drawing) -> None:
    rim, pin = -26, (16, 18)
    drawing.polygon(rectangle(-36, -66, 36, 40), "bar")
    slot = [(-24, rim), (-24, 27), *arc(pin, 9, 90, -90), (-6, 9), (-6, rim)]
    drawing.polygon([(-44, rim), *slot, (44, rim), (44, 66), (-44, 66)])
    drawing.circle(pin, 7, "chosen-bar")
    drawing.line((0, -73), (0, 73), pen="centre")


def _insert(drawing: Drawing) -> None:
    face = -18
    plastic = rectangle(-56, face, 56, 64)
    drawing.section(plastic, 1)
    hatch(drawing, plastic, -1)
    # The groove keeps the insert from pulling out, and the knurl from turning.
    for top, bottom in ((face, 2), (22, 42)):
        drawing.polygon(rectangle(-26, top, 26, bottom), "bar")
        for x in (-22, -15, -6, 6, 15, 22):
            drawing.line((x, top), (x, bottom), pen="thin")
    drawing.polygon(rectangle(-13, 2, 13, 22), "bar")
    threaded_end(drawing, 0, face, -66, 26)
    drawing.line((0, -73), (0, 73), pen="centre")
