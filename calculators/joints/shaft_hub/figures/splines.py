"""Cross-sections of splines, to scale from their real geometry."""

import math
from dataclasses import dataclass
from typing import TypeAlias

from calculators.engine.text import Symbol
from calculators.figures.drawing import Drawing, Point, rectangle
from calculators.figures.known import Known, clamp
from calculators.joints.shaft_hub.figures import shafts
from calculators.joints.shaft_hub.figures.shafts import CENTRE, HUB, X, Y
from calculators.standards.splines import SPLINES, InvoluteSpline, Spline, StraightSpline, show_size

# A radius in millimetres, and an angle in radians from the axis of a tooth.
Polar: TypeAlias = tuple[float, float]

TIPS = 72
_ALPHA = math.radians(30)


@dataclass(frozen=True)
class Profile:
    """Half a tooth of the shaft and half a groove of the hub, from the tip towards the root."""

    teeth: int
    outer: float
    shaft: list[Polar]
    hub: list[Polar]

    def outline(self, half: list[Polar], teeth: range, centre: Point, scale: float) -> list[Point]:
        whole = [(r, -angle) for r, angle in half[::-1]] + half
        placed = ((r, a + math.tau * tooth / self.teeth) for tooth in teeth for r, a in whole)
        return [
            (centre[0] + scale * r * math.sin(a), centre[1] - scale * r * math.cos(a))
            for r, a in placed
        ]


def _along_circle(radius: float, start: float, end: float) -> list[Polar]:
    return [(radius, start + (end - start) * step / 4) for step in range(5)]


def straight_profile(spline: StraightSpline) -> Profile:
    R, r, half, c = spline.outer / 2, spline.inner / 2, spline.width / 2, spline.chamfer
    middle = math.pi / spline.teeth

    def at(radius: float, across: float) -> Polar:
        return radius, math.asin(across / radius)

    shaft = [*_along_circle(R, 0, at(R, half - c)[1]), at(R - c, half)]
    shaft += _along_circle(r, at(r, half)[1], middle)
    hub = [*_along_circle(R, 0, at(R, half)[1]), at(r + c, half)]
    hub += _along_circle(r, at(r, half + c)[1], middle)
    return Profile(spline.teeth, spline.outer, shaft, hub)


def tooth_thickness(spline: InvoluteSpline) -> float:
    D, m, z = spline.outer, spline.module, spline.teeth
    return math.pi * m / 2 + (D - m * z - 1.1 * m) * math.tan(_ALPHA)


def involute_profile(spline: InvoluteSpline, centring: str, root: str) -> Profile:
    D, m, z = spline.outer, spline.module, spline.teeth
    base, middle = m * z * math.cos(_ALPHA) / 2, math.pi / z

    def flank(outer: float, inner: float) -> list[Polar]:
        radii = [outer + (inner - outer) * step / 6 for step in range(7)]
        unrolled = (_involute(math.acos(min(base / radius, 1))) for radius in radii)
        on_the_base = tooth_thickness(spline) / (m * z) + _involute(_ALPHA)
        return [(radius, on_the_base - a) for radius, a in zip(radii, unrolled, strict=True)]

    def bottom(start: Polar, axis: float, depth: float) -> list[Polar]:
        quarter = (math.pi / 2 * step / 5 for step in range(6))
        radius, angle = start
        return [
            (radius + depth * math.sin(t), axis + (angle - axis) * math.cos(t)) for t in quarter
        ]

    is_round = root == "round"
    tip = D / 2 if centring == "outer" else D / 2 - 0.1 * m
    tooth, groove = flank(tip, D / 2 - 1.1 * m), flank(D / 2, D / 2 - m)
    shaft = [(tip, 0.0), *tooth, *bottom(tooth[-1], middle, -0.28 * m * is_round)]
    hub = [*bottom(groove[0], 0, 0.22 * m * is_round)[::-1], *groove, (D / 2 - m, middle)]
    return Profile(z, D, shaft, hub)


def _involute(angle: float) -> float:
    return math.tan(angle) - angle


def triangular_profile(teeth: int, outer: float, inner: float, groove: float) -> Profile:
    """Teeth that are too low for the angle of the groove, in degrees, have flat tips and roots."""
    middle, half_angle = math.pi / teeth, math.radians(groove) / 2
    flank = half_angle - math.asin(inner / outer * math.sin(half_angle)) if groove else middle
    land = (middle - min(flank, middle)) / 2
    half = [(outer / 2, 0.0), (outer / 2, land), (inner / 2, middle - land), (inner / 2, middle)]
    return Profile(teeth, outer, half, half)


def drawn_spline(known: Known) -> Spline:
    usual = "45x2" if known.option("profile") == "involute" else "8x32x38"
    return SPLINES.get(known.option("size"), SPLINES[usual])


def profile_of(known: Known) -> Profile:
    if known.option("profile") == "triangular":
        teeth, outer = int(known.number("tooth_count", 36)), known.number("tip_diameter", 30)
        inner = clamp(known.number("root_diameter", 0.9 * outer), outer / 2, 0.99 * outer)
        return triangular_profile(teeth, outer, inner, known.number("groove_angle", 0))
    spline = drawn_spline(known)
    if isinstance(spline, StraightSpline):
        return straight_profile(spline)
    return involute_profile(spline, known.option("centring"), known.option("root"))


def draw_spline_section(drawing: Drawing, known: Known, *, named: bool = True) -> Profile:
    profile = profile_of(known)
    scale, teeth = 2 * TIPS / profile.outer, range(profile.teeth)
    drawing.section(shafts.disc(HUB), 1)
    drawing.polygon(profile.outline(profile.hub, teeth, CENTRE, scale))
    drawing.section(profile.outline(profile.shaft, teeth, CENTRE, scale), -1)
    if named and known.option("size") in SPLINES:
        drawing.label((X, Y + HUB + 30), show_size(known.option("size")))
    return profile


def draw_spline_side(drawing: Drawing, view: shafts.SideView, profile: Profile) -> None:
    """As the standards simplify it: the roots are thin lines."""
    start, end = view.ends
    drawing.polygon(rectangle(start, Y - view.shaft, end, Y + view.shaft))
    core = view.shaft * 2 * profile.shaft[-1][0] / profile.outer
    for y in (Y - core, Y + core):
        drawing.line((start, y), (end, y), pen="thin")
    view.draw_axis()
    view.diameter(view.shaft, Symbol("D"))
