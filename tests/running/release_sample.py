"""Makes the sample of a release, and describes a site as its users see it.

python -m tests.running.release_sample make       adds this release to tests/data/releases/
python -m tests.running.release_sample describe   prints the site of JOINTS_DATA_DIR, DATABASE_URL
"""

import hashlib
import json
import os
import shutil
import sys
import tempfile
from datetime import timedelta
from importlib.metadata import version
from pathlib import Path

import django

RELEASES = Path(__file__).resolve().parent.parent / "data" / "releases"
PASSWORD = "three green bolts"


def fill():
    """Two students in every task and every kind of question, with each kind of mark."""
    from django.core.files.uploadedfile import SimpleUploadedFile
    from django.utils import timezone

    from coursework.exchange.roster import read_roster
    from coursework.models import Variant
    from coursework.services import assignments, courses, marks, projects, questions, rosters
    from coursework.services.packs import draw_blanks
    from coursework.services.submissions import attach, submit
    from coursework.tasks.catalogue import all_exercises
    from joints_site.accounts.services import create_administrator
    from tests.support import photo

    teacher = create_administrator(last_name="Teacher", first_name="", login="t", password=PASSWORD)
    course = courses.create_course(instructor=teacher, title="Детали", time_zone="Europe/Kyiv")
    names = read_roster("Ёлкина Анна Петровна\nДем'яненко Ігор").entries
    first, second = rosters.import_roster(course=course, entries=names, group="ДМ-21/1")
    free_text = {"kind": "free", "text": {"own": {"question": "Зачем $F_0$?"}}}
    questions.save_question(course=course, content=free_text)
    due = timezone.now() - timedelta(days=1)
    terms = {"course": course, "groups": [first.group], "deadline": due, "carried_percent": 50}
    terms["late_until"] = due + timedelta(days=3)
    lab = assignments.create_draft(task="bolt-lab", with_questions=True, attempts=2, **terms)
    assignments.add_task(assignment=lab, task="questions:own")
    rest = assignments.create_draft(task="questions:pins", **terms)
    for task in list(all_exercises())[1:]:
        assignments.add_task(assignment=rest, task=task)
    for assignment in (lab, rest):
        assignments.publish(assignment=assignment)
    later = due + timedelta(days=2)
    marks.extend(assignment=lab, student=first, deadline=later, extra_attempts=1, author=teacher)

    for variant in Variant.objects.all():
        paper = variant.paper
        right = {**getattr(paper, "default_choices", {}), **variant.key}
        if variant.student == second and isinstance(right[paper.asked[0]], float):
            right[paper.asked[0]] *= 2
        typed = {
            name: str(right[name]) or "Чтобы стык\nне раскрылся" for name in paper.answer_names
        }
        sent = submit(variant=variant, typed=typed, language="ru")
        if sent.has_free_text and variant.student == first:
            steps = {paper.asked[0]: 75}
            marks.mark_by_hand(
                variant=variant, sent=sent, steps=steps, author=teacher, reason="Так"
            )
            marks.review(variant=variant, comment="Кратко", through=sent.pk)
            attach(variant=variant, upload=SimpleUploadedFile("тетрадь.jpg", photo()))
    draw_blanks(part=lab.parts.first(), count=2, pulse=lambda: None)
    with projects.changing(user=first.user, session={}) as project:
        projects.add(project=project, calculator="pin", inputs=variant_inputs("pin-design"))


def variant_inputs(task):
    from coursework.models import Variant

    return Variant.objects.filter(part__task=task).first().problem.inputs()


def rounded(values):
    return {name: float(f"{v:.9g}") if isinstance(v, float) else v for name, v in values.items()}


def describe():
    """Stored marks, and beside them what today's code makes of the stored variants and answers."""
    from coursework.grading.records import load_records
    from coursework.marking.papers import key_of, mark_paper
    from coursework.models import Assignment, BlankVariant, MarkChange, OwnQuestion, Project
    from coursework.showing.review import answer_rows
    from joints_site.accounts.models import SignInCode, User

    def task_of(task):
        variant, paper = task.variant, task.variant.paper
        return {
            "task": [task.part.task, variant.number, task.score, variant.comment],
            "givens": rounded(getattr(paper, "givens", {})),
            "key": rounded({name: key_of(paper)[name] for name in paper.asked}),
            "shown": len(answer_rows(variant, task.counted)),
            "sent": [
                [
                    sent.created_at,
                    sent.typed,
                    [sent.marks[name].verdict for name in paper.asked],
                    mark_paper(paper, sent.typed, task.part.rules, sent.language).score,
                ]
                for sent in task.submissions
            ],
            "files": [
                [file.name, hashlib.sha256(file.file.read()).hexdigest()]
                for file in variant.attachments.all()
            ],
        }

    return {
        "signs in": User.objects.get(username="t").check_password(PASSWORD),
        "codes": sorted([str(c.user), str(c), c.created_at] for c in SignInCode.objects.all()),
        "records": [
            [str(record.student), record.score, [task_of(task) for task in record.tasks]]
            for record in load_records(Assignment.objects.order_by("pk"))
        ],
        "log": list(MarkChange.objects.values_list("cause", "step", "old", "new", "reason")),
        "questions": [question.content for question in OwnQuestion.objects.all()],
        "blanks": [rounded(blank.issued["givens"]) for blank in BlankVariant.objects.all()],
        "projects": [project.entries for project in Project.objects.all()],
    }


def as_json(description):
    return json.dumps(description, default=str, ensure_ascii=False, sort_keys=True) + "\n"


def make(data):
    from django.core.management import call_command
    from django.db import connection

    sample = RELEASES / version("joints")
    (sample / "data").mkdir(parents=True)
    call_command("migrate", verbosity=0)
    fill()
    (sample / "described.json").write_text(as_json(describe()), encoding="utf-8")
    call_command("backup", sample / "backup.zip")
    connection.cursor().execute("VACUUM INTO %s", [str(sample / "data" / "joints.sqlite3")])
    shutil.copytree(Path(data) / "uploads", sample / "data" / "uploads")


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "joints_site.settings"
    if sys.argv[1:] == ["describe"]:
        django.setup()
        sys.stdout.buffer.write(as_json(describe()).encode())
    elif sys.argv[1:] == ["make"]:
        with tempfile.TemporaryDirectory() as folder:
            os.environ.update(JOINTS_DATA_DIR=folder, DATABASE_URL="", JOINTS_SECRET_KEY="a sample")
            django.setup()
            make(folder)
    else:
        sys.exit(__doc__)
