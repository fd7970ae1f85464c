"""Template filters that lead into the handbook."""

from django import template
from django.urls import reverse

from calculators.engine.tables import Citation
from calculators.handbook.topics import topics_of
from calculators.reports.worked import Given

register = template.Library()


@register.filter
def address(citation: Citation) -> str:
    rows = {"row": citation.keys}
    fragment = "in-use" if citation.keys else None
    return reverse("handbook-table", args=[citation.table.slug], query=rows, fragment=fragment)


@register.filter
def in_tables(givens: list[Given]) -> list[Given]:
    return [given for given in givens if given.citation]


register.filter(topics_of)
