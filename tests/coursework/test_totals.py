"""Whatever changes a total is shown first and logged; moving and joining change none."""

from decimal import Decimal
from fractions import Fraction
from unittest import mock

import pytest
from django.utils import timezone

from coursework.exchange.roster import read_roster
from coursework.grading.gradebook import gradebook
from coursework.grading.records import record_of
from coursework.models import Extension, Student, Submission, Variant
from coursework.services import assignments, courses, marks, rosters, students
from coursework.services.submissions import put_score, submit
from joints_site.accounts.services import register
from tests.coursework.lab_work import (
    agree,
    as_sent,
    change_settings,
    hand_in,
    in_hours,
    mark_of,
    review,
    set_terms,
)
from tests.support import page_text

pytestmark = pytest.mark.postgres


def totals(lab):
    lab.course.refresh_from_db()
    return {row.student.user.last_name: row.total for row in gradebook(lab.course).rows}


def log(lab):
    return page_text(lab.as_teacher.get(f"/courses/{lab.course.pk}/log/"))


def enrol(lab, name, group):
    (line,) = rosters.import_roster(
        course=lab.course, entries=read_roster(name).entries, group=group
    )
    return line


def confirm(lab, preview, sent):
    address = f"/assignments/{lab.assignment.pk}/settings/"
    return lab.as_teacher.post(address, sent | {"seen": preview.context["seal"]}, follow=True)


@pytest.fixture
def other(lab):
    """Another group, with its own copy of the lab, which Бойко has done."""
    line = enrol(lab, "2. Бойко Яна", "Б")
    copy = assignments.issue(group=line.group, task="bolt-lab", deadline=in_hours(50))
    variant = copy.parts.get().variants.get()
    submit(variant=variant, typed={**variant.problem.default_choices, **variant.key}, language="en")
    return copy


def test_ticking_a_group_on_a_closed_assignment_shows_its_zeros_first(lab, other):
    set_terms(lab, deadline=in_hours(-1))
    preview, sent = change_settings(lab, groups=[lab.group.pk, other.groups.get().pk])
    assert "Бойко ЯнаTotal, %: 100 → 50—0 % ↓" in page_text(preview)
    assert (totals(lab)["Бойко"], lab.part.variants.count()) == (100, 3)
    assert "Marks changed: 1" in page_text(confirm(lab, preview, sent))
    assert totals(lab)["Бойко"] == 50
    assert "Groups: ДМ-21/1 → Б, ДМ-21/1 — → 0 %" in log(lab)


def test_a_deadline_moved_into_the_past_is_shown_and_logged_from_what_to_what(lab):
    hand_in(lab)
    Submission.objects.update(created_at="2020-01-01T00:00Z")
    preview, sent = change_settings(lab, deadline="2021-03-04T10:00")
    assert [(c.old, c.new) for c in preview.context["changes"]] == [(None, 0)] * 2
    confirm(lab, preview, sent)
    assert "→ 4 March 2021, 10:00 — → 0 %" in log(lab)


def test_a_zero_that_the_clock_gave_has_its_line_once(lab):
    set_terms(lab, deadline=in_hours(-5))
    assert [log(lab).count("closed with nothing handed in") for _visit in range(2)] == [3, 3]
    assert lab.assignment.mark_changes.first().created_at < in_hours(-4)


@pytest.mark.parametrize("what", ["release", "withdraw", "restore the course"])
def test_other_acts_that_move_a_total_ask_first(lab, what):
    address, sent = f"/assignments/{lab.assignment.pk}/release/", {}
    if what == "withdraw":
        set_terms(lab, deadline=in_hours(-1))
        address = f"/students/{lab.student.pk}/withdraw/"
    elif what != "release":
        courses.update_course(course=lab.course, is_archived=True, archived_at=None)
        type(lab.course).objects.update(archived_at=in_hours(-2))
        set_terms(lab, deadline=in_hours(-1))
        address, sent = f"/courses/{lab.course.pk}/archive/", {"restore": ""}
    before = totals(lab)
    assert "These marks will change" in page_text(lab.as_teacher.post(address, sent | {"seen": ""}))
    assert totals(lab) == before
    agree(lab, address, sent)
    assert totals(lab) != before
    assert lab.assignment.mark_changes.filter(cause="standing", author=lab.teacher).exists()


def test_an_archived_course_stands_still(lab):
    draft = assignments.create_draft(
        course=lab.course, groups=[lab.group], task="questions:pins", deadline=in_hours(900)
    )
    agree(lab, f"/courses/{lab.course.pk}/archive/", {})
    with mock.patch.object(timezone, "now", return_value=in_hours(800)):
        assert set(totals(lab).values()) == {None}
    for address in (f"/assignments/{draft.pk}/publish/", f"/variants/{lab.variant.pk}/"):
        assert "The course is archived" in page_text(lab.as_teacher.post(address, follow=True))
    draft.refresh_from_db()
    assert draft.is_draft


def test_an_extension_keeps_its_reason_and_goes_only_when_meant(lab):
    address, whose = f"/assignments/{lab.assignment.pk}/extensions/", {"student": lab.student.pk}
    set_terms(lab, deadline=in_hours(-1), late_until=in_hours(5), late_penalty=25)
    agree(lab, address, whose | {"deadline": in_hours(9).isoformat(), "reason": "Ill"})
    assert "Ill" in page_text(lab.as_teacher.get(address))
    assert "Their own deadline: — →" in log(lab)
    hand_in(lab)
    assert "Give a deadline" in page_text(lab.as_teacher.post(address, whose))
    assert "100 %75 % ↓" in page_text(lab.as_teacher.post(address, whose | {"remove": ""}))
    assert mark_of(lab) == 100
    agree(lab, address, whose | {"remove": ""})
    assert mark_of(lab) == 75


def test_an_extra_attempt_at_a_released_exam_needs_a_time_to_be_used_in(lab):
    set_terms(lab, is_exam=True, attempts=1)
    hand_in(lab, thread="M64")
    assignments.set_released(assignment=lab.assignment, released=True)
    address = f"/assignments/{lab.assignment.pk}/extensions/"
    sent = {"student": lab.student.pk, "extra_attempts": 1}
    assert "needs a new deadline" in page_text(agree(lab, address, sent))
    agree(lab, address, sent | {"deadline": in_hours(500).isoformat()})
    hand_in(lab)
    assert mark_of(lab) == 100


def test_an_excused_assignment_is_left_out_of_the_total(lab):
    hand_in(lab, thread="M64")
    sent = {"student": lab.student.pk, "is_excused": "on"}
    agree(lab, f"/assignments/{lab.assignment.pk}/extensions/", sent)
    assert totals(lab)["Ёлкина"] is None
    assert "You are excused" in page_text(lab.as_student.get("/work/"))
    assert "Excused" in page_text(lab.as_teacher.get(f"/courses/{lab.course.pk}/gradebook/"))
    assert "Excused: no → yes 75 % → —" in log(lab)


def test_a_late_joiner_is_excused_from_what_has_closed(lab):
    set_terms(lab, deadline=in_hours(-1))
    line = enrol(lab, "Новик Олег", lab.group.name)
    assert (totals(lab)["Новик"], totals(lab)["Ёлкина"]) == (None, 0)
    terms = {"assignment": lab.assignment, "student": line, "author": lab.teacher}
    marks.extend(deadline=in_hours(5), extra_attempts=0, **terms)
    assert not record_of(line.variants.get()).is_excused


def test_a_moved_student_does_not_owe_the_new_groups_copy_of_a_lab_that_is_done(lab, other):
    hand_in(lab)
    students.move(student=lab.student, group=other.groups.get())
    type(other).objects.update(deadline=in_hours(1))
    with mock.patch.object(timezone, "now", return_value=in_hours(2)):
        assert totals(lab)["Ёлкина"] == 100


@pytest.mark.parametrize("kept", ["comment", "extension"])
def test_a_move_keeps_a_comment_and_an_extension(lab, other, kept):
    if kept == "comment":
        marks.review(variant=lab.variant, comment="See me", through=0)
    else:
        Extension.objects.create(assignment=lab.assignment, student=lab.student, extra_attempts=1)
    students.move(student=lab.student, group=other.groups.get())
    assert lab.as_student.get(lab.url).status_code == 200


def test_whoever_comes_back_has_their_number_and_their_variant(lab, other):
    drawn = assignments.issue(group=lab.group, task="pin-design", deadline=in_hours(50))

    def dealt():
        variants = Variant.objects.filter(part__assignment=drawn).order_by("student")
        return list(variants.values_list("student__number", "number", "issued"))

    before, last = dealt(), lab.group.students.get(number=3)
    students.move(student=last, group=other.groups.get())
    assert len(dealt()) == 2
    assert (
        students.join(
            user=register(last_name="Ной", first_name="", email="", login="n", password="x"),
            group=lab.group,
        ).number
        == 4
    )
    students.move(student=last, group=lab.group)
    assert dealt()[:3] == before
    for groups in ([], [lab.group]):
        marks.NewSettings(drawn, {}, groups=groups).apply(author=lab.teacher)
    assert dealt()[:3] == before


def test_a_signed_in_student_takes_the_line_that_lists_them(lab, signed_in):
    courses.set_joining(course=lab.course, allowed=True)
    sent = {"code": lab.course.join_code, "joining": "1", "group": lab.group.pk}
    one, twin = (
        register(last_name="Ким-Орлов", first_name="Лев", email="", login=login, password="x")
        for login in "ab"
    )
    assert "lists you as No. 1" in page_text(signed_in(one).post("/join/", {"code": sent["code"]}))
    signed_in(one).post("/join/", sent)
    assert (Student.objects.count(), one.enrolments.get().number) == (3, 1)
    assert "in the group already" in page_text(signed_in(twin).post("/join/", sent))
    signed_in(twin).post("/join/", sent | {"is_namesake": "on"})
    assert twin.enrolments.get().number == 4


def test_a_mark_is_rounded_once(lab):
    terms = {"group": lab.group, "deadline": in_hours(5), "with_questions": True}
    assignment = assignments.issue(task="bolt-lab", **terms)
    variant = lab.student.variants.get(part__assignment=assignment, part__weight=4)
    sent = submit(
        variant=variant, typed=variant.problem.default_choices | variant.key, language="ru"
    )
    put_score(sent, Fraction(2, 3))
    sent.save()
    assert (sent.score, record_of(variant).score) == (Decimal("66.67"), Decimal("53.33"))


def test_a_student_is_told_that_a_manual_mark_hides_their_better_attempt(lab):
    hand_in(lab, thread="M64")
    review(lab, **{"credit-thread": 50, "reason": "Near"})
    hand_in(lab)
    for address in (lab.url, "/work/"):
        assert "Your newer attempt waits" in page_text(lab.as_student.get(address))


def test_two_instructors_keep_each_others_changes_and_are_told_of_a_clash(lab):
    hand_in(lab, thread="M64")
    address = f"/variants/{lab.variant.pk}/"
    page = lab.as_teacher.get(address).context
    stale = as_sent(page["form"]) | {"sent": page["sent"].pk, "reason": "Mine"}
    review(lab, **{"credit-thread": 50, "reason": "Near", "comment": "First"})
    lab.as_teacher.post(address, stale | {"credit-design_diameter": 75})
    lab.variant.refresh_from_db()
    assert lab.variant.manual_steps == {"thread": 50, "design_diameter": 75}
    assert lab.variant.comment == "First"

    clash = lab.as_teacher.post(address, stale | {"comment": "Second"})
    assert "A colleague has just saved “First”" in page_text(clash)
    lab.as_teacher.post(address, as_sent(clash.context["form"]) | {"sent": page["sent"].pk})
    lab.variant.refresh_from_db()
    assert (lab.variant.comment, len(lab.variant.manual_steps)) == ("Second", 2)


def test_leaving_a_course_asks_first(lab):
    colleague = register(last_name="Other", first_name="", email="", login="o", password="x")
    courses.add_instructor(course=lab.course, user=colleague)
    address, sent = f"/courses/{lab.course.pk}/instructors/", {"remove": lab.teacher.pk}
    assert "Only a colleague" in page_text(lab.as_teacher.post(address, sent | {"sure": "no"}))
    assert lab.course.instructors.count() == 2
    lab.as_teacher.post(address, sent | {"sure": "yes"})
    assert lab.course.instructors.get() == colleague
