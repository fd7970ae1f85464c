"""Allowable pressures and load factors of splines, after GOST 21425-75."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import TypeAlias

from calculators.engine.inputs import Range
from calculators.engine.tables import Citation, HandbookTable
from calculators.engine.text import Shown, Text, joined
from calculators.engine.text import message as _
from calculators.engine.units import PLAIN
from calculators.resources import read_fixture
from calculators.standards.sources import USUAL_VALUES, gost
from calculators.standards.splines import SPLINE_SERIES, StraightSpline

Points: TypeAlias = Sequence[tuple[float, float]]


@dataclass(frozen=True)
class Factor:
    label: Text
    value: float


_DUTY_LABELS = {
    "constant": _("constant load"),
    "heavy": _("heavy: mostly high loads"),
    "uniform": _("uniform: all loads equally often"),
    "normal": _("normal: mostly medium loads"),
    "light": _("light: mostly low loads"),
}
DUTIES = {
    row["duty"]: Factor(_DUTY_LABELS[row["duty"]], float(row["factor"]))
    for row in read_fixture("standards/spline_duty.csv")
}
LUBRICATION = {
    "good": Factor(_("plentiful and clean"), 0.7),
    "average": Factor(_("average"), 1),
    "poor": Factor(_("scant or dirty"), 1.4),
}
FIXING = {
    "rigid": Factor(_("held rigidly"), 1),
    "floating": Factor(_("free to shift a little"), 1.25),
    "sliding": Factor(_("sliding under load"), 3),
}
MACHINES = {
    "tracked": Factor(_("tracked tractor"), 0.92),
    "wheeled": Factor(_("wheeled tractor"), 0.78),
    "chassis": Factor(_("self-propelled chassis"), 0.67),
}
JOINT_KINDS = {
    "fixed": _("held rigidly"),
    "slides_unloaded": _("sliding without load"),
    "slides_loaded": _("sliding under load"),
}
CONDITIONS = {
    "heavy": _("severe: shocks, reversal, poor lubrication"),
    "medium": _("ordinary"),
    "good": _("good"),
}
SLIDING_DUTIES = {"light": _("light duty"), "heavy": _("heavy duty")}
SLIDING_PRESSURES = {"light": Range(10, 20), "heavy": Range(5, 10)}
TOOTH_SURFACES = {"treated": _("heat-treated"), "untreated": _("not heat-treated")}


@dataclass(frozen=True)
class Treatment:
    label: Text
    scale: str
    # The pressure under which teeth never wear, in MPa for each unit of hardness.
    no_wear_share: float
    typical_hardness: float

    @property
    def runs_in(self) -> bool:
        return self.scale == "HB"


TREATMENTS = {
    "none": Treatment(_("no heat treatment"), "HB", 0.028, 218),
    "improved": Treatment(_("quenching and high tempering"), "HB", 0.032, 280),
    "hardened": Treatment(_("hardening"), "HRC", 0.3, 45),
    "carburised": Treatment(_("carburising or nitriding"), "HRC", 0.4, 60),
}
# They do not overlap, so a number on the wrong scale shows.
HARDNESS_SCALES = {"HB": Range(100, 450), "HRC": Range(20, 70)}

_PRESSURES = read_fixture("standards/spline_reference_pressure.csv")
_TEETH = read_fixture("standards/spline_k_teeth.csv")
_TWIST = read_fixture("standards/spline_k_twist.csv")
_BEARING = read_fixture("standards/spline_allowable_bearing.csv")
_LENGTH_RATIOS = (1.0, 1.5, 2.0, 2.5, 3.0)

PSI_RANGE = Range(float(_TEETH[0]["psi"]), float(_TEETH[-1]["psi"]))
LENGTH_RATIO_RANGE = Range(_LENGTH_RATIOS[0], _LENGTH_RATIOS[-1])


@cache
def reference_pressures(scale: str) -> Points:
    """Hardness and pressure, from the softest row."""
    column = scale.lower()
    return [(float(row[column]), float(row["pressure"])) for row in _PRESSURES if row[column]]


@cache
def teeth_factors(column: str) -> Points:
    return [(float(row["psi"]), float(row[column])) for row in _TEETH]


def _twist_row(spline: StraightSpline) -> dict[str, str]:
    of_series = (row for row in _TWIST if row["series"] == spline.series)
    return next(row for row in of_series if spline.outer <= float(row["D_to"]))


@cache
def twist_factors(spline: StraightSpline, *, run_in: bool) -> Points:
    row = _twist_row(spline)
    state = "run_in" if run_in else "new"
    return [(ratio, float(row[f"{state}_{ratio}"])) for ratio in _LENGTH_RATIOS]


def allowable_bearing(joint: str, conditions: str, surface: str) -> Range | None:
    row = next(r for r in _BEARING if (r["joint"], r["conditions"]) == (joint, conditions))
    low, high = row[f"{surface}_min"], row[f"{surface}_max"]
    return Range(float(low), float(high)) if low else None


def _bearing_cells(joint: str, conditions: str) -> tuple[Shown, ...]:
    ranges = (allowable_bearing(joint, conditions, surface) for surface in TOOTH_SURFACES)
    cells = (usual.show(PLAIN) if usual else "—" for usual in ranges)
    return JOINT_KINDS[joint], CONDITIONS[conditions], *cells


_BEARING_KEY, _TWIST_KEY = "{joint}-{conditions}", "{series}-{D_to}"
STANDARD = gost("21425-75")
BEARING_TABLE = HandbookTable.of(
    "spline-allowable-bearing",
    _("Allowable bearing stress of splines, MPa"),
    USUAL_VALUES,
    (_("The hub is"), _("Conditions"), *TOOTH_SURFACES.values()),
    {_BEARING_KEY.format(**r): _bearing_cells(r["joint"], r["conditions"]) for r in _BEARING},
    _("The larger the share of the time that a machine works, the nearer the lower end."),
)
TEETH_FACTOR_TABLE = HandbookTable.of(
    "spline-teeth-factors",
    _("Uneven sharing of the load between teeth"),
    STANDARD,
    (_("$ψ$"), _("$K_z$"), _("$K′_z$")),
    {
        float(r["psi"]): (float(r["psi"]), float(r["k_teeth"]), float(r["k_teeth_wear"]))
        for r in _TEETH
    },
    _("$K_z$ is for crushing and $K′_z$ for wear. Between rows, interpolate."),
)
TWIST_FACTOR_TABLE = HandbookTable.of(
    "spline-twist-factors",
    _("The factor $K_tw$ by $l$/$D$, before and after run-in"),
    STANDARD,
    (_("Series"), _("$D$ up to, mm"), *_LENGTH_RATIOS),
    {
        _TWIST_KEY.format(**row): (
            SPLINE_SERIES[row["series"]],
            float(row["D_to"]),
            *(
                joined("\u00a0/\u00a0", float(row[f"new_{ratio}"]), float(row[f"run_in_{ratio}"]))
                for ratio in _LENGTH_RATIOS
            ),
        )
        for row in _TWIST
    },
    _("Each column is a value of $l$/$D$. Between columns, interpolate."),
)
PRESSURE_TABLE = HandbookTable.of(
    "spline-reference-pressure",
    _("Reference pressure by hardness"),
    STANDARD,
    ("HRC", "HB", _("$[σ_ref]$, MPa")),
    {row["hrc"]: (row["hrc"], row["hb"] or "—", float(row["pressure"])) for row in _PRESSURES},
)
NO_WEAR_TABLE = HandbookTable.of(
    "spline-no-wear",
    _("Pressure that causes no wear"),
    STANDARD,
    (_("Heat treatment"), _("Pressure, MPa")),
    {name: (t.label, joined(" ", t.no_wear_share, t.scale)) for name, t in TREATMENTS.items()},
)


def cite_bearing(joint: str, conditions: str) -> Citation:
    return BEARING_TABLE.cite(_BEARING_KEY.format(joint=joint, conditions=conditions))


@cache
def cite_twist(spline: StraightSpline) -> Citation:
    return TWIST_FACTOR_TABLE.cite(_TWIST_KEY.format(**_twist_row(spline)))


@cache
def cite_pressure(scale: str, hardness: float) -> Citation:
    rows = (row for row in _PRESSURES if float(row[scale.lower()] or 0) == hardness)
    return PRESSURE_TABLE.cite(*(row["hrc"] for row in rows))
