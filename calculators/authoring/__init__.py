"""Compiles a lecturer's text into a calculator and a task. docs/problem-format.md is the format."""

from calculators.authoring.compiler import Compiled, compile_text
from calculators.authoring.errors import Cure, TextError

__all__ = ["Compiled", "Cure", "TextError", "compile_text"]
