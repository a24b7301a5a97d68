"""From power and speed alone. Shafts are those of the motor tables, and ROTEX sizes those of KTR's own table."""

import pytest

import couplingsite
from calculators.engineering.worksheet.kinds import MM
from calculators.fixture_tables import shipped_tables

STANDARDS = shipped_tables().standards
NEMA_SHAFTS = {row.text("frame"): row.number("shaft_diameter_u_in", 25.4) for row in STANDARDS["motors_nema_shafts"]}
MOTORS = [
    *(
        (f"{row.text('power_50hz_kw')} kW", 0.97 * 6000 / row.number("poles"), row.number("shaft_diameter_mm"))
        for row in STANDARDS["motors_iec"]
    ),
    *(
        (f"{row.text('power_hp')} hp", 0.98 * row.number("synchronous_speed_rpm"), NEMA_SHAFTS[row.text("frame")])
        for row in STANDARDS["motors_nema_power"]
    ),
]
ROTEX_SIZES = ["14", "19", "24", "28", "38", "42", "48", "55", "65", "75", "90", "100", "110", "125"]
KTR_TABLE = {0.75: 19, 3: 24, 7.5: 28, 15: 38, 22: 42, 30: 42, 37: 48, 45: 55, 55: 55, 75: 65, 110: 75, 200: 90}
KTR_TABLE |= {250: 90, 355: 100, 500: 110}


def pump(power, speed, **more):
    return couplingsite.calculate("sizing", power=power, speed=speed, application="Pump, centrifugal", **more)


@pytest.mark.parametrize(("power", "speed", "shaft"), MOTORS)
def test_a_standard_motor_gets_a_suited_pass_that_fits_its_shaft(power, speed, shaft):
    result = pump(power, speed)
    _, size = shipped_tables().couplings[result.candidates[0].coupling]
    assert (result.verdict, result.candidates[0].suitability) == ("pass", "suited")
    assert result.assumed["driver_shaft"].value >= shaft - 1e-6
    assert (size.large_hub_bore or size.max_bore) >= shaft * MM - 1e-9


@pytest.mark.parametrize(("power", "theirs"), KTR_TABLE.items())
def test_rotex_is_within_one_size_of_ktrs_table(power, theirs):
    candidates = pump(power, 1480, maker="KTR").candidates
    ours = [each.size for each in candidates if each.series == "ROTEX steel" and "92 Shore A" in each.element]
    assert ours
    for size in ours:
        assert abs(ROTEX_SIZES.index(size) - ROTEX_SIZES.index(str(theirs))) <= 1


@pytest.mark.parametrize(
    ("drive", "shaft"),
    [
        ({"power": "50 hp", "speed": 3550}, 1.875 * 25.4),  # 326TS
        ({"power": "150 hp", "speed": 1785}, 3.375 * 25.4),
        ({"power": 15, "speed": 1770}, 42),  # kilowatts are IEC at any frequency
        ({"power": 13, "speed": 1460}, 42),
        ({"power": 630, "speed": 1490}, 110),
        ({"power": 11, "speed": 1460, "gear_ratio": 24}, 70),  # 1,727 N·m at 30 MPa needs 66.4 mm
        ({"power": 45, "speed": 540, "prime_mover": "diesel"}, 55),  # 796 N·m needs 51.3 mm
    ],
)
def test_the_assumed_shaft(drive, shaft):
    result = couplingsite.calculate("sizing", **drive)
    assert result.assumed["driver_shaft"].value == pytest.approx(shaft)
    assert ("key_shear" in result.checks) == ("driven_shaft" not in result.assumed)


@pytest.mark.parametrize(
    ("more", "ratio"),
    [
        ({}, 2.8),  # the breakdown torque of a 15 kW, four-pole motor
        ({"starting": "soft"}, 2),
        ({"starting": "vfd", "assume": "nothing"}, 1.5),
        ({"peak_torque": 100}, 2.8),  # a small jam does not replace the start
    ],
)
def test_the_assumed_start(more, ratio):
    result = pump(15, 1450, **more)
    assert result.values["peak_torque"].value == pytest.approx(ratio * 98.786, rel=1e-4)


@pytest.mark.parametrize(
    ("more", "ratio"),
    [
        ({"driver_inertia": 0.1, "driven_inertia": 0.4}, 2.8 * 0.8 * 1.8),
        ({"driver_inertia": 0.9, "driven_inertia": 0.1}, 1 + 0.1 * 1.8),
        ({"driven_inertia": 0.0918}, 2.8 * 0.5 * 1.8),
    ],
)
def test_with_no_stiffness_to_simulate_the_start_is_din_740s_shock(more, ratio):
    result = couplingsite.calculate("check", power=15, speed=1450, rated_torque=500, assume="typical", **more)
    assert result.values["starting_torque"].value == pytest.approx(ratio * 98.786, rel=1e-4)
