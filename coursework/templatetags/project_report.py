"""The project report, for the calculators' pages, whose views know nothing of it."""

from typing import Any

from django import template

from calculators.joints.definition import Calculator
from coursework.services.projects import calculations_in, project_of

register = template.Library()


@register.simple_tag(takes_context=True)
def entries_of(context: template.RequestContext, calculator: Calculator) -> list[tuple[int, Any]]:
    """Those made with this calculator, each with its number among the calculations."""
    request: Any = context.request
    user = request.user if request.user.is_authenticated else None
    entries = enumerate(calculations_in(project_of(user=user, session=request.session)), start=1)
    return [(number, entry) for number, entry in entries if entry["calculator"] == calculator.slug]
