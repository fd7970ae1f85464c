"""Parallel keys (GOST 23360), Woodruff keys (GOST 24071) and plain pins (GOST 3128)."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculators.engine.inputs import Range
from calculators.engine.tables import HandbookTable, Table
from calculators.engine.text import Shown, Text, joined
from calculators.engine.text import message as _
from calculators.engine.units import PLAIN
from calculators.resources import read_fixture
from calculators.standards.size_steps import SHAFT_STEP, SizeStep
from calculators.standards.sources import gost

PIN_DIAMETERS = tuple(float(row["d"]) for row in read_fixture("standards/pin_diameters.csv"))
KEY_LENGTHS = tuple(float(row["l"]) for row in read_fixture("standards/parallel_key_lengths.csv"))


@dataclass(frozen=True)
class Key:
    shafts: SizeStep
    width: float
    height: float
    shaft_depth: float
    hub_depth: float

    @property
    def sizes(self) -> dict[str, float]:
        """Those that a user may give instead, by the names of the inputs."""
        return {"width": self.width, "height": self.height, "shaft_depth": self.shaft_depth}


@dataclass(frozen=True)
class ParallelKey(Key):
    length_range: Range

    @property
    def lengths(self) -> list[float]:
        return [length for length in KEY_LENGTHS if length in self.length_range]


@dataclass(frozen=True)
class WoodruffKey(Key):
    diameter: float

    @property
    def sizes(self) -> dict[str, float]:
        return {**super().sizes, "key_diameter": self.diameter}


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


def _series(
    slug: str, title: Text, source: Shown, heading: Text, sizes: Sequence[float]
) -> HandbookTable:
    return HandbookTable.of(slug, title, source, (heading,), {size: (size,) for size in sizes})


def _on_one_line(series: Table) -> Table:
    return Table(series.title, series.columns, [(joined("; ", *(row[0] for row in series.rows)),)])


def _cells(key: Key) -> tuple[Shown, ...]:
    return key.shafts.shown, key.width, key.height, key.shaft_depth, key.hub_depth


_HEADINGS = (SHAFT_STEP, _("$b$, mm"), _("$h$, mm"), _("$t_1$, mm"), _("$t_2$, mm"))
_DEPTHS = _("$t_1$ is the depth of the keyway in the shaft, and $t_2$ in the hub.")
PARALLEL_SECTIONS = HandbookTable.of(
    "parallel-keys",
    _("Parallel keys, {standard}", standard=gost("23360")),
    gost("23360"),
    (*_HEADINGS, _("$l$, mm")),
    {key.shafts.key: (*_cells(key), key.length_range.show(PLAIN)) for key in PARALLEL_KEYS},
    _DEPTHS,
)
WOODRUFF_SECTIONS = HandbookTable.of(
    "woodruff-keys",
    _("Woodruff keys, {standard}", standard=gost("24071")),
    gost("24071"),
    (*_HEADINGS, _("$D$, mm")),
    {key.shafts.key: (*_cells(key), key.diameter) for key in WOODRUFF_KEYS},
    _DEPTHS,
)
KEY_LENGTH_SERIES = _series(
    "key-lengths",
    _("Lengths of parallel keys, {standard}", standard=gost("23360")),
    PARALLEL_SECTIONS.source,
    _("$l$, mm"),
    KEY_LENGTHS,
)
PIN_SERIES = _series(
    "pins",
    _("Diameters of pins, {standard}", standard=gost("3128")),
    gost("3128"),
    _("$d$, mm"),
    PIN_DIAMETERS,
)

# Beside a task there is room only for what it needs.
PARALLEL_KEY_TABLE = PARALLEL_SECTIONS.only(0, 1, 2, 3, 5)
WOODRUFF_KEY_TABLE = WOODRUFF_SECTIONS.only(0, 1, 2, 3, 5)
KEY_LENGTH_TABLE = _on_one_line(KEY_LENGTH_SERIES)
PIN_TABLE = _on_one_line(PIN_SERIES)
