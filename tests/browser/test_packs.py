"""Packs with a real server and the worker that it starts."""

import time
from pathlib import Path

import psutil
import pytest
from playwright.sync_api import expect

from tests.coursework.pack_work import sheets
from tests.processes import serving_a_copy

pytestmark = [pytest.mark.browser, pytest.mark.full, pytest.mark.usefixtures("pango")]


@pytest.fixture(scope="module")
def server(browser, tmp_path_factory):
    with serving_a_copy(tmp_path_factory.mktemp("site") / "data", "--demo") as running:
        yield running
        family = psutil.Process(running.pid).children(recursive=True)
    give_up = time.monotonic() + 20
    while (
        left := [process for process in family if is_alive(process)]
    ) and time.monotonic() < give_up:
        time.sleep(0.1)
    assert left == [], "the worker and its renderers end with the server"


def is_alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def start(page, kind):
    page.goto("/")
    page.get_by_role("button", name="Enter as the instructor").click()
    page.goto("/assignments/1/")
    page.get_by_role("link", name="Printing").click()
    page.get_by_label("What to print").select_option(label=kind)
    page.get_by_label("Style").select_option("eskd")
    page.get_by_label("Language", exact=True).select_option("ru")
    page.get_by_role("button", name="Make the pack").click()
    line = page.locator(".packs li").first
    expect(line).to_contain_text(" / 14", timeout=60_000)
    expect(line.get_by_role("progressbar")).to_have_attribute("max", "14")
    return line


def downloaded(line):
    button = line.get_by_role("link", name="Download")
    expect(button).to_be_visible(timeout=150_000)
    with line.page.expect_download() as download:
        button.click()
    return sheets(Path(download.value.path()).read_bytes())


def test_a_pack_shows_its_progress_and_is_then_downloaded(visitor):
    pages = downloaded(start(visitor(width=375), "Worked solutions, in one PDF"))
    assert sum("Разраб." in page for page in pages) == 14
    assert "Adams Olivia" in pages[0]
    assert "Reed Thomas" in pages[-1]


def test_a_pack_is_finished_although_its_worker_is_killed(server, visitor):
    line = start(visitor(), "Task sheets")
    (worker,) = psutil.Process(server.pid).children()
    worker.kill()
    expect(line).to_contain_text("started again", timeout=90_000)
    assert sum("Разраб." in page for page in downloaded(line)) == 14
