"""Courses, groups and their registers."""

from collections import Counter
from collections.abc import Sequence

from django.db import transaction

from calculators.engine.text import message as _
from coursework.exchange.names import MOST_STUDENTS, BadRoster, Entry
from coursework.models import Course, Group, Student
from coursework.services.assignments import deal_variants
from coursework.tasks.generator import NoVariant
from joints_site.accounts.models import User
from joints_site.accounts.services import invite


@transaction.atomic
def create_course(*, instructor: User, title: str, time_zone: str) -> Course:
    course = Course.objects.create(title=title, time_zone=time_zone)
    course.instructors.add(instructor)
    return course


@transaction.atomic
def create_group(*, course: Course, name: str, entries: Sequence[Entry] = ()) -> Group:
    group, _created = Group.objects.get_or_create(course=course, name=name)
    add_students(group=group, entries=entries)
    return group


@transaction.atomic
def add_students(*, group: Group, entries: Sequence[Entry]) -> list[Student]:
    """All or nothing. Names that are in the register already are passed over."""
    Group.objects.select_for_update().get(pk=group.pk)
    register = {s.number: str(s.user) for s in group.students.select_related("user")}
    newcomers = _number_newcomers(register, entries)
    if len(register) + len(newcomers) > MOST_STUDENTS:
        raise BadRoster(_("A group holds at most {limit} students.", limit=MOST_STUDENTS))
    added = [
        Student.objects.create(
            group=group,
            number=number,
            user=invite(last_name=entry.last_name, first_name=entry.first_name),
        )
        for number, entry in sorted(newcomers.items())
    ]
    for assignment in group.assignments.all():
        try:
            deal_variants(assignment=assignment, students=added)
        except NoVariant as error:
            raise BadRoster(error.message) from None
    return added


def _number_newcomers(register: dict[int, str], entries: Sequence[Entry]) -> dict[int, Entry]:
    def name_of(entry: Entry) -> str:
        return f"{entry.last_name} {entry.first_name}".strip()

    # Counted, not merely looked up, because two students may share a name.
    unmatched = Counter(register.values())
    taken, newcomers, problems = dict(register), {}, []
    for entry in sorted(entries, key=lambda entry: entry.number is None):
        name = name_of(entry)
        if unmatched[name] and (entry.number is None or register.get(entry.number) == name):
            unmatched[name] -= 1
        elif entry.number in taken:
            problems.append(
                _(
                    "Line {line}: number {number} already belongs to {name}.",
                    line=entry.line,
                    number=entry.number,
                    name=taken[entry.number],
                )
            )
        else:
            number = entry.number or max(taken, default=0) + 1
            taken[number], newcomers[number] = name, entry
    if problems:
        raise BadRoster(*problems)
    return newcomers
