"""The first sheets of a pack of accepted reports: who is in it, and who is not."""

from collections.abc import Sequence
from dataclasses import replace

from calculators.engine.text import Shown, joined
from calculators.engine.text import message as _
from calculators.reports.printing import Document
from coursework.grading.records import Record
from coursework.grading.rounds import State
from coursework.printing.holders import course_imprint
from coursework.printing.listings import Listing
from coursework.printing.student_report import acceptance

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
    columns = [(_("Group"), 28), (_("No."), 10), (_("Student"), 0)]
    verdict, notes = [(_("Mark"), 22), (_("Date"), 26)], [joined(". ", title, assignment.heading)]
    lists = [
        Listing(_("In this pack"), [*columns, *verdict], accepted, notes),
        Listing(_("Not in this pack"), [*columns, (_("Reason"), 48)], others),
    ]
    groups = ", ".join(dict.fromkeys(record.student.group.name for record in records))
    imprint = replace(course_imprint(assignment), group=groups, names_student=False)
    head: list[tuple[Shown, Shown]] = [(_("Discipline"), imprint.discipline), (_("Group"), groups)]
    return Document(assignment.heading, title, [x for x in lists if x.rows], imprint, head)
