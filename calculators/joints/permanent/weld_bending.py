"""A weld group pulled and bent out of its plane, as under a bracket on a wall."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import reduce
from operator import add

from calculators.engine.expressions import Expression, Quantity, apply, total
from calculators.engine.inputs import ANY_SIGN, Choice, Number
from calculators.engine.numbers import NOISE
from calculators.engine.text import Symbol, Text
from calculators.engine.text import message as _
from calculators.engine.units import CUBIC_MM, MM, NEWTON, NEWTON_METRE
from calculators.engine.worksheet import Worksheet
from calculators.joints.permanent import welds

# A force per length, from a point's offsets from the centroid.
Pull = Callable[[Quantity, Quantity], Expression]

_BENDING = Choice(
    "bending",
    _("Load out of the plane"),
    {
        "none": _("no such load"),
        "moments": _("a pull and bending moments"),
        "overhang": _("the force stands off the wall"),
    },
    default="none",
    legacy="none",
    in_report=False,
)
_BY_MOMENTS = _BENDING.among("moments")
_MOMENT_X = Number(
    "moment_x",
    _("Bending moment about $x$"),
    "M_x",
    NEWTON_METRE,
    default=0,
    limits=ANY_SIGN,
    when=_BY_MOMENTS,
    sample=1500,
    help=_("A positive one pulls the runs with greater $y$."),
)
_MOMENT_Y = replace(
    _MOMENT_X,
    name="moment_y",
    label=_("Bending moment about $y$"),
    notation="M_y",
    sample=200,
    help=_("A positive one pulls the runs with greater $x$."),
)
INPUTS = (
    _BENDING,
    Number(
        "force_z",
        _("Pull away from the wall"),
        "F_z",
        NEWTON,
        default=0,
        limits=ANY_SIGN,
        when=_BY_MOMENTS,
        sample=5000,
        help=_("It acts at the centroid of the runs."),
    ),
    _MOMENT_X,
    _MOMENT_Y,
    Number(
        "overhang",
        _("Distance of the force from the wall"),
        "e",
        MM,
        when=_BENDING.among("overhang"),
        sample=100,
    ),
)
COMBINE = replace(welds.COMBINE, when=_BENDING.among("moments", "overhang"))

# The share of a moment that may turn about a lone line of weld, since its ends are typed rounded.
_STRAY_MOMENT = 0.002


def is_loaded(sheet: Worksheet) -> bool:
    return any(sheet.values.get(name) for name in ("force_z", "moment_x", "moment_y"))


def pull(
    sheet: Worksheet,
    runs: Sequence[Sequence[float]],
    lengths: Sequence[Quantity],
    middles: Sequence[tuple[Expression, Expression]],
    L: Quantity,
    J: Quantity,
) -> Pull | None:
    """None if nothing acts out of the plane. `middles` are measured from the centroid."""
    Mx, My = _moments(sheet)
    terms: list[Pull] = []
    if sheet.values.get("force_z"):
        terms.append(lambda _u, _v: sheet.given("force_z") / L)
    if Mx or My:
        terms += _bending(sheet, Mx, My, _inertias(sheet, runs, lengths, middles, J), J)
    return (lambda u, v: reduce(add, (term(u, v) for term in terms))) if terms else None


def _moments(sheet: Worksheet) -> list[Quantity | None]:
    """About x and about y; None for one that does not act."""
    moments: list[Quantity | None] = []
    for asked, force in ((_MOMENT_X, "force_y"), (_MOMENT_Y, "force_x")):
        if sheet.has("overhang") and sheet.values[force]:
            formula = apply("neg", sheet.given(force) * sheet.given("overhang"))
            moments.append(
                sheet.step(
                    asked.name, asked.label, asked.notation, formula, asked.unit, signed=True
                )
            )
        else:
            moments.append(sheet.given(asked.name) if sheet.values.get(asked.name) else None)
    return moments


def _inertias(
    sheet: Worksheet,
    runs: Sequence[Sequence[float]],
    lengths: Sequence[Quantity],
    middles: Sequence[tuple[Expression, Expression]],
    J: Quantity,
) -> tuple[Quantity, Quantity, Quantity | None]:
    """The product of inertia is None where x and y are principal axes."""

    def summed(axes: str, label: Text, each: Sequence[Expression]) -> Quantity:
        parts = total(sheet.column(f"I_{axes}i", CUBIC_MM, each))
        return sheet.step(
            f"inertia_{axes}", label, f"I_{axes}", parts, CUBIC_MM, signed=axes == "xy"
        )

    dys = sheet.column("Δy_i", MM, [run[3] - run[1] for run in runs])
    each = [a * (dy**2 / 12 + v**2) for a, dy, (_u, v) in zip(lengths, dys, middles, strict=True)]
    Ix = summed("x", _("Moment of inertia of the runs as lines, about $x$"), each)
    sheet.slip(
        Ix, J, hint=_("Did you take the polar moment? Bending needs the one about its axis.")
    )
    dxs = sheet.column("Δx_i", MM, [run[2] - run[0] for run in runs])
    each = [a * (dx**2 / 12 + u**2) for a, dx, (u, _v) in zip(lengths, dxs, middles, strict=True)]
    Iy = summed("y", _("Moment of inertia of the runs as lines, about $y$"), each)
    rows = zip(lengths, dxs, dys, middles, strict=True)
    each = [a * (dx * dy / 12 + u * v) for a, dx, dy, (u, v) in rows]
    if abs(total(each).evaluate()) <= NOISE * abs(J.value):
        return Ix, Iy, None
    return Ix, Iy, summed("xy", _("Product of inertia of the runs as lines"), each)


def _bending(
    sheet: Worksheet,
    Mx: Quantity | None,
    My: Quantity | None,
    inertias: tuple[Quantity, Quantity, Quantity | None],
    J: Quantity,
) -> list[Pull]:
    Ix, Iy, Ixy = inertias
    product = Ixy.value if Ixy else 0
    if abs(Ix.value * Iy.value - product**2) <= NOISE * J.value**2:
        mx, my = (M.value if M else 0 for M in (Mx, My))
        # The line's direction is (√Iy, ±√Ix).
        about_the_line = mx * math.sqrt(abs(Iy.value)) - my * math.copysign(
            math.sqrt(abs(Ix.value)), product
        )
        sheet.require(
            abs(about_the_line) <= _STRAY_MOMENT * math.hypot(mx, my) * math.sqrt(abs(J.value)),
            "runs" if sheet.has("runs") else "height",
            _("Runs along one line cannot resist a moment about that line. Add a run beside it."),
        )
        return _terms(Mx, My, J, J)
    if Ixy is None:
        return _terms(Mx, My, Ix, Iy)

    # The axes are not principal, so each moment bends the group about both.
    mx_or_zero, my_or_zero = (
        M or Quantity(asked.name, asked.notation, 0, asked.unit)
        for M, asked in ((Mx, _MOMENT_X), (My, _MOMENT_Y))
    )
    label = _("Moment about {axis}, corrected for the lack of symmetry")
    coupling = 1 - Ixy**2 / (Ix * Iy)
    about_x, about_y = (
        sheet.step(
            f"effective_moment_{axis}",
            label.fill(axis=Symbol(axis)),
            f"M′_{axis}",
            (own - other * Ixy / inertia) / coupling,
            NEWTON_METRE,
            signed=True,
        )
        for axis, own, other, inertia in (
            ("x", mx_or_zero, my_or_zero, Iy),
            ("y", my_or_zero, mx_or_zero, Ix),
        )
    )
    return _terms(about_x, about_y, Ix, Iy)


def _terms(Mx: Quantity | None, My: Quantity | None, Ix: Quantity, Iy: Quantity) -> list[Pull]:
    terms: list[Pull] = []
    if Mx:
        terms.append(lambda _u, v: Mx * v / Ix)
    if My:
        terms.append(lambda u, _v: My * u / Iy)
    return terms
