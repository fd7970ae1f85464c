"""A few steps on fresh numbers, which a student solves in front of the instructor."""

import math

from django.db import models
from django.utils import timezone

from coursework.marking.marks import Mark
from coursework.models.assignments import Part
from coursework.models.issued import Issued
from coursework.models.work import Variant


class Defence(Issued):
    """It is answered once, and changes no mark by itself."""

    variant = models.ForeignKey(Variant, models.CASCADE, related_name="defences")
    part = models.ForeignKey(Part, models.CASCADE, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    answered_at = models.DateTimeField(null=True)
    typed = models.JSONField(default=dict)
    language = models.CharField(max_length=8, blank=True)
    stored_marks = models.JSONField(default=dict)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"defence of {self.variant}"

    @property
    def minutes(self) -> int:
        return math.ceil(
            ((self.answered_at or timezone.now()) - self.created_at).total_seconds() / 60
        )

    @property
    def marks(self) -> dict[str, Mark]:
        """In the order of its steps; none until it is answered."""
        names = self.issued["asked"] if self.answered_at else ()
        return {name: Mark.from_json(self.stored_marks[name]) for name in names}
