"""The sketch of the turns of a bolt in its nut."""

from calculators.engine.inputs import Values
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import MM, NEWTON
from calculators.figures.drawing import Drawing, Point, about_vertical
from calculators.figures.known import Known, clamp
from calculators.joints.threads.shared_figures import thread_label
from calculators.standards.threads import THREADS

_AXIS, _TOP, _HEIGHT, _CORE, _NUT = 280, 102, 114, 50, 128


def sketch(values: Values) -> Drawing:
    known = Known(values)
    caption = {"load": ("F", NEWTON), "nut_height": ("H", MM)}
    drawing = known.sheet(_("The turns of a bolt and its nut in section"), 296, caption)
    pitch = THREADS[known.option("thread", "M16")].pitch
    turns = round(clamp(known.number("nut_height", 6 * pitch) / pitch, 3, 4))
    step, bottom = _HEIGHT / turns, _TOP + _HEIGHT
    crest = _CORE + 0.541 * step

    def teeth(first: int, last: int) -> list[Point]:
        corners = ((_CORE, 0), (_CORE, 2), (crest, 7), (crest, 9), (_CORE, 14), (_CORE, 16))
        return [
            (radius, _TOP + step * (turn + sixteenths / 16))
            for turn in range(first, last)
            for radius, sixteenths in corners
        ]

    for side in (-1, 1):
        nut = [*teeth(0, turns), (_NUT, bottom), (_NUT, _TOP)]
        drawing.section([(_AXIS + side * x, y) for x, y in nut], 1)
        drawing.force((_AXIS + side * 100, bottom + 40), (_AXIS + side * 100, bottom))
    # A bolt is not hatched along its axis, which also sets its turns off from the nut's.
    bolt = teeth(-1, turns + 1)
    top, end = bolt[0][1], bolt[-1][1]
    drawing.polygon(about_vertical(_AXIS, bolt))
    for x in (-crest, -_CORE, _CORE, crest):
        drawing.line((_AXIS + x, _TOP), (_AXIS + x, bottom), pen="curve")
    drawing.line((_AXIS, top - 6), (_AXIS, end), pen="centre")
    drawing.named_force((_AXIS, end), (_AXIS, end + 40))
    drawing.vertical_dimension(
        (_AXIS + _NUT, _TOP), (_AXIS + _NUT, bottom), _AXIS + 150, Symbol("H")
    )
    for radius, y, above, text in (
        (crest, top + step / 2, 40, thread_label(known)),
        (_CORE, top, 14, Symbol("d_1")),
    ):
        drawing.horizontal_dimension((_AXIS - radius, y), (_AXIS + radius, y), top - above, text)
    drawing.leader((_AXIS - crest, _TOP + step), (_AXIS - 146, _TOP - 8), Symbol(_("τ_n")))
    drawing.leader((_AXIS - _CORE, bottom - step / 2), (_AXIS - 146, bottom + 10), Symbol(_("τ_b")))
    return drawing
