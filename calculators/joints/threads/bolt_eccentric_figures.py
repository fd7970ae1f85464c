"""The sketch and the chart of a hook-head bolt."""

from calculators.engine.inputs import Range, Values
from calculators.engine.solution import Solution
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import MM, NEWTON
from calculators.figures.chart import Axis, Chart, Level, sampled
from calculators.figures.drawing import (
    Drawing,
)
from calculators.figures.fasteners import (
    drilled_plate,
    hexagon_from_side,
    threaded_end,
)
from calculators.figures.known import Known, clamp
from calculators.joints.threads.shared_figures import (
    drawn_width,
    thread_label,
)
from calculators.joints.threads.thread_steps import core_by
from calculators.standards.threads import THREADS

_AXIS, _TOP, _BOTTOM = 260, 96, 166


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {"load": ("F", NEWTON), "eccentricity": ("e", MM)}
    drawing = known.sheet(_("A hook-head bolt"), 246, caption)
    width, thread = drawn_width(known), known.option("thread", "M20")
    radius = width / 2
    e = known.number("eccentricity", 10)
    # The head bears beyond the hole, so a small arm is drawn larger than it is.
    arm = clamp(width * e / THREADS[thread].diameter, radius + 24, 110) if e else 0
    middle = (_TOP + _BOTTOM) / 2
    drilled_plate(drawing, (150, _TOP, 420, middle), _AXIS, width + 10, -1)
    drilled_plate(drawing, (150, middle, 420, _BOTTOM), _AXIS, width + 10, 1)

    end, toe = _BOTTOM + 1.15 * width, _AXIS + max(arm + 19, radius + 22)
    head = [(_AXIS - radius, _TOP - 28), (toe, _TOP - 28), (toe, _TOP), (_AXIS + radius, _TOP)]
    drawing.polygon([*head, (_AXIS + radius, _BOTTOM - 16), (_AXIS - radius, _BOTTOM - 16)])
    threaded_end(drawing, _AXIS, _BOTTOM - 16, end, width)
    hexagon_from_side(drawing, _AXIS, _BOTTOM, _BOTTOM + 0.8 * width, width)
    drawing.line((_AXIS, _TOP - 36), (_AXIS, end + 8), pen="centre")
    drawing.width_dimension(
        (_AXIS - radius, end), (_AXIS + radius, end), end + 24, thread_label(known)
    )
    drawing.force((_AXIS + arm, _TOP), (_AXIS + arm, _TOP - 56))
    drawing.label((_AXIS + arm + 10, _TOP - 36), Symbol("F"), "start", accent=True)
    drawing.horizontal_dimension((_AXIS, _TOP - 36), (_AXIS + arm, _TOP - 56), 24, Symbol("e"))
    return drawing


def chart(solution: Solution) -> Chart:
    results, e = solution.results, float(solution.inputs["eccentricity"])
    known, tension = Known.of(solution), float(results["tensile_stress"])
    d1 = core_by(known.option("thread"), known.option("stress_area")).value
    allowable = known.number("allowable_stress", 0)
    span = Range(0, 1.25 * max(e, d1 / 2))
    curve = sampled(lambda x: tension * (1.3 + 8 * x / d1), span)
    return Chart(
        title=_("Stress against eccentricity"),
        caption=_("The dot is this bolt. At $e$ = 0 only tension and torsion remain."),
        x=Axis(_("$e$, mm"), span),
        y=Axis(_("$σ_e$, MPa"), Range(0, 1.08 * max(curve[-1][1], allowable))),
        curve=curve,
        working_point=(e, float(results["equivalent_stress"])),
        levels=[Level(allowable, Symbol(_("[σ_t]")), chosen=True)],
    )
