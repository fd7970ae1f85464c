"""The profile of a triangular thread within its fundamental triangles."""

import math

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM
from calculators.figures.drawing import Drawing, Point, arc
from calculators.figures.known import Known
from calculators.standards.inch_threads import INCH_THREADS

_LEFT, _PITCH, _APEX, _TURNS = 64, 132, 46, 2
_RIGHT, _CUT = _LEFT + _TURNS * _PITCH, 214


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = (
        {"measured_diameter": ("d′", MM), "turns": ("z", COUNT), "measured_length": ("l", MM)}
        if "turns" in values
        else {"diameter": ("d", MM), "pitch": ("P", MM)}
    )
    drawing = known.sheet(_("The profile of the thread"), 232, caption)
    is_rounded = (
        known.option("thread") in INCH_THREADS or known.option("inch_profile") == "whitworth"
    )
    angle = 55 if is_rounded else 60
    H = _PITCH / 2 / math.tan(math.radians(angle / 2))
    # How far below the apexes each diameter lies.
    depths = {"d": 1 / 6, "d_2": 1 / 2, "d_1": 5 / 6}
    if not is_rounded:
        depths = {"d": 1 / 8, "d_2": 1 / 2, "d_1": 3 / 4}
        depths |= {} if "inch_profile" in values else {"d_3": 5 / 6}

    turn = _rounded_turn(H) if is_rounded else _flat_turn(H)
    outline = [(_LEFT + i * _PITCH + x, _APEX + y) for i in range(_TURNS) for x, y in turn]
    drawing.section([*outline, (_RIGHT, _CUT), (_LEFT, _CUT)], 1)
    corners = range(2 * _TURNS + 1)
    drawing.line(*((_LEFT + i * _PITCH / 2, _APEX + H * (1 - i % 2)) for i in corners), pen="thin")

    first, last = _LEFT + _PITCH / 2, _RIGHT - _PITCH / 2
    drawing.horizontal_dimension((first, _APEX), (last, _APEX), _APEX - 20, Symbol("P"))
    drawing.vertical_dimension((first, _APEX), (_LEFT, _APEX + H), _LEFT - 22, Symbol("H"))
    groove = (_LEFT + _PITCH, _APEX + H)
    drawing.line(*arc(groove, 0.72 * H, -90 - angle / 2, -90 + angle / 2), pen="thin")
    drawing.label((groove[0], groove[1] - 0.72 * H - 7), f"{angle}°")

    # The axis is far below, so each diameter has its upper arrow alone.
    for place, (notation, depth) in enumerate(reversed(depths.items())):
        x, y = _RIGHT + 26 + 48 * place, _APEX + depth * H
        if notation == "d_2":
            drawing.line((_LEFT - 8, y), (x + 6, y), pen="centre")
        else:
            drawing.line((last + depth * _PITCH / 2, y), (x + 6, y), pen="thin")
        drawing.arrow((x, _CUT), (x, y), bold=False)
        drawing.label((x + 6, _CUT - 14), Symbol(notation), "start")
    return drawing


def _flat_turn(H: float) -> list[Point]:
    """From one root to the next: a flat crest, and roots of radius H / 6."""
    radius = H / 6
    root = arc((0, 5 * H / 6 - radius), radius, 90, 30)
    half = [*root, (_PITCH * 7 / 16, H / 8)]
    return [*half, *((_PITCH - x, y) for x, y in reversed(half))]


def _rounded_turn(H: float) -> list[Point]:
    radius = 0.137329 * _PITCH
    root = arc((0, 5 * H / 6 - radius), radius, 90, 27.5)
    half = [*root, *arc((_PITCH / 2, H / 6 + radius), radius, 207.5, 270)]
    return [*half, *((_PITCH - x, y) for x, y in reversed(half))]
