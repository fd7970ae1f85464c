"""What a student's variant and a blank one both keep."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from django.db import models

from calculators.engine.text import Prose, Shown
from calculators.reports.language import active_locale
from coursework.marking.papers import Paper
from coursework.marking.problem import Problem
from coursework.models import resolver
from coursework.models.assignments import Part


def label_in(naming: Mapping[str, Any], number: int) -> str:
    """Older variants, and questions, go by their number."""
    words = naming.get("label")
    return Prose.of(words).in_language(active_locale().language) if words else str(number)


def origin_in(naming: Mapping[str, Any]) -> Shown:
    return Prose.of(naming["origin"]) if naming.get("origin") else ""


class Issued(models.Model):
    """Once published, only the instructor changes it: by rewording, or by a re-key."""

    part: "models.ForeignKey[Part, Part]"
    number = models.PositiveSmallIntegerField()
    # Its name and how its data were chosen, as `issuing.stored_naming` writes them.
    naming = models.JSONField(default=dict)
    issued = models.JSONField()
    # At the default coefficients. Each submission keeps the key for its own.
    key = models.JSONField(default=dict)
    # For each paragraph, pairs of a language and its words.
    statement = models.JSONField(default=list)
    # As `issued/writing.py` writes it. Read only if the code has come to give another key.
    solution = models.TextField(blank=True)

    class Meta:
        abstract = True

    @property
    def label(self) -> str:
        return label_in(self.naming, self.number)

    @property
    def origin(self) -> Shown:
        return origin_in(self.naming)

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
