import gc
from datetime import timedelta
from types import SimpleNamespace

import pytest
from django.test import Client
from django.utils import timezone, translation

from calculators.reports import pdf
from coursework.exchange.roster import read_roster
from coursework.services import assignments, courses, rosters
from joints_site.accounts.models import User
from tests.processes import POSTGRES
from tests.support import log_in, require


def _needs_database(item):
    # A calculator only asks whether it is locked, and coursework's tests cover that.
    if item.nodeid.startswith("tests/calculators/"):
        return False
    marks = {mark.name for mark in item.iter_markers()}
    return bool(
        {"db", "transactional_db"} & set(item.fixturenames) or {"database", "django_db"} & marks
    )


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    """Keep together the tests that share a task's variants or a module's server."""
    if POSTGRES:
        config.hook.pytest_deselected(items=[item for item in items if not _needs_database(item)])
        items[:] = filter(_needs_database, items)
    for item in items:
        exercise = getattr(getattr(item, "callspec", None), "params", {}).get("exercise")
        group = exercise.task.slug if exercise else item.module.__name__
        item.add_marker(pytest.mark.xdist_group(group))


def pytest_collection_finish():
    # Or much of the run goes on searching the tests and their variants for cycles.
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture(autouse=True)
def _in_english():
    # A request leaves its language active for whatever runs next.
    with translation.override("en"):
        yield


@pytest.fixture
def client(db):
    # Even a calculator asks the database whether it is open to this visitor.
    return Client()


@pytest.fixture(autouse=True)
def _uploads(settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path / "uploads"


@pytest.fixture
def pango():
    require(pdf.is_available(), "Pango")


@pytest.fixture
def signed_in(db):
    def client_of(user, language="en"):
        client = Client(headers={"Accept-Language": language})
        log_in(client, user)
        return client

    return client_of


@pytest.fixture
def lab(db, signed_in):
    """A group of three with the lab issued. `variant` is number 2: 4 kN, St3, trial M6."""
    teacher = User.objects.create_user("teacher", last_name="Teacher", is_instructor=True)
    course = courses.create_course(
        instructor=teacher, title="Детали машин", time_zone="Europe/Kyiv"
    )
    names = read_roster("Ким-Орлов Лев\nЁлкина Анна Петровна\nДем'яненко Ігор Євгенович").entries
    group = rosters.import_roster(course=course, entries=names, group="ДМ-21/1")[0].group
    # At noon, which no change of the clocks skips or repeats.
    deadline = timezone.now().replace(hour=12) + timedelta(days=7)
    assignment = assignments.issue(group=group, task="bolt-lab", deadline=deadline)
    part = assignment.parts.get()
    variant = part.variants.get(student__number=2)
    return SimpleNamespace(
        teacher=teacher,
        course=course,
        group=group,
        assignment=assignment,
        part=part,
        variant=variant,
        student=variant.student,
        url=f"/work/{variant.pk}/",
        as_student=signed_in(variant.student.user),
        as_teacher=signed_in(teacher),
    )
