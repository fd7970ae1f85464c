"""The plan of a weld group, with the load at the end of each run."""

import math
from statistics import fmean

from calculators.engine.inputs import Values
from calculators.engine.numbers import printed
from calculators.engine.text import Symbol, joined
from calculators.engine.text import message as _
from calculators.engine.units import MM, NEWTON, NEWTON_METRE
from calculators.figures.drawing import (
    Drawing,
    rectangle,
)
from calculators.figures.known import WIDTH, Known, clamp
from calculators.joints.in_plane_figures import draw_load, draw_shares, plan_sheet
from calculators.joints.permanent.weld_pattern import runs_of

_BESIDE_A_SIDE_VIEW = (140, 80, 280, 216)
_WALL, _END, _AXIS = 384, 480, 148
_OUT_OF_PLANE = {
    "overhang": ("e", MM),
    "force_z": ("F_z", NEWTON),
    "moment_x": ("M_x", NEWTON_METRE),
    "moment_y": ("M_y", NEWTON_METRE),
}


def sketch(values: Values) -> Drawing:
    known = Known(values)
    rows = runs_of(values) or [(0, 0, 2, 0), (0, 3, 2, 3)]
    runs = [((x1, y1), (x2, y2)) for x1, y1, x2, y2 in rows]
    ends = list(dict.fromkeys(end for run in runs for end in run))
    title = _("The plan of a weld group")
    if known.option("bending", "none") == "none":
        drawing, plan = plan_sheet(known, title, ends)
    else:
        drawing, plan = plan_sheet(known, title, ends, _BESIDE_A_SIDE_VIEW)
        heights = [plan(end)[1] for end in ends]
        _draw_side_view(drawing, known, clamp((max(heights) - min(heights)) / 2, 14, 68))
    for start, end in runs:
        drawing.line(plan(start), plan(end), pen="seam")
    lengths = [math.dist(*run) for run in runs]
    if sum(lengths):
        x, y = (fmean([(a[axis] + b[axis]) / 2 for a, b in runs], lengths) for axis in (0, 1))
        # Arrows in the plane would show only a part of what a point takes out of it.
        shown = Known({}) if "force_per_length_z" in values else known
        draw_shares(drawing, shown, plan, ends, (x, y), sum(lengths), "q", runs)
        draw_load(drawing, known, plan, (x, y))
    return drawing


def _draw_side_view(drawing: Drawing, known: Known, half: float) -> None:
    top, bottom = _AXIS - half, _AXIS + half
    drawing.section(rectangle(_WALL - 16, top - 26, _WALL, bottom + 26), 1)
    drawing.polygon(rectangle(_WALL, top, _END, bottom))
    for y, outward in ((top, -10), (bottom, 10)):
        drawing.polygon([(_WALL, y + outward), (_WALL + 10, y), (_WALL, y)], "head")
    if "overhang" in known.values:
        drawing.horizontal_dimension((_WALL, bottom + 26), (_END, bottom), bottom + 48, Symbol("e"))
        if force := known.number("force_y", 0):
            ends = ((_END, top - 46), (_END, top - 2))
            drawing.named_force(ends[force > 0], ends[force < 0], "F_y")
    else:
        if force := known.number("force_z", 0):
            ends = ((_END + 4, _AXIS), (_END + 56, _AXIS))
            drawing.named_force(ends[force < 0], ends[force > 0], "F_z")
        if moment := known.number("moment_x", 0):
            drawing.moment((_END - 34, top + 10), 30, anticlockwise=moment < 0)
            drawing.label((_END - 34, top - 28), Symbol("M_x"), accent=True)
    stated = (
        joined(" = ", Symbol(notation), unit.stated(printed(value)))
        for name, (notation, unit) in _OUT_OF_PLANE.items()
        if (value := known.number(name, 0))
    )
    drawing.label((WIDTH / 2, 16), joined(";  ", *stated))
