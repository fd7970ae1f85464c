from datetime import UTC, datetime

import pytest
from django.utils import timezone

from coursework.models import Assignment
from tests.coursework.test_student import hand_in
from tests.support import page_text

NEXT_YEAR = timezone.now().year + 1


def issue(lab, **changes):
    fields = {
        "task": "bolt-lab",
        "deadline": f"{NEXT_YEAR}-04-15T23:59",
        "tolerance_percent": "2",
        "carried_percent": "100",
    }
    return lab.as_teacher.post(f"/groups/{lab.group.pk}/issue/", fields | changes, follow=True)


def test_a_deadline_is_in_the_courses_zone_on_that_day(lab):
    response = issue(lab)
    assert Assignment.objects.latest("pk").deadline == datetime(
        NEXT_YEAR, 4, 15, 20, 59, tzinfo=UTC
    )
    shown = f"15 April {NEXT_YEAR}, 23:59 (Europe/Kyiv)"
    assert shown in page_text(response)
    assert shown in page_text(lab.as_student.get("/work/"))


def test_issuing_twice_by_a_double_click_issues_once(lab):
    issue(lab)
    issue(lab)
    assert Assignment.objects.count() == 2


def test_the_tolerance_is_read_like_any_other_number(lab):
    issue(lab, tolerance_percent="1,5 %")
    assert Assignment.objects.latest("pk").rules.tolerance == 0.015


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"deadline": "2020-01-01T10:00"}, "already passed"),
        ({"deadline": "9999-12-31T23:59"}, "Check the year"),
        ({"tolerance_percent": "50"}, "within 0.5…10 %"),
    ],
)
def test_a_bad_assignment_is_refused_with_its_cause(lab, change, cause):
    assert cause in page_text(issue(lab, **change))
    assert Assignment.objects.count() == 1


def test_the_mark_sheet_and_the_answers_beside_the_key(lab):
    hand_in(lab, trial_capacity="700")
    sheet = page_text(lab.as_teacher.get(f"/assignments/{lab.assignment.pk}/"))
    assert "Handed in: 1 of 3" in sheet
    assert "75 %" in sheet
    answers = page_text(lab.as_teacher.get(f"/variants/{lab.variant.pk}/"))
    assert "700 626.5 N Wrong" in answers


def test_a_student_who_has_not_started_shows_the_default_key(lab):
    assert "11.23 mm" in page_text(lab.as_teacher.get(f"/variants/{lab.variant.pk}/"))


def test_solutions_can_be_hidden_again(lab):
    release = f"/assignments/{lab.assignment.pk}/release/"
    lab.as_teacher.post(release)
    assert "Worked solution" in page_text(lab.as_student.get(lab.url))
    lab.as_teacher.post(release, {"withdraw": ""})
    assert lab.as_student.get(lab.url + "solution.pdf").status_code == 404


def test_renaming_and_a_new_code_keep_the_work(lab):
    hand_in(lab)
    student = lab.variant.student
    lab.as_teacher.post(f"/students/{student.pk}/", {"last_name": "Соснина", "first_name": "Анна"})
    page = page_text(lab.as_teacher.post(f"/students/{student.pk}/code/", follow=True))
    assert "2. Соснина Анна" in page
    assert "100 %" in page_text(lab.as_student.get("/work/"))


def test_a_second_group_of_one_name_is_refused(lab):
    response = lab.as_teacher.post(f"/courses/{lab.course.pk}/", {"name": "ДМ-21/1"})
    assert "already has a group" in page_text(response)
