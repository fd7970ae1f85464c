"""Photos and PDFs of handwritten work, private to their student and the course's instructors."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from calculators.reports.responses import file_name
from coursework import access
from coursework.exchange.scans import EXTENSIONS
from coursework.exchange.sheets import BadFile
from coursework.grading.records import Record
from coursework.services import submissions
from coursework.views.wording import say


def _is_open(request: HttpRequest, record: Record) -> bool:
    is_open = record.is_open
    if not is_open:
        messages.error(request, _("The task is closed, so its files cannot change."))
    return is_open


@login_required
def attach(request: HttpRequest, pk: int) -> HttpResponse:
    record, task = access.own_work(request, pk)
    page = reverse("work", args=[pk])
    # An upload that met an expired sign-in comes back here as a GET, without its files.
    if request.method != "POST" or not _is_open(request, record):
        return redirect(page)
    anchor = "#attachments"
    for upload in request.FILES.getlist("files"):
        try:
            submissions.attach(variant=task.variant, upload=upload)
        except BadFile as error:
            messages.error(request, say(error.message))
            anchor = ""
    return redirect(page + anchor)


@login_required
@require_POST
def detach(request: HttpRequest, pk: int) -> HttpResponse:
    attachment = access.own_attachment(request, pk)
    record, _task = access.own_work(request, attachment.variant_id)
    if _is_open(request, record):
        submissions.detach(attachment=attachment)
    return redirect("work", attachment.variant_id)


@never_cache
@login_required
@require_safe
def attachment(request: HttpRequest, pk: int) -> FileResponse:
    stored = access.visible_attachment(request, pk)
    stem = file_name(stored.name.rpartition(".")[0] or stored.name) or str(pk)
    try:
        content = stored.file.open("rb")
    except FileNotFoundError:
        raise Http404 from None
    return FileResponse(
        content,
        content_type=stored.content_type,
        filename=f"{stem}.{EXTENSIONS[stored.content_type]}",
    )
