"""A bar on its supports, the shape that its load gives it, and its section."""

import math
from collections.abc import Callable

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import MM, NEWTON, NEWTON_METRE
from calculators.figures.drawing import Drawing, Point, rectangle, regular_polygon
from calculators.figures.known import Known, clamp

_LEFT, _RIGHT, _AXIS, _BELOW = 50.0, 370.0, 82, 168
_MIDDLE = (_LEFT + _RIGHT) / 2
_SECTION, _RADIUS = 490, 32
# The first root of tan x = x.
_PROPPED = 4.4934
# The sideways shift, at most 1, at a share x of the length.
_SHAPES: dict[str, Callable[[float], float]] = {
    "cantilever": lambda x: x**2 * (3 - x) / 2,
    "span": lambda x: 3 * min(x, 1 - x) - 4 * min(x, 1 - x) ** 3,
    "pinned": lambda x: math.sin(math.pi * x),
    "fixed_free": lambda x: 1 - math.cos(math.pi * x / 2),
    "fixed_pinned": lambda x: (
        (math.sin(_PROPPED * x) + _PROPPED * (1 - x - math.cos(_PROPPED * x))) / math.tau
    ),
    "fixed": lambda x: math.sin(math.pi * x) ** 2,
}


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {
        "load": ("F", NEWTON),
        "torque": ("T", NEWTON_METRE),
        "length": ("l", MM),
        "diameter": ("d", MM),
        "bore": ("d_0", MM),
    }
    drawing = known.sheet(_("A loaded bar and its section"), 182, caption)
    check = known.option("check", "bending")
    half = (_RIGHT - _LEFT) * known.number("diameter", 20) / known.number("length", 600) / 2
    half = clamp(half, *((12, 22) if check == "torsion" else (3, 14)))
    drawing.polygon(rectangle(_LEFT, _AXIS - half, _RIGHT, _AXIS + half))
    {"bending": _bent, "torsion": _twisted, "buckling": _buckled}[check](drawing, known, half)
    drawing.horizontal_dimension((_LEFT, _AXIS + half), (_RIGHT, _AXIS + half), _BELOW, Symbol("l"))
    _section(drawing, known)
    return drawing


def _bent(drawing: Drawing, known: Known, half: float) -> None:
    support = known.option("support", "cantilever")
    share = known.number("deflection", 1) / known.number("allowable_deflection", 1)
    sag = clamp(40 * share, 30, 54) if "deflection" in known.values else 40
    _bowed_axis(drawing, support, sag)
    if support == "cantilever":
        x = _RIGHT
        _wall(drawing)
        drawing.vertical_dimension((x, _AXIS), (x, _AXIS + sag), x + 18, Symbol("λ"))
    else:
        x = _MIDDLE
        _pin(drawing, (_LEFT, _AXIS + half), slides=False)
        _pin(drawing, (_RIGHT, _AXIS + half), slides=True)
        drawing.arrow((x, _AXIS), (x, _AXIS + sag), bold=False)
        drawing.label((x + 8, _AXIS + sag + 17), Symbol("λ"), "start")
    drawing.named_force((x, _AXIS - half - 52), (x, _AXIS - half - 1))


def _twisted(drawing: Drawing, known: Known, half: float) -> None:
    share = known.number("twist", 1) / known.number("allowable_twist", 1)
    turn = math.radians(clamp(40 * share, 25, 50) if "twist" in known.values else 40)
    _wall(drawing)
    drawing.line((_LEFT, _AXIS), (_RIGHT + 10, _AXIS), pen="centre")
    drawing.line((_LEFT, _AXIS), (_RIGHT, _AXIS + half * math.sin(turn)), pen="dashed")
    drawing.moment((_SECTION, _AXIS), _RADIUS + 16, sweep=110)
    drawing.label((_SECTION, _AXIS - _RADIUS - 25), Symbol("T"), accent=True)
    # The couple at the free end, as two forces seen from the side.
    for way in (-1, 1):
        x, y = _RIGHT - 14, _AXIS + way * (half + 24)
        drawing.line((x, _AXIS + way * half), (x, y), pen="force")
        drawing.circle((x, y), 7)
        if way < 0:
            drawing.circle((x, y), 2, "force-head")
        else:
            drawing.line((x - 5, y - 5), (x + 5, y + 5))
            drawing.line((x - 5, y + 5), (x + 5, y - 5))
    drawing.label((_RIGHT - 28, _AXIS - half - 19), Symbol("T"), "end", accent=True)

    def on_the_ray(angle: float, reach: float) -> Point:
        return _SECTION - reach * math.cos(angle), _AXIS + reach * math.sin(angle)

    for angle in (0, turn):
        drawing.line(on_the_ray(angle, _RADIUS), on_the_ray(angle, _RADIUS + 24), pen="thin")
    drawing.line(*(on_the_ray(turn * step / 8, _RADIUS + 18) for step in range(9)), pen="thin")
    x, y = on_the_ray(turn / 2, _RADIUS + 30)
    drawing.label((x, y + 5), Symbol("φ"))


def _buckled(drawing: Drawing, known: Known, half: float) -> None:
    ends = known.option("ends", "pinned")
    _bowed_axis(drawing, ends, -38)
    if ends == "pinned":
        _pin(drawing, (_LEFT, _AXIS + half), slides=False)
    else:
        _wall(drawing)
    if ends == "fixed":
        for way in (-1, 1):
            near, far = _AXIS + way * (half + 2), _AXIS + way * (half + 18)
            drawing.section(rectangle(_RIGHT - 22, near, _RIGHT, far), 1)
    elif ends != "fixed_free":
        _pin(drawing, (_RIGHT, _AXIS + half), slides=True)
    drawing.named_force((_RIGHT + 56, _AXIS), (_RIGHT + 2, _AXIS))


def _bowed_axis(drawing: Drawing, shape: str, depth: float) -> None:
    shares = (step / 40 for step in range(41))
    points = ((_LEFT + (_RIGHT - _LEFT) * x, _AXIS + depth * _SHAPES[shape](x)) for x in shares)
    drawing.line(*points, pen="dashed")


def _wall(drawing: Drawing) -> None:
    drawing.section(rectangle(_LEFT - 20, _AXIS - 40, _LEFT, _AXIS + 40), 1)


def _pin(drawing: Drawing, at: Point, *, slides: bool) -> None:
    x, y = at
    drawing.polygon([at, (x + 11, y + 20), (x - 11, y + 20)])
    drawing.circle(at, 3.5)
    ground = y + (27 if slides else 20)
    for side in (-6, 6) if slides else ():
        drawing.circle((x + side, y + 23.5), 3.5)
    drawing.section(rectangle(x - 20, ground, x + 20, ground + 9), 1)


def _section(drawing: Drawing, known: Known) -> None:
    centre, reach = (_SECTION, _AXIS), _RADIUS + 7
    drawing.section(regular_polygon(centre, _RADIUS, 48), -1)
    if bore := known.number("bore", 0):
        inner = _RADIUS * clamp(bore / known.number("diameter", 2 * bore), 0.15, 0.9)
        drawing.circle(centre, inner)
        edge = (_SECTION + 0.8 * inner, _AXIS + 0.6 * inner)
        drawing.leader(edge, (_SECTION + 42, _AXIS + 31.5), Symbol("d_0"))
    drawing.line((_SECTION - reach, _AXIS), (_SECTION + reach, _AXIS), pen="centre")
    drawing.line((_SECTION, _AXIS - reach), (_SECTION, _AXIS + reach), pen="centre")
    left, right = (_SECTION - _RADIUS, _AXIS), (_SECTION + _RADIUS, _AXIS)
    drawing.horizontal_dimension(left, right, _BELOW, Symbol("d"))
