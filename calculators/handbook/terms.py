"""What the handbook's search compares: words by their stems, and sizes and numbers whole."""

import re
from collections.abc import Collection, Iterable

from calculators.engine.typed import skeleton
from calculators.web.words import LONGEST_QUERY, folded, stem

_TIMES = re.compile(r"(?<=\d)[xх*](?=\d)")
# "М 16" and "Ст. 3" are each one name.
_PARTED_NAME = re.compile(r"\b(m|м|st|ст|tr|тр)\.? ?(?=\d)")
_TERM = re.compile(r"[^\W_]+(?:(?<=\d)[.,]\d+)?")


def terms_in(texts: Iterable[str]) -> set[str]:
    text = _PARTED_NAME.sub(r"\1", _TIMES.sub(" ", folded("\n".join(texts))))
    return {_name(term) if _is_name(term) else term for term in _TERM.findall(text)}


def sought_in(query: str) -> set[str]:
    return {term if _is_name(term) else stem(term) for term in terms_in([query[:LONGEST_QUERY]])}


def found_among(sought: Iterable[str], terms: Collection[str]) -> set[str]:
    """A stem is found at the start of a word. M2 is not found in M20."""
    return {
        start
        for start in sought
        if start in terms or (not _is_name(start) and any(t.startswith(start) for t in terms))
    }


def _is_name(term: str) -> bool:
    return any(map(str.isdigit, term))


def _name(term: str) -> str:
    """The same on a Latin and on a Cyrillic keyboard."""
    return skeleton(term.replace("тр", "tr")).replace(",", ".")
