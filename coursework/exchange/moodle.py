"""A task's variants as Moodle XML: one Cloze question for each, in a category of their own."""

import base64
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from html import escape
from itertools import product
from xml.etree import ElementTree

from calculators.engine.inputs import Value
from calculators.engine.numbers import canonical, significant
from calculators.engine.solution import Check, Named, Numeric, Step
from calculators.engine.tables import HandbookTable, Table
from calculators.engine.text import Locale, Shown, joined
from calculators.engine.text import message as _
from calculators.engine.typed import visible
from calculators.engine.units import COUNT
from calculators.figures.drawing import Drawing
from calculators.figures.markup import to_markup
from calculators.figures.placing import Passage
from calculators.figures.svg import to_svg
from calculators.reports.worked import StepWriter
from coursework.marking.answers import exact_answers, show_answer, show_key
from coursework.marking.problem import Problem
from coursework.tasks.exercise import Exercise

_TO_CYRILLIC = str.maketrans("MH", "МН")


def to_moodle_xml(
    exercise: Exercise,
    variants: Iterable[tuple[str, Problem]],
    category: Sequence[str],
    tolerance: float,
    locale: Locale,
    weights: Mapping[str, float] | None = None,
    *,
    shows_formulas: bool = False,
) -> bytes:
    """`weights` are the instructor's, which go over each problem's own."""
    quiz = ElementTree.Element("quiz")
    # In a category's path, a slash of its own is doubled.
    path = "/".join(visible(name).strip("/").replace("/", "//") for name in category)
    _with_text(
        ElementTree.SubElement(quiz, "question", type="category"),
        "category",
        f"$course$/top/{path}",
    )
    for name, problem in variants:
        question = ElementTree.SubElement(quiz, "question", type="cloze")
        _with_text(question, "name", visible(name))
        problem = problem.with_usual_choices()
        page = exercise.page(problem)
        passage = [*page.statement, page.sketch] if page.sketch.height else page.statement
        weighed = {**problem.calculator.weights, **(weights or {})}
        fields = _body(exercise, problem, tolerance, weighed, locale, shows_formulas)
        html = (*_statement(passage, locale), *fields)
        body = _with_text(question, "questiontext", "".join(html), format="html")
        for file_name, drawing in _files(passage).values():
            file = ElementTree.SubElement(body, "file", name=file_name, path="/", encoding="base64")
            file.text = base64.b64encode(to_svg(drawing, locale).encode()).decode()
    ElementTree.indent(quiz)
    return bytes(ElementTree.tostring(quiz, "UTF-8", xml_declaration=True))


def _with_text(
    parent: ElementTree.Element, tag: str, text: str, **attributes: str
) -> ElementTree.Element:
    element = ElementTree.SubElement(parent, tag, attributes)
    ElementTree.SubElement(element, "text").text = text
    return element


def _html(shown: Shown, locale: Locale) -> str:
    # A brace in someone's wording must not open an answer field.
    return re.sub("[\x00-\x1f]", " ", to_markup(shown, locale)).replace("{", "&#123;")


def _files(passage: Passage) -> dict[int, tuple[str, Drawing]]:
    """Each drawing and the name of its file, by its place."""
    drawings = [(place, x) for place, x in enumerate(passage) if isinstance(x, Drawing)]
    return {place: (f"sketch{n or ''}.svg", x) for n, (place, x) in enumerate(drawings)}


def _statement(passage: Passage, locale: Locale) -> Iterator[str]:
    files = _files(passage)
    for place, item in enumerate(passage):
        if isinstance(item, Drawing):
            source, title = f"@@PLUGINFILE@@/{files[place][0]}", _html(item.title, locale)
            yield f'<p><img src="{source}" alt="{title}" width="480"></p>'
        else:
            yield f"<p>{_html(item, locale)}</p>"


def _body(
    exercise: Exercise,
    problem: Problem,
    tolerance: float,
    weights: Mapping[str, float],
    locale: Locale,
    shows_formulas: bool,
) -> Iterator[str]:
    for table in exercise.tables_for(problem):
        yield _table(table, locale)
        if isinstance(table, HandbookTable) and table.note:
            yield f"<p>{_html(table.note, locale)}</p>"
    keys = [problem.solve(reading) for reading in problem.readings]
    for name in problem.asked:
        step = keys[0].steps[name]
        field = _field([key.steps[name] for key in keys], step.tolerance or tolerance, locale)
        if weights:
            # Moodle's weights are whole numbers.
            scale = 1 if all(weight % 1 == 0 for weight in weights.values()) else 100
            field = f"{{{round(scale * weights.get(name, 1))}{field[2:]}"
        if step.admits:
            # Moodle cannot follow a student's choice, so it is made for them.
            yield f"<p>{_html(joined(': ', step.label, show_key(step, step.value)), locale)}</p>"
            continue
        caption, unit = (
            step.label,
            step.sizes.unit.label if isinstance(step, Named) and step.sizes.notation else "",
        )
        if isinstance(step, Numeric):
            caption, unit = joined(" ", step.label, step.quantity.symbol), step.quantity.unit.label
        if shows_formulas and (formula := StepWriter(locale).method(step)):
            lowered = re.sub(r"_([^\W_]+)", r"<sub>\1</sub>", _html(formula.text, locale))
            yield f"<p>{lowered}</p>"
        yield f"<p>{_html(caption, locale)}: {field} {_html(unit, locale)}</p>"


def _table(table: Table, locale: Locale) -> str:
    def row(tag: str, cells: Iterable[Shown]) -> str:
        return "<tr>" + "".join(f"<{tag}>{_html(cell, locale)}</{tag}>" for cell in cells) + "</tr>"

    rows = row("th", table.columns) + "".join(row("td", cells) for cells in table.rows)
    summary = f"<summary>{_html(table.title, locale)}</summary>"
    return f'<details>{summary}<table border="1" cellpadding="4">{rows}</table></details>'


def escaped(text: str) -> str:
    """For an answer or its feedback, where } ends the field, # starts feedback and ~ an answer."""
    return re.sub("([}#])", r"\\\1", escape(text, quote=False).replace("~", "∼"))


def _field(steps: Sequence[Step], tolerance: float, locale: Locale) -> str:
    """`steps` is one step under each reading of the statement; any of them is right."""
    step, values = steps[0], list(dict.fromkeys(s.value for s in steps))
    feedback = "#" + escaped(locale.plain(_("The key is {key}.", key=show_key(step, step.value))))
    listed: Sequence[Value] = (
        (True, False)
        if isinstance(step, Check)
        else step.sizes.listed
        if isinstance(step, Named)
        else ()
    )
    if listed:
        options = (
            "=" * (o in values) + escaped(locale.plain(show_answer(step, o))) for o in listed
        )
        return "{1:MULTICHOICE:" + "~".join(options) + "}"
    if isinstance(step.value, str):
        spellings = dict.fromkeys(
            s
            for value in values
            for s in _spellings(str(value), locale.plain(show_answer(step, value)))
        )
        return "{1:SHORTANSWER_C:" + "~".join(f"={escaped(text)}" for text in spellings) + "}"
    exact = dict.fromkeys(f"{canonical(x)}:0" for each in steps for x in exact_answers(each))
    numbers = exact or [_number(step, float(value), tolerance) for value in values]
    answers = (f"={number}{feedback}" for number in numbers)
    return "{1:NUMERICAL:" + "~".join(answers) + "}"


def _number(step: Step, value: float, tolerance: float) -> str:
    """With its tolerance, which in Moodle is absolute."""
    if not isinstance(step, Numeric) or step.quantity.unit is COUNT:
        return f"{canonical(value)}:0"
    allowance = max(tolerance * abs(value), step.quantity.unit.floor)
    return f"{canonical(significant(value, 6))}:{canonical(significant(allowance, 4))}"


def _spellings(stored: str, shown: str) -> Iterator[str]:
    """Moodle compares letter for letter, so the usual ways of typing a size are all listed."""
    for text, times, space in product((shown, stored), "×xх", (" ", "")):
        spelled = re.sub(r"×|(?<=[0-9])x(?=[0-9])", times, text).replace(" ", space)
        yield spelled
        yield spelled.translate(_TO_CYRILLIC)
        if "-" not in spelled:
            yield from (spelled.lower(), spelled.translate(_TO_CYRILLIC).lower())
