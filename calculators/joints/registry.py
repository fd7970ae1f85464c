"""Finds the calculators: any module of a family, at any depth, that has a CALCULATOR."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pkgutil import walk_packages

from calculators import joints
from calculators.engine.errors import JointsError
from calculators.engine.inputs import Input
from calculators.engine.text import Text
from calculators.engine.text import message as _
from calculators.joints.definition import Calculator


class UnknownCalculator(JointsError):
    pass


@dataclass(frozen=True)
class Family:
    title: Text
    calculators: Sequence[Calculator]


@cache
def families() -> Sequence[Family]:
    found = []
    for name in joints.FAMILIES:
        package = import_module(f"{joints.__name__}.{name}")
        listed = walk_packages(package.__path__, f"{package.__name__}.")
        modules = (import_module(module.name) for module in listed)
        calculators = (m.CALCULATOR for m in modules if hasattr(m, "CALCULATOR"))
        found.append(Family(package.TITLE, sorted(calculators, key=lambda c: c.slug)))
    return found


@cache
def all_calculators() -> Mapping[str, Calculator]:
    return {c.slug: c for family in families() for c in family.calculators}


@cache
def all_conventions() -> Mapping[str, tuple[Input, list[Calculator]]]:
    """Each convention, and the calculators that have it."""
    found: dict[str, tuple[Input, list[Calculator]]] = {}
    for calculator in all_calculators().values():
        for name, asked in calculator.inputs.items():
            if asked.is_convention:
                found.setdefault(name, (asked, []))[1].append(calculator)
    return found


def get_calculator(slug: str) -> Calculator:
    calculators = all_calculators()
    if slug not in calculators:
        raise UnknownCalculator(
            _(
                "There is no calculator “{slug}”. The calculators are: {slugs}.",
                slug=slug,
                slugs=", ".join(calculators),
            )
        )
    return calculators[slug]
