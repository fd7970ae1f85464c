"""The sketch of a bolt under a swinging load, and its diagram of limits."""

import math

from calculators.engine.inputs import Range, Values
from calculators.engine.solution import Solution
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import NEWTON, PLAIN
from calculators.figures.chart import Axis, Chart, Note, sampled
from calculators.figures.drawing import (
    Drawing,
)
from calculators.figures.fasteners import (
    bolt_from_side,
    drilled_plate,
)
from calculators.figures.known import Known
from calculators.joints.threads.shared_figures import (
    drawn_width,
    thread_label,
)

_AXIS, _TOP, _BOTTOM = 130, 66, 146
_LEFT, _RIGHT, _ZERO, _PEAK = 320, 500, 186, 40


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {"load": ("F", NEWTON), "preload": ("F_0", NEWTON), "load_share": ("χ", PLAIN)}
    drawing = known.sheet(_("A preloaded bolt, and its load against time"), 226, caption)
    width, middle = drawn_width(known), (_TOP + _BOTTOM) / 2
    drilled_plate(drawing, (30, _TOP, 230, middle), _AXIS, width + 10, -1)
    drilled_plate(drawing, (30, middle, 230, _BOTTOM), _AXIS, width + 10, 1)
    bolt_from_side(drawing, _AXIS, _TOP, _BOTTOM, width, thread_label(known))
    # Half on each side, so that the load is along the bolt and does not pry.
    for x in (44, 216):
        drawing.named_force((x, _TOP), (x, _TOP - 40), "F/2")
        drawing.named_force((x, _BOTTOM), (x, _BOTTOM + 36), "F/2")

    preload = known.number("preload", 2)
    swing = known.number("load_share", 0.25) * known.number("load", preload / 2)
    scale = (_ZERO - _PEAK) / (preload + swing)
    least = _ZERO - scale * preload
    drawing.line((_LEFT, 22), (_LEFT, _ZERO), (_RIGHT + 14, _ZERO), pen="thin")
    drawing.line((_LEFT, least), (_RIGHT, least), pen="level")
    wave = sampled(
        lambda x: least - scale * swing * math.sin(math.pi * (x - _LEFT) / 60) ** 2,
        Range(_LEFT, _RIGHT),
    )
    drawing.line(*wave, pen="curve")
    drawing.label((_LEFT - 8, max(least, _PEAK + 12) + 5), Symbol("F_0"), "end")
    drawing.label((_LEFT + 8, 24), Symbol(_("F_b")), "start")
    drawing.label((_RIGHT + 22, _ZERO + 5), Symbol("t"))
    drawing.vertical_dimension((_RIGHT - 30, _PEAK), (_RIGHT, least), _RIGHT + 14, Symbol("χF"))
    return drawing


def chart(solution: Solution) -> Chart:
    known = Known.of(solution)
    mean, amplitude, strength = (
        known.number(name, 0) for name in ("mean_stress", "amplitude", "yield_strength")
    )
    endurance, K, psi = (
        known.number(name, 0) for name in ("endurance_limit", "concentration", "asymmetry")
    )
    right, top = 1.1 * max(strength, mean), 1.35 * max(endurance / K, amplitude)
    fatigue_end = min(right, endurance / psi) if psi else right
    yield_start = max(strength - top, 0)
    safety = min(known.number("fatigue_safety", 1), known.number("yield_safety", 1))
    return Chart(
        title=_("Diagram of limiting stresses"),
        caption=_(
            "The dot is this bolt. Each safety factor is how many times farther from the origin "
            "its limit lies."
        ),
        x=Axis(_("$σ_m$, MPa"), Range(0, right)),
        y=Axis(_("$σ_a$, MPa"), Range(0, top)),
        curve=[(0, endurance / K), (fatigue_end, (endurance - psi * fatigue_end) / K)],
        working_point=(mean, amplitude),
        other_curves=[[(yield_start, strength - yield_start), (strength, 0)]],
        guides=[[(0, 0), (mean * max(safety, 1), amplitude * max(safety, 1))]],
        notes=[
            Note((0, endurance / K), _("fatigue")),
            Note(
                (max(strength - 0.88 * top, 0.5 * strength), min(0.88 * top, 0.5 * strength)),
                _("yield"),
            ),
        ],
    )
