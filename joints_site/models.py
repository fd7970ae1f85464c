"""What all the processes of one site must share."""

from django.db import models
from django.utils import timezone


class Usage(models.Model):
    """How much of a limit someone has used in the window that is running."""

    key = models.CharField(max_length=120, primary_key=True)
    used = models.PositiveIntegerField()
    until = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return self.key


class FilePiece(models.Model):
    name = models.CharField(max_length=200)
    place = models.PositiveIntegerField()
    content = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint("name", "place", name="one_piece_per_place")]

    def __str__(self) -> str:
        return f"{self.name}, piece {self.place}"


class SharedSecret(models.Model):
    """Signs sessions on every machine that serves this database. There is at most one row."""

    value = models.CharField(max_length=200)

    def __str__(self) -> str:
        return "shared secret"


class SentForm(models.Model):
    """A form of the last two minutes, and its answer once there is one."""

    key = models.CharField(max_length=64, primary_key=True)
    browser = models.CharField(max_length=64)
    sent_at = models.DateTimeField(default=timezone.now)
    location = models.TextField(blank=True)
    cookies = models.JSONField(default=list)

    def __str__(self) -> str:
        return self.key
