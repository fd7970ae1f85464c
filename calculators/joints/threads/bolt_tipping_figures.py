"""The sketch of a bracket that tips about its edge, with the load on each row of bolts."""

from calculators.engine.inputs import Values
from calculators.engine.rows import rows_of
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import NEWTON, NEWTON_METRE
from calculators.figures.drawing import Drawing
from calculators.figures.known import Known
from calculators.joints.threads.bolt_bracket_side import ARM, draw_bracket

_WALL, _TOP, _EDGE, _FARTHEST = 186, 28, 218, 50
_DIAGRAM, _LONGEST = 420, 84
_MOST_ROWS_DRAWN = 12


def sketch(values: Values) -> Drawing:
    known = Known(values)
    loads = {"moment": ("M", NEWTON_METRE), "load": ("F", NEWTON), "shear_force": ("Q", NEWTON)}
    caption = {name: shown for name, shown in loads.items() if known.number(name, 0)}
    drawing = known.sheet(_("A bracket that tips about its lower edge"), 250, caption)
    distances = sorted({row[0] for row in rows_of(values.get("rows", "1 2; 3 2; 5 2"))})
    shares = [x / (distances[-1] or 1) for x in distances[-_MOST_ROWS_DRAWN:]]
    heights = [_EDGE - share * (_EDGE - _FARTHEST) for share in shares]
    draw_bracket(drawing, _WALL, _TOP, _EDGE, heights)

    drawing.circle((_WALL, _EDGE), 4, "force-head")
    drawing.leader((_WALL, _EDGE), (_WALL + 34, _EDGE + 20), _("tipping edge"))
    behind = _WALL - 40
    drawing.vertical_dimension((behind, heights[-1]), (_WALL, _EDGE), 62, Symbol("l_max"))
    if len(heights) > 1 and shares[-2] > 0.1:
        drawing.vertical_dimension((behind, heights[-2]), (_WALL, _EDGE), 112, Symbol("l_i"))
    _draw_loads(drawing, known)

    # The pull is the same on every bolt, and the moment's part grows from the edge.
    pull = known.number("load", 0) / known.number("bolt_count", 1)
    even = pull / known.number("bolt_load", 1) if "bolt_load" in values else 0
    ends = [_DIAGRAM + _LONGEST * (even + (1 - even) * share) for share in (0, *shares)]
    outline = [(_DIAGRAM, _EDGE), (ends[0], _EDGE), (ends[-1], heights[-1])]
    drawing.line(*outline, pen="thin")
    drawing.line((_DIAGRAM, _TOP), (_DIAGRAM, _EDGE))
    for y, end in zip(heights, ends[1:], strict=True):
        if end > _DIAGRAM + 2:
            drawing.arrow((_DIAGRAM, y), (end, y), bold=y == heights[-1])
    drawing.label((_DIAGRAM + _LONGEST / 2, heights[-1] - 10), Symbol(_("F_b")))
    return drawing


def _draw_loads(drawing: Drawing, known: Known) -> None:
    tip, middle = _WALL + ARM, (_TOP + _EDGE) / 2
    if known.number("moment", 1):
        drawing.moment((tip - 6, middle - 34), 34, anticlockwise=False, sweep=110)
        drawing.label((tip - 6, middle - 78), Symbol("M"), accent=True)
    if known.number("load", 0):
        drawing.named_force((tip, middle), (tip + 56, middle))
    if known.number("shear_force", 0):
        drawing.named_force((tip - 8, middle + 18), (tip - 8, middle + 72), "Q")
