"""The sketch of a parallel key, and the chart of its stress against its length."""

from calculators.engine.inputs import Range, Values
from calculators.engine.solution import Check, Solution
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.figures.chart import Axis, Chart, Level, sampled
from calculators.figures.drawing import Drawing, arc
from calculators.figures.known import Known
from calculators.joints.shaft_hub.figures import shafts
from calculators.joints.shaft_hub.figures.keys import dimension_height, draw_key_section
from calculators.joints.shaft_hub.figures.shafts import SHAFT, Y


def sketch(values: Values) -> Drawing:
    known = Known(values)
    title = _("A parallel key in section, and on its shaft from above")
    drawing = known.sheet(title, shafts.HEIGHT, shafts.CAPTION)
    key = draw_key_section(drawing, known, height=0.19, depth=0.115)
    dimension_height(drawing, key)

    d, ends = known.number("shaft_diameter", 40), known.option("ends", "round")
    view = shafts.SideView(drawing, shafts.drawn_length(known.number("length", 1.3 * d), d))
    view.draw_shaft()
    view.diameter(SHAFT, Symbol("d"))
    radius = key.width / 2
    start = view.left + radius * (ends != "square")
    end = view.right - radius * (ends == "round")
    left = [(start, Y + radius), (start, Y - radius)]
    right = [(end, Y - radius), (end, Y + radius)]
    left = left if ends == "square" else arc((start, Y), radius, 90, 270)
    right = arc((end, Y), radius, -90, 90) if ends == "round" else right
    drawing.polygon([*left, *right], "bar")
    view.draw_axis()
    drawing.horizontal_dimension((view.left, Y), (view.right, Y), Y + SHAFT + 30, Symbol("l"))
    if ends != "square":
        top = Y - radius
        drawing.horizontal_dimension((start, top), (end, top), Y - SHAFT - 18, Symbol(_("l_w")))
    return drawing


def chart(solution: Solution) -> Chart:
    known, check = Known(solution.results), solution.steps["bearing_strength"]
    assert isinstance(check, Check)
    allowable, stress = check.condition.capacity.evaluate(), known.number("bearing_stress", 0)
    length = known.number("length", 0)
    working = known.number("working_length", length)
    lost = length - working
    shortest, longest = sorted((working, working * stress / allowable))
    span = Range(lost + shortest / 2, max(lost + 2 * longest, 1.1 * length))
    curve = sampled(lambda x: stress * working / max(x - lost, shortest / 2), span)
    return Chart(
        title=_("Bearing stress against the length of the key"),
        caption=_("The key holds where the curve is under the allowable stress."),
        x=Axis(_("$l$, mm"), span),
        y=Axis(_("$σ_b$, MPa"), Range(0, 2.1 * max(stress, allowable))),
        curve=curve,
        working_point=(length, stress),
        levels=[Level(allowable, Symbol(_("[σ_b]")), chosen=True)],
    )
