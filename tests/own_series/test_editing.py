import re
from dataclasses import replace

import pytest

from calculators.engineering.catalogue.records import with_figures
from calculators.models import Series, Size, TablesState
from calculators.models.lookup import current_tables
from calculators.own_series import store
from calculators.own_series.entries import SIZE_FIELDS
from calculators.own_series.forms import SizeForm
from calculators.quantities import Units


def test_figures_are_typed_in_any_unit(series, owner_client):
    typed = {"size": "F2", "rated_torque_nm": "1000 lbf·ft", "max_bore_mm": "1 3/8", "max_temp_c": "212"}
    owner_client.post(f"/own-series/{series.slug}/add/?units=us", typed | {"min_bore_mm": "0"})
    size = series.sizes.get(size="F2")
    assert size.rated_torque_nm == pytest.approx(1000 * 0.45359237 * 9.80665 * 0.3048)
    assert (size.max_bore_mm, size.min_bore_mm, size.max_temp_c, size.mass_kg) == (34.925, 0, 100, None)


@pytest.mark.parametrize(
    ("field", "text", "message"),
    [
        ("rated_torque_nm", "5 kW", "unit of power"),
        ("rated_torque_nm", "", "required"),
        ("rated_torque_nm", "1e999", "too large"),
        ("peak_torque_nm", "40", "cannot be less than the rated torque"),
        ("max_bore_mm", "-3", "negative"),
        ("spans", "1500", "is not a row"),
        ("spans", "1500: 3 kg", "unit of mass"),
        ("spans", "1500: 3200; 1500: 2900", "same speed"),
        ("stock_spacers", "100, 140, 180", "between rows"),
        ("stock_spacers", "100 140", "between rows"),
        ("hub_material", "wood", "is not one of"),
        ("doubts", "Colour: faded", "label, a colon and the reason"),
        ("size", "f1", "already has this size"),
    ],
)
def test_a_mistake_is_named_beside_its_field_and_the_typing_stays(series, owner_client, field, text, message):
    typed = {"size": "F2", "rated_torque_nm": "50", "mass_kg": "2,5 kg", field: text}
    page = owner_client.post(f"/own-series/{series.slug}/add/", typed).text
    assert message in re.search(f'id="id_{field}_error">(.*?)</p>', page)[1]
    assert 'value="2,5 kg"' in page
    assert series.sizes.count() == 1


def test_listings_words_and_doubts_are_typed_in_the_pages_units(series, owner_client):
    typed = {"size": "F1", "rated_torque_nm": "900", "hub_material": "steel", "doubts": "angular limit: A guess"}
    typed |= {
        "stock_spacers": "7; 5: -: -: 1 mm;",
        "spans": "1500: 100; 1800: 2 m",
        "stiffness_by_load": "25: 9 Nm/rad",
    }
    owner_client.post(f"/own-series/{series.slug}/edit/{series.sizes.get().key}/?units=us", typed)
    size = series.sizes.get()
    assert (size.stock_spacers, size.spans) == ([[127, None, None, 1], [177.8]], [[1500, 2540], [1800, 2000]])
    assert (size.stiffness_by_load, size.hub_material) == ([[25, 9]], "steel")
    assert size.doubts == {"max_angular_deg": "A guess"}


def test_one_control_sets_the_word_and_the_flag_and_old_posts_still_work(series, owner_client, details):
    def after(**typed):
        owner_client.post(f"/own-series/{series.slug}/details/", details | typed)
        return Series.objects.values_list("spacer", "longer_spacers", "hub_type", "clamp_hubs").get(pk=series.pk)

    assert after(longer_spacers="on", clamp_hubs="on") == ("", True, "", True)
    page = owner_client.get(f"/own-series/{series.slug}/details/").text
    assert 'value="clamp" selected' in page
    assert "clamp_hubs" not in page
    assert after(spacer="floating", hub_type="keyed") == ("floating", True, "keyed", False)
    assert after(spacer="", hub_type="cone") == ("", False, "cone", True)
    assert after() == ("", False, "", False)


def test_an_ambiguous_comma_is_pointed_out(series, owner_client):
    typed = {"size": "F2", "rated_torque_nm": "1,450"}
    assert "was read as 1450" in owner_client.post(f"/own-series/{series.slug}/add/", typed, follow=True).text


def test_sizes_are_tried_smallest_first_and_keep_their_keys(series, owner, owner_client):
    key = series.sizes.get().key
    owner_client.post(f"/own-series/{series.slug}/add/", {"size": "F0", "rated_torque_nm": "10"})
    owner_client.post(f"/own-series/{series.slug}/edit/{key}/", {"size": "G1", "rated_torque_nm": "800"})
    found, size = current_tables(owner).couplings[key]
    assert (size.size, size.rated_torque) == ("G1", 800)
    assert [each.size for each in found.lines[0]] == ["F0", "G1"]


@pytest.mark.parametrize("units", Units)
def test_saving_an_untouched_form_changes_no_figure(db, units):
    size = Size.objects.filter(series__slug="sati-sg-m").first()
    shown = SizeForm(None, size.series, size, units)
    form = SizeForm({field.name: field.value() for field in shown}, size.series, size, units)
    assert form.is_valid()
    assert all(form.cleaned_data[name] == getattr(size, name) for name in SIZE_FIELDS)


def test_removing_and_deleting_ask_first(series, owner, owner_client):
    owner_client.post(f"/own-series/{series.slug}/add/", {"size": "F0", "rated_torque_nm": "10"})
    for address, left in ((f"remove/{series.slug}/f0/", 1), ("delete/", 0)):
        assert "cannot be undone" in owner_client.get(f"/own-series/{series.slug}/{address}").text
        assert len(current_tables(owner).couplings) == len(current_tables().couplings) + left + 1
        owner_client.post(f"/own-series/{series.slug}/{address}")
        assert len(current_tables(owner).couplings) == len(current_tables().couplings) + left
    assert not Series.objects.filter(owner=owner).exists()


def comparable(size):
    """A copy has its own keys, and keeps its doubts as written."""
    return replace(size, key="", doubts=tuple((name, with_figures(why)) for name, why in size.doubts))


def test_a_copy_differs_only_in_whose_it_is(owner):
    for original in current_tables().series:
        slug = store.copy_series(Series.objects.get(slug=original.slug), owner.pk).slug
        copy = next(each for each in current_tables(owner).series if each.slug == slug)
        assert "edited copy" in copy.source
        assert original.source in copy.source
        assert tuple(map(with_figures, copy.cautions[1:])) == original.cautions
        kept = {name: getattr(original, name) for name in ("slug", "source", "cautions", "lines", "own")}
        assert replace(copy, **kept) == original
        sizes = [[[comparable(size) for size in line] for line in each.lines] for each in (copy, original)]
        assert sizes[0] == sizes[1]
        store.delete_series(Series.objects.get(slug=slug))  # more are shipped than one user may keep


def test_editing_a_copy_keeps_its_rule_and_leaves_the_original(owner, owner_client, details):
    owner_client.post("/own-series/rathi-rrj/copy/")
    copy = Series.objects.get(owner=owner)
    owner_client.post(f"/own-series/{copy.slug}/details/", details)
    copy.refresh_from_db()
    assert (copy.maker, copy.rule.slug) == ("Acme", "rathi-rrj")
    assert owner_client.post("/own-series/rathi-rrj/details/", details).status_code == 404


def test_a_users_changes_leave_the_shared_tables_alone(series, owner, owner_client):
    stamp, shared = TablesState.current_stamp(), current_tables()
    owner_client.post("/own-series/rathi-l/copy/")
    owner_client.post(f"/own-series/{series.slug}/add/", {"size": "F0", "rated_torque_nm": "10"})
    owner_client.post(f"/own-series/{series.slug}/delete/")
    assert TablesState.current_stamp() == stamp
    assert current_tables() is shared
    assert [each.name for each in current_tables(owner).series if each.own] == ["L"]


def test_limits_are_stated_and_leave_nothing_half_made(series, owner, owner_client, details, monkeypatch):
    monkeypatch.setattr(store, "MOST_SIZES", 1)
    typed = {"size": "F2", "rated_torque_nm": "5"}
    assert "the most is 1" in owner_client.post(f"/own-series/{series.slug}/add/", typed).text
    assert "the most is 1" in owner_client.post("/own-series/rathi-l/copy/", follow=True).text
    monkeypatch.setattr(store, "MOST_SERIES", 1)
    assert "Delete one first" in owner_client.post("/own-series/new/", details).text
    assert Series.objects.filter(owner=owner).count() == series.sizes.count() == 1


def test_control_characters_and_figure_marks_are_stripped(owner, owner_client, details):
    odd = {"maker": "Ac\x00me\ue000torque:5\ue001", "cautions": "One\x1b\r\n\r\nTwo"}
    owner_client.post("/own-series/new/", details | odd)
    series = Series.objects.get(owner=owner)
    assert (series.maker, series.cautions) == ("Acmetorque:5", "One\nTwo")


@pytest.mark.parametrize(
    "route",
    ["", "details/", "copy/", "delete/", "add/", "edit/{}/", "remove/{}/", "import/", "sizes.csv", "sizes.xlsx"],
)
def test_every_route_is_closed_to_others(series, owner_client, outsider_client, client, details, route):
    address = f"/own-series/{series.slug}/{route.format(series.sizes.get().key)}"
    assert owner_client.get(address).status_code == (405 if route == "copy/" else 200)
    assert {outsider_client.get(address).status_code, outsider_client.post(address, details).status_code} <= {404, 405}
    assert {client.get(address).status_code, client.post(address).status_code} <= {302, 405}
    assert Size.objects.filter(series__owner__isnull=False).count() == 1
