"""Students' ciphers and initials, by which tables of variants may be read."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from django.utils import timezone

from calculators.engine.errors import JointsError
from calculators.engine.text import Shown, Text, joined
from calculators.engine.text import message as _
from coursework.grading.records import record_of
from coursework.models import HandIn, Part, ReportDraft, Student, Variant
from coursework.services.dealer import Dealer, own_row
from coursework.services.dealing import students_of
from coursework.services.issuing import COLUMNS, put_paper
from coursework.services.locking import in_turn, lock
from coursework.services.numbers_met import Seat
from coursework.tasks.question_bank import QUESTIONS
from coursework.tasks.variant_tables import (
    SURNAME,
    Reading,
    picks_for,
    readings_of,
    reads_the_cipher,
    rows_in,
)
from joints_site.accounts.services import rename


@dataclass
class Corrections:
    """Each is a student and the heading of an assignment."""

    dealt_again: list[tuple[Student, Shown]] = field(default_factory=list)
    kept: list[tuple[Student, Shown]] = field(default_factory=list)

    @property
    def notes(self) -> list[Text]:
        told = [
            (
                _(
                    "New data have been dealt: {whom}. Tell them to open the task again, and print "
                    "their sheets anew."
                ),
                self.dealt_again,
            ),
            (_("The data stay as issued, since the work is begun or closed: {whom}."), self.kept),
        ]
        return [
            text.fill(whom=joined("; ", *(joined("", str(s), " (", a, ")") for s, a in whom)))
            for text, whom in told
            if whom
        ]


def _readings(part: Part) -> list[Reading]:
    """An exam gives nobody their own rows."""
    if part.is_quiz or (part.assignment.is_exam and not part.same_numbers):
        return []
    return readings_of(part.exercise.printed_tables)


def remarks_on(part: Part) -> list[Text]:
    """Names those who cannot get what the handout would give them."""
    readings = _readings(part)
    by_cipher = any(map(reads_the_cipher, readings))
    if not (by_cipher or SURNAME in readings or readings[1:]):
        return []
    tables, seats = (
        part.exercise.printed_tables,
        {s: Seat.of(s) for s in students_of(part.assignment)},
    )
    others = part.variants.exclude(naming__is_own=True).filter(turn=0)
    displaced = set(others.values_list("student", flat=True))
    named = [
        (
            _(
                "These students have no cipher, so the digits of their number (in brackets) are "
                "used: {names}. Type it on the group’s page; whoever has not begun is dealt again."
            ),
            [student for student, seat in seats.items() if by_cipher and not seat.cipher],
        ),
        (
            _(
                "No row has the first letter of these surnames, so the number (in brackets) is "
                "used: {names}."
            ),
            [
                student
                for student, seat in seats.items()
                if any(p.reading == SURNAME and p.is_counted for p in picks_for(tables, seat))
            ],
        ),
        (
            _("These students’ rows have no solution together, so they get others: {names}."),
            [s for s, seat in seats.items() if s.pk in displaced and not own_row(part, seat)],
        ),
    ]
    return [
        text.fill(names=", ".join(f"{student} ({seats[student].number})" for student in students))
        for text, students in named
        if students
    ]


def set_ciphers(*, ciphers: Mapping[Student, str]) -> Corrections:
    before = {s: Seat.of(s) for s, cipher in ciphers.items() if s.cipher != cipher}
    for student in before:
        student.cipher = ciphers[student]
        student.save(update_fields=["cipher"])
    return _follow(before)


def correct(*, student: Student, cipher: str, **names: str) -> Corrections:
    """Their cipher, and what `rename` takes."""
    before = {student: Seat.of(student)}
    rename(user=student.user, **names)
    student.cipher = cipher
    student.save(update_fields=["cipher"])
    return _follow(before)


def _follow(before: Mapping[Student, Seat]) -> Corrections:
    """Deal again to those whose cipher or surname has changed, where they have no work yet."""
    done = Corrections()
    changed = {s: seat for s, seat in before.items() if Seat.of(s) != seat}
    courses = {student.group.course_id for student in changed}
    parts = Part.objects.filter(assignment__course__in=courses).exclude(task=QUESTIONS)
    for part in parts.select_related("assignment"):
        if any(reads_the_cipher(reading) or reading == SURNAME for reading in _readings(part)):
            _follow_in(part, changed, done)
    return done


def _follow_in(part: Part, before: Mapping[Student, Seat], done: Corrections) -> None:
    tables, seats = part.exercise.printed_tables, {s.pk: Seat.of(s) for s in before}
    moved = {
        student.pk
        for student, seat in before.items()
        if rows_in(picks_for(tables, seat)) != rows_in(picks_for(tables, seats[student.pk]))
    }
    part.set_aside.filter(student__in=moved).delete()
    variants = list(part.variants.select_related("student__user").defer("solution"))
    dealer = Dealer(part, list(seats.values()))
    for variant in variants:
        dealer.note(Seat.of(variant.student), variant)
    for variant in (variant for variant in variants if variant.student_id in seats):
        seat, whose = seats[variant.student_id], (variant.student, part.assignment.heading)
        try:
            due = dealer.row_due(seat)
            if due is None and not (seat.student in moved and variant.naming.get("is_own")):
                continue
            number, paper = dealer.deal(seat)
        except JointsError:
            done.kept.append(whose)
            continue
        new = Variant(part=part, number=number, naming=dealer.naming(seat, number, paper))
        put_paper(new, paper)
        is_other = any(new.issued.get(n) != variant.issued.get(n) for n in ("givens", "scheme"))
        is_replaced = _replace_if_untouched(variant, new)
        if is_other and not part.assignment.is_draft:
            (done.dealt_again if is_replaced else done.kept).append(whose)


def _replace_if_untouched(variant: Variant, new: Variant) -> bool:
    """In place, so that the student's address and what is on its way to it stay good."""
    with in_turn():
        theirs = Variant.objects.filter(
            part__assignment=variant.part.assignment_id, student=variant.student_id
        )
        lock(theirs)
        if not (stored := theirs.filter(pk=variant.pk).first()) or _has_work(stored):
            return False
        columns = {name: getattr(new, name) for name in ("number", "naming", *COLUMNS)}
        Variant.objects.filter(pk=variant.pk).update(**columns)
    return True


def _has_work(variant: Variant) -> bool:
    record = record_of(variant)
    assignment, whose = record.assignment, {"student": variant.student_id}
    if assignment.is_draft:
        return False
    return (
        record.is_begun
        or any(task.variant.comment or task.variant.turn for task in record.tasks)
        or record.terms.is_over_at(timezone.now())
        or record.terms.is_released
        or HandIn.objects.filter(assignment=assignment, **whose).exists()
        or ReportDraft.objects.filter(assignment=assignment, **whose).exclude(draft={}).exists()
    )
