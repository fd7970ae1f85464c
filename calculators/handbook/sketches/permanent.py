"""Riveted and welded joints."""

from collections.abc import Sequence
from functools import partial
from typing import Literal

from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing, Point, about_vertical, arc, rectangle
from calculators.figures.fasteners import drilled_plate
from calculators.handbook.sketches.sheet import numbered

_SHEET, _REACH, _STRAP = 14, 86, 60
_PLATE, _LEG = 18, 15
# Half the thickness of the riveted stack, and the radius of the rivet.
_STACK, _SHANK = 24, 15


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


def rivet_heads() -> Drawing:
    views = (_countersunk, _tubular, _round_headed)
    return numbered(_("Three kinds of rivet in section"), views, height=150, origin=(0, -64))


def _stack(drawing: Drawing) -> None:
    drilled_plate(drawing, (-72, -_STACK, 72, 0), 0, 2 * _SHANK, 1)
    drilled_plate(drawing, (-72, 0, 72, _STACK), 0, 2 * _SHANK, -1)


def _round_head(drawing: Drawing, side: Literal[1, -1]) -> None:
    drawing.polygon([(x, side * y) for x, y in arc((0, _STACK - 9.6), 28, 20, 160)])


def _axis(drawing: Drawing) -> None:
    drawing.line((0, -_STACK - 26), (0, _STACK + 26), pen="centre")


def _round_headed(drawing: Drawing) -> None:
    _stack(drawing)
    drawing.polygon(rectangle(-_SHANK, -_STACK, _SHANK, _STACK))
    _round_head(drawing, -1)
    _round_head(drawing, 1)
    _axis(drawing)


def _countersunk(drawing: Drawing) -> None:
    _stack(drawing)
    neck = 13 - _STACK
    drawing.polygon(rectangle(-_SHANK, neck, _SHANK, _STACK))
    drawing.polygon(about_vertical(0, [(_SHANK + 13, -_STACK), (_SHANK, neck)]))
    _round_head(drawing, 1)
    _axis(drawing)


def _tubular(drawing: Drawing) -> None:
    _stack(drawing)
    bore, rim, end = _SHANK - 4, _SHANK + 12, _STACK + 4
    drawing.polygon(rectangle(-bore, -end, bore, end))
    half = [(bore, end), (rim, end), (rim, _STACK), (_SHANK, _STACK)]
    wall = half + [(x, -y) for x, y in half[::-1]]
    # A wall too thin to hatch is filled in.
    for side in (-1, 1):
        drawing.polygon([(side * x, y) for x, y in wall], "head")
    _axis(drawing)


def weld_edges() -> Drawing:
    double_v = [(15, -22), (2, -2), (2, 2), (15, 22)]
    single_v = [(26, -22), (2, 18), (2, 22)]
    views = (partial(_bevelled, edge=double_v), _flanged, partial(_bevelled, edge=single_v))
    title = _("Three ways to prepare edges for a butt weld")
    return numbered(title, views, height=100, origin=(0, -38))


def _bevelled(drawing: Drawing, edge: Sequence[Point]) -> None:
    plate = [*edge, (76, 22), (76, -22)]
    drawing.section(plate, 1)
    drawing.section([(-x, y) for x, y in plate], -1)


def _flanged(drawing: Drawing) -> None:
    outer, inner = arc((11, 12), 10, 180, 90), arc((11, 12), 5, 90, 180)
    sheet = [(1, 2), *outer, (76, 22), (76, 17), *inner, (6, 2)]
    for side in (-1, 1):
        drawing.polygon([(side * x, y) for x, y in sheet], "head")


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
