"""Makers' rules for peaks that reverse or recur, and for brakes."""

import pytest

from calculators.models import Size

T1070, T1100 = "falk-steelflex-t10/1070t", "falk-steelflex-t10/1100t"  # 994 and 6,280 N·m; peaks of twice that
G1035, G1040 = "falk-lifelign-g20/1035g", "falk-lifelign-g20/1040g"  # 18,500 and 30,600 N·m
RF88A = "renold-renoldflex-a/rf88a"  # 320 and 560 N·m
GEAREX = "ktr-gearex-fa/fa-10"  # 930 and 1,860 N·m
SG_M_42 = "sati-sg-m/42-55/polyurethane-92-shore-a"  # 265 and 530 N·m
RUNOUT_TABLE = {"power": "37 kW", "speed": "77", "peak_torque": "17000", "reversing": "yes"}


@pytest.fixture
def check(ask):
    def result(coupling, **inputs):
        return ask("check", coupling=coupling, **{"torque": 100, "speed": 300, "service_factor": 1} | inputs)

    return result


def peak(body):
    return body["checks"]["peak_torque"]


def noted(body, words):
    return any(words in note for note in body["notes"])


@pytest.mark.parametrize(
    ("smaller", "chosen", "needed", "rating"),
    [(G1035, G1040, 25_500, 30_600), ("falk-steelflex-t10/1140t", "falk-steelflex-t10/1150t", 34_000, 39_800)],
)
def test_falks_runout_table_takes_the_published_size(check, smaller, chosen, needed, rating):
    # M451-110, p. 11, and M421-110, p. 8.
    assert peak(check(smaller, torque="", **RUNOUT_TABLE))["status"] == "fail"
    held = peak(check(chosen, torque="", **RUNOUT_TABLE))
    assert (held["status"], held["utilisation"]) == ("pass", pytest.approx(needed / rating))


@pytest.mark.parametrize(
    ("coupling", "inputs", "status"),
    [
        (T1100, {"start_peak": 6280}, "pass"),
        (T1100, {"start_peak": 6300}, "fail"),  # a blank duty is 1 × 8 × 365 × 5 = 14,600 starts
        (T1100, {"start_peak": 7200, "starts_per_hour": 0.06}, "pass"),  # 876
        (T1100, {"start_peak": 7200, "starts_per_hour": 0.07}, "fail"),  # 1,022
        (T1100, {"start_peak": 6000, "peak_torque": 7200}, "pass"),  # the larger is rare
        (T1100, {"brake_torque": 6300, "starts_per_hour": 0}, "fail"),
        (G1035, {"start_peak": 19_000}, "fail"),
        (RF88A, {"start_peak": 320}, "pass"),
        (RF88A, {"start_peak": 330}, "fail"),
        (RF88A, {"brake_torque": 330}, "fail"),
        (GEAREX, {"start_peak": 1000, "starts_per_hour": 6}, "pass"),  # 87,600 of KTR's 100,000
        (GEAREX, {"start_peak": 1000, "starts_per_hour": 7}, "unchecked"),  # 102,200
        (GEAREX, {"start_peak": 930, "starts_per_hour": 700}, "pass"),
        (GEAREX, {"start_peak": 1300, "starts_per_hour": 7}, "fail"),  # 1.5 × 1,300 is over the peak rating
        (GEAREX, {"start_peak": 1000, "brake_torque": 950, "starts_per_hour": 4}, "unchecked"),  # 2 × 58,400
        (GEAREX, {"start_peak": 1000, "brake_torque": 900, "starts_per_hour": 4}, "pass"),
        # Reversing: 50,000 peaks, and a rated torque of 930 / 1.7 = 547 N·m.
        (GEAREX, {"start_peak": 600, "reversing": "yes", "starts_per_hour": 3}, "pass"),
        (GEAREX, {"start_peak": 600, "reversing": "yes", "starts_per_hour": 4}, "unchecked"),
    ],
)
def test_a_peak_that_recurs_is_held_to_the_makers_rule(check, coupling, inputs, status):
    assert peak(check(coupling, **inputs))["status"] == status


@pytest.mark.parametrize(
    ("series", "allowed", "too_many"),
    [("chiaravalli-giflex-gfa", 5, 6), ("rexnord-viva-v", 10, 11), ("rathi-rb", 0.06, 1), ("jaure-mt", 6, 7)],
)
def test_beyond_the_count_the_maker_is_asked_even_if_it_publishes_none(check, series, allowed, too_many):
    size = Size.objects.filter(series__slug=series, rated_torque_nm__gt=300).first()
    start = round(1.1 * size.rated_torque_nm)
    assert peak(check(size.key, start_peak=start, starts_per_hour=allowed))["status"] == "pass"
    asked = peak(check(size.key, start_peak=start, starts_per_hour=too_many))
    assert asked["status"] == "unchecked"
    assert "Have the maker confirm a peak of" in asked["advice"]


def test_a_makers_start_factor_takes_the_place_of_a_count(check):
    duty = {"service_factor": "", "load": "uniform", "starts_per_hour": 50}
    assert peak(check(SG_M_42, start_peak=280, **duty))["status"] == "pass"


@pytest.mark.parametrize(("brake", "needed", "status"), [(560, 980, "pass"), (850, 1487.5, "fail")])
def test_falk_puts_the_service_factor_on_a_brake_stronger_than_the_motor(check, brake, needed, status):
    held = peak(check(T1070, torque=355, service_factor=1.75, brake_torque=brake))
    assert (held["status"], held["utilisation"]) == (status, pytest.approx(needed / 994))


def test_a_brake_is_a_peak_for_the_coupling_and_its_key_beside_the_assumed_start(ask):
    drive = {"power": 15, "speed": 1460, "load": "uniform", "driver_shaft": 42, "driven_shaft": 42}
    body = ask("sizing", **drive, brake_torque=400)
    assert body["values"]["peak_torque"]["value"] == pytest.approx(400)
    assert "starting_torque" in body["values"]
    assert "connection_peak" in body["checks"]


def test_a_peak_taken_as_rare_says_so_only_where_that_matters(check):
    assert noted(check(T1100, peak_torque=7200), "taken as rare")
    assert noted(check(GEAREX, peak_ratio=10), "taken as rare")
    assert not noted(check(T1100, peak_torque=6000), "peak")
    assert not noted(check(T1100), "brake")


def test_an_assumed_start_is_held_against_the_peak_rating_alone(check):
    body = check(T1070, torque=600, starting="soft", starts_per_hour=30)  # 2 × 600 N·m
    assert peak(body)["status"] == "pass"
    assert noted(body, "Type the real start-up peak")


@pytest.mark.parametrize("field", ["peak_torque", "brake_torque"])
def test_a_key_past_its_allowable_at_a_stated_peak_is_a_caution(ask, field):
    # An 8 × 7 key, 40 mm long on a 30 mm shaft: 4 × 300 000 / (30 × 7 × 40) = 143 MPa, against 100.
    key = {"driver_shaft": 30, "driver_key_length": 40, "allowable_pressure": 100, "allowable_shear": 100}
    drive = {"torque": 100, "speed": 1450, "service_factor": 1, "assume": "nothing", field: 300}
    assert ask("sizing", coupling=T1070, **drive, **key)["checks"]["connection_peak"]["status"] == "caution"
