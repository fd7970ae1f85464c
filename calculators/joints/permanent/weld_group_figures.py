"""The plan of a weld group, with the load at the end of each run."""

import math
from statistics import fmean

from calculators.engine.inputs import Values
from calculators.engine.text import message as _
from calculators.figures.drawing import (
    Drawing,
)
from calculators.figures.known import Known
from calculators.joints.in_plane_figures import draw_load, draw_shares, plan_sheet
from calculators.joints.permanent.weld_pattern import runs_of


def sketch(values: Values) -> Drawing:
    known = Known(values)
    rows = runs_of(values) or [(0, 0, 2, 0), (0, 3, 2, 3)]
    runs = [((x1, y1), (x2, y2)) for x1, y1, x2, y2 in rows]
    ends = list(dict.fromkeys(end for run in runs for end in run))
    drawing, plan = plan_sheet(known, _("The plan of a weld group"), ends)
    for start, end in runs:
        drawing.line(plan(start), plan(end), pen="seam")
    lengths = [math.dist(*run) for run in runs]
    if sum(lengths):
        x, y = (fmean([(a[axis] + b[axis]) / 2 for a, b in runs], lengths) for axis in (0, 1))
        draw_shares(drawing, known, plan, ends, (x, y), sum(lengths))
        draw_load(drawing, known, plan, (x, y))
    return drawing
