from coursework.models.assignments import Assignment, Extension, OwnQuestion, Part
from coursework.models.briefs import BriefFile, WorkedExample
from coursework.models.people import Course, Group, SiteOptions, Student
from coursework.models.printing import BlankVariant, Pack, Project
from coursework.models.problems import OpenProblem, OwnProblem, ProblemPicture, ProblemRevision
from coursework.models.reports import HandIn, Reply, ReportDraft, Review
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
    "BriefFile",
    "Course",
    "Deal",
    "EarlierDeal",
    "Extension",
    "Group",
    "HandIn",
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
    "Reply",
    "ReportDraft",
    "Review",
    "SetAsideVariant",
    "SiteOptions",
    "Student",
    "Submission",
    "Variant",
    "WorkedExample",
]
