"""Driven machines and typed sub-factors. The readings in data/machine_names.json are model-labelled."""

import json
from pathlib import Path

import pytest

from calculators.drive_lists import DriveRow, size_row
from calculators.engineering.catalogue.machines import read_machine
from calculators.engineering.catalogue.maker_rules import Load, MachineTrait
from calculators.engineering.drive.description import read_description
from calculators.engineering.paes.need import MACHINES
from calculators.fixture_tables import shipped_tables

READINGS = json.loads((Path(__file__).parents[1] / "data" / "machine_names.json").read_text("utf-8"))
TABLES = shipped_tables()
DRIVE = {"power": "30", "speed": "1470"}


def name_read(text):
    reading = read_description(text, TABLES).reading
    return reading.machine.name if reading else ""


@pytest.mark.parametrize("name", READINGS)
def test_everyday_names(name):
    """Those under "" have no machine in them."""
    assert {text: name_read(text) for text in READINGS[name]} == dict.fromkeys(READINGS[name], name)


def test_no_name_of_a_machine_is_read_as_another():
    for machine in TABLES.applications.values():
        assert name_read(machine.name) == machine.name
        for text in machine.names:
            assert text in TABLES.applications[name_read(text)].names, text


def test_every_machine_of_paes_table_13_is_at_least_as_severe_as_there():
    for text, load in MACHINES.values():
        assert list(Load).index(read_machine(text, TABLES).machine.load) >= list(Load).index(load), text


@pytest.mark.parametrize(
    ("text", "traits"),
    [
        ("water pump", set()),
        ("bucket elevator", set()),
        ("crane travel", set()),
        ("chemical pump", {MachineTrait.PROCESS_PUMP}),
        ("cooling tower fan", {MachineTrait.LARGE_INERTIA, MachineTrait.LONG_SPAN}),
        ("escalator", {MachineTrait.LIFTING}),
        ("piston compressor", {MachineTrait.PISTON}),
        ("indexer", {MachineTrait.MOTION_CONTROL}),
    ],
)
def test_traits(text, traits):
    assert read_machine(text, TABLES).machine.traits == traits


def test_the_field_links_to_other_readings_and_suggests(client, db):
    page = client.get("/calc/torque/", DRIVE | {"application": "pump"}).content.decode()
    assert "Read as Pump, centrifugal" in page
    assert 'application=Pump%2C+slurry" data-amend>Pump, slurry</a>' in page
    offered = client.get("/machines/suggestions.json", {"q": "thres"}).json()["suggestions"]
    assert [each["text"] for each in offered] == ["Farm, thresher"]


def test_a_list_takes_an_unknown_machine_as_a_moderate_load(db):
    result = size_row(DriveRow(2, "X-1", "", DRIVE | {"application": "widget"}), TABLES)
    assert result.coupling
    assert result.typed["load"] == "moderate"
    assert "“widget” names no known machine" in result.notes


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({"application": "crusher", "temperature_factor": 1.1}, 2 * 1.1),
        ({"load": "heavy", "prime_mover": "diesel", "start_factor": 1.2}, 3 * 1.2),
        ({"start_factor": 1.2}, 1.2),
        ({"application_factor": 2, "temperature": 80, "hours_per_day": 24}, 2 * 1.5 * 1.25),
    ],
)
def test_a_typed_sub_factor_replaces_its_own_part(ask, inputs, expected):
    assert ask("torque", **DRIVE, **inputs)["values"]["service_factor"]["value"] == pytest.approx(expected)


@pytest.mark.parametrize("typed", ["temperature_factor", "start_factor", "duty_factor"])
def test_a_typed_sub_factor_keeps_every_series_factor_for_the_machine(ask, typed):
    def factors(**inputs):
        candidates = ask("sizing", **DRIVE, application="stone crusher", **inputs)["candidates"]
        return {each["series"]: each["service_factor"] for each in candidates}

    plain, raised = factors(), factors(**{typed: 1.1})
    both = plain.keys() & raised.keys()
    assert len(both) > 20
    assert [series for series in both if raised[series] < plain[series]] == []


@pytest.mark.parametrize(
    ("slug", "machine", "expected"),
    [
        ("renold-pinflex", "ball mill", 1.5),  # Renold: medium impulsive, always over 10 h
        ("sati-sg-hrc", "ball mill", 1.6),  # SATI: moderate shock
        ("rathi-rgth", "ball mill", 2.0),  # no list: heavy, as Rathi's tyre list has it, in PAES Table 13
    ],
)
def test_a_series_takes_its_own_makers_entry(ask, slug, machine, expected):
    key = next(key for key, (series, _) in TABLES.couplings.items() if series.slug == slug)
    result = ask("check", **DRIVE, application=machine, coupling=key)
    assert result["values"]["service_factor"]["value"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "english"),
    [
        ("BOMBA DO CHILLER 2", "pump"),
        ("Bba. de vacío tacho 3", "vacuum pump"),
        ("Motor da bomba dosadora de soda", "dosing pump"),
        ("Bomba centrífuga", "centrifugal pump"),
        ("Centrífuga de segunda", "centrifuge"),
        ("Compressor da bomba", "compressor"),
        ("Sin fin transversal", "screw conveyor"),
        ("Tiro inducido caldera 1", "induced draft fan"),
        ("Broyeur à marteaux", "hammer mill"),
        ("Kühlwasserpumpe 2", "pump"),
        ("Kolbenverdichter", "reciprocating compressor"),
        ("Pump for conductor line", "pump"),
    ],
)
def test_names_in_other_languages(text, english):
    assert read_machine(text, TABLES).machine is read_machine(english, TABLES).machine
