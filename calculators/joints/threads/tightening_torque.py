"""The torque that gives a preload, or the preload that a torque gives."""

from calculators.engine.expressions import tan
from calculators.engine.inputs import Choice, Number, Range, Section
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import MM, NEWTON, NEWTON_METRE
from calculators.engine.worksheet import Worksheet
from calculators.joints.definition import Calculator
from calculators.joints.threads import thread_steps as steps
from calculators.joints.threads.nut_seat import FLATS, HOLE, nut_seat
from calculators.joints.threads.tightening_torque_figures import chart, sketch
from calculators.standards.threads import (
    HEXAGON_TABLE,
    THREAD_TABLE,
)

_FIND = Choice(
    "find",
    _("Find"),
    {"torque": _("the torque for a preload"), "preload": _("the preload from a torque")},
    default="torque",
    in_report=False,
)
_PRELOAD = Number("preload", _("Preload"), "F", NEWTON, when=_FIND.among("torque"))
_TORQUE = Number(
    "torque", _("Tightening torque"), "T", NEWTON_METRE, when=_FIND.among("preload"), sample=100
)
_WRENCH = Number(
    "wrench_length", _("Length of the wrench"), "L", MM, optional=True, help=_("Blank: 15$d$.")
)
_FACE_FRICTION = Number("face_friction", _("Friction under the nut"), _("f_f"))


def method(sheet: Worksheet) -> None:
    thread, face = sheet.option("thread"), sheet.given("face_friction")
    P, d2 = steps.pitch(sheet, thread), steps.pitch_diameter(sheet, thread)
    S, d0 = nut_seat(sheet, thread)
    psi, phi = steps.thread_angles(sheet, P, d2)

    if sheet.has("preload"):
        F = sheet.given("preload")
    else:
        arm = 0.5 * d2 * tan(psi + phi) + 0.25 * face * (S + d0)
        per_newton = sheet.step("torque_arm", _("Torque for each newton of preload"), "r", arm, MM)
        F = sheet.step("preload", _PRELOAD.label, "F", sheet.given("torque") / per_newton, NEWTON)
    Tp = steps.thread_torque(sheet, F, d2, psi, phi)
    Tf = sheet.step(
        "face_torque", _("Torque under the nut"), _("T_f"), 0.25 * F * face * (S + d0), NEWTON_METRE
    )
    T = (
        sheet.given("torque")
        if sheet.has("torque")
        else sheet.step("torque", _TORQUE.label, "T", Tp + Tf, NEWTON_METRE)
    )
    sheet.slip(T, Tp, hint=_("Did you forget the friction under the nut?"))
    sheet.step("nut_factor", _("Nut factor"), "K", T / (F * steps.nominal_diameter(thread)))

    if sheet.has("wrench_length"):
        L = sheet.given("wrench_length")
    else:
        L = sheet.step("wrench_length", _WRENCH.label, "L", 15 * steps.nominal_diameter(thread), MM)
    hand = sheet.step("hand_force", _("Force on the wrench"), _("F_h"), T / L, NEWTON)
    gain = sheet.step("gain", _("Gain in force"), "u", F / hand)
    sheet.conclude(
        _(
            "A force of {hand} on the wrench gives a torque of {torque} and a preload of "
            "{preload}, which is {gain} times as much.",
            hand=hand.amount,
            torque=T.amount,
            preload=F.amount,
            gain=gain.amount,
        ),
        headline=_("{torque} gives {preload}", torque=T.amount, preload=F.amount),
    )


_TASK = Task(
    slug="tightening-torque-find",
    title=_("Find the tightening torque"),
    statement=(
        _(
            "A bolt {thread} with a standard nut and hole is to be tightened to $F$ = {preload}. "
            "The coefficient of friction is $f$ = {friction} in the thread and "
            "$f_f$ = {face_friction} under the nut."
        ),
        _("The friction under the nut acts at the mean diameter of its seat, ($S$ + $d_0$)/2."),
        _("Find the torque, and the force on a wrench of length 15$d$."),
    ),
    settles={"wrench_length": _("The wrench has a length of 15$d$.")},
    drawn={
        "thread": ("M8", *steps.USUAL_THREADS[:8]),
        "preload": Span(4000, 60_000, 500),
        "friction": Span(0.1, 0.2, 0.01),
        "face_friction": Span(0.1, 0.2, 0.01),
    },
    realistic={"hand_force": Range(80, 450)},
    asked=("lead_angle", "friction_angle", "thread_torque", "face_torque", "torque", "hand_force"),
    tables=(THREAD_TABLE, HEXAGON_TABLE),
)

CALCULATOR = Calculator(
    slug="tightening-torque",
    title=_("Tightening torque"),
    summary=_("The torque on the wrench that gives a preload, or the preload that a torque gives."),
    sections=(
        Section(
            _("Tightening"),
            (_FIND, _PRELOAD, _TORQUE, steps.THREAD, steps.THREAD_FRICTION, _FACE_FRICTION),
        ),
        Section(_("Nut and wrench"), (FLATS, HOLE, _WRENCH)),
    ),
    example={"preload": 25000, "thread": "M16", "friction": 0.15, "face_friction": 0.15},
    method=method,
    sketch=sketch,
    charts=(chart,),
    tasks=(_TASK,),
    tables=(HEXAGON_TABLE,),
)
