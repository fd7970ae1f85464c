"""What a changed method would do to an assignment's keys and marks, and the choice to take it."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from coursework import access
from coursework.services.marks import seal_of
from coursework.services.rekeying import Rekey
from coursework.views.forms.grading import ReasonForm


@never_cache
@login_required
def rekey(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = access.taught_assignment(request, pk)
    form, new_keys = ReasonForm(request.POST or None), Rekey(assignment)
    changes = new_keys.preview()
    seal = seal_of(changes)
    if form.is_valid() and request.POST.get("seen") == seal:
        new_keys.apply(author=access.user_of(request), reason=form.cleaned_data["reason"])
        messages.success(request, _("Saved. Marks changed: %(count)s.") % {"count": len(changes)})
        return redirect("assignment", pk)
    context = {
        "assignment": assignment,
        "form": form,
        "keys": new_keys.keys.values(),
        "changes": changes,
        "seal": seal,
        "has_moved_on": form.is_valid(),
    }
    return render(request, "instructor/rekey.html", context)
