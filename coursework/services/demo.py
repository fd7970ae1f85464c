"""The demo's sample course. Its people are made up."""

import random
from datetime import timedelta
from zoneinfo import ZoneInfo

from django.conf import settings
from django.db import transaction
from django.utils import timezone, translation
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from calculators.authoring import library
from calculators.engine.numbers import canonical, significant
from coursework.exchange.roster import Entry, read_roster
from coursework.models import Assignment, Course, Part, Student, Variant
from coursework.models.assignments import USUAL_ATTEMPTS
from coursework.services import assignments, courses, marks, problems, rosters, submissions
from coursework.tasks.lab import BOLT_LAB
from joints_site.accounts.models import User
from joints_site.accounts.services import rename

_INSTRUCTOR = "demo-instructor"
_ZONE = "UTC"
_VISITORS_NUMBER = 2
# With their attempts. The lab has no limit, so that a visitor can check it step by step.
_TASKS = {BOLT_LAB.task.slug: None, "bolt-friction-check": USUAL_ATTEMPTS}
# By register number, for each attempt at the lab: the coefficient that it forgets in the first
# step, if any, and how many steps it answers.
_HANDED_IN: dict[int, list[tuple[str, int]]] = {
    1: [("", 4)],
    3: [("safety_factor", 4), ("", 4)],
    4: [("", 2)],
    5: [("safety_factor", 4)],
    7: [("", 1), ("", 3), ("", 4)],
    8: [("safety_factor", 3)],
    10: [("", 4)],
    11: [("", 3)],
    13: [("", 4)],
}


def instructor() -> User:
    return User.objects.get(username=_INSTRUCTOR)


def student() -> User:
    return _register()[_VISITORS_NUMBER].user


@transaction.atomic
def seed() -> None:
    """Create the sample course, or keep its tasks open if it is there from an earlier day."""
    deadline = (timezone.now() + timedelta(days=14)).astimezone(ZoneInfo(_ZONE))
    deadline = deadline.replace(hour=23, minute=59, second=0, microsecond=0)
    if User.objects.filter(username=_INSTRUCTOR).exists():
        for assignment in Assignment.objects.order_by("pk")[: len(_TASKS)]:
            if assignment.deadline < timezone.now():
                marks.NewSettings(assignment, {"deadline": deadline}).apply(author=instructor())
        return
    teacher = User.objects.create_user(_INSTRUCTOR, is_instructor=True)
    course = courses.create_course(instructor=teacher, title="-", time_zone=_ZONE)
    group = rosters.import_roster(course=course, entries=_names(), group="-")[0].group
    for number, line in _register().items():
        User.objects.filter(pk=line.user_id).update(
            username=f"student{number}", email=f"student{number}@example.org"
        )
    translate_names()
    lab, *_others = [
        assignments.issue(
            group=group, task=task, deadline=deadline, attempts=attempts, with_questions=True
        )
        for task, attempts in _TASKS.items()
    ]
    _hand_in(lab)
    problem = problems.create_problem(teacher, _own_problem(), course)
    assignments.create_draft(
        course=course,
        groups=[group],
        task=f"own:{problem.pk}",
        deadline=deadline,
        attempts=USUAL_ATTEMPTS,
    )


@transaction.atomic
def translate_names() -> None:
    """Put the sample's names into the visitor's language."""
    rename(user=instructor(), last_name=_("Demo instructor"), first_name="")
    register = _register()
    for number, entry in enumerate(_names(), start=1):
        rename(user=register[number].user, last_name=entry.last_name, first_name=entry.first_name)
    group = register[1].group
    group.name = _("ME-21/1")
    group.save()
    Course.objects.filter(pk=group.course_id).update(
        title=_("Machine elements"), language=get_language()
    )
    _translate_own_problem()


def _translate_own_problem() -> None:
    """Unless a visitor has edited or published it."""
    part = Part.objects.exclude(revision=None).first()
    if not (part and part.revision and part.assignment.is_draft):
        return
    problem, wanted = part.revision.problem, _own_problem()
    for language, _name in settings.LANGUAGES:
        with translation.override(language):
            is_ours = problem.text == _own_problem()
        if is_ours and problem.text != wanted:
            problems.save_text(problem, wanted, problem.version, instructor())
            assignments.draw_from_new_text(part=part)


def _own_problem() -> str:
    return next(e for e in library.entries() if e.slug == "cotter-joint").text(get_language())


def _register() -> dict[int, Student]:
    return {
        student.number: student for student in Student.objects.earliest("pk").group.students.all()
    }


def _names() -> list[Entry]:
    names = _(
        "Adams Olivia; Baker Noah; Carter Amelia; Davies Leo; Evans Isla; Foster Oscar; "
        "Green Freya; Hughes Henry; Jones Mia; Khan Adam; Lewis Grace; Morgan Jack; "
        "Patel Anika; Reed Thomas"
    )
    return read_roster(names.replace(";", "\n")).entries


def _hand_in(assignment: Assignment) -> None:
    for variant in Variant.objects.filter(part__assignment=assignment).select_related("student"):
        for forgotten, steps in _HANDED_IN.get(variant.student.number, []):
            typed = (
                _ticks(variant, steps)
                if variant.part.is_quiz
                else _answers(variant, forgotten, steps)
            )
            submissions.submit(variant=variant, typed=typed, language="ru")


def _ticks(variant: Variant, answered: int) -> dict[str, str]:
    asked = variant.paper.asked
    return dict.fromkeys(asked, "") | {name: variant.key[name] for name in asked[:answered]}


def _answers(variant: Variant, forgotten: str, steps: int) -> dict[str, str]:
    problem, chance = variant.problem, random.Random(variant.number)
    choices = {
        name: significant(chance.uniform(c.allowed.low, c.allowed.high), 3 if c.default > 9 else 2)
        for name, c in problem.coefficients.items()
    }
    first = problem.asked[0]
    slip = {first: problem.solve(choices | {forgotten: 1}).results[first]} if forgotten else {}
    results = problem.calculator.solve(problem.inputs(choices), slip).results
    values = choices | {name: results[name] for name in problem.asked[:steps]}
    return dict.fromkeys(problem.answer_names, "") | {
        name: value if isinstance(value, str) else canonical(significant(value, 4))
        for name, value in values.items()
    }
