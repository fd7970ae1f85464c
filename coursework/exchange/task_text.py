"""A built-in task as a text that a lecturer can copy and change."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calculators.authoring import names
from calculators.engine.errors import JointsError
from calculators.engine.inputs import Number, Value, Values
from calculators.engine.text import Locale
from calculators.engine.text import message as _
from coursework.exchange.own_problems import read_problem
from coursework.exchange.task_printing.givens import GivensWriter, varying_in
from coursework.exchange.task_printing.samples import Inexpressible, Sample, samples_of, vetted_rows
from coursework.exchange.task_printing.solution import SolutionWriter
from coursework.exchange.task_printing.spelling import Speller
from coursework.tasks.exercise import Exercise

__all__ = ["BEYOND_THE_FORMAT", "Inexpressible", "Printed", "print_task", "task_text"]

# Printing every task takes seconds, so a list of them tries only these. A test tries them all.
BEYOND_THE_FORMAT = {
    *("bolt-axial-tables", "bolt-bracket-design", "bolt-group-force", "bolt-preloaded-geometry"),
    *("bolt-thermal-load", "weld-group-bracket", "weld-group-check", "press-fit-design"),
    *("bolt-group-design", "bolt-tipping-design", "thread-geometry-measure"),
    *("spline-gost-check", "spline-straight-design"),
    *("designation-read-bolt", "designation-write-spline", "bar-buckling-check"),
}


@dataclass(frozen=True)
class Printed:
    text: str
    # The text's stored name for each of the calculator's inputs and steps.
    names: Mapping[str, str]
    solution: SolutionWriter

    def as_in_the_text(self, values: Values) -> Values:
        """The calculator's values under the text's names, and with its words."""
        shown = self.solution.shown
        return {self.names[n]: shown(n, value) for n, value in values.items() if n in self.names}

    def adopted_in(self, values: Values) -> Values:
        """Those of them that the text leaves the student to take from a table."""
        return {self.names[name]: values[self.names[name]] for name in self.solution.adopted}


def task_text(exercise: Exercise, locale: Locale) -> str:
    return print_task(exercise, locale).text


def print_task(exercise: Exercise, locale: Locale) -> Printed:
    """With ranges where they can be stated, and otherwise with a table of variants."""
    samples = samples_of(exercise)
    printed = None if exercise.rows else _printed(exercise, locale, samples, [])
    if printed is None and (rows := vetted_rows(exercise)):
        samples = samples if exercise.rows else [*rows, *samples]
        printed = _printed(exercise, locale, samples, rows)
    if printed is None or not _agrees(printed, samples):
        refusal = _("A problem’s text cannot give the same results as “{task}”.")
        raise Inexpressible(refusal.fill(task=exercise.task.title))
    return printed


def _printed(
    exercise: Exercise, locale: Locale, samples: Sequence[Sample], rows: Sequence[Sample]
) -> Printed | None:
    speller, varying = Speller(locale), varying_in(exercise, samples)
    for name in samples[0].solution.inputs:
        asked = exercise.calculator.inputs[name]
        if isinstance(asked, Number):
            speller.name_quantity(name, asked.notation, asked.unit)
        elif name in varying:
            speller.name_word(name, asked.label)
    solution = SolutionWriter(exercise, samples, speller)
    solution.write()
    givens, say = GivensWriter(exercise, samples, speller, solution), speller.keyword
    given_lines = givens.lines(with_ranges=not rows)
    if given_lines is None:
        return None
    lines = [
        speller.words(exercise.task.title),
        "",
        *givens.statement(),
        f"{say('figure')}: {exercise.calculator.slug}",
        "",
        f"{say('given')}:",
        *given_lines,
        *(givens.variants(rows) if rows else ()),
        *solution.tables.lines(),
        "",
        f"{say('solution')}:",
        *solution.lines,
        *(() if rows else givens.keeping()),
    ]
    stored = {name: names.stored(symbol) for name, symbol in speller.symbols.items()}
    checks = {name: f"check_{place}" for place, name in enumerate(solution.checks, start=1)}
    return Printed("\n".join(lines) + "\n", stored | checks, solution)


def _agrees(printed: Printed, samples: Sequence[Sample]) -> bool:
    """Whether the text solves every sample as the calculator does."""
    try:
        calculator = read_problem(printed.text).compiled.calculator
        for sample in samples:
            original = printed.as_in_the_text({**sample.solution.inputs, **sample.solution.results})
            givens = {stored: original[stored] for stored in calculator.own_inputs}
            results = {**givens, **calculator.solve(givens, printed.adopted_in(original)).results}
            shared = results.keys() & original.keys()
            if not all(printed.names.get(name) in shared for name in sample.problem.asked):
                return False
            if not all(_is_same(results[name], original[name]) for name in shared):
                return False
    except JointsError:
        return False
    return True


def _is_same(result: Value, original: Value) -> bool:
    if isinstance(result, str) or isinstance(original, str):
        return result == original
    return math.isclose(result, original, rel_tol=1e-8, abs_tol=1e-12)
