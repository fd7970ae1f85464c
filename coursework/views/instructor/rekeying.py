"""What a changed method would do to an assignment's keys and marks, and the choice to take it."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from coursework import access
from coursework.models import Assignment, ProblemRevision
from coursework.services.own_parts import Unsound, is_behind, sound_revision
from coursework.services.rekeying import Rekey
from coursework.services.totals import Unseen, seal_of
from coursework.views.forms.grading import ReasonForm
from coursework.views.wording import say


def _corrected_texts(assignment: Assignment, task: str) -> dict[int, ProblemRevision]:
    for part in assignment.parts.all():
        if str(part.pk) == task and part.revision:
            is_due = is_behind(part) and not assignment.is_draft
            return {part.pk: sound_revision(part.revision.problem)} if is_due else {}
    raise Http404


@never_cache
@login_required
def rekey(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = access.taught_assignment(request, pk)
    texts = {}
    if "task" in request.GET:
        try:
            texts = _corrected_texts(assignment, request.GET["task"])
        except Unsound as error:
            messages.error(request, say(error.message))
        if not texts:
            return redirect("assignment", pk)
    form, new_keys = ReasonForm(request.POST or None), Rekey(assignment, texts=texts)
    # The problem may have been edited again while its preview was being read.
    text = " ".join(revision.slug for revision in texts.values())
    has_newer_text = form.is_bound and request.POST.get("text", "") != text
    is_sent = form.is_valid() and not has_newer_text
    try:
        changes = new_keys.apply(
            author=access.user_of(request),
            reason=form.cleaned_data["reason"] if is_sent else "",
            consent=lambda changes: is_sent and request.POST.get("seen") == seal_of(changes),
        )
    except Unseen as unseen:
        changes = list(unseen.changes)
    else:
        messages.success(request, _("Saved. Marks changed: %(count)s.") % {"count": len(changes)})
        return redirect("assignment", pk)
    context = {
        "assignment": assignment,
        "form": form,
        "keys": new_keys.keys.values(),
        "changes": changes,
        "seal": seal_of(changes),
        "text": text,
        "has_newer_text": has_newer_text,
        "has_moved_on": is_sent,
    }
    return render(request, "instructor/rekey.html", context)
