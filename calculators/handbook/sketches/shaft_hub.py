"""Keys, splines and pins."""

import math
from dataclasses import replace
from functools import partial

from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing, Point, about_vertical, arc, rectangle
from calculators.handbook.sketches.sheet import hatch, numbered
from calculators.joints.shaft_hub.figures.shafts import MIDDLE, SideView, Y, disc
from calculators.joints.shaft_hub.figures.splines import straight_profile
from calculators.standards.splines import StraightSpline

_SHAFT, _HUB = 44, 80
_KEY_TOP, _KEY_BOTTOM = Y - _SHAFT - 10, Y - _SHAFT + 13

# No real size: the teeth are tall and the gaps wide, so that both show on a phone.
_SPLINE = StraightSpline("", teeth=6, inner=82, outer=124, width=22, chamfer=0)
_GAP = 8

_PLATE, _PIN, _END_VIEW = 42, 17, (0, 86)


def keys() -> Drawing:
    title = _("Three keyed joints cut along the shaft")
    views = (_woodruff_key, _taper_key, _parallel_key)
    return numbered(title, views, height=200, origin=(MIDDLE - 2, Y - _HUB - 8))


def _hub_on_shaft(drawing: Drawing, roof: tuple[float, float]) -> SideView:
    """`roof` is the bottom of the hub's keyway, at its left and right ends."""
    view = SideView(drawing, 108, _SHAFT, _HUB)
    view.draw_hub()
    floor = [(view.right, Y - _SHAFT), (view.left, Y - _SHAFT)]
    drawing.polygon([(view.left, roof[0]), (view.right, roof[1]), *floor])
    view.draw_shaft()
    return view


def _parallel_key(drawing: Drawing) -> None:
    view = _hub_on_shaft(drawing, (_KEY_TOP - 6, _KEY_TOP - 6))
    view.break_out(MIDDLE - 48, MIDDLE + 48, 16)
    drawing.polygon(rectangle(MIDDLE - 44, _KEY_TOP, MIDDLE + 44, _KEY_BOTTOM), "bar")


def _woodruff_key(drawing: Drawing) -> None:
    view = _hub_on_shaft(drawing, (_KEY_TOP - 6, _KEY_TOP - 6))
    view.break_out(MIDDLE - 42, MIDDLE + 42, 27)
    radius, cut = 42, 8
    rim = math.degrees(math.asin(cut / radius))
    drawing.polygon(arc((MIDDLE, _KEY_TOP - cut), radius, rim, 180 - rim), "bar")


def _taper_key(drawing: Drawing) -> None:
    """The slope is drawn far steeper than its 1:100."""
    thin, thick = _KEY_TOP + 4, _KEY_TOP - 6
    view = _hub_on_shaft(drawing, (thin, thick))
    end, neck = view.ends[1], view.right + 10
    # The key is driven in along the shaft, so its keyway is open at the end.
    cut: list[Point] = [(view.left - 21, Y - _SHAFT), (view.left - 18, _KEY_BOTTOM + 8)]
    cut += [
        (view.left + (end - view.left) * step / 12, _KEY_BOTTOM + 13 + 2 * math.sin(1.3 * step))
        for step in range(13)
    ]
    drawing.section([*cut, (end, Y - _SHAFT)], -1)
    drawing.polygon(rectangle(view.left - 8, Y - _SHAFT, end, _KEY_BOTTOM))
    under_head = thick + (thick - thin) * (neck - view.right) / view.length
    head = [(neck, under_head), (neck, thick - 17), (neck + 7, thick - 17), (end + 5, thick - 6)]
    nose = [(view.left, _KEY_BOTTOM), (view.left, thin)]
    drawing.polygon([*nose, *head, (end + 5, _KEY_BOTTOM)], "bar")


def spline_centring() -> Drawing:
    gaps = ((_GAP, 0), (_GAP, _GAP), (0, _GAP))
    views = [partial(_splines, at_tips=tips, at_roots=roots) for tips, roots in gaps]
    title = _("Three splined joints in cross-section")
    return numbered(title, views, height=212, origin=(0, -94))


def _splines(drawing: Drawing, at_tips: float, at_roots: float) -> None:
    """The gaps are at the tips and the roots of the shaft's teeth."""
    outer, inner = _SPLINE.outer + 2 * at_tips, _SPLINE.inner + 2 * at_roots
    hub = straight_profile(replace(_SPLINE, outer=outer, inner=inner))
    shaft, teeth = straight_profile(_SPLINE), range(_SPLINE.teeth)
    drawing.section(disc(84, (0, 0)), 1)
    drawing.polygon(hub.outline(hub.hub, teeth, (0, 0), 1))
    # Between two hatched parts a white gap is lost, unless one of them is tinted.
    outline = shaft.outline(shaft.shaft, teeth, (0, 0), 1)
    drawing.polygon(outline, "bar")
    hatch(drawing, outline, -1)
    _centre_lines(drawing, (0, 0), 89)


def _centre_lines(drawing: Drawing, centre: Point, reach: float) -> None:
    x, y = centre
    drawing.line((x - reach, y), (x + reach, y), pen="centre")
    drawing.line((x, y - reach), (x, y + reach), pen="centre")


def pins() -> Drawing:
    title = _("Three pins in their parts, each with its end view")
    return numbered(title, (_taper_pin, _spring_pin, _plain_pin), height=204, origin=(0, -62))


def _pinned(drawing: Drawing, half: list[Point], end_view: list[Point]) -> None:
    drawing.section(rectangle(-70, -_PLATE, 70, 0), 1)
    drawing.section(rectangle(-70, 0, 70, _PLATE), -1)
    drawing.polygon(about_vertical(0, half), "bar")
    # A chamfer shows as an edge across the pin.
    for x, y in half[1:-1]:
        drawing.line((-x, y), (x, y), pen="thin")
    drawing.line((0, -57), (0, 57), pen="centre")
    drawing.polygon(end_view, "bar")
    _centre_lines(drawing, _END_VIEW, _PIN + 8)


def _chamfered(top: float, bottom: float) -> list[Point]:
    return [(top - 3, -51), (top, -47), (bottom, 47), (bottom - 3, 51)]


def _plain_pin(drawing: Drawing) -> None:
    _pinned(drawing, _chamfered(_PIN, _PIN), disc(_PIN, _END_VIEW))


def _taper_pin(drawing: Drawing) -> None:
    """The taper is drawn far steeper than its 1:50."""
    _pinned(drawing, _chamfered(_PIN + 3, _PIN - 6), disc(_PIN + 3, _END_VIEW))


def _spring_pin(drawing: Drawing) -> None:
    slot = 4

    def wall(radius: float) -> list[Point]:
        opening = math.degrees(math.asin(slot / radius))
        return arc(_END_VIEW, radius, 90 + opening, 450 - opening)

    _pinned(drawing, _chamfered(_PIN, _PIN), wall(_PIN) + wall(_PIN - 6)[::-1])
    drawing.polygon(rectangle(-slot, -51, slot, 51))
    drawing.line((0, -57), (0, 57), pen="centre")
