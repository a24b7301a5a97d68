"""What the catalogue's links take along: the units, and a spacer's gap."""

import re
from html import unescape
from urllib.parse import parse_qs, urlsplit

import pytest

from calculators.models.lookup import current_tables
from calculators.views.preferences import COOKIE

pytestmark = pytest.mark.django_db
PAGES = ["/catalogue/?", "/catalogue/?q=rotex", "/catalogue/sati-sg-m/?", "/catalogue/replace/?size=rathi-rgth/1020"]


def queries(page, path):
    return [parse_qs(urlsplit(unescape(each)).query) for each in re.findall(rf'href="({path}[^"]*)"', page)]


@pytest.mark.parametrize("address", PAGES)
def test_us_units_hold_on_every_link_but_the_switch(client, address):
    asked = client.get(f"{address}&units=us").text
    client.cookies[COOKIE] = "us"
    for page in (asked, client.get(address).text):
        units = [each.get("units") for each in queries(page, "/(?:calc|catalogue)/")]
        assert units.count(["us"]) >= len(units) - 1
        assert "°C" not in page
    assert client.get(f"{address}&units=si").context["units"] == "si"


def test_the_preferred_units_do_not_change_a_typed_figure(client):
    client.cookies[COOKIE] = "us"
    assert client.get("/catalogue/?bore=40").context["units"] == "si"


def test_links_to_the_check_carry_a_spacer_and_no_other_gap(client):
    series = next(each for each in current_tables().series if each.slug == "rexnord-omega-es")
    size = series.lines[0][2]

    def gaps(address):
        links = (each for each in queries(client.get(address).text, "/calc/check/") if "coupling" in each)
        return {each["coupling"][0]: float(each.get("shaft_gap", ["0"])[0].split()[0]) for each in links}

    assert gaps(f"/catalogue/{series.slug}/")[size.key] == pytest.approx(size.gap * 1000)
    assert gaps(f"/catalogue/{series.slug}/?units=us")[size.key] == pytest.approx(size.gap / 0.0254, rel=1e-4)
    (offered,) = set(gaps(f"/catalogue/replace/?size={size.key}").values())
    assert offered == pytest.approx(size.gap * 1000)
    assert set(gaps("/catalogue/rathi-rgth/").values()) == {0}
