"""Who may reach what. Any new route of the site fails here until it is given a rule."""

from copy import deepcopy
from io import BytesIO

import pytest
from django.db import transaction
from django.test import Client
from django.urls import get_resolver, reverse

from calculators.reports import responses
from calculators.reports.pool import RENDERERS
from coursework.grading.records import record_of
from coursework.middleware import GUARDED
from coursework.models import Attachment
from coursework.printing.orders import Order
from coursework.services import assignments, briefs, courses, defences, problems
from coursework.services.hand_ins import hand_in_report
from joints_site.accounts.models import User
from tests.coursework.lab_work import attach, hand_in
from tests.coursework.quiz_work import write_question
from tests.support import FULL, page_text, photo, routes

TEACHERS = {"teacher", "co-instructor"}
INSTRUCTORS = TEACHERS | {"outsider", "administrator"}
SIGNED_IN = INSTRUCTORS | {"student", "classmate"}
ANYONE = SIGNED_IN | {"anonymous"}

# Who may use these routes, and what stands in their addresses.
_RULES = [
    (ANYONE, [], "home healthz set-language sign-in use-code sign-out join"),
    (ANYONE, [], "catalogue which-joint practice api-calculators project project-report"),
    (ANYONE, ["bolt-friction"], "calculator calculator-report check api-solve api-check"),
    (ANYONE, ["bolt-friction"], "calculator-word"),
    (ANYONE, ["bolt-friction"], "project-add"),
    (ANYONE, [], "project-word"),
    (ANYONE, ["bolt-lab"], "practice-task practice-questions"),
    (ANYONE, ["bolt-lab", 1], "practice-variant practice-round"),
    (ANYONE, ["students"], "help"),
    (ANYONE, [], "handbook"),
    (ANYONE, ["pins"], "handbook-topic handbook-table"),
    # Only in the demo, and only until there is an administrator.
    (set(), ["student"], "demo-enter setup"),
    (SIGNED_IN, [], "dashboard my-work"),
    (INSTRUCTORS, [], "courses"),
    ({"administrator"}, [], "instructors site"),
    ({"administrator"}, [":teacher"], "new-instructor-code"),
    ({"administrator"}, [":user"], "erase"),
    (TEACHERS, [":course"], "course course-settings colleagues copy-course archive join-code"),
    (TEACHERS, [":course"], "roster new-assignment gradebook log own-questions"),
    (TEACHERS, [":course", "marks.csv"], "export"),
    (TEACHERS, [":group"], "group codes"),
    (TEACHERS, [":student"], "student new-code withdraw"),
    (TEACHERS, [":assignment"], "assignment assignment-settings add-task publish delete-draft"),
    (TEACHERS, [":assignment"], "release extensions insight packs rekey"),
    (TEACHERS, [":assignment"], "brief"),
    (TEACHERS | {"student", "classmate"}, [":assignment"], "handout"),
    (TEACHERS | {"student", "classmate"}, [":brief_file"], "brief-file"),
    (TEACHERS, [":pack"], "pack pack-again pack-file"),
    (INSTRUCTORS, [], "problems problem-import"),
    (TEACHERS, [":problem"], "problem-export"),
    (INSTRUCTORS, [], "new-problem"),
    (TEACHERS, [":problem"], "problem"),
    (TEACHERS, [":problem", ":picture"], "problem-picture"),
    ({"teacher"}, [":problem"], "problem-delete"),
    ({"teacher"}, [":problem", ":course"], "problem-practice"),
    (TEACHERS, [":variant"], "variant-task-word variant-solution-word"),
    ({"student"}, [":variant"], "work-task-word work-solution-word"),
    (TEACHERS, [":part"], "redraw-task"),
    (TEACHERS, [":variant"], "new-defence"),
    (TEACHERS, [":defence"], "defence"),
    ({"student"}, [":defence"], "work-defence"),
    (TEACHERS, [":question"], "own-question"),
    (TEACHERS, [":part"], "part part-table preview moodle-xml remove-task"),
    (TEACHERS, [":variant"], "answers variant-task variant-marked variant-solution"),
    ({"student"}, [":variant"], "work draft attach work-task work-marked work-solution"),
    ({"student"}, [":variant"], "work-report work-report-pdf work-report-docx"),
    (TEACHERS, [":variant"], "variant-report-pdf variant-report-docx"),
    (TEACHERS | {"student"}, [":hand_in"], "hand-in-report hand-in-pdf hand-in-docx"),
    ({"student"}, [":attachment"], "detach"),
    ({"student"}, [":variant"], "hand-in reply"),
    (TEACHERS, [":variant"], "review-report"),
    (TEACHERS | {"student"}, [":attachment"], "attachment"),
]
RULES = {route: (who, arguments) for who, arguments, routes in _RULES for route in routes.split()}


@pytest.fixture
def people(lab, signed_in):
    outsider, colleague = (User.objects.create_user(name, is_instructor=True) for name in "ab")
    courses.create_course(instructor=outsider, title="Another course", time_zone="UTC")
    courses.add_instructor(course=lab.course, user=colleague)
    return {
        "teacher": lab.as_teacher,
        "co-instructor": signed_in(colleague),
        "student": lab.as_student,
        "classmate": signed_in(lab.group.students.get(number=1).user),
        "outsider": signed_in(outsider),
        "administrator": signed_in(User.objects.create_superuser("admin")),
        "anonymous": Client(),
    }


def test_every_route_has_a_rule():
    assert sorted(routes(get_resolver())) == sorted(RULES)


def test_every_public_route_that_can_solve_is_behind_the_lock():
    harmless = set(_RULES[0][2].split()) | {"help", "handbook", "handbook-topic", "handbook-table"}
    assert {
        route for route, (who, _arguments) in RULES.items() if who == ANYONE
    } - harmless == GUARDED


def is_let_in(response):
    # A draft from someone who was signed out is held in their own session, with a 204.
    is_sent_to_sign_in = response.get("Location", "").startswith("/sign-in/?next=")
    return response.status_code not in (204, 403, 404, 405) and not is_sent_to_sign_in


def test_exactly_those_in_the_rule_get_in(lab, people, monkeypatch):
    monkeypatch.setattr(RENDERERS, "render_one", str.encode)
    monkeypatch.setattr(responses, "to_docx", lambda _document, _layout: b"")
    hand_in(lab)
    attach(lab, photo())
    lab.hand_in = hand_in_report(record=record_of(lab.variant), language="en")
    assignments.set_released(assignment=lab.assignment, released=True)
    lab.user, lab.attachment = lab.student.user, Attachment.objects.get()
    briefs.add_file(assignment=lab.assignment, upload=BytesIO(photo()), name="a.jpg")
    lab.brief_file = lab.assignment.files.get()
    write_question(lab)
    lab.defence = defences.set_defence(variant=lab.variant)
    lab.problem = problems.create_problem(lab.teacher, "A problem")
    lab.picture = problems.add_picture(lab.problem, BytesIO(photo()), "a.jpg")
    lab.question, lab.pack = (
        lab.course.questions.get(),
        lab.assignment.packs.create(order=Order("key", "en").to_text()),
    )
    for rule in _RULES:
        check_rule(lab, people, *rule)


def check_rule(lab, people, allowed, arguments, names):
    arguments = [getattr(lab, a[1:]).pk if str(a)[0] == ":" else a for a in arguments]
    if allowed == ANYONE and not FULL:
        people = {who: people[who] for who in ("student", "anonymous")}
        allowed = set(people)
    for route in names.split():
        url, let_in = reverse(route, args=arguments), set()
        for who, client in people.items():
            cookies = deepcopy(client.cookies)
            with transaction.atomic():
                replies = client.get(url), client.post(url, {"answer-thread": "M5"})
                let_in |= {who for reply in replies if is_let_in(reply)}
                transaction.set_rollback(True)
            client.cookies = cookies
        assert let_in == allowed, route


def test_lists_show_only_ones_own(lab, people):
    assert "Детали машин" not in page_text(people["outsider"].get("/start/", follow=True))
    assert lab.url not in people["classmate"].get("/start/", follow=True).content.decode()


def test_a_form_takes_no_group_or_student_of_another_course(lab, people):
    theirs = people["outsider"].get("/courses/").context["courses"].get()
    sent = {"task": "bolt-lab", "deadline": "2030-01-01T10:00", "groups": lab.group.pk}
    assert (
        "groups"
        in people["outsider"]
        .post(f"/courses/{theirs.pk}/new-assignment/", sent)
        .context["form"]
        .errors
    )
    assert (
        people["outsider"]
        .get(f"/courses/{theirs.pk}/gradebook/", {"group": lab.group.pk})
        .status_code
        == 400
    )
    away = courses.create_group(course=theirs, name="Away")
    moved = lab.as_teacher.post(
        f"/students/{lab.student.pk}/", {"last_name": "x", "group": away.pk}
    )
    assert "group" in moved.context["form"].errors
