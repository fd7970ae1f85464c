"""The plan of a bolt group, with the force on each bolt."""

import math
from statistics import fmean

from calculators.engine.inputs import Values
from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing
from calculators.figures.fasteners import bolt_from_above
from calculators.figures.known import Known, clamp
from calculators.joints.in_plane_figures import draw_load, draw_shares, plan_sheet
from calculators.joints.threads.bolt_pattern import positions


def sketch(values: Values) -> Drawing:
    known = Known(values)
    points = [(x, y) for x, y in positions(values) or [(0, 0), (3, 0), (0, 2), (3, 2)]]
    drawing, plan = plan_sheet(known, _("The plan of a bolt group"), points)
    radius = clamp(26 / math.sqrt(len(points)), 2, 10)
    for point in points:
        if known.option("fastener") == "rivet":
            drawing.circle(plan(point), 0.85 * radius)
        else:
            bolt_from_above(drawing, plan(point), radius)
    centroid = fmean(x for x, _y in points), fmean(y for _x, y in points)
    draw_shares(drawing, known, plan, points, centroid, len(points))
    draw_load(drawing, known, plan, centroid)
    return drawing
