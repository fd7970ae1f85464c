"""What comes with an assignment's brief: its files and its worked examples."""

import secrets

from django.db import models

from coursework.models.assignments import Assignment, Part
from coursework.models.issued import Issued


def _unguessable_path(_file: models.Model, _name: str) -> str:
    return f"briefs/{secrets.token_hex(16)}"


class BriefFile(models.Model):
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="files")
    name = models.CharField(max_length=200)
    file = models.FileField(upload_to=_unguessable_path)
    # Told from the content, never from the name.
    content_type = models.CharField(max_length=100)
    size = models.PositiveIntegerField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.name


class WorkedExample(Issued):
    """A published part's. It is nobody's variant, and no variant that it would answer is dealt."""

    part = models.ForeignKey(Part, models.CASCADE, related_name="examples")

    class Meta:
        constraints = [models.UniqueConstraint("part", name="one_example_each")]

    def __str__(self) -> str:
        return f"example of {self.part}"
