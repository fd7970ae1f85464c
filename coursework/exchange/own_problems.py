"""A lecturer's text as an exercise: compiled, with its tables of variants read and tried."""

import time
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from random import Random

from calculators.authoring import Compiled, TextError, compile_text
from calculators.authoring.compiler import VariantTable as TableText
from calculators.engine.errors import InvalidInputs, JointsError, SolveError
from calculators.engine.inputs import Values
from calculators.engine.text import ENGLISH, Text, joined
from calculators.engine.text import message as _
from calculators.figures.drawing import Picture
from coursework.exchange.sheets import Sheet
from coursework.exchange.table_layout import too_many_tables
from coursework.exchange.variant_table import Printed, read_tables, with_readings
from coursework.marking.problem import Problem
from coursework.tasks.exercise import Exercise
from coursework.tasks.generator import draw_givens
from coursework.tasks.variant_tables import (
    MOST_TABLES,
    Reading,
    VariantTable,
    givens_in,
    listed,
    reread,
)

_TRIED = 40
# In the compiler's operations: under a second for all the variants that one reading tries.
_MOST_WORK = 150_000
_PREVIEW_SECONDS = 1


@dataclass(frozen=True)
class Written:
    compiled: Compiled
    tables: Sequence[VariantTable]
    warnings: list[tuple[int, Text]] = field(default_factory=list)

    @cached_property
    def exercise(self) -> Exercise:
        return self.for_digits(())

    @property
    def supplied(self) -> set[str]:
        return {name for table in self.tables for name in table.columns}

    def for_digits(
        self, digits: Sequence[Reading], by_column: Mapping[str, Reading] | None = None
    ) -> Exercise:
        """With its tables read as an instructor says, or else as the text does."""
        compiled, task = self.compiled, self.compiled.task
        task = replace(task, chosen=[name for name in task.chosen if name not in self.supplied])
        exercise = Exercise(compiled.calculator, task)
        if not self.tables:
            return exercise
        tables = reread(self.tables, digits, by_column)
        rows = {number: givens_in(picks) for number, picks in listed(tables).items()}
        tries = max(_MOST_WORK // (len(rows) * (compiled.cost + 50)), 1)
        return replace(
            exercise,
            rows=[_completed(exercise, row, number, tries)[0] for number, row in rows.items()],
            row_numbers=list(rows),
            tables=tables,
            complete=lambda whole, row, number: _completed(whole, row, number)[0],
        )


def _completed(
    exercise: Exercise, row: Values, number: int, tries: int = _TRIED
) -> tuple[Values, bool]:
    """What the row lacks is drawn, the same each time. And whether that has a solution."""
    task, chance, givens = exercise.task, Random(number), row
    rest = replace(task, drawn={n: draw for n, draw in task.drawn.items() if n not in row})
    for _try in range(min(tries, _TRIED) if rest.drawn else 0):
        try:
            givens = draw_givens(rest, chance, row)
            if exercise.pose(givens).solve().is_wanted:
                return givens, True
        except JointsError:
            continue
    return givens, False


def read_problem(
    text: str,
    *,
    slug: str = "own",
    pictures: Mapping[str, Picture] | None = None,
    tolerance: float = 0.02,
) -> Written:
    """A TextError if any row of a table, or every drawn variant, has no solution."""
    compiled = compile_text(text, slug=slug, pictures=pictures)
    warnings = list(compiled.warnings)
    tables = _read_tables(compiled, warnings)
    written = Written(compiled, tables, warnings)
    if not tables:
        written.warnings.extend(_try_drawing(written))
        return written
    line, rows = compiled.variant_tables[0].line, max(len(table.rows) for table in tables)
    if rows * compiled.cost > 4 * _MOST_WORK:
        raise TextError(_("This solution is too long for so many variants."), line)
    exercise = written.exercise
    for number, row in zip(exercise.row_numbers, exercise.rows, strict=True):
        try:
            exercise.pose(row).solve()
        except JointsError as error:
            where, cause = located(error, compiled, line)
            raise TextError(
                joined(" ", _("Variant {number}:", number=number), cause), where
            ) from None
    return written


def _read_tables(compiled: Compiled, warnings: list[tuple[int, Text]]) -> list[VariantTable]:
    found: list[Printed] = []
    for text in compiled.variant_tables:
        notes: list[Text] = []
        try:
            found += _read_table(text, compiled, notes)
            if found[MOST_TABLES:]:
                raise too_many_tables()
            if text is compiled.variant_tables[-1]:
                return with_readings(found)
        except JointsError as error:
            raise TextError(error.message, text.line) from None
        finally:
            warnings += [(text.line, note) for note in notes]
    return []


def _read_table(text: TableText, compiled: Compiled, notes: list[Text]) -> list[Printed]:
    sheet = Sheet(list(enumerate(text.rows, start=text.line + 1)))
    inputs = list(compiled.calculator.own_inputs.values())
    language = "en" if compiled.language == "en" else "ru"
    return read_tables(sheet, inputs, [ENGLISH], notes, compiled.symbols, language)


def located(error: JointsError, compiled: Compiled, otherwise: int) -> tuple[int, Text]:
    if isinstance(error, InvalidInputs):
        name, cause = next(iter(error.errors.items()))
        return compiled.lines.get(name, otherwise), joined(
            ": ", compiled.symbols.get(name, name), cause
        )
    name = error.field if isinstance(error, SolveError) else ""
    return compiled.lines.get(name, otherwise), error.message


def _try_drawing(written: Written) -> list[tuple[int, Text]]:
    compiled, exercise, chance = written.compiled, written.exercise, Random(0)
    count = max(min(_TRIED, _MOST_WORK // (compiled.cost + 50)), 1) if exercise.task.drawn else 1
    failures: Counter[int] = Counter()
    causes: dict[int, Text] = {}
    wanted, first = 0, min(compiled.lines.values())
    for _draw in range(count):
        try:
            wanted += exercise.pose(draw_givens(exercise.task, chance, {})).solve().is_wanted
        except JointsError as error:
            line, cause = located(error, compiled, first)
            failures[line] += 1
            causes.setdefault(line, cause)
    for line, _times in failures.most_common(1) if failures.total() == count else ():
        raise TextError(causes[line], line)
    note = _("{cause} So it is in {failed} of {tried} sample variants, which will not be issued.")
    warnings = [
        (line, note.fill(cause=causes[line], failed=failed, tried=count))
        for line, failed in failures.items()
    ]
    if not wanted:
        last = max(compiled.lines.values())
        warnings.append((last, _("No sample variant passes the lines that say which to keep.")))
    return warnings


def samples(written: Written, count: int) -> list[tuple[int, Problem]]:
    """For a preview: rows of the table, or different variants as they come. Always the same."""
    exercise = written.exercise
    if exercise.rows:
        return list(exercise.numbered_table.items())[:count]
    chance, until = Random(0), time.monotonic() + _PREVIEW_SECONDS
    kept: list[Problem] = []
    unwanted: list[Problem] = []
    for _draw in range(20 * count if exercise.task.drawn else 1):
        if len(kept) == count or ((kept or unwanted) and time.monotonic() > until):
            break
        try:
            problem = exercise.pose(draw_givens(exercise.task, chance, {}))
            if all(problem.givens != other.givens for other in kept):
                (kept if problem.solve().is_wanted else unwanted).append(problem)
        except JointsError:
            continue
    return list(enumerate(kept or unwanted[:1], start=1))


def first_variant_with(written: Written, values: Values) -> Problem:
    """What is left out is as in the first variant, or drawn anew if it depends on what is given."""
    exercise, first = written.exercise, samples(written, 1)
    task, givens = exercise.task, dict(first[0][1].givens) if first else {}
    is_changed = any(givens.get(name, value) != value for name, value in values.items())
    for name, draw in task.drawn.items():
        if is_changed and callable(draw) and name not in written.supplied:
            givens.pop(name, None)
    return exercise.pose(_completed(exercise, {**givens, **values}, 0)[0])
