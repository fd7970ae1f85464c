"""Importing a roster: first a plan to look at, then all of it or nothing."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from django.db import transaction

from calculators.engine.text import message as _
from coursework.exchange.roster import Entry, fold_name
from coursework.exchange.sheets import BadFile
from coursework.models import Course, Student
from coursework.services.ciphers import Corrections, set_ciphers
from coursework.services.courses import create_group
from coursework.services.dealing import deal_to_newcomers
from coursework.services.locking import lock_course
from joints_site.accounts.models import User
from joints_site.accounts.services import invite_all


@dataclass
class Line:
    entry: Entry
    group: str
    # Who this is, if they are in the course already.
    known: Student | None = None
    number: int = 0

    @property
    def listed_as(self) -> str:
        return _key(self.group, self.entry.name)

    @property
    def is_renumbered(self) -> bool:
        return self.entry.number not in (None, self.number)


def _key(group: str, name: str) -> str:
    return f"{fold_name(group)}\t{fold_name(name)}"


def plan_import(*, course: Course, entries: Sequence[Entry], group: str) -> list[Line]:
    """`group` is for the entries that name none."""
    if not group and not all(entry.group for entry in entries):
        raise BadFile(
            _("The list does not name a group for every student. Type the name of the group.")
        )
    spelled = {fold_name(name): name for name in course.groups.values_list("name", flat=True)}
    lines = [
        Line(e, spelled.setdefault(fold_name(e.group or group), e.group or group)) for e in entries
    ]
    students = list(Student.objects.filter(group__course=course).select_related("user", "group"))
    _recognise(lines, students)
    _number(lines, students)
    return lines


def _recognise(lines: Sequence[Line], students: Sequence[Student]) -> None:
    """Each student answers for one line at most, because two may share a name."""
    matched: set[int] = set()

    def match(
        of_line: Callable[[Line], object], of_student: Callable[[Student], Iterable[object]]
    ) -> None:
        candidates = defaultdict(list)
        for student in (student for student in students if student.pk not in matched):
            for key in of_student(student):
                candidates[key].append(student)
        for line in lines:
            for student in () if line.known else candidates[of_line(line)]:
                # With another email, the same name is another person, unless the number agrees.
                emails = {line.entry.email.casefold(), student.user.email.casefold()} - {""}
                if student.pk not in matched and (
                    len(emails) < 2 or line.entry.number == student.number
                ):
                    line.known = student
                    matched.add(student.pk)
                    candidates[of_line(line)].remove(student)
                    break

    def names(student: Student) -> set[str]:
        return {student.listed_as, _key(student.group.name, str(student))}

    match(lambda line: line.entry.email.casefold() or None, lambda s: [s.user.email.casefold()])
    match(
        lambda line: (line.listed_as, line.entry.number),
        lambda s: [(n, s.number) for n in names(s)],
    )
    match(lambda line: line.listed_as, names)


def _number(lines: Sequence[Line], students: Sequence[Student]) -> None:
    """Nobody's number changes. A newcomer whose own is taken goes to the end of the register."""
    taken: dict[str, set[int]] = defaultdict(set)
    for student in students:
        taken[student.group.name].add(student.number)
    for line in lines:
        if line.known:
            line.number = line.known.number
        elif line.entry.number and line.entry.number not in taken[line.group]:
            line.number = line.entry.number
            taken[line.group].add(line.number)
    last = {group: max(numbers, default=0) for group, numbers in taken.items()}
    for line in lines:
        if not line.number:
            line.number = last[line.group] = last.get(line.group, 0) + 1


def import_roster(*, course: Course, entries: Sequence[Entry], group: str = "") -> list[Student]:
    """Add the newcomers. Of those already there, only a missing email is filled in."""
    with transaction.atomic():
        lock_course(course.pk)
        lines = plan_import(course=course, entries=entries, group=group)
        for line in lines:
            if line.known and line.entry.email and not line.known.user.email:
                User.objects.filter(pk=line.known.user_id).update(email=line.entry.email)
        new = [line for line in lines if not line.known]
        groups = {
            name: create_group(course=course, name=name) for name in {line.group for line in new}
        }
        users = invite_all(
            people=[
                User(
                    last_name=n.entry.last_name, first_name=n.entry.first_name, email=n.entry.email
                )
                for n in new
            ]
        )
        added = Student.objects.bulk_create(
            Student(
                group=groups[line.group],
                user=user,
                number=line.number,
                variant_number=line.entry.variant,
                cipher=line.entry.cipher,
                listed_as=line.listed_as,
            )
            for line, user in zip(new, users, strict=True)
        )
    deal_to_newcomers(groups=groups.values())
    return added


def fill_in_ciphers(*, course: Course, entries: Sequence[Entry], group: str = "") -> Corrections:
    """For those who are in the course already and have none."""
    lines = plan_import(course=course, entries=entries, group=group)
    known = ((line.known, line.entry.cipher) for line in lines if line.known)
    return set_ciphers(ciphers={s: cipher for s, cipher in known if cipher and not s.cipher})
