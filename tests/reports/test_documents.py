"""The summary, the full report and the datasheet: their length, and what may never be missing from them."""

import io
from dataclasses import replace

import pytest
from pypdf import PdfReader

import couplingsite
from calculators.engineering.worksheet.result import Note
from calculators.models.saved import Project
from calculators.panels.registry import CALCULATORS
from calculators.quantities import Units
from calculators.reports.documents import Document
from calculators.reports.report import report_html, report_pdf
from calculators.reports.title_block import TitleBlock
from tests.conftest import signed_in_client
from tests.panels.helpers import calculated
from tests.saved_work import save_example

pytestmark = pytest.mark.django_db

PUMP = {"power": "15", "speed": "1450", "application": "Water pump"}
CRUSHER = {"power": "110", "speed": "985", "application": "Crusher, stone", "peak_ratio": "2.5", "paper": "letter"}
CRUSHER |= {"driver_shaft": "80", "driven_shaft": "60", "driver_inertia": "2.5", "driven_inertia": "12"}
CRUSHER |= {"angular": "0.1", "radial": "0.1", "axial": "0.3", "temperature": "45", "reversing": "on"}


def pages_of(content):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(content)).pages]


def printed(client, slug, typed, report):
    return pages_of(client.post(f"/calc/{slug}/report.pdf?report={report}", typed).content)


@pytest.mark.parametrize("slug", CALCULATORS)
def test_every_calculator_has_a_summary_of_three_pages_at_most(client, slug):
    pages = printed(client, slug, CALCULATORS[slug].example, "summary")
    assert len(pages) <= 3
    assert "Signature and date" in pages[-1]


@pytest.mark.parametrize(("typed", "words"), [(PUMP, "measure before ordering"), (CRUSHER, "Driven inertia")])
def test_a_sizings_first_page_holds_the_answer(client, typed, words):
    pages = printed(client, "sizing", typed, "summary")
    assert len(pages) <= 3
    for expected in ("What to order", "Driver hub", "Design torque", "Inputs", words):
        assert expected in pages[0]


def test_a_long_train_is_cut_and_says_so(client):
    train = {"inertia": ["1"] * 200, "name": [f"Station {n}" for n in range(200)], "speed": "1480"}
    train |= {"shaft_diameter": ["", *["50"] * 199], "shaft_length": ["", *["900"] * 199]}
    pages = printed(client, "train", train, "summary")
    assert len(pages) <= 3
    assert " inputs;" in pages[-1].partition("Left to the full report")[2]


def test_no_warning_or_check_is_cut_to_make_room():
    worksheet = calculated("sizing", CRUSHER).worksheet
    warnings = [f"Station {n} carries more vibratory torque than its shaft allows." for n in range(200)]
    crowded = replace(worksheet, notes=tuple(Note(text, warning=True) for text in warnings))
    pages = pages_of(report_pdf(crowded, Units.SI, TitleBlock(), Document.SUMMARY))
    assert len(pages) <= 3
    whole = " ".join(pages)
    assert [text for text in (*warnings, *(check.label for check in worksheet.checks)) if text not in whole] == []


def test_the_full_report_has_the_working_but_only_a_shortlist():
    worksheet = calculated("sizing", PUMP).worksheet
    html = report_html(worksheet, Units.SI, TitleBlock())
    assert "<h2>Working</h2>" in html
    assert f"12 of the {len(worksheet.candidates)} that fit" in html


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        (PUMP, ["42 mm (assumed)", "98.79 N·m", "Actual", "Driver hub"]),
        (CRUSHER | {"family": "tyre"}, ["Questions for the supplier", "Reversing torque"]),
        (PUMP | {"driver_shaft": "2900"}, ["Please propose a coupling", "2,900 mm", "Design torque"]),
    ],
)
def test_the_datasheet_asks_what_is_open(client, typed, words):
    pages = printed(client, "sizing", typed, "datasheet")
    assert len(pages) <= 2
    open_checks = [check.label for check in calculated("sizing", typed).worksheet.checks if check.status != "pass"]
    assert [each for each in (*words, *open_checks) if each not in " ".join(pages)] == []


def test_an_ordinary_pumps_datasheet_is_one_page(client):
    (page,) = printed(client, "sizing", {"power": "15", "speed": "1450", "application": "Water pump"}, "datasheet")
    assert "Company and name" in page


@pytest.mark.parametrize(
    ("report", "words"), [("datasheet", "Only a coupling"), ("<b>", "no report called “&lt;b&gt;”")]
)
def test_a_document_that_does_not_exist_is_explained(client, report, words):
    response = client.get("/calc/torque/report.pdf", {"power": "15", "speed": "1450", "report": report})
    assert response.status_code == 422
    assert words in response.content.decode()


@pytest.mark.parametrize("document", Document)
def test_a_revision_from_before_orders_and_drawings_prints(document):
    old = replace(calculated("sizing", CRUSHER).worksheet, order=(), drawings=())
    html = report_html(old, Units.US, TitleBlock(), document=document)
    assert old.subject in html
    assert "What to order" not in html


def test_saved_work_prints_each_document_and_a_project_prints_summaries(django_user_model):
    owner = django_user_model.objects.create_user("owner")
    client, project = signed_in_client(owner), Project.objects.create(owner=owner, name="Mill")
    saved = save_example(client, "Pump", project, calculator="sizing")

    def text_at(address):
        return " ".join(pages_of(client.get(address).content))

    assert "Coupling datasheet" in text_at(f"/saved/{saved.pk}/report.pdf?report=datasheet")
    assert "Left to the full report" in text_at(f"/projects/{project.pk}/report.pdf")
    assert "Left to the full report" not in text_at(f"/projects/{project.pk}/report.pdf?report=full")
    assert client.get(f"/projects/{project.pk}/report.pdf?report=datasheet").status_code == 422


def test_python_chooses_the_document(tmp_path):
    result = couplingsite.calculate("sizing", **PUMP)
    result.write_pdf(tmp_path / "enquiry.pdf", report="datasheet")
    assert "Coupling datasheet" in pages_of((tmp_path / "enquiry.pdf").read_bytes())[0]
    with pytest.raises(couplingsite.InputError, match="summary, full or datasheet"):
        result.write_pdf(tmp_path / "other.pdf", report="brief")


@pytest.mark.parametrize("application", ["diesel generator", "API 610 pump", "water pump"])
def test_the_suppliers_reply_never_has_a_page_to_itself(client, application):
    drive = {"power": "110", "speed": "1500", "application": application, "report": "datasheet"}
    last = PdfReader(io.BytesIO(client.get("/calc/sizing/report.pdf", drive).content)).pages[-1].extract_text()
    assert "Supplier’s reply" in last
    assert "to settle before ordering" in last
