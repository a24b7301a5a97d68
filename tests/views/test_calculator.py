import pytest

from calculators.reports.report import PdfUnavailableError

pytestmark = pytest.mark.django_db
DRIVE = {"power": "15", "speed": "1450", "service_factor": "1.5"}


def test_home_leads_into_sizing_and_lists_the_rest(client):
    page = client.get("/").content.decode()
    assert 'action="/calc/sizing/"' in page
    assert 'href="/calc/torque/"' in page


def test_unknown_calculator_is_404(client):
    assert client.get("/calc/gearbox/").status_code == 404


def test_htmx_gets_the_result_alone(client):
    response = client.get("/calc/torque/", DRIVE, headers={"HX-Request": "true"})
    assert "148.2" in response.content.decode()
    assert "<form" not in response.content.decode()
    assert "HX-Request" in response["Vary"]


def test_an_error_opens_its_panel_keeps_the_typing_and_shows_no_result(client):
    response = client.get("/calc/sizing/", DRIVE | {"radial": "<3 kW"})
    page = response.content.decode()
    assert 'id="panel-misalignment" open' in page
    assert 'value="&lt;3 kW"' in page
    assert "148.2" not in page


def test_switching_units_converts_what_is_typed(client):
    typed = DRIVE | {"driver_shaft": "50.8", "radial": "oops", "switch_units": "us"}
    page = client.post("/calc/sizing/", typed).content.decode()
    assert 'value="20.1153"' in page  # 15 / 0.7457
    assert 'value="2"' in page
    assert 'value="oops"' in page


def test_a_report_with_bad_input_shows_the_form(client):
    response = client.get("/calc/torque/report.pdf", DRIVE | {"speed": "0"})
    assert response.status_code == 422
    assert "more than zero" in response.content.decode()


def test_a_tag_stays_text_in_the_file_name(client):
    response = client.get("/calc/torque/report.pdf", DRIVE | {"tag": 'P-1"\r\nX: y'})
    assert response["Content-Disposition"] == 'attachment; filename="p-1-x-y-torque-report.pdf"'


def test_without_pango_the_report_is_a_printable_page(client, monkeypatch):
    def unavailable(*arguments):
        raise PdfUnavailableError("Install Pango.")

    monkeypatch.setattr("calculators.views.outputs.report_pdf", unavailable)
    page = client.get("/calc/torque/report.pdf", DRIVE).content.decode()
    assert "Install Pango." in page
    assert "148.2" in page


def test_a_row_sized_on_maximum_torque_says_so(client):
    """Rathi's RRJ 38 in 92 Shore A is rated 190 N·m, with a maximum of 380."""
    drive = {"power": "15", "speed": "1450", "load": "uniform", "coupling": "rathi-rrj/rrj-38/polyurethane-92-shore-a"}
    row = (
        client.get("/calc/sizing/", drive | {"open": "candidates"})
        .text.rpartition('<tr class="highlight">')[2]
        .partition("</tr>")[0]
    )
    assert "190<small>max. 380</small>" in row
    assert "sized on its maximum torque" in row
