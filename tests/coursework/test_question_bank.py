"""The built-in questions, as content."""

import re
from collections import Counter
from random import Random
from statistics import fmean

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
            Kind.MULTIPLE: right >= 1 and wrong >= 1 and not prompts,
            Kind.MATCHING: prompts == right >= 2,
        }[question.kind], question.name


def words_shared(option, options):
    def words(text):
        return set(re.findall(r"\w+", text.lower()))

    return sum(len(words(option) & words(other)) for other in options if other != option)


GUESSES = {
    "longest": lambda option, _options: len(option),
    "shortest": lambda option, _options: -len(option),
    "most like the others": words_shared,
    "least like the others": lambda option, options: -words_shared(option, options),
}


@pytest.mark.parametrize("language", FOREIGN)
@pytest.mark.parametrize("guess", GUESSES)
def test_guessing_by_the_look_of_the_options_wins_about_one_in_four(guess, language):
    def chance(question):
        options = [prose.in_language(language) for prose in (*question.right, *question.wrong)]
        scores = [GUESSES[guess](option, options) for option in options]
        return (scores[0] == max(scores)) / scores.count(max(scores))

    # A guess that hardly ever wins is a clue too: it rules an option out.
    assert 0.15 < fmean(chance(q) for q in QUESTIONS if q.kind is Kind.SINGLE) < 0.3


def test_the_number_of_options_to_tick_cannot_be_guessed():
    counts = Counter(len(q.right) for q in QUESTIONS if q.kind is Kind.MULTIPLE)
    assert set(counts) >= {1, 2, 3, 4}
    assert max(counts.values()) < counts.total() / 2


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
