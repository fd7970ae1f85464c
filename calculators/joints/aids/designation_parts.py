"""Takes the designation of a rivet or a key apart."""

from calculators.engine.inputs import Choice
from calculators.engine.text import message as _
from calculators.engine.units import MM
from calculators.engine.worksheet import Worksheet
from calculators.standards.designations import KeyMark, RivetMark
from calculators.standards.keys import PARALLEL_KEYS

_HEAD = Choice(
    "head",
    _("Head of the rivet"),
    {
        "10299": _("round head"),
        "10300": _("countersunk head"),
        "10301": _("raised countersunk head"),
        "10302": _("low round head"),
        "10303": _("flat head"),
    },
)
_ENDS = Choice(
    "ends",
    _("Ends of the key"),
    {"round": _("both round"), "square": _("both square"), "one_round": _("one round")},
)


def explain_rivet(sheet: Worksheet, mark: RivetMark) -> None:
    order = _("The numbers run $d$×$l$. The length leaves out a head that stands proud.")
    sheet.lookup("diameter", _("Rivet diameter"), "d", mark.diameter, MM, order)
    sheet.lookup("length", _("Length of the rivet"), "l", mark.length, MM, order)
    if (standard := mark.standard[:5]) in _HEAD.options:
        sheet.named("head", _HEAD.label, _HEAD.answers, standard, _("Each head has its standard."))
    if mark.codes:
        sentence = _("{code} stands for the material and the coating, which are not decoded here.")
        sheet.conclude(sentence.fill(code=mark.codes))


def explain_key(sheet: Worksheet, mark: KeyMark) -> None:
    order = _("The numbers run $b$×$h$×$l$. A Woodruff key has only the first two.")
    sheet.lookup("width", _("Width of the key"), "b", mark.width, MM, order)
    sheet.lookup("height", _("Height of the key"), "h", mark.height, MM, order)
    if mark.length:
        sheet.lookup("length", _("Length of the key"), "l", mark.length, MM, order)
    if not mark.standard.startswith("23360"):
        return
    source = _("The digit before the hyphen: 2 is square ends, and 3 one round end.")
    sheet.named("ends", _ENDS.label, _ENDS.answers, list(_ENDS.options)[mark.version - 1], source)
    if all((key.width, key.height) != (mark.width, mark.height) for key in PARALLEL_KEYS):
        sheet.warn("designation", _("The table of parallel keys has no such section."))
