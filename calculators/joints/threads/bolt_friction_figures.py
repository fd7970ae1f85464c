"""The sketch and the chart of a friction-held bolted joint."""

import math

from calculators.engine.inputs import Range, Values
from calculators.engine.solution import Solution
from calculators.engine.text import Shown, Symbol, joined
from calculators.engine.text import message as _
from calculators.engine.units import NEWTON
from calculators.figures.chart import Axis, Chart, Level
from calculators.figures.drawing import Drawing, rectangle
from calculators.figures.fasteners import bolt_from_above, bolt_from_side
from calculators.joints.threads.thread_core import core_size
from calculators.standards.friction import FRICTION
from calculators.standards.threads import SERIES, THREADS, show_thread

_MOST_PLATES_DRAWN = 6
_MOST_BOLTS_DRAWN = 30
_AXIS, _TOP, _BOTTOM = 172, 62, 152


def sketch(values: Values) -> Drawing:
    drawing = Drawing(560, 236, _("Section and plan of a joint with bolts in clearance holes"))
    _draw_section(drawing, values)
    _draw_plan(drawing, values)
    return drawing


def _draw_section(drawing: Drawing, values: Values) -> None:
    thread = str(values.get("thread", ""))
    width = 22 + 22 * math.sqrt(THREADS[thread].diameter / 68) if thread else 32
    hole = width / 2 + 6
    plates = min(int(values.get("interfaces", 1)) + 1, _MOST_PLATES_DRAWN)
    thickness = (_BOTTOM - _TOP) / plates

    for side, first in ((-1, 0), (1, 1)):
        tops = [_TOP + plate * thickness for plate in range(first, plates, 2)]
        for top in tops:
            bottom = top + thickness
            drawing.polygon(rectangle(_AXIS - hole, top, _AXIS + hole, bottom))
            for near, far in ((side * hole, side * 116), (-side * hole, -side * 88)):
                cut = rectangle(_AXIS + near, top, _AXIS + far, bottom)
                drawing.section(cut, 1 if first else -1)
        end, middles = _AXIS + side * 116, [top + thickness / 2 for top in tops]
        # A fork gathers the plates of one side under their one force.
        for y in middles:
            drawing.line((end, y), (end + side * 9, y), (end + side * 9, middles[0]), pen="force")
        y = sum(middles) / len(middles)
        drawing.force((end + side * 9, y), (end + side * 50, y))
        drawing.label((end + side * 34, y - 11), Symbol("Q"), accent=True)

    size = show_thread(thread) if thread else Symbol("d")
    bolt_from_side(drawing, _AXIS, _TOP, _BOTTOM, width, size)
    x = _AXIS - 66
    for face, away in ((_TOP, -1), (_BOTTOM, 1)):
        drawing.force((x, face + away * 38), (x, face + away))
        drawing.label((x - 8, face + away * 28 + 5), Symbol("F_0"), "end", accent=True)


def _draw_plan(drawing: Drawing, values: Values) -> None:
    left, top, right, bottom = 392, _TOP - 8, 516, _BOTTOM + 16
    drawing.polygon(rectangle(left, top - 8, right + 30, bottom + 8))
    drawing.polygon(rectangle(left - 26, top, right, bottom))

    count = min(int(values.get("bolt_count", 4)), _MOST_BOLTS_DRAWN)
    columns = {3: 3, 8: 4}.get(count, math.ceil(math.sqrt(count)))
    rows = math.ceil(count / columns)
    across, down = (right - left) / columns, (bottom - top) / rows
    for bolt in range(count):
        row, column = divmod(bolt, columns)
        indent = (columns - min(columns, count - row * columns)) / 2
        centre = (left + (indent + column + 0.5) * across, top + (row + 0.5) * down)
        bolt_from_above(drawing, centre, min(17, 0.33 * min(across, down)))

    middle = (left + right) / 2
    if "load" in values:
        load = _equation("Q", NEWTON.stated(float(values["load"])))
        drawing.label((middle, top - 20), load, accent=True)
    counts = (("z", "bolt_count"), ("i", "interfaces"))
    known = (_equation(symbol, values[name]) for symbol, name in counts if name in values)
    drawing.label((middle, bottom + 34), joined(";  ", *known))


def _equation(symbol: str, value: Shown) -> Shown:
    return joined(" = ", Symbol(symbol), value)


def chart(solution: Solution) -> Chart:
    inputs, results = solution.inputs, solution.results
    friction, diameter = float(inputs["friction"]), float(results["design_diameter"])
    usual = FRICTION[str(inputs["surfaces"])]
    span = Range(0.6 * min(friction, usual.low), 1.3 * max(friction, usual.high))
    samples = (span.low * (span.high / span.low) ** (step / 48) for step in range(49))
    # The diameter goes as one over the root of the friction.
    curve = [(f, diameter * math.sqrt(friction / f)) for f in samples]

    rule, chosen = str(inputs["size_rule"]), str(results["thread"])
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
