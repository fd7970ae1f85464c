"""The sketch of the turns of a bolt in its nut."""

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import MM, NEWTON
from calculators.figures.drawing import (
    Drawing,
    about_vertical,
)
from calculators.figures.known import Known, clamp
from calculators.joints.threads.shared_figures import (
    thread_label,
)
from calculators.standards.threads import THREADS

_AXIS, _TOP, _HEIGHT, _CORE = 280, 52, 104, 46


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {"load": ("F", NEWTON), "nut_height": ("H", MM)}
    drawing = known.sheet(_("The turns of a bolt and its nut in section"), 246, caption)
    pitch = THREADS[known.option("thread", "M16")].pitch
    turns = round(clamp(known.number("nut_height", 6 * pitch) / pitch, 3, 7))
    step, bottom = _HEIGHT / turns, _TOP + _HEIGHT
    crest = _CORE + min(0.62 * step, 15)
    teeth = [
        (crest if half % 2 else _CORE, _TOP + half * step / 2) for half in range(2 * turns + 1)
    ]

    drawing.section(about_vertical(_AXIS, [(_CORE, _TOP - 8), *teeth, (_CORE, bottom + 44)]), -1)
    for side in (-1, 1):
        nut = [*teeth, (124, bottom), (124, _TOP)]
        drawing.section([(_AXIS + side * x, y) for x, y in nut], 1)
        drawing.force((_AXIS + side * 96, bottom + 40), (_AXIS + side * 96, bottom))
        for radius in (_CORE, crest):
            drawing.line(
                (_AXIS + side * radius, _TOP), (_AXIS + side * radius, bottom), pen="curve"
            )
    drawing.line((_AXIS, _TOP - 14), (_AXIS, bottom + 44), pen="centre")
    drawing.named_force((_AXIS, bottom + 44), (_AXIS, bottom + 88))
    drawing.vertical_dimension((_AXIS + 124, _TOP), (_AXIS + 124, bottom), _AXIS + 146, Symbol("H"))
    drawing.horizontal_dimension(
        (_AXIS - crest, _TOP), (_AXIS + crest, _TOP), 26, thread_label(known)
    )
    drawing.leader((_AXIS - crest, _TOP + 16), (_AXIS - 140, _TOP - 8), Symbol(_("τ_n")))
    drawing.leader((_AXIS - _CORE, bottom - 30), (_AXIS - 140, bottom - 10), Symbol(_("τ_b")))
    return drawing
