"""Practice for anyone. All that was typed and asked for is in the page's address."""

import secrets
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe
from django_htmx.http import replace_url

from calculators.engine.inputs import Values
from calculators.engine.text import message as _
from calculators.engine.typed import is_blank
from calculators.handbook.topics import all_topics
from calculators.reports.document import Report
from calculators.reports.language import active_locale
from calculators.web.views import is_live_update, shelves
from coursework import access
from coursework.marking.examiner import mark
from coursework.marking.marks import Verdict
from coursework.models.problems import OWN_PREFIX
from coursework.models.resolver import written_of
from coursework.services.open_problems import kept_from_practice
from coursework.services.practice import ROUNDS_TO_MASTER, record_round, solved_unaided
from coursework.showing.answer_form import PREFIX, AnswerForm, hints_for, typed_answers
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.exercise import Exercise
from coursework.tasks.generator import NoVariant, variant_to_practise
from coursework.views.wording import say
from joints_site.accounts.models import User

SEEDS = range(1, 10**9)


@dataclass(frozen=True)
class Progress:
    solved: int
    needed: int = ROUNDS_TO_MASTER

    @property
    def is_mastered(self) -> bool:
        return self.solved >= self.needed


def _open_slugs(request: HttpRequest) -> list[str]:
    return list(access.open_revisions(request).values_list("slug", flat=True))


def _progress(request: HttpRequest) -> dict[str, Progress]:
    if not isinstance(request.user, User):
        return {}
    solved = solved_unaided(request.user)
    return {task: Progress(solved[task]) for task in (*all_exercises(), *_open_slugs(request))}


def _exercise_or_404(request: HttpRequest, task: str) -> Exercise:
    if task.startswith(OWN_PREFIX) and task in _open_slugs(request):
        return written_of(task).exercise
    exercise = all_exercises().get(task)
    if exercise is None or not exercise.task.drawn:
        raise Http404
    return exercise


def _kept_back(request: HttpRequest, task: str) -> list[Values]:
    if task.startswith(OWN_PREFIX):
        return kept_from_practice(get_object_or_404(access.open_revisions(request), slug=task))
    return access.imported_rows(task)


@never_cache
@require_safe
def topics(request: HttpRequest) -> HttpResponse:
    progress, cards = _progress(request), []
    for calculator, sketch in (card for _family, shelf in shelves() for card in shelf):
        tasks = [e.task for e in all_exercises().values() if e.calculator is calculator]
        if rows := [(task, progress.get(task.slug)) for task in tasks if task.drawn]:
            cards.append((calculator, sketch, rows))
    own = [(written_of(slug).compiled.task, progress[slug]) for slug in _open_slugs(request)]
    context = {"cards": cards, "own": own, "topics": all_topics().values()}
    return render(request, "practice/topics.html", context)


@never_cache
@require_safe
def new_variant(request: HttpRequest, task: str) -> HttpResponse:
    return redirect(
        "practice-variant", _exercise_or_404(request, task).task.slug, secrets.choice(SEEDS)
    )


@never_cache
def variant(request: HttpRequest, task: str, seed: int) -> HttpResponse:
    exercise = _exercise_or_404(request, task)
    if seed not in SEEDS:
        raise Http404
    sent = request.POST if request.method == "POST" else request.GET
    try:
        sitting = _Sitting(exercise, seed, sent, _kept_back(request, task))
    except NoVariant as error:
        return render(request, "calculators/closed.html", {"reason": say(error.message)})
    if request.method == "POST":
        if isinstance(request.user, User) and (sitting.is_aided or sitting.is_solved):
            record_round(user=request.user, task=task, seed=seed, unaided=not sitting.is_aided)
        return redirect(f"{request.path}?{sitting.query}&checked=1#{sitting.next_stop}")
    if is_live_update(request):
        address = f"{request.path}?{sitting.query}"
        context = {"form": sitting.form(checked=False), "language_next": address}
        return replace_url(render(request, "practice/variant_update.html", context), address)
    checked = "checked" in request.GET
    page = {
        "task": exercise.task,
        "has_questions": bool(exercise.questions),
        "calculator": exercise.calculator,
        **exercise.page(sitting.problem).context,
        "sitting": sitting,
        "checked": checked,
        "form": sitting.form(checked=checked),
        "progress": _progress(request).get(task),
    }
    return render(request, "practice/variant.html", page)


class _Sitting:
    """One visitor at one variant: what they typed, and the help that they asked for."""

    def __init__(
        self, exercise: Exercise, seed: int, sent: QueryDict, kept_back: Sequence[Values]
    ) -> None:
        self._task, self._locale = exercise.task, active_locale()
        self.problem = problem = variant_to_practise(exercise, seed, kept_back)
        typed = typed_answers(sent)
        self._typed = {name: typed[name] for name in problem.answer_names if typed.get(name)}
        self._marking = mark(problem, self._typed, language=self._locale.language)
        self._key = problem.solve(self._marking.choices)
        # A step is named once for each of its hints.
        self.hints = [name for name in sent.getlist("hint") if name in problem.asked]
        self.shows_solution = "solution" in sent
        self._pressed = sent.get("more", "")
        if self._pressed in problem.asked:
            self.hints.append(self._pressed)
        self._has_just_given_up = "give-up" in sent
        self.shows_solution |= self._has_just_given_up

    @property
    def is_aided(self) -> bool:
        return bool(self.hints) or self.shows_solution

    @property
    def is_solved(self) -> bool:
        return not self._marking.obstacles and self.right == len(self.problem.asked)

    @property
    def is_blank(self) -> bool:
        return all(is_blank(self._typed.get(name)) for name in self.problem.asked)

    @property
    def has_obstacles(self) -> bool:
        return bool(self._marking.obstacles)

    @property
    def right(self) -> int:
        marks = self._marking.marks
        return sum(marks[name].verdict is Verdict.CORRECT for name in self.problem.asked)

    @property
    def report(self) -> Report:
        return Report(self.problem.calculator, self._key, self._task.title)

    @property
    def query(self) -> str:
        query = QueryDict(mutable=True)
        query.update({PREFIX + name: text for name, text in self._typed.items()})
        query.setlist("hint", self.hints)
        if self.shows_solution:
            query["solution"] = "1"
        return query.urlencode()

    @property
    def next_stop(self) -> str:
        """The part of the page to open at."""
        if self._has_just_given_up:
            return "solution"
        marks = self._marking.marks
        to_do = [
            *([self._pressed] if self._pressed in self.problem.asked else []),
            *self._marking.obstacles,
            *(name for name in self.problem.asked if marks[name].verdict is not Verdict.CORRECT),
        ]
        return f"at-{PREFIX}{to_do[0]}" if to_do else "outcome"

    def form(self, *, checked: bool) -> AnswerForm:
        obstacles = self._marking.obstacles if checked else {}
        # Without their coefficients, the steps would be marked against someone else's.
        markable = checked and not obstacles.keys() & self.problem.coefficients.keys()
        form = AnswerForm(
            self.problem,
            self._typed,
            self._locale,
            self._marking.marks if markable else None,
            shows_formulas=self._task.shows_formulas,
        )
        for name, obstacle in obstacles.items():
            form.fields[name].error = obstacle
        taken = Counter(self.hints)
        for question in form.questions:
            printed = int(question.formula is not None)
            hints = hints_for(question.name, self._key, self._locale)[printed:]
            question.hints = hints[: taken[question.name]]
            is_right = question.mark and question.mark.verdict is Verdict.CORRECT
            if len(question.hints) < len(hints) and not is_right:
                is_first = not question.hints and not printed
                question.next_hint = _("Hint") if is_first else _("Put in the numbers")
        return form
