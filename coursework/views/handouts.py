"""An assignment's handout and files, for its students and its instructors."""

from django.contrib.auth.decorators import login_required
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from calculators.reports.responses import document_response, file_name
from coursework import access
from coursework.exchange.handout_files import EXTENSIONS
from coursework.printing.handout import FullBrief
from coursework.views.wording import say


@never_cache
@login_required
@require_safe
def printed(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = access.visible_assignment(request, pk)
    return document_response(request, FullBrief(assignment).document, say(assignment.heading))


@never_cache
@login_required
@require_safe
def attached(request: HttpRequest, pk: int) -> FileResponse:
    stored = access.visible_brief_file(request, pk)
    stem = file_name(stored.name.rpartition(".")[0] or stored.name) or str(pk)
    try:
        content = stored.file.open("rb")
    except FileNotFoundError:
        raise Http404 from None
    name = f"{stem}.{EXTENSIONS[stored.content_type]}"
    return FileResponse(
        content, content_type=stored.content_type, as_attachment=True, filename=name
    )
