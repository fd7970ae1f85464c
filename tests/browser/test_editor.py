"""A problem is typed through an error, a pasted table, a lost network and a second tab."""

import os
import subprocess

import pytest
from playwright.sync_api import expect

from tests.processes import JOINTS, serving_a_copy
from tests.support import photo

pytestmark = [pytest.mark.browser, pytest.mark.full]

PREPARE = """
from joints_site.accounts.models import User
from tests.web import session_of
print(session_of(User.objects.create_user("teacher", is_instructor=True)))
"""
PASTE = """(area, html) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/html", html);
  area.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
}"""
FROM_WORD = """<table>
<tr><td rowspan=2><p>Given</p></td><td colspan=2><p>Variant</p></td></tr>
<tr><td><p>1</p></td><td><p>2</p></td></tr>
<tr><td><p>F<sub>a</sub>,
 kN</p></td><td><p>10</p></td><td><p>25</p></td></tr></table>"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("site") / "data"


@pytest.fixture(scope="module")
def server(browser, folder):
    with serving_a_copy(folder, "--no-worker") as running:
        yield running


def test_a_problem_is_typed_and_no_text_is_lost(visitor, server, folder):
    command = [*JOINTS, "shell", "--no-imports", "-c", PREPARE]
    session = subprocess.check_output(command, env={**os.environ, "JOINTS_DATA_DIR": str(folder)})
    cookie = {"name": "joints_session", "value": session.decode().strip(), "url": server.address}
    page = visitor()
    page.context.add_cookies([cookie])
    page.goto("/problems/new/")
    page.get_by_role("button", name="Start typing").click()
    text, saving, preview = (page.locator(f"#{name}") for name in ("text", "saving", "preview"))
    saved = saving.locator("[data-state=saved]")

    text.fill("Rod\nIt carries {F_a}.\nGiven:\nForce, kN: F_a\nArea: A = 100 mm²\n")
    text.evaluate(PASTE, FROM_WORD)
    page.keyboard.insert_text("Solution:\nStress: ")
    before = text.input_value()
    assert "Variants:\nVariant | 1  | 2\nF_a, kN | 10 | 25\n" in before
    page.get_by_role("button", name="τ").click()
    page.keyboard.press("Control+z")
    expect(text).to_have_value(before)
    page.get_by_role("button", name="σ").click()
    page.keyboard.insert_text(" = F_a/a")
    expect(page.locator(".lines .faulty")).to_have_text("Stress: σ = F_a/a")
    expect(preview).to_contain_text("A rod of diameter")
    page.locator("[name=cure]").first.click()
    expect(preview).to_contain_text("It carries")
    page.get_by_label("Next variant").click()
    expect(preview.locator(".statement")).to_contain_text("25")

    page.locator("#picture").set_input_files(
        {"name": "rod.jpg", "mimeType": "image/jpeg", "buffer": photo()}
    )
    expect(preview.locator(".sketch image")).to_be_visible()
    expect(saved).to_be_visible()

    page.route(
        "**/problems/*/", lambda r: r.abort() if r.request.method == "POST" else r.fallback()
    )
    text.fill(text.input_value() + "\n# typed offline")
    expect(saving.get_by_text("Your text waits on this device.")).to_be_visible()
    colleague = visitor()
    colleague.context.add_cookies([cookie])
    colleague.goto(page.url)
    colleague.locator("#text").fill("Another rod")
    expect(colleague.locator("h1")).to_have_text("Another rod")

    page.reload()
    page.unroute("**/problems/*/")
    expect(page.locator("#clash")).to_contain_text("# typed offline")
    expect(page.locator("#clash")).to_contain_text("Another rod")
    expect(saved).to_be_hidden()
    page.get_by_role("button", name="Go on with mine").click()
    expect(saved).to_be_visible()
    expect(page.locator("#notes")).to_contain_text("Another rod (other version)")
    assert page.evaluate("localStorage.length") == 0
    colleague.reload()
    expect(colleague.locator("#text")).to_have_value(text.input_value())
