import re

import pytest
from playwright.sync_api import expect

from coursework.tasks.catalogue import all_exercises
from coursework.tasks.generator import variant_to_practise
from tests.coursework.by_hand import work

pytestmark = pytest.mark.browser


@pytest.mark.parametrize("scripts", [True, False], ids=["with scripts", "without"])
def test_practice_from_a_slip_to_the_next_variant(visitor, scripts):
    page = visitor("ru", width=375, java_script_enabled=scripts)
    page.goto("/")
    page.get_by_role("link", name="Тренировка").click()
    page.get_by_role("link", name="Проверка болтов, поставленных с зазором").click()
    expect(page).to_have_url(re.compile(r"/practice/bolt-friction-check/\d+/$"))
    seed = 7
    page.goto(f"/practice/bolt-friction-check/{seed}/")
    notebook = work(variant_to_practise(all_exercises()["bolt-friction-check"], seed))

    preload = page.get_by_label("Сила затяжки")
    preload.fill(f"{notebook['preload'] / 1000:g}".replace(".", ","))
    preload.press("Enter")
    expect(page.locator("#feedback-preload")).to_contain_text("килоньютоны и ньютоны")
    expect(page.locator(".hint")).to_have_count(0)
    page.get_by_role("button", name=re.compile("Подсказка.*Сила затяжки")).click()
    page.get_by_role("button", name="Подставить числа").click()
    expect(page.locator(".hint")).to_have_count(2)

    for name in ("allowable_stress", "preload", "core_diameter", "stress"):
        page.locator(f"#id-answer-{name}").fill(f"{notebook[name]:g}")
    page.get_by_label("Условие прочности").select_option(
        "holds" if notebook["strength"] else "fails"
    )
    page.get_by_role("button", name="Проверить").click()
    expect(page.locator("#outcome")).to_contain_text("Все шаги верны")
    assert page.evaluate("document.documentElement.scrollWidth") == 375

    page.get_by_role("button", name="Показать решение").click()
    expect(page.locator("#step-stress")).to_be_visible()
    page.locator("#solution").get_by_role("link", name="Следующий вариант").click()
    expect(preload).to_have_value("")
    assert f"/{seed}/" not in page.url


def test_what_was_typed_in_practice_survives_a_change_of_language(visitor):
    page = visitor()
    page.goto("/practice/bolt-friction-design/7/")
    page.get_by_label("Preload").fill("4,2 kN")
    expect(page.locator("#note-answer-preload")).to_contain_text("4200 N")
    page.get_by_role("button", name="Укр").click()
    expect(page.get_by_label("Сила затягування")).to_have_value("4,2 kN")


def test_check_my_work_finds_where_it_went_astray(visitor):
    page = visitor()
    page.goto("/calculators/bolt-friction/")
    page.get_by_label("Transverse load").fill("4 kN")
    expect(page.locator("#outcome")).to_contain_text("M14")
    page.get_by_role("link", name="Check my work").click()
    expect(page.locator("#note-load")).to_contain_text("4000 N")

    page.locator("#id-answer-allowable_stress").fill("225")
    page.get_by_label("Trial thread", exact=True).fill("M6")
    page.get_by_label("Load that the trial bolts would hold").fill("1,65 kN")
    page.get_by_role("button", name="Check").click()
    expect(page.locator("#feedback-allowable_stress")).to_contain_text("leave [n] out")
    expect(page.locator("#feedback-trial_capacity")).to_contain_text("Carried")
    expect(page.locator(".hand-in")).to_contain_text("astray at step 1")

    page.locator("#id-answer-allowable_stress").fill("112.5")
    expect(page.locator(".feedback .badge")).to_have_count(0)
    page.get_by_label("Load that the trial bolts would hold").fill("825")
    page.get_by_role("button", name="Check").click()
    expect(page.locator(".hand-in")).to_contain_text("All that you typed is right")


def test_a_question_loses_its_mark_when_its_answer_is_changed(visitor):
    page = visitor()
    page.goto("/questions/bolt-lab/7/")
    question = page.locator(".quiz > li").filter(has=page.get_by_role("radio")).first
    question.get_by_role("radio").first.check()
    page.get_by_role("button", name="Check").click()
    expect(question.locator(".feedback .badge")).to_have_count(1)
    question.get_by_role("radio").last.check()
    expect(question.locator(".feedback")).to_be_empty()
    expect(page.locator(".hand-in")).not_to_contain_text("Right")
