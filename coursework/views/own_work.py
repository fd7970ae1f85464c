"""“Check my work”: someone's own problem and results, as a page and as JSON. Nothing is stored."""

from typing import Any
from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers
from django_htmx.http import replace_url

from calculators.engine.errors import InvalidInputs
from calculators.engine.solution import Pick
from calculators.engine.text import Locale
from calculators.engine.text import message as _
from calculators.engine.typed import respelled
from calculators.joints.definition import Calculator
from calculators.reports.language import active_locale
from calculators.web.api import calculator_endpoint
from calculators.web.forms import CalculatorForm
from calculators.web.views import calculator_or_404, is_live_update
from coursework.marking.examiner import mark
from coursework.marking.marks import Verdict
from coursework.marking.problem import Problem, pose_own
from coursework.showing.answer_form import PREFIX, AnswerForm, hints_for, typed_answers


@calculator_endpoint
def api(calculator: Calculator, body: dict[str, Any], locale: Locale) -> dict[str, Any]:
    if bad := [part for part in ("inputs", "answers") if not isinstance(body.get(part), dict)]:
        raise InvalidInputs(dict.fromkeys(bad, _("Send a JSON object.")))
    problem = pose_own(calculator, body["inputs"], body["answers"], locale.language)
    marking = mark(problem, body["answers"], language=locale.language)
    marks = {}
    for name, given in marking.marks.items():
        diagnosis = given.diagnosis or marking.obstacles.get(name)
        marks[name] = {
            "verdict": given.verdict.value,
            "read_as": given.read_as,
            "diagnosis": diagnosis and locale.plain(diagnosis),
            "slips": list(given.slips),
            "fault": given.fault and given.fault.value,
            "earned": given.earns,
        }
    return {"marks": marks, "score": float(marking.score)}


@require_safe
@vary_on_headers("HX-Request")
def page(request: HttpRequest, slug: str) -> HttpResponse:
    calculator, locale = calculator_or_404(slug), active_locale()
    inputs = CalculatorForm(calculator, request.GET, locale)
    inputs.shows_picks = False
    typed = {name: text for name, text in typed_answers(request.GET).items() if text}
    is_live = is_live_update(request)
    checked = "checked" in request.GET and not is_live
    answers = _answers(inputs, typed, locale, checked=checked)
    names = list(answers.fields) if answers else []
    # Like the givens, the answers travel in a spelling that every language reads alike.
    portable = {PREFIX + n: respelled(text, locale.language, "en") for n, text in typed.items()}
    query = "&".join(filter(None, [inputs.query, urlencode(portable)]))
    address = f"{request.path}?{query}"
    context = {
        "calculator": calculator,
        "inputs": inputs,
        "form": answers,
        "steps": " ".join(names),
        # Answers to steps that these inputs do not have wait unseen, in case those come back.
        "set_aside": {PREFIX + name: text for name, text in typed.items() if name not in names},
        "checked": checked,
        "findings": _findings(answers),
        "query": query,
        "language_next": address + "&checked=1" * checked,
    }
    if not is_live:
        return render(request, "practice/check.html", context)
    # Replacing the fields while someone types in them would lose keystrokes.
    context["same_steps"] = bool(names) and request.GET.get("steps") == context["steps"]
    return replace_url(render(request, "practice/check_update.html", context), address)


def _answers(
    inputs: CalculatorForm, typed: dict[str, str], locale: Locale, *, checked: bool
) -> AnswerForm | None:
    key = inputs.solution
    if key is None:
        return None
    asked = [n for n, step in key.steps.items() if not (isinstance(step, Pick) and step.is_given)]
    problem = Problem(inputs.calculator, inputs.values, asked)
    marks = mark(problem, typed, language=locale.language).marks if checked else None
    form = AnswerForm(problem, typed, locale, marks)
    for question in form.questions:
        if question.mark and question.mark.verdict is Verdict.WRONG:
            question.hints = hints_for(question.name, key, locale)[:1]
    return form


def _findings(answers: AnswerForm | None) -> dict[str, Any]:
    marked = [(q, q.mark.verdict) for q in (answers.questions if answers else []) if q.mark]
    return {
        "first_wrong": next((q for q, verdict in marked if verdict is Verdict.WRONG), None),
        "unreadable": any(verdict is Verdict.UNREADABLE for _question, verdict in marked),
        "right": any(verdict is Verdict.CORRECT for _question, verdict in marked),
    }
