"""The form of the spline calculation by GOST 21425-75."""

from collections.abc import Mapping
from dataclasses import replace

from calculators.engine.inputs import (
    AT_LEAST_ONE,
    NOT_NEGATIVE,
    Choice,
    Flag,
    Number,
    Range,
    Section,
    Values,
)
from calculators.engine.rows import Rows, write_rows
from calculators.engine.text import message as _
from calculators.engine.units import DEGREE, MM, MPA, NEWTON, NEWTON_METRE, PERCENT
from calculators.joints.shaft_hub import shaft_inputs
from calculators.joints.shaft_hub.splines import teeth as spline_teeth
from calculators.joints.shaft_hub.splines.gost import cycles
from calculators.joints.shaft_hub.splines.tabled_factor import NamedFactor
from calculators.joints.usual_ranges import with_ranges
from calculators.standards.spline_factors import (
    DUTIES,
    FIXING,
    LUBRICATION,
    NO_WEAR_TABLE,
    STANDARD,
    TREATMENTS,
)
from calculators.standards.splines import STRAIGHT_SIZES

ACCURACIES: Mapping[str, Range] = {"precise": Range(1.1, 1.2), "coarse": Range(1.3, 1.6)}


def runs_in(values: Values) -> bool:
    if "run_in" in values:
        return values["run_in"] == "true"
    return "treatment" in values and TREATMENTS[str(values["treatment"])].runs_in


def _usual_error_factor(values: Values) -> Range | None:
    if runs_in(values):
        return Range(1, 1)
    return ACCURACIES.get(str(values.get("accuracy")), Range(1.1, 1.6))


_LOADING = Choice(
    "loading",
    _("The hub carries"),
    {
        "gear": _("a gear whose forces are known"),
        "spur": _("a spur gear"),
        "coupling": _("torque alone, as in a coupling"),
    },
    default="gear",
    in_report=False,
)
_BY_FORCES, _GEARED = _LOADING.among("gear"), _LOADING.among("gear", "spur")
TANGENTIAL_FORCE = Number(
    "tangential_force",
    _("Tangential force"),
    "F_t",
    NEWTON,
    optional=True,
    limits=NOT_NEGATIVE,
    help=_("Blank: 2$T$/$d_w$."),
    when=_BY_FORCES,
)
OFFSET_FACTOR = Number(
    "offset_factor",
    _("Concentration from the offset load"),
    "K_e",
    optional=True,
    limits=Range(1, 10),
    help=_("From the chart in GOST 21425-75, by $ψ$ and $ε$."),
    when=_GEARED,
)
_GEAR = (
    _LOADING,
    Number(
        "gear_diameter",
        _("Pitch diameter of the gear"),
        "d_w",
        MM,
        help=_("Of a bevel gear, the mean one."),
        when=_GEARED,
    ),
    Number(
        "pressure_angle",
        _("Pressure angle"),
        "α_w",
        DEGREE,
        default=20,
        limits=Range(1, 45),
        when=_LOADING.among("spur"),
    ),
    TANGENTIAL_FORCE,
    Number(
        "radial_force",
        _("Radial force"),
        "F_r",
        NEWTON,
        default=0,
        limits=NOT_NEGATIVE,
        when=_BY_FORCES,
    ),
    Number(
        "axial_force",
        _("Axial load"),
        "F_a",
        NEWTON,
        default=0,
        limits=NOT_NEGATIVE,
        when=_BY_FORCES,
    ),
    Choice(
        "moments",
        _("The transverse and axial forces tilt the hub"),
        {"same": _("the same way"), "opposed": _("in opposite ways")},
        default="same",
        when=_BY_FORCES,
    ),
    Choice("gear_side", _("The gear is"), spline_teeth.GEAR_SIDES, default="twisted", when=_GEARED),
    replace(spline_teeth.OFFSET, when=_GEARED),
    OFFSET_FACTOR,
)

ERROR_FACTOR = Number(
    "error_factor",
    _("Factor for errors of making"),
    _("K_err"),
    optional=True,
    limits=AT_LEAST_ONE,
    handbook=_usual_error_factor,
)
ACCURACY = with_ranges(
    Choice(
        "accuracy",
        _("Accuracy of teeth that do not run in"),
        {"precise": _("high"), "coarse": _("low")},
        optional=True,
        help=_("Blank: low."),
    ),
    ACCURACIES,
    "spline-accuracy",
    _("Concentration from errors of making"),
    ERROR_FACTOR.notation,
    source=STANDARD,
)
REFERENCE_PRESSURE = Number(
    "reference_pressure",
    _("Allowable pressure at 10⁸ cycles"),
    _("[σ_ref]"),
    MPA,
    optional=True,
    help=_("Blank: from the table."),
    when=_GEARED,
)
_MATERIAL = (
    Choice(
        "treatment",
        _("Heat treatment"),
        {name: treatment.label for name, treatment in TREATMENTS.items()},
        offers={name: {"hardness": t.typical_hardness} for name, t in TREATMENTS.items()},
        tables=(NO_WEAR_TABLE,),
    ),
    replace(
        spline_teeth.HARDNESS,
        help=_("HRC if hardened or carburised, else HB."),
        scale=lambda values: (
            TREATMENTS[str(values["treatment"])].scale if "treatment" in values else ""
        ),
        when=_GEARED,
    ),
    REFERENCE_PRESSURE,
    Number("yield_strength", _("Yield strength of the softer part"), _("σ_y"), MPA),
    Number("safety_factor", _("Safety factor"), "n", default=1.4, handbook=Range(1.25, 1.4)),
    Flag(
        "run_in",
        _("The teeth run in"),
        {"true": _("yes"), "false": _("no")},
        optional=True,
        help=_("Blank: they do unless they are hardened."),
    ),
    ACCURACY,
    ERROR_FACTOR,
)

_DUTY_FROM = Choice(
    "duty_from",
    _("The duty is given"),
    {"named": _("by name or by its factor"), "spectrum": _("as a load spectrum")},
    default="named",
    in_report=False,
)
DUTY = NamedFactor(
    "duty",
    _("Duty"),
    DUTIES,
    Number(
        "duty_factor",
        _("Duty factor"),
        _("K_du"),
        limits=Range(0.01, 1),
        when=_DUTY_FROM.among("named"),
    ),
)
OILING = NamedFactor(
    "lubrication",
    _("Lubrication"),
    LUBRICATION,
    Number("lubrication_factor", _("Lubrication factor"), _("K_lub"), when=_GEARED),
)
AXIAL_FIXING = NamedFactor(
    "fixing",
    _("The hub is"),
    FIXING,
    Number("axial_factor", _("Fixing factor"), _("K_ax"), when=_GEARED),
)
_REVERSALS = Flag(
    "reversals",
    _("Frequent reversals"),
    {"false": _("no"), "true": _("yes")},
    default="false",
    when=_GEARED,
)
_SERVICE = (
    *cycles.inputs(_GEARED),
    _DUTY_FROM,
    *DUTY.inputs,
    Rows(
        "spectrum",
        _("Load spectrum"),
        (
            Number("torque_share", _("Share of the torque"), "α_i", limits=Range(0, 1)),
            Number("cycle_share", _("Share of the cycles"), "β_i", limits=Range(0, 1)),
        ),
        help=_("Each row is a torque $α_i$·$T$ that acts for $β_i$·$N$ cycles."),
        when=_DUTY_FROM.among("spectrum"),
        sample=write_rows([(1, 0.3), (0.7, 0.4), (0.4, 0.3)]),
    ),
    *OILING.inputs,
    *AXIAL_FIXING.inputs,
    _REVERSALS,
    Number(
        "reversal_cut",
        _("Cut in the allowable pressure"),
        "r",
        PERCENT,
        default=25,
        limits=Range(0, 99),
        handbook=Range(20, 25),
        when=_REVERSALS.among("true"),
    ),
)

_PEAK_FROM = Choice(
    "peak_from",
    _("The peak torque is"),
    {"given": _("given"), "factor": _("found with a dynamic factor")},
    default="given",
    legacy="given",
    in_report=False,
)
PEAK_TORQUE = Number(
    "peak_torque", _("Peak torque"), "T_max", NEWTON_METRE, when=_PEAK_FROM.among("given")
)

SECTIONS = (
    Section(
        _("Joint"),
        (
            replace(spline_teeth.SIZE, sizes=STRAIGHT_SIZES),
            shaft_inputs.WORKING_LENGTH,
            replace(shaft_inputs.TORQUE, label=_("Greatest lasting torque")),
            _PEAK_FROM,
            PEAK_TORQUE,
            replace(
                spline_teeth.DYNAMIC_FACTOR,
                limits=AT_LEAST_ONE,
                when=_PEAK_FROM.among("factor"),
                sample=2,
            ),
        ),
    ),
    Section(_("Gear"), _GEAR),
    Section(_("Material"), _MATERIAL),
    Section(_("Service"), _SERVICE),
)
