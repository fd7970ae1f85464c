"""A form that is sent twice is done once, and the second tap gets the first one's answer.

A page's CSRF token is masked anew each time it is drawn. So the same token with the same fields is
the same press, or Back and the same press, and not a wish to do the thing again.
"""

import hashlib
import time
from collections.abc import Callable
from contextlib import suppress
from datetime import timedelta
from typing import Any, TypeVar

from django.conf import settings
from django.db import IntegrityError, transaction
from django.db.models import Q
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.urls import Resolver404, resolve
from django.utils import timezone
from django.utils.crypto import salted_hmac

from joints_site.models import SentForm
from joints_site.protection.middleware import Handler

View = TypeVar("View", bound=Callable[..., Any])

_REMEMBERED = timedelta(minutes=2)
_POLL_SECONDS = 0.05


def safe_to_repeat(view: View) -> View:
    """For a view that sees to it itself, and is too busy for two more writes."""
    vars(view)["is_safe_to_repeat"] = True
    return view


def once_only(respond: Handler) -> Handler:
    """Stands outside sessions and CSRF, because a sign-in's answer is its cookies."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if not _is_a_form(request):
            return respond(request)
        browser = _digest(request.COOKIES[settings.CSRF_COOKIE_NAME])
        key = _digest(browser, request.get_full_path(), _contents(request))
        while not _claim(key, browser):
            first = SentForm.objects.filter(key=key).first()
            if first and first.location:
                return _replay(first)
            time.sleep(_POLL_SECONDS)
        claim, response = SentForm.objects.filter(key=key), None
        try:
            response = respond(request)
        finally:
            # A refusal or a preview changed nothing, so it may simply be done again.
            if response is None or response.status_code != 302:
                claim.delete()
            else:
                cookies = [cookie.OutputString() for cookie in response.cookies.values()]
                claim.update(location=response["Location"], cookies=cookies)
        return response

    return middleware


def _is_a_form(request: HttpRequest) -> bool:
    if request.method != "POST" or settings.CSRF_COOKIE_NAME not in request.COOKIES:
        return False
    try:
        view = resolve(request.path_info).func
    except Resolver404:
        return False
    is_exempt = getattr(view, "is_safe_to_repeat", False) or getattr(view, "csrf_exempt", False)
    is_live = "HX-Request" in request.headers
    # A script sends the bare secret, which is half as long and the same on every page.
    return not (is_exempt or is_live) and len(_page_of(request)) == 64


def _page_of(request: HttpRequest) -> str:
    return request.POST.get("page") or request.POST.get("csrfmiddlewaretoken", "")


def _digest(*parts: object) -> str:
    # Keyed, because a password may be among them.
    return salted_hmac("joints.repeats", ascii(parts), algorithm="sha256").hexdigest()


def _contents(request: HttpRequest) -> list[object]:
    contents: list[object] = [_page_of(request), *request.POST.lists()]
    for name in request.FILES:
        for upload in request.FILES.getlist(name):
            digest = hashlib.sha256()
            for chunk in upload.chunks():
                digest.update(chunk)
            upload.seek(0)
            contents.append(digest.hexdigest())
    return contents


def _claim(key: str, browser: str) -> bool:
    # After another form from this browser, the same one again is meant: undo, then Back and redo.
    overtaken = Q(browser=browser) & ~Q(key=key) & ~Q(location="")
    with suppress(IntegrityError), transaction.atomic():
        SentForm.objects.filter(overtaken | Q(sent_at__lt=timezone.now() - _REMEMBERED)).delete()
        SentForm.objects.create(key=key, browser=browser)
        return True
    return False


def _replay(first: SentForm) -> HttpResponse:
    response = HttpResponseRedirect(first.location)
    for cookie in first.cookies:
        response.cookies.load(cookie)
    return response
