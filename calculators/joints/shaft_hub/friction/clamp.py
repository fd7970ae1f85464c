"""A hub that bolts clamp round its shaft."""

from dataclasses import replace

from calculators.engine.expressions import PI, Expression, Quantity
from calculators.engine.inputs import Choice, Flag, Number, Range, Section
from calculators.engine.rearranging import rearranged
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MPA, NEWTON, NEWTON_METRE
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import (
    ALLOWABLE_BEARING,
    bearing_stress,
    check_bearing,
    conventions,
)
from calculators.joints.definition import Calculator
from calculators.joints.shaft_hub import shaft_inputs, task_ranges
from calculators.joints.shaft_hub.conclusions import conclude_on_friction, conclude_on_length
from calculators.joints.shaft_hub.friction import thick_walls
from calculators.joints.shaft_hub.friction.clamp_figures import sketch
from calculators.joints.threads import bolt_allowable, thread_steps
from calculators.standards.bolt_allowables import RATIO_TABLE
from calculators.standards.threads import THREAD_TABLE, show_thread

_JOINT = (
    shaft_inputs.TORQUE,
    replace(shaft_inputs.SHAFT_DIAMETER, name="diameter"),
    shaft_inputs.WORKING_LENGTH,
    thick_walls.FRICTION,
    thick_walls.SAFETY,
    Number("unevenness", _("Factor of uneven pressure"), "φ", default=0.5, limits=Range(0.01, 1)),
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
    *bolt_allowable.allowable_inputs(),
    Flag(
        "torsion",
        _("Allow for the twist from tightening"),
        {"false": _("no"), "true": _("yes, by a factor of 1.3")},
        default="false",
        in_report=False,
    ),
    thread_steps.SERIES_CHOICE,
    thread_steps.THREAD_TO_CHECK,
)
_ADVICE = _("Use more bolts, or thicker or stronger ones.")
_TOO_LARGE = _("Use more bolts or a stronger steel.")
_TWIST = 1.3


def method(sheet: Worksheet) -> None:
    T, d, f, n, z = map(
        sheet.given, ("torque", "diameter", "friction", "safety_factor", "bolt_count")
    )

    def slips_at(force: Quantity) -> Expression:
        return 2 * force * d * f

    needed = sheet.step(
        "required_force",
        _("Clamping force that the torque needs"),
        _("F_req"),
        rearranged(lambda force: n * T <= slips_at(force), NEWTON),
        NEWTON,
    )
    label = _("Force that one bolt must give")
    each = sheet.step("required_bolt_force", label, "F_1", needed / z, NEWTON)
    thread, allowable = _size_the_bolts(sheet, each)
    core = thread_steps.loaded_diameter(sheet, thread)
    squeeze = z * core**2 * allowable
    F = sheet.step("clamp_force", _("Clamping force"), "F", PI * squeeze / 4, NEWTON)
    capacity = sheet.step(
        "torque_capacity", shaft_inputs.SLIPS_AT, _("T_sl"), slips_at(F), NEWTON_METRE
    )
    grips = sheet.check("grip", thick_walls.GRIP, n * T <= capacity, NEWTON_METRE)
    least_length = _press_the_shaft(sheet, squeeze)

    conclude_on_friction(sheet, _("Use a longer hub.") if grips else _ADVICE)
    if sheet.solution().holds:
        shown = show_thread(thread)
        sentence = _(
            "With bolts {thread}, the hub slips at {torque}.", thread=shown, torque=capacity.amount
        )
        sheet.conclude(sentence, headline=_("Bolts {thread} give enough grip", thread=shown))
    elif grips and least_length:
        conclude_on_length(sheet, least_length)


def _size_the_bolts(sheet: Worksheet, force: Quantity) -> tuple[str, Quantity]:
    """The thread, and the stress to which it may be pulled."""
    is_twisted = sheet.option("torsion") == "true"

    def required_at(allowable: Quantity) -> tuple[Quantity, Quantity]:
        if is_twisted:
            label = _("Allowable stress, less the twist")
            allowable = sheet.step("allowable_pull", label, _("[σ_t]′"), allowable / _TWIST, MPA)
        return thread_steps.required_minor(sheet, force, allowable), allowable

    if sheet.has("allowable_stress"):
        required, pull = required_at(sheet.given("allowable_stress"))
        thread = thread_steps.pick_thread(
            sheet,
            lambda size: thread_steps.tabled_core(sheet, size) >= required,
            blame="torque",
            advice=_TOO_LARGE,
        )
        return thread, pull
    design_force = _TWIST * force if is_twisted else force
    thread, allowable = bolt_allowable.pick_by_the_table(
        sheet,
        lambda core: thread_steps.core_stress(design_force, core),
        blame="torque",
        advice=_TOO_LARGE,
    )
    return thread, required_at(allowable)[1]


def _press_the_shaft(sheet: Worksheet, squeeze: Expression) -> Quantity | None:
    """Gives the least length, if bearing is checked."""

    def stress_at(length: Quantity) -> Expression:
        return squeeze / (sheet.given("unevenness") * sheet.given("diameter") * length)

    sigma = bearing_stress(sheet, stress_at(sheet.given("length")))
    if not sheet.has("allowable_bearing"):
        return None
    allowable = sheet.given("allowable_bearing")
    check_bearing(sheet, sigma <= allowable)
    least = rearranged(lambda length: stress_at(length) <= allowable)
    return shaft_inputs.required_length(sheet, least)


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
            "With the force $F$ of all the bolts together, the hub slips at 2$F·d·f$, and the "
            "bearing stress is $σ_b$ = 4$F$/(π$φ·d·l$). Take the section of a bolt {stress_area}."
        ),
        _(
            "Select the smallest coarse thread of the first or second choice. With the bolts "
            "tightened to $[σ_t]$, find the torque at which the hub slips and the bearing stress."
        ),
    ),
    settles={
        "thread": _("Take the smallest coarse thread of the first or second choice."),
        "clamp_force": _("The bolts are tightened to $[σ_t]$."),
    },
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
    sections=(
        Section(_("Joint"), _JOINT),
        Section(_("Bolts"), _BOLTS),
        conventions(thread_steps.STRESS_AREA),
    ),
    example={
        "torque": 120,
        "diameter": 40,
        "length": 60,
        "friction": 0.15,
        "bolt_count": 2,
        "allowable_stress": 100,
    },
    method=method,
    tables=(RATIO_TABLE,),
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
