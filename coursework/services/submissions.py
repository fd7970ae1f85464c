"""A student's drafts, submissions and attachments."""

from collections.abc import Mapping

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.utils import timezone

from calculators.engine.text import message as _
from calculators.engine.typed import visible
from coursework.exchange.scans import content_type_of
from coursework.exchange.sheets import BadFile
from coursework.grading.records import record_of
from coursework.marking.marks import Marking, Verdict
from coursework.marking.papers import mark_paper
from coursework.marking.scales import to_hundredths
from coursework.models import Attachment, MarkChange, Submission, Variant

MOST_ATTACHMENTS = 10


def lock(variant: Variant) -> None:
    Variant.objects.select_for_update().values("pk").get(pk=variant.pk)


@transaction.atomic
def save_draft(*, variant: Variant, typed: Mapping[str, str], submissions_seen: int) -> None:
    """Keep what is in the form, unless a submission has overtaken this request."""
    lock(variant)
    if Submission.objects.filter(variant=variant).count() == submissions_seen:
        restore_draft(variant=variant, typed=typed)


def restore_draft(*, variant: Variant, typed: Mapping[str, str]) -> None:
    variant.draft = dict(typed)
    variant.save(update_fields=["draft"])


def put_marks(sent: Submission, marking: Marking) -> None:
    sent.choices = dict(marking.choices)
    sent.stored_marks = {name: given.to_json() for name, given in marking.marks.items()}
    sent.score = to_hundredths(100 * marking.score)
    sent.has_free_text = any(given.verdict is Verdict.PENDING for given in marking.marks.values())


def submit(*, variant: Variant, typed: Mapping[str, str], language: str) -> Submission | None:
    """Mark and store the answers. With no step answered there is only a draft: None."""
    paper, rules, now = variant.paper, variant.part.rules, timezone.now()
    # Saved first and apart, so that not even a fault in marking loses what was typed.
    restore_draft(variant=variant, typed=typed)
    marking = mark_paper(paper, typed, rules, language)
    if all(
        marking.marks[name].verdict is Verdict.BLANK
        for name in paper.asked
        if name in marking.marks
    ):
        return None

    with transaction.atomic():
        lock(variant)
        record = record_of(variant)
        task, old_score = record.task_of(variant.pk), record.score
        if task.part.rules != rules:
            marking = mark_paper(paper, typed, task.part.rules, language)
        if record.is_shut_out or task.attempts_left == 0:
            status = Submission.Status.SPARE
        else:
            status = Submission.Status.UNREADABLE if marking.obstacles else Submission.Status.MARKED
        # The same again is a double tap or a reload, unless it can now count and then could not.
        for last in task.submissions[-1:]:
            if (last.typed, last.language) == (typed, language) and status in (
                last.status,
                Submission.Status.SPARE,
            ):
                return last
        sent = Submission(
            variant=variant, created_at=now, typed=dict(typed), language=language, status=status
        )
        put_marks(sent, marking)
        sent.save()
        task.submissions.append(sent)
        if record.score != old_score:
            MarkChange.objects.create(
                assignment=record.assignment,
                student=record.student,
                old=old_score,
                new=record.score,
                author=record.student.user,
                cause=MarkChange.Cause.ATTEMPT,
            )
        return sent


def attach(*, variant: Variant, upload: UploadedFile) -> Attachment:
    name = visible(upload.name or "")[:200]
    attachment = Attachment(variant=variant, name=name, content_type=content_type_of(upload, name))
    with transaction.atomic():
        lock(variant)
        if Attachment.objects.filter(variant=variant).count() >= MOST_ATTACHMENTS:
            raise BadFile(
                _(
                    "“{name}” was not attached: a task holds at most {limit} files.",
                    name=name,
                    limit=MOST_ATTACHMENTS,
                )
            )
        attachment.file.save(name, upload)
    return attachment


def detach(*, attachment: Attachment) -> None:
    file = attachment.file
    attachment.delete()
    file.delete(save=False)
