import pytest

from tests.panels.helpers import calculated, values
from tests.printed_working import assert_working_holds

pytestmark = pytest.mark.django_db

# 200 N at the coupling is 250 N at the bearing, and the thrust is 1000 N.
LOADED = {"radial": "0.1", "axial": "0.5", "radial_stiffness": "2000", "axial_stiffness": "2000", "speed": "1500"}
LOADED |= {"bearing_overhang": "100", "bearing_span": "400", "bearing": "6310", "bearing_radial_load": "2000"}


@pytest.mark.parametrize(
    ("rating", "load", "speed", "more", "hours"),
    [
        ("41000", "20000", "720", {}, 199.424),  # Jindal, example 18-4
        # Jindal, example 18-2: 57.3 million turns.
        ("5590", "1250", "1000", {"bearing_axial_load": "625", "bearing_x": "0.56", "bearing_y": "1.2"}, 57.3e6 / 6e4),
        ("5050 lbf", "2400 lbf", "1750", {}, 88.73),  # Wentzell, example 20.1
        ("6621.42 lbf", "2400 lbf", "1750", {}, 200),  # Wentzell, example 20.2
    ],
)
def test_published_lives(ask, rating, load, speed, more, hours):
    found = values(ask("misalignment", bearing_rating=rating, bearing_radial_load=load, speed=speed, **more))
    assert found["bearing_life_without"] / 3600 == pytest.approx(hours, rel=1e-3)
    assert "bearing_life" not in found


def test_the_reaction_shortens_a_listed_bearings_life(ask):
    """f0 Fa / C0 = 13.2 / 38.5 = 0.343, so Y = 1.994, and P = 0.56 × 2250 + 1994 = 3254 N against C = 62 kN."""
    found = values(ask("misalignment", **LOADED))
    assert found["bearing_life_without"] / 3600 == pytest.approx(31**3 * 1e6 / 90e3)
    assert found["bearing_life"] / 3600 == pytest.approx((62000 / 3254) ** 3 * 1e6 / 90e3, rel=1e-3)
    assert assert_working_holds(calculated("misalignment", LOADED).worksheet)


@pytest.mark.parametrize(
    ("inputs", "load"), [({"axial": "0.05"}, 2250), ({"bearing": "", "bearing_rating": "62 kN"}, 0.56 * 2250 + 2300)]
)
def test_slight_thrust_is_ignored_and_an_unknown_bearing_takes_the_severest_factor(ask, inputs, load):
    life = values(ask("misalignment", **LOADED | inputs))["bearing_life"]
    assert life / 3600 == pytest.approx((62000 / load) ** 3 * 1e6 / 90e3)


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"speed": ""}, "speed"),
        ({"bearing": ""}, "bearing"),
        ({"bearing_rating": "5000"}, "bearing_rating"),
        ({"bearing_radial_load": ""}, "bearing_radial_load"),
        ({"bearing_x": "0.56"}, "bearing_y"),
        ({"bearing_overhang": "", "bearing_span": ""}, "bearing_overhang"),
    ],
)
def test_refusals(ask, inputs, field):
    assert list(ask("misalignment", 422, **LOADED | inputs)["errors"]) == [field]


def test_the_json_gives_the_life_in_hours_beside_the_seconds(ask):
    stated = {"radial": "0.1", "speed": "1000", "bearing_rating": "30 kN", "bearing_radial_load": "1 kN"}
    values = ask("misalignment", **stated)["values"]
    hours = 1e6 * 30**3 / (60 * 1000)
    assert values["bearing_life_without_hours"] == {"value": pytest.approx(hours), "unit": "h"}
    assert values["bearing_life_without"] == {"value": pytest.approx(hours * 3600), "unit": "s"}
