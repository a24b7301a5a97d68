"""Inputs with known answers, each with its origin."""

import json
from pathlib import Path

CASES = [
    case
    for name in ("cases.json", "advice.json", "published.json", "outside.json", "elements.json", "words.json")
    for case in json.loads((Path(__file__).parent / "acceptance" / name).read_text(encoding="utf-8"))
]
DEFAULT_TOLERANCE = 0.005
