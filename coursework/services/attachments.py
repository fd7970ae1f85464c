"""Photos and PDFs of a student's handwritten work."""

import hashlib

from django.core.files.base import ContentFile
from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.db.models.fields.files import FieldFile

from calculators.engine.text import message as _
from calculators.engine.typed import visible
from coursework.exchange.scans import read_scan
from coursework.exchange.sheets import BadFile
from coursework.models import Attachment, Variant
from coursework.services.locking import lock

MOST_ATTACHMENTS = 10


def _digest(upload: UploadedFile) -> str:
    digest = hashlib.sha256()
    for chunk in upload.chunks():
        digest.update(chunk)
    return digest.hexdigest()


def is_attached(*, variant: Variant, upload: UploadedFile) -> bool:
    held = Attachment.objects.filter(variant=variant, is_left_out=False)
    return held.filter(digest=_digest(upload)).exists()


def attach(*, variant: Variant, upload: UploadedFile) -> Attachment:
    """The same file again gives the attachment that it made before."""
    name, digest = visible(upload.name or "")[:200], _digest(upload)
    scan, stored = read_scan(upload, name), Attachment.objects.filter(variant=variant)
    held = stored.filter(is_left_out=False)
    with transaction.atomic():
        lock(Variant.objects.filter(pk=variant.pk))
        if same := held.filter(digest=digest).first():
            return same
        if held.count() >= MOST_ATTACHMENTS:
            raise BadFile(
                _(
                    "“{name}” was not attached: a task holds at most {limit} files.",
                    name=name,
                    limit=MOST_ATTACHMENTS,
                )
            )
        if stored.filter(digest=digest).update(is_left_out=False):
            return stored.get(digest=digest)
        attachment = Attachment(
            variant=variant, name=name, content_type=scan.content_type, digest=digest
        )
        if scan.thumbnail:
            attachment.thumbnail.save(name, ContentFile(scan.thumbnail), save=False)
        attachment.file.save(name, ContentFile(scan.content))
    return attachment


def thumbnail_of(*, attachment: Attachment) -> FieldFile | None:
    """Made now for an older or a restored photo. None for a PDF, and if it cannot be made."""
    thumbnail: FieldFile = attachment.thumbnail
    before = thumbnail.name or ""
    if before and thumbnail.storage.exists(before):
        return thumbnail
    if not attachment.is_image:
        return None
    try:
        with attachment.file.storage.open(attachment.file.name or "") as file:
            content = read_scan(file, attachment.name).thumbnail
    except (BadFile, FileNotFoundError):
        return None
    thumbnail.save(attachment.name, ContentFile(content), save=False)
    unchanged = Attachment.objects.filter(pk=attachment.pk, thumbnail=before)
    if unchanged.update(thumbnail=thumbnail.name):
        return thumbnail
    # Meanwhile the photo was removed, or another request made one.
    thumbnail.delete(save=False)
    return None


def detach(*, attachment: Attachment) -> None:
    """One that was handed in stays in those rounds, and is only left out of later ones."""
    with transaction.atomic():
        lock(Variant.objects.filter(pk=attachment.variant_id))
        # Read again: it may have gone, or gained a thumbnail.
        row = Attachment.objects.filter(pk=attachment.pk)
        if attachment.hand_ins.exists():
            row.update(is_left_out=True)
            return
        files = [file for one in row.select_for_update() for file in (one.file, one.thumbnail)]
        row.delete()
    for file in files:
        file.delete(save=False)
