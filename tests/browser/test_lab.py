import shutil
import subprocess
from datetime import UTC, datetime

import pytest
from playwright.sync_api import expect

from tests.support import require, squeezed

pytestmark = [pytest.mark.browser, pytest.mark.database]
PASSWORD = "три зелёных болта"


def choose_password(page):
    page.get_by_label("Новый пароль").fill(PASSWORD)
    page.get_by_label("Пароль ещё раз").fill(PASSWORD)
    page.get_by_role("button", name="Сохранить и войти").click()


@pytest.mark.usefixtures("pango")
@pytest.mark.full
def test_from_an_empty_database_to_the_students_pdf(server, visitor):
    require(shutil.which("pdftotext"), "poppler-utils")
    teacher = visitor("ru", timezone_id="Europe/Kyiv")
    teacher.goto(server.setup_link)
    teacher.get_by_label("Фамилия").fill("Преподаватель")
    teacher.get_by_label("Логин").fill("admin")
    choose_password(teacher)

    teacher.get_by_label("Дисциплина").fill("Техническая механика")
    expect(teacher.get_by_label("Часовой пояс")).to_have_value("Europe/Kyiv")
    teacher.get_by_role("button", name="Создать курс").click()
    teacher.get_by_role("link", name="Загрузить студентов").click()
    teacher.get_by_label("Название группы").fill("ДМ-21/1")
    teacher.get_by_label("Или вставьте сюда").fill("1. Ким-Орлов Лев\n2. Ёлкина Анна Петровна")
    teacher.get_by_role("button", name="Проверить список").click()
    teacher.get_by_role("button", name="Загрузить", exact=True).click()
    teacher.get_by_role("link", name="ДМ-21/1").click()
    code = teacher.get_by_role("row", name="Ёлкина").locator("code").inner_text()
    teacher.go_back()
    teacher.get_by_role("link", name="Новое задание").click()
    teacher.get_by_label("Срок сдачи").fill(f"{datetime.now(UTC).year + 1}-04-15T23:59")
    teacher.get_by_text("Попытки, опоздания").click()
    teacher.get_by_label("Попыток на каждую задачу").fill("")
    teacher.get_by_role("button", name="Создать черновик").click()
    teacher.get_by_role("button", name="Опубликовать").click()

    student = visitor("ru", width=375)
    student.goto("/sign-in/")
    student.get_by_label("Одноразовый код").fill(code)
    student.get_by_role("button", name="Продолжить").click()
    choose_password(student)
    student.get_by_role("link", name="Начать").first.click()
    expect(student.locator("main")).to_contain_text("Вариант 2")
    expect(student.locator(".statement")).to_contain_text("Q = 380 Н")
    check = student.get_by_role("button", name="Проверить")

    student.get_by_label("Предел текучести").fill("230")
    student.get_by_label("Коэффициент запаса прочности").fill("2,5")
    student.get_by_label("Допускаемое напряжение").fill("92 МПа")
    check.click()
    expect(student.locator("#feedback-allowable_stress")).to_contain_text("Верно")

    student.get_by_label("Коэффициент трения").fill("0,15")
    student.get_by_label("Коэффициент затяжки").fill("1,5")
    student.get_by_label("Расчётный диаметр").fill("3,97")
    student.get_by_label("Резьба").fill("м4")
    student.get_by_label("Допускаемая сила").fill("0,626 кН")
    expect(student.locator("#note-answer-trial_capacity")).to_contain_text("626 Н")
    student.reload()
    check.click()
    expect(student.locator("#feedback-thread")).to_contain_text("Неверно")

    # Signing out and in elsewhere changes the CSRF token under the open form.
    other_tab = student.context.new_page()
    other_tab.goto("/work/")
    other_tab.get_by_role("button", name="Выйти").click()
    other_tab.goto("/sign-in/")
    other_tab.get_by_label("Логин").fill("Ёлкина")
    other_tab.get_by_label("Пароль").fill(PASSWORD)
    other_tab.get_by_role("button", name="Войти").click()
    expect(other_tab.locator("h1")).to_have_text("Мои работы")
    student.get_by_label("Резьба").fill("м5")
    check.click()
    expect(student.locator("#outcome")).to_contain_text("Ваша оценка: 100 %")
    assert student.evaluate("document.documentElement.scrollWidth") == 375
    assert student.request.get("/work/1/").status == 404
    assert student.request.get("/work/2/solution.pdf").status == 404

    student.get_by_role("link", name="Далее: Контрольные вопросы").click()
    for words in ("Выступ постоянного", "Наружный, средний", "Шаг и число", "Форма и угол"):
        student.get_by_label(words).check()
    student.get_by_label("ход — перемещение гайки").check()
    for thread, kind in {
        "Резьба обычного болта": "треугольная, цилиндрическая, крепёжная",
        "Резьба пробки": "треугольная, коническая, крепёжно-уплотняющая",
        "Резьба винта": "трапецеидальная, цилиндрическая, ходовая",
    }.items():
        student.get_by_label(thread).select_option(label=kind)
    check.click()
    expect(student.locator("#outcome")).to_contain_text("Ваша оценка: 100 %")
    student.goto("/work/2/")

    teacher.reload()
    expect(teacher.get_by_role("row", name="Ёлкина")).to_contain_text("100 %")
    teacher.get_by_role("link", name="Ёлкина").click()
    expect(teacher.locator(".answers")).to_contain_text("0,626 кН")
    teacher.go_back()
    teacher.get_by_label("Закрыть задание сейчас").check()
    teacher.get_by_role("button", name="Открыть решения").click()
    expect(teacher.get_by_role("row", name="Ким-Орлов")).to_contain_text("0 %")
    teacher.get_by_role("button", name="Применить").click()
    expect(teacher.locator("main")).to_contain_text("Решения открыты")

    student.reload()
    link = student.get_by_role("link", name="Решение (PDF)").get_attribute("href")
    pdf = student.request.get(link, headers={"Accept-Language": "ru"}).body()
    text = squeezed(subprocess.check_output(["pdftotext", "-layout", "-", "-"], input=pdf).decode())
    for words in [
        "Студент Ёлкина Анна Петровна",
        "Группа ДМ-21/1",
        "Дисциплина Техническая механика",
        "Вариант 2",
        "Дата выдачи",
        "= 92 МПа",
        "= 3,972 мм",
        "Принимаем M5",
        "= 626,5 Н",
    ]:
        assert words in text
