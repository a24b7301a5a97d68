"""Typed text as it enters: trimmed, and cut down before anything draws, stores or links to it.

Whatever is cut stays over its limit, so that it is still refused wherever it is sent on.
"""

import re
from collections.abc import Iterable

from ..text import UNSAFE
from .fields import SPARE_CHARACTERS, InputField
from .layout import RowPanel
from .rows import Repeated

Typed = dict[str, list[str]]

SPARE_ROWS = 20  # kept beyond the limit, so that a few too many can be removed by hand
_SPACING = re.compile("[\t-\r ]+")


def trimmed_texts(field: InputField, sent: Iterable[str]) -> list[str]:
    """The texts that are kept for a field. Only a column keeps its blanks."""
    texts = [_tidy(text) for text in sent]
    if not any(texts):
        return []
    if not isinstance(field, Repeated):
        texts = [text for text in dict.fromkeys(texts) if text]
        if not field.repeats:
            del texts[2:]  # two show that they disagree
        elif len(joined := "; ".join(texts)) > field.longest:
            texts = [joined]
    return [text[: field.longest + SPARE_CHARACTERS] for text in texts]


def _tidy(text: str) -> str:
    text = text.strip()
    if text.isprintable() and "  " not in text:
        return text
    return UNSAFE.sub("\ufffd", _SPACING.sub(" ", text))


def cut_rows(panel: RowPanel, typed: Typed) -> int:
    """Drops the rows that are far beyond the limit, and returns the number of the last that held anything."""
    columns = [typed[name] for name in panel.all_fields() if name in typed]
    filled = sorted({row for texts in columns for row, text in enumerate(texts) if text})
    count, room = filled[-1] + 1 if filled else 0, panel.most + SPARE_ROWS
    beyond = [row for row in filled if row >= panel.most][:SPARE_ROWS]
    kept = [*range(panel.most), *beyond] if count > room else range(room)
    for texts in columns:
        texts[:] = [texts[row] for row in kept if row < len(texts)]
    return count
