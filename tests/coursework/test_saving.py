"""Drafts by field, and a page that says truly what is handed in."""

import json
from unittest import mock

import pytest
from django.db import OperationalError
from django.test import Client

from calculators.engine.typed import respelled
from coursework.models import Submission
from coursework.services import assignments
from tests.coursework.lab_work import BLANK, RIGHT, form, hand_in, in_hours, mark_of, set_terms
from tests.support import log_in, page_text


def save(lab, age=0, language="ru", **texts):
    edits = {name: {"text": x, "age": age, "language": language} for name, x in texts.items()}
    return lab.as_student.post(lab.url + "draft/", {"edits": json.dumps(edits)}).json()


def from_a_page(shown, **changes):
    return form(shown | changes) | {"shown": json.dumps(shown)}


def test_of_two_edits_of_a_field_the_later_typed_wins_and_others_are_untouched(lab):
    save(lab, thread="M16", friction="0,15")
    draft = save(lab, age=60_000, thread="M12", safety_factor="2")["draft"]
    assert draft == BLANK | {"thread": "M16", "friction": "0,15", "safety_factor": "2"}


@pytest.mark.parametrize(
    "edits", ["[]", "{", '{"thread": 1}', '{"thread": {"text": 5}}', "[" * 9999]
)
def test_edits_that_are_not_edits_are_refused(lab, edits):
    assert lab.as_student.post(lab.url + "draft/", {"edits": edits}).status_code == 400


def test_any_text_can_be_stored(lab):
    assert save(lab, age=10**30, thread="M\0\ud800" + "9" * 5000)["draft"]["thread"][:3] == "M?9"


def test_typing_after_a_hand_in_elsewhere_is_kept_and_told_how_things_stand(lab):
    set_terms(lab, attempts=3)
    hand_in(lab)
    reply = save(lab, thread="M18")
    assert (reply["draft"]["thread"], reply["draft"]["friction"]) == ("M18", "0,15")
    assert "Attempts left: 2" in reply["html"]
    assert ">Your changes are not handed in.<" in reply["html"]


def test_an_older_tab_hands_in_what_it_shows_and_blanks_nothing(lab):
    save(lab, thread="M16")
    lab.as_student.post(lab.url, from_a_page(BLANK, allowable_stress="92"))
    assert Submission.objects.get().typed["thread"] == ""
    assert save(lab)["draft"] == BLANK | {"thread": "M16", "allowable_stress": "92"}


def test_answers_held_through_a_sign_in_do_not_undo_newer_ones(lab):
    signed_out = Client()
    signed_out.post(lab.url, from_a_page(BLANK, thread="M12", friction="0,1"))
    save(lab, thread="M16")
    log_in(signed_out, lab.student.user)
    signed_out.get(lab.url)
    assert save(lab)["draft"] == BLANK | {"thread": "M16", "friction": "0,1"}


def test_a_failed_write_gives_the_answers_back_with_a_button(lab):
    with mock.patch("coursework.services.submissions._store", side_effect=OperationalError):
        reply = lab.as_student.post(lab.url, from_a_page(BLANK, **RIGHT))
    assert (reply.status_code, "0,626 кН" in page_text(reply)) == (503, True)
    lab.as_student.post(lab.url, dict(reply.context["carried"]))
    assert mark_of(lab) == 100


def test_the_only_attempt_is_not_spent_on_blanks_without_asking(lab):
    set_terms(lab, attempts=1)
    sent = from_a_page(BLANK, **RIGHT | dict.fromkeys(list(RIGHT)[-3:], ""))
    assert "Left blank: 3 of 4" in page_text(lab.as_student.post(lab.url, sent, follow=True))
    assert (mark_of(lab), save(lab)["draft"]["allowable_stress"]) == (None, "92 МПа")
    lab.as_student.post(lab.url, sent | {"anyway": "3"})
    assert mark_of(lab) == 25


def test_in_the_last_minute_nothing_is_asked(lab):
    set_terms(lab, attempts=1, deadline=in_hours(-0.005))
    lab.as_student.post(lab.url, from_a_page(BLANK, **RIGHT | {"thread": ""}))
    assert mark_of(lab) == 75


def test_edits_after_an_exam_is_handed_in_never_pass_for_handed_in(lab):
    set_terms(lab, is_exam=True)
    hand_in(lab)
    save(lab, thread="M64")
    text = page_text(lab.as_student.get(lab.url))
    assert ("are not handed in" in text, "the mark comes" in text) == (True, False)
    assignments.set_released(assignment=lab.assignment, released=True)
    assert lab.as_student.get(lab.url).context["form"].fields["thread"].text == "м16"
    later = lab.as_student.get(lab.url, {"sent": "draft"}).context["form"]
    assert (later.fields["thread"].text, later.questions[2].mark) == ("M64", None)


def test_any_attempt_can_be_opened_with_its_marks(lab):
    hand_in(lab)
    hand_in(lab, thread="M64")
    page = lab.as_student.get(lab.url, {"sent": Submission.objects.first().pk})
    assert [question.mark.verdict for question in page.context["form"].questions] == ["correct"] * 4
    assert ("Attempt 1: 100 %" in page_text(page), page.context["can_send"]) == (True, False)


def test_the_same_answers_in_another_language_cost_no_attempt(lab, signed_in):
    set_terms(lab, attempts=2)
    russian = signed_in(lab.student.user, "ru")
    russian.post(lab.url, form(RIGHT | {"design_diameter": "12,891"}))
    page = lab.as_student.get(lab.url)
    field = page.context["form"].fields["design_diameter"]
    assert (field.text, field.error) == ("12.891", None)
    assert "Attempt 1: 100 %" in page_text(page)
    lab.as_student.post(lab.url, from_a_page(json.loads(page.context["shown"])))
    assert Submission.objects.count() == 1


@pytest.mark.parametrize(
    ("typed", "spelled"),
    [("σ = 97,698 МПа", "σ = 97.698 МПа"), ("0,626", "0,626"), ("1,5", "1,5"), ("M12×1,25",) * 2],
)
def test_only_what_english_would_misread_is_respelled(typed, spelled):
    assert (respelled(typed, "uk", "en"), respelled(typed, "en", "ru")) == (spelled, typed)
