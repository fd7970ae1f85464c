"""The screw of a turnbuckle, in tension and torsion as it is turned under load."""

from calculators.engine.expressions import PI, sqrt
from calculators.engine.inputs import Range, Section
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import MPA, NEWTON_METRE
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import AXIAL_LOAD, conventions
from calculators.joints.definition import Calculator
from calculators.joints.threads import thread_steps as steps
from calculators.joints.threads.bolt_allowable import allowable_for, allowable_inputs
from calculators.joints.threads.bolt_turnbuckle_figures import sketch
from calculators.standards.bolt_allowables import RATIO_TABLE
from calculators.standards.threads import THREAD_TABLE

_INPUTS = (
    AXIAL_LOAD,
    steps.THREAD,
    steps.THREAD_FRICTION,
)


def method(sheet: Worksheet) -> None:
    F, thread = sheet.given("load"), sheet.option("thread")
    P, d2 = steps.pitch(sheet, thread), steps.pitch_diameter(sheet, thread)
    d1 = steps.loaded_diameter(sheet, thread, d2)
    psi, phi = steps.thread_angles(sheet, P, d2)

    Tp = steps.thread_torque(sheet, F, d2, psi, phi)
    T = sheet.step("turning_torque", _("Torque that turns both threads"), "T", 2 * Tp, NEWTON_METRE)
    sheet.slip(Tp, T, hint=_("Did you take the torque of both threads? Each screw has one."))
    sigma = sheet.step(
        "tensile_stress", _("Tensile stress"), _("σ_t"), steps.core_stress(F, d1), MPA
    )
    tau = sheet.step("torsion_stress", _("Torsional stress"), "τ", 16 * Tp / (PI * d1**3), MPA)
    equivalent = sheet.step(
        "equivalent_stress", _("Equivalent stress"), _("σ_e"), sqrt(sigma**2 + 3 * tau**2), MPA
    )
    hint = _("Did you take 4$τ$²? The energy theory of strength has 3$τ$².")
    sheet.slip(equivalent, sqrt(sigma**2 + 4 * tau**2), hint=hint)
    sheet.check(
        "strength", _("Strength of the screw"), equivalent <= allowable_for(sheet, thread), MPA
    )
    steps.conclude_on_thread(
        sheet, thread, _("Use a larger thread or a stronger steel, or lubricate the thread.")
    )
    sheet.conclude(_("Turning the body under load takes {torque}.", torque=T.amount))


_TASK = Task(
    slug="bolt-turnbuckle-check",
    title=_("Check a turnbuckle"),
    statement=(
        _(
            "A turnbuckle with right-hand and left-hand threads {thread} is turned under a load "
            "$F$ = {load}. The coefficient of friction in the thread is $f$ = {friction}."
        ),
        _(
            "The equivalent stress is √($σ_t$² + 3$τ$²). The section modulus in torsion is π/16 "
            "times the cube of the loaded diameter."
        ),
        _("Check its screws in tension and torsion, with $[σ_t]$ = {allowable_stress}."),
    ),
    settles={},
    drawn={
        "thread": steps.USUAL_THREADS,
        "load": Span(3000, 70_000, 500),
        "friction": Span(0.1, 0.2, 0.01),
        "allowable_stress": Span(70, 160, 5),
    },
    realistic={"strength": Range(0.6, 1.4)},
    may_fail=True,
    asked=(
        "lead_angle",
        "friction_angle",
        "thread_torque",
        "tensile_stress",
        "torsion_stress",
        "equivalent_stress",
        "strength",
    ),
    tables=(THREAD_TABLE,),
)

CALCULATOR = Calculator(
    slug="bolt-turnbuckle",
    title=_("Turnbuckle"),
    summary=_(
        "A screw that is turned under load works in tension and torsion. Find the torque and "
        "check the screw."
    ),
    sections=(
        Section(_("Screw"), _INPUTS),
        Section(_("Material"), allowable_inputs()),
        conventions(steps.STRESS_AREA),
    ),
    example={"load": 15000, "thread": "M20", "friction": 0.16, "allowable_stress": 120},
    method=method,
    unknowns=("load", "thread"),
    sketch=sketch,
    tasks=(_TASK,),
    tables=(RATIO_TABLE,),
)
