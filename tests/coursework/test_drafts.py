"""Making an assignment: its tasks, their wording, ranges and tables, the preview, publishing."""

from datetime import UTC, datetime

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from coursework.models import Assignment, Part
from coursework.services import assignments
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.generator import variant_to_practise
from tests.coursework.lab_work import as_sent, form, hand_in
from tests.support import ROOT, page_text, some_of

NEXT_YEAR = timezone.now().year + 1
TASK = "bolt-friction-design"


def create(lab, **changes):
    fields = {"task": TASK, "deadline": f"{NEXT_YEAR}-04-15T23:59", "groups": lab.group.pk}
    return lab.as_teacher.post(
        f"/courses/{lab.course.pk}/new-assignment/", fields | changes, follow=True
    )


def draft(lab, **changes):
    create(lab, **changes)
    return Assignment.objects.latest("pk").parts.first()


def publish(lab, part, **sent):
    return page_text(
        lab.as_teacher.post(f"/assignments/{part.assignment_id}/publish/", sent, follow=True)
    )


def edit(lab, part, **changes):
    address = f"/tasks/{part.pk}/"
    sent = as_sent(lab.as_teacher.get(address).context["form"]) | changes
    return lab.as_teacher.post(address, sent, follow=True)


def import_table(lab, part, **sent):
    return page_text(lab.as_teacher.post(f"/tasks/{part.pk}/table/", sent, follow=True))


def work_page(lab, part):
    return f"/work/{part.variants.get(student=lab.student).pk}/"


def test_a_deadline_is_in_the_courses_zone_on_that_day(lab):
    part = draft(lab)
    assert part.assignment.deadline == datetime(NEXT_YEAR, 4, 15, 20, 59, tzinfo=UTC)
    shown = f"15 April {NEXT_YEAR}, 23:59 (Europe/Kyiv)"
    assert shown in publish(lab, part)
    assert shown in page_text(lab.as_student.get("/work/"))


def test_a_double_click_makes_one_draft(lab):
    assert draft(lab, tolerance_percent="1,5 %") == draft(lab, tolerance_percent="1,5 %")
    assert Part.objects.latest("pk").rules.tolerance == 0.015


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"deadline": "2020-01-01T10:00"}, "already passed"),
        ({"deadline": "9999-12-31T23:59"}, "Check the year"),
        ({"tolerance_percent": "50"}, "within 0.5…10 %"),
        ({"opens_at": f"{NEXT_YEAR}-05-01T08:00"}, "must open before"),
        ({"late_until": f"{NEXT_YEAR}-04-01T08:00"}, "must be after the deadline"),
    ],
)
def test_a_bad_assignment_is_refused_with_its_cause(lab, change, cause):
    assert cause in page_text(create(lab, **change))
    assert Assignment.objects.count() == 1


def test_a_draft_is_hidden_and_its_preview_is_what_the_student_then_gets(lab):
    part = draft(lab)
    assert lab.as_student.get(work_page(lab, part)).status_code == 404
    assert "friction joint" not in page_text(lab.as_student.get("/work/"))
    previewed = lab.as_teacher.get(f"/tasks/{part.pk}/preview/", {"n": 2}).context["statement"]
    publish(lab, part)
    assert lab.as_student.get(work_page(lab, part)).context["statement"] == previewed


def test_a_task_can_be_previewed_and_exported_before_there_are_students(lab):
    part = draft(lab, groups=[])
    assert "Dry steel plates" in page_text(lab.as_teacher.get(f"/tasks/{part.pk}/preview/"))
    assert lab.as_teacher.get(f"/tasks/{part.pk}/moodle.xml").content.count(b'"cloze"') == 30


@pytest.mark.parametrize("task", some_of(all_exercises()))
def test_saving_a_task_untouched_changes_nothing(lab, task):
    part = draft(lab, task=task)
    before = list(part.variants.values_list("pk", "issued"))
    assert edit(lab, part).resolver_match.url_name == "preview"
    part.refresh_from_db()
    assert (part.statement, part.ranges, part.asked) == ("", {}, [])
    assert list(part.variants.values_list("pk", "issued")) == before


def test_own_wording_is_text_and_cannot_hide_a_given(lab):
    edit(lab, lab.part, statement="Кронштейн <b>{0!r}</b> несёт $Q$ = {load}.\r\nЦена 5 $ или 6 $.")
    text = page_text(lab.as_student.get(lab.url))
    assert "Кронштейн <b>{0!r}</b> несёт Q = 4 kN." in text
    assert "Цена 5 $ или 6 $." in text
    for given in ("Number of bolts z = 4", "steel St3", "Trial thread: M6"):
        assert given in text
    assert "no given called “lod”" in page_text(edit(lab, lab.part, statement="{lod}"))


def test_ranges_and_steps_shape_the_variants(lab):
    part = draft(lab)
    ranges = {
        "load-low": "30 kN",
        "load-high": "40000",
        "load-step": "2,5 кН",
        "steel-values": "Ст3; 5,8",
    }
    edit(lab, part, asked=["thread", "preload"], **ranges)
    problems = [variant.problem for variant in part.variants.all()]
    assert len(problems) == 3
    for problem in problems:
        assert problem.givens["load"] in range(30_000, 40_001, 2500)
        assert problem.givens["steel"] in ("Ст3", "5.8")
        assert problem.asked == ["preload", "thread"]


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"load-low": "5 mm"}, "a force is asked"),
        ({"load-low": "9000", "load-high": "8000"}, "No multiple of the step"),
        ({"steel-values": "wood"}, "is not one of"),
        ({"asked": []}, "at least one step"),
        ({"load-low": "9e7", "load-high": "1e8"}, "too few fair variants"),
    ],
)
@pytest.mark.usefixtures("few_draws")
def test_a_bad_edit_says_why_and_keeps_the_variants(lab, changes, cause):
    part = draft(lab)
    before = list(part.variants.values_list("pk"))
    assert cause in page_text(edit(lab, part, **changes))
    assert list(part.variants.values_list("pk")) == before
    assert Part.objects.get(pk=part.pk).ranges == {}


def test_a_newly_asked_step_brings_the_givens_that_it_needs(lab):
    part = draft(lab, task="press-fit-design")
    assert "Clearance for assembly Δ = 10 µm" in page_text(
        edit(lab, part, asked=["heating_temperature"])
    )


@pytest.mark.parametrize("task", [TASK, pytest.param("bolt-lab", marks=pytest.mark.full)])
@pytest.mark.parametrize("sample", ["by-rows.csv", "by-columns.csv"])
def test_the_departments_table_either_way_round(lab, task, sample):
    part, content = (
        draft(lab, task=task),
        (ROOT / "tests/data/variant-tables" / sample).read_bytes(),
    )
    assert "drawn for each variant" in import_table(
        lab, part, file=SimpleUploadedFile(sample, content)
    )
    givens = [v.problem.givens for v in part.variants.order_by("student__number")]
    assert [(g["load"], g["steel"], g["bolt_count"]) for g in givens] == [
        (12500, "Ст3", 4),
        (16000, "Ст5", 4),
        (20000, "45", 6),
    ]


def test_a_coefficient_in_the_table_is_stated_and_no_longer_chosen(lab):
    part = draft(lab, task="bolt-lab")
    import_table(lab, part, text="Variant\tLoad (kN)\tКоефіцієнт тертя f\tsteel\n2\t4\t0,15\tСт3")
    publish(lab, part)
    page = lab.as_student.get(work_page(lab, part))
    assert "Coefficient of friction f = 0.15" in page_text(page)
    assert b"answer-friction" not in page.content


@pytest.mark.parametrize(
    ("text", "causes"),
    [
        (
            "Вариант;Q, кН;z\n1;12;4\n2;-3;4\n3;12;\n3;12;4",
            [
                "Variant 2: Transverse load. This must be greater",
                "Variant 3: Number of bolts. This value is needed",
                "“3” is not the number of a new",
            ],
        ),
        ("Вариант;Q, кН\n1;12\n2;90000", ["Variant 2: No standard size"]),
        ("Вариант;Q, мм\n1;12", ["a force is asked"]),
        ("Вариант;Q, кН\n1;12,500", ["can be read in two ways"]),
        ("Вариант;Q;Цвет\n1;12;синий", ["which given “Цвет”", "This task has: Transverse load Q"]),
        ("Вариант;1;два;3\nQ, кН;12;14;16\nСталь;45,0;45;45", ["“два” is not the number"]),
        ("12;4\n16;4", ["No table was found"]),
    ],
)
def test_each_bad_row_is_explained_and_nothing_is_imported(lab, text, causes):
    part = draft(lab)
    page = import_table(lab, part, text=text)
    assert [cause for cause in causes if cause not in page] == []
    assert Part.objects.get(pk=part.pk).table == []


def test_practice_never_shows_a_row_of_an_imported_table(lab, client):
    practised = variant_to_practise(all_exercises()[TASK], 7).givens
    names = all_exercises()[TASK].task.drawn
    rows = (["Variant", *names], [1, *(practised[name] for name in names)])
    import_table(lab, draft(lab), text="\n".join(";".join(map(str, row)) for row in rows))
    assert Part.objects.latest("pk").table
    assert client.get(f"/practice/{TASK}/7/").context["sitting"].problem.givens != practised


def test_once_published_nothing_draws_the_variants_again(lab):
    before = list(lab.part.variants.values_list("pk", "issued"))
    assert "never change" in import_table(lab, lab.part, text="Вариант;Q, кН\n1;12")
    for route in (
        f"assignments/{lab.assignment.pk}/tasks",
        f"assignments/{lab.assignment.pk}/delete",
        f"tasks/{lab.part.pk}/remove",
    ):
        assert "never change" in page_text(
            lab.as_teacher.post(f"/{route}/", {"task": TASK}, follow=True)
        )
    edit(lab, lab.part, **{"load-low": "1", "load-high": "9000", "asked": ["thread"]})
    assert list(lab.part.variants.values_list("pk", "issued")) == before


def test_it_is_a_draft_again_only_until_someone_begins(lab):
    assert "Delete the draft" in publish(lab, lab.part, withdraw="")
    publish(lab, lab.part)
    lab.as_student.post(lab.url + "draft/", form({"thread": "M"}) | {"submissions_seen": 0})
    assert "Someone has begun" in publish(lab, lab.part, withdraw="")


def test_tasks_count_by_their_weights(lab):
    publish(lab, lab.part, withdraw="")
    lab.as_teacher.post(f"/assignments/{lab.assignment.pk}/tasks/", {"task": TASK})
    Part.objects.filter(task=TASK).update(weight=2)
    publish(lab, lab.part)
    hand_in(lab)
    assert "33.33 %" in page_text(lab.as_student.get("/work/"))


def test_another_tolerance_is_no_double_click(lab):
    first, second = draft(lab, tolerance_percent="2"), draft(lab, tolerance_percent="3")
    assert (first.tolerance_percent, second.tolerance_percent) == (2, 3)


def test_the_lab_outweighs_its_questions_when_added_to_a_draft_too(lab):
    assignment = draft(lab).assignment
    assignments.add_task(assignment=assignment, task="bolt-lab")
    assert [part.weight for part in assignment.parts.all()] == [1, 4, 1]
