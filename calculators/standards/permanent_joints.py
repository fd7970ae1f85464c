"""Typical strengths of rivets, welds, solders and adhesives, and the sizes of rivets."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calculators.engine.inputs import Range
from calculators.engine.tables import HandbookTable
from calculators.engine.text import Shown, Symbol
from calculators.engine.text import message as _
from calculators.standards.sources import gost

_TYPICAL = _("typical values, model-written and not checked against a standard")


@dataclass(frozen=True)
class Materials:
    """A table with a row for each material, and the inputs that its first numbers stand in for."""

    table: HandbookTable
    inputs: Sequence[str]

    @property
    def names(self) -> Mapping[str, Shown]:
        return {key: row[0] for key, row in zip(self.table.keys, self.table.rows, strict=True)}

    def entry(self, material: str, name: str) -> float:
        cell = self.table.rows[self.table.keys.index(material)][1 + self.inputs.index(name)]
        assert isinstance(cell, int | float)
        return cell


RIVET_MATERIALS = Materials(
    HandbookTable.of(
        "rivet-allowables",
        _("Allowable stresses of riveted seams"),
        _TYPICAL,
        (
            _("Steel and holes"),
            _("Shear $[τ]$, MPa"),
            _("Bearing $[σ_b]$, MPa"),
            _("Tension $[σ_t]$, MPa"),
        ),
        {
            "st2_drilled": (_("Ст2, drilled holes"), 140, 280, 140),
            "st2_punched": (_("Ст2, punched holes"), 100, 240, 140),
            "st3_drilled": (_("Ст3, drilled holes"), 140, 320, 160),
            "st3_punched": (_("Ст3, punched holes"), 100, 280, 160),
        },
        _("For a steady load, with the rivets and the sheets of one steel."),
    ),
    ("allowable_shear", "allowable_bearing", "allowable_tension"),
)

RIVET_DIAMETERS = (2, 2.5, 3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 30, 36)
RIVET_SERIES = HandbookTable.of(
    "rivet-diameters",
    _("Diameters of rivets"),
    gost("10299"),
    (_("Diameter $d$, mm"),),
    {float(d): (d,) for d in RIVET_DIAMETERS},
)

BASE_METALS = Materials(
    HandbookTable.of(
        "welded-steels",
        _("Allowable tension of steels for welding"),
        _TYPICAL,
        (_("Base metal"), _("Tension $[σ_t]$, MPa")),
        {
            steel: (steel, allowable)
            for steel, allowable in {"Ст2": 140, "Ст3": 160, "09Г2С": 200, "15ХСНД": 225}.items()
        },
    ),
    ("allowable_base",),
)

_WELDS = {
    "butt": (_("butt weld"), 1.2, 1.4),
    "frontal": (_("frontal fillet weld"), 2, 2.5),
    "flank": (_("flank fillet weld"), 3.5, 4.5),
}
WELD_CONCENTRATIONS = {weld: Range(low, high) for weld, (_name, low, high) in _WELDS.items()}
WELD_CONCENTRATION_TABLE = HandbookTable.of(
    "weld-concentration",
    _("Stress concentration in welds"),
    _TYPICAL,
    (_("Weld"), Symbol("K_min"), Symbol("K_max")),
    _WELDS,
)

SOLDERS = Materials(
    HandbookTable.of(
        "solders",
        _("Solders and the strength of their seams"),
        _TYPICAL,
        (
            _("Solder"),
            _("Shear $τ′_u$, MPa"),
            _("Tension $σ′_u$, MPa"),
            _("Melts at, °C"),
            _("Parts must melt above, °C"),
            _("Made of"),
        ),
        {
            "ПОС-90": ("ПОС-90", 25, 45, 222, "—", _("90 % tin, with lead")),
            "ПОС-30": ("ПОС-30", 25, 35, 256, "—", _("30 % tin, with lead")),
            "ПСр-40": (
                "ПСр-40",
                240,
                350,
                605,
                650,
                _("40 % silver, with cadmium, zinc and copper"),
            ),
            "ПСр-72": ("ПСр-72", 180, 280, 779, 800, _("72 % silver, with copper")),
            "ПМЦ-48": ("ПМЦ-48", 170, 210, 865, 920, _("48 % copper, with zinc")),
        },
        _("These are ultimate strengths. Divide them by a safety factor for allowable stresses."),
    ),
    ("seam_shear_strength", "seam_tensile_strength"),
)

ADHESIVES = Materials(
    HandbookTable.of(
        "adhesive-allowables",
        _("Allowable stresses of adhesives"),
        _TYPICAL,
        (
            _("Adhesive"),
            _("In shear $[τ]$, MPa"),
            _("In tension $[σ_t]$, MPa"),
            _("Works up to, °C"),
        ),
        {
            "epoxy_cold": (_("epoxy, cured cold"), 4, 6, 60),
            "epoxy_hot": (_("epoxy, cured hot"), 8, 12, 150),
            "phenolic": (_("phenolic, such as БФ-2"), 3, 6, 80),
            "cyanoacrylate": (_("cyanoacrylate"), 3, 5, 80),
        },
        _("For clean metal under a steady load at room temperature, with no peeling."),
    ),
    ("allowable_shear", "allowable_tension"),
)
