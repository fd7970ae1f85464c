"""The built-in questions, as content."""

import re
from collections import Counter
from random import Random

import pytest

from calculators.engine.text import SYMBOL_MARKUP
from calculators.handbook.sketches import SKETCHES
from calculators.handbook.topics import all_topics
from calculators.resources import read_toml_fixtures
from coursework.marking.marks import Verdict
from coursework.marking.questions import Kind, Question
from coursework.marking.quiz import Quiz
from coursework.tasks.question_bank import bank, on_topic

QUESTIONS = [Question.from_json(stored) for stored in bank().values()]
FOREIGN = {"en": "(?![Сс]т\\d)[а-яёіїєґ]{4}", "ru": "[іїєґІЇЄҐ]", "uk": "[ыэъёЫЭЪЁ]"}


def texts_of(question):
    return [
        question.text,
        question.explanation,
        *question.prompts,
        *question.right,
        *question.wrong,
    ]


def test_there_are_over_a_hundred_of_every_kind_and_on_every_topic():
    written = sum(len(file["questions"]) for file in read_toml_fixtures("questions").values())
    assert len(QUESTIONS) == written >= 100, "a name is used twice"
    kinds = Counter(question.kind for question in QUESTIONS)
    assert min(kinds[kind] for kind in (Kind.SINGLE, Kind.MULTIPLE, Kind.MATCHING)) >= 15
    assert {question.topic for question in QUESTIONS} == set(all_topics())
    assert min(len(on_topic(topic)) for topic in all_topics()) >= 6
    assert {question.sketch for question in QUESTIONS} - {""} == set(SKETCHES)


@pytest.mark.parametrize("language", FOREIGN)
def test_each_is_whole_in_each_language(language):
    for question in QUESTIONS:
        for prose in texts_of(question):
            text = dict(prose.versions)[language]
            assert text.strip(), question.name
            assert "$" not in SYMBOL_MARKUP.sub("", text), text
            assert not re.search(FOREIGN[language], text), text
        options = [prose.in_language(language) for prose in (*question.right, *question.wrong)]
        assert 3 <= len(set(options)) == len(options) <= 10, question.name


def test_each_has_the_answers_that_its_kind_needs():
    for question in QUESTIONS:
        right, wrong, prompts = map(len, (question.right, question.wrong, question.prompts))
        assert {
            Kind.SINGLE: right == 1 and wrong >= 2 and not prompts,
            Kind.MULTIPLE: right >= 2 and wrong >= 1 and not prompts,
            Kind.MATCHING: prompts == right >= 2,
        }[question.kind], question.name


@pytest.mark.parametrize("language", FOREIGN)
def test_picking_the_longest_option_does_not_pay(language):
    def length(prose):
        return len(prose.in_language(language))

    single = [question for question in QUESTIONS if question.kind is Kind.SINGLE]
    given_away = sum(length(q.right[0]) > max(map(length, q.wrong)) for q in single)
    assert given_away < len(single) / 3


def test_in_any_order_the_right_words_are_right_and_no_others():
    for seed in range(5):
        issued = Quiz.shuffled(list(bank().values()), 0, Random(seed)).to_json()
        for name, posed in Quiz.from_json(issued).posed.items():
            english = bank()[name]["text"]["en"]
            place = {option.in_language("en"): n for n, option in posed.options.items()}
            right = [place[text] for text in english["right"]]
            assert posed.mark(",".join(right)).verdict is Verdict.CORRECT
            mistakes = [[place[text], *right[1:]] for text in english.get("wrong", ())]
            mistakes += [right[:-1]] if right[1:] else []
            mistakes += [right[::-1]] if "prompts" in english else []
            for mistake in mistakes:
                assert posed.mark(",".join(mistake)).verdict is Verdict.WRONG, name
