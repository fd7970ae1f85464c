"""Who waits for an instructor on the page of their report, and for what."""

from collections.abc import Iterable
from dataclasses import dataclass

from coursework.grading.records import Record
from coursework.grading.rounds import State


@dataclass(frozen=True)
class Waiting:
    reports: list[Record]
    replies: list[Record]
    uncounted: list[Record]
    photos: list[Record]


def waiting_among(records: Iterable[Record]) -> Waiting:
    active = [record for record in records if not record.student.is_withdrawn]
    return Waiting(
        [record for record in active if record.report.state is State.WAITING],
        [record for record in active if record.awaits_answer],
        [record for record in active if record.report.has_uncounted_round],
        [record for record in active if record.has_unsent_photos],
    )
