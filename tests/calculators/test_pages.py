import html
import io
import json
import re

import pypdf
import pytest

from calculators.reports import pdf
from tests.support import EXAMPLE, page_text, pdf_text

PAGE = "/calculators/bolt-friction/"
pytestmark = pytest.mark.django_db


def get(client, url=PAGE, language="en", **query):
    return client.get(url, query, headers={"Accept-Language": language})


def note(response, name):
    found = re.search(rf'id="note-{name}".*?</div>', response.content.decode(), re.DOTALL)
    return html.unescape(found[0]).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("language", "words"),
    [
        ("en", ["Bolts M27 hold", "22.46 mm", "σy"]),
        ("ru", ["Прочность болтов M27 обеспечена", "22,46 мм", "σт", "kзат"]),
        ("uk", ["Міцність болтів M27 забезпечено", "112,5 МПа", "Межа текучості"]),
    ],
)
def test_the_page_opens_solved_in_the_visitors_language(client, language, words):
    text = page_text(get(client, language=language))
    assert [word for word in words if word not in text] == []


def test_a_chosen_language_wins_over_the_browsers(client):
    client.post("/language/", {"language": "uk"})
    assert "Розв’язання" in page_text(get(client, language="ru"))


def test_a_field_shows_how_it_was_read(client):
    assert "= 12 500 Н" in note(get(client, language="ru", load="12,5 кН"), "load")


def test_bad_input_is_named_at_its_field_and_the_rest_is_kept(client):
    response = get(client, load="16 MPa", bolt_count="6 pcs", friction="<b>")
    assert "a stress, but a force is asked" in note(response, "load")
    assert b'value="16 MPa"' in response.content
    assert b'value="6 pcs"' in response.content
    assert b"<b>" not in response.content
    assert "Report (PDF)" not in page_text(response)


def test_an_emptied_field_is_not_refilled_from_the_example(client):
    assert "needed" in note(get(client, load=""), "load")


def test_a_load_that_no_size_carries_is_named_at_the_load(client):
    assert "Use more bolts" in note(get(client, load="900 kN"), "load")


def test_the_link_means_the_same_in_another_language(client):
    russian = get(client, language="ru", load="12,500 кН", tightening_factor="1,250")
    link = html.unescape(re.search(r'href="([^"]+)" data-copy', russian.content.decode())[1])
    english = client.get(link, headers={"Accept-Language": "en"})
    assert english.context["form"].solution.results == russian.context["form"].solution.results


def test_a_live_update_leaves_the_inputs_alone_and_updates_the_address(client):
    response = client.get(PAGE, {"load": "4 kN"}, headers={"HX-Request": "true"})
    assert "Bolts M14 hold" in page_text(response)
    assert b'name="load"' not in response.content
    assert "load=4000" in response["HX-Replace-Url"]


def test_the_chart_marks_the_standard_sizes_and_agrees_with_the_solver(client):
    markup = get(client).content.decode()
    figure = json.loads(html.unescape(re.search('data-figure="([^"]+)"', markup)[1]))
    assert {"M24", "M27", "M30"} <= {label["text"] for label in figure["layout"]["annotations"]}
    curve = figure["data"][0]
    solved = get(client, friction=curve["x"][5]).context["form"].solution
    assert curve["y"][5] == pytest.approx(solved.results["design_diameter"])


@pytest.mark.parametrize(
    ("language", "words"),
    [
        ("en", ["Design diameter", "22.46 mm", "Take M27"]),
        ("ru", ["Расчётный диаметр", "22,46 мм", "Принимаем M27"]),
        ("uk", ["Коефіцієнт тертя", "112,5 МПа", "Приймаємо M27"]),
    ],
)
@pytest.mark.usefixtures("pango")
def test_the_pdf_is_a4_text_and_vectors(client, language, words):
    response = get(client, PAGE + "report.pdf", language)
    text, pages = pdf_text(response.content), pypdf.PdfReader(io.BytesIO(response.content)).pages
    assert [word for word in words if word not in text] == []
    assert "M33" in text, "the chart's labels are text too"
    for page in pages:
        assert (round(page.mediabox.width), round(page.mediabox.height)) == (595, 842)
        assert not page.images
        fonts = page["/Resources"]["/Font"].values()
        assert all("Source-Serif" in font.get_object()["/BaseFont"] for font in fonts)


@pytest.mark.usefixtures("pango")
def test_the_renderer_reads_no_file_but_its_own(tmp_path):
    secret = tmp_path / "secret.css"
    secret.write_text("p::after { content: 'LEAKED' }")
    content = pdf.render_pdf(f'<link rel="stylesheet" href="{secret.as_uri()}"><p>safe</p>')
    assert "LEAKED" not in pdf_text(content)


def test_a_pdf_of_bad_input_shows_the_form_with_its_errors(client):
    response = get(client, PAGE + "report.pdf", **(EXAMPLE | {"load": -1}))
    assert response.status_code == 400
    assert "greater than zero" in note(response, "load")


def test_the_catalogue_leads_to_the_calculator(client):
    assert PAGE in get(client, "/calculators/").content.decode()
    assert get(client, "/calculators/no-such/").status_code == 404
