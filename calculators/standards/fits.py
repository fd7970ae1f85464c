"""Hole-basis transition and interference fits: ISO 286. Deviations are in micrometres."""

import re
from dataclasses import dataclass

from calculators.engine.errors import UnreadableValue
from calculators.engine.inputs import Sizes
from calculators.engine.tables import Citation, HandbookTable, Table
from calculators.engine.text import message as _
from calculators.engine.typed import skeleton, tidy, tidy_size
from calculators.resources import read_fixture
from calculators.standards.size_steps import SHAFT_STEP, SizeStep
from calculators.standards.sources import gost

PRESS_FITS = (
    *("H7/p6", "H7/r6", "H7/s6", "H7/s7", "H7/t6"),
    *("H7/u7", "H8/s7", "H8/u8", "H8/x8", "H8/z8"),
)
NO_FIT = "none"
_GRADES = range(5, 13)
_FIELDS = "kmnprstuxz"
_FIT = re.compile(r"h([0-9]{1,2})[/\\:-]?([a-z]{1,2})([0-9]{1,2})")


def _by_size(name: str) -> dict[SizeStep, dict[str, int]]:
    return {
        SizeStep(float(row.pop("over")), float(row.pop("to"))): {
            column: int(cell) for column, cell in row.items() if cell
        }
        for row in read_fixture(f"standards/{name}.csv")
    }


_TOLERANCES = _by_size("iso286_it_grades")
_DEVIATIONS = _by_size("iso286_shaft_deviations")
LARGEST_DIAMETER = max(step.to for step in _TOLERANCES)


@dataclass(frozen=True)
class Zones:
    """The hole runs from zero up by its tolerance, the shaft from its lower deviation."""

    hole_tolerance: int
    shaft_deviation: int
    shaft_tolerance: int

    @property
    def least(self) -> int:
        return self.shaft_deviation - self.hole_tolerance

    @property
    def greatest(self) -> int:
        return self.shaft_deviation + self.shaft_tolerance


def zones(fit: str, diameter: float) -> Zones | None:
    """None where the standard has no such field."""
    parts = _FIT.fullmatch(fit.lower())
    assert parts, f"{fit} has not been read"
    hole_grade, field, shaft_grade = parts.groups()
    tolerances, deviations = (
        next((row for step, row in table.items() if diameter in step), {})
        for table in (_TOLERANCES, _DEVIATIONS)
    )
    if field not in deviations:
        return None
    deviation = 0 if field == "k" and int(shaft_grade) > 7 else deviations[field]
    return Zones(tolerances[f"IT{hole_grade}"], deviation, tolerances[f"IT{shaft_grade}"])


def press_fits(diameter: float) -> dict[str, Zones]:
    return {fit: found for fit in PRESS_FITS if (found := zones(fit, diameter))}


def read_fit(typed: object) -> str:
    # The diameter may come first, as on a drawing.
    text = re.sub(r"^d?[0-9]+(?:[.,][0-9]+)?-?", "", skeleton(tidy_size(typed)).replace(" ", ""))
    parts = _FIT.fullmatch(text[1:-1] if text[:1] + text[-1:] == "()" else text)
    if not parts:
        raise UnreadableValue(_("Write a hole-basis fit like H7/s6."))
    hole_grade, field, shaft_grade = int(parts[1]), parts[2], int(parts[3])
    if field not in set(_FIELDS):
        raise UnreadableValue(
            _("The table has these shaft fields only: {fields}.", fields=", ".join(_FIELDS))
        )
    if hole_grade not in _GRADES or shaft_grade not in _GRADES:
        raise UnreadableValue(_("The table has grades 5…12 only."))
    return f"H{hole_grade}/{field}{shaft_grade}"


def write_fits(fits: list[str]) -> str:
    return ", ".join(sorted(set(fits))) or NO_FIT


def _read_fits(typed: object) -> str:
    text = tidy(typed)
    if text.casefold() in (NO_FIT, "-", "нет", "немає"):
        return NO_FIT
    listed = re.split(r"[,;] ?| (?:и|і|та|and) |(?<=[a-zа-я][0-9]) (?=[HhНн])", text)
    return write_fits([read_fit(fit) for fit in listed])


PRESS_FIT_LIST = HandbookTable.of(
    "press-fits",
    _("Usual interference fits"),
    gost("25346"),
    (_("Fit"),),
    {fit: (fit,) for fit in PRESS_FITS},
)
FITS = Sizes(read_fit, str, tables=(PRESS_FIT_LIST,))
FIT_LISTS = Sizes(_read_fits, lambda fits: _("none") if fits == NO_FIT else fits)

ALL_TOLERANCES = HandbookTable.of(
    "tolerances",
    _("Tolerances in µm, {standard}", standard=gost("25346")),
    gost("25346"),
    (SHAFT_STEP, *(f"IT{grade}" for grade in _GRADES)),
    {step.key: (step.shown, *row.values()) for step, row in _TOLERANCES.items()},
    _("A hole H runs from zero up by its tolerance: for H7, $ES$ = IT7."),
)
ALL_DEVIATIONS = HandbookTable.of(
    "shaft-deviations",
    _("Lower deviations of shafts in µm, {standard}", standard=gost("25346")),
    gost("25346"),
    (SHAFT_STEP, "k5…k7", "k8…k12", *_FIELDS[1:]),
    {
        step.key: (step.shown, row["k"], 0, *(row.get(field, "—") for field in _FIELDS[1:]))
        for step, row in _DEVIATIONS.items()
    },
)
TOLERANCE_TABLE = ALL_TOLERANCES.only(0, *map(ALL_TOLERANCES.columns.index, ("IT6", "IT7", "IT8")))
DEVIATION_TABLE = ALL_DEVIATIONS.only(0, *map(ALL_DEVIATIONS.columns.index, "prstuxz"))
PRESS_FIT_TABLE = Table(_("Fits to choose from"), (_("Fit"),), [("; ".join(PRESS_FITS),)])


def cite_tolerances(diameter: float) -> Citation:
    return ALL_TOLERANCES.cite(*(step.key for step in _TOLERANCES if diameter in step))


def cite_deviations(diameter: float) -> Citation:
    return ALL_DEVIATIONS.cite(*(step.key for step in _DEVIATIONS if diameter in step))
