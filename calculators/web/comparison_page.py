"""The page that compares joints."""

from dataclasses import dataclass

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers
from django_htmx.http import replace_url

from calculators.engine.numbers import printed
from calculators.engine.text import Shown
from calculators.engine.units import MM
from calculators.joints.choosing.comparison import Option, compare
from calculators.joints.choosing.which_joint import ASSUMPTIONS, FORM, TITLES, chart
from calculators.reports.language import active_locale
from calculators.web.forms import CalculatorForm, spell
from calculators.web.views import is_live_update


@dataclass(frozen=True)
class _Row:
    title: Shown
    option: Option

    @property
    def link(self) -> str:
        query = {name: spell(value) for name, value in self.option.inputs.items()}
        return self.option.slug and reverse("calculator", args=[self.option.slug], query=query)

    @property
    def length(self) -> Shown:
        least = self.option.least_length
        return MM.amount(least) if least else "—"

    @property
    def margin(self) -> Shown:
        if self.option.margin is None:
            return "—"
        # A joint that fails must not read 1.
        return min(printed(self.option.margin, 3), float("inf") if self.option.holds else 0.999)


@require_safe
@vary_on_headers("HX-Request")
def which_joint(request: HttpRequest) -> HttpResponse:
    form = CalculatorForm(FORM, request.GET, active_locale())
    link = f"{reverse('which-joint')}?{form.query}"
    context = {"calculator": FORM, "form": form, "assumptions": ASSUMPTIONS, "language_next": link}
    if form.solution:
        options = compare(form.values)
        context |= {
            "rows": [_Row(TITLES[name], option) for name, option in options.items()],
            "holding": sum(option.holds for option in options.values()),
            "chart": chart(options, float(form.values["hub_length"])),
        }
    if is_live_update(request):
        return replace_url(render(request, "calculators/which_joint_update.html", context), link)
    return render(request, "calculators/which_joint.html", context)
