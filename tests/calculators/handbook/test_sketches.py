"""The sketches of concept questions give nothing away, and agree with the answer keys."""

import math
import re

import pytest

from calculators.engine.text import ENGLISH
from calculators.figures.drawing import Circle, Label, Path
from calculators.handbook.sketches import SKETCHES
from calculators.resources import read_toml_fixtures
from coursework.marking.questions import Kind, Question
from tests.calculators.labels import box

STORED = {
    entry["name"]: entry for entry in read_toml_fixtures("questions")["on_sketches"]["questions"]
}


def labels(drawing):
    return [(ENGLISH.plain(s.text), s) for s in drawing.shapes if isinstance(s, Label)]


def numbers(drawing):
    return {text: label.at for text, label in labels(drawing) if text != "F"}


def points(shape):
    match shape:
        case Path():
            return [point for stroke in shape.strokes for point in stroke]
        case Circle((x, y), radius):
            return [(x - radius, y - radius), (x + radius, y + radius)]
    left, top, right, bottom = box(shape, ENGLISH)
    return [(left, top), (right, bottom)]


def answer_key(name):
    """The number on the sketch, by the English name that the question pairs with it."""
    text = STORED[name]["text"]["en"]
    return {right: prompt[-1] for prompt, right in zip(text["prompts"], text["right"], strict=True)}


@pytest.mark.parametrize("key", SKETCHES)
def test_labels_are_only_numbers_and_forces(key):
    texts = sorted(text for text, _label in labels(SKETCHES[key]()) if text != "F")
    assert "".join(texts) in ("12", "123", "1234")


@pytest.mark.parametrize("key", SKETCHES)
def test_everything_is_on_a_sheet_that_suits_a_phone(key):
    drawing = SKETCHES[key]()
    assert drawing.height <= 220
    for x, y in (point for shape in drawing.shapes for point in points(shape)):
        assert 0 <= x <= drawing.width <= 560
        assert 0 <= y <= drawing.height


def test_every_sketch_is_asked_about():
    assert {entry["sketch"] for entry in STORED.values()} == set(SKETCHES)


@pytest.mark.parametrize("name", STORED)
def test_a_question_fits_its_sketch(name):
    question = Question.from_json(STORED[name])
    drawing = SKETCHES[question.sketch]()
    title = ENGLISH.plain(drawing.title).lower()
    assert not any(ENGLISH.plain(right).lower() in title for right in question.right)
    if question.kind is Kind.MATCHING:
        assert [ENGLISH.plain(p)[-1] for p in question.prompts] == sorted(numbers(drawing))
        assert len(question.right) == len(question.prompts)


@pytest.mark.parametrize("name", STORED)
def test_all_languages_point_to_the_same_numbers(name):
    versions = STORED[name]["text"]
    assert list(versions) == ["en", "ru", "uk"]
    cited = [{f: re.findall(r"\d+", str(v)) for f, v in text.items()} for text in versions.values()]
    assert cited[0] == cited[1] == cited[2]


def test_the_diameters_of_the_thread_are_in_the_order_of_their_names():
    drawing, key = SKETCHES["thread-dimensions"](), answer_key("sketch-thread-dimensions")
    tips = [points(s)[0] for s in drawing.shapes if isinstance(s, Path) and s.pen == "head"]

    def size(name):
        x, _y = numbers(drawing)[key[name]]
        return math.dist(*(tip for tip in tips if abs(tip[0] - x) < 10))

    assert size("Major diameter") > size("Pitch diameter") > size("Minor diameter")


@pytest.mark.parametrize(
    ("centring", "gaps"),
    [
        ("On the inner diameter", (False, True)),
        ("On the outer diameter", (True, False)),
        ("On the flanks", (True, True)),
    ],
)
def test_a_spline_has_no_gap_at_the_diameter_that_centres_it(centring, gaps):
    drawing = SKETCHES["spline-centring"]()
    axis, _y = numbers(drawing)[answer_key("sketch-spline-centring")[centring]]
    parts = [points(s) for s in drawing.shapes if isinstance(s, Path) and s.closed]
    rim, bore, shaft = (part for part in parts if abs(part[0][0] - axis) < 90)
    centre = (axis, rim[0][1])
    of_bore, of_shaft = ([math.dist(centre, point) for point in part] for part in (bore, shaft))
    assert (min(of_bore) - min(of_shaft) > 1, max(of_bore) - max(of_shaft) > 1) == gaps
