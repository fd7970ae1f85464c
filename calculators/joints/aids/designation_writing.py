"""Builds a designation from its sizes and its service, with the fits of a fixed joint."""

from dataclasses import replace

from calculators.engine.inputs import Choice, Number, Range, Size
from calculators.engine.tables import HandbookTable
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM
from calculators.engine.worksheet import Worksheet
from calculators.joints.aids.designation_reading import (
    CENTRING,
    CENTRING_LETTERS,
    FIT_LABELS,
    HAND,
    PROPERTY_CLASS,
)
from calculators.joints.shaft_hub.splines import teeth as spline_teeth
from calculators.standards import splines
from calculators.standards.designations import (
    BoltMark,
    Fit,
    InvoluteMark,
    Mark,
    StraightMark,
    ThreadMark,
)
from calculators.standards.screw_threads import LETTERS, SCREW_SIZES, SCREWS
from calculators.standards.sources import USUAL_VALUES
from calculators.standards.spline_factors import HARDNESS_SCALES
from calculators.standards.threads import THREADS
from calculators.standards.typed_designations import FIELDS, STEEL_GRADES, fit_of

ACTION = Choice(
    "action",
    _("What to do"),
    {"explain": _("explain a designation"), "build": _("write a designation")},
    default="explain",
    in_report=False,
)
_KIND = Choice(
    "kind",
    _("Designation of"),
    {
        "straight": _("a straight-sided spline"),
        "involute": _("an involute spline"),
        "bolt": _("a bolt"),
        "thread": _("a thread"),
    },
    default="straight",
    offers={
        "straight": {"size": "8x46x50"},
        "involute": {"size": "70x3"},
        "bolt": {"thread": "M10"},
    },
    when=ACTION.among("build"),
)
_SPLINE, _THREADED, _BOLT = (
    _KIND.among("straight", "involute"),
    _KIND.among("bolt", "thread"),
    _KIND.among("bolt"),
)
_CENTRE_ON = Choice(
    "centre_on",
    CENTRING.label,
    {"recommended": _("as recommended"), **CENTRING.options},
    default="recommended",
    when=_SPLINE,
)
_LOADS = {"steady": _("steady"), "reversing": _("reversing, or with shocks")}
INPUTS = (
    _KIND,
    replace(spline_teeth.SIZE, when=_SPLINE, sample="8x46x50"),
    Choice("load_kind", _("Kind of load"), _LOADS, default="steady", when=_SPLINE),
    _CENTRE_ON,
    spline_teeth.Hardness(
        "hub_hardness",
        _("Hardness of the hub"),
        "HB",
        default=250,
        scale="HB",
        limits=Range(HARDNESS_SCALES["HB"].low, 700),
        when=_KIND.among("straight"),
    ),
    Size("thread", _("Thread"), SCREW_SIZES, when=_THREADED, sample="M10"),
    replace(HAND, when=_THREADED),
    Number(
        "starts",
        _("Number of starts"),
        "n",
        COUNT,
        default=1,
        legacy=1,
        limits=Range(1, 12),
        when=_KIND.among("thread"),
    ),
    Choice(
        "bolt_field",
        _("Tolerance field"),
        {field: field for field in ("4h", "6h", "6g", "6e", "8g")},
        default="6g",
        when=_BOLT,
    ),
    Number(
        "bolt_length",
        _("Length of the bolt"),
        "l",
        MM,
        limits=Range(2, 999),
        when=_BOLT,
        sample=100,
    ),
    replace(PROPERTY_CLASS, name="bolt_class", default="5.8", when=_BOLT),
    Size("bolt_steel", _("Grade of steel"), STEEL_GRADES, optional=True, when=_BOLT),
)

# A surface, then its fit under each of the loads.
_STRAIGHT_FITS = {
    "centring-diameter": (_("the diameter that centres"), "H7/js6", "H7/n6"),
    "free-inner": (_("an inner diameter that does not"), "H11/a11", "H11/a11"),
    "free-outer": (_("an outer diameter that does not"), "H12/a11", "H12/a11"),
    "centring-flanks": (_("flanks that centre"), "D9/k7", "F8/js7"),
    "free-flanks": (_("flanks that do not"), "D9/h8", "F8/js7"),
}
_INVOLUTE_FITS = {
    "flank": (CENTRING.options["flank"], "7H/8h", "7H/7n"),
    "outer": (CENTRING.options["outer"], *_STRAIGHT_FITS["centring-diameter"][1:]),
    "inner": (CENTRING.options["inner"], "H7/g6", "H7/g6"),
}
_HARDEST_TO_BROACH = 350
CENTRING_RULE = _(
    "Centre on the flanks under shocks or reversal; else on the outer diameter up to 350 HB, and "
    "on the inner one in a harder hub."
)
FIT_TABLE = HandbookTable.of(
    "straight-spline-fits",
    _("Fits of fixed straight-sided splines"),
    USUAL_VALUES,
    (_("Surface"), *_LOADS.values()),
    _STRAIGHT_FITS,
)
INVOLUTE_FIT_TABLE = HandbookTable.of(
    "involute-spline-fits",
    _("Fits of fixed involute splines"),
    USUAL_VALUES,
    (CENTRING.label, *_LOADS.values()),
    _INVOLUTE_FITS,
)


def build(sheet: Worksheet) -> Mark:
    kind = sheet.option("kind")
    if kind in splines.PROFILES:
        size = spline_teeth.size_of_the_profile(sheet, kind)
        return _straight(sheet, size) if kind == "straight" else _involute(sheet, size)
    thread = ThreadMark(sheet.option("thread"), sheet.option("hand") == "left")
    if kind == "thread":
        starts = int(sheet.given("starts").value)
        sheet.require(
            starts == 1 or SCREWS[thread.size].profile in LETTERS,
            "starts",
            _("An inch or pipe thread has one start."),
        )
        return replace(thread, starts=starts)
    sheet.require(thread.size in THREADS, "thread", _("A bolt has a metric thread."))
    length = sheet.given("bolt_length").value
    sheet.require(length.is_integer(), "bolt_length", _("This must be a whole number."))
    return BoltMark(
        replace(thread, fit=Fit(shaft=sheet.option("bolt_field"))),
        int(length),
        sheet.option("bolt_class"),
        sheet.option("bolt_steel") if sheet.has("bolt_steel") else "",
    )


def _centring(sheet: Worksheet, recommended: str, rule: Text) -> str:
    chosen = sheet.option("centre_on")
    centring, source = (
        (recommended, rule) if chosen == "recommended" else (chosen, _("As you chose."))
    )
    return sheet.named("centring", CENTRING.label, CENTRING.answers, centring, source)


def _fit(sheet: Worksheet, name: str, table: HandbookTable, key: str) -> Fit:
    load = sheet.option("load_kind")
    source = _("Usual for a fixed joint; the load is {load}.", load=_LOADS[load])
    _surface, *by_load = table.rows[table.keys.index(key)]
    fit = str(by_load[load == "reversing"])
    return fit_of(
        sheet.named(name, FIT_LABELS[name], FIELDS, fit, source, citation=table.cite(key))
    )


def _straight(sheet: Worksheet, size: str) -> StraightMark:
    spline = splines.STRAIGHT[size]
    by_hardness = "outer" if sheet.given("hub_hardness").value <= _HARDEST_TO_BROACH else "inner"
    recommended = "flank" if sheet.option("load_kind") == "reversing" else by_hardness
    centring = _centring(sheet, recommended, CENTRING_RULE)
    width = spline_teeth.size_entry(
        sheet, "width", spline_teeth.TOOTH_WIDTH, "b", spline.width, size
    )
    return StraightMark(
        CENTRING_LETTERS[centring],
        spline.teeth,
        spline.inner,
        spline.outer,
        width.value,
        _fit(
            sheet,
            "inner_fit",
            FIT_TABLE,
            "centring-diameter" if centring == "inner" else "free-inner",
        ),
        _fit(
            sheet,
            "outer_fit",
            FIT_TABLE,
            "centring-diameter" if centring == "outer" else "free-outer",
        ),
        _fit(
            sheet,
            "width_fit",
            FIT_TABLE,
            "centring-flanks" if centring == "flank" else "free-flanks",
        ),
    )


def _involute(sheet: Worksheet, size: str) -> InvoluteMark:
    mark = InvoluteMark(splines.INVOLUTE[size].outer, splines.INVOLUTE[size].module)
    centring = _centring(
        sheet, "flank", _("Involute teeth centre themselves, so this is the usual way.")
    )
    if centring == "flank":
        return replace(mark, flank_fit=_fit(sheet, "width_fit", INVOLUTE_FIT_TABLE, centring))
    fit = _fit(sheet, f"{centring}_fit", INVOLUTE_FIT_TABLE, centring)
    return replace(mark, diameter_fit=fit, on_the_inner=centring == "inner")
