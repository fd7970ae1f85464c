"""Where the tables come from, as the handbook and a report name it."""

from calculators.engine.text import Text, joined
from calculators.engine.text import message as _

USUAL_VALUES = _("values usual in teaching")

# By the GOST’s number. One with a message of its own is cited otherwise in some language.
_EDITIONS = {
    "380": _("GOST 380-2005"),
    "1050": _("GOST {number}", number="1050-2013"),
    "1139": _("GOST {number}", number="1139-80"),
    "1643": _("GOST {number}", number="1643-81"),
    "3128": _("GOST {number}", number="3128-70"),
    "4543": _("GOST {number}", number="4543-2016"),
    "6033": _("GOST {number}", number="6033-80"),
    "6357": _("GOST {number}", number="6357-81"),
    "6636": _("GOST {number}", number="6636-69"),
    "7817": _("GOST 7817-80"),
    "8724": _("GOST 8724-2002"),
    "10177": _("GOST {number}", number="10177-82"),
    "10299": _("GOST {number}", number="10299-80"),
    "21425": _("GOST {number}", number="21425-75"),
    "23360": _("GOST {number}", number="23360-78"),
    "24071": _("GOST 24071-97"),
    "24705": _("GOST 24705-2004"),
    "24737": _("GOST {number}", number="24737-81"),
    "25346": _("ISO 286-1:2010"),
}


def gost(number: str, *alike: str) -> Text:
    """With its year, as it is cited in the reader's language."""
    return joined(", ", _EDITIONS.get(number) or _("GOST {number}", number=number), *alike)
