"""Every kind of page under axe, and the lab by keyboard. In Russian, whose words are longest."""

import json
import os
import subprocess

import pytest
from django.urls import get_resolver
from playwright.sync_api import expect

from tests.browser.audit import DESK, Audit
from tests.browser.keyboard import Keyboard
from tests.processes import JOINTS, serving_a_copy
from tests.support import photo, routes

pytestmark = pytest.mark.browser
PASSWORD = "три зелёных болта"

PAGES = {
    "visitor": "home sign-in join help catalogue calculator which-joint check project "
    "handbook handbook-topic handbook-table practice practice-variant practice-round",
    "student": "use-code my-work work calculator site answers",
    "instructor": "problems "
    "courses course course-settings roster group codes student gradebook log "
    "own-question new-assignment assignment assignment-settings extensions insight answers "
    "part part-table preview rekey",
    "printer": "packs",
    "reporter": "work-report hand-in-report review-report brief defence work-defence",
    "author": "new-problem problem",
    "administrator": "setup instructors site erase",
}
NOT_PAGES = {
    "files and data": "healthz api-calculators api-solve api-check calculator-report export "
    "project-report moodle-xml attachment pack-file variant-task variant-marked variant-solution "
    "work-task work-marked work-solution",
    "the editor's pictures": "problem-picture",
    "Word files": "calculator-word variant-task-word variant-solution-word work-task-word "
    "work-solution-word project-word hand-in-docx work-report-docx variant-report-docx",
    "reports' files and redirects": "handout brief-file hand-in-pdf work-report-pdf "
    "variant-report-pdf hand-in reply new-defence",
    "pieces of a page": "draft pack",
    "redirects": "set-language sign-out demo-enter dashboard practice-task practice-questions "
    "project-add new-instructor-code archive join-code new-code withdraw publish delete-draft "
    "release remove-task pack-again attach detach",
    "own problems' files and redirects": "problem-export problem-import problem-delete "
    "problem-practice redraw-task",
    "another route's template": "own-questions colleagues copy-course add-task",
}

# What the demo lacks: questions of all four kinds, a draft, an exam and ways to sign in.
PREPARE = """
import json
from coursework.models import Assignment, Student
from coursework.services import assignments, courses, questions
from coursework.views.forms.questions import QuestionForm
from joints_site.accounts.services import issue_code, setup_token

lab, student = Assignment.objects.earliest("pk"), Student.objects.get(number=5)
course, group, deadline = lab.course, student.group, lab.deadline
for kind, right, wrong in [
    ("single", "Болт", "Шов"),
    ("multiple", "Болт\\nВинт", "Шов"),
    ("matching", "Болт -> разъёмное\\nШов -> неразъёмное", ""),
    ("free", "", ""),
]:
    written = dict(kind=kind, question="Какое?", right=right, wrong=wrong, explanation="Так.")
    form = QuestionForm(written, question=None)
    assert form.is_valid(), form.errors
    questions.save_question(course=course, content=form.content)
quiz = assignments.issue(group=group, task="questions:own", deadline=deadline)
assignments.issue(group=group, task="bolt-axial-design", deadline=deadline, is_exam=True)
draft = assignments.create_draft(
    course=course, groups=[group], task="bolt-lab", deadline=deadline, with_questions=True
)
courses.set_joining(course=course, allowed=True)
print(json.dumps({
    "setup": setup_token(),
    "course_code": course.join_code,
    "codes": {s.number: issue_code(user=s.user).digits for s in group.students.all()},
    "lab": student.variants.filter(part__assignment=lab).earliest("part").pk,
    "quiz": student.variants.get(part__assignment=quiz).pk,
    "draft": draft.pk,
    "draft_parts": [part.pk for part in draft.parts.all()],
}))
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("site") / "data"


@pytest.fixture(scope="module")
def server(browser, folder):
    with serving_a_copy(folder, "--demo", "--no-worker") as running:
        yield running


@pytest.fixture(scope="module")
def site(server, folder):
    environment = {**os.environ, "JOINTS_DATA_DIR": str(folder), "JOINTS_DEMO": "1"}
    command = [*JOINTS, "shell", "--no-imports", "-c", PREPARE]
    return json.loads(subprocess.check_output(command, env=environment))


# One tab for the module, in place of `visitor`: a new one costs as much as a page or two.
@pytest.fixture(scope="module")
def tab(browser, server):
    return browser.new_page(base_url=server.address, locale="ru")


@pytest.fixture
def page(tab, site):
    tab.context.clear_cookies()
    tab.set_viewport_size(DESK)
    errors = []

    def note(error):
        errors.append(error)

    def note_if_blocked(line):
        if "Security Policy" in line.text:
            note(line.text)

    tab.on("pageerror", note)
    tab.on("console", note_if_blocked)
    yield tab
    tab.remove_listener("pageerror", note)
    tab.remove_listener("console", note_if_blocked)
    assert errors == []


@pytest.fixture
def audit(page):
    return Audit(page)


def conclude(audit, reader):
    assert not audit.faults, "\n".join(audit.faults)
    assert audit.routes == set(PAGES[reader].split())


def press(page, name):
    page.get_by_role("button", name=name).first.click()


def load_chart(page):
    page.locator(".chart").first.scroll_into_view_if_needed()
    expect(page.locator(".chart .main-svg").first).to_be_visible()


def choose_password(page):
    page.get_by_label("Новый пароль").fill(PASSWORD)
    page.get_by_label("Пароль ещё раз").fill(PASSWORD)
    press(page, "Сохранить и войти")


def enter_as_instructor(page):
    page.goto("/sign-in/")
    page.locator("[formaction*=instructor]").click()


def test_every_route_is_audited_or_is_no_page():
    listed = " ".join([*PAGES.values(), *NOT_PAGES.values()]).split()
    assert set(routes(get_resolver())) == set(listed)


@pytest.mark.full
def test_the_audit_sees_faults_of_each_pass(audit):
    audit.page.goto("/join/")
    audit.page.evaluate("""() => {
      const main = document.querySelector("main");
      main.append(document.createElement("input"));
      Object.assign(main.querySelector("h1").style, { color: "black", width: "600px" });
    }""")
    audit.look(is_key=True)
    found = "\n".join(audit.faults)
    for fault in ("light: label", "dark phone: color-contrast", "phone: scrolls sideways"):
        assert fault in found


@pytest.mark.full
def test_a_visitors_pages(audit, site):
    page = audit.page
    audit.visit("/")
    audit.visit("/calculators/?q=шпонка")
    audit.visit("/help/students/")
    page.goto("/sign-in/")
    page.get_by_label("Логин").fill("никто")
    page.get_by_label("Пароль").fill("не тот")
    page.keyboard.press("Enter")
    expect(page.locator(".notice.error").first).to_be_visible()
    audit.look(is_key=True)
    page.goto(f"/join/?code={site['course_code']}")
    press(page, "Продолжить")
    expect(page.get_by_label("Фамилия")).to_be_visible()
    audit.look()

    page.goto("/calculators/bolt-group/")
    expect(page.locator(".rows-input .grid")).to_be_visible()
    audit.look(is_key=True)
    page.locator(".printouts button").click()
    page.goto("/calculators/bolt-friction/")
    row_in_use = page.locator("#step-thread").get_by_role("link").get_attribute("href")
    page.locator(".printouts button").click()
    page.goto("/project/")
    expect(page.locator(".gathered > li")).to_have_count(2)
    audit.look()
    page.goto("/calculators/bolt-friction/")
    page.locator("#id-load").fill("много")
    expect(page.locator("#note-load .error")).to_be_visible()
    audit.look()
    page.goto("/which-joint/")
    load_chart(page)
    audit.look()
    page.goto("/calculators/bolt-friction/check/")
    page.locator("#id-answer-allowable_stress").fill("225")
    press(page, "Проверить")
    expect(page.locator(".feedback .wrong")).to_be_visible()
    audit.look()

    audit.visit("/practice/")
    page.goto("/practice/bolt-friction-check/7/")
    page.locator("#id-answer-preload").fill("1")
    for _hint in range(2):
        page.locator("[name=more][value=preload]").click()
    page.locator("[name=give-up]").click()
    expect(page.locator("#solution")).to_be_visible()
    expect(page.locator(".hint")).to_have_count(2)
    audit.look()
    page.goto("/questions/threads/7/")
    answer_anyhow(page)
    audit.look()

    audit.visit("/handbook/")
    audit.visit("/handbook/?q=M16")
    audit.visit("/handbook/pins/")
    page.goto(row_in_use)
    expect(page.locator("tr[aria-current]")).to_be_visible()
    audit.look()
    conclude(audit, "visitor")


def answer_anyhow(page):
    for question in page.locator(".quiz > li").all():
        for box in question.locator("input").all()[:1]:
            box.check()
        for choice in question.locator("select").all():
            choice.select_option(index=1)
        for area in question.locator("textarea").all():
            area.fill("Своими словами")
    page.locator(".hand-in button").click()
    expect(page.locator(".feedback .badge").first).to_be_visible()


@pytest.mark.full
def test_a_students_pages(audit, site):
    page = audit.page
    page.goto("/sign-in/")
    page.get_by_label("Одноразовый код").fill(site["codes"]["5"])
    press(page, "Продолжить")
    page.get_by_label("Новый пароль").fill("1")
    page.get_by_label("Пароль ещё раз").fill("2")
    press(page, "Сохранить и войти")
    expect(page.locator(".note .error")).to_have_count(2)
    audit.look()
    choose_password(page)
    expect(page.locator("h1")).to_have_text("Мои работы")
    audit.look()

    page.goto(f"/work/{site['lab']}/")
    scan = {"name": "лист.jpg", "mimeType": "image/jpeg", "buffer": photo()}
    page.locator("#files").set_input_files(scan)
    expect(page.locator(".attachments img")).to_be_visible()
    expect(page.locator(".feedback .carried").first).to_be_visible()
    audit.look(is_key=True)
    page.goto(f"/work/{site['quiz']}/")
    answer_anyhow(page)
    expect(page.locator(".feedback .badge")).to_have_count(4)
    audit.look(is_key=True)

    audit.visit("/calculators/bolt-axial/", 403)
    audit.visit("/site/", 403)
    audit.visit(f"/variants/{site['lab']}/", 404)
    conclude(audit, "student")


@pytest.mark.full
def test_an_instructors_pages(audit, site):
    page, (task, questions) = audit.page, site["draft_parts"]
    enter_as_instructor(page)
    page.goto("/assignments/1/settings/")
    page.locator("[name=carried_percent]").fill("0")
    press(page, "Сохранить")
    expect(page.locator("[name=seen]")).to_be_visible()
    audit.look()
    page.locator("[name=seen]").click()
    expect(page.locator("table.marks")).to_be_visible()
    audit.look(is_key=True)

    page.goto("/courses/1/roster/")
    page.get_by_label("Название группы").fill("ДМ-21/1")
    page.get_by_label("Или вставьте сюда").fill("1. Ким-Орлов Лев\n2. Ёлкина Анна Петровна")
    press(page, "Проверить список")
    expect(page.get_by_role("row", name="Ёлкина")).to_be_visible()
    audit.look()
    page.goto("/assignments/1/insight/")
    load_chart(page)
    audit.look()
    for address in [
        "/courses/",
        *(f"/courses/1/{tab}" for tab in ("", "settings/", "gradebook/", "log/")),
        "/courses/1/new-assignment/",
        "/own-questions/1/",
        "/problems/",
        "/groups/1/",
        "/groups/1/codes/",
        "/students/5/",
        "/assignments/1/extensions/",
        "/assignments/1/new-key/",
        f"/assignments/{site['draft']}/",
        *(f"/tasks/{task}/{tab}" for tab in ("", "table/", "preview/")),
        f"/tasks/{questions}/",
        f"/variants/{site['lab']}/",
        f"/variants/{site['quiz']}/",
    ]:
        audit.visit(address)
    conclude(audit, "instructor")


@pytest.mark.full
def test_an_authors_pages(audit, site):
    page = audit.page
    enter_as_instructor(page)
    audit.visit("/problems/new/?from=tasks")
    audit.visit("/problems/new/")
    page.locator("[value=blank]").click()
    page.locator("#text").fill(page.locator("#text").input_value().replace("F/A", "F/a"))
    expect(page.locator("[data-faulty]")).to_be_visible()
    for view in ("student", "solution", "variants", "help"):
        page.locator(f"[name=view][value={view}]").check()
        audit.look()
    conclude(audit, "author")


@pytest.mark.full
def test_the_administrators_pages(audit, site):
    page = audit.page
    audit.visit(f"/setup/{site['setup']}/")
    page.get_by_label("Фамилия").fill("Заведующая")
    page.get_by_label("Логин").fill("admin")
    choose_password(page)
    audit.visit("/instructors/")
    audit.visit("/site/?q=student")
    page.locator(".rows a").first.click()
    expect(page.locator("[name=sure]")).to_be_visible()
    audit.look()
    conclude(audit, "administrator")


@pytest.mark.full
def test_the_lab_is_done_by_keyboard_alone_on_a_phone(page, site):
    page.set_viewport_size({"width": 375, "height": 667})
    keys, outcome = Keyboard(page), page.locator("#outcome")
    check = page.get_by_role("button", name="Проверить")
    page.goto("/")
    keys.follow(page.get_by_role("link", name="Войти", exact=True))
    keys.type(page.get_by_label("Одноразовый код"), site["codes"]["2"])
    keys.enter()
    keys.type(page.get_by_label("Новый пароль"), PASSWORD)
    keys.type(page.get_by_label("Пароль ещё раз"), PASSWORD)
    keys.enter()
    keys.follow(page.get_by_role("link", name="Начать").first)

    keys.tab_to(page.locator(".statement summary").first)
    keys.press("Space")
    expect(page.locator(".statement table").first).to_be_visible()
    for label, answer in {
        "Предел текучести": "230",
        "Коэффициент запаса прочности": "2,5",
        "Коэффициент трения": "0,15",
        "Коэффициент затяжки": "1,5",
        "Допускаемое напряжение": "92 МПа",
        "Расчётный диаметр": "3,97",
        "Резьба": "м5",
        "Допускаемая сила": "0,626 кН",
    }.items():
        keys.type(page.get_by_role("textbox", name=label), answer)
    keys.follow(check)
    expect(outcome).to_contain_text("Ваша оценка: 100 %")

    keys.follow(page.get_by_role("link", name="Далее: Контрольные вопросы"))
    right = ("Выступ постоянного", "Наружный, средний", "Шаг и число", "Форма и угол")
    for words in (*right, "ход — перемещение гайки"):
        keys.tick(page.get_by_label(words))
    for thread, kind in {
        "Резьба обычного болта": "треугольная, цилиндрическая, крепёжная",
        "Резьба пробки": "треугольная, коническая, крепёжно-уплотняющая",
        "Резьба винта": "трапецеидальная, цилиндрическая, ходовая",
    }.items():
        keys.choose(page.get_by_label(thread), kind)
    keys.follow(check)
    expect(outcome).to_contain_text("Ваша оценка: 100 %")
    keys.follow(page.get_by_role("link", name="Мои работы").last)
    expect(page.locator(".score")).to_have_text("100 %")


@pytest.mark.full
@pytest.mark.usefixtures("pango")
def test_the_page_of_packs(audit):
    page = audit.page
    enter_as_instructor(page)
    page.goto("/assignments/2/print/")
    # Or the line would be replaced while axe reads it.
    page.route("**/packs/*/", lambda route: route.fulfill(status=204))
    page.locator("[name=kind]").select_option("marks")
    page.locator(".order button").click()
    expect(page.get_by_role("progressbar")).to_be_visible()
    audit.look()
    conclude(audit, "printer")


@pytest.mark.full
def test_the_pages_of_a_report(audit, site):
    page = audit.page

    def enter_as_student():
        page.context.clear_cookies()
        page.goto("/sign-in/")
        page.locator("[formaction*=student]").click()

    enter_as_student()
    work = (
        page.locator("section", has_text="болтов").locator("a.button").first.get_attribute("href")
    )
    page.goto(f"{work}report/")
    page.locator("#report textarea").first.fill("Принимаем М5.")
    scan = {"name": "лист.jpg", "mimeType": "image/jpeg", "buffer": photo()}
    page.locator("#files").set_input_files(scan)
    expect(page.locator(".attachments img")).to_be_visible()
    page.locator("#rounds [data-hand-in]").click()
    expect(page.locator("#story a").first).to_be_visible()
    audit.look(is_key=True)
    audit.visit(page.locator("#story a").first.get_attribute("href"))

    page.context.clear_cookies()
    enter_as_instructor(page)
    audit.visit("/assignments/1/handout/")
    page.goto(work.replace("work", "variants") + "review/")
    audit.look(is_key=True)
    press(page, "Дать задачу для защиты")
    expect(page.locator("#answered")).to_be_visible()
    audit.look()

    enter_as_student()
    page.get_by_role("link", name="Защита").click()
    page.locator(".questions input").first.fill("√(4·2)/3")
    expect(page.locator(".working")).to_be_visible()
    audit.look(is_key=True)
    conclude(audit, "reporter")
