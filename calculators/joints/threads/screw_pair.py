"""Forces, efficiency and self-locking of a screw and nut."""

from calculators.engine.expressions import Quantity, largest, tan
from calculators.engine.inputs import Choice, Number, Range, Section, Size
from calculators.engine.tables import cite_among
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, DEGREE, MM, NEWTON, NEWTON_METRE, PER_METRE, PLAIN
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import AXIAL_LOAD
from calculators.joints.definition import Calculator
from calculators.joints.threads.screw_pair_figures import chart, sketch
from calculators.joints.threads.thread_steps import THREAD_FRICTION, thread_angles
from calculators.standards.screw_threads import (
    FRICTION_RATIO_TABLE,
    FRICTION_RATIOS,
    PROFILE_TABLE,
    PROFILES,
    SCREW_SIZES,
    SCREWS,
    TRAPEZOIDAL_TABLE,
)

_SIZE_FROM = Choice(
    "size_from",
    _("The thread is given"),
    {"dimensions": _("by its dimensions"), "standard": _("by its designation")},
    default="dimensions",
    in_report=False,
)
_BY_DIMENSIONS = _SIZE_FROM.among("dimensions")
_SCREW = (
    Choice(
        "profile",
        _("Profile"),
        {name: label for name, (label, _flank) in PROFILES.items()},
        unless="thread",
        tables=(PROFILE_TABLE,),
    ),
    _SIZE_FROM,
    Number("pitch_diameter", _("Pitch diameter"), "d_2", MM, when=_BY_DIMENSIONS),
    Number("pitch", _("Pitch"), "P", MM, when=_BY_DIMENSIONS),
    Size("thread", _("Thread"), SCREW_SIZES, when=_SIZE_FROM.among("standard"), sample="Tr40x7"),
    Number("starts", _("Number of starts"), "n", COUNT, default=1),
)


def method(sheet: Worksheet) -> None:
    F = sheet.given("load")
    profile, P, d2 = _thread(sheet)
    name, angle = PROFILES[profile]
    source = _("For the profile: {profile}.", profile=name)
    label, row = _("Angle of the loaded flank"), PROFILE_TABLE.cite(profile)
    flank = sheet.lookup("flank_angle", label, "γ", angle, DEGREE, source, row)
    sheet.slip(
        flank,
        2 * angle,
        hint=_("Did you take the whole angle of the profile? One flank is loaded."),
    )

    label, row = _("Reduced friction as a multiple of $f$"), FRICTION_RATIO_TABLE.cite(profile)
    sheet.lookup("friction_ratio", label, "f′/f", FRICTION_RATIOS[profile], PLAIN, source, row)

    lead = sheet.step("lead", _("Lead"), "P_h", P * sheet.given("starts"), MM)
    sheet.slip(lead, P, hint=_("Did you take the pitch in place of the lead?"))
    psi, phi = thread_angles(sheet, lead, d2, flank)
    Ft = sheet.step("tangential_force", _("Tangential force"), "F_t", F * tan(psi + phi), NEWTON)
    T = sheet.step("torque", _("Torque in the thread"), "T", 0.5 * Ft * d2, NEWTON_METRE)
    eta = sheet.step("efficiency", _("Efficiency"), "η", tan(psi) / tan(psi + phi))
    back = largest(0, tan(psi - phi) / tan(psi))
    sheet.step("back_efficiency", _("Efficiency when the load drives"), "η′", back)
    locks = sheet.check(
        "self_locking", _("Self-locking"), psi <= phi, DEGREE, decisive=False, is_of_strength=False
    )
    sheet.step("ratio", _("Ratio of turning to travel"), "u", 2 / (d2 * tan(psi)), PER_METRE)

    sentence = _("Raising the load takes {torque}, at an efficiency of {efficiency}.")
    sheet.conclude(sentence.fill(torque=T.amount, efficiency=eta.amount))
    if locks:
        sheet.conclude(_("The load cannot turn the screw back."), headline=_("Self-locking screw"))
    else:
        sheet.conclude(
            _("The load turns the screw back, so it needs a brake."), headline=_("No self-locking")
        )


def _thread(sheet: Worksheet) -> tuple[str, Quantity, Quantity]:
    if not sheet.has("thread"):
        return sheet.option("profile"), sheet.given("pitch"), sheet.given("pitch_diameter")
    screw, size = SCREWS[sheet.option("thread")], SCREW_SIZES.show(sheet.option("thread"))
    sheet.require(
        not sheet.has("profile") or sheet.option("profile") == screw.profile,
        "profile",
        _("The profile of {size} is {profile}.", size=size, profile=PROFILES[screw.profile][0]),
    )
    source = _("From the table of threads, for {size}.", size=size)
    row = cite_among(SCREW_SIZES.tables, sheet.option("thread"))
    P = sheet.lookup("pitch", _("Pitch"), "P", screw.pitch, MM, source, row)
    d2 = sheet.lookup(
        "pitch_diameter", _("Pitch diameter"), "d_2", screw.pitch_diameter, MM, source, row
    )
    hint = _("Did you take the nominal diameter in place of the pitch diameter?")
    sheet.slip(d2, screw.diameter, hint=hint)
    return screw.profile, P, d2


_TASK = Task(
    slug="screw-pair-analyse",
    title=_("Analyse a lifting screw"),
    statement=(
        _(
            "A screw with the diameter and pitch of {thread} raises a load $F$ = {load}. The "
            "number of starts is $n$ = {starts}, and the coefficient of friction $f$ = {friction}."
        ),
        _(
            "Find the torque in the thread and the efficiency in raising the load, and check for "
            "self-locking. Neglect friction at the end face."
        ),
    ),
    settles={"torque": _("Neglect friction at the end face.")},
    drawn={
        "thread": [
            name
            for name, screw in SCREWS.items()
            if name.startswith("Tr") and screw.diameter in Range(16, 70)
        ],
        "starts": (1, 2, 3),
        "friction": Span(0.07, 0.16, 0.01),
        "load": Span(4000, 80_000, 500),
    },
    realistic={"torque": Range(10, 500)},
    may_fail=True,
    asked=("lead", "lead_angle", "friction_angle", "torque", "efficiency", "self_locking"),
    tables=(TRAPEZOIDAL_TABLE, PROFILE_TABLE),
)

CALCULATOR = Calculator(
    slug="screw-pair",
    title=_("Screw pair"),
    summary=_(
        "The torque, efficiency and self-locking of a screw and nut, for any profile of thread."
    ),
    sections=(
        Section(_("Screw"), _SCREW),
        Section(_("Load"), (AXIAL_LOAD, THREAD_FRICTION)),
    ),
    example={
        "profile": "trapezoidal",
        "pitch_diameter": 36.5,
        "pitch": 7,
        "friction": 0.1,
        "load": 27000,
    },
    method=method,
    sketch=sketch,
    charts=(chart,),
    tasks=(_TASK,),
    tables=(FRICTION_RATIO_TABLE,),
)
