"""Finds calculators by words in any of the site's languages, whichever the page is in."""

import re
from collections.abc import Iterable
from functools import cache

from calculators.engine.text import Shown
from calculators.joints.definition import Calculator
from calculators.joints.registry import Family, families
from calculators.web.words import LONGEST_QUERY, folded, in_every_language, stem


def search(query: str) -> list[Family]:
    """Those whose description has every word or, if none has, those whose inputs complete it."""
    stems = [stem(word) for word in _words([query[:LONGEST_QUERY]])]

    def matches(calculator: Calculator, with_inputs: bool) -> bool:
        words = _vocabulary(calculator, with_inputs)
        return all(any(word.startswith(start) for word in words) for start in stems)

    for with_inputs in (False, True):
        narrowed = (
            Family(family.title, [c for c in family.calculators if matches(c, with_inputs)])
            for family in families()
        )
        if found := [family for family in narrowed if family.calculators]:
            return found
    return []


def _words(texts: Iterable[str]) -> set[str]:
    return set(re.findall(r"[^\W_]+", folded(" ".join(texts))))


@cache
def _vocabulary(calculator: Calculator, with_inputs: bool) -> set[str]:
    texts: list[Shown] = [calculator.slug, calculator.title, calculator.summary]
    if with_inputs:
        texts += [asked.label for asked in calculator.inputs.values()]
        texts += [
            step.label
            for step in calculator.solve(calculator.values(calculator.example)).steps.values()
        ]
    return _words(in_every_language(texts))
