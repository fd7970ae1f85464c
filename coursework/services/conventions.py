"""A course's conventions. A task takes a copy of them, so what is published never changes."""

from calculators.engine.errors import JointsError
from calculators.engine.inputs import Values
from calculators.engine.text import Text, joined
from coursework.models import Course, Part
from coursework.services.assignments import save_part
from coursework.services.courses import update_course


def set_conventions(*, course: Course, conventions: Values) -> list[Text]:
    """Drafts follow at once. Says of each that cannot why it stays as it was."""
    update_course(course=course, conventions=dict(conventions))
    refusals = []
    for part in Part.objects.filter(assignment__course=course, assignment__published_at=None):
        if (own := part.own_among(conventions)) != part.conventions:
            part.conventions = own
            try:
                save_part(part=part)
            except JointsError as error:
                refusals.append(joined(": ", part.title, error.message))
    return refusals
