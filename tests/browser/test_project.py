"""The project report keeps what is typed, however soon the page is left."""

import pytest
from playwright.sync_api import expect

pytestmark = [pytest.mark.browser, pytest.mark.full]


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name).first.click()


def test_the_last_edit_is_added_titled_and_replaced(visitor):
    page = visitor(width=375)
    # The live update never comes, as if the button were quicker.
    page.route("**/calculators/**", lambda r: "hx-request" in r.request.headers or r.continue_())
    page.goto("/calculators/bolt-friction/")
    page.locator("#id-load").fill("12345")
    press(page, "Add to the project report")
    page.locator(".gathered input").fill("Cover")
    press(page, "Open or change")
    expect(page.locator("#id-load")).to_have_value("12345")
    page.locator("#id-load").fill("23456")
    press(page, "Replace calculation 1")
    page.get_by_label("Title of the project").fill("Winch")
    with page.expect_navigation():
        page.locator(".languages [value=uk]").click()
    expect(page.locator("[name=title]")).to_have_value("Winch")
    expect(page.locator(".gathered input")).to_have_value("Cover")
    page.locator("[name=open]").click()
    expect(page.locator("#id-load")).to_have_value("23456")
    page.unroute_all(behavior="ignoreErrors")


def test_typing_offline_is_saved_later_and_a_late_second_tap_removes_nothing(visitor):
    page = visitor(width=375)
    for load in (1000, 1001, 1002):
        page.goto(f"/calculators/bolt-friction/?load={load}")
        press(page, "Add to the project report")
    page.context.set_offline(True)
    page.get_by_label("Title of the project").fill("Winch")
    expect(page.locator("#project-status")).to_contain_text("Not saved yet")
    expect(page.locator("#project-status")).to_be_in_viewport()
    page.context.set_offline(False)
    expect(page.locator("#project-status")).to_have_text("Saved.")
    page.clock.set_fixed_time("2030-01-01")
    page.reload()
    expect(page.get_by_label("Title of the project")).to_have_value("Winch")
    remove = page.get_by_role("button", name="Remove").first
    page.evaluate("history.scrollRestoration = 'manual'; scrollTo({top: 0, behavior: 'instant'})")
    place = remove.bounding_box()
    with page.expect_navigation():
        page.mouse.click(place["x"] + 5, place["y"] + 5)
    assert remove.bounding_box() == place
    page.mouse.click(place["x"] + 5, place["y"] + 5)
    press(page, "Save")
    expect(page.locator(".gathered > li")).to_have_count(2)


def test_a_text_outlives_a_closed_tab_and_another_tab_takes_it_up(visitor):
    page = visitor(width=375)
    page.goto("/project/")
    press(page, "Add an introduction")
    lost = page.context.new_page()
    lost.goto("/project/")
    page.context.set_offline(True)
    lost.locator("textarea").fill("Typed on a train.")
    expect(lost.locator("#project-status")).to_contain_text("Not saved yet")
    lost.close()
    page.context.set_offline(False)
    later = page.context.new_page()
    later.goto("/project/")
    # Too long for a request that outlives its page.
    whole = later.locator("textarea").input_value() + "—" * 9000
    assert whole.startswith("Typed on a train.")
    later.locator("textarea").fill(whole)
    expect(later.locator("#project-status")).to_have_text("Saved.")
    page.evaluate("dispatchEvent(new Event('focus'))")
    expect(page.locator("textarea")).to_have_value(whole)
