import pytest

# Model-worked: 2 × 0.25 × 20 kN × 0.1 m, and 400 MPa × 25π mm² × (100/π) mm, are both 1000 N·m.
CLUTCH = {"outer_diameter": 250, "inner_diameter": 150, "friction": 0.25, "axial_force": 20000, "max_pressure": 1}
PIN = {"diameter": 10, "shear_strength": 400, "radius": 31.830989}


def figures(result, *keys):
    return [result["values"][key]["value"] for key in keys]


def statuses(result, *keys):
    return [result["checks"][key]["status"] for key in keys]


@pytest.mark.parametrize(("slug", "device"), [("plate-clutch", CLUTCH), ("shear-pin", PIN)])
@pytest.mark.parametrize(
    ("peak", "limit", "expected"),
    [
        (899, 1101, ["pass", "pass"]),
        (901, 1101, ["fail", "pass"]),
        (899, 1099, ["pass", "fail"]),
        ("", 1101, ["unchecked", "pass"]),
        (899, "", ["pass", "unchecked"]),
    ],
)
def test_scatter_counts_against_both_checks(ask, slug, device, peak, limit, expected):
    result = ask(slug, **device, normal_peak=peak, weakest_limit=limit, scatter=10)
    assert statuses(result, "holds", "protects") == expected


def test_a_guessed_scatter_cannot_pass_a_clutch(ask):
    result = ask("plate-clutch", **CLUTCH, normal_peak=749, weakest_limit=1249)
    assert statuses(result, "holds", "protects") == ["caution", "fail"]


def test_a_pin_is_sized_with_equal_margins(ask):
    # From 640 / 0.8 = 800 to 1500 / 1.2 = 1250 N·m.
    result = ask("shear-pin", **PIN | {"diameter": ""}, normal_peak=640, weakest_limit=1500)
    found = figures(result, "break_torque", "diameter", "least_diameter", "greatest_diameter")
    assert found == pytest.approx([1000, 10, 8.944, 11.180], rel=1e-4)


def test_with_no_room_the_setting_protects(ask):
    result = ask("shear-pin", normal_peak=1000, weakest_limit=1200)
    assert statuses(result, "holds", "protects", "pin") == ["fail", "pass", "unchecked"]
    assert "No setting" in result["summary"]


def test_a_tabulated_strength_cannot_prove_protection(ask):
    result = ask("shear-pin", diameter=10, radius=30, material="c45-normalised", normal_peak=100, weakest_limit=9000)
    assert statuses(result, "holds", "protects") == ["pass", "unchecked"]


def test_diameters_for_a_duty(ask):
    """Khurmi and Gupta, Theory of Machines, example 10.24."""
    result = ask("plate-clutch", power=25, speed=3000, diameter_ratio=1.25, max_pressure=0.1, friction=0.255)
    found = figures(result, "inner_diameter", "outer_diameter", "axial_force")
    assert found == pytest.approx([192, 240, 1446], rel=0.005)


def test_uniform_pressure(ask):
    """Jindal, Machine Design, example 22-5, forwards and then backwards."""
    duty = {"power": 15, "speed": 1400, "friction": 0.25, "faces": 6, "theory": "pressure"}
    result = ask("plate-clutch", **duty, outer_diameter=160, inner_diameter=100)
    found = figures(result, "torque", "axial_force", "lining_pressure")
    assert found == pytest.approx([102.314, 1031.1, 0.084], rel=0.005)
    result = ask("plate-clutch", **duty, diameter_ratio=1.6, max_pressure=0.084)
    assert figures(result, "outer_diameter") == pytest.approx([160], rel=0.005)


def test_an_augers_pin(ask):
    """Gera Tools' shear pin calculator: 6400 lbf at 800 lbf·ft, and 0.55 in at 1.3 times that."""
    auger = {"radius": "1.5 in", "shear_strength": "35000 psi"}
    force = figures(ask("shear-pin", **auger, break_torque="800 lbf.ft"), "break_force")
    diameter = figures(ask("shear-pin", **auger, break_torque="1040 lbf.ft"), "diameter")
    assert force + diameter == pytest.approx([6400 * 4.44822, 0.55 * 25.4], rel=0.002)


def test_double_shear(ask):
    """An exercise on Gauthmath: 136 kN."""
    result = ask("shear-pin", diameter=15, planes=2, shear_strength=385, radius=50)
    assert figures(result, "break_force") == pytest.approx([136e3], rel=0.002)


@pytest.mark.parametrize(("power", "capacity"), [(15, "pass"), (160, "fail")])
def test_a_limiter_is_set_by_the_peak_and_not_by_the_running_power(ask, power, capacity):
    # From 800 to 1250 N·m, so 1000. At 1450 rpm the powers are 99 and 1054 N·m.
    window = {"normal_peak": 640, "weakest_limit": 1500, "scatter": 20}
    result = ask("plate-clutch", **CLUTCH | {"axial_force": ""}, **window, power=power, speed=1450)
    assert figures(result, "torque", "axial_force") == pytest.approx([1000, 20000])
    assert statuses(result, "holds", "protects", "capacity") == ["pass", "pass", capacity]
