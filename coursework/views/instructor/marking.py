"""One student's answers beside the key, and their marks changed by hand."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db import transaction
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from coursework import access
from coursework.grading.records import TaskRecord
from coursework.models import Submission, Variant
from coursework.services import marks
from coursework.services.locking import lock
from coursework.showing.review import answer_rows, history, log_entries
from coursework.views.forms.grading import ReviewForm


@never_cache
@login_required
def answers(request: HttpRequest, pk: int) -> HttpResponse:
    if request.method != "POST":
        return _answers(request, pk)
    access.taught_work(request, pk)
    # A colleague may be saving the same student.
    with transaction.atomic():
        lock(Variant.objects.filter(student__variants=pk))
        return _answers(request, pk)


def _answers(request: HttpRequest, pk: int) -> HttpResponse:
    record, task = access.taught_work(request, pk)
    if task.part.is_project:
        return redirect("review-report", pk)
    variant, sent = task.variant, _in_view(request, task)
    form = ReviewForm(request.POST or None, task=task, sent=sent)
    previous, following = _neighbours(variant)
    if form.is_valid() and not record.assignment.is_draft:
        author, reason = access.user_of(request), form.cleaned_data["reason"]
        # Clearing the last step that was set by hand hands the work back to the marker.
        is_cleared = form.changes_the_mark and not form.steps and sent == task.counted
        if "lift" in request.POST or is_cleared:
            marks.lift_manual_mark(variant=variant, author=author, reason=reason)
        elif form.changes_the_mark:
            marks.mark_by_hand(
                variant=variant, sent=sent, steps=form.steps, author=author, reason=reason
            )
        marks.review(
            variant=variant,
            comment=form.cleaned_data["comment"],
            through=form.cleaned_data["through"],
        )
        messages.success(request, _("Saved for %(student)s.") % {"student": record.student})
        if "next" in request.POST:
            return (
                redirect("answers", following)
                if following
                else redirect("assignment", record.assignment.pk)
            )
        return redirect("answers", pk)
    deal = variant.deal_of(sent)
    context = {
        "record": record,
        "work": task,
        "variant": variant,
        "deal": deal,
        "assignment": record.assignment,
        "statement": not task.part.is_quiz and task.part.page(deal.problem).statement,
        "sent": sent,
        "rows": [
            (row, None if row.is_coefficient else form[f"credit-{row.name}"])
            for row in answer_rows(variant, sent)
        ],
        "history": history(task),
        "log": log_entries(record.assignment.mark_changes.filter(student=record.student)),
        "form": form,
        "previous": previous,
        "following": following,
    }
    return render(request, "instructor/answers.html", context)


def _in_view(request: HttpRequest, task: TaskRecord) -> Submission | None:
    """A form names what it showed, since the student may have sent more in the meantime."""
    wanted = request.POST.get("sent", request.GET.get("sent"))
    if wanted is None:
        return task.counted or (None if task.is_manual else next(reversed(task.submissions), None))
    return next((sent for sent in task.submissions if str(sent.pk) == wanted), None)


def _neighbours(variant: Variant) -> tuple[int | None, int | None]:
    active = variant.part.variants.filter(Q(student__is_withdrawn=False) | Q(pk=variant.pk))
    order = [
        None,
        *active.order_by("student__group__name", "student__number").values_list("pk", flat=True),
        None,
    ]
    place = order.index(variant.pk)
    return order[place - 1], order[place + 1]
