"""What a student's variant and a blank one both keep."""

from functools import cached_property

from django.db import models

from coursework.marking.papers import Paper
from coursework.marking.problem import Problem
from coursework.models import resolver
from coursework.models.assignments import Part


class Issued(models.Model):
    """Once published, only the instructor changes it: by rewording, or by a re-key."""

    part: "models.ForeignKey[Part, Part]"
    number = models.PositiveSmallIntegerField()
    issued = models.JSONField()
    # At the default coefficients. Each submission keeps the key for its own.
    key = models.JSONField(default=dict)
    # For each paragraph, pairs of a language and its words.
    statement = models.JSONField(default=list)
    # As `issued/writing.py` writes it. Read only if the code has come to give another key.
    solution = models.TextField(blank=True)

    class Meta:
        abstract = True

    @cached_property
    def paper(self) -> Paper:
        return resolver.paper_of(self)

    @cached_property
    def problem(self) -> Problem:
        assert isinstance(self.paper, Problem), "a quiz has no problem"
        return self.paper

    @property
    def is_outdated(self) -> bool:
        return isinstance(self.paper, Problem) and self.paper.is_outdated

    def kept_solutions(self) -> list[str]:
        return [self.solution]
