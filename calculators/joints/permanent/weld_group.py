"""Fillet runs, taken as lines, under a force and a moment in their plane."""

import math

from calculators.engine.expressions import Quantity, total
from calculators.engine.inputs import Range, Section
from calculators.engine.rows import write_rows
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import CUBIC_MM, MM, MPA, NEWTON_PER_MM
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import check_shear, conclude_on_strength
from calculators.joints.definition import Calculator
from calculators.joints.in_plane import LOAD, Share, centroid, greatest_share, moment_about
from calculators.joints.permanent.weld_group_figures import sketch
from calculators.joints.permanent.weld_pattern import PATTERN, runs_of
from calculators.joints.permanent.welds import ALLOWABLE_WELD_SHEAR, LEG, warn_of_run

_FLOW = Share("force_per_length", "q", NEWTON_PER_MM, _("Greatest force per length"))


def method(sheet: Worksheet) -> None:
    k, allowable = sheet.given("leg"), sheet.given("allowable_shear")
    runs = runs_of(sheet.solution().inputs)
    lengths = sheet.column("l_i", MM, [math.dist(run[:2], run[2:]) for run in runs])
    xs = sheet.column("x_i", MM, [(run[0] + run[2]) / 2 for run in runs])
    ys = sheet.column("y_i", MM, [(run[1] + run[3]) / 2 for run in runs])
    label = _("Length of all runs; $x_i$ and $y_i$ are their middles")
    L = sheet.step("length", label, "L", total(lengths), MM)
    warn_of_run(
        sheet,
        "runs" if sheet.has("runs") else "width",
        min(x.value for x in lengths),
        k,
        flank=False,
    )
    xc, yc = centroid(
        sheet,
        *(total(a * x for a, x in zip(lengths, column, strict=True)) / L for column in (xs, ys)),
    )
    M = moment_about(sheet, (xc, yc))

    each = [
        a**3 / 12 + a * ((x - xc) ** 2 + (y - yc) ** 2)
        for a, x, y in zip(lengths, xs, ys, strict=True)
    ]
    parts = sheet.column("J_i", CUBIC_MM, each)
    J = sheet.step(
        "polar_moment", _("Polar moment of the runs as lines"), "J", total(parts), CUBIC_MM
    )
    sheet.slip(
        J,
        J - total(a**3 / 12 for a in lengths),
        hint=_("Did you forget each run’s own moment, $l$³/12?"),
    )

    # The force per length is linear along a run, so it is greatest at an end.
    ends = list(dict.fromkeys(end for run in runs for end in (run[:2], run[2:])))
    us = sheet.column("u_i", MM, [Quantity("end_x", _("x_end"), x, MM) - xc for x, _y in ends])
    vs = sheet.column("v_i", MM, [Quantity("end_y", _("y_end"), y, MM) - yc for _x, y in ends])
    q = greatest_share(sheet, _FLOW, list(zip(us, vs, strict=True)), L, M, J)
    tau = sheet.step("shear_stress", _("Shear stress in the throat"), "τ", q / (0.7 * k), MPA)
    check_shear(sheet, tau <= allowable, "strength")
    least = sheet.step("required_leg", _("Required leg"), _("k_r"), q / (0.7 * allowable), MM)
    conclude_on_strength(sheet, _("Use a larger leg, or spread the runs further apart."))
    sheet.conclude(_("The leg must be at least {leg}.", leg=least.amount))


_TASK = Task(
    slug="weld-group-check",
    title=_("Check the welds of a cantilever"),
    statement=(
        _(
            "A plate $h$ = {height} high is welded to a column by two runs along its top and "
            "bottom, each $b$ = {width} long, with a leg of $k$ = {leg}. The origin is midway "
            "between their left ends. A force with $F_x$ = {force_x} and $F_y$ = {force_y} acts "
            "at $x$ = {point_x}, $y$ = {point_y}."
        ),
        _(
            "Take the runs as lines with a throat of 0.7$k$, and check them with $[τ]′$ = "
            "{allowable_shear}."
        ),
    ),
    fixed={"pattern": "two_runs"},
    drawn={
        "height": Span(80, 220, 10),
        "width": Span(60, 160, 10),
        "leg": Span(4, 10, 1),
        "force_y": Span(6000, 60_000, 500),
        "point_x": Span(250, 500, 10),
        "allowable_shear": Span(80, 110, 2),
    },
    realistic={"strength": Range(0.6, 1.4)},
    may_fail=True,
    asked=("moment", "polar_moment", "force_per_length", "shear_stress", "strength"),
)

CALCULATOR = Calculator(
    slug="weld-group",
    title=_("Weld group loaded in its plane"),
    summary=_(
        "Fillet runs of any layout under a force and a moment. Find the greatest stress and the "
        "leg."
    ),
    sections=(Section(_("Weld"), (*PATTERN, LEG, ALLOWABLE_WELD_SHEAR)), LOAD),
    example={
        "runs": write_rows([(0, 0, 80, 0), (0, 180, 80, 180), (0, 0, 0, 180)]),
        "leg": 6,
        "force_y": -21000,
        "moment": -4500,
        "allowable_shear": 96,
    },
    method=method,
    unknowns=("force_x", "force_y", "moment", "leg", "width", "height"),
    sketch=sketch,
    tasks=(_TASK,),
)
