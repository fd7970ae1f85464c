"""The true profile of an involute spline: whole, and three teeth enlarged."""

import math

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing, arc
from calculators.figures.known import Known
from calculators.joints.shaft_hub.figures import shafts
from calculators.joints.shaft_hub.figures.shafts import HUB, X, Y
from calculators.joints.shaft_hub.figures.splines import TIPS, draw_spline_section
from calculators.standards.splines import INVOLUTE

_AXIS, _TOP, _HALF_WIDTH, _RIM = 392, 104, 96, 26


def sketch(values: Values) -> Drawing:
    known = Known({"size": "40x2", **values})
    drawing = Drawing(560, shafts.HEIGHT + 8, _("The profile of an involute spline"))
    profile = draw_spline_section(drawing, known)
    drawing.line((X - HUB - 8, Y), (X + HUB + 8, Y), pen="centre")
    drawing.line((X, Y - HUB - 8), (X, Y + HUB + 8), pen="centre")
    drawing.circle((X, Y - TIPS + 3), 24, "force")

    spline = INVOLUTE[known.option("size")]
    reach = 3 * 180 / spline.teeth
    scale = min(_HALF_WIDTH / math.sin(math.radians(reach)) * 2 / spline.outer, 24 / spline.module)
    outer = scale * spline.outer / 2
    centre = (_AXIS, _TOP + outer)
    hub, shaft = (
        profile.outline(half, range(-1, 2), centre, scale) for half in (profile.hub, profile.shaft)
    )
    core = max(scale * profile.shaft[-1][0] - _RIM, 1)
    drawing.section([*hub, *arc(centre, outer + _RIM, reach - 90, -reach - 90)], 1)
    drawing.section([*shaft, *arc(centre, core, reach - 90, -reach - 90)], -1)
    pitch = scale * spline.module * spline.teeth / 2
    drawing.line(*arc(centre, pitch, -reach - 91, reach - 89), pen="centre")

    def name(radius: float, angle: float, at: tuple[float, float], notation: str) -> None:
        drawing.leader(arc(centre, radius, angle - 90, angle - 90)[0], at, Symbol(notation))

    gap = reach / 3
    name(scale * profile.hub[0][0], -2 * gap, (_AXIS - 96, 40), "D_f")
    name(scale * profile.hub[-1][0], gap, (_AXIS + 54, 40), "D_a")
    name(scale * profile.shaft[0][0], 0, (_AXIS - 24, 40), "d_a")
    name(scale * profile.shaft[-1][0], -gap, (_AXIS - 64, 240), "d_f")
    name(pitch, 2 * gap, (_AXIS + 76, 240), "d")
    return drawing
