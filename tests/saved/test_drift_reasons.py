import gzip
from dataclasses import replace
from pathlib import Path

import pytest

from calculators.engineering.worksheet.kinds import Kind
from calculators.engineering.worksheet.result import Assumed, Candidate, Check, Column, Row, Table, Worksheet
from calculators.engineering.worksheet.status import Status
from calculators.quantities import Units
from calculators.saved.drift import drift_reasons
from calculators.transfer.importing import import_everything

RATING = Check("rating", "Rating", Status.PASS, 100.0, 200.0, Kind.TORQUE, 0.5)
A, B, C = (Candidate(f"{it}/1", "jaw", "Acme", it, "1", "", Status.PASS, 1, 10, 20, None, "", 0.5) for it in "XYZ")
MISSES = Table("No size fits", (Column("Series"),), (Row(("Acme Y",)),))
SHAFT = Assumed("driver_shaft", "Driver shaft", 0.042, Kind.LENGTH, "Usual")
THEN = Worksheet("Sizing", checks=(RATING,), candidates=(A,), tables=(MISSES,), chosen=A.key)


def reasons(**change):
    return [reason.text for reason in drift_reasons(THEN, replace(THEN, **change), Units.SI)]


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, []),
        ({"assumed": (SHAFT,)}, ["Driver shaft: 42"]),
        ({"candidates": (A, B)}, []),
        ({"candidates": (A, C)}, ["New series that fit: Acme Z."]),
        (
            {"candidates": (B, replace(A, suitability="unsuited"))},
            ["now ranked by", "number 2, and is rated “unsuited”"],
        ),
        ({"checks": (RATING, replace(RATING, key="peak", label="Peak"))}, ["not then: Peak."]),
        ({"checks": (replace(RATING, limit=150.0),)}, ["limit has changed for: Rating."]),
    ],
)
def test_only_what_changed_is_given_as_a_reason(change, expected):
    assert all(words in text for words, text in zip(expected, reasons(**change), strict=True))


def test_a_version_1_sizing_says_why_it_differs(owner, owner_client):
    import_everything(owner, gzip.decompress((Path(__file__).parents[1] / "data/export-v1.json.gz").read_bytes()))
    saved = owner.saved_calculations.filter(calculator="sizing", deleted=None).first()
    notice = owner_client.get(saved.get_absolute_url()).text.partition('id="drift-reasons"')[2].partition("</ul>")[0]
    for words in ("Starting: Direct on line", "assume=nothing", "The catalogue has grown"):
        assert words in notice
