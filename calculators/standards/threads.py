"""Metric threads: diameters and pitches by GOST 8724, the other sizes by GOST 24705."""

import re
from dataclasses import dataclass

from calculators.engine.errors import UnreadableValue
from calculators.engine.inputs import Sizes
from calculators.engine.numbers import canonical, round_half_up
from calculators.engine.tables import Citation, HandbookTable, Table
from calculators.engine.text import Shown, joined
from calculators.engine.text import message as _
from calculators.engine.typed import read_dimensions, skeleton, tidy_size
from calculators.resources import read_fixture
from calculators.standards.sources import gost


@dataclass(frozen=True, slots=True)
class Thread:
    designation: str
    diameter: float
    pitch: float
    pitch_diameter: float
    minor_diameter: float
    coarse: bool
    choice: int
    # Of the hexagon and of the clearance hole; None for a rare size.
    across_flats: float | None
    hole: float | None

    @property
    def root_diameter(self) -> float:
        return round_half_up(self.diameter - 1.226869 * self.pitch, 3)


def _load() -> dict[tuple[float, ...], Thread]:
    """Each thread under (d, P), and a coarse one under (d,) as well."""
    threads: dict[tuple[float, ...], Thread] = {}
    for row in read_fixture("standards/metric_threads.csv"):
        diameter = float(row["d"])
        for pitch in map(float, [row["pitch"], *row["fine_pitches"].split()]):
            coarse = pitch == float(row["pitch"])
            written = (diameter,) if coarse else (diameter, pitch)
            threads[written] = threads[diameter, pitch] = Thread(
                designation="M" + "x".join(map(canonical, written)),
                diameter=diameter,
                pitch=pitch,
                pitch_diameter=round_half_up(diameter - 0.649519 * pitch, 3),
                minor_diameter=round_half_up(diameter - 1.082532 * pitch, 3),
                coarse=coarse,
                choice=int(row["choice"]),
                across_flats=float(row["across_flats"] or 0) or None,
                hole=float(row["hole"] or 0) or None,
            )
    return threads


_BY_DIMENSIONS = _load()
THREADS = {thread.designation: thread for thread in _BY_DIMENSIONS.values()}

_COARSE = [thread for thread in THREADS.values() if thread.coarse]
_LAB_DIAMETERS = (5, 6, 7, 8, 9, 10, 11, 12, 16, 20, 24, 30, 36, 42, 48, 56, 64)
SERIES = {
    "first": tuple(thread.designation for thread in _COARSE if thread.choice == 1),
    "second": tuple(thread.designation for thread in _COARSE if thread.choice <= 2),
    "lab": tuple(thread.designation for thread in _COARSE if thread.diameter in _LAB_DIAMETERS),
}
SERIES_LABELS = {
    "first": _("first choice only"),
    "second": _("first and second choice"),
    "lab": _("the lab sheet’s list"),
}


_HAND_AND_FIELD = r" ?-? ?lh| ?[- ] ?(?:[3-9][d-h]){1,2}(?:/(?:[3-9][d-h]){1,2})?"
_BOLT_LENGTH = r" ?[x*] ?(?:[89]|[1-9][0-9]{1,2})(?:\.[0-9][0-9.]+)?$"


def read_thread(typed: object) -> str:
    text, fields = re.subn(_HAND_AND_FIELD, "", skeleton(tidy_size(typed)))
    # In M12×125 alone, a comma may have been lost.
    if fields or re.search("(?i)болт|винт|шпильк|bolt|screw|stud", str(typed)):
        text = re.sub(_BOLT_LENGTH, "", text)
    dimensions = read_dimensions(text, prefix="M")
    if not dimensions or len(dimensions) > 2:
        raise UnreadableValue(_("Write a thread like M12, or M12×1.25 for a fine pitch."))
    if dimensions in _BY_DIMENSIONS:
        return _BY_DIMENSIONS[dimensions].designation
    diameter = dimensions[0]
    if pitches := [thread.pitch for thread in THREADS.values() if thread.diameter == diameter]:
        raise UnreadableValue(
            _(
                "M{diameter} comes with these pitches only: {pitches}.",
                diameter=diameter,
                pitches=joined("; ", *pitches),
            )
        )
    raise UnreadableValue(
        _(
            "M{diameter} is not in the table of standard threads, {first}…{last}.",
            diameter=diameter,
            first=show_thread(_COARSE[0].designation),
            last=show_thread(_COARSE[-1].designation),
        )
    )


def show_thread(designation: str) -> Shown:
    thread = THREADS[designation]
    size = thread.diameter if thread.coarse else joined("×", thread.diameter, thread.pitch)
    return joined("", "M", size)


def _cells(t: Thread) -> tuple[Shown, ...]:
    return show_thread(t.designation), t.pitch, t.pitch_diameter, t.minor_diameter, t.choice


_HEADINGS = (_("Thread"), _("$P$, mm"), _("$d_2$, mm"), _("$d_1$, mm"), _("Choice"))
_SOURCE = joined("; ", gost("8724"), gost("24705"))
_DIAMETERS = _("$P$ is the pitch, $d_2$ the pitch diameter and $d_1$ the minor diameter.")
_ESTIMATES = _(
    "Without a table, in mm: $d_1$ is about 0.77 times $d$ to the power 1.04, and $d$ about 1.29 "
    "times $d_1$ to the power 0.96."
)
_COARSE_TABLE = HandbookTable.of(
    "metric-threads",
    _("Metric coarse threads, {standard}", standard=gost("8724")),
    _SOURCE,
    (*_HEADINGS, _("Lab sheet")),
    {t.designation: (*_cells(t), "✓" * (t.designation in SERIES["lab"])) for t in _COARSE},
    joined(" ", _DIAMETERS, _ESTIMATES),
)
_FINE_TABLE = HandbookTable.of(
    "fine-threads",
    _("Metric fine threads, {standard}", standard=gost("8724")),
    _SOURCE,
    _HEADINGS,
    {name: _cells(thread) for name, thread in THREADS.items() if not thread.coarse},
    _DIAMETERS,
)
THREAD_SIZES = Sizes(
    read_thread,
    show_thread,
    lambda designation: THREADS[designation].diameter,
    tables=(_COARSE_TABLE, _FINE_TABLE),
    series=SERIES["second"],
)
THREAD_TABLE = _COARSE_TABLE.only(0, 1, 2, 3, 4)
# The handbook's own headings cannot be reworded: lecturers' problems name columns by them.
LAB_THREAD_TABLE = Table(_COARSE_TABLE.title, (*_HEADINGS, _("In the list")), _COARSE_TABLE.rows)
HEXAGON_TABLE = HandbookTable.of(
    "hexagons",
    _("Hexagons and clearance holes, ISO 4014:2011 and ISO 273:1979"),
    "ISO 4014:2011; ISO 273:1979",
    (_("Thread"), _("Across flats $S$, mm"), _("Hole $d_0$, mm")),
    {
        t.designation: (show_thread(t.designation), t.across_flats or "—", t.hole or "—")
        for t in _COARSE
        if t.across_flats or t.hole
    },
)


def cite_thread(designation: str) -> Citation:
    return (_COARSE_TABLE if THREADS[designation].coarse else _FINE_TABLE).cite(designation)


def cite_hexagon(designation: str) -> Citation:
    """A fine thread has the hexagon of the coarse one."""
    return HEXAGON_TABLE.cite(_BY_DIMENSIONS[THREADS[designation].diameter,].designation)
