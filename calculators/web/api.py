"""The JSON routes. They store nothing, so they need no CSRF token."""

import json
from collections.abc import Callable, Mapping
from functools import wraps
from typing import Any

from django.core.exceptions import RequestDataTooBig
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_POST, require_safe

from calculators.engine.errors import InvalidInputs, SolveError
from calculators.engine.inputs import Choice, Input, Number, Size
from calculators.engine.rows import Rows
from calculators.engine.text import Locale, Symbol, Text
from calculators.engine.text import message as _
from calculators.joints.definition import Calculator
from calculators.joints.registry import UnknownCalculator, all_calculators, get_calculator
from calculators.reports.language import active_locale
from calculators.reports.plain import as_json

_KINDS = (Number, Choice, Size, Rows)

Endpoint = Callable[[Calculator, dict[str, Any], Locale], dict[str, Any]]


def calculator_endpoint(endpoint: Endpoint) -> Callable[[HttpRequest, str], HttpResponse]:
    """Make a POST route of a function from JSON to JSON, turning named errors into a 400."""

    @csrf_exempt
    @require_POST
    @wraps(endpoint)
    def view(request: HttpRequest, slug: str) -> HttpResponse:
        try:
            return JsonResponse(endpoint(get_calculator(slug), _body(request), active_locale()))
        except UnknownCalculator as error:
            return _refusal({"slug": error.message}, status=404)
        except InvalidInputs as error:
            return _refusal(error.errors)
        except SolveError as error:
            return _refusal({error.field: error.message})

    return view


def _body(request: HttpRequest) -> dict[str, Any]:
    try:
        body = json.loads(request.body)
    except (ValueError, RecursionError, RequestDataTooBig):
        body = None
    if not isinstance(body, dict):
        raise InvalidInputs({"body": _("Send a JSON object.")})
    return body


def _refusal(errors: Mapping[str, Text], status: int = 400) -> HttpResponse:
    say = active_locale().plain
    return JsonResponse({"errors": {name: say(e) for name, e in errors.items()}}, status=status)


@calculator_endpoint
def solve(calculator: Calculator, body: dict[str, Any], locale: Locale) -> dict[str, Any]:
    return as_json(calculator.solve(calculator.values(body, locale.language)), locale)


@require_safe
def list_calculators(request: HttpRequest) -> HttpResponse:
    locale = active_locale()
    described = [
        {
            "slug": calculator.slug,
            "title": locale.plain(calculator.title),
            "summary": locale.plain(calculator.summary),
            "inputs": [
                _describe(asked, calculator, locale) for asked in calculator.inputs.values()
            ],
            "example": dict(calculator.example),
        }
        for calculator in all_calculators().values()
    ]
    return JsonResponse({"calculators": described})


def _describe(asked: Input, calculator: Calculator, locale: Locale) -> dict[str, Any]:
    described: dict[str, Any] = {
        "name": asked.name,
        "label": locale.plain(asked.label),
        "kind": next(kind.__name__.lower() for kind in _KINDS if isinstance(asked, kind)),
        "required": asked.is_required({}),
        "unless": asked.unless or None,
        "when": asked.when and {asked.when.choice: list(asked.when.options)},
        "default": asked.default,
    }
    if isinstance(asked, Number):
        usual = asked.usual_range(calculator.defaults)
        described["symbol"] = locale.plain(Symbol(asked.notation))
        described["unit"] = asked.unit.code
        described["range"] = [usual.low, usual.high] if usual else None
    if isinstance(asked, Rows):
        described["columns"] = [_describe(column, calculator, locale) for column in asked.columns]
    if isinstance(asked, Choice):
        described["options"] = {key: locale.plain(label) for key, label in asked.options.items()}
    return described
