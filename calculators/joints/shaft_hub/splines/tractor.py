"""Wear of splines in tractor transmissions: OST 23.1.458-78."""

from dataclasses import replace

from calculators.engine.expressions import Constant, Quantity, cos, empirical
from calculators.engine.inputs import Choice, Number, Range, Section
from calculators.engine.tables import HandbookTable
from calculators.engine.task import Span, Task
from calculators.engine.text import joined
from calculators.engine.text import message as _
from calculators.engine.units import MM, MPA, PLAIN
from calculators.engine.worksheet import Worksheet
from calculators.joints.definition import Calculator
from calculators.joints.shaft_hub import shaft_inputs, task_ranges
from calculators.joints.shaft_hub.splines import teeth as spline_teeth
from calculators.joints.shaft_hub.splines.hub_figures import gear_sketch
from calculators.joints.shaft_hub.splines.tabled_factor import NamedFactor
from calculators.joints.shaft_hub.splines.teeth import BASE_CYCLES, PROFILE, Teeth
from calculators.standards.spline_factors import MACHINES
from calculators.standards.splines import SPLINES, STRAIGHT_TABLE, InvoluteSpline, Spline

_STEELS = {"medium_carbon": (_("medium-carbon"), 0.35), "carburised": (_("carburised"), 0.45)}
_STANDARD = _("OST {number}", number="23.1.458-78")
_STEEL_TABLE = HandbookTable.of(
    "spline-critical-pressure",
    _("Critical pressure"),
    _STANDARD,
    (_("Kind of steel"), _("Pressure, MPa")),
    {name: (label, joined(" ", share, "HRC")) for name, (label, share) in _STEELS.items()},
)
_GEAR_SIDE = Choice(
    "gear_side",
    _("The gear is"),
    {
        **spline_teeth.GEAR_SIDES,
        "symmetric": _("in the middle of the hub"),
        "sleeve": _("absent: the hub is a plain sleeve"),
    },
    default="twisted",
)
_POWER = NamedFactor(
    "machine",
    _("The machine"),
    MACHINES,
    Number("power_factor", _("Use of the engine’s power"), _("K_du")),
    _STANDARD,
)
_JOINT = (
    PROFILE,
    spline_teeth.SIZE,
    shaft_inputs.WORKING_LENGTH,
    replace(spline_teeth.CENTRING, when=PROFILE.among("involute")),
    replace(shaft_inputs.TORQUE, help=_("At the engine’s rated torque.")),
)
_GEAR = (
    _GEAR_SIDE,
    Number(
        "gear_base_diameter",
        _("Base diameter of the gear"),
        "d_b",
        MM,
        when=_GEAR_SIDE.among("untwisted", "twisted", "symmetric"),
    ),
    replace(spline_teeth.OFFSET, when=_GEAR_SIDE.among("untwisted", "twisted")),
    spline_teeth.K_TEETH_WEAR,
)
_SERVICE = (
    *_POWER.inputs,
    replace(spline_teeth.HARDNESS, notation="HRC", scale="HRC"),
    replace(spline_teeth.LOAD_CYCLES, when=PROFILE.among("straight")),
    Choice(
        "steel",
        _("Kind of steel"),
        {name: label for name, (label, _share) in _STEELS.items()},
        default="medium_carbon",
        tables=(_STEEL_TABLE,),
        when=PROFILE.among("straight"),
    ),
)


def method(sheet: Worksheet) -> None:
    # First, or a search for the size would blame the sizes for a wrong hardness.
    hardness = spline_teeth.hardness_on(sheet, "HRC")
    size = spline_teeth.size_of_the_profile(sheet, sheet.option("profile"))
    teeth = spline_teeth.standard_teeth(sheet, size)
    K = _total_factor(sheet, SPLINES[size], teeth)
    pressure = teeth.pressure(2 * sheet.given("torque") * K, sheet.given("length"))
    stress = sheet.step("stress", _("Design pressure"), "σ", pressure, MPA)
    allowable = sheet.step(
        "allowable_stress",
        spline_teeth.ALLOWABLE_WEAR,
        _("[σ_wear]"),
        _basic_pressure(sheet, hardness) / (sheet.given("k_teeth_wear") * _POWER.on(sheet)),
        MPA,
    )
    spline_teeth.check_wear(sheet, stress <= allowable)
    if all(check.value for check in sheet.checks):
        sheet.conclude(_("The teeth last the service life."), headline=_("The teeth resist wear"))
    else:
        advice = _("Use a longer hub, a heavier series or harder teeth.")
        sheet.conclude(_("The teeth do not last the service life."))
        sheet.conclude(advice, headline=_("The teeth wear out too soon"))
    sheet.conclude(_("This method does not check the teeth for crushing."))
    spline_teeth.conclude_on_a_found_size(sheet)


def _total_factor(sheet: Worksheet, spline: Spline, teeth: Teeth) -> Quantity:
    name, label, side = "k_total", _("Overall unevenness of the load"), sheet.option("gear_side")
    if side == "sleeve":
        return sheet.lookup(name, label, "K", 1, PLAIN, _("A plain sleeve is loaded evenly."))
    base = sheet.given("gear_base_diameter")
    sheet.require(base.value > spline.outer, "gear_base_diameter", spline_teeth.GEAR_TOO_SMALL)
    if isinstance(spline, InvoluteSpline):
        ratio = spline_teeth.module(spline) * teeth.count * cos(Constant(30, "30°")) / base
    else:
        ratio = teeth.mean_diameter / base
    r = sheet.step("size_ratio", _("The spline against the gear"), "r", ratio)
    if side == "symmetric":
        return sheet.step(name, label, "K", 1 + 2.5 * r)
    e, length = sheet.given("offset"), sheet.given("length")
    rules = [5 * (weight * e / length + 0.5) * r + 1 for weight in (9, 3)]
    right, wrong = rules if side == "twisted" else rules[::-1]
    K = sheet.step(name, label, "K", right)
    sheet.slip(K, wrong, hint=_("Did you take the rule for the other side of the hub?"))
    return K


def _basic_pressure(sheet: Worksheet, hardness: Quantity) -> Quantity:
    basic = None
    if sheet.has("steel"):
        steel = sheet.option("steel")
        share, row = _STEELS[steel][1], _STEEL_TABLE.cite(steel)
        critical = sheet.step(
            "critical_pressure",
            _("Critical pressure"),
            _("σ_cr"),
            empirical(share * hardness),
            MPA,
            citation=row,
        )
        basic = critical + empirical(300 * BASE_CYCLES / sheet.given("cycles"))
    return sheet.step(
        "basic_pressure",
        _("Basic allowable pressure"),
        "[σ]",
        basic or empirical(1.2 * hardness),
        MPA,
    )


_TASK = Task(
    slug="spline-tractor-check",
    title=_("Check a spline of a tractor gearbox"),
    statement=(
        _(
            "In the gearbox of a {machine}, a gear with a base diameter of $d_b$ = "
            "{gear_base_diameter} sits on a straight-sided spline {size} with a hub of $l$ = "
            "{length}, and passes on $T$ = {torque}. The gear is {gear_side}, $e$ = {offset} from "
            "the middle of the hub."
        ),
        _(
            "The steel is {steel}, of {hardness} HRC. The joint must last $N$ = {cycles} cycles, "
            "and $K′_z$ = {k_teeth_wear}."
        ),
        spline_teeth.STANDARD_FACES,
        _(
            "The pressure is $σ$ = 2$T$·$K$/($d_mean$·$z$·$h$·$l$), where $K$ = 5($a$·$e$/$l$ + "
            "0.5)·$d_mean$/$d_b$ + 1. Here $a$ = 9 for a gear on the side of the twisted shaft, "
            "and 3 on the other side."
        ),
        _(
            "Its limit is $[σ_wear]$ = $[σ]$/($K′_z$·$K_du$), where $[σ]$ = $σ_cr$ + 300·10⁸/$N$ "
            "in MPa. The tables give the critical pressure $σ_cr$ and the factor $K_du$ for the "
            "use of the engine’s power."
        ),
        _("Check the joint for wear by OST 23.1.458-78."),
    ),
    settles={"": _("Work by OST 23.1.458-78.")},
    drawn={
        "size": spline_teeth.USUAL_STRAIGHT,
        "length": spline_teeth.length_for(0.9, 1.5),
        "gear_base_diameter": spline_teeth.length_for(2, 4),
        "offset": task_ranges.times("length", 0.05, 0.2),
        "gear_side": ("twisted", "untwisted"),
        "torque": spline_teeth.torque_for(6, 25),
        "machine": tuple(MACHINES),
        "steel": tuple(_STEELS),
        "hardness": lambda givens: (
            Span(56, 62, 1) if givens["steel"] == "carburised" else Span(40, 52, 1)
        ),
        "cycles": Span(3e8, 2e9, 1e8),
        "k_teeth_wear": Span(1.1, 1.9, 0.1),
    },
    realistic={"wear_resistance": Range(0.5, 1.6)},
    may_fail=True,
    asked=(
        "mean_diameter",
        "tooth_height",
        "k_total",
        "stress",
        "basic_pressure",
        "allowable_stress",
        "wear_resistance",
    ),
    tables=(STRAIGHT_TABLE, _POWER.table, _STEEL_TABLE),
)

CALCULATOR = Calculator(
    slug="spline-tractor",
    title=_("Splines of tractor transmissions"),
    summary=_(
        "Wear of straight-sided and involute splines by the industry method, OST 23.1.458-78."
    ),
    sections=(
        Section(_("Joint"), _JOINT),
        Section(_("Gear"), _GEAR),
        Section(_("Service"), _SERVICE),
    ),
    example={
        "size": "8x42x48",
        "length": 60,
        "torque": 340,
        "gear_side": "untwisted",
        "gear_base_diameter": 140,
        "offset": 6,
        "k_teeth_wear": 1.2,
        "machine": "wheeled",
        "hardness": 48,
        "cycles": 9e8,
    },
    method=method,
    unknowns=("torque", "length", "size"),
    sketch=gear_sketch,
    notes=(_("The method does not cover hubs that slide under load or take up misalignment."),),
    tasks=(_TASK,),
)
