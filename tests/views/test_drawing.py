import io

import ezdxf
import pytest

from calculators.engineering.catalogue.series import Family
from calculators.engineering.selection.section import coupling_section
from calculators.fixture_tables import shipped_tables
from calculators.rendering.drawings import visible_strips
from calculators.rendering.dxf import drawing_dxf

TABLES = shipped_tables()
DRIVE = {"power": "30 kW", "speed": "1450", "service_factor": "1.5", "driver_shaft": "48", "driven_shaft": "42"}


def first_size(slug):
    return next(size for series, size in TABLES.couplings.values() if series.slug == slug)


def audited(content):
    document = ezdxf.read(io.StringIO(content.decode()))
    audit = document.audit()
    assert not audit.errors
    assert not audit.fixes
    assert document.units == ezdxf.units.MM
    return document.modelspace()


def measurements(space):
    return {round(each.get_measurement(), 3) for each in space.query("DIMENSION")}


@pytest.mark.parametrize("family", Family)
def test_each_family_passes_the_audit_at_full_size(family):
    series, size = next(pair for pair in TABLES.couplings.values() if pair[0].family is family)
    space = audited(drawing_dxf(coupling_section(series, size, {"driver": 0.005}, TABLES), "名前 Ω"))
    assert {round(size.outer_diameter * 1000, 3), 5} <= measurements(space)
    assert {"PARTS", "ELEMENT", "HATCH", "CENTRE", "DIMENSIONS", "TEXT"} <= {each.dxf.layer for each in space}
    assert all(len(hatch.paths) for hatch in space.query("HATCH"))


@pytest.mark.parametrize("slug", ["sizing", "check"])
def test_a_long_span_downloads_at_its_true_length(client, db, slug):
    fields = DRIVE | {"coupling": first_size("rexnord-addax").key, "shaft_gap": "2000", "units": "si"}
    response = client.get(f"/calc/{slug}/drawing.dxf", fields)
    assert ".dxf" in response["Content-Disposition"]
    assert {2000, 48, 42} <= measurements(audited(response.content))


@pytest.mark.parametrize(
    ("slug", "fields", "status", "words"),
    [
        ("sizing", DRIVE | {"power": "lots"}, 422, "lots"),
        ("sizing", DRIVE | {"driver_shaft": "900", "speed": "20000"}, 422, "no catalogue size fits"),
        ("check", DRIVE | {"rated_torque": "900"}, 422, "Pick a catalogue size"),
        ("torque", DRIVE, 404, ""),
    ],
)
def test_nothing_to_draw_is_explained(client, db, slug, fields, status, words):
    response = client.get(f"/calc/{slug}/drawing.dxf", fields)
    assert response.status_code == status
    assert words in response.content.decode()


def test_hatching_leaves_out_what_lies_over_a_part():
    pieces = visible_strips([(0, 0), (4, 0), (4, 4), (0, 4)], [[(1, 3), (2, 3), (2, 5), (1, 5)]])
    assert sum((b[0] - a[0]) * (d[1] - a[1]) for a, b, _, d in pieces) == 15


def test_a_series_page_draws_the_size_picked(client, db):
    size = first_size("ktr-rotex-steel")
    address = "/catalogue/ktr-rotex-steel/"
    diameter = f"Ø {size.outer_diameter * 1000:g}\u00a0mm"
    assert diameter in client.get(address, {"size": size.key}).content.decode().replace(" mm", "\u00a0mm")
    assert "has no such size" in client.get(address, {"size": "none"}).content.decode()
