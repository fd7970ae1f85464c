"""Standard threads of every profile: metric, inch, pipe, trapezoidal and buttress."""

import math
from dataclasses import dataclass, replace

from calculators.engine.errors import UnreadableValue
from calculators.engine.inputs import Sizes
from calculators.engine.numbers import round_half_up
from calculators.engine.tables import HandbookTable
from calculators.engine.text import Shown, Symbol, joined
from calculators.engine.text import message as _
from calculators.engine.typed import read_dimensions, skeleton, tidy_size
from calculators.resources import read_fixture
from calculators.standards.inch_threads import (
    INCH_TABLES,
    INCH_THREADS,
    is_in_inches,
    read_inch_thread,
)
from calculators.standards.sources import USUAL_VALUES, gost
from calculators.standards.threads import THREAD_SIZES, THREADS, read_thread, show_thread

# The label of each profile, and the angle of its loaded flank in degrees.
PROFILES = {
    "square": (_("square"), 0),
    "buttress": (_("buttress"), 3),
    "trapezoidal": (_("trapezoidal"), 15),
    "round": (_("round"), 15),
    "inch": (_("inch"), 27.5),
    "pipe": (_("pipe"), 27.5),
    "metric": (_("metric"), 30),
}
FRICTION_RATIOS = {
    name: round_half_up(1 / math.cos(math.radians(flank)), 3)
    for name, (_label, flank) in PROFILES.items()
}


@dataclass(frozen=True, slots=True)
class Screw:
    profile: str
    diameter: float
    pitch: float
    pitch_diameter: float


_TRAPEZOIDAL = {
    f"Tr{row['d']}x{row['pitch']}": Screw(
        "trapezoidal", float(row["d"]), float(row["pitch"]), float(row["d2"])
    )
    for row in read_fixture("standards/trapezoidal_threads.csv")
}
# From 12 mm up, buttress threads have the diameters and pitches of trapezoidal ones.
_BUTTRESS = {
    f"S{name[2:]}": replace(s, profile="buttress", pitch_diameter=s.diameter - 0.75 * s.pitch)
    for name, s in _TRAPEZOIDAL.items()
    if s.diameter >= 12
}
TRIANGULAR = {
    name: Screw("metric", t.diameter, t.pitch, t.pitch_diameter) for name, t in THREADS.items()
} | {
    name: Screw(t.profile, t.diameter, t.pitch, t.pitch_diameter)
    for name, t in INCH_THREADS.items()
}
SCREWS = _TRAPEZOIDAL | _BUTTRESS | TRIANGULAR
LETTERS = {"metric": "M", "trapezoidal": "Tr", "buttress": "S"}


def _read_triangular(typed: object) -> str:
    return read_inch_thread(typed) if is_in_inches(typed) else read_thread(typed)


def _read(typed: object) -> str:
    text = skeleton(tidy_size(typed))
    if text.startswith("m") or is_in_inches(typed):
        return _read_triangular(typed)
    # The Cyrillic Тр folds to tp.
    family, letters = (_BUTTRESS, ("s",)) if text.startswith("s") else (_TRAPEZOIDAL, ("tr", "tp"))
    dimensions = text.startswith(letters) and read_dimensions(text[len(letters[0]) :].lstrip(" -"))
    if not dimensions or len(dimensions) > 2:
        raise UnreadableValue(_("Write a thread like Tr40×7, S40×7, G1/2 or M12."))
    for name, screw in family.items():
        if dimensions == (screw.diameter, screw.pitch)[: len(dimensions)]:
            return name
    raise UnreadableValue(
        _("This thread is not in the table. Type its pitch and pitch diameter instead.")
    )


def _show(name: str) -> Shown:
    screw = SCREWS[name]
    if screw.profile == "metric":
        return show_thread(name)
    if name in INCH_THREADS:
        return INCH_THREADS[name].written
    return joined("", LETTERS[screw.profile], screw.diameter, "×", screw.pitch)


PROFILE_TABLE = HandbookTable.of(
    "thread-profiles",
    _("Thread profiles"),
    USUAL_VALUES,
    (_("Profile"), _("Flank angle $γ$, °")),
    PROFILES,
)
FRICTION_RATIO_TABLE = HandbookTable.of(
    "reduced-friction",
    _("Reduced friction in threads"),
    USUAL_VALUES,
    (_("Profile"), Symbol("f′/f")),
    {name: (PROFILES[name][0], ratio) for name, ratio in FRICTION_RATIOS.items()},
    _(
        "An inclined flank wedges, so $f′$ = $f$/cos $γ$. A buttress thread that is loaded on its "
        "30° flank has 1.155."
    ),
)
TRAPEZOIDAL_TABLE = HandbookTable.of(
    "trapezoidal-threads",
    _("Trapezoidal threads, {standard}", standard=gost("24737")),
    gost("24737"),
    (_("Thread"), _("$P$, mm"), _("$d_2$, mm")),
    {name: (_show(name), s.pitch, s.pitch_diameter) for name, s in _TRAPEZOIDAL.items()},
)
_BUTTRESS_TABLE = HandbookTable.of(
    "buttress-threads",
    _("Buttress threads, {standard}", standard=gost("10177")),
    gost("10177"),
    TRAPEZOIDAL_TABLE.columns,
    {name: (_show(name), s.pitch, s.pitch_diameter) for name, s in _BUTTRESS.items()},
)
SCREW_SIZES = Sizes(
    _read,
    _show,
    lambda name: SCREWS[name].diameter,
    tables=(TRAPEZOIDAL_TABLE, *THREAD_SIZES.tables, _BUTTRESS_TABLE, *INCH_TABLES),
)
TRIANGULAR_SIZES = replace(
    SCREW_SIZES, read=_read_triangular, tables=(*THREAD_SIZES.tables, *INCH_TABLES)
)
