"""The allowable stress of a bolt as a share of its yield strength, which grows with its size."""

from dataclasses import dataclass

from calculators.engine.inputs import Range
from calculators.engine.tables import HandbookTable
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import PLAIN
from calculators.resources import read_fixture
from calculators.standards.sources import USUAL_VALUES

STEEL_KINDS = {"carbon": _("carbon"), "alloy": _("alloy")}
LOAD_KINDS = {"steady": _("steady"), "pulsating": _("pulsating")}


@dataclass(frozen=True, slots=True)
class RatioRow:
    diameters: Range
    at_small_end: float
    at_large_end: float
    key: str = ""


_ROWS = [
    (
        (row["steel"], row["load"]),
        RatioRow(
            Range(float(row["d_over"]), float(row["d_to"])),
            float(row["ratio_at_small_end"]),
            float(row["ratio_at_large_end"]),
            "{steel}-{load}-{d_over}-{d_to}".format(**row),
        ),
    )
    for row in read_fixture("standards/bolt_allowable_ratio.csv")
]


def ratio_row(steel: str, load: str, diameter: float) -> RatioRow:
    """The row that holds the diameter, or the nearest one."""
    rows = [row for key, row in _ROWS if key == (steel, load)]
    return next((row for row in rows if diameter <= row.diameters.high), rows[-1])


RATIO_TABLE = HandbookTable.of(
    "bolt-allowable-stress",
    _("Allowable stresses in bolts"),
    USUAL_VALUES,
    (_("Kind of steel"), _("Kind of load"), _("$d$, mm"), Symbol("k_σ")),
    {
        row.key: (
            STEEL_KINDS[steel],
            LOAD_KINDS[load],
            row.diameters.show(PLAIN),
            Range(row.at_small_end, row.at_large_end).show(PLAIN),
        )
        for (steel, load), row in _ROWS
    },
    _("$k_σ$ is a share of the yield strength. Within a row it grows in step with the diameter."),
)
