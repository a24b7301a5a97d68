"""Falk, Thomas, Omega, Viva, Addax, Autoflex and Euroflex, and spacers. Answers are published or model-worked."""

import json
from pathlib import Path

import pytest

from calculators.engineering.catalogue.records import coupling
from calculators.engineering.catalogue.series import Family, Series
from calculators.engineering.catalogue.sizes import SupplyOption
from calculators.engineering.catalogue.spacers import longest_span, with_spacer
from calculators.engineering.worksheet.kinds import MM, RPM

SERIES = Path(__file__).parents[2] / "fixtures" / "series"
PUMP = {"power": 15, "speed": 1460, "application": "Pump, centrifugal", "driver_shaft": 42, "driven_shaft": 32}
FAN = {"power": 110, "speed": 1485, "application": "Fan, induced draft", "driver_shaft": 80, "driven_shaft": 70}
LIGHT = {"torque": 10, "speed": 1450, "service_factor": 1}
# Falk 491-110 p. 5: the greatest hp × service factor of each size.
WRAPFLEX_CHART = {
    1750: {5: 15.3, 10: 31.9, 20: 77.7, 30: 128, 40: 253, 50: 616, 60: 986, 70: 1969, 80: 3693},
    3600: {5: 31.4, 10: 65.7, 20: 160, 30: 263, 40: 520},
}


def catalogued(key):
    slug = key.split("/")[0]
    record = json.loads((SERIES / f"{slug}.json").read_text(encoding="utf-8"))
    size = coupling(next(size for size in record["sizes"] if size["key"] == key))
    return Series(slug, Family(record["family"]), "", "", "", ((size,),), spacer=record["spacer"]), size


def spaced(key, gap):
    return with_spacer(*catalogued(key), gap * MM, 1450 * RPM)


def status(body, check):
    return body["checks"][check]["status"]


@pytest.mark.parametrize(
    ("speed", "size", "hp"), [(speed, *cell) for speed, row in WRAPFLEX_CHART.items() for cell in row.items()]
)
def test_wrapflex_is_fully_used_at_the_power_in_its_chart(ask, speed, size, hp):
    body = ask("check", coupling=f"falk-wrapflex-r10/{size}r", power=f"{hp} hp", speed=speed, service_factor=1)
    assert body["checks"]["rated_torque"]["utilisation"] == pytest.approx(1, rel=0.005)
    assert status(body, "speed") == "pass"


@pytest.mark.parametrize("size", [50, 60, 70, 80])
def test_large_wrapflex_is_too_slow_for_3600_rpm(ask, size):
    assert status(ask("check", coupling=f"falk-wrapflex-r10/{size}r", **LIGHT | {"speed": 3600}), "speed") == "fail"


@pytest.mark.parametrize(
    ("key", "duty", "factor"),
    [
        ("falk-steelflex-t10/1060t", {"application": "Pump, centrifugal"}, 1),
        ("falk-steelflex-t10/1060t", {"application": "Crane, main hoists"}, 1.75),
        ("falk-wrapflex-r10/30r", {"application": "Pump, rotary, gear type", "prime_mover": "diesel"}, 1.25 + 1),
        ("thomas-series-71/225", {"application": "Crusher, ore", "prime_mover": "diesel"}, 3 + 1.5),
        ("rexnord-omega-e/e30", {"application": "Compressor, lobe", "temperature": 70}, 2 + 0.5),
        ("rexnord-viva-v/v190", {"load": "uniform", "temperature": 55}, 1 + 0.25),
        ("autoflex-ecs/ecs-70-6/double-disc-pack-6-links", {"application": "Pump, centrifugal"}, 1.25),
        ("euroflex-6gbl/6gbl-100", {"load": "heavy"}, 3),
    ],
)
def test_makers_service_factors(ask, key, duty, factor):
    body = ask("check", coupling=key, torque=100, speed=1450, **duty)
    assert body["values"]["design_torque"]["value"] == pytest.approx(100 * factor)


@pytest.mark.parametrize(
    ("key", "duty", "expected"),
    [
        ("falk-steelflex-t10/1060t", {"application": "Elevator, escalators"}, "unchecked"),
        ("falk-steelflex-t10/1060t", {"application": "Elevator, escalators", "service_factor": 2}, "unchecked"),
        ("falk-steelflex-t10/1060t", {"application": "Crusher, ore", "prime_mover": "diesel"}, "unchecked"),
        ("thomas-series-71/225", {"application": "Compressor, reciprocating, multi-cylinder"}, "unchecked"),
        (
            "thomas-series-71/225",
            {"application": "Compressor, reciprocating, multi-cylinder", "service_factor": 3},
            "pass",
        ),
        ("rexnord-viva-v/v190", {"load": "uniform", "temperature": 65}, "unchecked"),
        ("rexnord-viva-v/v190", {"load": "uniform", "starts_per_hour": 11}, "unchecked"),
        ("rexnord-viva-v/v190", {"load": "uniform"}, "pass"),
    ],
)
def test_what_the_maker_refers_or_bans_does_not_pass(ask, key, duty, expected):
    assert status(ask("check", coupling=key, torque=10, speed=1450, **duty), "rated_torque") == expected


def test_figures_at_a_longer_spacer():
    size = spaced("euroflex-6gbl/6gbl-80", 300)
    assert size.mass == pytest.approx(3.25 + 0.2 * 3.8)
    assert size.inertia == pytest.approx(0.004 + 0.2 * 0.0026)
    assert size.stiffness == pytest.approx(55441, rel=1e-4)  # 1 / (1/98,100 + 0.2/25,500)
    assert size.max_radial == pytest.approx(1.11 * MM)


def test_offset_follows_the_distance_between_the_packs():
    size = spaced("thomas-series-52/162", 100)
    assert size.max_radial == pytest.approx(0.5343 * MM, rel=1e-3)  # 0.69 × (119.63 − 27) / 119.63
    assert size.overall_length == pytest.approx(188.9 * MM)


def test_renoldflex_takes_the_figures_printed_for_its_length():
    stock, made = (spaced("renold-renoldflex-b/rf88b80", gap) for gap in (140, 120))
    assert (stock.inertia, stock.stiffness, stock.max_radial) == pytest.approx((0.00282, 80914, 1.7 * MM))
    assert (made.inertia, made.stiffness, made.max_radial) == (None, None, pytest.approx(1.2 * MM))
    assert spaced("renold-renoldflex-b/rf88b80", 60).max_radial is None


def test_omega_es_is_the_same_spacer_at_any_gap():
    series, _ = catalogued("rexnord-omega-es/es3-r")
    size = spaced("rexnord-omega-es/es3-r", 93)
    assert series.has_spacer
    assert (size.options, size.mass, size.max_radial) == ({SupplyOption.SET_GAP}, 1.814, pytest.approx(1.58 * MM))


@pytest.mark.parametrize(("speed", "span"), [(900, 3200), (1480, 3200), (1623, 3044), (1780, 2896)])
def test_span_between_two_speeds(speed, span):
    """1,623 rpm is the geometric mean of the printed speeds, so its span is that of the printed spans."""
    _, size = catalogued("rexnord-addax/350-275-r")
    assert longest_span(size, speed * RPM) == pytest.approx(span * MM, rel=1e-3)


@pytest.mark.parametrize(
    ("key", "gap", "speed", "expected"),
    [
        ("falk-steelflex-t31/1020t", 80, 1450, "fail"),  # made from 88.9 to 203 mm
        ("falk-steelflex-t31/1020t", 203, 1450, "pass"),
        ("falk-steelflex-t31/1020t", 210, 1450, "fail"),
        ("autoflex-ecs/ecs-11-4/double-disc-pack-4-links", 400, 1450, "unchecked"),  # no longest spacer is printed
        ("rexnord-omega-es/es3-r", 5, 1450, "fail"),  # 6.35 to 127 mm, hubs 38.1 mm long
        ("rexnord-omega-es/es3-r", 127, 1450, "pass"),
        ("rexnord-omega-es/es3-r", 140, 1450, "caution"),  # each shaft 17 % of the hub short
        ("rexnord-omega-es/es3-r", 150, 1450, "fail"),  # 30 %
        ("rexnord-omega-e/e3", 20, 1450, "unchecked"),  # the narrowest gap is not in the data
        ("thomas-sn/sn-312", 2970, 1500, "pass"),  # 2,971.8 mm at 1,500 rpm
        ("thomas-sn/sn-312", 2980, 1500, "fail"),
        ("thomas-sn/sn-312", 3000, 1485, "fail"),  # 2,971.8 × (1,500/1,485)^0.472 = 2,986
        ("thomas-sn/sn-312", 3000, 1200, "pass"),
        ("thomas-sn/sn-312", 1000, 2000, "unchecked"),
    ],
)
def test_gap(ask, key, gap, speed, expected):
    assert status(ask("check", coupling=key, shaft_gap=gap, **LIGHT | {"speed": speed}), "shaft_gap") == expected


@pytest.mark.parametrize(
    ("key", "supplied"),
    [
        ("autoflex-ecs/ecs-15-6/double-disc-pack-6-links", "140 mm spacer, a stock length"),
        ("rathi-rsk/rsk33", "140 mm spacer, a stock length"),
        ("falk-steelflex-t35/1060t", "140 mm spacer, made to order"),
        ("thomas-series-52/225", "140 mm spacer, made to order"),
        ("rexnord-omega-es/es20", "standard spacer, hubs set to a gap of 140 mm"),
    ],
)
def test_a_pump_spacer_is_named_with_its_length(ask, key, supplied):
    body = ask("check", coupling=key, shaft_gap=140, **PUMP)
    assert status(body, "shaft_gap") == "pass"
    assert {"label": "Spacer", "text": supplied} in body["order"]


def test_a_fan_three_metres_away_finds_floating_shafts(ask):
    found = {it["series"]: it["size"] for it in ask("sizing", shaft_gap=3000, family="disc", **FAN)["candidates"]}
    assert found["Thomas SN"] == "SN 350"  # the first whose span reaches 3,000 mm
    assert {"Addax", "Autoflex CT-ES"} <= set(found)


def test_large_hub_and_balancing(ask):
    """Thomas 71 size 150: bores of 38.1 and 60.32 mm; 9,000 rpm as made and 20,800 balanced."""
    body = ask("check", coupling="thomas-series-71/150", driver_shaft=55, **LIGHT | {"speed": 12000})
    assert (status(body, "bore"), status(body, "speed")) == ("pass", "caution")
    assert body["checks"]["speed"]["utilisation"] == pytest.approx(12000 / 20800)


@pytest.mark.parametrize(("torque", "factor", "expected"), [(100, 1, "pass"), (200, 1, "fail"), (50, 1.75, "fail")])
def test_a_steelflex_bush_carries_less_than_its_coupling(ask, torque, factor, expected):
    """1040T is rated 249 N·m, and 147 N·m with bush 1108."""
    drive = {"torque": torque, "speed": 1450, "service_factor": factor, "hub": "taper-bush"}
    assert status(ask("check", coupling="falk-steelflex-t10/1040t", **drive), "bush") == expected
