"""What is set, and on what terms."""

from dataclasses import replace
from datetime import datetime, timedelta
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Any

from django.db import models
from django.utils import timezone

from calculators.engine.inputs import SOLVE_FOR, Values
from calculators.engine.text import Shown, joined
from calculators.engine.text import message as _
from calculators.figures.drawing import Drawing, Picture
from calculators.figures.placing import drawing_of
from coursework.exchange import own_brief
from coursework.marking.marks import Required, Rules
from coursework.marking.papers import Paper
from coursework.marking.problem import Problem
from coursework.marking.scales import to_hundredths
from coursework.models import resolver
from coursework.models.people import Course, Group, Student
from coursework.models.problems import ProblemPicture, ProblemRevision
from coursework.tasks import course_project
from coursework.tasks.brief import Brief
from coursework.tasks.editing import edited, with_tables
from coursework.tasks.exercise import Exercise, Page
from coursework.tasks.question_bank import QUESTIONS

# A deadline of 23:59 includes that whole minute.
LAST_MINUTE = timedelta(minutes=1)
# What the site offers for a new assignment.
USUAL_ATTEMPTS = 3


class Assignment(models.Model):
    course = models.ForeignKey(Course, models.PROTECT, related_name="assignments")
    groups = models.ManyToManyField(Group, related_name="assignments")
    # Empty for one that goes by the titles of its tasks, in the reader's language.
    title = models.CharField(max_length=200, blank=True)
    # None for a draft.
    published_at = models.DateTimeField(null=True)
    # Where its brief differs from the task's, as `own_brief.over` reads it. Publishing sets it, so
    # a published assignment with None is older than briefs.
    own_brief = models.JSONField(null=True)
    # For the theory.
    pictures: "models.ManyToManyField[ProblemPicture, Any]" = models.ManyToManyField(
        ProblemPicture, related_name="assignments"
    )
    opens_at = models.DateTimeField(null=True)
    deadline = models.DateTimeField()
    late_until = models.DateTimeField(null=True)
    late_penalty = models.PositiveSmallIntegerField(default=20)
    # For each task; None for no limit.
    attempts = models.PositiveSmallIntegerField(null=True)
    last_counts = models.BooleanField(default=False)
    carried_percent = models.PositiveSmallIntegerField(default=100)
    # The report's share of the mark.
    report_percent = models.PositiveSmallIntegerField(default=0)
    # Each attempt that falls short is followed by other numbers.
    deals_afresh = models.BooleanField(default=False)
    # A `Required`. It stays as it is once anything has been handed in.
    required = models.CharField(max_length=16, default=Required.EITHER.value)
    # False for one that was published before marks had to be earned. See `Rules.is_strict`.
    is_strict = models.BooleanField(default=True)
    is_exam = models.BooleanField(default=False)
    releases_on_closing = models.BooleanField(default=False)
    released_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["deadline", "pk"]
        constraints = [
            models.CheckConstraint(
                condition=models.Q(carried_percent__lte=100, late_penalty__lte=100),
                name="shares_are_per_cent",
            )
        ]

    def __str__(self) -> str:
        return str(self.heading)

    @property
    def heading(self) -> Shown:
        parts = self.parts.all()
        named = [part for part in parts if not part.is_quiz] or list(parts)[:1]
        return self.title or joined("; ", *(part.title for part in named))

    @property
    def usual_brief(self) -> Brief:
        """That of its first task which has one."""
        briefs = (part.original.brief for part in self.parts.all() if not part.is_quiz)
        return next((brief for brief in briefs if brief != Brief()), Brief())

    @property
    def is_older_than_briefs(self) -> bool:
        return self.own_brief is None and not self.is_draft

    @property
    def whole_brief(self) -> Brief:
        usual = self.usual_brief
        usual = usual.without_demands() if self.is_older_than_briefs else usual
        return own_brief.over(usual, self.own_brief or {}, self.read_pictures)

    @property
    def brief(self) -> Brief:
        """As students may see it."""
        brief = self.whole_brief
        if any(part.hides_formulas for part in self.parts.all()):
            return brief.without_formulas()
        return replace(brief, has_example=False) if self.is_exam else brief

    def read_pictures(self) -> dict[str, Picture]:
        return {row.name: picture for row in self.pictures.all() if (picture := row.read())}

    @property
    def is_project(self) -> bool:
        """A course project is the only task of its assignment."""
        return any(part.is_project for part in self.parts.all())

    @property
    def is_draft(self) -> bool:
        return self.published_at is None

    @property
    def has_costly_attempts(self) -> bool:
        return bool(self.attempts) or self.deals_afresh

    @property
    def is_upcoming(self) -> bool:
        return self.opens_at is not None and timezone.now() < self.opens_at

    @property
    def is_past(self) -> bool:
        return timezone.now() >= self._ends_at

    @property
    def _ends_at(self) -> datetime:
        return max(self.deadline, self.late_until or self.deadline) + LAST_MINUTE

    @property
    def is_released(self) -> bool:
        return self.is_released_at(timezone.now())

    def is_released_at(self, moment: datetime) -> bool:
        by_hand = self.released_at is not None and moment >= self.released_at
        return by_hand or (self.releases_on_closing and moment >= self._ends_at)

    @property
    def is_open(self) -> bool:
        """To those without an extension."""
        return not (
            self.is_draft
            or self.is_upcoming
            or self.is_past
            or self.is_released
            or self.course.is_archived
        )


class Part(models.Model):
    """One task of an assignment. What is empty is as the task has it."""

    class Formulas(models.TextChoices):
        SHOWN = "shown", "shown"
        HIDDEN = "hidden", "hidden"

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="parts")
    task = models.SlugField()
    # A latecomer's variant follows the same method as the others'. None until it is saved.
    method_revision = models.PositiveSmallIntegerField(null=True)
    # For a lecturer's own problem: the text that it was set with.
    revision = models.ForeignKey(ProblemRevision, models.PROTECT, null=True, related_name="parts")
    # What reads each table of variants, as a `Reading`, and the columns that are read otherwise.
    # With no `digits`, all is as the tables' own headings say.
    digits = models.JSONField(default=list)
    column_digits = models.JSONField(default=dict)
    rekeyed_at = models.DateTimeField(null=True)
    weight = models.PositiveSmallIntegerField(default=1)
    # By step, where they differ from the problem's own.
    step_weights = models.JSONField(default=dict)
    tolerance_percent = models.DecimalField(max_digits=4, decimal_places=2, default=Decimal(2))
    statement = models.TextField(blank=True)
    formulas = models.CharField(max_length=8, choices=Formulas, blank=True)
    # Those of the coefficients that a table gives.
    hides_ranges = models.BooleanField(default=False)
    ranges = models.JSONField(default=dict)
    asked = models.JSONField(default=list)
    # The course's, as they were while it was a draft.
    conventions = models.JSONField(default=dict)
    # The department's own variants: {"number": …, "givens": {…}} for each.
    table = models.JSONField(default=list)
    # The tables that those were made from, as `VariantTable.to_json` writes them.
    printed_tables = models.JSONField(default=list)
    # Of the schemes in them, each under its scheme's name.
    scheme_pictures = models.ManyToManyField(ProblemPicture, related_name="parts")
    # Students get the numbers that they had before, which are otherwise avoided.
    same_numbers = models.BooleanField(default=False)
    # For a quiz: whole copies of its questions, and how many each student gets; 0 for all.
    questions = models.JSONField(default=list)
    question_count = models.PositiveSmallIntegerField(default=0)

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.CheckConstraint(
                condition=models.Q(weight__gte=1, tolerance_percent__gte=0), name="sound_part"
            )
        ]

    def __str__(self) -> str:
        return self.task

    def save(self, *args: Any, **options: Any) -> None:
        if self.method_revision is None and not self.is_quiz:
            self.method_revision = self.original.calculator.revision
        super().save(*args, **options)

    @property
    def is_quiz(self) -> bool:
        """Whether it has no calculator. A course project is dealt as a quiz of no questions."""
        return self.task == QUESTIONS or self.is_project

    @property
    def is_project(self) -> bool:
        return self.task == course_project.PROJECT

    @property
    def title(self) -> Shown:
        if self.is_project:
            return course_project.TITLE
        return _("Concept questions") if self.is_quiz else self.original.task.title

    @property
    def original(self) -> Exercise:
        """Without the instructor's changes."""
        return resolver.exercise_of(self)

    @cached_property
    def exercise(self) -> Exercise:
        edits = self.statement, self.ranges, self.asked, self.table, self.conventions
        exercise = edited(self.original, *edits)
        if self.revision_id:
            return exercise
        exercise = with_tables(exercise, self.printed_tables, self.digits, self.column_digits)
        return replace(exercise, picture_of=self._scheme_picture) if exercise.tables else exercise

    def _scheme_picture(self, scheme: str) -> Drawing | None:
        row = self.scheme_pictures.filter(name=scheme).last() if self.pk else None
        picture = row and row.read()
        return drawing_of(picture, _("Scheme {name}", name=scheme)) if picture else None

    @property
    def known_givens(self) -> list[str]:
        """Those that its statement may name."""
        in_the_table = self.table[0]["givens"] if self.table else ()
        own = [name for name, stored in self.ranges.items() if stored and name != SOLVE_FOR]
        return list(dict.fromkeys([*self.original.slots, *in_the_table, *own]))

    def own_among(self, conventions: Values) -> Values:
        """Those that its calculator has."""
        inputs = {} if self.is_quiz else self.original.calculator.inputs
        return {n: x for n, x in conventions.items() if n in inputs and inputs[n].is_convention}

    def exercise_for(self, problem: Problem) -> Exercise:
        """`exercise`, unless that variant could not be moved to a corrected text with the rest."""
        return resolver.exercise_behind(self, problem)

    def shows_formulas(self, problem: Problem) -> bool:
        if self.formulas:
            return not self.hides_formulas
        return self.exercise_for(problem).task.shows_formulas

    @property
    def hides_formulas(self) -> bool:
        """For a test, as against a task that merely does not print them."""
        return self.formulas == self.Formulas.HIDDEN

    def page(self, problem: Problem) -> Page:
        page = self.exercise_for(problem).page(problem)
        return page.without_theory() if self.hides_formulas else page

    @property
    def rules(self) -> Rules:
        assignment = self.assignment
        tables = self.original.task.tables if self.hides_ranges else ()
        return Rules(
            float(self.tolerance_percent) / 100,
            Fraction(assignment.carried_percent, 100),
            is_strict=assignment.is_strict,
            required=Required(assignment.required),
            weights=tuple(sorted(self.step_weights.items())),
            tables_to_read=tuple(table.title for table in tables),
        )

    def weights_in(self, paper: Paper) -> dict[str, float]:
        own = paper.calculator.weights if isinstance(paper, Problem) else {}
        weights = self.rules.weights_over(own)
        return {name: weights.get(name, 1) for name in paper.asked}

    def worth_in(self, paper: Paper) -> dict[str, Decimal]:
        """The per cent of the task that each step carries; nothing, if they all carry the same."""
        weights = {name: Fraction(str(x)) for name, x in self.weights_in(paper).items()}
        if len(set(weights.values())) < 2:
            return {}
        whole = sum(weights.values())
        return {name: to_hundredths(100 * weight / whole) for name, weight in weights.items()}


class OwnQuestion(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="questions")
    # As `Question.from_json` reads it.
    content = models.JSONField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return str(self.content["name"])


class Extension(models.Model):
    """One student's own terms."""

    class Excuse(models.TextChoices):
        INSTRUCTOR = "instructor", "instructor"
        JOINED_LATE = "joined_late", "joined late"
        MOVED = "moved", "moved"

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="extensions")
    student = models.ForeignKey(Student, models.CASCADE, related_name="extensions")
    deadline = models.DateTimeField(null=True)
    extra_attempts = models.PositiveSmallIntegerField(default=0)
    # With one, the assignment is left out of their total.
    excuse = models.CharField(max_length=16, choices=Excuse, blank=True)
    reason = models.TextField(blank=True)

    class Meta:
        constraints = [models.UniqueConstraint("assignment", "student", name="one_extension_each")]

    def __str__(self) -> str:
        return f"extension for {self.student}"

    @property
    def is_running(self) -> bool:
        return self.runs_at(timezone.now())

    def runs_at(self, moment: datetime) -> bool:
        return self.deadline is not None and moment < self.deadline + LAST_MINUTE
