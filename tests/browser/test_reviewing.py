"""Photos go from a phone to the instructor, who reads and returns them by keyboard."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.test_photos import at_work, choose
from tests.processes import serving_a_copy
from tests.support import photo

pytestmark = [pytest.mark.browser, pytest.mark.full]


@pytest.fixture(scope="module")
def server(browser, tmp_path_factory):
    with serving_a_copy(tmp_path_factory.mktemp("site") / "data", "--demo", "--no-worker") as site:
        yield site


def test_a_report_waits_for_its_photo_and_a_remark_outlives_a_look_elsewhere(visitor):
    student, held = at_work(visitor), []
    review = re.sub(r"/work/(\d+)/", r"/variants/\1/review/", student.url)
    choose(student, "first.jpg", photo())
    expect(student.get_by_text("These photos are not handed in yet.")).to_be_visible()
    student.route("**/attach/", lambda route: held.append(route))
    with student.expect_request("**/attach/"):
        choose(student, "second.jpg", photo())
    student.get_by_role("button", name="Hand in the report").click()
    expect(student.get_by_text("A photo has not reached the server yet.")).to_be_visible()
    held[0].continue_()
    student.wait_for_url("**/report/")

    teacher = visitor()
    teacher.goto("/sign-in/")
    teacher.locator("[formaction*=instructor]").click()
    teacher.wait_for_url(lambda address: "sign-in" not in address)
    teacher.goto(review)
    expect(teacher.locator(".stage")).to_have_count(2)
    expect(teacher.get_by_text("attached later")).to_have_count(0)
    teacher.keyboard.press("r")
    expect(teacher.locator(".stage img").first).to_have_attribute("style", re.compile("90deg"))
    teacher.keyboard.press("m")
    remarks = teacher.get_by_label("Remarks for the student")
    expect(remarks).to_be_focused()
    teacher.keyboard.type("no units")
    teacher.keyboard.press("Escape")
    teacher.keyboard.press("n")
    teacher.wait_for_url(lambda address: not address.startswith(review))
    teacher.goto(review)
    expect(remarks).to_have_value("no units")
    teacher.get_by_role("button", name="Return", exact=True).click()
    expect(teacher.get_by_text("Saved for")).to_be_visible()
    student.reload()
    expect(student.locator("#rounds .remarks")).to_have_text("no units")
