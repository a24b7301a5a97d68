"""The save panel's fields. They are posted with the calculator's form, so they survive a recalculation."""

from collections.abc import Mapping
from typing import Any

FIELDS = (
    "save_name",
    "save_note",
    "into",  # the project chosen
    "saved",  # the calculation being revised; the rest say how it stood when the page was opened
    "based_on",
    "newest_seen",
    "was_in",
)
_LONGEST = 10_000  # far over any of their limits, so that what is cut is still refused


def sent_fields(sent: Mapping[str, Any]) -> dict[str, str]:
    return {name: str(sent[name]).strip()[:_LONGEST] for name in FIELDS if name in sent}


def holds_work(sent: Mapping[str, Any]) -> bool:
    return any(sent_fields(sent).values())
