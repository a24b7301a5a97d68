import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from calculators.models.preferences import MakerChoice, stored_makers
from tests.drive_lists.test_views import HEADER, results, sized, url

DRIVE = {"power": "15", "speed": "1450", "service_factor": "1.5"}


@pytest.fixture
def kept(owner):
    MakerChoice.objects.create(owner=owner, makers=["Gone", "Renold"])


def makers(response):
    return {each.maker for each in response.context["worksheet"].candidates}


def test_the_account_page_sets_and_clears_it(owner, owner_client):
    page = owner_client.post(reverse("keep_makers"), {"maker": ["SATI", "Renold"]}, follow=True)
    assert 'value="SATI" checked' in page.text
    assert stored_makers(owner.pk) == ["Renold", "SATI"]
    owner_client.post(reverse("keep_makers"))
    assert stored_makers(owner.pk) == []


def test_an_unknown_maker_changes_nothing(kept, owner, owner_client):
    assert "is not a maker" in owner_client.post(reverse("keep_makers"), {"maker": "Nobody"}, follow=True).text
    assert stored_makers(owner.pk) == ["Gone", "Renold"]


def test_a_visitor_who_is_signed_out_keeps_the_typing(client, db):
    page = client.post(reverse("keep_makers"), DRIVE | {"maker": "SATI", "on_page": "sizing"}, follow=True)
    assert makers(page) == {"SATI"}
    assert not MakerChoice.objects.exists()


def test_it_ticks_a_new_sizing_and_says_so(kept, owner_client, outsider_client):
    page = owner_client.get("/calc/sizing/")
    assert makers(page) == {"Renold"}
    assert "maker=Renold" in page.context["address"]
    assert "Only your default makers" in page.text
    assert len(makers(outsider_client.get("/calc/sizing/"))) > 1


def test_it_changes_no_bookmark_and_no_json(kept, owner_client, ask):
    assert len(makers(owner_client.get("/calc/sizing/", DRIVE))) > 1
    assert owner_client.get("/calc/sizing/result.json", DRIVE).json() == ask("sizing", **DRIVE)


def test_a_drive_list_follows_it_in_plain_sight(kept, owner_client):
    drive_list = sized(owner_client, HEADER + "P-1,15,1450,1.5,42,38\n")
    (result,) = results(owner_client, drive_list)
    assert result.maker == result.typed["maker"] == "Renold"
    assert "only the makers" in owner_client.get(url("", drive_list)).text


def test_a_drive_list_can_search_every_maker(kept, owner_client):
    drive_list = sized(owner_client, HEADER + "P-1,15,1450,1.5,42,38\n", every_maker="yes")
    assert "maker" not in results(owner_client, drive_list)[0].typed
    assert owner_client.get(url("_columns", drive_list)).context["panel"].ticked["maker"] == []


@pytest.mark.parametrize(("before", "after"), [([], ["Gone", "Renold"]), (["SATI"], ["SATI"])])
def test_an_import_brings_it_but_replaces_none(kept, owner_client, outsider_client, before, after):
    outsider_client.post(reverse("keep_makers"), {"maker": before})
    exported = owner_client.get(reverse("export")).getvalue()
    outsider_client.post(reverse("import"), {"file": SimpleUploadedFile("export.json", exported)})
    assert MakerChoice.objects.get(owner__username="outsider").makers == after
