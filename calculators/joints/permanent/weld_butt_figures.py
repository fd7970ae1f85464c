"""The section and the plan of a butt weld."""

import math

from calculators.engine.inputs import Range, Values
from calculators.engine.solution import Solution
from calculators.engine.text import Symbol, message_in
from calculators.engine.text import message as _
from calculators.engine.units import DEGREE, MM, NEWTON
from calculators.figures.chart import Axis, Chart, Level, sampled
from calculators.figures.drawing import (
    Drawing,
    arc,
    rectangle,
)
from calculators.figures.known import Known, clamp
from calculators.joints.permanent.shared_figures import LEFT, MIDDLE, RIGHT

_TOP, _PLAN = 30, 150


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {
        "load": ("F", NEWTON),
        "thickness": ("s", MM),
        "width": ("b", MM),
        "angle": ("β", DEGREE),
    }
    caption |= {} if "angle" in values else {"length": ("l", MM)}
    drawing = known.sheet(_("Section and plan of a butt weld"), 216, caption)
    thickness = known.number("thickness", 8)
    bottom = _TOP + clamp(2.5 * thickness, 12, 40)
    groove = 4 + (bottom - _TOP) / 2
    drawing.section(
        [(LEFT, _TOP), (MIDDLE - groove, _TOP), (MIDDLE - 3, bottom), (LEFT, bottom)], -1
    )
    drawing.section(
        [(RIGHT, _TOP), (MIDDLE + groove, _TOP), (MIDDLE + 3, bottom), (RIGHT, bottom)], 1
    )
    crown = sampled(
        lambda x: _TOP - 5 * (1 - ((x - MIDDLE) / groove) ** 2),
        Range(MIDDLE - groove, MIDDLE + groove),
    )
    drawing.polygon([*crown[::6], (MIDDLE + 3, bottom), (MIDDLE - 3, bottom)], "head")
    drawing.vertical_dimension((RIGHT, _TOP), (RIGHT, bottom), RIGHT + 22, Symbol("s"))

    across = known.number("width", known.number("length", known.number("required_length", 140)))
    half = clamp(across / 3, 22, 60)
    drawing.polygon(rectangle(LEFT, _PLAN - half, RIGHT, _PLAN + half))
    drawing.pull_apart((LEFT, _PLAN), (RIGHT, _PLAN))
    if known.option("weld_kind") == "slanting":
        _draw_slant(drawing, half, clamp(known.number("angle", 45), 22, 90))
        return drawing
    drawing.line((MIDDLE, _PLAN - half), (MIDDLE, _PLAN + half), pen="seam")
    drawing.vertical_dimension(
        (MIDDLE, _PLAN - half), (MIDDLE, _PLAN + half), MIDDLE + 40, Symbol("l")
    )
    return drawing


def _draw_slant(drawing: Drawing, half: float, angle: float) -> None:
    run, top, bottom = half / math.tan(math.radians(angle)), _PLAN - half, _PLAN + half
    foot = (MIDDLE - run, bottom)
    drawing.line(foot, (MIDDLE + run, top), pen="seam")
    drawing.line(*arc(foot, 36, -angle, 0), pen="thin")
    drawing.label((foot[0] + 46, bottom - 5), Symbol("β"), "start")
    drawing.leader(
        (MIDDLE + run / 2, _PLAN - half / 2), (MIDDLE + run / 2 - 34, top + 12), Symbol("l")
    )
    drawing.vertical_dimension((LEFT + 15, top), (LEFT + 15, bottom), LEFT + 16, Symbol("b"))


def chart(solution: Solution) -> Chart | None:
    """Only a slanting weld has one."""
    known = Known.of(solution)
    if "angle" not in known.values:
        return None
    b, s, ends = (known.number(name, 0) for name in ("width", "thickness", "end_allowance"))
    of_the_sheet = (
        known.number("allowable_shear", 1) / known.number("shear_factor", 1) * b * s / 1000
    )
    top = 1.6 * max(of_the_sheet, known.number("load", 0) / 1000)

    def of_the_weld(angle: float) -> float:
        sine, cosine = math.sin(math.radians(angle)), math.cos(math.radians(angle))
        share = max(
            sine / known.number("allowable_stress", 1), cosine / known.number("allowable_shear", 1)
        )
        return clamp((b / sine - ends) * s / share / 1000, 0, top)

    span = Range(min(30, known.number("angle", 30)), 90)
    return Chart(
        title=_("Allowable load against the angle of the weld"),
        caption=_(
            "The curve is the weld and the line is the sheet. The load, a dot, must be under both."
        ),
        x=Axis(_("Angle $β$, °"), span),
        y=Axis(_("Load $F$, kN"), Range(0, top)),
        curve=sampled(of_the_weld, span),
        levels=(Level(of_the_sheet, message_in("metal", "sheet")),),
        working_point=(known.number("angle", 90), known.number("load", 0) / 1000),
    )
