from datetime import datetime
from zoneinfo import ZoneInfo

from django import template
from django.utils.formats import date_format

from coursework.models import Course

register = template.Library()


@register.filter
def in_zone_of(moment: datetime, course: Course) -> str:
    return date_format(moment.astimezone(ZoneInfo(course.time_zone)), "j E Y, H:i")
