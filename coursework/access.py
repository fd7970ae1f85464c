"""The only way a view gets an object. What is not yours does not exist: a 404."""

from collections.abc import Callable
from datetime import timedelta
from typing import TypeVar

from django.core.exceptions import PermissionDenied
from django.db.models import Prefetch, Q, QuerySet
from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404
from django.utils import timezone

from calculators.engine.inputs import Values
from coursework.grading.records import Record, TaskRecord, load_records, record_of
from coursework.models import (
    Assignment,
    Attachment,
    BriefFile,
    Course,
    Defence,
    Extension,
    Group,
    HandIn,
    OpenProblem,
    OwnProblem,
    OwnQuestion,
    Pack,
    Part,
    ProblemRevision,
    SiteOptions,
    Student,
    Variant,
)
from joints_site.accounts.models import User
from joints_site.prepared import Prepared

T = TypeVar("T")
# One that was answered on paper must not call for ever.
_DEFENCE_LASTS = timedelta(hours=3)


# What may be sent to an archived course. None of it changes a mark.
_OPEN_IN_ARCHIVE = {
    *("archive", "copy-course", "course-settings", "colleagues", "new-code", "packs", "pack-again")
}


class Archived(PermissionDenied):
    def __init__(self, course: Course) -> None:
        self.course = course


def _changeable(request: HttpRequest, found: T, course: Callable[[T], Course]) -> T:
    route = request.resolver_match and request.resolver_match.url_name
    if request.method == "POST" and route not in _OPEN_IN_ARCHIVE and course(found).is_archived:
        raise Archived(course(found))
    return found


def user_of(request: HttpRequest) -> User:
    if not isinstance(request.user, User):
        raise PermissionDenied
    return request.user


def instructor(request: HttpRequest) -> User:
    user = user_of(request)
    if not user.teaches:
        raise PermissionDenied
    return user


def taught_courses(request: HttpRequest) -> QuerySet[Course]:
    return Course.objects.filter(instructors=instructor(request))


def taught_course(request: HttpRequest, pk: int) -> Course:
    course = get_object_or_404(Course, pk=pk, instructors=user_of(request))
    return _changeable(request, course, lambda itself: itself)


def taught_group(request: HttpRequest, pk: int) -> Group:
    groups = Group.objects.select_related("course")
    return get_object_or_404(groups, pk=pk, course__instructors=user_of(request))


def taught_student(request: HttpRequest, pk: int) -> Student:
    """Never one who also teaches: their account is not another instructor's to change."""
    students = Student.objects.select_related("user", "group__course").filter(user__in=_learners())
    student = get_object_or_404(students, pk=pk, group__course__instructors=user_of(request))
    return _changeable(request, student, lambda found: found.group.course)


def register_of(group: Group) -> QuerySet[Student]:
    """Without any who also teach, whose sign-in codes are not another instructor's to see."""
    return group.students.filter(user__in=_learners()).select_related("user__sign_in_code")


def taught_assignment(request: HttpRequest, pk: int) -> Assignment:
    assignments = Assignment.objects.select_related("course").prefetch_related("parts")
    assignment = get_object_or_404(assignments, pk=pk, course__instructors=user_of(request))
    return _changeable(request, assignment, lambda found: found.course)


def visible_assignment(request: HttpRequest, pk: int) -> Assignment:
    """To its instructors and, once it has opened, to those who have a variant of it."""
    user = user_of(request)
    assignment = get_object_or_404(Assignment.objects.select_related("course"), pk=pk)
    is_out = not (assignment.is_draft or assignment.is_upcoming)
    theirs = Variant.objects.filter(part__assignment=assignment, student__user=user)
    if not (is_out and theirs.exists()) and not user.courses.filter(assignments=pk).exists():
        raise Http404
    return assignment


def visible_brief_file(request: HttpRequest, pk: int) -> BriefFile:
    stored = get_object_or_404(BriefFile, pk=pk)
    visible_assignment(request, stored.assignment_id)
    return stored


def taught_part(request: HttpRequest, pk: int) -> Part:
    parts = Part.objects.select_related("assignment__course")
    part = get_object_or_404(parts, pk=pk, assignment__course__instructors=user_of(request))
    return _changeable(request, part, lambda found: found.assignment.course)


def taught_pack(request: HttpRequest, pk: int) -> Pack:
    packs = Pack.objects.select_related("assignment__course")
    return get_object_or_404(packs, pk=pk, assignment__course__instructors=user_of(request))


def taught_defence(request: HttpRequest, pk: int) -> Defence:
    return get_object_or_404(Defence, pk=pk, part__assignment__course__instructors=user_of(request))


def taught_question(request: HttpRequest, pk: int) -> OwnQuestion:
    return get_object_or_404(OwnQuestion, pk=pk, course__instructors=user_of(request))


def taught_problems(request: HttpRequest) -> QuerySet[OwnProblem]:
    """Their own, their co-instructors', and those that their courses have used."""
    user = instructor(request)
    courses = user.courses.all()
    theirs = Q(author=user) | Q(author__courses__in=courses) | Q(courses__in=courses)
    reached = OwnProblem.objects.filter(theirs).values("pk")
    return OwnProblem.objects.filter(pk__in=reached, is_deleted=False)


def taught_problem(request: HttpRequest, pk: int) -> OwnProblem:
    if not user_of(request).teaches:
        raise Http404
    return get_object_or_404(taught_problems(request), pk=pk)


def owns_problem(request: HttpRequest, problem: OwnProblem) -> bool:
    """One whose author is gone belongs to all who have it."""
    return problem.author_id in (None, user_of(request).pk)


def owned_problem(request: HttpRequest, pk: int) -> OwnProblem:
    problem = taught_problem(request, pk)
    if not owns_problem(request, problem):
        raise PermissionDenied
    return problem


def open_revisions(request: HttpRequest) -> QuerySet[ProblemRevision]:
    """The own problems that are open for practice in a course where they study or teach."""
    user = request.user
    if not isinstance(user, User):
        return ProblemRevision.objects.none()
    studied = user.enrolments.filter(is_withdrawn=False).values("group__course")
    openings = OpenProblem.objects.filter(
        Q(course__in=studied) | Q(course__in=user.courses.all()), course__is_archived=False
    )
    return ProblemRevision.objects.filter(pk__in=openings.values("revision")).defer("text")


def taught_work(request: HttpRequest, variant_id: int) -> tuple[Record, TaskRecord]:
    variants = Variant.objects.select_related("part")
    theirs = variants.filter(part__assignment__course__instructors=user_of(request))
    work = _work(get_object_or_404(theirs, pk=variant_id))
    return _changeable(request, work, lambda found: found[0].assignment.course)


def own_enrolments(request: HttpRequest) -> list[Student]:
    return list(user_of(request).enrolments.select_related("group__course", "user"))


def own_records(request: HttpRequest) -> list[Record]:
    students = own_enrolments(request)
    assignments = Assignment.objects.filter(
        parts__variants__student__in=students, published_at__isnull=False
    )
    return load_records(assignments.distinct(), students, scores_only=True)


@Prepared
def _variant_of(user: int, pk: int) -> QuerySet[Variant]:
    theirs = Variant.objects.filter(pk=pk, student__user=user).select_related("part__assignment")
    return theirs.defer("solution", "part__questions", "part__table", "part__printed_tables")


def own_variant(request: HttpRequest, pk: int) -> Variant:
    for variant in _variant_of(user_of(request).pk, pk):
        if not (variant.part.assignment.is_draft or variant.part.assignment.is_upcoming):
            return variant
    raise Http404


def own_work(request: HttpRequest, variant_id: int) -> tuple[Record, TaskRecord]:
    return _work(own_variant(request, variant_id))


def visible_round(request: HttpRequest, pk: int) -> tuple[Record, HandIn]:
    user = user_of(request)
    theirs = Q(student__user=user) | Q(assignment__course__in=user.courses.all())
    hand_in = get_object_or_404(HandIn.objects.filter(theirs), pk=pk)
    for record in load_records([hand_in.assignment], [hand_in.student]):
        return record, hand_in
    raise Http404


def visible_attachment(request: HttpRequest, pk: int) -> Attachment:
    user = user_of(request)
    theirs = Q(variant__student__user=user) | Q(
        variant__part__assignment__course__in=user.courses.all()
    )
    return get_object_or_404(Attachment.objects.filter(theirs), pk=pk)


def own_defence(request: HttpRequest, pk: int) -> Defence:
    return get_object_or_404(Defence, pk=pk, variant__student__user=user_of(request))


def defence_due(request: HttpRequest) -> Defence | None:
    """The one that was set last, if it is fresh and not answered."""
    recent = Defence.objects.filter(created_at__gt=timezone.now() - _DEFENCE_LASTS)
    latest = recent.filter(variant__student__user=user_of(request)).last()
    return latest if latest and not latest.answered_at else None


def own_attachment(request: HttpRequest, pk: int) -> Attachment:
    return get_object_or_404(Attachment, pk=pk, variant__student__user=user_of(request))


def imported_rows(task: str) -> list[Values]:
    """For keeping them out of practice, not for showing."""
    tables = Part.objects.filter(task=task).exclude(table=[]).values_list("table", flat=True)
    # Of several tables, only some combinations are listed.
    dealt = Variant.objects.filter(part__task=task, part__printed_tables__0__isnull=False)
    issued = dealt.values_list("issued__givens", flat=True)
    return [*(row["givens"] for table in tables for row in table), *issued]


def joinable_course(code: str) -> Course | None:
    return Course.objects.filter(join_code=code, is_archived=False).exclude(join_code="").first()


def erasable_users(request: HttpRequest) -> QuerySet[User]:
    if not user_of(request).is_superuser:
        raise PermissionDenied
    return _learners()


def is_members_only() -> bool:
    return SiteOptions.objects.filter(members_only=True).exists()


def is_member(request: HttpRequest) -> bool:
    user = request.user
    return isinstance(user, User) and (
        user.teaches or user.enrolments.filter(is_withdrawn=False).exists()
    )


def locked_calculators(request: HttpRequest) -> set[str]:
    """An own problem is locked in all its revisions."""
    parts = [part for part in _parts_of_open_exams(request) if not part.is_quiz]
    problems = [part.revision.problem_id for part in parts if part.revision]
    revisions = ProblemRevision.objects.filter(problem__in=problems).values_list("slug", flat=True)
    return {*revisions, *(part.original.calculator.slug for part in parts)}


def locked_questions(request: HttpRequest) -> set[str]:
    return {q["name"] for part in _parts_of_open_exams(request) for q in part.questions}


def _parts_of_open_exams(request: HttpRequest) -> list[Part]:
    """Of those that are open in this student's courses, or still open to them."""
    user = request.user
    if not isinstance(user, User) or user.teaches:
        return []
    courses = user.enrolments.filter(is_withdrawn=False).values("group__course")
    exams = Assignment.objects.filter(
        course__in=courses, is_exam=True, published_at__isnull=False, course__is_archived=False
    )
    theirs = Prefetch("extensions", Extension.objects.filter(student__user=user))
    return [
        part
        for exam in exams.select_related("course").prefetch_related("parts", theirs)
        if exam.is_open
        or (not exam.is_upcoming and any(e.is_running for e in exam.extensions.all()))
        for part in exam.parts.all()
    ]


def _learners() -> QuerySet[User]:
    return User.objects.filter(is_instructor=False, is_superuser=False)


def _work(variant: Variant) -> tuple[Record, TaskRecord]:
    record = record_of(variant)
    return record, record.task_of(variant.pk)
