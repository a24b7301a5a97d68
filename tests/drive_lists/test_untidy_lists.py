"""Habits of real plants' lists, each in a few made-up rows."""

import pytest

from calculators.drive_lists import COLUMNS, drive_rows, suggest_mapping
from calculators.spreadsheets import read_table


def rows_of(*lines):
    table = read_table("\n".join(lines).encode(), COLUMNS)
    return drive_rows(table, suggest_mapping(table))


@pytest.mark.parametrize(
    ("heading", "cell", "power"),
    [
        ("Power (kW)", "30(40)", "30 kW"),
        ("Power (hp)", "30 (22)", "30 hp"),
        ("Power", "15(20) kW", "15 kW"),
        ("Power", "15 kW (20 HP )", "15 kW"),
    ],
)
def test_a_nameplates_two_ratings_are_one_power(heading, cell, power):
    (row,) = rows_of(f"Tag,{heading},RPM", f"P-1,{cell},1470")
    assert row.typed["power"] == power


@pytest.mark.parametrize("cell", ["11/15", "30 (22)", "370(5) kW", "15 kW (40 hp)"])
def test_two_figures_that_differ_are_not_one_power(cell):
    (row,) = rows_of("Tag,Power (kW),RPM", f"P-1,{cell},1470")
    assert row.problems or row.typed["power"] == cell


def test_a_speed_with_a_digit_too_many_is_not_sized():
    *others, stray = rows_of("Tag,kW,RPM", *(f"P-{n},11,1775" for n in range(12)), "P-12,11,17780")
    assert "digit too many" in stray.problems[0]
    assert not any(row.problems for row in others)


def test_a_list_of_fast_machines_has_no_stray():
    rows = rows_of("Tag,kW,RPM", *(f"K-{n},110,{speed}" for n, speed in enumerate([1480, 14800] * 6)))
    assert not any(row.problems for row in rows)


def test_one_units_power_is_sized_rather_than_the_total():
    rows = rows_of("Load,Qty,kW each,Installed kW,RPM", "Jaw crusher,3,37,111,980", "Water pump,2,11,22,1470")
    assert [row.typed["power"] for row in rows] == ["37 kW", "11 kW"]
    assert [row.description for row in rows] == ["Jaw crusher", "Water pump"]


def test_spanish_headings_of_several_words():
    (row,) = rows_of("Nombre del equipo,Potencia kW,Num_Polos,Rot_Sincrona", "Bba de vacío tacho 2,22,4,1800")
    assert (row.typed["speed"], row.typed["application"]) == ("1800", "Bba de vacío tacho 2")


def test_a_direction_of_rotation_is_not_a_speed():
    rows = rows_of("Tag,kW,RPM,Rotation", "P-1,11,1470,CW", "P-2,11,980,CCW")
    assert [(row.typed["speed"], row.problems) for row in rows] == [("1470 rpm", []), ("980 rpm", [])]


@pytest.mark.parametrize(
    ("heading", "cell", "conditions"),
    [
        ("TEMP. AMB.(°C)", "55", {"temperature": "55 °C"}),
        ("Design ambient temp (°F)", "120", {"temperature": "120 °F"}),
        ("run_hours_per_day", "22", {"hours_per_day": "22"}),
        ("Horas/día", "24", {"hours_per_day": "24"}),
        ("Peak torque 20C [Nm]", "400", {"peak_torque": "400 N·m"}),
        ("Min. ambient temp (°C)", "5", {}),
        ("kW h/day", "20", {}),
    ],
)
def test_conditions_that_raise_the_demand_are_read(heading, cell, conditions):
    (row,) = rows_of(f"Tag,kW,RPM,{heading}", f"P-1,11,1470,{cell}")
    assert row.typed == {"tag": "P-1", "power": "11 kW", "speed": "1470 rpm"} | conditions
