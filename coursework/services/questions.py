"""A course's own concept questions, and the questions of a draft."""

import secrets
from collections.abc import Sequence
from contextlib import suppress

from coursework.models import Course, OwnQuestion, Part
from coursework.services.assignments import Refused, save_part
from coursework.tasks.question_bank import OWN, QUESTIONS, Stored


def save_question(*, course: Course, content: Stored, question: OwnQuestion | None = None) -> None:
    """Drafts that use it follow the change. What is published stays as it was issued."""
    name = question.content["name"] if question else f"{OWN}-{secrets.token_hex(6)}"
    question = question or OwnQuestion(course=course)
    question.content = {**content, "name": name, "topic": OWN}
    question.save()
    for part in Part.objects.filter(
        assignment__course=course, assignment__published_at=None, task=QUESTIONS
    ):
        if any(stored["name"] == name for stored in part.questions):
            questions = [question.content if q["name"] == name else q for q in part.questions]
            # Refused means that it was published a moment ago.
            with suppress(Refused):
                choose_questions(part=part, questions=questions, count=part.question_count)


def delete_question(*, question: OwnQuestion) -> None:
    """Assignments hold their own copies, so none of them changes."""
    question.delete()


def choose_questions(*, part: Part, questions: Sequence[Stored], count: int) -> None:
    if (list(questions), count) != (part.questions, part.question_count):
        part.questions, part.question_count = list(questions), count
        save_part(part=part)
