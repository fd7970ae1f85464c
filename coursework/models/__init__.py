from coursework.models.assignments import Assignment, Extension, Part
from coursework.models.people import Course, Group, SiteOptions, Student
from coursework.models.work import Attachment, MarkChange, PracticeRound, Submission, Variant

__all__ = [
    "Assignment",
    "Attachment",
    "Course",
    "Extension",
    "Group",
    "MarkChange",
    "Part",
    "PracticeRound",
    "SiteOptions",
    "Student",
    "Submission",
    "Variant",
]
