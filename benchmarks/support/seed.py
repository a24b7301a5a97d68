"""Fills a benchmark's database. Django reads its settings once, so this runs in a process of its own."""

import itertools
import sys
from collections.abc import Callable

import django

django.setup()

from django.conf import settings  # noqa: E402
from django.contrib.auth.models import User  # noqa: E402
from django.db import transaction  # noqa: E402
from django.test import Client  # noqa: E402
from django.urls import reverse  # noqa: E402

from calculators.engineering.worksheet.status import Status  # noqa: E402
from calculators.models.catalogue import Series, Size  # noqa: E402
from calculators.models.saved import Project, SavedCalculation  # noqa: E402

from .drives import PLAIN, drives  # noqa: E402


def catalogue(times: int) -> None:
    """Each copy is another maker's with other ratings, so that no work on one serves for the next."""
    for original, copy in itertools.product(list(Series.objects.values_list("pk", flat=True)), range(1, times)):
        series = Series.objects.get(pk=original)
        sizes = list(series.sizes.all())
        series.pk, series.slug, series.maker = None, f"{series.slug}-copy-{copy}", f"{series.maker} {copy}"
        series._state.adding = True
        series.save()
        scale = 1 + copy / 100
        for size in sizes:
            size.pk, size.series, size.key = None, series, f"copy-{copy}-{size.key}"
            size.rated_torque_nm *= scale
            size.peak_torque_nm = size.peak_torque_nm and size.peak_torque_nm * scale
        Size.objects.bulk_create(sizes)


def listed(count: int) -> None:
    """Rows for the saved list, which reads no revision."""
    _, project = _user_with_project(count)
    verdicts = itertools.cycle([*[Status.PASS] * 6, *Status])
    SavedCalculation.objects.bulk_create(
        SavedCalculation(
            owner=project.owner,
            project=project,
            calculator="sizing",
            name=f"Drive 1{number}",
            tag=f"P-{number}",
            verdict=verdict.value,
        )
        for number, verdict in zip(range(count), verdicts, strict=False)
    )


def saved(count: int) -> None:
    """Sizings saved as a user saves them. Every fourth has every check, and so annexes."""
    client, project = _user_with_project(count)
    for number, drive in zip(range(count), drives(), strict=False):
        typed = PLAIN | {"power": drive["power"]} if number % 4 else drive
        client.post(reverse("save", args=["sizing"]), typed | {"save_name": f"Drive {number + 1}"})
    if SavedCalculation.objects.filter(owner=project.owner).update(project=project) != count:
        raise RuntimeError("Not every sizing was saved.")


def _user_with_project(count: int) -> tuple[Client, Project]:
    """Prints the session's key and the project's."""
    owner = User.objects.create_user(f"has-{count}")
    project = Project.objects.create(owner=owner, name="Plant")
    client = Client(headers={"host": "localhost"})
    client.force_login(owner, settings.AUTHENTICATION_BACKENDS[-1])
    print(client.session.session_key, project.pk)
    return client, project


if __name__ == "__main__":
    fillers: dict[str, Callable[[int], None]] = {"catalogue": catalogue, "listed": listed, "saved": saved}
    with transaction.atomic():
        fillers[sys.argv[1]](int(sys.argv[2]))
