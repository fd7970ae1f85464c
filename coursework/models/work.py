"""What students are given, what they send, and what becomes of their marks."""

import secrets
from collections.abc import Mapping
from functools import cached_property

from django.conf import settings
from django.db import models
from django.utils import timezone

from calculators.engine.typed import respelled
from coursework.marking.marks import Mark
from coursework.models.assignments import Assignment, Part
from coursework.models.issued import Issued
from coursework.models.people import Student


class Deal(Issued):
    """A paper that a student was dealt, and what they have typed for it."""

    student: "models.ForeignKey[Student, Student]"
    # How many papers they had before it in this task.
    turn = models.PositiveIntegerField(default=0)
    # What stands in the student's form now, as typed.
    draft = models.JSONField(default=dict)
    # For each of its fields: when it was typed, in seconds, and in what language.
    draft_stamps = models.JSONField(default=dict)

    class Meta:
        abstract = True

    def draft_in(self, language: str) -> dict[str, str]:
        """Each answer, spelled so that a reader of this language gets the numbers meant."""
        typed_in = {name: stamp[1] for name, stamp in self.draft_stamps.items()}
        return {
            name: respelled(self.draft.get(name, ""), typed_in.get(name, language), language)
            for name in self.paper.answer_names
        }

    def kept_solutions(self) -> list[str]:
        theirs = Submission.objects.filter(
            variant__part=self.part, variant__student=self.student, turn=self.turn
        )
        return [self.solution, *theirs.exclude(solution="").values_list("solution", flat=True)]


class Variant(Deal):
    """One student's version of one task. Its own paper is the latest that they were dealt."""

    part = models.ForeignKey(Part, models.PROTECT, related_name="variants")
    student = models.ForeignKey(Student, models.PROTECT, related_name="variants")
    comment = models.TextField(blank=True)

    # A manual mark, in per cent before any penalty. It stands until it is lifted.
    manual_score = models.DecimalField(max_digits=5, decimal_places=2, null=True)
    # As `Submission.exact_score`.
    exact_manual_score = models.CharField(max_length=40, blank=True)
    # What it was given for (nothing, for work on paper), and the per cent set for some steps.
    manual_for = models.ForeignKey("Submission", models.SET_NULL, null=True, related_name="+")
    manual_steps = models.JSONField(default=dict)
    # The id of the last submission that the instructor had in sight.
    reviewed_through = models.PositiveBigIntegerField(default=0)

    class Meta:
        constraints = [models.UniqueConstraint("part", "student", name="one_variant_per_student")]

    def __str__(self) -> str:
        return f"{self.student}, variant {self.number}"

    @property
    def deals(self) -> list[Deal]:
        """By their turns."""
        return [*self._earlier_deals[: self.turn], self] if self.turn else [self]

    @cached_property
    def _earlier_deals(self) -> list["EarlierDeal"]:
        earlier = list(self.earlier_deals.all())
        for deal in earlier:
            deal.part, deal.student = self.part, self.student
        return earlier

    def deal_at(self, turn: int) -> Deal:
        return self if turn == self.turn else self.deals[turn]

    def deal_of(self, sent: "Submission | None") -> Deal:
        """The one that it answered. Work on paper, which has no submission, answers the first."""
        return self.deal_at(sent.turn if sent else 0)


class EarlierDeal(Deal):
    """What a variant held until its student went on to fresh numbers."""

    variant = models.ForeignKey(Variant, models.CASCADE, related_name="earlier_deals")
    part = models.ForeignKey(Part, models.CASCADE, related_name="earlier_deals")
    student = models.ForeignKey(Student, models.CASCADE, related_name="+")

    class Meta:
        ordering = ["turn"]
        constraints = [models.UniqueConstraint("variant", "turn", name="one_deal_per_turn")]

    def __str__(self) -> str:
        return f"{self.student}, variant {self.number}"


class SetAsideVariant(Issued):
    """Published and untouched when its student left the assignment. They get it back on return."""

    part = models.ForeignKey(Part, models.CASCADE, related_name="set_aside")
    student = models.ForeignKey(Student, models.CASCADE, related_name="+")

    def __str__(self) -> str:
        return f"{self.student}, variant {self.number}"


class Submission(models.Model):
    """Everything that a student sends is kept, whether it counts or not."""

    class Status(models.TextChoices):
        # An attempt, if its time is within the student's terms as they now stand.
        MARKED = "marked", "marked"
        UNREADABLE = "unreadable", "unreadable"
        # Sent with no attempt left, or with the solution in sight. No new terms make it count.
        SPARE = "spare", "spare"
        # Sent for numbers that an attempt had used up. Nor does this ever count by itself.
        STALE = "stale", "stale"

    variant = models.ForeignKey(Variant, models.PROTECT, related_name="submissions")
    # That of the deal which it answers.
    turn = models.PositiveIntegerField(default=0)
    created_at = models.DateTimeField(default=timezone.now)
    typed = models.JSONField()
    language = models.CharField(max_length=8)
    status = models.CharField(max_length=16, choices=Status)
    choices = models.JSONField()
    stored_marks = models.JSONField()
    # Per cent, before any penalty.
    score = models.DecimalField(max_digits=5, decimal_places=2)
    # The same as a fraction, such as 200/3, so that a mark is rounded once. Empty in older work.
    exact_score = models.CharField(max_length=40, blank=True)
    has_free_text = models.BooleanField(default=False)
    # It came while the variant's key was outdated. It has no mark until the re-key.
    is_held = models.BooleanField(default=False)
    # For the student's own coefficients, in the first submission that has them.
    solution = models.TextField(blank=True)

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.CheckConstraint(condition=models.Q(score__range=(0, 100)), name="score_range")
        ]

    def __str__(self) -> str:
        return f"{self.variant}, {self.status}"

    def typed_in(self, language: str) -> dict[str, str]:
        return {name: respelled(text, self.language, language) for name, text in self.typed.items()}

    def says(self, typed: Mapping[str, str], language: str) -> bool:
        """Whether these are its answers, in whatever language each was spelled."""
        own = self.typed_in("en")
        return all(respelled(x, language, "en") == own.get(name, "") for name, x in typed.items())

    @property
    def marks(self) -> dict[str, Mark]:
        return {name: Mark.from_json(stored) for name, stored in self.stored_marks.items()}


def _unguessable_path(_attachment: "Attachment", _name: str) -> str:
    return f"attachments/{secrets.token_hex(16)}"


class Attachment(models.Model):
    """A photo or a PDF of handwritten work."""

    variant = models.ForeignKey(Variant, models.PROTECT, related_name="attachments")
    file = models.FileField(upload_to=_unguessable_path)
    # Empty for a PDF, and until an older photo is first shown.
    thumbnail = models.FileField(upload_to=_unguessable_path, blank=True)
    # SHA-256 of what was sent, by which the same file is known again. Empty for an older one.
    digest = models.CharField(max_length=64, blank=True)
    name = models.CharField(max_length=255)
    # Found from the content, never taken from the browser.
    content_type = models.CharField(max_length=40)
    # Removed after it was handed in: it stays in those rounds, and goes into no other.
    is_left_out = models.BooleanField(default=False)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.name

    @property
    def is_image(self) -> bool:
        return self.content_type.startswith("image/")


class MarkChange(models.Model):
    """A line of the log. With a step it is that step's mark, else the whole assignment's."""

    class Cause(models.TextChoices):
        ATTEMPT = "attempt", "attempt"
        MANUAL = "manual", "manual"
        LIFTED = "lifted", "lifted"
        REGRADE = "regrade", "regrade"
        REKEY = "rekey", "rekey"
        EXTENSION = "extension", "extension"
        HAND_IN = "hand_in", "hand-in"
        RETURNED = "returned", "returned"
        ACCEPTED = "accepted", "accepted"
        # Releasing solutions, withdrawing a student, bringing a course back from the archive.
        STANDING = "standing", "standing"
        # These two have no author: the deadline passed; an earlier release kept no line.
        CLOSED = "closed", "closed"
        EARLIER = "earlier", "earlier"

    assignment = models.ForeignKey(Assignment, models.PROTECT, related_name="mark_changes")
    student = models.ForeignKey(Student, models.PROTECT, related_name="mark_changes")
    variant = models.ForeignKey(Variant, models.PROTECT, null=True, related_name="+")
    step = models.CharField(max_length=100, blank=True)
    old = models.DecimalField(max_digits=5, decimal_places=2, null=True)
    new = models.DecimalField(max_digits=5, decimal_places=2, null=True)
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+"
    )
    cause = models.CharField(max_length=16, choices=Cause)
    # A name, its old value and its new one, for each setting that was changed.
    detail = models.JSONField(default=list)
    reason = models.TextField(blank=True)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.student}: {self.old} to {self.new}"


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
