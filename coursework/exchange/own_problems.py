"""A lecturer's text as an exercise: compiled, with its tables of variants read and tried."""

import re
import time
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from random import Random

from calculators.authoring import Compiled, TextError, compile_text
from calculators.authoring.compiler import VariantTable
from calculators.engine.errors import InvalidInputs, JointsError, SolveError
from calculators.engine.inputs import Values
from calculators.engine.text import ENGLISH, Text, joined
from calculators.engine.text import message as _
from calculators.figures.drawing import Picture
from coursework.exchange.sheets import Sheet
from coursework.exchange.variant_table import read_variant_table
from coursework.marking.problem import Problem
from coursework.tasks.exercise import Exercise
from coursework.tasks.generator import draw_givens

_MOST_TABLES = 4
_TRIED = 40
# In the compiler's operations: under a second for all the variants that one reading tries.
_MOST_WORK = 150_000
_PREVIEW_SECONDS = 1


@dataclass(frozen=True)
class ByCipher(Exercise):
    """Several tables, each read by one digit of the student's cipher."""

    tables: Sequence[Mapping[int, Values]] = ()
    # For each table; 0 is the last digit.
    digits: Sequence[int] = ()

    def row_for(self, number: int) -> tuple[int, Problem]:
        return number, self.pose(_completed(self, self.givens_for(number), number)[0])

    def givens_for(self, cipher: int) -> Values:
        givens: dict[str, object] = {}
        for table, place in zip(self.tables, self.digits, strict=True):
            digit = cipher // 10**place % 10 or 10
            givens |= table.get(digit) or list(table.values())[(digit - 1) % len(table)]
        return givens  # type: ignore[return-value]


@dataclass(frozen=True)
class Written:
    compiled: Compiled
    # Each table of variants, by the variants' numbers.
    tables: Sequence[Mapping[int, Values]]
    warnings: list[tuple[int, Text]] = field(default_factory=list)

    @cached_property
    def exercise(self) -> Exercise:
        return self.for_digits(range(len(self.tables)))

    def for_digits(self, digits: Sequence[int]) -> Exercise:
        compiled, task = self.compiled, self.compiled.task
        supplied = {name for table in self.tables for name in next(iter(table.values()))}
        task = replace(task, chosen=[name for name in task.chosen if name not in supplied])
        exercise = Exercise(compiled.calculator, task)
        if not self.tables:
            return exercise
        rows = self.tables[0]
        if self.tables[1:]:
            exercise = ByCipher(compiled.calculator, task, tables=self.tables, digits=digits)
            # Ciphers that between them read every row of every table.
            ciphers = (sum(10**p * (n % 10) for p in set(digits)) or 10**4 for n in range(1, 11))
            rows = {cipher: exercise.givens_for(cipher) for cipher in ciphers}
        tries = max(_MOST_WORK // (len(rows) * (compiled.cost + 50)), 1)
        whole = [_completed(exercise, row, number, tries)[0] for number, row in rows.items()]
        return replace(exercise, rows=whole, row_numbers=list(rows))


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
    if compiled.variant_tables[_MOST_TABLES:]:
        refusal = _("There may be {limit} tables of variants at most.", limit=_MOST_TABLES)
        raise TextError(refusal, compiled.variant_tables[_MOST_TABLES].line)
    tables = [_read_table(table, compiled) for table in compiled.variant_tables]
    written = Written(compiled, tables, list(compiled.warnings))
    if not tables:
        written.warnings.extend(_try_drawing(written))
        return written
    line, rows = compiled.variant_tables[0].line, max(map(len, tables))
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


def _read_table(table: VariantTable, compiled: Compiled) -> dict[int, Values]:
    rows = [list(row) for row in table.rows]
    # A table for a digit of the cipher has a variant 0, which is read as the tenth.
    for row in rows[1:]:
        row[0] = "10" if row[0] == "0" else row[0]
    if rows and sum(cell.isdigit() for cell in rows[0]) > len(rows[0]) / 2:
        rows[0] = ["10" if cell == "0" else cell for cell in rows[0]]
    if rows and rows[0] and re.search(r"(?i)цифр|шифр|digit|cipher", rows[0][0]):
        rows[0][0] = "№"
    sheet = Sheet(list(enumerate(rows, start=table.line + 1)))
    inputs = list(compiled.calculator.own_inputs.values())
    try:
        variants = read_variant_table(
            sheet, inputs, [ENGLISH], compiled.symbols, "en" if compiled.language == "en" else "ru"
        )
    except JointsError as error:
        raise TextError(error.message, table.line) from None
    return dict(variants)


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
    supplied = {name for table in written.tables for name in next(iter(table.values()))}
    for name, draw in task.drawn.items():
        if is_changed and callable(draw) and name not in supplied:
            givens.pop(name, None)
    return exercise.pose(_completed(exercise, {**givens, **values}, 0)[0])
