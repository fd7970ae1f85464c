"""Takes the pictures of the guides from a fresh demo, in each language. It needs Chromium.

.venv/bin/python -m scripts.screenshots
"""

import io
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PIL import Image
from playwright.sync_api import Browser, Page, sync_playwright

ROOT = Path(__file__).resolve().parent.parent
# Made-up names.
_NEWCOMERS = {
    "en": "1. Allen Ruby\n2. Brooks Ethan\n3. Clark Zoe",
    "ru": "1. Алексеева Мария Игоревна\n2. Борисов Егор Павлович\n3. Власова Зоя Олеговна",
    "uk": "1. Андрієнко Марія Ігорівна\n2. Бойко Єгор Павлович\n3. Власюк Зоя Олегівна",
}


@contextmanager
def _demo() -> Iterator[str]:
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, str(ROOT / "manage.py"), "serve", "--demo", "--port", "0"]
        environment = {**os.environ, "JOINTS_DATA_DIR": folder}
        with subprocess.Popen(
            command, env=environment, stdout=subprocess.PIPE, text=True
        ) as server:
            try:
                addresses = (re.search(r"(http://\S+)/ ", line) for line in server.stdout or ())
                yield next(filter(None, addresses))[1]
            finally:
                server.kill()


def _enter(browser: Browser, address: str, language: str, role: str, width: int) -> Page:
    context = browser.new_context(
        base_url=address, locale=language, viewport={"width": width, "height": 620}
    )
    page = context.new_page()
    page.goto("/")
    page.locator(f"[formaction='/demo/{role}/']").click()
    return page


def _save(page: Page, language: str, name: str, top: str = "main", height: int = 520) -> None:
    box = page.locator(top).first.bounding_box()
    assert box
    assert page.viewport_size
    y = box["y"] + page.evaluate("scrollY")
    shot = page.screenshot(
        full_page=True,
        clip={"x": 0, "y": y, "width": page.viewport_size["width"], "height": height},
    )
    path = ROOT / "static" / "img" / "help" / language / f"{name}.webp"
    path.parent.mkdir(parents=True, exist_ok=True)
    Image.open(io.BytesIO(shot)).save(path, quality=80, method=6)


def _student(page: Page, language: str) -> None:
    _save(page, language, "my-work", height=400)
    page.goto("/work/2/")
    for name, text in {
        "yield_strength": "230",
        "safety_factor": "2,5",
        "allowable_stress": "230",
    }.items():
        page.fill(f"[name=answer-{name}]", text)
    page.click(".hand-in button")
    page.wait_for_selector(".feedback .badge")
    page.add_style_tag(content=".hand-in { position: static }")
    _save(page, language, "answers", "fieldset:has(> .questions)", height=400)


def _instructor(page: Page, language: str) -> None:
    page.goto("/courses/1/gradebook/")
    _save(page, language, "gradebook")
    page.goto("/variants/5/")
    _save(page, language, "review", height=860)
    page.goto("/courses/1/roster/")
    page.fill("[name=group]", "22")
    page.fill("[name=text]", _NEWCOMERS[language])
    page.click("main form button")
    page.wait_for_selector("[name=previewed]", state="attached")
    _save(page, language, "roster", height=370)
    page.goto("/courses/1/new-assignment/")
    page.click("main form button")
    page.wait_for_selector("[action$='/publish/']")
    _save(page, language, "draft", height=450)


if __name__ == "__main__":
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(
            executable_path=shutil.which(os.environ.get("CHROMIUM", "chromium"))
        )
        for language in _NEWCOMERS:
            with _demo() as site:
                _student(_enter(chromium, site, language, "student", 375), language)
                _instructor(_enter(chromium, site, language, "instructor", 1000), language)
