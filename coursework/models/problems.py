"""Lecturers' own problems: a working copy, and the revisions that assignments are set from."""

import secrets
from typing import Any

from django.conf import settings
from django.db import models
from django.utils import timezone

from calculators.engine.text import Shown
from calculators.engine.text import message as _
from calculators.figures.drawing import Picture
from coursework.models.people import Course

# Begins `Part.task` and the slug of a revision.
OWN_PREFIX = "own-"


def _unguessable_path(_picture: models.Model, _name: str) -> str:
    return f"problems/{secrets.token_hex(16)}"


class OwnProblem(models.Model):
    # None once that account is erased.
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="problems"
    )
    # Their instructors keep it, even if its author leaves.
    courses = models.ManyToManyField(Course, related_name="problems")
    # As last typed, so it may have errors.
    text = models.TextField(blank=True)
    title = models.CharField(max_length=200, blank=True)
    # Counts the saves of the text, so that none overwrites another unawares.
    version = models.PositiveIntegerField(default=1)
    updated_at = models.DateTimeField(default=timezone.now)
    updated_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+"
    )
    pictures: "models.ManyToManyField[ProblemPicture, Any]" = models.ManyToManyField(
        "ProblemPicture", related_name="problems"
    )
    # It is out of every list, and is kept for the assignments that use it.
    is_deleted = models.BooleanField(default=False)

    class Meta:
        ordering = ["-updated_at", "-pk"]

    def __str__(self) -> str:
        return self.title

    @property
    def heading(self) -> Shown:
        return self.title or _("Untitled problem")

    @property
    def task(self) -> str:
        """Stands in `Part.task`, whatever the revision."""
        return f"{OWN_PREFIX}{self.pk}"


class ProblemPicture(models.Model):
    """Never changed: another picture under the same name is another row."""

    name = models.CharField(max_length=100)
    file = models.FileField(upload_to=_unguessable_path)
    content_type = models.CharField(max_length=40)
    width = models.PositiveSmallIntegerField()
    height = models.PositiveSmallIntegerField()
    # SHA-256 of what is stored.
    digest = models.CharField(max_length=64)

    class Meta:
        ordering = ["name", "pk"]

    def __str__(self) -> str:
        return self.name

    def read(self) -> Picture | None:
        """None if the file is lost, as after restoring a backup that was made without files."""
        try:
            with self.file.storage.open(self.file.name or "") as file:
                return Picture(file.read(), self.content_type, self.width, self.height)
        except FileNotFoundError:
            return None


class ProblemRevision(models.Model):
    """A sound text with its pictures. Never changed."""

    problem = models.ForeignKey(OwnProblem, models.CASCADE, related_name="revisions")
    # Of its calculator and its task. It is made from the content, so it is safe to cache by.
    slug = models.SlugField(unique=True)
    text = models.TextField()
    pictures = models.ManyToManyField(ProblemPicture, related_name="revisions")
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.slug


class OpenProblem(models.Model):
    """A problem that a course's students may practise, as it was when it was opened."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="open_problems")
    problem = models.ForeignKey(OwnProblem, models.CASCADE, related_name="openings")
    revision = models.ForeignKey(ProblemRevision, models.CASCADE, related_name="+")

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint("course", "problem", name="one_opening_each")]

    def __str__(self) -> str:
        return f"{self.problem} in {self.course}"
