import json
import random

import pytest

from calculators.drive_lists import (
    COLUMNS,
    DriveResult,
    DriveRow,
    drive_rows,
    failures_first,
    row_sizing,
    size_row,
    suggest_mapping,
)
from calculators.models.lookup import current_tables
from calculators.panels.calculation import as_query
from calculators.panels.selection.sizing import CALCULATOR
from calculators.spreadsheets import read_table
from calculators.views.calculation import calculate

pytestmark = pytest.mark.django_db

SOMETIMES = {
    "service_factor": ("0.8", "1.25", "2.5"),
    "load": ("uniform", "heavy"),
    "application": ("Pump, centrifugal",),
    "prime_mover": ("diesel", "single-cylinder"),
    "temperature": ("-35", "60", "110"),
    "starts_per_hour": ("40", "200"),
    "peak_ratio": ("2", "5"),
    "min_safety_factor": ("1.4",),
    "reversing": ("yes",),
    "angular": ("0.2", "4"),
    "radial": ("0.2",),
    "shaft_gap": ("3", "140"),
    "family": ("gear", "jaw;disc", "oldham"),
    "no_backlash": ("yes",),
    "driver_connection": ("spline",),
}


def varied_drive(chance, tables):
    power, speed = 10 ** chance.uniform(-1.5, 3.3), chance.choice((30, 150, 985, 1450, 3000, 6000))
    typed = {"power": f"{power:.4f}", "speed": str(speed)}
    typed |= {name: chance.choice(texts) for name, texts in SOMETIMES.items() if chance.random() < 0.15}
    for side in ("driver", "driven"):
        if chance.random() < 0.8:
            typed[f"{side}_shaft"] = str(round(chance.uniform(90, 190) * (power / speed) ** (1 / 3)) + 3)
    if chance.random() < 0.15:
        typed |= {"driver_inertia": f"{power / 100:.5f}", "driven_inertia": f"{power / 30:.5f}"}
    if chance.random() < 0.05:
        typed["coupling"] = chance.choice(list(tables.couplings))
    return typed


def test_a_row_gets_the_very_result_of_the_full_calculation():
    tables, chance, verdicts = current_tables(), random.Random(1), set()
    for _ in range(200):
        typed = varied_drive(chance, tables)
        brief = size_row(DriveRow(2, "", "", typed), tables)
        full = calculate(CALCULATOR, as_query(typed), tables=tables).worksheet
        torque = next(value.value for value in full.values if value.key == "design_torque")
        expected = (full.verdict, full.chosen, torque, full.governing.utilisation)
        assert (brief.verdict, brief.coupling, brief.design_torque, brief.utilisation) == expected, typed
        verdicts.add(brief.verdict)
    assert verdicts == {"pass", "caution", "unchecked", "fail"}


def test_drives_that_differ_only_in_their_tags_are_sized_once(monkeypatch):
    calls, calculate_form = [], row_sizing.calculate_form
    monkeypatch.setattr(row_sizing, "calculate_form", lambda *args: calls.append(args) or calculate_form(*args))
    typed, sizer = {"power": "15", "speed": "1450", "service_factor": "1.5"}, row_sizing.RowSizer(current_tables())
    first = sizer(DriveRow(2, "P-1", "", typed | {"tag": "P-1"}, notes=["Read from hp."]))
    twin = sizer(DriveRow(3, "P-2", "", typed | {"tag": "P-2"}))
    assert len(calls) == 1
    assert (twin.row, twin.tag, twin.coupling) == (3, "P-2", first.coupling)
    assert ("Read from hp." in first.notes, "Read from hp." in twin.notes) == (True, False)
    assert sizer(DriveRow(4, "", "", typed | {"tag": "P" * 500})).verdict == "error"
    assert sizer(DriveRow(5, "", "", typed | {"power": "30"})).design_torque == pytest.approx(296.36, abs=0.01)


def test_bad_rows_and_failing_keys_stop_no_other_row():
    text = "Tag,kW,rpm,SF,Motor shaft (mm)\nA,15,1450,1.5,42\nB,lots,1450\nC,15\nD,315,148.5,1.875,90"
    table = read_table(text.encode(), COLUMNS)
    results = [size_row(drive, current_tables()) for drive in drive_rows(table, suggest_mapping(table))]
    good, wordy, short, keyed = results
    assert (good.verdict, good.problem) == ("pass", "")
    assert good.design_torque == pytest.approx(148.18, abs=0.01)  # 1.5 × 15,000 W / (2π × 1450 / 60 s)
    assert wordy.problem.startswith("Row 3, column B “kW”: “lots”")
    assert short.problem.startswith("Row 4, column C “rpm”")
    assert (keyed.verdict, keyed.governing) == ("fail", "Key bearing")
    assert [result.tag for result in failures_first(results)] == ["B", "C", "D", "A"]
    assert DriveResult.from_json(json.loads(json.dumps(keyed.to_json()))) == keyed
