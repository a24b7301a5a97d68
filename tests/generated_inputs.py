"""Hypothesis strategies for what might be typed into any calculator, drawn from its own fields."""

from hypothesis import strategies as st

from calculators.forms.base import REPORT_PANEL
from calculators.forms.catalogue_fields import CouplingField
from calculators.forms.fields import Choice, Count, Flag, NumberList, Quantity
from calculators.forms.rows import Repeated, RowNumber
from calculators.panels.calculation import as_query
from calculators.quantities import QuantityError, Units, as_typed, read_quantity, to_display

AWKWARD = [
    *("", " ", "0", "-0", "-1", "1e308", "1e-320", "nan", "inf", "1/0", "20/10", "1,2,3", "9" * 400, "5 parsecs"),
    *("<b>", "{{ 7 }}", "%s", "{0}", "\x00", "\r\n", "٣", "²", "\ue000", "\ue0001|power\ue001", "\u202e", "a=1&b"),
]
MALFORMED = st.sampled_from(AWKWARD) | st.text(max_size=12) | st.floats().map(repr)
_MOST_ROWS = 6


@st.composite
def extreme_inputs(draw, calculator, tables):
    """The example with up to eight fields left out or changed, each to something that the field alone accepts."""
    units = draw(st.sampled_from(Units))
    form = calculator.form(as_query(calculator.example), tables)
    typed = form.in_units(units)
    names = [name for name in form.fields if name not in (*REPORT_PANEL.fields, "units", "origin")]
    # The form's fields are listed by topic, so neighbours are those that only work together.
    start, run = draw(st.integers(0, len(names) - 1)), draw(st.integers(0, 4))
    for name in dict.fromkeys(names[start : start + run] + draw(st.lists(st.sampled_from(names), max_size=4))):
        field, texts = form.fields[name], typed.get(name, [])
        if isinstance(field, Repeated):
            row = draw(st.integers(0, _MOST_ROWS - 1))
            typed[name] = texts + [""] * (row + 1 - len(texts))
            typed[name][row] = draw(_valid_text(field.cell, units, typed[name][row]))
        else:
            count = draw(st.integers(1, 3)) if field.repeats else 1
            typed[name] = [draw(_valid_text(field, units, texts[0] if texts else "")) for _ in range(count)]
    return typed


@st.composite
def malformed_inputs(draw, calculator):
    names = st.sampled_from(list(calculator.form.base_fields))
    changes = draw(st.dictionaries(names, st.lists(MALFORMED, min_size=1, max_size=2), min_size=1, max_size=3))
    return {**calculator.example, "units": draw(st.sampled_from(Units)).value, **changes}


def _valid_text(field, units, example):
    if isinstance(field, Choice):
        return st.sampled_from([str(option.value) for option in field.options] + [""])
    if isinstance(field, CouplingField):
        return st.sampled_from([*field.tables.couplings, ""])
    if isinstance(field, Flag):
        return st.sampled_from(["yes", ""])
    if isinstance(field, RowNumber):
        return st.integers(1, _MOST_ROWS).map(str)
    if isinstance(field, Quantity):
        return _figure_text(field, units, example)
    return st.sampled_from([*field.suggestions[:50], "", "Ünï <b> & 字"])


@st.composite
def _figure_text(draw, field, units, example):
    way = draw(st.sampled_from(["near", "everyday", "low", "high", "between", "zero", "blank"]))
    furthest = field.high or field.low  # a range may end at zero
    least = field.low if field.low > 0 else furthest * 1e-9
    if way == "blank":
        return ""
    if way == "zero" and (field.zero or field.low <= 0):
        return "0"
    if way in ("low", "high"):
        value = getattr(field, way)
    elif way == "between":
        value = least * (furthest / least) ** (draw(st.integers(0, 1000)) / 1000)
    else:
        everyday = draw(st.sampled_from(["1", "2", "0.5", "10", "40", "100", "1450"]))
        value = _read(example if way == "near" else "", field, units) or _read(everyday, field, units)
        value = min(max(value * draw(st.sampled_from([1, 0.1, 0.5, 0.999, 1.001, 2, 10])), field.low), field.high)
    if isinstance(field, Count):
        return str(round(value))
    bare = isinstance(field, NumberList) or way in ("low", "high")  # rounding could leave the range
    return repr(to_display(value, field.kind, units)) if bare else as_typed(value, field.kind, units)


def _read(text, field, units):
    try:
        return read_quantity(text, field.kind, units).value
    except QuantityError:
        return None
