"""A course project that is set as an assignment, and handed in."""

import re
from dataclasses import replace

import pytest
from django.urls import reverse
from django.utils import translation

from calculators.joints.registry import all_calculators
from calculators.reports.pool import RENDERERS
from calculators.reports.printing import STYLES, Layout
from coursework.grading.gradebook import gradebook
from coursework.models import Assignment, HandIn, Project
from coursework.printing.orders import Order, items_of
from coursework.printing.project_report import handed_in_document, project_document
from coursework.reporting import project_entries
from coursework.services import assignments, courses
from coursework.services.issuing import complete_older_variants
from tests.coursework.lab_work import as_sent, attach, change_settings, in_hours, set_terms
from tests.coursework.report_work import accept, give_back, report_of, send_report
from tests.coursework.test_project import BOLTS
from tests.coursework.test_project_texts import Tab, add_text, press
from tests.support import page_text, photo, sample

MACHINERY = re.compile(r"attempt|tolerance|variant|solutions|weight", re.IGNORECASE)


@pytest.fixture
def project(lab):
    """The `lab` fixture, turned to a course project. The lab itself is its `exam`."""
    address = f"/courses/{lab.course.pk}/new-assignment/"
    sent = as_sent(lab.as_teacher.get(address).context["form"])
    sent |= {"task": "course-project", "groups": lab.group.pk, "is_exam": "on"}
    page = lab.as_teacher.post(address, sent).url
    lab.as_teacher.post(page + "publish/")
    lab.exam, lab.assignment = lab.assignment, Assignment.objects.latest("pk")
    lab.part = lab.assignment.parts.get()
    lab.variant = lab.part.variants.get(student=lab.student)
    lab.url = f"/work/{lab.variant.pk}/"
    return lab


def round_text(client, hand_in):
    return page_text(client.get(reverse("hand-in-report", args=[hand_in.pk])))


def test_it_is_returned_accepted_and_filed_and_no_round_ever_changes(project, monkeypatch):
    student = project.as_student
    assert "The project report is empty" in send_report(project)
    student.post(BOLTS)
    text = add_text(student, "introduction", "First thoughts.")
    attach(project, photo())
    false = {"title": "Winch", "student": "Napoleon", "group": "X-1", "discipline": "Alchemy"}
    sent = press(student, changed=" ".join(false), **false, **{"hand-in": project.variant.pk})
    assert "Your report is handed in" in page_text(sent)
    first = HandIn.objects.get()
    before = round_text(student, first)
    for words in ("Winch", "Ёлкина Анна", "ДМ-21/1", "Детали машин", "First thoughts.", "32 000"):
        assert words in before
    assert not re.search("Napoleon|X-1|Alchemy", before)

    give_back(project, "Say why.")
    assert "Nothing has changed" in send_report(project)
    set_terms(project, deadline=in_hours(1))
    Tab(student, "one").type(text, "Second thoughts.")
    assert "Say why." in page_text(student.get("/project/"))
    send_report(project)
    accept(project, "87,5")
    row = next(row for row in gradebook(project.course).rows if row.student == project.student)
    assert row.marks == [87.5, None]
    assert 'name="hand-in"' not in student.get("/project/").text

    Project.objects.all().delete()
    monkeypatch.setattr(project_entries, "get_calculator", None)
    assert round_text(student, first) == before
    _register, filed = items_of(project.assignment, Order("reports", "en"))
    html = filed.build().to_html(Layout("eskd"))
    assert all(words in html for words in ("Second thoughts.", "Drawing 1", "87.5"))
    assert html.rindex("List of sources") < html.index("Drawing 1")


def test_an_exam_closes_its_calculator_in_hand_ins_too(project):
    project.as_student.post(BOLTS)
    send_report(project)
    first = HandIn.objects.get()
    Assignment.objects.filter(pk=project.exam.pk).update(is_exam=True)
    add_text(project.as_student, text="More.")
    assert "closed while an exam" in send_report(project)
    assert len(report_of(project).rounds) == 1
    for route in ("hand-in-report", "hand-in-pdf", "hand-in-docx"):
        assert project.as_student.get(reverse(route, args=[first.pk])).status_code == 403
    assert "32 000" in round_text(project.as_teacher, first)


@pytest.mark.full
def test_its_pages_show_nothing_of_variants_and_attempts(project, monkeypatch):
    monkeypatch.setattr(RENDERERS, "render_one", str.encode)
    assignments.unpublish(assignment=project.exam)
    attach(project, photo())
    accept(project, "60")
    own, part = f"/assignments/{project.assignment.pk}/", f"/tasks/{project.part.pk}/"
    copy = courses.copy_course(course=project.course, title="Next year", weeks=52)
    taught = [
        own + tab for tab in ("", "settings/", "insight/", "print/", "extensions/", "handout/")
    ]
    taught += [part, part + "preview/"]
    taught += [f"/assignments/{copy.assignments.get(report_percent=100).pk}/"]
    for client, pages in [
        (project.as_teacher, taught),
        (project.as_student, ["/work/", project.url, project.url + "report/"]),
    ]:
        for address in pages:
            page = client.get(address, follow=True)
            assert (address, page.status_code, MACHINERY.findall(page_text(page))) == (
                address,
                200,
                [],
            )
    for address in (
        part + "moodle.xml",
        part + "table/",
        f"/variants/{project.variant.pk}/task.pdf",
    ):
        assert project.as_teacher.get(address).status_code == 404
    assert project.as_teacher.get(f"/variants/{project.variant.pk}/").url.endswith("/review/")
    assert project.as_student.post(project.url, {"answer-x": "1"}).url == project.url
    assert project.as_student.post(project.url + "draft/", {"edits": "{}"}).status_code < 500
    (marks,) = items_of(project.assignment, Order("marks", "en"))
    assert "Variant" not in marks.build().to_html(Layout())
    assert "60" in project.as_teacher.get(f"/courses/{project.course.pk}/gradebook/marks.csv").text
    complete_older_variants()


@pytest.mark.full
def test_its_settings_cannot_take_the_mark_from_its_report(project):
    reply, _sent = change_settings(project, title="Winch", report_percent="0", is_exam="on")
    assert reply.status_code == 302
    stored = Assignment.objects.get(pk=project.assignment.pk)
    assert (stored.title, stored.report_percent, stored.is_exam) == ("Winch", 100, False)
    assignments.unpublish(assignment=stored)
    with pytest.raises(assignments.Refused, match="assignment of its own"):
        assignments.add_task(assignment=stored, task="bolt-lab")


@pytest.mark.full
def test_every_calculation_prints_from_a_round_as_it_printed_before(project):
    student = project.as_student
    details = student.get("/project/").context["form"].initial
    for slug in list(all_calculators())[: sample(2, full=1000)]:
        Project.objects.all().delete()
        student.post(f"/project/add/{slug}/")
        send_report(project)
        entries = project_entries.entries_of(Project.objects.get(), locked=())
        kept = handed_in_document(HandIn.objects.latest("pk"))
        live = replace(kept, sections=project_document(entries, details).sections)
        for style in STYLES:
            with translation.override("uk"):
                layout = Layout(style, title_page=True)
                assert kept.to_html(layout) == live.to_html(layout), slug
