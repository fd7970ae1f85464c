"""An angle bar welded to a gusset by two flank runs, and perhaps one across its end."""

from calculators.engine.expressions import Expression, Quantity
from calculators.engine.inputs import NOT_NEGATIVE, Choice, Number, Range, Section
from calculators.engine.rearranging import rearranged
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import MM, MPA, NEWTON
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import conclude_on_strength, conventions
from calculators.joints.definition import Calculator
from calculators.joints.permanent import weld_fatigue, welds
from calculators.joints.permanent.adopting import UNROUNDED, take
from calculators.joints.permanent.weld_angle_figures import sketch
from calculators.standards.permanent_joints import WELD_CONCENTRATIONS

_RUNS = Choice(
    "flank_runs",
    _("The flank runs are"),
    {"found": _("to be found"), "given": _("given, to be checked")},
    default="found",
    legacy="found",
    in_report=False,
)
_HEEL = Number(
    "heel_length", _("Run at the heel"), "l_1", MM, when=_RUNS.among("given"), sample=210
)
_TOE = Number("toe_length", _("Run at the toe"), "l_2", MM, when=_RUNS.among("given"), sample=90)
_BAR = (
    Number("flange_width", _("Width of the flange"), "b", MM),
    Number("centroid_offset", _("Centroid from the heel"), "z_0", MM),
    welds.THINNER_PART,
)
_WELD = (
    welds.LEG,
    welds.ALLOWABLE_WELD_SHEAR,
    Number(
        "frontal_length",
        _("Frontal run"),
        _("l_f"),
        MM,
        optional=True,
        limits=NOT_NEGATIVE,
        help=_("Only if the end of the bar is welded too."),
    ),
    _RUNS,
    _HEEL,
    _TOE,
)
# No rolled angle has a flange thicker than this share of its width.
_THICKEST_FLANGE = 0.2


def method(sheet: Worksheet) -> None:
    k, b, z0 = map(sheet.given, ("leg", "flange_width", "centroid_offset"))
    sheet.require(
        z0.value < b.value, "centroid_offset", _("The centroid must lie within the flange.")
    )
    allowable = weld_fatigue.allowable_shear(sheet, "flank")
    frontal = sheet.given("frontal_length") if sheet.values.get("frontal_length") else None
    if sheet.option("flank_runs") == "found":
        _design(sheet, allowable, frontal)
    else:
        _check(sheet, allowable, frontal)
    if frontal and frontal.value > b.value:
        sheet.warn("frontal_length", _("This run is longer than the flange is wide."))
    if not sheet.has("thickness") and k.value > _THICKEST_FLANGE * b.value:
        sheet.warn("leg", _("No rolled angle of this width is thick enough for such a leg."))
    welds.advise_on_leg(sheet, k)


def _stress(sheet: Worksheet, force: Expression, length: Expression) -> Expression:
    return force / (sheet.given("throat_factor") * sheet.given("leg") * length)


def _shared(sheet: Worksheet, whole: Quantity) -> tuple[Expression, Expression]:
    """Between the heel and the toe, inversely to their distances from the force's line."""
    b, z0 = sheet.given("flange_width"), sheet.given("centroid_offset")
    return whole * (b - z0) / b, whole * z0 / b


def _design(sheet: Worksheet, allowable: Quantity, frontal: Quantity | None) -> None:
    formula = rearranged(lambda length: _stress(sheet, sheet.given("load"), length) <= allowable)
    L = sheet.step("required_length", welds.length_label(sheet), "L", formula, MM)
    shares = [share - frontal / 2 if frontal else share for share in _shared(sheet, L)]
    sheet.require(
        not frontal or min(share.evaluate() for share in shares) > 0,
        "frontal_length",
        _("This leaves nothing for one of the flank runs. Shorten it, or use a smaller leg."),
    )
    at_heel, at_toe = (welds.with_ends(sheet, share) for share in shares)
    heel = sheet.step(_HEEL.name, _HEEL.label, _HEEL.notation, at_heel, MM)
    toe = sheet.step(_TOE.name, _TOE.label, _TOE.notation, at_toe, MM)
    swapped = _("Are the runs the wrong way round? The one nearer the force’s line takes more.")
    sheet.slip(heel, at_toe, hint=swapped)
    sheet.slip(toe, at_heel, hint=swapped)
    for run in (heel, toe):
        welds.warn_of_run(sheet, "leg", run.value, sheet.given("leg"), flank=True)
    sheet.conclude(
        _(
            "The runs must be at least {heel} long at the heel and {toe} at the toe.",
            heel=heel.as_a_minimum,
            toe=toe.as_a_minimum,
        )
    )
    label = _("Adopted run at the heel, a multiple of 5 mm")
    heel = welds.adopt_run(sheet, "adopted_heel_length", label, "l′_1", heel)
    label = _("Adopted run at the toe, a multiple of 5 mm")
    toe = welds.adopt_run(sheet, "adopted_toe_length", label, "l′_2", toe)
    headline = _("{heel} at the heel, {toe} at the toe", heel=heel.amount, toe=toe.amount)
    sheet.conclude(take(heel, toe), headline=headline)


def _check(sheet: Worksheet, allowable: Quantity, frontal: Quantity | None) -> None:
    at_heel, at_toe = _shared(sheet, sheet.given("load"))
    forces = (
        sheet.step("heel_force", _("Force at the heel"), "F_1", at_heel, NEWTON),
        sheet.step("toe_force", _("Force at the toe"), "F_2", at_toe, NEWTON),
    )
    sides = (
        ("heel", "τ_1", _("Stress in the run at the heel"), _("Strength of the run at the heel")),
        ("toe", "τ_2", _("Stress in the run at the toe"), _("Strength of the run at the toe")),
    )
    for (side, notation, of_stress, of_strength), force in zip(sides, forces, strict=True):
        run = sheet.given(f"{side}_length")
        working = welds.without_ends(sheet, run, run.name)
        stress = _stress(sheet, force, working + frontal / 2 if frontal else working)
        tau = sheet.step(f"{side}_stress", of_stress, notation, stress, MPA)
        sheet.check(f"{side}_strength", of_strength, tau <= allowable, MPA)
        welds.warn_of_run(sheet, run.name, run.value, sheet.given("leg"), flank=True)
    conclude_on_strength(sheet, _("Use longer runs or a larger leg."))


_TASK = Task(
    slug="weld-angle-design",
    title=_("Design the welds of an angle bar"),
    statement=(
        _(
            "An angle bar with a flange of $b$ = {flange_width} is welded to a gusset by two "
            "flank runs with a leg of $k$ = {leg}. The load $F$ = {load} acts along its centroid, "
            "$z_0$ = {centroid_offset} from the heel."
        ),
        welds.THROAT_STATED,
        welds.ENDS_STATED,
        _("With $[τ]′$ = {allowable_shear}, find the length of each run, without rounding it."),
    ),
    settles={"": UNROUNDED},
    drawn={
        "flange_width": (50, 56, 63, 70, 75, 80, 90, 100, 110, 125),
        "centroid_offset": lambda drawn: Span(
            0.27 * float(drawn["flange_width"]), 0.3 * float(drawn["flange_width"]), 0.5
        ),
        "leg": lambda drawn: Span(4, float(drawn["flange_width"]) / 10, 1),
        "load": lambda drawn: Span(
            10 * float(drawn["flange_width"]) ** 2, 26 * float(drawn["flange_width"]) ** 2, 1000
        ),
        "allowable_shear": Span(80, 110, 2),
    },
    realistic={"toe_length": Range(35, 150)},
    asked=("required_length", "heel_length", "toe_length"),
)

CALCULATOR = Calculator(
    slug="weld-angle",
    title=_("Angle bar on a gusset"),
    summary=_(
        "Two flank welds share the load unequally. Find the runs at the heel and at the toe."
    ),
    sections=(
        Section(
            _("Load"), (welds.TENSILE_LOAD, *weld_fatigue.inputs(WELD_CONCENTRATIONS["flank"]))
        ),
        Section(_("Angle bar"), _BAR),
        Section(_("Weld"), _WELD),
        conventions(welds.THROAT_FACTOR, welds.END_ALLOWANCE),
    ),
    example={
        "load": 130_000,
        "leg": 7,
        "flange_width": 75,
        "centroid_offset": 21.5,
        "allowable_shear": 96,
    },
    method=method,
    unknowns=("load", "leg", "heel_length", "toe_length"),
    sketch=sketch,
    tables=weld_fatigue.TABLES,
    tasks=(_TASK,),
)
