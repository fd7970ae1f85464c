"""The sketch and the chart of a friction-held bolted joint."""

import math

from calculators.engine.inputs import Range, Values
from calculators.engine.solution import Solution
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, NEWTON
from calculators.figures.chart import Axis, Chart, Level
from calculators.figures.drawing import Drawing
from calculators.figures.fasteners import bolt_from_side
from calculators.figures.known import Known
from calculators.joints.threads.bearing_housing_figures import draw_housing
from calculators.joints.threads.shared_figures import (
    AXIS,
    BOTTOM,
    TOP,
    draw_plan,
    draw_plates,
    drawn_width,
    thread_label,
)
from calculators.joints.threads.thread_core import core_rule, core_size
from calculators.standards.friction import FRICTION
from calculators.standards.threads import SERIES, show_thread


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {"load": ("Q", NEWTON), "bolt_count": ("z", COUNT), "interfaces": ("i", COUNT)}
    if known.option("drawn_as") == "housing":
        drawing = known.sheet(_("A bearing housing bolted to its frame"), 250, caption)
        draw_housing(drawing, known)
        return drawing
    title = _("Section and plan of a joint with bolts in clearance holes")
    drawing = known.sheet(title, 226, caption)
    width = drawn_width(known)
    draw_plates(drawing, known.number("interfaces", 1), width + 12, "Q")
    bolt_from_side(drawing, AXIS, TOP, BOTTOM, width, thread_label(known))
    # The preload, as the pull in the shank.
    middle = (TOP + BOTTOM) / 2
    for away in (-1, 1):
        drawing.force((AXIS, middle + away * 4), (AXIS, middle + away * 38))
    drawing.line((AXIS + 3, TOP + 24), (AXIS + 62, TOP - 22), pen="thin")
    drawing.label((AXIS + 66, TOP - 20), Symbol("F_0"), "start", accent=True)
    draw_plan(drawing, known.number("bolt_count", 4))
    return drawing


def chart(solution: Solution) -> Chart:
    inputs, results = solution.inputs, solution.results
    friction, diameter = float(inputs["friction"]), float(results["design_diameter"])
    usual = FRICTION[str(inputs["surfaces"])]
    span = Range(0.6 * min(friction, usual.low), 1.3 * max(friction, usual.high))
    samples = (span.low * (span.high / span.low) ** (step / 48) for step in range(49))
    # The diameter goes as one over the root of the friction.
    curve = [(f, diameter * math.sqrt(friction / f)) for f in samples]

    rule, chosen = core_rule(inputs), str(results["thread"])
    threads = dict.fromkeys([*SERIES[str(inputs["series"])], chosen])
    levels = [Level(core_size(t, rule), show_thread(t), chosen=t == chosen) for t in threads]
    in_view = (curve[0][1], curve[-1][1], core_size(chosen, rule))
    return Chart(
        title=_("Required diameter against friction"),
        caption=_(
            "A thread is enough where the curve lies below its line. The dot is this joint, "
            "and the band is the handbook’s range of $f$."
        ),
        x=Axis(_("Friction $f$"), span),
        y=Axis(_("$d_p$, mm"), Range(0.92 * min(in_view), 1.05 * max(in_view))),
        curve=curve,
        working_point=(friction, diameter),
        levels=levels,
        usual_x=usual,
    )
