"""Setting concept questions and answering them by their words, as people would."""

import html
import re
from types import SimpleNamespace

from coursework.models import Assignment
from tests.coursework.lab_work import in_hours

RIGHT = [
    "A ridge of constant profile",
    "The major, pitch and minor",
    "The pitch and the number of starts",
    "The shape and angle",
    "The pitch is the distance between neighbouring ridges; the lead is the nut",
]
MATCHED = ["triangular, cylindrical", "triangular, conical", "trapezoidal, cylindrical"]


def set_task(lab, task, **terms):
    """Draft it through the form, as the instructor does."""
    deadline = in_hours(48).strftime("%Y-%m-%dT12:00")
    sent = {"task": task, "deadline": deadline, "groups": lab.group.pk, **terms}
    assert lab.as_teacher.post(f"/courses/{lab.course.pk}/new-assignment/", sent).status_code == 302
    return Assignment.objects.latest("pk")


def published(lab, assignment):
    """The same people, at the assignment's last task."""
    lab.as_teacher.post(f"/assignments/{assignment.pk}/publish/")
    assignment.refresh_from_db()
    part = assignment.parts.last()
    variant = part.variants.get(student=lab.student)
    changed = {"assignment": assignment, "part": part, "variant": variant}
    return SimpleNamespace(**vars(lab) | changed | {"url": f"/work/{variant.pk}/"})


def answers(response, ticked=RIGHT, matched=MATCHED):
    """What a browser posts once the options that begin with these words are chosen."""
    page, sent = html.unescape(response.content.decode()), {}
    for name, value, words in re.findall(
        r'name="(choice-\S+)" value="(\d+)"[^>]*> <span>(.*)', page
    ):
        if words.startswith(tuple(ticked)):
            sent.setdefault(name, []).append(value)
    lists = re.findall(r'<select name="(choice-\S+)">(.*?)</select>', page, re.DOTALL)
    for (name, options), words in zip(lists, matched, strict=False):
        sent.setdefault(name, []).append(re.search(rf'value="(\d*)"[^>]*>{words}', options)[1])
    return sent


def write_question(lab, address=None, **fields):
    sent = {"kind": "single", "question": "Which?", "right": "this", "wrong": "that"} | fields
    return lab.as_teacher.post(address or f"/courses/{lab.course.pk}/questions/", sent)
