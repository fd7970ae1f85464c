"""One or two steps on fresh numbers, set with one click."""

from dataclasses import replace
from random import Random

import pytest
from django.test import Client

from calculators.engine.expressions import quantities_in
from coursework.marking.answers import show_key
from coursework.models import Defence
from coursework.services import assignments, students
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.defence import defence_statement, steps_to_defend
from coursework.tasks.generator import variant_to_practise
from tests.coursework.lab_work import form, hand_in, mark_of
from tests.support import page_text


def given(lab):
    lab.as_teacher.post(f"/variants/{lab.variant.pk}/defence/")
    defence = Defence.objects.last()
    right = {name: f"{defence.key[name]:.4g}" for name in defence.problem.asked}
    return defence, f"/work/defence/{defence.pk}/", right


def test_it_is_answered_once_even_after_the_release_and_moves_no_mark(lab):
    hand_in(lab, design_diameter="31")
    assignments.set_released(assignment=lab.assignment, released=True)
    mark, (defence, address, right) = mark_of(lab), given(lab)
    assert defence.key not in [variant.key for variant in lab.variant.part.variants.all()]
    assert address in lab.as_student.get("/work/").content.decode()
    page = page_text(lab.as_student.get(address))
    steps = defence.problem.solve().steps
    assert not any(str(show_key(steps[name], steps[name].value)) in page for name in right)

    unreadable = lab.as_student.post(address, form(dict.fromkeys(right, "1/0")))
    assert "divides by zero" in page_text(unreadable)
    lab.as_student.post(address, form(right))
    lab.as_student.post(address, form(dict.fromkeys(right, "1")))
    defence.refresh_from_db()
    assert [given.verdict for given in defence.marks.values()] == ["correct"] * len(right)
    assert "Answered after 1 min" in page_text(lab.as_teacher.get(f"/defences/{defence.pk}/"))
    assert address not in lab.as_student.get("/work/").content.decode()
    assert mark_of(lab) == mark

    students.erase(user=lab.student.user)
    assert not Defence.objects.exists()


def test_answers_wait_through_an_expired_sign_in(lab):
    _defence, address, right = given(lab)
    browser = Client()
    browser.post(address, form(right))
    browser.force_login(lab.student.user)
    fields = browser.get(address).context["form"].fields
    assert {name: field.text for name, field in fields.items()} == right


@pytest.mark.full
@pytest.mark.parametrize("slug", all_exercises())
def test_every_result_that_its_steps_need_is_stated(slug):
    exercise = all_exercises()[slug]
    whole = variant_to_practise(exercise, 1).with_usual_choices()
    for seed in range(3):
        problem = replace(whole, asked=steps_to_defend(whole, Random(seed)))
        text, steps = " ".join(map(str, defence_statement(exercise, problem))), whole.solve().steps
        assert 1 <= len(problem.asked) <= 2
        trees = [getattr(steps[name], "expression", None) for name in problem.asked]
        needed = {q.name for tree in filter(None, trees) for q in quantities_in(tree)}
        for name in needed & steps.keys() - {*problem.asked, *problem.givens}:
            assert str(show_key(steps[name], steps[name].value)) in text
