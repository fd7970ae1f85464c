"""The public pages of the calculators."""

from functools import cache

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers
from django_htmx.http import replace_url

from calculators.engine.text import Text
from calculators.figures.drawing import Drawing
from calculators.joints.definition import Calculator
from calculators.joints.registry import all_calculators, families
from calculators.reports.document import Report
from calculators.reports.language import active_locale
from calculators.reports.responses import document_response
from calculators.web.forms import CalculatorForm
from calculators.web.search import search


def calculator_or_404(slug: str) -> Calculator:
    if slug not in all_calculators():
        raise Http404
    return all_calculators()[slug]


def is_live_update(request: HttpRequest) -> bool:
    return bool(getattr(request, "htmx", False))


@cache
def _example_sketch(calculator: Calculator) -> Drawing:
    solution = calculator.solve(calculator.values(calculator.example))
    return Report(calculator, solution, calculator.title).sketch


def shelves(query: str = "") -> list[tuple[Text, list[tuple[Calculator, Drawing]]]]:
    """The title of each family, and its calculators with their sketches."""
    return [
        (family.title, [(c, _example_sketch(c)) for c in family.calculators])
        for family in (search(query) if query else families())
    ]


@require_safe
@vary_on_headers("HX-Request")
def catalogue(request: HttpRequest) -> HttpResponse:
    query = request.GET.get("q", "")
    context = {"shelves": shelves(query), "query": query, "language_next": request.get_full_path()}
    template = "catalogue_update" if is_live_update(request) else "catalogue"
    return render(request, f"calculators/{template}.html", context)


@require_safe
@vary_on_headers("HX-Request")
def calculator_page(request: HttpRequest, slug: str) -> HttpResponse:
    return _page(request, CalculatorForm(calculator_or_404(slug), request.GET, active_locale()))


@require_safe
def calculator_report(request: HttpRequest, slug: str, word: bool = False) -> HttpResponse:
    calculator = calculator_or_404(slug)
    form = CalculatorForm(calculator, request.GET, active_locale())
    if form.solution is None:
        return _page(request, form, status=400)
    report = Report(calculator, form.solution, calculator.title)
    return document_response(request, report.document, slug, word=word)


def _page(request: HttpRequest, form: CalculatorForm, status: int = 200) -> HttpResponse:
    calculator = form.calculator
    report = form.solution and Report(calculator, form.solution, calculator.title)
    link = f"{reverse('calculator', args=[calculator.slug])}?{form.query}"
    context = {
        "calculator": calculator,
        "form": form,
        "report": report,
        "sketch": report.sketch if report else calculator.sketch(form.values),
        "link": request.build_absolute_uri(link),
        "language_next": link,
    }
    if is_live_update(request):
        return replace_url(render(request, "calculators/calculator_update.html", context), link)
    return render(request, "calculators/calculator.html", context, status=status)
