import pytest
from playwright.sync_api import expect

pytestmark = [pytest.mark.browser, pytest.mark.full]


def test_a_phone_goes_from_a_step_to_its_row_and_searches(visitor):
    page = visitor(width=375)
    page.goto("/calculators/spline-involute/?size=180x3")
    page.locator("#step-teeth").get_by_role("link").click()
    row = page.locator("tr[aria-current]")
    expect(row).to_contain_text("180×3")
    expect(row).to_be_in_viewport(ratio=0.99)
    head = page.get_by_role("columnheader").first
    expect(head).to_be_in_viewport(ratio=0.99)
    assert head.bounding_box()["y"] + head.bounding_box()["height"] <= row.bounding_box()["y"]

    page.goto("/handbook/")
    page.get_by_role("searchbox").fill("IT12")
    expect(page.get_by_role("status")).to_contain_text("Tables found: 1")
    page.get_by_role("link", name="Tolerances").click()
    expect(page.get_by_role("columnheader", name="IT12")).to_be_attached()
    assert page.evaluate("document.documentElement.scrollWidth") == 375
