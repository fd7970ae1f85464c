"""What an instructor can order for a class, and the documents that an order comes to."""

import json
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass, replace
from functools import partial
from itertools import groupby

from django.db.models import prefetch_related_objects

from calculators.engine.errors import JointsError
from calculators.engine.text import message as _
from calculators.reports.printing import Document, Layout
from calculators.reports.responses import file_name
from coursework.grading.records import load_records
from coursework.models import Assignment, Attachment
from coursework.printing.holders import Holder, blank_holders
from coursework.printing.listings import answer_key, mark_sheet
from coursework.printing.report_pack import register_of_reports
from coursework.printing.sheets import task_sheet, worked_solution
from coursework.printing.student_report import files_in, report_document

KINDS = {
    "tasks": _("Task sheets"),
    "tasks-word": _("Task sheets in Word, a ZIP by student"),
    "key": _("Answer key"),
    "solutions": _("Worked solutions, in one PDF"),
    "solutions-zip": _("Worked solutions, a ZIP by student"),
    "marks": _("Mark sheet"),
    "reports": _("Accepted reports"),
}
MOST_BLANKS = 300
# A longer list goes on as another document, which bounds the renderer's memory.
_MOST_LISTED = 120


@dataclass(frozen=True)
class Order:
    kind: str
    language: str
    style: str = "plain"
    title_page: bool = False
    # The id of one group, or 0 for all of them.
    group: int = 0
    # This many blank variants in place of the students'.
    blanks: int = 0
    with_tables: bool = False
    gives_coefficients: bool = False

    @property
    def layout(self) -> Layout:
        return Layout(self.style, self.title_page)

    @property
    def is_of_task_sheets(self) -> bool:
        return self.kind in ("tasks", "tasks-word")

    @property
    def is_in_word(self) -> bool:
        return self.kind == "tasks-word"

    @property
    def extension(self) -> str:
        return "zip" if self.kind == "solutions-zip" or self.is_in_word else "pdf"

    @property
    def depends_on_work(self) -> bool:
        return not (self.blanks or self.is_of_task_sheets or self.kind == "key")

    def to_text(self) -> str:
        """Alike for orders that differ only in what does not matter to them."""
        order = replace(self, group=0) if self.blanks else self
        if not self.is_of_task_sheets:
            order = replace(order, with_tables=False, gives_coefficients=False)
        return json.dumps(asdict(order), sort_keys=True)

    @classmethod
    def from_text(cls, text: str) -> "Order":
        return cls(**json.loads(text))


@dataclass(frozen=True)
class Item:
    # Its path in a ZIP.
    name: str
    build: Callable[[], Document]
    # A student's files. The PDFs among them follow the document's own sheets.
    attached: Sequence[Attachment] = ()


def items_of(assignment: Assignment, order: Order) -> list[Item]:
    prefetch_related_objects([assignment], "parts", "course__instructors")
    if order.kind == "reports":
        return _reports(assignment, order)
    holders = (
        blank_holders(assignment, order.blanks) if order.blanks else _students(assignment, order)
    )
    if order.kind in ("key", "marks"):
        listing = answer_key if order.kind == "key" else mark_sheet
        groups = [list(group) for _name, group in groupby(holders, lambda holder: holder.group)]
        return [
            Item("", partial(listing, group[start : start + _MOST_LISTED]))
            for group in groups
            for start in range(0, len(group), _MOST_LISTED)
        ]
    sheet: Callable[[Holder], Document] = worked_solution
    if order.is_of_task_sheets:
        sheet = partial(
            task_sheet, with_tables=order.with_tables, gives_coefficients=order.gives_coefficients
        )
    folders, ending = _folders(holders), "docx" if order.is_in_word else "pdf"
    return [
        Item(f"{folders[h.group]}{file_name(f'{h.place:02}', h.name)}.{ending}", partial(sheet, h))
        for h in holders
    ]


def _reports(assignment: Assignment, order: Order) -> list[Item]:
    """One that was accepted belongs in the file even if its student has left since."""
    records = [
        record
        for record in load_records([assignment])
        if order.group in (0, record.student.group_id)
        and (record.report.accepted or not record.student.is_withdrawn)
    ]
    reports = [
        Item("", partial(report_document, r, kept, for_instructor=True), files_in(r, kept))
        for r in records
        if (kept := r.report.accepted)
    ]
    if not reports:
        raise JointsError(_("No report has been accepted yet."))
    return [
        Item("", partial(register_of_reports, records[start : start + _MOST_LISTED]))
        for start in range(0, len(records), _MOST_LISTED)
    ] + reports


def _students(assignment: Assignment, order: Order) -> list[Holder]:
    return [
        Holder.of(record)
        for record in load_records([assignment])
        if not record.student.is_withdrawn and order.group in (0, record.student.group_id)
    ]


def _folders(holders: list[Holder]) -> dict[str, str]:
    """Numbered, because two groups' names may clean up to the same."""
    groups = dict.fromkeys(holder.group for holder in holders)
    return {
        group: f"{file_name(str(number), group)}/" if len(groups) > 1 else ""
        for number, group in enumerate(groups, start=1)
    }
