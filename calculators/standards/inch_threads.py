"""Threads with the 55° profile: Whitworth fastening threads, and pipe threads of GOST 6357."""

import re
from dataclasses import dataclass
from fractions import Fraction

from calculators.engine.errors import UnreadableValue
from calculators.engine.numbers import round_half_up
from calculators.engine.tables import HandbookTable
from calculators.engine.text import Shown
from calculators.engine.text import message as _
from calculators.engine.typed import tidy_size
from calculators.standards.sources import gost

INCH = 25.4
# The depth of the profile as a share of the pitch.
DEPTH_AT_55 = 0.640327

# A size in inches, and its turns per inch.
_WHITWORTH = {
    **{"1/4": 20, "5/16": 18, "3/8": 16, "7/16": 14, "1/2": 12, "9/16": 12, "5/8": 11},
    **{"3/4": 10, "7/8": 9, "1": 8, "1 1/8": 7, "1 1/4": 7, "1 1/2": 6, "1 3/4": 5, "2": 4.5},
}
# The size names the pipe's bore, so the thread's own diameter is tabled too.
_PIPE = {
    "1/8": (28, 9.728),
    "1/4": (19, 13.157),
    "3/8": (19, 16.662),
    "1/2": (14, 20.955),
    "5/8": (14, 22.911),
    "3/4": (14, 26.441),
    "1": (11, 33.249),
    "1 1/4": (11, 41.910),
    "1 1/2": (11, 47.803),
    "2": (11, 59.614),
    "2 1/2": (11, 75.184),
    "3": (11, 87.884),
}


@dataclass(frozen=True, slots=True)
class InchThread:
    profile: str
    written: str
    per_inch: float
    diameter: float

    @property
    def pitch(self) -> float:
        return round_half_up(INCH / self.per_inch, 3)

    @property
    def pitch_diameter(self) -> float:
        return round_half_up(self.diameter - DEPTH_AT_55 * INCH / self.per_inch, 3)


def _millimetres(size: str) -> float:
    return round_half_up(INCH * float(sum(map(Fraction, size.split()))), 3)


INCH_THREADS = {
    "W" + size.replace(" ", "-"): InchThread("inch", f"{size}″", per_inch, _millimetres(size))
    for size, per_inch in _WHITWORTH.items()
} | {
    "G" + size.replace(" ", "-"): InchThread("pipe", f"G{size}", *entry)
    for size, entry in _PIPE.items()
}
# Without its space 1 1/4 is 11/4, which is no other size.
_BY_SPELLING = {name.replace("-", ""): name for name in INCH_THREADS}
INCH_SIZE = r"[GW](?:[0-9]-?)?[0-9]{1,2}(?:[/⁄][0-9]{1,2})?(?:\"|'')?|[0-9][-0-9/⁄]{0,6}(?:\"|'')"


def is_in_inches(typed: object) -> bool:
    return bool(re.fullmatch(INCH_SIZE, tidy_size(typed).replace(" ", ""), re.IGNORECASE))


def read_inch_thread(typed: object) -> str:
    text = re.sub("[ \"'-]", "", tidy_size(typed)).replace("⁄", "/").upper()
    spelling = text if text.startswith(("G", "W")) else f"W{text}"
    if spelling not in _BY_SPELLING:
        sizes = (t.written for name, t in INCH_THREADS.items() if name[0] == spelling[0])
        raise UnreadableValue(_("The table has these sizes only: {sizes}.", sizes=", ".join(sizes)))
    return _BY_SPELLING[spelling]


def _rows(profile: str) -> dict[str, tuple[Shown, ...]]:
    return {
        name: (t.written, t.diameter, t.per_inch, t.pitch, t.pitch_diameter)
        for name, t in INCH_THREADS.items()
        if t.profile == profile
    }


_HEADINGS = (_("Thread"), _("$d$, mm"), _("Turns per inch"), _("$P$, mm"), _("$d_2$, mm"))
INCH_TABLES = (
    HandbookTable.of("inch-threads", _("Inch threads, 55°"), "BS 84", _HEADINGS, _rows("inch")),
    HandbookTable.of(
        "pipe-threads",
        _("Pipe threads, {standard}", standard=gost("6357")),
        gost("6357"),
        _HEADINGS,
        _rows("pipe"),
        _("The size is the nominal bore of the pipe in inches, not the diameter of the thread."),
    ),
)
