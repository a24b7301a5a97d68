"""One drive has one verdict: in the sizing, its rows, the check and every sheet that it links to."""

import random
from urllib.parse import parse_qs, urlsplit

import pytest

from calculators.engineering.selection.hubs.allowables import stronger_materials
from calculators.engineering.worksheet.result import Link
from calculators.engineering.worksheet.status import Status, worst
from calculators.fixture_tables import shipped_tables
from calculators.panels.calculation import as_query, calculate_with
from calculators.panels.registry import CALCULATORS
from calculators.views.links import Links

TABLES = shipped_tables()
MACHINES = (
    *("water pump", "centrifugal fan", "belt conveyor", "jaw crusher", "screw compressor", "agitator", "hoist"),
    *("reciprocating compressor", "diesel generator", "API 610 pump", "fan on a VFD", "reversing mill", "extruder"),
)
PUMP = {"power": "45", "speed": "1480", "application": "water pump", "driver_shaft": "60", "driven_shaft": "48"}
GRID, OTHER_GRID = "rathi-rgth/1070", "rathi-rgth/1060"  # no peak rating is published


def run(slug, typed):
    return calculate_with(CALCULATORS[slug], as_query(typed), TABLES)


def opened(calculation, link, **changes):
    address = urlsplit(Links(calculation)(link))
    return run(address.path.split("/")[-2], parse_qs(address.query, keep_blank_values=True) | changes)


def link_to(calculation, slug):
    return next(link for link in calculation.worksheet.links if link.calculator == slug)


def back(calculation, **changes):
    return opened(calculation, Link("", "sizing"), **changes)


def outcome(calculation):
    worksheet = calculation.worksheet
    checks = [(it.key, it.status, it.utilisation and round(it.utilisation, 4)) for it in worksheet.checks]
    return worksheet.chosen, worksheet.verdict, checks


def random_drive(seed):
    pick = random.Random(seed)
    power, speed = pick.choice((2.2, 7.5, 22, 45, 90, 132, 315)), pick.choice((980, 1480, 1780, 2960))
    ratio = pick.choice((1, 1, 1, 5, 20))
    shaft = round(17 * (9550 * power * ratio / speed / 30) ** (1 / 3) * pick.uniform(0.9, 1.4))
    rotor = 0.004 * power**1.35 * (1480 / speed) ** 1.5
    offered = [
        {"driver_shaft": shaft, "driven_shaft": round(shaft * pick.uniform(0.8, 1.2))},
        {"driver_inertia": round(rotor, 3), "driven_inertia": round(rotor * ratio**2 * pick.uniform(0.2, 10), 3)},
        {"angular": 0.1, "radial": 0.1},
    ]
    rare = [
        *({"peak_ratio": 2.5}, {"temperature": 55}, {"hours_per_day": 24}, {"shaft_gap": 140}, {"hub": "taper-bush"}),
        *({"driven_key_length": shaft}, {"driver_connection": "two-keys"}, {"assume": "nothing"}),
    ]
    drive = {"power": power, "speed": speed, "gear_ratio": ratio, "application": pick.choice(MACHINES)}
    for each in offered:
        drive |= each if pick.random() < 0.65 else {}
    for each in rare:
        drive |= each if pick.random() < 0.15 else {}
    if "hub" in drive:  # a taper bush has one keyway
        drive.pop("driver_connection", None)
    return {name: str(value) for name, value in drive.items()}


@pytest.mark.parametrize("seed", range(80))
def test_the_check_and_the_sheets_agree_with_the_sizing(seed):
    sizing = run("sizing", random_drive(seed))
    worksheet = sizing.worksheet
    assert worksheet, sizing.form.errors
    if not worksheet.chosen:
        assert worksheet.verdict is Status.FAIL
        return
    check = opened(sizing, link_to(sizing, "check"))
    assert outcome(check) == outcome(sizing) == outcome(back(check))
    assert (check.worksheet.order, check.worksheet.drawings) == (worksheet.order, worksheet.drawings)

    for link in (it for it in worksheet.links if it.calculator not in ("", "check")):
        sheet = opened(sizing, link)
        assert sheet.worksheet or link.calculator != "transient", sheet.form.errors
        if sheet.worksheet and worksheet.verdict in (Status.PASS, Status.CAUTION):
            assert sheet.worksheet.verdict is not Status.FAIL, link.label
        assert outcome(back(sheet)) == outcome(sizing), link.label
        for each in (*worksheet.checks, *(sheet.worksheet.checks if sheet.worksheet else ())):
            assert each.status is not Status.CAUTION or (each.utilisation or 0) <= 1 + 1e-9, (link.label, each.key)


@pytest.mark.parametrize("seed", range(100, 130))
def test_a_row_has_the_verdict_that_its_size_has_when_chosen(seed):
    drive = random_drive(seed)
    rows = run("sizing", drive).worksheet.candidates
    for row in (*rows[:2], *rows[2::15]):
        checked = run("check", {"assume": "typical", "coupling": row.key} | drive).worksheet
        assert checked.verdict is worst([row.verdict, row.connection or Status.PASS]), row.key


def peak(calculation):
    return next(check for check in calculation.worksheet.checks if check.key == "peak_torque")


def test_a_makers_figure_goes_back_to_the_sizing_and_stays_with_its_size():
    sizing = run("sizing", PUMP | {"peak_ratio": "2.5", "coupling": GRID})
    assert peak(sizing).status is Status.UNCHECKED
    answered = back(opened(sizing, link_to(sizing, "check"), peak_rating="1988"))
    assert (peak(answered).status, "typed" in peak(answered).detail) == (Status.PASS, True)

    other = opened(answered, Link(""), coupling=OTHER_GRID)
    assert peak(other).status is Status.UNCHECKED
    assert any("count for no other size" in note.text for note in other.worksheet.notes)
    assert next(row for row in other.worksheet.candidates if row.key == GRID).verdict is Status.PASS


@pytest.mark.parametrize(
    ("lacks", "drive", "answer", "key"),
    [
        (
            lambda series, size: size.bush and not size.bush_torque,
            {"hub": "taper-bush"},
            {"bush_torque": "5000"},
            "bush",
        ),
        (lambda series, size: not (size.hub_length or series.clamp_hubs), {}, {"hub_length": "60"}, "key_bearing"),
        (
            lambda series, size: series.clamp_hubs and not (size.clamp_slip or series.rated_grip),
            {},
            {"clamp_torque": "50"},
            "clamp",
        ),
    ],
)
def test_every_doubt_about_a_hub_has_a_field(lacks, drive, answer, key):
    size = next(size for series, size in TABLES.couplings.values() if lacks(series, size))
    drive = drive | {"torque": "5", "speed": "1000", "load": "uniform", "driver_shaft": "20", "coupling": size.key}
    before, after = ({it.key: it.status for it in run("check", it).worksheet.checks} for it in (drive, drive | answer))
    assert (before[key], after[key]) == (Status.UNCHECKED, Status.PASS)


def test_what_is_typed_on_the_misalignment_sheet_goes_back():
    sizing = run("sizing", PUMP | {"gear_ratio": "2", "radial": "0.05", "angular": "0.05", "driven_shaft": "60"})
    sheet = opened(sizing, link_to(sizing, "misalignment"), radial="0.3", speed="500")
    assert (back(sheet).form.cleaned_data["radial"], back(sheet).typed["speed"]) == (pytest.approx(3e-4), ["1000 rpm"])


def test_a_size_from_the_catalogue_opens_the_check_on_no_example(client, db):
    page = client.get("/calc/check/", {"coupling": GRID})
    assert page.context["incomplete"]
    assert page.context["address"] == "/calc/check/?coupling=rathi-rgth%2F1070"


def test_a_figure_retyped_for_another_size_is_not_given_to_the_first():
    drive = PUMP | {"peak_ratio": "2.5", "coupling": GRID, "peak_rating": "1050", "stiffness": "90000"}
    first = run("check", drive)
    assert peak(first).status is Status.FAIL  # it needs 1,089 N·m
    retyped = {"coupling": "rathi-rgth/1080", "peak_rating": "4100"}
    assert "typed for Rathi RGTH 1070" in opened(first, Link(""), **retyped).form.errors["stiffness"][0]
    second = opened(first, Link(""), **retyped, stiffness="")
    assert (second.typed["figures_for"], peak(second).limit) == (["rathi-rgth/1080"], 4100)


@pytest.mark.parametrize(
    ("slug", "typed"), [("start-up", {"motor_peak_torque": "1240"}), ("transient", {"breakdown_ratio": "3"})]
)
def test_a_peak_that_was_changed_on_a_sheet_goes_back(slug, typed):
    fan = {"power": "55", "speed": "1480", "application": "fan", "driver_inertia": "0.8", "driven_inertia": "12"}
    sizing = run("sizing", fan)
    returned = back(opened(sizing, link_to(sizing, slug), **typed))
    assert returned.worksheet.chosen == sizing.worksheet.chosen
    assert peak(returned).demand > peak(sizing).demand


def test_a_check_that_assumes_nothing_still_warns_of_a_mode_at_the_line_frequency():
    fan = {"power": "132", "speed": "1485", "application": "fan", "driver_inertia": "2.9", "driven_inertia": "32"}
    worksheet = run("check", fan | {"coupling": "sati-sg-m/90-100/polyurethane-94-shore-a"}).worksheet
    assert (worksheet.verdict, worksheet.governing.key) == (Status.CAUTION, "line_frequency")


def test_one_hubs_materials_do_not_pass_the_other():
    keys = {"driver_shaft": "42", "driven_shaft": "42", "driver_key_length": "20", "driven_key_length": "18"}
    sizing = run("sizing", PUMP | keys | {"coupling": "ktr-rotex-cast/48/t-pur-98-shore-a"})
    steels = [each.key for each in stronger_materials(TABLES)]
    mixed = {"key_material": steels[0], "shaft_material": steels[-1], "hub_material": steels[-1]}
    sheet = opened(sizing, link_to(sizing, "key"), **mixed, allowable_pressure="", allowable_shear="")
    assert any("keeps its allowables" in note.text for note in sheet.worksheet.notes)
    assert back(sheet).worksheet.verdict is Status.FAIL
