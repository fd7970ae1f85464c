"""From shares to per cent, and from per cent to grades."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from calculators.engine.text import Shown, joined
from calculators.engine.text import message as _


def to_hundredths(percent: Fraction) -> Decimal:
    """The one rounding of a mark, halves up, so that it reads the same everywhere."""
    return Decimal(math.floor(100 * percent + Fraction(1, 2))).scaleb(-2)


def mean(weighted: Iterable[tuple[Decimal | Fraction | int, int]]) -> Decimal | None:
    pairs = list(weighted)
    if not pairs:
        return None
    return to_hundredths(
        sum(Fraction(mark) * weight for mark, weight in pairs) / Fraction(sum(w for _m, w in pairs))
    )


def plain_mean(marks: Iterable[Decimal | int | None]) -> Decimal | None:
    """Of the marks that there are."""
    return mean((mark, 1) for mark in marks if mark is not None)


@dataclass(frozen=True)
class Scale:
    # The least per cent for each grade, from the highest down to zero.
    thresholds: Sequence[tuple[float, Shown]]
    # Whether a grade goes by whole points, and is written after them.
    in_points: bool = False

    def grade(self, percent: Decimal) -> Shown:
        earned = Decimal(math.floor(percent + Decimal("0.5"))) if self.in_points else percent
        grade = next(grade for least, grade in self.thresholds if earned >= Decimal(str(least)))
        return joined(" ", int(earned), grade) if self.in_points else grade


SCALES = {
    "five": Scale([(90, "5"), (75, "4"), (60, "3"), (0, "2")]),
    "ects": Scale(
        [(90, "A"), (82, "B"), (74, "C"), (64, "D"), (60, "E"), (35, "FX"), (0, "F")],
        in_points=True,
    ),
    "pass": Scale([(60, _("pass")), (0, _("fail"))]),
}
