import math

import numpy as np
import pytest

from calculators.engineering.dynamics.critical_speed.beam import Supports
from calculators.engineering.dynamics.critical_speed.worksheet import PointMass, Rotor, critical_speed
from tests.printed_working import assert_working_holds

SLUG = "critical-speed"
# EI = 200 GPa × π 0.04⁴ / 64 = 25,133 N·m², and √(EI/μ) = (D/4) √(E/ρ) = 0.01 × 5000 = 50 m²/s.
SHAFT = {"diameter": "40", "span": "1 m", "modulus": "200", "density": "8000"}
EI = 200e9 * math.pi * 0.04**4 / 64
TO_RPM = 30 / math.pi
PINNED = 50 * math.pi**2 * TO_RPM  # 4712.4 rpm


def figure(result, key="critical_speed"):
    return result["values"][key]["value"]


@pytest.mark.parametrize(("supports", "coefficient"), [("pinned", 9.8696), ("fixed", 22.373), ("cantilever", 3.5160)])
def test_bare_shaft(ask, supports, coefficient):
    assert figure(ask(SLUG, **SHAFT, supports=supports)) == pytest.approx(50 * coefficient * TO_RPM, rel=2e-5)


def test_tube(ask):
    # The radius of gyration is √(40² + 30²) / 4 = 12.5 mm, against 10 mm.
    assert figure(ask(SLUG, **SHAFT, bore="30")) == pytest.approx(1.25 * PINNED)
    assert figure(ask(SLUG, **SHAFT, wall="5")) == pytest.approx(1.25 * PINNED)


def test_defaults_are_pinned_steel(ask):
    expected = math.pi**2 * 0.01 * math.sqrt(210e9 / 7850) * TO_RPM
    assert figure(ask(SLUG, diameter="40", span="1000")) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("supports", "position", "stiffness"),
    [
        ("pinned", "500", 48),
        ("pinned", "", 48),
        ("pinned", "250", 256 / 3),
        ("fixed", "500", 192),
        ("fixed", "750", 4096 / 9),
        ("cantilever", "1000", 3),
        ("cantilever", "", 3),
        ("cantilever", "500", 24),
    ],
)
def test_one_mass_on_a_light_shaft(ask, supports, position, stiffness):
    result = ask(SLUG, **SHAFT | {"density": "0"}, supports=supports, mass="20", position=position)
    assert figure(result) == pytest.approx(math.sqrt(stiffness * EI / 20) * TO_RPM)


def finite_element_speeds(supports, masses, elements=20):
    """The bending frequencies of SHAFT in Hz, from cubic beam elements."""
    h, size = 1 / elements, 2 * elements + 2
    k = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * EI / h**3
    m = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) * EI / 50**2 * h / 420
    stiffness, inertia = np.zeros((size, size)), np.zeros((size, size))
    for start in range(0, size - 2, 2):
        stiffness[start : start + 4, start : start + 4] += k
        inertia[start : start + 4, start : start + 4] += m
    for mass, position in masses:
        node = 2 * round(position * elements)
        inertia[node, node] += mass
    held = {"pinned": (0, size - 2), "fixed": (0, 1, size - 2, size - 1), "cantilever": (0, 1)}[supports]
    free = np.ix_(*[[index for index in range(size) if index not in held]] * 2)
    return np.sort(np.linalg.eigvals(np.linalg.solve(stiffness[free], inertia[free])).real ** -0.5) / (2 * math.pi)


@pytest.mark.parametrize("supports", Supports)
@pytest.mark.parametrize("places", [(), (0.3,), (0.25, 0.6), (0, 0.1, 0.2, 0.3, 0.45, 0.5, 0.6, 0.7, 0.8, 0.9, 1)])
def test_is_a_close_lower_bound_on_a_finite_element_model(supports, places):
    masses = tuple(PointMass(5.0 + index, place) for index, place in enumerate(places))
    sheet = critical_speed(Rotor(0.04, 1.0, 25.0, supports=supports, modulus=200e9, density=8000, masses=masses))
    found = next(each.value for each in sheet.values if each.key == "critical_speed")
    first, *higher = finite_element_speeds(supports, masses)[:3]
    assert 0.89 < found / first < 1 + 1e-7
    solved = {each.key: each.value for each in sheet.values}
    assert [solved["second_critical_speed"], solved["third_critical_speed"]] == pytest.approx(higher, rel=1e-3)
    assert sheet.charts[0].markers[0].y == pytest.approx(found)
    assert_working_holds(sheet)


@pytest.mark.parametrize(
    ("ratio", "status"), [(0.749, "pass"), (0.751, "fail"), (1, "fail"), (1.249, "fail"), (1.251, "caution")]
)
def test_whirl_limits(ask, ratio, status):
    assert ask(SLUG, **SHAFT, speed=f"{ratio * PINNED:.4f}")["checks"]["whirl"]["status"] == status


@pytest.mark.parametrize(
    ("ratio", "status"),
    [(2.99, "caution"), (3.01, "fail"), (4.99, "fail"), (5.01, "caution"), (9, "fail"), (16, "fail"), (200, "fail")],
)
def test_higher_critical_speeds_fail_too(ask, ratio, status):
    # A pinned shaft's are 4, 9 and 16 times its first.
    assert ask(SLUG, **SHAFT | {"span": "10 m"}, speed=f"{ratio * PINNED / 100:.4f}")["verdict"] == status


def test_the_margin_above_the_first_is_not_taken_from_a_lower_bound():
    masses = (PointMass(50.0, 0.2), PointMass(50.0, 0.8))
    speed = 1.24 * finite_element_speeds("pinned", masses)[0]
    sheet = critical_speed(Rotor(0.04, 1.0, speed, modulus=200e9, density=8000, masses=masses))
    assert next(each.value for each in sheet.values if each.key == "speed_ratio") > 1.25
    assert sheet.checks[0].status == "fail"


def test_two_masses_at_one_place_on_a_light_shaft_have_one_mode(ask):
    result = ask(SLUG, **SHAFT | {"density": "0"}, mass=["5", "5"], position=["300", "300"])
    assert "second_critical_speed" not in result["values"]


@pytest.mark.parametrize(("ratio", "status"), [(0.37, "pass"), (0.38, "caution"), (0.62, "caution"), (0.63, "pass")])
def test_universal_joints_excite_half_the_critical_speed(ask, ratio, status):
    inputs = SHAFT | {"speed": f"{ratio * PINNED:.4f}"}
    assert ask(SLUG, **inputs, universal_joints="yes")["verdict"] == status
    assert ask(SLUG, **inputs)["verdict"] == "pass"


def test_longest_span_needs_no_span(ask):
    # A quarter of the critical speed at 1 m allows twice the span.
    result = ask(SLUG, **SHAFT | {"span": ""}, speed=f"{0.75 * PINNED / 4:.6f}")
    assert figure(result, "max_span") == pytest.approx(2000)
    assert result["verdict"] is None


def test_longest_span_with_a_mass(ask):
    # ω² = 48 EI / (m L³), and 750 rpm needs a critical speed of 1000 rpm.
    result = ask(SLUG, **SHAFT | {"density": "0"}, speed="750", mass="20", position="500")
    assert figure(result, "max_span") == pytest.approx(1000 * (48 * EI / 20 / (1000 / TO_RPM) ** 2) ** (1 / 3))


@pytest.mark.parametrize(("span", "warned"), [("399", True), ("400", False)])
def test_short_span_is_noted(ask, span, warned):
    assert any("beam theory" in note for note in ask(SLUG, diameter="40", span=span)["notes"]) is warned


@pytest.mark.parametrize(
    ("inputs", "field", "words"),
    [
        ({"bore": "40"}, "bore", "smaller than"),
        ({"wall": "20"}, "wall", "half the diameter"),
        ({"wall": "5", "bore": "30"}, "wall", "not both"),
        ({"span": ""}, "span", "running speed"),
        ({"span": "", "speed": "900", "mass": "5", "position": "100"}, "span", "place the masses"),
        ({"density": "0"}, "density", "Nothing has mass"),
        ({"density": "0", "mass": "5", "position": "1000"}, "density", "Nothing has mass"),
        ({"mass": ["5", "", "5"], "position": ["100", "", "1001"]}, "position", "3: 1"),
        ({"mass": ["5", ""], "position": ["100", "200"]}, "mass", "2: Enter the mass"),
        ({"mass": "5", "position": "-1"}, "position", "negative"),
    ],
)
def test_bad_input_names_its_field(ask, inputs, field, words):
    assert words in ask(SLUG, 422, **SHAFT | inputs)["errors"][field][0]


@pytest.mark.parametrize("ratio", [0.75, 1.25])
def test_the_edges_of_the_band_fail(ask, ratio):
    assert ask(SLUG, **SHAFT, speed=f"{ratio * PINNED:.9f}")["checks"]["whirl"]["status"] == "fail"


def test_a_raised_density_is_worked_with_a_warning(ask):
    # Five times the density divides the speed by √5.
    result = ask(SLUG, **SHAFT | {"density": "40000"})
    assert figure(result) == pytest.approx(PINNED / math.sqrt(5))
    assert any("this dense" in note for note in result["notes"])
