"""A chosen photo reaches the server, whatever comes in between."""

import io

import pytest
from PIL import Image
from playwright.sync_api import expect

from tests.processes import serving_a_copy
from tests.support import photo

pytestmark = pytest.mark.browser

# Cannot be replaced by the page's own.
VAULT = """Object.defineProperty(window, "vault", {set() {}, get: () => ({
  owner: localStorage.owner ?? "first",
  seal: (bytes) => bytes.map((byte) => byte ^ 90),
  open: (bytes) => bytes.map((byte) => byte ^ 90),
})})"""
NO_VAULT = 'Object.defineProperty(window, "vault", {set() {}, get() {}})'


@pytest.fixture(scope="module")
def server(browser, tmp_path_factory):
    with serving_a_copy(tmp_path_factory.mktemp("site") / "data", "--demo", "--no-worker") as site:
        yield site


def enter(page):
    page.goto("/sign-in/")
    page.locator("[formaction*=student]").click()
    page.wait_for_url("**/work/")


def at_work(visitor, vault=VAULT):
    page = visitor(width=375)
    page.context.add_init_script(vault)
    enter(page)
    page.goto(page.locator("main a[href^='/work/']").first.get_attribute("href"))
    return page


def choose(page, name, content):
    page.locator("#files").set_input_files(
        {"name": name, "mimeType": "image/jpeg", "buffer": content}
    )
    return page.locator(".uploads li", has_text=name)


def attached(page, name):
    return page.locator(".attachments a", has_text=name)


@pytest.mark.full
def test_a_photo_is_shrunk_upright_and_sent_once_but_half_of_one_is_refused(visitor):
    page, saved, exif = at_work(visitor), io.BytesIO(), Image.Exif()
    exif[274] = 6
    Image.effect_noise((4000, 3000), 20).save(saved, "JPEG", quality=92, exif=exif)
    whole = saved.getvalue()
    expect(choose(page, "half.jpg", whole[: len(whole) // 2])).to_contain_text("damaged")
    for name in ("large.jpg", "again.jpg"):
        expect(choose(page, name, whole)).to_contain_text("Attached.")
    expect(attached(page, "again.jpg")).to_have_count(0)
    stored = page.request.get(attached(page, "large.jpg").get_attribute("href")).body()
    assert Image.open(io.BytesIO(stored)).size == (2122, 2829)
    assert len(stored) < len(whole) / 3


def test_a_waiting_photo_outlives_the_page_and_the_sign_in_and_is_its_owners_alone(visitor):
    page = at_work(visitor)
    work = page.url
    page.context.set_offline(True)
    row = choose(page, "kept.jpg", photo())
    page.evaluate("photosSettled()")
    expect(row).to_contain_text("waiting for the network")
    expect(row).to_contain_text("kept on this device")
    page.context.clear_cookies(name="joints_demo_session")
    page.context.set_offline(False)
    expect(row).to_contain_text("sign-in has expired")
    row.get_by_role("link", name="Sign in").click()

    page.evaluate("localStorage.owner = 'second'")
    enter(page)
    page.goto(work)
    assert page.evaluate("photoShelf.all()") == []
    expect(page.locator("#attachments")).not_to_contain_text("kept.jpg")

    page.evaluate("localStorage.owner = 'first'")
    page.reload()
    expect(attached(page, "kept.jpg")).to_be_visible()
    assert page.evaluate("photoShelf.all()") == []


@pytest.mark.full
def test_with_no_vault_a_photo_is_unsettled_until_a_retry_gets_through(visitor):
    page = at_work(visitor, NO_VAULT)
    page.route("**/attach/", lambda route: route.fulfill(status=500))
    row = choose(page, "retried.jpg", photo())
    expect(row).to_contain_text("Keep this page open")
    assert page.evaluate("Promise.race([photosSettled(), 'unsettled']).then(String)") == "unsettled"
    page.unroute("**/attach/")
    page.evaluate("photosSettled()")
    page.locator(".attachments li", has_text="retried.jpg").get_by_role("button").click()
    page.get_by_role("button", name="Remove").click()
    expect(page.locator("#files")).to_be_visible()
    expect(attached(page, "retried.jpg")).to_have_count(0)
