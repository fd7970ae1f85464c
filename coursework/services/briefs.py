"""Keeps an assignment's brief, with its pictures and files."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import IO, Any

from django.core.files.base import ContentFile
from django.db import transaction

from calculators.engine.text import message as _
from calculators.engine.typed import visible
from coursework.exchange.handout_files import MOST_FILES, read_handout
from coursework.exchange.illustrations import MOST_PICTURES, picture_name, read_illustration
from coursework.exchange.sheets import BadFile
from coursework.models import Assignment, BriefFile, ProblemPicture
from coursework.services.examples import fix_examples
from coursework.services.locking import lock_course
from coursework.services.problems import discard_unused, keep_picture


def save_brief(
    *, assignment: Assignment, own: Mapping[str, Any], shown: Mapping[int, Mapping[str, Any]]
) -> None:
    """`shown` has, for a part's id, its `formulas` and `hides_ranges`. No mark depends on these."""
    with transaction.atomic():
        Assignment.objects.filter(pk=assignment.pk).update(own_brief=dict(own))
        for pk, settings in shown.items():
            assignment.parts.filter(pk=pk).update(**settings)
    fix_examples(assignment=Assignment.objects.get(pk=assignment.pk))


def add_picture(*, assignment: Assignment, upload: IO[bytes], name: str) -> None:
    """It takes the place of any with that name. Raises BadFile."""
    name = picture_name(name.replace("|", " "))
    picture = read_illustration(upload, name)
    with transaction.atomic():
        lock_course(assignment.course_id)
        remove_pictures(assignment=assignment, pictures=assignment.pictures.filter(name=name))
        if assignment.pictures.count() >= MOST_PICTURES:
            raise _too_many(name, MOST_PICTURES)
        assignment.pictures.add(keep_picture(name, picture))


@transaction.atomic
def remove_pictures(*, assignment: Assignment, pictures: Iterable[ProblemPicture]) -> None:
    rows = list(pictures)
    assignment.pictures.remove(*rows)
    discard_unused(rows)


def add_file(*, assignment: Assignment, upload: IO[bytes], name: str) -> None:
    """It takes the place of any with that name. Raises BadFile."""
    name = visible(name)[-200:]
    content, content_type = read_handout(upload, name)
    with transaction.atomic():
        lock_course(assignment.course_id)
        remove_files(files=assignment.files.filter(name=name))
        if assignment.files.count() >= MOST_FILES:
            raise _too_many(name, MOST_FILES)
        _keep(assignment, name, content, content_type)


def _too_many(name: str, limit: int) -> BadFile:
    return BadFile(_("“{name}” was not added: the limit is {limit}.", name=name, limit=limit))


def _keep(assignment: Assignment, name: str, content: bytes, content_type: str) -> None:
    row = BriefFile(assignment=assignment, name=name, content_type=content_type, size=len(content))
    row.file.save("handout", ContentFile(content))


@transaction.atomic
def remove_files(*, files: Iterable[BriefFile]) -> None:
    rows = list(files)
    BriefFile.objects.filter(pk__in=[row.pk for row in rows]).delete()
    transaction.on_commit(lambda: [row.file.delete(save=False) for row in rows])


def discard_uploads(*, assignment: Assignment) -> None:
    remove_files(files=assignment.files.all())
    remove_pictures(assignment=assignment, pictures=assignment.pictures.all())


def copy_uploads(*, source: int, target: Assignment) -> None:
    target.pictures.set(ProblemPicture.objects.filter(assignments=source))
    for row in BriefFile.objects.filter(assignment=source):
        # A backup may have been made without files.
        with suppress(FileNotFoundError), row.file.storage.open(row.file.name or "") as file:
            _keep(target, row.name, file.read(), row.content_type)
