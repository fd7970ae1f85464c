"""Courses, their instructors and their terms."""

from datetime import datetime, timedelta
from typing import Any
from zoneinfo import ZoneInfo

from django.db import transaction
from django.utils import timezone

from calculators.engine.text import message as _
from coursework.grading.log_detail import differences
from coursework.models import Assignment, Course, Group, Part, SiteOptions
from coursework.services.briefs import copy_uploads
from coursework.services.locking import lock_course
from coursework.services.totals import Consent, logged
from joints_site.accounts.models import User
from joints_site.accounts.services import random_digits

JOIN_CODE_DIGITS = 10

ARCHIVED = _(
    "The course is archived, so nothing in it changes. Bring it back in its settings first."
)


@transaction.atomic
def create_course(*, instructor: User, title: str, time_zone: str, language: str = "en") -> Course:
    course = Course.objects.create(title=title, time_zone=time_zone, language=language)
    course.instructors.add(instructor)
    return course


def update_course(*, course: Course, **settings: Any) -> None:
    if settings.get("is_archived", course.is_archived) != course.is_archived:
        settings["archived_at"] = timezone.now() if settings["is_archived"] else None
    for name, value in settings.items():
        setattr(course, name, value)
    course.save(update_fields=settings)


def set_archived(
    *, course: Course, archived: bool, author: User, consent: Consent | None = None
) -> None:
    """What has closed in the meantime counts once the course is back."""
    detail = differences({"archived": course.is_archived}, {"archived": archived})
    with logged(course.assignments.all(), consent=consent, author=author, detail=detail):
        update_course(course=course, is_archived=archived)


def set_joining(*, course: Course, allowed: bool) -> None:
    update_course(course=course, join_code=random_digits(JOIN_CODE_DIGITS) if allowed else "")


def add_instructor(*, course: Course, user: User) -> None:
    course.instructors.add(user)


@transaction.atomic
def remove_instructor(*, course: Course, user: User) -> bool:
    """The last one stays, or nobody could reach the course."""
    lock_course(course.pk)
    has_others = course.instructors.exclude(pk=user.pk).exists()
    if has_others:
        course.instructors.remove(user)
    return has_others


def create_group(*, course: Course, name: str) -> Group:
    return Group.objects.get_or_create(course=course, name=name)[0]


def rename_group(*, group: Group, name: str) -> None:
    group.name = name
    group.save(update_fields=["name"])


@transaction.atomic
def copy_course(*, course: Course, title: str, weeks: int) -> Course:
    """Its settings, instructors, questions, problems and assignments (as drafts); no students."""
    copy = Course.objects.get(pk=course.pk)
    copy.pk, copy.title, copy.join_code, copy.is_archived = None, title, "", False
    copy.archived_at = None
    copy.save()
    copy.instructors.set(course.instructors.all())
    copy.problems.set(course.problems.all())
    for opening in course.open_problems.all():
        copy.open_problems.create(problem_id=opening.problem_id, revision_id=opening.revision_id)
    for question in course.questions.all():
        copy.questions.create(content=question.content)

    def moved(moment: datetime) -> datetime:
        # By the clock on the wall, so that 23:59 stays 23:59 across a change to summer time.
        return moment.astimezone(ZoneInfo(course.time_zone)) + timedelta(weeks=weeks)

    for assignment in Assignment.objects.filter(course=course):
        parts = list(Part.objects.filter(assignment=assignment))
        source, assignment.pk, assignment.course = assignment.pk, None, copy
        assignment.published_at = assignment.released_at = None
        assignment.is_strict = True
        assignment.deadline = moved(assignment.deadline)
        assignment.opens_at = assignment.opens_at and moved(assignment.opens_at)
        assignment.late_until = assignment.late_until and moved(assignment.late_until)
        assignment.save()
        copy_uploads(source=source, target=assignment)
        for part in parts:
            pictures = list(part.scheme_pictures.all())
            part.pk, part.assignment = None, assignment
            part.method_revision = part.rekeyed_at = None
            part.conventions = part.own_among(copy.conventions)
            part.save()
            part.scheme_pictures.set(pictures)
    return copy


def set_members_only(*, members_only: bool) -> None:
    SiteOptions.objects.update_or_create(pk=1, defaults={"members_only": members_only})
