"""The entries of a report's list of sources: where a method or a table is to be found."""

import re
from collections.abc import Mapping
from functools import cache

from calculators.engine.tables import HandbookTable
from calculators.engine.text import Prose, Shown, joined
from calculators.joints.registry import all_calculators
from calculators.resources import read_toml_fixtures
from calculators.standards.sources import gost

_STANDARD = re.compile(r"\b(?:GOST|ISO|OST) (\d+)")
# What English calls by another number than the GOST's.
_SAME_AS = {"286": "25346", "23": "tractor-splines"}
_METHODS = {
    "bar-stiffness": "strength-of-materials",
    "spline-gost": "21425",
    "spline-involute": "6033",
    "spline-tractor": "tractor-splines",
}
# These go beyond the standard, as their remarks say.
_IN_NO_SOURCE = {("spline-gost", f"wear_{measure}") for measure in ("life", "mileage", "cycles")}


@cache
def _entries() -> Mapping[str, Shown]:
    files = read_toml_fixtures("literature")
    standards = {n: joined(". ", gost(n), Prose.of(x)) for n, x in files["standards"].items()}
    return {**standards, **{name: Prose.of(x) for name, x in files["works"].items()}}


def source_of_method(slug: str, step: str) -> Shown | None:
    """None for a lecturer's own problem, whose source only the lecturer knows."""
    if slug not in all_calculators() or (slug, step) in _IN_NO_SOURCE:
        return None
    return _entries()[_METHODS.get(slug, "machine-elements")]


def standards_named_in(words: Shown) -> list[Shown]:
    numbers = dict.fromkeys(_SAME_AS.get(n, n) for n in _STANDARD.findall(str(words)))
    return [_entries()[number] for number in numbers if number in _entries()]


def source_of_table(table: HandbookTable) -> Shown:
    """A table of usual values is no book's, so it is cited from the handbook itself."""
    return next(iter(standards_named_in(table.source)), _entries()["handbook"])
