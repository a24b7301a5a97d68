"""Coupling and connection are chosen together, and a hub's sheets agree with the sizing and write back to it."""

from urllib.parse import parse_qs, urlsplit

import pytest

from calculators.engineering.selection.request import Extent
from calculators.engineering.worksheet.result import Link
from calculators.panels.calculation import as_query, calculate_form
from calculators.panels.registry import CALCULATORS
from calculators.views.links import Links
from tests.panels.selection.test_one_drive import PUMP, TABLES, back, link_to, opened, outcome, random_drive, run
from tests.printed_working import assert_working_holds

ORE = {"power": "315", "speed": "1485", "gear_ratio": "10", "application": "ore conveyor", "hours_per_day": "24"}
ORE |= {"driver_shaft": "140", "driven_shaft": "140", "peak_ratio": "2"}
FALK = {"coupling": "falk-steelflex-t10/1160t"}
KEYED = {"driver_connection": "key", "driven_connection": "key"}
ROTEX = PUMP | {"driven_shaft": "42", "coupling": "ktr-rotex-steel/55/t-pur-98-shore-a"}
ALLOY = "42crmo4-quenched-and-tempered"
HUB_SHEETS = ("key", "spline", "interference-fit", "shaft")


def checks(calculation):
    return {check.key: check for check in calculation.worksheet.checks}


def assumed(calculation):
    return {each.field: each.value for each in calculation.worksheet.assumed}


def figure(calculation, key):
    return next(each.value for each in calculation.worksheet.values if each.key == key)


def sent_back(sheet, sizing):
    typed = parse_qs(urlsplit(Links(sheet)(Link("", "sizing"))).query)
    return {name: texts[0] for name, texts in typed.items() if sizing.typed.get(name) != texts and name != "units"}


@pytest.mark.parametrize("coupling", ["falk-steelflex-t10/1160t", "rathi-rgth/1150", "jaure-mt/mt-210"])
@pytest.mark.parametrize("more", [{}, {"temperature": "70"}, {"temperature_factor": "1.4"}])
def test_every_makers_key_takes_the_drives_torque(coupling, more):
    sizing = run("sizing", ORE | KEYED | more | {"coupling": coupling})
    assert figure(sizing, "connection_torque") == pytest.approx(1.5 * 1.25 * 20_256, rel=1e-4)
    assert_working_holds(sizing.worksheet)


def test_a_blank_connection_takes_the_simplest_way_that_holds():
    sizing = run("sizing", ORE | FALK)
    assert assumed(sizing)["driven_connection"] == "interference-fit"
    caution = checks(sizing)["connection"]
    assert caution.status == "caution"
    assert "One plain key would bear" in caution.detail
    assert "u6 seat with no keyway" in caution.advice
    assert "no keyway" in next(line.text for line in sizing.worksheet.order if line.label == "Driven hub")
    assert_working_holds(sizing.worksheet)


@pytest.mark.parametrize(
    "stated",
    [{"driven_connection": "key"}, {"driven_key": "metric"}, {"driven_key_length": "190"}, {"assume": "nothing"}],
)
def test_a_stated_key_is_checked_as_it_is(stated):
    sizing = run("sizing", ORE | FALK | stated)
    assert checks(sizing)["key_bearing"].status == "fail"
    assert "The coupling fits, but" in sizing.worksheet.summary
    assert assumed(sizing)["allowable_pressure"] == 150e6


def test_one_key_on_a_larger_size_comes_before_another_way():
    # 290 N·m on an 8 × 7 key, 56 mm long, is 102 MPa. A start of 2.5 times is over twice grey iron's 125.
    drive = PUMP | {"driven_shaft": "29"}
    assert "driven_connection" not in assumed(run("sizing", drive))
    assert "connection" in checks(run("sizing", drive | {"coupling": "ktr-rotex-cast/48/t-pur-98-shore-a"}))


def test_typed_allowables_are_not_overruled_by_an_assumed_steel():
    assert "driver_material" not in assumed(run("sizing", ORE | FALK | {"allowable_shear": "40"}))


@pytest.mark.parametrize("slug", ["sizing", "check"])
def test_adopt_keeps_the_coupling_or_says_that_it_does_not(slug):
    failing = run(slug, ORE | KEYED | FALK)
    (table,) = (table for table in failing.worksheet.tables if table.leading)
    rows = [row for row in table.rows if row.link]
    assert {row.link.label for row in rows} == {"Adopt", "Adopt and change the coupling"}
    for row in rows:
        adopted = opened(failing, row.link)
        assert (adopted.worksheet.chosen == FALK["coupling"]) is (row.link.label == "Adopt")
        assert adopted.worksheet.verdict != "fail"


@pytest.mark.parametrize(("field", "way"), [("driven_connection", "spline"), ("driver_material", ALLOY)])
def test_a_taper_bush_takes_one_key(field, way):
    assert list(run("sizing", PUMP | {"hub": "taper-bush", field: way}).form.errors) == [field]


def test_an_ordinary_drive_hears_nothing_of_bursting_or_splines():
    worksheet = run("sizing", PUMP).worksheet
    assert not [text for text in worksheet.not_assessed if "hub" in text or "Fatigue" in text]
    assert [link.calculator for link in worksheet.links if link.calculator in (*HUB_SHEETS, "flange")] == ["key"]


@pytest.mark.parametrize("drive", [ORE, ORE | KEYED, PUMP | {"driven_shaft": "28"}])
def test_a_size_has_one_verdict_however_much_is_ranked(drive):
    whole = run("sizing", drive).worksheet
    for extent in (Extent.FIRST_CHOICE, Extent.SHORTLIST):
        form = CALCULATORS["sizing"].form(as_query(drive), TABLES)
        form.extent = extent
        part = calculate_form(CALCULATORS["sizing"], form).worksheet
        assert (part.chosen, part.verdict) == (whole.chosen, whole.verdict)
    for row in whole.candidates[::4]:
        assert run("check", drive | {"coupling": row.key, "assume": "typical"}).worksheet.verdict == row.overall_verdict


@pytest.mark.parametrize("drive", [ORE, ORE | FALK, ROTEX, ROTEX | {"units": "us"}, *map(random_drive, range(16))])
def test_a_hubs_sheets_lead_to_each_other_and_agree_with_the_sizing(drive):
    sizing = run("sizing", drive)
    for link in (it for it in sizing.worksheet.links if it.calculator in HUB_SHEETS):
        first = opened(sizing, link)
        for onward in (it for it in first.worksheet.links if it.calculator):
            sheet = opened(first, onward)
            assert sheet.worksheet.verdict != "fail" or sizing.worksheet.verdict in ("fail", "unchecked"), onward.label
            assert sent_back(sheet, sizing) == sent_back(first, sizing), onward.label


def test_the_shaft_gets_the_starting_peak_by_way_of_the_key():
    sizing = run("sizing", ROTEX)
    key = opened(sizing, link_to(sizing, "key"))
    shaft = opened(key, link_to(key, "shaft"))
    assert shaft.form.cleaned_data["peak_torque"] == pytest.approx(figure(sizing, "starting_torque"), rel=1e-4)


@pytest.mark.parametrize(
    ("change", "sent"),
    [
        ({"length": "20"}, {"driven_key_length": "20 mm"}),
        ({"length": "32", "ends": "round"}, {"driven_key_length": "20 mm"}),
        ({"shaft_diameter": "38"}, {"driven_shaft": "38 mm"}),
        ({"keys": "2"}, {"driven_connection": "two-keys"}),
        ({"allowable_pressure": "40"}, {"allowable_pressure": "40 MPa"}),
        (dict.fromkeys(("key_material", "shaft_material", "hub_material"), ALLOY), {"driven_material": ALLOY}),
    ],
)
def test_what_is_typed_on_the_key_sheet_goes_back_for_its_side(change, sent):
    sizing = run("sizing", ROTEX)
    key = opened(sizing, link_to(sizing, "key"), **change)
    assert sent_back(key, sizing) == {"driven_connection": "key"} | sent
    assert checks(back(key))["key_bearing"].status == checks(key)["key_bearing"].status


def test_a_thicker_shaft_goes_back_and_on_to_the_other_sheets():
    sizing = run("sizing", ORE | FALK)
    shaft = opened(sizing, link_to(sizing, "shaft"), diameter="150")
    assert sent_back(shaft, sizing) == {"driver_shaft": "150 mm"}
    assert opened(shaft, link_to(shaft, "interference-fit")).form.cleaned_data["diameter"] == pytest.approx(0.15)


def test_a_shorter_fit_fails_in_the_sizing_too():
    sizing = run("sizing", ORE | FALK)
    fit = opened(sizing, link_to(sizing, "interference-fit"), length="80")
    assert checks(fit)["slip"].status == checks(back(fit))["slip"].status == "fail"


def test_a_change_that_cannot_go_back_says_so():
    sizing = run("sizing", ROTEX)
    key = opened(sizing, link_to(sizing, "key"), torque="900")
    assert outcome(back(key)) == outcome(sizing)
    assert "The sizing keeps its own figures for: torque." in [note.text for note in key.worksheet.notes]
