"""Where the bolts of a group stand: typed in rows, or on a rectangle or a circle."""

import math

from calculators.engine.expressions import Quantity, total
from calculators.engine.inputs import ANY_SIGN, Choice, Number, Range, Section, Values
from calculators.engine.rows import MOST_ROWS, Rows, rows_of
from calculators.engine.text import counted
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM
from calculators.engine.worksheet import Worksheet
from calculators.joints.in_plane import centroid

_PATTERN = Choice(
    "pattern",
    _("The bolts stand"),
    {
        "points": _("at the points listed"),
        "rectangle": _("in a rectangle"),
        "circle": _("on a circle"),
    },
    default="points",
    unreported=("points",),
)
_RECTANGLE, _CIRCLE = _PATTERN.among("rectangle"), _PATTERN.among("circle")
_COUNTS = Range(1, MOST_ROWS)
PATTERN = Section(
    _("Bolts"),
    (
        _PATTERN,
        Rows(
            "bolts",
            _("Positions of the bolts"),
            (
                Number("x", _("Along $x$"), "x_i", MM, limits=ANY_SIGN),
                Number("y", _("Along $y$"), "y_i", MM, limits=ANY_SIGN),
            ),
            when=_PATTERN.among("points"),
            help=_("You can paste rows from a spreadsheet."),
        ),
        Number(
            "count_x", _("Bolts along $x$"), "n_x", COUNT, limits=_COUNTS, when=_RECTANGLE, sample=2
        ),
        Number(
            "count_y", _("Bolts along $y$"), "n_y", COUNT, limits=_COUNTS, when=_RECTANGLE, sample=3
        ),
        Number("spacing_x", _("Spacing along $x$"), "a", MM, when=_RECTANGLE, sample=80),
        Number("spacing_y", _("Spacing along $y$"), "c", MM, when=_RECTANGLE, sample=100),
        Number(
            "bolt_count", _("Number of bolts"), "z", COUNT, limits=_COUNTS, when=_CIRCLE, sample=6
        ),
        Number(
            "circle_diameter",
            _("Diameter of the circle"),
            "D",
            MM,
            when=_CIRCLE,
            sample=100,
            help=_("One bolt is at the top."),
        ),
    ),
)


def positions(values: Values) -> list[tuple[float, ...]]:
    """Empty if the values do not say. The origin of a rectangle or a circle is its centre."""
    if "bolts" in values:
        return rows_of(values["bolts"])
    if {"count_x", "count_y", "spacing_x", "spacing_y"} <= values.keys():
        nx, ny = int(values["count_x"]), int(values["count_y"])
        a, c = float(values["spacing_x"]), float(values["spacing_y"])
        cells = ((i, j) for j in range(ny) for i in range(nx) if nx * ny <= MOST_ROWS)
        return [(a * (i - (nx - 1) / 2), c * ((ny - 1) / 2 - j)) for i, j in cells]
    if {"bolt_count", "circle_diameter"} <= values.keys():
        count, radius = int(values["bolt_count"]), float(values["circle_diameter"]) / 2
        angles = (math.tau * bolt / count for bolt in range(count))
        return [(radius * round(math.sin(a), 14), radius * round(math.cos(a), 14)) for a in angles]
    return []


def pattern_field(sheet: Worksheet) -> str:
    """The input at which to refuse a pattern."""
    return next(filter(sheet.has, ("bolts", "count_y", "bolt_count")))


def place_bolts(
    sheet: Worksheet,
) -> tuple[Quantity, tuple[Quantity, Quantity] | None, list[tuple[float, ...]]]:
    """The number of bolts, their centroid unless it is the origin, and their positions."""
    points = positions(sheet.solution().inputs)
    too_many = counted(
        "At most {count} bolt is allowed.", "At most {count} bolts are allowed.", MOST_ROWS
    )
    sheet.require(points, "count_y", too_many)
    z = Quantity("number_of_bolts", "z", len(points), COUNT)
    if sheet.has("bolt_count"):
        sheet.require(len(points) > 1, "bolt_count", _("A circle needs at least two bolts."))
        z = sheet.given("bolt_count")
    if not sheet.has("bolts"):
        return z, None, points
    if 1 < len(set(points)) < len(points):
        sheet.warn("bolts", _("Two bolts stand at the same point."))
    xs, ys = sheet.rows("bolts")
    return z, centroid(sheet, total(xs) / z, total(ys) / z), points


def arms(
    sheet: Worksheet,
    axis: int,
    centre: tuple[Quantity, Quantity] | None,
    points: list[tuple[float, ...]],
) -> list[Quantity]:
    """Each bolt's distance from the centroid along x (axis 0) or y (axis 1), as a column."""
    if centre is None:
        return sheet.column(("x_i", "y_i")[axis], MM, [point[axis] for point in points])
    cells = [coordinate - centre[axis] for coordinate in sheet.rows("bolts")[axis]]
    return sheet.column(("u_i", "v_i")[axis], MM, cells)
