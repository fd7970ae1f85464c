"""Handing in and reviewing the report of the `lab` fixture, as its people would."""

from coursework.grading.gradebook import gradebook
from coursework.grading.records import record_of
from tests.coursework.lab_work import as_sent
from tests.support import page_text


def send_report(lab, conclusion=None):
    words = {} if conclusion is None else {"answer-conclusion": conclusion}
    return page_text(lab.as_student.post(lab.url + "hand-in/", words, follow=True))


def desk(lab):
    return f"/variants/{lab.variant.pk}/review/"


def opened_review(lab, **query):
    return as_sent(lab.as_teacher.get(desk(lab), query).context["verdict"])


def accept(lab, score, opened=None):
    sent = (opened or opened_review(lab)) | {"score": score, "accept": ""}
    return lab.as_teacher.post(desk(lab), sent)


def give_back(lab, remarks="Check the thread.", opened=None):
    sent = (opened or opened_review(lab)) | {"remarks": remarks, "return": ""}
    return lab.as_teacher.post(desk(lab), sent)


def report_of(lab):
    return record_of(lab.variant).report


def cell(lab):
    return next(row for row in gradebook(lab.course).rows if row.student == lab.student).cells[0]


def waiting(lab):
    return [row.student for row in gradebook(lab.course, show="unmarked").rows]
