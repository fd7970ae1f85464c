"""Words as a search sees them."""

import re
from collections.abc import Sequence

from django.conf import settings

from calculators.engine.text import Shown
from calculators.reports.language import locale_of

_ALIKE = str.maketrans("ёґ", "ег", "’ʼ'`ь")
_ENDINGS = re.compile("(?:(?:[ую]ванн|к|н+)?[аеиоуыэюяіїєй]+[мхвк]?и?|ing|ed|e?s)$")
_SHORTEST_STEM = 3
LONGEST_QUERY = 200


def folded(text: str) -> str:
    """Without the differences that people do not type."""
    return text.casefold().translate(_ALIKE)


def stem(word: str) -> str:
    """Without its ending, so that any case or number of a word finds the others."""
    start = _ENDINGS.sub("", word)
    return start if len(start) >= _SHORTEST_STEM else word


def in_every_language(texts: Sequence[Shown]) -> list[str]:
    return [locale_of(code).plain(text) for code, _name in settings.LANGUAGES for text in texts]
