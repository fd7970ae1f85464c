import re
from datetime import UTC, datetime, timedelta
from unittest import mock

import pytest
from django.test import Client
from django.utils import timezone

from coursework.models import Submission
from coursework.services import assignments
from tests.coursework.lab_work import BLANK, RIGHT, form, hand_in, in_hours, set_terms
from tests.support import page_text, pdf_text

pytestmark = pytest.mark.postgres


def sent():
    return list(Submission.objects.values_list("status", "score"))


def test_right_answers_for_ones_own_coefficients_earn_full_marks(lab):
    assert "Your mark: 100 %" in page_text(hand_in(lab))
    assert Submission.objects.get().typed == RIGHT


def test_the_first_step_can_be_checked_before_the_other_coefficients_are_chosen(lab):
    hand_in(lab, BLANK, yield_strength="230", safety_factor="2.5", allowable_stress="92")
    assert sent() == [("marked", 25)]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"design_diameter": "12,9 МПа"}, "a stress, but a length is asked"),
        ({"friction": "0,3"}, "outside the handbook range"),
        ({"friction": ""}, "Choose this value"),
    ],
)
def test_what_cannot_be_marked_uses_no_attempt_shows_no_marks_and_is_kept(lab, change, message):
    response = hand_in(lab, **change)
    assert message in page_text(response)
    assert b"badge correct" not in response.content
    assert "0,626 кН" in response.content.decode()
    stored = Submission.objects.get()
    assert (stored.status, stored.typed) == ("unreadable", RIGHT | change)


def test_an_empty_form_is_no_attempt(lab):
    assert "Answer at least one step" in page_text(hand_in(lab, BLANK))
    assert sent() == []


def test_a_double_tap_is_one_attempt(lab):
    hand_in(lab)
    hand_in(lab)
    assert sent() == [("marked", 100)]


def test_the_best_attempt_counts(lab):
    hand_in(lab)
    text = page_text(hand_in(lab, thread="M64"))
    assert "Attempt 2: 75 %" in text
    assert "Your mark: 100 %" in text


def test_answers_sent_after_the_sign_in_expired_are_waiting(lab):
    user = lab.variant.student.user
    user.set_password("three green bolts")
    user.save()
    client = Client()
    assert client.post(lab.url, form(RIGHT)).url == f"/sign-in/?next={lab.url}"
    other = assignments.issue(group=lab.group, task="bolt-lab", deadline=in_hours(99))
    other_url = f"/work/{other.parts.get().variants.get(student=lab.student).pk}/"
    client.post(other_url + "draft/", form({"allowable_stress": "77,7"}))
    credentials = {"username": user.username, "password": "three green bolts", "next": lab.url}
    response = client.post("/sign-in/", credentials, follow=True)
    assert "not yet handed in" in page_text(response)
    assert 'value="0,626 кН"' in response.content.decode()
    assert "not yet handed in" not in page_text(client.post(lab.url, form(RIGHT), follow=True))
    assert 'value="77,7"' in client.get(other_url).content.decode()


def test_a_fault_in_marking_loses_nothing_that_was_typed(lab):
    with (
        mock.patch("coursework.services.submissions.mark_paper", side_effect=RuntimeError),
        pytest.raises(RuntimeError),
    ):
        hand_in(lab)
    assert 'value="0,626 кН"' in lab.as_student.get(lab.url).content.decode()


def test_a_draft_is_saved_and_read_but_not_marked(lab):
    response = lab.as_student.post(lab.url + "draft/", form(RIGHT) | {"submissions_seen": 0})
    assert "= 626 N" in page_text(response)
    assert b"badge" not in response.content
    assert 'value="м16"' in lab.as_student.get(lab.url).content.decode()
    assert sent() == []


def test_a_slow_draft_does_not_overwrite_a_submission(lab):
    hand_in(lab)
    lab.as_student.post(lab.url + "draft/", form(BLANK) | {"submissions_seen": 0})
    assert 'value="м16"' in lab.as_student.get(lab.url).content.decode()


def test_a_mark_goes_from_the_page_once_its_answer_is_changed(lab):
    hand_in(lab)
    changed = form(RIGHT | {"thread": "M18"}) | {"submissions_seen": 1}
    assert lab.as_student.post(lab.url + "draft/", changed).content.count(b"badge correct") == 2


def test_the_deadline_includes_its_last_minute(lab):
    set_terms(lab, deadline=timezone.now() - timedelta(seconds=20))
    assert "Your mark: 100 %" in page_text(hand_in(lab))


@pytest.mark.parametrize("closed_by", ["deadline", "release"])
def test_late_work_is_kept_for_the_instructor_but_does_not_count(lab, closed_by):
    if closed_by == "release":
        assignments.set_released(assignment=lab.assignment, released=True)
    else:
        past = timezone.now() - timedelta(minutes=2)
        set_terms(lab, deadline=past)
    text = page_text(hand_in(lab))
    assert "do not count" in text
    assert "Your mark" not in text
    assert "0,626 кН" in page_text(lab.as_teacher.get(f"/variants/{lab.variant.pk}/"))


def test_the_key_is_in_nothing_that_the_student_can_fetch_before_release(lab):
    wrong = RIGHT | {"allowable_stress": "7", "design_diameter": "3", "trial_capacity": "5"}
    responses = [
        hand_in(lab, wrong, thread="M3"),
        lab.as_student.post(lab.url + "draft/", form(wrong | {"thread": "M3"})),
        lab.as_student.get("/work/"),
    ]
    for response in responses:
        # A drawing's coordinates may look like anything.
        markup = re.sub(r' (d|c?[xy])="[^"]*"', "", response.content.decode())
        markup = re.sub(r"\b[A-Za-z0-9]{64}\b", "", markup)  # So may a CSRF token.
        # Their own key, then the one at default coefficients. The table lists every thread once.
        for secret in ["12.89", "626.5", "92\u00a0MPa", "112.5", "11.23", "825\u00a0N"]:
            assert secret not in markup
        assert markup.count("M16") == markup.count("M14") == markup.count("M18")
    assert lab.as_student.get(lab.url + "solution.pdf").status_code == 404


@pytest.mark.usefixtures("pango")
def test_the_released_solution_is_headed_and_uses_the_students_own_choices(lab, signed_in):
    # Late in the evening by UTC, it is already the next day in Kyiv.
    lab.assignment.published_at = datetime(2026, 9, 1, 22, tzinfo=UTC)
    lab.assignment.save()
    hand_in(lab)
    lab.as_teacher.post(f"/assignments/{lab.assignment.pk}/release/")
    response = signed_in(lab.variant.student.user, "ru").get(lab.url + "solution.pdf")
    text = pdf_text(response.content)
    for words in [
        "Студент Ёлкина Анна Петровна",
        "Группа ДМ-21/1",
        "Дисциплина Детали машин",
        "Вариант 2",
        "2 сентября 2026",
        "92 МПа",
        "12,89 мм",
        "Принимаем M16",
    ]:
        assert words in text
    assert response["Content-Disposition"].endswith("%D0%94%D0%9C-21-1_bolt-lab_2.pdf")


@pytest.mark.usefixtures("pango")
def test_the_solution_follows_the_list_of_threads_that_the_student_used(lab):
    usual = {"yield_strength": "225", "safety_factor": "2", "friction": "0.14"}
    hand_in(lab, BLANK | usual, tightening_factor="1.3", thread="M16")
    assignments.set_released(assignment=lab.assignment, released=True)
    text = pdf_text(lab.as_student.get(lab.url + "solution.pdf").content)
    assert "Take M16" in text
    assert "the lab sheet’s list)" in text


@pytest.mark.usefixtures("pango")
def test_users_text_stays_text_in_pages_and_pdfs(lab):
    lab.course.title = "<b>{x} $y_1$</b>"
    lab.course.save()
    hand_in(lab, thread="<script>")
    assignments.set_released(assignment=lab.assignment, released=True)
    assert b"<script>" not in lab.as_teacher.get(f"/variants/{lab.variant.pk}/").content
    text = pdf_text(lab.as_student.get(lab.url + "solution.pdf").content)
    assert "<b>{x} $y_1$</b>" in text
    assert "a usual one is taken" in text


def test_a_variant_stays_as_issued_when_the_table_changes(lab):
    with mock.patch.dict(lab.part.exercise.rows[1], load="9 kN"):
        assert "Your mark: 100 %" in page_text(hand_in(lab))
