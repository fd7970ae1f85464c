"""The pages of the handbook."""

from collections.abc import Mapping
from typing import TypeVar

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers

from calculators.authoring.handbook import tables_in
from calculators.authoring.keywords import word
from calculators.handbook.search import find_tables, find_topics
from calculators.handbook.tables import all_tables, by_family, readers_of, tables_of
from calculators.handbook.topics import all_topics
from calculators.reports.language import active_locale
from calculators.web.terms import sought_in
from calculators.web.views import is_live_update, shelves

Page = TypeVar("Page")


def _page_or_404(pages: Mapping[str, Page], slug: str) -> Page:
    if slug not in pages:
        raise Http404
    return pages[slug]


@require_safe
@vary_on_headers("HX-Request")
def contents(request: HttpRequest) -> HttpResponse:
    query = request.GET.get("q", "")
    context: dict[str, object] = {"query": query, "language_next": request.get_full_path()}
    if sought := sought_in(query):
        tables = find_tables(sought)
        context |= {
            "topics_found": find_topics(sought, active_locale().language),
            "tables_found": tables,
            "has_rows": any(found.citation.keys for found in tables),
        }
    else:
        context |= {"topics": all_topics().values(), "families": by_family()}
    template = "contents_update" if is_live_update(request) else "contents"
    return render(request, f"handbook/{template}.html", context)


@require_safe
def topic_page(request: HttpRequest, slug: str) -> HttpResponse:
    topic = _page_or_404(all_topics(), slug)
    cards = {card[0].slug: card for _family, shelf in shelves() for card in shelf}
    in_order = [None, *all_topics().values(), None]
    place = in_order.index(topic)
    context = {
        "topic": topic,
        "cards": [cards[name] for name in topic.calculators],
        "tables": tables_of(topic),
        "previous": in_order[place - 1],
        "next": in_order[place + 1],
    }
    return render(request, "handbook/topic.html", context)


def _in_a_text(slug: str) -> dict[str, object]:
    """How an author's problem names this table and its columns."""
    language = active_locale().language
    table = tables_in(language)[slug]
    heading = f"{word('table', language)} {table.titles[0]}:"
    return {"heading": heading, "columns": [column.written for column in table.columns]}


@require_safe
def table_page(request: HttpRequest, slug: str) -> HttpResponse:
    table = _page_or_404(all_tables(), slug)
    marked = [key for key in table.keys if key in request.GET.getlist("row")]
    context = {
        "table": table,
        "rows": zip(table.keys, table.rows, strict=True),
        "marked": marked,
        "calculators": readers_of(table),
        "in_a_text": _in_a_text(table.slug),
    }
    return render(request, "handbook/table.html", context)
