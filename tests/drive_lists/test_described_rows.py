"""A row's words act as they do on the sizing page."""

import pytest

from calculators.drive_lists import COLUMNS, drive_rows, size_row, suggest_mapping
from calculators.drive_lists.plant.settings import ListSettings
from calculators.fixture_tables import shipped_tables
from calculators.spreadsheets import read_table

TABLES = shipped_tables()


def rows(*lines):
    table = read_table("\n".join(lines).encode(), COLUMNS)
    return drive_rows(table, suggest_mapping(table))


@pytest.mark.parametrize(
    ("heading", "cell", "assumed"),
    [
        ("Description", "Diesel generator", "Prime mover: Diesel"),
        ("Description,Service factor", "Diesel generator,2", "Prime mover: Diesel"),
        ("Description", "Diesel widget", "Prime mover: Diesel"),
        ("Description,Remarks", "Water pump,ATEX zone 1", "Specification: ATEX"),
        ("Application,Description", "Fan,Scrubber on VFD", "Starting: VFD"),
    ],
)
def test_words_in_any_text_cell_act(heading, cell, assumed):
    (row,) = rows(f"Tag,kW,rpm,{heading}", f"A,55,1500,{cell}")
    assert assumed in size_row(row, TABLES).assumed


def test_unused_words_are_named():
    (row,) = rows("Tag,kW,rpm,Description", "A,55,1500,Zirconia water pump")
    assert "Words not used: zirconia." in size_row(row, TABLES).notes


@pytest.mark.parametrize(
    ("heading", "cells", "specifications"),
    [
        ("Specification", ("API 610", "API610 11th ed.", "ISO 5199", ""), ["API 610", "api-610", None, None]),
        ("Hazardous area", ("Zone 1 IIB T3", "Safe area", "Zone 22"), ["atex", None, "atex"]),
        ("ATEX", ("Yes", "No", "x"), ["atex", None, "atex"]),
    ],
)
def test_a_column_gives_the_specification(heading, cells, specifications):
    found = rows(f"Tag,kW,rpm,{heading}", *(f"P-{at},55,2960,{cell}" for at, cell in enumerate(cells)))
    assert [row.typed.get("spec") for row in found] == specifications
    assert [any("no specification" in note for note in row.notes) for row in found] == ["ISO" in it for it in cells]


def test_a_whole_list_takes_a_specification_and_keeps_each_rows_words():
    found = rows("Tag,kW,rpm,Description", "A,55,2960,Pump", "B,55,2960,Pump on VFD", "C,55,1800,Diesel pump")
    found = ListSettings.read((), (), "soft", TABLES, ["API 610"]).applied(found)
    assert [row.typed.get("starting") for row in found] == ["soft", None, None]
    assert {TABLES.couplings[size_row(row, TABLES).coupling][0].family for row in found} == {"disc"}


def test_a_column_of_drivers_is_read_as_the_words_are():
    engine, motor = rows("Tag,Description,kW,rpm,Driver", "A,Water pump,5,3000,Diesel engine", "B,Fan,5,3000,Motor")
    assert "Prime mover: Engine, single cylinder" in size_row(engine, TABLES).assumed
    assert motor.typed["prime_mover"].casefold() == "motor"


def test_a_remark_acts_or_is_named():
    fire, jam = rows("Tag,kW,rpm,Description,Remarks", "A,55,1500,Water pump,fire water", "B,55,1500,Crusher,it jams")
    assert "Specification: Fire" in size_row(fire, TABLES).assumed
    assert "Remarks not used: it jams" in jam.notes
