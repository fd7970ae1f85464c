"""The number of a record book, as an instructor types it or a roster lists it."""

import re

from calculators.engine.errors import UnreadableValue
from calculators.engine.text import message as _
from calculators.engine.typed import visible

LONGEST_CIPHER = 30
# What a spreadsheet makes of one: a date, or a number with its last digits lost.
_SPOILT = re.compile(r"(?:19|20)[0-9]{2}-[01][0-9]-[0-3][0-9]|[0-9][.,][0-9]+[EЕe]\+?[0-9]+")


def read_cipher(typed: str) -> str:
    """Empty for a blank or a dash."""
    text = " ".join(visible(typed).split()).removeprefix("№").strip()
    if not text.strip("-–—"):
        return ""
    text = re.sub(r"^([0-9]+)[.,]0$", r"\1", text)
    is_plain = re.fullmatch(r"[\w ./‐‑–—-]+", text) and not _SPOILT.fullmatch(text)
    if not is_plain or not re.search("[0-9]", text) or len(text) > LONGEST_CIPHER:
        raise UnreadableValue(
            _(
                "“{text}” is not the number of a record book. Type it with its digits, as in "
                "21-0457.",
                text=text[:60],
            )
        )
    return text
