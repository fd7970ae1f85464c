"""Riveted and welded joints."""

from functools import partial

from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing, Point, arc, rectangle
from calculators.handbook.sketches.sheet import numbered

_SHEET, _REACH, _STRAP = 14, 86, 60
_PLATE, _LEG = 18, 15


def rivet_seams() -> Drawing:
    rows = (partial(_strapped, straps=1), _lapped), (partial(_strapped, straps=2),)
    return numbered(_("Three riveted seams in section"), *rows, height=110, origin=(0, -41))


def _lapped(drawing: Drawing) -> None:
    drawing.section(rectangle(-_REACH, -_SHEET, 30, 0), 1)
    drawing.section(rectangle(-30, 0, _REACH, _SHEET), -1)
    _rivet(drawing, 0, -_SHEET, _SHEET)
    drawing.pull_apart((-_REACH, -_SHEET / 2), (_REACH, _SHEET / 2))


def _strapped(drawing: Drawing, straps: int) -> None:
    drawing.section(rectangle(-_REACH, 0, -2, _SHEET), -1)
    # Both sheets slope against the straps, so staggered hatching tells them from each other.
    with drawing.shifted(5):
        drawing.section(rectangle(-3, 0, _REACH - 5, _SHEET), -1)
    for top in (-_SHEET, _SHEET)[:straps]:
        drawing.section(rectangle(-_STRAP, top, _STRAP, top + _SHEET), 1)
    for x in (-_STRAP / 2, _STRAP / 2):
        _rivet(drawing, x, -_SHEET, straps * _SHEET)
    drawing.pull_apart((-_REACH, _SHEET / 2), (_REACH, _SHEET / 2))


def _rivet(drawing: Drawing, x: float, top: float, bottom: float) -> None:
    drawing.polygon(rectangle(x - 8, top, x + 8, bottom))
    # A snap head is less than half a ball: the centre of its arc lies inside the stack.
    drawing.polygon(arc((x, top + 5.5), 16, 200, 340))
    drawing.polygon(arc((x, bottom - 5.5), 16, 20, 160))
    drawing.line((x, top - 16), (x, bottom + 16), pen="centre")


def welded_joints() -> Drawing:
    views = (_tee, _butt, _corner, _lap)
    return numbered(_("Four welded joints in section"), views, height=150, origin=(0, -62))


def _fillet(drawing: Drawing, root: Point, across: float, down: float) -> None:
    x, y = root
    drawing.polygon([root, (x + across, y), (x, y + down)], "head")


def _butt(drawing: Drawing) -> None:
    half = _PLATE / 2
    crown = arc((0, 12 - half), 17, 225, 315)
    drawing.section([(-60, -half), (-12, -half), (-2, half), (-60, half)], 1)
    drawing.section([(60, -half), (12, -half), (2, half), (60, half)], -1)
    drawing.polygon([*crown, *arc((0, half - 1), 4, 15, 165)], "head")


def _lap(drawing: Drawing) -> None:
    drawing.section(rectangle(-60, -_PLATE, 24, 0), 1)
    drawing.section(rectangle(-24, 0, 60, _PLATE), -1)
    _fillet(drawing, (24, 0), _LEG, -_LEG)
    _fillet(drawing, (-24, 0), -_LEG, _LEG)


def _tee(drawing: Drawing) -> None:
    foot = 48 - _PLATE
    drawing.section(rectangle(-_PLATE / 2, -48, _PLATE / 2, foot), 1)
    drawing.section(rectangle(-56, foot, 56, 48), -1)
    for side in (-1, 1):
        _fillet(drawing, (side * _PLATE / 2, foot), side * _LEG, -_LEG)


def _corner(drawing: Drawing) -> None:
    inner = _PLATE - 48
    drawing.section(rectangle(-48, inner, inner, 48), 1)
    drawing.section(rectangle(inner, -48, 48, inner), -1)
    drawing.polygon([(inner, inner), *arc((inner, inner), _PLATE, 180, 270)], "head")
    _fillet(drawing, (inner, inner), _LEG, _LEG)
