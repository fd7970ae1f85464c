"""Who in a course has met which numbers, and so how well some numbers would suit a student."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import NamedTuple, TypeAlias

from calculators.engine.errors import JointsError
from calculators.engine.inputs import Value, Values
from calculators.engine.numbers import significant
from calculators.engine.text import Text
from calculators.engine.text import message as _
from coursework.marking.problem import Problem
from coursework.models import BlankVariant, EarlierDeal, Part, Student, Variant
from coursework.models.issued import Issued
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.variant_tables import Who

# Two variants have the same numbers if these have a member in common.
Numbers: TypeAlias = frozenset[Hashable]

# Fewer answers than this, such as a thread and a verdict, may agree by chance.
_TELLING_STEPS = 3
_NEVER = datetime.max.replace(tzinfo=UTC)


@dataclass(frozen=True)
class Seat(Who):
    """Whom a variant is for. A blank variant has only a number."""

    student: int | None = None
    group: int | None = None
    # The number is from the roster's column of variants, not their place in the register.
    is_numbered_apart: bool = False

    @classmethod
    def of(cls, student: Student) -> "Seat":
        """With `student.user` fetched, or it costs a query."""
        return cls(
            student.variant_number or student.number,
            student.pk,
            student.group_id,
            student.variant_number not in (None, student.number),
            cipher=student.cipher,
            surname=student.user.last_name,
        )

    @property
    def called(self) -> Text:
        if self.student is None:
            return _("Blank variant {number}", number=str(self.number))
        if self.is_numbered_apart:
            return _("Variant {number} in the roster", number=str(self.number))
        return _("Number {number} in the register", number=str(self.number))


class Flaws(NamedTuple):
    """The gravest first, so that the least of several is the best."""

    met_before: bool = False
    in_another_groups_exam: bool = False
    # In a homework, if this is an exam, and the other way round.
    gives_away: bool = False
    holders: int = 0

    @property
    def is_repeat(self) -> bool:
        return self.met_before or self.in_another_groups_exam


class NumbersMet:
    """As one part sees the course. Another assignment's draft is avoided, and forbids nothing."""

    def __init__(self, part: Part, seats: Sequence[Seat]) -> None:
        self._part, self._is_exam = part, part.assignment.is_exam
        self._own: dict[int | None, set[Hashable]] = defaultdict(set)
        self._exam_groups: dict[Hashable, set[int | None]] = defaultdict(set)
        self._other_kind: set[Hashable] = set()
        self._holders: Counter[tuple[int | None, Hashable]] = Counter()
        # For each student, the number and the givens that they last had in this very task.
        self.latest: dict[int | None, tuple[int, Values]] = {}
        for other in sorted(_related_parts(part), key=_turn):
            self._read(other, seats)

    def numbers(self, source: Problem | Issued) -> Numbers:
        if isinstance(source, Issued):
            return self._numbers(source.issued["givens"], source.key)
        solution = source.solution_if_any()
        return self._numbers(source.givens, solution.results if solution else {})

    def flaws(self, numbers: Numbers, seat: Seat) -> Flaws:
        circle = None if self._is_exam else seat.group
        groups = {group for sign in numbers for group in self._exam_groups.get(sign, ())}
        return Flaws(
            not numbers.isdisjoint(self._own.get(seat.student, ())),
            self._is_exam and seat.student is not None and bool(groups - {seat.group}),
            not numbers.isdisjoint(self._other_kind),
            max(self._holders[circle, sign] for sign in numbers),
        )

    def add(self, numbers: Numbers, seat: Seat) -> None:
        """Dealt in this part."""
        for sign in numbers:
            self._holders[None if self._is_exam else seat.group, sign] += 1
            if self._is_exam and seat.student:
                self._exam_groups[sign].add(seat.group)

    def add_own(self, numbers: Numbers, seat: Seat) -> None:
        """Met in an earlier attempt at this part."""
        self._own[seat.student] |= numbers

    def keep_for_homework(self, rows: Iterable[Problem]) -> None:
        self._other_kind.update(*map(self.numbers, rows))

    def _numbers(self, givens: Values, key: Values) -> Numbers:
        signs: list[Hashable] = [frozenset((name, _plain(x)) for name, x in givens.items())]
        asked = self._part.exercise.task.asked
        # Givens may differ in nothing but what the asked steps do not use.
        if len(asked) >= _TELLING_STEPS and all(name in key for name in asked):
            signs.append(tuple(_plain(key[name]) for name in asked))
        return frozenset(signs)

    def _read(self, other: Part, seats: Sequence[Seat]) -> None:
        part, is_exam = self._part, other.assignment.is_exam
        is_earlier = _turn(other) < _turn(part)
        if other.same_numbers and (not is_earlier or is_exam > self._is_exam):
            # It follows this one, by the instructor's wish.
            return
        is_binding = not other.assignment.is_draft or other.assignment_id == part.assignment_id
        served = set()
        for student, group, number, givens, key in _holdings(other, part):
            numbers = self._numbers(givens, key)
            served.add(student)
            if is_exam != self._is_exam:
                self._other_kind |= numbers
            elif is_exam:
                self._holders.update((None, sign) for sign in numbers)
            if student and is_binding:
                self._own[student] |= numbers
                if other.task == part.task:
                    self.latest[student] = number, givens
                for sign in numbers if is_exam else ():
                    self._exam_groups[sign].add(group)
        owed = [seat for seat in seats if seat.student and seat.student not in served]
        if owed and is_binding and is_earlier and not is_exam and other.exercise.rows:
            # A latecomer may be dealt the later assignment first.
            groups = set(other.assignment.groups.values_list("pk", flat=True))
            for seat in (seat for seat in owed if seat.group in groups):
                # After an update, its table may no longer be readable.
                with suppress(JointsError):
                    self._own[seat.student] |= self.numbers(other.exercise.row_of(seat)[1])


def note_unsaved(part: Part, variants: Sequence[Variant]) -> None:
    """The tasks of an assignment may all be drawn before any is saved."""
    _unsaved(part)[part.pk] = variants


def _unsaved(part: Part) -> dict[int, Sequence[Variant]]:
    drawn: dict[int, Sequence[Variant]] = vars(part.assignment).setdefault("_unsaved", {})
    return drawn


def _plain(value: Value) -> Value:
    return value if isinstance(value, str | bool) else significant(float(value), 9)


def _turn(part: Part) -> tuple[datetime, float]:
    return part.assignment.published_at or _NEVER, part.pk or float("inf")


def _related_parts(part: Part) -> Iterable[Part]:
    """Two tasks of one calculator can be given the same table."""
    slug = part.original.calculator.slug
    tasks = [task for task, each in all_exercises().items() if each.calculator.slug == slug]
    # All revisions of an own problem are one task.
    tasks.append(part.task)
    parts = Part.objects.filter(assignment__course=part.assignment.course_id, task__in=tasks)
    return parts.exclude(pk=part.pk).select_related("assignment")


def _holdings(
    other: Part, part: Part
) -> Iterator[tuple[int | None, int | None, int, Values, Values]]:
    """The student, their group, and the number, givens and key of each of its variants."""
    columns = ("number", "issued", "key")
    for model in (EarlierDeal, Variant):
        saved = model.objects.filter(part=other).values_list("student", "student__group", *columns)
        for student, group, number, issued, key in saved:
            yield student, group, number, issued["givens"], key
    for v in _unsaved(part).get(other.pk, ()):
        if v._state.adding:
            yield v.student_id, v.student.group_id, v.number, v.issued["givens"], v.key
    for number, issued, key in BlankVariant.objects.filter(part=other).values_list(*columns):
        yield None, None, number, issued["givens"], key
