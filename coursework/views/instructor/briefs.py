"""The tab on which an assignment's brief is written."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from coursework import access
from coursework.models import Assignment
from coursework.printing.handout import FullBrief
from coursework.services import briefs
from coursework.views.forms.briefs import BriefForm
from coursework.views.wording import refusal_shown


@never_cache
@login_required
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = access.taught_assignment(request, pk)
    # First, since the text may name a picture, and a browser will not send a file twice.
    _keep_uploads(request, assignment)
    form = BriefForm(request.POST or None, assignment=assignment)
    if form.is_valid():
        briefs.save_brief(assignment=assignment, own=form.own, shown=form.shown)
        messages.success(request, _("Saved."))
        return redirect("brief", pk)
    context = {"assignment": assignment, "form": form, "handout": FullBrief(assignment)}
    return render(request, "instructor/brief.html", context)


def _keep_uploads(request: HttpRequest, assignment: Assignment) -> None:
    if unwanted := request.POST.getlist("remove-file"):
        briefs.remove_files(files=[x for x in assignment.files.all() if str(x.pk) in unwanted])
    if unwanted := request.POST.getlist("remove-picture"):
        pictures = [x for x in assignment.pictures.all() if str(x.pk) in unwanted]
        briefs.remove_pictures(assignment=assignment, pictures=pictures)
    for field, add in (("files", briefs.add_file), ("pictures", briefs.add_picture)):
        for upload in request.FILES.getlist(field):
            with refusal_shown(request):
                add(assignment=assignment, upload=upload, name=upload.name or "")
