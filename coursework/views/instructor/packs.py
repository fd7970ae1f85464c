"""Printing an assignment for a whole class."""

import io
from collections.abc import Iterable
from dataclasses import dataclass

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import FileResponse, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils import translation
from django.utils.http import content_disposition_header
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from calculators.engine.text import Prose, Shown
from calculators.engine.text import message as _
from calculators.reports import pdf
from calculators.reports.printing import STYLES
from calculators.reports.responses import file_name, page_to_print
from calculators.web.views import is_live_update
from coursework import access
from coursework.models import Assignment, Pack
from coursework.printing.binding import bind
from coursework.printing.jobs import is_current, order_pack, revive_abandoned
from coursework.printing.orders import KINDS, Order, items_of
from coursework.services import packs
from coursework.views.forms.printing import OrderForm
from coursework.views.wording import refusal_shown, say

_LISTED = 8


@dataclass(frozen=True)
class _Line:
    pack: Pack

    @property
    def order(self) -> Order:
        return Order.from_text(self.pack.order)

    @property
    def title(self) -> Shown:
        return KINDS[self.order.kind]

    @property
    def whom(self) -> Shown:
        if self.order.blanks:
            return _("Blank variants: {count}", count=self.order.blanks)
        group = self.pack.assignment.course.groups.filter(pk=self.order.group).first()
        return group.name if group else _("all students")

    @property
    def facts(self) -> Iterable[Shown]:
        order = self.order
        yield from (self.whom, STYLES[order.style], dict(settings.LANGUAGES)[order.language])
        if order.title_page:
            yield _("title page")
        if order.with_tables:
            yield _("with tables")
        if order.gives_coefficients:
            yield _("coefficients stated")

    @property
    def is_current(self) -> bool:
        return is_current(self.pack)

    @property
    def problem(self) -> Shown:
        return Prose.of(self.pack.problem)


@never_cache
@login_required
def page(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = access.taught_assignment(request, pk)
    form = OrderForm(request.POST or None, assignment=assignment)
    if form.is_valid():
        if pdf.is_available():
            order_pack(assignment=assignment, order=form.order)
            return redirect(f"{request.path}#packs")
        with refusal_shown(request):
            return _in_the_browser(request, assignment, form.order)
    revive_abandoned()
    listed = list(assignment.packs.all()[:_LISTED])
    context = {
        "assignment": assignment,
        "form": form,
        "lines": [_Line(pack) for pack in listed],
        "is_under_way": any(pack.is_under_way for pack in listed),
    }
    return render(request, "instructor/packs.html", context)


def _in_the_browser(request: HttpRequest, assignment: Assignment, order: Order) -> HttpResponse:
    """Without Pango no worker runs, so even Word files are made while the instructor waits."""
    for part in assignment.parts.all() if order.blanks else ():
        packs.draw_blanks(part=part, count=order.blanks, pulse=lambda: None)
    with translation.override(order.language):
        items = items_of(assignment, order)
        if not order.is_in_word:
            return page_to_print(request, [item.build() for item in items], order.layout)
        name = file_name(say(assignment.heading)) + ".zip"
        disposition = content_disposition_header(True, name)
        archive = io.BytesIO()
        bind(items, order, archive, lambda _done: None)
        return HttpResponse(
            archive.getvalue(), "application/zip", headers={"Content-Disposition": disposition}
        )


@never_cache
@login_required
@require_safe
def progress(request: HttpRequest, pk: int) -> HttpResponse:
    pack = access.taught_pack(request, pk)
    if not is_live_update(request):
        return redirect("packs", pack.assignment_id)
    if pack.is_silent:
        revive_abandoned()
        pack.refresh_from_db()
    return render(request, "instructor/packs.html#line", {"line": _Line(pack)})


@login_required
@require_POST
def again(request: HttpRequest, pk: int) -> HttpResponse:
    pack = access.taught_pack(request, pk)
    order_pack(assignment=pack.assignment, order=Order.from_text(pack.order))
    return redirect("packs", pack.assignment_id)


@never_cache
@login_required
@require_safe
def download(request: HttpRequest, pk: int) -> HttpResponseBase:
    line = _Line(access.taught_pack(request, pk))
    assignment, order = line.pack.assignment, line.order
    if not line.is_current:
        messages.warning(
            request, gettext("That pack is not ready, or is out of date. Make it again.")
        )
        return redirect("packs", assignment.pk)
    with translation.override(order.language):
        name = file_name(*map(say, (assignment.heading, line.title, line.whom)))
    return FileResponse(
        line.pack.file.open("rb"), as_attachment=True, filename=f"{name}.{order.extension}"
    )
