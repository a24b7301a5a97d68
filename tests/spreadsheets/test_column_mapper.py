import pytest

from calculators.engineering.worksheet.kinds import Kind
from calculators.spreadsheets import Column, Heading
from calculators.spreadsheets.mapping import ColumnMapper

COLUMNS = (Column("tag", "Tag"), Column("bore", "Bore", Kind.LENGTH), Column("torque", "Torque", Kind.TORQUE))
MAPPER = ColumnMapper(COLUMNS, {"torque": ["hp per 100 rpm"]})


@pytest.mark.parametrize(
    ("heading", "field", "shown", "unit"),
    [
        (Heading("D1 (in)"), "bore", "", "in"),
        (Heading("D1 [in] max"), "bore", "", "in"),
        (Heading("D1_in"), "bore", "", "in"),
        (Heading("lb-in"), "torque", "", "lbf·in"),
        (Heading("M"), "bore", "", ""),
        (Heading("D1 (in)"), "bore", "mm", "mm"),
        (Heading("D1 (in)"), "bore", "kW", "in"),
        (Heading("D1 (in)"), "tag", "in", ""),
        (Heading("HP/100 RPM", unit="hp per 100 rpm"), "torque", "", "hp per 100 rpm"),
        (Heading("HP/100 RPM", unit="hp per 100 rpm"), "bore", "", ""),
    ],
)
def test_a_column_given_another_field_takes_a_unit_that_suits_it(heading, field, shown, unit):
    assert MAPPER.unit_for(heading, field, shown) == unit
