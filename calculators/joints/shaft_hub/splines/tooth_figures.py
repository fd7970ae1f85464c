"""One tooth of a spline, enlarged and laid out flat so that its sizes can be told apart."""

import math
from dataclasses import dataclass

from calculators.engine.text import Symbol, Text
from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing, Point, about_vertical, arc
from calculators.figures.known import WIDTH, Known
from calculators.joints.shaft_hub.figures.splines import Polar, Profile, drawn_spline
from calculators.standards.splines import InvoluteSpline, StraightSpline

DETAIL_HEIGHT = 168
_RIM = 22


@dataclass(frozen=True)
class ToothView:
    drawing: Drawing
    profile: Profile
    # Where the axis of the tooth crosses the nominal diameter.
    origin: Point
    scale: float
    half_width: float
    has_parallel_sides: bool = False

    def level(self, diameter: float) -> float:
        return self.origin[1] + self.scale * (self.profile.outer - diameter) / 2

    def across(self, point: Polar) -> float:
        radius, angle = point
        if self.has_parallel_sides:
            return min(self.scale * radius * math.sin(angle), self.half_width)
        return self.half_width * angle * self.profile.teeth / math.pi

    @property
    def bottom(self) -> float:
        return self.level(2 * self.profile.shaft[-1][0]) + _RIM

    @property
    def top(self) -> float:
        return self.level(2 * self.profile.hub[0][0]) - _RIM

    def draw(self) -> None:
        self.drawing.section(self._part(self.profile.hub, self.top), 1)
        self.drawing.section(self._part(self.profile.shaft, self.bottom), -1)
        x = self.origin[0]
        self.drawing.line((x, self.top - 4), (x, self.bottom + 4), pen="centre")

    def _part(self, half: list[Polar], back: float) -> list[Point]:
        face = [(self.across(point), self.level(2 * point[0])) for point in half]
        edge = [(self.half_width, face[-1][1]), (self.half_width, back)]
        return about_vertical(self.origin[0], face + edge)

    def diameter(self, diameter: float, notation: str | Text, start: float, beyond: float) -> None:
        """One arrow, as its other end is off the sheet. `beyond` is negative on the left."""
        side, y = math.copysign(1, beyond), self.level(diameter)
        x = self.origin[0] + side * self.half_width + beyond
        self.drawing.line((self.origin[0] + side * start, y), (x + 5 * side, y), pen="thin")
        self.drawing.arrow((x, self.bottom), (x, y), bold=False)
        self.drawing.label((x, self.bottom + 17), Symbol(notation))

    def height(self, outer: float, inner: float, start: float) -> None:
        x = self.origin[0]
        ends = (x + start, self.level(outer)), (x + start, self.level(inner))
        self.drawing.vertical_dimension(*ends, x + self.half_width + 22, Symbol("h"))


def draw_tooth(drawing: Drawing, known: Known, profile: Profile, top: float) -> None:
    """With the sizes that its bearing face is found from."""
    D, d = profile.outer, 2 * profile.shaft[-1][0]
    origin, half_pitch = (WIDTH / 2 + 20, top + 60), math.pi * (D + d) / 4 / profile.teeth
    scale = min(128 / (D - d), 130 / half_pitch)
    spline = None if known.option("profile") == "triangular" else drawn_spline(known)
    view = ToothView(
        drawing, profile, origin, scale, scale * half_pitch, isinstance(spline, StraightSpline)
    )
    view.draw()
    view.diameter(D, "D", 0, -112)
    if isinstance(spline, InvoluteSpline):
        is_pitch = known.option("involute_diameter") == "mz"
        mean = spline.module * spline.teeth if is_pitch else D - 1.1 * spline.module
        view.diameter(mean, _("d_mean"), 0, -66)
        view.height(2 * profile.shaft[0][0], 2 * profile.hub[-1][0], 0)
        return
    view.diameter((D + d) / 2, _("d_mean"), 0, -66)
    view.diameter(d, "d", view.half_width, -22)
    if spline:
        _size_a_straight_tooth(view, spline, known.option("chamfer_rule") != "ignored")
    else:
        view.height(D, d, 0)
        _name_the_groove(view)


def _size_a_straight_tooth(view: ToothView, spline: StraightSpline, less_chamfers: bool) -> None:
    (x, tip), half = view.origin, view.scale * spline.width / 2
    lost, c = 2 * spline.chamfer * less_chamfers, view.scale * spline.chamfer
    view.height(spline.outer - lost, spline.inner + lost, half)
    view.drawing.horizontal_dimension((x - half, tip), (x + half, tip), view.top - 10, Symbol("b"))
    view.drawing.leader(
        (x + half - c / 2, tip + c / 2), (x + half + 44, view.top - 14), Symbol("c")
    )


def _name_the_groove(view: ToothView) -> None:
    """The groove is cut by the edge of the view, so half of its angle shows."""
    tip, root = (
        (view.origin[0] - view.across(point), view.level(2 * point[0]))
        for point in view.profile.shaft[1:3]
    )
    slope = math.degrees(math.atan2(tip[0] - root[0], root[1] - tip[1]))
    reach = root[1] - view.top + 12
    rising = arc(root, reach + 6, slope - 90, slope - 90)[0]
    view.drawing.line(tip, rising, pen="thin")
    view.drawing.line(root, (root[0], root[1] - reach - 6), pen="thin")
    view.drawing.line(*arc(root, reach, -90, slope - 90), pen="thin")
    view.drawing.label((root[0] - 6, root[1] - reach + 4), Symbol("β/2"), "end")
