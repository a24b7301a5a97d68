"""Published and model-worked cases, through the JSON route."""

import pytest

from tests.known_cases import CASES, DEFAULT_TOLERANCE


def any_of(expected):
    return expected if isinstance(expected, list) else [expected]


@pytest.mark.parametrize("case", CASES, ids=lambda c: c["id"])
def test_case(ask, case):
    body = ask(case["calculator"], 422 if "error" in case else 200, **case["inputs"])
    if "error" in case:
        assert body["errors"][case["error"]]
    tolerance = case.get("tolerance", DEFAULT_TOLERANCE)
    for key, (expected, unit) in case.get("values", {}).items():
        got = body["values"][key]
        value = got["value"][: len(expected)] if isinstance(expected, list) else got["value"]
        assert (value, got["unit"]) == (pytest.approx(expected, rel=tolerance, abs=1e-6), unit), key
    for key, status in case.get("checks", {}).items():
        assert body["checks"].get(key, {}).get("status") in any_of(status), key
    for key, least in case.get("at_least", {}).items():
        assert body["values"][key]["value"] >= least
    for key, expected in case.get("assumed", {}).items():
        assert body["assumed"][key]["value"] in [
            it if isinstance(it, str) else pytest.approx(it, rel=DEFAULT_TOLERANCE) for it in any_of(expected)
        ]
    assert set(case.get("unused_words", ())) <= set(body.get("unused_words", ()))
    for key, expected in case.get("first", {}).items():
        assert body["candidates"][0][key] in any_of(expected)
    for key, unwanted in case.get("first_not", {}).items():
        assert body["candidates"][0][key] not in any_of(unwanted)
    if "verdict" in case:
        assert body["verdict"] in any_of(case["verdict"])
    for wanted in case.get("candidates", []):
        assert any(wanted.items() <= candidate.items() for candidate in body["candidates"])
    if "note" in case:
        assert any(case["note"] in note for note in body["notes"])
