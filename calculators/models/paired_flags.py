"""Two boolean fields of a series overlap with a choice field each. Forms show the choice alone, and set both."""

from typing import Any, NamedTuple

from ..engineering.catalogue.series import Spacer
from .catalogue import Series


class PairedFlag(NamedTuple):
    word: str
    flag: str
    true_for: tuple[str, ...]  # the choices that set the flag; the first is shown if only the flag is stored

    def shown(self, series: Series) -> str:
        return getattr(series, self.word) or (self.true_for[0] if getattr(series, self.flag) else "")

    def chosen(self, series: Series, choice: str) -> dict[str, Any]:
        """Both fields' values. A choice that was left as it was shown changes neither."""
        if choice == self.shown(series):
            return {name: getattr(series, name) for name in (self.word, self.flag)}
        return {self.word: choice, self.flag: choice in self.true_for}

    def ticked(self, series: Series, tick: bool) -> dict[str, Any]:
        """Both fields' values, from a POST that has only the flag."""
        if tick == getattr(series, self.flag):
            return self.chosen(series, self.shown(series))
        return {self.word: "", self.flag: tick}


PAIRED_FLAGS = {
    "spacer": PairedFlag("spacer", "longer_spacers", (Spacer.FIXED.value, Spacer.FLOATING.value)),
    "hub_type": PairedFlag("hub_type", "clamp_hubs", ("clamp", "cone", "set_screw")),
}
HIDDEN_FLAGS = tuple(pair.flag for pair in PAIRED_FLAGS.values())


def shown_word(series: Series, name: str) -> str:
    return PAIRED_FLAGS[name].shown(series) if name in PAIRED_FLAGS else getattr(series, name)
