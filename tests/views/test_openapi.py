from pathlib import Path

import pytest
import schemathesis
from django.core.signals import request_finished, request_started
from django.db import close_old_connections
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st

from calculators.engineering.worksheet.kinds import Kind
from calculators.forms import CalculatorForm, Quantity
from calculators.models.lookup import current_tables
from calculators.panels.calculation import Calculator, Group, as_query
from calculators.panels.registry import CALCULATORS
from couplingsite.wsgi import application

FORM = "application/x-www-form-urlencoded"
CONFIG = Path(__file__).parents[2] / "schemathesis.toml"
UNCOMPRESSED = {"Accept-Encoding": "identity"}  # the in-process transport asks for gzip, but cannot read it
every_calculator = pytest.mark.parametrize("slug", CALCULATORS)
every_method = pytest.mark.parametrize("method", ["GET", "POST"])


@pytest.fixture
def document(client, db):
    return client.get("/openapi.json").json()


@pytest.fixture
def api(db):
    # As in Django's own test client: closing the connection would end the test's transaction.
    for signal in (request_started, request_finished):
        signal.disconnect(close_old_connections)
    yield schemathesis.openapi.from_wsgi("/openapi.json", application, config=schemathesis.Config.from_path(CONFIG))
    for signal in (request_started, request_finished):
        signal.connect(close_old_connections)


def route(slug):
    return f"/calc/{slug}/result.json"


def body(paths, slug):
    return paths[route(slug)]["post"]["requestBody"]["content"][FORM]


def fields(document, slug):
    return body(document["paths"], slug)["schema"]["properties"]


def test_the_document_is_valid_openapi(api):
    api.validate()
    assert api.raw_schema["openapi"] == "3.1.0"


def test_every_field_is_described_by_get_and_by_post(document):
    assert list(document["paths"]) == [route(slug) for slug in CALCULATORS]
    for slug, calculator in CALCULATORS.items():
        by_get = {each["name"]: each["schema"] for each in document["paths"][route(slug)]["get"]["parameters"]}
        assert by_get == fields(document, slug)
        assert by_get.keys() == calculator.form.base_fields.keys()


def test_a_new_calculator_appears_by_being_registered(client, db, monkeypatch):
    class BeltForm(CalculatorForm):
        span = Quantity("Span", Kind.LENGTH, help="Between centres", default=0.25)

    monkeypatch.setitem(CALCULATORS, "belt", Calculator("belt", "Belt", "", Group.DYNAMICS, BeltForm, {"span": "400"}))
    document = client.get("/openapi.json").json()
    assert body(document["paths"], "belt")["example"] == {"span": "400"}
    assert fields(document, "belt")["span"] == {
        "title": "Span",
        "description": "Between centres. A bare number is in mm, or in in with `units=us`.",
        "type": "string",
        "x-unit": "mm",
        "x-unit-us": "in",
        "default": "250 mm",
    }


def test_choices_and_repeats_are_given_but_not_the_catalogue(document):
    sizing, train = fields(document, "sizing"), fields(document, "train")
    assert {"uniform", "moderate", "heavy"} <= set(sizing["load"]["enum"])
    assert "jaw" in sizing["family"]["items"]["enum"]
    assert (train["inertia"]["type"], train["inertia"]["x-unit"]) == (["array", "string"], "kg·m²")
    text = str(document)
    assert sum(key in text for key in current_tables().couplings) < 10


@pytest.mark.parametrize("units", ["si", "us"])
def test_a_stated_default_reads_back_as_the_default(document, units):
    for slug, calculator in CALCULATORS.items():
        form = calculator.form(as_query({"units": units}), current_tables())
        for name, schema in fields(document, slug).items():
            if "default" in schema:
                field = form.fields[name]
                read = field.clean(schema["default"] if field.repeats else [schema["default"]])
                assert read == pytest.approx(field.default), (slug, name)


@every_calculator
@every_method
def test_schemathesis_finds_no_fault(api, slug, method):
    operation = api[route(slug)][method]
    example = body(api.raw_schema["paths"], slug)["example"]
    part = "query" if method == "GET" else "body"
    media_type = None if method == "GET" else FORM

    def send(inputs):
        return operation.Case(**{part: inputs}, media_type=media_type).call_and_validate(headers=UNCOMPRESSED)

    assert send(example).status_code == 200

    @settings(max_examples=3, phases=[Phase.generate], suppress_health_check=list(HealthCheck))
    @given(st.one_of([operation.as_strategy(generation_mode=mode) for mode in schemathesis.GenerationMode]))
    def generated(case):
        case.call_and_validate(headers=UNCOMPRESSED)

    generated()

    # Random requests seldom get past the form, so the example is also sent with one choice changed at a time.
    for name, schema in body(api.raw_schema["paths"], slug)["schema"]["properties"].items():
        if method == "POST" and "enum" in schema:
            send(example | {name: schema["enum"][0]})


@pytest.mark.parametrize("method", ["PUT", "PATCH", "DELETE", "OPTIONS"])
def test_other_methods_are_refused_with_those_allowed(client, db, method):
    response = client.generic(method, route("torque"))
    assert (response.status_code, response["Allow"]) == (405, "GET, HEAD, POST")
