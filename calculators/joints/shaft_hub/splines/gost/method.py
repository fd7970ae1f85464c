"""A straight-sided spline by GOST 21425-75: crushing, wear, and work without wear."""

from calculators.engine.expressions import Expression, Quantity, cbrt, empirical
from calculators.engine.numbers import at_most
from calculators.engine.text import message as _
from calculators.engine.units import MPA
from calculators.engine.worksheet import Worksheet
from calculators.joints.definition import Calculator
from calculators.joints.shaft_hub.splines import teeth as spline_teeth
from calculators.joints.shaft_hub.splines.gost import cycles, factors, inputs
from calculators.joints.shaft_hub.splines.gost.figures import chart
from calculators.joints.shaft_hub.splines.gost.task import TASK
from calculators.joints.shaft_hub.splines.hub_figures import gear_sketch
from calculators.joints.shaft_hub.splines.teeth import BASE_CYCLES, Teeth
from calculators.standards import spline_factors as tables
from calculators.standards.spline_factors import TREATMENTS, reference_pressures
from calculators.standards.splines import STRAIGHT


def method(sheet: Worksheet) -> None:
    spline, run_in = STRAIGHT[sheet.option("size")], inputs.runs_in(sheet.values)
    peak = _peak_torque(sheet)
    if sheet.has("gear_diameter"):
        is_larger = sheet.given("gear_diameter").value > spline.outer
        sheet.require(is_larger, "gear_diameter", spline_teeth.GEAR_TOO_SMALL)
    teeth = spline_teeth.standard_teeth(sheet, sheet.option("size"))
    side = factors.side_load(sheet, teeth.mean_diameter)
    k_teeth = side.k_teeth if side else factors.even_teeth(sheet)
    duty = factors.duty_factor(sheet)
    along = factors.AlongTheHub(sheet, spline, factors.length_ratio(sheet, spline), duty, side)
    k_length = along.for_crushing(run_in=run_in)

    k_error = factors.error_factor(sheet, run_in=run_in)
    _check_crushing(sheet, teeth, peak, k_teeth * k_length * k_error)
    if side:
        k_length_wear = along.for_wear(k_length if run_in else None)
        _check_wear(sheet, teeth, side.k_teeth_wear, k_length_wear, duty)
    _conclude(sheet)
    spline_teeth.conclude_on_a_found_size(sheet)


def _peak_torque(sheet: Worksheet) -> Quantity:
    T, number = sheet.given("torque"), inputs.PEAK_TORQUE
    if sheet.has("dynamic_factor"):
        peak = sheet.given("dynamic_factor") * T
        return sheet.step(number.name, number.label, number.notation, peak, number.unit)
    refusal = _("The peak torque cannot be less than the lasting one.")
    sheet.require(at_most(T.value, sheet.given(number.name).value), number.name, refusal)
    return sheet.given(number.name)


def _check_crushing(sheet: Worksheet, teeth: Teeth, peak: Quantity, uneven: Expression) -> None:
    length = sheet.given("length")
    label = _("Mean pressure under the peak torque")
    stress = sheet.step("peak_stress", label, "σ_max", teeth.pressure(2 * peak, length), MPA)
    hint = _("Did you take the other torque? Crushing goes by the peak, wear by the lasting one.")
    sheet.slip(peak, sheet.given("torque"), hint=hint)
    sheet.slip(sheet.given("torque"), peak, hint=hint)
    allowable = sheet.step(
        "allowable_crushing",
        _("Allowable pressure against crushing"),
        _("[σ_b]"),
        sheet.given("yield_strength") / (sheet.given("safety_factor") * uneven),
        MPA,
    )
    sheet.check("crushing_strength", _("Strength in bearing"), stress <= allowable, MPA)


def _check_wear(
    sheet: Worksheet, teeth: Teeth, k_teeth: Quantity, k_length: Quantity, duty: Quantity
) -> None:
    treatment = TREATMENTS[sheet.option("treatment")]
    hardness = spline_teeth.hardness_on(sheet, treatment.scale)
    reference = _reference_pressure(sheet, hardness, treatment.scale)
    N, life = cycles.count(sheet)
    k_cycles = sheet.step("k_cycles", _("Factor for the cycles"), _("K_cyc"), cbrt(N / BASE_CYCLES))
    service = inputs.OILING.on(sheet) * inputs.AXIAL_FIXING.on(sheet)

    lasting = teeth.pressure(2 * sheet.given("torque"), sheet.given("length"))
    stress = sheet.step("stress", _("Mean pressure under the lasting torque"), "σ", lasting, MPA)
    allowable = sheet.step(
        "allowable_wear",
        spline_teeth.ALLOWABLE_WEAR,
        _("[σ_wear]"),
        reference / (k_teeth * k_length * duty * k_cycles * service),
        MPA,
    )
    spline_teeth.check_wear(sheet, stress <= allowable)

    harmless = sheet.step(
        "allowable_no_wear",
        _("Pressure under which the teeth never wear"),
        _("[σ_nw]"),
        empirical(treatment.no_wear_share * hardness) / (k_teeth * k_length),
        MPA,
        citation=tables.NO_WEAR_TABLE.cite(sheet.option("treatment")),
    )
    label, never_wears = _("Work without any wear"), stress <= harmless
    if not sheet.check("no_wear", label, never_wears, MPA, decisive=False, is_of_strength=False):
        cycles.extrapolate(sheet, life, allowable / stress)


def _reference_pressure(sheet: Worksheet, hardness: Quantity, scale: str) -> Quantity:
    number = inputs.REFERENCE_PRESSURE
    if sheet.has(number.name):
        pressure = sheet.given(number.name)
    else:
        rows = reference_pressures(scale)
        reached = [row for row in rows if row[0] <= hardness.value]
        too_soft = _(
            "The table starts at {hardness} {scale}. For softer teeth, type this pressure."
        )
        sheet.require(reached, number.name, too_soft.fill(hardness=rows[0][0], scale=scale))
        row, entry = reached[-1]
        source = _("From the table: {hardness} {scale} is the nearest row that is not harder.")
        source, cited = source.fill(hardness=row, scale=scale), tables.cite_pressure(scale, row)
        pressure = sheet.lookup(
            number.name, number.label, number.notation, entry, MPA, source, cited
        )
    if not sheet.has("reversal_cut"):
        return pressure
    reduced = (1 - sheet.given("reversal_cut")) * pressure
    label = _("The same, with frequent reversals")
    return sheet.step("reversing_pressure", label, _("[σ_ref]′"), reduced, MPA)


def _conclude(sheet: Worksheet) -> None:
    verdicts = {check.name: check.value for check in sheet.checks}
    wears_out = verdicts.get("wear_resistance") is False
    is_sound = verdicts["crushing_strength"] and not wears_out
    if verdicts["crushing_strength"]:
        sheet.conclude(_("The teeth are not crushed."), headline=_("The joint holds"))
    else:
        sentence = _("The peak torque crushes the teeth: use a larger size or a stronger steel.")
        sheet.conclude(sentence, headline=_("The teeth are crushed"))
    if "wear_resistance" not in verdicts:
        sheet.conclude(_("Under torque alone, wear is not checked."))
        return
    if wears_out:
        sheet.conclude(
            _("They wear out too soon: harden them, oil them better or use a larger size."),
            headline=_("The teeth wear out too soon") if verdicts["crushing_strength"] else None,
        )
    else:
        sheet.conclude(_("They last the service life."))
    if verdicts["no_wear"]:
        sheet.conclude(_("The pressure is low enough for work without wear."))
    else:
        sheet.conclude(
            _("They do not work without wear, which matters only where no wear is allowed."),
            headline=_("The joint holds, with some wear") if is_sound else None,
        )


CALCULATOR = Calculator(
    slug="spline-gost",
    title=_("Splines by GOST 21425-75"),
    summary=_(
        "The course-project calculation of a straight-sided spline under a gear: crushing, wear, "
        "and work without wear."
    ),
    sections=inputs.SECTIONS,
    example={
        "size": "8x32x38",
        "length": 38,
        "torque": 280,
        "peak_torque": 320,
        "gear_diameter": 97.698,
        "tangential_force": 5730,
        "radial_force": 780,
        "axial_force": 1930,
        "moments": "opposed",
        "gear_side": "untwisted",
        "offset": 7,
        "offset_factor": 1.43,
        "treatment": "improved",
        "hardness": 280,
        "yield_strength": 750,
        "speed": 900,
        "life": 20_000,
        "duty": "heavy",
        "lubrication": "good",
        "fixing": "rigid",
    },
    method=method,
    unknowns=("torque", "peak_torque", "length", "size"),
    sketch=gear_sketch,
    charts=(chart,),
    notes=(
        _(
            "The standard gives $K_e$ only as a chart, so you read it there and type it in. The "
            "form shows the $ψ$ and $ε$ to read it at."
        ),
        _(
            "A widely copied example prints $F_t$ = 730 N and $e$ = 0.07 m. Its own results follow "
            "from 5730 N and 7 mm, which the example here uses."
        ),
        _(
            "For the heavy series with $D$ up to 23 mm and $l$/$D$ = 3, some tables print $K_tw$ = "
            "8. Its row and its column point to 6, which is used here, though it is not confirmed."
        ),
        _(
            "To find the allowable torque, give the peak by its dynamic factor, so that it grows "
            "with the torque. $K_e$ and the forces that you type stay as they are while an unknown "
            "is found, so read $K_e$ again at the $ψ$ and $ε$ of the result."
        ),
        _("The standard does not cover pulleys, idler gears or joints that take up misalignment."),
    ),
    tasks=(TASK,),
    tables=(tables.TEETH_FACTOR_TABLE, tables.TWIST_FACTOR_TABLE, tables.PRESSURE_TABLE),
)
