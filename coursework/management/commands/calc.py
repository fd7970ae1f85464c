"""`calc`, which also takes a lecturer's own problem in a file."""

import io
import sys
from dataclasses import replace
from pathlib import Path
from typing import Any

from django.core.management import CommandError
from django.utils import translation
from django.utils.translation import gettext as _
from PIL import Image

from calculators.authoring import TextError, compile_text, names
from calculators.authoring.keywords import language_of
from calculators.authoring.sections import MOST_KILOBYTES
from calculators.engine.errors import JointsError
from calculators.engine.inputs import SOLVE_FOR
from calculators.engine.solution import Solution
from calculators.figures.drawing import Picture
from calculators.management.commands import calc
from calculators.reports.language import active_locale
from calculators.reports.plain import as_json
from coursework.exchange.own_problems import Written, first_variant_with, located, read_problem
from coursework.exchange.sheets import decoded


class Command(calc.Command):
    def handle(self, *args: Any, slug: str, values: list[str], **options: Any) -> None:
        if not slug.lower().endswith((".joint", ".txt")):
            super().handle(*args, slug=slug, values=values, **options)
            return
        text = _text_of(Path(slug))
        with translation.override(options["lang"] or language_of(text)):
            say = active_locale().plain
            try:
                written = read_problem(text, pictures=_pictures_for(text, Path(slug).parent))
                for line, warning in written.warnings:
                    self.stderr.write(f"{slug}:{line}: {say(warning)}")
                self._solve(written, calc.by_name(values), options)
            except TextError as error:
                # Not as a CommandError, so that the line starts as an editor expects.
                self.stderr.write(f"{slug}:{error.line}: {say(error.message)}")
                for cure in error.cures:
                    self.stderr.write(f"  {say(cure.label)}: {cure.line}")
                sys.exit(1)

    def _solve(self, written: Written, typed: dict[str, str], options: dict[str, Any]) -> None:
        compiled, locale = written.compiled, active_locale()
        calculator, symbols = compiled.calculator, compiled.symbols
        unknown = typed.pop(SOLVE_FOR, "") if calculator.unknowns else ""
        for name in filter(None, (*typed, unknown)):
            if names.stored(name) not in calculator.own_inputs:
                known = ", ".join(symbols[given] for given in calculator.own_inputs)
                refusal = _("%(name)s is not a given. The givens are: %(known)s.")
                raise CommandError(refusal % {"name": name, "known": known})
        try:
            values = {
                name: calculator.inputs[name].read(text, locale.language)
                for name, text in zip(map(names.stored, typed), typed.values(), strict=True)
            }
        except JointsError as error:
            raise CommandError(locale.plain(error.message)) from None
        try:
            problem = first_variant_with(written, values)
            if unknown:
                givens = {**problem.givens, SOLVE_FOR: names.stored(unknown)}
                problem = written.exercise.pose(givens)
            solution = problem.solve()
        except JointsError as error:
            line, cause = located(error, compiled, 1)
            raise TextError(cause, line) from None
        options["statement"] = written.exercise.page(problem).statement
        self.report(calculator, solution, _by_symbol(solution, written), options)


def _by_symbol(solution: Solution, written: Written) -> dict[str, object]:
    symbols = written.compiled.symbols
    renamed = replace(
        solution,
        inputs={symbols.get(name, name): value for name, value in solution.inputs.items()},
        steps={symbols.get(name, name): step for name, step in solution.steps.items()},
    )
    return as_json(renamed, active_locale())


def _text_of(path: Path) -> str:
    try:
        with path.open("rb") as file:
            return decoded(file.read(4 * 1024 * MOST_KILOBYTES + 8))
    except JointsError as error:
        raise CommandError(f"{path}:1: {active_locale().plain(error.message)}") from None
    except OSError as error:
        refusal = _("Cannot read %(path)s: %(cause)s.")
        raise CommandError(refusal % {"path": path, "cause": error.strerror}) from None


def _pictures_for(text: str, folder: Path) -> dict[str, Picture]:
    """Those that lie beside the file."""
    pictures = {}
    for name in compile_text(text).pictures:
        try:
            with Image.open(folder / Path(name).name) as image:
                image.thumbnail((1400, 1400))
                saved = io.BytesIO()
                image.convert("RGBA").save(saved, "PNG")
                pictures[name] = Picture(saved.getvalue(), "image/png", *image.size)
        except (OSError, ValueError, Image.DecompressionBombError):
            continue
    return pictures
