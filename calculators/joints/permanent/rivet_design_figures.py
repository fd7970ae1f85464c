"""One stretch of a riveted seam, and the strength of a rivet against its diameter."""

import math

from calculators.engine.inputs import Range, Values
from calculators.engine.solution import Solution
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM
from calculators.figures.chart import Axis, Chart, Note, sampled
from calculators.figures.drawing import Drawing, rectangle
from calculators.figures.known import Known, clamp
from calculators.joints.permanent.rivet_seam_figures import draw_riveted_section, zones_of
from calculators.joints.permanent.shared_figures import LEFT, MIDDLE, RIGHT

_TOP, _BOTTOM, _MOST_ROWS = 126, 256, 4


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {
        "thickness": ("s", MM),
        "rivets_per_pitch": ("n", COUNT),
        "rivet_diameter": ("d", MM),
        "pitch": ("t", MM),
        "edge_distance": ("e", MM),
    }
    drawing = known.sheet(_("Section and plan of a riveted seam"), 292, caption)
    seam = "lap" if known.number("shear_planes", 1) == 1 else "two_straps"
    rows = int(min(known.number("rivets_per_pitch", 2), _MOST_ROWS))
    diameter, d = known.number("rivet_diameter", 1), 12
    pitch = clamp(d * known.number("pitch", 4 * diameter) / diameter, 32, 72)
    edge = clamp(d * known.number("edge_distance", 1.8 * diameter) / diameter, 18, 26)
    spacing = 38 if seam == "lap" else 30
    start, middle, end = zones_of(seam, 2 * edge + spacing * (rows - 1))
    xs = [start + edge + spacing * row for row in range(rows)]
    last = xs[-1]
    xs += [2 * MIDDLE - x for x in xs if seam != "lap"]
    draw_riveted_section(drawing, seam, (start, end), xs, d, "s")

    drawing.polygon(rectangle(LEFT, _TOP, RIGHT, _BOTTOM))
    drawing.polygon(rectangle(LEFT if seam == "lap" else start, _TOP, end, _BOTTOM))
    drawing.line(*((start if seam == "lap" else MIDDLE, y) for y in (_TOP, _BOTTOM)), pen="level")
    count = 3 if pitch <= 50 else 2
    ys = [(_TOP + _BOTTOM + pitch * (2 * place - count + 1)) / 2 for place in range(count)]
    for place in ((x, y) for x in xs for y in ys):
        drawing.circle(place, 0.75 * d)
        drawing.circle(place, 1, "head")
    drawing.vertical_dimension((max(xs), ys[0]), (max(xs), ys[1]), RIGHT + 22, Symbol("t"))
    drawing.horizontal_dimension((last, ys[-1]), (middle, _BOTTOM), _BOTTOM + 24, Symbol("e"))
    return drawing


def chart(solution: Solution) -> Chart:
    known = Known.of(solution)
    d, equal = known.number("rivet_diameter", 1), known.number("equal_diameter", 1)
    span = Range(0, 1.4 * max(d, equal))

    def in_shear(size: float) -> float:
        return known.number("shear_capacity", 1) / 1000 * math.pow(size / d, 2)

    def in_bearing(size: float) -> float:
        return known.number("bearing_capacity", 1) / 1000 * size / d

    return Chart(
        title=_("Strength of one rivet against its diameter"),
        caption=_("A thin rivet shears, and a thick one crushes the sheet. The dot is this seam."),
        x=Axis(_("Diameter $d$, mm"), span),
        y=Axis(_("Load $R$, kN"), Range(0, 1.05 * in_shear(span.high))),
        curve=sampled(lambda size: min(in_shear(size), in_bearing(size)), span),
        guides=(
            sampled(in_shear, span),
            sampled(in_bearing, span),
            [(equal, 0), (equal, in_shear(equal))],
        ),
        working_point=(d, known.number("rivet_capacity", 1) / 1000),
        notes=(
            Note((0.9 * span.high, in_shear(0.9 * span.high)), Symbol("R_1"), "end"),
            Note((0.3 * equal, in_bearing(0.3 * equal)), Symbol("R_2"), "end"),
            Note((equal, 0), Symbol(_("d_eq"))),
        ),
    )
