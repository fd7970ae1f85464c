"""What a first visit to a calculator puts on the wire."""

import gzip
import re
from contextlib import closing

from calculators.joints.registry import all_calculators
from tests.benchmarks.measuring import show
from tests.processes import serving_this_site
from tests.web import Visitor

_LOADED = re.compile(r'<(?:link|script|img)[^>]* (?:href|src)="(/static/[^"]+)"')


def kilobytes(visitor, path):
    """Headers included. Fonts load from the stylesheet, and plotly.js from a script."""
    page = visitor.get(path)
    is_packed = page.headers["Content-Encoding"] == "gzip"
    html = (gzip.decompress(page.content) if is_packed else page.content).decode()
    replies = [page, *map(visitor.get, set(_LOADED.findall(html)))]
    assert {reply.status for reply in replies} == {200}
    return sum(len(reply.content) + len(str(reply.headers)) for reply in replies) / 1000


def run():
    with (
        serving_this_site() as server,
        closing(Visitor(server.address, Accept_Encoding="gzip", Accept_Language="ru")) as browser,
        closing(Visitor(server.address, Accept_Language="ru")) as unpacked,
    ):
        sizes = {slug: kilobytes(browser, f"/calculators/{slug}/") for slug in all_calculators()}
        largest = max(sizes, key=sizes.get)
        show("the sign-in page, with its styles and scripts", kilobytes(browser, "/sign-in/"), "KB")
        show(f"the largest calculator, {largest}", sizes[largest], "KB", at_most=200)
        show("the same without compression", kilobytes(unpacked, f"/calculators/{largest}/"), "KB")
