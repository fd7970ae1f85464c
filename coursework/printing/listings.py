"""A group on one list: the answer key and the mark sheet."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from calculators.engine.numbers import printed
from calculators.engine.solution import Check, Formula, Numeric, Step
from calculators.engine.text import Shown, joined
from calculators.engine.text import message as _
from calculators.reports.printing import Document
from coursework.grading.gradebook import cell_of
from coursework.marking.answers import show_key
from coursework.marking.problem import Problem
from coursework.marking.quiz import Quiz
from coursework.marking.scales import Scale, plain_mean
from coursework.models import Part
from coursework.printing.holders import Handout, Holder, course_imprint
from coursework.showing.answer_form import answer_fields
from coursework.showing.quiz_form import letter_of

# More would not fit across a sheet, so the rest go on in another table.
_ANSWERS_ACROSS = 8
_MARKS_ACROSS = 4

# Its heading and its width in millimetres; with 0 it shares what is left.
Column = tuple[Shown, int]


@dataclass(frozen=True)
class Listing:
    title: Shown
    columns: Sequence[Column]
    rows: Sequence[Sequence[Shown]]
    notes: Sequence[Shown] = ()
    # With one, the list ends in a line to sign.
    summary: Shown = ""
    template = "reports/listing.html"


def _document(holders: Sequence[Holder], kind: Shown, sections: Sequence[Listing]) -> Document:
    assignment, group = holders[0].assignment, holders[0].group
    imprint = replace(course_imprint(assignment), group=group, names_student=False)
    head: list[tuple[Shown, Shown]] = [(_("Discipline"), imprint.discipline)]
    head += [(_("Group"), group)] if group else []
    return Document(assignment.heading, kind, sections, imprint, head)


def answer_key(holders: Sequence[Holder]) -> Document:
    parts = holders[0].assignment.parts.all()
    return _document(holders, _("Answer key"), [s for part in parts for s in _key(part, holders)])


@dataclass(frozen=True)
class _Answer:
    heading: Shown
    value: Shown
    # For the legend above the table.
    meaning: Shown = ""
    is_coefficient: bool = False


def _key(part: Part, holders: Sequence[Holder]) -> Iterator[Listing]:
    held = [
        (holder, h, _answers(h)) for holder in holders for h in holder.handouts if h.part == part
    ]
    # Variants differ in their coefficients: one steel has a range to choose from, another has not.
    columns = {name: answer for _holder, _h, theirs in held for name, answer in theirs.items()}
    names = sorted(columns, key=lambda name: not columns[name].is_coefficient)
    notes: list[Shown] = []
    if part.is_quiz:
        notes = [
            _("Questions as numbered on each sheet. For matching, the letters run down the list.")
        ]
    elif any(answer.is_coefficient for answer in columns.values()):
        notes = [_("The answers are for the coefficients in their row. Others give other answers.")]
    named, tables = holders[0].student is not None, math.ceil(len(names) / _ANSWERS_ACROSS)
    for table in range(tables):
        shown = names[table * len(names) // tables : (table + 1) * len(names) // tables]
        student: Column = (_("Student"), 28 if len(shown) > 5 else 42)
        heads: list[Column] = [(_("No."), 6), *[student] * named, (_("Variant"), 16)]
        rows = [
            (
                holder.place,
                *[holder.name] * named,
                f"{handout.label} · {handout.code}",
                *(theirs[name].value if name in theirs else "—" for name in shown),
            )
            for holder, handout, theirs in held
        ]
        legend = [
            joined("\u00a0— ", a.heading, a.meaning)
            for name in shown
            if (a := columns[name]).meaning
        ]
        yield Listing(
            joined(": ", _("Answer key"), part.title),
            [
                *heads,
                *((columns[name].heading, 8 * columns[name].is_coefficient) for name in shown),
            ],
            rows,
            [*([joined("; ", *legend)] if legend else []), *notes],
        )


def _answers(handout: Handout) -> dict[str, _Answer]:
    paper, answers = handout.paper, {}
    if isinstance(paper, Quiz):
        for number, posed in enumerate(paper.posed.values(), start=1):
            letters = ", ".join(map(letter_of, posed.key))
            answers[str(number)] = _Answer(number, letters or _("free text"))
        return answers
    for name, field in answer_fields(paper, paper.solve()).items():
        meaning = joined(", ", field.label, field.unit) if field.unit else field.label
        if coefficient := paper.coefficients.get(name):
            answers[name] = _Answer(field.symbol, coefficient.default, meaning, is_coefficient=True)
        elif isinstance(step := paper.solve().steps[name], Check):
            meaning = _("{check} (+ holds, − fails)", check=meaning)
            answers[name] = _Answer(
                paper.asked.index(name) + 1, "+" if step.value else "−", meaning
            )
        else:
            answers[name] = _Answer(paper.asked.index(name) + 1, _answer(paper, name), meaning)
    return answers


def _answer(problem: Problem, name: str) -> Shown:
    """Under each reading of the statement, since any of them is right."""
    steps = (problem.solve(reading).steps[name] for reading in problem.readings)
    return joined(" / ", *dict.fromkeys(map(_without_unit, steps)))


def _without_unit(step: Step) -> Shown:
    if isinstance(step, Formula):
        return step.quantity.displayed
    return printed(float(step.value)) if isinstance(step, Numeric) else show_key(step, step.value)


def mark_sheet(holders: Sequence[Holder]) -> Document:
    holders = [holder.as_marked() for holder in holders]
    assignment = holders[0].assignment
    parts = list(assignment.parts.all())
    parts = parts if 1 < len(parts) <= _MARKS_ACROSS else []
    marks = [cell_of(holder.record).mark if holder.record else None for holder in holders]
    has_reports = any(holder.record and holder.record.report.accepted for holder in holders)
    grades = [None if mark is None else assignment.course.scale.grade(mark) for mark in marks]
    has_variants = not assignment.is_project
    rows = []
    for holder, mark, grade in zip(holders, marks, grades, strict=True):
        scores = {h.part: h.work.score for h in holder.handouts if h.work}
        is_open = holder.record and holder.record.awaits_marking
        total = joined("", _points(mark), " ?" if is_open else "")
        by_task = [_points(scores.get(part)) for part in parts]
        by_task += [_points(holder.record.report_score if holder.record else None)] * has_reports
        whose = (holder.place, holder.name, holder.variant)[: 2 + has_variants]
        rows.append((*whose, *by_task, total, grade or "", ""))
    columns: list[Column] = [
        (_("No."), 6),
        (_("Student"), 0),
        *[(_("Variant"), 13)] * has_variants,
        *((number, 9) for number in range(1, len(parts) + 1)),
        *[(_("Report"), 13)] * has_reports,
        (_("Mark, %"), 16),
        (_("Grade on the scale"), 20),
        (_("Signature"), 18),
    ]
    notes: list[Shown] = [assignment.heading]
    if parts:
        tasks = (joined(" — ", n, part.title) for n, part in enumerate(parts, start=1))
        notes.append(joined("; ", *tasks))
    if any(holder.record and holder.record.awaits_marking for holder in holders):
        notes.append(_("? — some work is still to be marked."))
    summary = _summary(marks, assignment.course.scale)
    listing = Listing(_("Mark sheet"), columns, rows, notes, summary)
    return _document(holders, _("Mark sheet"), [listing])


def _summary(marks: Sequence[Decimal | None], scale: Scale) -> Shown:
    facts = [joined(": ", _("Students"), len(marks))]
    if (mean := plain_mean(marks)) is not None:
        best_first = sorted((mark for mark in marks if mark is not None), reverse=True)
        counts = Counter(map(scale.grade, best_first)).items()
        facts.append(joined(": ", _("Mean"), float(mean)))
        facts.append(joined("; ", *(_("“{grade}”: {count}", grade=g, count=n) for g, n in counts)))
    return joined(". ", *facts)


def _points(mark: Decimal | None) -> Shown:
    return "" if mark is None else float(mark)
