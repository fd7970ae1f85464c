"""Keeps PDFs, Word files and the JSON routes from crowding out students who are handing in work."""

import math
import random
import threading
import time
from collections.abc import Callable
from contextlib import ExitStack

from django.conf import settings
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers
from django.utils.translation import gettext as _

from joints_site.protection.addresses import address_of
from joints_site.protection.limits import Limit, spend, wait_for

# Of this process's threads. The rest are always free for pages and submissions.
_PDF_THREADS = threading.BoundedSemaphore(4)
_VISITORS_PDF_THREADS = threading.BoundedSemaphore(2)


class Rationing:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self._respond = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        is_pdf = request.path_info.endswith((".pdf", ".docx"))
        if not (is_pdf or _is_api(request)):
            return self._respond(request)
        if _size_of(request) > 1024 * settings.REQUEST_KILOBYTES:
            reason = _("The request is over %(limit)s KB.") % {"limit": settings.REQUEST_KILOBYTES}
            return _refusal(request, 413, reason)
        account = request.user.pk and f"account {request.user.pk}"
        most = settings.PDFS_A_MINUTE if is_pdf else settings.API_CALLS_A_MINUTE
        calls = Limit(f"{'pdf' if is_pdf else 'api'} {account or address_of(request)}", most)
        # Some inputs take a hundred times longer than others, so a count alone is not enough.
        milliseconds = Limit(f"time {account or 'visitors'}", 1000 * settings.SECONDS_A_MINUTE)
        if wait := wait_for(calls, milliseconds):
            reason = _("Too many requests. Try again in %(seconds)s s.") % {"seconds": wait}
            return _refusal(request, 429, reason, wait)
        with ExitStack() as held:
            for threads in ([_VISITORS_PDF_THREADS] * (not account) + [_PDF_THREADS]) * is_pdf:
                if not threads.acquire(blocking=False):
                    # Scattered, so that a class does not come back all at once.
                    reason = _("Other PDFs are being made. Yours will follow in a few seconds.")
                    return _refusal(request, 503, reason, random.randint(2, 6))
                held.callback(threads.release)
            started = time.thread_time()
            response = self._respond(request)
        spend({calls: 1, milliseconds: math.ceil(1000 * (time.thread_time() - started))})
        return response


def _is_api(request: HttpRequest) -> bool:
    return request.path_info.startswith("/api/")


def _size_of(request: HttpRequest) -> int:
    stated = request.META.get("CONTENT_LENGTH") or ""
    return len(request.META.get("QUERY_STRING", "")) + (int(stated) if stated.isdecimal() else 0)


def _refusal(request: HttpRequest, status: int, reason: str, wait: int = 0) -> HttpResponse:
    response: HttpResponse
    if _is_api(request):
        response = JsonResponse({"errors": {"limit" if wait else "body": reason}}, status=status)
    else:
        response = render(request, "refused.html", {"reason": reason, "wait": wait}, status=status)
        if wait:
            response["Refresh"] = str(wait)
    if wait:
        response["Retry-After"] = str(wait)
    add_never_cache_headers(response)
    # It is no fault, and a flood of them must not fill the log.
    response._has_been_logged = True  # type: ignore[attr-defined]
    return response
