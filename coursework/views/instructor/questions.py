"""A course's own concept questions, and the choice of questions for a task."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from calculators.engine.errors import JointsError
from coursework import access
from coursework.marking.questions import Question
from coursework.models import Course, OwnQuestion, Part
from coursework.services import questions
from coursework.views.forms.questions import KINDS, ChooseQuestionsForm, QuestionForm
from coursework.views.wording import say


@login_required
def own_questions(request: HttpRequest, pk: int) -> HttpResponse:
    return _page(request, access.taught_course(request, pk), None)


@login_required
def own_question(request: HttpRequest, pk: int) -> HttpResponse:
    question = access.taught_question(request, pk)
    if "remove" in request.POST:
        questions.delete_question(question=question)
        return redirect("own-questions", question.course_id)
    return _page(request, question.course, question)


def _page(request: HttpRequest, course: Course, question: OwnQuestion | None) -> HttpResponse:
    form = QuestionForm(request.POST or None, question=question)
    if form.is_valid():
        questions.save_question(course=course, content=form.content, question=question)
        messages.success(request, _("The question is saved."))
        return redirect("own-questions", course.pk)
    listed = [
        (own.pk, Question.from_json(own.content).text, KINDS[own.content["kind"]])
        for own in course.questions.all()
    ]
    context = {"course": course, "form": form, "edited": question, "questions": listed}
    return render(request, "instructor/questions.html", context)


def choose(request: HttpRequest, part: Part) -> HttpResponse:
    form = ChooseQuestionsForm(request.POST or None, part=part)
    if form.is_valid():
        try:
            questions.choose_questions(
                part=part, questions=form.questions, count=form.cleaned_data["count"] or 0
            )
        except JointsError as error:
            form.add_error(None, say(error.message))
        else:
            return redirect("preview", part.pk)
    context = {"part": part, "assignment": part.assignment, "form": form}
    return render(request, "instructor/part_questions.html", context)
