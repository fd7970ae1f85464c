"""The part that a designation stands for, with its sizes named by their symbols."""

import math

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing, rectangle
from calculators.figures.fasteners import hexagon_from_side, threaded_end
from calculators.figures.known import WIDTH, Known, clamp
from calculators.joints.shaft_hub.figures import shafts
from calculators.joints.shaft_hub.figures.shafts import HUB, X, Y
from calculators.joints.shaft_hub.figures.splines import TIPS, draw_spline_section
from calculators.standards.designations import (
    BoltMark,
    KeyMark,
    RivetMark,
    SplineMark,
    StraightMark,
)
from calculators.standards.screw_threads import SCREWS
from calculators.standards.splines import INVOLUTE, SPLINES, STRAIGHT
from calculators.standards.typed_designations import parse

_AXIS, _THICKNESS = 104, 56
# By the standard. A rise is in radii of the shank.
_SUNK_HEADS = ("10300", "10301")
_RISE_OF_HEADS = {"10300": 0, "10301": 0.5, "10302": 0.8, "10303": 0.9}


def sketch(values: Values) -> Drawing:
    known = Known(values)
    text = known.option("written", known.option("designation"))
    if not text:
        is_threaded = known.option("kind") in ("bolt", "thread")
        return _threaded(5, has_head=True) if is_threaded else _spline(known.option("size"))
    mark = parse(text)
    if isinstance(mark, SplineMark):
        like = "8x46x50" if isinstance(mark, StraightMark) else "45x2"
        return _spline(mark.size if mark.size in SPLINES else like)
    if isinstance(mark, RivetMark):
        return _rivet(mark)
    if isinstance(mark, KeyMark):
        return _key(mark)
    if isinstance(mark, BoltMark):
        return _threaded(mark.length / SCREWS[mark.thread.size].diameter, has_head=True)
    return _threaded(4, has_head=False)


def _threaded(slenderness: float, *, has_head: bool) -> Drawing:
    drawing = Drawing(WIDTH, 216, _("The sizes in the designation of a bolt or a thread"))
    length, radius = clamp(_THICKNESS * slenderness, 130, 370), _THICKNESS / 2
    seat, end = (WIDTH - length) / 2, (WIDTH + length) / 2
    start = end - min(length - 10, 2.4 * _THICKNESS)
    with drawing.on_its_side():
        drawing.polygon(rectangle(_AXIS - radius, seat, _AXIS + radius, start))
        threaded_end(drawing, _AXIS, start, end, _THICKNESS)
        if has_head:
            hexagon_from_side(drawing, _AXIS, seat, seat - 0.65 * _THICKNESS, _THICKNESS)
    drawing.line((seat - 46, _AXIS), (end + 10, _AXIS), pen="centre")
    drawing.vertical_dimension(
        (end - 6, _AXIS - radius), (end - 6, _AXIS + radius), end + 30, Symbol("d")
    )
    if has_head:
        drawing.horizontal_dimension(
            (seat, _AXIS + radius), (end, _AXIS + radius), _AXIS + 86, Symbol("l")
        )
    return drawing


def _rivet(mark: RivetMark) -> Drawing:
    drawing = Drawing(WIDTH, 216, _("The sizes in the designation of a rivet"))
    length = clamp(_THICKNESS * mark.length / mark.diameter, 70, 340)
    seat, end, radius = (WIDTH - length) / 2, (WIDTH + length) / 2, _THICKNESS / 2
    top, bottom, rim = _AXIS - radius, _AXIS + radius, 1.75 * radius
    drawing.polygon(rectangle(seat, top, end, bottom))
    start = seat
    if mark.standard[:5] in _SUNK_HEADS:
        start = seat - radius
        drawing.polygon([(start, _AXIS - rim), (seat, top), (seat, bottom), (start, _AXIS + rim)])
    if rise := _RISE_OF_HEADS.get(mark.standard[:5], 1.2) * radius:
        across = (step / 8 for step in range(-8, 9))
        dome = [(start - rise * math.sqrt(1 - t * t), _AXIS + rim * t) for t in across]
        is_flat = mark.standard.startswith("10303")
        drawing.polygon(
            rectangle(start - rise, _AXIS - rim, start, _AXIS + rim) if is_flat else dome
        )
    drawing.line((seat - 50, _AXIS), (end + 10, _AXIS), pen="centre")
    drawing.vertical_dimension((end, top), (end, bottom), end + 30, Symbol("d"))
    drawing.horizontal_dimension((start, _AXIS + rim), (end, bottom), _AXIS + 86, Symbol("l"))
    return drawing


def _key(mark: KeyMark) -> Drawing:
    """Its side, and its section beside that."""
    drawing = Drawing(WIDTH, 180, _("The sizes in the designation of a key"))
    top, bottom, left, right = 50, 110, 70, 310
    if mark.length:
        drawing.polygon(rectangle(left, top, right, bottom))
        drawing.horizontal_dimension((left, bottom), (right, bottom), bottom + 40, Symbol("l"))
    else:
        # A segment of 160°.
        radius = (bottom - top) / (1 - math.sin(math.radians(10)))
        angles = (math.radians(degrees) for degrees in range(10, 171, 8))
        centre = bottom - radius
        drawing.polygon(
            [(190 + radius * math.cos(a), centre + radius * math.sin(a)) for a in angles]
        )
    edge = 380 + clamp((bottom - top) * mark.width / mark.height, 24, 110)
    drawing.section(rectangle(380, top, edge, bottom), 1)
    drawing.width_dimension((380, bottom), (edge, bottom), bottom + 40, Symbol("b"))
    drawing.vertical_dimension((edge, top), (edge, bottom), edge + 30, Symbol("h"))
    return drawing


def _spline(size: str) -> Drawing:
    drawing = Drawing(WIDTH, shafts.HEIGHT + 8, _("The sizes in the designation of a spline"))
    with drawing.shifted(WIDTH / 2 - X):
        profile = draw_spline_section(drawing, Known({"size": size}), named=False)
        drawing.line((X - HUB - 8, Y), (X + HUB + 8, Y), pen="centre")
        drawing.line((X, Y - HUB - 8), (X, Y + HUB + 8), pen="centre")
        drawing.vertical_dimension((X, Y - TIPS), (X, Y + TIPS), X + HUB + 36, Symbol("D"))
        if size not in INVOLUTE:
            spline = STRAIGHT.get(size, STRAIGHT["8x32x38"])
            core, half = TIPS * spline.inner / profile.outer, TIPS * spline.width / profile.outer
            drawing.vertical_dimension((X, Y - core), (X, Y + core), X - HUB - 36, Symbol("d"))
            drawing.width_dimension(
                (X - half, Y - TIPS), (X + half, Y - TIPS), Y - HUB - 16, Symbol("b")
            )
    return drawing
