"""Tells whether a pack would come out the same, without building it."""

import hashlib
from collections.abc import Iterator
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone

import calculators
from calculators.resources import RESOURCES
from coursework.models import Assignment, BlankVariant, Course, Review, Student, Submission, Variant
from coursework.printing.orders import Order
from coursework.services.issuing import COLUMNS


def fingerprint(assignment_id: int, order: Order) -> str:
    digest = hashlib.sha256(_release() + order.to_text().encode())
    for fact in _facts(Assignment.objects.get(pk=assignment_id), order):
        digest.update(repr(fact).encode())
    return digest.hexdigest()


def _rows(rows: QuerySet[Any], *but: str) -> list[Any]:
    """Every column unless it is named, so that one added later cannot be forgotten."""
    names = [field.attname for field in rows.model._meta.concrete_fields if field.name not in but]
    return list(rows.order_by("pk").values_list(*names))


def _facts(assignment: Assignment, order: Order) -> Iterator[object]:
    # Title pages carry the year, and a draft's sheets the day.
    yield timezone.now().date() if assignment.is_draft else timezone.now().year
    yield _rows(Course.objects.filter(pk=assignment.course_id), "join_code")
    yield _rows(Assignment.objects.filter(pk=assignment.pk), "released_at")
    yield _rows(assignment.parts.all())
    yield _rows(assignment.pictures.all())
    yield list(assignment.parts.order_by("pk", "scheme_pictures").values_list("scheme_pictures"))
    yield list(assignment.course.instructors.order_by("pk").values_list("last_name", "first_name"))
    if order.blanks:
        yield _rows(
            BlankVariant.objects.filter(part__assignment=assignment, place__lte=order.blanks),
            "solution",
        )
        return
    variants = Variant.objects.filter(part__assignment=assignment)
    students = Student.objects.filter(pk__in=variants.values("student")).order_by("pk")
    yield _rows(students)
    yield list(
        students.values_list("user__last_name", "user__first_name", "user__username", "group__name")
    )
    # Under the same id and turn, what was issued changes only together with its part.
    yield list(variants.order_by("pk").values_list("pk", "student", "number", "turn", "naming"))
    if order.kind == "reports":
        # A round never changes, so later work on the tasks leaves this pack as it is.
        yield _rows(assignment.hand_ins.all(), "content")
        reviews = Review.objects.filter(hand_in__assignment=assignment).order_by("pk")
        yield list(reviews.values_list("pk", "author__last_name", "author__first_name"))
        yield _rows(assignment.extensions.all())
    elif order.depends_on_work:
        yield _rows(variants, *COLUMNS, "draft", "draft_stamps")
        yield _rows(
            Submission.objects.filter(variant__in=variants), "typed", "stored_marks", "solution"
        )
        yield _rows(assignment.extensions.all())
        running = [extension.is_running for extension in assignment.extensions.order_by("pk")]
        yield assignment.is_past, assignment.is_released, running


@cache
def _release() -> bytes:
    """Of the code, so that a corrected formula or template reaches packs made before it."""
    packages = Path(calculators.__file__).parent.parent
    sources = [
        *(packages / "calculators").rglob("*.py"),
        *(packages / "coursework").rglob("*.py"),
        *(packages / "joints_site").rglob("*.mo"),
        *(RESOURCES / "templates").rglob("*.html"),
        *(RESOURCES / "static").rglob("*.css"),
        *(RESOURCES / "fixtures").rglob("*.csv"),
    ]
    digest = hashlib.sha256(version("weasyprint").encode())
    for path in sorted(sources):
        digest.update(path.read_bytes())
    return digest.digest()
