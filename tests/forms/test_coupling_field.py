import pytest

from calculators.models import Series, Size

pytestmark = pytest.mark.django_db

KEY, NAME = "sati-sg-m/42-55/polyurethane-92-shore-a", "SATI SG-M 42/55, Polyurethane 92 Shore A"
DRIVE = {"power": "15", "speed": "1450", "service_factor": "1.5"}


@pytest.mark.parametrize("text", [KEY, NAME, NAME.upper(), "sg-m 42/55 92 sha"])
def test_a_key_a_label_and_a_short_name_are_one_size(client, text):
    assert client.get("/calc/check/", DRIVE | {"coupling": text}).context["worksheet"].inputs[0].reading == NAME


def test_an_ambiguous_name_lists_the_nearest(ask):
    refusal = str(ask("check", 422, coupling="sg-m 42/55", **DRIVE))
    assert "does not name one size" in refusal
    assert NAME in refusal


@pytest.mark.parametrize("calculator", ["check", "misalignment", "torsion", "train"])
def test_the_box_shows_the_name_the_address_holds_the_key_and_no_other_size_is_sent(client, calculator):
    page = client.get(f"/calc/{calculator}/", {"coupling": NAME})
    assert f'value="{NAME}"' in page.text
    assert "42-55" in page.context["address"]
    assert "RDT1130" not in page.text


def test_own_series_are_suggested_to_their_owner_alone(owner, owner_client, outsider_client):
    series = Series.objects.create(slug="acme", owner=owner, family="jaw", maker="Acme", name="J", source="Sheet")
    Size.objects.create(series=series, size="J1", rated_torque_nm=100)
    address = "/catalogue/suggestions.json?q=acme+j1"
    assert [each["text"] for each in owner_client.get(address).json()["suggestions"]] == ["Acme J1 (own series)"]
    assert outsider_client.get(address).json() == {"suggestions": [], "more": 0}


def test_a_maker_that_we_lack_gets_the_nearest_everywhere(ask, client):
    refusal = str(ask("check", 422, coupling="lovejoy L095", **DRIVE))
    for text in (refusal, client.get("/catalogue/", {"q": "lovejoy L095"}).text):
        assert "“lovejoy” is not in the catalogue" in text
        assert "Rathi L095" in text
    assert "Rathi L095" in client.get("/catalogue/suggestions.json?q=lovejoy+L095").json()["suggestions"][0]["text"]
