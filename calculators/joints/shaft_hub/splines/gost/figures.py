"""The chart of a spline's wear limit against its life."""

from calculators.engine.inputs import Range
from calculators.engine.solution import Solution
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.figures.chart import Axis, Chart, Level, sampled
from calculators.figures.known import Known, clamp
from calculators.joints.shaft_hub.splines.gost.cycles import MEASURES


def chart(solution: Solution) -> Chart | None:
    if "allowable_wear" not in solution.steps:
        return None
    known = Known.of(solution)
    name, measure = next(pair for pair in MEASURES.items() if pair[0] in known.values)
    life = known.number(name, 0) / measure.scale
    limit, stress = known.number("allowable_wear", 0), known.number("stress", 0)
    # Far enough to show where the limit meets the pressure, if that is at all near.
    end = clamp(1.2 * known.number(measure.limit, 0) / measure.scale, 2 * life, 15 * life)
    span = Range(0, end)
    curve = sampled(lambda t: limit * (life / t) ** (1 / 3), Range(end / 40, end))
    return Chart(
        title=_("Wear limit against life"),
        caption=_(
            "The longer the life, the lower the allowable pressure. The joint lasts until the "
            "curve comes down to its pressure; the dot is the limit at the life that is asked."
        ),
        x=Axis(measure.axis, span),
        y=Axis(_("Pressure, MPa"), Range(0, 1.1 * max(curve[0][1], stress))),
        curve=curve,
        working_point=(life, limit),
        levels=[
            Level(stress, Symbol("σ"), chosen=True),
            Level(known.number("allowable_no_wear", 0), Symbol(_("[σ_nw]"))),
        ],
    )
