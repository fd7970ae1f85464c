"""A force and a moment in the plane of a joint, shared out by the elastic method."""

from collections.abc import Callable, Sequence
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
        sheet.step("centroid_x", _("Centroid, $x$"), _("x_c"), x, MM, signed=True),
        sheet.step("centroid_y", _("Centroid, $y$"), _("y_c"), y, MM, signed=True),
    )


def moment_about(
    sheet: Worksheet, centre: tuple[Quantity, Quantity] | None, *, has_other_loads: bool = False
) -> Quantity:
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
    is_loaded = has_other_loads or Fx.value or Fy.value or M.value
    sheet.require(is_loaded, "force_y", _("Give a force or a moment."))
    return M


@dataclass(frozen=True)
class Share:
    """What a point of the joint takes: a force on a bolt, or a force per length of a weld."""

    name: str
    letter: str
    unit: Unit
    label: Text


@dataclass(frozen=True)
class Normal:
    """What each point takes square to the plane, and how that joins its share in the plane."""

    shares: Sequence[Expression]
    resultant: Callable[[Quantity, Quantity, Quantity], Expression]


def greatest_share(
    sheet: Worksheet,
    share: Share,
    points: Sequence[tuple[Quantity, Quantity]],
    extent: Quantity,
    M: Quantity,
    J: Quantity,
    normal: Normal | None = None,
) -> Quantity:
    """`points` are measured from the centroid; `extent` is the count or length that shares F."""
    Fx, Fy = sheet.given("force_x"), sheet.given("force_y")
    along_x = [Fx / extent - M * v / J if M.value else Fx / extent for _u, v in points]
    along_y = [Fy / extent + M * u / J if M.value else Fy / extent for u, _v in points]
    axes = [
        ("x", _("Load along $x$ at the most loaded point"), along_x),
        ("y", _("Load along $y$ at the most loaded point"), along_y),
    ]
    if normal:
        axes.append(("z", _("Load along $z$ at the most loaded point"), list(normal.shares)))

    def resultant(parts: Sequence[Quantity]) -> Expression:
        x, y = parts[:2]
        return normal.resultant(x, y, parts[2]) if normal else sqrt(x**2 + y**2)

    letter, unit = share.letter, share.unit
    columns = [sheet.column(f"{letter}_{axis}i", unit, trees) for axis, _label, trees in axes]
    totals = sheet.column(f"{letter}_i", unit, [resultant(x) for x in zip(*columns, strict=True)])
    worst = max(range(len(points)), key=lambda point: totals[point].value)
    parts = [
        sheet.step(
            f"{share.name}_{axis}", label, f"{letter}′_{axis}", trees[worst], unit, signed=True
        )
        for axis, label, trees in axes
    ]
    return sheet.step(share.name, share.label, f"{letter}_max", resultant(parts), unit)
