"""Page state: the open sections and compared sizes. It is kept in the URL, and does not affect the calculation."""

from dataclasses import dataclass
from urllib.parse import urlencode

from django.http import QueryDict

MOST_COMPARED = 4
EVERY_FOLD = "all"
_MOST_OPEN = 30
_LONGEST_NAME = 300  # no fold or size has a longer one, and every link would repeat it


@dataclass(frozen=True, slots=True)
class Showing:
    open: tuple[str, ...] = ()  # folds, by name
    compare: tuple[str, ...] = ()  # sizes, by key

    @classmethod
    def read(cls, sent: QueryDict) -> "Showing":
        def named(field: str) -> tuple[str, ...]:
            names = (name.strip() for name in sent.getlist(field))
            return tuple(dict.fromkeys(name for name in names if 0 < len(name) <= _LONGEST_NAME))[:_MOST_OPEN]

        return cls(named("open"), named("compare"))

    @property
    def fields(self) -> list[tuple[str, str]]:
        return [*(("open", name) for name in self.open), *(("compare", key) for key in self.compare)]

    def added_to(self, address: str) -> str:
        return f"{address}&{urlencode(self.fields, safe='/')}" if self.open or self.compare else address

    def toggling_fold(self, name: str) -> "Showing":
        return Showing(_toggled(self.open, name), self.compare)

    def toggling_size(self, key: str) -> "Showing":
        return Showing(self.open, _toggled(self.compare, key))


def _toggled(items: tuple[str, ...], item: str) -> tuple[str, ...]:
    return tuple(each for each in items if each != item) if item in items else (*items, item)
