"""The sketch of a nut and its wrench, and the chart of preload against friction."""

import math

from calculators.engine.inputs import Range, Values
from calculators.engine.solution import Solution
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import MM, NEWTON, NEWTON_METRE
from calculators.figures.chart import Axis, Chart, sampled
from calculators.figures.drawing import (
    Drawing,
    arc,
)
from calculators.figures.fasteners import (
    bolt_from_above,
    drilled_plate,
    hexagon_from_side,
    threaded_end,
)
from calculators.figures.known import Known, clamp
from calculators.joints.threads.shared_figures import (
    drawn_width,
    thread_label,
)
from calculators.standards.threads import THREADS

_AXIS, _SEAT, _UNDER = 100, 96, 140
_NUT = (276, 104)


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {"preload": ("F", NEWTON), "torque": ("T", NEWTON_METRE), "wrench_length": ("L", MM)}
    drawing = known.sheet(_("A nut on its seat, and the wrench from above"), 206, caption)
    _draw_nut(drawing, known)
    _draw_wrench(drawing, known)
    return drawing


def _draw_nut(drawing: Drawing, known: Known) -> None:
    width = drawn_width(known)
    hole, top = width + 10, _SEAT - 0.8 * width
    drilled_plate(drawing, (16, _SEAT, 184, _UNDER), _AXIS, hole, 1)
    threaded_end(drawing, _AXIS, _UNDER + 8, top - 12, width)
    hexagon_from_side(drawing, _AXIS, _SEAT, top, width)
    drawing.line((_AXIS, top - 20), (_AXIS, _UNDER + 8), pen="centre")
    drawing.leader((_AXIS + width / 2, top - 6), (_AXIS + 40, top - 28), thread_label(known))
    drawing.width_dimension(
        (_AXIS - hole / 2, _UNDER), (_AXIS + hole / 2, _UNDER), _UNDER + 26, Symbol("d_0")
    )
    drawing.force((_AXIS, _UNDER + 8), (_AXIS, _UNDER + 60))
    drawing.label((_AXIS + 10, _UNDER + 56), Symbol("F"), "start", accent=True)


def _draw_wrench(drawing: Drawing, known: Known) -> None:
    x, y = _NUT
    corner = 0.62 * drawn_width(known)
    diameter = THREADS[known.option("thread", "M16")].diameter
    end = x + clamp(15 * known.number("wrench_length", 15 * diameter) / diameter, 120, 240)
    drawing.polygon([(x, y - 12), *arc((end, y), 10, -90, 90), (x, y + 12)])
    drawing.polygon(arc(_NUT, corner + 11, 0, 360))
    bolt_from_above(drawing, _NUT, corner)
    flat = corner * math.sqrt(3) / 2
    drawing.vertical_dimension(
        (x - corner / 2, y - flat), (x - corner / 2, y + flat), x - corner - 24, Symbol("S")
    )
    drawing.horizontal_dimension((x, y + corner), (end, y), y + 70, Symbol("L"))
    drawing.named_force((end, y - 62), (end, y - 11), _("F_h"))
    drawing.moment(_NUT, corner + 24, anticlockwise=False)
    drawing.label((x, y - corner - 34), Symbol("T"), accent=True)


def chart(solution: Solution) -> Chart:
    known = Known.of(solution)
    friction, lead = known.number("friction", 0), math.radians(known.number("lead_angle", 0))
    face = (
        known.number("face_friction", 0)
        * (known.number("across_flats", 0) + known.number("hole_diameter", 0))
        / 4
    )

    def preload(f: float) -> float:
        angle = min(lead + math.atan(f / math.cos(math.radians(30))), math.pi / 2)
        arm = known.number("pitch_diameter", 0) * math.tan(angle) / 2 + face * f / friction
        return known.number("torque", 0) / arm

    span = Range(friction / 2, 2 * friction)
    curve = sampled(preload, span)
    return Chart(
        title=_("Preload from the same torque"),
        caption=_(
            "Both coefficients of friction change in proportion. This is why a torque sets a "
            "preload only roughly."
        ),
        x=Axis(_("Friction $f$"), span),
        y=Axis(_("Force, kN"), Range(0, 1.1 * curve[0][1])),
        curve=curve,
        working_point=(friction, known.number("preload", 0) / 1000),
    )
