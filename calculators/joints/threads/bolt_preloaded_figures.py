"""The sketch of a vessel's cover, and the diagram of its joint."""

from calculators.engine.inputs import Range, Values
from calculators.engine.rows import rows_of
from calculators.engine.solution import Solution
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, MPA, NEWTON
from calculators.figures.chart import Axis, Chart, Level, Note
from calculators.figures.drawing import (
    Drawing,
    rectangle,
)
from calculators.figures.fasteners import (
    bolt_from_side,
)
from calculators.figures.known import Known, clamp
from calculators.joints.threads.shared_figures import (
    drawn_width,
    thread_label,
)

_MIDDLE, _TOP, _JOINT, _UNDER, _END = 280, 66, 94, 124, 200


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {"pressure": ("p", MPA), "inner_diameter": ("D", MM), "bolt_count": ("z", COUNT)}
    title = _("The bolted cover of a vessel")
    drawing = known.sheet(
        title, 206, caption if "pressure" in values else {"bolt_load": ("F", NEWTON)}
    )
    bore = clamp(70 + known.number("inner_diameter", 300) / 8, 80, 140)
    width = 0.55 * drawn_width(known)
    bolt, hole = bore + 54, width / 2 + 3
    rim = bolt + 32
    layers = rows_of(values["layers"]) if "layers" in values else []
    has_gasket = known.option("gasket") == "soft" or len(layers) > 2

    drawing.polygon(rectangle(_MIDDLE - rim, _TOP, _MIDDLE + rim, _UNDER))
    drawing.section(rectangle(_MIDDLE - bolt + hole, _TOP, _MIDDLE + bolt - hole, _JOINT), 1)
    wall = [
        (bore, _JOINT),
        (bolt - hole, _JOINT),
        (bolt - hole, _UNDER),
        (bore + 16, _UNDER),
        (bore + 16, _END),
        (bore, _END),
    ]
    drawing.polygon(rectangle(_MIDDLE - bore, _JOINT, _MIDDLE + bore, _END))
    for side in (-1, 1):
        drawing.section([(_MIDDLE + side * x, y) for x, y in wall], -1)
        near, far = _MIDDLE + side * (bolt + hole), _MIDDLE + side * rim
        drawing.section(rectangle(near, _TOP, far, _JOINT), 1)
        drawing.section(rectangle(near, _JOINT, far, _UNDER), -1)
        if has_gasket:
            for inner, outer in ((bore, bolt - hole), (bolt + hole, rim)):
                ends = (_MIDDLE + side * inner, _MIDDLE + side * outer)
                drawing.polygon(rectangle(ends[0], _JOINT - 2, ends[1], _JOINT + 2), "head")
        bolt_from_side(drawing, _MIDDLE + side * bolt, _TOP, _UNDER, width)
    drawing.line((_MIDDLE, _TOP - 12), (_MIDDLE, _JOINT + 56), pen="centre")

    for place in (-0.8, -0.4, 0.4, 0.8):
        drawing.force((_MIDDLE + place * bore, _JOINT + 40), (_MIDDLE + place * bore, _JOINT + 2))
    drawing.label((_MIDDLE + 0.6 * bore, _JOINT + 34), Symbol("p"), accent=True)
    drawing.horizontal_dimension((_MIDDLE - bore, 184), (_MIDDLE + bore, 184), 184, Symbol("D"))
    drawing.named_force((_MIDDLE - bolt, _TOP - 20), (_MIDDLE - bolt, 4))
    drawing.leader(
        (_MIDDLE + bolt, _TOP - 6), (_MIDDLE + bolt + 18, _TOP - 38), thread_label(known)
    )
    if layers:
        edge = _MIDDLE + rim
        drawing.vertical_dimension((edge, _TOP), (edge, _UNDER), edge + 16, Symbol("l"))
    return drawing


def chart(solution: Solution) -> Chart:
    known = Known.of(solution)
    chi = known.number("load_share", 0)
    preload, on_bolt, outside = (
        known.number(name, 0) / 1000 for name in ("preload", "total_load", "bolt_load")
    )
    # In units of the bolt's stretch under the preload, which leaves only χ to set the slopes.
    stretch, released = on_bolt / preload, 1 / (1 - chi)
    left_on_joint = on_bolt - outside
    return Chart(
        title=_("Diagram of the joint"),
        caption=_(
            "The rising line is the bolt and the falling one the parts. The outside load $F$ is "
            "the dashed gap between them; the joint opens where the parts’ line reaches zero."
        ),
        x=Axis(_("Deformation, in stretches of the bolt under $F_0$"), Range(0, 1.15 * released)),
        y=Axis(_("Force, kN"), Range(0, 1.15 * preload * released)),
        curve=[(0, 0), (released, preload * released)],
        working_point=(stretch, on_bolt),
        other_curves=[[(1, preload), (released, 0)]],
        guides=[[(stretch, on_bolt), (stretch, left_on_joint)]],
        levels=[Level(on_bolt, Symbol(_("F_b"))), Level(preload, Symbol("F_0"))],
        notes=[Note((stretch, on_bolt - 0.6 * outside), Symbol("F"))],
    )
