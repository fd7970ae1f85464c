from django import template

from coursework.grading.records import Record
from coursework.showing import rounds

register = template.Library()
register.simple_tag(rounds.unsent_photos)


@register.simple_tag
def students_story(record: Record) -> rounds.Story:
    return rounds.story_of(record, for_student=True)
