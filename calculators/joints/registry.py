"""Finds the calculators: any module below this package that has a CALCULATOR."""

from collections.abc import Mapping
from functools import cache
from importlib import import_module
from pkgutil import walk_packages

from calculators import joints
from calculators.engine.errors import JointsError
from calculators.engine.text import message as _
from calculators.joints.definition import Calculator


class UnknownCalculator(JointsError):
    pass


@cache
def all_calculators() -> Mapping[str, Calculator]:
    modules = (
        import_module(found.name) for found in walk_packages(joints.__path__, f"{joints.__name__}.")
    )
    return {m.CALCULATOR.slug: m.CALCULATOR for m in modules if hasattr(m, "CALCULATOR")}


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
