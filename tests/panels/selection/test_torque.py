import pytest


@pytest.mark.parametrize(
    ("inputs", "factor"),
    [
        ({"service_factor": "2", "application_factor": "3", "load": "heavy"}, 2),
        ({"application_factor": "1.5", "start_factor": "2", "load": "heavy"}, 3),
        ({"load": "uniform"}, 1),
        ({}, 1.5),
        ({"load": "heavy", "prime_mover": "multi-cylinder"}, 2.5),
        ({"load": "heavy", "prime_mover": "diesel"}, 3),
        ({"load": "moderate", "hours_per_day": "24", "temperature": "90"}, 1.5 * 1.25 * 1.5),
        ({"load": "uniform", "hours_per_day": "16", "temperature": "65"}, 1.125 * 1.25),
        ({"application": "centrifugal pumps"}, 1),
        ({"application": "Crusher, ore", "load": "uniform"}, 2),
    ],
)
def test_service_factor_by_precedence(ask, inputs, factor):
    assert ask("torque", torque="100", speed="1450", **inputs)["values"]["service_factor"]["value"] == pytest.approx(
        factor
    )


@pytest.mark.parametrize(
    ("inputs", "field", "cause"),
    [
        ({"power": ""}, "power", "or its torque"),
        ({"torque": "100"}, "torque", "not both"),
        ({"efficiency": "0.96"}, "efficiency", "too small"),
        ({"motors": "1.5"}, "motors", "whole number"),
        ({"hours_per_day": "25"}, "hours_per_day", "too large"),
        ({"application": "spare"}, "application", "names no machine"),
        ({"load": "severe"}, "load", "uniform, moderate, heavy"),
        ({"units": "imperial"}, "units", "si, us"),
        ({"speed": ["1450", "2900"]}, "speed", "more than once"),
    ],
)
def test_bad_input_names_its_cause(ask, inputs, field, cause):
    assert cause in ask("torque", 422, **{"power": "15", "speed": "1450", **inputs})["errors"][field][0]


def test_a_misspelt_field_is_reported(ask):
    assert "servicefactor" in ask("torque", power="15", speed="1450", servicefactor="3")["notes"][-1]
