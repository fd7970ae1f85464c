"""Puts the compiled lines together as the same Calculator and Task that Python declares."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from calculators.authoring import names
from calculators.authoring.errors import Cure, Line, TextError, at
from calculators.authoring.figures import Figures
from calculators.authoring.givens import Givens, env_from
from calculators.authoring.handbook import handbook_tables
from calculators.authoring.keywords import language_of, word
from calculators.authoring.lines import shape_of
from calculators.authoring.prose import paragraph, prose
from calculators.authoring.scope import Scope
from calculators.authoring.sections import PROSE, Sections, split
from calculators.authoring.steps import Steps
from calculators.authoring.tables import DataTable, read_table
from calculators.engine.errors import JointsError
from calculators.engine.inputs import Choice, Number, Section
from calculators.engine.task import Draw, Task
from calculators.engine.text import Text, joined
from calculators.engine.text import message as _
from calculators.engine.worksheet import Worksheet
from calculators.figures.drawing import Drawing, Picture
from calculators.figures.placing import SOLUTION, STATEMENT, Figure
from calculators.joints.definition import Calculator

# Finding another unknown solves a text dozens of times.
_MOST_WORK_TO_TURN = 2000
_HEADINGS = {
    "aim": _("Aim"),
    "theory": _("Theory"),
    "example": _("Example"),
    "questions": _("Questions"),
}


class VariantTable(NamedTuple):
    line: int
    rows: list[list[str]]


@dataclass(frozen=True)
class Compiled:
    calculator: Calculator
    task: Task
    language: str
    variant_tables: Sequence[VariantTable]
    questions: Sequence[str]
    # The files that the text asks for.
    pictures: Sequence[str]
    warnings: Sequence[tuple[int, Text]]
    # By stored name: each symbol as it was written, and the line of each given and step.
    symbols: Mapping[str, str]
    lines: Mapping[str, int]
    # Roughly how many operations one solution takes.
    cost: int


def compile_text(
    text: str, *, slug: str = "own", pictures: Mapping[str, Picture] | None = None
) -> Compiled:
    try:
        return _compiled(text, slug, pictures or {})
    except TextError as error:
        cures = {c.label: c for c in reversed(error.cures) if _mends(text, error.line, c)}
        error.cures = [cure for cure in error.cures if cures.get(cure.label) is cure]
        raise


def _mends(text: str, line: int, cure: Cure) -> bool:
    lines = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
    if " ".join(lines[line - 1].split()) == cure.line:
        return False
    try:
        _compiled("\n".join([*lines[: line - 1], cure.line, *lines[line:]]), "", {})
    except TextError as error:
        return error.line != line
    return True


def _compiled(text: str, slug: str, pictures: Mapping[str, Picture]) -> Compiled:
    sections, language = split(text), language_of(text)
    scope = Scope(language, [], later=_definitions(sections))
    _read_tables(sections, scope)
    givens = Givens(scope, sections.blocks.get("variants", []))
    for line in sections.lines("given"):
        givens.read(line)
    known_at_first, steps = list(scope.known.values()), Steps(scope)
    for line in sections.lines("solution"):
        steps.read(line)
    if not steps.asked:
        steps.asked = [name for name in steps.lines if name in scope.known][-1:]
    if not steps.asked:
        last = (sections.lines("solution") or sections.lines("given") or [sections.title])[-1]
        refusal = _("The problem needs a section “{heading}:” with at least one formula.")
        raise TextError(refusal.fill(heading=word("solution", language)), last.number)

    def method(sheet: Worksheet) -> None:
        sheet.stops_at_once = False
        env = env_from(known_at_first, sheet.values)
        for action in steps.actions:
            action(sheet, env)
        if not steps.has_conclusion and sheet.checks:
            holds = all(check.value for check in sheet.checks)
            sheet.conclude(
                _("All conditions are met.") if holds else _("Not all conditions are met.")
            )

    title = prose(sections.title.text[:200])
    figures = Figures(title, [line for _kind, line in sections.figures], pictures)
    with_figures = dict(sections.figures)
    headed = [kind for kind in PROSE if sections.lines(kind) or kind in with_figures]
    wanted = figures.wanted(scope, _values(givens))
    task = Task(
        slug=slug,
        title=title,
        statement=_statement(sections, givens),
        fixed=givens.fixed,
        drawn=givens.drawn,
        chosen=givens.chosen,
        asked=steps.asked,
        tables=[table.shown for table in scope.used_tables],
        sections=[
            (_HEADINGS[kind], [prose(line.text) for line in sections.lines(kind)])
            for kind in headed
        ],
        is_authored=True,
    )
    findable = [x.name for x in givens.inputs if isinstance(x, Number) and not x.left_to]
    calculator = Calculator(
        slug=slug,
        title=title,
        summary=joined(""),
        sections=[Section(_("Given"), givens.inputs)],
        example=givens.fixed,
        method=method,
        sketch=lambda _values: Drawing(0, 0, title),
        figures=[
            Figure(*_place(kind, line, sections, headed, steps), partial(figures.draw, line))
            for kind, line in sections.figures
        ],
        tasks=[task],
        unknowns=findable if steps.has_checks and steps.cost < _MOST_WORK_TO_TURN else (),
        weights=steps.weights,
    )
    return Compiled(
        calculator,
        task,
        language,
        [VariantTable(b.heading.number, b.rows) for b in sections.blocks.get("variants", ())],
        [line.text for line in sections.lines("questions")],
        list(dict.fromkeys(file for _line, file in wanted)),
        [
            (line, _("There is no picture “{name}”.", name=file))
            for line, file in wanted
            if figures.find(file) is None
        ]
        + steps.warnings,
        {stored: name.written for stored, name in scope.known.items()},
        {**{stored: name.line for stored, name in scope.known.items()}, **steps.lines},
        givens.cost + steps.cost,
    )


def _place(
    kind: str, figure: Line, sections: Sections, headed: list[str], steps: Steps
) -> tuple[str | int, Collection[str | int] | None]:
    if kind == "solution":
        return SOLUTION, [name for name, line in steps.lines.items() if line < figure.number]
    if kind and kind not in PROSE:
        return STATEMENT, None
    lines = sections.lines(kind) if kind else sections.statement
    above = range(sum(line.number < figure.number for line in lines))
    return headed.index(kind) if kind else STATEMENT, above


def _definitions(sections: Sections) -> dict[str, int]:
    defined: dict[str, int] = {}
    for line in (*sections.lines("given"), *sections.lines("solution")):
        with suppress(JointsError):
            defined.setdefault(names.stored(shape_of(line.text).symbol), line.number)
    return defined


def _read_tables(sections: Sections, scope: Scope) -> None:
    own: list[DataTable] = []
    for block in sections.blocks.get("table", ()):
        named = [table for table in handbook_tables() if table.is_called(block.name)]
        if named and not block.lines:
            scope.use(named[0])
            continue
        if block.name and any(table.is_called(block.name) for table in own):
            refusal = _("There is a table of this name already.")
            raise TextError(refusal, block.heading.number)
        own.append(read_table(block))
        scope.use(own[-1])
    scope.tables = [*own, *handbook_tables()]


def _values(givens: Givens) -> dict[str, Draw]:
    values: dict[str, Draw] = {}
    for asked in givens.inputs:
        draw = givens.drawn.get(asked.name, ())
        values[asked.name] = () if callable(draw) else draw
        if isinstance(asked, Choice):
            values[asked.name] = tuple(asked.options)
        elif asked.name in givens.fixed:
            values[asked.name] = (givens.fixed[asked.name],)
    return values


def _statement(sections: Sections, givens: Givens) -> list[Text]:
    paragraphs, stated = [], {asked.name for asked in givens.inputs}
    for line in sections.statement:
        with at(line):
            paragraphs.append(paragraph(line.text, givens.scope, stated, givens.chosen))
    return paragraphs
