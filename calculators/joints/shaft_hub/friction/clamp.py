"""A hub that bolts clamp round its shaft."""

from dataclasses import replace

from calculators.engine.expressions import PI, Condition, Expression, sqrt
from calculators.engine.inputs import Choice, Flag, Number, Range, Section
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, MPA, NEWTON, NEWTON_METRE
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import (
    ALLOWABLE_BEARING,
    ALLOWABLE_TENSION,
    bearing_stress,
    check_bearing,
    conclude_on_strength,
)
from calculators.joints.definition import Calculator
from calculators.joints.shaft_hub import shaft_inputs, task_ranges
from calculators.joints.shaft_hub.friction import thick_walls
from calculators.joints.shaft_hub.friction.clamp_figures import sketch
from calculators.joints.threads import thread_steps
from calculators.standards.threads import THREAD_TABLE, show_thread

_JOINT = (
    shaft_inputs.TORQUE,
    replace(shaft_inputs.SHAFT_DIAMETER, name="diameter"),
    shaft_inputs.WORKING_LENGTH,
    thick_walls.FRICTION,
    thick_walls.SAFETY,
    Number("unevenness", _("Evenness of the pressure"), "φ", default=0.5, limits=Range(0.01, 1)),
    replace(ALLOWABLE_BEARING, optional=True),
)
_BOLTS = (
    Choice(
        "hub",
        _("The hub is"),
        {"slit": _("slit on one side"), "split": _("in two halves")},
        default="slit",
    ),
    Number("bolt_count", _("Number of bolts"), "z", COUNT, help=_("Of two halves: on one side.")),
    ALLOWABLE_TENSION,
    Flag(
        "torsion",
        _("Allow for the twist from tightening"),
        {"false": _("no"), "true": _("yes, by a factor of 1.3")},
        default="false",
    ),
    thread_steps.SERIES_CHOICE,
    thread_steps.THREAD_TO_CHECK,
)
_ADVICE = _("Use more bolts, or thicker or stronger ones.")


def method(sheet: Worksheet) -> None:
    T, d, f, n, z = map(
        sheet.given, ("torque", "diameter", "friction", "safety_factor", "bolt_count")
    )
    allowable = sheet.given("allowable_stress")
    if sheet.option("torsion") == "true":
        label = _("Allowable stress, less the twist")
        allowable = sheet.step("allowable_pull", label, _("[σ_t]′"), allowable / 1.3, MPA)
    needed = sheet.step(
        "required_force",
        _("Clamping force that the torque needs"),
        _("F_req"),
        n * T / (2 * d * f),
        NEWTON,
    )
    required = sheet.step(
        "required_minor",
        _("Required minor diameter"),
        _("d_1r"),
        sqrt(4 * needed / (PI * z * allowable)),
        MM,
    )

    def fits(thread: str) -> Condition:
        return thread_steps.tabled_minor(thread) >= required

    thread = thread_steps.pick_thread(
        sheet, fits, blame="torque", advice=_("Use more bolts or a stronger steel.")
    )
    d1 = thread_steps.minor_diameter(sheet, thread)
    F = sheet.step("clamp_force", _("Clamping force"), "F", PI * z * d1**2 * allowable / 4, NEWTON)
    capacity = sheet.step(
        "torque_capacity", shaft_inputs.SLIPS_AT, _("T_sl"), 2 * F * d * f, NEWTON_METRE
    )
    grips = sheet.check("grip", thick_walls.GRIP, n * T <= capacity, NEWTON_METRE)
    _press_the_shaft(sheet, z * d1**2 * allowable)

    conclude_on_strength(sheet, _("Use a longer hub.") if grips else _ADVICE)
    if sheet.solution().holds:
        headline = _("Bolts {thread} hold", thread=show_thread(thread))
        sheet.conclude(_("The hub slips at {torque}.", torque=capacity.amount), headline=headline)


def _press_the_shaft(sheet: Worksheet, squeeze: Expression) -> None:
    across = sheet.given("unevenness") * sheet.given("diameter")
    sigma = bearing_stress(sheet, squeeze / (across * sheet.given("length")))
    if sheet.has("allowable_bearing"):
        allowable = sheet.given("allowable_bearing")
        check_bearing(sheet, sigma <= allowable)
        shaft_inputs.required_length(sheet, squeeze / (across * allowable))


_TASK = Task(
    slug="clamp-design",
    title=_("Select the bolts of a clamp"),
    statement=(
        _(
            "A slit hub of $l$ = {length} is clamped on a shaft of $d$ = {diameter} and carries "
            "$T$ = {torque}. The number of bolts is $z$ = {bolt_count}. Take $f$ = {friction}, $n$ "
            "= {safety_factor}, $φ$ = {unevenness} and $[σ_t]$ = {allowable_stress}, and leave out "
            "the twist from tightening."
        ),
        _(
            "Select the smallest coarse thread of the first or second choice. With the bolts "
            "tightened to $[σ_t]$, find the torque at which the hub slips and the bearing stress."
        ),
    ),
    drawn={
        "diameter": task_ranges.USUAL_SHAFTS[3:],
        "length": task_ranges.times("diameter", 1, 1.6),
        "torque": task_ranges.torque_for("diameter", 2, 10),
        "bolt_count": (1, 2, 3),
        "friction": Span(0.12, 0.18, 0.01),
        "safety_factor": Span(1.5, 2, 0.1),
        "allowable_stress": Span(80, 200, 10),
    },
    realistic={"thread": Range(6, 20), "bearing_stress": Range(5, 40)},
    asked=(
        "required_force",
        "required_minor",
        "thread",
        "clamp_force",
        "torque_capacity",
        "bearing_stress",
    ),
    tables=(THREAD_TABLE,),
)

CALCULATOR = Calculator(
    slug="clamp",
    title=_("Clamp joint"),
    summary=_("Bolts close a slit or two-piece hub round the shaft. Pick them, or check them."),
    sections=(Section(_("Joint"), _JOINT), Section(_("Bolts"), _BOLTS)),
    example={
        "torque": 120,
        "diameter": 40,
        "length": 60,
        "friction": 0.15,
        "bolt_count": 2,
        "allowable_stress": 100,
    },
    method=method,
    unknowns=("torque", "diameter", "bolt_count", "thread"),
    sketch=sketch,
    notes=(
        _(
            "Handouts often leave out the factor of 1.3 for the twist from tightening here, so it "
            "is off unless you choose it. A real bolt is twisted as it is tightened."
        ),
    ),
    tasks=(_TASK,),
)
