"""Finds the variants of a part that repeat numbers, and draws a draft's anew."""

from django.db import transaction

from calculators.engine.errors import JointsError
from calculators.engine.text import Text
from calculators.engine.text import message as _
from coursework.marking.problem import Problem
from coursework.models import Assignment, Part, Variant
from coursework.services.dealer import Dealer
from coursework.services.issuing import put_paper
from coursework.services.numbers_met import Flaws, Seat


def _seated(part: Part) -> list[tuple[Seat, Variant]]:
    variants = part.variants.select_related("student__user").defer("solution")
    in_order = variants.order_by("student__group", "student__number")
    return [] if part.is_quiz else [(Seat.of(variant.student), variant) for variant in in_order]


def _flaws(part: Part) -> list[Flaws]:
    seated = _seated(part)
    dealer = Dealer(part, [seat for seat, _variant in seated])
    for seat, variant in seated:
        dealer.note(seat, variant)
    return [dealer.flaws(seat, v) for seat, v in seated if not v.student.is_withdrawn]


def has_repeats(part: Part) -> bool:
    return any(flaws.is_repeat for flaws in _flaws(part))


def remarks_on(part: Part) -> list[Text]:
    """What its instructor should know about the numbers that have been dealt."""
    flaws, is_exam = _flaws(part), part.assignment.is_exam
    dealer = Dealer(part, ())
    blanks = part.blanks.defer("solution") if is_exam else ()
    counted = [
        (
            _("Students who have these numbers elsewhere in the course: {count}."),
            sum(each.met_before for each in flaws),
        ),
        (
            _("Students who share an exam variant with another group: {count}."),
            sum(each.in_another_groups_exam for each in flaws),
        ),
        (
            _("Exam variants that a homework gives too: {count}."),
            sum(is_exam and each.gives_away for each in flaws),
        ),
    ]
    remarks = [text.fill(count=count) for text, count in counted if count]
    if remarks and part.assignment.is_draft:
        remarks.append(_("Publishing draws them anew, if other numbers are left."))
    if count := sum(dealer.flaws(Seat(blank.place), blank).gives_away for blank in blanks):
        kept = _(
            "Blank variants that a homework gives too: {count}. They are kept, since they may "
            "have been printed."
        )
        remarks.append(kept.fill(count=count))
    return remarks


def redraw_repeats(part: Part) -> int:
    """Since a draft was drawn, others may have been published, or it has become an exam."""
    seated = _seated(part)
    dealer, doubtful = Dealer(part, [seat for seat, _variant in seated]), []
    for seat, variant in seated:
        if _stands(dealer, seat, variant):
            dealer.note(seat, variant)
        else:
            doubtful.append((seat, variant))
    new: dict[int, Variant] = {}
    for seat, variant in doubtful:
        try:
            number, paper = dealer.deal(seat)
        except JointsError:
            number, paper = variant.number, variant.paper
        is_due = part.same_numbers or dealer.row_due(seat) is not None
        is_better = is_due or dealer.flaws(seat, paper) < dealer.flaws(seat, variant)
        assert isinstance(paper, Problem)
        if paper.givens != variant.issued["givens"] and (is_better or _is_own_row(part, variant)):
            drawn = Variant(part=part, student=variant.student, number=number)
            drawn.naming = dealer.naming(seat, number, paper)
            new[variant.pk] = put_paper(drawn, paper)
        dealer.note(seat, paper if variant.pk in new else variant)
    return _replace(part, new) if new else 0


def _stands(dealer: Dealer, seat: Seat, variant: Variant) -> bool:
    part = dealer.part
    if part.same_numbers:
        due = dealer.same_again(seat) or dealer.row_due(seat)
    else:
        due = dealer.row_due(seat)
    if due:
        return bool(due[1].givens == variant.issued["givens"])
    flaws = dealer.flaws(seat, variant)
    if part.assignment.is_exam and not part.same_numbers:
        return not any(flaws) and not _is_own_row(part, variant)
    return not flaws.is_repeat


def _is_own_row(part: Part, variant: Variant) -> bool:
    """An exam leaves it for a homework from the same table."""
    if not (part.assignment.is_exam and part.exercise.rows):
        return False
    return variant.number == part.exercise.number_for(Seat.of(variant.student))


@transaction.atomic
def _replace(part: Part, new: dict[int, Variant]) -> int:
    is_draft = Assignment.objects.select_for_update().get(pk=part.assignment_id).is_draft
    old = Variant.objects.filter(pk__in=new)
    # Otherwise a second click, or an edit, has got there first.
    if not is_draft or old.count() != len(new):
        return 0
    old.delete()
    return len(Variant.objects.bulk_create(new.values()))
