"""HTML to PDF, by WeasyPrint."""

import atexit
import contextlib
import gc
import io
import threading
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any
from urllib.parse import quote

from django.utils.translation import gettext as _

from calculators.figures.svg import INK
from calculators.resources import FONTS, RESOURCES

_STYLES = RESOURCES / "static" / "css"
# Pango's objects are not safe to share between threads.
_RENDERING = threading.Lock()


@cache
def is_available() -> bool:
    try:
        # WeasyPrint prints advice of its own before it raises.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint  # noqa: F401
    except OSError:
        return False
    return True


def installation_advice() -> str:
    return "\n".join(
        [
            _("Pango is missing, so the PDF buttons open a page to print. To install it:"),
            "  Debian, Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 "
            "libharfbuzz-subset0",
            "  Fedora: sudo dnf install pango",
            "  macOS: brew install pango",
            "  Windows (MSYS2): pacman -S mingw-w64-ucrt-x86_64-pango",
        ]
    )


def render_pdf(*documents: str) -> bytes:
    """One PDF. Each HTML document starts a new sheet, and numbers its own."""
    with _RENDERING, _collector_paused():
        return _render(documents)


def _render(documents: Sequence[str]) -> bytes:
    from weasyprint import HTML

    fetcher, fonts, stylesheets = _shared_resources()
    laid_out = [
        HTML(string=html, url_fetcher=fetcher).render(fonts, stylesheets=stylesheets)
        for html in documents
    ]
    pages = [page for document in laid_out for page in document.pages]
    return bytes(laid_out[0].copy(pages).write_pdf())


@contextlib.contextmanager
def _collector_paused() -> Iterator[None]:
    """Layout makes boxes by the hundred thousand, and all stay alive until it ends."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@cache
def _shared_resources() -> tuple[Any, Any, list[Any]]:
    from weasyprint import CSS
    from weasyprint.text.fonts import FontConfiguration
    from weasyprint.urls import URLFetcher

    class BundledFiles(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            if not url.startswith(("data:", FONTS.as_uri() + "/")) or "/../" in url:
                raise ValueError(f"A report may not load {url}")
            return super().fetch(url, headers)

    fetcher, fonts = BundledFiles(), FontConfiguration()
    # It removes its temporary files when freed, which fails once the interpreter is shutting down.
    atexit.register(_shared_resources.cache_clear)
    # On the web the fonts lie at ../fonts/, beside the stylesheets.
    source = "".join(
        (_STYLES / name).read_text(encoding="utf-8")
        for name in ("math.css", "report.css", "eskd.css", "sheet.css")
    ).replace("../fonts/", FONTS.as_uri() + "/")
    # Radicals and tall brackets are pictures, in the screen's ink.
    source = source.replace(quote(INK), quote("#000"))
    return fetcher, fonts, [CSS(string=source, font_config=fonts, url_fetcher=fetcher)]
