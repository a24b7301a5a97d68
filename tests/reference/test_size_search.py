import pytest

from calculators.engineering.catalogue.sizes import Coupling
from calculators.models import Series, Size
from calculators.quantities import Units
from calculators.reference.size_tables import Cell, Footnotes, size_tables

pytestmark = pytest.mark.django_db


@pytest.fixture
def found(owner, owner_client):
    series = Series.objects.create(slug="acme", owner=owner, family="jaw", maker="Acme", name="J", source="Sheet")
    Size.objects.create(series=series, size="J3", rated_torque_nm=300, min_bore_mm=30, max_bore_mm=50)
    Size.objects.create(series=series, size="J1", rated_torque_nm=100, max_bore_mm=25.4, large_hub_bore_mm=32)
    Size.objects.create(series=series, size="J2", rated_torque_nm=200)

    def sizes(**query):
        rows = owner_client.get("/catalogue/", {"maker": "Acme"} | query).context["rows"]
        return [f"{row.size.size} {row.hub}".strip() for _, row, _ in rows]

    return sizes


def test_filters_narrow_the_sizes(found):
    assert found(q="acme j2") == ["J2"]
    assert found(torque="0.2 kNm") == ["J2", "J3"]
    assert found(bore="1", units="us") == ["J1"]
    assert found(bore="31") == ["J1 with the large hub", "J3"]
    assert found(family="gear") == []


def test_a_bad_filter_is_kept_beside_its_message(client):
    page = client.get("/catalogue/", {"torque": "5 mm", "q": "<b>"}).text
    assert 'class="message error" id="message_torque"' in page
    assert 'value="5 mm"' in page
    assert 'value="&lt;b&gt;"' in page


def test_results_are_paged_link_onward_and_survive_a_change_of_units(client):
    page = client.get("/catalogue/", {"bore": "25.4", "page": "2"})
    assert len(page.context["rows"]) == 50
    assert 'href="/catalogue/?bore=1&amp;units=us"' in page.text
    page = client.get("/catalogue/", {"q": "rgth 1020"}).text
    assert 'href="/calc/check/?coupling=rathi-rgth%2F1020&amp;units=si"' in page
    assert 'href="/catalogue/replace/?size=rathi-rgth/1020&amp;units=si"' in page


def test_a_series_tables_have_no_empty_columns_and_mark_doubts():
    sizes = [
        Coupling("a", "A", 10, hub_material="steel", mass=1, doubts=(("mass", "Read off a graph."),)),
        Coupling("b", "B", 20, hub_material="steel", stock_spacers=((0.1, None, None, None),)),
        Coupling("c", "C", 30, hub_material="steel", bush="2517"),
    ]
    notes = Footnotes()
    main, hubs, spacers = size_tables(sizes, Units.SI, notes)
    assert main.headings == [("Rated torque", "N·m"), ("Mass", "kg")]
    assert main.shared == [("Hub material", Cell("Steel"), "")]
    assert main.rows[0].cells[1] == Cell("1", 1, "Read off a graph.")
    assert notes.reasons == ["Read off a graph."]
    assert [(size.size, cells) for size, cells in hubs.rows] == [("C", [Cell("2517")])]
    assert (spacers.headings, spacers.rows[0].cells) == ([("Length", "mm")], [Cell("100")])


def test_a_doubt_about_a_whole_series_is_marked_on_its_page(client):
    page = client.get("/catalogue/ktr-rotex-steel/").text
    assert '<li id="doubt-1">The speed for balancing is derived' in page
    assert 'href="#doubt-1"' in page
