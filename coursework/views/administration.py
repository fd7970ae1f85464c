"""What only the administrator does: site-wide options, and erasing a student."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from coursework import access
from coursework.exchange.roster import fold_name
from coursework.models import Submission
from coursework.services import courses, students

_MOST_FOUND = 50


@never_cache
@login_required
def site(request: HttpRequest) -> HttpResponse:
    people = access.erasable_users(request)
    if request.method == "POST":
        courses.set_members_only(members_only="members_only" in request.POST)
        messages.success(request, _("Saved."))
        return redirect("site")
    query = fold_name(request.GET.get("q", ""))
    # SQLite cannot ignore the case of Cyrillic, so the names are compared here.
    found = (
        [
            user
            for user in people.order_by("last_name")
            if query in fold_name(f"{user} {user.username}")
        ]
        if query
        else []
    )
    context = {
        "members_only": access.is_members_only(),
        "query": query,
        "found": found[:_MOST_FOUND],
    }
    return render(request, "accounts/site.html", context)


@never_cache
@login_required
def erase(request: HttpRequest, pk: int) -> HttpResponse:
    person = get_object_or_404(access.erasable_users(request), pk=pk)
    if "sure" in request.POST:
        students.erase(user=person)
        messages.success(request, _("The student and all their work are erased."))
        return redirect("site")
    context = {
        "person": person,
        "submissions": Submission.objects.filter(variant__student__user=person).count(),
    }
    return render(request, "accounts/erase.html", context)
