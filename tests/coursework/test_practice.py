import pytest

from coursework.models import PracticeRound
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.generator import variant_to_practise
from tests.coursework.by_hand import handed_in, work
from tests.support import page_text, some_of

TASK = "bolt-friction-design"


def right_answers(seed, task=TASK):
    problem = variant_to_practise(all_exercises()[task], seed)
    answers = handed_in(problem, work(problem))
    return {f"answer-{name}": str(value) for name, value in answers.items()}


def send(client, seed, sent, task=TASK):
    return page_text(client.post(f"/practice/{task}/{seed}/", sent, follow=True))


@pytest.mark.parametrize("task", some_of(all_exercises()))
def test_anyone_can_solve_any_task_with_every_hint_and_nothing_is_stored(client, task):
    assert f"/practice/{task}/" in client.get("/practice/").content.decode()
    assert client.get(f"/practice/{task}/").url != client.get(f"/practice/{task}/").url
    hints = 2 * list(all_exercises()[task].task.asked)
    text = send(client, 1, right_answers(1, task) | {"hint": hints, "give-up": 1}, task)
    assert "Every step is right" in text
    assert "Show the solution" not in text
    assert not PracticeRound.objects.exists()


def test_help_comes_as_the_formula_then_the_numbers_then_the_solution(client):
    problem = variant_to_practise(all_exercises()[TASK], 7)
    formula, result = "K·Q", problem.solve().steps["preload"].quantity.amount
    numbers = f"{problem.givens['slip_factor']:g}·"
    presses = [{}, {"more": "preload"}, {"more": "preload", "hint": "preload"}, {"give-up": 1}]
    seen = []
    for press in presses:
        markup = client.post(f"/practice/{TASK}/7/", press, follow=True).content.decode()
        seen.append([str(part) in markup for part in (formula, numbers, result)])
    assert seen == [[0, 0, 0], [1, 0, 0], [1, 1, 0], [1, 1, 1]]


def test_steps_are_not_marked_without_their_coefficients(client):
    text = send(client, 1, right_answers(1, "bolt-lab") | {"answer-friction": ""}, "bolt-lab")
    assert "Choose this value" in text
    assert "Right" not in text
    assert "Wrong" not in text


def test_three_variants_solved_unaided_master_a_task(lab):
    student = lab.as_student
    for seed in (1, 1, 2):
        send(student, seed, right_answers(seed))
    send(student, 2, {"give-up": 1})
    send(student, 3, {"more": "stress"})
    send(student, 3, right_answers(3))
    send(student, 4, right_answers(4) | {"answer-stress": ""})
    assert "Solved unaided: 2 of 3" in page_text(student.get("/practice/"))
    assert "Mastered" in send(student, 4, right_answers(4))
    assert page_text(student.get("/practice/")).count("Mastered") == 1
    assert "Mastered" not in page_text(lab.as_teacher.get("/practice/"))
    assert PracticeRound.objects.count() == 4


@pytest.mark.parametrize("path", ["no-such/", "no-such/1/", f"{TASK}/0/", f"{TASK}/{10**30}/"])
def test_there_is_no_such_variant(client, path):
    assert client.get(f"/practice/{path}").status_code == 404
