"""The bearing faces of a spline's teeth, which every spline calculation starts from."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache

from calculators.engine.expressions import Condition, Constant, Expression, Quantity
from calculators.engine.inputs import (
    AT_LEAST_ONE,
    NOT_NEGATIVE,
    SOLVE_FOR,
    Choice,
    Number,
    Range,
    Size,
    Values,
)
from calculators.engine.numbers import displayed
from calculators.engine.task import Span
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.typed import as_text
from calculators.engine.units import COUNT, CYCLES, MM, MPA, Unit
from calculators.engine.worksheet import Worksheet
from calculators.joints.shaft_hub.task_ranges import round_values
from calculators.standards import splines
from calculators.standards.sources import gost
from calculators.standards.spline_factors import HARDNESS_SCALES
from calculators.standards.splines import SPLINES, InvoluteSpline, Spline, StraightSpline


class Hardness(Number):
    """The name of the scale may be typed too; which scale applies is settled by other inputs."""

    def read(self, typed: object, language: str) -> float:
        return super().read(
            re.sub("(?i)HRC[эe]?|[HН][BВ]W?", "", as_text(typed)) or typed, language
        )


SIZE = Size("size", _("Size"), splines.SPLINE_SIZES)
PROFILE = Choice(
    "profile",
    _("Teeth"),
    splines.PROFILES,
    default="straight",
    offers={"straight": {"size": "8x42x46"}, "involute": {"size": "45x2"}},
)
CENTRING = Choice(
    "centring",
    _("Centring"),
    {"flank": _("on the flanks"), "outer": _("on the outer diameter")},
    default="flank",
)
HARDNESS = Hardness("hardness", _("Hardness of the softer part"), "H")
LOAD_CYCLES = Number("cycles", _("Number of cycles"), "N", CYCLES)
DYNAMIC_FACTOR = Number("dynamic_factor", _("Dynamic factor"), _("K_d"), handbook=Range(2, 2.5))
GEAR_SIDES = {
    "untwisted": _("on the side of the untwisted shaft"),
    "twisted": _("on the side of the twisted shaft"),
}
OFFSET = Number(
    "offset",
    _("Offset of the gear from the middle of the hub"),
    "e",
    MM,
    default=0,
    limits=NOT_NEGATIVE,
)
K_TEETH_WEAR = Number(
    "k_teeth_wear", _("Uneven loading of the teeth, for wear"), _("K′_z"), limits=AT_LEAST_ONE
)
BASE_CYCLES = Constant(1e8, "10⁸")
ALLOWABLE_WEAR = _("Allowable pressure against wear")
GEAR_TOO_SMALL = _("The gear must be larger than the spline.")
SIZE_MISPRINTS = _(
    "Some tables of sizes have misprints. The light series runs 8×52×58, 8×56×62, 8×62×68, and "
    "the heavy one has 16×56×65."
)
STANDARD_FACES = _("Take $d_mean$ = ($D$ + $d$)/2 and $h$ = ($D$ − $d$)/2 − 2$c$.")
TOOTH_COUNT = _("Number of teeth")
TOOTH_WIDTH = _("Width of a tooth")
MEAN_DIAMETER = _("Mean diameter of the teeth")
TOOTH_HEIGHT = _("Working height of a tooth")
_CORE_STRESS = 70
_HEIGHT_SHARES = {"0.815m": 0.815, "0.8m": 0.8}
UNEVENNESS = Number(
    "unevenness",
    _("Uneven loading of the teeth"),
    _("K_z"),
    limits=AT_LEAST_ONE,
    handbook=Range(1.1, 1.5),
)
USUAL_STRAIGHT = tuple(size for size, s in splines.STRAIGHT.items() if 28 <= s.outer <= 82)
USUAL_INVOLUTE = tuple(size for size, s in splines.INVOLUTE.items() if 30 <= s.outer <= 85)


@dataclass(frozen=True)
class Teeth:
    count: Quantity
    mean_diameter: Quantity
    height: Quantity

    def pressure(self, doubled_torque: Expression, length: Quantity) -> Expression:
        return doubled_torque / (self.mean_diameter * self.count * self.height * length)


@cache
def table_source(size: str) -> Text:
    standard = "1139" if size in splines.STRAIGHT else "6033"
    return _("From {standard}, for {size}.", standard=gost(standard), size=splines.show_size(size))


def size_entry(
    sheet: Worksheet,
    name: str,
    label: Text,
    notation: str,
    entry: float,
    size: str,
    unit: Unit = MM,
) -> Quantity:
    source, row = table_source(size), splines.cite_size(size)
    return sheet.lookup(name, label, notation, entry, unit, source, row)


def size_of_the_profile(sheet: Worksheet, profile: str) -> str:
    size = sheet.option("size")
    its_own = SPLINES[size].profile
    sheet.require(its_own == profile, "size", splines.wrong_profile(size, its_own))
    return size


def outer_diameter(spline: Spline) -> Quantity:
    return Quantity("outer_diameter", "D", spline.outer, MM)


def inner_diameter(spline: StraightSpline) -> Quantity:
    return Quantity("inner_diameter", "d", spline.inner, MM)


def module(spline: InvoluteSpline) -> Quantity:
    return Quantity("module", "m", spline.module, MM)


def involute_count(sheet: Worksheet, size: str) -> Quantity:
    return size_entry(sheet, "teeth", TOOTH_COUNT, "z", SPLINES[size].teeth, size, COUNT)


def tooth_width(sheet: Worksheet, size: str) -> Quantity:
    entry = splines.STRAIGHT[size].width
    return size_entry(sheet, "tooth_width", TOOTH_WIDTH, "b", entry, size)


def list_root_sizes(sheet: Worksheet, size: str) -> None:
    if size not in splines.ROOTS:
        missing = _("The table of roots has no row for {size}.", size=splines.show_size(size))
        sheet.warn("root_sizes", missing)
        return
    steps = (
        ("relief_diameter", _("Least diameter over the reliefs"), "d_1"),
        ("land_width", _("Least width of the land between the reliefs"), "a"),
        ("fillet_radius", _("Greatest radius of a fillet"), "r"),
    )
    source, row = table_source(size), splines.ROOT_TABLE.cite(size)
    for (name, label, notation), entry in zip(steps, splines.ROOTS[size], strict=True):
        if entry:
            sheet.lookup(name, label, notation, entry, MM, source, row)


def standard_teeth(sheet: Worksheet, size: str) -> Teeth:
    """By the course's conventions, if the calculator has them."""
    spline = SPLINES[size]
    if isinstance(spline, StraightSpline):
        return _straight_teeth(sheet, size, spline)
    z, m = involute_count(sheet, size), module(spline)
    is_pitch = sheet.values.get("involute_diameter") == "mz"
    mean = m * z if is_pitch else outer_diameter(spline) - 1.1 * m
    centring = sheet.option("centring")
    rule = "0.815m" if centring == "average" else str(sheet.values.get("involute_height"))
    if rule in _HEIGHT_SHARES:
        return teeth_from(sheet, z, mean, _HEIGHT_SHARES[rule] * m)
    c = sheet.step("chamfer", _("Chamfer"), "c", 0.15 * m, MM)
    return teeth_from(sheet, z, mean, (0.9 * m if centring == "flank" else m) - c / 2)


def _straight_teeth(sheet: Worksheet, size: str, spline: StraightSpline) -> Teeth:
    z = Quantity("teeth", "z", spline.teeth, COUNT)
    D, d = outer_diameter(spline), inner_diameter(spline)
    mean, whole = (D + d) / 2, (D - d) / 2
    if sheet.values.get("chamfer_rule") == "ignored":
        teeth = teeth_from(sheet, z, mean, whole)
        hint = _("Did you take off the chamfers? By this convention they are left out.")
        sheet.slip(teeth.height, whole.evaluate() - 2 * spline.chamfer, hint=hint)
        return teeth
    c = size_entry(sheet, "chamfer", _("Chamfer"), "c", spline.chamfer, size)
    teeth = teeth_from(sheet, z, mean, whole - 2 * c)
    hint = _("Did you forget the chamfers? There is one on the shaft and one on the hub.")
    sheet.slip(teeth.height, whole, whole - c, hint=hint)
    return teeth


def teeth_from(sheet: Worksheet, z: Quantity, mean: Expression, height: Expression) -> Teeth:
    return Teeth(
        z,
        sheet.step("mean_diameter", MEAN_DIAMETER, _("d_mean"), mean, MM),
        sheet.step("tooth_height", TOOTH_HEIGHT, "h", height, MM),
    )


def check_wear(sheet: Worksheet, condition: Condition) -> None:
    sheet.check("wear_resistance", _("Resistance to wear"), condition, MPA)


def conclude_on_a_found_size(sheet: Worksheet) -> None:
    """The smallest size whose teeth pass may have a core too thin for the torque."""
    if sheet.values.get(SOLVE_FOR) != "size" or not all(
        c.value for c in sheet.checks if c.decisive
    ):
        return
    size = sheet.option("size")
    core, shown = SPLINES[size].inner, splines.show_size(size)
    sheet.conclude(
        _("Take the spline {size}.", size=shown), headline=_("Spline {size}", size=shown)
    )
    sheet.conclude(
        _(
            "Only its teeth have been checked. The core of the shaft, {diameter} across, needs a "
            "check of its own: the torque gives $τ$ = $T$/(0.2$d$³) = {stress} in it.",
            diameter=MM.amount(displayed(core)),
            stress=MPA.amount(displayed(sheet.given("torque").evaluate() / (0.2 * core**3))),
        )
    )


def hardness_on(sheet: Worksheet, scale: str) -> Quantity:
    hardness, possible = sheet.given("hardness"), HARDNESS_SCALES[scale]
    sheet.require(
        hardness.value in possible,
        "hardness",
        _(
            "The hardness of these teeth is given in {scale}, within {range}.",
            scale=scale,
            range=possible.show(hardness.unit),
        ),
    )
    return replace(hardness, notation=scale)


def length_for(low: float, high: float) -> Callable[[Values], Span]:
    """For a task: a length in proportion to the size that has been drawn."""

    def draw(givens: Values) -> Span:
        outer = SPLINES[str(givens["size"])].outer
        return Span(low * outer, high * outer, 1)

    return draw


def core_torque(spline: Spline) -> float:
    """For a task: the most that a shaft of this size is given to carry, in N·m."""
    return _CORE_STRESS * 0.2 * spline.inner**3 / 1000


def torque_for(low: float, high: float) -> Callable[[Values], Span]:
    """For a task: a torque that loads the teeth to roughly `low` to `high` MPa."""

    def draw(givens: Values) -> Span:
        s = SPLINES[str(givens["size"])]
        faces = s.teeth * (s.outer - s.inner) / 3 * float(givens["length"])
        # Tall teeth would bear more than the core of their shaft does.
        most = min(high * faces * s.outer / 2000, core_torque(s))
        return round_values(most * low / high, most)

    return draw
