"""A plain pin in shear."""

from dataclasses import replace

from calculators.engine.expressions import PI, Quantity, sqrt
from calculators.engine.inputs import Choice, Number, Range, Section, lengths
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
from calculators.joints.shaft_hub.task_ranges import USUAL_SHAFTS, torque_for
from calculators.standards.keys import PIN_DIAMETERS, PIN_SERIES, PIN_TABLE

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
_ADVICE = _("Use more pins or a stronger steel.")


def method(sheet: Worksheet) -> None:
    allowable, crosses_a_shaft = sheet.given("allowable_shear"), sheet.has("torque")
    if crosses_a_shaft:
        T, shaft = sheet.given("torque"), sheet.given("shaft_diameter")
        F = sheet.step("load", _("Force on both planes of the pin"), "F", 2 * T / shaft, NEWTON)
        source = _("A cross pin is sheared on both sides of the shaft.")
        i = sheet.lookup("shear_planes", SHEAR_PLANES.label, "i", 2, COUNT, source)
    else:
        F, i = sheet.given("load"), sheet.given("shear_planes")
    required = sheet.step(
        "required_diameter",
        _("Required pin diameter"),
        _("d_r"),
        sqrt(4 * F / (PI * i * allowable)),
        MM,
    )
    size = sheet.pick(
        "diameter",
        _DIAMETER.label,
        lengths("d", (PIN_SERIES,)),
        PIN_DIAMETERS,
        lambda size: _diameter(size) >= required,
        MM,
        source=_("pins of GOST 3128"),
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
    tau = shear_stress(sheet, 4 * F / (PI * i * d**2))
    sheet.slip(
        tau,
        4 * F / (PI * i * required**2),
        hint=_("Did you put in the required size? The stress is in the part that was picked."),
    )
    holds = check_shear(sheet, tau <= allowable, "strength")
    conclude_on_strength(sheet, _("Use a thicker pin or a stronger steel."))
    if holds and not sheet.has("diameter"):
        headline = _("A pin of {size} holds", size=d.amount)
        sheet.conclude(_("Take a pin of {size}.", size=d.amount), headline=headline)


def _diameter(size: float) -> Quantity:
    return Quantity("diameter", "d", size, MM)


_TASK = Task(
    slug="pin-design",
    title=_("Select a cross pin"),
    statement=(
        _(
            "A pin goes across a hub and a shaft of $d_sh$ = {shaft_diameter}, and passes on "
            "$T$ = {torque}. The allowable shear stress is $[τ]$ = {allowable_shear}."
        ),
        _("Select the thinnest standard pin, and find the stress in it."),
    ),
    drawn={
        "shaft_diameter": USUAL_SHAFTS,
        "torque": torque_for("shaft_diameter", 5, 22),
        "allowable_shear": Span(60, 100, 5),
    },
    realistic={"diameter": Range(4, 25)},
    asked=("load", "required_diameter", "diameter", "shear_stress"),
    tables=(PIN_TABLE,),
)

CALCULATOR = Calculator(
    slug="pin",
    title=_("Pinned joint"),
    summary=_("A pin carries a force, or a torque across a shaft, in shear. Pick it, or check it."),
    sections=(Section(_("Load"), _LOAD), Section(_("Pin"), (ALLOWABLE_SHEAR, _DIAMETER))),
    example={"loading": "torque", "torque": 110, "shaft_diameter": 32, "allowable_shear": 80},
    method=method,
    tables=(PIN_SERIES,),
    unknowns=("load", "torque", "shaft_diameter", "diameter"),
    sketch=sketch,
    tasks=(_TASK,),
)
