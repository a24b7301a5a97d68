"""What a new figure or flag must agree with, outside its declaration."""

import pytest
from django.core.exceptions import ValidationError

from calculators.engineering.catalogue.declaring import STORED_UNITS
from calculators.engineering.catalogue.series import SERIES_FIGURES, SERIES_FLAGS, SERIES_WORDS
from calculators.engineering.catalogue.sizes import SIZE_FIGURES
from calculators.models import Series, Size, TablesState
from calculators.panels.selection.hubs import HubsForm
from calculators.panels.selection.makers_figures import FIGURE_FIELDS
from calculators.quantities import Units, from_display
from calculators.transfer.archive import SeriesRecord


@pytest.mark.parametrize("kind", STORED_UNITS)
def test_figures_are_stored_in_the_unit_that_si_pages_show(kind):
    _, size = STORED_UNITS[kind]
    assert from_display(7, kind, Units.SI) == pytest.approx(7 * size)


def test_every_property_of_a_series_is_exported():
    assert {*SERIES_FLAGS, *SERIES_WORDS, *(each.column for each in SERIES_FIGURES.values())} <= set(
        SeriesRecord.__struct_fields__
    )


@pytest.mark.parametrize(
    ("column", "stored"),
    [
        *(("spans", it) for it in ("1500", 7, {"a": 1}, [1500], [["a", 1]], [[1, 10**400]], [[9, 2], [9, 1]])),
        *(("doubts", it) for it in ("all", ["mass_kg"], {"mass_kg": 1})),
    ],
)
def test_malformed_json_is_refused_and_if_stored_anyway_is_a_caution(db, client, column, stored):
    sizes = Size.objects.filter(key="renold-chainflex/c28")
    sizes.update(**{column: stored})
    TablesState.renew_stamp()
    with pytest.raises(ValidationError, match=column):
        sizes.get().full_clean()
    typed = {"coupling": "renold-chainflex/c28", "power": "1", "speed": "1450", "service_factor": "1"}
    assert "is malformed, and is left out" in client.post("/calc/check/result.json", typed).text


@pytest.mark.parametrize("empty", [None, "", {}])
def test_an_empty_value_of_the_wrong_sort_is_refused(empty):
    with pytest.raises(ValidationError, match="spans"):
        Size(rated_torque_nm=1, spans=empty).clean()


def test_no_shipped_slug_is_one_that_a_user_could_have(db):
    assert not Series.objects.filter(slug__startswith="own-").exists()


def test_no_typed_rating_takes_the_name_of_a_field_of_the_drive():
    own_fields = set(FIGURE_FIELDS) - HubsForm.base_fields.keys() - {"clamp_torque"}
    assert len(own_fields) == sum(bool(figure.typed) for figure in SIZE_FIGURES.values())
