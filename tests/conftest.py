import csv
import gc
import io
import os
from dataclasses import replace
from datetime import timedelta
from functools import cache
from types import SimpleNamespace

import pypdf
import pytest
from django.test import Client
from django.utils import timezone, translation

from calculators.reports import pdf
from calculators.reports.pool import RENDERERS
from coursework.exchange.roster import read_roster
from coursework.services import assignments, courses, rosters
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.lab import BOLT_LAB
from joints_site.accounts.models import User
from tests.processes import POSTGRES
from tests.support import FULL, ROOT, log_in, require

# With few tests and long ones, they must start first or one core ends up alone with them.
_SLOW_FIRST = ("tests/browser/", "tests/running/", "tests/joints_site/")


def _is_wanted(item):
    marks = {mark.name for mark in item.iter_markers()}
    if not FULL:
        return "full" not in marks and ("postgres" in marks or not POSTGRES)
    if not POSTGRES:
        return True
    # A calculator only asks whether it is locked, and coursework's tests cover that.
    return not item.nodeid.startswith("tests/calculators/") and bool(
        {"db", "transactional_db"} & set(item.fixturenames) or {"database", "django_db"} & marks
    )


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_collection_modifyitems(config, items):
    """Keep together the tests that share a task's variants or a module's server."""
    config.hook.pytest_deselected(items=[item for item in items if not _is_wanted(item)])
    items[:] = filter(_is_wanted, items)
    for item in items:
        exercise = getattr(getattr(item, "callspec", None), "params", {}).get("exercise")
        group = exercise.task.slug if exercise else item.module.__name__
        # Starting Chromium and a site costs as much as several tests, so one worker does it.
        group = "browser" if item.nodeid.startswith("tests/browser/") and not FULL else group
        item.add_marker(pytest.mark.xdist_group(group))
    yield
    items.sort(key=lambda item: not item.nodeid.startswith(_SLOW_FIRST))


def pytest_xdist_auto_num_workers():
    # One more than the cores, since a test often waits for a server. A short run would lose
    # more by starting it.
    is_short = POSTGRES and not FULL
    return (os.cpu_count() or 1) + (not is_short)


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
def few_draws(monkeypatch):
    """For a test in which the generator gives up, which takes seconds."""
    monkeypatch.setattr("coursework.tasks.generator._MOST_DRAWS", 400)


@pytest.fixture(autouse=True)
def _quick_pdfs(request, monkeypatch):
    """A layout takes a second. The quick run makes one only for a test that asks for `pango`."""
    if not FULL:
        is_read = "pango" in request.fixturenames
        monkeypatch.setattr(RENDERERS, "render_one", pdf.render_pdf if is_read else _blank_pdf)
        monkeypatch.setattr(RENDERERS, "render", _in_this_process)


def _in_this_process(batches, _pulse):
    # The renderers' own processes have so low a priority that they would wait for every test.
    return (pdf.render_pdf(*batch) for batch in batches)


def _blank_pdf(_html):
    saved, writer = io.BytesIO(), pypdf.PdfWriter()
    writer.add_blank_page(595, 842)
    writer.write(saved)
    return saved.getvalue()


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


@cache
def _lab_with_round_loads():
    with (ROOT / "tests" / "data" / "lab-rows.csv").open(encoding="utf-8") as file:
        loads = [f"{row['load_kN']} kN" for row in csv.DictReader(file)]
    rows = [{**row, "load": load} for row, load in zip(BOLT_LAB.rows, loads, strict=True)]
    return replace(BOLT_LAB, rows=rows)


@pytest.fixture
def lab(db, signed_in, monkeypatch):
    """A group of three with the lab issued. `variant` is number 2: 4 kN, St3, trial M6."""
    monkeypatch.setitem(all_exercises(), "bolt-lab", _lab_with_round_loads())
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
