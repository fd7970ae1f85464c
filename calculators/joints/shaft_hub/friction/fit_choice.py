"""Which standard fits lie between a required and an allowed interference."""

from collections.abc import Mapping

from calculators.engine.expressions import Quantity
from calculators.engine.numbers import at_most
from calculators.engine.tables import Citation, Table
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.engine.units import MICROMETRE
from calculators.engine.worksheet import Worksheet
from calculators.standards import fits
from calculators.standards.fits import Zones
from calculators.standards.sources import gost

_WORKS = _("suitable")


def choose(sheet: Worksheet, required: Quantity, allowed: Quantity) -> str:
    """List the fits that work, and pick the lightest unless one is given."""
    listed = fits.press_fits(sheet.given("diameter").value)
    verdicts = {fit: _verdict(zones, required, allowed) for fit, zones in listed.items()}
    label = _("Fits that work")
    table = Table(
        label,
        (_("Fit"), _("$N_min$, µm"), _("$N_max$, µm"), _("Conclusion")),
        [(fit, zones.least, zones.greatest, verdicts[fit]) for fit, zones in listed.items()],
    )
    working = [fit for fit, verdict in verdicts.items() if verdict is _WORKS]
    bounds = {"required": required.as_a_minimum, "allowed": allowed.as_a_maximum}
    rule = _("A fit works if its interference stays between {required} and {allowed}.", **bounds)
    rows = fits.PRESS_FIT_LIST.cite(*working)
    sheet.named("working_fits", label, fits.FIT_LISTS, fits.write_fits(working), rule, table, rows)

    bearable = {fit: z for fit, z in listed.items() if at_most(z.greatest, allowed.value)}
    return sheet.pick(
        "fit",
        _("Fit"),
        fits.FITS,
        _ever_tighter(bearable),
        lambda fit: (
            Quantity("min_interference", "N_min", listed[fit].least, MICROMETRE) >= required
        ),
        MICROMETRE,
        source=_("of the fits that work, this one has the least $N_max$"),
        blame="torque" if bearable else "hub_yield",
        refusal=_(
            "None of the usual fits has an interference of at least {required}, which the load "
            "needs, and at most {allowed}, which the parts bear.",
            **bounds,
        ),
        advice=_("Use a longer seat, a thicker or stronger hub, or smoother surfaces."),
    )


def _verdict(zones: Zones, required: Quantity, allowed: Quantity) -> Text:
    grips, is_borne = at_most(required.value, zones.least), at_most(zones.greatest, allowed.value)
    if grips:
        return _WORKS if is_borne else _("too tight")
    return _("too loose") if is_borne else _("too wide")


def _ever_tighter(listed: Mapping[str, Zones]) -> list[str]:
    """By greatest interference, less each fit that grips no better than one before it."""
    kept: list[str] = []
    for fit in sorted(listed, key=lambda fit: (listed[fit].greatest, -listed[fit].least)):
        if not kept or listed[fit].least > listed[kept[-1]].least:
            kept.append(fit)
    return kept


def interferences(sheet: Worksheet, fit: str) -> tuple[Quantity, Quantity]:
    """The least and the greatest."""
    d, (hole, shaft) = sheet.given("diameter"), fit.split("/")
    zones = fits.zones(fit, d.value)
    absent = _(
        "{standard} has no shaft field {field} for a diameter of {diameter}.",
        standard=gost("25346"),
    )
    sheet.require(zones, "fit", absent.fill(field=shaft[0], diameter=d.amount))
    assert zones

    def entry(
        name: str, label: Text, notation: str, value: int, field: str, row: Citation
    ) -> Quantity:
        source = _(
            "From {standard}, for {field} at {diameter}.",
            standard=gost("25346"),
            field=field,
            diameter=d.amount,
        )
        return sheet.lookup(name, label, notation, value, MICROMETRE, source, row)

    grades, fields = fits.cite_tolerances(d.value), fits.cite_deviations(d.value)
    ES = entry(
        "hole_tolerance", _("Upper deviation of the hole"), "ES", zones.hole_tolerance, hole, grades
    )
    ei = entry(
        "shaft_deviation",
        _("Lower deviation of the shaft"),
        "ei",
        zones.shaft_deviation,
        shaft,
        fields,
    )
    IT = entry(
        "shaft_tolerance", _("Tolerance of the shaft"), "IT", zones.shaft_tolerance, shaft, grades
    )
    return (
        sheet.step(
            "min_interference", _("Least interference"), "N_min", ei - ES, MICROMETRE, signed=True
        ),
        sheet.step("max_interference", _("Greatest interference"), "N_max", ei + IT, MICROMETRE),
    )
