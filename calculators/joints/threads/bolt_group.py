"""A group of bolts under a force and a moment in the plane of the joint."""

from dataclasses import replace

from calculators.engine.expressions import total
from calculators.engine.inputs import Range
from calculators.engine.rows import write_rows
from calculators.engine.task import Draw, Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import NEWTON, SQUARE_MM
from calculators.engine.worksheet import Worksheet
from calculators.joints.definition import Calculator
from calculators.joints.in_plane import Share, greatest_share
from calculators.joints.threads.bolt_group_drive import LOAD, moment_on_the_group
from calculators.joints.threads.bolt_group_figures import sketch
from calculators.joints.threads.bolt_group_sizing import CONVENTIONS, FASTENERS, size_fasteners
from calculators.joints.threads.bolt_pattern import PATTERN, arms, pattern_field, place_bolts
from calculators.standards.fitted_bolts import SHANK_TABLE
from calculators.standards.steels import CLASS_TABLE

_FORCE = Share("max_force", "F", NEWTON, _("Force on the most loaded bolt"))
_RIVET_FORCE = replace(_FORCE, label=_("Force on the most loaded rivet"))


def method(sheet: Worksheet) -> None:
    z, centre, points = place_bolts(sheet)
    M = moment_on_the_group(sheet, centre)
    sheet.require(
        len(set(points)) > 1 or not M.value,
        pattern_field(sheet),
        _("Bolts at one point cannot resist a moment. Move them apart."),
    )
    offsets = list(zip(arms(sheet, 0, centre, points), arms(sheet, 1, centre, points), strict=True))
    squares = sheet.column("J_i", SQUARE_MM, [u**2 + v**2 for u, v in offsets])
    J = sheet.step("polar_moment", _("Sum of the squared radii"), "J", total(squares), SQUARE_MM)
    sheet.slip(J, J / z, hint=_("Did you count one bolt only? The sum runs over all of them."))
    share = _RIVET_FORCE if sheet.option("fastener") == "rivet" else _FORCE
    F = greatest_share(sheet, share, offsets, z, M, J)

    if sheet.option("fastener") != "none":
        size_fasteners(sheet, F)
        return
    sheet.conclude(
        _("The most loaded bolt takes {force}. Size all the bolts for that force.", force=F.amount),
        headline=_("{force} on the most loaded bolt", force=F.amount),
    )
    sheet.go_on_in(
        "bolt-friction", _("Size as bolts in clearance holes"), load=F.printed, bolt_count=1
    )
    sheet.go_on_in("bolt-fitted", _("Size as fitted bolts"), load=F.printed, bolt_count=1)


_STATED_PLATE = _(
    "A plate is held by a rectangle of bolts: {count_x} along $x$, spaced "
    "$a$ = {spacing_x}, and {count_y} along $y$, spaced $c$ = {spacing_y}. The origin is "
    "at their centre. A force with $F_x$ = {force_x} and $F_y$ = {force_y} acts at "
    "$x$ = {point_x}, $y$ = {point_y}."
)
_ELASTIC = _("Use the elastic method.")
_DRAWN: dict[str, Draw] = {
    "count_x": (2, 3),
    "count_y": (2, 3),
    "spacing_x": Span(60, 160, 10),
    "spacing_y": Span(60, 160, 10),
    "force_y": Span(4000, 40_000, 500),
    "force_x": (0, 0, 2000, 3000, 5000),
    "point_x": Span(200, 500, 10),
}
_FORCE_TASK = Task(
    slug="bolt-group-force",
    title=_("Find the most loaded bolt of a group"),
    statement=(_STATED_PLATE, _("Find the force on the most loaded bolt by the elastic method.")),
    settles={"": _ELASTIC},
    drawn=_DRAWN,
    realistic={"max_force": Range(3000, 30_000)},
    asked=("moment", "polar_moment", "max_force"),
)
_SIZE_TASK = Task(
    slug="bolt-group-design",
    title=_("Select the fitted bolts of a group"),
    statement=(
        _STATED_PLATE,
        _(
            "The bolts are of {steel} and are fitted in reamed holes. Their shank: {shank_rule}. "
            "The number of shear planes is $i$ = {shear_planes}, and the thinner part is "
            "$δ$ = {thickness} thick. Take $[τ]$ = {shear_ratio}$σ_y$ and "
            "$[σ_b]$ = {allowable_bearing}."
        ),
        _(
            "Find the force on the most loaded bolt by the elastic method, and select the "
            "smallest bolt that holds in shear and in bearing."
        ),
    ),
    settles={
        "": _ELASTIC,
        "thread": _("Take the smallest bolt that holds in shear and in bearing."),
    },
    fixed={"fastener": "fitted"},
    drawn={
        **_DRAWN,
        "steel": ("4.6", "4.8", "5.6", "5.8", "6.8", "8.8"),
        "shear_ratio": Span(0.2, 0.3, 0.01),
        "thickness": Span(6, 16, 1),
        "allowable_bearing": Span(150, 280, 10),
    },
    realistic={"thread": Range(8, 24)},
    asked=(
        "max_force",
        "yield_strength",
        "diameter_for_shear",
        "diameter_for_bearing",
        "thread",
        "shear_stress",
    ),
    tables=(CLASS_TABLE, SHANK_TABLE),
)

CALCULATOR = Calculator(
    slug="bolt-group",
    title=_("Bolt group loaded in its plane"),
    summary=_(
        "A force and a moment try to slide and turn a plate. Find the force on each bolt or "
        "rivet, and their size."
    ),
    sections=(PATTERN, LOAD, FASTENERS, CONVENTIONS),
    example={
        "bolts": write_rows([(0, 0), (150, 0), (0, 120), (150, 120)]),
        "force_y": -16000,
        "moment": -2400,
    },
    method=method,
    unknowns=(
        "force_y",
        "moment",
        "power",
        "bolt_count",
        "circle_diameter",
        "thread",
        "rivet_diameter",
    ),
    sketch=sketch,
    tasks=(_FORCE_TASK, _SIZE_TASK),
)
