"""Takes a designation apart, one step for each thing that it says."""

from dataclasses import replace

from calculators.engine.expressions import Quantity, empirical
from calculators.engine.inputs import Choice
from calculators.engine.tables import cite_among
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import COUNT, MM, MPA, PLAIN
from calculators.engine.worksheet import Worksheet
from calculators.joints.aids.designation_parts import explain_key, explain_rivet
from calculators.joints.shaft_hub.splines import teeth as spline_teeth
from calculators.joints.threads.bolt_steel import STEEL
from calculators.standards import splines
from calculators.standards.designations import (
    BoltMark,
    Fit,
    InvoluteMark,
    KeyMark,
    Mark,
    RivetMark,
    StraightMark,
    ThreadMark,
)
from calculators.standards.inch_threads import INCH_THREADS
from calculators.standards.screw_threads import PROFILES, SCREW_SIZES, SCREWS
from calculators.standards.steels import CLASS_TABLE, CLASSES
from calculators.standards.threads import THREADS
from calculators.standards.typed_designations import FIELDS, STEEL_GRADES

CENTRING = replace(
    spline_teeth.CENTRING,
    options={**spline_teeth.CENTRING.options, "inner": _("on the inner diameter")},
)
CENTRING_LETTERS = {"outer": "D", "inner": "d", "flank": "b"}
HAND = Choice(
    "hand",
    _("Hand of the thread"),
    {"right": _("right-hand"), "left": _("left-hand")},
    default="right",
)
PROPERTY_CLASS = Choice(
    "property_class",
    _("Property class"),
    {name: name for name in CLASSES},
    fold=STEEL.fold,
    tables=(CLASS_TABLE,),
)
FIT_LABELS = {
    "inner_fit": _("Fit on the inner diameter"),
    "outer_fit": _("Fit on the outer diameter"),
    "width_fit": _("Fit on the flanks"),
}
_ACCURACY = Choice("accuracy", _("Class of accuracy"), {letter: letter for letter in "ABC"})
_SERIES = Choice("series", _("Series"), splines.SPLINE_SERIES)


def explain(sheet: Worksheet, mark: Mark) -> None:
    match mark:
        case ThreadMark():
            _thread(sheet, mark)
        case BoltMark():
            _bolt(sheet, mark)
        case StraightMark():
            _straight(sheet, mark)
        case InvoluteMark():
            _involute(sheet, mark)
        case RivetMark():
            explain_rivet(sheet, mark)
        case KeyMark():
            explain_key(sheet, mark)


def _thread(sheet: Worksheet, mark: ThreadMark) -> None:
    screw, row = SCREWS[mark.size], cite_among(SCREW_SIZES.tables, mark.size)
    source = _diameter_source(screw.profile)
    sheet.lookup("diameter", _("Nominal diameter"), "d", screw.diameter, MM, source)
    P = sheet.lookup("pitch", _("Pitch"), "P", screw.pitch, MM, _pitch_source(mark), row)
    if mark.starts > 1:
        entry, source = round(mark.starts * screw.pitch, 2), _("It stands after the diameter.")
        lead = sheet.lookup("lead", _("Lead"), "P_h", entry, MM, source)
        sheet.step("starts", _("Number of starts"), "n", lead / P, COUNT)
    source = _("LH marks a left-hand thread; a right-hand one has no mark.")
    sheet.named(
        "thread_hand", HAND.label, HAND.answers, "left" if mark.left_hand else "right", source
    )
    if mark.fit:
        source = _("The digit is the grade. A capital letter is the nut’s, a small one the bolt’s.")
        sheet.named("field", _("Tolerance field"), FIELDS, str(mark.fit), source)
    if mark.accuracy:
        _accuracy(sheet, mark.accuracy)


def _diameter_source(profile: str) -> Text:
    if profile == "pipe":
        return _(
            "G marks a pipe thread. The number is the pipe’s nominal bore in inches, so the "
            "diameter comes from the table."
        )
    if profile == "inch":
        return _("The number is the diameter in inches, of 25.4 mm each.")
    return _(
        "The number after the letter, which says that the thread is {profile}.",
        profile=PROFILES[profile][0],
    )


def _pitch_source(mark: ThreadMark) -> Text:
    if mark.starts > 1:
        return _("In a thread of several starts it stands after the letter P.")
    if mark.size in INCH_THREADS:
        per_inch = INCH_THREADS[mark.size].per_inch
        return _("It is not written. By the table, the turns per inch are {n}.", n=per_inch)
    if mark.size in THREADS and THREADS[mark.size].coarse:
        return _("A coarse pitch is not written; it comes from the table of threads.")
    return _("It stands after the diameter.")


def _accuracy(sheet: Worksheet, letter: str) -> None:
    source = _("The letter that stands alone. A is the most accurate.")
    sheet.named("accuracy", _ACCURACY.label, _ACCURACY.answers, letter, source)


def _bolt(sheet: Worksheet, mark: BoltMark) -> None:
    if mark.accuracy:
        _accuracy(sheet, mark.accuracy)
    if mark.version > 1:
        source = _(
            "The digit before the thread: a form of the bolt in its standard, such as one with a "
            "hole for a split pin. Version 1 is not written."
        )
        sheet.lookup("version", _("Version of the bolt"), "N", mark.version, COUNT, source)
    _thread(sheet, mark.thread)
    sheet.lookup(
        "length",
        _("Length of the bolt"),
        "l",
        mark.length,
        MM,
        _("It follows the last ×, and leaves out the head."),
    )
    if mark.property_class:
        source = _("It follows the length, without its own point.")
        strength = sheet.named(
            "property_class",
            PROPERTY_CLASS.label,
            PROPERTY_CLASS.answers,
            mark.property_class,
            source,
        )
        x, y = (
            Quantity(f"class_{n}", n, int(digits), PLAIN)
            for n, digits in zip("xy", strength.split("."), strict=True)
        )
        sheet.step(
            "ultimate_strength",
            _("Ultimate strength of class $x$.$y$"),
            _("σ_u"),
            empirical(100 * x),
            MPA,
        )
        sheet.step("yield_strength", _("Yield strength"), _("σ_y"), empirical(10 * x * y), MPA)
    if mark.steel:
        sheet.named(
            "steel",
            _("Grade of steel"),
            STEEL_GRADES,
            mark.steel,
            _("It follows the property class."),
        )
    if mark.across_flats:
        sheet.lookup(
            "across_flats",
            _("Width across flats"),
            "S",
            int(mark.across_flats),
            MM,
            _("It stands in brackets."),
        )
    if mark.coating:
        sheet.conclude(
            _("{code} is the code of a coating, which is not decoded here.", code=mark.coating)
        )


def _straight(sheet: Worksheet, mark: StraightMark) -> None:
    centring = next(name for name, letter in CENTRING_LETTERS.items() if letter == mark.centring)
    source = _("The first letter: $D$ is the outer diameter, $d$ the inner, $b$ the flanks.")
    sheet.named("centring", CENTRING.label, CENTRING.answers, centring, source)
    order = _("The numbers run $z$×$d$×$D$×$b$.")
    sheet.lookup("teeth", spline_teeth.TOOTH_COUNT, "z", mark.teeth, COUNT, order)
    sheet.lookup("inner_diameter", _("Inner diameter"), "d", mark.inner, MM, order)
    sheet.lookup("outer_diameter", _("Outer diameter"), "D", mark.outer, MM, order)
    sheet.lookup("width", spline_teeth.TOOTH_WIDTH, "b", mark.width, MM, order)
    for name, fit in zip(FIT_LABELS, mark.fits, strict=True):
        _fit(sheet, name, FIT_LABELS[name], fit)
    if spline := splines.STRAIGHT.get(mark.size):
        sheet.named(
            "size_series",
            _SERIES.label,
            _SERIES.answers,
            spline.series,
            spline_teeth.table_source(mark.size),
            citation=splines.cite_size(mark.size),
        )
        if spline.width != mark.width:
            misprint = _(
                "In the standard, this size has $b$ = {width}.", width=MM.amount(spline.width)
            )
            sheet.warn("designation", misprint)
    else:
        sheet.warn("designation", splines.not_in_the_table(mark.size))


def _involute(sheet: Worksheet, mark: InvoluteMark) -> None:
    if mark.on_the_inner or any(mark.fits):
        centring = "inner" if mark.on_the_inner else "outer" if mark.diameter_fit else "flank"
        source = _(
            "An i in front means the inner diameter; otherwise a fit like H7/g6 means the outer "
            "one, and a fit like 7H/8k alone means the flanks."
        )
        sheet.named("centring", CENTRING.label, CENTRING.answers, centring, source)
    order = _("The numbers run $D$×$m$.")
    sheet.lookup("outer_diameter", _("Nominal diameter"), "D", mark.outer, MM, order)
    sheet.lookup("module", _("Module"), "m", mark.module, MM, order)
    if mark.size in splines.INVOLUTE:
        spline_teeth.involute_count(sheet, mark.size)
    else:
        sheet.warn("designation", splines.not_in_the_table(mark.size))
    name = "inner_fit" if mark.on_the_inner else "outer_fit"
    _fit(sheet, name, FIT_LABELS[name], mark.diameter_fit)
    _fit(sheet, "width_fit", FIT_LABELS["width_fit"], mark.flank_fit)


def _fit(sheet: Worksheet, name: str, label: Text, fit: Fit) -> None:
    if not fit:
        return
    if fit.hub and fit.shaft:
        source = _(
            "{hub} is the field of the hub, {shaft} of the shaft.", hub=fit.hub, shaft=fit.shaft
        )
    else:
        source = _("A capital letter marks the field of a hub, a small one of a shaft.")
    sheet.named(name, label, FIELDS, str(fit), source)
