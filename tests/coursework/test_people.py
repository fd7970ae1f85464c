"""Courses, rosters and students, through the pages."""

import io
import re
from datetime import UTC, datetime

import pytest
from django.contrib.auth import get_user
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command

from coursework.models import Course, MarkChange, Student, Submission, Variant
from coursework.services import assignments, courses
from joints_site.accounts.models import SignInCode, User
from tests.coursework.lab_work import attach, hand_in, in_hours, mark_of, review, set_terms
from tests.support import ROOT, page_text, photo, stored_files

PASSWORD = dict.fromkeys(("password", "password_again"), "three green bolts")


def preview(lab, text="", group="ДМ-21/1", **more):
    return lab.as_teacher.post(
        f"/courses/{lab.course.pk}/roster/", {"text": text, "group": group, **more}
    )


def imported(lab, text="", **more):
    sealed = {"previewed": preview(lab, text, **more).context["previewed"]}
    return page_text(lab.as_teacher.post(f"/courses/{lab.course.pk}/roster/", sealed, follow=True))


def register():
    return {(s.group.name, s.number): str(s) for s in Student.objects.all()}


def issued():
    return list(Variant.objects.order_by("pk").values_list("pk", "number", "issued"))


def test_a_preview_stores_nothing_and_says_who_is_new(lab):
    before = register()
    text = page_text(preview(lab, "1. Бойко Яна\n2. Елкина Анна Петровна"))
    assert "New students: 1 of 2" in text
    assert "number 1 is taken" in text
    assert "already in the course" in text
    assert register() == before


@pytest.mark.parametrize(
    "sample", ["register-excel.csv", "moodle-uk.csv", "unicode-text.txt", "pasted.txt"]
)
def test_the_same_students_in_another_order_are_not_added_again_and_keep_their_variants(
    lab, sample
):
    before = register(), issued()
    upload = SimpleUploadedFile(sample, (ROOT / "tests/data/rosters" / sample).read_bytes())
    assert "Students added: 0" in imported(lab, file=upload)
    assert (register(), issued()) == before
    has_emails = sample in ("moodle-uk.csv", "unicode-text.txt")
    assert (
        User.objects.filter(email="a.elkina@example.org", last_name="Ёлкина").exists() == has_emails
    )


def test_namesakes_are_two_students_however_often_they_are_imported(lab):
    before = register()
    for added in (2, 0):
        assert f"Students added: {added}" in imported(
            lab, "Ким-Орлов Лев\nКим-Орлов Лев\n37. Новак Ян"
        )
    assert register() == before | {("ДМ-21/1", 37): "Новак Ян", ("ДМ-21/1", 38): "Ким-Орлов Лев"}
    assert lab.part.variants.get(student__number=37).number == 2


def test_a_roster_makes_its_groups_and_may_give_variants_apart_from_numbers(lab):
    imported(
        lab,
        "ПІБ;Група;Варіант\nБойко Яна;дм-21/1;9\nБойко Ян;ДМ-21/1;9\nКим-Орлов Лев;ДМ-22;1",
        group="",
    )
    assert [group.students.count() for group in lab.course.groups.all()] == [5, 1]
    assert [v.number for v in lab.part.variants.filter(student__user__last_name="Бойко")] == [9, 9]


def test_one_bad_row_imports_nobody_and_leaves_the_file_on_the_page_to_mend(lab):
    upload = SimpleUploadedFile(
        "r.csv", "ФИО;Почта\n\nБойко Яна;y@example.org\nНовак Ян;нет".encode("cp1251")
    )
    response = preview(lab, file=upload)
    assert "Line 4: “нет” is not an email address" in page_text(response)
    assert "previewed" not in response.context
    mended = response.context["form"]["text"].value().replace("нет", "")
    assert "Students added: 2" in imported(lab, mended)


def test_a_list_with_no_group_asks_for_one(lab):
    assert "Type the name of the group" in page_text(preview(lab, "Бойко Яна", group=""))


def test_a_roster_never_takes_over_an_account_by_its_email(lab):
    User.objects.filter(pk=lab.teacher.pk).update(email="t@example.org")
    imported(lab, "Teacher T t@example.org")
    assert not lab.teacher.enrolments.exists()


def test_a_renamed_and_moved_student_keeps_their_work_and_is_not_imported_again(lab):
    hand_in(lab)
    other = courses.create_group(course=lab.course, name="ДМ-22")
    untouched, theirs = (
        assignments.issue(group=g, task="pin-design", deadline=in_hours(9))
        for g in (lab.group, other)
    )
    lab.as_teacher.post(
        f"/students/{lab.student.pk}/",
        {"last_name": "Соснина", "first_name": "Анна", "group": other.pk},
    )
    assert register()["ДМ-22", 1] == "Соснина Анна"
    assert {r.assignment: r.score for r in lab.as_student.get("/work/").context["records"]} == {
        lab.assignment: 100,
        theirs: None,
    }
    assert untouched.parts.get().variants.count() == 2
    assert "Students added: 0" in imported(lab, "Ёлкина Анна Петровна")


def test_a_withdrawn_student_hands_in_nothing_and_can_be_taken_back(lab):
    hand_in(lab, thread="M64")
    address = f"/students/{lab.student.pk}/withdraw/"
    lab.as_teacher.post(address)
    assert "do not count" in page_text(hand_in(lab))
    assert "Ёлкина" not in page_text(lab.as_teacher.get(f"/courses/{lab.course.pk}/gradebook/"))
    lab.as_teacher.post(address, {"restore": ""})
    assert mark_of(lab) == 75
    assert "Your mark: 100 %" in page_text(hand_in(lab))


def test_slips_are_in_the_courses_language_and_only_for_unused_codes(lab):
    courses.update_course(course=lab.course, language="uk")
    used = lab.student.user.sign_in_code
    used.delete()
    text = page_text(lab.as_teacher.get(f"/groups/{lab.group.pk}/codes/"))
    assert len(re.findall(r"\d{4}-\d{4}-\d{4} Відкрийте", text)) == 2
    assert "Ёлкина" not in text


def test_an_instructor_resets_a_students_password_but_never_a_colleagues(lab):
    old = lab.student.user.sign_in_code.digits
    lab.as_teacher.post(f"/students/{lab.student.pk}/code/")
    assert SignInCode.objects.get(user=lab.student.user).digits != old

    User.objects.filter(pk=lab.student.user_id).update(is_instructor=True)
    code = SignInCode.objects.get(user=lab.student.user)
    assert lab.as_teacher.post(f"/students/{lab.student.pk}/code/").status_code == 404
    for page in (f"/groups/{lab.group.pk}/", f"/groups/{lab.group.pk}/codes/"):
        assert str(code) not in page_text(lab.as_teacher.get(page))


@pytest.fixture
def joining(lab):
    lab.as_teacher.post(f"/courses/{lab.course.pk}/join-code/")
    lab.course.refresh_from_db()
    return {"code": lab.course.printed_code, "joining": 1, "group": lab.group.pk}


def test_a_newcomer_joins_by_the_course_code_and_finds_the_lab(lab, joining, client):
    response = client.post(
        "/join/", {**joining, **PASSWORD, "last_name": "Бойко", "login": "Yana"}, follow=True
    )
    assert get_user(client).username == "yana"
    assert "Variant 4" in page_text(response)


def test_a_name_in_the_register_is_sent_to_its_slip_unless_it_is_a_namesake(lab, joining, client):
    same = {**joining, **PASSWORD, "last_name": "Елкина", "first_name": "Анна", "login": "anna"}
    assert "in the group already" in page_text(client.post("/join/", same))
    client.post("/join/", same | {"is_namesake": "on"})
    assert get_user(client).enrolments.get().number == 4


def test_joining_twice_or_as_an_instructor_adds_nobody(lab, joining):
    lab.as_student.post("/join/", joining)
    lab.as_teacher.post("/join/", joining)
    assert Student.objects.count() == 3


@pytest.mark.parametrize(("route", "sent"), [("join-code", {"close": ""}), ("archive", {})])
def test_a_code_stops_working(lab, joining, client, route, sent):
    lab.as_teacher.post(f"/courses/{lab.course.pk}/{route}/", sent)
    for code in (joining["code"], "-"):
        assert "No course is open" in page_text(client.post("/join/", {"code": code}))


def test_co_instructors_come_and_go_but_the_last_stays(lab, signed_in):
    colleague = User.objects.create_user("colleague", is_instructor=True)
    address = f"/courses/{lab.course.pk}/instructors/"
    lab.as_teacher.post(address, {"user": lab.student.user_id})
    lab.as_teacher.post(address, {"user": colleague.pk})
    lab.as_teacher.post(address, {"remove": lab.teacher.pk})
    refused = signed_in(colleague).post(address, {"remove": colleague.pk}, follow=True)
    assert "at least one instructor" in page_text(refused)
    assert list(lab.course.instructors.all()) == [colleague]


def test_a_copy_has_drafts_at_the_same_time_of_day_and_no_students(lab):
    # 23:59 in Kyiv in winter; 26 weeks later it is summer time.
    set_terms(lab, deadline=datetime(2027, 1, 15, 21, 59, tzinfo=UTC), attempts=3)
    assignments.reword(part=lab.part, statement="Our words")
    lab.as_teacher.post(
        f"/courses/{lab.course.pk}/copy/", {"copy-title": "Next term", "copy-weeks": 26}
    )
    copy = Course.objects.get(title="Next term", instructors=lab.teacher)
    draft = copy.assignments.get()
    assert (draft.is_draft, draft.attempts, draft.parts.get().statement) == (True, 3, "Our words")
    assert draft.deadline == datetime(2027, 7, 16, 20, 59, tzinfo=UTC)
    assert (copy.groups.count(), Variant.objects.count()) == (0, 3)
    refused = lab.as_teacher.post(f"/assignments/{draft.pk}/publish/", follow=True)
    assert "Choose its groups" in page_text(refused)


def test_an_archived_course_keeps_its_marks_and_takes_no_work(lab):
    hand_in(lab, thread="M64")
    lab.as_teacher.post(f"/courses/{lab.course.pk}/archive/")
    text = page_text(hand_in(lab))
    assert "do not count" in text
    assert "Your mark: 75 %" in text


def test_a_second_group_of_one_name_is_refused(lab):
    response = lab.as_teacher.post(f"/courses/{lab.course.pk}/", {"name": "дм-21/1"})
    assert "already has a group" in page_text(response)


def test_the_administrator_erases_a_student_with_all_their_work(
    lab, signed_in, django_capture_on_commit_callbacks
):
    hand_in(lab)
    attach(lab, photo())
    review(lab, **{"credit-thread": 0, "reason": "copied"})
    admin, address = (
        signed_in(User.objects.create_superuser("admin")),
        f"/site/erase/{lab.student.user_id}/",
    )
    assert address in admin.get("/site/", {"q": "елкина"}).content.decode()
    assert "Submissions: 1" in page_text(admin.post(address))
    with django_capture_on_commit_callbacks(execute=True):
        admin.post(address, {"sure": "on"})
    assert not User.objects.filter(last_name="Ёлкина").exists()
    assert (Submission.objects.count(), MarkChange.objects.count(), Variant.objects.count()) == (
        0,
        0,
        2,
    )
    assert stored_files("attachments") == []
    assert admin.post(f"/site/erase/{lab.teacher.pk}/", {"sure": "on"}).status_code == 404


@pytest.mark.django_db(transaction=True)
def test_a_command_lets_a_locked_out_administrator_back_in(client):
    User.objects.create_superuser("admin", password="forgotten long ago")
    for _ in range(10):
        client.post("/sign-in/", {"username": "admin", "password": "a guess"})
    output = io.StringIO()
    call_command("recover_admin", stdout=output)
    code = re.search(r"\d{4}-\d{4}-\d{4}", output.getvalue())[0]
    client.post("/sign-in/code/", {"code": code, "login": "admin", **PASSWORD})
    client.logout()
    client.post("/sign-in/", {"username": "admin", "password": PASSWORD["password"]})
    assert get_user(client).is_superuser
