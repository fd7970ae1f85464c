"""Where the runs of a weld group lie: typed in rows, or along the sides of a rectangle."""

import math
from collections.abc import Mapping, Sequence
from itertools import combinations

from calculators.engine.inputs import ANY_SIGN, Choice, Number, Values
from calculators.engine.numbers import NOISE
from calculators.engine.rows import Rows, rows_of
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import MM

# How far from a line a run may stray and still lie along it: the ends of a slanted run are
# typed rounded. In millimetres, and for a short run as a share of its length.
_STRAY, _STRAY_SHARE = 0.5, 0.02


def _length(run: Sequence[float]) -> float:
    return math.dist(run[:2], run[2:])


def _overlap(one: Sequence[float], other: Sequence[float]) -> bool:
    """Whether they share a stretch. Runs that touch or cross share only a point."""
    short, long = sorted((one, other), key=_length)
    start, end = complex(*long[:2]), complex(*long[2:])
    # Turned so that the long run goes from 0 to 1 along the real axis.
    ends = [(complex(*point) - start) / (end - start) for point in (short[:2], short[2:])]
    if max(abs(z.imag) for z in ends) * _length(long) >= min(_STRAY, _STRAY_SHARE * _length(short)):
        return False
    low, high = sorted(z.real for z in ends)
    return min(high, 1) - max(low, 0) > NOISE


def _fault(runs: Mapping[int, Sequence[float]]) -> Text | None:
    for number, run in runs.items():
        if not _length(run):
            return _("Run {number} has no length.", number=number)
    for first, second in combinations(runs, 2):
        if _overlap(runs[first], runs[second]):
            return _(
                "The runs in rows {first} and {second} overlap, so the same weld would count "
                "twice. Remove or shorten one.",
                first=first,
                second=second,
            )
    return None


_SIDES = {"two_runs": 2, "three_runs": 3, "box": 4}
_PATTERN = Choice(
    "pattern",
    _("The runs lie"),
    {
        "lines": _("along the lines listed"),
        "two_runs": _("at the top and bottom of a rectangle"),
        "three_runs": _("at its top, bottom and left"),
        "box": _("all round it"),
    },
    default="lines",
    unreported=("lines",),
)
_PRESET = _PATTERN.among(*_SIDES)
PATTERN = (
    _PATTERN,
    Rows(
        "runs",
        _("Ends of each run"),
        (
            Number("x1", _("Start, $x$"), "x_1", MM, limits=ANY_SIGN),
            Number("y1", _("Start, $y$"), "y_1", MM, limits=ANY_SIGN),
            Number("x2", _("End, $x$"), "x_2", MM, limits=ANY_SIGN),
            Number("y2", _("End, $y$"), "y_2", MM, limits=ANY_SIGN),
        ),
        fault=_fault,
        when=_PATTERN.among("lines"),
        help=_("You can paste rows from a spreadsheet."),
    ),
    Number(
        "width",
        _("Width"),
        "b",
        MM,
        when=_PRESET,
        sample=80,
        help=_("The origin is the middle of the left side."),
    ),
    Number("height", _("Height"), "h", MM, when=_PRESET, sample=180),
)


def runs_of(values: Values) -> list[tuple[float, ...]]:
    """Each run as x1, y1, x2, y2. Empty if the values do not say."""
    if "runs" in values:
        return rows_of(values["runs"])
    if not {"width", "height"} <= values.keys():
        return []
    b, y = float(values["width"]), float(values["height"]) / 2
    sides: list[tuple[float, ...]] = [(0, y, b, y), (0, -y, b, -y), (0, -y, 0, y), (b, -y, b, y)]
    return sides[: _SIDES[str(values["pattern"])]]
