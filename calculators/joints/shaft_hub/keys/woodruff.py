"""A Woodruff key, all of whose sizes follow from the shaft unless they are given."""

from calculators.engine.expressions import sqrt
from calculators.engine.inputs import Number, Range, Section
from calculators.engine.task import Span, Task
from calculators.engine.text import joined
from calculators.engine.text import message as _
from calculators.engine.units import MM
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import (
    ALLOWABLE_SHEAR,
    conclude_on_strength,
    conventions,
)
from calculators.joints.definition import Calculator
from calculators.joints.shaft_hub import shaft_inputs, task_ranges
from calculators.joints.shaft_hub.keys import allowables, shared_steps
from calculators.joints.shaft_hub.keys.woodruff_figures import sketch
from calculators.standards.keys import WOODRUFF_KEY_TABLE, WOODRUFF_KEYS, WOODRUFF_SECTIONS
from calculators.standards.sources import gost

_DIAMETER = Number("key_diameter", _("Diameter of the key"), "D", MM)


def method(sheet: Worksheet) -> None:
    tabled = shared_steps.tabled_key(sheet, WOODRUFF_KEYS)
    b, h, t1 = shared_steps.sizes(sheet, tabled, WOODRUFF_SECTIONS, "24071")
    if tabled:
        source = shared_steps.source_in_use(sheet, tabled, "24071")
        row = WOODRUFF_SECTIONS.cite(tabled.shafts.key)
        D = shared_steps.own_or_tabled(sheet, _DIAMETER, tabled, source, row)
    else:
        D = sheet.given("key_diameter")
    if own := [name for name in ("key_diameter", "height") if sheet.has(name)]:
        refusal = _("A Woodruff key is no higher than half of its diameter.")
        sheet.require(2 * h.value <= D.value, own[0], refusal)
    length = sheet.step("length", _("Length of the key"), "l", 2 * sqrt(h * (D - h)), MM)
    shared_steps.loaded_key(sheet, b, h, t1).check(length, length, allowables.bearing(sheet))

    conclude_on_strength(sheet, _("Use two keys in a row, a thicker shaft, or a parallel key."))
    is_standard = tabled and shared_steps.agrees_with(
        sheet, tabled, "width", "height", "key_diameter"
    )
    sentence = (
        _("The key is {size}, {standard}.", standard=gost("24071"))
        if is_standard
        else _("The key is {size}.")
    )
    sheet.conclude(sentence.fill(size=joined("×", b.printed, h.printed)))


_TASK = Task(
    slug="key-woodruff-check",
    title=_("Check a Woodruff key"),
    statement=(
        _(
            "A Woodruff key passes $T$ = {torque} from a shaft of $d$ = {shaft_diameter} to a "
            "pulley. Take $[σ_b]$ = {allowable_bearing} and $[τ]$ = {allowable_shear}."
        ),
        _(
            "The key bears over a height of $k$ = {height_rule}. Its length $l$ is the chord of "
            "its segment, not rounded, and all of it works in bearing and in shear."
        ),
        _(
            "Take the key from the table, find its length and its stresses, and check it in "
            "bearing."
        ),
    ),
    settles={"": _("Take the key from the table.")},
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
        Section(_("Allowable stresses"), (*allowables.BEARING, ALLOWABLE_SHEAR)),
        shared_steps.own_section(_DIAMETER),
        conventions(shared_steps.HEIGHT_RULE),
    ),
    example={"torque": 80, "shaft_diameter": 28, "allowable_bearing": 120, "allowable_shear": 80},
    method=method,
    unknowns=("torque", "shaft_diameter"),
    sketch=sketch,
    tasks=(_TASK,),
    tables=(WOODRUFF_SECTIONS,),
)
