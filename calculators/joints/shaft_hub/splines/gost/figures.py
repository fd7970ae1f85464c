"""The chart of a spline's wear limit against its life."""

from calculators.engine.inputs import Range
from calculators.engine.solution import Solution
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.figures.chart import Axis, Chart, Level, sampled
from calculators.figures.known import Known, clamp


def chart(solution: Solution) -> Chart | None:
    if "allowable_wear" not in solution.steps:
        return None
    known = Known.of(solution)
    life, limit, stress = (known.number(name, 0) for name in ("life", "allowable_wear", "stress"))
    # Far enough to show where the limit meets the pressure, if that is at all near.
    end = clamp(1.2 * known.number("wear_life", life), 2 * life, 15 * life) / 1000
    span = Range(0, end)
    curve = sampled(lambda t: limit * (life / 1000 / t) ** (1 / 3), Range(end / 40, end))
    return Chart(
        title=_("Wear limit against life"),
        caption=_(
            "The longer the life, the lower the allowable pressure. The joint lasts until the "
            "curve comes down to its pressure; the dot is the limit at the life that is asked."
        ),
        x=Axis(_("Life, thousands of hours"), span),
        y=Axis(_("Pressure, MPa"), Range(0, 1.1 * max(curve[0][1], stress))),
        curve=curve,
        working_point=(life / 1000, limit),
        levels=[
            Level(stress, Symbol("σ"), chosen=True),
            Level(known.number("allowable_no_wear", 0), Symbol(_("[σ]_nw"))),
        ],
    )
