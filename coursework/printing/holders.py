"""Whom a sheet is for: a student, or whoever is handed a blank variant."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any
from zoneinfo import ZoneInfo

from django.utils import timezone
from django.utils.formats import date_format

from calculators.engine.text import Shown
from calculators.engine.text import message as _
from calculators.reports.blocks import Composed
from calculators.reports.printing import Document, Imprint, Section
from coursework.grading.records import Record, TaskRecord
from coursework.marking.papers import Paper
from coursework.models import Assignment, BlankVariant, Deal, Part, Student
from coursework.models.issued import label_in, origin_in

# No digits, to be taken for an answer, and no vowels, to spell a word.
_CODE_LETTERS = "BCDFGHJKLNPRSTVZ"


@dataclass(frozen=True)
class Handout:
    part: Part
    number: int
    paper: Paper
    work: TaskRecord | None = None
    # As its variant stores it.
    naming: Mapping[str, Any] = field(default_factory=dict, compare=False)

    @classmethod
    def of(cls, work: TaskRecord, deal: Deal) -> "Handout":
        return cls(work.part, deal.number, deal.paper, work, deal.naming)

    @property
    def label(self) -> str:
        """The variant as the department names it."""
        return label_in(self.naming, self.number)

    @property
    def origin(self) -> Shown:
        """How its data were chosen, if that needs saying."""
        return origin_in(self.naming)

    @property
    def code(self) -> str:
        """Stands on the sheet and in the key: a draft's variants are drawn anew when it changes."""
        # A re-key leaves the sheet as it is, and so its code.
        givens = {name: x for name, x in self.paper.to_json().items() if name != "revision"}
        if self.part.revision_id:
            givens["calculator"] = self.part.task
        issued = json.dumps(givens, sort_keys=True)
        digest = hashlib.sha256(issued.encode()).digest()
        return "".join(_CODE_LETTERS[byte % len(_CODE_LETTERS)] for byte in digest[:3])


def course_imprint(assignment: Assignment) -> Imprint:
    course = assignment.course
    instructors = sorted(course.instructors.all(), key=lambda user: user.pk)
    return Imprint(
        course.institution,
        course.title,
        instructors=list(map(str, instructors)),
        department=course.department,
        city=course.city,
    )


@dataclass(frozen=True)
class Holder:
    assignment: Assignment
    # In the register, or among the blanks.
    place: int
    handouts: Sequence[Handout]
    record: Record | None = None

    @classmethod
    def of(
        cls, record: Record, only: TaskRecord | None = None, turn: int | None = None
    ) -> "Holder":
        """With the numbers that the student has now, or had at that turn."""
        handouts = [
            Handout.of(task, task.variant if turn is None else task.variant.deal_at(turn))
            for task in ([only] if only else record.tasks)
        ]
        return cls(record.assignment, record.student.number, handouts, record)

    def as_marked(self) -> "Holder":
        """With the numbers of the attempts that count."""
        handouts = [Handout.of(h.work, h.work.counted_deal) if h.work else h for h in self.handouts]
        return replace(self, handouts=handouts)

    @property
    def student(self) -> Student | None:
        return self.record.student if self.record else None

    @property
    def name(self) -> str:
        return str(self.student or "")

    @property
    def group(self) -> str:
        return self.student.group.name if self.student else ""

    @property
    def variant(self) -> str:
        return self.handouts[0].label

    def document(self, kind: Shown, sections: Sequence[Section | Composed]) -> Document:
        assignment, course = self.assignment, self.assignment.course
        issued_on = (assignment.published_at or timezone.now()).astimezone(
            ZoneInfo(course.time_zone)
        )
        imprint = replace(
            course_imprint(assignment),
            student=self.name,
            group=self.group,
            variant=self.variant,
        )
        head: list[tuple[Shown, Shown]] = [
            (_("Student"), self.name),
            (_("Group"), self.group),
            (_("Discipline"), course.title),
            *([(_("Speciality"), course.speciality)] if course.speciality else []),
            (_("Variant"), self.variant),
            (_("Date of issue"), date_format(issued_on, "DATE_FORMAT") if self.student else ""),
        ]
        is_whole = len(self.handouts) > 1
        title = assignment.heading if is_whole else assignment.title or self.handouts[0].part.title
        return Document(title, kind, sections, imprint, head)


def blank_holders(assignment: Assignment, count: int) -> list[Holder]:
    parts, handouts = {part.pk: part for part in assignment.parts.all()}, defaultdict(list)
    for blank in BlankVariant.objects.filter(part__in=parts, place__lte=count).order_by(
        "part", "place"
    ):
        blank.part = parts[blank.part_id]
        handout = Handout(blank.part, blank.number, blank.paper, naming=blank.naming)
        handouts[blank.place].append(handout)
    return [Holder(assignment, place, theirs) for place, theirs in sorted(handouts.items())]
