import re

import pytest

from calculators.panels.registry import CALCULATORS

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize(
    ("path", "marked"),
    [
        ("/", []),
        ("/calc/key/", ["Calculators", "Parallel key"]),
        ("/catalogue/sati-sg-m/", ["Catalogue"]),
        ("/bin/", ["Saved"]),
    ],
)
def test_the_header_marks_where_one_is_and_offers_every_calculator(owner_client, path, marked):
    header = owner_client.get(path).text.partition("</header>")[0]
    assert re.findall(r'aria-current="true">([^<]+)', header) == marked
    assert set(re.findall(r'href="/calc/([^/]+)/"', header)) == set(CALCULATORS)


def test_signing_in_for_drive_lists_says_why(client):
    assert "your list and its results are kept" in client.get("/drive-lists/", follow=True).text


def test_the_onward_links_of_a_sizing_are_few(client):
    links = (
        client.get("/calc/sizing/", {"power": 15, "speed": 1450, "driven_shaft": 30})
        .text.partition('id="result-links"')[2]
        .partition("</section>")[0]
    )
    linked = re.findall(r'href="/calc/([^/]+)/', links)
    assert {"check", "key"} <= set(linked)
    assert len(linked) <= 6


@pytest.mark.parametrize(
    ("address", "heading"),
    [
        ("torsion/?speed=1450", "No result yet: enter these"),
        ("torsion/?speed=1450&driver_inertia=1", "No result yet: enter this"),
        ("torsion/?speed=fast", "No result until the inputs are corrected"),
        ("train/?inertia=1&inertia=heavy&stiffness=&stiffness=9", "No result until the inputs are corrected"),
    ],
)
def test_missing_inputs_are_asked_for_and_wrong_ones_are_errors(client, address, heading):
    assert heading in client.get(f"/calc/{address}").text
