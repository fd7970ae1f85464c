"""Keeps lecturers' own problems: their text, their pictures and their revisions."""

import hashlib
from collections.abc import Iterable, Mapping
from typing import IO

from django.core.files.base import ContentFile
from django.db import transaction
from django.db.models import F
from django.utils import timezone

from calculators.engine.errors import JointsError
from calculators.engine.text import message as _
from calculators.engine.typed import visible
from calculators.figures.drawing import Picture
from coursework.exchange.illustrations import MOST_PICTURES, picture_name, read_illustration
from coursework.exchange.own_problems import read_problem
from coursework.exchange.sheets import BadFile
from coursework.models import Course, OwnProblem, Part, ProblemPicture, ProblemRevision
from coursework.models.problems import OWN_PREFIX
from coursework.services.locking import lock_problem
from joints_site.accounts.models import User


class Overtaken(JointsError):
    """Another tab or a colleague has saved since. `problem` is as they left it."""

    def __init__(self, problem: OwnProblem) -> None:
        super().__init__(_("This problem has been changed elsewhere since you opened it."))
        self.problem = problem


def _stored(text: str) -> str:
    """Browsers send either line ending, and PostgreSQL cannot hold a NUL."""
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\0", "")


def _title_of(text: str) -> str:
    lines = (line.strip() for line in text.split("\n"))
    return visible(next((line for line in lines if line and line[0] != "#"), "")[:200])


@transaction.atomic
def create_problem(
    author: User,
    text: str,
    course: Course | None = None,
    pictures: Mapping[str, Picture] | None = None,
) -> OwnProblem:
    text = _stored(text)
    problem = OwnProblem.objects.create(
        author=author, updated_by=author, text=text, title=_title_of(text)
    )
    problem.courses.set([course] if course else [])
    problem.pictures.set(
        [keep_picture(name, picture) for name, picture in (pictures or {}).items()]
    )
    return problem


def save_text(problem: OwnProblem, text: str, version: int, author: User) -> OwnProblem:
    """`version` is the one that was edited. `problem` is brought up to date, and returned."""
    text = _stored(text)
    OwnProblem.objects.filter(pk=problem.pk, version=version).exclude(text=text).update(
        text=text,
        title=_title_of(text),
        version=F("version") + 1,
        updated_at=timezone.now(),
        updated_by=author,
    )
    problem.refresh_from_db()
    if problem.text != text:
        raise Overtaken(problem)
    return problem


def keep_picture(name: str, picture: Picture) -> ProblemPicture:
    row = ProblemPicture(
        name=name,
        content_type=picture.content_type,
        width=picture.width,
        height=picture.height,
        digest=hashlib.sha256(picture.content).hexdigest(),
    )
    row.file.save(name, ContentFile(picture.content))
    return row


def add_picture(problem: OwnProblem, upload: IO[bytes], name: str) -> ProblemPicture:
    """It takes the place of any with that name. Raises BadFile."""
    name = picture_name(name)
    picture = read_illustration(upload, name)
    with transaction.atomic():
        remove_picture(problem, name)
        if problem.pictures.count() >= MOST_PICTURES:
            raise BadFile(_("A problem holds at most {limit} pictures.", limit=MOST_PICTURES))
        row = keep_picture(name, picture)
        problem.pictures.add(row)
    return row


@transaction.atomic
def remove_picture(problem: OwnProblem, name: str) -> None:
    """Revisions that show it keep it."""
    lock_problem(problem.pk)
    rows = list(problem.pictures.filter(name=name))
    problem.pictures.remove(*rows)
    discard_unused(rows)


def discard_unused(rows: Iterable[ProblemPicture]) -> None:
    unused = ProblemPicture.objects.filter(
        pk__in=[row.pk for row in rows], problems=None, revisions=None, assignments=None, parts=None
    )
    files = [row.file for row in unused]
    unused.delete()
    transaction.on_commit(lambda: [file.delete(save=False) for file in files])


def pictures_of(problem: OwnProblem) -> dict[str, Picture]:
    return {row.name: picture for row in problem.pictures.all() if (picture := row.read())}


def slug_of(problem: OwnProblem, pictures: Iterable[ProblemPicture]) -> str:
    """That of the revision which the working copy is, or would become."""
    content = (problem.pk, problem.text, sorted((row.name, row.digest) for row in pictures))
    return OWN_PREFIX + hashlib.sha256(ascii(content).encode()).hexdigest()[:32]


def revision_of(problem: OwnProblem) -> ProblemRevision:
    """The working copy as it is now. A TextError if it is not sound."""
    if same := problem.revisions.filter(slug=slug_of(problem, problem.pictures.all())).first():
        return same
    read_problem(problem.text)
    with transaction.atomic():
        lock_problem(problem.pk)
        pictures = list(problem.pictures.all())
        revision, _is_new = problem.revisions.get_or_create(
            slug=slug_of(problem, pictures), defaults={"text": problem.text}
        )
        revision.pictures.set(pictures)
    return revision


@transaction.atomic
def delete_problem(problem: OwnProblem) -> None:
    """One that an assignment uses only leaves the lists."""
    lock_problem(problem.pk)
    problem.openings.all().delete()
    if Part.objects.filter(revision__problem=problem).exists():
        OwnProblem.objects.filter(pk=problem.pk).update(is_deleted=True)
        return
    pictures = [*problem.pictures.all(), *ProblemPicture.objects.filter(revisions__problem=problem)]
    problem.delete()
    discard_unused(pictures)
