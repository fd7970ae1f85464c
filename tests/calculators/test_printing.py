"""The sheets themselves: the frame, the title blocks and where pages break."""

import io
import re
import shutil
import subprocess

import pytest
from PIL import Image

from calculators.joints.registry import all_calculators
from calculators.reports import pdf
from calculators.reports.document import Report
from calculators.reports.printing import Layout
from calculators.reports.title_block import fitted
from tests.support import require

pytestmark = pytest.mark.usefixtures("pango")
DOTS_A_MM = 10


def long_lines(content, page):
    """The middles, in mm, of the upright and of the level lines that cross the whole frame."""
    require(shutil.which("pdftoppm"), "poppler")
    command = ["pdftoppm", "-r", str(DOTS_A_MM * 25.4), "-gray", "-f", page, "-l", page, "-"]
    image = Image.open(io.BytesIO(subprocess.check_output(command, input=content)))
    found = []
    for size, darkest in (((image.width, 1), 40), ((1, image.height), 33)):
        dark = "".join(
            "x" if shade < darkest else " " for shade in image.resize(size, Image.BOX).tobytes()
        )
        found.append([sum(run.span()) / 2 / DOTS_A_MM for run in re.finditer("x+", dark)])
    return found


def test_the_eskd_frame_and_both_title_blocks_lie_where_the_standard_puts_them(client):
    content = client.get("/calculators/bolt-friction/report.pdf?style=eskd&title_page=1").content
    for page, levels in {"1": [5, 292], "2": [5, 252, 267, 292], "3": [5, 277, 292]}.items():
        upright, level = long_lines(content, page)
        assert upright == pytest.approx([20, 205], abs=0.15)
        assert level == pytest.approx(levels, abs=0.15)


def sheets_of(slug, style):
    """For each sheet, the elements that have a box on it."""
    from weasyprint import HTML

    calculator = all_calculators()[slug]
    solution = calculator.solve(calculator.values(calculator.example))
    html = Report(calculator, solution, calculator.title).document.to_html(Layout(style))
    fetcher, fonts, stylesheets = pdf._shared_resources()
    pages = HTML(string=html, url_fetcher=fetcher).render(fonts, stylesheets=stylesheets).pages
    sheets = [{box.element for box in page._page_box.descendants()} - {None} for page in pages]
    return solution, sheets


def having(name, sheet):
    return [element for element in sheet if name in element.get("class", "").split()]


@pytest.mark.parametrize("slug", ["bolt-group", "spline-gost", "press-fit"])
def test_no_step_is_split_between_plain_sheets(slug):
    solution, sheets = sheets_of(slug, "plain")
    assert len(sheets) > 1
    assert sum(len(having("step", sheet)) for sheet in sheets) == len(solution.steps)


@pytest.mark.parametrize("style", ["plain", pytest.param("eskd", marks=pytest.mark.full)])
def test_the_last_chart_shares_its_sheet_with_the_conclusion(style):
    last = [sheet for sheet in sheets_of("press-fit", style)[1] if having("chart", sheet)][-1]
    assert any(x.tag == "h2" and x.text.endswith("Conclusion") for x in last)


def test_a_cell_of_the_title_block_wraps_then_shrinks_then_cuts():
    assert fitted("Иванов", 22, 4.4, 2.7) == (2.7, ["Иванов"])
    assert fitted("Детали машин", 14, 12, 3)[1] == ["Детали", "машин"]
    size, lines = fitted("Преображенская", 18, 4.4, 2.7)
    assert (size < 2.7, lines) == (True, ["Преображенская"])
    assert fitted("Щ" * 150, 22, 4.4, 2.7)[1][-1].endswith("…")


def test_no_input_is_named_like_an_option_of_the_report():
    assert not {"style", "title_page"} & {n for c in all_calculators().values() for n in c.inputs}
