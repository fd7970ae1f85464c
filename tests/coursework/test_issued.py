"""What was issued stays as it was issued, whatever an update does to the method."""

from dataclasses import replace
from decimal import Decimal
from types import SimpleNamespace

import pytest
from django.core.management import call_command

from calculators.engine.inputs import Number, Section
from calculators.engine.text import Text
from calculators.joints.registry import get_calculator
from calculators.joints.threads import bolt_friction
from coursework.exchange.roster import read_roster
from coursework.grading.gradebook import gradebook
from coursework.grading.records import record_of
from coursework.models import BlankVariant, Submission, Variant, resolver
from coursework.printing.holders import Holder, blank_holders
from coursework.printing.listings import answer_key
from coursework.printing.sheets import marked_work, task_sheet, worked_solution
from coursework.services import assignments, marks, rosters
from coursework.services.packs import draw_blanks
from coursework.services.rekeying import Rekey
from coursework.services.submissions import submit
from coursework.tasks.catalogue import all_exercises
from tests.coursework.lab_work import RIGHT, change_settings, hand_in, in_hours, mark_of, set_terms
from tests.coursework.updates import LOWER_FACE, edited, install, key_calculator, revised
from tests.support import page_text, printed_text

pytestmark = pytest.mark.postgres

# A 14×9 key, 5.5 deep. Bearing needs 2·400 000 / (45·3.5·100) = 50.79 mm, so the key is 70 long:
# σ = 800 000 / (45·3.5·56) = 90.70 MPa. On 0.94·9 − 5.5 = 2.96 mm it needs 60.06, and is 80 long.
GIVENS = {
    "torque": 400,
    "shaft_diameter": 45,
    "allowable_bearing": 100,
    "allowable_shear": 80,
    "ends": "round",
}
ASKED = ["required_working_length", "length", "bearing_stress"]
AS_ISSUED = dict(zip(ASKED, ("50,8", "70", "90,7"), strict=True))
AS_CHANGED = dict(zip(ASKED, ("60,06", "80", "91"), strict=True))
RENAMED = ('"ends"', '"shape"'), ("{ends}", "{shape}")


@pytest.fixture
def keyed(lab):
    """The lab's group, with one keyed joint issued to all, and solved by student 2."""
    assignment = assignments.create_draft(
        course=lab.course, groups=[lab.group], task="key-parallel-design", deadline=in_hours(48)
    )
    part = assignment.parts.get()
    part.table, part.asked = [{"number": 1, "givens": GIVENS}], ASKED
    assignments.save_part(part=part)
    assignments.publish(assignment=assignment)
    draw_blanks(part=part, count=1, pulse=lambda: None)
    variant = part.variants.get(student=lab.student)
    here = {"assignment": assignment, "part": part, "variant": variant}
    keyed = SimpleNamespace(**vars(lab) | here | {"url": f"/work/{variant.pk}/"})
    keyed.page = f"/assignments/{assignment.pk}/"
    keyed.other = part.variants.get(student__number=3)
    hand_in(keyed, AS_ISSUED)
    assert mark_of(keyed) == 100
    return keyed


def all_that_is_shown(lab):
    holder, blanks = Holder.of(record_of(lab.variant)), blank_holders(lab.assignment, 1)
    solution = printed_text(worked_solution(holder))
    documents = [task_sheet(holder), marked_work(holder), answer_key([holder])]
    documents += [answer_key(blanks)] if blanks else []
    rows = lab.as_teacher.get(f"/variants/{lab.variant.pk}/").context["rows"]
    key = [str(row.key) for row, _credit in rows]
    return [page_text(lab.as_student.get(lab.url)), key, solution, *map(printed_text, documents)]


def send(variant, answers):
    return submit(variant=Variant.objects.get(pk=variant.pk), typed=answers, language="ru")


def rekey(lab):
    page = lab.as_teacher.get(lab.page + "new-key/")
    lab.as_teacher.post(lab.page + "new-key/", {"seen": page.context["seal"], "reason": "chamfer"})
    return page_text(page)


@pytest.mark.parametrize(
    "update",
    [
        pytest.param(lambda: key_calculator(LOWER_FACE), id="a formula"),
        pytest.param(lambda: revised(key_calculator(LOWER_FACE)), id="a formula, by a revision"),
        pytest.param(lambda: key_calculator(*RENAMED), id="an input's name"),
        pytest.param(lambda: key_calculator(('"bearing_stress"', '"stress"')), id="a step's name"),
        pytest.param(lambda: key_calculator(("    lost =", "    1 / 0\n    lost =")), id="a crash"),
    ],
)
def test_an_update_leaves_the_key_the_marks_and_the_solution(keyed, monkeypatch, update):
    before = all_that_is_shown(keyed)
    assert "90.7 MPa" in before[2]
    install(monkeypatch, update())
    assert all_that_is_shown(keyed) == before
    tolerance = f"tolerance-{keyed.part.pk}"
    assert change_settings(keyed, carried_percent=99, **{tolerance: 3})[0].status_code == 302
    assert mark_of(keyed) == 100
    part = f"/tasks/{keyed.part.pk}/"
    for address in (
        *(part, part + "table/", part + "moodle.xml"),
        keyed.page,
        keyed.page + "insight/",
        keyed.page + "new-key/",
        part + "preview/",
    ):
        assert keyed.as_teacher.get(address).status_code == 200


def test_a_reworded_task_keeps_its_statement_in_every_language(keyed, monkeypatch, signed_in):
    readers = [signed_in(keyed.student.user, language) for language in ("ru", "uk", "en")]
    before = [page_text(reader.get(keyed.url)) for reader in readers]
    calculator = get_calculator("key-parallel")
    tasks = [replace(task, statement=[Text("Other words.")]) for task in calculator.tasks]
    install(monkeypatch, replace(calculator, tasks=tasks))
    assert [page_text(reader.get(keyed.url)) for reader in readers] == before
    assignments.reword(part=keyed.part, statement="Вал $d_1$ = {shaft_diameter} <b>")
    assert "Вал d1 = 45 mm <b>" in page_text(readers[2].get(keyed.url))
    assert "Вал" in printed_text(task_sheet(blank_holders(keyed.assignment, 1)[0]))


def test_the_solution_stays_the_one_for_the_students_own_coefficients(lab, monkeypatch):
    hand_in(lab, RIGHT)
    hand_in(lab, RIGHT, thread="M16")
    assert Submission.objects.exclude(solution="").count() == 1
    before = all_that_is_shown(lab)
    assert "= 92 MPa" in before[2]
    install(monkeypatch, edited(bolt_friction, ("4 * ", "5 * ")).CALCULATOR)
    assert Variant.objects.get(pk=lab.variant.pk).is_outdated
    assert all_that_is_shown(lab) == before


def test_work_on_an_outdated_key_is_kept_and_its_mark_is_held(keyed, monkeypatch, signed_in):
    set_terms(keyed, attempts=2)
    install(monkeypatch, key_calculator(LOWER_FACE))
    assert send(keyed.other, AS_CHANGED | {"length": "about"}).status == "unreadable"
    sent = send(keyed.other, AS_CHANGED)
    assert (sent.typed, sent.is_held, sent.has_free_text) == (AS_CHANGED, True, False)
    page = page_text(signed_in(keyed.other.student.user).get(f"/work/{keyed.other.pk}/"))
    assert "the mark comes once your instructor has checked" in page
    assert ("Attempts left: 1" in page, "Your mark" in page, "Wrong" in page) == (
        True,
        False,
        False,
    )
    for address in (keyed.page, f"/courses/{keyed.course.pk}/", f"/variants/{keyed.other.pk}/"):
        assert "Review the new key" in page_text(keyed.as_teacher.get(address))

    set_terms(keyed, deadline=in_hours(0))
    assignments.set_released(assignment=keyed.assignment, released=True)
    marks_by_number = [row.marks[0] for row in gradebook(keyed.course).rows]
    assert marks_by_number == [0, 100, None]


def test_a_rekey_shows_what_it_changes_and_then_changes_just_that(keyed, monkeypatch):
    install(monkeypatch, key_calculator(LOWER_FACE))
    send(keyed.other, AS_CHANGED)
    code = Holder.of(record_of(keyed.variant)).handouts[0].code
    assert keyed.as_teacher.post(keyed.page + "new-key/", {"seen": "other"}).status_code == 200
    assert mark_of(keyed) == 100

    preview = rekey(keyed)
    assert "The keys of 4 variants change" in preview
    assert "50.79 mm60.06 mm" in preview
    assert (mark_of(keyed), record_of(keyed.other).score) == (Decimal("66.67"), 100)
    logged = keyed.assignment.mark_changes.filter(cause="rekey", reason="chamfer")
    assert {line.old for line in logged} == {100, None}
    assert BlankVariant.objects.get().key["length"] == 80
    assert Holder.of(record_of(keyed.variant)).handouts[0].code == code
    assert "Review the new key" not in page_text(keyed.as_teacher.get(keyed.page))
    assert "updated the answer key" in page_text(hand_in(keyed, AS_CHANGED))
    assert mark_of(keyed) == 100


def test_a_kept_revision_goes_on_marking_and_dealing_until_the_rekey(keyed, monkeypatch):
    install(monkeypatch, revised(key_calculator(LOWER_FACE)))
    assert send(keyed.other, AS_ISSUED).score == 100
    newcomer = read_roster("Новик Олег").entries
    (late,) = rosters.import_roster(course=keyed.course, entries=newcomer, group=keyed.group.name)
    assert keyed.part.variants.get(student=late).key["length"] == 70
    assert "still marked as it was issued" in page_text(keyed.as_teacher.get(keyed.page))

    assert "A chamfer is allowed for." in rekey(keyed)
    assert {(v.issued["revision"], v.key["length"]) for v in keyed.part.variants.all()} == {(2, 80)}
    assert "Review the new key" not in page_text(keyed.as_teacher.get(keyed.page))


def test_a_variant_that_the_new_method_cannot_solve_is_left_for_a_manual_mark(keyed, monkeypatch):
    install(monkeypatch, key_calculator(*RENAMED))
    sent = send(keyed.other, AS_ISSUED)
    assert "mark them by hand" in rekey(keyed)
    newcomer = read_roster("Новик Олег").entries
    (late,) = rosters.import_roster(course=keyed.course, entries=newcomer, group=keyed.group.name)
    assert keyed.part.variants.get(student=late).key == keyed.other.key
    steps = dict.fromkeys(ASKED, 100)
    marks.mark_by_hand(variant=keyed.other, sent=sent, steps=steps, author=keyed.teacher, reason="")
    assert (mark_of(keyed), record_of(keyed.other).score) == (100, 100)
    assert "Review the new key" not in page_text(keyed.as_teacher.get(keyed.page))


def test_work_that_overtakes_a_rekey_is_marked_by_the_new_key(keyed, monkeypatch):
    install(monkeypatch, key_calculator(LOWER_FACE))
    in_hand = Variant.objects.get(pk=keyed.other.pk)
    assert in_hand.is_outdated
    Rekey(keyed.assignment).apply(author=keyed.teacher)
    assert submit(variant=in_hand, typed=AS_CHANGED, language="ru").score == 100


def test_a_draft_with_an_outdated_key_is_not_published_unseen(lab, monkeypatch):
    terms = {"course": lab.course, "groups": [lab.group], "deadline": in_hours(48)}
    draft = assignments.create_draft(task="key-parallel-design", **terms)
    install(monkeypatch, key_calculator(LOWER_FACE))
    with pytest.raises(assignments.Refused, match="out of date"):
        assignments.publish(assignment=draft)
    Rekey(draft).apply(author=lab.teacher)
    assignments.publish(assignment=draft)
    assert not draft.is_draft


def test_an_input_added_later_is_as_before_in_an_older_variant(keyed, monkeypatch):
    calculator = key_calculator(("(h if rule", '(sheet.given("share") * h if rule'))
    share = Number("share", Text("Share"), "c", default=0.94, legacy=1)
    sections = [*calculator.sections, Section(Text("More"), [share])]
    install(monkeypatch, replace(calculator, sections=sections))
    assert send(keyed.other, AS_ISSUED).score == 100
    assert all_exercises()["key-parallel-design"].pose(GIVENS).solve().results["length"] == 80


def as_released(lab):
    """The rows as release 0.1.0 left them."""
    for row in (*Variant.objects.all(), *BlankVariant.objects.all()):
        del row.issued["revision"]
        row.statement, row.solution = [], ""
        row.key = row.key if isinstance(row, Variant) else {}
        row.save()
    Submission.objects.update(solution="")


def test_upgrading_completes_older_variants_before_any_update_can_reach_them(keyed, monkeypatch):
    before = all_that_is_shown(keyed)
    as_released(keyed)
    call_command("migrate", verbosity=0)
    install(monkeypatch, key_calculator(LOWER_FACE))
    assert all_that_is_shown(keyed) == before


@pytest.mark.parametrize("change", [[LOWER_FACE], RENAMED], ids=["formula", "name"])
def test_an_older_variant_that_is_outdated_at_once_still_shows_its_key(keyed, monkeypatch, change):
    as_released(keyed)
    install(monkeypatch, key_calculator(*change))
    call_command("migrate", verbosity=0)
    page, key, solution, *_others = all_that_is_shown(keyed)
    assert ("400" in page, "45" in page, "Your mark: 100" in page) == (True, True, True)
    assert (key[-1][:4], "90.7" in solution, "91" in solution) == ("90.7", True, False)
    assert send(keyed.other, AS_ISSUED).is_held


def test_whatever_the_resolver_gives_takes_a_built_ins_place(keyed, monkeypatch):
    original = keyed.part.original
    own = replace(original, task=replace(original.task, title=Text("Shaft No. 7")))
    monkeypatch.setattr(resolver, "latest_exercise_of", lambda part: own)
    monkeypatch.delitem(all_exercises(), "key-parallel-design")
    keyed.assignment.parts.update(task="kept-elsewhere")
    set_terms(keyed, is_exam=True)
    assert "Shaft No. 7" in page_text(keyed.as_student.get(keyed.url))
    assert send(keyed.other, AS_ISSUED).score == 100
    assert keyed.as_student.get("/calculators/key-parallel/").status_code == 403
    assert keyed.as_student.get("/calculators/pin/").status_code == 200
    for ending in ("", "table/", "preview/", "moodle.xml"):
        assert keyed.as_teacher.get(f"/tasks/{keyed.part.pk}/{ending}").status_code == 200
