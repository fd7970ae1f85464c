"""The first sheets of a pack of accepted reports: who is in it, and who is not."""

from collections.abc import Sequence
from dataclasses import replace

from calculators.engine.tables import Table
from calculators.engine.text import Shown, Text
from calculators.engine.text import message as _
from calculators.reports.blocks import Block, Grid, Heading, Title
from calculators.reports.printing import Document
from coursework.grading.records import Record
from coursework.grading.rounds import State
from coursework.printing.holders import course_imprint
from coursework.printing.student_report import Written, acceptance

_WHY_NOT = {
    State.UNSENT: _("not handed in"),
    State.WAITING: _("awaits review"),
    State.RETURNED: _("returned for rework"),
}


def register_of_reports(records: Sequence[Record]) -> Document:
    assignment, title = records[0].assignment, _("Accepted reports")
    accepted: list[Sequence[Shown]] = []
    others: list[Sequence[Shown]] = []
    for record in records:
        student, report = record.student, record.report
        who = (student.group.name, str(student.number), str(student))
        if report.accepted and report.review:
            (_mark, mark), _author, (_day, day) = acceptance(report.review, assignment.course)
            accepted.append((*who, mark, day))
        else:
            others.append((*who, _("excused") if record.is_excused else _WHY_NOT[report.state]))
    columns = (_("Group"), _("No."), _("Student"))
    blocks = [
        Title(title, assignment.heading),
        *_listed(_("In this pack"), (*columns, _("Mark"), _("Date")), accepted, (2, 3)),
        *_listed(_("Not in this pack"), (*columns, _("Reason")), others, (5,)),
    ]
    groups = ", ".join(dict.fromkeys(record.student.group.name for record in records))
    imprint = replace(course_imprint(assignment), group=groups, names_student=False)
    return Document(assignment.heading, title, [Written(blocks)], imprint)


def _listed(
    title: Text, columns: Sequence[Shown], rows: Sequence[Sequence[Shown]], last: Sequence[float]
) -> list[Block]:
    return [Heading(title), Grid(Table(title, columns, rows), (3, 1, 7, *last))] if rows else []
