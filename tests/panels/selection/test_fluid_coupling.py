"""Expected sizes are read from Renold's table of Hydrastart ratings."""

import pytest

from tests.panels.clutches.test_limiters import statuses

MOTOR = {"power": 45, "speed": 1475, "starting": "fluid"}


def ordered(result):
    return " ".join(line["text"] for line in result["order"] if line["label"] == "Fluid coupling")


@pytest.mark.parametrize(
    ("drive", "expected"),
    [
        ({}, "HS8;"),
        ({"power": 46}, "HS10;"),
        ({"speed": 985}, "HS11;"),
        ({"speed": 1300}, "HS10;"),
        ({"motors": 2, "gear_ratio": 20, "driver_shaft": 140}, "HS8, one for each of 2 motors"),
        ({"speed": 2950}, "table is for motors of"),
        ({"speed": 590}, "table is for motors of"),
        ({"power": 600}, "table ends at 587"),
        ({"driver_shaft": 130}, "no size takes a motor shaft"),
    ],
)
def test_the_size_or_why_there_is_none(ask, drive, expected):
    assert expected in ordered(ask("sizing", **MOTOR | drive))


def test_other_starts_name_none(ask):
    assert not ordered(ask("sizing", **MOTOR | {"starting": "soft"}))


@pytest.mark.parametrize(("shaft", "size", "status"), [(75, "HS8", "pass"), (80, "HS10", "caution")])
def test_the_bore(ask, shaft, size, status):
    result = ask("sizing", **MOTOR, driver_shaft=shaft)
    assert size in ordered(result)
    assert statuses(result, "fluid_bore") == [status]


@pytest.mark.parametrize(("starts", "status"), [(5, "pass"), (6, "caution")])
def test_the_starts(ask, starts, status):
    assert statuses(ask("sizing", **MOTOR, starts_per_hour=starts), "fluid_starts") == [status]


def test_it_does_not_pass_a_drive_that_no_coupling_fits(ask):
    result = ask("sizing", **MOTOR, driven_shaft=900)
    assert (result["verdict"], "HS8" in ordered(result)) == ("fail", True)
