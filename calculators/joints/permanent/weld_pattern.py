"""Where the runs of a weld group lie: typed in rows, or along the sides of a rectangle."""

from calculators.engine.inputs import ANY_SIGN, Choice, Number, Values
from calculators.engine.rows import Rows, rows_of
from calculators.engine.text import message as _
from calculators.engine.units import MM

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
