"""Setting a student's defence, and marking it."""

from collections.abc import Mapping
from dataclasses import replace
from random import Random

from django.utils import timezone

from calculators.engine.errors import JointsError
from calculators.engine.text import Text
from calculators.engine.text import message as _
from coursework.marking.examiner import mark
from coursework.marking.marks import Required, Verdict
from coursework.marking.problem import Problem
from coursework.models import Defence, Variant
from coursework.services.issuing import put_paper, stored_statement
from coursework.services.redealing import drawn_afresh
from coursework.tasks.defence import defence_statement, steps_to_defend


def set_defence(*, variant: Variant) -> Defence:
    """On numbers that the student has not had."""
    part, earlier = variant.part, list(variant.defences.all())
    dealt = drawn_afresh(variant, [*variant.deals, *earlier])
    if not dealt or not isinstance(dealt[1], Problem):
        raise JointsError(_("“{task}” has no other numbers to give.", task=part.title))
    problem = dealt[1].with_usual_choices()
    had = {name for defence in earlier for name in defence.issued["asked"]}
    problem = replace(problem, asked=steps_to_defend(problem, Random(), had), left_out=None)
    defence = put_paper(Defence(variant=variant, part=part, number=dealt[0]), problem)
    defence.statement = stored_statement(defence_statement(part.exercise, problem))
    defence.save()
    return defence


def answer_defence(
    *, defence: Defence, typed: Mapping[str, str], language: str
) -> Mapping[str, Text]:
    """What must be put right first. The first answers that can be read are the ones that stand."""
    rules = replace(defence.part.rules, required=Required.EITHER, is_strict=True)
    marking = mark(defence.problem, typed, rules, language)
    if all(given.verdict is Verdict.BLANK for given in marking.marks.values()):
        return {defence.problem.asked[0]: _("Answer at least one step first.")}
    if not marking.obstacles:
        Defence.objects.filter(pk=defence.pk, answered_at=None).update(
            answered_at=timezone.now(),
            typed=dict(typed),
            language=language,
            stored_marks={name: given.to_json() for name, given in marking.marks.items()},
        )
    return marking.obstacles
