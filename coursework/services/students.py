"""A student's place in a course: joining, moving, leaving and being erased."""

from django.db import transaction
from django.db.models import Max

from coursework.models import (
    Attachment,
    Group,
    MarkChange,
    Pack,
    Student,
    Submission,
    Variant,
)
from coursework.services import packs
from coursework.services.dealing import deal_to_newcomers, take_back_untouched
from coursework.services.locking import lock_course
from joints_site.accounts.models import User
from joints_site.accounts.services import forget_failed_sign_ins


def _next_number(group: Group) -> int:
    return (group.students.aggregate(last=Max("number"))["last"] or 0) + 1


def join(*, user: User, group: Group) -> Student:
    """One who is in the course already stays where they are, withdrawn or not."""
    with transaction.atomic():
        lock_course(group.course_id)
        student = user.enrolments.filter(group__course=group.course_id).first()
        student = student or Student.objects.create(
            group=group, user=user, number=_next_number(group)
        )
    deal_to_newcomers(groups=[student.group])
    return student


def move(*, student: Student, group: Group) -> None:
    """Work that they have begun goes with them; what they have not, stays behind."""
    if group == student.group:
        return
    with transaction.atomic():
        lock_course(group.course_id)
        left_behind = list(student.group.assignments.all())
        student.group, student.number = group, _next_number(group)
        student.save(update_fields=["group", "number"])
        for assignment in left_behind:
            take_back_untouched(assignment=assignment)
    deal_to_newcomers(groups=[group])


def set_withdrawn(*, student: Student, withdrawn: bool) -> None:
    student.is_withdrawn = withdrawn
    student.save(update_fields=["is_withdrawn"])
    deal_to_newcomers(groups=[student.group])


@transaction.atomic
def erase(*, user: User) -> None:
    """The account and all its work in every course, for good."""
    assert not user.teaches
    attachments = Attachment.objects.filter(variant__student__user=user)
    files = [file for one in attachments for file in (one.file, one.thumbnail) if file]
    attachments.delete()
    packs.discard(packs=Pack.objects.filter(assignment__course__groups__students__user=user))
    MarkChange.objects.filter(student__user=user).delete()
    Submission.objects.filter(variant__student__user=user).delete()
    Variant.objects.filter(student__user=user).delete()
    user.enrolments.all().delete()
    forget_failed_sign_ins(user=user)
    user.delete()
    transaction.on_commit(lambda: [file.delete(save=False) for file in files])
