"""A sizing's annexes are worked from figures, and agree with its first page and its links."""

from dataclasses import replace

import pytest

from calculators.engineering.selection.explain import annexes
from calculators.engineering.worksheet.errors import InputError
from calculators.engineering.worksheet.status import Status
from calculators.reports.report import report_html
from tests.panels.helpers import calculated, follow

pytestmark = pytest.mark.django_db

DRIVE = {"power": "15", "speed": "1450", "driver_inertia": "0.1", "driven_inertia": "0.4", "peak_ratio": "2.5"}
GEARED = {"gear_ratio": "2", "efficiency": "95", "motors": "2", "orders": "1 2", "min_speed": "900"}
SHAFTS = {"driver_shaft": "42", "driven_shaft": "38", "angular": "0.1", "radial": "0.05", "axial": "0.2"}


def figures(worksheet):
    return {section.title: [step.value for step in section.steps] for section in worksheet.sections}


@pytest.mark.parametrize(
    ("stated", "slugs"),
    [
        (GEARED | SHAFTS | {"family": "jaw"}, ["torsion", "misalignment"]),
        (GEARED | {"angular": "5", "family": "universal"}, ["misalignment", "universal-joint"]),
        (SHAFTS | {"driver_shaft": "2900"}, ["torsion"]),  # nothing fits
    ],
)
def test_an_annex_is_what_its_link_opens(stated, slugs):
    sizing = calculated("sizing", DRIVE | stated)
    for annex, slug in zip(sizing.worksheet.annexes, slugs, strict=True):
        opened = follow(sizing, slug).worksheet
        assert annex.title == opened.title
        for title, steps in figures(annex).items():
            assert steps == pytest.approx(figures(opened)[title], rel=1e-4)
        assert not any("couplings" in table.title for table in annex.tables)


@pytest.mark.parametrize(
    ("error", "reason"), [(InputError("speed", "It never starts."), "It never starts."), (OverflowError(), "extreme")]
)
def test_a_refused_annex_is_reported_with_its_reason(monkeypatch, error, reason):
    def refuse(*_):
        raise error

    monkeypatch.setattr(annexes, "assess_alignment", refuse)
    sizing = calculated("sizing", DRIVE | SHAFTS | {"family": "jaw"})
    assert [annex.title.split()[0] for annex in sizing.worksheet.annexes] == ["Torsional"]
    line = sizing.worksheet.not_assessed[-1]
    assert line.startswith("Misalignment")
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
def test_every_annex_agrees_with_the_first_page_and_repeats_none_of_it(family, stated):
    sizing = calculated("sizing", DRIVE | SHAFTS | {"family": family} | stated).worksheet
    if not sizing.chosen:
        return
    assert "Misalignment" in [annex.title for annex in sizing.annexes]
    for annex in sizing.annexes:
        assert not annex.checks
        for part in ("sections", "tables", "charts"):
            assert not {it.title for it in getattr(annex, part)} & {it.title for it in getattr(sizing, part)}
        assert not any(step.symbol == "f_n" for section in annex.sections for step in section.steps)


def test_an_annex_that_differs_from_the_first_page_is_left_out():
    sizing = calculated("sizing", DRIVE | SHAFTS | {"family": "jaw"})
    doubted = tuple(
        replace(it, status=Status.UNCHECKED) if it.key == "resonance" else it for it in sizing.worksheet.checks
    )
    worked = annexes.work_annexes(
        sizing.form.request.demand, replace(sizing.worksheet, checks=doubted), sizing.form.tables
    )
    assert [annex.title for annex in worked.worksheets] == ["Misalignment"]


def test_a_report_lists_the_series_that_do_not_fit_only_when_none_does():
    for stated, listed in (({}, False), ({"driver_shaft": "2900"}, True)):
        sizing = calculated("sizing", DRIVE | stated)
        assert ("no fitting size" in report_html(sizing.worksheet, sizing.units, sizing.title_block)) is listed


@pytest.mark.parametrize(("angle", "status"), [("11", "pass"), ("13", "fail")])
def test_a_cardan_shafts_speed_is_judged_as_in_its_annex(ask, angle, status):
    # Spicer allows 11.5° at 1,500 rpm.
    drive = {"power": "15", "speed": "1500"}
    size = "rathi-rdt/rdt1310"  # published for 6,000 rpm and 25°
    assert ask("check", **drive, coupling=size, angular=angle)["checks"]["speed"]["status"] == status
    assert ask("universal-joint", **drive, angle=angle)["verdict"] == status
