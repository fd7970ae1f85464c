"""The form, the assumptions and the chart of the comparison of joints."""

from collections.abc import Mapping
from dataclasses import replace

from calculators.engine.inputs import NOT_NEGATIVE, Number, Range, Section
from calculators.engine.text import Symbol
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MICROMETRE, MM
from calculators.engine.worksheet import Worksheet
from calculators.figures.chart import Axis, Bar, Chart, Level, Note
from calculators.figures.known import clamp
from calculators.joints.choosing.comparison import Option
from calculators.joints.common import ALLOWABLE_BEARING, ALLOWABLE_SHEAR, ALLOWABLE_TENSION
from calculators.joints.definition import Calculator
from calculators.joints.shaft_hub import shaft_inputs
from calculators.joints.shaft_hub.friction import thick_walls
from calculators.joints.shaft_hub.friction.fit_figures import press_sketch
from calculators.joints.shaft_hub.splines import teeth as spline_teeth

_JOINT = (
    shaft_inputs.TORQUE,
    shaft_inputs.SHAFT_DIAMETER,
    Number("hub_length", _("Length of the hub"), _("l_h"), MM),
    thick_walls.HUB_DIAMETER,
)
_ASSUMED = (
    replace(ALLOWABLE_BEARING, default=100),
    replace(ALLOWABLE_SHEAR, label=_("Allowable shear of the key"), default=80),
    replace(spline_teeth.UNEVENNESS, default=1.3),
    replace(thick_walls.FRICTION, default=0.12, help=None),
    thick_walls.SAFETY,
    Number(
        "roughness",
        _("Roughness of both parts"),
        "Rz",
        MICROMETRE,
        default=6.3,
        limits=NOT_NEGATIVE,
    ),
    replace(thick_walls.SHAFT_YIELD, default=650),
    replace(thick_walls.HUB_YIELD, default=540),
    Number("bolt_count", _("Bolts of the clamp"), "z", COUNT, default=2),
    replace(ALLOWABLE_TENSION, label=_("Allowable tension of the bolts"), default=160),
)
TITLES = {
    "key": _("Parallel key"),
    "straight": _("Straight-sided spline"),
    "involute": _("Involute spline"),
    "press": _("Press fit"),
    "clamp": _("Clamp joint"),
}
_SHORT_TITLES = {
    "key": _("key"),
    "straight": _("straight"),
    "involute": _("inv."),
    "press": _("press"),
    "clamp": _("clamp"),
}
ASSUMPTIONS = (
    _(
        "The margin is how many times the torque could grow before the joint fails its check. "
        "Safety factors are already inside it."
    ),
    _("The key has round ends, and is the longest standard one that fits the hub."),
    _(
        "A spline is the thinnest whose core is as thick as the shaft, in the lightest series "
        "that holds. Only bearing is checked, not wear."
    ),
    _(
        "The press fit joins a solid steel shaft and a steel hub, with the tightest usual fit "
        "that makes neither yield."
    ),
    _(
        "The clamp has the thickest bolts that fit: each takes two of its diameters along the "
        "hub, and is at most half as thick as the shaft."
    ),
    _("The strength of the shaft itself, fatigue, centring and cost are not compared."),
)


def _check_the_sizes(sheet: Worksheet) -> None:
    is_larger = sheet.given("hub_diameter").value > sheet.given("shaft_diameter").value
    sheet.require(is_larger, "hub_diameter", _("The hub must be larger than the shaft."))


# Only its form is used, so it is not in the catalogue of calculators.
FORM = Calculator(
    slug="which-joint",
    title=_("Which joint?"),
    summary=_(
        "One shaft, one hub and one torque: a key, two splines, a press fit and a clamp side by "
        "side."
    ),
    sections=(Section(_("Shaft and hub"), _JOINT), Section(_("Assumed values"), _ASSUMED)),
    example={"torque": 400, "shaft_diameter": 45, "hub_length": 70, "hub_diameter": 80},
    method=_check_the_sizes,
    sketch=press_sketch,
)


def chart(options: Mapping[str, Option], hub_length: float) -> Chart:
    longest = max(option.length or 0 for option in options.values())
    # One hopeless joint must not flatten the others.
    top = clamp(longest, hub_length, 3 * hub_length)
    bars, notes = [], []
    for place, option in enumerate(options.values()):
        height = min(option.length or 0, top)
        notes.append(Note((place, height), option.least_length or "—", "middle"))
        if option.length:
            bars.append(
                Bar(
                    Range(place - 0.3, place + 0.3),
                    Range(0, height),
                    "chosen-bar" if option.holds else "bar",
                )
            )
    names = (_SHORT_TITLES[name] for name in options)
    return Chart(
        title=_("The length that each needs"),
        caption=_(
            "The line is your hub. A solid bar is a joint that holds in it. A bar stops at three "
            "times the hub."
        ),
        x=Axis("", Range(-0.5, len(options) - 0.5), list(enumerate(names))),
        y=Axis(_("$l$, mm"), Range(0, 1.15 * top)),
        bars=bars,
        notes=notes,
        levels=[Level(hub_length, Symbol(_("l_h")), chosen=True)],
    )
