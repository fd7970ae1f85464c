"""A student's answers through a lost network, two devices and an expired sign-in."""

import json
import os
import subprocess

import pytest
from playwright.sync_api import expect

from tests.processes import JOINTS, serving_a_copy

pytestmark = pytest.mark.browser

PREPARE = """
import json
from datetime import timedelta
from django.utils import timezone
from coursework.exchange.roster import read_roster
from coursework.services import assignments, courses, rosters
from joints_site.accounts.models import User
from tests.web import session_of

teacher = User.objects.create_user("teacher", is_instructor=True)
course = courses.create_course(instructor=teacher, title="Детали", time_zone="UTC")
names = read_roster("\\n".join(f"Ким{letter} Лев" for letter in "абвгде")).entries
lines = rosters.import_roster(course=course, entries=names, group="ДМ")
terms = {"deadline": timezone.now() + timedelta(days=1), "with_questions": True, "attempts": 2}
assignments.issue(group=lines[0].group, task="bolt-lab", **terms)
print(json.dumps([
    {
        "page": f"/work/{line.variants.earliest('part').pk}/",
        "session": session_of(line.user),
        "code": line.user.sign_in_code.digits,
    }
    for line in lines
]))
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("site") / "data"


@pytest.fixture(scope="module")
def server(browser, folder):
    with serving_a_copy(folder, "--no-worker") as running:
        yield running


@pytest.fixture(scope="module")
def register(server, folder):
    command = [*JOINTS, "shell", "--no-imports", "-c", PREPARE]
    environment = {**os.environ, "JOINTS_DATA_DIR": str(folder)}
    return json.loads(subprocess.check_output(command, env=environment))


@pytest.fixture
def student(register):
    return register.pop()


def open_as(student, page, server):
    cookie = {"name": "joints_session", "value": student["session"], "url": server.address}
    page.context.add_cookies([cookie])
    page.goto(student["page"])
    return page


def field(page, name):
    return page.locator(f"#id-answer-{name}")


def test_work_done_offline_outlives_a_reload_and_is_handed_in_when_the_network_returns(
    visitor, server, student
):
    page = open_as(student, visitor(width=375), server)
    page.route("**/draft/", lambda route: route.abort())
    field(page, "allowable_stress").fill("92,0")
    expect(page.locator("#saving")).to_contain_text("kept on this device")
    page.reload()
    expect(field(page, "allowable_stress")).to_have_value("92,0")
    page.unroute("**/draft/")

    page.context.set_offline(True)
    field(page, "safety_factor").fill("2")
    page.get_by_role("button", name="Hand in").dblclick()
    expect(page.locator("#saving")).to_contain_text("Not sent. No connection")
    page.context.set_offline(False)
    expect(page.locator("#outcome")).to_contain_text("Left blank: 3 of 4")
    page.get_by_role("button", name="Hand in anyway").dblclick()
    expect(page.locator("#outcome")).to_contain_text("Attempts left: 1")
    expect(page.locator("#outcome")).to_contain_text("Attempt 1:")
    assert page.evaluate("localStorage.length") == 0

    field(page, "thread").fill("M16")
    expect(page.locator("#outcome")).not_to_contain_text("Attempt 1:")
    expect(page.locator("#outcome")).to_contain_text("Your changes are not handed in")
    # At once, before the edit is due to be sent.
    field(page, "thread").fill("M18")
    page.get_by_role("link", name="2. Concept questions").click()
    page.locator(".quiz input").first.check()
    expect(page.locator("#saving")).to_have_text("Draft saved.")
    page.reload()
    expect(page.locator(".quiz input").first).to_be_checked()
    expect(field(open_as(student, visitor(), server), "thread")).to_have_value("M18")


def test_an_older_page_blanks_nothing_and_learns_of_a_hand_in(visitor, server, student):
    older, newer = (open_as(student, visitor(), server) for _device in range(2))
    field(newer, "safety_factor").fill("2")
    field(newer, "allowable_stress").fill("100")
    newer.get_by_role("button", name="Hand in").click()
    newer.get_by_role("button", name="Hand in anyway").click()
    expect(newer.locator("#outcome")).to_contain_text("Attempt 1:")
    field(older, "thread").fill("M16")
    expect(older.locator("#outcome")).to_contain_text("Attempts left: 1")
    expect(field(older, "allowable_stress")).to_have_value("100")
    newer.reload()
    expect(field(newer, "thread")).to_have_value("M16")


def test_after_a_sign_in_expires_answers_wait_for_their_owner_alone(
    visitor, server, student, register
):
    page = open_as(student, visitor(), server)
    page.context.clear_cookies(name="joints_session")
    field(page, "thread").fill("M12")
    field(page, "design_diameter").fill("77,123456")
    expect(page.locator("#saving")).to_contain_text("You were signed out")
    phone = open_as(student, visitor(), server)
    field(phone, "thread").fill("M20")
    expect(phone.locator("#saving")).to_have_text("Draft saved.")

    open_as(register[0], page, server)
    expect(field(page, "design_diameter")).to_have_value("")
    (sealed,) = page.evaluate("Object.values(localStorage).map(atob)")
    assert "123456" not in sealed
    open_as(student, page, server)
    expect(page.locator("#saving")).to_have_text("Draft saved.")
    expect(field(page, "design_diameter")).to_have_value("77,123456")
    expect(field(page, "thread")).to_have_value("M20")


def test_a_change_of_language_keeps_the_slips_code_and_what_was_typed(visitor, student):
    page = visitor("ru")
    page.goto("/sign-in/")
    page.get_by_label("Одноразовый код").fill(student["code"])
    page.get_by_role("button", name="Укр").click()
    page.get_by_role("button", name="Продовжити").click()
    page.locator("[name=login]").fill("lev")
    page.get_by_role("button", name="Eng").click()
    expect(page.get_by_label("New password")).to_be_visible()
    expect(page.locator("[name=login]")).to_have_value("lev")

    page.goto("/questions/threads/7/")
    page.locator(".quiz input").first.check()
    page.get_by_role("button", name="Рус").click()
    expect(page.locator("html")).to_have_attribute("lang", "ru")
    expect(page.locator(".quiz input").first).to_be_checked()
