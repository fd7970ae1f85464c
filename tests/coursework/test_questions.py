"""Concept questions in assignments and in practice."""

from unittest import mock

import pytest
from django.test import Client

from coursework.exchange.roster import read_roster
from coursework.grading.records import record_of
from coursework.models import OwnQuestion, Submission
from coursework.services import assignments, courses, rosters
from tests.coursework.lab_work import RIGHT as RIGHT_NUMBERS
from tests.coursework.lab_work import change_settings, form, mark_of, review
from tests.coursework.quiz_work import MATCHED, RIGHT, answers, published, set_task, write_question
from tests.support import log_in, page_text

pytestmark = pytest.mark.postgres

EXPLANATION = "Ring grooves have no lead"


@pytest.fixture
def quiz(lab):
    # Or this would be the students' second lab, with other numbers.
    assignments.unpublish(assignment=lab.assignment)
    return published(lab, set_task(lab, "bolt-lab"))


def hand_in(quiz, **chosen):
    sent = answers(quiz.as_student.get(quiz.url), **chosen)
    return quiz.as_student.post(quiz.url, sent, follow=True)


def test_the_lab_ends_with_its_four_which_are_a_fifth_of_its_mark(quiz):
    numbers = quiz.assignment.parts.first().variants.get(student=quiz.student)
    after = quiz.as_student.post(f"/work/{numbers.pk}/", form(RIGHT_NUMBERS), follow=True)
    assert "Next: Concept questions" in page_text(after)
    assert str(quiz.assignment) == "Lab: selecting bolts"
    assert mark_of(quiz) == 80
    assert page_text(hand_in(quiz)).count("Right") == 4
    assert mark_of(quiz) == 100


def test_a_question_is_right_only_as_a_whole_and_explained_only_then(quiz):
    assert EXPLANATION not in page_text(quiz.as_student.get(quiz.url))
    page = page_text(hand_in(quiz, ticked=["A row of separate", *RIGHT[2:]], matched=MATCHED[:2]))
    assert "Attempt 1: 25 %" in page
    assert EXPLANATION not in page
    assert "The right answer" not in page
    assert "The lead is the pitch times" in page
    assignments.set_released(assignment=quiz.assignment, released=True)
    page = page_text(quiz.as_student.get(quiz.url))
    assert "The right answerA ridge of constant profile" in page
    assert EXPLANATION in page


def test_each_student_has_an_order_of_their_own_which_then_stays(quiz):
    rosters.import_roster(
        course=quiz.course, entries=read_roster("Ли Ян\n" * 9).entries, group="ДМ-21/1"
    )
    orders = [str(variant.issued["questions"]) for variant in quiz.part.variants.all()]
    assert len(set(orders)) == len(orders) == 12
    before = answers(quiz.as_student.get(quiz.url))
    with mock.patch("coursework.tasks.question_bank.bank", dict):
        assert answers(quiz.as_student.get(quiz.url)) == before
        assert "Attempt 1: 100 %" in page_text(hand_in(quiz))


def test_ticks_are_kept_as_a_draft_and_through_an_expired_sign_in(quiz):
    sent = answers(quiz.as_student.get(quiz.url), matched=["—", "square"])
    quiz.as_student.post(quiz.url + "draft/", sent | {"submissions_seen": 0})
    page = quiz.as_student.get(quiz.url).content.decode()
    assert (page.count(" checked> <span>"), page.count(" selected>square")) == (5, 1)

    browser = Client()
    browser.post(quiz.url, answers(quiz.as_student.get(quiz.url)))
    log_in(browser, quiz.student.user)
    assert browser.get(quiz.url).content.decode().count(" selected>") == 3


@pytest.mark.parametrize("forged", [["1", "2", "3", "4"], ["99"], ["x"]])
def test_ticking_every_option_of_a_single_choice_is_no_attempt(quiz, forged):
    page = quiz.as_student.post(quiz.url, {"choice-thread-definition": forged}, follow=True)
    assert "No attempt was used" in page_text(page)
    assert mark_of(quiz) is None


def test_an_exam_tells_nothing_and_closes_practice_on_its_questions(lab):
    exam = published(lab, set_task(lab, "bolt-lab", is_exam="on"))
    page = page_text(hand_in(exam))
    assert "Right" not in page
    assert EXPLANATION not in page
    statuses = {
        subject: exam.as_student.get(f"/questions/{subject}/1/").status_code
        for subject in ("threads", "bolt-lab", "keys")
    }
    assert statuses == {"threads": 403, "bolt-lab": 403, "keys": 200}


def test_practice_explains_what_was_answered_and_keeps_the_rest_back(client):
    address = client.get("/questions/bolt-lab/")["Location"]
    blank = client.get(address)
    page = page_text(client.get(address, answers(blank, ["A row of separate", RIGHT[4]], [])))
    assert "Right: 1 of 4" in page
    assert "The right answerA ridge of constant profile" in page
    assert "A triangular profile has the high friction" not in page
    assert client.get("/questions/bolt-axial-design/").status_code == 404
    assert "Что такое резьба?" in page_text(client.get(address, headers={"Accept-Language": "ru"}))


def test_an_instructor_picks_questions_and_how_many_each_student_gets(lab):
    part = set_task(lab, "questions:keys").parts.get()
    names = ["thread-definition", *(question["name"] for question in part.questions[:4])]
    too_many = lab.as_teacher.post(f"/tasks/{part.pk}/", {"names": names, "count": 6})
    assert "Only 5 are ticked" in page_text(too_many)
    preview = lab.as_teacher.post(f"/tasks/{part.pk}/", {"names": names, "count": 3}, follow=True)
    assert page_text(preview).count("The right answer") == 3
    assert all(set(v.paper.asked) < set(names) for v in part.variants.all())
    published(lab, part.assignment)
    refused = lab.as_teacher.post(f"/tasks/{part.pk}/", {"names": names[:1]})
    assert "issued variants never change" in page_text(refused)
    assert lab.as_teacher.get(f"/tasks/{part.pk}/moodle.xml").status_code == 404


@pytest.mark.parametrize(
    ("fields", "problem"),
    [
        ({"right": "a\nb"}, "exactly one right answer"),
        ({"kind": "multiple", "right": ""}, "at least one right answer"),
        ({"wrong": ""}, "at least one wrong answer"),
        ({"wrong": "that\nthis"}, "“this” is listed twice"),
        ({"wrong": "\n".join("abcdefghij")}, "At most 10"),
        ({"kind": "matching", "right": "a -> 1\nb = 2"}, "two or more pairs"),
        ({"kind": "matching", "right": "a -> 1\nb -> 1"}, "“1” is listed twice"),
        ({"kind": "free"}, "no answers to choose from"),
    ],
)
def test_a_question_that_cannot_be_marked_is_refused_with_its_text_kept(lab, fields, problem):
    page = page_text(write_question(lab, **fields))
    assert problem in page
    assert "Which?" in page
    assert not OwnQuestion.objects.exists()


def test_own_questions_stay_text_follow_edits_until_published_and_go_with_a_copy(lab):
    words = "<b>{x}</b> costs $5 and $σ_1$?"
    write_question(lab, kind="matching", question=words, right="a -> <i>\nb → two", wrong="")
    address = f"/own-questions/{OwnQuestion.objects.get().pk}/"
    assert "a -> <i> b -> two" in page_text(lab.as_teacher.get(address))
    draft = set_task(lab, "questions:own")
    write_question(lab, address, question=words + " Edited")
    own = published(lab, draft)
    write_question(lab, address, question="Changed too late")
    assert courses.copy_course(course=lab.course, title="Next", weeks=1).questions.count() == 1
    lab.as_teacher.post(address, {"remove": ""})
    assert "<b>{x}</b> costs $5 and σ1? Edited" in page_text(own.as_student.get(own.url))
    assert "Attempt 1: 100 %" in page_text(hand_in(own, ticked=["this"]))


def test_free_text_waits_for_the_instructor_and_is_kept_whole(lab):
    for text in ("Why preload?", "Why lock?"):
        write_question(lab, kind="free", question=text, right="", wrong="")
    write_question(lab)
    own = published(lab, set_task(lab, "questions:own"))
    first, second, _choice = (question["name"] for question in own.part.questions)
    essay = "\r\n".join(["<script>так"] * 333)
    sent = answers(own.as_student.get(own.url), ["this"]) | form({first: essay, second: "—"})
    page = page_text(own.as_student.post(own.url, sent, follow=True))
    assert "Your mark: 33.33 % Free text adds to it" in page
    assert Submission.objects.get().typed[first].splitlines() == essay.splitlines()
    for address in (f"/assignments/{own.assignment.pk}/", f"/courses/{own.course.pk}/"):
        assert "waits for your mark: Ёлкина" in page_text(own.as_teacher.get(address))
    book = own.as_teacher.get(f"/courses/{own.course.pk}/gradebook/", {"show": "unmarked"})
    assert "33.33?" in page_text(book)

    assert "Mark every free-text answer" in page_text(review(own, **{f"credit-{first}": 100}))
    assert "Why lock?" in page_text(review(own, **{f"credit-{first}": 100, f"credit-{second}": 50}))
    assert str(mark_of(own)) == "83.33"
    assert not record_of(own.variant).awaits_marking


def test_settings_insight_and_the_review_page_take_a_quiz(quiz):
    hand_in(quiz, ticked=["A row of separate", *RIGHT[1:]])
    preview, sent = change_settings(quiz, **{f"weight-{quiz.part.pk}": 4}, carried_percent=50)
    quiz.as_teacher.post(preview.request["PATH_INFO"], sent | {"seen": preview.context["seal"]})
    assert mark_of(quiz) == 37.5
    insight = page_text(quiz.as_teacher.get(f"/assignments/{quiz.assignment.pk}/insight/"))
    assert "1. What is a thread?11" in insight
    page = page_text(quiz.as_teacher.get(f"/variants/{quiz.variant.pk}/"))
    assert "a cylinder or a cone • A ridge of constant profile" in page
