"""Shipped cautions in the reader's units."""

import json
import re

import pytest

from calculators.assets import ASSETS_DIR
from calculators.engineering.catalogue import records
from calculators.engineering.catalogue.records import with_figures
from calculators.fixture_tables import shipped_tables
from calculators.quantities import Units
from calculators.rendering import figures


def shown(text, units=Units.US):
    return figures.text(text, units).replace("\xa0", " ").replace("−", "-")


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("Ask above 80 °C.", "Ask above 176 °F."),
        ("From −40 to 120 °C.", "From -40 °F to 248 °F."),
        ("Takes bush 1610, up to 50.8 mm.", "Takes bush 1610, up to 2 in."),
        ("Stocked for 127 and 254 mm.", "Stocked for 5 in and 10 in."),
        ("Up to 1,270 mm.", "Up to 50 in."),
    ],
)
def test_figures_are_converted(written, expected):
    assert shown(with_figures(written)) == expected


@pytest.mark.parametrize(
    "text",
    [
        "92 Shore A, T70.",
        "A rise of 20 °C.",
        "It runs 15 °C above the air.",
        "Derate for every 10 °C.",
        "Allow 8.2 mm/mm or 40 N·m/rad.",
        "A key of 8 × 7 mm.",
        "The bore is printed as 20 mm.",
    ],
)
def test_names_differences_and_quotations_stay(text):
    assert with_figures(text) == text


def test_every_shipped_sentence_follows_the_units():
    sentences = set()
    for series in shipped_tables().series:
        sentences |= {*series.cautions, *(why for line in series.lines for size in line for _, why in size.doubts)}
        sentences |= {table.beyond for table in series.rule.tables} if series.rule else set()
    assert sum("°F" in shown(each) for each in sentences) > 5
    metric = [each for each in sentences if re.search(r"\d (°C|mm|m/s|N·m)", shown(each))]
    assert [each for each in metric if not re.search("printed as|a printed", each)] == []


def test_own_text_stays_as_typed():
    record = json.loads((ASSETS_DIR / "fixtures/series/rathi-l.json").read_text("utf-8"))
    record |= {"cautions": ["Up to 80 °C."], "doubts": {"rated_torque_nm": "At 30 °C."}}
    own = records.series("own-l", record, None, own=True)
    assert "Up to 80 °C." in own.cautions
    assert ("rated_torque", "At 30 °C.") in own.lines[0][0].doubts


@pytest.mark.django_db
def test_catalogue_page(client):
    series = next(each for each in shipped_tables().series if "°F" in shown(" ".join(each.cautions)))
    page = client.get(f"/catalogue/{series.slug}/?units=us").context["view"]
    assert page.cautions == tuple(figures.text(each, Units.US) for each in series.cautions)
