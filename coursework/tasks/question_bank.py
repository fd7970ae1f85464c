"""The built-in concept questions, read from fixtures/questions/."""

from collections.abc import Mapping
from functools import cache
from typing import Any, TypeAlias

from calculators.resources import read_toml_fixtures
from coursework.tasks.catalogue import all_exercises

# As `Question.from_json` reads it.
Stored: TypeAlias = Mapping[str, Any]

# Stands in `Part.task` for a part made of questions.
QUESTIONS = "questions"
# Stands in place of a topic for the questions that a course's instructors wrote.
OWN = "own"


@cache
def bank() -> Mapping[str, Stored]:
    files = read_toml_fixtures("questions").values()
    return {question["name"]: question for file in files for question in file["questions"]}


def on_topic(topic: str) -> list[Stored]:
    return [question for question in bank().values() if question["topic"] == topic]


def after_task(task: str) -> list[Stored]:
    exercise = all_exercises().get(task)
    return [bank()[name] for name in exercise.questions] if exercise else []


def practice_set(subject: str) -> list[Stored]:
    """`subject` is a topic, or a task that ends with questions."""
    return on_topic(subject) or after_task(subject)
