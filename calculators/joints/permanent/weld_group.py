"""Fillet runs, taken as lines, under a force and a moment in their plane or out of it."""

import math
from dataclasses import replace

from calculators.engine.expressions import Quantity, total
from calculators.engine.inputs import Range, Section
from calculators.engine.rows import write_rows
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import CUBIC_MM, MM, NEWTON_PER_MM
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import conventions
from calculators.joints.definition import Calculator
from calculators.joints.in_plane import LOAD, Normal, Share, centroid, greatest_share, moment_about
from calculators.joints.permanent import weld_bending, weld_fatigue, welds
from calculators.joints.permanent.weld_group_figures import sketch
from calculators.joints.permanent.weld_pattern import PATTERN, runs_of
from calculators.standards.permanent_joints import WELD_CONCENTRATIONS

_FLOW = Share("force_per_length", "q", NEWTON_PER_MM, _("Greatest force per length"))
_FRONTAL_TO_FLANK = Range(WELD_CONCENTRATIONS["frontal"].low, WELD_CONCENTRATIONS["flank"].high)


def method(sheet: Worksheet) -> None:
    runs = runs_of(sheet.values)
    lengths = sheet.column("l_i", MM, [math.dist(run[:2], run[2:]) for run in runs])
    xs = sheet.column("x_i", MM, [(run[0] + run[2]) / 2 for run in runs])
    ys = sheet.column("y_i", MM, [(run[1] + run[3]) / 2 for run in runs])
    L = sheet.step("length", _("Length of all runs"), "L", total(lengths), MM)
    sheet.amend("length", remark=_("Each run has its middle at $x_i$, $y_i$."))
    shortest = min(length.value for length in lengths)
    welds.warn_of_short_run(sheet, "runs" if sheet.has("runs") else "width", shortest)
    xc, yc = centroid(
        sheet,
        *(total(a * x for a, x in zip(lengths, column, strict=True)) / L for column in (xs, ys)),
    )
    M = moment_about(sheet, (xc, yc), has_other_loads=weld_bending.is_loaded(sheet))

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

    middles = [(x - xc, y - yc) for x, y in zip(xs, ys, strict=True)]
    pull_at = weld_bending.pull(sheet, runs, lengths, middles, L, J)

    # The force per length is linear along a run, so it is greatest at an end.
    ends = list(dict.fromkeys(end for run in runs for end in (run[:2], run[2:])))
    us = sheet.column("u_i", MM, [Quantity("end_x", _("x_end"), x, MM) - xc for x, _y in ends])
    vs = sheet.column("v_i", MM, [Quantity("end_y", _("y_end"), y, MM) - yc for _x, y in ends])
    points = list(zip(us, vs, strict=True))
    normal = pull_at and Normal(
        [pull_at(u, v) for u, v in points], lambda x, y, z: welds.combined(sheet, z, x, y)
    )
    q = greatest_share(sheet, _FLOW, points, L, M, J, normal)
    sheet.amend(
        "force_per_length_x",
        remark=_("The rows are the ends of the runs, as numbered in the sketch."),
    )
    allowable = weld_fatigue.allowable_shear(sheet, "flank")
    welds.size_the_leg(
        sheet, q, allowable, _("Use a larger leg, or spread the runs further apart.")
    )


_AS_LINES = _("Take the runs as lines.")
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
        welds.THROAT_STATED,
        _("Take the runs as lines, and check them with $[τ]′$ = {allowable_shear}."),
    ),
    settles={"": _AS_LINES},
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

_BRACKET = Task(
    slug="weld-group-bracket",
    title=_("Design the weld of a bracket on a wall"),
    statement=(
        _(
            "A bar $b$ = {width} wide and $h$ = {height} high is welded to a wall all round its "
            "end. A force with $F_x$ = {force_x} and $F_y$ = {force_y} acts on the bar’s axis, "
            "$e$ = {overhang} from the wall. For the weld $[τ]′$ = {allowable_shear}."
        ),
        _("Take the runs as lines along the bar’s outline, which share the force evenly."),
        welds.THROAT_STATED,
        welds.COMBINING_STATED,
        _(
            "Find the force per length in the top run and the leg that it needs. Adopt the least "
            "leg in whole millimetres."
        ),
    ),
    settles={
        "force_per_length_z": _("The most loaded point is in the top run."),
        "adopted_leg": welds.WHOLE_LEG,
    },
    fixed={"pattern": "box"},
    drawn={
        "width": Span(40, 100, 5),
        "height": Span(100, 220, 10),
        "force_y": Span(-60_000, -10_000, 500),
        "overhang": Span(150, 450, 10),
        "allowable_shear": Span(80, 110, 2),
    },
    realistic={"required_leg": Range(3.1, 12)},
    asked=(
        "length",
        "moment_x",
        "inertia_x",
        "force_per_length_z",
        "force_per_length",
        "required_leg",
        "adopted_leg",
    ),
)

CALCULATOR = Calculator(
    slug="weld-group",
    title=_("Weld group"),
    summary=_(
        "Fillet runs of any layout, loaded in their plane or as a bracket on a wall. Find the "
        "greatest stress and the leg."
    ),
    sections=(
        Section(
            _("Weld"),
            (*PATTERN, welds.OPTIONAL_LEG, welds.ALLOWABLE_WELD_SHEAR, welds.THINNER_PART),
        ),
        replace(
            LOAD,
            inputs=(*LOAD.inputs, *weld_bending.INPUTS, *weld_fatigue.inputs(_FRONTAL_TO_FLANK)),
        ),
        conventions(welds.THROAT_FACTOR, weld_bending.COMBINE),
    ),
    example={
        "runs": write_rows([(0, 0, 80, 0), (0, 180, 80, 180), (0, 0, 0, 180)]),
        "leg": 6,
        "force_y": -21000,
        "moment": -4500,
        "allowable_shear": 96,
    },
    method=method,
    unknowns=(
        "force_x",
        "force_y",
        "moment",
        "force_z",
        "moment_x",
        "moment_y",
        "overhang",
        "leg",
        "width",
        "height",
    ),
    sketch=sketch,
    tables=weld_fatigue.TABLES,
    tasks=(_TASK, _BRACKET),
)
