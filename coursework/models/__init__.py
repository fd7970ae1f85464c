from coursework.models.assignments import Assignment, Extension, OwnQuestion, Part
from coursework.models.people import Course, Group, SiteOptions, Student
from coursework.models.printing import BlankVariant, Pack, Project
from coursework.models.problems import OpenProblem, OwnProblem, ProblemPicture, ProblemRevision
from coursework.models.work import (
    Attachment,
    Deal,
    EarlierDeal,
    MarkChange,
    PracticeRound,
    SetAsideVariant,
    Submission,
    Variant,
)

__all__ = [
    "Assignment",
    "Attachment",
    "BlankVariant",
    "Course",
    "Deal",
    "EarlierDeal",
    "Extension",
    "Group",
    "MarkChange",
    "OpenProblem",
    "OwnProblem",
    "OwnQuestion",
    "Pack",
    "Part",
    "PracticeRound",
    "ProblemPicture",
    "ProblemRevision",
    "Project",
    "SetAsideVariant",
    "SiteOptions",
    "Student",
    "Submission",
    "Variant",
]
