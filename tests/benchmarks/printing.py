"""One report against Chromium, and class packs against serial rendering."""

import subprocess
import tempfile
import time
from pathlib import Path

from django.utils import translation
from playwright.sync_api import sync_playwright

from calculators.joints.registry import get_calculator
from calculators.reports import pdf
from calculators.reports.document import Report
from calculators.reports.printing import Layout
from calculators.resources import FONTS, RESOURCES
from coursework.models import Pack
from coursework.printing.jobs import order_pack
from coursework.printing.orders import Order, items_of
from coursework.services.packs import discard
from tests.benchmarks.measuring import medians, peak_memory, seconds, show
from tests.coursework.large_course import course_of, lab_for
from tests.processes import running, this_site
from tests.support import QUIET_CHROMIUM, chromium

SOLUTIONS = Order("solutions", "ru")
LONGEST_WAIT = 600


def run():
    with translation.override("ru"), tempfile.TemporaryDirectory() as folder:
        one_report(Path(folder))
        packs()


def one_report(folder):
    calculator = get_calculator("bolt-friction")
    solution = calculator.solve(calculator.values(calculator.example))
    document = Report(calculator, solution, calculator.title).document
    html, framed = (document.to_html(Layout(style)) for style in ("plain", "eskd"))
    styles = "".join((RESOURCES / "static/css" / n).read_text() for n in ("math.css", "report.css"))
    styles = styles.replace("../fonts/", FONTS.as_uri() + "/")
    page = folder / "report.html"
    page.write_text(html.replace("</head>", f"<style>{styles}</style></head>"), encoding="utf-8")
    command = [chromium(), "--headless", "--no-sandbox", "--disable-gpu", *QUIET_CHROMIUM]
    command += [f"--user-data-dir={folder}/profile", f"--print-to-pdf={folder}/out.pdf", page]

    with sync_playwright() as playwright:
        tab = playwright.chromium.launch(executable_path=chromium(), args=QUIET_CHROMIUM).new_page()
        ours, in_frame, from_the_shell, when_open = medians(
            11,
            lambda: pdf.render_pdf(html),
            lambda: pdf.render_pdf(framed),
            lambda: subprocess.run(command, capture_output=True, check=True, timeout=60),
            lambda: (tab.goto(page.as_uri()), tab.pdf(prefer_css_page_size=True)),
        )
    show("a warm report", ours, "s")
    show("the same in the ESKD frame", in_frame, "s")
    show("Chromium's command line", from_the_shell, "s")
    show("a Chromium that is already running", when_open, "s")
    show("ours / the command line", ours / from_the_shell, at_most=0.35)


def wait_for(assignment, order=SOLUTIONS):
    pack, give_up = order_pack(assignment=assignment, order=order), time.monotonic() + LONGEST_WAIT
    while pack.is_under_way and time.monotonic() < give_up:
        time.sleep(0.05)
        pack.refresh_from_db()
    assert pack.state == Pack.State.READY, pack.problem


def packs():
    small, large = (lab_for(course_of(size)) for size in (30, 300))

    def afresh(assignment):
        discard(packs=Pack.objects.all())
        wait_for(assignment)

    def serially():
        for item in items_of(small, SOLUTIONS):
            item.build().to_pdf(SOLUTIONS.layout)

    with (
        running(this_site(), "worker") as worker,
        peak_memory(worker.pid, with_children=True) as peak,
    ):
        cold = seconds(lambda: wait_for(small))
        serial, thirty = medians(3, serially, lambda: afresh(small))
        three_hundred = seconds(lambda: wait_for(large))
        again = seconds(lambda: wait_for(large))
        others = {
            kind: seconds(lambda kind=kind: wait_for(large, Order(kind, "ru", "eskd")))
            for kind in ("key", "marks")
        }
    show("30 solutions, rendered one after another", serial, "s")
    show("a pack of 30, from the order to the file", thirty, "s")
    show("the same, as a new worker's first", cold, "s")
    show("pack / serial", thirty / serial, at_most=0.6)
    show("a pack of 300", three_hundred, "s")
    show("300 / 30", three_hundred / thirty, at_most=11)
    show("the unchanged pack of 300, ordered again", again, "s")
    show("the answer key for 300", others["key"], "s")
    show("the mark sheet for 300", others["marks"], "s")
    show("the largest process", peak[0], "MB", at_most=500)
