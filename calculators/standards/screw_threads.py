"""Threads of screws that move a load: trapezoidal to ISO 2904, or metric."""

from dataclasses import dataclass

from calculators.engine.errors import UnreadableValue
from calculators.engine.inputs import Sizes
from calculators.engine.tables import HandbookTable
from calculators.engine.text import Shown, joined
from calculators.engine.text import message as _
from calculators.engine.typed import read_dimensions, skeleton, tidy
from calculators.resources import read_fixture
from calculators.standards.sources import USUAL_VALUES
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
SCREWS = _TRAPEZOIDAL | {
    name: Screw("metric", t.diameter, t.pitch, t.pitch_diameter) for name, t in THREADS.items()
}


def _read(typed: object) -> str:
    text = skeleton(tidy(typed))
    if text.startswith("m"):
        return read_thread(typed)
    # The Cyrillic Тр folds to tp.
    dimensions = text.startswith(("tr", "tp")) and read_dimensions(text[2:])
    if not dimensions or len(dimensions) > 2:
        raise UnreadableValue(_("Write a thread like Tr40×7 or M12."))
    for name, screw in _TRAPEZOIDAL.items():
        if dimensions == (screw.diameter, screw.pitch)[: len(dimensions)]:
            return name
    raise UnreadableValue(
        _("This thread is not in the table. Type its pitch and pitch diameter instead.")
    )


def _show(name: str) -> Shown:
    screw = SCREWS[name]
    if screw.profile == "metric":
        return show_thread(name)
    return joined("", "Tr", screw.diameter, "×", screw.pitch)


PROFILE_TABLE = HandbookTable.of(
    "thread-profiles",
    _("Thread profiles"),
    USUAL_VALUES,
    (_("Profile"), _("Flank angle $γ$, °")),
    PROFILES,
)
TRAPEZOIDAL_TABLE = HandbookTable.of(
    "trapezoidal-threads",
    _("Trapezoidal threads, ISO 2904"),
    "ISO 2904",
    (_("Thread"), _("$P$, mm"), _("$d_2$, mm")),
    {name: (_show(name), s.pitch, s.pitch_diameter) for name, s in _TRAPEZOIDAL.items()},
)
SCREW_SIZES = Sizes(
    _read,
    _show,
    lambda name: SCREWS[name].diameter,
    tables=(TRAPEZOIDAL_TABLE, *THREAD_SIZES.tables),
)
