"""Sizes of straight-sided (GOST 1139) and involute (GOST 6033) splines."""

from dataclasses import dataclass
from functools import cache
from typing import ClassVar, TypeAlias

from calculators.engine.errors import UnreadableValue
from calculators.engine.inputs import Sizes
from calculators.engine.numbers import at_most
from calculators.engine.tables import Citation, HandbookTable
from calculators.engine.text import Shown, Text, joined
from calculators.engine.text import message as _
from calculators.engine.typed import read_spline_size
from calculators.resources import read_fixture
from calculators.standards.sources import USUAL_VALUES, gost

SPLINE_SERIES = {
    "light": _("light series"),
    "medium": _("medium series"),
    "heavy": _("heavy series"),
}
PROFILES = {"straight": _("straight-sided"), "involute": _("involute")}


@dataclass(frozen=True, slots=True)
class StraightSpline:
    profile: ClassVar[str] = "straight"
    series: str
    teeth: int
    inner: float
    outer: float
    width: float
    chamfer: float


@dataclass(frozen=True, slots=True)
class InvoluteSpline:
    profile: ClassVar[str] = "involute"
    outer: float
    module: float
    teeth: int

    @property
    def inner(self) -> float:
        """The shaft's core under a flat root."""
        return self.outer - 2.2 * self.module


Spline: TypeAlias = StraightSpline | InvoluteSpline

STRAIGHT = {
    f"{row['z']}x{row['d']}x{row['D']}": StraightSpline(
        row["series"], int(row["z"]), *(float(row[column]) for column in "dDbc")
    )
    for row in read_fixture("standards/straight_splines.csv")
}
INVOLUTE = {
    f"{row['D']}x{row['m']}": InvoluteSpline(float(row["D"]), float(row["m"]), int(row["z"]))
    for row in read_fixture("standards/involute_splines.csv")
}
SPLINES: dict[str, Spline] = {**STRAIGHT, **INVOLUTE}


def show_size(size: str) -> Shown:
    return joined("×", *map(float, size.split("x")))


STRAIGHT_TABLE = HandbookTable.of(
    "straight-splines",
    _("Straight-sided splines, {standard}", standard=gost("1139")),
    gost("1139"),
    (_("$z$×$d$×$D$"), _("Series"), _("$b$, mm"), _("$c$, mm")),
    {
        size: (show_size(size), SPLINE_SERIES[s.series], s.width, s.chamfer)
        for size, s in STRAIGHT.items()
    },
    _("$b$ is the width of a tooth, and $c$ its chamfer."),
)
INVOLUTE_TABLE = HandbookTable.of(
    "involute-splines",
    _("Involute splines, {standard}", standard=gost("6033")),
    gost("6033"),
    (_("$D$×$m$"), _("Number of teeth")),
    {size: (show_size(size), spline.teeth) for size, spline in INVOLUTE.items()},
)
# d1, a and r. A shaft whose reliefs meet has no a.
ROOTS = {
    f"{row['z']}x{row['d']}x{row['D']}": tuple(
        float(row[column]) if row[column] else None for column in ("d1", "a", "r")
    )
    for row in read_fixture("standards/straight_spline_roots.csv")
}
ROOT_TABLE = HandbookTable.of(
    "straight-spline-roots",
    _("Roots of straight-sided splines"),
    gost("1139"),
    (_("$z$×$d$×$D$"), _("$d_1$, mm"), _("$a$, mm"), _("$r$, mm")),
    {size: (show_size(size), *(x or "—" for x in sizes)) for size, sizes in ROOTS.items()},
    _(
        "A shaft that is centred on $d$ has reliefs beside its teeth. $d_1$ is the least diameter "
        "over them, and $a$ the least width of the land between them. $r$ is the greatest radius "
        "of a fillet."
    ),
)
FREE_FITS = {"flank": "9H/9h", "outer": "H16/h12", "inner": "H11/h16"}
FREE_FIT_TABLE = HandbookTable.of(
    "involute-spline-free-fits",
    _("Fits of the surfaces that do not centre an involute spline"),
    USUAL_VALUES,
    (_("Surface"), _("Fit")),
    {
        "flank": (_("flanks that do not"), FREE_FITS["flank"]),
        "outer": (_("an outer diameter that does not"), FREE_FITS["outer"]),
        "inner": (_("an inner diameter that does not"), FREE_FITS["inner"]),
    },
)
HUB_LENGTHS = (
    *(10, 11, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 71, 80, 90),
    *(100, 110, 125, 140, 160, 180, 200, 220, 250),
)
HUB_LENGTH_TABLE = HandbookTable.of(
    "spline-hub-lengths",
    _("Lengths of splined hubs, series Ra20"),
    gost("6636"),
    (_("$l$, mm"),),
    {float(length): (length,) for length in HUB_LENGTHS},
)
_TABLES = {"straight": STRAIGHT_TABLE, "involute": INVOLUTE_TABLE}


@cache
def cite_size(size: str) -> Citation:
    return _TABLES[SPLINES[size].profile].cite(size)


def sizes_reaching(profile: str, diameter: float) -> list[str]:
    """Those whose core is at least this thick: the thinnest first, and of those the lightest."""
    reaching = (
        size
        for size, spline in SPLINES.items()
        if spline.profile == profile and at_most(diameter, spline.inner)
    )
    # The sort is stable, and the table runs from the light series to the heavy one.
    return sorted(reaching, key=lambda size: SPLINES[size].inner)


def not_in_the_table(size: str) -> Text:
    numbers = [float(number) for number in size.split("x")]
    known = STRAIGHT if len(numbers) == 3 else INVOLUTE

    def distance(other: str) -> float:
        pairs = zip(map(float, other.split("x")), numbers, strict=True)
        return sum(abs(theirs - ours) for theirs, ours in pairs)

    return _(
        "{size} is not in the table. The nearest sizes are {nearest}.",
        size=show_size(size),
        nearest=joined("; ", *map(show_size, sorted(known, key=distance)[:3])),
    )


def _sizes(*profiles: str) -> Sizes[str]:
    def read(typed: object) -> str:
        size = read_spline_size(typed)
        profile = "straight" if size.count("x") == 2 else "involute"
        if profile not in profiles:
            raise UnreadableValue(wrong_profile(size, profile))
        if size not in SPLINES:
            raise UnreadableValue(not_in_the_table(size))
        return size

    tables = tuple(_TABLES[profile] for profile in profiles)
    series = tuple(size for size, spline in SPLINES.items() if spline.profile in profiles)
    return Sizes(read, show_size, lambda size: SPLINES[size].outer, tables=tables, series=series)


def wrong_profile(size: str, its_profile: str) -> Text:
    refusal = (
        _("{size} is a straight-sided size. An involute one is written $D$×$m$, like 70×3.")
        if its_profile == "straight"
        else _(
            "{size} is an involute size. A straight-sided one is written $z$×$d$×$D$, like 8×32×38."
        )
    )
    return refusal.fill(size=show_size(size))


STRAIGHT_SIZES = _sizes("straight")
INVOLUTE_SIZES = _sizes("involute")
SPLINE_SIZES = _sizes("straight", "involute")
