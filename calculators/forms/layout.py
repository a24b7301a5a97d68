"""How a form's fields are grouped into sub-panels."""

from collections.abc import Iterator
from dataclasses import dataclass

from django.utils.text import slugify


@dataclass(frozen=True, slots=True)
class Panel:
    """A folded panel opens by itself when it holds typing or a message."""

    title: str
    fields: tuple[str, ...]
    open: bool = False
    intro: str = ""
    folds: tuple["Panel", ...] = ()

    def all_fields(self) -> Iterator[str]:
        yield from self.fields
        for fold in self.folds:
            yield from fold.all_fields()

    def row_panels(self) -> list["RowPanel"]:
        return [each for each in (self, *self.folds) if isinstance(each, RowPanel)]


@dataclass(frozen=True, slots=True)
class RowPanel(Panel):
    """An editor of up to `most` rows, whose fields are all `Repeated`. `more` are folded under each row."""

    open: bool = True
    noun: str = "Row"
    most: int = 20
    more: tuple[str, ...] = ()

    @property
    def id(self) -> str:
        return f"rows-{slugify(self.title)}"

    def all_fields(self) -> Iterator[str]:
        yield from self.fields + self.more
