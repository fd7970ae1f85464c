"""Strength of bolt steels, by grade or by property class."""

import re
from dataclasses import dataclass

from calculators.engine.inputs import Range
from calculators.engine.tables import HandbookTable, Table
from calculators.engine.text import Shown, Text, joined
from calculators.engine.text import message as _
from calculators.engine.typed import skeleton
from calculators.engine.units import PLAIN
from calculators.resources import read_fixture
from calculators.standards.sources import USUAL_VALUES, gost

_PROPERTY_CLASSES = "3.6 4.6 4.8 5.6 5.8 6.6 6.8 6.9 8.8 10.9 12.9 14.9"

_ALLOY_LABELS = {"40Х": _("steel 40Kh"), "30ХГСА": _("steel 30KhGSA")}
_IN_LATIN = {skeleton("40Kh"): "40Х", skeleton("30KhGSA"): "30ХГСА"}


@dataclass(frozen=True, slots=True)
class Steel:
    label: Text
    ultimate_strength: Range
    yield_strength: Range
    source: Text


def _standard(row: dict[str, str]) -> str:
    return row["standard"].removeprefix("GOST ")


def _grade(row: dict[str, str]) -> Steel:
    grade = row["grade"]
    label = _ALLOY_LABELS.get(grade) or (
        _("steel {grade}", grade=grade)
        if grade.isdigit()
        else _("steel St{grade}", grade=grade.removeprefix("Ст"))
    )
    yield_strength = Range(float(row["yield_min"]), float(row["yield_max"]))
    source = (
        _("From the table of steels, for {steel} ({standard}).")
        if yield_strength.low == yield_strength.high
        else _("The lower end of the table’s range for {steel} ({standard}).")
    )
    if grade in _ALLOY_LABELS:
        source = _("A typical value for {steel}, from the table of alloy steels.")
    return Steel(
        label,
        Range(float(row["ultimate_min"]), float(row["ultimate_max"])),
        yield_strength,
        source.fill(steel=label, standard=gost(_standard(row))),
    )


def _property_class(name: str) -> Steel:
    x, y = map(int, name.split("."))
    return Steel(
        _("steel of class {name}", name=name),
        Range(100 * x, 100 * x),
        Range(10 * x * y, 10 * x * y),
        _("Property class {name} means 10 · {x} · {y} MPa.", name=name, x=x, y=y),
    )


_GRADE_ROWS = read_fixture("standards/steels.csv")
GRADES = {row["grade"]: _grade(row) for row in _GRADE_ROWS}
CLASSES = {name: _property_class(name) for name in _PROPERTY_CLASSES.split()}
ALLOY_GRADES = {row["grade"]: _grade(row) for row in read_fixture("standards/alloy_steels.csv")}
STEELS = GRADES | ALLOY_GRADES | CLASSES


def fold_steel(text: str) -> str:
    """`Ст. 3`, `St3` and `сталь 3` all come to `3`; `class 8,8` comes to `8.8`."""
    words = skeleton("сталь|класс|клас|ст") + "|steel|class|st"
    grade = re.sub(rf"^(?:(?:{words})[ .]*)+", "", skeleton(text)).replace(",", ".")
    return skeleton(_IN_LATIN.get(grade, grade))


def _strengths(steel: Steel) -> tuple[Text, Text]:
    return steel.ultimate_strength.show(PLAIN), steel.yield_strength.show(PLAIN)


_HEADINGS = (_("Ultimate $σ_u$, MPa"), _("Yield $σ_y$, MPa"))
STEEL_TABLE = HandbookTable.of(
    "steels",
    _("Strength of steels"),
    joined(", ", *map(gost, dict.fromkeys(map(_standard, _GRADE_ROWS)))),
    (_("Grade"), *_HEADINGS),
    {name: (steel.label, *_strengths(steel)) for name, steel in GRADES.items()},
)
CLASS_TABLE = HandbookTable.of(
    "property-classes",
    _("Property classes of bolts"),
    USUAL_VALUES,
    (_("Class"), *_HEADINGS),
    {name: (name, *_strengths(steel)) for name, steel in CLASSES.items()},
    _("Class $x$.$y$ means $σ_u$ = 100$x$ and $σ_y$ = 10$x·y$."),
)
ALLOY_TABLE = HandbookTable.of(
    "alloy-steels",
    _("Strength of alloy steels"),
    USUAL_VALUES,
    (_("Grade"), *_HEADINGS),
    {name: (steel.label, *_strengths(steel)) for name, steel in ALLOY_GRADES.items()},
    _("After hardening and high tempering."),
)

_TREATMENTS = {"normalised": _("normalising"), "improved": _("hardening and high tempering")}
_USES = {
    "Ст2": _("lightly loaded bolts and axles"),
    "Ст3": _("hooks, ordinary bolts and nuts"),
    "Ст4": _("hooks, wedges, axles and shafts"),
    "Ст5": _("important bolts, pins and shafts"),
    "30": _("tie rods, shafts and flywheels"),
    "35": _("fasteners, tie rods and axles"),
    "40": _("gears, discs and axles"),
    "45": _("bolts, gears and plungers"),
    "40Х": _("heavily loaded bolts, shafts and gears"),
    "30ХГСА": _("high-strength bolts under varying loads"),
}


def _state(row: dict[str, str]) -> tuple[Shown, ...]:
    return (
        STEELS[row["grade"]].label,
        float(row["largest_blank"] or 0) or "—",
        Range(float(row["hardness_min"]), float(row["hardness_max"])).show(PLAIN),
        _TREATMENTS.get(row["treatment"], "—"),
        _USES[row["grade"]],
    )


STATE_TABLE = HandbookTable.of(
    "steel-hardness",
    _("Hardness, treatment and use of steels"),
    USUAL_VALUES,
    (_("Grade"), _("Largest blank, mm"), _("Hardness, HB"), _("Heat treatment"), _("Used for")),
    {row["grade"]: _state(row) for row in read_fixture("standards/steel_states.csv")},
)
LAB_STEEL_TABLE = Table(
    STEEL_TABLE.title,
    (*STEEL_TABLE.columns, *STATE_TABLE.columns[1:]),
    [
        (*row, *STATE_TABLE.rows[STATE_TABLE.keys.index(grade)][1:])
        for grade, row in zip(STEEL_TABLE.keys, STEEL_TABLE.rows, strict=True)
    ],
)
STEEL_TABLES = (STEEL_TABLE, ALLOY_TABLE, CLASS_TABLE, STATE_TABLE)
