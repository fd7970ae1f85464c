"""A square or hexagonal shaft in a hub of the same shape."""

from calculators.engine.expressions import Expression, Quantity
from calculators.engine.inputs import Number, Range, Section, Values
from calculators.engine.rearranging import rearranged
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, NEWTON_METRE
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import (
    ALLOWABLE_BEARING,
    bearing_stress,
    check_bearing,
)
from calculators.joints.definition import Calculator
from calculators.joints.shaft_hub import shaft_inputs, task_ranges
from calculators.joints.shaft_hub.conclusions import conclude_on_bearing
from calculators.joints.shaft_hub.profiles.polygon_figures import sketch

_INPUTS = (
    shaft_inputs.TORQUE,
    Number("faces", _("Number of faces"), "z", COUNT, default=4, help=_("4 or 6.")),
    Number("face_width", _("Width of one face"), "a", MM),
    shaft_inputs.WORKING_LENGTH,
    ALLOWABLE_BEARING,
)


def method(sheet: Worksheet) -> None:
    T, z, a, length, allowable = (sheet.given(number.name) for number in _INPUTS)
    refusal = _("The method is for a square or a hexagon: 4 or 6 faces.")
    sheet.require(z.value in (4, 6), "faces", refusal)

    def stress_under(torque: Quantity) -> Expression:
        return 12 * torque / (z * a**2 * length)

    sigma = bearing_stress(sheet, stress_under(T))
    sheet.slip(
        sigma,
        2 * sigma / 3,
        hint=_(
            "Did you take the pressure as even? It rises from the middle of a face to its corner."
        ),
    )
    check_bearing(sheet, sigma <= allowable)
    capacity = sheet.step(
        "torque_capacity",
        shaft_inputs.CAPACITY,
        "[T]",
        rearranged(lambda torque: stress_under(torque) <= allowable, NEWTON_METRE),
        NEWTON_METRE,
    )
    conclude_on_bearing(sheet, _("Use wider faces or a longer hub."))
    sheet.conclude(shaft_inputs.PASSES_ON.fill(torque=capacity.as_a_maximum))


def _torque(givens: Values) -> Span:
    z, a, length = (float(givens[name]) for name in ("faces", "face_width", "length"))
    per_megapascal = z * a**2 * length / 12_000
    return task_ranges.round_values(50 * per_megapascal, 190 * per_megapascal)


_TASK = Task(
    slug="polygon-joint-check",
    title=_("Check a polygon joint"),
    statement=(
        _(
            "A lever sits on the end of a shaft that has $z$ = {faces} faces, each $a$ = "
            "{face_width} wide and $l$ = {length} long. It passes on $T$ = {torque}, and $[σ_b]$ = "
            "{allowable_bearing}."
        ),
        _(
            "Half of each face bears: the pressure rises evenly from zero at its middle to $σ_b$ "
            "at the corner."
        ),
        _("Check the joint in bearing, and find the greatest torque that it would hold."),
    ),
    settles={},
    drawn={
        "faces": (4, 6),
        "face_width": Span(10, 36, 1),
        "length": task_ranges.times("face_width", 1.2, 2.2),
        "torque": _torque,
        "allowable_bearing": Span(80, 140, 5),
    },
    realistic={"bearing_strength": Range(0.5, 1.6)},
    may_fail=True,
    asked=("bearing_stress", "bearing_strength", "torque_capacity"),
)

CALCULATOR = Calculator(
    slug="polygon-joint",
    title=_("Polygon joint"),
    summary=_("A square or a hexagon drives its hub with no key. Check its faces in bearing."),
    sections=(Section(_("Joint"), _INPUTS),),
    example={"torque": 250, "faces": 4, "face_width": 17, "length": 35, "allowable_bearing": 100},
    method=method,
    unknowns=("torque", "face_width", "length"),
    sketch=sketch,
    tasks=(_TASK,),
)
