"""The sheet that a student is handed: the brief, the problem, and room to solve it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from calculators.engine.tables import HandbookTable, Table
from calculators.engine.text import Shown, joined
from calculators.engine.text import message as _
from calculators.engine.units import PERCENT
from calculators.figures.drawing import Drawing
from calculators.figures.placing import Passage
from calculators.handbook.topics import all_topics
from calculators.reports.blocks import (
    Beside,
    Blank,
    Block,
    Figure,
    Grid,
    Heading,
    Paragraph,
    Signature,
    Title,
    blocks_of,
)
from calculators.reports.language import active_locale
from calculators.reports.printing import Document, Layout
from calculators.web.forms import Field
from coursework.marking.answers import needs_working
from coursework.marking.problem import Problem
from coursework.marking.questions import Kind
from coursework.marking.quiz import Quiz
from coursework.printing.holders import Handout, Holder
from coursework.printing.sheet_tables import folded, needed_rows, shares_of_page
from coursework.showing.answer_form import AnswerForm, Question
from coursework.showing.quiz_form import QuizItem, letter_of, quiz_items
from coursework.showing.work_page import form_for
from coursework.tasks.brief import Brief
from coursework.tasks.exercise import Page

# In millimetres.
_ROOM_TO_SUBSTITUTE, _LEAST_ROOM, _ROOM_OF_A_PAGE = 13, 7, 80
_ROOM_TO_CONCLUDE, _ROOM_FOR_WORDS, _ROOM_FOR_AN_ESSAY = 14, 9, 35
_ROOM_OF_A_ROW = 3
_FIGURE_SHARE = 0.4
_SIGNATURE = Signature([(_("Mark"), ""), (_("Date"), ""), (_("Instructor’s signature"), "")])


@dataclass(frozen=True)
class TaskSheet:
    handout: Handout
    problem: Problem
    with_tables: bool
    # Of several sheets, the first opens with the brief and the last closes with it.
    opening: Brief | None = None
    closing: Brief | None = None

    @cached_property
    def page(self) -> Page:
        return self.handout.part.page(self.problem)

    @property
    def statement(self) -> Passage:
        return self.page.statement

    @property
    def sketch(self) -> Drawing:
        return self.page.sketch

    @cached_property
    def form(self) -> AnswerForm:
        return form_for(self.handout.part, self.problem, {})

    @cached_property
    def tables(self) -> list[Table]:
        tables = self.page.tables if self.with_tables else ()
        return [_with_its_note(needed_rows(table, self.problem), table) for table in tables]

    def blocks(self, layout: Layout) -> list[Block]:
        blocks = _opening(self.handout, self.opening, layout)
        blocks += [Heading(_("Task"))] * (len(blocks) > 1)
        blocks += _round_its_figure([*self.statement, self.sketch], layout)
        for heading, passage in self.page.sections:
            blocks += [Heading(heading), *blocks_of(passage)]
        blocks += _grids(self.tables, layout)
        if coefficients := [_coefficient(field) for field in self.form.coefficients]:
            blocks.append(Heading(_("Choose the coefficients")))
            blocks += _in_pairs(coefficients) if layout.style == "plain" else coefficients
        blocks += [Heading(_("Your results")), *self._demand(), *self._steps(layout)]
        return with_numbers([*blocks, *_closing(self.closing)])

    def _demand(self) -> list[Block]:
        steps, required = self.problem.solve().steps, self.handout.part.rules.required
        if not any(needs_working(steps[name], required) for name in self.problem.asked):
            return []
        return [Paragraph(_("Working is required: write each formula with your numbers put in."))]

    def _steps(self, layout: Layout) -> Iterator[Blank]:
        questions = self.form.questions
        calculated = sum(question.field.takes_working for question in questions)
        room = _ROOM_TO_SUBSTITUTE
        if layout.style == "plain" and not (self.closing and self.closing.wants_conclusion):
            # It may yet fit on one page.
            rows = sum(len(folded(table, layout.style).rows) for table in self.tables)
            spare = _ROOM_OF_A_PAGE - _ROOM_OF_A_ROW * rows
            room = max(_LEAST_ROOM, min(room, spare // max(calculated, 1)))
        for question in questions:
            field = question.field
            is_worked = field.takes_working or question.formula
            yield Blank(_label(question), room if is_worked else 0, question.formula, _box(field))


def _label(question: Question) -> Shown:
    field = question.field
    parts: list[Shown] = [f"{question.number}. ", field.label]
    if field.options:
        parts += [": ", joined(" / ", *(label for _value, label in field.options[1:]))]
    if question.worth:
        share = PERCENT.amount(float(question.worth))
        parts += [" (", _("{share} of the task", share=share), ")"]
    return joined("", *parts)


def _box(field: Field) -> tuple[Shown, Shown]:
    return field.symbol or "", field.unit or ""


def _coefficient(field: Field) -> Block:
    return Blank(joined("\n", field.label, field.hint or ""), 0, box=_box(field))


def _in_pairs(blocks: Sequence[Block]) -> list[Block]:
    if len(blocks) == 1:
        return list(blocks)
    starts = range(0, len(blocks), 2)
    return [Beside([(0.5, blocks[n : n + 1]), (0.5, blocks[n + 1 : n + 2])]) for n in starts]


def edition_of(handout: Handout) -> Shown:
    variant = _(
        "Variant {label} · {code} (the letters match this sheet to the instructor’s key).",
        label=handout.label,
        code=handout.code,
    )
    return joined(" ", variant, handout.origin) if handout.origin else variant


def purpose_of(brief: Brief) -> list[Block]:
    said = ((_("Topic"), brief.topic), (_("Aim"), brief.aim))
    return [Paragraph(joined(": ", label, text)) for label, text in said if text]


def _opening(handout: Handout, brief: Brief | None, layout: Layout) -> list[Block]:
    brief = brief or Brief()
    title = brief.heading or handout.part.title
    if brief.heading and not brief.topic:
        title = joined(". ", title, handout.part.title)
    blocks = [Title(title, edition_of(handout)), *purpose_of(brief)]
    theory = list(brief.theory)
    if not theory and (topic := all_topics().get(brief.handbook)):
        theory = [_("Read the page “{title}” of the handbook on the site.", title=topic.title)]
    return [*blocks, Heading(_("Theory")), *_round_its_figure(theory, layout)] if theory else blocks


def _closing(brief: Brief | None) -> list[Block]:
    if brief is None:
        return []
    blocks: list[Block] = []
    if brief.wants_conclusion:
        prompt = _("Say in your own words what you found, and what follows from it.")
        blocks += [Heading(_("Conclusion")), Blank(prompt, _ROOM_TO_CONCLUDE)]
    if brief.questions:
        blocks.append(Heading(_("Questions to answer in words")))
        for number, question in enumerate(brief.questions.values(), start=1):
            blocks.append(Blank(joined(". ", str(number), question), _ROOM_FOR_WORDS))
    return [*blocks, _SIGNATURE]


def _round_its_figure(passage: Passage, layout: Layout) -> list[Block]:
    """One of our drawings stands beside the text. An uploaded picture may need the whole width."""
    shown = [x for x in passage if not isinstance(x, Drawing) or x.height]
    drawings = [x for x in shown if isinstance(x, Drawing)]
    words = [x for x in shown if not isinstance(x, Drawing)]
    is_short = sum(len(active_locale().plain(x)) for x in words) < 1500
    if layout.style != "plain" or len(drawings) != 1 or drawings[0].pictures or not is_short:
        return blocks_of(shown)
    return [Beside([(1 - _FIGURE_SHARE, blocks_of(words)), (_FIGURE_SHARE, blocks_of(drawings))])]


def _with_its_note(table: Table, whole: Table) -> Table:
    note = whole.note if isinstance(whole, HandbookTable) else None
    return Table(
        joined(". ", table.title, note) if note else table.title, table.columns, table.rows
    )


def _grids(tables: Sequence[Table], layout: Layout) -> list[Block]:
    """Two that are narrow stand abreast."""
    blocks: list[Block] = []
    waiting = [folded(table, layout.style) for table in tables]
    while waiting:
        pair = waiting[:2]
        columns = [shares_of_page(table, layout.style) for table in pair]
        shares = list(map(sum, columns))
        if layout.style == "plain" and len(pair) == 2 and sum(shares) < 0.97:
            widths = [share + (1 - sum(shares)) / 2 for share in shares]
            grids = [[Grid(table, is_reference=True)] for table in pair]
            blocks.append(Beside(list(zip(widths, grids, strict=True))))
            del waiting[:2]
        else:
            # Left to itself, a wide table would spread its headings and wrap its rows.
            is_wide = 0.7 < shares[0] <= 1
            blocks.append(Grid(waiting.pop(0), columns[0] * is_wide, is_reference=True))
    return blocks


def with_numbers(blocks: Sequence[Block]) -> list[Block]:
    """A sheet's figures and tables are spoken of in class, so they have numbers in any style."""
    counts: Counter[type] = Counter()

    def with_number(block: Block) -> Block:
        if isinstance(block, Beside):
            return Beside([(share, [*map(with_number, each)]) for share, each in block.columns])
        if not isinstance(block, Figure | Grid):
            return block
        counts[type(block)] += 1
        return replace(block, number=str(counts[type(block)]))

    return list(map(with_number, blocks))


@dataclass(frozen=True)
class QuizSheet:
    handout: Handout
    quiz: Quiz
    shows_key: bool
    opening: Brief | None = None
    closing: Brief | None = None

    @property
    def questions(self) -> list[tuple[QuizItem, list[tuple[str, Shown]]]]:
        return [
            (item, [(letter_of(place), option) for place, option in item.posed.options.items()])
            for item in quiz_items(self.quiz, {}, {}, shows_key=self.shows_key)
        ]

    def blocks(self, layout: Layout) -> list[Block]:
        blocks = _opening(self.handout, self.opening, layout)
        for number, (item, options) in enumerate(self.questions, start=1):
            # A column of its own keeps a question on one page.
            blocks.append(Beside([(1, list(self._question(number, item, options)))]))
        return with_numbers([*blocks, *_closing(self.closing)])

    def _question(
        self, number: int, item: QuizItem, options: Sequence[tuple[str, Shown]]
    ) -> Iterator[Block]:
        kind, asks = item.question.kind, joined(". ", str(number), item.question.text)
        yield Paragraph(
            joined(" ", asks, _("Choose all that are right.")) if kind is Kind.MULTIPLE else asks
        )
        if sketch := item.sketch:
            yield Figure(sketch, sketch.title)
        yield from (Paragraph(joined(") ", letter, option)) for letter, option in options)
        if self.shows_key:
            if item.key:
                yield Paragraph(joined(": ", _("Answer"), joined("; ", *item.key)), "warning")
            if item.explanation:
                yield Paragraph(item.explanation, "remark")
        elif kind is Kind.FREE:
            yield Blank("", _ROOM_FOR_AN_ESSAY)
        else:
            prompts = [prompt for prompt, _chosen in item.pairs] or [_("Answer")]
            yield from (Signature([(prompt, "")]) for prompt in prompts)


def task_sheet(
    holder: Holder, *, with_tables: bool = True, gives_coefficients: bool = False
) -> Document:
    def section(handout: Handout) -> TaskSheet | QuizSheet:
        paper = handout.paper
        if isinstance(paper, Quiz):
            return QuizSheet(handout, paper, shows_key=False)
        return TaskSheet(
            handout, paper.with_usual_choices() if gives_coefficients else paper, with_tables
        )

    sections = [section(handout) for handout in holder.handouts]
    assignment = holder.assignment
    # The brief goes with the problems, unless the assignment has none.
    places = [n for n, each in enumerate(sections) if isinstance(each, TaskSheet)]
    is_briefed = places or all(part.is_quiz for part in assignment.parts.all())
    brief = assignment.brief if is_briefed else Brief()
    first, last = (places[0], places[-1]) if places else (0, -1)
    sections[first] = replace(sections[first], opening=brief)
    sections[last] = replace(sections[last], closing=brief)
    return holder.document(_("Task sheet"), sections)
