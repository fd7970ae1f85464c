"""The text of a student's report, as it stands now."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from calculators.engine.text import Shown, joined
from calculators.engine.text import message as _
from calculators.reports.blocks import Block, Figure, Heading, Paragraph, Source, blocks_of
from calculators.reports.printing import Imprint
from coursework.grading.records import Record
from coursework.marking.problem import Problem
from coursework.printing.holders import Handout, Holder
from coursework.reporting.calculation import NO_ANSWER, OwnCalculation, givens_table, stated_givens
from coursework.reporting.sources import CONCLUSION, Answers, answers_of, prompts_of

# Whole phrases, because the kind of work is declined in them.
_REPORTS = {
    "lab": _("Report on laboratory work"),
    "practical": _("Report on practical work"),
}


def cover_of(record: Record) -> tuple[Shown, Shown, Imprint]:
    """Its title, its kind and whose it is."""
    brief = record.assignment.brief
    handouts = [Handout.of(task, Answers.of(record, task).deal) for task in record.tasks]
    sheet = replace(Holder.of(record), handouts=handouts).document("", ())
    kind: Shown = brief.heading or _("Report")
    if brief.kind in _REPORTS:
        kind = _REPORTS[brief.kind]
        kind = _("{kind} No. {number}", kind=kind, number=brief.number) if brief.number else kind
    return brief.topic or sheet.title, kind, sheet.imprint


def report_blocks(record: Record, words: Mapping[str, str], *, has_files: bool) -> list[Block]:
    brief, every = record.assignment.brief, answers_of(record)
    problems = [answers for answers in every if isinstance(answers.deal.paper, Problem)]
    blocks: list[Block] = [Heading(_("Aim of the work")), Paragraph(brief.aim)] if brief.aim else []
    if brief.reading and problems:
        # A listed source must be referred to.
        numbers = "1" if len(brief.reading) == 1 else f"1–{len(brief.reading)}"
        blocks.append(Paragraph(_("The work follows the sources [{numbers}].", numbers=numbers)))
    for answers in problems:
        blocks += _problem(record, answers, is_alone=len(problems) == 1, has_files=has_files)

    questions = prompts_of(record.assignment)
    # Work that is all in photos has its conclusion and its answers there too.
    if words[CONCLUSION].strip() or (brief.wants_conclusion and not has_files):
        blocks += [Heading(questions[CONCLUSION]), *_written(words[CONCLUSION])]
    answered = [(text, words[name]) for name, text in questions.items() if name != CONCLUSION]
    for answers in every:
        typed = answers.typed_in("en")
        answered += [(text, typed.get(name, "")) for name, text in answers.free_questions.items()]
    if any(answer.strip() for _question, answer in answered) or (answered and not has_files):
        blocks.append(Heading(_("Answers to the questions")))
        for question, answer in answered:
            blocks += [Heading(question, 2), *_written(answer)]
    return [*blocks, *map(Source, brief.reading)]


def _written(text: str) -> list[Block]:
    paragraphs: list[Block] = [Paragraph(x.strip()) for x in text.splitlines() if x.strip()]
    return paragraphs or [Paragraph(NO_ANSWER, "remark")]


def _problem(
    record: Record, answers: Answers, *, is_alone: bool, has_files: bool
) -> Iterator[Block]:
    part, problem = answers.task.part, answers.deal.problem
    page, handout = part.page(problem), Handout.of(answers.task, answers.deal)
    givens = stated_givens(problem, page.statement)

    def heading(text: Shown) -> Heading:
        return Heading(text if is_alone else joined(". ", part.title, text))

    yield heading(_("Task and given data"))
    variant = _("Variant {label}.", label=handout.label)
    yield Paragraph(joined(" ", variant, handout.origin) if handout.origin else variant)
    yield from blocks_of(page.statement)
    yield from givens_table(problem, givens)
    if page.sketch.height:
        yield Figure(page.sketch, page.sketch.title)
    yield heading(_("Calculation"))
    if has_files and answers.blanks == len(answers.names):
        yield Paragraph(_("The calculation is written by hand, and is attached."))
        return
    shows_formulas = part.shows_formulas(problem) or record.terms.is_released
    typed = answers.typed_in("en")
    yield from OwnCalculation(problem, givens, typed, shows_formulas=shows_formulas).blocks()
