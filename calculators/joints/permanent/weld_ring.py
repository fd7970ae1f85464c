"""A tube or a hub welded all round, under a torque, a bending moment and forces."""

from functools import reduce
from operator import add

from calculators.engine.expressions import PI, Expression, Quantity
from calculators.engine.inputs import NOT_NEGATIVE, Number, Range, Section
from calculators.engine.task import Span, Task
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import MM, NEWTON, NEWTON_METRE, NEWTON_PER_MM
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import conventions
from calculators.joints.definition import Calculator
from calculators.joints.permanent import weld_fatigue, welds
from calculators.joints.permanent.weld_ring_figures import sketch
from calculators.standards.permanent_joints import WELD_CONCENTRATIONS

_LOADS = (
    Number("torque", _("Torque"), "T", NEWTON_METRE, default=0, limits=NOT_NEGATIVE),
    Number(
        "moment", _("Bending moment at the weld"), "M", NEWTON_METRE, default=0, limits=NOT_NEGATIVE
    ),
    Number("axial_force", _("Axial force"), "N", NEWTON, default=0, limits=NOT_NEGATIVE),
    Number("shear_force", _("Shear force"), "Q", NEWTON, default=0, limits=NOT_NEGATIVE),
)
_WELD = (
    Number("diameter", _("Outer diameter of the tube"), "D", MM),
    welds.OPTIONAL_LEG,
    welds.ALLOWABLE_WELD_SHEAR,
    welds.THINNER_PART,
)


def method(sheet: Worksheet) -> None:
    T, M, N, Q = loads = [sheet.given(asked.name) for asked in _LOADS]
    D = sheet.given("diameter")
    sheet.require(any(load.value for load in loads), "torque", _("Give a force or a moment."))

    along = _per_length(
        sheet,
        "tangential_per_length",
        _("Force per length along the weld"),
        "q_τ",
        {T: 2 * T / (PI * D**2), Q: Q / (PI * D)},
    )
    normal = _per_length(
        sheet,
        "normal_per_length",
        _("Force per length square to the plate"),
        "q_σ",
        {M: 4 * M / (PI * D**2), N: N / (PI * D)},
    )
    if normal and M.value:
        polar = 2 * M / (PI * D**2)
        sheet.slip(
            normal,
            polar + N / (PI * D) if N.value else polar,
            hint=_("Did you take the polar moment? Bending needs the one about its axis."),
        )
    formula = welds.combined(sheet, normal, *filter(None, [along])) if normal else along
    assert formula
    q = sheet.step("force_per_length", _("Greatest force per length"), "q", formula, NEWTON_PER_MM)
    allowable = weld_fatigue.allowable_shear(sheet, "frontal")
    welds.size_the_leg(sheet, q, allowable, _("Use a larger leg or a wider tube."))


def _per_length(
    sheet: Worksheet, name: str, label: Text, notation: str, terms: dict[Quantity, Expression]
) -> Quantity | None:
    """The sum of the terms whose loads act; None if none does."""
    acting = [term for load, term in terms.items() if load.value]
    return sheet.step(name, label, notation, reduce(add, acting), NEWTON_PER_MM) if acting else None


_TASK = Task(
    slug="weld-ring-design",
    title=_("Design the weld round a tube"),
    statement=(
        _(
            "A tube of $D$ = {diameter} is joined to a plate by one fillet weld all round. At the "
            "weld it carries a torque $T$ = {torque}, a bending moment $M$ = {moment} and a pull "
            "$N$ = {axial_force}. For the weld $[τ]′$ = {allowable_shear}."
        ),
        _("Take the weld as a circular line of diameter $D$."),
        welds.THROAT_STATED,
        welds.COMBINING_STATED,
        _(
            "Find the forces per length at the most loaded point and the leg that they need. "
            "Adopt the least leg in whole millimetres."
        ),
    ),
    settles={"adopted_leg": welds.WHOLE_LEG},
    drawn={
        "diameter": Span(70, 140, 5),
        "torque": Span(4000, 9000, 100),
        "moment": Span(1500, 5000, 100),
        "axial_force": Span(10_000, 60_000, 1000),
        "allowable_shear": Span(80, 110, 2),
    },
    realistic={"required_leg": Range(3.1, 12)},
    asked=(
        "tangential_per_length",
        "normal_per_length",
        "force_per_length",
        "required_leg",
        "adopted_leg",
    ),
)

CALCULATOR = Calculator(
    slug="weld-ring",
    title=_("Ring weld"),
    summary=_(
        "A tube or a hub is welded all round and twisted, bent or pulled. Find the leg, or check "
        "it."
    ),
    sections=(
        Section(_("Load"), (*_LOADS, *weld_fatigue.inputs(WELD_CONCENTRATIONS["frontal"]))),
        Section(_("Weld"), _WELD),
        conventions(welds.THROAT_FACTOR, welds.COMBINE),
    ),
    example={"diameter": 100, "torque": 3000, "moment": 1200, "leg": 5, "allowable_shear": 96},
    method=method,
    unknowns=("torque", "moment", "axial_force", "shear_force", "diameter", "leg"),
    sketch=sketch,
    tables=weld_fatigue.TABLES,
    tasks=(_TASK,),
)
