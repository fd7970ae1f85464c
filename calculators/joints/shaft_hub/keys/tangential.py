"""Tangential keys: two pairs of wedges, one for each direction of a heavy torque."""

from calculators.engine.expressions import PI
from calculators.engine.inputs import NOT_NEGATIVE, Number, Range, Section
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import MM
from calculators.engine.worksheet import Worksheet
from calculators.joints.definition import Calculator
from calculators.joints.shaft_hub import shaft_inputs, task_ranges
from calculators.joints.shaft_hub.keys import allowables, bearing_only
from calculators.joints.shaft_hub.keys.tangential_figures import sketch

_KEY = (
    Number("depth", _("Depth of the keyway in the shaft"), "t", MM),
    Number("chamfer", _("Chamfer"), "c", MM, limits=NOT_NEGATIVE),
    shaft_inputs.WORKING_LENGTH,
    Number("friction", _("Coefficient of friction"), "f", default=0.12),
    *allowables.BEARING,
)


def method(sheet: Worksheet) -> None:
    T, d, t, c, f = map(sheet.given, ("torque", "shaft_diameter", "depth", "chamfer", "friction"))
    sheet.require(
        2 * t.value < d.value, "depth", _("The keyway would reach the axis of the shaft.")
    )
    sheet.require(
        c.value < t.value, "chamfer", _("The chamfer leaves nothing of the face to bear.")
    )
    arm = sheet.step(
        "lever_arm", _("Arm of the force, with friction"), "a", (0.45 + 2 * f / PI) * d, MM
    )
    bearing_only.check(
        sheet,
        lambda length: T / (arm * length * (t - c)),
        if_halved=_("Did you count both keys? Only one works in each direction."),
        advice=_("Use a longer hub or a deeper keyway."),
    )


_TASK = Task(
    slug="key-tangential-check",
    title=_("Check tangential keys"),
    statement=(
        _(
            "Tangential keys hold a flywheel on a shaft of $d$ = {shaft_diameter} and pass on $T$ "
            "= {torque}. Their sizes are $t$ = {depth}, $c$ = {chamfer} and $l$ = {length}. Take "
            "$f$ = {friction} and $[σ_b]$ = {allowable_bearing}."
        ),
        _(
            "One key works in each direction, and bears over a height of $t$ − $c$. With friction, "
            "the arm of its force is $a$ = (0.45 + 2$f$/π)$d$."
        ),
        bearing_only.TO_FIND,
    ),
    settles=bearing_only.SETTLES,
    drawn={
        "shaft_diameter": Span(60, 200, 5),
        "depth": task_ranges.times("shaft_diameter", 0.07, 0.11),
        "chamfer": (1, 1.5),
        "length": task_ranges.times("shaft_diameter", 1.1, 1.6),
        "torque": task_ranges.torque_for("shaft_diameter", 12, 40),
        "allowable_bearing": Span(80, 120, 5),
    },
    realistic={"bearing_strength": Range(0.5, 1.6)},
    may_fail=True,
    asked=("bearing_stress", "bearing_strength", "required_length"),
)

CALCULATOR = Calculator(
    slug="key-tangential",
    title=_("Tangential keys"),
    summary=_(
        "Two pairs of wedges carry a heavy torque in either direction. Check them in bearing."
    ),
    sections=(
        Section(_("Shaft"), (shaft_inputs.TORQUE, shaft_inputs.SHAFT_DIAMETER)),
        Section(_("Key and hub"), _KEY),
    ),
    example={
        "torque": 7000,
        "shaft_diameter": 120,
        "depth": 10,
        "chamfer": 1,
        "length": 170,
        "allowable_bearing": 100,
    },
    method=method,
    unknowns=("torque", "shaft_diameter", "length"),
    sketch=sketch,
    tasks=(_TASK,),
)
