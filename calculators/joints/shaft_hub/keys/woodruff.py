"""A Woodruff key, all of whose sizes follow from the shaft."""

from calculators.engine.expressions import sqrt
from calculators.engine.inputs import Range, Section
from calculators.engine.task import Span, Task
from calculators.engine.text import joined
from calculators.engine.text import message as _
from calculators.engine.units import MM
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import ALLOWABLE_BEARING, ALLOWABLE_SHEAR, conclude_on_strength
from calculators.joints.definition import Calculator
from calculators.joints.shaft_hub import shaft_inputs, task_ranges
from calculators.joints.shaft_hub.keys import shared_steps
from calculators.joints.shaft_hub.keys.woodruff_figures import sketch
from calculators.standards.keys import WOODRUFF_KEY_TABLE, WOODRUFF_KEYS, WOODRUFF_SECTIONS


def method(sheet: Worksheet) -> None:
    key = shared_steps.key_for_the_shaft(sheet, WOODRUFF_KEYS)
    source, row = shared_steps.table_source(key, "24071"), WOODRUFF_SECTIONS.cite(key.shafts.key)
    _b, h, _t1 = section = shared_steps.section(sheet, key, source, row)
    D = sheet.lookup("key_diameter", _("Diameter of the key"), "D", key.diameter, MM, source, row)
    length = sheet.step("length", _("Length of the key"), "l", 2 * sqrt(h * (D - h)), MM)
    shared_steps.check_key(sheet, section, length, length, sheet.given("allowable_bearing"))
    conclude_on_strength(sheet, _("Use two keys in a row, a thicker shaft, or a parallel key."))
    size = joined("×", key.width, key.height)
    sheet.conclude(_("The key is {size}, GOST 24071.", size=size))


_TASK = Task(
    slug="key-woodruff-check",
    title=_("Check a Woodruff key"),
    statement=(
        _(
            "A Woodruff key passes $T$ = {torque} from a shaft of $d$ = {shaft_diameter} to a "
            "pulley. Take $[σ_b]$ = {allowable_bearing} and $[τ]$ = {allowable_shear}."
        ),
        _(
            "Take the key from the table, find its length and its stresses, and check it in "
            "bearing."
        ),
    ),
    drawn={
        "shaft_diameter": Span(10, 38, 1),
        "torque": task_ranges.torque_for("shaft_diameter", 10, 45),
        "allowable_bearing": Span(80, 150, 5),
        "allowable_shear": Span(70, 100, 5),
    },
    realistic={"bearing_strength": Range(0.55, 1.5), "shear_strength": Range(0, 0.95)},
    may_fail=True,
    asked=(
        *("width", "height", "shaft_depth", "length"),
        *("bearing_stress", "bearing_strength", "shear_stress"),
    ),
    tables=(WOODRUFF_KEY_TABLE,),
)

CALCULATOR = Calculator(
    slug="key-woodruff",
    title=_("Woodruff key"),
    summary=_(
        "A segment of a disc, sunk deep in a light shaft. Take it from the table and check it."
    ),
    sections=(
        Section(_("Shaft"), (shaft_inputs.TORQUE, shaft_inputs.SHAFT_DIAMETER)),
        Section(_("Allowable stresses"), (ALLOWABLE_BEARING, ALLOWABLE_SHEAR)),
    ),
    example={"torque": 80, "shaft_diameter": 28, "allowable_bearing": 120, "allowable_shear": 80},
    method=method,
    unknowns=("torque", "shaft_diameter"),
    sketch=sketch,
    tasks=(_TASK,),
    tables=(WOODRUFF_SECTIONS,),
)
