import math

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from calculators.models.lookup import current_tables

CONVEYOR = {
    "power": "315",
    "speed": "1485",
    "gear_ratio": "10",
    "application_factor": "1.5",
    "duty_factor": "1.25",
    "peak_ratio": "2",
    "driver_shaft": "140",
    "driven_shaft": "140",
    "family": "grid",
}
PUMP = {"power": "15", "speed": "1450", "service_factor": "1.5"}
seeded = settings(max_examples=60, suppress_health_check=[HealthCheck.function_scoped_fixture])


def figures(low, high):
    return st.floats(math.log(low), math.log(high)).map(lambda exponent: float(f"{math.exp(exponent):.3g}"))


drives = st.fixed_dictionaries(
    {"torque": figures(1, 1e5), "speed": figures(10, 8000)},
    optional={
        "service_factor": figures(1, 3),
        "load": st.sampled_from(["uniform", "moderate", "heavy"]),
        "prime_mover": st.sampled_from(["motor", "multi-cylinder", "single-cylinder"]),
        "driver_shaft": figures(8, 200),
        "peak_ratio": figures(1, 5),
        "temperature": st.integers(-45, 130),
        "angular": figures(0.01, 5),
        "radial": figures(0.01, 2),
    },
)


def test_conveyor_names_both_problems_and_what_to_do(ask):
    body = ask("sizing", **CONVEYOR, coupling="rathi-rgth/1150", driver_connection="key")
    peak, key = body["checks"]["peak_torque"], body["checks"]["key_bearing"]
    assert peak["status"] == "unchecked"
    assert "60,768" in peak["advice"]  # 1.5 × 2 × 20,256
    assert key["utilisation"] == pytest.approx(4 * 37_980_200 / (140 * 20 * 183) / 150, rel=1e-4)
    assert key["advice"]
    first = next(each for each in body["candidates"] if each["coupling"] == "rathi-rgth/1150")
    assert "1140" in first["size_below"]
    assert first["clean_pass"]["size"] == "1170"  # the first rated above 60,768 N·m


def test_a_chosen_coupling_stays_chosen_when_it_fails(ask):
    body = ask("sizing", **CONVEYOR, coupling="rathi-rgth/1140")
    assert body["checks"]["rated_torque"]["status"] == "fail"


def test_nothing_fitting_says_what_to_relax(ask):
    body = ask("sizing", power="15", speed="40000", service_factor="1", family="disc")
    assert (body["verdict"], body["candidates"]) == ("fail", [])
    assert "Lower the speed" in body["checks"]["selection"]["advice"]
    assert "31,500" in body["checks"]["selection"]["advice"]  # Euroflex 6GBH 80, the fastest disc coupling


def test_a_motor_frame_gives_its_shaft_and_an_inch_key(ask):
    body = ask("sizing", **PUMP, motor="nema-254t")
    assert body["checks"]["bore"]["demand"] == pytest.approx(41.275)  # 1 5/8 in
    assert "3/8 × 3/8 in" in body["checks"]["key_shear"]["detail"]


def test_a_motor_frame_is_not_the_shaft_after_a_gearbox(ask):
    geared = PUMP | {"motor": "iec-160l-4", "gear_ratio": "10"}
    assert "bore" not in ask("sizing", **geared, assume="nothing")["checks"]
    # 987.9 N·m at 30 MPa needs 55.1 mm.
    assert ask("sizing", **geared)["checks"]["bore"]["demand"] == pytest.approx(60)


def test_a_typed_shaft_overrules_the_motor_frame(ask):
    assert ask("sizing", **PUMP, motor="iec-80-2", driver_shaft="42")["checks"]["bore"]["demand"] == pytest.approx(42)


def test_a_clamp_hub_with_no_slip_torque_is_never_passed(ask):
    body = ask("sizing", torque="5", speed="1000", service_factor="1", driver_shaft="12", family="oldham")
    assert (body["checks"]["clamp"]["status"], body["verdict"]) == ("unchecked", "unchecked")
    assert body["candidates"][0]["verdict"] == "unchecked"


def test_preferences_move_the_ranking(ask):
    assert ask("sizing", **PUMP)["candidates"][0]["family"] == "jaw"
    assert ask("sizing", **PUMP, no_backlash="yes")["candidates"][0]["family"] in ("disc", "tyre")


def test_queries_do_not_grow_with_the_catalogue(ask, django_assert_num_queries):
    ask("sizing", **PUMP)
    with django_assert_num_queries(1):
        ask("sizing", **PUMP | {"power": "30"})


@seeded
@given(drives)
def test_no_candidate_breaks_a_limit_of_its_row(ask, drive):
    candidates, couplings = ask("sizing", **drive)["candidates"], current_tables().couplings
    suits = [each["suitability"] for each in candidates]
    assert suits == sorted(suits, key=["suited", "possible", "unsuited"].index)
    for candidate in candidates:
        series, row = couplings[candidate["coupling"]]
        against_peak = "RRJ" in series.name and "service_factor" not in drive
        shaft = drive.get("driver_shaft")
        by_speed = [each for each in row.misalignment_by_speed if each[0] >= drive["speed"] / 60 - 1e-9]
        _, radial, angular = by_speed[0] if by_speed else (None, row.max_radial, None)
        pairs = [
            (candidate["service_factor"] * drive["torque"], row.peak_torque if against_peak else row.rated_torque),
            (drive["torque"] if against_peak else None, row.rated_torque),
            (drive["speed"] / 60, row.balanced_speed or row.max_speed),
            (shaft and shaft / 1000, row.large_hub_bore or row.max_bore),
            (row.min_bore, shaft and shaft / 1000),
            (drive.get("peak_ratio", 0) * 1.5 * drive["torque"], row.peak_torque),
            (drive.get("temperature"), row.max_temperature),
            (row.min_temperature, drive.get("temperature")),
            (math.radians(drive.get("angular", 0)), angular or row.max_angular),
            (drive.get("radial", 0) / 1000, radial),
        ]
        for smaller, larger in pairs:
            assert smaller is None or larger is None or smaller <= larger + 1e-6, candidate


@seeded
@given(drives, figures(1, 10))
def test_more_torque_never_gives_a_smaller_size(ask, drive, times):
    place = {key: index for index, key in enumerate(current_tables().couplings)}

    def sizes(torque):
        candidates = ask("sizing", **drive | {"torque": f"{torque:.5g}"}, assume="nothing")["candidates"]
        smallest_last = sorted(candidates, key=lambda each: -place[each["coupling"]])
        return {(each["maker"], each["series"], each["element"]): place[each["coupling"]] for each in smallest_last}

    lighter = sizes(drive["torque"])
    for line, heavier in sizes(drive["torque"] * times).items():
        assert heavier >= lighter[line]


@seeded
@given(drives)
def test_si_and_us_entry_choose_the_same_sizes(ask, drive):
    convert = {
        "torque": lambda torque: torque / (0.45359237 * 9.80665 * 0.0254),
        "driver_shaft": lambda length: length / 25.4,
        "radial": lambda length: length / 25.4,
        "temperature": lambda degrees: degrees * 1.8 + 32,
    }
    in_us = {name: f"{convert[name](value):.13g}" if name in convert else value for name, value in drive.items()}
    si, us = ask("sizing", **drive), ask("sizing", units="us", **in_us)
    assert us["verdict"] == si["verdict"]
    assert [(each["coupling"], each["verdict"]) for each in us["candidates"]] == [
        (each["coupling"], each["verdict"]) for each in si["candidates"]
    ]
