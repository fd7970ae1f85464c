"""Parallel keys (GOST 23360), Woodruff keys (GOST 24071) and plain pins (GOST 3128)."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculators.engine.inputs import Range
from calculators.engine.tables import Table
from calculators.engine.text import Text, joined
from calculators.engine.text import message as _
from calculators.engine.units import PLAIN
from calculators.resources import read_fixture
from calculators.standards.size_steps import SHAFT_STEP, SizeStep

PIN_DIAMETERS = tuple(float(row["d"]) for row in read_fixture("standards/pin_diameters.csv"))
KEY_LENGTHS = tuple(float(row["l"]) for row in read_fixture("standards/parallel_key_lengths.csv"))


@dataclass(frozen=True)
class Key:
    shafts: SizeStep
    width: float
    height: float
    shaft_depth: float
    hub_depth: float


@dataclass(frozen=True)
class ParallelKey(Key):
    length_range: Range

    @property
    def lengths(self) -> list[float]:
        return [length for length in KEY_LENGTHS if length in self.length_range]


@dataclass(frozen=True)
class WoodruffKey(Key):
    diameter: float


def _section(row: dict[str, str]) -> tuple[SizeStep, float, float, float, float]:
    shafts = SizeStep(float(row["shaft_over"]), float(row["shaft_to"]))
    return shafts, float(row["b"]), float(row["h"]), float(row["t1"]), float(row["t2"])


PARALLEL_KEYS = tuple(
    ParallelKey(*_section(row), Range(float(row["l_min"]), float(row["l_max"])))
    for row in read_fixture("standards/parallel_keys.csv")
)
WOODRUFF_KEYS = tuple(
    WoodruffKey(*_section(row), float(row["D"]))
    for row in read_fixture("standards/woodruff_keys.csv")
)


def _series(title: Text, heading: Text, sizes: Sequence[float]) -> Table:
    return Table(title, (heading,), [(joined("; ", *sizes),)])


_HEADINGS = (SHAFT_STEP, _("$b$, mm"), _("$h$, mm"), _("$t_1$, mm"))
PARALLEL_KEY_TABLE = Table(
    _("Parallel keys, GOST 23360"),
    (*_HEADINGS, _("$l$, mm")),
    [
        (key.shafts.shown, key.width, key.height, key.shaft_depth, key.length_range.show(PLAIN))
        for key in PARALLEL_KEYS
    ],
)
WOODRUFF_KEY_TABLE = Table(
    _("Woodruff keys, GOST 24071"),
    (*_HEADINGS, _("$D$, mm")),
    [(k.shafts.shown, k.width, k.height, k.shaft_depth, k.diameter) for k in WOODRUFF_KEYS],
)
KEY_LENGTH_TABLE = _series(_("Lengths of parallel keys, GOST 23360"), _("$l$, mm"), KEY_LENGTHS)
PIN_TABLE = _series(_("Diameters of pins, GOST 3128"), _("$d$, mm"), PIN_DIAMETERS)
