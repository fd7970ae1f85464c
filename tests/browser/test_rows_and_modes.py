import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.browser
GROUP = "/calculators/bolt-group/"
PASTE = """(input, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  const options = { clipboardData, bubbles: true, cancelable: true };
  input.dispatchEvent(new ClipboardEvent("paste", options));
}"""


def test_rows_are_added_removed_and_pasted_and_survive_in_the_address(visitor):
    page = visitor("ru", width=375)
    page.goto(GROUP)
    rows, note = page.locator(".grid tbody tr"), page.locator("#note-bolts")
    page.get_by_role("button", name="Добавить строку").click()
    page.keyboard.type("75")
    expect(note).to_contain_text("В строке 5")
    page.keyboard.press("Tab")
    page.keyboard.type("6,5 см")
    expect(note).to_contain_text("(75; 65)")
    rows.first.get_by_role("button", name="Удалить строку").click()
    expect(rows).to_have_count(4)
    expect(note).not_to_contain_text("(0; 0)")

    rows.last.locator("input").first.evaluate(PASTE, "-20,5\t30\r\n1 200\t40\r\n")
    expect(note).to_contain_text("(−20,5; 30), (1200; 40)")
    assert page.evaluate("document.documentElement.scrollWidth") == 375
    elsewhere = visitor("en")
    elsewhere.goto(page.url)
    expect(elsewhere.locator(".grid tbody tr")).to_have_count(5)
    expect(elsewhere.locator(".grid tbody input").nth(6)).to_have_value("-20.5")


def test_a_pasted_table_with_a_header_is_read_by_that_header(visitor):
    page = visitor()
    page.goto(GROUP)
    page.locator(".grid input").first.evaluate(PASTE, "y, cm\tx, cm\n1\t2\n3\t4\n")
    expect(page.locator("#note-bolts")).to_contain_text("(20; 10), (40; 30)")


def test_a_paste_or_a_double_tap_touches_only_its_own_row(visitor):
    page = visitor(width=375)
    page.goto(GROUP + "?bolts=0 0; 150 0; 0 120; 150 120")
    rows, note = page.locator(".grid tbody tr"), page.locator("#note-bolts")
    rows.nth(1).locator("input").last.evaluate(PASTE, "300; 60")
    rows.first.get_by_role("button").dblclick()
    expect(note).to_contain_text("= (300; 60), (0; 120), (150; 120)")
    rows.nth(1).locator("input").first.evaluate(PASTE, "1; 2; 3")
    expect(page.locator("textarea")).to_have_value("300\t60\n1; 2; 3\n150\t120")

    page.goto(GROUP + "?bolts=%0A1%092%0A%09%0A3%09q")
    expect(note).to_contain_text("Row 4")
    expect(rows.nth(3).locator("input").last).to_have_value("q")


def test_rows_work_without_javascript(visitor):
    page = visitor(java_script_enabled=False)
    page.goto(GROUP)
    page.locator("textarea").fill("-100 0\n100 0")
    page.get_by_role("button", name="Calculate").click()
    expect(page.locator("#outcome")).to_contain_text("20 000 N on the most loaded bolt")


def test_a_mode_swaps_its_fields_and_solves_at_once(visitor):
    page = visitor()
    page.goto("/calculators/tightening-torque/")
    page.get_by_label("Find").select_option("preload")
    expect(page.get_by_label("Preload", exact=True)).to_be_hidden()
    expect(page.locator("#outcome")).to_contain_text("100 N·m gives")
    page.get_by_label("Tightening torque").last.fill("50")
    expect(page.locator("#outcome")).to_contain_text("50 N·m gives")
    assert "preload=" not in page.url


def test_choosing_an_unknown_hides_it_and_keeps_the_size_that_was_picked(visitor):
    page = visitor(width=375)
    page.goto("/calculators/bolt-friction/")
    page.get_by_label("Find", exact=True).select_option("load")
    expect(page.locator("#id-load")).to_be_hidden()
    expect(page.locator("#id-thread")).to_have_value("M27")
    expect(page.locator("#outcome")).to_contain_text("Q ≤ 18 720 N")
    page.get_by_label("Find", exact=True).select_option("")
    expect(page.locator("#id-load")).to_have_value("16000")


def test_the_catalogue_narrows_as_you_type(visitor):
    page = visitor("uk")
    page.goto("/calculators/")
    page.get_by_role("searchbox").fill("заклёпки")
    expect(page.locator(".catalogue li")).to_have_count(3)
    page.get_by_role("link", name="Заклепковий шов").first.click()
    expect(page.locator("#outcome")).to_contain_text("Міцність забезпечено")
    page.go_back()
    expect(page.get_by_role("searchbox")).to_have_value("заклёпки")
    expect(page.locator(".catalogue li")).to_have_count(3)

    page.get_by_role("searchbox").fill("клей")
    page.get_by_role("button", name="Eng").click()
    expect(page.locator(".catalogue strong")).to_have_text(["Adhesive joint"])
    expect(page.get_by_role("searchbox")).to_have_value("клей")
