"""Without Pango everything but the PDF works. Run in a new process, as this one may have loaded WeasyPrint."""

import os
import subprocess
import sys
from pathlib import Path

# As sitecustomize, this reaches the process that makes the PDFs too.
HIDE_PANGO = """
import cffi

real_dlopen = cffi.FFI.dlopen


def dlopen(self, name, *flags):
    return real_dlopen(self, f"absent-{name}" if "pango" in str(name).lower() else name, *flags)


cffi.FFI.dlopen = dlopen
"""

USE_THE_SITE = """
import os

os.environ.update(DJANGO_SETTINGS_MODULE="tests.settings", COUPLINGSITE_TEST_DATABASE_URL="")

import django
import pytest
from django.core.management import call_command
from django.test.utils import setup_test_environment

django.setup()
setup_test_environment()
call_command("migrate", verbosity=0)

from django.contrib.auth.models import User

from calculators.models.saved import Project
from calculators.panels.registry import CALCULATORS
from tests.conftest import signed_in_client
from tests.saved_work import save_example

owner = User.objects.create_user("owner")
client = signed_in_client(owner)


def assert_printable(address, words, typed=None):
    response = client.get(address, typed)
    assert (response.status_code, response["Content-Type"]) == (200, "text/html; charset=utf-8"), address
    for expected in ("need the Pango library", "css/report", words):
        assert expected in response.content.decode(), (address, expected)


for slug, calculator in CALCULATORS.items():
    assert client.get(f"/calc/{slug}/").context["worksheet"], slug
    assert client.get(f"/calc/{slug}/result.json", calculator.example).json()["values"], slug
    assert_printable(f"/calc/{slug}/report.pdf", "P-101", {**calculator.example, "tag": "P-101"})

project = Project.objects.create(owner=owner, name="Sugar mill")
saved = save_example(client, "Pump", project, power="15", speed="1450")
for address in ("/", "/healthz", "/catalogue/", "/saved/", f"/saved/{saved.pk}/", f"/projects/{project.pk}/"):
    assert client.get(address).status_code == 200, address
for address in (f"/saved/{saved.pk}/report.pdf", f"/projects/{project.pk}/report.pdf"):
    assert_printable(address, "98.79")  # 15,000 W / (2π × 1450 / 60)

with pytest.raises(OSError, match="pango"):
    import weasyprint
"""


def test_everything_but_the_pdf_works(tmp_path):
    (tmp_path / "sitecustomize.py").write_text(HIDE_PANGO)
    run = subprocess.run(
        [sys.executable, "-c", USE_THE_SITE],
        cwd=Path(__file__).parents[2],
        env=os.environ | {"PYTHONPATH": str(tmp_path)},
        capture_output=True,
        text=True,
    )
    assert run.returncode == 0, run.stderr[-3000:]
