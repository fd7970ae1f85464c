"""A plain pin in shear."""

from dataclasses import replace

from calculators.engine.expressions import PI, Expression, Quantity
from calculators.engine.inputs import Choice, Number, Range, Section, lengths
from calculators.engine.rearranging import rearranged
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, NEWTON
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import (
    ALLOWABLE_SHEAR,
    LEAVE_BLANK,
    SHEAR_PLANES,
    check_shear,
    conclude_on_strength,
    shear_stress,
)
from calculators.joints.definition import Calculator
from calculators.joints.shaft_hub.pins.pin_figures import sketch
from calculators.joints.shaft_hub.shaft_inputs import SHAFT_DIAMETER, TORQUE
from calculators.joints.shaft_hub.tabled_allowables import TabledAllowable
from calculators.joints.shaft_hub.task_ranges import USUAL_SHAFTS, torque_for
from calculators.joints.usual_ranges import range_by
from calculators.standards.keys import PIN_DIAMETERS, PIN_SERIES, PIN_TABLE
from calculators.standards.sources import gost

_LOADING = Choice(
    "loading",
    _("The pin carries"),
    {"force": _("a transverse force"), "torque": _("a torque, across a shaft")},
    default="force",
    in_report=False,
)
_LOAD = (
    _LOADING,
    Number("load", _("Transverse load"), "F", NEWTON, when=_LOADING.among("force"), sample=9000),
    replace(SHEAR_PLANES, when=_LOADING.among("force")),
    replace(TORQUE, when=_LOADING.among("torque")),
    replace(SHAFT_DIAMETER, notation=_("d_sh"), when=_LOADING.among("torque")),
)
_DIAMETER = Number("diameter", _("Pin diameter"), "d", MM, optional=True, help=LEAVE_BLANK)
_BY_LOAD = TabledAllowable(
    "pin-allowable-shear",
    _("Allowable shear stress of carbon-steel pins"),
    ALLOWABLE_SHEAR,
    "load_kind",
    _("Kind of load"),
    {
        "steady": (_("a steady load"), Range(70, 80)),
        "varying": (_("a varying load"), Range(50, 60)),
        "shocks": (_("a load with shocks"), Range(35, 40)),
    },
)
_PIN = (
    replace(_BY_LOAD.choice, optional=True, help=_("It gives $[τ]$, if you leave that blank.")),
    replace(ALLOWABLE_SHEAR, unless="load_kind", handbook=range_by("load_kind", _BY_LOAD.ranges)),
    _DIAMETER,
)
_ADVICE = _("Use more pins or a stronger steel.")


def method(sheet: Worksheet) -> None:
    is_given, crosses_a_shaft = sheet.has("allowable_shear"), sheet.has("torque")
    allowable = sheet.given("allowable_shear") if is_given else _BY_LOAD.look_up(sheet)
    if crosses_a_shaft:
        T, shaft = sheet.given("torque"), sheet.given("shaft_diameter")
        F = sheet.step("load", _("Force on both planes of the pin"), "F", 2 * T / shaft, NEWTON)
        source = _("A cross pin is sheared on both sides of the shaft.")
        i = sheet.lookup("shear_planes", SHEAR_PLANES.label, "i", 2, COUNT, source)
    else:
        F, i = sheet.given("load"), sheet.given("shear_planes")

    def stress_in(diameter: Quantity) -> Expression:
        return 4 * F / (PI * i * diameter**2)

    required = sheet.step(
        "required_diameter",
        _("Required pin diameter"),
        _("d_r"),
        rearranged(lambda diameter: stress_in(diameter) <= allowable),
        MM,
    )
    size = sheet.pick(
        "diameter",
        _DIAMETER.label,
        lengths("d", (PIN_SERIES,)),
        PIN_DIAMETERS,
        lambda size: _diameter(size) >= required,
        MM,
        source=_("pins of {standard}", standard=gost("3128")),
        blame="torque" if crosses_a_shaft else "load",
        advice=_ADVICE,
    )
    d = _diameter(size)
    if crosses_a_shaft:
        sheet.require(
            size < shaft.value,
            "diameter" if sheet.has("diameter") else "shaft_diameter",
            _("A pin of {size} would cut this shaft in two.", size=d.amount),
        )
    if size not in PIN_DIAMETERS:
        sheet.warn("diameter", _("{size} is not a standard size.", size=d.amount))
    tau = shear_stress(sheet, stress_in(d))
    sheet.slip(
        tau,
        stress_in(required),
        hint=_("Did you put in the required size? The stress is in the part that was picked."),
    )
    if not check_shear(sheet, tau <= allowable, "strength"):
        conclude_on_strength(sheet, _("Use a thicker pin or a stronger steel."))
        return
    sheet.conclude(_("The pin is strong enough in shear."), headline=_("The joint holds"))
    if not sheet.has("diameter"):
        headline = _("A pin of {size} holds", size=d.amount)
        sheet.conclude(_("Take a pin of {size}.", size=d.amount), headline=headline)


def _diameter(size: float) -> Quantity:
    return Quantity("diameter", "d", size, MM)


_THINNEST = {"diameter": _("Take the thinnest standard pin.")}
_TASK = Task(
    slug="pin-design",
    title=_("Select a cross pin"),
    statement=(
        _(
            "A pin goes across a hub and a shaft of $d_sh$ = {shaft_diameter}, and passes on "
            "$T$ = {torque}. The allowable shear stress is $[τ]$ = {allowable_shear}."
        ),
        _(
            "Find the force $F$ on both shear planes together. Select the thinnest standard pin, "
            "and find the stress in it."
        ),
    ),
    settles=_THINNEST,
    drawn={
        "shaft_diameter": USUAL_SHAFTS,
        "torque": torque_for("shaft_diameter", 5, 22),
        "allowable_shear": Span(60, 100, 5),
    },
    realistic={"diameter": Range(4, 25)},
    asked=("load", "required_diameter", "diameter", "shear_stress"),
    tables=(PIN_TABLE,),
)

_UNDER_A_FORCE = Task(
    slug="pin-force-design",
    title=_("Select a pin for a force"),
    statement=(
        _(
            "A pin of carbon steel joins plates that are pulled apart by $F$ = {load}; this is "
            "{load_kind}. The number of shear planes is $i$ = {shear_planes}."
        ),
        _(
            "As $[τ]$ take the least value of the table for this load. Select the thinnest "
            "standard pin, and find the stress in it."
        ),
    ),
    settles={
        "allowable_shear": _("As $[τ]$ take the least value of the table for this load."),
        **_THINNEST,
    },
    drawn={
        "load": Span(1500, 30_000, 100),
        "shear_planes": (1, 2),
        "load_kind": tuple(_BY_LOAD.rows),
    },
    realistic={"diameter": Range(4, 25)},
    asked=("allowable_shear", "required_diameter", "diameter", "shear_stress"),
    tables=(_BY_LOAD.table, PIN_TABLE),
)

CALCULATOR = Calculator(
    slug="pin",
    title=_("Pinned joint"),
    summary=_("A pin carries a force, or a torque across a shaft, in shear. Pick it, or check it."),
    sections=(Section(_("Load"), _LOAD), Section(_("Pin"), _PIN)),
    example={"loading": "torque", "torque": 110, "shaft_diameter": 32, "allowable_shear": 80},
    method=method,
    tables=(PIN_SERIES,),
    unknowns=("load", "torque", "shaft_diameter", "diameter"),
    sketch=sketch,
    tasks=(_TASK, _UNDER_A_FORCE),
)
