"""A student's place in a course: joining, moving, leaving and being erased."""

from django.db import transaction

from coursework.exchange.roster import fold_name
from coursework.grading.log_detail import differences
from coursework.models import (
    Attachment,
    Course,
    Group,
    HandIn,
    MarkChange,
    Pack,
    Reply,
    ReportDraft,
    Review,
    Student,
    Submission,
    Variant,
)
from coursework.services import packs
from coursework.services.dealing import deal_to_newcomers, take_back_untouched
from coursework.services.locking import lock_course
from coursework.services.totals import Consent, logged
from joints_site.accounts.models import User
from joints_site.accounts.services import forget_failed_sign_ins


def _next_number(group: Group) -> int:
    """After those of the students who have left it too, since they may come back."""
    lines = Student.objects.filter(group__course=group.course_id)
    last = (
        number if group_id == group.pk else former.get(str(group.pk), 0)
        for group_id, number, former in lines.values_list("group", "number", "former_numbers")
    )
    return max(last, default=0) + 1


def listed_as(*, course: Course, name: str, email: str = "") -> list[Student]:
    """The lines of the course's registers that may be this person, with or without a patronymic."""
    words = fold_name(name).split()

    def is_theirs(line: Student) -> bool:
        listed = fold_name(str(line)).split()
        shared = max(min(len(words), len(listed)), 2)
        is_same_email = bool(email) and line.user.email.casefold() == email.casefold()
        return is_same_email or listed[:shared] == words[:shared]

    lines = Student.objects.filter(group__course=course).select_related("user", "group")
    return list(filter(is_theirs, lines))


def unclaimed_line(*, course: Course, user: User) -> Student | None:
    """The one line that lists them, if nobody has signed in as it and it holds no work."""
    lines = listed_as(course=course, name=str(user), email=user.email)
    if len(lines) != 1 or lines[0].user.has_usable_password() or lines[0].user.last_login:
        return None
    variants = lines[0].variants.exclude(manual_score=None, comment="", submissions=None)
    return None if variants.exists() else lines[0]


def join(*, user: User, group: Group, is_namesake: bool = False) -> Student:
    """One who is in the course already stays where they are. One who is listed takes their line."""
    with transaction.atomic():
        lock_course(group.course_id)
        student = user.enrolments.filter(group__course=group.course_id).first()
        if not (student or is_namesake) and (
            student := unclaimed_line(course=group.course, user=user)
        ):
            invited, student.user = student.user, user
            student.save(update_fields=["user"])
            User.objects.filter(pk=user.pk, email="").update(email=invited.email)
            invited.delete()
        student = student or Student.objects.create(
            group=group, user=user, number=_next_number(group)
        )
    deal_to_newcomers(groups=[student.group])
    return student


def move(*, student: Student, group: Group) -> None:
    """It changes no mark. What has closed, and what they have anything in, goes with them."""
    with transaction.atomic():
        lock_course(group.course_id)
        student.refresh_from_db()
        if group == student.group:
            return
        left_behind = list(student.group.assignments.all())
        former = student.former_numbers.pop(str(group.pk), None)
        student.former_numbers[str(student.group_id)] = student.number
        is_free = former and not group.students.filter(number=former).exists()
        student.group, student.number = group, former if is_free else _next_number(group)
        student.save(update_fields=["group", "number", "former_numbers"])
        for assignment in left_behind:
            take_back_untouched(assignment=assignment, students=[student], keep_marks=True)
    deal_to_newcomers(groups=[group])


def set_withdrawn(
    *,
    student: Student,
    withdrawn: bool,
    author: User | None = None,
    consent: Consent | None = None,
) -> None:
    detail = differences({"withdrawn": student.is_withdrawn}, {"withdrawn": withdrawn})
    with logged(
        student.group.course.assignments.all(),
        student,
        consent=consent,
        author=author,
        detail=detail,
    ):
        student.is_withdrawn = withdrawn
        student.save(update_fields=["is_withdrawn"])
    deal_to_newcomers(groups=[student.group])


@transaction.atomic
def erase(*, user: User) -> None:
    """The account and all its work in every course, for good."""
    assert not user.teaches
    attachments = Attachment.objects.filter(variant__student__user=user)
    files = [file for one in attachments for file in (one.file, one.thumbnail) if file]
    Review.objects.filter(hand_in__student__user=user).delete()
    for model in (HandIn, Reply, ReportDraft):
        model.objects.filter(student__user=user).delete()
    attachments.delete()
    packs.discard(packs=Pack.objects.filter(assignment__course__groups__students__user=user))
    MarkChange.objects.filter(student__user=user).delete()
    Submission.objects.filter(variant__student__user=user).delete()
    Variant.objects.filter(student__user=user).delete()
    user.enrolments.all().delete()
    forget_failed_sign_ins(user=user)
    user.delete()
    transaction.on_commit(lambda: [file.delete(save=False) for file in files])
