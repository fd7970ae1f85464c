import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.browser
PAGE = "/calculators/bolt-friction/"


def test_it_solves_as_you_type_and_the_address_reproduces_it(visitor):
    page = visitor("ru")
    page.goto(PAGE)
    load = page.get_by_label("Поперечная сила")
    load.fill("4 мм")
    expect(page.locator("#note-load")).to_contain_text("это длина")
    expect(load).to_have_attribute("aria-invalid", "true")
    load.fill("4 кН")
    expect(page.locator("#outcome")).to_contain_text("Прочность болтов M14 обеспечена")
    expect(page.locator("#note-load")).to_contain_text("4000 Н")
    expect(load).to_be_focused()

    elsewhere = visitor("en")
    elsewhere.goto(page.url)
    expect(elsewhere.locator("#outcome")).to_contain_text("Bolts M14 hold")
    page.get_by_role("button", name="Укр").click()
    expect(page.locator("#outcome")).to_contain_text("Міцність болтів M14 забезпечено")


def test_choosing_a_steel_takes_its_yield_strength(visitor):
    page = visitor()
    page.goto(PAGE)
    page.get_by_label("Steel grade").select_option("8.8")
    expect(page.locator("#step-yield_strength")).to_contain_text("640 MPa")


def test_it_works_without_javascript(visitor):
    page = visitor(java_script_enabled=False)
    page.goto(PAGE)
    page.get_by_label("Transverse load").fill("4 kN")
    page.get_by_role("button", name="Calculate").click()
    expect(page.locator("#outcome")).to_contain_text("Bolts M14 hold")
    expect(page.locator(".chart svg")).to_contain_text("M14")


def test_plotly_loads_only_when_the_chart_comes_into_view(visitor):
    page = visitor("uk", width=375)
    page.goto(PAGE, wait_until="networkidle")
    assert page.evaluate("window.Plotly === undefined")
    assert page.evaluate("document.documentElement.scrollWidth") == 375
    page.locator(".chart").scroll_into_view_if_needed()
    expect(page.locator(".js-plotly-plot")).to_contain_text("M27")
    expect(page.locator(".js-plotly-plot")).to_contain_text("0,15")
