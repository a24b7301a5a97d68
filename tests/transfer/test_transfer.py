import io
import json
import tracemalloc
from contextlib import contextmanager
from html import unescape
from itertools import chain

import pytest
from django.apps import apps
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from calculators.legacy import read_archive
from calculators.models import SavedCalculation, Series, Size
from calculators.models.saved import Letterhead
from calculators.panels.registry import CALCULATORS
from calculators.transfer import archive, importing, reading
from calculators.transfer.checking import check_archive
from calculators.transfer.rows import SIZE_PARTS
from tests.full_account import DRIVE, fill, save, users_rows


@pytest.fixture
def work(owner):
    return fill(owner)


@pytest.fixture
def exported(work, owner_client):
    return export(owner_client)


def export(client):
    content = json.loads(client.get(reverse("export")).content)
    return content | {"exported": "2026-01-01T00:00:00Z"}


def upload(client, content):
    if not isinstance(content, bytes):
        content = json.dumps(content).encode()
    response = client.post(reverse("import"), {"file": SimpleUploadedFile("export.json", content)})
    assert response.status_code == 200
    return unescape(response.text)


def put(content, path, value):
    *steps, last = (int(step) if step.isdigit() else step for step in path.split("."))
    for step in steps:
        content = content[step]
    content[last] = value


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_another_installation_exports_what_it_imported(exported, owner, outsider_client, encoding):
    before = users_rows()
    owner.delete()
    upload(outsider_client, json.dumps(exported, ensure_ascii=False, indent=1).encode(encoding))
    assert export(outsider_client) == exported
    listed = [row | {"owner_id": 0} for row in users_rows()["SavedCalculation"]]
    assert listed == [row | {"owner_id": 0} for row in before["SavedCalculation"]]


@pytest.mark.parametrize(
    ("model", "record", "left_out"),
    [
        ("Project", archive.ProjectRecord, {"owner"}),
        ("Letterhead", archive.LetterheadRecord, {"owner"}),
        ("SavedCalculation", archive.CalculationRecord, {"owner", "revision_number", "verdict", "subject", "tag"}),
        ("Revision", archive.RevisionRecord, {"calculation"}),
        ("Series", archive.SeriesRecord, {"owner", "shipped_digest", "edited"}),
        ("Size", archive.SizeRecord, {"series", "shipped_digest", "edited", *chain(*SIZE_PARTS.values())}),
        ("DriveList", archive.DriveListRecord, {"owner"}),
        ("DriveRow", archive.DriveRowRecord, {"drive_list"}),
    ],
)
def test_no_stored_field_is_forgotten(model, record, left_out):
    stored = {field.name for field in apps.get_model("calculators", model)._meta.fields if not field.primary_key}
    assert stored - set(record.__struct_fields__) == left_out


def test_an_export_holds_no_secret_and_nothing_of_others(exported, work, owner, outsider_client):
    assert work.link.token not in json.dumps(exported)
    assert owner.password not in json.dumps(exported)
    empty = export(outsider_client)
    assert not any(empty[part] for part in ("letterhead", "projects", "series", "calculations", "drive_lists"))


def test_importing_ones_own_export_changes_nothing(exported, owner_client):
    before = users_rows()
    assert "Nothing new to import" in upload(owner_client, exported)
    assert users_rows() == before


def test_a_colleague_gets_a_copy_whose_calculations_find_its_own_series(exported, work, owner, outsider_client):
    before = users_rows()
    upload(outsider_client, exported)
    after = users_rows()
    for table, rows in before.items():
        assert all(row in after[table] for row in rows)
        assert len(after[table]) == len(rows) * (1 if table == "ShareLink" else 2)
    assert work.size.key not in json.dumps(export(outsider_client))

    owner.delete()  # frees the original ids, which must not invite a second copy
    after = users_rows()
    assert "Nothing new to import" in upload(outsider_client, exported)
    assert users_rows() == after
    copy = SavedCalculation.objects.get(name="Cooling pump")
    assert copy.project.name == "Pump house"
    assert outsider_client.post("/calc/check/result.json", copy.latest_revision().inputs).status_code == 200


def test_later_revisions_are_added_and_a_fork_is_kept_apart(exported, work, owner_client, outsider_client):
    upload(outsider_client, exported)
    copies = SavedCalculation.objects.filter(owner__username="outsider", name="Cooling pump")
    typed = DRIVE | {"rated_torque": "10"}
    save(owner_client, "check", "Cooling pump", typed, saved=work.saved.pk)
    upload(outsider_client, export(owner_client))
    assert list(copies.values_list("revision_number", "verdict")) == [(3, "fail")]

    save(owner_client, "check", "Cooling pump", typed | {"power": "22"}, saved=work.saved.pk)
    save(outsider_client, "check", "Cooling pump", typed | {"power": "30"}, saved=copies.get().pk)
    assert "revised both here and in the file" in upload(outsider_client, export(owner_client))
    upload(outsider_client, export(owner_client))
    assert sorted(copy.latest_revision().inputs["power"] for copy in copies.all()) == [["22"], ["30"]]


def test_a_corrected_series_and_letterhead_are_kept(exported, work, owner_client):
    Size.objects.filter(pk=work.size.pk).update(rated_torque_nm=250)
    Letterhead.objects.update(company="Renamed")
    before = users_rows()
    page = upload(owner_client, exported)
    assert "“Works Spider” differs" in page
    assert "letterhead differs" in page
    assert users_rows() == before


@pytest.mark.parametrize(("slug", "key"), [("later-lx", "later-lx/48"), ("own-1", "later-lx/48")])
def test_an_import_takes_no_name_that_could_be_shipped(exported, work, owner, outsider_client, slug, key):
    content = json.dumps(exported).replace(work.size.key, key).replace(work.series.slug, slug).encode()
    owner.delete()
    upload(outsider_client, content)
    size = Size.objects.get(series__owner__username="outsider")
    assert size.series.slug.startswith("own-")
    assert size.key.startswith(f"{size.series.slug}/")
    assert SavedCalculation.objects.get(name="Cooling pump").latest_revision().inputs["coupling"] == [size.key]
    assert "Nothing new to import" in upload(outsider_client, content)


REVISION = "calculations.0.revisions.1"


@pytest.mark.parametrize(
    ("path", "value", "message"),
    [
        ("format", "other", "not a Couplingsite export"),
        ("version", 4, "format version 4, and this installation reads up to version 3"),
        ("version", "1", "At version"),
        ("projects.1.name", 7, "At projects 2 › name: Expected “str”, got “int”"),
        ("projects.0.name", "a\0b", "At projects 1: “name” holds a NUL"),
        ("projects.0.created", "0001-01-01T00:00:00+12:00", "“created” is not between"),
        ("projects.0.colour", "red", "unknown field “colour”"),
        ("projects", [], "calculation 1, “Cooling pump”: its project"),
        ("letterhead.logo", "PHN2Zy8+", "At letterhead › logo"),
        ("series.0.rule", "unknown", "no maker’s rule “unknown”"),
        ("series.0.family", "magnetic", "“Works Spider”, family"),
        ("series.0.sizes.0.key", "a\nb", "At series 1 › sizes 1 › key"),
        ("series.0.sizes.0.figures", {}, "size “48”, rated_torque_nm"),
        ("series.0.sizes.0.figures.peak_torque_nm", 1, "peak_torque_nm: This cannot be less than 300"),
        ("series.0.sizes.0.figures.series_id", 1, "no figure called “series_id”"),
        ("series.0.sizes.0.listings.spans", [[1500]], "spans: Give rows of numbers above zero"),
        ("series.0.sizes.0.listings.spans", [[1500, 1e300]], "spans: Give rows of numbers above zero"),
        ("series.0.sizes.0.listings.spans", [[1500, 3], [1500, 2]], "Two rows have the same speed"),
        ("series.0.sizes.0.listings.key", [], "no listing called “key”"),
        ("series.0.sizes.0.words.hub_material", "wood", "hub_material"),
        ("series.0.sizes.0.doubts.colour", "Faded", "doubts: Give a sentence"),
        ("series.0.spacer", "long", "“Works Spider”, spacer"),
        ("calculations.1.calculator", "gearbox", "no calculator “gearbox”"),
        ("calculations.1.revisions", [], "At calculations 2 › revisions"),
        ("drive_lists.0.row_count", 3, "“Motors”: it must have 3 rows"),
        ("drive_lists.0.corrections.mapping", {}, "“Motors”, mapping"),
        ("drive_lists.0.rows.0.drive.colour", "red", "colour"),
        ("drive_lists.0.rows.0.result.design_torque", "high", "drive 1, result"),
        ("drive_lists.0.rows.1.verdict", "pass", "drive 2: its verdict, rank and result disagree"),
        (f"{REVISION}.number", 10**30, "At calculations 1 › revisions 2 › number"),
        (f"{REVISION}.number", 1, "must be numbered"),
        (f"{REVISION}.based_on", 2, "must be an earlier revision"),
        (f"{REVISION}.format_version", 9, "revision 2: It was saved by a newer version"),
        (f"{REVISION}.worksheet.title", "\0", "revision 2: Its stored result holds a NUL"),
        (f"{REVISION}.worksheet.checks.0.status", "<b>", "checks[0].status"),
        (f"{REVISION}.worksheet.checks.0.demand", {"$float": []}, "revision 2: Its stored result"),
    ],
)
def test_a_fault_is_placed_and_nothing_is_imported(exported, outsider_client, path, value, message):
    put(exported, path, value)
    before = users_rows()
    assert message in upload(outsider_client, exported)
    assert users_rows() == before


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "That file is empty"),
        (b" \n", "not a Couplingsite export"),
        (b'{"features": []}', "not a Couplingsite export"),
        (b'{"format": "couplingsite", "version": NaN}', "At line 1, column 39: the JSON is malformed"),
        (b'{"format": "couplingsite"} {}', "malformed (trailing characters)"),
        (b"Tag,Power\n", "not a Couplingsite export"),
        (b'{"format": "couplingsite",\n "version" 1}', "At line 2"),
        (b'{"format": "coupl', "stops before its end"),
        (b'{"format": "\xfc"}', "At byte 12: this is not UTF-8"),
        pytest.param(b'{"format":' + b"[" * 100_000, "nested", id="deep"),
        pytest.param(b" " * (2**20 + 1), "limit of 1 MB", id="large"),
    ],
)
def test_other_files_are_refused(owner_client, settings, content, message):
    settings.IMPORT_LIMIT_MB = 1
    assert message in upload(owner_client, content)


def test_a_refusal_while_writing_takes_everything_back(exported, outsider_client, monkeypatch):
    monkeypatch.setattr("calculators.transfer.importing.MOST_SERIES", 0)
    before = users_rows()
    assert "1 series of your own" in upload(outsider_client, exported)
    assert users_rows() == before


def test_a_file_reads_the_same_in_any_order_and_wherever_it_is_cut(exported, owner, outsider_client, monkeypatch):
    monkeypatch.setattr(reading, "CHUNK", 3)
    owner.delete()
    upload(outsider_client, json.dumps(exported, ensure_ascii=False, sort_keys=True, indent=1).encode())
    assert export(outsider_client) == exported
    assert "At line 3, column 12" in upload(outsider_client, b'{\n"format": "couplingsite",\n "version" 1}')


def test_a_program_can_read_and_check_a_whole_export(exported):
    whole = read_archive(json.dumps(exported).encode("utf-16"))
    check_archive(whole)
    whole.calculations[0].revisions.reverse()
    with pytest.raises(archive.ArchiveError, match="must be numbered"):
        check_archive(whole)


def test_what_version_1_0_tolerated_still_imports(exported, owner, outsider_client):
    """Space before the object, an escape in the format's name, and a repeated key, of which the last counts."""
    owner.delete()
    content = json.dumps(exported).replace('"couplingsite"', '"coupling\\u0073ite"', 1)
    upload(outsider_client, f'\r\n {{"projects": [], {content[1:]}\n'.encode())
    assert export(outsider_client) == exported


def test_a_wrong_file_is_refused_without_reading_on():
    file = io.BytesIO(b"Tag,Power\n" * reading.CHUNK)
    with pytest.raises(archive.ArchiveError, match="not a Couplingsite export"):
        reading.open_archive(file)
    assert file.tell() == reading.CHUNK


@pytest.mark.parametrize(
    ("path", "place"),
    [
        ("app_version", "the top of the file"),
        ("projects.0.description", "projects 1"),
        ("drive_lists.0.layout.notes", "drive_lists 1"),
        (f"{REVISION}.worksheet.title", "calculations 1 › revisions 2"),
    ],
)
def test_an_overlong_record_is_refused(exported, outsider_client, monkeypatch, path, place):
    monkeypatch.setattr(reading, "LONGEST_RECORD", 500_000)
    put(exported, path, "x" * 500_001)
    assert f"At {place}: This entry is far longer than any" in upload(outsider_client, exported)


def test_the_limit_on_a_record_counts_characters_and_leaves_out_its_rows(exported, outsider_client, monkeypatch):
    monkeypatch.setattr(reading, "LONGEST_RECORD", 500_000)
    put(exported, "projects.0.description", "軸" * 400_000)
    content = json.dumps(json.loads(with_more_drives(exported, 1000)), ensure_ascii=False, indent=4).encode()
    upload(outsider_client, content)
    assert export(outsider_client)["drive_lists"][0]["row_count"] == 1000


def test_a_repeated_key_does_not_hide_an_overlong_value(exported, outsider_client, monkeypatch):
    monkeypatch.setattr(reading, "LONGEST_RECORD", 500_000)
    content = f'{{"app_version": "{"x" * 500_000}", {json.dumps(exported)[1:]}'
    assert "far longer than any" in upload(outsider_client, content.encode())


@contextmanager
def memory_under(most):
    tracemalloc.start()
    try:
        yield
        assert tracemalloc.get_traced_memory()[1] < most
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize(
    ("item", "message"),
    [(b"{}", "At projects: An import takes at most 1,000 of these"), (b"0", "At projects 1: Expected “object”")],
)
def test_an_endless_list_is_refused_before_it_is_built(exported, monkeypatch, item, message):
    monkeypatch.setattr(reading, "CHUNK", 10_000)
    monkeypatch.setattr(reading, "MOST_RECORDS", 1000)
    content = json.dumps(exported | {"projects": ["ITEMS"]}).encode().replace(b'"ITEMS"', b",".join([item] * 10**6))
    with memory_under(len(content) / 2), pytest.raises(archive.ArchiveError, match=message):
        reading.open_archive(io.BytesIO(content))


def with_more_drives(exported, count):
    motors = exported["drive_lists"][0]
    rows = [motors["rows"][0] | {"position": position} for position in range(count)]
    return json.dumps(exported | {"drive_lists": [motors | {"rows": rows, "row_count": count}]}).encode()


def test_reading_holds_little_of_the_file(exported, monkeypatch):
    monkeypatch.setattr(reading, "CHUNK", 10_000)
    content = with_more_drives(exported | {"calculations": []}, 1000)
    with memory_under(len(content) / 2):
        rows = reading.open_archive(io.BytesIO(content)).drive_lists[0].rows
        assert [row.position for row in rows] == list(range(1000))


def test_the_statements_under_the_lock_do_not_grow_with_the_file(exported):
    def statements(name, content):
        user = User.objects.create_user(name)
        with CaptureQueriesContext(connection) as queries:
            importing.import_everything(user, content)
        return len(queries) - next(at for at, query in enumerate(queries) if query["sql"].startswith("SAVEPOINT"))

    few = statements("few", with_more_drives(exported, 1))
    exported["calculations"] += [exported["calculations"][1] | {"id": f"{number:032}"} for number in range(5)]
    assert statements("many", with_more_drives(exported, 200)) == few


def test_a_second_press_during_the_first_adds_nothing_twice(exported, outsider_client, monkeypatch):
    def overtaken(owner, *rest):
        monkeypatch.undo()
        plan = importing.plan_import(owner, *rest)
        importing.import_everything(owner, json.dumps(exported).encode())
        return plan

    monkeypatch.setattr(importing, "plan_import", overtaken)
    assert "Nothing new to import" in upload(outsider_client, exported)
    assert SavedCalculation.objects.filter(owner__username="outsider").count() == 2


def test_an_export_beyond_the_spreadsheet_limit_imports(exported, outsider_client):
    upload(outsider_client, json.dumps(exported).encode() + b" " * 11 * 2**20)
    assert Series.objects.filter(owner__username="outsider").exists()


MARKUP = "\"'><injected {0}>"
_FIXED = {"kind", "status", "verdict", "style", "axis", "pen", "anchor", "connection", "$float"}


def with_markup(data):
    if isinstance(data, dict):
        return {name: value if name in _FIXED else with_markup(value) for name, value in data.items()}
    if isinstance(data, list):
        return [with_markup(value) for value in data]
    return data + MARKUP if isinstance(data, str) else data


@pytest.mark.parametrize("calculator", CALCULATORS)
def test_markup_in_any_text_of_a_revision_stays_text(owner, owner_client, outsider_client, calculator):
    saved = save(owner_client, calculator, "Edited", CALCULATORS[calculator].example)
    content = export(owner_client)
    owner.delete()
    revision = content["calculations"][0]["revisions"][0]
    revision |= with_markup({name: revision[name] for name in ("worksheet", "inputs", "note")})
    upload(outsider_client, content)
    page = outsider_client.get(saved.get_absolute_url()).text
    assert "&lt;injected" in page
    assert "<injected" not in page


def test_deleting_the_account_needs_the_password_and_takes_only_its_rows(exported, owner_client, outsider_client):
    upload(outsider_client, exported)
    theirs = export(outsider_client)
    assert "not your present password" in owner_client.post(reverse("account_delete"), {"password": "no"}).text
    assert export(owner_client) == exported
    owner_client.post(reverse("account_delete"), {"password": "grid-and-gear-42"})
    assert [user.username for user in User.objects.all()] == ["outsider"]
    assert export(outsider_client) == theirs
    User.objects.get().delete()
    assert not any(users_rows().values())
