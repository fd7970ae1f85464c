"""Drawings that a text can name with no upload, beside the calculators' own sketches."""

from collections.abc import Callable, Mapping

from calculators.engine.inputs import Values
from calculators.figures.drawing import Drawing

DRAWINGS: Mapping[str, Callable[[Values], Drawing]] = {}
