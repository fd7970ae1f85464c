"""Courses, and who is in them."""

from django.conf import settings
from django.db import models

from coursework.marking.scales import SCALES, Scale


class SiteOptions(models.Model):
    """What the administrator sets for everyone. There is at most one row."""

    members_only = models.BooleanField(default=False)

    def __str__(self) -> str:
        return "site options"


class Course(models.Model):
    title = models.CharField(max_length=200)
    institution = models.CharField(max_length=300, blank=True)
    speciality = models.CharField(max_length=200, blank=True)
    department = models.CharField(max_length=200, blank=True)
    city = models.CharField(max_length=60, blank=True)
    time_zone = models.CharField(max_length=64)
    # Of what leaves the site: slips and exports.
    language = models.CharField(max_length=8, default="en")
    instructors = models.ManyToManyField(settings.AUTH_USER_MODEL, related_name="courses")
    # Empty while nobody may join by themselves.
    join_code = models.CharField(max_length=16, blank=True)
    is_archived = models.BooleanField(default=False)
    # The gradebook stays as it was then.
    archived_at = models.DateTimeField(null=True)
    scale_name = models.CharField(max_length=16, default="five")
    # Pairs of the least per cent and its grade, for the scale "own".
    own_thresholds = models.JSONField(default=list)
    # By the name of the input. Those that it lacks are as each task has them.
    conventions = models.JSONField(default=dict)

    class Meta:
        ordering = ["title", "pk"]
        constraints = [
            models.UniqueConstraint(
                "join_code", condition=~models.Q(join_code=""), name="one_course_per_code"
            )
        ]

    def __str__(self) -> str:
        return self.title

    @property
    def scale(self) -> Scale:
        return SCALES.get(self.scale_name) or Scale(self.own_thresholds)

    @property
    def printed_code(self) -> str:
        return f"{self.join_code[:5]}-{self.join_code[5:]}"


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
    # Only where the roster gave one apart from the number.
    variant_number = models.PositiveSmallIntegerField(null=True)
    # The number of their record book, as it is written there.
    cipher = models.CharField(max_length=30, blank=True)
    # By the id of each group that they have left, for when they come back.
    former_numbers = models.JSONField(default=dict)
    is_withdrawn = models.BooleanField(default=False)
    # The group and name in the roster, by which it finds them again after a move or a new name.
    listed_as = models.TextField(blank=True)

    class Meta:
        ordering = ["number"]
        constraints = [
            models.UniqueConstraint("group", "number", name="one_student_per_number"),
            models.UniqueConstraint("group", "user", name="one_line_per_student"),
        ]

    def __str__(self) -> str:
        return str(self.user)
