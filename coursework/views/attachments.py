"""Photos and PDFs of handwritten work, private to their student and the course's instructors."""

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import FileResponse, Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.clickjacking import xframe_options_sameorigin
from django.views.decorators.http import require_safe

from calculators.reports.responses import file_name
from coursework import access
from coursework.exchange.scans import EXTENSIONS
from coursework.exchange.sheets import BadFile
from coursework.grading.records import attachments_of
from coursework.models import Variant
from coursework.services import attachments
from coursework.views.asking import ask_first
from coursework.views.wording import say

# In the session: the variant of each attachment that was removed lately.
_REMOVED = "removed-attachments"
_MOST_REMEMBERED = 20


def _closed() -> str:
    return _("The task is closed, so its files cannot change.")


def _card(variant: int) -> str:
    return reverse("work", args=[variant], fragment="attachments")


def _refusals(request: HttpRequest, variant: Variant, *, is_open: bool) -> list[str]:
    """Attaches what it can."""
    uploads, refusals = request.FILES.getlist("files"), []
    if not uploads:
        return [_("No file arrived, so nothing was attached. Choose it again.")]
    for upload in uploads:
        # A retry after a lost reply is a success, even once the task has closed.
        if attachments.is_attached(variant=variant, upload=upload):
            continue
        if not is_open:
            return [_closed()]
        try:
            attachments.attach(variant=variant, upload=upload)
        except BadFile as error:
            refusals.append(say(error.message))
    return refusals


@login_required
def attach(request: HttpRequest, pk: int) -> HttpResponse:
    record, task = access.own_work(request, pk)
    if request.method == "POST":
        refusals = _refusals(request, task.variant, is_open=record.takes_files)
    else:
        # An upload that met an expired sign-in comes back here as a GET, without its files.
        refusals = [_("Your sign-in had expired, so the photo was not attached. Choose it again.")]
    if request.headers.get("Accept") == "application/json":
        context = {
            "attachments": attachments_of(pk),
            "assignment": task.variant.part.assignment,
            "removable": record.takes_files,
            "record": record,
            "variant": task.variant,
        }
        listed = render_to_string("parts/attachments.html", context, request)
        state = render_to_string("student/report_rounds.html#photos", context, request)
        return JsonResponse({"refusals": refusals, "list": listed, "state": state})
    for refusal in refusals:
        messages.error(request, refusal)
    return redirect("work", pk) if refusals else redirect(_card(pk))


@login_required
def detach(request: HttpRequest, pk: int) -> HttpResponse:
    removed: dict[str, int] = request.session.get(_REMOVED, {})
    try:
        attachment = access.own_attachment(request, pk)
    except Http404:
        if str(pk) in removed:
            return redirect(_card(removed[str(pk)]))
        raise
    variant = attachment.variant_id
    record, _task = access.own_work(request, variant)
    # A GET is a form that met an expired sign-in.
    if request.method != "POST":
        return redirect(_card(variant))
    if not record.takes_files:
        messages.error(request, _closed())
        return redirect("work", variant)
    question = _("“%(name)s” will be deleted from your work for good.") % {"name": attachment.name}
    if attachment.hand_ins.exists():
        question = _(
            "“%(name)s” stays in what you have handed in, and will be left out of the next version."
        ) % {"name": attachment.name}
    if asking := ask_first(request, question=question, yes=_("Remove"), back=_card(variant)):
        return asking
    attachments.detach(attachment=attachment)
    request.session[_REMOVED] = dict([*removed.items(), (str(pk), variant)][-_MOST_REMEMBERED:])
    return redirect(_card(variant))


@xframe_options_sameorigin
@never_cache
@login_required
@require_safe
def attachment(request: HttpRequest, pk: int) -> FileResponse:
    stored = access.visible_attachment(request, pk)
    stem = file_name(stored.name.rpartition(".")[0] or stored.name) or str(pk)
    file, content_type = stored.file, stored.content_type
    if "thumbnail" in request.GET and (small := attachments.thumbnail_of(attachment=stored)):
        file, content_type = small, "image/jpeg"
    try:
        content = file.open("rb")
    except FileNotFoundError:
        raise Http404 from None
    return FileResponse(
        content, content_type=content_type, filename=f"{stem}.{EXTENSIONS[content_type]}"
    )
