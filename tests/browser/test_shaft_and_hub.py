import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.browser


@pytest.mark.full
def test_the_course_project_on_a_phone(visitor):
    page = visitor("ru", 375)
    page.goto("/calculators/spline-gost/")
    expect(page.locator(".margin")).to_have_count(3)

    page.get_by_label("Термообработка").select_option("carburised")
    expect(page.locator("#id-hardness")).to_have_value("60")
    expect(page.locator("#note-reference_pressure")).to_contain_text("205")

    page.get_by_label("Режим нагружения задан").select_option("spectrum")
    page.get_by_label("Доля циклов").first.fill("0,5")
    expect(page.locator("#note-spectrum")).to_contain_text("в сумме 1,2")
    page.get_by_label("Доля циклов").nth(1).fill("0,2")
    expect(page.locator("#step-duty_factor")).to_contain_text("0,8377")
    assert page.evaluate("document.documentElement.scrollWidth") <= 375


def test_comparing_joints_leads_into_the_full_calculation(visitor):
    page = visitor()
    page.goto("/")
    page.get_by_role("link", name="Which joint?").click()
    page.get_by_label("Torque", exact=True).fill("0,9 kN·m")
    expect(page.locator("#outcome h2")).to_have_text("Joints that hold: 2 of 5")
    page.locator(".chart").scroll_into_view_if_needed()
    expect(page.locator(".chart .shapelayer path")).to_have_count(5)

    page.get_by_role("link", name="Press fit").click()
    expect(page.locator("#id-torque")).to_have_value("900")
    expect(page.locator(".verdict h2")).to_have_text("The grip is not enough")
