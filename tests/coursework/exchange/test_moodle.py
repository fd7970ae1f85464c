"""The export is read back here by the Cloze syntax; no real Moodle has seen it."""

import base64
import html
import re
from dataclasses import replace
from random import Random
from xml.etree import ElementTree

import pytest

from calculators.engine.text import ENGLISH
from coursework.exchange.moodle import escaped, to_moodle_xml
from coursework.marking.examiner import mark
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.generator import variant_to_issue

FIELD = re.compile(r"\{([0-9]+):([A-Z_]+):(.+?)(?<!\\)\}")


def right_answers(field):
    answers = (re.split(r"(?<![\\&])#", answer)[0] for answer in field.split("~"))
    return [html.unescape(answer[1:]) for answer in answers if answer.startswith("=")]


def exported(lab):
    response = lab.as_teacher.get(f"/tasks/{lab.part.pk}/moodle.xml")
    return ElementTree.fromstring(response.content)


def test_the_lab_is_a_category_of_cloze_questions_with_its_coefficients_fixed(lab):
    lab.course.title, lab.course.language = "ДМ-21/1", "ru"
    lab.course.save()
    category, *questions = exported(lab)
    assert (
        category.findtext("category/text")
        == "$course$/top/ДМ-21//1/Практическая работа: подбор болтов"
    )
    assert [q.get("type") for q in questions] == ["cloze"] * 35
    assert questions[1].findtext("name/text") == "Вариант 2"

    text = questions[1].findtext("questiontext/text")
    words = " ".join(re.sub("<[^>]*>", "", text).split())
    assert "трения f = 0,14" in words
    assert "σт = 225 МПа" in words
    stress, diameter, thread, _capacity = FIELD.findall(text)
    assert (stress[:2], right_answers(stress[2])) == (("1", "NUMERICAL"), ["112.5:2.25"])
    assert right_answers(diameter[2])[0].startswith("11.22")
    # The statement allows either list of threads, and students type М in Cyrillic.
    assert {"M14", "М14", "m14", "M16"} <= set(right_answers(thread[2]))

    sketch = questions[1].find("questiontext/file")
    assert f'@@PLUGINFILE@@/{sketch.get("name")}"' in text
    assert ElementTree.fromstring(base64.b64decode(sketch.text)).tag.endswith("svg")


@pytest.mark.parametrize("slug", all_exercises())
def test_whatever_moodle_would_accept_our_marker_accepts(slug):
    exercise = all_exercises()[slug]
    problem = variant_to_issue(exercise, Random(1), 0.02)
    quiz = ElementTree.fromstring(to_moodle_xml(exercise, [("1", problem)], ["c"], 0.02, ENGLISH))
    fields = FIELD.findall(quiz[1].findtext("questiontext/text"))
    for name, (_weight, kind, field) in zip(problem.asked, fields, strict=True):
        answers, step = right_answers(field), problem.solve().steps[name]
        assert answers
        if kind == "NUMERICAL":
            assert all(re.fullmatch(r"-?[0-9.]+:[0-9.]+", answer, re.ASCII) for answer in answers)
            value, allowance = map(float, answers[0].split(":"))
            answers = [value - 0.99 * allowance, value + 0.99 * allowance]
        elif kind == "MULTICHOICE" and hasattr(step, "sizes"):
            assert answers == [ENGLISH.plain(step.sizes.show(step.value))]
            continue
        for answer in answers:
            verdict = mark(problem, {**problem.default_choices, name: answer}).marks[name].verdict
            assert verdict == "correct", (name, answer)


def test_a_brace_in_feedback_does_not_end_the_field():
    (found,) = FIELD.findall("{1:NUMERICAL:=1:0#" + escaped("a} #b ~c <d>") + "}")
    assert found[2] == r"=1:0#a\} \#b ∼c &lt;d&gt;"


def test_an_instructors_wording_opens_no_field_and_no_tag():
    lab = replace(all_exercises()["bolt-lab"], own_statement="<b>{1:NUMERICAL:=5}\x01 {load}")
    quiz = ElementTree.fromstring(to_moodle_xml(lab, [("1", lab.table[0])], ["c"], 0.02, ENGLISH))
    text = quiz[1].findtext("questiontext/text")
    assert len(FIELD.findall(text)) == 4
    assert "<b>" not in text
