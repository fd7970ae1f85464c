"""What was typed keeps its meaning, and its look, in print, in links and in another language."""

import re

import pytest

from calculators.engine.inputs import Number
from calculators.engine.units import DEGREE, MPA, NEWTON, NEWTON_METRE
from calculators.joints.choosing.which_joint import FORM
from calculators.joints.registry import all_calculators
from tests.support import page_text, some_of

RU, EN = {"Accept-Language": "ru"}, {"Accept-Language": "en"}
KEY = {"torque": 400, "shaft_diameter": 45, "allowable_bearing": 100}
OTHER_UNITS = {
    MPA: ("кгс/мм²", 9.8),
    NEWTON: ("kgf", 9.8),
    NEWTON_METRE: ("кгс·м", 9.8),
    DEGREE: ("rad", 57.3),
}


def spaced_text(response):
    """So that neighbouring cells, or a number and its power, do not run together."""
    return re.sub("<[^>]*>", " ", response.content.decode())


@pytest.mark.parametrize("slug", some_of(all_calculators()))
def test_no_converted_value_is_printed_in_full(client, slug):
    calculator = all_calculators()[slug]
    typed = dict(calculator.example)
    for name, value in calculator.values(typed).items():
        asked = calculator.inputs[name]
        if isinstance(asked, Number) and asked.unit in OTHER_UNITS:
            unit, size = OTHER_UNITS[asked.unit]
            typed[name] = f"{value / size:.4g} {unit}"
    link = client.get(f"/calculators/{slug}/", typed, headers=RU).context["link"]
    assert re.findall(r"\d+,\d{7,}", spaced_text(client.get(link, headers=RU))) == []


@pytest.mark.parametrize(
    ("typed", "printed", "value"),
    [
        ("12,505 кгс/мм²", "122,6", 122.63215825),
        ("122,63215825", "122,63215825", 122.63215825),
        ("0,1226321 ГПа", "122,6321", 122.6321),
    ],
)
def test_only_a_converted_value_is_rounded_and_only_in_print(client, typed, printed, value):
    first = client.get("/calculators/key-parallel/", KEY | {"allowable_bearing": typed}, headers=RU)
    for response in (first, client.get(first.context["link"], headers=RU)):
        assert max(re.findall(r"122,\d+", page_text(response)), key=len) == printed
        assert response.context["form"].solution.inputs["allowable_bearing"] == value


def test_a_taper_typed_as_a_ratio_is_printed_rounded(client):
    typed = {**all_calculators()["cone-fit"].example, "taper": "1:12"}
    text = spaced_text(client.get("/calculators/cone-fit/", typed))
    assert set(re.findall(r"0\.083\d+", text)) == {"0.08333"}


@pytest.mark.parametrize(
    ("address", "typed"),
    [
        ("/calculators/key-parallel/", KEY | {"torque": "97,698 кгс·м"}),
        ("/calculators/bolt-group/", {"bolts": "97,698\t0\n5\t"}),
        ("/which-joint/", {**FORM.example, "torque": "97,698"}),
        (
            "/calculators/key-parallel/check/",
            KEY | {"torque": "97,698", "answer-bearing_stress": "97,698", "checked": 1},
        ),
        ("/calculators/", {"q": "97.698"}),
        ("/handbook/", {"q": "97.698"}),
    ],
)
@pytest.mark.parametrize("live", [{}, {"HX-Request": "true"}])
def test_a_change_of_language_keeps_what_was_typed(client, address, typed, live):
    markup = client.get(address, typed, headers=RU | live).content.decode()
    following = re.search('id="language-next" value="(.*?)"', markup)[1].replace("&amp;", "&")
    response = client.get(following, headers=EN)
    assert re.search(r'(value="|>\n)97\.698', response.content.decode())
    assert "two ways" not in page_text(response)
    assert ("checked" in following) == ("checked" in typed and not live)
