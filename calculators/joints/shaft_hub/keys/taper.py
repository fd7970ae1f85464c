"""A sunk taper key, which carries a torque by pressure and friction on its wide faces."""

from calculators.engine.inputs import Number, Range, Section, Values
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.worksheet import Worksheet
from calculators.joints.definition import Calculator
from calculators.joints.shaft_hub import shaft_inputs, task_ranges
from calculators.joints.shaft_hub.keys import allowables, bearing_only
from calculators.joints.shaft_hub.keys.shared_steps import KEY_WIDTH
from calculators.joints.shaft_hub.keys.taper_figures import sketch
from calculators.standards.keys import PARALLEL_KEYS

_KEY = (
    KEY_WIDTH,
    shaft_inputs.WORKING_LENGTH,
    Number("friction", _("Coefficient of friction"), "f", handbook=Range(0.13, 0.18)),
    *allowables.BEARING,
)


def method(sheet: Worksheet) -> None:
    T, d, b, f = map(sheet.given, ("torque", "shaft_diameter", "width", "friction"))
    sheet.require(b.value < d.value, "width", _("The key must be thinner than the shaft."))
    bearing_only.check(
        sheet,
        lambda length: 12 * T / (b * length * (b + 6 * f * d)),
        if_halved=_("Did you find the mean pressure? It rises across the key, to twice that."),
        advice=_("Use a longer or wider key."),
    )


def _standard_width(givens: Values) -> list[float]:
    return [key.width for key in PARALLEL_KEYS if float(givens["shaft_diameter"]) in key.shafts]


_TASK = Task(
    slug="key-taper-check",
    title=_("Check a taper key"),
    statement=(
        _(
            "A taper key of $b$ = {width} and $l$ = {length} holds a pulley on a shaft of $d$ = "
            "{shaft_diameter} and passes on $T$ = {torque}. Take $f$ = {friction} and $[σ_b]$ = "
            "{allowable_bearing}."
        ),
        _(
            "The pressure rises evenly across the key’s width, from zero to $σ_b$. With friction, "
            "its resultant $F$ carries $T$ = $F$($b$/6 + $f·d$)."
        ),
        bearing_only.TO_FIND,
    ),
    settles=bearing_only.SETTLES,
    drawn={
        "shaft_diameter": task_ranges.USUAL_SHAFTS[3:],
        "width": _standard_width,
        "length": task_ranges.times("shaft_diameter", 1.1, 1.8),
        "torque": task_ranges.torque_for("shaft_diameter"),
        "friction": Span(0.13, 0.18, 0.01),
        "allowable_bearing": Span(80, 120, 5),
    },
    realistic={"bearing_strength": Range(0.5, 1.6)},
    may_fail=True,
    asked=("bearing_stress", "bearing_strength", "required_length"),
)

CALCULATOR = Calculator(
    slug="key-taper",
    title=_("Taper key"),
    summary=_("A wedge with a slope of 1:100 is driven in and grips by its wide faces. Check it."),
    sections=(
        Section(_("Shaft"), (shaft_inputs.TORQUE, shaft_inputs.SHAFT_DIAMETER)),
        Section(_("Key and hub"), _KEY),
    ),
    example={
        "torque": 360,
        "shaft_diameter": 50,
        "width": 14,
        "length": 70,
        "friction": 0.15,
        "allowable_bearing": 100,
    },
    method=method,
    unknowns=("torque", "shaft_diameter", "width", "length"),
    sketch=sketch,
    tasks=(_TASK,),
)
