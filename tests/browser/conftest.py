import pytest
from playwright.sync_api import expect, sync_playwright

from tests.processes import serving_a_copy
from tests.support import QUIET_CHROMIUM, chromium

# A busy machine takes longer than the default 5 s to draw a chart, and that is no fault.
expect.set_options(timeout=30_000)


# Not for the session: while Playwright's loop runs, Django refuses to touch the test database.
@pytest.fixture(scope="package")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium(), args=QUIET_CHROMIUM)


def _empty_site(tmp_path_factory):
    return serving_a_copy(tmp_path_factory.mktemp("site") / "data", "--no-worker")


@pytest.fixture(scope="package")
def _for_visitors(browser, tmp_path_factory):
    with _empty_site(tmp_path_factory) as running:
        yield running


@pytest.fixture(scope="module")
def server(browser, tmp_path_factory, request):
    """A site with an empty database. A module that is marked `database` has one of its own."""
    if not request.node.get_closest_marker("database"):
        yield request.getfixturevalue("_for_visitors")
        return
    with _empty_site(tmp_path_factory) as running:
        yield running


@pytest.fixture
def visitor(browser, server):
    """Opens a fresh browser. The test fails on a script error, a blocked script or another host."""
    faults, contexts = [], []

    def open_page(language="en", width=1280, **options):
        context = browser.new_context(
            base_url=server.address,
            locale=language,
            viewport={"width": width, "height": 800},
            **options,
        )
        contexts.append(context)
        context.on("weberror", lambda error: faults.append(error.error))
        context.on(
            "console", lambda line: "Security Policy" in line.text and faults.append(line.text)
        )
        ours = (server.address, f"blob:{server.address}")
        context.on("request", lambda r: r.url.startswith(ours) or faults.append(r.url))
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []
