"""Photos and PDFs of a student's handwritten work."""

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction

from calculators.engine.text import message as _
from calculators.engine.typed import visible
from coursework.exchange.scans import content_type_of
from coursework.exchange.sheets import BadFile
from coursework.models import Attachment, Variant
from coursework.services.locking import lock

MOST_ATTACHMENTS = 10


def attach(*, variant: Variant, upload: UploadedFile) -> Attachment:
    name = visible(upload.name or "")[:200]
    attachment = Attachment(variant=variant, name=name, content_type=content_type_of(upload, name))
    with transaction.atomic():
        lock(Variant.objects.filter(pk=variant.pk))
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
