"""A sizing's annexes are worked from figures, and agree with its first page and its links."""

from dataclasses import replace

import pytest

from calculators.engineering.selection.explain import annexes
from calculators.engineering.worksheet.errors import InputError
from calculators.engineering.worksheet.kinds import EMBEDDED_FIGURE
from calculators.reports.report import report_html
from tests.panels.helpers import calculated, follow, value

pytestmark = pytest.mark.django_db

DRIVE = {"power": "15", "speed": "1450", "driver_inertia": "0.1", "driven_inertia": "0.4", "peak_ratio": "2.5"}
GEARED = {"gear_ratio": "2", "efficiency": "95", "motors": "2", "orders": "1 2", "min_speed": "900"}
SHAFTS = {"driver_shaft": "42", "driven_shaft": "38", "angular": "0.1", "radial": "0.05", "axial": "0.2"}


def words_and_figures(worksheet):
    texts = [worksheet.title, *(note.text for note in worksheet.notes), *worksheet.not_assessed]
    texts += [f"{check.key} {check.status}" for check in worksheet.checks]
    texts += [f"{table.title} {len(table.rows)}" for table in worksheet.tables]
    figures = [step.value for section in worksheet.sections for step in section.steps]
    return [EMBEDDED_FIGURE.sub("#", text) for text in texts], figures


@pytest.mark.parametrize(
    ("stated", "slugs"),
    [
        (GEARED | SHAFTS | {"family": "jaw"}, ["torsion", "misalignment"]),
        (GEARED | {"angular": "5", "family": "universal"}, ["torsion", "misalignment", "universal-joint"]),
        (SHAFTS | {"driver_shaft": "2900"}, ["torsion"]),  # nothing fits
    ],
)
def test_an_annex_is_what_its_link_opens(stated, slugs):
    sizing = calculated("sizing", DRIVE | stated)
    linked = [annex for annex in sizing.worksheet.annexes if annex.title != "Start-up and shock"]
    for annex, slug in zip(linked, slugs, strict=True):
        words, figures = words_and_figures(follow(sizing, slug).worksheet)
        assert words_and_figures(annex) == (words, pytest.approx(figures, rel=1e-4))


@pytest.mark.parametrize(
    ("error", "reason"), [(InputError("speed", "It never starts."), "It never starts."), (OverflowError(), "extreme")]
)
def test_a_refused_annex_is_reported_with_its_reason(monkeypatch, error, reason):
    def refuse(*_):
        raise error

    monkeypatch.setattr(annexes, "peak_annex", refuse)
    sizing = calculated("sizing", DRIVE)
    assert [annex.title.split()[0] for annex in sizing.worksheet.annexes] == ["Torsional"]
    line = sizing.worksheet.not_assessed[-1]
    assert line.startswith("Start-up and shock")
    assert reason in line
    assert line in report_html(sizing.worksheet, sizing.units, sizing.title_block)


def test_the_demand_decides_which_annexes_apply():
    sizing = calculated("sizing", {"power": "15", "speed": "1450"})
    assumed = replace(sizing.form.request.demand, radial=1e-4)
    worked = annexes.work_annexes(assumed, sizing.worksheet, sizing.form.tables)
    assert [annex.title for annex in worked.worksheets] == ["Misalignment"]


@pytest.mark.parametrize("family", ["", "jaw", "disc", "gear", "grid", "tyre", "pin_bush", "highly_flexible"])
@pytest.mark.parametrize(
    "stated",
    [
        {},
        GEARED,
        {"shaft_gap": "180", "speed": "2950", "temperature": "60"},
        {"application": "Crusher, stone", "peak_torque": "700", "peak_safety": "1.8", "starts_per_hour": "40"},
        {"prime_mover": "diesel", "cylinders": "4", "min_speed": "800"},
    ],
)
def test_every_annex_agrees_with_the_first_page(family, stated):
    sizing = calculated("sizing", DRIVE | SHAFTS | {"family": family} | stated)
    first_page = {check.key: check for check in sizing.worksheet.checks}
    by_title = {annex.title: annex for annex in sizing.worksheet.annexes}
    ratings = [each.value for each in by_title["Start-up and shock"].values if "rating" in each.key]
    assert ratings == [value(sizing, "required_peak_rating")]
    if sizing.worksheet.chosen:
        for title, key in (("Torsional resonance", "resonance"), ("Misalignment", "misalignment")):
            (check,) = (check for check in by_title[title].checks if check.key == key)
            assert check.status is first_page[key].status
            assert check.utilisation == pytest.approx(first_page[key].utilisation)


def test_the_start_up_annex_asks_for_the_whole_peak_with_its_margin():
    annex = calculated("sizing", DRIVE | {"family": "jaw", "peak_safety": "3"}).worksheet.annexes[1]
    figures = {each.key: each.value for each in annex.values}
    assert figures["required_peak_rating"] == pytest.approx(3 * 2.5 * 98.786, rel=1e-4)
    assert figures["driver_share"] == pytest.approx(0.4 / 0.5, rel=0.05)


@pytest.mark.parametrize(("angle", "status"), [("11", "pass"), ("13", "fail")])
def test_a_cardan_shafts_speed_is_judged_as_in_its_annex(ask, angle, status):
    # Spicer allows 11.5° at 1,500 rpm.
    drive = {"power": "15", "speed": "1500"}
    size = "rathi-rdt/rdt1310"  # published for 6,000 rpm and 25°
    assert ask("check", **drive, coupling=size, angular=angle)["checks"]["speed"]["status"] == status
    assert ask("universal-joint", **drive, angle=angle)["verdict"] == status
