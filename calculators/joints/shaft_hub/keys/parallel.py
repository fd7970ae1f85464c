"""A parallel key: its section by the shaft, its length by the torque."""

from dataclasses import replace

from calculators.engine.expressions import Expression, Quantity, empirical, largest
from calculators.engine.inputs import AT_LEAST_ONE, Choice, Number, Range, Section, Values, lengths
from calculators.engine.tables import cite_among
from calculators.engine.task import Span, Task
from calculators.engine.text import joined
from calculators.engine.text import message as _
from calculators.engine.units import MM, MPA
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import (
    ALLOWABLE_BEARING,
    ALLOWABLE_SHEAR,
    LEAVE_BLANK,
    conclude_on_strength,
)
from calculators.joints.definition import Calculator
from calculators.joints.shaft_hub import shaft_inputs, task_ranges
from calculators.joints.shaft_hub.keys import shared_steps
from calculators.joints.shaft_hub.keys.parallel_figures import chart, sketch
from calculators.joints.usual_ranges import with_ranges
from calculators.standards.keys import (
    KEY_LENGTH_SERIES,
    KEY_LENGTH_TABLE,
    PARALLEL_KEY_TABLE,
    PARALLEL_KEYS,
    PARALLEL_SECTIONS,
    ParallelKey,
)

# For steel 45.
_DUTIES = {
    "continuous": (_("continuous work"), Range(50, 70)),
    "half": (_("work for half the time"), Range(130, 180)),
    "peak": (_("a static peak"), Range(200, 200)),
    "sliding": (_("an unhardened hub that slides"), Range(10, 30)),
}


def _usual_bearing(values: Values) -> Range | None:
    return _DUTIES[str(values["duty"])][1] if "duty" in values else None


_SOURCE = Choice(
    "allowable_from",
    _("The allowable stress is"),
    {"given": _("given"), "yield": _("found from the yield strength")},
    default="given",
    in_report=False,
)
_GIVEN, _BY_YIELD = _SOURCE.among("given"), _SOURCE.among("yield")
_DUTY = with_ranges(
    Choice(
        "duty",
        _("Duty, for a key of steel 45"),
        {name: label for name, (label, _range) in _DUTIES.items()},
        optional=True,
        when=_GIVEN,
    ),
    {name: usual for name, (_label, usual) in _DUTIES.items()},
    "key-allowable-bearing",
    _("Allowable bearing stress of keys"),
    ALLOWABLE_BEARING.notation,
    MPA,
)
_MATERIAL = (
    _SOURCE,
    _DUTY,
    replace(ALLOWABLE_BEARING, when=_GIVEN, unless="duty", handbook=_usual_bearing),
    Number("yield_strength", _("Yield strength"), _("σ_y"), MPA, when=_BY_YIELD, sample=290),
    Number(
        "safety_factor",
        _("Safety factor"),
        "[n]",
        default=2,
        handbook=Range(1.5, 2),
        when=_BY_YIELD,
    ),
    Number(
        "sliding_factor",
        _("Cut for a hub that slides under load"),
        _("k_sl"),
        optional=True,
        limits=AT_LEAST_ONE,
        handbook=Range(2, 4),
    ),
    ALLOWABLE_SHEAR,
)
_LENGTH = Number("length", _("Length of the key"), "l", MM, optional=True, help=LEAVE_BLANK)
_KEY = (
    Choice(
        "ends",
        _("Ends of the key"),
        {"round": _("both round"), "one_round": _("one round"), "square": _("both square")},
        default="round",
    ),
    _LENGTH,
    Number("hub_length", _("Length of the hub"), _("l_h"), MM, optional=True),
)
_ADVICE = _("Use two keys at 180°, a longer hub, or a spline.")


def method(sheet: Worksheet) -> None:
    T, d = sheet.given("torque"), sheet.given("shaft_diameter")
    key = shared_steps.key_for_the_shaft(sheet, PARALLEL_KEYS)
    source, row = shared_steps.table_source(key, "23360"), PARALLEL_SECTIONS.cite(key.shafts.key)
    b, h, t1 = section = shared_steps.section(sheet, key, source, row)
    allowable = _allowable_bearing(sheet)
    lost = {"round": b, "one_round": b / 2}.get(sheet.option("ends"))

    for_bearing = sheet.step(
        "required_working_length",
        _("Working length that bearing needs"),
        _("l_wr"),
        2 * T / (d * (h - t1) * allowable),
        MM,
    )
    for_shear = sheet.step(
        "length_for_shear",
        _("Length that shear needs"),
        "l_τ",
        2 * T / (d * b * sheet.given("allowable_shear")),
        MM,
    )
    with_ends = for_bearing if lost is None else for_bearing + lost
    length = _pick_length(
        sheet, key, shaft_inputs.required_length(sheet, largest(with_ends, for_shear))
    )
    shared_steps.check_key(sheet, section, length, _working_length(sheet, length, lost), allowable)
    if sheet.has("hub_length"):
        sheet.check("fits_hub", _("The key fits the hub"), length <= sheet.given("hub_length"), MM)

    label = _("Outer diameter of a steel hub")
    sheet.step("hub_diameter_steel", label, _("D_st"), empirical(1.81 * d**0.94), MM)
    label = _("Outer diameter of a cast-iron hub")
    sheet.step("hub_diameter_iron", label, _("D_ci"), empirical(2.07 * d**0.92), MM)
    _conclude(sheet, key, length, allowable)


def _allowable_bearing(sheet: Worksheet) -> Quantity:
    name, label, notation = "allowable_bearing", ALLOWABLE_BEARING.label, ALLOWABLE_BEARING.notation
    if sheet.has(name):
        allowable = sheet.given(name)
    elif sheet.has("duty"):
        duty, usual = _DUTIES[sheet.option("duty")]
        source = _("The lower end of the handbook range for {duty}.", duty=duty)
        row = cite_among(_DUTY.tables, sheet.option("duty"))
        allowable = sheet.lookup(name, label, notation, usual.low, MPA, source, row)
    else:
        by_yield = sheet.given("yield_strength") / sheet.given("safety_factor")
        allowable = sheet.step(name, label, notation, by_yield, MPA)
    if not sheet.has("sliding_factor"):
        return allowable
    label = _("Allowable bearing stress for a sliding hub")
    reduced = allowable / sheet.given("sliding_factor")
    return sheet.step("allowable_sliding", label, _("[σ_b]′"), reduced, MPA)


def _pick_length(sheet: Worksheet, key: ParallelKey, required: Quantity) -> Quantity:
    def length(size: float) -> Quantity:
        return Quantity("length", "l", size, MM)

    series = _("lengths of GOST 23360, {range} for this section", range=key.length_range.show(MM))
    size = sheet.pick(
        "length",
        _LENGTH.label,
        lengths("l", (KEY_LENGTH_SERIES,)),
        key.lengths,
        lambda size: length(size) >= required,
        MM,
        source=series,
        blame="torque",
        advice=_("Use two keys at 180°, a thicker shaft, or a spline."),
    )
    if size not in key.lengths:
        sheet.warn(
            "length", _("{size} is not among the {series}.", size=MM.amount(size), series=series)
        )
    return length(size)


def _working_length(sheet: Worksheet, length: Quantity, lost: Expression | None) -> Quantity:
    if lost is None:
        return length
    sheet.require(
        length.value > lost.evaluate(),
        "length",
        _(
            "The round ends take up {lost}, which leaves nothing to bear.",
            lost=MM.amount(lost.evaluate()),
        ),
    )
    working = sheet.step("working_length", _("Working length"), _("l_w"), length - lost, MM)
    sheet.slip(working, length, hint=_("Did you take the whole length? A round end does not bear."))
    return working


def _conclude(sheet: Worksheet, key: ParallelKey, length: Quantity, allowable: Quantity) -> None:
    size = joined("×", key.width, key.height, length.value)
    conclude_on_strength(sheet, _ADVICE)
    if sheet.solution().holds:
        sentence = _("The key is {size}, GOST 23360.", size=size)
        sheet.conclude(sentence, headline=_("The key {size} holds", size=size))
        return
    sheet.go_on_in(
        "spline-crushing",
        _("Try a spline"),
        torque=sheet.given("torque").value,
        size_from="least_diameter",
        least_diameter=sheet.given("shaft_diameter").value,
        length=(sheet.given("hub_length") if sheet.has("hub_length") else length).value,
        allowable_bearing=allowable.printed,
    )


_TASK = Task(
    slug="key-parallel-design",
    title=_("Select a parallel key"),
    statement=(
        _(
            "A parallel key passes $T$ = {torque} from a shaft of $d$ = {shaft_diameter} to a "
            "gear. Its ends are: {ends}. Take $[σ_b]$ = {allowable_bearing} and $[τ]$ = "
            "{allowable_shear}."
        ),
        _("Select the section and the shortest standard length, and find the stresses in the key."),
    ),
    drawn={
        "shaft_diameter": task_ranges.USUAL_SHAFTS,
        "torque": task_ranges.torque_for("shaft_diameter", 14, 40),
        "ends": ("round", "one_round", "square"),
        "allowable_bearing": Span(90, 170, 5),
        "allowable_shear": Span(60, 100, 5),
    },
    realistic={"bearing_strength": Range(0.8, 1)},
    asked=(
        *("width", "height", "shaft_depth", "required_working_length"),
        *("length", "bearing_stress", "shear_stress"),
    ),
    tables=(PARALLEL_KEY_TABLE, KEY_LENGTH_TABLE),
)

CALCULATOR = Calculator(
    slug="key-parallel",
    title=_("Parallel key"),
    summary=_(
        "The shaft sets the section of the key and the torque its length. Pick the key, or check "
        "one."
    ),
    sections=(
        Section(_("Shaft"), (shaft_inputs.TORQUE, shaft_inputs.SHAFT_DIAMETER)),
        Section(_("Allowable stresses"), _MATERIAL),
        Section(_("Key and hub"), _KEY),
    ),
    example={
        "torque": 320,
        "shaft_diameter": 44,
        "allowable_bearing": 140,
        "allowable_shear": 80,
        "hub_length": 60,
    },
    method=method,
    tables=(PARALLEL_SECTIONS, KEY_LENGTH_SERIES),
    unknowns=("torque", "shaft_diameter", "length"),
    sketch=sketch,
    charts=(chart,),
    tasks=(_TASK,),
)
