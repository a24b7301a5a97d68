"""Missing figures, drives that need more than a catalogue, and the shaft's connection. Model-worked."""

import math

import pytest

from tests.panels.helpers import calculated, figure, follow

pytestmark = pytest.mark.django_db

L225 = "rathi-l/l225/hytrel-98-shore-a"  # a jaw, 662 N·m, bore 65: no speed, peak, misalignment or gap
RB_144 = "rathi-rb/rb-144-6"  # pin and bush, 318 N·m: no temperature range
SG_M_42 = "sati-sg-m/42-55/polyurethane-92-shore-a"  # 265 N·m, grey iron hubs 50 long
ROTEX_28 = "ktr-rotex-cast/28/t-pur-92-shore-a"  # 95 N·m, aluminium hubs 35 long
RGTH_1050 = "rathi-rgth/1050"  # a grid, 435 N·m, hubs 60 long
PISTONS = "Compressor, reciprocating, multi-cylinder"
DRIVE = {"torque": "100", "speed": "1450", "service_factor": "1"}
INERTIAS = {"driver_inertia": "0.1", "driven_inertia": "0.4"}  # which reduce to 0.08 kg·m²


@pytest.fixture
def check(ask):
    return lambda **inputs: ask("check", **DRIVE | inputs)["checks"]


@pytest.fixture
def hubs(ask):
    return lambda **inputs: ask("sizing", **DRIVE | {"assume": "nothing"} | inputs)["checks"]


@pytest.mark.parametrize(
    ("coupling", "field", "key", "unchecked", "failing"),
    [
        # The most that any jaw publishes: 25,400 rpm, 2.5°, 2.032 mm of offset, a peak of 3 × its rating.
        (L225, "speed", "speed", "50700", "50900"),
        (L225, "angular", "misalignment", "4.9", "5.1"),
        (L225, "radial", "misalignment", "4.0", "4.1"),
        (L225, "peak_torque", "peak_torque", "2640", "2660"),  # 6 × 662 / 1.5 = 2,648
        (L225, "shaft_gap", "shaft_gap", "64", "66"),  # close-coupled, so its bore
        (RB_144, "temperature", "temperature", "189", "191"),  # the hottest pin and bush takes 95 °C
    ],
)
def test_an_unpublished_limit_fails_beyond_its_family(check, coupling, field, key, unchecked, failing):
    statuses = [check(coupling=coupling, **{field: each})[key]["status"] for each in (unchecked, failing)]
    assert statuses == ["unchecked", "fail"]


@pytest.mark.parametrize(("degrees", "status"), [(-1, "unchecked"), (0, "pass"), (40, "pass"), (41, "unchecked")])
def test_an_elastomer_with_no_range_passes_indoors(check, degrees, status):
    assert check(coupling=RB_144, temperature=degrees)["temperature"]["status"] == status


@pytest.mark.parametrize(
    ("inputs", "key", "figures"),
    [
        ({"coupling": L225}, "speed", ["1,450"]),
        ({"coupling": L225, "peak_torque": "800"}, "peak_torque", ["1,200"]),
        ({"coupling": L225, "shaft_gap": "30"}, "shaft_gap", ["30"]),
        ({"coupling": L225, "angular": "0.7"}, "misalignment", ["0.7"]),
        ({"coupling": RB_144, "temperature": "55"}, "temperature", ["55"]),
        ({"rated_torque": "200", "driver_shaft": "43"}, "bore", ["43"]),
        # 1450 rpm is 151.84 rad/s: 0.08 × (151.84 / 1.4)² = 941.1 and 0.08 × (151.84 / 0.8)² = 2,882.
        ({"rated_torque": "200", **INERTIAS}, "resonance", ["outside 941", "to 2,882"]),
    ],
)
def test_an_unchecked_limit_names_the_figure_that_it_needs(check, inputs, key, figures):
    result = check(**inputs)[key]
    assert result["status"] == "unchecked"
    assert all(each in result["advice"] for each in figures), result["advice"]


@pytest.mark.parametrize(("floor", "torque", "status"), [("1.2", 150, "caution"), ("2.1", 210, "fail")])
def test_a_company_floor_only_raises_the_service_factor(ask, floor, torque, status):
    body = ask("check", **DRIVE | {"service_factor": "1.5"}, rated_torque="200", min_service_factor=floor)
    assert figure(body, "design_torque") == pytest.approx(torque)
    assert body["checks"]["rated_torque"]["status"] == status


def test_one_flexing_plane_is_unsuited_until_asked_for(ask):
    def single_packs(**more):
        candidates = ask("sizing", **DRIVE, family="disc", **more)["candidates"]
        return {each["suitability"] for each in candidates if each["coupling"].startswith("renold-renoldflex-a/")}

    assert single_packs() == {"unsuited"}
    assert single_packs(single_flex="yes") == {"suited"}


@pytest.mark.parametrize(
    ("key", "cautioned", "clear"),
    [
        ("torsional_analysis", {"prime_mover": "multi-cylinder"}, {"prime_mover": "multi-cylinder", **INERTIAS}),
        ("torsional_analysis", {"application": PISTONS}, {"application": "Compressor, centrifugal"}),
        ("lifting", {"application": "Crane, main hoists"}, {"application": "Pump, centrifugal"}),
        ("consult_maker", {"application": "Elevator, man lifts"}, {"application": "Pump, centrifugal"}),
        ("high_speed", {"speed": "4001"}, {"speed": "4000"}),
    ],
)
def test_some_drives_are_at_best_a_caution(ask, check, key, cautioned, clear):
    body = ask("check", **DRIVE | cautioned, rated_torque="400")
    assert (body["checks"][key]["status"], body["verdict"]) == ("caution", "caution")
    assert body["checks"][key]["advice"]
    assert key not in check(rated_torque="400", **clear)


@pytest.mark.parametrize(
    ("inputs", "natural_order", "status"),
    [
        # A four-stroke fires at half its cylinders; the class allows 4, 6 and 8. The zone is 0.8 to 1.4.
        ({"prime_mover": "multi-cylinder"}, 4, "fail"),
        ({"prime_mover": "multi-cylinder", "cylinders": "8"}, 4, "fail"),
        ({"prime_mover": "multi-cylinder", "cylinders": "4"}, 4, "pass"),
        ({"application": PISTONS, "cylinders": "4"}, 4, "fail"),
        ({"application": PISTONS, "cylinders": "2"}, 4, "pass"),
        # Four poles ripple at 6 and 12 times the supply: orders 12 and 24.
        ({"starting": "vfd"}, 12, "fail"),
        ({"starting": "vfd"}, 24, "fail"),
        ({"starting": "vfd"}, 36, "pass"),
        ({"starting": "soft"}, 12, "pass"),
    ],
)
def test_resonance_is_checked_at_the_orders_of_the_drive(check, inputs, natural_order, status):
    stiffness = 0.08 * (natural_order * 1450 * math.tau / 60) ** 2
    assert (
        check(rated_torque="400", stiffness=f"{stiffness:.0f}", **INERTIAS, **inputs)["resonance"]["status"] == status
    )


@pytest.mark.parametrize(("torque", "status"), [("424", "pass"), ("425", "fail")])
def test_the_keyed_shaft_is_checked_in_shear(hubs, torque, status):
    # 80 MPa × π × 30³ / 16 = 424.1 N·m.
    shear = hubs(coupling=RGTH_1050, driver_shaft="30", torque=torque)["shaft_shear"]
    assert (shear["status"], shear["utilisation"]) == (status, pytest.approx(int(torque) / 424.115, rel=1e-4))


@pytest.mark.parametrize(("peak", "status"), [("314", "caution"), ("316", "fail")])
def test_a_stated_peak_fails_the_key_at_twice_its_allowable(hubs, peak, status):
    # An 8 × 7 key, 20 long, bears 300 MPa at 300 × 30 × 7 × 20 / 4 = 315 N·m.
    result = hubs(coupling=RGTH_1050, driver_shaft="30", driver_key_length="20", peak_torque=peak)["connection_peak"]
    assert (result["status"], result["utilisation"]) == (status, pytest.approx(int(peak) / 315, rel=1e-4))


@pytest.mark.parametrize(("torque", "status"), [("354", "pass"), ("355", "caution")])
def test_a_key_needed_over_one_and_a_half_diameters_is_a_caution(hubs, torque, status):
    # 45 mm of an 8 × 7 key bears 150 MPa at 150 × 30 × 7 × 45 / 4 = 354.4 N·m.
    assert hubs(coupling=RGTH_1050, driver_shaft="30", torque=torque)["key_bearing"]["status"] == status


@pytest.mark.parametrize(
    ("coupling", "length", "allowed"), [(RGTH_1050, 60, 150), (SG_M_42, 50, 250 / 2), (ROTEX_28, 35, 130 / 2)]
)
def test_a_weak_hub_lowers_the_bearing_allowable(hubs, coupling, length, allowed):
    bearing = hubs(coupling=coupling, driver_shaft="30", torque="50")["key_bearing"]
    assert bearing["status"] == "pass"
    assert bearing["utilisation"] == pytest.approx(4 * 50_000 / (30 * 7 * length) / allowed, rel=1e-4)


def test_a_larger_size_is_offered_where_it_fares_better(ask):
    # 200 N·m is within the 265 of the 42/55 and the 310 of the 48/60, but 1.5 × 200 only within the second.
    candidates = ask("sizing", **DRIVE | {"torque": "200"}, family="jaw", assume="nothing")["candidates"]
    line = [each for each in candidates if each["coupling"].startswith("sati-sg-m/") and "92" in each["element"]]
    assert [(each["size"], each["verdict"]) for each in line] == [("48/60", "pass"), ("42/55", "caution")]


def test_an_assumption_that_rules_everything_out_is_named(ask):
    # 0.5 N·m at 30 MPa needs a 5 mm shaft, under every grid coupling's smallest bore.
    drive = {"torque": "0.5", "speed": "1000", "service_factor": "1", "prime_mover": "turbine", "family": "grid"}
    body = ask("sizing", **drive, maker="Rathi")
    assert body["verdict"] == "fail"
    assert "Only the assumed shaft size rules everything out" in body["checks"]["selection"]["detail"]
    assert ask("sizing", **drive, maker="Rathi", assume="nothing")["candidates"]


@pytest.mark.parametrize(("assume", "assessed"), [("typical", True), ("nothing", False)])
def test_check_assumes_what_its_sizing_did(assume, assessed):
    sizing = calculated("sizing", {"power": "15", "speed": "1460", "coupling": SG_M_42, "assume": assume})
    demands = {check.key: check.demand for check in follow(sizing, "check").worksheet.checks}
    assert demands.get("bore") == (pytest.approx(0.042) if assessed else None)  # frame 160L
    assert ("peak_torque" in demands) is assessed


@pytest.mark.parametrize(
    ("power", "speed", "machine", "families"),
    [
        (1600, 595, "cooling water circulating pump", {"gear", "grid", "pin_bush", "disc", "tyre"}),
        (22, 970, "vibrating screen", {"universal", "tyre"}),
        (750, 900, "pulp refiner", {"gear", "grid", "disc"}),
        (30, 1470, "hydraulic power pack piston pump", {"jaw", "nylon_gear"}),
    ],
)
def test_a_trade_gets_its_usual_kind(ask, power, speed, machine, families):
    candidates = ask("sizing", power=power, speed=speed, application=machine)["candidates"]
    assert candidates[0]["family"] in families
    assert {each["family"] for each in candidates if each["suitability"] == "suited"} <= families


@pytest.mark.parametrize(("reversing", "suitability"), [("", "suited"), ("yes", "unsuited")])
def test_a_composite_shaft_is_for_one_direction(ask, reversing, suitability):
    drive = {"power": 55, "speed": 1480, "application": "cooling tower fan", "shaft_gap": 2000, "reversing": reversing}
    candidates = ask("sizing", **drive)["candidates"]
    assert next(each for each in candidates if each["series"] == "Addax")["suitability"] == suitability
