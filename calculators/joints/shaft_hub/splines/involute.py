"""The geometry of an involute spline: GOST 6033-80."""

from dataclasses import replace

from calculators.engine.expressions import PI, Constant, Expression, Quantity, cos, tan
from calculators.engine.inputs import Choice, Flag, Number, Section, Sizes
from calculators.engine.task import Task
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.typed import tidy
from calculators.engine.units import MM
from calculators.engine.worksheet import Worksheet
from calculators.joints.definition import Calculator
from calculators.joints.shaft_hub.splines import teeth as spline_teeth
from calculators.joints.shaft_hub.splines.involute_figures import sketch
from calculators.standards.sources import gost
from calculators.standards.splines import (
    FREE_FIT_TABLE,
    FREE_FITS,
    INVOLUTE,
    INVOLUTE_SIZES,
    INVOLUTE_TABLE,
    show_size,
)

_ALPHA = Constant(30, "30°")
_INPUTS = (
    replace(spline_teeth.SIZE, sizes=INVOLUTE_SIZES),
    spline_teeth.CENTRING,
    Choice(
        "root", _("Root of the grooves"), {"flat": _("flat"), "round": _("rounded")}, default="flat"
    ),
)
_FITS = Sizes(tidy, str, listed=tuple(FREE_FITS.values()))
_FREE_SURFACES = {
    "flank": _("Fit of the flanks"),
    "outer": _("Fit of the outer diameter"),
    "inner": _("Fit of the inner diameter"),
}
_RUNOUT = Number(
    "runout",
    _("Tolerance of the radial runout"),
    "F_r",
    MM,
    optional=True,
    help=_(
        "Of accuracy grade 11 in {standard}. Give it to find the form diameters.",
        standard=gost("1643"),
    ),
)
_LISTS_FITS = Flag(
    "free_fits",
    _("List the fits of the surfaces that do not centre"),
    {"false": _("no"), "true": _("yes")},
    default="false",
    legacy="false",
    in_report=False,
)


def method(sheet: Worksheet) -> None:
    size = sheet.option("size")
    D, m = spline_teeth.outer_diameter(INVOLUTE[size]), spline_teeth.module(INVOLUTE[size])
    is_flat, on_flanks = sheet.option("root") == "flat", sheet.option("centring") == "flank"

    def length(name: str, label: Text, notation: str, formula: Expression) -> Quantity:
        if formula is D:
            source = _("It is the nominal diameter.")
            return sheet.lookup(name, label, notation, D.value, MM, source)
        return sheet.step(name, label, notation, formula, MM)

    z = spline_teeth.involute_count(sheet, size)
    length("pitch", _("Pitch on the pitch circle"), "p", PI * m)
    d = length("pitch_diameter", _("Diameter of the pitch circle"), "d", m * z)
    length("base_diameter", _("Diameter of the base circle"), "d_b", d * cos(_ALPHA))
    shift = sheet.step(
        "shift", _("Shift of the basic rack"), "xm", (D - m * z - 1.1 * m) / 2, MM, signed=True
    )
    label = _("Tooth thickness on the pitch circle")
    length("tooth_thickness", label, "s", PI * m / 2 + 2 * shift * tan(_ALPHA))

    hub_tip = length("hub_tip_diameter", _("Tip diameter of the hub"), "D_a", D - 2 * m)
    length(
        "hub_root_diameter", _("Root diameter of the hub"), "D_f", D if is_flat else D + 0.44 * m
    )
    tip = length(
        "shaft_tip_diameter", _("Tip diameter of the shaft"), "d_a", D - 0.2 * m if on_flanks else D
    )
    root = length(
        "shaft_root_diameter",
        _("Root diameter of the shaft"),
        "d_f",
        D - (2.2 if is_flat else 2.76) * m,
    )
    length("tooth_depth", _("Full height of the shaft’s tooth"), "h_1", (tip - root) / 2)
    _heights(sheet, m, is_flat=is_flat, on_flanks=on_flanks)
    if sheet.has("runout"):
        runout = sheet.given("runout")
        too_large = _("The runout must be less than the module, {module}.", module=m.amount)
        sheet.require(runout.value < m.value, "runout", too_large)
        length("hub_form_diameter", _("Least form diameter of the hub"), "D_l", tip + runout)
        label = _("Greatest form diameter of the shaft")
        length("shaft_form_diameter", label, "d_l", hub_tip - runout)
    length("chamfer", _("Chamfer, and least radius of a fillet"), "c", 0.15 * m)
    length("clearance", _("Least radial clearance"), "j", 0.1 * m)
    if sheet.option("free_fits") == "true":
        _free_fits(sheet)
    sheet.conclude(
        _("These are nominal sizes by GOST 6033-80; the tolerances come from the fit."),
        headline=_("{size}: $z$ = {teeth}", size=show_size(size), teeth=z.amount),
    )


def _free_fits(sheet: Worksheet) -> None:
    for surface, label in _FREE_SURFACES.items():
        if surface != sheet.option("centring"):
            source, row = _("This surface does not centre."), FREE_FIT_TABLE.cite(surface)
            sheet.named(f"{surface}_fit", label, _FITS, FREE_FITS[surface], source, citation=row)


def _heights(sheet: Worksheet, m: Quantity, *, is_flat: bool, on_flanks: bool) -> None:
    """They are measured from the mean line of the basic rack, not from the pitch circle."""

    def height(name: str, label: Text, notation: str, share: float) -> Quantity:
        return sheet.step(name, label, notation, share * m, MM)

    height("shaft_addendum", _("Addendum of the shaft"), "h_a", 0.45 if on_flanks else 0.55)
    height("shaft_dedendum", _("Dedendum of the shaft"), "h_f", 0.55 if is_flat else 0.83)
    tip = height("hub_addendum", _("Addendum of the hub"), "H_a", 0.45)
    foot = height("hub_dedendum", _("Dedendum of the hub"), "H_f", 0.55 if is_flat else 0.77)
    if is_flat:
        height("max_dedendum", _("Greatest dedendum of either part"), "h_fmax", 0.65)
    sheet.step("hub_tooth_depth", _("Full height of the hub’s tooth"), "H", tip + foot, MM)


_TASK = Task(
    slug="spline-involute-geometry",
    title=_("Find the geometry of an involute spline"),
    statement=(
        _("An involute spline {size} is centred {centring}. The root of its grooves is {root}."),
        _(
            "The standard has $α$ = 30°, $D$ = $m$·$z$ + 2$xm$ + 1.1$m$, $s$ = π$m$/2 + "
            "2$xm$·tan $α$ and $D_a$ = $D$ − 2$m$. On the shaft, $d_a$ is $D$ − 0.2$m$ if it is "
            "centred on the flanks, else $D$; $d_f$ is $D$ − 2.2$m$ under a flat root, else "
            "$D$ − 2.76$m$."
        ),
        _("Take the number of teeth from the table, and find its nominal sizes by GOST 6033-80."),
    ),
    settles={"": _("Take the number of teeth from the table, and work by GOST 6033-80.")},
    drawn={"size": tuple(INVOLUTE), "centring": ("flank", "outer"), "root": ("flat", "round")},
    asked=(
        *("teeth", "pitch_diameter", "base_diameter", "shift", "tooth_thickness"),
        *("hub_tip_diameter", "shaft_root_diameter", "tooth_depth"),
    ),
    tables=(INVOLUTE_TABLE,),
)

CALCULATOR = Calculator(
    slug="spline-involute",
    title=_("Geometry of involute splines"),
    summary=_("The diameters, the shift and the tooth thickness of a size by GOST 6033-80."),
    sections=(
        Section(_("Joint"), _INPUTS),
        Section(_("For a drawing"), (_RUNOUT, _LISTS_FITS), is_folded=True),
    ),
    example={"size": "40x2"},
    method=method,
    sketch=sketch,
    tables=(FREE_FIT_TABLE,),
    notes=(
        _(
            "Addenda and dedenda are measured from the circle of diameter $D$ − 1.1$m$, which "
            "differs from the pitch circle by the shift."
        ),
        _(
            "Some tables give 35×1.25 25 teeth. That puts the shift outside the range of the "
            "standard; it has 26."
        ),
    ),
    tasks=(_TASK,),
)
