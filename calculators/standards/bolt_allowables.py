"""The allowable stress of a bolt as a share of its yield strength, which grows with its size."""

from dataclasses import dataclass

from calculators.engine.inputs import Range
from calculators.resources import read_fixture


@dataclass(frozen=True, slots=True)
class RatioRow:
    diameters: Range
    at_small_end: float
    at_large_end: float


_ROWS = [
    (
        (row["steel"], row["load"]),
        RatioRow(
            Range(float(row["d_over"]), float(row["d_to"])),
            float(row["ratio_at_small_end"]),
            float(row["ratio_at_large_end"]),
        ),
    )
    for row in read_fixture("standards/bolt_allowable_ratio.csv")
]


def ratio_row(steel: str, load: str, diameter: float) -> RatioRow:
    """The row that holds the diameter, or the nearest one."""
    rows = [row for key, row in _ROWS if key == (steel, load)]
    return next((row for row in rows if diameter <= row.diameters.high), rows[-1])
