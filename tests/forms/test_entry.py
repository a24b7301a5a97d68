import pytest
from django.core.exceptions import ValidationError
from django.http import QueryDict

from calculators.fixture_tables import shipped_tables
from calculators.forms import CalculatorForm, Quantity, Repeated, RowPanel
from calculators.forms.fields import NumberList, Text
from calculators.panels.calculation import as_query
from calculators.panels.selection.torque import TorqueForm
from calculators.quantities import Units


class PartsForm(CalculatorForm):
    panels = (RowPanel("Parts", ("part",), most=4),)
    part = Repeated(Text("Part", longest=10))
    teeth = Quantity("Teeth")
    orders = NumberList("Orders")

    def clean_teeth(self):
        if self.cleaned_data["teeth"] == 13:
            raise ValidationError("Not thirteen.")
        return 2 * (self.cleaned_data["teeth"] or 1)

    def clean(self):
        if self.cleaned_data.get("teeth") == 14:
            raise ValidationError("Not together.")


def form(**typed):
    return PartsForm(as_query(typed), None)


@pytest.mark.parametrize(("typed", "value"), [("4", 8), ("", 2)])
def test_a_fields_own_cleaning_method_gives_its_value(typed, value):
    parts = form(teeth=typed)
    assert parts.is_valid()
    assert parts.cleaned_data["teeth"] == value


def test_cleaning_methods_may_refuse():
    assert form(teeth="13").errors == {"teeth": ["Not thirteen."]}
    assert form(teeth="7").non_field_errors() == ["Not together."]


def test_forms_share_no_readings():
    assert form(teeth="4", part="hub").is_valid()
    assert form().fields["teeth"].result is None
    assert form().fields["part"].reads == []


def test_padding_and_repeats_are_dropped():
    parts = form(tag=["  P-101 \r\n A" + " " * 5000, "", "P-101 A"], part=[" hub ", " ", "rim"], author=" ")
    assert parts.typed == {"tag": ["P-101 A"], "part": ["hub", "", "rim"]}
    assert parts.is_valid()


def test_text_somewhat_too_long_is_kept_whole():
    parts = form(tag="x" * 250)
    assert parts.errors == {"tag": ["This has 250 characters, and the most is 200."]}
    assert parts.text("tag") == "x" * 250


@pytest.mark.parametrize(
    ("name", "texts"),
    [
        ("tag", ["x" * 50_000]),
        ("tag", [str(number) for number in range(2000)]),
        ("paper", ["x" * 50_000]),
        ("teeth", ["0" * 50_000 + "1"]),
        ("orders", [str(number) for number in range(1, 2000)]),
        ("part", ["x" * 50_000]),
        ("part", ["hub"] * 2000),
        ("part", ["hub", *[""] * 2000, "rim"]),
    ],
)
def test_far_too_much_is_cut_and_stays_refused(name, texts):
    parts = form(**{name: texts})
    assert list(parts.errors) == [name]
    assert len(",".join(parts.typed[name])) < 2000
    assert list(form(**parts.in_units(Units.US)).errors) == [name]


def test_cut_rows_are_counted():
    assert form(part=["hub"] * 2000).errors["part"] == [
        "Row 5: There are 2000 rows, and the most is 4. Only 24 are shown."
    ]


def test_a_calculators_form_takes_errors_as_any_django_form_does():
    form = TorqueForm(QueryDict("power=15&speed=1460&service_factor=1.5"), shipped_tables())
    assert form.is_valid()
    form.add_error(None, {"power": ValidationError("Too much.", code="much")})
    assert (form.is_valid(), form.errors, "power" in form.cleaned_data) == (False, {"power": ["Too much."]}, False)
    assert form.has_error("power", "much")
    with pytest.raises(ValueError, match="no field named 'colour'"):
        form.add_error("colour", "Red.")
    form.full_clean()
    assert (form.is_valid(), form.cleaned_data["power"]) == (True, 15_000)
