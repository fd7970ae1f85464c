"""Concept questions for anyone. The answers are in the page's address."""

import secrets
from collections.abc import Sequence
from dataclasses import replace
from random import Random

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from calculators.engine.text import Shown
from calculators.handbook.topics import all_topics
from coursework.marking.marks import Verdict
from coursework.marking.quiz import Quiz
from coursework.showing.answer_form import typed_answers
from coursework.showing.quiz_form import quiz_items
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.question_bank import Stored, practice_set
from coursework.views.practice import SEEDS

_IN_A_ROUND = 6


def _set_or_404(subject: str) -> tuple[Shown, Sequence[Stored]]:
    if not (questions := practice_set(subject)):
        raise Http404
    topic = all_topics().get(subject)
    return topic.title if topic else all_exercises()[subject].task.title, questions


@never_cache
@require_safe
def new_round(request: HttpRequest, subject: str) -> HttpResponse:
    _set_or_404(subject)
    return redirect("practice-round", subject, secrets.choice(SEEDS))


@never_cache
@require_safe
def one_round(request: HttpRequest, subject: str, seed: int) -> HttpResponse:
    title, questions = _set_or_404(subject)
    if seed not in SEEDS:
        raise Http404
    quiz, typed = Quiz.shuffled(questions, _IN_A_ROUND, Random(seed)), typed_answers(request.GET)
    marks = quiz.mark(typed).marks
    items = [
        replace(item, shows_key=marks[item.name].verdict is Verdict.WRONG)
        for item in quiz_items(quiz, typed, marks)
    ]
    context = {
        "title": title,
        "subject": subject,
        "topic": questions[0]["topic"],
        "items": items,
        "is_begun": any(mark.verdict is not Verdict.BLANK for mark in marks.values()),
        "right": sum(item.is_right for item in items),
    }
    return render(request, "practice/questions.html", context)
