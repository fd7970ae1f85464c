"""Five ways to join one shaft and hub, each solved by its own calculator."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial

from calculators.engine.errors import JointsError, NoStandardSize
from calculators.engine.inputs import Value, Values
from calculators.engine.numbers import NOISE, at_most, significant
from calculators.engine.solution import Check, Solution
from calculators.engine.text import Shown, Text, joined
from calculators.engine.text import message as _
from calculators.engine.units import MM
from calculators.joints.registry import get_calculator
from calculators.standards import fits, splines
from calculators.standards.keys import PARALLEL_KEYS
from calculators.standards.threads import SERIES, THREADS, show_thread

CALCULATORS_USED = ("key-parallel", "spline-crushing", "press-fit", "clamp")
# In bolt diameters: what one bolt of a clamp takes up along the hub, and the thinnest shaft for it.
_BOLT_SPACING, _SHAFT_PER_BOLT = 2, 2


@dataclass(frozen=True)
class Trial:
    """One calculation, with the inputs that a link to it needs."""

    inputs: Values
    solution: Solution

    def number(self, name: str) -> float:
        return float(self.solution.results[name])

    def passes(self, name: str) -> bool:
        return bool(self.solution.results[name])

    def margin(self, *checks: str) -> float:
        steps = (self.solution.steps[name] for name in checks)
        return min(1 / step.utilisation for step in steps if isinstance(step, Check))


@dataclass(frozen=True)
class Option:
    # They open the calculation that gives the margin.
    slug: str = ""
    inputs: Values = field(default_factory=dict)
    parts: Shown | None = None
    # The hub that the torque needs.
    length: float | None = None
    # How many times the torque could grow in the hub as it is.
    margin: float | None = None
    remark: Text | None = None
    # The parts that `length` is for, if they are not those that give the margin.
    length_with: Shown | None = None

    @property
    def least_length(self) -> float | None:
        """`length` to three figures, rounded up so that the printed value is enough."""
        if not self.length:
            return None
        step = 10.0 ** (math.floor(math.log10(self.length)) - 2)
        return significant(step * math.ceil(self.length * (1 - NOISE) / step), 3)

    @property
    def holds(self) -> bool:
        return self.margin is not None and at_most(1, self.margin)


def compare(values: Values) -> dict[str, Option]:
    ways: dict[str, Callable[[Values], Option]] = {
        "key": _key,
        "straight": partial(_spline, "straight"),
        "involute": partial(_spline, "involute"),
        "press": _press_fit,
        "clamp": _clamp,
    }
    return {name: _linked_if_true(_unless_refused(way, values)) for name, way in ways.items()}


def _linked_if_true(option: Option) -> Option:
    """A calculator does not know the room in the hub, and may pass what cannot be made here."""
    if option.slug and not option.holds:
        with suppress(JointsError):
            if _try(option.slug, option.inputs).solution.holds:
                return replace(option, slug="")
    return option


def _unless_refused(way: Callable[[Values], Option], values: Values) -> Option:
    try:
        return way(values)
    except JointsError as error:
        return Option(remark=error.message)


def _try(slug: str, inputs: Values, **more: Value) -> Trial:
    calculator, typed = get_calculator(slug), {**inputs, **more}
    return Trial(typed, calculator.solve(calculator.values(typed)))


def _key(values: Values) -> Option:
    slug, hub = "key-parallel", float(values["hub_length"])
    inputs = {
        name: values[name]
        for name in (
            "torque",
            "shaft_diameter",
            "hub_length",
            "allowable_bearing",
            "allowable_shear",
        )
    }
    key = next(
        (key for key in PARALLEL_KEYS if float(values["shaft_diameter"]) in key.shafts), None
    )
    if key is None:
        return Option(slug, inputs, remark=_("The table has no key for this shaft."))
    fitting = [length for length in key.lengths if length <= hub]
    trial = _try(slug, inputs, length=max(fitting, default=key.lengths[0]))
    try:
        length, remark = _try(slug, inputs).number("length"), None
    except NoStandardSize:
        length, remark = trial.number("required_length"), _("No standard key is that long.")
    if not fitting:
        return Option(
            slug,
            trial.inputs,
            None,
            length,
            None,
            _("Even the shortest key is longer than the hub."),
        )
    parts = joined("×", key.width, key.height, fitting[-1])
    return Option(
        slug,
        trial.inputs,
        parts,
        length,
        trial.margin("bearing_strength", "shear_strength"),
        remark,
    )


def _spline(profile: str, values: Values) -> Option:
    slug = "spline-crushing"
    inputs = {name: values[name] for name in ("torque", "unevenness", "allowable_bearing")}
    inputs |= {"profile": profile, "length": values["hub_length"]}
    reaching = splines.sizes_reaching(profile, float(values["shaft_diameter"]))
    sizes = [
        size
        for size in reaching
        if splines.SPLINES[size].inner == splines.SPLINES[reaching[0]].inner
        and splines.SPLINES[size].outer < float(values["hub_diameter"])
    ]
    if not sizes:
        inputs |= {"size_from": "least_diameter", "least_diameter": values["shaft_diameter"]}
        remark = _("No standard size has a core as thick as the shaft and still fits in the hub.")
        if reaching:
            size = min(reaching, key=lambda size: splines.SPLINES[size].outer)
            nearest = _(
                "The nearest, {size}, needs a hub more than {diameter} across.",
                size=splines.show_size(size),
                diameter=MM.amount(splines.SPLINES[size].outer),
            )
            remark = joined(" ", remark, nearest)
        return Option(slug, inputs, remark=remark)
    trials = [_try(slug, inputs, size=size) for size in sizes]
    strongest = max(trials, key=lambda trial: trial.margin("bearing_strength"))
    trial = next((trial for trial in trials if trial.solution.holds), strongest)
    parts = splines.show_size(str(trial.inputs["size"]))
    return Option(
        slug,
        trial.inputs,
        parts,
        trial.number("required_length"),
        trial.margin("bearing_strength"),
    )


def _press_fit(values: Values) -> Option:
    slug, diameter = "press-fit", values["shaft_diameter"]
    inputs = {
        name: values[name]
        for name in (
            "torque",
            "hub_diameter",
            "friction",
            "safety_factor",
            "shaft_yield",
            "hub_yield",
        )
    }
    inputs |= {"diameter": diameter, "length": values["hub_length"]}
    inputs |= dict.fromkeys(("shaft_roughness", "hub_roughness"), values["roughness"])
    trials = (_try(slug, inputs, fit=fit) for fit in fits.press_fits(float(diameter)))
    usable = [
        trial for trial in trials if trial.passes("strength") and trial.number("min_pressure") > 0
    ]
    if not usable:
        return Option(
            slug, inputs, remark=_("No usual fit grips here without making a part yield.")
        )
    trial = max(
        usable, key=lambda trial: (trial.number("min_pressure"), -trial.number("max_pressure"))
    )
    return Option(
        slug,
        trial.inputs,
        str(trial.inputs["fit"]),
        trial.number("required_length"),
        trial.margin("grip"),
    )


def _clamp(values: Values) -> Option:
    slug, count = "clamp", float(values["bolt_count"])
    names = (
        "torque",
        "friction",
        "safety_factor",
        "bolt_count",
        "allowable_stress",
        "allowable_bearing",
    )
    inputs = {name: values[name] for name in names}
    inputs |= {"diameter": values["shaft_diameter"], "length": values["hub_length"]}
    thickest = float(values["shaft_diameter"]) / _SHAFT_PER_BOLT
    trials = [
        _try(slug, inputs, thread=size)
        for size in SERIES["second"]
        if THREADS[size].diameter <= thickest
    ]

    def length(trial: Trial) -> float:
        bolts = _BOLT_SPACING * count * THREADS[str(trial.inputs["thread"])].diameter
        return max(bolts, trial.number("required_length"))

    def bolts(trial: Trial) -> Text:
        return joined(" × ", count, show_thread(str(trial.inputs["thread"])))

    shortest = min((trial for trial in trials if trial.passes("grip")), key=length, default=None)
    needed, needed_with = (length(shortest), bolts(shortest)) if shortest else (None, None)
    remark = (
        None if needed else _("Even the thickest bolts that suit the shaft are too weak: use more.")
    )
    fitting = [trial for trial in trials if length(trial) <= float(values["hub_length"])]
    if not fitting:
        remark = _("The bolts do not fit on the hub.")
        return Option(slug, inputs, None, needed, None, remark, needed_with)
    trial = fitting[-1]
    needed_with = None if trial is shortest else needed_with
    return Option(
        slug, trial.inputs, bolts(trial), needed, trial.margin("grip"), remark, needed_with
    )
