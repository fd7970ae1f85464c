"""One-click entry to the demo."""

from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.http import require_POST

from coursework.services import demo
from joints_site.accounts.views import enter_as
from joints_site.context import offers_demo_entry

_ROLES = {"instructor": demo.instructor, "student": demo.student}


@require_POST
def enter(request: HttpRequest, role: str) -> HttpResponse:
    if not offers_demo_entry(request) or role not in _ROLES:
        raise Http404
    demo.translate_names()
    return enter_as(request, _ROLES[role]())
