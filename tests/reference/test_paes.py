import html
import re

import pytest

from calculators.engineering.paes.types import TYPES

pytestmark = pytest.mark.django_db


def links(page, start):
    return [html.unescape(url) for url in re.findall(f'href="({start}[^"]*)"', page.partition("<main")[2])]


def test_the_home_page_and_the_navigation_lead_here(client):
    assert links(client.get("/").text, "/paes318/") == ["/paes318/"]
    assert 'href="/paes318/"' in client.get("/catalogue/").text


def test_the_index_has_the_scope_the_marking_and_every_type(client):
    page = client.get("/paes318/").text
    assert "four-wheel tractors" in page
    assert "name or trademark" in page
    assert page.count('<svg class="plot"') == 14
    assert {f"/paes318/{slug}/" for slug in TYPES} < set(links(page, "/paes318/"))


@pytest.mark.parametrize("part", TYPES.values(), ids=TYPES)
def test_a_type_has_its_schematic_words_and_table(client, part):
    page = client.get(f"/paes318/{part.slug}/").text
    assert '<svg class="plot"' in page
    assert part.description in html.unescape(page)
    assert (f'id="table-{part.table}"' if part.table else "no table of sizes") in page


@pytest.mark.parametrize("slug", sorted(TYPES.keys() - {"spiral-jaw"}))
def test_a_types_calculators_open_on_a_result_in_the_readers_units(client, slug):
    urls = links(client.get(f"/paes318/{slug}/?units=us").text, "/calc/")
    assert urls
    for url in urls:
        opened = client.get(url).context
        assert opened["worksheet"] is not None
        assert opened["units"] == "us"
        assert (f"type={slug}&" in opened["address"] + "&") == ("/paes-" in url)


def test_all_tables_are_on_one_page_and_each_mark_leads_to_its_note(client):
    page = client.get("/paes318/tables/").text
    assert re.findall(r'id="table-(\d+)"', page) == [str(number) for number in range(1, 14)]
    assert page.count("Source: PAES 318 Table") == 13
    assert re.search(r"\[a\]</a> 0\.045\s+<small>printed 0\.098", page)
    assert set(links(page, "#note-")) == {f"#{name}" for name in re.findall(r'id="(note-\w+)"', page)}


@pytest.mark.parametrize("path", ["", "tables/", "gear/"])
def test_us_units_follow_the_reader(client, path):
    page = client.get(f"/paes318/{path}?units=us").text
    assert [url for url in links(page, "/paes318/") if "units=us" not in url] == [
        f"/paes318/{path}?units=si"
    ]  # the switch


def test_an_unknown_type_is_not_found(client):
    assert client.get("/paes318/fluid/").status_code == 404
