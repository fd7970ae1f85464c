"""A riveted seam: a lap, or a butt under one strap or two."""

from calculators.engine.expressions import Quantity, largest, rounded_up
from calculators.engine.inputs import Choice, Number, Range, Section, Values
from calculators.engine.numbers import displayed
from calculators.engine.rearranging import rearranged
from calculators.engine.tables import HandbookTable, cite_among
from calculators.engine.task import Span, Task
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, MPA, NEWTON, PERCENT, PLAIN
from calculators.engine.worksheet import Worksheet
from calculators.joints import common
from calculators.joints.definition import Calculator
from calculators.joints.permanent import rivets
from calculators.joints.permanent.rivet_seam_figures import sketch
from calculators.joints.usual_ranges import range_by, with_ranges
from calculators.standards.sources import USUAL_VALUES

_SEAMS = {
    "lap": _("lap"),
    "one_strap": _("butt with one strap"),
    "two_straps": _("butt with two straps"),
}
_PLANES = {"lap": 1, "one_strap": 1, "two_straps": 2}
_SEAM_TABLE = HandbookTable.of(
    "riveted-seams",
    _("Riveted seams"),
    USUAL_VALUES,
    (_("Seam"), _("Shear planes"), _("Thickness of a strap, in sheet thicknesses")),
    {
        seam: (
            label,
            _PLANES[seam],
            rivets.STRAPS[seam].show(PLAIN) if seam in rivets.STRAPS else "—",
        )
        for seam, label in _SEAMS.items()
    },
)
_REDUCTIONS = {"pulsating": Range(10, 20), "reversing": Range(30, 50)}


def _in_diameters(values: Values, low: float, high: float) -> Range | None:
    d = values.get("rivet_diameter")
    return Range(low * float(d), high * float(d)) if d else None


def _usual_width(values: Values) -> Range | None:
    m = float(values.get("rivets_in_row", 0))
    return _in_diameters(values, 3 * m, 6 * m) if m else None


_LOAD_KIND = with_ranges(
    Choice(
        "load_kind",
        _("Kind of load"),
        {"steady": _("steady"), "pulsating": _("pulsating"), "reversing": _("reversing")},
        default="steady",
    ),
    _REDUCTIONS,
    "rivet-reductions",
    _("Cut in the allowable stresses of rivets"),
    "Δ",
    PERCENT,
)
_REDUCTION = Number(
    "reduction",
    _("Cut in the allowable stresses"),
    "Δ",
    PERCENT,
    optional=True,
    limits=Range(0, 99),
    handbook=range_by("load_kind", _REDUCTIONS),
    when=_LOAD_KIND.among(*_REDUCTIONS),
)
_SHEETS = (
    Choice("seam", _("Seam"), _SEAMS, optional=True, tables=(_SEAM_TABLE,)),
    Number("shear_planes", _("Shear planes"), "i", COUNT, unless="seam", sample=2),
    Number("thickness", _("Thickness of the sheet"), "δ", MM),
    Number("width", _("Width of the sheet"), "b", MM, handbook=_usual_width),
    rivets.STACK,
)
_RIVETS = (
    Number("rivet_diameter", _("Rivet diameter"), "d", MM, handbook=rivets.usual_diameter),
    Number(
        "edge_distance",
        _("Distance to the edge"),
        "e",
        MM,
        handbook=lambda values: _in_diameters(values, 1.5, 2),
    ),
    Number(
        "rivet_count",
        _("Rivets on one side of the joint"),
        "z",
        COUNT,
        optional=True,
        help=common.LEAVE_BLANK,
    ),
    Number("rivets_in_row", _("Rivets in one row"), "m", COUNT),
)


def method(sheet: Worksheet) -> None:
    F, delta, b = map(sheet.given, ("load", "thickness", "width"))
    d, m, e = map(sheet.given, ("rivet_diameter", "rivets_in_row", "edge_distance"))
    hole = rivets.hole(sheet, d)
    holes = _("The holes of one row take up {holes}, which leaves nothing of this width.")
    taken = m.value * hole.value
    sheet.require(taken < b.value, "width", holes.fill(holes=MM.amount(displayed(taken))))
    sheet.require(
        e.value > hole.value / 2, "edge_distance", _("The hole would break through the edge.")
    )
    i = _shear_planes(sheet)
    shear, bearing, tension = _allowables(sheet)

    by_shear = rearranged(lambda z: rivets.shear_stress(F, z * i, d) <= shear, COUNT)
    z1 = sheet.step("count_for_shear", _("Rivets that shear needs"), "z′", by_shear)
    by_bearing = rearranged(lambda z: F / (z * d * delta) <= bearing, COUNT)
    z2 = sheet.step("count_for_bearing", _("Rivets that bearing needs"), "z″", by_bearing)
    given = sheet.has("rivet_count")
    needed = rounded_up(largest(z1, z2))
    required = sheet.step(
        "required_count", _("Required number of rivets"), _("z_r") if given else "z", needed, COUNT
    )
    z = sheet.given("rivet_count") if given else required
    sheet.require(
        not given or m.value <= z.value,
        "rivets_in_row",
        _("A row cannot hold more rivets than there are."),
    )
    sheet.slip(m, z, hint=_("Did you take all the rivets? Only one row weakens a section."))

    tau = common.shear_stress(sheet, rivets.shear_stress(F, z * i, d))
    common.check_shear(sheet, tau <= shear)
    sigma = common.bearing_stress(sheet, F / (z * d * delta))
    common.check_bearing(sheet, sigma <= bearing)
    sigma = sheet.step(
        "tension_stress",
        _("Tensile stress between the holes"),
        _("σ_t"),
        F / ((b - m * hole) * delta),
        MPA,
    )
    sheet.slip(sigma, F / (b * delta), hint=_("Did you forget that the holes weaken the sheet?"))
    common.check_tension(sheet, sigma <= tension, "tension_strength")
    tau = sheet.step(
        "tearout_stress",
        _("Shear stress at the edge"),
        _("τ_e"),
        F / (2 * z * (e - d / 2) * delta),
        MPA,
    )
    sheet.amend(tau.name, remark=rivets.EDGE_BY_RIVET)
    sheet.check("edge_strength", _("Strength of the edge"), tau <= shear, MPA)
    sheet.step("efficiency", rivets.EFFICIENCY, "φ", (b - m * hole) / b)

    common.conclude_on_strength(sheet, _("Use more rivets, or a thicker or wider sheet."))
    sheet.conclude(_("The least number of rivets is {count}.", count=required.amount))
    pitch = _("The pitch in a row is {pitch}; 3$d$…6$d$ is usual.")
    sheet.conclude(pitch.fill(pitch=MM.amount(displayed(b.value / m.value))))
    rivets.conclude_on_holes(sheet, d, hole)
    widest = d.value + rivets.CLEARANCES.high
    if hole is d and m.value * widest < b.value:
        stress = F.value / ((b.value - m.value * widest) * delta.value)
        words = _("With holes of {hole} the stress between them would be {stress}.")
        sheet.conclude(
            words.fill(hole=MM.amount(displayed(widest)), stress=MPA.amount(displayed(stress)))
        )
    if sheet.values.get("seam") in rivets.STRAPS:
        rivets.conclude_on_straps(sheet, sheet.option("seam"))


def _shear_planes(sheet: Worksheet) -> Quantity:
    if not sheet.has("seam"):
        return sheet.given("shear_planes")
    seam = sheet.option("seam")
    planes, row = _PLANES[seam], _SEAM_TABLE.cite(seam)
    source = _("For this seam: {seam}.", seam=_SEAMS[seam])
    if not sheet.has("shear_planes"):
        return sheet.lookup("shear_planes", _("Shear planes"), "i", planes, COUNT, source, row)
    i = sheet.given("shear_planes")
    sheet.require(
        i.value == planes, "shear_planes", _("For this seam it is {planes}.", planes=planes)
    )
    return i


def _allowables(sheet: Worksheet) -> list[Quantity]:
    steady = rivets.allowables(sheet)
    usual = _REDUCTIONS.get(sheet.option("load_kind"))
    if usual is None:
        return steady
    if sheet.has("reduction"):
        cut = sheet.given("reduction")
    else:
        source = _("The safe end of the handbook’s range, {range}.", range=usual.show(PERCENT))
        row = cite_among(_LOAD_KIND.tables, sheet.option("load_kind"))
        cut = sheet.lookup("reduction", _REDUCTION.label, "Δ", usual.high, PERCENT, source, row)
    label = _("{allowable} under a varying load")
    notations: tuple[str | Text, ...] = ("[τ]′", _("[σ_b]′"), _("[σ_t]′"))
    return [
        sheet.step(
            f"reduced_{asked.name}",
            label.fill(allowable=asked.label),
            notation,
            (1 - cut) * full,
            MPA,
        )
        for asked, notation, full in zip(rivets.ALLOWABLES, notations, steady, strict=True)
    ]


_COUNTING = _(
    "Rivets are counted on one side of the joint. Leave the numbers for shear and for bearing "
    "unrounded. Then take the least whole number, even if it leaves a row unfilled."
)
_TASK = Task(
    slug="rivet-seam-design",
    title=_("Design a riveted seam"),
    statement=(
        _(
            "Sheets $b$ = {width} wide and $δ$ = {thickness} thick carry a steady $F$ = {load}. "
            "The rivets have $d$ = {rivet_diameter} and stand $m$ = {rivets_in_row} to a row, "
            "$e$ = {edge_distance} from the edge. The number of shear planes is $i$ = "
            "{shear_planes}."
        ),
        rivets.HOLES_STATED,
        _COUNTING,
        _(
            "With $[τ]$ = {allowable_shear}, $[σ_b]$ = {allowable_bearing} and "
            "$[σ_t]$ = {allowable_tension}, find how many rivets each side of the joint needs, "
            "and check the sheet between the holes."
        ),
    ),
    settles={},
    drawn={
        "thickness": Span(6, 16, 1),
        "rivet_diameter": lambda drawn: [
            d for d in (10, 12, 14, 16, 18, 20, 22, 24) if 4 <= d - float(drawn["thickness"]) <= 8
        ],
        "rivets_in_row": (2, 3),
        "width": lambda drawn: _round_within(_usual_width(drawn), 10),
        "edge_distance": lambda drawn: _round_within(_in_diameters(drawn, 1.5, 2), 1),
        "shear_planes": (1, 2),
        "load": Span(50_000, 400_000, 5000),
        "allowable_shear": Span(100, 140, 10),
        "allowable_bearing": Span(240, 320, 10),
        "allowable_tension": Span(140, 160, 10),
    },
    realistic={"required_count": Range(3, 12), "tension_strength": Range(0.6, 1.3)},
    may_fail=True,
    asked=(
        "count_for_shear",
        "count_for_bearing",
        "required_count",
        "tension_stress",
        "tension_strength",
        "efficiency",
    ),
)


def _round_within(usual: Range | None, step: float) -> Span:
    assert usual
    return Span(usual.low, usual.high, step)


CALCULATOR = Calculator(
    slug="rivet-seam",
    title=_("Riveted seam"),
    summary=_(
        "A lap or a butt with straps. Find the number of rivets, and check them and the sheet."
    ),
    sections=(
        Section(
            _("Load"), (Number("load", _("Tensile load"), "F", NEWTON), _LOAD_KIND, _REDUCTION)
        ),
        Section(_("Sheets"), _SHEETS),
        Section(_("Rivets"), _RIVETS),
        Section(_("Allowable stresses"), (rivets.MATERIAL.choice, *rivets.ALLOWABLES)),
        common.conventions(rivets.HOLE_CLEARANCE),
    ),
    example={
        "load": 220_000,
        "seam": "two_straps",
        "thickness": 12,
        "width": 230,
        "rivet_diameter": 16,
        "edge_distance": 30,
        "rivet_count": 6,
        "rivets_in_row": 3,
        "allowable_shear": 140,
        "allowable_bearing": 280,
        "allowable_tension": 160,
    },
    method=method,
    unknowns=("load", "thickness", "width", "rivet_diameter", "edge_distance", "rivet_count"),
    sketch=sketch,
    notes=(
        _(
            "Some handouts print 4$F$/($πd$) and 4$F$/($dδ$) for one rivet; the stresses are "
            "4$F$/($πd$²) and $F$/($dδ$). Some take $b$ as the pitch of the rivets; here it is "
            "the whole width of the sheet."
        ),
    ),
    tasks=(_TASK,),
)
