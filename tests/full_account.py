"""An account that holds one of everything."""

import io
from types import SimpleNamespace

from django.apps import apps
from django.utils import timezone
from PIL import Image

from calculators.drive_lists import drive_rows, suggest_mapping
from calculators.drive_lists.stored import steps
from calculators.drive_lists.stored.source import ReadOptions, tables_of
from calculators.models import MakerRule, Project, SavedCalculation, Series, Size
from calculators.models.lookup import current_tables
from calculators.models.preferences import MakerChoice
from calculators.models.saved import Letterhead
from calculators.own_series.store import add_series
from calculators.saved.logo import clean_logo
from tests.conftest import signed_in_client

DRIVE = {"power": "15", "speed": "1450", "service_factor": "1.5", "driver_shaft": "42", "driven_shaft": "38"}
MOTORS = b"Tag,Power (kW),Speed (rpm),Service factor\nP-101A,15,1450,1.5\nP-102,unknown,1450,1.5\n"


def save(client, calculator, name, typed, **fields):
    response = client.post(f"/calc/{calculator}/save/", {**typed, "save_name": name, **fields})
    assert response.status_code == 302
    return SavedCalculation.objects.filter(owner=client.session["_auth_user_id"], name=name).latest("updated")


def fill(owner):
    client = signed_in_client(owner)
    picture = io.BytesIO()
    Image.new("RGB", (60, 20), "navy").save(picture, "PNG")
    Letterhead.objects.create(owner=owner, company="Müller Pumps", logo=clean_logo(picture.getvalue()))

    MakerChoice.objects.create(owner=owner, makers=["Rathi", "SATI"])

    rule = MakerRule.objects.get(slug="sati-hrc")
    series = Series(owner=owner, family="jaw", maker="Works", name="Spider", source="Made up for tests", rule=rule)
    series.spacer, series.hub_type, series.doubts = "spacer", "keyed", {"mass_kg": "Estimated."}
    series.peak_count, series.recurring_within_rated = 1000, True
    further = {"bush": "1610", "stock_spacers": [[100], [140, None, 9000]], "doubts": {"gap_mm": "Scaled."}}
    add_series(series, [Size(size="48", rated_torque_nm=300, max_bore_mm=48, max_speed_rpm=4000, **further)])
    size = series.sizes.get()

    project = Project.objects.create(owner=owner, name="Pump house", description="Phase 2")
    saved = save(client, "check", "Cooling pump", DRIVE | {"coupling": size.key, "power": "11", "tag": "P-101A"})
    typed = DRIVE | {"coupling": size.key, "tag": "P-101A"}
    saved = save(client, "check", "Cooling pump", typed, saved=saved.pk, based_on=1)
    saved.project = project
    saved.save()
    link = saved.latest_revision().share_links.create()

    binned_project = Project.objects.create(owner=owner, name="Old mill", deleted=timezone.now())
    binned = save(client, "torque", "Scrapped fan", {"power": "4", "speed": "960"})
    binned.deleted = timezone.now()
    binned.save()

    drive_list = owner.drive_lists.create(name="Motors", file_name="motors.csv", source=MOTORS)
    [table] = tables_of(drive_list, ReadOptions())
    mapping = suggest_mapping(table)
    corrections = {"sheet": table.grid.sheet, "encoding": "", "mapping": mapping.to_json()}
    steps.start(drive_list, drive_rows(table, mapping), corrections, table.notes)
    while steps.next_position(drive_list) is not None:
        steps.size_next(drive_list, current_tables(owner))
    return SimpleNamespace(
        series=series,
        size=size,
        project=project,
        saved=saved,
        link=link,
        binned=binned,
        binned_project=binned_project,
        drive_list=drive_list,
    )


def users_rows():
    """Every row that a user can write."""
    tables = [
        "Project",
        "Letterhead",
        "MakerChoice",
        "SavedCalculation",
        "Revision",
        "ShareLink",
        "DriveList",
        "DriveRow",
    ]
    rows = {name: apps.get_model("calculators", name).objects.all() for name in tables}
    rows |= {"Series": Series.objects.exclude(owner=None), "Size": Size.objects.exclude(series__owner=None)}
    return {name: list(found.order_by("pk").values()) for name, found in rows.items()}
