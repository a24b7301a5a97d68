import csv
import io
import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from xlsxwriter import Workbook

from calculators.drive_lists.row_sizing import RowSizer
from calculators.drive_lists.stored import steps
from calculators.models import DriveList, Project, SavedCalculation
from calculators.models.lookup import current_tables
from calculators.spreadsheets import MOST_BYTES, read_file

HEADER = "Tag,Power (kW),Speed (rpm),Service factor,Driver shaft (mm),Driven shaft (mm)\n"
# No coupling takes a 15 kW pump on a 1.9 m shaft.
MIXED = HEADER + "GOOD,15,1450,1.5,42,38\nHUGE,15,1450,1.5,1900,38\n=BAD,lots,1450,1.5,42,38\n"
HTMX = {"HX-Request": "true"}


def upload(client, content, name="plant.csv"):
    data = content.encode() if isinstance(content, str) else content
    return client.post("/drive-lists/", {"file": SimpleUploadedFile(name, data)})


def size(client, address, **changes):
    """Sends the page of columns back as a browser would."""
    sent = {"size": "all"}
    for sheet in client.get(address).context["sheets"]:
        for column in (*sheet["columns"], *sheet["folded"]):
            choices = {"field": column.use.field, "was": column.use.field, "unit": column.use.unit}
            sent |= {f"{sheet['prefix']}{name}_{column.letter}": value for name, value in choices.items()}
    return client.post(address, sent | changes)


def sized(client, content, **changes):
    size(client, upload(client, content).url, **changes)
    drive_list = DriveList.objects.latest("created")
    client.post(url("_step", drive_list))
    return drive_list


def url(route, drive_list, *more):
    return reverse(f"drive_list{route}", args=[drive_list.pk, *more])


def results(client, drive_list, query=""):
    return [line["result"] for line in client.get(url("", drive_list) + query).context["lines"]]


@pytest.fixture
def one_row_a_step(monkeypatch):
    monkeypatch.setattr(steps, "STEP_SECONDS", 0)


@pytest.fixture
def begun(owner_client, one_row_a_step):
    """Three drives, of which the first is sized."""
    size(owner_client, upload(owner_client, MIXED).url)
    return DriveList.objects.get()


def test_bad_rows_and_failures_come_first(owner_client):
    drive_list = sized(owner_client, MIXED)
    bad, huge, good = results(owner_client, drive_list)
    assert [(bad.tag, bad.verdict), (huge.tag, huge.verdict)] == [("=BAD", "error"), ("HUGE", "fail")]
    assert "Row 4, column B" in bad.problem
    assert good.design_torque == pytest.approx(148.18, abs=0.01)  # 1.5 × 15,000 W / (2π × 1450 / 60)
    assert [each.tag for each in results(owner_client, drive_list, "?verdict=fail")] == ["HUGE"]
    assert len(results(owner_client, drive_list, f"?verdict=%00&page={'9' * 30}")) == 3


def test_downloads_keep_the_order_and_text_stays_text(owner_client):
    drive_list = sized(owner_client, MIXED)
    text = owner_client.get(url("_csv", drive_list)).content.decode("utf-8-sig")
    assert [row["tag"] for row in csv.DictReader(io.StringIO(text))] == ["GOOD", "HUGE", "'=BAD"]
    grid = read_file(owner_client.get(url("_xlsx", drive_list)).content)
    assert [row.cell(0).text for row in grid.rows] == ["tag", "GOOD", "HUGE", "=BAD"]


def test_the_example_sizes_with_no_bad_row(owner_client):
    drive_list = sized(owner_client, owner_client.get(reverse("drive_list_example")).content)
    assert [each.verdict in ("error", "fail") for each in results(owner_client, drive_list)] == [False] * 3


def test_a_corrected_column_takes_its_headers_unit_and_is_remembered(owner_client):
    address = upload(owner_client, "Tag,Ours (hp),Speed (rpm),Coupling SF\nA,20,1450,1\n").url
    assert "No column gives the power" in size(owner_client, address).text
    size(owner_client, address, field_B="power")
    drive_list = DriveList.objects.get()
    # 20 × 745.7 W / (2π × 1450 / 60), then 20,000 W.
    assert results(owner_client, drive_list)[0].design_torque == pytest.approx(98.22, abs=0.01)
    size(owner_client, address, unit_B="kW")
    assert [each.design_torque for each in results(owner_client, drive_list)] == [pytest.approx(131.71, abs=0.01)]


@pytest.mark.parametrize("change", [{"field_B": "\0"}, {"unit_B": "mm"}, {"units": "x"}, {"decimal_mark": "\0"}])
def test_an_impossible_correction_is_refused(owner_client, change):
    assert size(owner_client, upload(owner_client, MIXED).url, **change).context["sheets"][0]["findings"].errors
    assert DriveList.objects.get().started is None


def test_another_sheet_can_be_chosen(owner_client):
    file = io.BytesIO()
    with Workbook(file) as book:
        for name in ("North", "South"):
            sheet = book.add_worksheet(name)
            sheet.write_row(0, 0, ["Tag", "Power (kW)", "Speed (rpm)"])
            sheet.write_row(1, 0, [name, 15, 1450])
    address = upload(owner_client, file.getvalue(), "plant.xlsx").url
    assert "There is no sheet" in owner_client.get(address + "?sheet=%00").text
    size(owner_client, address + "?sheet=South")
    assert results(owner_client, DriveList.objects.get())[0].tag == "South"
    assert owner_client.get(address).context["table"].grid.sheet == "South"


def test_another_encoding_can_be_chosen(owner_client):
    address = upload(owner_client, (HEADER + "Čerpadlo,15,1450,1.5,42,38").encode("cp1250")).url
    assert "Čerpadlo" in owner_client.get(address + "?encoding=cp1250").text
    assert "not valid utf-8" in owner_client.get(address + "?encoding=utf-8").text


def test_a_refused_paste_keeps_its_text(owner_client):
    response = owner_client.post("/drive-lists/", {"text": "\t15\t<1450>"})
    assert "No header was found" in response.text
    assert "\t15\t&lt;1450&gt;</textarea>" in response.text
    assert not DriveList.objects.exists()


def test_a_paste_is_taken_up_to_the_limit(owner_client):
    text = ("Tag\tPower (kW)\tSpeed (rpm)\tDescription\n" + f"P\t15\t1450\t{'x' * 1100}\n" * 10_000)[:MOST_BYTES]
    assert owner_client.post("/drive-lists/", {"text": text.replace("\n", "\r\n")}).status_code == 302
    assert "larger than the limit" in owner_client.post("/drive-lists/", {"text": text + "x"}).text


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"", "is empty"), (b"%PDF-1.7", "a PDF"), (b"x" * (MOST_BYTES + 1), "larger than the limit")],
    ids=["empty", "pdf", "large"],
)
def test_a_refused_file_says_why(owner_client, content, cause):
    assert cause in upload(owner_client, content).context["upload_form"].errors["file"][0]


def test_sizing_carries_on_where_it_stopped(owner_client, begun):
    assert "1 of 3 drives sized" in owner_client.get(url("", begun)).text
    assert owner_client.get(url("_csv", begun)).url == url("", begun)
    assert "2 of 3 drives sized" in owner_client.post(url("_step", begun), headers=HTMX).text
    assert owner_client.post(url("_step", begun), headers=HTMX)["HX-Redirect"] == url("", begun)
    assert len(results(owner_client, begun)) == 3


def test_a_second_step_works_from_the_other_end(owner_client, begun):
    assert "2 of 3 drives sized" in owner_client.post(url("_step", begun), {"from_the_end": "yes"}, headers=HTMX).text
    assert steps.next_position(begun) == 1


def test_a_step_does_not_load_the_file(owner_client, begun, django_assert_max_num_queries):
    with django_assert_max_num_queries(12) as captured:
        owner_client.post(url("_step", begun), headers=HTMX)
    assert not [query for query in captured if re.search(r'drivelist"\."source', query["sql"])]


def test_a_step_that_overlaps_a_fresh_start_writes_nothing(begun, monkeypatch):
    size_row = RowSizer.__call__

    def restart_meanwhile(sizer, drive):
        steps.start(begun, [drive] * 3, {}, ())
        return size_row(sizer, drive)

    monkeypatch.setattr(RowSizer, "__call__", restart_meanwhile)
    steps.size_next(begun, current_tables())
    assert list(begun.rows.values_list("rank", flat=True)) == [None] * 3


def test_a_fault_in_one_row_does_not_stop_the_list(owner_client, begun, monkeypatch):
    monkeypatch.setattr(RowSizer, "__call__", lambda *_: {}["fault"])
    owner_client.post(url("_step", begun))
    assert ["a fault in this site" in each.problem for each in results(owner_client, begun)] == [True, True, False]


def test_a_signed_out_tab_is_sent_to_the_list(client, begun):
    assert client.post(url("_step", begun), headers=HTMX)["HX-Redirect"] == url("", begun)
    assert steps.next_position(begun) == 1


def test_a_row_opens_with_its_inputs_and_warns_of_a_cell_left_out(owner_client):
    drive_list = sized(owner_client, "Power (kW),Speed (rpm),Peak torque (Nm)\n15,1450,#REF!\n,,#REF!\n")
    page = owner_client.get(url("_row", drive_list, 0), follow=True).text
    assert 'value="15 kW"' in page
    assert "not read in full" in page
    assert owner_client.get(url("_row", drive_list, 1)).context["worksheet"] is None
    assert owner_client.get(url("_row", drive_list, 10**30)).status_code == 404


def test_rows_are_saved_in_a_project(owner_client):
    drive_list = sized(owner_client, MIXED)
    assert "1 bad row is left out" in owner_client.get(url("_save", drive_list)).text
    owner_client.post(url("_save", drive_list), {"name": "Plant"})
    project = Project.objects.get(name="Plant")
    owner_client.post(url("_save", drive_list) + "?row=0&row=%00", {"project": project.pk})
    assert sorted(project.calculations.values_list("name", flat=True)) == ["GOOD", "GOOD", "HUGE"]
    assert project.calculations.get(name="HUGE").latest_revision().inputs["driver_shaft"] == ["1900 mm"]


def test_saving_refuses_too_many_rows_and_a_strangers_project(owner_client, outsider_client, monkeypatch):
    theirs = sized(outsider_client, MIXED)
    project = Project.objects.create(owner=theirs.owner, name="Theirs")
    address = url("_save", sized(owner_client, MIXED))
    for key in (project.pk, "\0", "x"):
        assert owner_client.post(address, {"project": key}).context["form"].errors["project"]
    monkeypatch.setattr("calculators.drive_lists.views.results.MOST_SAVED", 1)
    assert "Up to 1 drives" in owner_client.post(address, {"name": "Plant"}).text
    assert not SavedCalculation.objects.exists()


def test_rename_and_delete(owner_client, begun):
    owner_client.post(url("_rename", begun), {"save_name": "<Mill>"})
    page = owner_client.get("/drive-lists/").text
    assert "&lt;Mill&gt;" in page
    assert "partly sized" in page
    owner_client.post(url("_delete", begun))
    assert not DriveList.objects.exists()


def test_an_outsider_finds_nothing(outsider_client, begun):
    pages = [url(route, begun) for route in ("", "_columns", "_csv", "_xlsx", "_save", "_rename", "_delete")]
    for address in (*pages, url("_row", begun, 0)):
        assert outsider_client.get(address).status_code == 404
    for route in ("_columns", "_step", "_save", "_rename", "_delete"):
        assert outsider_client.post(url(route, begun), {"save_name": "Mine"}).status_code == 404
    assert str(begun.pk) not in outsider_client.get("/drive-lists/").text
