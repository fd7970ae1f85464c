"""Fresh numbers after each attempt: every answer stays with the numbers that it was given for."""

import json
import re

import pytest

from calculators.authoring import library
from calculators.engine.numbers import canonical
from coursework.exchange.own_problems import read_problem
from coursework.grading.insight import likenesses
from coursework.grading.records import load_records, record_of
from coursework.models import EarlierDeal, Submission, Variant
from coursework.printing.holders import Holder
from coursework.printing.sheets import marked_work, task_sheet, worked_solution
from coursework.services import assignments, marks, problems, redealing, students, submissions
from coursework.services.dealer import Redealer
from coursework.services.rekeying import Rekey
from coursework.tasks.generator import NoVariant
from tests.coursework import updates
from tests.coursework.lab_work import (
    RIGHT,
    agree,
    change_settings,
    form,
    hand_in,
    mark_of,
    review,
    set_terms,
)
from tests.coursework.quiz_work import published, set_task
from tests.coursework.test_drafts import import_table
from tests.support import page_text

SHORT = {"trial_capacity": "1"}
AS_SCRIPT = {"Accept": "application/json"}


@pytest.fixture
def fresh(lab):
    set_terms(lab, deals_afresh=True, attempts=3)
    return lab


def now(lab):
    return Variant.objects.get(pk=lab.variant.pk)


def task_of(lab):
    return record_of(lab.variant).task_of(lab.variant.pk)


def go_on(lab, turn=None):
    sent = {"afresh": "1", "turn": now(lab).turn if turn is None else turn}
    return lab.as_student.post(lab.url, sent, follow=True)


def is_offered(page):
    return b'name="afresh"' in page.content


def key_of(variant):
    values = {**variant.problem.default_choices, **variant.key}
    spelled = {
        n: ("holds" if x else "fails") if isinstance(x, bool) else x for n, x in values.items()
    }
    return {
        name: x if isinstance(x := spelled[name], str) else canonical(x)
        for name in variant.problem.answer_names
    }


def answer(lab, answers):
    return lab.as_student.post(lab.url, form(answers) | {"turn": now(lab).turn}, follow=True)


def test_marks_stand_beside_their_own_numbers_and_then_come_new_ones(fresh):
    first = fresh.variant.issued
    page = hand_in(fresh, **SHORT)
    assert is_offered(page)
    assert not page.context["can_send"]
    assert now(fresh).issued == first
    assert "Attempt 1: 75" in page_text(page)

    page = go_on(fresh)
    assert now(fresh).issued["givens"] != first["givens"]
    assert not any(field.text for field in page.context["form"].fields.values())
    assert not any(question.mark for question in page.context["form"].questions)
    assert "changes are not handed in" not in page_text(page)
    assert "Not handed in yet" not in page_text(page)

    assert not is_offered(answer(fresh, key_of(now(fresh))))
    assert mark_of(fresh) == 100
    earlier = {"sent": Submission.objects.earliest("pk").pk}
    for seen in (
        fresh.as_student.get(fresh.url, earlier),
        fresh.as_teacher.get(f"/variants/{fresh.variant.pk}/", earlier),
    ):
        assert re.search(r"= 4\skN", page_text(seen))
        assert "Variant 2, set 1" in page_text(seen)


@pytest.mark.parametrize("has_gone_on", [False, True])
def test_a_form_with_the_old_numbers_is_kept_and_spends_nothing(fresh, has_gone_on):
    hand_in(fresh, **SHORT)
    if has_gone_on:
        go_on(fresh)
    assert "Attempt 1: 75" in page_text(hand_in(fresh, **SHORT))
    assert Submission.objects.count() == 1

    page = hand_in(fresh)
    assert "no attempt was used" in page_text(page)
    assert page.context["form"].fields["trial_capacity"].text == RIGHT["trial_capacity"]
    assert not any(question.mark for question in page.context["form"].questions)
    assert (task_of(fresh).attempts_left, mark_of(fresh)) == (2, 75)
    assert bool(now(fresh).draft) != has_gone_on

    review(fresh, sent=Submission.objects.latest("pk").pk, count_this="on", reason="a misclick")
    assert mark_of(fresh) == 100


def test_a_submission_that_new_numbers_overtake_stays_with_the_old(fresh):
    hand_in(fresh, **SHORT)
    in_flight = now(fresh)
    go_on(fresh)
    sent = submissions.submit(variant=in_flight, typed=RIGHT, language="ru")
    assert (sent.turn, sent.status, sent.score, now(fresh).draft) == (0, "stale", 100, {})


@pytest.mark.full
def test_late_edits_and_an_expired_sign_in_do_not_reach_the_new_form(fresh, client):
    hand_in(fresh, **SHORT)
    go_on(fresh)
    edits = json.dumps({"thread": {"text": "M42", "age": 0, "language": "en"}})
    reply = fresh.as_student.post(fresh.url + "draft/", {"edits": edits}, headers=AS_SCRIPT).json()
    assert not reply["can_send"]
    assert fresh.as_student.get(reply["page"]).context["form"].fields["thread"].text == "M42"
    assert "typed for set 1" in page_text(fresh.as_student.get(fresh.url))

    client.post(fresh.url, form({"thread": "M48"}) | {"turn": 0})
    client.force_login(fresh.student.user)
    page = client.get(fresh.url, follow=True)
    assert page.context["is_stale"]
    assert page.context["form"].fields["thread"].text == "M48"
    assert now(fresh).draft == {}
    for turn in ("2", "-1", "x", "9" * 30):
        assert client.post(fresh.url, form(RIGHT) | {"turn": turn}).status_code == 400


@pytest.mark.full
def test_numbers_come_only_for_an_attempt_that_is_left(fresh):
    set_terms(fresh, attempts=2)
    go_on(fresh)
    hand_in(fresh, thread="?")
    go_on(fresh)
    assert now(fresh).turn == 0
    hand_in(fresh, **SHORT)
    go_on(fresh, 0), go_on(fresh, 0)
    page = answer(fresh, key_of(now(fresh)) | SHORT | {"thread": ""})
    assert "Attempt 2: 50" in page_text(page)
    assert not is_offered(page)
    assert "Variant 2, set 1" in page_text(go_on(fresh))
    assert now(fresh).turn == 1

    marks.extend(
        assignment=fresh.assignment,
        student=fresh.student,
        deadline=None,
        extra_attempts=1,
        author=fresh.teacher,
    )
    go_on(fresh)
    classmates = Variant.objects.exclude(pk=fresh.variant.pk)
    assert len({deal.number for deal in (*now(fresh).deals, *classmates)}) == 5


def test_an_exam_offers_new_numbers_whether_or_not_the_attempt_was_right(fresh):
    set_terms(fresh, is_exam=True)
    page = hand_in(fresh)
    assert is_offered(page)
    assert "100" not in page_text(page).partition("Attempt 1")[2]


@pytest.mark.full
def test_the_attempt_that_counts_is_printed_and_regraded_on_its_own_numbers(fresh):
    hand_in(fresh, **SHORT)
    go_on(fresh)
    answer(fresh, RIGHT)
    agree(
        fresh,
        f"/assignments/{fresh.assignment.pk}/settings/",
        change_settings(fresh, carried_percent=0)[1],
    )
    assert mark_of(fresh) == 75
    [record] = load_records([fresh.assignment], [fresh.student])
    holder = Holder.of(record)
    assert worked_solution(holder).sections[0].solution.inputs["load"] == 4000
    assert marked_work(holder).imprint.variant == "2"
    assert task_sheet(holder).imprint.variant == str(now(fresh).number) != "2"
    assert not list(likenesses([r.tasks[0] for r in load_records([fresh.assignment])]))

    assignments.reword(part=fresh.variant.part, statement="Anew: {load}.")
    page = fresh.as_student.get(fresh.url, {"turn": 0})
    assert re.search(r"Anew: .*4\skN", page_text(page))
    students.erase(user=fresh.student.user)
    assert not EarlierDeal.objects.exists()


@pytest.mark.full
def test_a_failure_to_draw_leaves_the_attempt_usable(fresh, monkeypatch):
    def fail(_dealer):
        raise NoVariant("none")

    monkeypatch.setattr(Redealer, "deal_again", fail)
    hand_in(fresh, **SHORT)
    assert "no other numbers left" in page_text(go_on(fresh))
    answer(fresh, RIGHT)
    assert mark_of(fresh) == 100


@pytest.mark.full
def test_a_rewording_during_the_draw_reaches_the_new_numbers(fresh, monkeypatch):
    draw = redealing._drawn

    def reworded_meanwhile(variant):
        drawn = draw(variant)
        assignments.reword(part=fresh.variant.part, statement="Anew: {load}.")
        return drawn

    monkeypatch.setattr(redealing, "_drawn", reworded_meanwhile)
    hand_in(fresh, **SHORT)
    assert "Anew:" in page_text(go_on(fresh))


@pytest.mark.full
def test_a_new_key_reaches_every_set(lab, monkeypatch):
    keys = published(lab, set_task(lab, updates.parallel_tasks.DESIGN.slug, deals_afresh="on"))
    keys.variant = keys.assignment.parts.first().variants.get(student=lab.student)
    keys.url = f"/work/{keys.variant.pk}/"
    for _attempt in range(2):
        typed = key_of(now(keys))
        answer(keys, typed | {now(keys).problem.asked[-1]: ""})
        go_on(keys)
    before = [(deal.issued["givens"], deal.key) for deal in now(keys).deals]
    assert len({str(givens) for givens, _key in before}) == 3
    updates.install(monkeypatch, updates.key_calculator(updates.LOWER_FACE))
    for sent in Submission.objects.all():
        assert lab.as_student.get(keys.url, {"sent": sent.pk}).status_code == 200
    Rekey(keys.assignment).apply(author=lab.teacher)
    for deal, (givens, key) in zip(now(keys).deals, before, strict=True):
        assert deal.issued["givens"] == givens
        assert deal.key != key
        assert not deal.is_outdated
    for sent in Submission.objects.all():
        first = now(keys).problem.asked[0]
        assert sent.marks[first].key == now(keys).deal_of(sent).key[first]


@pytest.mark.full
def test_a_short_table_is_followed_by_generated_numbers(lab):
    draft = set_task(lab, "pin-design", deals_afresh="on")
    for quiz in draft.parts.all()[1:]:
        assignments.remove_part(part=quiz)
    import_table(lab, draft.parts.get(), text="Variant;T, N·m\n1;40\n2;60\n3;90\n4;120")
    pins = published(lab, draft)
    for _attempt in range(3):
        answer(pins, key_of(now(pins)) | {now(pins).problem.asked[-1]: ""})
        go_on(pins)
    deals = now(pins).deals
    assert [deal.number for deal in deals[:2]] == [2, 4]
    assert len({str(deal.key) for deal in deals}) == 4


@pytest.mark.full
def test_tables_read_by_a_cipher_give_other_combinations(lab):
    texts = (entry.text("en") for entry in library.entries())
    text = next(text for text in texts if read_problem(text).tables[1:])
    problem = problems.create_problem(lab.teacher, text, lab.course)
    draft = set_task(lab, f"own:{problem.pk}", deals_afresh="on")
    for quiz in draft.parts.all()[1:]:
        assignments.remove_part(part=quiz)
    own = published(lab, draft)
    for _attempt in range(2):
        answer(own, key_of(now(own)) | {now(own).problem.asked[-1]: ""})
        go_on(own)
    assert len({str(deal.key) for deal in now(own).deals}) == 3


@pytest.mark.full
def test_questions_are_dealt_from_those_not_met_and_marked_by_hand_as_asked(lab):
    draft = set_task(lab, "questions:threads", deals_afresh="on")
    part = draft.parts.get()
    part.questions, part.question_count = [q for q in part.questions if q["kind"] == "single"], 1
    assignments.save_part(part=part)
    quiz = published(lab, draft)
    [(first, right)] = quiz.variant.key.items()
    answer(quiz, {first: "2" if right == "1" else "1"})
    go_on(quiz)
    assert first not in now(quiz).key
    review(quiz, **{f"credit-{first}": 50}, reason="nearly")
    assert mark_of(quiz) == 50
    answer(quiz, now(quiz).key)
    page = review(quiz, sent=Submission.objects.latest("pk").pk, count_this="on", reason="better")
    assert mark_of(quiz) == 100
    assert page.status_code == 200
