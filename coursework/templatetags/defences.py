"""Template filters for a defence."""

from django import template

from coursework.grading.records import Record
from coursework.models import Variant

register = template.Library()


@register.filter
def defendable(record: Record) -> list[Variant]:
    is_issued = not record.assignment.is_draft
    return [task.variant for task in record.tasks if is_issued and not task.part.is_quiz]
