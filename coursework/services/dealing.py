"""Gives students their variants. Drawing takes seconds, so it is done outside any transaction."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import partial
from random import Random

from django.db import transaction
from django.db.models import F
from django.utils import timezone

from calculators.engine.errors import JointsError
from coursework.grading.records import load_records
from coursework.marking.papers import Paper
from coursework.marking.problem import Problem
from coursework.marking.quiz import Quiz
from coursework.models import Assignment, Extension, Group, Part, SetAsideVariant, Student, Variant
from coursework.services.dealer import Dealer, own_row, too_few_numbers
from coursework.services.excusing import excuse_newcomers
from coursework.services.issuing import COLUMNS, Row, put_paper
from coursework.services.locking import lock
from coursework.services.numbers_met import Seat, note_unsaved
from coursework.tasks.generator import NoVariant, variant_to_issue


def students_of(assignment: Assignment) -> list[Student]:
    return list(
        Student.objects.filter(group__assignments=assignment, is_withdrawn=False)
        .select_related("user")
        .order_by("group", "number")
    )


def draw_variants(
    part: Part, students: Iterable[Student], dealt: Iterable[Variant] = (), *, strictly: bool = True
) -> list[Variant]:
    """Unsaved, for those who have none among `dealt`: their row of the table, or a new one.

    A draft may hold repeats, so that its instructor can get to its page and mend it.
    """
    dealt = list(dealt)
    served = {variant.student_id for variant in dealt}
    waiting = {student: Seat.of(student) for student in students if student.pk not in served}
    dealer = Dealer(part, list(waiting.values()))
    for variant in dealt if waiting else ():
        dealer.note(Seat.of(variant.student), variant)
    drawn: list[Variant] = []
    # Many students get the same row of a table, and it need be written down only once.
    issued: dict[int, Variant] = {}
    for student, seat in waiting.items():
        variant = Variant(part=part, student=student, number=seat.number)
        try:
            variant.number, paper = dealer.deal(seat)
            variant.naming = dealer.naming(seat, variant.number, paper)
            if twin := issued.get(id(paper)):
                _copy_paper(twin, variant)
            else:
                issued[id(paper)] = put_paper(variant, paper)
        except JointsError:
            if strictly:
                raise
            variant.naming = {}
            paper = _put_any_paper(variant, dealt or drawn, dealer)
        if strictly and not part.assignment.is_draft and dealer.flaws(seat, paper).is_repeat:
            raise NoVariant(too_few_numbers(part))
        dealer.note(seat, paper)
        drawn.append(variant)
    note_unsaved(part, drawn)
    return drawn


def draw_paper(
    part: Part, number: int, group: Sequence[Paper], chance: Random
) -> tuple[int, Paper]:
    """For this number in a register: the variant's own number, and a paper unlike the group's.

    A sample: unlike `Dealer`, it takes no notice of the rest of the course.
    """
    if part.is_quiz:
        return number, Quiz.shuffled(part.questions, part.question_count, chance)
    if part.exercise.rows:
        return own_row(part, Seat(number)) or next(iter(part.exercise.numbered_table.items()))
    others = [paper for paper in group if isinstance(paper, Problem) and not paper.is_outdated]
    return number, variant_to_issue(part.exercise, chance, part.rules.tolerance, others)


def _put_any_paper(variant: Variant, dealt: list[Variant], dealer: Dealer) -> Paper:
    """For a latecomer, a variant like someone else's is better than none."""
    seat, shuffled = Seat.of(variant.student), Random().sample(dealt, len(dealt))
    other = min(shuffled, key=lambda other: dealer.flaws(seat, other), default=None)
    if other is None or dealer.flaws(seat, other).is_repeat:
        # The tolerance may have been widened since the task was checked.
        draw = partial(variant_to_issue, variant.part.exercise, Random(), tolerance=0.005)
        with suppress(NoVariant):
            paper = draw(suits=lambda problem: not dealer.flaws(seat, problem).is_repeat)
            return put_paper(variant, paper).paper
        if other is None:
            return put_paper(variant, draw()).paper
    _copy_paper(other, variant)
    return other.paper


def _copy_paper(source: Variant, target: Variant) -> None:
    for column in COLUMNS:
        setattr(target, column, getattr(source, column))


def draw_missing(
    assignment: Assignment, students: Sequence[Student], *, strictly: bool
) -> list[Variant]:
    """Unsaved. One who has had a variant of it before gets that one back."""
    drawn = []
    for part in assignment.parts.all():
        dealt = list(part.variants.select_related("student__user").defer("solution").order_by("pk"))
        aside = part.set_aside.filter(student__in=students).select_related("student__user")
        returned = [_copy_as(Variant, row) for row in aside]
        drawn += returned + draw_variants(part, students, dealt + returned, strictly=strictly)
    return drawn


def _copy_as(model: type[Row], row: Variant | SetAsideVariant) -> Row:
    names = ("part", "student", "number", "naming", *COLUMNS)
    return model(**{name: getattr(row, name) for name in names})


@transaction.atomic
def store_drawn(variants: Sequence[Variant]) -> None:
    # Whoever got there first stands.
    Variant.objects.bulk_create(variants, ignore_conflicts=True)
    parts = {variant.part_id for variant in variants}
    SetAsideVariant.objects.filter(part__in=parts, part__variants__student=F("student")).delete()


def deal_missing(*, assignment: Assignment, strictly: bool) -> None:
    """It changes no total: what has closed before a student gets it is not held against them."""
    students = students_of(assignment)
    drawn = draw_missing(assignment, students, strictly=strictly)
    is_being_published = strictly and assignment.is_draft
    newcomers = students if is_being_published else {variant.student for variant in drawn}
    if newcomers:
        with transaction.atomic():
            store_drawn(drawn)
            if is_being_published or not assignment.is_draft:
                excuse_newcomers(assignment, newcomers)


def deal_to_newcomers(*, groups: Iterable[Group]) -> None:
    for assignment in Assignment.objects.filter(groups__in=list(groups)).distinct():
        deal_missing(assignment=assignment, strictly=False)


def deal_what_is_owed(*, students: Iterable[Student]) -> None:
    for student in students:
        owed = Part.objects.filter(assignment__groups=student.group_id).exclude(
            variants__student=student
        )
        if not student.is_withdrawn and owed.exists():
            deal_to_newcomers(groups=[student.group])


@transaction.atomic
def take_back_untouched(
    *, assignment: Assignment, students: Iterable[Student] | None = None, keep_marks: bool = False
) -> None:
    """From those who are in none of its groups any more and have nothing in it."""
    outsiders = Student.objects.filter(variants__part__assignment=assignment).exclude(
        group__assignments=assignment
    )
    if students is not None:
        outsiders = outsiders.filter(pk__in=[student.pk for student in students])
    lock(Variant.objects.filter(part__assignment=assignment, student__in=outsiders))
    for record in load_records([assignment], list(outsiders.distinct())):
        variants = [task.variant for task in record.tasks]
        was_marked = assignment.mark_changes.filter(variant__in=variants).exists()
        has_closed = not assignment.is_draft and record.terms.is_over_at(timezone.now())
        if record.is_engaged or was_marked or (keep_marks and has_closed):
            continue
        if not assignment.is_draft:
            SetAsideVariant.objects.bulk_create(_copy_as(SetAsideVariant, v) for v in variants)
        theirs = assignment.extensions.filter(student=record.student)
        theirs.exclude(excuse=Extension.Excuse.INSTRUCTOR).delete()
        Variant.objects.filter(pk__in=[variant.pk for variant in variants]).delete()
