"""A course project as a task: it asks nothing, and its whole mark is the report's."""

from calculators.engine.text import message as _

PROJECT = "course-project"
TITLE = _("Course project")
# The settings that it leaves no choice of.
FIXED_TERMS = {
    "report_percent": 100,
    "attempts": None,
    "last_counts": False,
    "carried_percent": 100,
    "required": "either",
    "releases_on_closing": False,
    "is_exam": False,
    "deals_afresh": False,
}
