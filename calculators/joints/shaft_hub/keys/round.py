"""Round keys: pins driven along the parting of a shaft and a hub."""

from calculators.engine.inputs import Number, Range, Section
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM
from calculators.engine.worksheet import Worksheet
from calculators.joints.definition import Calculator
from calculators.joints.shaft_hub import shaft_inputs, task_ranges
from calculators.joints.shaft_hub.keys import allowables, bearing_only
from calculators.joints.shaft_hub.keys.round_figures import sketch

_KEYS = (
    Number("key_diameter", _("Diameter of the key"), _("d_k"), MM),
    shaft_inputs.WORKING_LENGTH,
    Number("key_count", _("Number of keys"), "n", COUNT, default=1, handbook=Range(1, 3)),
    *allowables.BEARING,
)


def method(sheet: Worksheet) -> None:
    T, d, dk, n = map(sheet.given, ("torque", "shaft_diameter", "key_diameter", "key_count"))
    sheet.require(dk.value < d.value, "key_diameter", _("The key must be thinner than the shaft."))
    sheet.require(
        n.value * dk.value < 3 * d.value,
        "key_count",
        _("So many keys do not fit round the shaft."),
    )
    bearing_only.check(
        sheet,
        lambda length: 4 * T / (n * d * length * dk),
        if_halved=_("Did you let the whole diameter bear? Only half of it does."),
        advice=_("Use more keys, or longer or thicker ones."),
    )


_TASK = Task(
    slug="key-round-check",
    title=_("Check round keys"),
    statement=(
        _(
            "Round keys of $d_k$ = {key_diameter} and $l$ = {length} pass $T$ = {torque} to a hub "
            "on the end of a shaft of $d$ = {shaft_diameter}. The number of keys is $n$ = "
            "{key_count}, and $[σ_b]$ = {allowable_bearing}."
        ),
        _("The keys share the load equally, and each bears evenly on half of its diameter."),
        bearing_only.TO_FIND,
    ),
    settles=bearing_only.SETTLES,
    drawn={
        "shaft_diameter": task_ranges.USUAL_SHAFTS[6:],
        "key_diameter": lambda givens: [
            size
            for size in (4, 5, 6, 8, 10, 12, 16)
            if size / float(givens["shaft_diameter"]) in Range(0.12, 0.18)
        ],
        "length": task_ranges.times("key_diameter", 3, 5),
        "key_count": (1, 2, 3),
        "torque": task_ranges.torque_for("shaft_diameter", 4, 30),
        "allowable_bearing": Span(80, 150, 5),
    },
    realistic={"bearing_strength": Range(0.5, 1.6)},
    may_fail=True,
    asked=("bearing_stress", "bearing_strength", "required_length"),
)

CALCULATOR = Calculator(
    slug="key-round",
    title=_("Round keys"),
    summary=_("Pins driven in between the end of a shaft and its hub. Check them in bearing."),
    sections=(
        Section(_("Shaft"), (shaft_inputs.TORQUE, shaft_inputs.SHAFT_DIAMETER)),
        Section(_("Key and hub"), _KEYS),
    ),
    example={
        "torque": 350,
        "shaft_diameter": 45,
        "key_diameter": 8,
        "length": 25,
        "key_count": 2,
        "allowable_bearing": 120,
    },
    method=method,
    unknowns=("torque", "shaft_diameter", "key_diameter", "length", "key_count"),
    sketch=sketch,
    tasks=(_TASK,),
)
