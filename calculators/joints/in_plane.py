"""A force and a moment in the plane of a joint, shared out by the elastic method."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculators.engine.expressions import Expression, Quantity, sqrt
from calculators.engine.inputs import ANY_SIGN, Choice, Number, Section
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import MM, NEWTON, NEWTON_METRE, Unit
from calculators.engine.worksheet import Worksheet

_LOADING = Choice(
    "loading",
    _("The moment is given"),
    {"moment": _("about the centroid"), "point": _("by the force’s point of action")},
    default="moment",
    in_report=False,
)
_AT_A_POINT = _LOADING.among("point")
LOAD = Section(
    _("Load"),
    (
        Number("force_x", _("Force along $x$"), "F_x", NEWTON, default=0, limits=ANY_SIGN),
        Number("force_y", _("Force along $y$"), "F_y", NEWTON, default=0, limits=ANY_SIGN),
        _LOADING,
        Number(
            "moment",
            _("Moment"),
            "M",
            NEWTON_METRE,
            default=0,
            limits=ANY_SIGN,
            help=_("Anticlockwise is positive."),
            when=_LOADING.among("moment"),
        ),
        Number(
            "point_x",
            _("Point of action, $x$"),
            "x_F",
            MM,
            limits=ANY_SIGN,
            when=_AT_A_POINT,
            sample=300,
        ),
        Number(
            "point_y",
            _("Point of action, $y$"),
            "y_F",
            MM,
            limits=ANY_SIGN,
            when=_AT_A_POINT,
            default=0,
        ),
    ),
)


def centroid(sheet: Worksheet, x: Expression, y: Expression) -> tuple[Quantity, Quantity]:
    return (
        sheet.step("centroid_x", _("Centroid, $x$"), "x_c", x, MM, signed=True),
        sheet.step("centroid_y", _("Centroid, $y$"), "y_c", y, MM, signed=True),
    )


def moment_about(sheet: Worksheet, centre: tuple[Quantity, Quantity] | None) -> Quantity:
    """`centre` is None where the centroid is the origin."""
    Fx, Fy = sheet.given("force_x"), sheet.given("force_y")
    if sheet.has("moment"):
        M = sheet.given("moment")
    else:
        x, y = sheet.given("point_x"), sheet.given("point_y")
        about = Fy * (x - centre[0]) - Fx * (y - centre[1]) if centre else Fy * x - Fx * y
        M = sheet.step(
            "moment", _("Moment about the centroid"), "M", about, NEWTON_METRE, signed=True
        )
    sheet.require(Fx.value or Fy.value or M.value, "force_y", _("Give a force or a moment."))
    return M


@dataclass(frozen=True)
class Share:
    """What a point of the joint takes: a force on a bolt, or a force per length of a weld."""

    name: str
    letter: str
    unit: Unit
    label: Text


def greatest_share(
    sheet: Worksheet,
    share: Share,
    points: Sequence[tuple[Quantity, Quantity]],
    extent: Quantity,
    M: Quantity,
    J: Quantity,
) -> Quantity:
    """`points` are measured from the centroid; `extent` is the count or length that shares F."""
    Fx, Fy = sheet.given("force_x"), sheet.given("force_y")
    along_x = [Fx / extent - M * v / J if M.value else Fx / extent for _u, v in points]
    along_y = [Fy / extent + M * u / J if M.value else Fy / extent for u, _v in points]
    xs = sheet.column(f"{share.letter}_xi", share.unit, along_x)
    ys = sheet.column(f"{share.letter}_yi", share.unit, along_y)
    resultants = [sqrt(x**2 + y**2) for x, y in zip(xs, ys, strict=True)]
    totals = sheet.column(f"{share.letter}_i", share.unit, resultants)
    worst = max(range(len(points)), key=lambda point: totals[point].value)
    x, y = (
        sheet.step(
            f"{share.name}_{axis}", label, f"{share.letter}′_{axis}", tree, share.unit, signed=True
        )
        for axis, label, tree in (
            ("x", _("Load along $x$ at the most loaded point"), along_x[worst]),
            ("y", _("Load along $y$ at the most loaded point"), along_y[worst]),
        )
    )
    return sheet.step(share.name, share.label, f"{share.letter}_max", sqrt(x**2 + y**2), share.unit)
