"""A term from an empty site to the export, by clicks alone."""

import csv
import io
from datetime import UTC, datetime, timedelta

import pytest
from playwright.sync_api import expect

from tests.coursework.lab_work import RIGHT
from tests.support import ROOT, photo

pytestmark = [pytest.mark.browser, pytest.mark.database]

# Variant 1 (280 N, St2): 200 / 2 = 100; √(4·1.5·1.2·280 / (π·4·0.15·100)) = 3.271.
FIRST_TWO_STEPS = {
    **RIGHT,
    **{"yield_strength": "200", "safety_factor": "2", "allowable_stress": "100"},
    **{"design_diameter": "3.27", "thread": "", "trial_capacity": ""},
}
# Variant 2 (380 N, St3): √(4·1.5·1.2·380 / (π·4·0.15·92)) = 3.972, and M5 gives 4.28.
SECOND = RIGHT | {"design_diameter": "3,97", "thread": "м5"}


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).first.click()


def choose_password(page):
    page.get_by_label("New password").fill("three green bolts")
    page.get_by_label("The password again").fill("three green bolts")
    press(page, "Save and sign in")


def sign_in_with(visitor, code, **options):
    page = visitor(**options)
    page.goto("/sign-in/")
    page.get_by_label("One-time code").fill(code)
    press(page, "Continue")
    choose_password(page)
    return page


def answer(page, answers):
    follow(page, "Start")
    for name, text in answers.items():
        page.locator(f"[name=answer-{name}]").fill(text)


def in_days(days):
    return (datetime.now(UTC) + timedelta(days=days)).strftime("%Y-%m-%dT%H:%M")


def test_a_whole_term(server, visitor):
    admin = visitor()
    admin.goto(server.setup_link)
    admin.get_by_label("Surname").fill("Administrator")
    admin.get_by_label("Login").fill("admin")
    choose_password(admin)
    follow(admin, "Instructors")
    admin.get_by_label("Surname").fill("Teacher")
    press(admin, "Add")

    teacher = sign_in_with(visitor, admin.locator("code").inner_text(), timezone_id="UTC")
    teacher.get_by_label("Discipline").fill("Machine elements")
    press(teacher, "Create the course")
    follow(teacher, "Import students")
    teacher.get_by_label("A file").set_input_files(ROOT / "tests/data/rosters/register-excel.csv")
    press(teacher, "Show the preview")
    expect(teacher.locator("h2")).to_have_text("New students: 3 of 3")
    press(teacher, "Import")
    follow(teacher, "Sign-in slips")
    codes = teacher.locator(".slips code").all_inner_texts()
    follow(teacher, "Machine elements")
    follow(teacher, "New assignment")
    press(teacher, "Create the draft")
    teacher.get_by_role("listitem").filter(has_text="Concept questions").get_by_role(
        "button"
    ).click()
    follow(teacher, "Preview")
    expect(teacher.locator(".statement")).to_contain_text("Q = 280 N")
    teacher.go_back()
    press(teacher, "Publish")
    assignment = teacher.url

    early = sign_in_with(visitor, codes[0], width=375)
    answer(early, FIRST_TWO_STEPS)
    press(early, "Hand in")
    press(early, "Hand in anyway")
    expect(early.locator("#outcome")).to_contain_text("Your mark: 50 %")
    early.get_by_label("Photos or a PDF").set_input_files(
        {"name": "notebook.jpg", "mimeType": "image/jpeg", "buffer": photo()}
    )
    expect(early.locator(".attachments")).to_contain_text("notebook.jpg")
    assert early.evaluate("document.documentElement.scrollWidth") == 375

    # The deadline is moved into the past, and the first student is let off by an extension.
    follow(teacher, "Settings")
    teacher.get_by_label("Deadline", exact=True).fill(in_days(-1))
    teacher.get_by_label("Attempts at each task").fill("2")
    teacher.get_by_label("Late work is taken until").fill(in_days(2))
    press(teacher, "Save")
    expect(teacher.get_by_role("row", name="Ёлкина")).to_contain_text("40 %")
    press(teacher, "Apply and regrade")
    follow(teacher, "Extensions")
    teacher.get_by_label("Student").select_option(index=1)
    teacher.get_by_label("Their own deadline").fill(in_days(1))
    press(teacher, "Give the extension")
    expect(teacher.get_by_role("row", name="Ёлкина")).to_contain_text("40 %50 %")
    press(teacher, "Apply")

    late = sign_in_with(visitor, codes[1], width=375)
    expect(late.locator("main")).to_contain_text("Past the deadline")
    answer(late, SECOND | {"safety_factor": "2.5", "trial_capacity": "650"})
    late.keyboard.press("Enter")
    expect(late.locator("#note-answer-trial_capacity")).to_contain_text("650")
    expect(late.locator("#outcome")).to_contain_text("Attempts left: 2")
    press(late, "Hand in")
    expect(late.locator("#outcome")).to_contain_text("Your mark: 60 %")

    teacher.goto(assignment)
    follow(teacher.locator("table.marks"), "Ёлкина Анна Петровна")
    assert (
        teacher.locator(".attachments img").evaluate(
            "img => img.decode().then(() => img.naturalWidth)"
        )
        == 60
    )
    teacher.locator("[name=credit-thread]").select_option("100")
    teacher.get_by_label("Comment for the student").fill("The thread is in your notebook.")
    teacher.get_by_label("Reason for changing the mark").fill("On paper")
    press(teacher, "Save and go to the next")
    expect(teacher.locator("h1")).to_have_text("Дем'яненко Ігор Євгенович")
    early.reload()
    expect(early.locator("main")).to_contain_text("The thread is in your notebook.")

    teacher.goto(assignment)
    follow(teacher, "Settings")
    teacher.get_by_label("Tolerance").fill("5")
    press(teacher, "Save")
    expect(teacher.locator("tbody tr")).to_have_text(["Дем'яненко Ігор Євгенович60 %80 % ↑"])
    teacher.get_by_label("Reason, for the log").fill("The tables are coarse")
    press(teacher, "Apply and regrade")
    follow(teacher, "Insight")
    expect(teacher.locator(".chart .main-svg").first).to_be_visible()

    follow(teacher, "Machine elements")
    follow(teacher, "Gradebook")
    with teacher.expect_download() as saving:
        follow(teacher, "CSV for Excel")
    assert saving.value.suggested_filename == "Machine-elements_Marks.csv"
    rows = list(csv.reader(io.StringIO(saving.value.path().read_text("utf-8-sig")), delimiter=";"))
    assert [(row[2], *row[5:]) for row in rows[1:]] == [
        ("Ёлкина", "75", "75", "4"),
        ("Дем'яненко", "80", "80", "4"),
        ("Ким-Орлов", "", "", ""),
    ]
    follow(teacher, "Log of changes")
    expect(teacher.locator(".log li").first).to_contain_text("new settings: The tables are coarse")
