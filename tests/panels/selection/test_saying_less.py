"""A sizing names only what bears on its drive, in the reader's units, with one verdict for each size."""

import pytest

from calculators.rendering.candidates import governing_text
from tests.panels.helpers import calculated

pytestmark = pytest.mark.django_db
PUMP = {"power": "45", "speed": "1480", "application": "water pump"}
JAW, GRID = {"coupling": "ktr-rotex-steel/55/t-pur-98-shore-a"}, {"coupling": "falk-steelflex-t10/1070t"}


@pytest.mark.parametrize(
    ("words", "plain", "calling"),
    [
        ("With an engine", GRID, {"prime_mover": "diesel"}),
        ("misalignment limits are for", JAW, {"radial": "0.1"}),
        ("Torsional resonance:", JAW, {"application": "centrifugal fan"}),
        ("Shaft gap:", JAW, {"coupling": "", "replace": "", "family": "universal"}),
        ("Temperature:", GRID, JAW),
    ],
)
def test_a_line_shows_only_where_it_bears_on_the_drive(ask, words, plain, calling):
    def said(stated):
        answer = ask("sizing", **PUMP | stated)
        return any(words in line for line in answer["notes"] + answer["not_assessed"])

    assert not said(plain)
    assert said(plain | calling)


@pytest.mark.parametrize(
    "drive",
    [
        PUMP | {"driver_shaft": "60", "driven_shaft": "42", "driven_key_length": "20"},
        PUMP | {"driver_shaft": "55", "driven_shaft": "55", "application": "stone crusher", "reversing": "on"},
        PUMP | {"driver_shaft": "120", "driven_shaft": "60", "starting": "fluid"},
    ],
)
def test_a_listed_size_has_the_verdict_that_it_has_when_chosen(drive):
    for listed in calculated("sizing", drive).worksheet.candidates[:8]:
        chosen = calculated("sizing", drive | {"coupling": listed.key}).worksheet
        assert listed.overall_verdict is chosen.verdict
        if listed.verdict is not chosen.verdict:
            assert chosen.governing.label.lower() in governing_text(listed).lower()


def test_roughness_and_temperature_bands_follow_the_units(client):
    fitted = PUMP | GRID | {"power": "45 kW", "driver_shaft": "2", "driver_connection": "interference-fit"}
    pages = [client.get("/calc/sizing/", it | {"units": "us", "open": "all"}).text for it in (fitted, fitted | JAW)]
    assert "Ra 63\u00a0µin" in pages[0]  # 1.6 µm
    assert not any(unit in page for page in pages for unit in ("µm", "°C"))
