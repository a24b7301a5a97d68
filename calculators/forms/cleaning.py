"""A Django form that copies and cleans only the fields in use, as a drive list builds one for every drive."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from typing import Any, ClassVar

from django import forms
from django.core.exceptions import ValidationError
from django.forms.renderers import DjangoTemplates
from django.utils.datastructures import MultiValueDict

from ..engineering.catalogue.tables import Tables
from ..engineering.worksheet.errors import InputError
from ..engineering.worksheet.result import Assumed, Note
from ..quantities import Units
from ..rendering import figures
from .entry import SPARE_ROWS, Typed, cut_rows, trimmed_texts
from .fields import Choice, InputField, options
from .layout import Panel, RowPanel
from .rows import Repeated, used_row_count


class LazyFields(Mapping[str, InputField]):
    """Copies a declared field on first use. Copying them all, as Django does, takes longer than a sizing."""

    def __init__(self, declared: Mapping[str, InputField], units: Units, tables: Tables) -> None:
        self._declared, self._units, self._tables = declared, units, tables
        self.in_use: dict[str, InputField] = {}

    def __getitem__(self, name: str) -> InputField:
        field = self.in_use.get(name)
        if field is None:
            field = self.in_use[name] = self._declared[name].copy()
            field.units = self._units
            field.use(self._tables)
        return field

    def as_they_stand(self) -> Iterable[tuple[str, InputField]]:
        """Every field, to be read only: one that is not in use is the declared field itself."""
        return {**self._declared, **self.in_use}.items()

    def __contains__(self, name: object) -> bool:
        return name in self._declared

    def __iter__(self) -> Iterator[str]:
        return iter(self._declared)

    def __len__(self) -> int:
        return len(self._declared)


class InputForm(forms.Form):
    """Typed text in; SI values or messages out."""

    panels: ClassVar[tuple[Panel, ...]] = ()
    base_fields: ClassVar[dict[str, InputField]]  # type: ignore[assignment]
    fields: LazyFields  # type: ignore[assignment]
    default_renderer = DjangoTemplates()  # with this and `label_suffix`, Django reads no settings

    units = Choice("Units", options({Units.SI: "SI", Units.US: "US"}), default=Units.SI)

    def __init__(self, data: MultiValueDict[str, str], tables: Tables) -> None:
        self.tables = tables
        declared = type(self).base_fields
        self.typed: Typed = {
            name: texts
            for name, sent in data.lists()
            if name in declared and (texts := trimmed_texts(declared[name], sent))
        }
        self._rows_sent = [(panel, cut_rows(panel, self.typed)) for panel in self.row_panels().values()]
        self.unit_system = Units.read(self.text("units"))
        vars(self)["base_fields"] = {}  # so that Django has none to copy
        super().__init__(MultiValueDict(self.typed), label_suffix="")
        del vars(self)["base_fields"]
        self.fields = LazyFields(declared, self.unit_system, tables)
        self.remarks: list[Note] = []
        self.not_assessed: list[str] = []  # added to the worksheet's own
        self.assumed: list[Assumed] = []  # likewise
        self.unused_words: list[str] = []  # of a description
        self.cell_errors: dict[str, dict[int, str]] = {}  # by column and row; row 0 is the whole column
        for name, texts in self.typed.items():
            texts[:] = map(self.fields[name].kept, texts)
        self.prepare()

    def prepare(self) -> None:
        """Set the options and suggestions that come from `self.tables`."""

    @classmethod
    @cache
    def row_panels(cls) -> dict[str, RowPanel]:
        return {each.id: each for panel in cls.panels for each in panel.row_panels()}

    def text(self, name: str) -> str:
        texts = self.typed.get(name)
        return next(filter(None, texts), "") if texts else ""

    def choice(self, name: str) -> Choice:
        field = self.fields[name]
        field = field.cell if isinstance(field, Repeated) else field
        assert isinstance(field, Choice)
        return field

    def column(self, name: str) -> Repeated:
        field = self.fields[name]
        assert isinstance(field, Repeated)
        return field

    def applies(self, name: str) -> bool:
        conditions = self.fields[name].only_when
        return not conditions or all(self.sent_as(other) in texts for other, texts in conditions.items())

    def sent_as(self, name: str) -> str:
        """What a field's control on the page would send."""
        field, text = self.fields[name], self.text(name)
        if not text:
            return "" if field.default is None else str(field.default)
        option = field.find(text) if isinstance(field, Choice) else None
        return str(option.value) if option else text

    def is_default_choice(self, name: str) -> bool:
        """A drop-down list always sends something, even when nobody touched it."""
        field = self.fields[name]
        return field.control == "select" and field.default is not None and self.sent_as(name) == str(field.default)

    @classmethod
    @cache
    def _blank_values(cls) -> tuple[dict[str, Any], set[str]]:
        """The fields' defaults, and the names of those that must be cleaned even when blank."""
        fields = cls.base_fields.items()
        cleaned = {name for name, field in fields if field.required or hasattr(cls, f"clean_{name}")}
        return {name: field.default for name, field in fields}, cleaned

    def _clean_fields(self) -> None:
        defaults, always_cleaned = self._blank_values()
        self.cleaned_data = defaults.copy()
        for name in filter(always_cleaned.union(self.fields.in_use).__contains__, defaults):
            self._clean_field(name)
        self._refuse_extra_rows()

    def _clean_field(self, name: str) -> None:
        field = self.fields[name]
        if not self.applies(name):
            self.cleaned_data[name] = field.default
            if name in self.typed and not self.is_default_choice(name):
                others = " and ".join(str(self.fields[other].label).lower() for other in field.only_when)
                self.remarks.append(Note(f"“{field.label}” is not used with this choice of {others}."))
            return
        try:
            self.cleaned_data[name] = field.clean(self.typed.get(name))
            if cleaner := getattr(self, f"clean_{name}", None):
                self.cleaned_data[name] = cleaner()
        except ValidationError as error:
            for each in error.error_list:
                row = int(each.code) if isinstance(field, Repeated) and each.code and each.code.isdigit() else None
                self.refuse(InputError(name, each.messages[0], row))

    def _refuse_extra_rows(self) -> None:
        for panel, count in self._rows_sent:
            if count > panel.most:
                name = next(name for name in self.fields if name in panel.all_fields() and name in self.typed)
                message = f"There are {count} rows, and the most is {panel.most}."
                if count > panel.most + SPARE_ROWS:
                    message += f" Only {used_row_count(panel, self.typed)} are shown."
                self.refuse(InputError(name, message, panel.most + 1))

    def refuse(self, error: InputError) -> None:
        message = figures.text(error.message, self.unit_system)
        if isinstance(self.fields.get(error.field), Repeated):
            self.cell_errors.setdefault(error.field, {})[error.row or 0] = message
        message = f"Row {error.row}: {message}" if error.row else message
        self.add_error(error.field if error.field in self.fields else None, message)

    def messages_by_field(self) -> dict[str, list[str]]:
        return {name: list(map(str, messages)) for name, messages in self.errors.items()}
