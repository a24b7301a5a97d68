import pytest
from django.utils import timezone

from calculators.models import FactorTable, Series, Size
from calculators.reference.series_view import factor_grid

pytestmark = pytest.mark.django_db


def test_the_index_links_to_every_series_and_each_opens(client, django_assert_max_num_queries):
    client.get("/catalogue/")  # reads the tables, which each process then keeps
    with django_assert_max_num_queries(4):
        page = client.get("/catalogue/").text
    assert f"{Series.objects.count()} series and {Size.objects.count():,} sizes" in page
    assert f"2016, {timezone.now().year - 2016} years old" in page
    assert "Undated" in page
    for series in Series.objects.all():
        assert f'href="{series.get_absolute_url()}?units=si"' in page
        assert "These figures are model-transcribed" in client.get(series.get_absolute_url()).text


def test_a_series_shows_its_source_cautions_and_gaps(client):
    page = client.get("/catalogue/rathi-rgth/").text
    assert "RGTH-RGTV product page (2018)" in page
    assert "8–12 % lower" in page
    assert "No figures for: peak torque, angular limit, radial limit, axial limit, torsional stiffness" in page
    assert "PAES 318 Table 13" in page
    assert 'href="/calc/check/?coupling=rathi-rgth%2F1020&amp;units=si"' in page


def test_figures_show_as_published_or_converted(client):
    assert ">131.25<" in client.get("/catalogue/renold-renoldflex-a/").text
    page = client.get("/catalogue/renold-chainflex/?units=us").text
    assert ">0.9843<" in page  # C28's largest bore: 25 mm / 25.4
    assert "coupling=renold-chainflex%2Fc28&amp;units=us" in page


def test_a_factor_table_is_laid_out_as_a_grid_where_it_is_one():
    grid = factor_grid(FactorTable.objects.get(rule__slug="sati-sg-m", symbol="S_L"))
    assert grid.headings == ["uniform", "light", "medium", "heavy"]
    assert grid.rows[0] == ("Electric motor", ["1.25", "1.5", "2", "2.5"])
    assert factor_grid(FactorTable.objects.get(symbol="F_A")).rows[1] == ("over 3 to 4°", ["1.14"])


def test_a_users_series_is_private_and_its_text_stays_text(owner, owner_client, outsider_client, client):
    series = Series.objects.create(slug="acme", owner=owner, family="jaw", maker="<b>Acme", name="J", source="Sheet")
    Size.objects.create(series=series, size="J1", rated_torque_nm=100)
    for address in ("/catalogue/", "/catalogue/acme/"):
        page = owner_client.get(address).text
        assert "&lt;b&gt;Acme" in page
        assert "<b>Acme" not in page
    for stranger in (outsider_client, client):
        assert stranger.get("/catalogue/acme/").status_code == 404
        assert "Acme" not in stranger.get("/catalogue/").text


def test_the_index_says_which_series_has_a_size_added_on_this_site(client):
    assert 'class="catalogue-local"' not in client.get("/catalogue/").text
    Size.objects.create(series=Series.objects.get(slug="rathi-rgth"), size="9999", rated_torque_nm=1e6)
    assert client.get("/catalogue/").text.count('class="catalogue-local"') == 1
