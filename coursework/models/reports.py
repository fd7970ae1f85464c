"""A student's report: what they are writing, each time they hand it in, and what is said of it."""

from django.conf import settings
from django.db import models
from django.utils import timezone

from coursework.models.assignments import Assignment
from coursework.models.people import Student
from coursework.models.work import Attachment


class ReportDraft(models.Model):
    """The words of a report as they now stand. Its numbers are those of the student's work."""

    assignment = models.ForeignKey(Assignment, models.PROTECT, related_name="report_drafts")
    student = models.ForeignKey(Student, models.PROTECT, related_name="report_drafts")
    # The conclusion and the answer to each question, as `Deal.draft` and its stamps.
    draft = models.JSONField(default=dict)
    draft_stamps = models.JSONField(default=dict)

    class Meta:
        constraints = [models.UniqueConstraint("assignment", "student", name="one_report_each")]

    def __str__(self) -> str:
        return f"report of {self.student}"


class HandIn(models.Model):
    """One round. It is never changed, and nor are its files."""

    class Basis(models.TextChoices):
        # It counts if its time is within the student's terms as they now stand.
        TERMS = "terms", "terms"
        # It answers a return, and counts whenever it comes.
        REWORK = "rework", "rework"
        # Sent with the solution in sight, once accepted, or while withdrawn or archived.
        SPARE = "spare", "spare"
        # Photos that were never handed in, and that an instructor reviewed all the same.
        COLLECTED = "collected", "collected"

    assignment = models.ForeignKey(Assignment, models.PROTECT, related_name="hand_ins")
    student = models.ForeignKey(Student, models.PROTECT, related_name="hand_ins")
    created_at = models.DateTimeField(default=timezone.now)
    basis = models.CharField(max_length=16, choices=Basis, default=Basis.TERMS)
    language = models.CharField(max_length=8)
    # All that the report then said, as `services/report_content.py` writes it.
    content = models.JSONField()
    attachments = models.ManyToManyField(Attachment, related_name="hand_ins")

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"hand-in of {self.student}"


class Review(models.Model):
    """Never changed. The latest of a hand-in stands."""

    class Outcome(models.TextChoices):
        RETURNED = "returned", "returned"
        ACCEPTED = "accepted", "accepted"

    hand_in = models.ForeignKey(HandIn, models.PROTECT, related_name="reviews")
    outcome = models.CharField(max_length=16, choices=Outcome)
    remarks = models.TextField(blank=True)
    # Per cent.
    score = models.DecimalField(max_digits=5, decimal_places=2, null=True)
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.hand_in}, {self.outcome}"


class Reply(models.Model):
    """A student's reply to a remark or question on a mark, or an instructor's answer. It stays."""

    assignment = models.ForeignKey(Assignment, models.PROTECT, related_name="replies")
    student = models.ForeignKey(Student, models.PROTECT, related_name="replies")
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    # Empty where an instructor found that no answer was needed.
    text = models.TextField(blank=True)
    # The id of the last reply that the instructor had in sight. None for the student's own.
    answers_through = models.PositiveBigIntegerField(null=True)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"reply of {self.author}"

    @property
    def is_answer(self) -> bool:
        return self.answers_through is not None
