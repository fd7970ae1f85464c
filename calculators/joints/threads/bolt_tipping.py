"""The bolts of a stiff bracket that tips about its edge."""

from dataclasses import replace

from calculators.engine.expressions import PI, Expression, Quantity, sqrt, total
from calculators.engine.inputs import (
    AT_LEAST_ONE,
    NOT_NEGATIVE,
    Choice,
    Number,
    Range,
    Section,
    Values,
)
from calculators.engine.rows import MOST_ROWS, Rows, write_rows
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, NEWTON, NEWTON_METRE, SQUARE_MM
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import ALLOWABLE_SHEAR, check_shear, conventions, shear_stress
from calculators.joints.definition import Calculator
from calculators.joints.threads import thread_steps as steps
from calculators.joints.threads.bolt_allowable import allowable_inputs, pick_by_the_table
from calculators.joints.threads.bolt_tipping_figures import sketch
from calculators.standards.bolt_allowables import RATIO_TABLE
from calculators.standards.threads import THREAD_TABLE

_ROWS = Rows(
    "rows",
    _("Rows of bolts"),
    (
        Number("distance", _("Distance from the edge"), "l_i", MM, limits=NOT_NEGATIVE),
        Number("count", _("Bolts in the row"), "n_i", COUNT, limits=Range(1, MOST_ROWS)),
    ),
    help=_("The edge is the one about which the bracket would tip."),
)
_LOAD = (
    Number("moment", _("Moment about the edge"), "M", NEWTON_METRE, limits=NOT_NEGATIVE),
    Number(
        "load",
        _("Pull"),
        "F",
        NEWTON,
        default=0,
        limits=NOT_NEGATIVE,
        help=_("The bolts share it equally."),
    ),
    Number("shear_force", _("Force along the joint"), "Q", NEWTON, default=0, limits=NOT_NEGATIVE),
)
_COMBINE = Choice(
    "combine",
    _("The bolts are sized"),
    {
        "tension": _("for tension; a stop takes the shear"),
        "max_shear": _("for the greatest shear stress, √(($σ$/2)² + $τ$²)"),
        "vector": _("for the resultant stress, √($σ$² + $τ$²)"),
    },
    default="tension",
)
_STRENGTH = (
    _COMBINE,
    Number(
        "tightening_factor",
        _("Tightening factor"),
        _("k_t"),
        default=1.3,
        limits=AT_LEAST_ONE,
        help=_("It allows for torsion in tightening. Take 1 to leave that out."),
    ),
    *allowable_inputs(_COMBINE.among("tension")),
    replace(ALLOWABLE_SHEAR, when=_COMBINE.among("max_shear", "vector"), sample=76),
)
_ADVICE = _("Use more bolts, set them further from the edge, or take a stronger steel.")


def method(sheet: Worksheet) -> None:
    F, M, Q = map(sheet.given, ("load", "moment", "shear_force"))
    is_in_shear = sheet.has("allowable_shear")
    sheet.require(
        F.value or M.value or (Q.value and is_in_shear), "moment", _("Give a force or a moment.")
    )
    z, Fb = _bolt_load(sheet, F, M)
    design = _design_load(sheet, sheet.given("tightening_factor") * Fb, Q, z)
    thread, allowable = _pick(sheet, design, blame="moment" if M.value else "load")
    core = steps.loaded_diameter(sheet, thread)
    if is_in_shear:
        check_shear(sheet, shear_stress(sheet, steps.core_stress(design, core)) <= allowable)
    else:
        steps.check_core(sheet, design, core, allowable)
    steps.conclude_on_thread(sheet, thread, _ADVICE)
    if Q.value and not is_in_shear:
        sheet.conclude(_("A stop must take the force of {force} along the joint.", force=Q.amount))


def _bolt_load(sheet: Worksheet, F: Quantity, M: Quantity) -> tuple[Quantity, Quantity]:
    distances, counts = sheet.rows("rows")
    farthest = Quantity("farthest", "l_max", max(row.value for row in distances), MM)
    sheet.require(
        farthest.value or not M.value,
        "rows",
        _("Bolts on the edge itself cannot resist the moment. Move them away from it."),
    )
    z = sheet.step("bolt_count", _("Number of bolts"), "z", total(counts), COUNT)
    squares = [n * distance**2 for distance, n in zip(distances, counts, strict=True)]
    label = _("Sum of the squared distances of all bolts from the edge")
    J = sheet.step(
        "second_moment", label, "J", total(sheet.column("J_i", SQUARE_MM, squares)), SQUARE_MM
    )
    sheet.slip(
        J,
        total(distance**2 for distance in distances),
        hint=_("Did you count one bolt in each row? The sum runs over all of them."),
    )
    share = F / z
    if M.value:
        share = share + M * farthest / J if F.value else M * farthest / J
    label = _("Outside load on the most loaded bolt")
    return z, sheet.step("bolt_load", label, _("F_b"), share, NEWTON)


def _design_load(sheet: Worksheet, tension: Expression, Q: Quantity, z: Quantity) -> Quantity:
    if sheet.option("combine") == "tension":
        label = _("Design load, with the torsion of tightening")
        return sheet.step("design_load", label, _("F_d"), tension, NEWTON)
    shear = sheet.step("bolt_shear_force", _("Shear force on one bolt"), "Q_1", Q / z, NEWTON)
    normal = tension / 2 if sheet.option("combine") == "max_shear" else tension
    label = _("Design load, of tension and shear together")
    return sheet.step("design_load", label, _("F_d"), sqrt(normal**2 + shear**2), NEWTON)


def _pick(sheet: Worksheet, design: Quantity, *, blame: str) -> tuple[str, Quantity]:
    """The thread and its allowable stress."""
    given = next(filter(sheet.has, ("allowable_stress", "allowable_shear")), None)
    if given is None:
        thread, allowable = pick_by_the_table(
            sheet, lambda core: steps.core_stress(design, core), blame=blame, advice=_ADVICE
        )
        _required_core(sheet, design, allowable)
        return thread, allowable
    least = _required_core(sheet, design, sheet.given(given))
    thread = steps.pick_thread(
        sheet, lambda size: steps.tabled_core(sheet, size) >= least, blame=blame, advice=_ADVICE
    )
    return thread, sheet.given(given)


def _required_core(sheet: Worksheet, design: Quantity, allowable: Quantity) -> Quantity:
    label = _("Required area of one bolt")
    area = sheet.step("required_area", label, _("A_r"), design / allowable, SQUARE_MM)
    least = steps.required_minor(sheet, design, allowable)
    sheet.amend(least.name, other_route=sqrt(4 * area / PI))
    return least


def _row_layouts(_drawn: Values) -> list[str]:
    return [
        write_rows([(first + row * spacing, count) for row in range(rows)])
        for rows in (2, 3)
        for count in (2, 3)
        for first in range(30, 70, 10)
        for spacing in range(70, 210, 10)
    ]


_TASK = Task(
    slug="bolt-tipping-design",
    title=_("Select the bolts of a tipping bracket"),
    statement=(
        _(
            "A moment $M$ = {moment} about its lower edge tries to tip a stiff bracket. The bolts "
            "stand in rows, each given by its distance from that edge and its number of bolts: "
            "{rows}. They also share a pull $F$ = {load} equally. A stop takes the force along "
            "the joint."
        ),
        _(
            "The moment loads each bolt in proportion to its distance from the edge. The design "
            "load is $k_t$ = {tightening_factor} times the load on the most loaded bolt, and "
            "$[σ_t]$ = {allowable_stress}."
        ),
        _("Take the section of a bolt {stress_area}."),
        _("Find that load, and select the smallest coarse thread of the first or second choice."),
    ),
    settles={"thread": steps.SMALLEST_THREAD},
    drawn={
        "rows": _row_layouts,
        "moment": Span(1000, 12_000, 100),
        "load": Span(2000, 20_000, 500),
        "allowable_stress": Span(80, 180, 5),
    },
    realistic={"thread": Range(10, 30)},
    asked=("second_moment", "bolt_load", "design_load", "required_minor", "thread"),
    tables=(THREAD_TABLE,),
)

CALCULATOR = Calculator(
    slug="bolt-tipping",
    title=_("Bracket that tips about its edge"),
    summary=_(
        "A stiff bracket loads its bolts in proportion to their distance from its edge. Pick the "
        "thread, or check one."
    ),
    sections=(
        Section(_("Load"), _LOAD),
        Section(_("Bolts"), (_ROWS,)),
        Section(_("Strength"), _STRENGTH),
        Section(_("Thread"), (steps.SERIES_CHOICE, steps.THREAD_TO_CHECK)),
        conventions(steps.STRESS_AREA),
    ),
    example={
        "moment": 4200,
        "load": 6000,
        "shear_force": 14000,
        "rows": write_rows([(50, 2), (150, 2), (250, 2)]),
        "allowable_stress": 100,
    },
    method=method,
    unknowns=("moment", "load", "thread"),
    sketch=sketch,
    notes=(
        _(
            "This method takes the bracket as rigid and leaves out the preload. To keep the joint "
            "from opening, use “Bolted bracket”."
        ),
    ),
    tasks=(_TASK,),
    tables=(RATIO_TABLE,),
)
