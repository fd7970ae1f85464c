"""A riveted seam from the thickness of its sheet, with the rivets and the sheet equally strong."""

from dataclasses import replace

from calculators.engine.expressions import PI, Quantity, empirical, largest, smallest, sqrt
from calculators.engine.inputs import Number, Range, Section, lengths
from calculators.engine.numbers import displayed
from calculators.engine.rearranging import rearranged
from calculators.engine.task import Span, Task
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, NEWTON
from calculators.engine.worksheet import Worksheet
from calculators.joints import common
from calculators.joints.definition import Calculator
from calculators.joints.permanent import rivets
from calculators.joints.permanent.adopting import adopt, take
from calculators.joints.permanent.rivet_design_figures import chart, sketch
from calculators.standards.permanent_joints import RIVET_DIAMETERS, RIVET_MATERIALS, RIVET_SERIES
from calculators.standards.sources import gost

_DIAMETER = Number(
    "rivet_diameter",
    _("Rivet diameter"),
    "d",
    MM,
    optional=True,
    help=common.LEAVE_BLANK,
    handbook=rivets.usual_diameter,
)
_SEAM = (
    Number("thickness", _("Thickness of the sheet"), "s", MM),
    Number(
        "rivets_per_pitch",
        _("Rivets in one pitch"),
        "n",
        COUNT,
        default=1,
        help=_("As many as there are rows on one side of the joint."),
    ),
    replace(common.SHEAR_PLANES, help=_("1 for a lap or one strap, 2 for two straps.")),
    _DIAMETER,
    replace(rivets.STACK, notation="S"),
)
# In diameters of the rivet.
_PITCHES, _EDGES = Range(3, 6), Range(1.5, 2)


def method(sheet: Worksheet) -> None:
    s, n, i = map(sheet.given, ("thickness", "rivets_per_pitch", "shear_planes"))
    shear, bearing, tension = rivets.allowables(sheet)
    sheet.step(
        "equal_diameter",
        _("Diameter that is equally strong in shear and bearing"),
        _("d_eq"),
        4 * s * bearing / (PI * i * shear),
        MM,
    )
    d = _diameter(sheet, s)
    R = _rivet_capacity(sheet, d, shear, bearing)
    hole = rivets.hole(sheet, d)

    pitch = sheet.step(
        "required_pitch",
        _("Pitch at which the sheet is as strong as the rivets"),
        _("t_r"),
        hole + n * R / (s * tension),
        MM,
    )
    sheet.slip(
        pitch, n * R / (s * tension), hint=_("Did you forget that the holes weaken the sheet?")
    )
    edge = sheet.step(
        "required_edge",
        _("Distance at which the edge is as strong as a rivet"),
        _("e_r"),
        d / 2 + R / (2 * s * shear),
        MM,
    )
    sheet.amend(edge.name, remark=rivets.EDGE_BY_RIVET)
    sheet.slip(
        edge, d / 2 + R / (s * shear), hint=_("Did you count one plane? The edge shears along two.")
    )
    label = _("Adopted pitch, in whole millimetres")
    t = adopt(sheet, "pitch", label, "t", largest(pitch, _PITCHES.low * d))
    label = _("Adopted distance to the edge, in whole millimetres")
    e = adopt(sheet, "edge_distance", label, "e", largest(edge, _EDGES.low * d))
    sheet.step("efficiency", rivets.EFFICIENCY, "φ", (t - hole) / t)
    capacity = sheet.step("pitch_capacity", _("Load that one pitch carries"), "[F]", n * R, NEWTON)

    if pitch.value > (widest := _PITCHES.high * d.value):
        words = _("The pitch is over 6$d$ = {most}, so the sheets may gape. Use fewer rows.")
        sheet.warn("rivets_per_pitch", words.fill(most=MM.amount(displayed(widest))))
    if edge.value > (furthest := _EDGES.high * d.value):
        words = _("The edge is further than the usual 2$d$ = {most}. Use a thinner rivet.")
        sheet.warn("rivet_diameter", words.fill(most=MM.amount(displayed(furthest))))
    headline = _("Rivets of {size} at a pitch of {pitch}", size=d.amount, pitch=t.amount)
    sheet.conclude(take(d, t, e), headline=headline)
    sheet.conclude(_("Each pitch of the seam carries up to {load}.", load=capacity.as_a_maximum))
    rivets.conclude_on_holes(sheet, d, hole)
    if i.value == 1:
        words = _("If the sheets are butted under one strap, make it {thickness} thick.")
        sheet.conclude(words.fill(thickness=rivets.straps(sheet, "one_strap").show(MM)))
    elif i.value == 2:
        rivets.conclude_on_straps(sheet, "two_straps")


def _diameter(sheet: Worksheet, s: Quantity) -> Quantity:
    def rivet(size: float) -> Quantity:
        return Quantity(_DIAMETER.name, "d", size, MM)

    if sheet.has(_DIAMETER.name):
        return sheet.given(_DIAMETER.name)
    by_stack = sheet.has("stack")
    rule = empirical(3 * sqrt(sheet.given("stack"))) if by_stack else s + 4
    least = sheet.step("least_diameter", _("Least usual diameter"), "d_min", rule, MM)
    size = sheet.pick(
        _DIAMETER.name,
        _DIAMETER.label,
        lengths("d", (RIVET_SERIES,)),
        RIVET_DIAMETERS,
        lambda size: rivet(size) >= least,
        MM,
        source=_("rivets of {standard}", standard=gost("10299")),
        blame="stack" if by_stack else "thickness",
        advice=_("Use bolts or a weld for such thick sheets."),
    )
    return rivet(size)


def _rivet_capacity(sheet: Worksheet, d: Quantity, shear: Quantity, bearing: Quantity) -> Quantity:
    s, i = sheet.given("thickness"), sheet.given("shear_planes")
    formula = rearranged(lambda force: rivets.shear_stress(force, i, d) <= shear, NEWTON)
    by_shear = sheet.step(
        "shear_capacity", _("Load that one rivet holds in shear"), "R_1", formula, NEWTON
    )
    label = _("Load that one rivet holds in bearing")
    by_bearing = sheet.step("bearing_capacity", label, "R_2", d * s * bearing, NEWTON)
    R = sheet.step(
        "rivet_capacity",
        _("Load that one rivet holds"),
        "R",
        smallest(by_shear, by_bearing),
        NEWTON,
    )
    sheet.slip(
        R,
        largest(by_shear, by_bearing),
        hint=_("Did you take the greater load? A rivet fails at the lesser."),
    )
    return R


_TASK = Task(
    slug="rivet-design-seam",
    title=_("Design a riveted seam of equal strength"),
    statement=(
        _(
            "Sheets $s$ = {thickness} thick, with $[σ_t]$ = {allowable_tension}, are riveted. The "
            "number of rivets in one pitch is $n$ = {rivets_per_pitch}, and of shear planes "
            "$i$ = {shear_planes}. Take $[τ]$ and $[σ_b]$ from the table, in the row “{material}”."
        ),
        rivets.HOLES_STATED,
        _(
            "Take the thinnest standard rivet with $d$ ≥ $s$ + 4 mm. The edge shears along two "
            "planes, each $e$ − $d$/2 long, with the rivets’ $[τ]$. The pitch to adopt is the "
            "least in whole millimetres that is strong enough and at least 3$d$."
        ),
        _(
            "Find the load that one rivet holds, and the pitch and the distance to the edge at "
            "which the sheet is as strong as the rivets. Then adopt a pitch, and find the "
            "efficiency."
        ),
    ),
    settles={},
    drawn={
        "thickness": (3, 3.5, 4.5, 5, 7, 9, 11, 13, 15),
        "rivets_per_pitch": (1, 2, 3),
        "shear_planes": (1, 2),
        "material": tuple(RIVET_MATERIALS.names),
        "allowable_tension": Span(120, 180, 5),
    },
    asked=(
        "allowable_shear",
        "allowable_bearing",
        "rivet_diameter",
        "shear_capacity",
        "bearing_capacity",
        "rivet_capacity",
        "required_pitch",
        "required_edge",
        "pitch",
        "efficiency",
    ),
    tables=(RIVET_MATERIALS.table.only(0, 1, 2), RIVET_SERIES),
)

CALCULATOR = Calculator(
    slug="rivet-design",
    title=_("Riveted seam from its sheet"),
    summary=_(
        "Find the rivet, the pitch and the distance to the edge that make a seam of equal strength."
    ),
    sections=(
        Section(_("Seam"), _SEAM),
        Section(_("Allowable stresses"), (rivets.MATERIAL.choice, *rivets.ALLOWABLES)),
        common.conventions(rivets.HOLE_CLEARANCE),
    ),
    example={
        "thickness": 10,
        "rivets_per_pitch": 2,
        "shear_planes": 2,
        "allowable_shear": 140,
        "allowable_bearing": 280,
        "allowable_tension": 160,
    },
    method=method,
    sketch=sketch,
    charts=(chart,),
    tables=(RIVET_SERIES,),
    tasks=(_TASK,),
)
