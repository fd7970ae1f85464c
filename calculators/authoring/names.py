"""An author's symbols: which spellings are one name, and how a name is stored and printed."""

import re
from functools import lru_cache

from calculators.engine.numbers import SUPERSCRIPTS

LONGEST_NAME = 30
_LETTER = rf"[^\W\d_{SUPERSCRIPTS}]"
PART = rf"(?:[^\W{SUPERSCRIPTS}]|[′″'’])"
PLAIN_NAME = rf"{_LETTER}{PART}*"
NAME = rf"(?:\[{PLAIN_NAME}\]{PART}*|{PLAIN_NAME})"

_LOOK_ALIKES = str.maketrans("АВЕКМНОРСТХІаеорсухіµϕ₀₁₂₃₄₅₆₇₈₉", "ABEKMHOPCTXIaeopcyxiμφ0123456789")
# Letters, so that a name can stand in a field's name and in a statement's slot.
_SIGNS = str.maketrans({"[": "ǃ", "]": "ǀ", "′": "ʹ", "'": "ʹ", "’": "ʹ", "″": "ʹʹ"})


def is_name(text: str) -> bool:
    return re.fullmatch(NAME, text) is not None


@lru_cache(maxsize=4096)
def stored(written: str) -> str:
    """The name under which it is known: `d_1` and `d1` are one, and so are `[σ]см` and `[σ]_см`."""
    return re.sub(r"_(?=[0-9])|(?<=ǀ)_", "", written.translate(_LOOK_ALIKES).translate(_SIGNS))


@lru_cache(maxsize=4096)
def notation(written: str) -> str:
    """As the engine sets it, with a subscript after `_`."""
    text = re.sub("['’]", "′", written.translate(str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")))
    text = re.sub(rf"\](?={_LETTER}|[0-9])", "]_", text)
    return text if "_" in text else re.sub(rf"(?<={_LETTER}|′)(?=[0-9])", "_", text, count=1)
