"""What the searches compare: words by their stems or meanings, and sizes and numbers whole."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from fnmatch import fnmatchcase
from functools import cache
from typing import Any

from calculators.engine.typed import skeleton
from calculators.resources import read_toml_fixtures
from calculators.web.words import LONGEST_QUERY, folded, stem

_TIMES = re.compile(r"(?<=\d)[xх*](?=\d)")
# "М 16" and "Ст. 3" are each one name.
_PARTED_NAME = re.compile(r"\b(m|м|st|ст|tr|тр)\.? ?(?=\d)")
# A standard is known by its number, whichever year's edition is named.
_STANDARD = re.compile(r"\b(гост|gost|дсту|ост|ost|iso|din) ?(\d[\d.]*)(?:[-–—:]\d+)*")
_EDITION = re.compile(r"\b(\d{4,5})[-–—:](?:\d\d){1,2}\b")
# A joint "without a key" is no answer to "key", so the two words count as one.
_WITHOUT = re.compile(r"\b(без|without|with no) (?:an? )?(?=\w)")
_TERM = re.compile(r"[^\W_]+(?:(?<=\d)[.,]\d+)?")


def terms_in(texts: Iterable[str]) -> set[str]:
    text = _EDITION.sub(r"\1", _STANDARD.sub(r"\1 \2", folded("\n".join(texts))))
    text = _PARTED_NAME.sub(r"\1", _TIMES.sub(" ", _WITHOUT.sub("без", text)))
    return {_name(term) if _is_name(term) else term for term in _TERM.findall(text)}


def sought_in(query: str) -> set[str]:
    terms = terms_in([query[:LONGEST_QUERY]])
    return {_sought_as(term) for term in terms if not _is_one_of(term, _fillers())}


def found_among(sought: Iterable[str], terms: Collection[str]) -> set[str]:
    """A stem is found at the start of a word. M2 is not found in M20."""
    return {start for start in sought if _is_found(start, terms)}


def usual_terms(kind: str, slug: str) -> str:
    """What a course calls one of the `calculators` or `tables`, besides its own words."""
    return ", ".join(words for name, words in _known()[kind].items() if fnmatchcase(slug, name))


@cache
def _known() -> Mapping[str, Any]:
    return read_toml_fixtures("handbook/search")["words"]


@cache
def _fillers() -> tuple[str, ...]:
    return tuple(folded(_known()["fillers"]).split())


@cache
def _meanings() -> Mapping[str, tuple[str, ...]]:
    """The words of each meaning, under the first of them."""
    lines: Sequence[list[str]] = [folded(line).split() for line in _known()["alike"]]
    return {words[0]: tuple(words) for words in lines}


def _is_one_of(term: str, starts: tuple[str, ...]) -> bool:
    return f"{term}.".startswith(starts)


def _sought_as(term: str) -> str:
    if _is_name(term):
        return term
    meanings = (first for first, words in _meanings().items() if _is_one_of(term, words))
    return next(meanings, stem(term))


def _is_found(start: str, terms: Collection[str]) -> bool:
    if _is_name(start):
        return start in terms
    starts = _meanings().get(start, (start,))
    return any(_is_one_of(term, starts) for term in terms)


def _is_name(term: str) -> bool:
    return any(map(str.isdigit, term))


def _name(term: str) -> str:
    """The same on a Latin and on a Cyrillic keyboard."""
    return skeleton(term.replace("тр", "tr")).replace(",", ".")
