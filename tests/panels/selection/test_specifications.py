"""Specifications and surroundings, on ranked, chosen and typed couplings."""

import io

import pytest
from pypdf import PdfReader

import couplingsite
from calculators.fixture_tables import shipped_tables

PUMP = {"power": "30", "speed": "2960", "application": "water pump"}
ROTEX_55 = "ktr-rotex-steel/55/t-pur-92-shore-a"
DISC = "rathi-rsk/rsk75"


def check(**inputs):
    return couplingsite.calculate("check", **PUMP | inputs)


@pytest.mark.parametrize(
    ("inputs", "status"),
    [
        ({"spec": "api-610", "coupling": DISC}, "pass"),
        ({"spec": "api-610", "coupling": DISC, "shaft_gap": 124}, "fail"),
        ({"spec": "api-610", "coupling": "falk-steelflex-t31/1050t", "shaft_gap": 140}, "fail"),
        ({"spec": "api-610", "rated_torque": 900, "shaft_gap": 140}, "fail"),
        ({"spec": "api-610", "rated_torque": 900, "construction": "metallic"}, "unchecked"),
        ({"spec": "api-610", "rated_torque": 900, "construction": "metallic", "hub_gap": 140}, "caution"),
        ({"spec": "api-671", "coupling": DISC, "shaft_gap": 456}, "fail"),
        ({"spec": "api-671", "coupling": DISC, "shaft_gap": 457}, "caution"),
        ({"spec": "api-671", "coupling": "renold-chainflex/c28", "shaft_gap": 457}, "fail"),
        ({"spec": "fire-pump", "coupling": "Omega E40"}, "fail"),
        ({"spec": "fire-pump", "coupling": ROTEX_55}, "pass"),
        ({"spec": "fire-pump", "coupling": ROTEX_55, "prime_mover": "diesel"}, "caution"),
        ({"spec": "fire-pump", "coupling": ROTEX_55.replace("92", "98")}, "caution"),
        ({"spec": "atex", "coupling": ROTEX_55}, "caution"),
        ({"spec": ["api-610", "atex"], "coupling": DISC}, "caution"),
    ],
)
def test_a_specification_binds_any_coupling(inputs, status):
    found = check(**inputs).checks["specification"]
    assert found.status == status
    assert "our reading of" in found.detail


@pytest.mark.parametrize(
    ("inputs", "factor"),
    [
        ({"spec": "api-610", "coupling": DISC, "service_factor": 1}, 1.5),
        ({"spec": "api-671", "coupling": DISC}, 1.5),
        ({"spec": "api-671", "coupling": "falk-lifelign-g20/1020g"}, 1.75),
        ({"spec": "api-671", "coupling": ROTEX_55}, 3),
        ({"spec": "api-671", "rated_torque": 900, "construction": "metallic"}, 1.75),
    ],
)
def test_a_specification_sets_the_least_factor(inputs, factor):
    assert check(**inputs).values["service_factor"].value == factor


def test_each_kind_in_a_ranking_has_its_own_least_factor():
    candidates = couplingsite.calculate("sizing", **PUMP, spec="api-671").candidates
    assert candidates[0].family == "disc"
    assert {each.service_factor >= 3 for each in candidates if each.family in ("grid", "tyre")} == {True}


def test_a_blank_gap_is_the_next_stock_length():
    result = check(spec="api-610", coupling=DISC)  # stocked at 100, 140 and 180 mm
    assert result.assumed["shaft_gap"].value == 140
    assert any("140 mm spacer" in line.text for line in result.order)


def test_aluminium_hubs_are_unsuited_to_atex():
    drive = {"torque": 2, "speed": 1400, "application": "servo axis, ATEX", "driver_shaft": 10, "driven_shaft": 10}
    sizes = shipped_tables().couplings
    candidates = couplingsite.calculate("sizing", **drive).candidates
    assert {it.suitability for it in candidates if sizes[it.coupling][1].hub_material == "aluminium"} == {"unsuited"}


@pytest.mark.parametrize("gap", ["", "100"])
def test_the_data_sheet_names_the_specification_and_asks_its_questions(client, db, gap):
    typed = PUMP | {"application": "API 610 naphtha pump", "shaft_gap": gap, "report": "datasheet"}
    pages = PdfReader(io.BytesIO(client.get("/calc/sizing/report.pdf", typed).content)).pages
    text = " ".join(" ".join(page.extract_text() for page in pages).split())
    assert "API 610 naphtha pump" in text
    assert "spacer held captive" in text


@pytest.mark.parametrize(
    ("coupling", "agent", "status"),
    [
        (ROTEX_55, "oil", "pass"),
        (ROTEX_55, "water", "caution"),
        (ROTEX_55, "acid", "fail"),
        (DISC, "ozone", "pass"),
        (DISC, "acid", "caution"),
        ("renold-tyreflex/ty70/rubber-tyre", "oil", "unchecked"),
    ],
)
def test_surroundings(coupling, agent, status):
    assert check(coupling=coupling, surroundings=agent).checks["surroundings"].status == status
