"""Doing and setting the lab of the `lab` fixture, as its people would."""

from datetime import timedelta

from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from coursework.grading.records import record_of
from coursework.models import Assignment
from tests.support import page_text

# Variant 2, worked by hand: 230 / 2.5 = 92; √(4·1.5·1.2·4000 / (π·4·0.15·92)) = 12.89;
# M14 gives 12.2 and M16 14.2; π·5.1²·4·0.15·92 / (4·1.5·1.2) = 626.5.
RIGHT = {
    "yield_strength": "230",
    "safety_factor": "2,5",
    "friction": "0,15",
    "tightening_factor": "1,5",
    "allowable_stress": "92 МПа",
    "design_diameter": "12,9",
    "thread": "м16",
    "trial_capacity": "0,626 кН",
}
BLANK = dict.fromkeys(RIGHT, "")


def form(answers):
    return {f"answer-{name}": text for name, text in answers.items()}


def hand_in(lab, answers=RIGHT, **changes):
    return lab.as_student.post(lab.url, form(answers | changes), follow=True)


def mark_of(lab):
    return record_of(lab.variant).score


def in_hours(hours):
    return timezone.now() + timedelta(hours=hours)


def set_terms(lab, **terms):
    """As if it had been set so from the start, or time had passed."""
    Assignment.objects.filter(pk=lab.assignment.pk).update(**terms)
    lab.assignment.refresh_from_db()


def as_sent(form):
    """What a browser posts for a form that nobody has touched."""
    sent = {}
    for field in form:
        value = field.value()
        if hasattr(value, "strftime"):
            value = value.strftime("%Y-%m-%dT%H:%M")
        if value is not None and not (value is False and field.widget_type == "checkbox"):
            sent[field.html_name] = value
    return sent


def change_settings(lab, **changes):
    address = f"/assignments/{lab.assignment.pk}/settings/"
    with timezone.override(lab.course.time_zone):
        sent = as_sent(lab.as_teacher.get(address).context["form"]) | changes
    return lab.as_teacher.post(address, sent), sent


def agree(lab, address, sent):
    """Send an instructor's form, and apply its preview if it has one."""
    reply = lab.as_teacher.post(address, {**sent, "seen": ""})
    if reply.status_code == 200 and "seal" in reply.context:
        return lab.as_teacher.post(address, {**sent, "seen": reply.context["seal"]})
    return reply


def review(lab, **changes):
    address = f"/variants/{lab.variant.pk}/"
    page = lab.as_teacher.get(
        address, {"sent": changes["sent"]} if "sent" in changes else {}
    ).context
    sent = as_sent(page["form"]) | {"sent": page["sent"].pk if page["sent"] else ""}
    return lab.as_teacher.post(address, sent | changes, follow=True)


def attach(lab, *contents, name="тетрадь.jpg"):
    files = [SimpleUploadedFile(name, content, "image/jpeg") for content in contents]
    return page_text(lab.as_student.post(lab.url + "attach/", {"files": files}, follow=True))
