from datetime import timedelta
from decimal import Decimal
from fractions import Fraction
from functools import cached_property

from django.conf import settings
from django.db import models
from django.utils import timezone

from coursework.marking.marks import Mark, Rules
from coursework.marking.problem import Problem
from coursework.tasks.catalogue import all_exercises
from coursework.tasks.exercise import Exercise


class Course(models.Model):
    title = models.CharField(max_length=200)
    time_zone = models.CharField(max_length=64)
    instructors = models.ManyToManyField(settings.AUTH_USER_MODEL, related_name="courses")

    class Meta:
        ordering = ["title", "pk"]

    def __str__(self) -> str:
        return self.title


class Group(models.Model):
    course = models.ForeignKey(Course, models.PROTECT, related_name="groups")
    name = models.CharField(max_length=60)

    class Meta:
        ordering = ["name"]
        constraints = [models.UniqueConstraint("course", "name", name="one_group_per_name")]

    def __str__(self) -> str:
        return self.name


class Student(models.Model):
    """A line of a group's register."""

    group = models.ForeignKey(Group, models.PROTECT, related_name="students")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="enrolments")
    number = models.PositiveSmallIntegerField()

    class Meta:
        ordering = ["number"]
        constraints = [
            models.UniqueConstraint("group", "number", name="one_student_per_number"),
            models.UniqueConstraint("group", "user", name="one_line_per_student"),
        ]

    def __str__(self) -> str:
        return str(self.user)


class Assignment(models.Model):
    group = models.ForeignKey(Group, models.PROTECT, related_name="assignments")
    task = models.SlugField()
    issued_at = models.DateTimeField(default=timezone.now)
    deadline = models.DateTimeField()
    released_at = models.DateTimeField(null=True)
    tolerance_percent = models.DecimalField(max_digits=4, decimal_places=2, default=Decimal(2))
    carried_percent = models.PositiveSmallIntegerField(default=100)

    class Meta:
        ordering = ["-deadline", "-pk"]
        constraints = [
            models.CheckConstraint(
                condition=models.Q(carried_percent__lte=100, tolerance_percent__gte=0),
                name="sound_marking_rules",
            )
        ]

    def __str__(self) -> str:
        return f"{self.task} for {self.group}"

    @property
    def exercise(self) -> Exercise:
        return all_exercises()[self.task]

    @property
    def rules(self) -> Rules:
        return Rules(float(self.tolerance_percent) / 100, Fraction(self.carried_percent, 100))

    @property
    def is_released(self) -> bool:
        return self.released_at is not None

    @property
    def is_open(self) -> bool:
        # A deadline of 23:59 includes that whole minute.
        return not self.is_released and timezone.now() < self.deadline + timedelta(minutes=1)


class Variant(models.Model):
    """What one student was given. `issued` and `key` never change afterwards."""

    assignment = models.ForeignKey(Assignment, models.PROTECT, related_name="variants")
    student = models.ForeignKey(Student, models.PROTECT, related_name="variants")
    number = models.PositiveSmallIntegerField()
    issued = models.JSONField()
    # At the default coefficients. Each submission keeps the key for its own.
    key = models.JSONField()
    # What stands in the student's form now, as typed.
    draft = models.JSONField(default=dict)

    class Meta:
        constraints = [
            models.UniqueConstraint("assignment", "student", name="one_variant_per_student")
        ]

    def __str__(self) -> str:
        return f"{self.student}, variant {self.number}"

    @cached_property
    def problem(self) -> Problem:
        return Problem.from_json(self.issued)

    @property
    def attempts(self) -> list["Submission"]:
        return [submission for submission in self.submissions.all() if submission.attempt]

    @property
    def has_late_work(self) -> bool:
        return any(sent.status == Submission.Status.LATE for sent in self.submissions.all())

    @property
    def best(self) -> "Submission | None":
        """The attempt that counts: the highest score, and of equal ones the latest."""
        return max(self.attempts, key=lambda s: (s.score, s.attempt), default=None)


class Submission(models.Model):
    """Everything that a student sends is kept, whether it counts or not."""

    class Status(models.TextChoices):
        MARKED = "marked", "marked"
        UNREADABLE = "unreadable", "unreadable"
        LATE = "late", "late"

    variant = models.ForeignKey(Variant, models.PROTECT, related_name="submissions")
    created_at = models.DateTimeField(default=timezone.now)
    typed = models.JSONField()
    language = models.CharField(max_length=8)
    status = models.CharField(max_length=16, choices=Status)
    attempt = models.PositiveIntegerField(null=True)
    choices = models.JSONField()
    stored_marks = models.JSONField()
    # Per cent.
    score = models.DecimalField(max_digits=5, decimal_places=2)

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint("variant", "attempt", name="one_submission_per_attempt"),
            models.CheckConstraint(
                condition=models.Q(status="marked", attempt__isnull=False)
                | ~models.Q(status="marked") & models.Q(attempt__isnull=True),
                name="only_marked_work_is_an_attempt",
            ),
            models.CheckConstraint(condition=models.Q(score__range=(0, 100)), name="score_range"),
        ]

    def __str__(self) -> str:
        return f"{self.variant}, {self.status}"

    @cached_property
    def marks(self) -> dict[str, Mark]:
        return {name: Mark.from_json(stored) for name, stored in self.stored_marks.items()}


class PracticeRound(models.Model):
    """A practice variant that a signed-in user has solved or has asked for help with."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="practice")
    task = models.SlugField()
    seed = models.PositiveIntegerField()
    # True if it was solved before any hint or the solution was asked for.
    unaided = models.BooleanField()
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [models.UniqueConstraint("user", "task", "seed", name="one_round_per_seed")]

    def __str__(self) -> str:
        return f"{self.user}, {self.task} {self.seed}"
