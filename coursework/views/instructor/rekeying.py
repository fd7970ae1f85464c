"""What a changed method would do to an assignment's keys and marks, and the choice to take it."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from coursework import access
from coursework.services.rekeying import Rekey
from coursework.services.totals import Unseen, seal_of
from coursework.views.forms.grading import ReasonForm


@never_cache
@login_required
def rekey(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = access.taught_assignment(request, pk)
    form, new_keys = ReasonForm(request.POST or None), Rekey(assignment)
    is_sent = form.is_valid()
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
        "has_moved_on": is_sent,
    }
    return render(request, "instructor/rekey.html", context)
