"""Coefficients of sliding friction."""

from calculators.engine.inputs import Range
from calculators.engine.tables import HandbookTable
from calculators.engine.text import message as _
from calculators.engine.units import PLAIN
from calculators.resources import read_fixture
from calculators.standards.sources import USUAL_VALUES

# Keyed by the table's `pair` and `lubricated` columns.
_ROWS = {
    ("steel on steel or cast iron", "no"): ("steel_dry", _("dry steel on steel or cast iron")),
    ("steel on steel or cast iron", "yes"): (
        "steel_oiled",
        _("lubricated steel on steel or cast iron"),
    ),
    ("steel on textolite", "no"): ("steel_textolite", _("dry steel on textolite")),
    ("steel on wood", "no"): ("steel_wood", _("dry steel on wood")),
    ("wood on wood", "no"): ("wood_wood", _("dry wood on wood")),
}

SURFACES = dict(_ROWS.values())
FRICTION = {
    _ROWS[row["pair"], row["lubricated"]][0]: Range(float(row["min"]), float(row["max"]))
    for row in read_fixture("standards/friction.csv")
}

FRICTION_TABLE = HandbookTable.of(
    "friction",
    _("Coefficients of friction"),
    USUAL_VALUES,
    (_("Surfaces"), _("Friction $f$")),
    {name: (label, FRICTION[name].show(PLAIN)) for name, label in SURFACES.items()},
)
