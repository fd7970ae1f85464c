"""The sketch of a thread's profile and of one turn unwound, and the chart of efficiency."""

import math

from calculators.engine.inputs import Range, Values
from calculators.engine.solution import Solution
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, NEWTON
from calculators.figures.chart import Axis, Chart, Note, sampled
from calculators.figures.drawing import (
    Drawing,
    Point,
    arc,
)
from calculators.figures.known import Known, clamp
from calculators.standards.screw_threads import PROFILES, SCREWS

_PITCH, _CREST, _AXIS = 62, 72, 172
_FOOT, _RUN = (290, 160), 200


def sketch(values: Values) -> Drawing:
    known = Known(values)
    if screw := SCREWS.get(known.option("thread")):
        profile, pitch, d2 = screw.profile, screw.pitch, screw.pitch_diameter
    else:
        profile, pitch, d2 = (
            known.option("profile", "trapezoidal"),
            known.number("pitch", 7),
            known.number("pitch_diameter", 36),
        )
    caption = {
        "load": ("F", NEWTON),
        "pitch_diameter": ("d_2", MM),
        "pitch": ("P", MM),
        "starts": ("n", COUNT),
    }
    drawing = known.sheet(_("The profile of the thread, and one turn unwound"), 200, caption)
    _draw_profile(drawing, profile)
    _draw_slope(drawing, pitch * known.number("starts", 1) / (math.pi * d2))
    return drawing


def _draw_profile(drawing: Drawing, profile: str) -> None:
    loaded = PROFILES[profile][1]
    depth = 0.66 * _PITCH if loaded > 20 or profile == "buttress" else _PITCH / 2
    front, back = (
        depth * math.tan(math.radians(a)) for a in (loaded, 30 if profile == "buttress" else loaded)
    )
    land, root = (_PITCH - front - back) / 2, _CREST + depth
    outline: list[Point] = []
    for x in range(30, 30 + 3 * _PITCH, _PITCH):
        if profile == "round":
            outline += sampled(
                lambda at: _CREST + depth * (1 + math.cos(math.tau * (at - 30) / _PITCH)) / 2,
                Range(x, x + _PITCH),
            )[::4]
        else:
            rise = x + land / 2 + back
            outline += [
                (x, root),
                (x + land / 2, root),
                (rise, _CREST),
                (rise + land, _CREST),
                (rise + land + front, root),
            ]
    right = 30 + 3 * _PITCH
    # The screw is broken off below its axis, so that the axis is not taken for an outline.
    broken = [(right - 3 * _PITCH * i / 24, _AXIS + 16 + 3 * math.sin(i)) for i in range(25)]
    drawing.section([*outline, (right, root), *broken], 1)
    middle = _CREST + depth / 2
    drawing.line((20, middle), (right + 10, middle), pen="centre")
    drawing.line((14, _AXIS), (right + 24, _AXIS), pen="centre")
    if loaded:
        _draw_flank_angle(drawing, (30 + 2.5 * _PITCH + (back + land) / 2, middle), loaded)
    crest = 30 + _PITCH / 2
    drawing.horizontal_dimension(
        (crest, _CREST), (crest + _PITCH, _CREST), _CREST - 22, Symbol("P")
    )
    drawing.vertical_dimension((right, middle), (right, _AXIS), right + 12, Symbol("d_2/2"))


def _draw_flank_angle(drawing: Drawing, on_the_flank: Point, angle: float) -> None:
    (x, y), reach = on_the_flank, 62
    drawing.line((x, y - reach), on_the_flank, pen="thin")
    drawing.line(arc(on_the_flank, reach, -90, -90 - angle)[-1], on_the_flank, pen="thin")
    drawing.line(*arc(on_the_flank, reach - 8, -90, -90 - angle), pen="thin")
    drawing.label((x + 6, y - reach + 12), Symbol("γ"), "start")


def _draw_slope(drawing: Drawing, slope: float) -> None:
    slope = clamp(slope, 0.04, 0.6)
    (x, y), rise = _FOOT, _RUN * slope
    drawing.polygon([_FOOT, (x + _RUN, y), (x + _RUN, y - rise)])
    drawing.horizontal_dimension(_FOOT, (x + _RUN, y), y + 30, Symbol("πd_2"))
    drawing.vertical_dimension((x + _RUN, y - rise), (x + _RUN, y), x + _RUN + 18, Symbol("P_h"))
    drawing.line(*arc(_FOOT, 170, 0, -math.degrees(math.atan(slope))), pen="thin")
    drawing.leader((x + 169, y - 70 * slope), (x + 178, y - rise - 22), Symbol("ψ"))
    left, right, top = x + 84, x + 128, y - 128 * slope - 26
    drawing.polygon([(left, y - 84 * slope), (right, y - 128 * slope), (right, top), (left, top)])
    drawing.named_force((x + 106, top - 46), (x + 106, top))
    drawing.named_force((left - 50, top + 13), (left, top + 13), "F_t")


def chart(solution: Solution) -> Chart:
    psi, phi = (float(solution.results[name]) for name in ("lead_angle", "friction_angle"))

    def tan(degrees: float) -> float:
        return math.tan(math.radians(degrees))

    end = min(max(30, 1.2 * psi), 90 - phi)
    raising = sampled(lambda angle: tan(angle) / tan(angle + phi), Range(0, end))
    driven = (
        sampled(lambda angle: tan(angle - phi) / tan(angle), Range(phi, end)) if phi < end else []
    )
    notes = [Note(raising[36], Symbol("η"), "end")]
    notes += [Note((x, max(y - 0.14, 0)), Symbol("η′")) for x, y in driven[30:31]]
    return Chart(
        title=_("Efficiency against the lead angle"),
        caption=_(
            "$η$ is for raising the load and $η′$ for the load driving the screw. In the band the "
            "screw locks itself."
        ),
        x=Axis(_("$ψ$, °"), Range(0, end)),
        y=Axis(_("Efficiency"), Range(0, 1)),
        curve=raising,
        working_point=(psi, float(solution.results["efficiency"])),
        other_curves=[driven] if driven else [],
        usual_x=Range(0, min(phi, end)),
        notes=notes,
    )
