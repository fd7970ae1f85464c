"""A parallel key: its section by the shaft, its length by the torque."""

from dataclasses import replace

from calculators.engine.expressions import Expression, Quantity, empirical, largest
from calculators.engine.inputs import AT_LEAST_ONE, Choice, Number, Range, Section, Values, lengths
from calculators.engine.rearranging import rearranged
from calculators.engine.tables import cite_among
from calculators.engine.text import Text, joined
from calculators.engine.text import message as _
from calculators.engine.units import MM, MPA
from calculators.engine.worksheet import Worksheet
from calculators.joints.common import (
    ALLOWABLE_BEARING,
    ALLOWABLE_SHEAR,
    LEAVE_BLANK,
    conclude_on_strength,
    conventions,
)
from calculators.joints.definition import Calculator
from calculators.joints.shaft_hub import shaft_inputs
from calculators.joints.shaft_hub.keys import allowables, shared_steps
from calculators.joints.shaft_hub.keys.parallel_figures import chart, sketch
from calculators.joints.shaft_hub.keys.parallel_tasks import CAPACITY, DESIGN
from calculators.joints.usual_ranges import with_ranges
from calculators.standards.keys import (
    KEY_LENGTH_SERIES,
    KEY_LENGTHS,
    PARALLEL_KEYS,
    PARALLEL_SECTIONS,
    ParallelKey,
)
from calculators.standards.sources import gost

# For steel 45.
_DUTIES = {
    "continuous": (_("continuous work"), Range(50, 70)),
    "half": (_("work for half the time"), Range(130, 180)),
    "peak": (_("a static peak"), Range(200, 200)),
    "sliding": (_("an unhardened hub that slides"), Range(10, 30)),
}


def _usual_bearing(values: Values) -> Range | None:
    return _DUTIES[str(values["duty"])][1] if "duty" in values else None


_DUTY = with_ranges(
    Choice(
        "duty",
        _("Duty, for a key of steel 45"),
        {name: label for name, (label, _range) in _DUTIES.items()},
        optional=True,
        when=allowables.GIVEN.when,
    ),
    {name: usual for name, (_label, usual) in _DUTIES.items()},
    "key-allowable-bearing",
    _("Allowable bearing stress of keys"),
    ALLOWABLE_BEARING.notation,
    MPA,
)
_MATERIAL = (
    allowables.SOURCE,
    _DUTY,
    replace(allowables.GIVEN, unless="duty", handbook=_usual_bearing),
    *allowables.TO_FIND_IT,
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
_COUNT = Choice(
    "key_count",
    _("Number of keys"),
    {"1": _("one key"), "2": _("two keys at 180°")},
    default="1",
    legacy="1",
)
_TWO_KEYS = Number(
    "two_key_factor",
    _("Capacity of two keys over that of one"),
    "k_2",
    default=1.5,
    limits=Range(1, 2),
    when=_COUNT.among("2"),
    help=_("They never share the load evenly."),
)
_KEY = (
    Choice(
        "ends",
        _("Ends of the key"),
        {"round": _("both round"), "one_round": _("one round"), "square": _("both square")},
        default="round",
    ),
    _LENGTH,
    _COUNT,
    Number("hub_length", _("Length of the hub"), _("l_h"), MM, optional=True),
)


def method(sheet: Worksheet) -> None:
    d, tabled = sheet.given("shaft_diameter"), shared_steps.tabled_key(sheet, PARALLEL_KEYS)
    key = shared_steps.loaded_key(
        sheet, *shared_steps.sizes(sheet, tabled, PARALLEL_SECTIONS, "23360")
    )
    standard = (
        tabled if tabled and shared_steps.agrees_with(sheet, tabled, "width", "height") else None
    )
    allowable = _allowable_bearing(sheet)
    lost = {"round": key.width, "one_round": key.width / 2}.get(sheet.option("ends"))

    for_bearing = sheet.step(
        "required_working_length",
        _("Working length that bearing needs"),
        _("l_wr"),
        rearranged(lambda length: key.bearing(length) <= allowable),
        MM,
    )
    for_shear = sheet.step(
        "length_for_shear",
        _("Length that shear needs"),
        "l_τ",
        rearranged(lambda length: key.shear(length) <= sheet.given("allowable_shear")),
        MM,
    )
    with_ends = for_bearing if lost is None else for_bearing + lost
    length = _pick_length(
        sheet, standard, shaft_inputs.required_length(sheet, largest(with_ends, for_shear))
    )
    key.check(length, _working_length(sheet, length, lost), allowable)
    if sheet.has("hub_length"):
        fits = length <= sheet.given("hub_length")
        sheet.check("fits_hub", _("The key fits the hub"), fits, MM, is_of_strength=False)

    label = _("Outer diameter of a steel hub")
    sheet.step("hub_diameter_steel", label, _("D_st"), empirical(1.81 * d**0.94), MM)
    label = _("Outer diameter of a cast-iron hub")
    sheet.step("hub_diameter_iron", label, _("D_ci"), empirical(2.07 * d**0.92), MM)
    size = joined("×", key.width.printed, key.height.printed, length.printed)
    if sheet.solution().holds:
        _name_the_key(sheet, size, is_standard=bool(standard and length.value in standard.lengths))
    else:
        _say_what_to_change(sheet, length, allowable)


def _allowable_bearing(sheet: Worksheet) -> Quantity:
    name, label, notation = "allowable_bearing", ALLOWABLE_BEARING.label, ALLOWABLE_BEARING.notation
    if sheet.has("duty") and not sheet.has(name):
        duty, usual = _DUTIES[sheet.option("duty")]
        source = _("The lower end of the handbook range for {duty}.", duty=duty)
        row = cite_among(_DUTY.tables, sheet.option("duty"))
        allowable = sheet.lookup(name, label, notation, usual.low, MPA, source, row)
    else:
        allowable = allowables.bearing(sheet)
    if not sheet.has("sliding_factor"):
        return allowable
    label = _("Allowable bearing stress for a sliding hub")
    reduced = allowable / sheet.given("sliding_factor")
    return sheet.step("allowable_sliding", label, _("[σ_b]′"), reduced, MPA)


def _pick_length(sheet: Worksheet, key: ParallelKey | None, required: Quantity) -> Quantity:
    """A section that is not standard may have any length of the series."""

    def length(size: float) -> Quantity:
        return Quantity("length", "l", size, MM)

    sizes = key.lengths if key else KEY_LENGTHS
    series = (
        _(
            "lengths of {standard}, {range} for this section",
            standard=gost("23360"),
            range=key.length_range.show(MM),
        )
        if key
        else _("lengths of {standard}", standard=gost("23360"))
    )
    size = sheet.pick(
        "length",
        _LENGTH.label,
        lengths("l", (KEY_LENGTH_SERIES,)),
        sizes,
        lambda size: length(size) >= required,
        MM,
        source=series,
        blame="torque",
        advice=_("Use a thicker shaft or a spline.")
        if sheet.has("two_key_factor")
        else _("Use two keys at 180°, a thicker shaft, or a spline."),
    )
    if size not in sizes:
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


def _name_the_key(sheet: Worksheet, size: Text, *, is_standard: bool) -> None:
    sheet.conclude(_("The joint is strong enough."))
    sentence = (
        _("The key is {size}, {standard}.", standard=gost("23360"))
        if is_standard
        else _("The key is {size}.")
    )
    sheet.conclude(sentence.fill(size=size), headline=_("The key {size} holds", size=size))
    if sheet.has("two_key_factor"):
        sheet.conclude(_("Two such keys stand at 180°."))


def _say_what_to_change(sheet: Worksheet, length: Quantity, allowable: Quantity) -> None:
    advice = (
        _("Use a longer hub or a spline.")
        if sheet.has("two_key_factor")
        else _("Use two keys at 180°, a longer hub, or a spline.")
    )
    if [check.name for check in sheet.checks if not check.value] == ["fits_hub"]:
        sheet.conclude(_("The key is strong enough, but longer than the hub."))
        sheet.conclude(advice, headline=_("The key does not fit the hub"))
    else:
        conclude_on_strength(sheet, advice)
    sheet.go_on_in(
        "spline-crushing",
        _("Try a spline"),
        torque=sheet.given("torque").value,
        size_from="least_diameter",
        least_diameter=sheet.given("shaft_diameter").value,
        length=(sheet.given("hub_length") if sheet.has("hub_length") else length).value,
        allowable_bearing=allowable.printed,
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
        shared_steps.own_section(),
        conventions(shared_steps.HEIGHT_RULE, _TWO_KEYS),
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
    tasks=(DESIGN, CAPACITY),
)
