"""Folds the many characters that keyboards and copied pages have for one."""

import re
import unicodedata

from calculators.engine.numbers import FROM_SUPERSCRIPT, SUPERSCRIPTS

_PUNCTUATION = str.maketrans("−–—‐‑º˚’‘`´ʼ′”″×✕⋅∙•·", "-----°°''''''\"\"******")
_LOOK_ALIKES = str.maketrans("авекмнорстх", "abekmhopctx")


def visible(text: str) -> str:
    """Collapse white space, and drop the marks that copying from a page leaves behind."""
    text = " ".join(text.split())
    if text.isprintable():
        return text
    # What is neither printable nor white space is a control, format or unassigned character.
    return " ".join("".join(filter(str.isprintable, text)).split())


def skeleton(text: str) -> str:
    """Fold case, and Cyrillic letters into the Latin ones that look the same."""
    return text.casefold().translate(_LOOK_ALIKES)


def plain(text: str) -> str:
    """With one kind of space, dash, prime and sign of multiplication, and `^` for a power."""
    if text.isascii():
        return visible(text.replace("`", "'"))
    text = re.sub(f"[{SUPERSCRIPTS}]+", lambda run: "^" + run[0].translate(FROM_SUPERSCRIPT), text)
    # Else 10₂ would become 102.
    text = re.sub(r"(?<=\d)(?=[₀-₉①-⒛])", "_", text)
    return visible(unicodedata.normalize("NFKC", text.translate(_PUNCTUATION)))
