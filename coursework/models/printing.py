"""What is kept for printing."""

import secrets
from datetime import timedelta

from django.conf import settings
from django.db import models
from django.utils import timezone

from coursework.models.assignments import Assignment, Part
from coursework.models.issued import Issued

# A worker reports every few seconds, so this much silence means that it has died.
SILENCE = timedelta(seconds=30)


class BlankVariant(Issued):
    """A variant for a class with no accounts. It is kept so that its key can be printed later."""

    part = models.ForeignKey(Part, models.CASCADE, related_name="blanks")
    place = models.PositiveSmallIntegerField()

    class Meta:
        ordering = ["place"]
        constraints = [models.UniqueConstraint("part", "place", name="one_blank_per_place")]

    def __str__(self) -> str:
        return f"{self.part}, blank {self.place}"


def _unguessable_path(_pack: "Pack", _name: str) -> str:
    return f"packs/{secrets.token_hex(16)}"


class Pack(models.Model):
    """A printout for a whole class. It can always be made again."""

    class State(models.TextChoices):
        WAITING = "waiting", "waiting"
        RUNNING = "running", "running"
        READY = "ready", "ready"
        FAILED = "failed", "failed"

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="packs")
    # An `Order` as JSON text, so that it can be unique.
    order = models.CharField(max_length=400)
    ordered_at = models.DateTimeField(default=timezone.now)
    state = models.CharField(max_length=16, choices=State, default=State.WAITING)
    # Only this run may write here, so one that was taken for dead cannot undo its successor.
    task_id = models.CharField(max_length=64, blank=True)
    tries = models.PositiveSmallIntegerField(default=0)
    heard_at = models.DateTimeField(default=timezone.now)
    done = models.PositiveIntegerField(default=0)
    total = models.PositiveIntegerField(default=0)
    # Of all that the file was made from.
    fingerprint = models.CharField(max_length=64, blank=True)
    file = models.FileField(upload_to=_unguessable_path, blank=True)
    # Why it failed, in each language.
    problem = models.JSONField(default=dict)

    class Meta:
        ordering = ["-ordered_at"]
        constraints = [models.UniqueConstraint("assignment", "order", name="one_pack_per_order")]

    def __str__(self) -> str:
        return f"pack {self.pk}, {self.state}"

    @property
    def is_under_way(self) -> bool:
        return self.state in (self.State.WAITING, self.State.RUNNING)

    @property
    def is_silent(self) -> bool:
        return self.is_under_way and timezone.now() - self.heard_at > SILENCE


class Project(models.Model):
    """The calculations and texts that someone is gathering into one report."""

    user = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, related_name="project")
    # What the title page says.
    details = models.JSONField(default=dict)
    # {"id", "calculator", "inputs", "caption"} for a calculation; for a text, see
    # `services/project_texts.py`.
    entries = models.JSONField(default=list)

    def __str__(self) -> str:
        return f"project of {self.user}"
