"""Gives students their variants. Drawing takes seconds, so it is done outside any transaction."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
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
from coursework.services.excusing import excuse_newcomers
from coursework.services.issuing import COLUMNS, Row, put_paper
from coursework.services.locking import lock
from coursework.tasks.generator import variant_to_issue


def students_of(assignment: Assignment) -> list[Student]:
    return list(
        Student.objects.filter(group__assignments=assignment, is_withdrawn=False).order_by(
            "group", "number"
        )
    )


def draw_variants(
    part: Part, students: Iterable[Student], dealt: Iterable[Variant] = (), *, strictly: bool = True
) -> list[Variant]:
    """Unsaved, for those who have none among `dealt`: their row of the table, or a new one."""
    dealt = list(dealt)
    served = {variant.student_id for variant in dealt}
    groups: dict[int, list[Paper]] = defaultdict(list)
    waiting = [student for student in students if student.pk not in served]
    for variant in dealt if waiting else ():
        groups[variant.student.group_id].append(variant.paper)
    drawn = []
    # Many students get the same row of a table, and it need be written down only once.
    issued: dict[int, Variant] = {}
    for student in waiting:
        number = student.variant_number or student.number
        variant = Variant(part=part, student=student, number=number)
        try:
            variant.number, paper = draw_paper(part, number, groups[student.group_id], Random())
            if twin := issued.get(id(paper)):
                _copy_paper(twin, variant)
            else:
                issued[id(paper)] = put_paper(variant, paper)
        except JointsError:
            if strictly:
                raise
            paper = _put_any_paper(variant, dealt)
        groups[student.group_id].append(paper)
        drawn.append(variant)
    return drawn


def draw_paper(
    part: Part, number: int, group: Sequence[Paper], chance: Random
) -> tuple[int, Paper]:
    """For this number in a register: the variant's own number, and a paper unlike the group's."""
    if part.is_quiz:
        return number, Quiz.shuffled(part.questions, part.question_count, chance)
    if part.exercise.rows:
        return part.exercise.row_for(number)
    others = [paper for paper in group if isinstance(paper, Problem) and not paper.is_outdated]
    return number, variant_to_issue(part.exercise, chance, part.rules.tolerance, others)


def _put_any_paper(variant: Variant, dealt: list[Variant]) -> Paper:
    """For a latecomer, a variant like someone else's is better than none."""
    if not dealt:
        # The tolerance may have been widened since the task was checked.
        paper = variant_to_issue(variant.part.exercise, Random(), tolerance=0.005)
        return put_paper(variant, paper).paper
    other = Random().choice(dealt)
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
        dealt = list(part.variants.select_related("student").defer("solution").order_by("pk"))
        aside = part.set_aside.filter(student__in=students).select_related("student")
        returned = [_copy_as(Variant, row) for row in aside]
        drawn += returned + draw_variants(part, students, dealt + returned, strictly=strictly)
    return drawn


def _copy_as(model: type[Row], row: Variant | SetAsideVariant) -> Row:
    columns = {name: getattr(row, name) for name in ("part", "student", "number", *COLUMNS)}
    return model(**columns)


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
