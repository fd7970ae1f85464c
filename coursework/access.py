"""The only way a view gets an object. What is not yours does not exist: a 404."""

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from coursework.models import Assignment, Course, Group, Student, Variant
from joints_site.accounts.models import User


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
    return get_object_or_404(Course, pk=pk, instructors=user_of(request))


def taught_group(request: HttpRequest, pk: int) -> Group:
    groups = Group.objects.select_related("course")
    return get_object_or_404(groups, pk=pk, course__instructors=user_of(request))


def taught_student(request: HttpRequest, pk: int) -> Student:
    students = Student.objects.select_related("user", "group__course")
    return get_object_or_404(students, pk=pk, group__course__instructors=user_of(request))


def taught_assignment(request: HttpRequest, pk: int) -> Assignment:
    assignments = Assignment.objects.select_related("group__course")
    return get_object_or_404(assignments, pk=pk, group__course__instructors=user_of(request))


def taught_variant(request: HttpRequest, pk: int) -> Variant:
    return get_object_or_404(
        _variants(), pk=pk, assignment__group__course__instructors=user_of(request)
    )


def own_variants(request: HttpRequest) -> QuerySet[Variant]:
    return _variants().filter(student__user=user_of(request))


def own_variant(request: HttpRequest, pk: int) -> Variant:
    return get_object_or_404(own_variants(request), pk=pk)


def _variants() -> QuerySet[Variant]:
    related = Variant.objects.select_related("assignment__group__course", "student__user")
    return related.prefetch_related("submissions")
