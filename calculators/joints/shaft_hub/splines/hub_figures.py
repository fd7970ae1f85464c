"""The sketches of a splined hub, with or without a gear on it."""

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import MM, NEWTON_METRE
from calculators.figures.drawing import Drawing, arc
from calculators.figures.known import Known, clamp
from calculators.joints.shaft_hub.figures import shafts
from calculators.joints.shaft_hub.figures.shafts import MIDDLE, Y
from calculators.joints.shaft_hub.figures.splines import (
    TIPS,
    Profile,
    draw_spline_section,
    draw_spline_side,
)
from calculators.joints.shaft_hub.splines.tooth_figures import DETAIL_HEIGHT, draw_tooth

_HEIGHT = shafts.HEIGHT + DETAIL_HEIGHT
_CAPTION = {"torque": ("T", NEWTON_METRE), "length": ("l", MM)}
# The gear is drawn smaller than the cross-section, to fit the sheet.
_SHAFT, _HUB, _RIM, _HALF_FACE = 34, 54, 88, 17


def hub_sketch(values: Values) -> Drawing:
    known = Known(values)
    drawing = known.sheet(_("A splined shaft in its hub"), _HEIGHT, _CAPTION)
    profile = draw_spline_section(drawing, known)
    shafts.finish_section(drawing)
    length = shafts.drawn_length(known.number("length", profile.outer), profile.outer, TIPS)
    view = shafts.SideView(drawing, length, TIPS)
    view.draw_hub()
    draw_spline_side(drawing, view, profile)
    view.length_below()
    draw_tooth(drawing, known, profile, shafts.HEIGHT)
    return drawing


def gear_sketch(values: Values) -> Drawing:
    known = Known(values)
    if known.option("loading") == "coupling" or known.option("gear_side") == "sleeve":
        return hub_sketch(values)
    caption = {**_CAPTION, "offset": ("e", MM)}
    drawing = known.sheet(_("A gear on a splined shaft"), _HEIGHT, caption)
    profile = draw_spline_section(drawing, known)
    shafts.finish_section(drawing)
    _draw_gear(drawing, known, profile)
    draw_tooth(drawing, known, profile, shafts.HEIGHT)
    return drawing


def _draw_gear(drawing: Drawing, known: Known, profile: Profile) -> None:
    length = known.number("length", 1.3 * profile.outer)
    view = shafts.SideView(drawing, clamp(68 * length / profile.outer, 96, 150), _SHAFT, _HUB)
    share = known.number("offset", 0) / length
    offset = clamp(share * view.length, 14, view.length / 2 - _HALF_FACE) if share else 0
    # The torque comes along the shaft from the left, so the left is its twisted part.
    gear = MIDDLE + (-offset if known.option("gear_side") == "twisted" else offset)
    near, far = gear - _HALF_FACE, gear + _HALF_FACE
    top = [(view.left, _HUB), (near, _HUB), (near, _RIM - 14), (far, _RIM - 14), (far, _HUB)]
    top.append((view.right, _HUB))
    drawing.section([(x, Y - y) for x, y in top] + [(x, Y + y) for x, y in top[::-1]], 1)
    for side in (-1, 1):
        root, tip, pitch = (Y + side * radius for radius in (_RIM - 14, _RIM, _RIM - 6))
        drawing.polygon([(near, root), (near, tip), (far, tip), (far, root)])
        drawing.line((near - 6, pitch), (far + 6, pitch), pen="centre")
    draw_spline_side(drawing, view, profile)

    start = view.ends[0] + 8
    loop = [(start + x / 2.5, Y + y) for x, y in arc((0, 0), _SHAFT + 16, 300, 110)]
    drawing.line(*loop[:-3], pen="force")
    drawing.force(loop[-5], loop[-1])
    drawing.label((start - 26, Y - 10), Symbol("T"), "end", accent=True)
    drawing.named_force((gear, Y - _RIM - 44), (gear, Y - _RIM))
    if known.number("axial_force", 0):
        # At the top, a push towards the gear's side of the hub tilts it the same way as F does.
        is_rightward = (gear >= MIDDLE) == (known.option("moments") == "same")
        side, y = (-1 if is_rightward else 1), Y - _RIM + 6
        edge = gear + side * _HALF_FACE
        drawing.named_force((edge + side * 58, y), (edge, y), "F_a")
    if offset:
        drawing.line((MIDDLE, Y - _SHAFT), (MIDDLE, Y + _SHAFT), pen="centre")
        drawing.line((gear, Y - _RIM), (gear, Y + _RIM), pen="centre")
        left, right = sorted((MIDDLE, gear))
        drawing.horizontal_dimension((left, Y), (right, Y), Y + 20, Symbol("e"))
    ends = (view.left, Y + _HUB), (view.right, Y + _HUB)
    drawing.horizontal_dimension(*ends, Y + _RIM + 30, Symbol("l"))
