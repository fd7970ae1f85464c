"""Courses of any size."""

from datetime import timedelta

from django.test import Client
from django.utils import timezone

from coursework.exchange.roster import read_roster
from coursework.models import Submission, Variant
from coursework.services import assignments, courses, rosters
from joints_site.accounts.models import User
from tests.support import log_in

GROUP = 30


def course_of(students):
    teacher = User.objects.create_user(f"teacher{User.objects.count()}", is_instructor=True)
    course = courses.create_course(instructor=teacher, title="Детали машин", time_zone="UTC")
    for first in range(0, students, GROUP):
        names = "Иванова Анна Петровна\n" * min(GROUP, students - first)
        rosters.import_roster(
            course=course, entries=read_roster(names).entries, group=f"ДМ-{first // GROUP + 1}"
        )
    return course


def lab_for(course, **settings):
    lab = assignments.create_draft(
        course=course,
        groups=list(course.groups.all()),
        task="bolt-lab",
        deadline=timezone.now() + timedelta(days=7),
        **settings,
    )
    assignments.publish(assignment=lab)
    return lab


def gradebook_of(students, labs):
    """Loads its page. Everyone has handed in everything twice."""
    course = course_of(students)
    for number in range(labs):
        lab_for(course, title=f"Lab {number}")
    Submission.objects.bulk_create(
        Submission(
            variant_id=pk, typed={}, choices={}, stored_marks={}, status="marked", score=score
        )
        for pk in Variant.objects.filter(student__group__course=course).values_list("pk", flat=True)
        for score in (pk % 50, 50 + pk % 50)
    )
    client = Client(headers={"Host": "127.0.0.1"})
    log_in(client, course.instructors.get())

    def load():
        page = client.get(f"/courses/{course.pk}/gradebook/")
        assert page.status_code == 200
        return page

    return load
